// With default settings, the command's result is right or is refused.
import { expect, test } from "vitest";
import { collection, feature, point, workspace } from "../support/cli.js";

const struct = (fields) =>
  `import * as z from "zod"; import * as g from "geojson-serde"; export default z.object({${fields}});`;
const TWO = collection([feature('{"v":1,"secret":"x"}'), feature('{"v":2,"secret":"y"}')], '"name":"two",');

test("a geometry under another name is an error, and the flag that it names reads it", async () => {
  const { run } = workspace({ "a.json": TWO.replaceAll('"geometry"', '"geom"') });
  expect(await run("convert a.json -")).toMatchObject({ code: 1, stderr: expect.stringContaining("--geometry geom") });
  expect((await run("validate a.json")).stdout).toContain("--geometry geom");
  expect(JSON.parse((await run("convert a.json - --geometry geom")).stdout)).toEqual(JSON.parse(TWO));
});

test.each(["validate a.json", "validate a.json --mode strict", "convert a.json b.csv", "info a.json"])(
  "%s refuses decimal commas",
  async (command) => {
    const { code, stdout, stderr } = await workspace({ "a.json": point("10,5123", "50,2519") }).run(command);
    expect([code, stdout + stderr]).toEqual([1, expect.stringContaining("decimal commas")]);
  },
);

test.each([
  [TWO, "--schema small.mjs", "properties.secret"],
  [TWO, "--format ndjson", '"name"'],
  [TWO, "--limit 1", "--limit"],
  [TWO, "--select other", '"other"'],
  [`{"token":1,"data":${TWO}}`, "--at data", "--at"],
])("an input is not replaced by less than was asked for: %#", async (text, flags, cause) => {
  const { run, read } = workspace({ "a.json": text, "small.mjs": struct("geometry: g.geometry(), v: z.int()") });
  const { code, stderr } = await run(`convert a.json a.json --force ${flags}`);
  expect([code, stderr, String(read("a.json"))]).toEqual([2, expect.stringContaining(cause), text]);
});

test("an input is replaced where the loss is asked for, but a GeoPackage is not", async () => {
  const { run, read } = workspace({ "a.json": TWO });
  expect((await run("convert a.json a.json --force --drop secret --where v>1")).code).toBe(0);
  expect(JSON.parse(read("a.json")).features.map(({ properties }) => properties)).toEqual([{ v: 2 }]);
  await run("convert a.json a.gpkg");
  expect((await run("convert a.gpkg a.gpkg --force")).stderr).toContain("only one layer");
});

test("a misspelt name, or a column that is not read, writes no file", async () => {
  const { run, list } = workspace({ "a.json": TWO, "a.csv": "v,w,lon,lat\n1,2,3,4\n", "s.mjs": struct("v: z.int()") });
  expect((await run("convert a.json b.json --drop secert")).stderr).toMatch(/^error.*did you mean "secret"/);
  expect((await run("convert a.csv b.json --schema s.mjs --where w>1")).stderr).toMatch(/error.*a field for "w"/);
  expect(list()).not.toContain("b.json");
  const guarded = await run(["convert", "a.json", "-", "--where", '"secret2" in feature.properties && secret2']);
  expect(guarded).toMatchObject({ code: 0, stderr: "" });
});

test("a problem of the output has its feature's number in the input", async () => {
  const short = feature('{"v":2}', '{"type":"LineString","coordinates":[[1,2],[1.01,2]]}');
  const { run } = workspace({ "a.json": collection([feature("1"), feature('{"v":1}'), feature("1"), short]) });
  const command = "convert a.json - --skip-invalid --precision 0";
  expect((await run(command)).stderr).toMatch(/warning: .*feature 3: /);
  expect((await run(`${command} --where v>1`)).stderr).toMatch(/warning: geometry.*feature 0 of those selected/);
});

test.each([
  ["positions", feature("{}", `{"type":"LineString","coordinates":[${Array(200_000).fill('["1","2"]')}]}`)],
  ["members", feature("{}", `{"type":"GeometryCollection","geometries":[${Array(500_000).fill("{}")}]}`)],
  ["misfits", feature(`{"list":[${Array(1_000_000).fill(1)}]}`)],
])("validate tells of a feature with very many bad %s in a small heap", async (_, text) => {
  const { run } = workspace({ "a.json": text, "s.mjs": struct("geometry: g.geometry(), list: z.array(z.string())") });
  const { code, stdout } = await run("validate a.json --json --schema s.mjs", "", ["--max-old-space-size=128"]);
  expect([code, JSON.parse(stdout).unexamined]).toEqual([1, 1]);
});
