// What a writer refuses, or makes true, when features come from a reader.
import { existsSync, readFileSync } from "node:fs";
import { geometry, member, otherMembers, Point } from "geojson-serde";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { featureAt, scratch } from "../support/io.js";
import { CONTAINERS } from "./containers.js";
import { Town, towns } from "./towns.js";

const Size = z.object({ size: z.number() });
const Nameless = Town.omit({ name: true });

describe.each(CONTAINERS)("$name", ({ file, read, readAll, write, fileOf }) => {
  async function* through(values) {
    yield* await values();
  }

  test.each([
    ["a reader", (path) => read(path, Nameless)],
    ["its verbs", async (path) => (await read(path, Nameless)).map((town) => ({ ...town, size: 1 }))],
    ["an array", (path) => readAll(path, Nameless)],
    ["a generator", (path) => through(() => read(path, Nameless))],
    ["a wider reader", (path) => read(path, Town)],
  ])("is not replaced by a part of itself, from %s", async (_, structsOf) => {
    const path = await fileOf(towns(3), Town);
    const before = readFileSync(path);
    const refusal = { name: "TypeError", message: expect.stringMatching(/no place for properties\.name/) };
    await expect(write(path, await structsOf(path), Nameless)).rejects.toMatchObject(refusal);
    expect(readFileSync(path)).toEqual(before);
  });

  test("is rewritten through a struct that holds all that it has", async () => {
    const path = await fileOf(towns(3), Town);
    await write(path, (await read(path, Town)).take(2), Town);
    expect(await readAll(path, Town)).toEqual(towns(2));
  });

  test("is replaced by other data after a look at a part of it", async () => {
    const path = await fileOf(towns(3), Town);
    await readAll(path, Size);
    await write(path, towns(1), Nameless);
    expect(await readAll(path, Size)).toEqual([{ size: 0 }]);
  });

  test.each(["a.shp", file === "a.parquet" ? "a.csv.gz" : "a.PARQUET"])("is not written as %s", async (name) => {
    const path = scratch(name);
    await expect(write(path, towns(1), Town)).rejects.toThrow(/under the extension/);
    expect(existsSync(path)).toBe(false);
  });

  const Boxed = z.object({ geometry: geometry(Point), bbox: member("bbox", z.array(z.number())) });
  const Whole = z.object({ geometry: geometry(Point), members: otherMembers() });
  const FALSE_BOX = [7, 7, 8, 8];

  test.each([
    ["a field", Boxed, (value) => ({ ...value, geometry: new Point(5, 6) })],
    ["otherMembers()", Whole, (value) => ({ ...value, geometry: new Point(5, 6) })],
    ["a plain Feature", undefined, (value) => Object.assign(value.geometry.coordinates, [5, 6]) && value],
  ])("a bbox in %s follows a new geometry, and otherwise stays", async (_, Struct, move) => {
    const path = await fileOf([1, 2].map((id) => ({ ...featureAt(id), bbox: FALSE_BOX })));
    const [moved, untouched] = await readAll(path, Struct);
    const written = await readAll(await fileOf([move(moved), untouched], Struct), Boxed);
    expect(written.map(({ bbox }) => bbox)).toEqual([[5, 6, 5, 6], FALSE_BOX]);
  });

  test.each([
    [
      [170, -60, 190, 0],
      [175, -175, 185],
    ],
    [
      [-190, -60, -170, 0],
      [175, -175],
    ],
    [
      [530, -60, 550, 0],
      [175, -175],
    ],
    [
      [-200, -60, 400, 0],
      [175, -175, 185, 0],
    ],
    [
      [181, -60, 200, 0],
      [-175, 185],
    ],
    [[400_170, -60, 400_190, 0], []],
  ])("the box %j of a web map finds %j, each once", async (bbox, found) => {
    const places = [175, -175, 185, 0].map((size) => ({ geometry: new Point(size, -10), size }));
    const kept = await readAll(await fileOf(places, Nameless), Size, { bbox });
    expect(kept.map(({ size }) => size)).toEqual(found);
  });
});
