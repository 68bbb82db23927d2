import { readFileSync, writeFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { concatFeatures, readFeatures, writeFeatures } from "geojson-serde";
import { expect, test, vi } from "vitest";
import { features, lines, scratch } from "../support/io.js";

const page = (members, options) =>
  readFeatures([JSON.stringify({ type: "FeatureCollection", ...members, features: features(2) })], options);

test("a writer gets only the members on which all agree", async () => {
  const path = scratch("a.json");
  await writeFeatures(
    path,
    concatFeatures([page({ name: "a", by: { x: [1] }, n: 1 }), page({ name: "b", by: { x: [1] } })]),
  );
  const { features, ...members } = JSON.parse(readFileSync(path, "utf8"));
  expect([features.length, members]).toEqual([4, { type: "FeatureCollection", by: { x: [1] } }]);
});

test("one system in two spellings is kept, even after the features", async () => {
  const quiet = { onWarning() {} };
  const late = JSON.stringify({ features: features(1), crs: "urn:ogc:def:crs:EPSG::3857" });
  const all = concatFeatures([page({ crs: "EPSG:3857" }, quiet), readFeatures([late], quiet)]);
  expect([(await all.toArray()).length, all.members]).toEqual([3, { crs: "EPSG:3857" }]);
});

test.each([
  [{ numberMatched: 4 }, { numberMatched: 4 }, 0],
  [{ numberMatched: 5 }, { numberMatched: 5 }, 1],
  [{ links: [{ rel: "next" }] }, {}, 0],
  [{}, { links: [{ rel: "next" }] }, 1],
  [{ exceededTransferLimit: true }, {}, 0],
])("the pages %j and %j give %i warnings", async (first, last, count) => {
  const onWarning = vi.fn();
  await concatFeatures([first, last].map((members) => page(members, { onWarning }))).toArray();
  expect(onWarning).toHaveBeenCalledTimes(count);
});

test("the next reader is asked for only when the one before has ended, and none after take", async () => {
  const seen = [];
  function* pages() {
    try {
      for (let n = 0; ; n++) {
        const reader = page({ n });
        yield reader;
        seen.push(reader.members.n);
      }
    } finally {
      seen.push("closed");
    }
  }
  expect(await concatFeatures(pages()).take(5).toArray()).toHaveLength(5);
  await vi.waitFor(() => expect(seen).toEqual([0, 1, "closed"]));
});

test("a failure names an input that has no name, closes the rest, and leaves the old output", async () => {
  const [path, unread] = [scratch("a.json"), new PassThrough()];
  writeFileSync(path, "old");
  const all = concatFeatures([page({}), readFeatures([`${lines(features(1))}{"type":`]), readFeatures(unread)]);
  await expect(writeFeatures(path, all)).rejects.toMatchObject({ code: "truncated", source: "input 2", line: 2 });
  expect([readFileSync(path, "utf8"), unread.destroyed]).toEqual(["old", true]);
});

test("mistakes are named", async () => {
  const spent = page({});
  await spent.toArray();
  expect(() => concatFeatures(spent)).toThrow(/put them in an array/);
  await expect(concatFeatures(["a.json"]).toArray()).rejects.toThrow(/expected a reader/);
  await expect(concatFeatures([spent]).toArray()).rejects.toThrow(/read already/);
  expect(() => page({}).take(-1)).toThrow(/take: expected an integer/);
});
