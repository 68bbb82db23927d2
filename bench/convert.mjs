// GeoJSON to GeoPackage and to CSV, by our command and by ogr2ogr. Each is timed as a whole process, with no schema.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { median, printTable, times } from "./measure.mjs";
import { fileOf, scratchPath } from "./sets.mjs";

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

export function convert(rounds) {
  const rows = TARGETS.flatMap(([label, extension, flags]) =>
    ["cities", "counties"].map((name) => {
      const [input, output] = [fileOf(name), scratchPath(`converted.${extension}`)];
      const runs = Array.from({ length: rounds }, () => {
        // The sets repeat their ids, so ogr2ogr must number the rows itself.
        const theirs = timed(output, "ogr2ogr", ["-unsetFid", ...flags, output, input]);
        const ours = timed(output, process.execPath, [CLI, "convert", input, output]);
        if (ours.count !== theirs.count)
          throw new Error(`we wrote ${ours.count} features, and ogr2ogr ${theirs.count}`);
        return [theirs.ms, ours.ms, theirs.ms / ours.ms];
      });
      const [theirs, ours, ratio] = [0, 1, 2].map((i) => median(runs.map((run) => run[i])));
      return [`${name} to ${label}`, theirs.toFixed(0), ours.toFixed(0), times(ratio)];
    }),
  );
  printTable("Converting", ["GeoJSON", "`ogr2ogr`, ms", "`geojson-serde convert`, ms", "speed"], rows);
}
