// Every reader filters, maps, takes and merges alike.
import { concatFeatures, geometry, LineString, Point, writeFeatures } from "geojson-serde";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { drain, scratch } from "../support/io.js";
import { CONTAINERS } from "./containers.js";
import { EvenTown, failureOf, IN_METRES, MANY, MERCATOR, Town, town, towns } from "./towns.js";

const Place = z.object({ geometry: geometry().nullable(), n: z.int() });
const PLACES = [
  new Point(179, 0),
  new Point(10, 50),
  new Point(-179, 1),
  null,
  new LineString([
    [5, 45],
    [15, 55],
  ]),
  new LineString([]),
].map((geometry, n) => ({ geometry, n }));
const numbers = (structs) => structs.map(({ n }) => n);
const quiet = { onWarning() {} };

describe.each(CONTAINERS)("selecting from $name", ({ file, read, readAll, fileOf }) => {
  test.each([
    ["holds a point and meets a line", [9, 49, 11, 51], [1, 4]],
    ["touches a point", [10, 50, 10, 50], [1, 4]],
    ["meets a line's box, though not the line", [5, 54, 6, 55], [4]],
    ["crosses the antimeridian", [170, -5, -170, 5], [0, 2]],
    ["has no end", [-Infinity, -Infinity, Infinity, Infinity], [0, 1, 2, 4]],
    ["is far away", [-50, -50, -40, -40], []],
  ])("a bbox that %s, with a geometry field, with none, and with no struct", async (_, bbox, kept) => {
    const path = await fileOf(PLACES, Place);
    expect(await readAll(path, Place, { bbox })).toEqual(kept.map((n) => PLACES[n]));
    expect(await readAll(path, z.object({ n: z.int() }), { bbox })).toEqual(kept.map((n) => ({ n })));
    expect((await readAll(path, undefined, { bbox })).map(({ properties }) => properties.n)).toEqual(kept);
  });

  test("only what is in the bbox is held to the struct", async () => {
    const [path, West] = [await fileOf(PLACES, Place), z.object({ geometry: geometry(Point), n: z.literal(2) })];
    expect(numbers(await readAll(path, West, { bbox: [-180, -5, -170, 5] }))).toEqual([2]);
    expect(await failureOf(readAll(path, West, { bbox: [170, -5, -170, 5] }))).toMatchObject({ code: "schema" });
    expect((await failureOf(readAll(path, West, { bbox: [0, 5, 1, 4] }))).message).toMatch(/bbox: .*south not beyond/);
  });

  test("filter, map and take give what the array methods give, one by one and in batches", async () => {
    const path = await fileOf(MANY, Town);
    const chain = (list) => list.filter(({ size }, i) => size === i && size % 2).map(({ size }, i) => [size, i]);
    expect(
      await chain(await read(path, Town))
        .take(550)
        .toArray(),
    ).toEqual(chain(MANY).slice(0, 550));
    expect(await drain(chain(await read(path, Town)).take(Infinity))).toEqual({ values: chain(MANY) });
    expect(await (await read(path, Town)).take(0).toArray()).toEqual([]);
  });

  test("take reads no further, and an error or an abort comes through the verbs", async () => {
    const [path, reason] = [await fileOf(towns(5), Town), new Error("stop")];
    const same = (reader) => reader.filter(() => true).map((value) => value);
    expect(await (await read(path, EvenTown)).take(1).toArray()).toEqual([town(0)]);
    expect(await drain(same(await read(path, EvenTown)))).toMatchObject({ values: [town(0)], error: { index: 1 } });
    const signal = AbortSignal.abort(reason);
    expect(await drain(same(await read(path, Town, { signal })))).toEqual({ values: [], error: reason });
  });

  test("what a callback throws ends the read, and a spent reader stays refused by a writer", async () => {
    const reader = await read(await fileOf(towns(5), Town), Town);
    const { values, error } = await drain(reader.map(({ size }) => (size < 2 ? size : size.no.such)));
    expect([values, error]).toEqual([[0, 1], expect.any(TypeError)]);
    await expect(
      writeFeatures(
        scratch("a.json"),
        reader.filter(() => true),
        Town,
      ),
    ).rejects.toThrow(/read already/);
  });

  test("files are merged in order, and an error names its own", async () => {
    const paths = [await fileOf(towns(1), Town), await fileOf([], Town), await fileOf(towns(3), Town)];
    async function* readers(Struct) {
      for (const path of paths) yield read(path, Struct);
    }
    expect(await concatFeatures(readers(Town)).toArray()).toEqual([0, 0, 1, 2].map(town));
    const { values, error } = await drain(concatFeatures(readers(EvenTown)));
    expect([values.length, error.index, error.source]).toEqual([2, 1, expect.stringContaining(paths[2])]);
  });

  describe("in another system", () => {
    const inMetres = () => fileOf(IN_METRES, Town, { members: MERCATOR });

    test.each([
      [
        "the verbs",
        (reader) =>
          reader
            .filter(() => true)
            .map((value) => value)
            .take(2),
      ],
      ["a merge", (reader) => concatFeatures([reader])],
      ["toArray()", (reader) => reader.toArray()],
    ])("the crs reaches the writer through %s", async (_, through) => {
      const copy = await fileOf(await through(await read(await inMetres(), Town, quiet)), Town);
      const reader = await read(copy, Town, quiet);
      await reader.toArray();
      expect(reader.members.crs).toEqual(MERCATOR.crs);
    });

    test.each([false, true])("a merge with WGS 84 is an error (reversed: %s)", async (reversed) => {
      const paths = [await inMetres(), await fileOf(towns(2), Town)];
      if (reversed) paths.reverse();
      const onError = vi.fn();
      const readers = await Promise.all(paths.map((path) => read(path, Town, { ...quiet, onError })));
      const error = await failureOf(concatFeatures(readers).toArray());
      expect([error.code, error.message]).toEqual(["invalid", expect.stringMatching(/3857/)]);
      expect(error.source).toContain(paths[1]);
      expect(error.source).toContain(file);
    });
  });
});
