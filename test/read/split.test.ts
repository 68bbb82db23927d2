import { appendFileSync, mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32, gzipSync } from "node:zlib";
import fc from "fast-check";
import { readFeatures, splitFeatures } from "geojson-serde";
import { afterAll, expect, test } from "vitest";
import * as z from "zod";
import * as arbitrary from "../support/arbitraries.js";
import { collection, feature } from "../support/read.js";

const folder = mkdtempSync(join(tmpdir(), "geojson-serde-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  const path = join(folder, "input.json");
  writeFileSync(path, content);
  return path;
}

async function readAll(path, Struct, options, ranges = [undefined]) {
  const result = { values: [], errors: [], members: [] };
  for (const range of ranges) {
    const reader = readFeatures(path, Struct, {
      ...options,
      range,
      onError: ({ message, offset }) => result.errors.push([message, offset]),
    });
    result.values.push(...(await reader.toArray()));
    result.members.push(reader.members);
  }
  return result;
}

/** The ranges, after a trip through JSON, give what the whole file gives. */
async function expectSameInParts(text, parts, Struct, options) {
  const path = saved(text);
  const ranges = JSON.parse(JSON.stringify(await splitFeatures(path, parts, options)));
  expect([...ranges.map(({ start }) => start), Buffer.byteLength(text)]).toEqual([0, ...ranges.map(({ end }) => end)]);
  const whole = await readAll(path, Struct, options);
  expect(await readAll(path, Struct, options, ranges)).toEqual({
    ...whole,
    members: ranges.map(() => whole.members[0]),
  });
  return { ranges, ...whole };
}

// Each feature holds text that looks like the start of another, and one in five does not fit.
const decoy = JSON.stringify(`é}},\n${feature()}\n\x1e{"`);
const lines = Array.from({ length: 40 }, (_, n) =>
  feature(`{"n":${n % 5 === 3 ? "null" : n},"s":${decoy},"o":${feature()}}`),
);
const Counted = z.object({ n: z.int() });
const withMembers = `{"name":"é","features":[${lines}],"total":18446744073709551615,"crs":{"x":1e21},"type":"FeatureCollection"}`;

test.each([
  ["one feature a line", collection(...lines)],
  ["one line, with members on both sides", withMembers],
  [
    "a byte-order mark and indentation",
    `\ufeff${JSON.stringify(JSON.parse(collection(...lines)), null, "\t").replaceAll("\n", "\r\n")}`,
  ],
  ["an array", `[${lines}]`],
  ["lines, some broken", lines.map((line, n) => (n % 7 === 1 ? line.slice(0, 9 * n) : line)).join("\n")],
  ["records", lines.map((line) => `\x1e${line}\n`).join("")],
  ["commas", lines.join(",")],
  [
    "several collections and Features",
    collection(...lines.slice(0, 15)) + lines[15] + collection() + collection(...lines.slice(16)),
  ],
  ["an envelope", `{"a":[0,{"b":${withMembers},"c":[1]},2],"d":{}}`, { at: ["a", 1, "b"] }],
  ["comments", collection(...lines.map((line) => `/* {" */${line}`)), { mode: "repair" }],
])("%s is split exactly", async (_, text, options = {}) => {
  for (const parts of [1, 2, 7, 1000]) {
    const { ranges, values, errors } = await expectSameInParts(text, parts, Counted, options);
    expect([values.length + errors.length, errors.length >= 8]).toEqual([40, true]);
    if (parts < 1000) expect(ranges).toHaveLength(parts);
  }
});

test("generated documents are split exactly", async () => {
  const property = fc.asyncProperty(arbitrary.document, fc.integer({ min: 1, max: 6 }), async ({ text }, parts) => {
    await expectSameInParts(text, parts);
  });
  await fc.assert(property, { seed: arbitrary.SEED, numRuns: 60 });
});

test("the ranges of a file of many chunks are about equal", async () => {
  const text = collection(...Array(200).fill(lines).flat());
  const { ranges } = await expectSameInParts(text, 5, Counted);
  expect(ranges.map(({ index }) => Math.round(index / 100))).toEqual([0, 16, 32, 48, 64]);
});

test("what cannot be split is refused, with the reason", async () => {
  const text = collection(...lines);
  await expect(splitFeatures(saved(gzipSync(text)), 2)).rejects.toThrow(/gzip cannot be split/);
  await expect(splitFeatures(saved(Buffer.from(`\ufeff${text}`, "utf16le")), 2)).rejects.toThrow(
    /UTF-16LE cannot be split/,
  );
  await expect(splitFeatures(saved(text.slice(0, -9)), 2)).rejects.toMatchObject({ code: "truncated", index: 39 });
  await expect(splitFeatures(saved(text), 0)).rejects.toThrow(TypeError);
});

test("a range of a file that has changed is refused", async () => {
  const path = saved(lines.join("\n"));
  const [, range] = await splitFeatures(path, 2);
  appendFileSync(path, "\n");
  await expect(readFeatures(path, { range }).toArray()).rejects.toThrow(/split it again/);
});

const LARGE = Array.from({ length: 20_000 }, (_, n) => feature(`{"n":${10_000 + n}}`)).join("\n");

test.each([false, true])("with quick: %s, a range notices a change that keeps the size", async (quick) => {
  const path = saved(LARGE);
  const [range] = JSON.parse(JSON.stringify(await splitFeatures(path, 2, { quick })));
  // This feature is in none of the sampled blocks.
  saved(LARGE.replace('"n":10500', '"n":90500'));
  utimesSync(path, 1, 1);
  await expect(readFeatures(path, { range }).toArray()).rejects.toThrow(
    /has changed since it was split.*split it again/,
  );
});

test.each([false, true])(
  "with quick: %s, ranges read a faithful copy, and refuse one with other members",
  async (quick) => {
    const text = `{"type":"FeatureCollection","name":"a","features":[${LARGE.replaceAll("\n", ",")}]}`;
    const ranges = JSON.parse(JSON.stringify(await splitFeatures(saved(text), 3, { quick })));
    const copy = join(folder, "copy.json");
    writeFileSync(copy, text);
    utimesSync(copy, 1, 1);
    expect((await readAll(copy, Counted, {}, ranges)).values).toHaveLength(20_000);
    writeFileSync(copy, text.replace('"a"', '"b"'));
    await expect(readAll(copy, Counted, {}, [ranges[2]])).rejects.toThrow(/has changed since it was split/);
  },
);

test.each([false, true])("with quick: %s, a range without a fingerprint still reads", async (quick) => {
  const path = saved(LARGE);
  const ranges = (await splitFeatures(path, 3, { quick })).map(({ fingerprint: _, ...range }) => range);
  expect((await readAll(path, Counted, {}, ranges)).values).toHaveLength(20_000);
});

test("a stored fingerprint keeps its meaning", async () => {
  const bytes = Buffer.from(LARGE);
  const starts = Array.from({ length: 16 }, (_, i) => Math.floor((i * (bytes.length - 4096)) / 15));
  const sample = crc32(Buffer.concat(starts.map((start) => bytes.subarray(start, start + 4096))));
  const [, { start, fingerprint }] = await splitFeatures(saved(LARGE), 2);
  expect(fingerprint).toEqual({ sample, bytes: crc32(bytes.subarray(start)) });
});

test("ranges that version 0.1.0 gave still read", async () => {
  const path = new URL("../../fixtures/released/towns.geojson", import.meta.url);
  const stored = readFileSync(new URL("towns.ranges.jsonl", path), "utf8");
  const ranges = JSON.parse(`[${stored.trim().split("\n")}]`);
  const { values, errors, members } = await readAll(path, Counted, {}, ranges);
  expect(values.map(({ n }) => n)).toEqual([0, 1, 2, 3, 4, 5, 6, 8]);
  expect(errors).toEqual([[expect.stringMatching(/towns.geojson:9:1: feature 7: properties.n: /), 860]]);
  expect(members).toEqual(Array(3).fill({ name: "towns", total: 9 }));
});

async function quickly(path, parts, options = {}) {
  const ranges = JSON.parse(JSON.stringify(await splitFeatures(path, parts, { ...options, quick: true })));
  return { ranges, ...(await readAll(path, Counted, options, ranges)) };
}

test.each([
  ["one feature a line", collection(...lines)],
  ["one line, with members on both sides", withMembers],
  ["indentation", `\ufeff${JSON.stringify(JSON.parse(collection(...lines)), null, "\t").replaceAll("\n", "\r\n")}`],
  ["an array", `[${lines}]`],
  ["lines", lines.join("\n")],
  ["records", lines.map((line) => `\x1e${line}\n`).join("")],
  ["an envelope", `{"a":[0,{"b":${withMembers},"c":[1]},2],"d":{}}`, { at: ["a", 1, "b"] }],
  [
    "arrays of Features in properties",
    collection(...lines.map((line, n) => feature(`{"n":${n || null},"o":[${line},${line}]}`))),
  ],
  [
    "the type last",
    collection(...lines.map((_, n) => `{"properties":{"n":${n || null},"o":[{"a":1},{"a":2}]},"type":"Feature"}`)),
  ],
])("a quick split guesses right with %s", async (_, text, options = {}) => {
  const path = saved(text);
  const whole = await readAll(path, Counted, options);
  for (const parts of [1, 2, 7]) {
    const { ranges, values, errors } = await quickly(path, parts, options);
    expect([ranges.length, values]).toEqual([parts, whole.values]);
    expect(errors.map(([, offset]) => offset)).toEqual(whole.errors.map(([, offset]) => offset));
  }
});

test("after a guess, an error has its offset and no other place", async () => {
  const { errors, members } = await quickly(saved(withMembers), 2);
  expect(errors[0][0]).toMatch(/input.json:1:\d+: feature 3: properties.n: /);
  expect(errors.at(-1)[0]).toMatch(/input.json: properties.n: /);
  expect(members.map((seen) => Object.keys(seen))).toEqual([
    ["name", "crs"],
    ["name", "crs", "total"],
  ]);
});

const crowd = Array(1500).fill(feature('{"n":-1}'));
test.each([
  ["inside a feature", collection(lines[0], lines[1], feature(`{"n":2,"o":[${crowd},${crowd}]}`), lines[4])],
  ["inside a line", [lines[0], lines[1], feature(`{"n":2,"o":[${crowd},${crowd}]}`), lines[4]].join("\n")],
  ["in a member before the features", `{"type":"FeatureCollection","o":[${crowd},${crowd}],"features":[${lines}]}`],
  ["in a member after the features", `{"type":"FeatureCollection","features":[${lines}],"o":[${crowd}]}`],
  ["in another kind of container", `${collection(...lines)}[${crowd}]`],
])("a guess that falls %s is refused by the range before it", async (_, text) => {
  const path = saved(text);
  const [range] = await splitFeatures(path, 2, { quick: true });
  await expect(readFeatures(path, { range }).toArray()).rejects.toThrow(/was a guess.*split again without quick/);
});

test("a quick split of generated documents gives each feature once, or is refused", async () => {
  const property = fc.asyncProperty(arbitrary.document, fc.integer({ min: 2, max: 6 }), async ({ text }, parts) => {
    const path = saved(text);
    const ranges = await splitFeatures(path, parts, { quick: true });
    const read = await readAll(path, undefined, {}, ranges).catch((error) => error);
    if (read instanceof Error) expect(read.message).toMatch(/was a guess/);
    else expect(read.values).toEqual((await readAll(path)).values);
  });
  await fc.assert(property, { seed: arbitrary.SEED, numRuns: 60 });
});

test("in strict mode, a quick split is an exact one", async () => {
  const path = saved(collection(...lines));
  const options = { mode: "strict" };
  expect(await splitFeatures(path, 3, { ...options, quick: true })).toEqual(await splitFeatures(path, 3, options));
});

test("a crs far from the end sends a quick split back to the exact one", async () => {
  const textOf = (name) =>
    `{"features":[${lines}],"crs":{"type":"name","properties":{"name":"${name}"}},"o":"${"x".repeat(20_000)}"}`;
  const readLast = async (name) => {
    const path = saved(textOf(name));
    const range = (await splitFeatures(path, 200, { quick: true })).at(-1);
    return readFeatures(path, { range }).toArray();
  };
  await expect(readLast("EPSG:3857")).rejects.toThrow(/a crs follows the features.*split again without quick/);
  expect((await readLast("EPSG:4326")).length).toBeGreaterThan(0);
});

const inSystem = (code) =>
  `{"type":"FeatureCollection",${code ? `"crs":{"type":"name","properties":{"name":"EPSG:${code}"}},` : ""}"features":[${lines}]}`;

test.each([
  [undefined, 3857],
  [3857, undefined],
  [3857, 27700],
])("collections in the systems %s and %s do not become ranges of one system", async (...codes) => {
  const path = saved(codes.map(inSystem).join("\n"));
  await expect(splitFeatures(path, 3)).rejects.toThrow(/expected coordinates in .*like those before/);
  const ranges = await splitFeatures(path, 3, { quick: true });
  await expect(readAll(path, undefined, { onWarning() {} }, ranges)).rejects.toThrow(/split again without quick/);
});

test.each([
  [undefined, 4326],
  [3857, 3857],
])("collections in the systems %s and %s, which are one, are split", async (...codes) => {
  const { values } = await expectSameInParts(codes.map(inSystem).join("\n"), 3, undefined, { onWarning() {} });
  expect(values).toHaveLength(80);
});
