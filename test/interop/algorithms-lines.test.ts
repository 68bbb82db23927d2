import { afterAll, beforeAll, expect, test } from "vitest";
import { densify, interpolatePoint, locatePoint, segmentize, simplify, smooth } from "../../src/algorithms/index.js";
import { modelOf } from "../../src/algorithms/input.js";
import { LineString } from "../../src/geometry/index.js";
import { counties, countries } from "../support/atlas.js";
import { startPostgis } from "../support/postgis.js";

const PLANAR = { metric: "euclidean" } as const;
const shapes = [...counties().filter((_, i) => i % 8 === 0), ...countries()].map(modelOf);
// Each first ring, left open, since PostGIS lets a closed one collapse.
const lines = shapes
  .map((shape) => (shape.kind === "Polygon" ? shape : shape.at(0)).exterior.coords().slice(0, -1))
  // PostGIS drops a repeated position, where the model keeps it.
  .map((coords) => coords.filter(({ x, y }, i) => x !== coords[i - 1]?.x || y !== coords[i - 1]?.y))
  // The atlas is on a grid, so many triangles tie. A nudge of a few centimetres decides which goes first.
  .map(
    (coords) => new LineString(coords.map(({ x, y }, i) => [x + 3e-7 * Math.sin(i * i), y + 3e-7 * Math.cos(i * i)])),
  )
  .filter((line) => line.length > 3 && !line.isClosed() && line.boundingRect().width < 180);

let postgis: Awaited<ReturnType<typeof startPostgis>>;
beforeAll(async () => {
  postgis = await startPostgis();
});
afterAll(() => postgis?.stop());

/** The value of `sql` for each geometry `g`, with `h` the one beside it in `others`. */
async function ask(sql, geometries, others = geometries) {
  const { rows } = await postgis.client.query(
    `SELECT ${sql} AS value FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS t(a, b, i),
     ST_GeomFromGeoJSON(a) g, ST_GeomFromGeoJSON(b) h ORDER BY i`,
    [geometries, others].map((list) => list.map((item) => JSON.stringify(item))),
  );
  expect(rows.length).toBeGreaterThan(400);
  return rows.map(({ value }) => value);
}

test.each([
  ["ST_Simplify(g, 0.02)", 0, (line) => simplify(line, 0.02)],
  ["ST_Segmentize(g, 0.3)", 1e-9, (line) => densify(line, 0.3, PLANAR)],
  ["ST_LineInterpolatePoint(g, 0.37)", 1e-9, (line) => interpolatePoint(line, 0.37, PLANAR)],
  ["ST_LineSubstring(g, 1 / 7.0, 2 / 7.0)", 1e-9, (line) => segmentize(line, 7, PLANAR).at(1)],
])("%s agrees within %d degrees", async (sql, tolerance, ours) => {
  const theirs = await ask(`ST_AsGeoJSON(${sql}, 20)::json`, lines);
  const differing = lines.filter((line, i) => !ours(line).equals(modelOf(theirs[i]), tolerance));
  expect(differing.map(String)).toEqual([]);
});

test("Visvalingam gives ST_SimplifyVW's very positions for 99% of lines", async () => {
  // Not for all: PostGIS does not always drop the smallest triangle first. The unit tests hold ours to the definition.
  const theirs = await ask("ST_AsGeoJSON(ST_SimplifyVW(g, 0.001), 20)::json", lines);
  const same = lines.filter((line, i) => simplify(line, 0.001, { method: "visvalingam" }).equals(modelOf(theirs[i])));
  expect(same.length / lines.length).toBeGreaterThan(0.99);
});

test("smoothed shapes are those of ST_ChaikinSmoothing within 1e-9 degrees", async () => {
  const gaps = await ask(
    "ST_HausdorffDistance(ST_ChaikinSmoothing(g, 1, false), h)",
    shapes,
    shapes.map((shape) => smooth(shape)),
  );
  expect(Math.max(...gaps)).toBeLessThan(1e-9);
});

test("located fractions are those of ST_LineLocatePoint within 1e-9", async () => {
  const points = lines.map((line) => line.points()[2].add([0.013, -0.007]));
  const theirs = await ask("ST_LineLocatePoint(g, h)", lines, points);
  expect(lines.map((line, i) => locatePoint(line, points[i], PLANAR))).toEqual(
    theirs.map((value) => expect.closeTo(value, 9)),
  );
});

test("the place located on the ellipsoid is as close as ST_Distance says, within 0.5 m", async () => {
  const points = lines.map((line) => line.points()[2].add([0.013, -0.007]));
  const places = lines.map((line, i) => interpolatePoint(line, locatePoint(line, points[i])));
  const sql = "ST_Distance(g::geography, h::geography)";
  // PostGIS takes an edge for a great circle, so it is given the geodesic in short steps.
  const theirs = await ask(
    sql,
    lines.map((line) => densify(line, 20_000)),
    points,
  );
  expect(await ask(sql, places, points)).toEqual(theirs.map((value) => expect.closeTo(value, 0)));
});

test("geodesic steps and pieces have the lengths that ST_Length finds, within a millimetre", async () => {
  const whole = await ask("ST_Length(g::geography)", lines);
  const dense = await ask(
    "ST_Length(g::geography)",
    lines.map((line) => densify(line, 50_000)),
  );
  const fifths = await ask(
    "ST_Length(g::geography)",
    lines.map((line) => segmentize(line, 5).at(3)),
  );
  expect(dense).toEqual(whole.map((metres) => expect.closeTo(metres, 3)));
  expect(fifths).toEqual(whole.map((metres) => expect.closeTo(metres / 5, 3)));
});

test("valid shapes stay valid under the preserving form, where the plain one breaks some", async () => {
  const valid = await ask("ST_IsValid(g)", shapes);
  const sound = shapes.filter((_, i) => valid[i]);
  const broken = async (method, tolerance) =>
    (
      await ask(
        "ST_IsValid(g)",
        sound.map((shape) => simplify(shape, tolerance, { method })),
      )
    ).filter((ok) => !ok).length;
  for (const tolerance of [0.001, 0.1, 50]) expect(await broken("visvalingam-preserve", tolerance)).toBe(0);
  expect(await broken("visvalingam", 50)).toBeGreaterThan(0);
});
