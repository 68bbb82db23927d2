import { afterAll, beforeAll, expect, test } from "vitest";
import {
  centroid,
  closestPoint,
  concaveHull,
  convexHull,
  minimumRotatedRect,
  pointPosition,
  windingOrder,
} from "../../src/algorithms/index.js";
import { counties, countries } from "../support/atlas.js";
import { startPostgis } from "../support/postgis.js";

const shapes = [...counties().filter((_, i) => i % 8 === 0), ...countries()].map(({ geometry }) => geometry);
let postgis: Awaited<ReturnType<typeof startPostgis>>;
beforeAll(async () => {
  postgis = await startPostgis();
}, 60_000);
afterAll(() => postgis?.stop());

/** The value of `sql` for each shape `g`, with what `make` gives for it as `ours`. */
async function ask(sql, make, list = shapes) {
  const pairs = JSON.stringify(list.map((shape) => [shape, make(shape)]));
  const { rows } = await postgis.client.query(
    `select ${sql} as value from json_array_elements($1) with ordinality as t(pair, n),
       ST_GeomFromGeoJSON(pair->>0) as g, ST_GeomFromGeoJSON(pair->>1) as ours order by n`,
    [pairs],
  );
  expect(rows).toHaveLength(list.length);
  return rows.map(({ value }) => value);
}
const worst = async (...query) => Math.max(...(await ask(...query)).map((value) => value ?? Number.NaN));
const ringsOf = ({ type, coordinates }) => (type === "Polygon" ? coordinates : coordinates.flat());
const outlines = shapes.map((shape) => ({ type: "MultiLineString", coordinates: ringsOf(shape) }));
const point = (coordinates) => ({ type: "Point", coordinates });

test("centroids of valid areas and of outlines agree to 1e-9 degrees", async () => {
  // A ring that crosses itself, as Fiji's and Russia's do on the plane, has no one centre of mass.
  const sql = "case when ST_IsValid(g) then ST_Distance(ST_Centroid(g), ours) else 0 end";
  expect(await worst(sql, centroid, [...shapes, ...outlines])).toBeLessThan(1e-9);
});

test("convex hulls are equal", async () => {
  expect(await ask("ST_Equals(ST_ConvexHull(g), ours)", convexHull)).not.toContain(false);
});

test("rotated rectangles cover the shape to 1e-9 degrees, and are no larger than PostGIS's", async () => {
  // Before GEOS 3.12, PostGIS's rectangle has the least width, and so may have more area.
  expect(await worst("ST_Area(ours) - ST_Area(ST_OrientedEnvelope(g))", minimumRotatedRect)).toBeLessThan(1e-7);
  expect(await ask("ST_Covers(ST_Buffer(ours, 1e-9), ST_Points(g))", minimumRotatedRect)).not.toContain(false);
});

test("concave hulls are valid, and cover every position", async () => {
  const found = await ask("ST_IsValid(ours) and ST_Covers(ours, ST_Points(g))", concaveHull);
  expect(found.filter((ok) => !ok).length).toBe(0);
});

test("valid exteriors wind the same way", async () => {
  const exteriors = shapes.map((shape, i) => ({
    type: "Polygon",
    coordinates: [i % 2 ? ringsOf(shape)[0] : [...ringsOf(shape)[0]].reverse()],
  }));
  const found = await ask("case when ST_IsValid(g) then ST_IsPolygonCW(g) end", centroid, exteriors);
  expect(exteriors.map((shape, i) => (found[i] === null ? null : windingOrder(shape) === "clockwise"))).toEqual(found);
  expect(found).toEqual(expect.arrayContaining([true, false]));
});

test("centroids and corners have the same position", async () => {
  const sql =
    "case when not ST_IsValid(g) then null when ST_Contains(g, ours) then 'inside' when ST_Intersects(g, ours) then 'boundary' else 'outside' end";
  const seen = new Set();
  for (const probe of [centroid, (shape) => point(ringsOf(shape)[0][1])]) {
    const found = await ask(sql, probe);
    expect(shapes.map((shape, i) => found[i] && pointPosition(shape, probe(shape)))).toEqual(found);
    for (const position of found) seen.add(position);
  }
  expect([...seen]).toEqual(expect.arrayContaining(["inside", "boundary", "outside"]));
});

test("closest points agree to 1e-9 degrees on the plane, and their distances to 1 cm on the sphere", async () => {
  const from = "ST_Point(-95.123, 38.456, 4326)";
  const closest = (metric) => (shape) => closestPoint(shape, [-95.123, 38.456], { metric });
  expect(await worst(`ST_Distance(ST_ClosestPoint(g, ${from}), ours)`, closest("euclidean"))).toBeLessThan(1e-9);
  const metres = (to) => `ST_Distance(${to}::geography, ${from}::geography, false)`;
  expect(await worst(`abs(${metres("g")} - ${metres("ours")})`, closest("haversine"), outlines)).toBeLessThan(0.01);
});
