import { afterEach, expect, test, vi } from "vitest";
import * as z from "zod";
import { geometry, otherMembers, otherProperties, Point, parseFeatures, stringifyFeatures } from "../../src/index.js";
import { FeatureChecker } from "../../src/read/document/feature.js";
import { Picker } from "../../src/read/document/pick.js";
import { collection, errorOf, feature, POINT, valuesOf } from "../support/read.js";

const Place = z.object({ geometry: geometry(Point), n: z.int() });
const NUMBERS = Array.from({ length: 50 }, (_, n) => n);
const PLACES = NUMBERS.map((n) => ({ geometry: new Point(1.5, 2), n }));

afterEach(() => vi.restoreAllMocks());

test.each([
  ["a search reply", (hits) => `{"hits":[${hits}]}`, ["hits", "*", "_source"]],
  ["a sequence", (hits) => hits.join("\n"), ["_source"]],
])("the kernel follows the wrappers of %s, after the first", (_, join, pick) => {
  const text = join(NUMBERS.map((n) => `{"_id":"${n}","_source":${feature(`{"n":${n}}`)},"sort":[{"a":1}]}`));
  const walk = vi.spyOn(Picker.prototype, "walk");
  expect(parseFeatures(text, Place, { pick })).toEqual(PLACES);
  expect(walk.mock.calls.length).toBeLessThan(10);
});

test("a wrapper that lacks the key is passed over, and one that has it twice is an error", () => {
  const hit = (n) => `{"f":${feature(`{"n":${n}}`)}}`;
  const pick = ["*", "f"];
  expect(valuesOf(`[${hit(0)},${hit(1)},{"g":1},{},${hit(2)}]`, Place, { pick })).toEqual(PLACES.slice(0, 3));
  const twice = `{"f":${feature('{"n":1}')},"f":${feature('{"n":2}')}}`;
  expect(errorOf(`[${hit(0)},${twice}]`, Place, { pick }).message).toContain('a second "f"');
});

test("flat rows are built from the tape, and a Feature among them stays a Feature", () => {
  const rows = NUMBERS.map((n) => `{"n":${n},"type":"Feature","geom":${POINT}}`);
  const check = vi.spyOn(FeatureChecker.prototype, "check");
  const last = `{"type":"Feature","n":-1,"properties":{"n":50},"geom":${POINT}}`;
  const values = parseFeatures([...rows, last].join("\n"), Place, { geometry: "geom" });
  expect(values.map(({ n }) => n)).toEqual([...NUMBERS, 50]);
  expect(check).toHaveBeenCalledTimes(1);
});

test("an error in a flat row has the row's own path, and suggests its keys", () => {
  const text = `{"n":1,"size":1,"geom":${POINT}}\n{"n":1,"Size":1,"geom":${POINT}}`;
  const { path, fix } = errorOf(text, Place.extend({ size: z.int() }), { geometry: "geom" });
  expect([path, fix.text]).toEqual([["size"], expect.stringContaining('property("Size"')]);
});

test("a transform runs once for each feature of a small document, though its end is not usual", () => {
  let calls = 0;
  const Counted = Place.transform(({ n }) => [n, calls++]);
  const text = collection(feature('{"n":7}'), feature('{"n":8}')).replace(/}$/, ',"name":"late"}');
  expect(parseFeatures(text, Counted)).toEqual([
    [7, 0],
    [8, 1],
  ]);
});

test.each([
  ["half of a surrogate pair", collection(feature('{"n":1,"a":"\ud800"}')), "encoding"],
  ["a control character between features", collection(feature('{"n":1}'), `\x01${feature('{"n":1}')}`), "syntax"],
  ["a comma after the last feature", collection(feature('{"n":1}'), ""), "syntax"],
  ["no closing brace", collection(feature('{"n":1}')).slice(0, -1), "truncated"],
])("a small document with %s is refused", (_, text, code) => {
  expect(() => parseFeatures(text, Place)).toThrow(expect.objectContaining({ code }));
});

test("properties that differ in every feature keep their order, and are plain objects", () => {
  const tagsOf = (n) => ["a", ...[..."bcdefghijk"].filter((_, bit) => n & (1 << bit)), "__proto__"];
  const all = Array.from({ length: 1024 }, (_, n) => `{${tagsOf(n).map((key) => `"${key}":${n}`)}}`);
  const Tagged = z.object({ tags: otherProperties() });
  const values = parseFeatures(collection(...all.map((tags) => feature(tags))), Tagged);
  expect(values.map(({ tags }) => JSON.stringify(tags))).toEqual(all);
  expect(Object.getPrototypeOf(values.at(-1).tags)).toBe(Object.prototype);
  expect(stringifyFeatures(values, Tagged)).toContain(all.at(-1));
});

test("a bbox among a bare struct's other members is checked, and is known to be stale once the geometry moves", () => {
  const Whole = Place.extend({ own: otherMembers() });
  const boxed = (bbox) => feature('{"n":1}', POINT, `"bbox":${bbox},`);
  const [, place, bare] = valuesOf(collection(boxed("[1,1,2,2]"), boxed("[1,1,2,2]"), boxed("null")), Whole);
  expect([place.own, bare.own]).toEqual([{ bbox: [1, 1, 2, 2] }, {}]);
  expect(stringifyFeatures([{ ...place, geometry: new Point(5, 6) }], Whole)).toContain('"bbox":[5,6,5,6]');
  expect(errorOf(collection(boxed("[1,1,2,2]"), boxed("[1,1,2]")), Whole).path).toEqual(["bbox"]);
});

test("a large integer is made to fit a number inside a nested field", () => {
  const Nested = z.object({ a: z.object({ b: z.array(z.number()) }) });
  expect(valuesOf(feature('{"a":{"b":[1,100000000000000000000]}}'), Nested)).toEqual([{ a: { b: [1, 1e20] } }]);
});
