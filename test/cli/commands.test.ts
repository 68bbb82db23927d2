// The built command, as a user runs it. `infer` has a file of its own.
import { spawnSync } from "node:child_process";
import { closeSync, cpSync, existsSync, openSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { CLI, collection, feature, point, workspace } from "../support/cli.js";
import { ROOT } from "../support/project.js";

const GOOD = collection([feature('{"n":1}'), feature('{"n":2}', point(3, 4))]);
const BAD_POINT = '{"type":"Point","coordinates":[1,"x"]}';
const MIXED = collection([
  feature('{"n":1}'),
  feature("{}", BAD_POINT),
  feature('{"n":"two"}'),
  feature("{}", BAD_POINT),
]);
const SCHEMA = `import { geometry, Point } from "geojson-serde";
import * as z from "zod";
export const Row = z.object({ geometry: geometry(Point), n: z.int() });
export default Row;
`;
/** Makes the command take its pipes for a terminal, and each moment for a second. */
const TERMINAL = [
  "--import",
  `data:text/javascript,for (const s of [process.stdout, process.stderr]) Object.assign(s, { isTTY: true, columns: 100 });
  let t = 0; performance.now = () => (t += 1000); process.env.TERM = "xterm"; delete process.env.NO_COLOR;`,
];

describe("validate", () => {
  test("problems have a place, an excerpt and a fix, and repeats are grouped", async () => {
    const { run } = workspace({ "a.json": MIXED, "row.mjs": SCHEMA });
    const { code, stdout } = await run("validate a.json --schema row.mjs");
    expect(code).toBe(1);
    expect(stdout).toMatchInlineSnapshot(`
      "a.json:3:63: error: feature 1: geometry.coordinates[1]: expected a finite number, found the string "x"
          …ype":"Point","coordinates":[1,"x"]},"properties":{}},
                                         ^
          and 1 more like it, at 5:63
      a.json:3:82: error: feature 1: properties.n: expected number, found nothing (use .optional() or .default())
          …inates":[1,"x"]},"properties":{}},
                                         ^
          and 1 more like it, at 5:82
      a.json:4:85: error: feature 2: properties.n: expected number, found the string "two"
          …tes":[1,2]},"properties":{"n":"two"}},
                                         ^
      a.json: 5 errors in 3 features, 1 valid feature
      "
    `);
  });

  test.each([
    ["gzip", (text) => gzipSync(text)],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("an excerpt comes from far into one line of %s on standard input", async (_, pack) => {
    const text = `[${`${feature('{"é":1}')},`.repeat(20_000)}${feature('{"é":NaN}')}]`;
    const { stdout, code } = await workspace().run("validate - --json", pack(text));
    const { problems, ...summary } = JSON.parse(stdout);
    expect([code, summary]).toMatchObject([1, { file: "<stdin>", complete: false, validFeatures: 20_000 }]);
    expect(problems).toMatchObject([{ code: "syntax", line: 1, column: text.indexOf("NaN") + 1 }]);
    expect(problems[0].excerpt).toMatch(/^….*\{"é":NaN\}\}\]$/);
    expect(problems[0].reason).toContain("with --mode repair");
  });

  test("kinds of problem without end are counted, not kept", async () => {
    const module = 'import * as z from "zod"; export default z.strictObject({});';
    const input = collection(Array.from({ length: 500 }, (_, i) => feature(`{"k${i}":1}`)));
    const { stdout } = await workspace({ "s.mjs": module }).run("validate - --json --schema s.mjs", input);
    const { errors, unlisted, problems } = JSON.parse(stdout);
    expect([errors, unlisted, problems.length]).toEqual([500, 400, 100]);
  });

  test("strict mode refuses what the default takes, and a missing file stops no other", async () => {
    const { run } = workspace({ "a.json": '{"type":"Feature"}' });
    const [tolerant, strict, missing] = await Promise.all(
      ["a.json", "a.json --mode strict", "b.json a.json"].map((args) => run(`validate ${args}`)),
    );
    expect([tolerant.code, strict.code, missing.code]).toEqual([0, 1, 2]);
    expect(missing.stderr).toBe("error: b.json: no such file or directory\n");
    expect(missing.stdout).toBe("a.json: valid, 1 feature\n1 of 2 files are valid\n");
  });
});

describe("--schema", () => {
  test.each([
    ["row.ts", []],
    ["row.js", ["--js"]],
  ])("%s from infer loads in a CommonJS folder with no node_modules", async (name, flags) => {
    const { run, write } = workspace({ "a.json": GOOD, "package.json": '{"type":"commonjs"}' });
    write(name, (await run(["infer", "a.json", ...flags])).stdout);
    expect(await run(`validate a.json --schema ${name}`)).toMatchObject({
      code: 0,
      stdout: "a.json: valid, 2 features\n",
    });
  });

  test("a module may import another copy of the library", async () => {
    const { run, folder } = workspace({ "row.mjs": SCHEMA.replace('"geojson-serde"', '"./copy/dist/index.js"') });
    for (const name of ["dist", "package.json"])
      cpSync(join(ROOT, name), join(folder, "copy", name), { recursive: true });
    symlinkSync(join(ROOT, "node_modules"), join(folder, "copy/node_modules"));
    expect(await run("convert - - --schema row.mjs", GOOD)).toMatchObject({ code: 0, stdout: GOOD });
  });

  test.each([
    ["s.mjs", "export const a = 1;", "s.mjs: expected the struct as the default export"],
    ["s.mjs", "export default { a: 1 };", "s.mjs: expected a struct"],
    ["s.ts", "enum A { B }", "s.ts: "],
  ])("%s with %s is a mistake of usage", async (name, text, message) => {
    const { code, stderr } = await workspace({ [name]: text }).run(`validate - --schema ${name}`, GOOD);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe("convert", () => {
  const RICH = collection(
    [feature('{"n":9007199254740993}', point(), '"id":"a","title":"t",')],
    '"name":"x","crs":{"type":"name","properties":{"name":"EPSG:3857"}},',
  );

  test("nothing is lost by default", async () => {
    const { run, read } = workspace({ "a.json": RICH });
    expect((await run("convert a.json b.geojson.gz")).code).toBe(0);
    expect(gunzipSync(read("b.geojson.gz")).toString()).toBe(RICH);
  });

  test("what a sequence cannot hold is a warning", async () => {
    const { run, read } = workspace({ "a.json": collection([feature()], '"name":"x",') });
    const { stderr } = await run("convert a.json b.geojsons");
    expect(stderr).toMatch(/no place for the collection's "name"/);
    expect(read("b.geojsons")[0]).toBe(0x1e);
  });

  test("the flags reach the reader and the writer", async () => {
    const input = `{"data":[${feature("{}", BAD_POINT)},${feature('{"n":NaN}', point(1.26, 2))}]}`;
    const flags = "--at data --mode repair --skip-invalid --precision 1 --bbox --format ndjson";
    const { code, stdout, stderr } = await workspace().run(`convert - - ${flags}`, input);
    expect([code, stdout]).toEqual([0, `${feature('{"n":null}', point(1.3, 2), '"bbox":[1.3,2,1.3,2],')}\n`]);
    expect(stderr).toMatch(/^skipped: .*\nwarning: .*NaN.*\n1 feature skipped\n$/);
  });

  test("a file is replaced only with --force, and never by a failure", async () => {
    const { run, read, list } = workspace({ "b.json": "old" });
    expect(await run("convert - b.json", GOOD)).toMatchObject({ code: 2, stderr: expect.stringContaining("--force") });
    expect((await run("convert - b.json --force", MIXED)).code).toBe(1);
    expect([list(), String(read("b.json"))]).toEqual([["b.json"], "old"]);
    await run("convert - b.json --force", GOOD);
    expect(String(read("b.json"))).toBe(GOOD);
  });

  async function midway() {
    const space = workspace();
    const running = space.start("convert - b.geojsonl");
    running.child.stdin.write(`${feature()}\n`.repeat(20_000));
    await vi.waitFor(() => expect(space.list()).toHaveLength(1), 30_000);
    return { ...space, ...running };
  }

  test("a file that appears meanwhile is not replaced either", async () => {
    const { child, done, write, read, list } = await midway();
    write("b.geojsonl", "theirs");
    child.stdin.end();
    expect([(await done).code, list(), String(read("b.geojsonl"))]).toEqual([2, ["b.geojsonl"], "theirs"]);
  });

  test.each(["SIGINT", "SIGTERM"])("%s leaves no file", async (signal) => {
    const { child, done, list } = await midway();
    child.kill(signal);
    expect([await done, list()]).toMatchObject([{ signal, stderr: "" }, []]);
  });

  test("a closed pipe ends quietly", async () => {
    const { child, done } = workspace({ "a.json": `${feature()}\n`.repeat(50_000) }).start("convert a.json -");
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await done).toMatchObject({ code: 0, stderr: "" });
  });
});

test("the ranges of split, converted in order, give the whole file", async () => {
  const features = Array.from({ length: 9 }, (_, i) => feature(`{"n":${i}}`));
  const { run } = workspace({ "a.json": collection(features) });
  const [named, piped] = await Promise.all([run("split a.json 3"), run("split - 3", collection(features))]);
  expect(piped.stdout).toBe(named.stdout);
  const ranges = named.stdout.trim().split("\n");
  const parts = await Promise.all(
    ranges.map((range) => run(["convert", "a.json", "-", "--format=ndjson", "--range", range])),
  );
  expect([parts.length, parts.map(({ stdout }) => stdout).join("")]).toEqual([3, `${features.join("\n")}\n`]);
});

test.runIf(existsSync("/dev/full"))("a result that cannot be written is no success", () => {
  const full = openSync("/dev/full", "w");
  const { status, stderr } = spawnSync(process.execPath, [CLI, "infer", "-"], { input: GOOD, stdio: ["pipe", full] });
  closeSync(full);
  expect([status, String(stderr)]).toEqual([2, "error: no space left on device\n"]);
});

describe("info", () => {
  test("it gives the facts, and draws a map", async () => {
    const text = collection([
      feature('{"n":1,"s":"x"}'),
      feature('{"n":2.5,"s":null}', point(3, 4)),
      feature("{}", null),
    ]);
    const { run, read } = workspace({ "a.json.gz": gzipSync(text) });
    const [json, table] = await Promise.all([run("info a.json.gz --json --map m.svg"), run("info -", text)]);
    expect(JSON.parse(json.stdout)).toMatchObject({
      format: "collection",
      gzip: true,
      features: 3,
      geometries: { Point: 2, null: 1 },
      extent: [1, 2, 3, 4],
      crs: null,
      properties: [
        { name: "n", types: ["float"], filled: 2 },
        { name: "s", types: ["string", "null"], filled: 1 },
      ],
    });
    expect(table.stdout).toMatch(/^s +string \| null +33\.3%$/m);
    expect(table.stdout).toMatch(/^extent +longitude 1 to 3, latitude 2 to 4$/m);
    expect(String(read("m.svg"))).toMatch(/^<svg.*>2\.0°E<.*h0.*h0.*<\/svg>\n$/);
  });

  test.each([
    ["collection", '{"name":"}","features":[],"type":"FeatureCollection"}', 0],
    ["feature", feature('{"features":[]}'), 1],
    ["array", `[${feature()}]`, 1],
    ["ndjson", `${feature()}\n${feature()}`, 2],
    ["seq", `\x1e${feature()}\n`, 1],
    ["concatenated", feature("{\n}").repeat(2), 2],
  ])("the framing %s is recognised", async (format, text, features) => {
    expect(JSON.parse((await workspace().run("info - --json", text)).stdout)).toMatchObject({ format, features });
  });
});

describe("the terminal", () => {
  test("a progress bar and colour appear on one, and NO_COLOR takes the colour away", async () => {
    const { run } = workspace({ "a.json": GOOD });
    const noColour = [...TERMINAL, "--import", 'data:text/javascript,process.env.NO_COLOR="1"'];
    const [coloured, plain] = await Promise.all([TERMINAL, noColour].map((flags) => run("validate a.json", "", flags)));
    expect(coloured.stderr).toMatch(/\] 100% .*B\/s {2}0 s left/);
    expect([coloured.stdout.includes("\x1b[32m"), plain.stdout]).toEqual([true, "a.json: valid, 2 features\n"]);
  });

  test.each(["infer -", "info -", "info - --json", "validate - --mode strict", "convert - -"])(
    "%s passes on no control character of the file",
    async (args) => {
      const nasty = '"\\u001b]0;\u009b\u202e"';
      const input = `{"type":"feature",${nasty}:1,"crs":${nasty},"properties":{${nasty}:1}}`;
      const text = args.startsWith("validate") ? `{${nasty}:1,"type":"feature"}` : input;
      const { stdout, stderr } = await workspace().run(args, text, args.startsWith("convert") ? TERMINAL : []);
      expect(stdout).toContain("\\u009b");
      for (const char of ["\x1b]", "\u009b", "\u202e"]) expect(stdout + stderr).not.toContain(char);
    },
  );

  test.each([
    ["frobnicate", 2, "unknown command"],
    ["split a.json 0", 2, "Expected an integer of 1 or more"],
    ["info .", 2, "found a folder"],
    ["info a.json --encoding klingon", 2, "--encoding: expected a name"],
    ["convert a.json b.shp", 2, "found .shp"],
    ["convert a.json no/b.json", 2, "no: no such file or directory"],
    ["convert a.json b.json --range {}", 2, "--range: expected a range"],
    ["info envelope.json", 1, "read it with --at data"],
    ["info cut.gz", 1, "cut.gz:1:1: the gzip data ends early"],
  ])("%s exits with %i and a message, not a stack", async (args, code, message) => {
    const files = { "a.json": GOOD, "envelope.json": `{"data":${GOOD}}`, "cut.gz": gzipSync(GOOD).subarray(0, 40) };
    const result = await workspace(files).run(args);
    expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });

  test.each(["infer", "validate", "convert", "info", "split"])("%s --help has examples", async (name) => {
    const { code, stdout } = await workspace().run(`${name} --help`);
    expect([code, stdout]).toEqual([0, expect.stringContaining(`Examples:\n  geojson-serde ${name} `)]);
  });
});

test("info's columns line up after a name in wide characters", async () => {
  const text = '{"type":"Feature","geometry":null,"properties":{"都道府県名":"a","name":"b"}}';
  const { stdout } = await workspace({ "a.json": text }).run("info a.json");
  expect(stdout).toContain("都道府県名  string    100%\nname        string    100%");
});
