// npm run bench -- [SECTION…] [--rounds N]
import { statSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { compare, geometricMean, mebibytes, median, printTable, runScript, times } from "./measure.mjs";
import { fileOf } from "./sets.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" } },
});
const rounds = Number(values.rounds);

const SETS = { cities: "city", counties: "area", countries: "area", quakes: "quake" };
const LABELS = {
  typed: "**geojson-serde, typed**",
  batches: "geojson-serde, typed, `batches()`",
  plain: "geojson-serde, plain Features",
  write: "**geojson-serde, typed**",
};

/** Compares the jobs on the four sets, and prints ratios and then the figures behind them. */
function onEachSet(title, yardstick, jobs, options) {
  const sets = Object.entries(SETS).map(([name, struct]) => {
    const file = fileOf(name);
    return { size: statSync(file).size, results: compare(yardstick, jobs, { file, struct, rounds, ...options }) };
  });
  const rows = [yardstick, ...jobs].map((job) => {
    const ratios = sets.map(({ results }) => results[job].ratio);
    const figures = sets.map(
      ({
        size,
        results: {
          [job]: { ms, bytes, peak },
        },
      }) => [ms.toFixed(0), ((bytes ?? size) / 1000 / ms).toFixed(0), mebibytes(peak) || "?"].join(" / "),
    );
    return { job, label: LABELS[job] ?? job, ratios, mean: geometricMean(ratios), figures };
  });
  const names = Object.keys(SETS);
  printTable(
    title,
    [`Speed against \`${yardstick}\``, ...names, "geometric mean"],
    rows.slice(1).map((row) => [row.label, ...row.ratios.map(times), times(row.mean)]),
  );
  printTable(
    `${title}: figures`,
    ["ms / MB/s / peak MiB", ...names],
    rows.map((row) => [row.label, ...row.figures]),
  );
  return rows;
}

const SECTIONS = {
  read: () => onEachSet("Reading", "JSON.parse", ["typed", "batches", "plain"]),
  write: () => onEachSet("Writing", "JSON.stringify", ["write"]),

  memory() {
    const rows = ["cities", "cities-x10"].map((name) => {
      const file = fileOf(name);
      const runs = Array.from({ length: Math.min(rounds, 3) }, () => runScript("job.mjs", "copy", file, "city"));
      const peak = Math.max(...runs.map((run) => run.peak));
      return [
        `${(statSync(file).size / 1e6).toFixed(0)} MB`,
        runs[0].count,
        median(runs.map((run) => run.ms)).toFixed(0),
        mebibytes(peak),
      ];
    });
    printTable("Read and write back", ["File", "features", "ms", "peak MiB"], rows);
  },
};

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, the median of ${rounds} paired runs.`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  if (!SECTIONS[name]) throw new Error(`there is no section "${name}" (there are ${Object.keys(SECTIONS).join(", ")})`);
  await SECTIONS[name]();
}
