// The command `convert`, timed as a whole process, with no schema: to and from tables beside ogr2ogr, and with one job or two.

import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { createReadStream, existsSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { geometricMean, mebibytes, median, printTable, times } from "./measure.mjs";
import { dataPath, fileOf, scratchPath } from "./sets.mjs";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const TARGETS = [
  ["GeoPackage, with its R-tree", "gpkg", []],
  ["CSV, with WKT", "csv", ["-lco", "GEOMETRY=AS_WKT"]],
];

/** The time that a command takes to write `output`, and how many features GDAL then finds in it. */
function timed(output, command, args) {
  rmSync(output, { force: true });
  const start = performance.now();
  execFileSync(command, args, { stdio: "pipe" });
  const ms = performance.now() - start;
  const [, count] = /Feature Count: (\d+)/.exec(
    execFileSync("ogrinfo", ["-so", "-al", "-noextent", output], { encoding: "utf8" }),
  );
  rmSync(output);
  return { ms, count };
}

/** The cells of a row: the time of ogr2ogr with these flags, our time, and their ratio. */
function race(input, extension, flags, rounds) {
  const output = scratchPath(`converted.${extension}`);
  const runs = Array.from({ length: rounds }, () => {
    const theirs = timed(output, "ogr2ogr", [...flags, output, input]);
    const ours = timed(output, process.execPath, [CLI, "convert", input, output]);
    if (ours.count !== theirs.count) throw new Error(`we wrote ${ours.count} features, and ogr2ogr ${theirs.count}`);
    return [theirs.ms, ours.ms, theirs.ms / ours.ms];
  });
  const [theirs, ours, ratio] = [0, 1, 2].map((i) => median(runs.map((run) => run[i])));
  return [theirs.toFixed(0), ours.toFixed(0), times(ratio)];
}

const RACE = ["`ogr2ogr`, ms", "`geojson-serde convert`, ms", "speed"];

export function convert(rounds) {
  const rows = TARGETS.flatMap(([label, extension, flags]) =>
    ["cities", "counties"].map((name) => [
      `${name} to ${label}`,
      // The sets repeat their ids, so ogr2ogr must number the rows itself.
      ...race(fileOf(name), extension, ["-unsetFid", ...flags], rounds),
    ]),
  );
  printTable("Converting", ["GeoJSON", ...RACE], rows);
}

/** `ogrinfo` reads a whole file for its summary, as these three do. */
export function lookingCommands(sets, rounds) {
  const msOf = (command, ...args) => {
    const start = performance.now();
    execFileSync(command, args, { stdio: "pipe" });
    return performance.now() - start;
  };
  const names = ["info", "validate", "infer"];
  const columns = sets.map((set) => {
    const runs = Array.from({ length: rounds }, () => {
      const theirs = msOf("ogrinfo", "-so", "-al", fileOf(set));
      return names.map((name) => theirs / msOf(process.execPath, CLI, name, fileOf(set)));
    });
    return names.map((_, i) => median(runs.map((run) => run[i])));
  });
  const rows = names.map((name, i) => {
    const ratios = columns.map((column) => column[i]);
    return [`\`${name}\``, ...[...ratios, geometricMean(ratios)].map(times)];
  });
  printTable("Commands", ["Speed against `ogrinfo -so -al`", ...sets, "geometric mean"], rows);
}

/** A set as GDAL saves it. Its ids repeat, so their column gets another name. */
function csvOf(name, geometry) {
  const path = dataPath(`${name}.csv`);
  if (existsSync(path)) return path;
  const text = execFileSync("ogr2ogr", ["-f", "CSV", "-lco", `GEOMETRY=${geometry}`, "/vsistdout/", fileOf(name)], {
    maxBuffer: Infinity,
    encoding: "utf8",
    stdio: "pipe",
  });
  const part = scratchPath("part.csv");
  writeFileSync(part, text.replace(/^(.*?,)id,/, "$1code,"));
  renameSync(part, path);
  return path;
}

/** ogr2ogr settles the types from the first megabyte, and we from the whole file. */
export function convertCsv(rounds) {
  const options = ["AUTODETECT_TYPE=YES", "KEEP_GEOM_COLUMNS=NO", "X_POSSIBLE_NAMES=X", "Y_POSSIBLE_NAMES=Y"];
  const flags = options.flatMap((option) => ["-oo", option]);
  const inputs = { "cities, as X and Y,": csvOf("cities", "AS_XY"), "counties, as WKT,": csvOf("counties", "AS_WKT") };
  const rows = Object.entries({ GeoJSON: "geojson", GeoPackage: "gpkg" }).flatMap(([label, extension]) =>
    Object.entries(inputs).map(([name, input]) => [`${name} to ${label}`, ...race(input, extension, flags, rounds)]),
  );
  printTable("Converting CSV", ["CSV", ...RACE], rows);
}

const TELL_PEAK = `import { writeSync } from "node:fs"; import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => writeSync(1, String(process.resourceUsage().maxRSS * 1024)));`;

/** The time and the peak memory of the command. */
export function runConvert(...args) {
  const node = ["--import", `data:text/javascript,${encodeURIComponent(TELL_PEAK)}`];
  const start = performance.now();
  const peak = execFileSync(process.execPath, [...node, CLI, "convert", ...args]);
  return { ms: performance.now() - start, peak: Number(peak) };
}

async function withJobs(input, flags, jobs) {
  const output = scratchPath(`jobs-${jobs}.geojson`);
  const { ms, peak } = runConvert(input, output, ...flags, "--jobs", jobs);
  const hash = createHash("sha1");
  for await (const chunk of createReadStream(output)) hash.update(chunk);
  rmSync(output);
  return { ms, peak, digest: hash.digest("hex") };
}

/** Two commands of one job each, at once. They share nothing, so this shows what the machine's second core is worth. */
async function twice(input, flags) {
  const outputs = ["a", "b"].map((name) => scratchPath(`twice-${name}.geojson`));
  const run = (output) => promisify(execFile)(process.execPath, [CLI, "convert", input, output, ...flags, "--jobs", 1]);
  const start = performance.now();
  await Promise.all(outputs.map(run));
  const ms = performance.now() - start;
  for (const output of outputs) rmSync(output);
  return ms;
}

export async function convertInJobs(rounds) {
  const input = fileOf("cities-x10");
  const rows = [];
  for (const flags of [["--precision", "4"], []]) {
    const runs = [];
    for (let round = 0; round < rounds; round++) {
      const [two, one] = [await withJobs(input, flags, "2"), await withJobs(input, flags, "1")];
      if (one.digest !== two.digest) throw new Error("two jobs wrote other bytes than one");
      const limit = (2 * one.ms) / (await twice(input, flags));
      runs.push([one.ms, two.ms, one.ms / two.ms, limit, one.peak, two.peak]);
    }
    const [one, two, ratio, limit, ...peaks] = runs[0].map((_, i) => median(runs.map((run) => run[i])));
    const label = flags.length > 0 ? `\`${flags.join(" ")}\`` : "no change";
    rows.push([
      label,
      one.toFixed(0),
      two.toFixed(0),
      ...[ratio, limit].map((x) => `${x.toFixed(2)}x`),
      ...peaks.map(mebibytes),
    ]);
  }
  const title = `Convert ${Math.round(statSync(input).size / 1e6)} MB`;
  const heads = ["one job, ms", "two jobs, ms", "speed-up", "the limit", "one job, MiB", "two jobs, MiB"];
  printTable("Jobs", [title, ...heads], rows);
}
