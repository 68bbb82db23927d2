// What a newcomer's mistakes in a struct or a geometry are answered with.
import {
  featureOf,
  GeometryCollection,
  geometry,
  getGeometry,
  getProperty,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
  parseFeatures,
  property,
  stringifyFeatures,
} from "geojson-serde";
import * as geojson from "geojson-serde/schemas";
import { expect, test } from "vitest";
import * as z from "zod";
import * as z3 from "zod/v3";
import { errorOf, feature, POINT, SQUARE, shape, valuesOf } from "../support/read.js";

test.each([
  [z.coerce.number(), '"abc"', 'expected number, found the string "abc"'],
  [z.coerce.number(), undefined, "expected number, found nothing (use .optional() or .default())"],
  [z.array(z.coerce.date()), '["soon"]', 'expected date, found the string "soon"'],
  [
    z.date().min(new Date(1e12)),
    '"1970-01-01"',
    "expected 2001-09-09T01:46:40.000Z or later, found 1970-01-01T00:00:00.000Z",
  ],
  [z.preprocess((value) => value, z.date()), '"2020-01-01"', "use z.coerce.date()"],
  [z.boolean(), '"true"', "use z.stringbool()"],
  [z.bigint(), '"12"', "use z.coerce.bigint()"],
  [z.bigint(), "1e20", "an exponent makes it a double"],
  [z.set(z.int()), "[1]", "JSON has no set"],
  [z.record(z.string().min(3), z.int()), '{"j":1}', "the key: expected string to have >=3 characters"],
])("a value that does not fit is told as the file has it: case %#", (a, text, reason) => {
  expect(errorOf(feature(text ? `{"a":${text}}` : "{}"), z.object({ a })).reason).toContain(reason);
});

test.each([
  [z.object({ properties: z.object({ a: z.int() }) }), "a struct is flat"],
  [geojson.Feature, "a struct is flat"],
  [geojson.FeatureCollection, "a struct is flat"],
  [z.object({ geom: z.string() }), "name the field geometry"],
])("a struct that mistakes the layout is told how it works: case %#", (Struct, reason) => {
  expect(errorOf(feature('{"a":1}'), Struct).reason).toContain(reason);
});

test.each([
  ["wrap it in z.object()", () => ({ a: z.int() })],
  ["Zod 3", () => z3.object({ a: z3.number() })],
  ['the field "geometry": expected a Zod schema, found a function', () => z.object({ geometry: Point })],
  ['the field "a": expected a Zod schema, found a function (call it', () => z.object({ a: z.number })],
  ["the z.object() of one feature", () => z.array(z.object({}))],
  ["without featureOf()", () => featureOf(z.object({}))],
  ["several kinds go in one array", () => z.object({ geometry: geometry(Point, Polygon) })],
  ['no option "promot"', () => z.object({ geometry: geometry(MultiPoint, { promot: true }) })],
  ['"y" inside "x" has a marker', () => z.object({ x: z.array(z.object({ y: property("a", z.int()) })).optional() })],
  ["async refinement", () => z.object({ a: z.int().refine(async () => true) })],
  ["async refinement", () => z.object({ a: z.int() }).superRefine(async () => {})],
  ["async refinement", () => z.object({ a: z.codec(z.int(), z.int(), { decode: async (n) => n, encode: (n) => n }) })],
])("a mistake in a struct is a TypeError, reading or writing: %s", (message, make) => {
  for (const use of [() => parseFeatures(feature('{"a":1}'), make()), () => stringifyFeatures([{ a: 1 }], make())]) {
    expect(use).toThrow(TypeError);
    expect(use).toThrow(message);
  }
});

test("an async transform is refused before any feature is read", () => {
  expect(() => parseFeatures("[]", z.object({ a: z.int().transform(async (n) => n) }))).toThrow("async refinement");
});

test("a Feature inside a property keeps its markers", () => {
  const Struct = z.object({ inner: featureOf(z.object({ y: property("a", z.int()) })) });
  expect(valuesOf(feature(`{"inner":${feature('{"a":1}')}}`), Struct)).toEqual([{ inner: { y: 1 } }]);
});

const at = new Point(0, 0);
const plain = JSON.parse(shape("Polygon", SQUARE));

test.each([
  ["toGeometry", () => new Polygon(plain)],
  ["toGeometry", () => new LineString(plain)],
  ["toGeometry", () => new MultiPolygon([plain])],
  ["toGeometry", () => new MultiLineString(plain)],
  ["several arguments", () => new LineString([0, 0], [1, 1])],
  ["several arguments", () => new MultiPoint(at, at)],
  ["one array", () => new MultiPoint(at)],
  ["one array", () => new GeometryCollection(at)],
  ["one array", () => new MultiLineString(new LineString([at, at]))],
  ["nested too deep", () => new Polygon(plain.coordinates)],
  ['holds the string "1"', () => new Point("1", "2")],
])("a constructor refuses what is not its list, and does not come out empty: case %#, %s", (message, make) => {
  expect(make).toThrow(message);
});

test("the accessors say what they were given", () => {
  expect(() => getProperty(JSON.parse(feature()), "a")).toThrow("expected a Zod schema after the key, found nothing");
  expect(() => getGeometry(JSON.parse(POINT))).toThrow("expected a geometry, found nothing");
});

test("a schema that is made anew at each level reads, and says why it cannot be written", () => {
  const tree = () => z.object({ kids: z.array(z.lazy(tree)) });
  const values = valuesOf(feature('{"kids":[{"kids":[]}]}'), tree());
  expect(values).toEqual([{ kids: [{ kids: [] }] }]);
  expect(() => stringifyFeatures(values, tree())).toThrow("have z.lazy() return one constant");
});
