// A file may say that its edges are curves on the globe. Ours are straight lines on the map (RFC 7946 §3.1.1).
import { Problem } from "../../errors/errors.js";
import { fix, option } from "../../errors/reason.js";
import type { Geometry } from "../../geometry/index.js";

const RADIANS = Math.PI / 180;
/** 10 m, as an angle at the centre of the Earth. */
const TOLERANCE = 10 / 6_371_000;

/** Throws a Problem if the geometry would have another shape with straight edges. */
export function checkStraight(geometry: Geometry | null): Geometry | null {
  if (geometry?.kind === "GeometryCollection") for (const part of geometry.parts) checkStraight(part);
  else if (geometry && !geometry.type.endsWith("Point"))
    geometry.eachRun((flat, stride) => {
      for (let at = stride; at < flat.length; at += stride) {
        const [x1, y1, x2, y2] = [flat[at - stride], flat[at - stride + 1], flat[at], flat[at + 1]];
        if (!bows(x1, y1, x2, y2)) continue;
        throw new Problem("invalid", {
          summary: "this file's edges follow the globe, and one is far from a straight line",
          found: `[${x1}, ${y1}] to [${x2}, ${y2}]`,
          fix: fix`add positions along it where it is written, or pass ${option("edges", "straight")}`,
        });
      }
    });
  return geometry;
}

/** Estimates the gap between a great circle and the straight line from their curvature at the end nearer a pole. */
function bows(x1: number, y1: number, x2: number, y2: number): boolean {
  const [east, north] = [Math.abs(x2 - x1) * RADIANS, (y2 - y1) * RADIANS];
  const latitude = Math.max(Math.abs(y1), Math.abs(y2)) * RADIANS;
  const across = east * Math.cos(latitude);
  const gap = (Math.sin(latitude) * east * (across ** 2 + 2 * north ** 2)) / (8 * Math.hypot(across, north));
  return gap > TOLERANCE || east > Math.PI;
}
