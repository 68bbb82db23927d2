// From one point to another: the direction, the end of a journey, and the places on the way.

import { Point } from "../../geometry/index.js";
import { A_FRACTION, checkArgument, FINITE, type PointLike, pointOf } from "../input.js";
import { type MetricOptions, type Ruler, rulerOf } from "../metric.js";
import { coordBetween } from "./segments.js";

function measurable(input: PointLike, ruler: Ruler): Point {
  const point = pointOf(input);
  ruler.check(point);
  return point;
}

/**
 * The direction in which to set out from one point for another, in degrees clockwise from north, from 0 up to 360.
 * It is planar only with `"euclidean"`. It is `undefined` when a point is empty or the two are in one place.
 */
export function bearing(from: PointLike, to: PointLike, options?: MetricOptions): number | undefined {
  const ruler = rulerOf(options);
  const [a, b] = [measurable(from, ruler), measurable(to, ruler)];
  if (a.isEmpty() || b.isEmpty()) return undefined;
  const wraps = ruler.metric !== "euclidean" && ((a.x - b.x) % 360 === 0 || Math.abs(a.y) >= 90);
  if (a.y === b.y && (a.x === b.x || wraps)) return undefined;
  const degrees = ruler.bearing(a.x, a.y, b.x, b.y);
  return degrees < 0 ? (degrees + 360) % 360 : degrees + 0;
}

/**
 * The point reached by setting out on `bearing` (degrees clockwise from north) and going straight for `distance`:
 * geodesic metres by default, and planar only with `"euclidean"`. Z and M are kept, and an empty Point stays empty.
 */
export function destination(from: PointLike, bearing: number, distance: number, options?: MetricOptions): Point {
  const ruler = rulerOf(options);
  checkArgument("bearing", bearing, FINITE);
  checkArgument("distance", distance, FINITE);
  const start = measurable(from, ruler);
  if (start.isEmpty() || distance === 0) return start;
  return new Point(...ruler.destination(start.x, start.y, bearing, distance), start.z, start.m);
}

/**
 * The point at `fraction` (0 to 1) of the shortest way between two points, which is planar only with `"euclidean"`.
 * Z and M are interpolated where both ends have them. If either end is empty, so is the result.
 */
export function intermediatePoint(from: PointLike, to: PointLike, fraction: number, options?: MetricOptions): Point {
  const ruler = rulerOf(options);
  checkArgument("fraction", fraction, A_FRACTION);
  const [a, b] = [measurable(from, ruler), measurable(to, ruler)];
  if (a.isEmpty() || b.isEmpty()) return new Point();
  if (fraction === 0 || fraction === 1) return fraction === 0 ? a : b;
  return new Point(coordBetween(a, b, fraction, ruler));
}
