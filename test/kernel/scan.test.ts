import fc from "fast-check";
import {
  geometry,
  otherMembers,
  otherProperties,
  Point,
  parseFeatures,
  readFeatures,
  stringifyFeatures,
} from "geojson-serde";
import * as geojson from "geojson-serde/schemas";
import { afterEach, expect, test, vi } from "vitest";
import * as z from "zod";
import { Scanner } from "../../src/kernel/scanner.js";
import { FeatureChecker } from "../../src/read/document/feature.js";
import { Runs } from "../../src/read/tape/runs.js";
import * as arbitrary from "../support/arbitraries.js";
import { parseWithoutKernel, stringifyWithoutKernel, withoutCodeGeneration } from "../support/paths.js";
import { collection, feature, outcome, shape, valuesOf } from "../support/read.js";

afterEach(() => vi.restoreAllMocks());

const whole = (field) =>
  z.object({ geometry: field.nullable(), name: z.string(), rest: otherProperties(), members: otherMembers() });

test.each([
  ["the model", whole(geometry())],
  ["plain GeoJSON", whole(geojson.Geometry)],
  ["one property", z.object({ name: z.string() })],
])("the kernel takes every valid feature, and both paths agree: %s", (_, Struct) => {
  const generalPath = vi.spyOn(FeatureChecker.prototype, "check");
  const check = ({ features, text }) => {
    const expected = parseWithoutKernel(text, Struct);
    expect(expected).toHaveLength(features.length);
    generalPath.mockClear();
    expect(parseFeatures(text, Struct)).toEqual(expected);
    const written = stringifyFeatures(features);
    for (const layout of [
      written,
      stringifyFeatures(features, { indent: 2 }),
      stringifyFeatures(features, { format: "seq" }) || written,
    ])
      expect(parseFeatures(layout, Struct)).toEqual(expected);
    expect(generalPath).not.toHaveBeenCalled();
  };
  fc.assert(fc.property(arbitrary.document, check), { seed: arbitrary.SEED, numRuns: 300 });
});

test("the kernel takes plain Features too", () => {
  const take = vi.spyOn(Runs.prototype, "scan");
  const check = ({ features, text }) => {
    take.mockClear();
    expect(parseFeatures(text)).toEqual(JSON.parse(text).features);
    expect(take.mock.results.reduce((sum, { value }) => sum + value, 0)).toBe(features.length);
  };
  fc.assert(fc.property(arbitrary.document, check), { seed: arbitrary.SEED, numRuns: 300 });
});

test("without code generation the values and the output are the same", () => {
  const features = fc.sample(arbitrary.feature, { seed: arbitrary.SEED, numRuns: 200 });
  const text = stringifyFeatures(features);
  const roundTrip = (parse = parseFeatures, stringify = stringifyFeatures) => {
    const Struct = whole(geometry());
    const structs = parse(text, Struct);
    return [structs, stringify(structs, Struct)];
  };
  expect(withoutCodeGeneration(roundTrip)).toEqual(roundTrip());
  expect(roundTrip(parseWithoutKernel, stringifyWithoutKernel)).toEqual(roundTrip());
});

test("keys that are code stay data in generated object literals", () => {
  const properties = JSON.parse('{"__proto__":{"x":1},"\\"});throw 1;({\\"":2,"`a`":3,"\\u2028":4,"0":5}');
  const features = parseFeatures(collection(...Array(200).fill(feature(JSON.stringify(properties)))));
  expect(Object.entries(features[199].properties)).toEqual(Object.entries(properties));
  expect(features[199].properties.x).toBeUndefined();
});

test("more keys than the kernel's table holds are read, across features and in one", () => {
  const keys = Array.from({ length: 9000 }, (_, i) => [`key ${i}`, i]);
  const many = keys.map((entry) => feature(JSON.stringify(Object.fromEntries([entry]))));
  const text = collection(
    ...many,
    feature(JSON.stringify(Object.fromEntries(keys))),
    feature(`{"${"k".repeat(200_000)}":1}`),
    many[0],
  );
  expect(parseFeatures(text)).toEqual(JSON.parse(text).features);
});

test("strings are right on both sides of a page of text", () => {
  const names = Array.from({ length: 700 }, (_, i) => (i % 3 ? "ab" : "é東").repeat(i % 300) + i);
  const text = collection(...names.map((name) => feature(JSON.stringify({ z: name.slice(1), name }))));
  expect(parseFeatures(text, z.object({ name: z.string(), z: z.string() }))).toEqual(
    names.map((name) => ({ name, z: name.slice(1) })),
  );
});

test("a long line outgrows the tape and comes back whole", () => {
  const coordinates = Array.from({ length: 200_000 }, (_, i) => [i % 9, i % 7]);
  const [line] = valuesOf(
    feature("{}", shape("LineString", JSON.stringify(coordinates))),
    z.object({ geometry: geometry() }),
  );
  expect(JSON.stringify(line.geometry.coordinates)).toBe(JSON.stringify(coordinates));
});

test("a feature that arrives in many chunks is scanned a bounded number of times over", () => {
  const scan = vi.spyOn(Scanner.prototype, "scan");
  const text = collection(feature("{}", shape("LineString", JSON.stringify(Array(400_000).fill([12.345678, 1.5])))));
  const cuts = Array.from({ length: text.length >> 14 }, (_, i) => (i + 1) << 14);
  expect(outcome(text, z.object({ geometry: geometry() }), {}, cuts).values[0].geometry).toHaveLength(400_000);
  expect(scan.mock.calls.reduce((sum, [start, end]) => sum + end - start, 0)).toBeLessThan(2.2 * text.length);
});

const numbered = (from, count) =>
  collection(...Array.from({ length: count }, (_, i) => feature(`{"n":${from + i},"s":"text number ${from + i}"}`)));
const Numbered = z.object({ geometry: geometry(Point), n: z.int(), s: z.string() });

test("several readers at once do not disturb each other", async () => {
  const readers = [0, 1, 2].map((k) =>
    readFeatures([numbered(k * 1e4, 3000)], k === 1 ? undefined : Numbered)[Symbol.asyncIterator](),
  );
  for (let i = 0; i < 3000; i++)
    for (const [k, { value }] of (await Promise.all(readers.map((reader) => reader.next()))).entries())
      expect((value.properties ?? value).s).toBe(`text number ${k * 1e4 + i}`);
});

test("a read and a write inside a refinement do not disturb the ones outside", () => {
  const Nosy = Numbered.refine(
    () =>
      parseFeatures(stringifyFeatures(parseFeatures(numbered(7000, 3), Numbered), Numbered))[2].properties.n === 7002,
  );
  const expected = parseFeatures(numbered(0, 300), Numbered);
  expect(parseFeatures(numbered(0, 300), Nosy)).toEqual(expected);
  expect(stringifyFeatures(expected, Nosy)).toBe(stringifyFeatures(expected, Numbered));
});

test("objects that start with one key keep their own keys and values, however often each kind has come", () => {
  const kinds = [
    '{"a":1,"b":"x"}',
    '{"a":"x","b":null}',
    '{"a":[1,2]}',
    '{"a":{"a":{},"b":[3]},"b":2,"c":true}',
    '{"a":null,"c":1.5}',
    '{"a":1,"a":2}',
  ];
  const texts = Array.from({ length: 2000 }, (_, i) => kinds[(i < 1000 ? i >> 7 : i) % kinds.length]);
  const read = parseFeatures(`[${texts.map((text) => feature(text))}]`);
  expect(read.map(({ properties }) => properties)).toStrictEqual(texts.map((text) => JSON.parse(text)));
});

test("a position counts toward limits.depth, whether it is kept or skipped", () => {
  const text = feature('{"v":[[1.5,2.5]]}', "null");
  for (const Struct of [z.object({}), z.object({ v: z.unknown() })]) {
    expect(parseFeatures(text, Struct, { limits: { depth: 4 } })).toHaveLength(1);
    expect(() => parseFeatures(text, Struct, { limits: { depth: 3 } })).toThrow(
      expect.objectContaining({ code: "limit" }),
    );
  }
});

test.each([0, 1, 63, 64, 65, 4031, 4032, 4033, 20_000])(
  "an error's place counts %i line feeds and wide characters",
  (n) => {
    const text = `{"features":[${"\n".repeat(n)}${feature(`{"a":"${"😀".repeat(n)}"}`)},?`;
    const line = text.slice(text.lastIndexOf("\n") + 1);
    expect(() => parseFeatures(text)).toThrow(expect.objectContaining({ line: n + 1, column: [...line].length }));
  },
);
