// Every reader reprojects alike.
import { geometry, Point } from "geojson-serde";
import { reproject } from "geojson-serde/proj";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { near } from "../support/systems.js";
import { CONTAINERS } from "./containers.js";
import { failureOf, MERCATOR } from "./towns.js";

const Place = z.object({ geometry: geometry(Point).nullable(), n: z.int() });
const placesAt = (...positions) => positions.map((position, n) => ({ geometry: position && new Point(position), n }));
const positionsOf = (values) => values.map(({ geometry }) => geometry && [...geometry.coordinates]);
const DEGREES = [[10, 50, 7], null, [-20, -30, 8]];
const METRES = [[1113194.9079327357, 6446275.841017158, 7], null, [-2226389.8158654715, -3503549.843504374, 8]];
const all = (positions) => positions.map((position) => position && near(position, 1e-6));
const quiet = { onWarning() {} };

describe.each(CONTAINERS)("reprojecting from $name", ({ read, readAll, fileOf }) => {
  test("an input that names no system is in WGS 84, and the members name the result", async () => {
    const path = await fileOf(placesAt(...DEGREES), Place);
    for (const Struct of [Place, undefined]) {
      const reader = await read(path, Struct, { transform: reproject({ to: 3857 }) });
      expect(positionsOf(await reader.toArray())).toEqual(all(METRES));
      expect(reader.members).toEqual(MERCATOR);
    }
  });

  test("from says what it is in", async () => {
    const path = await fileOf(placesAt(...METRES), Place, quiet);
    const reader = await read(path, Place, { transform: reproject({ from: "EPSG:3857" }) });
    expect([positionsOf(await reader.toArray()), reader.members]).toEqual([all(DEGREES), {}]);
  });

  test("its own system is the default, and is then no warning", async () => {
    const [path, warnings] = [await fileOf(placesAt(...METRES), Place, { members: MERCATOR }), []];
    const reader = await read(path, Place, { transform: reproject(), onWarning: (warning) => warnings.push(warning) });
    expect([positionsOf(await reader.toArray()), reader.members, warnings]).toEqual([all(DEGREES), {}, []]);
  });

  test("a bbox is in the system of the result", async () => {
    const path = await fileOf(placesAt(...DEGREES), Place);
    const options = { transform: reproject({ to: 3857 }), bbox: [1e6, 6e6, 2e6, 7e6] };
    for (const Struct of [Place, z.object({ n: z.int() })])
      expect((await readAll(path, Struct, options)).map(({ n }) => n)).toEqual([0]);
  });

  test("a position that cannot be projected is an error of its feature", async () => {
    const [path, skipped] = [await fileOf(placesAt([1, 2], [0, 90], [3, 4]), Place), []];
    const transform = reproject({ to: 3857 });
    const error = { code: "invalid", index: 1, message: expect.stringMatching(/EPSG:3857 can show, found \[0, 90\]/) };
    expect(await failureOf(readAll(path, Place, { transform }))).toMatchObject(error);
    const kept = await readAll(path, Place, { transform, onError: (thrown) => skipped.push(thrown) });
    expect([kept.map(({ n }) => n), skipped]).toMatchObject([[0, 2], [error]]);
  });

  test("anything but a transform is refused", async () => {
    const path = await fileOf(placesAt(...DEGREES), Place);
    expect((await failureOf(readAll(path, Place, { transform: reproject }))).message).toMatch(/^transform: expected/);
  });
});
