// What is cut at the antimeridian, as PostGIS sees it, and which systems are projected, as PROJ has them.
import { execFileSync } from "node:child_process";
import { stringifyFeatures } from "geojson-serde";
import { afterAll, expect, test } from "vitest";
import { crsOfMember } from "../../src/crs/crs.js";
import { countries } from "../support/atlas.js";
import { startPostgis } from "../support/postgis.js";

const { client, stop } = await startPostgis();
afterAll(stop);

const CASES = ["Fiji", "Russia", "Antarctica"].flatMap((name) => [
  [name, {}],
  [name, { precision: 5, rewind: "rfc7946", bbox: true }],
]);

test.each(CASES)("%s, once cut with %j, is valid and keeps its geodesic area", async (name, options) => {
  const given = countries().find(({ properties }) => properties.name === name);
  const [cut] = JSON.parse(stringifyFeatures([given], { antimeridian: "cut", ...options })).features;
  const { rows } = await client.query(
    `SELECT ST_IsValid(before) AS was_valid, ST_IsValidReason(after) AS validity,
       ST_Area(after::geography) / ST_Area(before::geography) AS ratio
     FROM ST_GeomFromGeoJSON($1::text) AS before, ST_GeomFromGeoJSON($2::text) AS after`,
    [given, cut].map(({ geometry }) => JSON.stringify(geometry)),
  );
  expect(rows[0]).toMatchObject({ was_valid: false, validity: "Valid Geometry" });
  expect(Math.abs(rows[0].ratio - 1)).toBeLessThan(0.001);
});

test("no geographic system is taken for a projected one, and nearly all projected ones are known", () => {
  const namesIn = (table, test) => {
    const query = `SELECT auth_name || ':' || code FROM ${table} WHERE auth_name IN ('EPSG', 'ESRI') AND ${test}`;
    return execFileSync("sqlite3", ["-readonly", "/usr/share/proj/proj.db", query], { encoding: "utf8" })
      .trim()
      .split("\n");
  };
  const isProjected = (name) => crsOfMember({ type: "name", properties: { name } }).isProjected;
  const geographic = namesIn("geodetic_crs", "type LIKE 'geographic%'");
  const compound = namesIn(
    "compound_crs",
    "horiz_crs_code IN (SELECT code FROM geodetic_crs WHERE auth_name = 'EPSG')",
  );
  const projected = namesIn("projected_crs", "NOT deprecated");
  expect([geographic.length > 1000, [...geographic, ...compound].filter(isProjected)]).toEqual([true, []]);
  expect(projected.filter(isProjected).length / projected.length).toBeGreaterThan(0.98);
});
