// Selecting: `bbox`, `filter` and `map` beside the typed read, the memory of `pick`, and the command beside ogr2ogr.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { serde } from "./library.mjs";
import { compare, mebibytes, median, printTable, runJob, times } from "./measure.mjs";
import { PEERS } from "./peers.mjs";
import { SETS } from "./rows.mjs";
import { fileOf, scratchPath } from "./sets.mjs";
import { STRUCTS } from "./structs.mjs";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const percent = (share) => `${(share * 100).toFixed(1)}%`;

/** The meridian that one feature in a hundred reaches west of, and the exact share. */
async function hundredth(file, struct) {
  const reader = serde.readFeatures(file, STRUCTS[struct]);
  const wests = Float64Array.from(await reader.map(({ geometry }) => geometry.boundingRect().min.x).toArray()).sort();
  const east = wests[Math.floor(wests.length / 100)];
  return [east, (wests.lastIndexOf(east) + 1) / wests.length];
}

async function inCode(sets, method) {
  const columns = [];
  for (const set of sets) {
    const input = { file: fileOf(set), struct: SETS[set] };
    const [east, share] = await hundredth(input.file, input.struct);
    process.env.EAST = east;
    const pair = (...jobs) =>
      compare(
        jobs.map((job) => ({ job, ...input })),
        method,
      );
    const [[byHand, box], [typed, verbs]] = [pair("bbox by hand", "bbox"), pair("typed", "filter and map")];
    const ms = (...results) => results.map((result) => result.ms.toFixed(0)).join(" / ");
    columns.push([percent(share), ms(byHand, box), times(box.ratio), ms(typed, verbs), percent(1 / verbs.ratio - 1)]);
  }
  const labels = [
    "features in the box",
    "typed read and a test / `bbox`, ms",
    "speed of `bbox`",
    "typed read / with `filter` and `map`, ms",
    "time that they add, keeping all",
  ];
  const rows = labels.map((label, row) => [label, ...columns.map((column) => column[row])]);
  printTable("Selecting in code", ["", ...sets], rows);
}

function picking(method) {
  const file = fileOf("cities-x10", "hits");
  const { count, ms, peak } = runJob({ job: "pick", file, struct: "city" }, { ...method, passes: 1 });
  const row = [`${(statSync(file).size / 1e6).toFixed(0)} MB`, count, ms.toFixed(0), mebibytes(peak)];
  printTable("Picking from a search reply", ["File", "features", "ms", "peak MiB"], [row]);
}

/** The time of a whole process, and the features that it wrote. The shell's `times` has that of its child. */
function timed(output, clock, ...command) {
  rmSync(output, { force: true });
  const start = performance.now();
  const used = execFileSync("sh", ["-c", '"$@" && times', "sh", ...command], { encoding: "utf8", stdio: "pipe" });
  const wall = performance.now() - start;
  const cpu = [...used.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, m, s]) => sum + m * 60_000 + s * 1000, 0);
  const { features } = JSON.parse(readFileSync(output, "utf8"));
  const kept = features.map(({ properties, geometry }) => [properties, geometry.coordinates]);
  return { ms: { wall, cpu }[clock], count: kept.length, text: JSON.stringify(kept) };
}

function inCommand({ rounds, clock }) {
  const [input, output] = [fileOf("cities"), scratchPath("selected.geojson")];
  const [where, names, box] = ["population > 10000", "name,population", ["-10", "35", "30", "60"]];
  // The set repeats its ids, so ogr2ogr must number the features itself.
  const theirs = ["ogr2ogr", "-unsetFid", "-where", where, "-select", names, "-spat", ...box, output, input];
  const flags = ["--where", where, "--select", names, "--filter-bbox", box.join()];
  const ours = [process.execPath, CLI, "convert", input, output, ...flags];
  const runs = Array.from({ length: Math.min(rounds, 3) }, () => {
    const round = [theirs, [...ours, "--jobs", "1"], ours].map((command) => timed(output, clock, ...command));
    if (round.some(({ text }) => text !== round[0].text)) throw new Error("we kept other features than ogr2ogr");
    return round;
  });
  const rows = ["`ogr2ogr`", "`convert --jobs 1`", "`convert`"].map((label, i) => [
    label,
    runs[0][i].count,
    median(runs.map((run) => run[i].ms)).toFixed(0),
    times(median(runs.map((run) => run[0].ms / run[i].ms))),
  ]);
  printTable("Selecting in the command", ["Two properties of Europe's larger cities", "features", "ms", "speed"], rows);
}

export async function select(sets, method) {
  // First, since on Linux a child's peak starts at the size of its parent.
  picking(method);
  await inCode(sets, method);
  if (PEERS.ogr2ogr.isThere()) inCommand(method);
  else console.log("\nThe command is compared with ogr2ogr, which is not installed.");
}
