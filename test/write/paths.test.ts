// The quick ways of writing give what the general path gives.
import { inspect } from "node:util";
import { expect, test } from "vitest";
import * as z from "zod";
import { Extent } from "../../src/geometry/extent.js";
import { featureOf as codecOf, LineString, MultiPolygon, Point, property, stringifyFeatures } from "../../src/index.js";
import { FlatGeometry } from "../../src/write/flat-geometry.js";
import { fuzzOne, GENERATED, inputOf } from "../fuzz/write.js";

const featureOf = (properties) => ({ type: "Feature", geometry: null, properties });
const lines = (features) => features.map((feature) => `${JSON.stringify(feature)}\n`).join("");

test("flat coordinates and generated code give the bytes, warnings and errors of the general path", () => {
  const verdicts = Array.from({ length: 2000 }, (_, seed) => fuzzOne(seed));
  for (const verdict of ["written", "collapsed", "refused"])
    expect(verdicts.filter((each) => each === verdict).length).toBeGreaterThan(50);
});

test("plainly valid geometries are taken as flat coordinates, of the model or plain", () => {
  const ring = JSON.parse("[[0,0],[1,0],[0,1],[0,0]]");
  const runs = new FlatGeometry();
  for (const shape of [new Point(1, 2, 3), new LineString(ring), new MultiPolygon([[ring, ring], [ring]])])
    expect([runs.load(shape), runs.load(shape.toJSON())]).toEqual([true, true]);
});

test("a character is escaped as JSON.stringify does it, wherever in a string it stands", () => {
  const texts = [...'"\\\n\0\x1f\x7fé東🗺\ufffd\uffff', "\ud83d", "\udc00"].flatMap((character) => [
    ...Array.from({ length: 40 }, (_, at) => ["x".repeat(at) + character, "x".repeat(at) + character + "x".repeat(20)]),
    [4095, 4096, 4097].map((length) => character.repeat(length)),
  ]);
  const features = texts.flat().map((text) => featureOf({ text, [text]: 1 }));
  expect(stringifyFeatures(features, { format: "ndjson" })).toBe(lines(features));
});

test("keys are right in any order, and when there are too many to remember", () => {
  const features = Array.from({ length: 1100 }, (_, i) =>
    featureOf(
      Object.fromEntries(Array.from({ length: 100 }, (_, j) => [j % 50 ? `k${i}.${j}` : `k${(i + j) % 3}`, j])),
    ),
  );
  expect(stringifyFeatures(features, { format: "ndjson" }) === lines(features)).toBe(true);
});

test("inherited properties are not written", () => {
  const properties = Object.assign(Object.create({ inherited: 1 }), { own: 2 });
  expect(stringifyFeatures([featureOf(properties)], { format: "ndjson" })).toBe(lines([featureOf({ own: 2 })]));
});

test("a field's name stays text in the generated writer", () => {
  const name = '"]; throw 1; //\u2028\\`';
  const Struct = z.object({ [name]: z.string(), other: property(`${name}\0🗺`, z.number()) });
  expect(stringifyFeatures([{ [name]: "a", other: 1 }], Struct, { format: "ndjson" })).toBe(
    lines([featureOf({ [name]: "a", [`${name}\0🗺`]: 1 })]),
  );
});

test("extents are joined from their structured clones, across the antimeridian too", () => {
  const whole = new Extent();
  for (const x of [170, -175])
    whole.merge(structuredClone(new Extent().add({ type: "Point", coordinates: [x, x / 10, 1] })));
  whole.merge(structuredClone(new Extent()));
  expect(whole.bbox).toEqual([170, -17.5, 1, -175, 17, 1]);
});

test("a codec gives the same on its compiled path as Zod gives alone, both ways", () => {
  const outcome = (run) => {
    const { data, error } = run();
    return { data, issues: error?.issues.map(({ path, message }) => [path, message]) };
  };
  let passed = 0;
  for (let seed = 0; seed < 2000; seed++) {
    const { values, kind } = inputOf(seed);
    if (!GENERATED[kind]) continue;
    const codec = codecOf(GENERATED[kind]);
    const alone = codec.clone();
    // Like a writer, the compiled path takes a bigint for a coordinate, and null for no box.
    for (const value of values.filter(({ geometry }) => !/\dn\b|bbox: null/.test(inspect(geometry, { depth: null })))) {
      const encoded = outcome(() => alone.safeEncode(value));
      expect(
        outcome(() => codec.safeEncode(value)),
        `seed ${seed}`,
      ).toEqual(encoded);
      if (!encoded.data) continue;
      expect(outcome(() => codec.safeDecode(encoded.data))).toEqual(outcome(() => alone.safeDecode(encoded.data)));
      passed++;
    }
  }
  expect(passed).toBeGreaterThan(500);
});
