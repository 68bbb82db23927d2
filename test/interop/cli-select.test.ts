// The command's choice of features and properties.
import { describe, expect, test } from "vitest";
import { collection, feature, point, workspace } from "../support/cli.js";

const town = (n) => feature(`{"name":"T${n}","size":${n * 10},"note":"x"}`, point(n, 50), `"id":${n},`);
const TOWNS = collection([1, 2, 3, 4, 5, 6].map(town));
const featuresIn = ({ stdout }) => JSON.parse(stdout).features;
const propertiesIn = (result) => featuresIn(result).map(({ properties }) => properties);
const convert = (text, ...flags) => workspace().run(["convert", "-", "-", ...flags], text);
const struct = (fields) =>
  `import * as z from "zod"; import { geometry } from "geojson-serde"; export default z.object({ ${fields} });`;

const FILTERS = [
  "--filter-bbox",
  "2,40,9,60",
  "--where",
  "size !== 30 && feature.geometry.type == 'Point'",
  "--limit",
  "2",
];
const KEPT = [2, 4].map((n) => ({
  geometry: JSON.parse(point(n, 50)),
  properties: { size: n * 10, name: `T${n}` },
}));
const partsOf = (result) => featuresIn(result).map(({ geometry, properties }) => ({ geometry, properties }));

describe.each(["geojson", "geojsons.gz", "csv", "gpkg", "parquet", "arrow"])("with a .%s", (extension) => {
  test("as input, the box, the test, the limit and the names apply in that order", async () => {
    const { run } = workspace({ "towns.json": TOWNS });
    await run(`convert towns.json in.${extension}`);
    const result = await run(["convert", `in.${extension}`, "-", ...FILTERS, "--select", "size,name"]);
    expect([result.stderr, partsOf(result)]).toEqual(["", KEPT]);
    const { stdout } = await run(["info", `in.${extension}`, "--json", ...FILTERS]);
    expect(JSON.parse(stdout)).toMatchObject({ features: 2, extent: [2, 50, 4, 50] });
    const failed = await run(["info", `in.${extension}`, "--where", "size < 30 || nme.length"]);
    expect(failed).toMatchObject({ code: 1, stderr: expect.stringMatching(/in\..*feature 2: .*did you mean "name"/) });
  });

  test("as output, it holds what is left", async () => {
    const { run } = workspace({ "towns.json": TOWNS });
    await run(["convert", "towns.json", `out.${extension}`, ...FILTERS, "--drop", "note"]);
    expect(partsOf(await run(`convert out.${extension} -`))).toEqual(KEPT);
  });
});

test("a layer that is copied has only the selected columns, with their types", async () => {
  const { run } = workspace({ in: feature('{"a":2.0,"b":"x"}') });
  await run("convert in a.gpkg");
  await run("convert a.gpkg b.gpkg --select a --limit 1");
  expect((await run("convert b.gpkg -")).stdout).toContain('"properties":{"a":2.0}');
});

test("a real number stays one, into a CSV and out of it", async () => {
  const { run } = workspace({ in: feature('{"a":2.0,"b":"x","c":1}') });
  await run("convert in a.csv --drop c");
  expect((await run("convert a.csv - --drop b")).stdout).toContain('"properties":{"a":2.0}');
});

describe("--select and --drop", () => {
  const ODD = [
    '{ "a" : 2.0 , "b":{"a":"},\\"\\\\","properties":[1,{"c":2}]} ,\n"c":12345678901234567890 }',
    '{"\\u0061":1,"__proto__":{"x":1},"c":"é"}',
    '{"a":1,"b":2,"a":3}',
    "{ }",
    "null",
  ].map((properties) => feature(properties, point(), '"other":{"properties":{"a":0}},'));
  const text = collection([...ODD, '{"type":"feature","geometry":null,"properties":{"a":1,"b":2,"c":3}}']);

  test.each([
    ["--select", "c,a", (key) => key === "a" || key === "c"],
    ["--select", "__proto__", (key) => key === "__proto__"],
    ["--drop", "a,c", (key) => key !== "a" && key !== "c"],
  ])("%s %s gives the same from copied bytes as from values", async (flag, names, stays) => {
    const expected = JSON.parse(text).features.map(({ other, properties }) => [
      other,
      properties && Object.fromEntries(Object.entries(properties).filter(([key]) => stays(key))),
    ]);
    for (const more of [[], ["--precision", "9"]]) {
      const found = featuresIn(await convert(text, flag, names, ...more));
      expect(found.map(({ other, properties }) => [other, properties])).toEqual(expected);
    }
  });

  test("what stays keeps its spelling, in the order of the names", async () => {
    const { stdout } = await convert(text, "--select", "c", "--select", '["a"]');
    expect(stdout).toContain('"properties":{"c":12345678901234567890,"a":2.0}');
  });
});

describe("--where", () => {
  test("an absent property is undefined, even if JavaScript has its name, and null properties are empty", async () => {
    const text = collection(['{"Date":"2024","constructor":1,"a b":1}', "{}", "null"].map((one) => feature(one)));
    const absent = "Date === undefined && constructor === undefined && process === undefined";
    const flags = ["--where", absent, "--where", 'feature.properties["a b"] !== Math.abs(-1)'];
    expect(propertiesIn(await convert(text, ...flags))).toEqual([{}, null]);
  });

  test("names and values that look like code stay data", async () => {
    const code = "process.exit(7)";
    const properties = { [`a=${code}`]: 1, [`){${code}}//`]: 2, feature: 3, name: `"+${code}+"` };
    const result = await convert(feature(JSON.stringify(properties)), "--where", "name && feature.type == 'Feature'");
    expect([result.code, propertiesIn(result)]).toEqual([0, [properties]]);
  });

  test.each([
    ["size >", "Expected a JavaScript expression"],
    ["1) || (2", "Expected a JavaScript expression"],
    ["", "It is empty"],
    ["size > 1 AND name = 'class'", "not SQL"],
    ["10 < size <= 30", "do not chain"],
    ['"A" <= feature.properties["name"] < "U"', "do not chain"],
    ["class == 'road'", "write feature.properties.class"],
  ])("%j is refused before a file is opened", async (expression, advice) => {
    const { run, list } = workspace();
    const result = await run(["convert", "absent.geojson", "out.geojson", "--where", expression]);
    expect([result.code, result.stderr, list()]).toEqual([2, expect.stringContaining(advice), []]);
  });

  test("what only looks like a chain of comparisons is run", async () => {
    const expression = "[size].some(n => n > 10 && n >> 1 < 15) && !/<b>/.test(name) && name != '<i>'";
    const plain = "[size].some(n => n > 10 && n >> 1 < 15) && name != '<i>'";
    const result = await convert(TOWNS, "--where", expression, "--where", plain);
    expect(featuresIn(result).map(({ id }) => id)).toEqual([2]);
  });

  test.each(["size = 10", "feature.geometry.type = 'Point'"])("%s is refused, and not skipped", async (expression) => {
    const result = await convert(TOWNS, "--where", expression, "--skip-invalid");
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("compare with ==") });
  });

  test("one that throws names the feature and leaves the old output, or is skipped", async () => {
    const { run, read } = workspace({ in: collection([town(1), feature(), town(3)]), "out.json": "old" });
    const args = ["convert", "in", "out.json", "--force", "--where", "name.length"];
    expect(await run(args)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^error: in:3:1: feature 1: --where/),
    });
    expect(String(read("out.json"))).toBe("old");
    expect(await run([...args, "--skip-invalid"])).toMatchObject({ code: 0 });
    expect(JSON.parse(read("out.json")).features).toHaveLength(2);
  });

  test("it has the file's names, and comes before the struct", async () => {
    const { run } = workspace({ in: TOWNS, "a.mjs": struct('geometry: geometry(), name: z.literal("T2")') });
    const result = await run("convert in - --schema a.mjs --where size==20");
    expect([result.stderr, propertiesIn(result)]).toEqual(["", [{ name: "T2" }]]);
  });
});

test.each([
  ["--where", "Size > 1", /--where: .* "Size" \(did you mean "size"\?\)/],
  ["--where", "feature.properties.sise", /"sise" \(did you mean "size"\?\)/],
  ["--where", "id == 1", /write feature\.id/],
  ["--select", "nme", /--select: .* "nme" \(did you mean "name"\?\)/],
  ["--drop", "colour", /--drop: .*there are "name", "size", "note"/],
])("%s %s says that no feature has the name, and fails if it looks like a slip", async (flag, value, warning) => {
  expect(await convert(TOWNS, flag, value)).toMatchObject({
    code: value === "colour" ? 0 : 2,
    stderr: expect.stringMatching(warning),
  });
});

test("a filter leaves no false total, and a page is still told from the whole", async () => {
  const members = (total) => `"name":"a","bbox":[1,50,2,50],"numberMatched":${total},"numberReturned":2,`;
  const whole = await convert(collection([town(1), town(2)], members(2)), "--where", "size > 10");
  const { features, ...rest } = JSON.parse(whole.stdout);
  expect([whole.stderr, rest]).toEqual(["", { type: "FeatureCollection", name: "a", numberReturned: features.length }]);
  const page = await convert(collection([town(1), town(2)], members(9)), "--where", "size > 10");
  expect(page.stderr).toContain("2 of 9");
  const narrowed = await convert(collection([town(1), town(2)], members(2)), "--drop", "note");
  expect(JSON.parse(narrowed.stdout)).toMatchObject({ bbox: [1, 50, 2, 50], numberMatched: 2 });
});

test("--limit reads no further, and does not wait for the end of a pipe", async () => {
  const large = feature(`{"text":"${"x".repeat(3e6)}"}`);
  const { child, done } = workspace().start("convert - - --limit 2 --format ndjson");
  child.stdin.write(`${town(1)}\n${large}\n{broken\n`);
  expect(await done).toMatchObject({ code: 0, stdout: `${town(1)}\n${large}\n`, stderr: "" });
  expect(featuresIn(await convert(TOWNS, "--limit", "0"))).toEqual([]);
});

test.each([
  ["--bbox -1,2,3,4", "use --filter-bbox -1,2,3,4"],
  ["--bbox=1,2,3,4", "use --filter-bbox 1,2,3,4"],
  ["--bbox 1 2 3 4", "use --filter-bbox 1,2,3,4"],
  ["--filter-bbox 1,2,3", "west,south,east,north"],
  ["--filter-bbox 1,5,3,4", "south not beyond north"],
  ["--select a --drop b", "cannot be used with"],
])("%s is wrong usage", async (flags, advice) => {
  expect(await convert(TOWNS, ...flags.split(" "))).toMatchObject({ code: 2, stderr: expect.stringContaining(advice) });
});

test("a struct with no geometry field is a warning", async () => {
  const { run } = workspace({ in: TOWNS, "a.mjs": struct("name: z.string()") });
  const result = await run("convert in - --schema a.mjs");
  expect(result).toMatchObject({ code: 0, stderr: expect.stringMatching(/^warning: a\.mjs: .*geometry is dropped/) });
  expect((await run("convert in out.csv --schema a.mjs --output-geometry none")).stderr).toBe("");
});

describe("features inside other JSON", () => {
  const reply = `{"took":1,"hits":{"hits":[${[1, 2, 3].map((n) => `{"_source":${town(n)}}`)}]}}`;

  test("the error for a search reply has the --pick that reads all of it", async () => {
    const [, pattern] = /--pick '(.*)'/.exec((await convert(reply)).stderr);
    const result = await convert(reply, "--pick", pattern, "--where", "size > 10", "--select", "name");
    expect(propertiesIn(result)).toEqual([{ name: "T2" }, { name: "T3" }]);
    const { stdout } = await workspace().run(`info - --json --pick ${pattern}`, reply);
    expect(JSON.parse(stdout)).toMatchObject({ format: "envelope", features: 3 });
  });

  test("a --pick that matches nothing shows the keys found there", async () => {
    const result = await convert(reply, "--pick", "hit.*");
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('"took", "hits"') });
  });

  test("the error for flat rows has the --geometry that reads them", async () => {
    const rows = [1, 2, 3].map((n) => `{"n":${n},"place":"POINT (${n} 50)"}\n`).join("");
    expect((await convert(rows)).stderr).toContain("--geometry place");
    const result = await convert(rows, "--geometry", "place", "--filter-bbox", "2,0,9,60", "--where", "n < 3");
    expect(partsOf(result)).toEqual([{ geometry: JSON.parse(point(2, 50)), properties: { n: 2 } }]);
  });
});

describe("--filter-bbox with --cut-antimeridian sees what is written", () => {
  const line = '{"type":"LineString","coordinates":[[170,40],[-170,50]]}';
  const cap = '{"type":"Polygon","coordinates":[[[0,80],[120,80],[-120,80],[0,80]]]}';
  const text = collection([line, cap, point(0, 45), "null"].map((shape, n) => feature("{}", shape, `"id":${n},`)));

  test.each([
    ["in.json", "175,30,179,60", [0]],
    ["in.json", "-10,30,10,60", [2]],
    ["in.json", "-10,85,10,86", [1]],
    ["in.gpkg", "175,30,179,60", [0]],
    ["in.gpkg", "175,30,179,60 --from-crs 4326 --to-crs 4269", [0]],
  ])("%s in %s", async (file, box, ids) => {
    const { run } = workspace({ "in.json": text });
    if (file !== "in.json") await run(`convert in.json ${file}`);
    const result = await run(`convert ${file} - --cut-antimeridian --filter-bbox ${box}`);
    expect(featuresIn(result).map(({ id }) => id)).toEqual(ids);
  });
});
