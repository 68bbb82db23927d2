// A struct whose fields say only their types is made without Zod. It must be what Zod would have made.
import { geometry, MultiPolygon, member, Point, Polygon, parseFeatures, property, Rect } from "geojson-serde";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { isBare } from "../../src/mapping/bare.js";
import { planOf } from "../../src/mapping/plan.js";
import { FeatureChecker } from "../../src/read/document/feature.js";
import { collection, feature, outcome, POINT, SQUARE, shape, summary } from "../support/read.js";

const WRAPPERS = [(s) => s, z.optional, z.nullable, z.nullish, z.exactOptional, (s) => z.nullable(z.optional(s))];
const BARE = {
  string: z.string(),
  number: z.number(),
  int: z.int(),
  "number().int()": z.number().int(),
  boolean: z.boolean(),
  enum: z.enum(["a", "é"]),
  literal: z.literal(""),
  "a string of Zod Mini": mini.string(),
};
const NOT_BARE = {
  min: z.string().min(2),
  email: z.email(),
  trim: z.string().trim(),
  positive: z.int().positive(),
  int32: z.int32(),
  float32: z.float32(),
  coerced: z.coerce.string(),
  refined: z.boolean().refine(Boolean),
  "a refined optional": z.string().optional().refine(Boolean),
  default: z.string().default("d"),
  catch: z.number().catch(7),
  "a literal number": z.literal(1),
};
const VALUES = [
  undefined,
  "null",
  "true",
  "false",
  '""',
  '"a"',
  '" é"',
  '"é"',
  "1",
  "-0",
  "1.5",
  '"a@b.co"',
  "1e40",
  "1e999",
  "[]",
  "{}",
];
VALUES.push("9007199254740991", "9007199254740992", "9007199254740993", "4503599627370497.2", "3e9");

/** Each text follows one that fits, since after a fault the reader takes the longer way. Keys are compared in order. */
function expectAsInGeneral(texts, Struct, options) {
  const fitting = texts.find((one) => outcome(one, Struct, { kernel: false, ...options }).values.length > 0);
  const text = collection(...texts.flatMap((one) => [fitting ?? one, one]));
  const [quick, general] = [true, false].map((kernel) =>
    summary(outcome(text, Struct, { skip: true, kernel, ...options })),
  );
  expect(quick).toStrictEqual(general);
  expect(quick.values.map(Object.keys)).toEqual(general.values.map(Object.keys));
  return quick;
}

test.each(Object.entries({ ...BARE, ...NOT_BARE }))(
  "a field of %s, as a property, a member and the id",
  (name, type) => {
    for (const wrap of WRAPPERS) {
      const field = wrap(type);
      const [Property, Member, Id] = [{ v: property("k", field) }, { v: member("k", field) }, { id: field }].map(
        (first) => z.object({ ...first, last: z.int() }),
      );
      expect(isBare(planOf(Property))).toBe(name in BARE);
      const entries = (key) => VALUES.map((value) => (value ? `"${key}":${value},` : ""));
      const inRoot = (entry) => feature('{"last":1}', POINT, entry);
      const { values } = expectAsInGeneral(
        entries("k").map((entry) => feature(`{${entry}"last":1}`)),
        Property,
      );
      expect(values.length).toBeGreaterThan(0);
      expectAsInGeneral(entries("k").map(inRoot), Member);
      expectAsInGeneral(entries("id").map(inRoot), Id);
    }
  },
);

test.each([
  ["any kind", geometry(), true],
  ["one kind", geometry(Point), true],
  ["two kinds", geometry([Polygon, MultiPolygon]), true],
  ["a Rect", geometry(Rect), false],
  ["a promoted kind", geometry(MultiPolygon, { promote: true }), false],
  ["a refinement", geometry().refine((value) => !value.isEmpty()), false],
])("a geometry field of %s", (_, type, isExpected) => {
  const shapes = [
    "null",
    "7",
    "{}",
    POINT,
    shape("Point", "[]"),
    shape("Polygon", SQUARE),
    shape("Polygon", "[[[0,0]]]"),
  ];
  const texts = [...shapes.map((one) => feature("{}", one)), '{"type":"Feature","properties":{}}'];
  for (const wrap of WRAPPERS)
    for (const mode of ["tolerant", "strict"]) {
      const Struct = z.object({ geometry: wrap(type) });
      expect(isBare(planOf(Struct))).toBe(isExpected);
      expect(expectAsInGeneral(texts, Struct, { mode }).values.length).toBeGreaterThan(0);
    }
});

test("what is asked of the struct as a whole is asked of every feature", () => {
  const text = collection(...[1, 2, 3, 4].map((n) => feature(`{"side":"a","n":${n},"more":0}`)));
  const Struct = z.object({ side: z.literal("a"), n: z.int() });
  const isEven = ({ n }) => n % 2 === 0;
  const unionOf = (option) => z.discriminatedUnion("side", [option, z.object({ side: z.literal("b") })]);
  const read = (schema) => parseFeatures(text, schema, { onError() {} });
  for (const schema of [Struct.refine(isEven), unionOf(Struct.refine(isEven)), unionOf(Struct).refine(isEven)])
    expect(read(schema).map(({ n }) => n)).toEqual([2, 4]);
  expect(read(Struct.strict())).toEqual([]);
  expect(read(Struct.loose()).map(({ more }) => more)).toEqual([0, 0, 0, 0]);
  expect(read(Struct.readonly()).map(Object.isFrozen)).toEqual([true, true, true, true]);
});

test("a plain Feature is mended or refused as ever, wherever it stands in a run", () => {
  const members = ['"id":1,', '"id":"é",', '"id":null,', '"id":[],', '"ID":1,', '"type":"Point",', '"title":"t",'];
  members.push('"bbox":[0,0,1,1],', '"bbox":null,', '"bbox":[0,0,1],', '"geometry":7,', '"properties":7,');
  const shapes = [
    ...["null", "{}", shape("Point", "[]"), shape("point", "[1,2]"), shape("Polygon", "[[[0,0],[4,0],[4,4],[0,4]]]")],
    `{"type":"Point","coordinates":[1,2],"bbox":null}`,
    `{"type":"Point","coordinates":[1,2],"BBOX":[1,2,1,2]}`,
    `{"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[1,2],"BBOX":[1,2,1,2]}]}`,
  ];
  const texts = [
    ...members.map((entry) => feature("{}", POINT, entry)),
    ...shapes.map((one) => feature("{}", one)),
    ...["null", "[]", "7"].map((properties) => feature(properties)),
    '{"type":"Feature","geometry":null}',
    '{"type":"Feature","properties":{}}',
  ];
  for (const mode of ["tolerant", "repair"])
    expect(expectAsInGeneral(texts, undefined, { mode }).skipped.length).toBeGreaterThan(0);
});

test.each([
  ["a bare struct", z.object({ n: z.int(), geometry: geometry(Point) })],
  ["one with no geometry", z.object({ n: z.int() })],
  ["no struct", undefined],
])("with %s, only the first feature takes the longer way", (_, Struct) => {
  const longer = [vi.spyOn(FeatureChecker.prototype, "passes"), vi.spyOn(FeatureChecker.prototype, "check")];
  const text = collection(...Array(50).fill(feature('{"n":1}')));
  // A small document with no option does not go through the parser at all.
  expect(parseFeatures(text, Struct)).toEqual(parseFeatures(text, Struct, { mode: "tolerant" }));
  expect(longer.flatMap(({ mock }) => mock.calls)).toHaveLength(1);
  vi.restoreAllMocks();
});
