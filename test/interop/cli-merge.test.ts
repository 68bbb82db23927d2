// The command with several inputs.
import { expect, test } from "vitest";
import { collection, feature, point, workspace } from "../support/cli.js";

const town = (n) => feature(`{"n":${n}}`, point(n, 50));
const FILES = {
  "a.geojson": collection([town(1), town(2)], '"name":"a","licence":"CC0",'),
  "b.geojson": collection([town(3)], '"name":"b","licence":"CC0",'),
  "c.csv": "n;zip;lon;lat\n4;0150;4;50\n",
  "rows.jsonl": '{"n":5,"at":"POINT (5 50)"}\n',
  "bad.geojson": collection([town(6), feature("{}", point(1, '"x"'))]),
  "metres.geojson": collection([town(7)], '"crs":{"type":"name","properties":{"name":"EPSG:3857"}},'),
};
const numbersIn = ({ stdout }) => JSON.parse(stdout).features.map(({ properties }) => properties.n);

test.each(["geojson", "geojsonl", "csv", "gpkg", "parquet", "arrow"])(
  "every format is merged into a .%s, with the columns that come late",
  async (extension) => {
    const { run } = workspace(FILES);
    await run("convert b.geojson b.gpkg");
    const lookAhead = /csv|parquet|arrow/.test(extension) ? " --look-ahead 1" : "";
    const command = `convert - a.geojson b.gpkg c.csv out.${extension} --no-members --delimiter ;${lookAhead}`;
    expect(await run(command, town(0))).toMatchObject({ code: 0, stderr: "" });
    const result = await run(`convert out.${extension} -`);
    expect(numbersIn(result)).toEqual([0, 1, 2, 3, 4]);
    expect(JSON.parse(result.stdout).features[4]).toMatchObject({
      geometry: { coordinates: [4, 50] },
      properties: { zip: "0150" },
    });
  },
);

test.each(["parquet", "arrow"])("a column of a .%s is wide enough for a later input", async (extension) => {
  const { run } = workspace({ ...FILES, late: feature('{"n":2.5,"tags":["a"]}', point(), '"id":"x",') });
  expect(await run(`convert a.geojson late out.${extension} --no-members --look-ahead 1`)).toMatchObject({ code: 0 });
  const result = await run(`convert out.${extension} -`);
  expect(numbersIn(result)).toEqual([1, 2, 2.5]);
  expect(JSON.parse(result.stdout).features[2]).toMatchObject({ id: "x", properties: { tags: ["a"] } });
});

test("a real number stays one, into a layer and out of it", async () => {
  const { run } = workspace({ ...FILES, real: feature('{"x":2.0}') });
  await run("convert b.geojson real out.gpkg");
  expect((await run("convert a.geojson out.gpkg -")).stdout).toContain('"x":2.0');
});

test("the members on which all agree stay, and the others are a warning", async () => {
  const { stdout, stderr } = await workspace(FILES).run("convert a.geojson b.geojson -");
  expect(JSON.parse(stdout)).toEqual({ type: "FeatureCollection", licence: "CC0", features: expect.any(Array) });
  expect(stderr).toMatch(/^warning: .*drops the collection's "name" \(/);
});

test("a server's pages make a whole, with no warning and no page's count", async () => {
  const page = (n) => collection([town(n)], '"numberMatched":2,"numberReturned":1,');
  const { stdout, stderr } = await workspace({ 1: page(1), 2: page(2) }).run("convert 1 2 -");
  expect([stderr, Object.keys(JSON.parse(stdout)).sort()]).toEqual(["", ["features", "numberMatched", "type"]]);
});

test("the filters and the limit are over all inputs, and --geometry is for those that need it", async () => {
  const { run } = workspace(FILES);
  const result = await run("convert a.geojson rows.jsonl bad.geojson - --geometry at --where n>1 --limit 3");
  expect([result.code, numbersIn(result)]).toEqual([0, [2, 5, 6]]);
});

test("info describes them as one, with the count of each", async () => {
  const { run } = workspace(FILES);
  expect(JSON.parse((await run("info a.geojson c.csv --json")).stdout)).toMatchObject({
    features: 3,
    extent: [1, 50, 4, 50],
    inputs: [
      { file: "a.geojson", format: "collection", features: 2 },
      { file: "c.csv", format: "csv", features: 1 },
    ],
  });
  expect((await run("info a.geojson c.csv")).stdout).toMatch(
    /a\.geojson \(.*, 2 features\)\n.*c\.csv \(.*, 1 feature\)/,
  );
});

test.each(["out.geojson --force", "out.csv --force", "out.gpkg --force", "out.gpkg --append", "out.geojsonl --append"])(
  "a failure names its input, and leaves %s as it was",
  async (output) => {
    const { run, list } = workspace(FILES);
    const [name] = output.split(" ");
    await run(`convert b.geojson ${name}`);
    const before = list();
    const { code, stderr } = await run(`convert a.geojson bad.geojson ${output}`);
    expect([code, stderr, list()]).toEqual([1, expect.stringMatching(/^error: bad\.geojson:3:1: feature 1: /), before]);
    expect(numbersIn(await run(`convert ${name} -`))).toEqual([3]);
  },
);

test.each([
  ["a.geojson absent.geojson out.geojson", 2, /^error: absent\.geojson: no such file/],
  ["a.geojson metres.geojson out.geojson", 1, /error: metres\.geojson: .*as in a\.geojson, found "EPSG:3857"/],
  ["a.geojson empty.gpkg out.geojson", 1, /^error: empty\.gpkg: /],
  ["a.geojson unwritable.geojson out.parquet", 1, /^error: unwritable\.geojson: feature 1: /],
  ["a.geojson b.geojson out.geojson --layer x", 2, /--layer does not apply/],
  ["- - out.geojson", 2, /only once/],
  ["a.geojson rows.jsonl rows.jsonl --append", 2, /read while it is appended to/],
])("convert %s fails, and says where", async (args, code, message) => {
  const unwritable = collection([town(1), feature('{"text":"\\ud800"}')]);
  const { run, list } = workspace({ ...FILES, "empty.gpkg": "not a database", "unwritable.geojson": unwritable });
  expect(await run(`convert ${args}`)).toMatchObject({ code, stderr: expect.stringMatching(message) });
  expect(list().filter((name) => name.includes("out"))).toEqual([]);
});
