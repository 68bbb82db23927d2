// npm run bench -- [SECTION…] [--rounds N] [--no-peers] [--chart FILE.svg]
import { spawnSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chartOf } from "./chart.mjs";
import { convert } from "./convert.mjs";
import { compare, geometricMean, mebibytes, median, printTable, runScript, times } from "./measure.mjs";
import { fileOf } from "./sets.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" }, "no-peers": { type: "boolean" }, chart: { type: "string" } },
});
const rounds = Number(values.rounds);

const SETS = { cities: "city", counties: "area", countries: "area", quakes: "quake" };
const CLIFFS = [
  ["indented text", "indented", "area"],
  ["sorted keys", "sorted", "city"],
  ["names in `\\u` escapes", "escapes", "city"],
  ["names in Chinese characters", "non-latin", "city"],
  ["3D positions", "3d", "area"],
  ["foreign members, kept by `otherMembers()`", "foreign", "wholeCity"],
  ["NDJSON (the yardstick goes line by line)", "ndjson", "city"],
  ["a plain GeoJSON geometry field", "counties", "plainArea"],
  ["22 properties in `otherProperties()`", "quakes", "wholeQuake"],
  ["checks and a refinement", "cities", "checkedCity"],
  ["one feature in ten skipped by `onError`", "one-in-ten", "city"],
];
const hasGdal = spawnSync("ogr2ogr", ["--version"]).status === 0;
const LABELS = {
  typed: "**geojson-serde, typed**",
  batches: "geojson-serde, typed, `batches()`",
  plain: "geojson-serde, plain Features",
  write: "**geojson-serde, typed**",
};

/** Compares the jobs on the four sets, and prints ratios and then the figures behind them. */
function onEachSet(title, yardstick, jobs, peers = []) {
  const sets = Object.entries(SETS).map(([name, struct]) => {
    const file = fileOf(name);
    // The peers are slow, so they get one round, with a yardstick of its own.
    const theirs = peers.length > 0 ? compare(yardstick, peers, { file, struct, rounds: 1 }) : {};
    return { size: statSync(file).size, results: { ...theirs, ...compare(yardstick, jobs, { file, struct, rounds }) } };
  });
  const rows = [yardstick, ...jobs, ...peers].map((job) => {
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
  read() {
    const peers = [
      "JSON.parse + Zod",
      "JSON.parse by line + Zod",
      "stream-json + Zod",
      "@streamparser/json",
      "loaders.gl",
      ...(hasGdal ? ["ogr2ogr"] : []),
    ];
    const rows = onEachSet("Reading", "JSON.parse", ["typed", "batches", "plain"], values["no-peers"] ? [] : peers);
    if (values.chart) writeFileSync(values.chart, chartOf(rows.filter(({ job }) => job !== "batches")));
  },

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
    const { kept, retained } = runScript("job.mjs", "keep", fileOf("quakes"), "quake");
    console.log(
      `\nKeeping one string of every thousandth quake (${kept} strings) leaves the heap ${(retained / 2 ** 20).toFixed(1)} MiB larger.`,
    );
  },

  cliffs() {
    const rows = CLIFFS.map(([label, name, struct]) => {
      const skips = name === "one-in-ten";
      const { typed } = compare("JSON.parse", ["typed"], {
        file: fileOf(name),
        struct,
        rounds: Math.min(rounds, 3),
        skips,
      });
      return [label, times(typed.ratio)];
    });
    printTable("Awkward input", ["Typed read of", "against `JSON.parse`"], rows);
  },

  small() {
    const runs = Array.from({ length: rounds }, () => runScript("small.mjs"));
    const of = (key) => median(runs.map((run) => run[key])).toFixed(1);
    printTable(
      "Small jobs",
      ["Job", "time"],
      [
        ["Import and parse one feature, after zod", `${of("first")} ms`],
        ["`parseFeatures` of 1 KB, repeated", `${of("ours")} µs`],
        ["of which set-up (`parseFeatures` of `[]`)", `${of("empty")} µs`],
        ["`JSON.parse` of the same 1 KB", `${of("yardstick")} µs`],
      ],
    );
  },

  convert: () =>
    hasGdal
      ? convert(Math.min(rounds, 3))
      : console.log("\nConverting is compared with ogr2ogr, which is not installed."),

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
    const file = fileOf("cities-x10");
    const rows = [
      ["every city", 0],
      ["one city in fifteen", 50_000],
    ].map(([label, least]) => {
      process.env.LEAST_POPULATION = least;
      const results = compare("one thread", ["two threads", "split"], {
        file,
        struct: "city",
        rounds: Math.min(rounds, 3),
      });
      return [label, ...Object.values(results).map(({ ms }) => ms.toFixed(0)), times(results["two threads"].ratio)];
    });
    printTable(
      "Worker threads",
      ["Read 814 MB, round and write", "one thread, ms", "two threads, ms", "of which the split", "speed-up"],
      rows,
    );
  },
};

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}, the median of ${rounds} paired runs.`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  if (!SECTIONS[name]) throw new Error(`there is no section "${name}" (there are ${Object.keys(SECTIONS).join(", ")})`);
  await SECTIONS[name]();
}
