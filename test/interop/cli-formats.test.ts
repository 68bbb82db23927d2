// The command with tables.
import { openGeoPackage } from "geojson-serde/gpkg";
import { expect, test } from "vitest";
import { collection, feature, point, workspace } from "../support/cli.js";

const towns = collection([
  feature('{"name":"=Åre","zip":"0150","size":2.5,"open":true}', point(13, 63.5), '"id":1,'),
  feature('{"name":"Bodø, N","zip":"8001","size":7,"open":false}', point(14.25, 67), '"id":2,'),
]);
const sheet = "Name;Zip;Size;Lon;Lat\nÅre;0150;2,5;13;63,5\nBodø;8001;;14,25;67\n";

test.each(["csv", "tsv.gz", "gpkg", "parquet", "arrow", "arrows", "feather"])(
  "a .%s is written, described, inferred, validated and read back",
  async (extension) => {
    const { run, write, list } = workspace({ "towns.geojson": towns });
    const file = `towns.${extension}`;
    expect(await run(`convert towns.geojson ${file}`)).toMatchObject({ code: 0, stderr: "" });
    const format = { "tsv.gz": "csv", arrows: "arrow", feather: "arrow" }[extension] ?? extension;
    expect(JSON.parse((await run(`info ${file} --json`)).stdout)).toMatchObject({
      format,
      features: 2,
      extent: [13, 63.5, 14.25, 67],
    });
    write("town.mjs", (await run(`infer ${file} --js`)).stdout);
    expect(await run(`validate ${file} --schema town.mjs`)).toMatchObject({
      code: 0,
      stdout: `${file}: valid, 2 features\n`,
    });
    expect(JSON.parse((await run(`convert ${file} - --schema town.mjs`)).stdout).features).toEqual(
      JSON.parse(towns).features,
    );
    expect(list()).toEqual(["town.mjs", "towns.geojson", file].sort());
  },
);

test("a spreadsheet's file is inferred with a code as text, also from standard input", async () => {
  const { run, write } = workspace({ "towns.csv": sheet });
  const { stdout } = await run("infer - --input-format csv --js", sheet);
  expect(stdout).toMatch(/geometry: geometry\(Point\).*zip: property\("Zip", z\.string\(\)\)/s);
  write("town.mjs", stdout);
  expect((await run("validate towns.csv --schema town.mjs")).code).toBe(0);
});

test("a fault in CSV has its line, and the flag that settles it", async () => {
  const { run } = workspace({
    "a.csv": "day,lon,lat\n03/04/2024,1,2\n",
    "day.mjs": 'import * as z from "zod"; export default z.object({ day: z.date() });',
  });
  expect(await run("validate a.csv --schema day.mjs")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/a\.csv:2.*--date-order/),
  });
  expect((await run("validate a.csv --schema day.mjs --date-order dmy")).code).toBe(0);
});

test("a GeoPackage is added to with --append, and replaced only with --force", async () => {
  const { run } = workspace({ "towns.geojson": towns, "bad.geojson": towns.slice(0, -20) });
  await run("convert towns.geojson all.gpkg");
  expect((await run("convert towns.geojson all.gpkg")).code).toBe(2);
  expect((await run("convert towns.geojson all.gpkg --append --output-layer more")).code).toBe(0);
  expect((await run("convert bad.geojson all.gpkg --force")).code).toBe(1);
  expect(await run("info all.gpkg")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/"all", "more".*--layer/),
  });
  expect((await run("validate all.gpkg --layer more")).code).toBe(0);
  await run("convert towns.geojson all.gpkg --force");
  expect((await run("validate all.gpkg")).code).toBe(0);
});

test("a flag that would do nothing is refused", async () => {
  const { run } = workspace({ "towns.geojson": towns, "towns.csv": sheet });
  for (const args of [
    "convert towns.geojson a.csv --indent 2",
    "info towns.csv --mode strict",
    "info towns.geojson --layer a",
  ])
    expect(await run(args)).toMatchObject({ code: 2, stderr: expect.stringContaining("does not apply to") });
});

test("a layer with an M and no Z is described, inferred, validated and copied", async () => {
  const { run } = workspace({ "posts.csv": "name,wkt\na,POINT M (1 2 3)\n" });
  expect((await run("convert posts.csv posts.gpkg")).code).toBe(0);
  expect(JSON.parse((await run("info posts.gpkg --json")).stdout).extent).toEqual([1, 2, 1, 2]);
  expect((await run("infer posts.gpkg")).stdout).toContain("geometry: geometry(Point)");
  expect((await run("validate posts.gpkg")).code).toBe(0);
  expect((await run("convert posts.gpkg - --format csv")).stdout).toContain('POINT M (1 2 3)"');
  expect(await run("convert posts.gpkg -")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("an M but no Z"),
  });
});

test("a BLOB is inferred as bytes, and stays one through that struct", async () => {
  const { run, write } = workspace({});
  const file = await openGeoPackage();
  await file.write("a", [{ type: "Feature", geometry: null, properties: { photo: Uint8Array.of(1, 2) } }]);
  write("a.gpkg", file.toBytes());
  await file.close();
  write("a.mjs", (await run("infer a.gpkg --js")).stdout);
  await run("convert a.gpkg b.gpkg --schema a.mjs");
  expect((await run("infer b.gpkg")).stdout).toContain("photo: z.instanceof(Uint8Array)");
  expect(JSON.parse((await run("info b.gpkg --json")).stdout).properties[0].types).toEqual(["bytes"]);
});

test("projected coordinates with no header get their names and their system from flags that the messages name", async () => {
  const { run } = workspace({ "utm.csv": "500000,6600000\n" });
  expect((await run("convert utm.csv a.gpkg")).stderr).toContain("pass --header");
  expect((await run("convert utm.csv a.gpkg --header x,y")).stderr).toMatch(
    /^warning: a\.gpkg:a: .*cannot be degrees.*with --srs/,
  );
  expect((await run("convert utm.csv a.gpkg --header x,y")).stderr).toContain("--append");
  expect(await run("convert utm.csv b.gpkg --header x,y --srs EPSG:32633")).toMatchObject({ code: 0, stderr: "" });
  expect(JSON.parse((await run("info b.gpkg --json")).stdout).crs).toContain("32633");
  expect((await run("convert utm.csv - --format csv --header x,y --srs 32633")).stdout).toContain("SRID=32633;");
});
