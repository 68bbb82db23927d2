import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { collection, feature, point, workspace } from "../support/cli.js";

const PART = 1000;
const ENV = { GEOJSON_SERDE_PART_BYTES: String(PART), NODE_DEBUG: "geojson-serde" };

/**
 * Runs a command with one job, and with three of which the workers are given every part. Gives the result, and the share
 * of the input that they read. With `inTurns`, the main thread keeps parts for itself, as it does for users.
 */
async function both(content, command, { part = PART, files = {}, inTurns = false } = {}) {
  const env = { ...ENV, GEOJSON_SERDE_PART_BYTES: String(part), GEOJSON_SERDE_QUEUE: inTurns ? "" : "100" };
  const run = async (jobs) => {
    const space = workspace({ in: content, ...files }, env);
    const { code, stdout, stderr } = await space.run(`${command} --jobs ${jobs}`);
    const [, leapt = 0, size = 1] = /workers read (\d+) of (\d+)/.exec(stderr) ?? [];
    const written = space.list().filter((name) => name.startsWith("out"));
    const output = written.map((name) => space.read(name).toString("latin1"))[0];
    return [{ code, stdout, stderr: stderr.replace(/^GEOJSON-SERDE \d+: .*\n/gm, ""), output }, leapt / size];
  };
  const [[alone], [shared, share]] = await Promise.all([run(1), run(inTurns ? 2 : 3)]);
  expect(shared).toEqual(alone);
  return { ...shared, share };
}

const many = (make, count = 200) => Array.from({ length: count }, (_, n) => make(n));
const sound = (n) =>
  feature(`{"n":${n},"é":"ü","k${n >> 5}":${n === 150 ? "2.0" : 2}}`, point(n / 7, -n / 9), `"id":${n},`);
const sliver = '{"type":"LineString","coordinates":[[1.001,1],[1.002,1]]}';
const crs = (code) => `"crs":{"type":"name","properties":{"name":"EPSG:${code}"}},`;

/** Something for the reader to skip, to warn of and to put in order, and for the writer to skip and to warn of. */
function untidy(n) {
  if (n === 91) return feature("{}", sliver);
  if (n === 92) return feature("5");
  if (n === 120) return feature('{"huge":1e999}');
  if (n === 140 || n === 141 || n === 180) return feature("{}", point(), crs(3857));
  if (n % 31 === 30) return feature('{"é":1}', point(1, '"x"'));
  return n % 17 === 16 ? `{"type":"feature","geometry":${point(n, 1)}}` : sound(n);
}

const features = many(untidy);
const LAYOUTS = {
  "a collection": collection(features, '"name":"é",'),
  "one line, with members after the features": `{"features":[${features}],"name":"late","type":"FeatureCollection"}`,
  indentation: `\ufeff${collection(features).replaceAll(',"', ',\r\n\t"')}`,
  "lines, some broken": features.map((line, n) => (n % 13 === 5 ? line.slice(0, 20 + (n % 40)) : line)).join("\n"),
  records: features.map((line) => `\x1e${line}\n`).join(""),
  "several containers": `${collection(features.slice(0, 70), '"bbox":[0,0,1,1],')}[${features.slice(70, 130)}]${features.slice(130).join("\n")}`,
};

test.each(Object.keys(LAYOUTS))("with %s, several jobs give what one gives", async (name) => {
  const converted = await both(LAYOUTS[name], "convert in out.geojson --precision 2 --bbox --skip-invalid");
  expect(converted.stderr).toMatch(/warning: feature \d+: geometry.*\nskipped: in:\d+:\d+: feature 92: /);
  const validated = await both(LAYOUTS[name], "validate in --json");
  expect(JSON.parse(validated.stdout)).toMatchObject({ valid: false, complete: true });
  const described = await both(LAYOUTS[name], "info in --json --skip-invalid");
  expect(JSON.parse(described.stdout).properties).toContainEqual(
    expect.objectContaining({ name: "k4", types: ["float"] }),
  );
  for (const { share } of [converted, validated, described]) expect(share).toBeGreaterThan(0.25);
});

test.each(Object.keys(LAYOUTS))("with %s, the main thread and a worker take turns", async (name) => {
  for (const command of ["convert in out.geojson --precision 2 --bbox --skip-invalid", "validate in --json"]) {
    const { share } = await both(LAYOUTS[name], command, { inTurns: true });
    expect([share > 0, share < 0.9]).toEqual([true, true]);
  }
});

test("by default, a copy is shared out only if it is long enough to pay for the threads", async () => {
  const { run } = workspace({ in: collection(many(sound)) }, ENV);
  expect((await run("convert in -")).stderr).toBe("");
  expect((await run("convert in - --jobs 2")).stderr).toMatch(/workers read [1-9]/);
});

test("the selecting flags are shared out, with the names that only a worker saw and the errors that it met", async () => {
  const text = collection(many(sound));
  const filters = "--filter-bbox 1,-90,25,0 --where n%2&&(k3||k9||n!=151||k4.a.b)";
  const converted = await both(text, `convert in out.geojson ${filters} --select k2,n,nn --skip-invalid`);
  const kept = many((n) => n).filter((n) => n % 2 && n >= 7 && n <= 175 && n !== 151);
  expect(JSON.parse(converted.output).features.map(({ id }) => id)).toEqual(kept);
  expect(converted.stderr.match(/feature \d+|property "\w+" \(/g)).toEqual([
    "feature 151",
    'property "k9" (',
    'property "nn" (',
  ]);
  const described = await both(text, `info in --json ${filters} --skip-invalid`);
  expect(JSON.parse(described.stdout).features).toBe(kept.length);
  for (const { share } of [converted, described]) expect(share).toBeGreaterThan(0.5);
  expect(JSON.parse((await both(text, "convert in - --limit 150")).stdout).features).toHaveLength(150);
});

test.each([
  ["", "--to-crs 3857", /"crs".*3857/],
  ["", "--from-crs 4267", /"crs".*4267/],
  ["", "--from-crs 4267 --to-crs 4326", /^(?!.*crs)/s],
  [crs(4267), "--to-crs 3857 --bbox", /"crs".*3857/],
])("several jobs reproject as one does: %s %s", async (members, flags, label) => {
  const { output, share, code } = await both(collection(many(sound), members), `convert in out.geojson ${flags}`);
  expect([code, output]).toEqual([0, expect.stringMatching(label)]);
  const isMoved = JSON.parse(output).features.map(({ geometry }, n) => geometry.coordinates[1] !== -n / 9);
  expect(new Set(isMoved.slice(1))).toEqual(new Set([flags.includes("--to-crs")]));
  expect(share).toBeGreaterThan(0.25);
});

test.each([
  "convert in out.geojsonl",
  "convert in out.geojsons --indent 2 --rewind d3",
  "convert in out.geojson.gz",
  "convert in - --indent 1",
  "convert in out.geojson --schema struct.mjs",
  "validate in --schema struct.mjs",
  "validate in --mode strict",
])("%s is shared out", async (command) => {
  const struct = 'import * as z from "zod"; export default z.object({ n: z.int() });';
  const { code, share } = await both(collection(many(sound)), command, { files: { "struct.mjs": struct } });
  expect([code, share > 0.8]).toEqual([0, true]);
});

test("a part's output stays as it is while a slow reader of the pipe holds it up", async () => {
  const text = collection(many(sound, 30_000));
  const space = workspace({ in: text }, { ...ENV, GEOJSON_SERDE_PART_BYTES: "20000", GEOJSON_SERDE_QUEUE: "100" });
  const { child, done } = space.start("convert in - --jobs 3");
  child.stdout.on("data", () => {
    child.stdout.pause();
    setTimeout(() => child.stdout.resume(), 20);
  });
  const { stdout, stderr } = await done;
  expect([stdout === text, /workers read [1-9]/.test(stderr)]).toEqual([true, true]);
});

test("features in an envelope are shared out", async () => {
  const { output, share } = await both(
    `{"data":[0,${collection(many(sound))}]}`,
    "convert in out.geojsonl --at data.1",
  );
  expect([output.split("\n").length, share > 0.8]).toEqual([201, true]);
});

test("repairs are reported at their places", async () => {
  const text = collection(many((n) => (n % 9 ? sound(n) : feature('{"é":1,/* é */}', point('"1"', 2)))));
  const { stdout, share } = await both(text, "validate in --mode repair");
  expect([stdout.includes("69 warnings"), share > 0.8]).toEqual([true, true]);
});

test("strict mode holds the collection's bbox to the positions that workers read", async () => {
  const text = (z) =>
    collection(
      many((n) => feature("{}", point(1, n === 100 ? z : 2))),
      '"bbox":[0,0,0,5,5,5],',
    );
  expect((await both(text("2,3"), "validate in --mode strict")).code).toBe(0);
  expect((await both(text("2"), "validate in --mode strict")).stdout).toMatch(/bbox: expected 4 numbers/);
});

const crowd = many(() => feature('{"n":-1}'), 1200).join();
test.each([
  ["strings", collection(many((n) => feature(`{"s":${JSON.stringify(`},${sound(n)},{`)},"t":"},{"}`))), 200],
  ["properties", collection(many((n) => feature(`{"o":[${sound(n)},${sound(n)}]}`))), 200],
  ["a long property", collection(many((n) => (n === 50 ? feature(`{"o":[${crowd}]}`) : sound(n)), 900)), 900],
  ["members", `{"a":[${crowd}],"type":"FeatureCollection","features":[${many(sound, 900)}],"z":[${crowd}]}`, 900],
])("Features inside %s are not taken for the file's", async (_, text, count) => {
  const { output, share } = await both(text, "convert in out.geojsonl --no-members", { part: 4000 });
  expect([output.split("\n").length - 1, share > 0.2]).toEqual([count, true]);
});

/** Each feature and its separator take 100 bytes, so that feature 100 starts a part. */
const aligned = (change, head, separator, tail) =>
  head.padEnd(100) + many((n) => change(feature(), n).padEnd(99), 199).join(separator) + tail;

test.each([
  ["a missing brace", (text) => text.slice(0, -1)],
  ["an open string", (text) => text.replace("{}", '{"a')],
  ["an early end", (text) => `${text}]}`],
])(
  "%s on either side of a cut is reported as by one job",
  async (_, spoil) => {
    for (const spoilt of [98, 99]) {
      const change = (text, n) => (n === spoilt ? spoil(text) : text);
      const text = aligned(change, '{"type":"FeatureCollection","features":[', ",", "]}");
      const failed = await both(text, "convert in out.geojson");
      expect([failed.code, failed.output, failed.share > 0.3]).toEqual([1, undefined, true]);
      expect((await both(aligned(change, "", "\n", ""), "validate in")).code).toBe(1);
    }
  },
  60_000,
);

test("a file that is cut short is an error", async () => {
  const { stderr, share } = await both(collection(many(sound)).slice(0, -30), "info in");
  expect([/feature 199/.test(stderr), share > 0.8]).toEqual([true, true]);
});

test("more keys than info can list give the same list", async () => {
  const text = collection(many((n) => feature(`{${many((k) => `"k${n}_${k}":1`, 6)}}`)));
  expect(JSON.parse((await both(text, "info in --json")).stdout).moreProperties).toBe(true);
});

test("what cannot be cut runs on one thread", async () => {
  const text = collection(many(sound));
  for (const [content, command] of [
    [gzipSync(text, { level: 0 }), "validate in"],
    [Buffer.from(`\ufeff${text}`, "utf16le"), "validate in"],
    [Buffer.from(text, "latin1"), "info in --encoding windows-1252"],
    [text, "convert in out.csv"],
    [text, "info in --map out.svg"],
  ])
    expect(await both(content, command)).toMatchObject({ code: 0, share: 0 });
}, 60_000);

test("a struct that remembers sees every feature, unless jobs are asked for", async () => {
  const struct = `import * as z from "zod";
    const seen = new Set();
    export default z.object({ n: z.int().refine((n) => !seen.has(n) && seen.add(n)) });`;
  const space = workspace({ in: collection(many((n) => sound(n % 100))), "struct.mjs": struct }, ENV);
  expect((await space.run("validate in --schema struct.mjs")).stdout).toMatch(/100 errors/);
});

test("a sequence can be appended to itself", async () => {
  const text = `${many(sound).join("\n")}\n`;
  const space = workspace({ "a.geojsonl": text }, ENV);
  await space.run("convert a.geojsonl a.geojsonl --append --jobs 2");
  expect(String(space.read("a.geojsonl"))).toBe(text + text);
});

test.each([
  ["on each feature", many((n) => feature(`{"n":${n}}`, point(4e5 + n, 5e6), crs(25833))).join("\n")],
  ["after the features", `{"features":[${many(sound)}],${crs(4267)}"type":"FeatureCollection"}`],
])("a crs %s reaches the output of several jobs", async (_where, content) => {
  const { code, output, share } = await both(content, "convert in out.geojson");
  expect(code).toBe(0);
  expect(JSON.parse(output).crs.properties.name).toMatch(/EPSG:(25833|4267)/);
  expect(share).toBeGreaterThan(0.25);
});

/** A struct that runs `change` on the main thread, at the first feature. */
const changing = (change) => `import fs from "node:fs"; import { isMainThread } from "node:worker_threads";
  import * as z from "zod";
  let isDone = !isMainThread;
  export default z.object({ edition: z.string().refine(() => { if (!isDone) ${change}; return isDone = true; }) });`;
const edition = (name, count = 200) => many(() => feature(`{"edition":"${name}"}`), count).join("\n");

test.each([200, 20])("an input that is replaced by a file of %d features gives the old ones", async (count) => {
  const files = { in: edition("old"), next: edition("new", count), "s.mjs": changing('fs.renameSync("next", "in")') };
  const { run } = workspace(files, { ...ENV, GEOJSON_SERDE_QUEUE: "100" });
  const { code, stdout, stderr } = await run("convert in - --jobs 2 --schema s.mjs");
  expect([code, stdout.match(/old|new/g)]).toEqual([0, Array(200).fill("old")]);
  expect(stderr).toMatch(/workers read [1-9]/);
});

test("nothing that a worker read of a rewritten input is written", async () => {
  const change = 'fs.writeFileSync("in", fs.readFileSync("next"))';
  const files = { in: edition("old"), next: edition("new"), "s.mjs": changing(change) };
  const { run } = workspace(files, { ...ENV, GEOJSON_SERDE_QUEUE: "100" });
  const { code, stdout, stderr } = await run("convert in - --jobs 2 --schema s.mjs");
  expect([code, stdout.includes("new")]).toEqual([1, false]);
  expect(stderr).toContain("was rewritten while it was read");
});

test("validate shows the text that it read, after the input has been replaced", async () => {
  const files = { in: `${edition("old")}\n${feature('{"edition":5}')}`, "s.mjs": changing('fs.rmSync("in")') };
  const { code, stdout } = await workspace(files, ENV).run("validate in --jobs 2 --schema s.mjs");
  expect([code, stdout]).toEqual([1, expect.stringContaining('"edition":5')]);
});
