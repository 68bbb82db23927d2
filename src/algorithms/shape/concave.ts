// Apart from the convex hull, so that a bundle has concaveman only when it is used.
import concaveman from "concaveman";
import { type LineString, type Point, Polygon } from "../../geometry/index.js";
import { checkOptions, type Expectation } from "../../options.js";
import type { GeometryLike } from "../input.js";
import { cornersOf, shapeOf, sortedCoords } from "./hull.js";
import { windingOrder } from "./winding.js";

/** How closely {@link concaveHull} follows the positions. */
export interface ConcaveHullOptions {
  /** Lower is tighter: 1 is detailed, and `Infinity` is the convex hull. The default is 2. */
  readonly concavity?: number | undefined;
  /** An edge shorter than this, in the units of the coordinates, is not bent inwards. The default is 0. */
  readonly lengthThreshold?: number | undefined;
}

/**
 * A counter-clockwise Polygon that wraps a geometry's positions more tightly than its convex hull. It follows the
 * positions alone, so it can cut across a long edge: densify first. Planar; corners keep their Z and M. Empty and
 * degenerate geometry give what `convexHull` gives.
 */
export function concaveHull(geometry: GeometryLike, options: ConcaveHullOptions = {}): Polygon | LineString | Point {
  const notNegative: Expectation = ["a number of 0 or more", (value) => typeof value === "number" && value >= 0];
  checkOptions(options, { concavity: notNegative, lengthThreshold: notNegative });
  const coords = sortedCoords(geometry);
  const corners = cornersOf(coords);
  if (corners.length < 3 || options.concavity === Infinity) return shapeOf(corners);
  // The third number rides along, and leads back to the position with its Z and M.
  const points = coords.map(({ x, y }, index) => [x, y, index]);
  const ring = concaveman(points, options.concavity, options.lengthThreshold).map((point) => coords[point[2]]);
  const hull = new Polygon(ring);
  return windingOrder(hull) === "clockwise" ? new Polygon(ring.reverse()) : hull;
}
