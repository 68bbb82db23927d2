// What GDAL knows of every EPSG system, for the script that makes the tables and the test that checks them.
import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** In metres. */
export const TOLERANCE = 5;

/** The lines that ask-gdal.py prints. Debian's python3-gdal is for the system's Python. */
export async function askGdal() {
  const script = fileURLToPath(new URL("ask-gdal.py", import.meta.url));
  const parts = availableParallelism();
  const ask = (_, part) => promisify(execFile)("/usr/bin/python3", [script, part, parts], { maxBuffer: 2 ** 30 });
  return (await Promise.all(Array.from({ length: parts }, ask))).map(({ stdout }) => stdout).join("");
}

export function factsOf(lines) {
  const all = lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const systems = all.filter(({ code }) => code).sort((a, b) => a.code - b.code);
  return { ...all.find(({ versions }) => versions), systems };
}

/** Between two near places. */
export function metresBetween([lon, lat], [otherLon, otherLat]) {
  const across = (((((lon - otherLon) % 360) + 540) % 360) - 180) * Math.cos((lat * Math.PI) / 180);
  return Math.hypot(across, lat - otherLat) * 111_320;
}

/** The furthest that a system is from GDAL at its points, there or back. NaN counts as Infinity. */
export function errorOf({ toDegrees, fromDegrees }, points) {
  const errors = points.flatMap(([x, y, ...degrees]) => [
    metresBetween(toDegrees(x, y), degrees),
    metresBetween(toDegrees(...fromDegrees(...degrees)), toDegrees(x, y)),
  ]);
  const worst = Math.max(...errors);
  return Number.isNaN(worst) ? Infinity : worst;
}
