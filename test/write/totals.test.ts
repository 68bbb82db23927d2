// A collection's bbox and counts, after its features have been moved, dropped or merged.
import { writeFileSync } from "node:fs";
import { concatFeatures, geometry, Point, readFeatures, stringifyFeatures, writeFeatures } from "geojson-serde";
import { expect, test } from "vitest";
import * as z from "zod";
import { featureAt, scratch, webSink } from "../support/io.js";

const point = (x, y) => ({ type: "Point", coordinates: [x, y] });
const FEATURES = [1, 2, 3].map((n) => featureAt(n, { n }, point(n, n)));
const TOTALS = { bbox: [0, 0, 4, 4], numberMatched: 3, numberReturned: 3, metadata: { title: "a", count: 3 } };
const EARLY = JSON.stringify({ type: "FeatureCollection", ...TOTALS, features: FEATURES });
const LATE = JSON.stringify({ type: "FeatureCollection", features: FEATURES, ...TOTALS });
const counts = (count) => ({ numberReturned: count, metadata: { title: "a", count } });
const moved = (feature) => ({ ...feature, geometry: point(feature.id + 100, 0) });

async function membersOf(structs, ...rest) {
  const sink = webSink();
  await writeFeatures(sink.stream, structs, ...rest);
  expect(sink.text().match(/"numberReturned"/g)?.length ?? 0).toBeLessThan(2);
  const { type, features, ...members } = JSON.parse(sink.text());
  return members;
}

test.each([EARLY, LATE])("they stay when no feature has gone (%#)", async (text) => {
  expect(await membersOf(readFeatures([text]))).toEqual(TOTALS);
  expect(await membersOf(readFeatures([text], { onError() {} }).filter(() => true))).toEqual(TOTALS);
});

test.each([EARLY, LATE])("they are made true or left out when features have gone (%#)", async (text) => {
  const Small = z.object({ geometry: geometry(Point), n: z.number().max(2) });
  const Any = Small.extend({ n: z.number() });
  expect(await membersOf(readFeatures([text]).filter(({ id }) => id > 1))).toEqual(counts(2));
  expect(await membersOf(readFeatures([text], { bbox: [0, 0, 1, 1] }))).toEqual(counts(1));
  expect(await membersOf(readFeatures([text], Small, { onError() {} }), Small)).toEqual(counts(2));
  expect(await membersOf(readFeatures([text], Any), Small, { onError() {} })).toEqual(counts(2));
});

test("take leaves no total of the whole input", async () =>
  expect(await membersOf(readFeatures([EARLY]).take(1))).toEqual(counts(1)));

test("a merge has no total of one input", async () =>
  expect(await membersOf(concatFeatures([readFeatures([EARLY]), readFeatures([EARLY])]))).toEqual({
    metadata: { title: "a", count: 6 },
  }));

test("the box follows features that have moved, and stays while it holds them", async () => {
  expect(await membersOf(readFeatures([EARLY]).map(moved))).toEqual({ ...TOTALS, bbox: [101, 0, 103, 0] });
  expect(await membersOf(readFeatures([...LATE]).map(moved))).toEqual({ ...TOTALS, bbox: undefined });
  expect(await membersOf(readFeatures([EARLY]).map((feature) => ({ ...feature, properties: {} })))).toEqual(TOTALS);
  const Bare = z.object({ n: z.number() });
  expect(await membersOf(readFeatures([EARLY], Bare), Bare)).toEqual({ ...TOTALS, bbox: undefined });
});

test("a reader's members are made true when they are passed by hand, and the program's own are its word", async () => {
  const reader = readFeatures([EARLY]);
  const some = (await reader.toArray()).slice(1).map(moved);
  const bbox = [102, 0, 103, 0];
  expect(await membersOf(some, { members: reader.members })).toEqual({ ...counts(2), bbox });
  expect(await membersOf(some, { members: { ...reader.members } })).toMatchObject({ numberReturned: 2, bbox });
  expect(await membersOf(some, { members: TOTALS })).toEqual(TOTALS);
});

test("a geometry's own box follows its coordinates", async () => {
  const inner = { ...point(1, 2), bbox: [1, 2, 1, 2] };
  const given = featureAt(1, {}, { type: "GeometryCollection", bbox: [0, 0, 9, 9], geometries: [inner] });
  const [feature] = await readFeatures([JSON.stringify(given)]).toArray();
  expect(JSON.parse(stringifyFeatures([feature])).features).toEqual([given]);
  feature.geometry.geometries[0].coordinates = [3, 4];
  const { bbox, geometries } = JSON.parse(stringifyFeatures([feature])).features[0].geometry;
  expect([bbox, geometries[0].bbox]).toEqual(Array(2).fill([3, 4, 3, 4]));
});

test("a nested key that the struct would drop keeps a file from being rewritten", async () => {
  const path = scratch("a.geojson");
  writeFileSync(path, JSON.stringify(featureAt(undefined, { tags: [{ a: 1 }, { a: 2, b: 3 }] }, null)));
  const Tags = z.object({ tags: z.array(z.object({ a: z.int() })) });
  await expect(writeFeatures(path, readFeatures(path, Tags), Tags)).rejects.toThrow("properties.tags[1].b");
});
