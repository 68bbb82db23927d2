import { afterAll, beforeAll, expect, test } from "vitest";
import { containsSparse, intersectsSparse, relate, rotate, union, withinSparse } from "../../src/algorithms/index.js";
import { counties, countries } from "../support/atlas.js";
import { startPostgis } from "../support/postgis.js";

let postgis: Awaited<ReturnType<typeof startPostgis>>;
const sets = {
  counties: counties().filter(({ id }) => /^(37|45|08)/.test(id)),
  countries: countries(),
};
const rows = async (sql, ...values) => (await postgis.client.query(sql, values)).rows;
const shape = (json) => `ST_SetSRID(ST_GeomFromGeoJSON(${json}), 0)`;

beforeAll(async () => {
  postgis = await startPostgis();
  for (const [name, features] of Object.entries(sets)) {
    await rows(`CREATE TABLE ${name} (id int, g geometry)`);
    await rows(
      `INSERT INTO ${name} SELECT n - 1, ${shape("j")} FROM unnest($1::text[]) WITH ORDINALITY AS t(j, n)`,
      features.map(({ geometry }) => JSON.stringify(geometry)),
    );
    // Neither side defines an answer for an invalid polygon.
    await rows(`DELETE FROM ${name} WHERE NOT ST_IsValid(g)`);
  }
});
afterAll(() => postgis?.stop());

const valid = async (name) => (await rows(`SELECT id FROM ${name} ORDER BY id`)).map(({ id }) => id);
const NAMES = Object.keys(sets);

test.each(NAMES)("relate gives exactly the cells of ST_Relate for %s whose boxes meet", async (name) => {
  const pairs = await rows(
    `SELECT a.id a, b.id b, ST_Relate(a.g, b.g) cells FROM ${name} a JOIN ${name} b ON a.g && b.g AND a.id <= b.id`,
  );
  expect(pairs.length).toBeGreaterThan(500);
  expect(pairs.map(({ a, b }) => ({ a, b, cells: `${relate(sets[name][a], sets[name][b])}` }))).toEqual(pairs);
});

test.each([
  ["ST_Intersects(a.g, b.g)", intersectsSparse, "counties", "countries"],
  ["ST_Within(a.g, b.g)", withinSparse, "counties", "countries"],
  ["ST_Contains(a.g, b.g)", containsSparse, "countries", "counties"],
])("the sparse form finds exactly the pairs of %s", async (condition, sparse, left, right) => {
  const [xs, ys] = [await valid(left), await valid(right)];
  const expected = await rows(`SELECT a.id a, b.id b FROM ${left} a JOIN ${right} b ON ${condition} ORDER BY 1, 2`);
  const found = sparse(
    xs.map((id) => sets[left][id]),
    ys.map((id) => sets[right][id]),
  );
  expect(expected.length).toBeGreaterThan(150);
  expect(found.flatMap((row, i) => row.map((j) => ({ a: xs[i], b: ys[j] })))).toEqual(expected);
});

test.each(NAMES)("the union of %s differs from ST_Union by under 1e-12 of its area", async (name) => {
  const ours = union((await valid(name)).map((id) => sets[name][id]));
  const [{ share, parts, wound }] = await rows(
    `SELECT ST_Area(ST_SymDifference(u, o)) / ST_Area(u) AS share, ST_NumGeometries(u) parts, ST_IsPolygonCCW(o) wound
    FROM (SELECT ST_Union(g) u FROM ${name}) t, ${shape("$1::text")} o`,
    JSON.stringify(ours),
  );
  expect(share).toBeLessThan(1e-12);
  expect([ours.length, wound]).toEqual([parts, true]);
});

test.each(NAMES)("%s turned about their centroids are within 1e-9 degrees of ST_Rotate", async (name) => {
  const turned = await rows(
    `SELECT id, ST_AsGeoJSON(ST_Rotate(g, radians(37), ST_Centroid(g)), 15)::json j FROM ${name}`,
  );
  expect(turned.length).toBeGreaterThan(150);
  for (const { id, j } of turned) {
    const theirs = j.coordinates.flat(3);
    const ours = rotate(sets[name][id], 37).coordinates.flat(3);
    expect(Math.max(...theirs.map((n, i) => Math.abs(n - ours[i])))).toBeLessThan(1e-9);
  }
});
