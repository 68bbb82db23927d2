// GDAL reads what we write, and we read what GDAL writes.
import { execFileSync } from "node:child_process";
import { geometry, Point, Polygon, readFeatures, writeFeatures } from "geojson-serde";
import { expect, test } from "vitest";
import * as z from "zod";
import { scratch } from "../support/io.js";

const Site = z.object({
  geometry: geometry([Point, Polygon]),
  name: z.string().nullable(),
  height: z.float64(),
  serial: z.bigint(),
  seen: z.date(),
});
const SITES = [
  {
    geometry: new Point(139.6917, 35.6895, 40.5),
    name: '東京 "é" 😀',
    height: 2,
    serial: 2n ** 53n + 1n,
    seen: new Date("2021-03-04T05:06:07.089Z"),
  },
  {
    geometry: new Polygon(JSON.parse("[[0,0],[4,0],[4,3]]")),
    name: null,
    height: -3,
    serial: -5n,
    seen: new Date("1999-12-31T23:59:59Z"),
  },
];
const plain = (sites) => sites.map((site) => ({ ...site, geometry: site.geometry.toJSON() }));
const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8" });

test.each([
  ["a.geojson", "GeoJSON"],
  ["a.geojsonl", "GeoJSONSeq"],
  ["a.geojsons", "GeoJSONSeq"],
  ["a.geojson.gz", "GeoJSON"],
])("GDAL finds the types and values in %s", async (name, driver) => {
  const path = scratch(name);
  await writeFeatures(path, SITES, Site);
  const report = run("ogrinfo", "-ro", "-al", name.endsWith(".gz") ? `/vsigzip/${path}` : path);
  expect(report).toContain(`driver \`${driver}'`);
  expect(report.match(/^ {2}(\w+ \(\w+\) = |POINT|POLYGON).*/gm).map((line) => line.trim())).toEqual([
    'name (String) = 東京 "é" 😀',
    "height (Real) = 2",
    "serial (Integer64) = 9007199254740993",
    "seen (DateTime) = 2021/03/04 05:06:07.089+00",
    "POINT Z (139.6917 35.6895 40.5)",
    "name (String) = (null)",
    "height (Real) = -3",
    "serial (Integer64) = -5",
    "seen (DateTime) = 1999/12/31 23:59:59+00",
    "POLYGON ((0 0,4 0,4 3,0 0))",
  ]);
});

test.each([
  ["b.geojson", "GeoJSON"],
  ["b.geojsonl", "GeoJSONSeq"],
  ["b.geojsons", "GeoJSONSeq"],
])("the values in GDAL's %s are those it was given", async (name, driver) => {
  const [ours, theirs] = [scratch("a.geojson"), scratch(name)];
  await writeFeatures(ours, SITES, Site);
  run("ogr2ogr", "-f", driver, theirs, ours);
  expect(plain(await readFeatures(theirs, Site).toArray())).toEqual(plain(SITES));
});

test("GDAL's crs is a warning, and is still there for GDAL after a copy, before or after the features", async () => {
  const [ours, projected, copy] = ["a", "b", "c"].map((name) => scratch(`${name}.geojson`));
  await writeFeatures(ours, SITES, Site);
  run("ogr2ogr", "-t_srs", "EPSG:3857", projected, ours);
  const warnings = [];
  const reader = readFeatures(projected, { onWarning: ({ code }) => warnings.push(code) });
  const features = await reader.toArray();
  expect(warnings).toEqual(["crs"]);
  expect(features[0].geometry.coordinates[0]).toBeCloseTo((6378137 * 139.6917 * Math.PI) / 180, 3);

  const head = JSON.stringify({ type: "FeatureCollection", features: [{ ...features[0], properties: {} }] });
  const parts = [head.slice(0, -1), `,"crs":${JSON.stringify(reader.members.crs)}}`];
  for (const source of [projected, parts]) {
    await writeFeatures(copy, readFeatures(source));
    expect(run("ogrinfo", "-ro", "-al", "-so", copy)).toContain('ID["EPSG",3857]');
  }
});
