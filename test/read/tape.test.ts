// What stays on the tape. `read` holds each case to the general path too.
import { afterEach, describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { geometry, otherProperties } from "../../src/index.js";
import { FeatureChecker } from "../../src/read/document/feature.js";
import { collection, errorOf, feature, outcome, POINT, read, SQUARE, shape, valuesOf } from "../support/read.js";

afterEach(() => vi.restoreAllMocks());

/** How many features were built whole, and not from slots. */
function builtWhole(text, Struct, options) {
  const check = vi.spyOn(FeatureChecker.prototype, "check");
  check.mockClear();
  expect(outcome(text, Struct, options).error).toBeUndefined();
  return check.mock.calls.length;
}

const strict = { mode: "strict" };
const Nothing = z.object({});
const CLOCKWISE = "[[[0,0],[0,4],[4,4],[4,0],[0,0]]]";

describe("strict mode", () => {
  test("takes every kind of geometry from slots", () => {
    const shapes = [
      POINT,
      "null",
      shape("MultiPoint", "[[1,2,3]]"),
      shape("LineString", "[]"),
      shape("MultiLineString", "[[[1,2],[3,4]]]"),
      shape("MultiPolygon", `[${SQUARE},${CLOCKWISE}]`),
      `{"type":"GeometryCollection","bbox":[0,0,2,2],"geometries":[${POINT}]}`,
    ];
    const text = collection(...shapes.map((one) => feature("null", one, '"id":"é",')));
    expect(builtWhole(text, z.object({ geometry: geometry().nullable() }), strict)).toBe(0);
  });

  test.each([
    ["id", feature("{}", POINT, '"id":null,')],
    ["bbox", feature("{}", POINT, '"bbox":[0,0,0,1,1,1],')],
    ["bbox", feature("{}", POINT, '"bbox":[0,2,1,1],')],
    ["coordinates", feature("{}", POINT, '"coordinates":[],')],
    ["properties", feature("[]")],
    ["geometry", '{"type":"Feature","properties":{}}'],
    ["geometry.properties", feature("{}", '{"type":"Point","coordinates":[1,2],"properties":{}}')],
    ["geometry.bbox", feature("{}", '{"type":"Point","coordinates":[1,2,3],"bbox":[0,0,1,1]}')],
    ["geometry.coordinates.0", feature("{}", shape("Polygon", "[[]]"))],
    ["geometry.coordinates.0", feature("{}", shape("Polygon", "[[[0,0,0],[4,0,0],[4,4,0],[0,0,1]]]"))],
  ])("checks %s, which no field asks for", (path, text) => {
    expect(errorOf(collection(text), Nothing, strict).path.join(".")).toBe(path);
  });

  test("holds a collection's bbox to positions that no field asks for", () => {
    const text = `{"type":"FeatureCollection","features":[${feature()}],"bbox":[0,0,0,1,1,1]}`;
    expect(errorOf(text, Nothing, strict).expected).toBe("4 numbers for positions of 2 dimensions");
  });

  test("warns of winding and range in a geometry that no field asks for", () => {
    const shapes = [shape("Polygon", SQUARE), shape("Polygon", CLOCKWISE), shape("Point", "[181,0]")];
    const { warnings } = read(collection(...shapes.map((one) => feature("{}", one))), Nothing, strict);
    expect(warnings).toMatchObject([
      { code: "winding", index: 1 },
      { code: "range", index: 2 },
    ]);
  });
});

describe("a union", () => {
  const Tree = z.object({ kind: z.literal("tree"), geometry: geometry(), height: z.number() });
  const Note = z.object({ kind: z.literal("note"), text: z.string() });
  const Either = z.discriminatedUnion("kind", [Tree, Note]);

  test("is read from slots, wherever its discriminator stands", () => {
    const text = collection(feature('{"height":3,"text":1,"kind":"tree"}'), feature('{"kind":"note","text":"a"}'));
    expect(valuesOf(text, Either)).toMatchObject([{ height: 3, geometry: { x: 1.5 } }, { text: "a" }]);
    expect(builtWhole(text, Either)).toBe(0);
  });

  test("has a geometry checked that only another of its structs asks for", () => {
    const text = feature('{"kind":"note","text":"a"}', shape("Point", "[1]"));
    expect(errorOf(text, Either).path).toEqual(["geometry", "coordinates"]);
  });

  test("keeps one struct's field among another's others, in the file's order", () => {
    const Open = z.discriminatedUnion("kind", [Tree, Note.extend({ rest: otherProperties() })]);
    const [{ rest }] = valuesOf(feature('{"kind":"note","a":1,"height":2,"b":3,"text":""}'), Open);
    expect(Object.keys(rest)).toEqual(["a", "height", "b"]);
  });
});

test("a feature that does not fit is skipped from its slots", () => {
  const text = collection(feature('{"rank":"n/a"}'), feature("{}"));
  expect(builtWhole(text, z.object({ rank: z.int() }), { skip: true })).toBe(0);
});

describe("a crs on every feature", () => {
  const crs = (code) => (code ? `"crs":{"type":"name","properties":{"name":"EPSG:${code}"}},` : "");
  const codes = [3857, 3857, 4326, 3857, undefined, 25832];
  const Located = z.object({ geometry: geometry() });

  describe.each([
    ["crs", (code) => feature("{}", POINT, crs(code))],
    ["geometry.crs", (code) => feature("{}", `{${crs(code)}${POINT.slice(1)}`)],
  ])("at %s", (path, featureIn) => {
    const text = collection(...codes.map(featureIn));

    test("sends only the first to the general path", () => {
      expect(builtWhole(text, Located, { skip: true })).toBe(1);
    });

    test.each([Located, undefined])("is heard whenever it changes", (Struct) => {
      const { warnings, skipped, values } = read(text, Struct, { skip: true });
      expect(warnings.map((warning) => [warning.index, warning.path.join(".")])).toEqual([[0, path]]);
      expect(skipped.map(({ index }) => index)).toEqual([2, 4, 5]);
      expect(values).toHaveLength(3);
    });

    test.each([Located, undefined])("is heard outside the bbox too", (Struct) => {
      expect(errorOf(text, Struct, { bbox: [5e5, 5e5, 6e5, 6e5] }).index).toBe(2);
    });
  });
});
