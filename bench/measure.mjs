// Paired runs, each in a fresh process.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function runScript(script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", "--max-old-space-size=4096", path, ...args], { encoding: "utf8" }),
  );
}

/**
 * Runs the yardstick and then each job, round after round. A job's ratio is the median of its rounds' ratios, so a
 * machine that slows down for a while slows both sides. `skips` says that the jobs leave some features out of the sum.
 */
export function compare(yardstick, jobs, { file, struct, rounds, skips }) {
  const runs = Array.from({ length: rounds }, () =>
    [yardstick, ...jobs].map((job) => runScript("job.mjs", job, file, struct)),
  );
  const results = {};
  [yardstick, ...jobs].forEach((job, column) => {
    for (const { 0: expected, [column]: seen } of runs)
      if (
        (seen.count !== undefined && seen.count !== expected.count) ||
        (seen.sum !== undefined && !skips && seen.sum !== expected.sum)
      )
        throw new Error(`${job} saw ${JSON.stringify(seen)} in ${file}, and ${yardstick} ${JSON.stringify(expected)}`);
    const of = (key) => median(runs.map((run) => run[column][key]));
    const ratio = median(runs.map((run) => run[0].ms / run[column].ms));
    results[job] = { ms: of("ms"), peak: runs[0][column].foreign ? undefined : of("peak"), bytes: of("bytes"), ratio };
  });
  return results;
}

export function printTable(title, head, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(
    [`\n### ${title}\n`, line(head), line(head.map((_, i) => (i ? "--:" : "---"))), ...rows.map(line)].join("\n"),
  );
}

export const times = (ratio) => `${ratio.toFixed(ratio < 1 ? 2 : 1)}x`;
export const mebibytes = (bytes) => (bytes === undefined ? "" : (bytes / 2 ** 20).toFixed(0));
