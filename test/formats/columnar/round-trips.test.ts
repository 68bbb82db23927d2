import fc from "fast-check";
import {
  geometry,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  member,
  otherMembers,
  otherProperties,
  Point,
  Polygon,
  property,
  readFeatures,
  toGeometry,
} from "geojson-serde";
import { fromWkt, toWkt } from "geojson-serde/wkt";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { json, geometry as plainGeometry, SEED, text } from "../../support/arbitraries.js";
import { featureAt } from "../../support/io.js";
import { FORMATS } from "./formats.js";

const RUNS = { seed: SEED, numRuns: 60 };
const quiet = { onWarning() {} };
const sound = text.map((value) => value.toWellFormed());
const record = (model, requiredKeys) => fc.record(model, { requiredKeys, noNullPrototype: true });
const few = (item) => fc.array(item, { maxLength: 4 });
const rows = fc.integer({ min: 1, max: 5 });

const Everything = z.object({
  id: z.string(),
  geometry: geometry().nullable(),
  name: property("Geometry", z.string().nullable()),
  title: member("title", z.string().optional()),
  flag: z.boolean().nullable(),
  small: z.int32(),
  whole: z.int(),
  real: z.number(),
  big: z.bigint(),
  huge: z.uint64(),
  seen: z.date().nullable(),
  bytes: z.instanceof(Uint8Array).nullable(),
  lists: z.array(z.array(z.int().nullable()).nullable()),
  people: z.array(z.object({ name: z.string(), born: z.date().optional(), tags: z.array(z.boolean()) })).nullable(),
  counts: z.record(z.string(), z.number().nullable()),
  either: z.union([z.string(), z.number()]),
});
const date = fc.date({ noInvalidDate: true });
const real = fc.double({ noNaN: true, noDefaultInfinity: true });
const model = {
  id: sound,
  geometry: fc.option(plainGeometry.map((plain) => toGeometry(plain))),
  name: fc.option(sound),
  title: sound,
  flag: fc.option(fc.boolean()),
  small: fc.integer(),
  whole: fc.maxSafeInteger(),
  real,
  big: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  huge: fc.bigInt(0n, 2n ** 64n - 1n),
  seen: fc.option(date),
  bytes: fc.option(fc.uint8Array()),
  lists: few(fc.option(few(fc.option(fc.integer())))),
  people: fc.option(few(record({ name: sound, born: date, tags: few(fc.boolean()) }, ["name", "tags"]))),
  counts: few(
    fc.tuple(
      sound.filter((key) => key !== "__proto__"),
      fc.option(real),
    ),
  ).map(Object.fromEntries),
  either: fc.oneof(sound, fc.integer()),
};
const everything = record(
  model,
  Object.keys(model).filter((key) => key !== "title"),
);

/** An empty geometry inside another cannot be told apart by its stride, so geometries are compared as text. */
const shown = (structs) =>
  structs.map((struct) => ({ ...struct, geometry: struct.geometry && toWkt(struct.geometry) }));

describe.each(FORMATS)("$name", ({ through, bytesOf, read }) => {
  test.each([false, true])("generated structs come back equal, where jitless is %s", async (jitless) => {
    z.config({ jitless });
    onTestFinished(() => void z.config({ jitless: false }));
    const Struct = Everything.extend({});
    const holds = fc.asyncProperty(fc.array(everything, { maxLength: 9 }), rows, async (structs, rows) => {
      expect(shown(await through(structs, Struct, { rows, ...quiet }))).toStrictEqual(shown(structs));
    });
    await fc.assert(holds, RUNS);
  });

  test("generated properties come back equal with no struct", async () => {
    const value = json.filter((item) => !/\\ud[89a-f]/i.test(JSON.stringify(item)));
    const properties = record({ a: value, b: value, id: few(fc.option(fc.integer())), bbox: fc.option(sound) });
    const holds = fc.asyncProperty(
      few(fc.tuple(fc.oneof(sound, fc.integer()), properties)),
      rows,
      async (pairs, rows) => {
        const features = pairs.map(([id, properties]) => featureAt(id, properties));
        expect(await through(features, undefined, { rows })).toEqual(features);
      },
    );
    await fc.assert(holds, { ...RUNS, numRuns: 200 });
  });

  test.each([
    [[Point], ["POINT(1 2)", "POINT ZM(1 2 3 4)", "POINT M(1 2 4)", "POINT Z(1 2 3)", "POINT EMPTY"]],
    [[Point], ["POINT EMPTY", "POINT M(1 2 4)", "POINT(1 2)", "POINT Z(5 6 7)"]],
    [[LineString], ["LINESTRING M(1 2 3,4 5 6)", "LINESTRING(1 2,4 5)", "LINESTRING EMPTY"]],
    [
      [Point, MultiPoint],
      ["POINT(1 2)", "MULTIPOINT((1 2))", "POINT EMPTY", "MULTIPOINT EMPTY", "POINT Z(1 2 3)"],
    ],
    [
      [LineString, MultiLineString],
      ["MULTILINESTRING((1 2,3 4))", "LINESTRING Z(1 2 3,4 5 6)", "LINESTRING EMPTY"],
    ],
    [
      [Polygon, MultiPolygon],
      [
        "POLYGON((0 0,1 0,1 1,0 0))",
        "MULTIPOLYGON(((0 0,1 0,1 1,0 0)))",
        "POLYGON EMPTY",
        "POLYGON Z((0 0 1,1 0 2,1 1 3,0 0 1))",
      ],
    ],
  ])("each geometry keeps its kind and axes: %#", async (kinds, texts) => {
    const structs = texts.flatMap((wkt) => [{ geometry: fromWkt(wkt) }, { geometry: null }]);
    const Struct = z.object({ geometry: geometry(kinds).nullable() });
    // An empty geometry has the axes of its column.
    const text = (all) => JSON.stringify(shown(all)).replace(/ Z?M? EMPTY/g, " EMPTY");
    for (const rows of [2, undefined]) expect(text(await through(structs, Struct, { rows }))).toEqual(text(structs));
  });

  test("a batch is not changed by those after it", async () => {
    const Struct = z.object({ geometry: geometry(Point), name: z.string(), kind: z.string() });
    const structs = Array.from({ length: 30_000 }, (_, i) => ({
      geometry: new Point(i / 1000, 1),
      name: `town ${i}`,
      kind: `${i % 300}`,
    }));
    const back = await through(structs, Struct, { rows: 9000 });
    expect(back.map(({ geometry, name, kind }) => [geometry.x, name, kind]).join()).toBe(
      structs.map(({ geometry, name, kind }) => [geometry.x, name, kind]).join(),
    );
  });

  test("with no struct, bigints, Dates and bytes keep their types, and an absent property is null", async () => {
    const properties = {
      big: 2n ** 60n,
      vast: 10n ** 30n,
      at: new Date(5),
      bytes: Uint8Array.of(255),
      in: { at: [new Date(6)] },
    };
    const back = await through([{ ...featureAt(1, properties), links: null }, featureAt(2)]);
    expect(back).toStrictEqual([
      { ...featureAt(1, properties), links: null },
      featureAt(2, { big: null, vast: null, at: null, bytes: null, in: null }),
    ]);
  });

  test("names that could be taken for each other stay apart", async () => {
    const keys = ["id", "geometry", "properties.id", "members.title", "title", "__proto__", 'a"]; throw 1; //', "BBOX"];
    const feature = {
      ...featureAt("f", Object.fromEntries(keys.map((key, i) => [key, i]))),
      title: "t",
      bbox: [1.5, 2, 1.5, 2],
    };
    expect(await through([feature])).toEqual([feature]);
    const Struct = z.object({ odd: property(keys[6], z.int()), own: property("constructor", z.int().optional()) });
    expect(await through([{ odd: 1 }, { odd: 2, own: 3 }], Struct)).toEqual([{ odd: 1 }, { odd: 2, own: 3 }]);
  });

  test("other properties and members are found beside a struct's", async () => {
    const Struct = z.object({ n: z.int(), rest: otherProperties(), members: otherMembers() });
    const structs = [{ n: 1, rest: { a: "x" }, members: { id: 7, links: [1] } }];
    expect(await through(structs, Struct)).toEqual(structs);
  });

  test.each([
    ["a fraction among integers", { n: 1.5 }, ["properties", "n"]],
    ["an item of another type", { n: 2, list: ["a", 1] }, ["properties", "list", 1]],
    ["a new key", { n: 2, late: 1 }, ["properties", "late"]],
  ])("after the look-ahead, %s is refused and leaves no trace", async (_, properties, path) => {
    const good = [1, 3].map((n) => featureAt(n, { n, list: ["x"] }));
    const errors = [];
    const features = [good[0], featureAt(2, properties), good[1]];
    expect(await through(features, undefined, { lookAhead: 1, onError: (error) => errors.push(error) })).toEqual(good);
    expect(errors).toMatchObject([{ index: 1, path, message: expect.stringContaining("lookAhead") }]);
  });

  test("a key or a value that starts with a byte-order mark comes back", async () => {
    const marked = (text) => ({ "\ufeffa": `\ufeff${text}`, a: text });
    const rows = ["", "a text of more than twelve bytes"].map((text, n) =>
      featureAt(n, { ...marked(text), inside: marked(text), json: n ? [marked(text), 2n ** 60n] : "\ufeff" }),
    );
    expect(await through(rows)).toEqual(rows);
  });

  test("what a column cannot keep is an error or a warning", async () => {
    await expect(bytesOf([{ n: 2n ** 63n }], z.object({ n: z.bigint() }))).rejects.toThrow(/cannot keep.*z\.uint64/);
    await expect(bytesOf([{ s: "\ud800" }], z.object({ s: z.string() }))).rejects.toMatchObject({
      path: ["properties", "s"],
    });
    const warnings = [];
    const mixed = [featureAt(1, { at: new Date(0) }), featureAt(2, { at: 5 })];
    await bytesOf(mixed, undefined, { onWarning: ({ code }) => warnings.push(code) });
    expect(warnings).toEqual(["widened"]);
  });

  test("bytes that a struct declares come back from inside a column of JSON", async () => {
    const Bytes = z.instanceof(Uint8Array);
    const Struct = z.object({
      pair: z.tuple([z.date(), Bytes]),
      file: z.union([z.object({ parts: z.array(Bytes) }), z.object({ sizes: z.array(z.int()) })]),
      loose: z.looseObject({ hash: Bytes.nullable() }),
    });
    const [some, none] = [Uint8Array.of(1, 255), Uint8Array.of()];
    const structs = [
      { pair: [new Date(5), some], file: { parts: [some, none] }, loose: { hash: some, other: [1, 2] } },
      { pair: [new Date(6), none], file: { sizes: [1, 2] }, loose: { hash: null } },
    ];
    expect(await through(structs, Struct)).toEqual(structs);
  });

  test.each([
    ["EPSG:25832", "urn:ogc:def:crs:EPSG::25832"],
    ["ESRI:102003", "urn:ogc:def:crs:ESRI::102003"],
    ["the site's grid", "the site's grid"],
    ["unknown", "unknown"],
    ["urn:ogc:def:crs:OGC:1.3:CRS84", undefined],
    ["EPSG:4979", undefined],
  ])("the system %s comes back, though it follows the features", async (name, expected) => {
    const crs = { type: "name", properties: { name } };
    const input = readFeatures([JSON.stringify({ type: "FeatureCollection", features: [featureAt(1)], crs })], quiet);
    const reader = read(await bytesOf(input, undefined, quiet), quiet);
    await reader.toArray();
    expect(reader.members.crs?.properties.name).toBe(expected);
  });
});

test.each(FORMATS)("text of every length comes back from $name, whatever it ends in", async ({ through }) => {
  const Named = z.object({ name: z.string() });
  const structs = ["", "z", "é", "€", "😀"].flatMap((last) =>
    Array.from({ length: 300 }, (_, length) => ({ name: "abcdefg".repeat(50).slice(0, length) + last })),
  );
  expect(await through(structs, Named, { rows: 700 })).toEqual(structs);
  await expect(through([{ name: `${"a".repeat(20)}\ud800` }], Named)).rejects.toThrow("surrogate");
});

test.each(FORMATS)("an enum of several kinds keeps a value that first comes late, in $name", async ({ through }) => {
  const Mixed = z.object({ literal: z.literal(["1", 1, true]), enum: z.enum({ A: "a", B: 2 }).nullable() });
  const structs = [
    { literal: "1", enum: "a" },
    { literal: 1, enum: 2 },
    { literal: true, enum: null },
  ];
  expect(await through(structs, Mixed, { lookAhead: 1 })).toEqual(structs);
});
