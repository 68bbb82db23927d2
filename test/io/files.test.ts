// Appending, links and standard output.
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { createFeatureWriter, encodeFeatures, parseFeatures, writeFeatures } from "geojson-serde";
import { expect, test, vi } from "vitest";
import { CLI } from "../support/cli.js";
import { featureAt, features, lines, MANY, scratch } from "../support/io.js";

const ids = (path) => parseFeatures(readFileSync(path), { format: "ndjson" }).map(({ id }) => id);

test.each(["a.ndjson", "a.ndjson.gz"])("records appended to a new %s are there before it is closed", async (name) => {
  const path = scratch(name);
  const writer = createFeatureWriter(path, { append: true });
  for (const id of [0, 1]) {
    await writer.write(featureAt(id));
    await vi.waitFor(() => expect(ids(path)).toHaveLength(id + 1));
  }
  await writer.abort();
  expect(existsSync(path)).toBe(false);
  await writeFeatures(path, [], { append: true });
  expect(ids(path)).toEqual([]);
});

test("an append that is given up leaves another writer's records", async () => {
  const path = scratch("a.ndjson");
  const writer = createFeatureWriter(path, { append: true });
  await writer.write(featureAt(0));
  await vi.waitFor(() => expect(ids(path)).toEqual([0]));
  appendFileSync(path, lines([featureAt(1)]));
  await writer.abort();
  expect(ids(path)).toEqual([0, 1]);
});

test.each([
  ["one member", (text) => gzipSync(text)],
  ["a member longer than the tail that is searched", (text) => gzipSync(text, { level: 0 })],
  ["an empty last member", (text) => Buffer.concat([gzipSync(text), gzipSync("")])],
])("gzip of %s gets a line break before the new record only if it has none", async (_, pack) => {
  for (const text of [lines(MANY), lines(MANY).trim()]) {
    const path = scratch("a.ndjson.gz");
    writeFileSync(path, pack(text));
    await writeFeatures(path, [featureAt(7)], { append: true });
    expect(String(gunzipSync(readFileSync(path)))).toBe(lines([...MANY, featureAt(7)]));
  }
});

test("gzip that was cut off is not appended to", async () => {
  const [path, cut] = [scratch("a.ndjson.gz"), gzipSync(lines(MANY)).subarray(0, -20)];
  writeFileSync(path, cut);
  await expect(writeFeatures(path, features(1), { append: true })).rejects.toMatchObject({ code: "truncated" });
  expect(readFileSync(path).equals(cut)).toBe(true);
});

test.each(["link", "current/../t"])("%s, with .. after a linked folder, leads where the system says", async (name) => {
  const folder = dirname(scratch("t"));
  mkdirSync(`${folder}/x/y`, { recursive: true });
  writeFileSync(`${folder}/t`, "unrelated");
  symlinkSync("x/y", `${folder}/current`);
  symlinkSync("current/../t", `${folder}/link`);
  await writeFeatures(`${folder}/${name}`, features(2));
  expect([ids(`${folder}/x/t`), readFileSync(`${folder}/t`, "utf8")]).toEqual([[0, 1], "unrelated"]);
});

test.each(["convert a.json -", "convert a.json - --format csv", "convert a.json - --format gpkg", "infer a.json"])(
  "%s fails when standard output takes only a part",
  (words) => {
    const path = scratch("a.json");
    writeFileSync(path, lines(features(9, Object.fromEntries(features(200).map(({ id }) => [`key${id}`, id])))));
    const script = `ulimit -f 1; exec "$0" "$1" ${words} > out`;
    const { status, stderr } = spawnSync("sh", ["-c", script, process.execPath, CLI], { cwd: dirname(path) });
    expect([status, String(stderr)]).toEqual([2, expect.stringContaining("too large")]);
  },
);

test("a long feature is appended to gzip in short members, so that the next append need not unpack the file", async () => {
  const path = scratch("a.ndjson.gz");
  const long = { type: "Feature", geometry: null, properties: { text: "0123456789".repeat(200_000) } };
  await writeFeatures(path, [long], { append: true });
  const packed = readFileSync(path);
  // A member ends with the length of its content.
  expect(packed.readUInt32LE(packed.length - 4)).toBeLessThanOrEqual(1 << 19);
  await writeFeatures(path, [long], { append: true });
  expect(parseFeatures(gunzipSync(readFileSync(path)))).toEqual([long, long]);
});

test.each(["stdout", "stderr"])("a worker's %s stays open after features are written to it", (name) => {
  const inner = `import("geojson-serde").then(({ writeFeatures }) => writeFeatures(process.${name}, []))
    .then(() => process.${name}.write("after"))`;
  const script = `new (require("node:worker_threads").Worker)(${JSON.stringify(inner)}, { eval: true })`;
  const result = spawnSync(process.execPath, ["-e", script], { encoding: "utf8" });
  expect([result.status, result[name]]).toEqual([0, expect.stringMatching(/FeatureCollection.*after$/s)]);
});

test("appending to gzip checks its last member", async () => {
  const [path, member] = [scratch("a.ndjson.gz"), gzipSync(lines(features(2)))];
  writeFileSync(path, Buffer.concat([member, Buffer.from(member).fill(0, member.length - 8, member.length - 4)]));
  await expect(writeFeatures(path, features(1), { append: true })).rejects.toThrow(/gzip data is damaged/);
});

test("encoded chunks are not taken for the text of their object", async () => {
  expect(() => new Blob([encodeFeatures([])])).toThrow(/gives chunks, not text.*stringifyFeatures/);
  expect(await new Response(encodeFeatures([])).json()).toEqual({ type: "FeatureCollection", features: [] });
});
