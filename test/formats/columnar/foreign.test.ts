// Files that pyarrow and geopandas wrote: see fixtures/columnar/make.py.
import { readdirSync } from "node:fs";
import { geometry, Point } from "geojson-serde";
import { readParquet } from "geojson-serde/parquet";
import { fromWkt, toWkt } from "geojson-serde/wkt";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { fixture, readerOf } from "./formats.js";

const named = (pattern) => readdirSync(fixture("")).filter((name) => pattern.test(name));
const read = (name, ...rest) => readerOf(name)(fixture(name), ...rest);

test("the fixtures are there", () => {
  expect([/^native-/, /^rows-/, /^utm/, /^types/].map((pattern) => named(pattern).length)).toEqual([12, 10, 2, 2]);
});

test.each(named(/^native-/))("%s has a geometry, an empty one and a null", async (name) => {
  const rows = await read(name, z.object({ wkt: z.string().nullable(), geometry: geometry().nullable() })).toArray();
  expect(rows).toHaveLength(3);
  // An empty geometry has the axes of its column.
  const [full] = rows.map(({ wkt }) => wkt && toWkt(fromWkt(wkt)));
  expect(rows.map((row) => row.geometry && toWkt(row.geometry))).toEqual([
    full,
    full.replace(/ ?\(.*/, " EMPTY"),
    null,
  ]);
});

test.each(["native-point.parquet", "native-polygon.parquet"])("bbox filters %s", async (name) => {
  const counts = [
    [0, 0, 3, 3],
    [20, 20, 30, 30],
  ].map(async (bbox) => (await read(name, { bbox }).toArray()).length);
  expect(await Promise.all(counts)).toEqual([1, 0]);
});

test.each(named(/^rows-/))("%s has the same rows as the others", async (name) => {
  const expected = Array.from({ length: 300 }, (_, i) => ({
    type: "Feature",
    geometry: { type: "Point", coordinates: [i % 10, 1] },
    properties: {
      n: i % 7 === 0 ? null : i * i - 500,
      x: i / 4,
      even: i % 2 === 0,
      name: `Ørje ${i % 9}`,
      lists: i % 5 === 0 ? null : Array.from({ length: i % 4 }, (_, j) => [j, null]),
    },
  }));
  expect(await read(name).toArray()).toEqual(expected);
});

test.each(named(/^utm/))("%s names its system", async (name) => {
  const reader = read(name, z.object({ geometry: geometry(Point) }), { onWarning() {} });
  expect(await reader.toArray()).toEqual([{ geometry: new Point(597000, 6643000) }]);
  expect(reader.members.crs).toEqual({ type: "name", properties: { name: "urn:ogc:def:crs:EPSG::25832" } });
});

describe.each(named(/^types/))("%s", (name) => {
  test("what JavaScript has no exact type for is text", async () => {
    expect((await read(name).toArray())[0].properties).toEqual({
      micros: "2024-02-29T12:30:15.123456Z",
      millis: new Date("2024-02-29T12:30:15.123Z"),
      local: "2024-02-29T12:30:15.123456",
      early: "1969-12-31T23:59:59.999999999Z",
      day: "2024-02-29",
      time: "12:30:15.123456",
      price: -12.5,
      long: "12345678901234567890.123456789",
      u32: 2 ** 32 - 1,
      u64: 2n ** 64n - 1n,
      half: -1.5,
      uuid: "01234567-89ab-cdef-0000-000000000000",
      blob: Uint8Array.of(255, 0),
      map: { a: 1, b: null },
      nested: { a: { b: [1.5] } },
    });
  });

  test("a field chooses between exact forms", async () => {
    const Struct = z.object({ day: z.date(), millis: z.string(), price: z.string(), u32: z.bigint() });
    expect(await read(name, Struct).toArray()).toEqual([
      { day: new Date("2024-02-29"), millis: "2024-02-29T12:30:15.123Z", price: "-12.50", u32: 2n ** 32n - 1n },
    ]);
  });

  test.each([
    ["micros", z.date(), /finer than a millisecond.*z\.string/],
    ["long", z.number(), /cannot keep the digits/],
    ["u64", z.number(), /18446744073709551615/],
    ["blob", z.string(), /UTF-8/],
  ])("a field that would change %s is refused", async (key, type, message) => {
    await expect(read(name, z.object({ [key]: type })).toArray()).rejects.toMatchObject({
      path: [key],
      message: expect.stringMatching(message),
    });
  });

  test("a missing column is named beside those that there are", async () => {
    await expect(read(name, z.object({ height: z.number() })).toArray()).rejects.toThrow(/column "height".*micros/);
  });
});

test("Spark's timestamps of 96 bits keep their microseconds", async () => {
  const [{ properties }] = await readParquet(fixture("int96.parquet")).toArray();
  expect(properties).toEqual({ micros: "2024-02-29T12:30:15.123456000Z" });
});

test.each(["rows-zstd.parquet", "rows-lz4.feather"])(
  "in %s, a Point can be two columns, or there is none",
  async (name) => {
    const Struct = z.object({ geometry: geometry(Point), x: z.number() });
    const errors = [];
    const rows = await read(name, Struct, { geometry: ["x", "n"], onError: (error) => errors.push(error) }).toArray();
    expect(rows[0]).toEqual({ geometry: new Point(0.25, -499), x: 0.25 });
    expect([errors.length, errors[1].index, errors[1].message]).toEqual([
      43,
      7,
      expect.stringMatching(/finite number, found null/),
    ]);
    await expect(read(name, { geometry: ["x", "y"] }).toArray()).rejects.toThrow('a column "y"');
    const [plain] = await read(name, { geometry: false }).toArray();
    expect([plain.geometry, plain.properties.geometry.length]).toEqual([null, 21]);
  },
);
