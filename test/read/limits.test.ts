import { gzipSync } from "node:zlib";
import { parseFeatures, readFeatures } from "geojson-serde";
import { expect, test } from "vitest";
import { gunzipSync } from "../../src/io/platform-node.js";
import { lines, MANY } from "../support/io.js";
import { errorOf, feature, read } from "../support/read.js";

test("gzip in memory is unpacked only as far as it is read", () => {
  const bomb = gzipSync(Buffer.concat([Buffer.from('{"type":"Feature","a":"'), Buffer.alloc(1 << 26, "a")]));
  const [first] = gunzipSync(bomb);
  expect(first.length).toBeLessThan(1 << 17);
  // Damage at the end would be found first if all were unpacked.
  expect(() => parseFeatures(bomb.fill(1, bomb.length - 8), { limits: { featureBytes: 1000 } })).toThrow(/1000 bytes/);
});

test("gzip in memory is read across steps and members", () => {
  const packed = [0, 9, 0].map((level) => gzipSync(lines(MANY), { level }));
  expect(parseFeatures(Buffer.concat(packed))).toEqual([...MANY, ...MANY, ...MANY]);
});

test.each([
  ["after the features", '{"type":"FeatureCollection","features":[]', (i) => `,"m${i}":"${"x".repeat(900)}"`],
  ["before them", '{"type":"FeatureCollection"', (i) => `,"m${i}":"${"x".repeat(900)}"`],
  ["of many collections", "", (i) => `{"type":"FeatureCollection","features":[],"m${i}":"${"x".repeat(900)}"}`],
])("members %s are limited in all", async (_, head, member) => {
  const pieces = [head, ...Array.from({ length: 200 }, (_, i) => member(i))];
  const reading = readFeatures(pieces, { limits: { featureBytes: 100_000 } }).toArray();
  await expect(reading).rejects.toMatchObject({ code: "limit" });
});

test("a member that each of many collections has counts once", () => {
  const text = `{"type":"FeatureCollection","name":"${"x".repeat(900)}","features":[${feature()}]}\n`.repeat(200);
  expect(parseFeatures(text, { limits: { featureBytes: 1000 } })).toHaveLength(200);
});

test("the number of members is limited", () => {
  const members = Array.from({ length: 100_001 }, (_, i) => `"${i}":0`);
  expect(() => parseFeatures(`{"features":[],${members}}`)).toThrow(/more than 100000 members/);
});

test.each(["\x1e", "\n", "\r\n"])(
  "a record that is cut inside a character, before %j, is one broken record",
  (mark) => {
    for (const kept of [1, 2, 3]) {
      const cut = Buffer.from(`${mark}${feature()}${mark}{"type":"Feature","a":"😀`).subarray(0, kept - 4);
      const input = Buffer.concat([cut, Buffer.from(`${mark}${feature()}\n`)]);
      const { values, skipped, error } = read(input, undefined, { skip: true });
      expect([values.length, skipped.map(({ index }) => index), error]).toEqual([2, [1], undefined]);
      expect(errorOf(input).reason).toMatch(/ends before its feature does/);
    }
  },
);

test.each(['{"type":"Feature"', '{"type":', '{"type":"Fea', '{"a":[1,'])(
  "the record %s is said to be cut off",
  (cut) => {
    const { reason, line } = errorOf(`\x1e${feature()}\n\x1e${cut}\x1e${feature()}\n`);
    expect([reason, line]).toEqual(["the record ends before its feature does", 2]);
  },
);
