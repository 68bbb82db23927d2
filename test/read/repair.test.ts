// What repair mode takes, and when a message may name it.
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { readCsv } from "../../src/formats/csv/index.js";
import { decodeFeatures, geometry } from "../../src/index.js";
import { inputOf } from "../fuzz/geojson.js";
import { collection, errorOf, feature, outcome, POINT, read, shape } from "../support/read.js";

const REPAIR = { mode: "repair" };
const USUAL = JSON.parse(feature());
const at = (coordinates, type = "Point") => feature("{}", shape(type, coordinates));
const group = (member) => feature("{}", `{"type":"GeometryCollection","geometries":[${member}]}`);

const REPAIRS = [
  ["a Feature with no type", `{"geometry":${POINT},"properties":{"a":1}}`, { properties: { a: 1 } }],
  ["one with no geometry either", '{"Properties":{}}', { geometry: null }],
  ["a Point of NaN", at("[NaN,NaN]"), { geometry: null }],
  ["a Point of nulls, with a Z", at("[null,null,0]"), { geometry: null }],
  ["a Point of quoted NaN", at('["NaN","nan"]'), { geometry: null }],
  [
    "the bbox of such a Point",
    feature("{}", shape("Point", "[nan,nan]"), '"bbox":[nan,nan,nan,nan],'),
    { geometry: null },
  ],
  ["a Point of NaN in a collection", group(shape("Point", "[NaN,NaN]")), JSON.parse(group(shape("Point", "[]")))],
  ["line breaks and a tab", feature('{"a":"x\r\n\ty","b":"\n"}'), { properties: { a: "x\r\n\ty", b: "\n" } }],
  ["a line break in a key", feature('{"a\nb":1}', POINT, '"c\td":2,'), { properties: { "a\nb": 1 }, "c\td": 2 }],
  ["inf and nan", feature('{"a":[inf,-Inf,+INF,nan,-nan,NAN,infinity]}'), { properties: { a: Array(7).fill(null) } }],
  ["a null Z before an M", at("[1.5,2,null,7]"), {}],
  ["a NaN Z in a line", at("[[0,0,NaN,1],[1,1,2,3]]", "LineString"), JSON.parse(at("[[0,0],[1,1,2,3]]", "LineString"))],
  ["an open ring", at("[[[0,0],[1,0],[1,1]]]", "Polygon"), JSON.parse(at("[[[0,0],[1,0],[1,1],[0,0]]]", "Polygon"))],
  ["a quoted number", at('["1.5",2]'), {}],
  ["a comment", feature("{/**/}"), {}],
  ["a trailing comma", at("[1.5,2,]"), {}],
];

describe.each(REPAIRS)("%s", (_, text, expected) => {
  test("is repaired with a warning", () => {
    const { values, warnings, error } = read(collection(feature(), text, feature()), undefined, REPAIR);
    expect([error, values]).toEqual([undefined, [USUAL, { ...USUAL, ...expected }, USUAL]]);
    expect(new Set(warnings.map(({ code, index }) => `${code} ${index}`))).toEqual(new Set(["repaired 1"]));
  });

  test("is otherwise refused, by a message that names the mode", () => {
    for (const Struct of [undefined, z.object({ geometry: geometry().nullable() })])
      expect(errorOf(collection(text), Struct).fix).toMatchObject({ option: "mode", value: "repair" });
  });

  test("names no mode where the feature has another fault, or would not fit the struct", () => {
    for (const fault of [',"id":true}', ",x}"])
      expect(errorOf(collection(text.slice(0, -1) + fault)).message).not.toContain("repair");
    expect(errorOf(collection(text), z.object({ geometry: geometry(), name: z.string() })).message).not.toContain(
      "repair",
    );
  });
});

test.each([
  at("[NaN,1]"),
  at("[[0,0],[inf,inf]]", "LineString"),
  at("[[NaN,NaN]]", "MultiPoint"),
  at('[["0",0]]', "LineString"),
  feature('{"a":"no closing quote,\n"b":1}'),
  feature('{"a":"\x01"}'),
  '{"name":"a row"}',
  '{"attributes":{},"geometry":{"x":1,"y":2}}',
])("%j is past repair, and no message says otherwise", (text) => {
  expect(errorOf(collection(text)).message).not.toContain("repair");
  expect(errorOf(collection(text), undefined, REPAIR).message).not.toContain("repair");
});

test("a string's line breaks are one warning, and the M that is dropped is named", () => {
  const { warnings } = read(feature('{"a":"1\n2\n3"}', shape("Point", "[1,2,null,7]"), '"b\n":1,'), undefined, REPAIR);
  expect(warnings.map(({ fix }) => fix.text)).toEqual([
    "it is kept as text",
    "it is kept as text",
    "it is dropped, and so is the M after it",
  ]);
});

test("a line that ends inside a string costs no other line", () => {
  const lines = [feature(), feature('{"a":"cut').split(',"geometry"')[0], feature(), ""].join("\n");
  const { values, skipped } = read(lines, undefined, { ...REPAIR, skip: true });
  expect([values.length, skipped.map(({ line }) => line)]).toEqual([2, [2]]);
});

test("a comment before a collection's features names the mode", () => {
  expect(errorOf(collection(feature()).replace("{", "{/**/")).fix.option).toBe("mode");
});

test("parsed values are repaired too, and a reader with no mode names none", async () => {
  const lost = { ...USUAL, geometry: { type: "Point", coordinates: [Number.NaN, Number.NaN] } };
  expect(await decodeFeatures([lost], REPAIR).toArray()).toEqual([{ ...USUAL, geometry: null }]);
  const cell = shape("Point", "[1,2,null]").replaceAll('"', '""');
  await expect(readCsv([`geometry\n"${cell}"\n`]).toArray()).rejects.toThrow(/found null$/);
});

const SLIPS = [
  [/(?<=[[,:])-?\d[\d.]*/, "NaN"],
  [/(?<=\[)-?\d[\d.]*/, '"$&"'],
  [/(?<=\d)\]/, ",null,1]"],
  [/"properties"/, "/**/$&"],
  [/"properties":\{"/, "$&\n"],
  [/"type":"Feature",/, ""],
];

test("whichever mutated feature is told to try repair mode is read by it", () => {
  let hints = 0;
  for (let seed = 0; seed < 800; seed++) {
    const { bytes: mutated, Struct, options } = inputOf(seed);
    const [where, what] = SLIPS[seed % SLIPS.length];
    const bytes = Buffer.from(mutated.toString("latin1").replace(where, what), "latin1");
    const { error } = outcome(bytes, Struct, { ...options, skip: false });
    if (error?.fix?.option !== "mode" || error.index === undefined) continue;
    hints++;
    const after = outcome(bytes, Struct, { ...options, ...REPAIR, skip: false }).error;
    // The feature was repaired. That it mixes reference systems is a fault of the input, in every mode.
    if (after?.path?.at(-1) === "crs") continue;
    expect(after?.index, `seed ${seed}: ${error.message}, then ${after?.message}`).not.toBe(error.index);
  }
  expect(hints).toBeGreaterThan(50);
});
