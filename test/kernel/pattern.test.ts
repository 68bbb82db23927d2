// After some features, the kernel expects the text between their values to stay as it is.
import { geometry, otherMembers, otherProperties, Point, parseFeatures } from "geojson-serde";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { collection, feature, POINT, read, SQUARE, shape } from "../support/read.js";

const usual = (i) =>
  feature(
    `{"name":"n${i}","a key that is longer than two vectors of bytes":${i},"in":{"x":${i}}}`,
    POINT,
    `"id":${i},`,
  );
const USUAL = Array.from({ length: 20 }, (_, i) => usual(i));
const among = (...odd) => collection(...USUAL, ...odd, ...USUAL);
const changed = (from, to) => usual(7).replace(from, to);

const STRUCTS = {
  "plain Features": undefined,
  "some fields": z.object({ geometry: geometry().nullable(), name: z.unknown().optional() }),
  "every field": z.object({ geometry: geometry().nullable(), rest: otherProperties(), members: otherMembers() }),
};

describe.each(Object.entries(STRUCTS))("%s", (_, Struct) => {
  test.each([
    ["another key of the same length", changed('"name"', '"nome"')],
    ["a key that differs after 32 bytes", changed("of bytes", "of bites")],
    ["a key more", changed('"name"', '"more":1,"name"')],
    ["a key fewer", changed('"name":"n7",', "")],
    ["a repeated key", changed('"in":', '"name":"again","in":')],
    ["a space", changed('"name":', '"name": ')],
    ["an object for a string", changed('"n7"', '{"name":[1,{"b":null}]}')],
    ["a string for an object", changed('{"x":7}', '"x"')],
    ["an escape", changed('"n7"', '"\\u00e9\\"}"')],
    ["a null geometry", changed(POINT, "null")],
    ["another geometry", changed(POINT, shape("Polygon", SQUARE))],
    ["null properties", feature("null", POINT, '"id":7,')],
  ])("a feature with %s is read as it is alone", (_, odd) => {
    const { values, error } = read(among(odd), Struct);
    expect(error).toBeUndefined();
    expect(values).toEqual([...USUAL, odd, ...USUAL].map((text) => parseFeatures(text, Struct)[0]));
  });

  test.each([
    ["a bad number", changed('"x":7', '"x":07'), "syntax"],
    ["a number that goes on", changed('"x":7', '"x":7x'), "syntax"],
    ["a bad escape", changed('"n7"', '"\\q"'), "syntax"],
    ["no value", changed('"n7"', ""), "syntax"],
    ["another type", changed('"Feature"', '"Fiature"'), "invalid"],
  ])("a feature with %s is refused at its own line", (_, odd, code) => {
    const { values, error } = read(among(odd), Struct);
    expect([values.length, error.code, error.line]).toEqual([20, code, 22]);
  });

  test.each([
    ...["0", "-0", "-7", "0.5", "7.25", "7e2", "7.5E-1", "7 ", "null", "true", "null ", '"7"', "[7]"],
    ...[8, 9, 15, 16, 17].flatMap((digits) => ["1".repeat(digits), `1.${"2".repeat(digits - 2)}`]),
  ])("%j in place of a whole number is read as it is alone", (value) => {
    const odd = changed('"x":7', `"x":${value}`).replace('bytes":7', `bytes":${value}`);
    expect(read(among(odd), Struct).values[20]).toEqual(read(odd, Struct).values[0]);
  });

  test.each(["00", "00.5", "7.", "7.e1", "7.5.5", "7..5", ".5", "-", "7-", "7 7", "nul", "nulll", "null7"])(
    "%j in place of a whole number is refused",
    (value) => {
      const { values, error } = read(among(changed('"x":7', `"x":${value}`)), Struct);
      expect([values.length, error.code]).toEqual([20, "syntax"]);
    },
  );

  test("a value that is deeper than those before it counts toward limits.depth", () => {
    const deep = (levels) => among(changed('"x":7', `"x":${"[".repeat(levels)}${"]".repeat(levels)}`));
    const limits = { depth: 6 };
    expect(read(deep(3), Struct, { limits }).values).toHaveLength(41);
    expect(read(deep(4), Struct, { limits }).error.code).toBe("limit");
  });
});

test("properties that come where there were none fill their fields, for that feature only", () => {
  const none = Array(20).fill(feature("null"));
  const Named = z.object({ geometry: geometry(Point), name: z.string().optional() });
  const { values } = read(collection(...none, feature('{"name":"a"}'), ...none), Named);
  expect(values.flatMap(({ name }, i) => (name ? [[i, name]] : []))).toEqual([[20, "a"]]);
});

test("a crs that comes in a geometry where there was none is heard", () => {
  const crs = '{"type":"Point","crs":{"type":"name","properties":{"name":"EPSG:3857"}},"coordinates":[1,2]}';
  const text = collection(...Array(20).fill(feature("{}", "null")), feature("{}", crs));
  const { warnings } = read(text, z.object({ geometry: geometry().nullable() }));
  expect(warnings.map(({ code, index }) => [code, index])).toEqual([["crs", 20]]);
});

test("features with more members than a pattern holds, and layouts that take turns, are read", () => {
  const wide = (n) => feature(JSON.stringify(Object.fromEntries(Array.from({ length: 700 }, (_, i) => [`k${i}`, n]))));
  const turns = Array.from({ length: 3000 }, (_, i) => feature(`{"k${(i < 2000 ? i >> 6 : i) % 3}":${i}}`));
  const text = collection(...Array.from({ length: 40 }, (_, n) => wide(n)), ...turns);
  expect(parseFeatures(text)).toEqual(JSON.parse(text).features);
});
