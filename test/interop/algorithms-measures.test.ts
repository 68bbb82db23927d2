// Measures of real counties and countries, against PostGIS. A tolerance is a share of PostGIS's answer.
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  area,
  bearing,
  destination,
  distance,
  frechetDistance,
  hausdorffDistance,
  length,
} from "../../src/algorithms/index.js";
import { counties, countries } from "../support/atlas.js";
import { startPostgis } from "../support/postgis.js";

let database: Awaited<ReturnType<typeof startPostgis>>;
beforeAll(async () => {
  database = await startPostgis();
});
afterAll(() => database?.stop());

const planar = { metric: "euclidean" } as const;
const sphere = { metric: "haversine" } as const;
const every = (step, features) => features.filter((_, i) => i % step === 0).map(({ geometry }) => geometry);
const local = every(20, counties());
const shapes = [...local, ...every(2, countries())];
const outline = ({ type, coordinates }) => ({
  type: "LineString",
  coordinates: type === "Polygon" ? coordinates[0] : coordinates[0][0],
});
const corner = (shape) => ({ type: "Point", coordinates: outline(shape).coordinates[0] });
const same = (shape) => shape;

/** Compares on each shape `a` and the one after it, `b`. */
async function compare(list, sql, measure, tolerance) {
  const pairs = list.slice(1).map((b, i) => [list[i], b]);
  const { rows } = await database.client.query(
    `SELECT ${sql} AS value FROM json_array_elements($1) WITH ORDINALITY AS t(pair, n),
       ST_GeomFromGeoJSON(pair->>0) a, ST_GeomFromGeoJSON(pair->>1) b ORDER BY n`,
    [JSON.stringify(pairs)],
  );
  const errors = pairs.map(([a, b], i) => {
    const [ours, theirs] = [measure(a, b), rows[i].value];
    if (theirs === null) return ours === undefined ? 0 : Infinity;
    return Math.abs(ours - theirs) / (Math.abs(theirs) || 1);
  });
  expect(errors.length).toBeGreaterThan(100);
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

test.each([
  ["ST_Area(a)", 1e-9, same, (a) => area(a, planar)],
  ["ST_Area(a::geography)", 1e-8, same, (a) => area(a)],
  ["ST_Perimeter(a)", 1e-12, same, (a) => length(a, planar)],
  ["ST_Perimeter(a::geography)", 1e-9, same, (a) => length(a)],
  ["ST_Length(a::geography)", 1e-8, outline, (a) => length(a, { metric: "vincenty" })],
  ["ST_Length(a::geography, false)", 1e-8, outline, (a) => length(a, sphere)],
  ["ST_Distance(a, b)", 1e-12, same, (a, b) => distance(a, b, planar)],
  ["ST_Distance(a::geography, b::geography, false)", 1e-8, same, (a, b) => distance(a, b, sphere)],
  // PostGIS picks the nearest points on a sphere, and only then measures on the ellipsoid.
  ["ST_Distance(a::geography, b::geography)", 1e-3, same, (a, b) => distance(a, b)],
  ["ST_HausdorffDistance(a, b)", 1e-12, same, (a, b) => hausdorffDistance(a, b, planar)],
  ["ST_FrechetDistance(a, b)", 1e-12, outline, (a, b) => frechetDistance(a, b, planar)],
  ["degrees(ST_Azimuth(a::geography, b::geography))", 1e-9, corner, (a, b) => bearing(a, b)],
  ["ST_Y(ST_Project(a::geography, 500000, radians(70))::geometry)", 1e-9, corner, (a) => destination(a, 70, 5e5).y],
])("%s is matched to within %d", (sql, tolerance, part, measure) => compare(shapes.map(part), sql, measure, tolerance));

test("the spherical area is that of the cylindrical equal-area projection, to within 1e-8", () =>
  compare(
    local,
    "ST_Area(ST_Transform(a, '+proj=longlat +R=6378137', '+proj=cea +R=6378137'))",
    (a) => area(a, sphere),
    1e-8,
  ));
