// The packed package on other runtimes.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { projectWithRuntimes } from "../support/runtimes.js";

const RUNTIMES = [
  { name: "Node 22", alias: "node22", binary: "bin/node", version: /^v22\./ },
  { name: "Node 24", alias: "node24", binary: "bin/node", version: /^v24\./ },
  { name: "Bun", alias: "bun1", binary: "bin/bun", version: /^1\./ },
  { name: "Deno", alias: "deno2", binary: "deno", version: /^deno 2\./, flags: ["run", "-RW"] },
];
const QUAKES = join(ROOT, "node_modules/vega-datasets/data/earthquakes.json");

let cwd = "";
let expected = {};

function run(binary, ...args) {
  const env = { ...process.env, DENO_DIR: join(cwd, "deno"), DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { stdout, stderr, status } = spawnSync(binary, args, { cwd, env, encoding: "utf8", timeout: 60_000 });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

const job = (...command) => JSON.parse(run(...command, "job.mjs", QUAKES, mkdtempSync(join(cwd, "out-"))));

beforeAll(() => {
  cwd = projectWithRuntimes(RUNTIMES.map(({ alias }) => alias));
  cpSync(join(ROOT, "test/interop/runtime-job.mjs"), join(cwd, "job.mjs"));
  writeFileSync(
    join(cwd, "required.cjs"),
    `const z = require("zod");
    const { geometry, Point, property, readFeatures, stringifyFeatures } = require("geojson-serde");
    const schemas = require("geojson-serde/schemas");
    const Quake = z.object({ geometry: geometry(Point), magnitude: property("mag", z.number()).optional() });
    readFeatures(process.argv[2], Quake).toArray().then(async (quakes) => {
      const strong = quakes.filter(({ magnitude }) => magnitude >= 5);
      const { features } = schemas.FeatureCollection.parse(JSON.parse(stringifyFeatures(strong, Quake)));
      console.log(JSON.stringify([features.length, (await import("geojson-serde")).Point === Point]));
    });`,
  );
  writeFileSync(
    join(cwd, "piped.mjs"),
    `import process from "node:process";
    import { readFeatures, writeFeatures } from "geojson-serde";
    await writeFeatures(process.stdout, readFeatures(process.argv[2]), { format: "ndjson" });`,
  );
  expected = job(process.execPath).found;
});

afterAll(() => rmSync(cwd, { recursive: true, force: true }));

test("the job's results are right on the Node that runs the tests", () => {
  expect(expected.counts).toEqual([1707, 39, 4]);
  expect(Object.entries(expected.readsBack).filter(([, same]) => !same)).toEqual([]);
  expect(expected.legacy).toEqual(["€é", "東京"]);
  expect(expected.failures).toMatchObject({
    missing: { code: "ENOENT" },
    syntax: { code: "syntax", reason: expect.stringContaining("nope") },
    cutGzip: { code: "truncated" },
    refused: { code: "schema" },
  });
});

test("require() works on the Node that runs the tests", () => {
  expect(run(process.execPath, "required.cjs", QUAKES)).toBe("[39,true]\n");
});

describe.each(RUNTIMES)("$name", ({ alias, binary, version, flags = [] }) => {
  const path = () => join(cwd, "node_modules", alias, binary);

  test("gives the same values and files, through the kernel", () => {
    expect(run(path(), "--version")).toMatch(version);
    const { found, kernel } = job(path(), ...flags);
    expect(found).toEqual(expected);
    expect(kernel.scanned).toBeGreaterThan(0.99 * statSync(QUAKES).size);
    expect(kernel.printed).toBeGreaterThan(1707);
  });

  test("waits for a pipe that is full", () => {
    expect(run("sh", "-c", '"$@" | (sleep 1; wc -l)', "sh", path(), ...flags, "piped.mjs", QUAKES).trim()).toBe("1707");
  });

  test("runs the command, with jobs too", () => {
    const command = ["node_modules/geojson-serde/dist/cli.js", "convert", QUAKES, "-", "--precision", "2"];
    const withJobs = ["GEOJSON_SERDE_PART_BYTES=50000", path(), ...(flags.length > 0 ? ["run", "-A"] : []), ...command];
    const digest = (...words) => run("bash", "-c", 'set -o pipefail; "$@" | cksum', "bash", ...words);
    expect(digest("env", ...withJobs, "--jobs", "2")).toBe(digest(process.execPath, ...command));
  });

  test("loads the package with require()", () => {
    expect(run(path(), ...flags, "required.cjs", QUAKES)).toBe("[39,true]\n");
  });
});
