// --from-crs and --to-crs.
import { expect, test } from "vitest";
import { collection, feature, point, workspace } from "../support/cli.js";
import { crsNamed, near, UTM_WKT } from "../support/systems.js";

const crs = (code) => `"crs":${JSON.stringify(crsNamed(`EPSG:${code}`))},`;
const UTM = crsNamed("urn:ogc:def:crs:EPSG::25832");
const BOX = '"bbox":[500000,5700000,500000,5700000],';
const IN_METRES = [feature("{}", point(5e5, 5.7e6), BOX)];
const FILES = {
  "named.json": collection(IN_METRES, BOX + crs(25832)),
  "bare.json": collection(IN_METRES, BOX),
  "bare.csv": "name,x,y\na,500000,5700000\n",
};

async function outputOf({ run }, command) {
  const { code, stdout, stderr } = await run(command);
  expect([code, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

test.each([
  "named.json --to-crs 4326",
  "bare.json --from-crs EPSG:25832 --to-crs OGC:CRS84",
  "bare.csv --from-crs 25832 --to-crs 4326",
])("convert %s gives degrees, with no crs and no bbox", async (words) => {
  const output = await outputOf(workspace(FILES), `convert ${words.replace(" ", " - ")}`);
  expect(output.features[0].geometry.coordinates).toEqual(near([9, 51.4511822]));
  expect(JSON.stringify(output)).not.toMatch(/crs|bbox/);
});

test.each(["json", "csv", "gpkg"])("--from-crs alone labels a .%s, and moves nothing", async (extension) => {
  const space = workspace(FILES);
  expect(await space.run(`convert bare.csv out.${extension} --from-crs 25832`)).toMatchObject({ code: 0, stderr: "" });
  const { stdout, stderr } = await space.run(`convert out.${extension} -`);
  expect(JSON.parse(stdout)).toMatchObject({ crs: UTM, features: [{ geometry: { coordinates: [5e5, 5.7e6] } }] });
  expect(stderr).toContain("to reproject, pass --to-crs 4326");
});

test("--from-crs alone keeps every bbox, and warns where it overrules the input", async () => {
  const { stdout, stderr } = await workspace(FILES).run("convert named.json - --from-crs 32632");
  expect(stdout.match(/bbox|32632|25832/g).sort()).toEqual(["32632", "bbox", "bbox"]);
  expect(stderr).toMatch(/in EPSG:25832, and is taken to be in EPSG:32632/);
});

test.each([
  ["on a later feature", [feature(), feature("{}", point(), crs(3857)), feature("{}", point(), crs(3857))].join("\n")],
  ["after the features", `{"features":[${feature()}],${crs(3857)}"type":"FeatureCollection"}`],
])("--from-crs warns once where it overrules a crs %s", async (_, text) => {
  for (const flags of ["--from-crs 4267", "--from-crs 4267 --to-crs 4269"]) {
    const { code, stderr } = await workspace().run(`convert - - ${flags}`, text);
    expect([code, stderr.match(/in EPSG:3857, and is taken to be in EPSG:4267/g)?.length]).toEqual([0, 1]);
  }
});

test("a definition labels a layer, which is then reprojected by it", async () => {
  const space = workspace(FILES);
  await space.run(["convert", "bare.csv", "out.gpkg", "--from-crs", UTM_WKT]);
  const { features } = await outputOf(space, "convert out.gpkg - --to-crs 4326");
  expect(features[0].geometry.coordinates).toEqual(near([9, 51.4511822]));
});

test("what is no coordinate keeps its spelling, and a filter sees the result", async () => {
  const properties = '{"b":2.0,"a":"\\u00e9"}';
  const space = workspace({ "a.json": collection([feature(properties, point(1, 0)), feature("{}", point(9, 0))]) });
  const { stdout } = await space.run("convert a.json - --to-crs 3857 --filter-bbox 1e5,-1,2e5,1");
  expect(stdout).toContain(properties);
  expect(JSON.parse(stdout).features).toMatchObject([{ geometry: { coordinates: near([111319.4908, 0], 1e-3) } }]);
});

test.each(["--to-crs 3857", "--from-crs 4267", "--to-crs 3857 --bbox --precision 1"])(
  "%s gives the same from the tape as on the general path",
  async (flags) => {
    const line = '{"type":"LineString","bbox":[1,2,3,4],"coordinates":[[1,2,5],[3,4]]}';
    const ring = '{"type":"Polygon","coordinates":[[[0,0,1,2],[4,0,1,2],[4,4,1,2],[0,0,1,2]]]}';
    const shapes = [point(), "null", line, ring, point(0, 90), '{"type":"Point","coordinates":[1,2,3,4,5]}'];
    const features = shapes.map((shape, n) => feature('{"a":2.0}', shape, `"id":${n},"bbox":[0,0,9,9],"more":[1.0],`));
    const { run } = workspace({ "a.json": collection(features) });
    // The tape cannot tell what is in a bbox of the result.
    const [quick, general] = await Promise.all(
      ["", " --filter-bbox -1e9,-1e9,1e9,1e9"].map((more) => run(`convert a.json - --skip-invalid ${flags}${more}`)),
    );
    expect(quick.stdout).toContain('"id":1,');
    expect(quick.stdout.replace(/.*"id":1,.*\n/, "")).toBe(general.stdout);
    expect(quick.stderr).toBe(general.stderr);
  },
);

test("--limit goes with --to-crs", async () => {
  const { features } = await outputOf(workspace(FILES), "convert named.json - --to-crs 4326 --limit 1");
  expect(features[0].geometry.coordinates).toEqual(near([9, 51.4511822]));
});

test("inputs in two systems are merged in one", async () => {
  const space = workspace({ ...FILES, "degrees.json": feature() });
  const { features } = await outputOf(space, "convert named.json degrees.json - --to-crs 4326");
  expect(features.map(({ geometry }) => geometry.coordinates)).toEqual([near([9, 51.4511822]), [1, 2]]);
});

test("info and validate see the result", async () => {
  const space = workspace(FILES);
  const { extent } = await outputOf(space, "info named.json --to-crs 4326 --json");
  expect(extent).toEqual(near([9, 51.4511822, 9, 51.4511822]));
  expect((await space.run("validate bare.json --to-crs 3857")).stdout).toContain("say which with --from-crs");
});

test.each([
  ["bare.json out.json --to-crs 999999", 2, /--to-crs: there is no built-in definition of EPSG:999999/],
  ["bare.json out.json --from-crs metres", 2, /--from-crs: expected an EPSG code/],
  ["bare.json out.json --from-crs a.prj --to-crs 4326", 2, /--from-crs: .*the name of a file.*cat FILE/],
  ["bare.json out.json --to-crs 4326", 1, /feature 0.*found \[500000, 5700000\].*--from-crs/],
  [
    "named.json out.gpkg --to-crs 4326 --srs 25832",
    2,
    /--srs would label the output EPSG:25832, but it is in EPSG:4326/,
  ],
])("convert %s is refused", async (words, code, message) => {
  const space = workspace(FILES);
  expect(await space.run(`convert ${words}`)).toMatchObject({ code, stderr: expect.stringMatching(message) });
  expect(space.list()).toEqual(Object.keys(FILES).sort());
});

test.each(["gpkg", "csv"])("--srs does not overrule the input, in a .%s", async (extension) => {
  const { run } = workspace(FILES);
  expect(await run(`convert named.json a.${extension} --srs 32632`)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/32632", as the output is labelled, found "EPSG:25832"/),
  });
  expect((await run(`convert named.json b.${extension} --srs 25832`)).code).toBe(0);
});

test("--no-members leaves the label", async () => {
  const space = workspace({ "a.json": collection(IN_METRES, `"name":"a",${crs(25832)}`) });
  expect(Object.keys(JSON.parse((await space.run("convert a.json - --no-members")).stdout))).toEqual([
    "type",
    "crs",
    "features",
  ]);
});

test("columns of x and y take another system only from whoever names it", async () => {
  const { run } = workspace(FILES);
  expect((await run("convert named.json a.csv --output-geometry x,y")).stderr).toMatch(
    /no place.*--to-crs.*--from-crs/,
  );
  expect((await run("convert named.json - --format csv --output-geometry x,y --from-crs 25832")).stdout).toContain(
    "500000",
  );
});

test("a sequence is in WGS 84, unless --to-crs says otherwise", async () => {
  const space = workspace({ ...FILES, "degrees.json": feature("{}", '{"type":"Point","coordinates":[1.0,2]}') });
  for (const input of ["named.json", "bare.json --from-crs 25832"]) {
    const { geometry, crs } = await outputOf(space, `convert ${input} - --format ndjson --limit 1`);
    expect([geometry.coordinates, crs]).toEqual([near([9, 51.4511822]), undefined]);
  }
  expect((await outputOf(space, "convert degrees.json - --format ndjson --to-crs 25832")).crs).toEqual(UTM);
  expect((await space.run("convert degrees.json - --format ndjson")).stdout).toContain("[1.0,2]");
});
