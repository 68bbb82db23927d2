import {
  epochMillis,
  featureCollectionOf,
  featureOf,
  GeoJsonError,
  geometry,
  getGeometry,
  getProperty,
  MultiPoint,
  member,
  otherMembers,
  otherProperties,
  Point,
  Polygon,
  parseFeatures,
  property,
  stringifyFeatures,
  takeProperty,
} from "geojson-serde";
import * as geojson from "geojson-serde/schemas";
import { expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { errorOf, feature, POINT, SQUARE, shape, valuesOf } from "../support/read.js";

const written = (struct, Struct) => JSON.parse(stringifyFeatures([struct], Struct)).features[0];

/** The text gives the struct and the struct the text, through the reader and writer and through the codec. */
function expectBothWays(text, Struct, struct) {
  expect(valuesOf(text, Struct)).toStrictEqual([struct]);
  expect(written(struct, Struct)).toEqual(JSON.parse(text));
  expect(featureOf(Struct).decode(JSON.parse(text))).toStrictEqual(struct);
  expect(featureOf(Struct).encode(struct)).toEqual(JSON.parse(text));
}

const at = new Point(1.5, 2);
const Located = z.object({ geometry: geometry(Point) });

test.each([
  ["min", (s) => s.min(1)],
  ["optional", (s) => s.optional()],
  ["nullable and default", (s) => s.nullable().default("x")],
  ["refine and describe", (s) => s.refine(Boolean).describe("a name")],
  ["catch and readonly", (s) => s.catch("x").readonly()],
  ["pipe", (s) => s.pipe(z.string())],
  ["or", (s) => s.or(z.number())],
  ["lazy", (s) => z.lazy(() => s)],
])("a marker survives %s", (_, wrap) => {
  expectBothWays(feature('{"NAME":"a"}'), Located.extend({ name: wrap(property("NAME", z.string())) }), {
    geometry: at,
    name: "a",
  });
});

test("a marker leaves the schema that it was given alone", () => {
  const text = z.string();
  expectBothWays(feature('{"A":"1","b":"2"}'), Located.extend({ a: property("A", text), b: text }), {
    geometry: at,
    a: "1",
    b: "2",
  });
});

test("pick, partial and Zod Mini work", () => {
  const Struct = Located.extend({ a: property("A", z.int()), b: z.int() });
  expectBothWays(feature('{"A":1}', "null"), Struct.pick({ a: true }), { a: 1 });
  expectBothWays(feature("{}", "null"), Struct.partial(), {});
  expectBothWays(
    feature('{"A":1}'),
    mini.object({ at: geometry(Point), a: mini.optional(property("A", mini.int())) }),
    { at, a: 1 },
  );
});

test("a codec makes a class of the user's, and an adapter of the user's", () => {
  class Well {
    constructor(place, depth) {
      Object.assign(this, { place, depth });
    }
  }
  const pair = z.tuple([z.number(), z.number()]);
  const adapters = [
    z.codec(geometry(Point), pair, { decode: ({ x, y }) => [x, y], encode: (xy) => new Point(xy) }),
    member(
      "geometry",
      z.codec(geojson.Point, pair, {
        decode: (p) => p.coordinates,
        encode: (coordinates) => ({ type: "Point", coordinates }),
      }),
    ),
  ];
  for (const place of adapters) {
    const Struct = z.codec(z.object({ place, depth: z.number() }), z.instanceof(Well), {
      decode: (s) => new Well(s.place, s.depth),
      encode: (w) => ({ ...w }),
    });
    expectBothWays(feature('{"depth":3}'), Struct, new Well([1.5, 2], 3));
  }
});

test("each struct of a union has its own places", () => {
  const kind = (value) => property("KIND", z.literal(value));
  const Struct = z.discriminatedUnion("kind", [
    z.object({
      kind: kind("well"),
      geometry: geometry(Point),
      size: property("depth", z.number()),
      dug: epochMillis(),
    }),
    z.object({
      kind: kind("field"),
      outline: geometry(Polygon),
      size: property("area", z.number()),
      rest: otherProperties(),
    }),
  ]);
  expectBothWays(feature('{"KIND":"well","depth":3,"dug":5}'), Struct, {
    kind: "well",
    geometry: at,
    size: 3,
    dug: new Date(5),
  });
  const outline = new Polygon(JSON.parse(SQUARE)[0]);
  expectBothWays(feature('{"KIND":"field","area":16,"depth":1}', shape("Polygon", SQUARE)), Struct, {
    kind: "field",
    outline,
    size: 16,
    rest: { depth: 1 },
  });
  expect(errorOf(feature('{"KIND":"barn"}'), Struct).message).toMatch(
    /properties\.KIND: expected "well" or "field", found the string "barn"/,
  );
});

test("checks see the decoded value in both directions", () => {
  const Struct = z
    .object({ geometry: geometry(Point).refine((p) => p.x > 0, "too far west"), t: epochMillis() })
    .refine(({ t }) => t.getTime() > 0, "too early");
  expectBothWays(feature('{"t":5}'), Struct, { geometry: at, t: new Date(5) });
  expect(errorOf(feature('{"t":-5}'), Struct).reason).toBe("too early");
  expect(errorOf(feature('{"t":5}', shape("Point", "[-1,0]")), Struct).message).toMatch(/geometry: too far west/);
  expect(() => written({ geometry: at, t: new Date(-5) }, Struct)).toThrow("too early");
  expect(() => written({ geometry: at.negate(), t: new Date(5) }, Struct)).toThrow("too far west");
});

test("a default or a catch never covers for a bad struct on the way out", () => {
  expect(() => written({ n: "x" }, z.object({ n: z.int().catch(0) }))).toThrow(/properties\.n: expected number/);
  expect(() => written({ n: undefined }, z.object({ n: z.int().default(0) }))).toThrow(GeoJsonError);
});

test("dates, bigints and floats are known at any depth", () => {
  const Node = z.object({
    when: z.union([z.date(), z.literal("never")]),
    cells: z.record(z.string(), z.tuple([z.bigint(), z.float64()])),
    get children() {
      return z.array(Node);
    },
  });
  const tree =
    '{"when":"never","cells":{},"children":[{"when":"2020-01-02T00:00:00.000Z","cells":{"a":[7,2.0]},"children":[]}]}';
  const Struct = z.object({ tree: Node });
  const struct = {
    tree: {
      when: "never",
      cells: {},
      children: [{ when: new Date("2020-01-02"), cells: { a: [7n, 2] }, children: [] }],
    },
  };
  expectBothWays(feature(`{"tree":${tree}}`, "null"), Struct, struct);
  expect(stringifyFeatures([struct], Struct)).toContain(tree);
});

test.each([
  ["2020-02-29", "2020-02-29T00:00:00Z"],
  ["2020-02-29 01:02", "2020-02-29T01:02:00Z"],
  ["0099-12-31T23:59:59.123456-0130", "0100-01-01T01:29:59.123Z"],
  ["2021-02-29", undefined],
  ["2020-01-01T25:00", undefined],
  ["03/04/2020", undefined],
])("the date %s is %s", (text, expected) => {
  const read = () => valuesOf(feature(`{"d":"${text}"}`), z.object({ d: z.date() }))[0].d;
  if (expected) expect(read()).toEqual(new Date(expected));
  else expect(read).toThrow(/expected date.*ISO 8601/);
});

test("fields may have the names that objects inherit", () => {
  const Struct = z.object({ constructor: z.string().optional(), proto: property("__proto__", z.int()) });
  expect(Object.entries(valuesOf(feature('{"__proto__":1}'), Struct)[0])).toEqual([["proto", 1]]);
  expect(errorOf(feature('{"__proto__":1}'), z.looseObject({})).message).toMatch(/otherProperties/);
  expect(Object.keys(valuesOf(feature('{"__proto__":1}'), z.object({ rest: otherProperties() }))[0].rest)).toEqual([
    "__proto__",
  ]);
});

test("a missing id is null for a field that cannot be absent", () => {
  expectBothWays(feature("{}", "null"), z.object({ id: z.string().nullable() }), { id: null });
});

test("a second geometry and a foreign member named ID keep their own places", () => {
  const Struct = Located.extend({ label: geometry(Point), code: member("ID", z.int()) });
  expectBothWays(feature(`{"label":${POINT}}`, POINT, '"ID":4,'), Struct, { geometry: at, label: at, code: 4 });
});

test.each([
  [z.object({ a: z.int(), b: property("a", z.int()) }), /"a" and "b" both live in properties\.a/],
  [z.object({ a: geometry(), b: geometry() }), /both live in geometry/],
  [z.object({ a: otherMembers(), b: otherMembers() }), /both live in otherMembers/],
  [z.string(), /cannot be a struct/],
  [
    z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("a") }),
      z.object({ kind: member("kind", z.literal("b")) }),
    ]),
    /the discriminator "kind" must live in one place/,
  ],
])("a struct with no clear meaning is refused at first use: %#", (Struct, message) => {
  expect(() => parseFeatures(feature(), Struct)).toThrow(message);
});

test("a marker needs a name that a field can have, and a schema", () => {
  expect(() => member("type", z.string())).toThrow(/member\("type"\) cannot be a field/);
  expect(() => property("name", z.string as never)).toThrow(/property\(\) takes a name and a Zod schema/);
});

test("an undeclared property does not overwrite a renamed field", () => {
  const Struct = z.looseObject({ name: property("NAME", z.string()) });
  expect(errorOf(feature('{"NAME":"a","name":"b"}'), Struct).message).toMatch(/properties.name: .*would overwrite/);
});

test("a large feature keeps only its first issues, and a small one after it keeps them all", () => {
  const Struct = z.object({ list: z.array(z.string()) });
  const errorAt = (length: number) => errorOf(feature(JSON.stringify({ list: Array(length).fill(1) })), Struct);
  expect(errorAt(20_000).message).toMatch(/and at least 99 more/);
  expect(errorAt(200).issues).toHaveLength(200);
});

test("a key that two fields give is refused on the way out", () => {
  const Struct = z.object({ id: z.int(), a: z.int(), rest: otherProperties(), more: otherMembers() });
  for (const clash of [{ rest: { a: 2 } }, { more: { id: 2 } }, { more: { geometry: null } }])
    expect(() => written({ id: 1, a: 1, rest: {}, more: {}, ...clash }, Struct)).toThrow(/given twice/);
});

test("the codecs nest, fail as Zod does, and describe the GeoJSON", () => {
  const Struct = Located.extend({ id: z.bigint(), name: property("NAME", z.string()), day: z.date().optional() });
  const Reply = z.object({ data: featureCollectionOf(Struct) });
  const reply = (member) => ({ data: { type: "FeatureCollection", features: [JSON.parse(member)] } });
  expect(Reply.parse(reply(feature('{"NAME":"a"}', POINT, '"id":1,')))).toEqual({
    data: [{ id: 1n, geometry: at, name: "a" }],
  });
  expect(Reply.safeParse(reply(feature("{}", shape("Point", "[1]")))).error.issues[0].path).toEqual([
    "data",
    0,
    "geometry",
    "coordinates",
  ]);

  const { properties, required } = z.toJSONSchema(Reply, { io: "input" }).properties.data.properties.features.items;
  expect(required).toEqual(["type", "geometry", "id", "properties"]);
  expect(properties.properties).toMatchObject({
    properties: { NAME: { type: "string" }, day: { format: "date-time" } },
    required: ["NAME"],
  });
  expect(JSON.stringify(properties.geometry)).toContain('"const":"Point"');
});

test("typed access to a plain Feature", () => {
  const plain = JSON.parse(feature('{"Name":"a","day":"2020-01-02"}'));
  expect([getProperty(plain, "day", z.date()), getProperty(plain, "toString", z.string().optional())]).toEqual([
    new Date("2020-01-02"),
    undefined,
  ]);
  expect(() => getProperty(plain, "name", z.string())).toThrow(
    'properties.name: expected string, found nothing (did you mean "Name"?)',
  );
  expect(() => takeProperty(plain, "Name", z.int())).toThrow('properties.Name: expected number, found the string "a"');
  expect([takeProperty(plain, "Name", z.string()), plain.properties]).toEqual(["a", { day: "2020-01-02" }]);
  expect(getGeometry(plain, MultiPoint, { promote: true }).at(0)).toEqual(at);
  expect(() => getGeometry(plain, Polygon)).toThrow(/geometry: expected Polygon, found Point/);
  expect(() => getGeometry({ geometry: null })).toThrow("geometry: expected a geometry, found null");
});
