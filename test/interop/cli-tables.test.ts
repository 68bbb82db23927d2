// What a conversion keeps on its way through a table, and what it says of the rest.
import { writeCsv } from "geojson-serde/csv";
import { openGeoPackage } from "geojson-serde/gpkg";
import { expect, test } from "vitest";
import { collection, feature, point, workspace } from "../support/cli.js";

const geometryOf = ({ stdout }) => JSON.parse(stdout).features[0].geometry;

test("a GeoPackage keeps the order of keys, and which numbers are real", async () => {
  const rows = ['{"z":2.0,"2020":1,"10":null,"a":"1.0"}', '{"z":-3.0,"2020":2,"10":4.0,"a":"x"}'];
  const { run, read } = workspace({ "a.json": collection(rows.map((row) => feature(row))) });
  await run("convert a.json a.gpkg");
  const file = await openGeoPackage(read("a.gpkg"));
  expect(file.layers()[0].columns.map(({ name, type }) => `${name} ${type}`)).toEqual([
    "z REAL",
    "2020 INTEGER",
    "10 REAL",
    "a TEXT",
  ]);
  await file.close();
  const { stdout } = await run("convert a.gpkg - --precision 2");
  for (const row of rows) expect(stdout).toContain(`"properties":${row}`);
});

test.each(["a.parquet", "a.arrow"])("so does %s", async (name) => {
  const row = '{"z":2.0,"2020":1,"10":4.0,"__proto__":"x"}';
  const { run } = workspace({ "a.json": feature(row) });
  await run(`convert a.json ${name}`);
  expect((await run(`convert ${name} -`)).stdout).toContain(`"properties":${row}`);
});

test("a CSV keeps the order of keys, and which of its cells are real", async () => {
  const rows = ['{"z":2.0,"2020":1000,"10":1}', '{"z":3,"2020":2,"10":2.5}', '{"z":-4.0,"2020":3,"10":7.0}'];
  const { run, read } = workspace({ "a.json": collection(rows.map((row) => feature(row))) });
  await run("convert a.json a.csv");
  const text = String(read("a.csv"));
  expect(text.replace(/,("POINT.*|geometry)/g, "")).toBe("z,2020,10\n2.0,1000,1\n3,2,2.5\n-4.0,3,7.0\n");
  expect((await run("convert a.csv - --format csv")).stdout).toBe(text);
  for (const inputs of ["a.csv", "a.csv a.csv --drop none"]) {
    const { stdout } = await run(`convert ${inputs} -`);
    for (const row of rows) expect(stdout).toContain(`"properties":${row}`);
  }
});

test("2,00 is a real number, and 2,000 for two thousand is not", async () => {
  const { run } = workspace({ "a.csv": "a;wkt\n2,00;POINT(1 2)\n", "b.csv": "a;wkt\n2,000;POINT(1 2)\n" });
  expect((await run("convert a.csv - --decimal ,")).stdout).toContain('{"a":2.0}');
  expect((await run("convert b.csv - --decimal .")).stdout).toContain('{"a":2000}');
});

test.each(["a.csv", "a.gpkg"])("a geometry's own members are one warning in %s", async (name) => {
  const own = (member) => feature("{}", point().replace("}", `,${member}}`));
  const { run } = workspace({ "a.json": collection([feature(), own('"accuracy":5'), own('"bbox":[1,2,1,2]')]) });
  const { code, stderr } = await run(`convert a.json ${name}`);
  expect([code, stderr.match(/own members.*"accuracy"/g)?.length, stderr.includes("bbox")]).toEqual([0, 1, false]);
  expect(JSON.parse((await run(`convert ${name} -`)).stdout).features).toHaveLength(3);
});

test("a writer warns of them too, inside a collection as well", async () => {
  const geometry = { type: "GeometryCollection", geometries: [{ ...JSON.parse(point()), title: "a" }] };
  const warnings = [];
  const features = Array(3).fill({ type: "Feature", geometry, properties: {} });
  await writeCsv(new WritableStream(), features, { onWarning: ({ code }) => warnings.push(code) });
  expect(warnings).toEqual(["dropped"]);
});

test("an M that GeoJSON cannot hold names the flag that drops it", async () => {
  const { run } = workspace({ "m.csv": "wkt\nPOINT M (1 2 4)\n", "zm.csv": "wkt\nPOINT ZM (1 2 3 4)\n" });
  expect((await run("convert m.csv -")).stderr).toContain("--dimensions xyz");
  expect(geometryOf(await run("convert m.csv - --dimensions xyz")).coordinates).toEqual([1, 2]);
  expect((await run("validate m.csv --dimensions xyz")).code).toBe(0);
  expect(geometryOf(await run("convert zm.csv - --dimensions xyz")).coordinates).toEqual([1, 2, 3]);
  expect((await run("convert zm.csv - --format csv --dimensions xy")).stdout).toContain("POINT(1 2)");
});

test("boxes lose the axes that positions lose", async () => {
  const text = (bbox, y) => collection([feature("{}", point(1, y), `"bbox":${bbox},`)], `"bbox":${bbox},`);
  const { run } = workspace({ "a.json": text("[1,2,3,1,2,3]", "2,3") });
  expect(JSON.parse((await run("convert a.json - --dimensions xy")).stdout)).toEqual(JSON.parse(text("[1,2,1,2]", 2)));
});

test("the styles that QGIS has saved are no layer to choose", async () => {
  const file = await openGeoPackage();
  const rows = [JSON.parse(feature())];
  await file.write("layer_styles", [{ ...rows[0], geometry: null }], { geometryColumn: false });
  await file.write("roads", rows);
  const { run } = workspace({ "a.gpkg": file.toBytes() });
  await file.close();
  expect(geometryOf(await run("convert a.gpkg -"))).toEqual(rows[0].geometry);
  expect(geometryOf(await run("convert a.gpkg - --layer layer_styles"))).toBe(null);
});
