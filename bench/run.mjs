// Runs the benchmarks, and prints Markdown tables.
import { statSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chartOf } from "./chart.mjs";
import { columnar } from "./columnar.mjs";
import { convert, convertCsv, convertInJobs, lookingCommands } from "./convert.mjs";
import { compare, geometricMean, mebibytes, median, printTable, runJob, runScript, times } from "./measure.mjs";
import { PEERS } from "./peers.mjs";
import { reproject } from "./reproject.mjs";
import { CLIFFS, GEOMETRY, GROUPS, INTERFACES, READS, SETS, WRITES } from "./rows.mjs";
import { fileOf } from "./sets.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    set: { type: "string", default: "real" },
    against: { type: "string" },
    cpu: { type: "boolean" },
    rounds: { type: "string", default: "1" },
    passes: { type: "string", default: "3" },
    "no-peers": { type: "boolean" },
    small: { type: "boolean" },
    chart: { type: "string" },
    help: { type: "boolean" },
  },
});
const rounds = Number(values.rounds);
const method = { rounds, passes: Number(values.passes), clock: values.cpu ? "cpu" : "wall" };
const sets = values.set.split(",").flatMap((name) => Object.keys(GROUPS[name] ?? { [name]: name }));
const ROWS = { ...READS, ...GEOMETRY, ...WRITES, ...INTERFACES, ...PEERS };

/** The rows that can run here. Each of ours is followed by its twin in the other checkout. */
function rowsNamed(names) {
  return names.flatMap((name) => {
    const row = ROWS[name];
    if (row.isThere?.() === false) {
      console.log(`\nSkipped ${row.label}, which is not installed (${row.toGet}).`);
      return [];
    }
    if (name in PEERS || !values.against) return [row];
    return [row, { ...row, label: `the same in ${values.against}`, checkout: values.against }];
  });
}

/** Each row's result on one set, after that of its yardstick. Rows with one yardstick share its runs. */
function measure(rows, set) {
  const yardstickOf = ({ yardstick = "JSON.parse", variant }) =>
    variant === "marked" ? `${yardstick} (marked)` : yardstick;
  const results = new Map();
  for (const label of new Set(rows.map(yardstickOf))) {
    const group = rows.filter((row) => yardstickOf(row) === label);
    const { yardstick: job = "JSON.parse", variant } = group[0];
    const all = [{ label, job, variant: variant === "table" ? undefined : variant }, ...group];
    const jobs = all.map((row) => ({ ...row, file: fileOf(set, row.variant), struct: SETS[set] + (row.suffix ?? "") }));
    compare(jobs, method).forEach((result, i) => {
      results.set(i > 0 ? all[i] : label, { ...result, bytes: result.bytes ?? statSync(jobs[i].file).size });
    });
  }
  return results;
}

/** Compares the rows on each set, and prints ratios and then the figures behind them. */
function onEachSet(title, names) {
  const rows = rowsNamed(names);
  if (rows.length === 0) return [];
  const results = sets.map((set) => measure(rows, set));
  const speeds = rows.map((row) => {
    const ratios = results.map((result) => result.get(row).ratio);
    return { ...row, ratios, mean: geometricMean(ratios) };
  });
  printTable(
    title,
    ["Speed against the yardstick", ...sets, "geometric mean"],
    speeds.map(({ label, ratios, mean }) => [label, ...ratios.map(times), times(mean)]),
  );
  const figures = ({ ms, cold, bytes, peak }) =>
    [ms.toFixed(0), cold.toFixed(0), (bytes / 1000 / ms).toFixed(0), mebibytes(peak) || "?"].join(" / ");
  printTable(
    `${title}: figures`,
    ["ms / first pass, ms / MB/s / peak MiB", ...sets],
    [...results[0].keys()].map((row) => [row.label ?? row, ...results.map((result) => figures(result.get(row)))]),
  );
  return speeds;
}

const once = { ...method, passes: 1 };

const SECTIONS = {
  read() {
    const rows = onEachSet("Reading", Object.keys({ ...READS, ...(values["no-peers"] ? {} : PEERS) }));
    const peers = Object.values(PEERS).map(({ label }) => label);
    const bars = rows
      .filter(({ label, bar, checkout }) => !checkout && (bar || peers.includes(label)))
      .map(({ label, bar = label, mean }) => ({ label: bar, mean }));
    if (values.chart) writeFileSync(values.chart, chartOf([...bars, { label: "JSON.parse by line", mean: 1 }]));
  },

  geometry: () => onEachSet("Using geometry", Object.keys(GEOMETRY)),
  write: () => onEachSet("Writing", Object.keys(WRITES)),
  interfaces: () => onEachSet("Every interface", Object.keys(INTERFACES)),
  peers: () => onEachSet("Peers", ["typed", ...Object.keys(PEERS)]),

  memory() {
    const rows = ["cities", "cities-x10"].map((name) => {
      const file = fileOf(name);
      const runs = Array.from({ length: rounds }, () => runJob({ job: "copy", file, struct: "city" }, once));
      const peak = Math.max(...runs.map((run) => run.peak));
      const size = `${(statSync(file).size / 1e6).toFixed(0)} MB`;
      return [size, runs[0].count, median(runs.map((run) => run.ms)).toFixed(0), mebibytes(peak)];
    });
    printTable("Read and write back", ["File", "features", "ms", "peak MiB"], rows);
    const edit = runJob({ job: "edit", file: fileOf("cities-x10") }, once);
    console.log(`\nAn edit of the larger file takes ${mebibytes(edit.peak)} MiB.`);
    const { kept, retained } = runJob({ job: "keep", file: fileOf("quakes"), struct: "quake" }, once);
    console.log(
      `\nKeeping one string of every thousandth quake (${kept} strings) leaves the heap ${(retained / 2 ** 20).toFixed(1)} MiB larger.`,
    );
  },

  cliffs() {
    const checkouts = values.against ? [undefined, values.against] : [undefined];
    const rows = CLIFFS.map(([label, name, struct, yardstick = "JSON.parse"]) => {
      const input = { file: fileOf(name), struct };
      const jobs = checkouts.map((checkout) => ({ job: "typed", ...input, checkout }));
      const [, ...results] = compare([{ job: yardstick, ...input }, ...jobs], method);
      return [label, ...results.map(({ ratio }) => times(ratio))];
    });
    printTable("Awkward input", ["Typed read of", "against `JSON.parse`", ...checkouts.slice(1)], rows);
  },

  first() {
    const checkouts = values.against ? [[], [values.against]] : [[]];
    const runs = Array.from({ length: 5 * rounds }, () => checkouts.map((args) => runScript("first.mjs", ...args)));
    const rows = checkouts.map(([name = "this build"], i) => [
      name,
      ...["import", "call", "both"].map((key) => median(runs.map((run) => run[i][key])).toFixed(1)),
    ]);
    printTable("The first call, after zod", ["ms", "import", "first parse", "both"], rows);
  },

  commands: () =>
    PEERS.ogr2ogr.isThere()
      ? lookingCommands(sets, rounds)
      : console.log("\nThe commands are compared with ogrinfo, which is not installed."),

  bundles: async () => (await import("./bundles.mjs")).bundles(),

  chromium: async () => (await import("./browser.mjs")).inChromium(sets, rounds),

  convert: () =>
    PEERS.ogr2ogr.isThere()
      ? convert(Math.min(rounds, 3))
      : console.log("\nConverting is compared with ogr2ogr, which is not installed."),

  reproject: () =>
    PEERS.ogr2ogr.isThere()
      ? reproject(Math.min(rounds, 3))
      : console.log("\nReprojecting is compared with ogr2ogr, which is not installed."),

  columnar: () => columnar(Object.fromEntries(sets.map((set) => [set, SETS[set]])), method, values.small),

  csv: () =>
    PEERS.ogr2ogr.isThere()
      ? convertCsv(Math.min(rounds, 3))
      : console.log("\nConverting CSV is compared with ogr2ogr, which is not installed."),

  jobs: () => convertInJobs(rounds),

  workerd: async () => (await import("./workerd.mjs")).onWorkerd(sets, method),

  select: async () => (await import("./select.mjs")).select(sets, method),

  algorithms() {
    const jobs = ["euclidean area", "spherical area", "euclidean length", "spherical length", "centroid", "simplify"];
    const rows = jobs.map((job) => {
      const runs = Array.from({ length: Math.min(rounds, 3) }, () => {
        const [theirs, ours] = ["turf", "ours"].map((side) =>
          runScript("algorithms.mjs", side, job, fileOf("counties")),
        );
        // Turf's sphere has another radius for areas, and its centre of mass ignores holes.
        if (ours.count !== theirs.count || Math.abs(ours.sum / theirs.sum - 1) > 0.005)
          throw new Error(`${job}: we found ${JSON.stringify(ours)}, and Turf ${JSON.stringify(theirs)}`);
        return [theirs.ms, ours.ms, theirs.ms / ours.ms];
      });
      const [theirs, ours, ratio] = [0, 1, 2].map((i) => median(runs.map((run) => run[i])));
      return [job, theirs.toFixed(0), ours.toFixed(0), times(ratio)];
    });
    printTable("Algorithms", ["On the counties set", "Turf, ms", "geojson-serde, ms", "speed"], rows);
  },

  threads() {
    const input = { file: fileOf("cities-x10"), struct: "city" };
    const jobs = ["one thread", "two threads", "two processes"].map((job) => ({ job, ...input }));
    const [one, two, both] = compare(jobs, { ...once, clock: "wall" });
    printTable(
      "Worker threads",
      ["A typed sum over 814 MB", "one thread, ms", "`mapParts`, ms", "speed-up", "that of two processes"],
      [["cities", one.ms.toFixed(0), two.ms.toFixed(0), times(two.ratio), times(both.ratio)]],
    );
    const { peak } = runJob({ job: "async map", ...input }, once);
    console.log(`\nAn async \`map\` with a concurrency of 64 takes ${mebibytes(peak)} MiB.`);
  },
};

const groups = Object.entries(GROUPS).map(([name, group]) => `${name} is ${Object.keys(group).join(" ")}`);
const USAGE = `node bench/run.mjs [SECTION or ROW…] [options]

Sections  ${Object.keys(SECTIONS).join(" ")}
Rows      ${Object.keys({ ...READS, ...GEOMETRY, ...WRITES, ...INTERFACES }).join(" ")}
Peers     ${Object.keys(PEERS).join(" ")}

--set A,B        sets, or groups of them (real): ${groups.join("; ")}
--against DIR    each row also with the dist/ of that checkout
--cpu            the processor time of all of a job's threads, for a busy machine
--passes N       a job counts the best of N passes in one process (3)
--rounds N       and the median of N such processes (1)
--no-peers       leave the peers out of "read"
--small          a tenth of the file in "columnar"
--chart FILE     draw "read" as SVG

BENCH_DATA names the folder of the data sets (bench/data); BENCH_BUN and BENCH_NODE24 name those programs.`;

const unknown = positionals.find((name) => !(name in SECTIONS || name in ROWS)) ?? sets.find((set) => !(set in SETS));
if (values.help || unknown !== undefined) {
  console.log(unknown === undefined ? USAGE : `There is no "${unknown}".\n\n${USAGE}`);
  process.exit(unknown === undefined ? 0 : 2);
}

const clock = values.cpu ? "Processor time" : "Wall time";
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}.`);
console.log(
  `${clock}: the best of ${method.passes} passes${rounds > 1 ? `, and the median of ${rounds} rounds` : ""}.`,
);
const names = positionals.length > 0 ? positionals : Object.keys(SECTIONS).filter((name) => name !== "peers");
onEachSet(
  "Chosen rows",
  names.filter((name) => name in ROWS),
);
for (const name of names) await SECTIONS[name]?.();
