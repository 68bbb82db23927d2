// From one point to another: the direction, the end of a journey, and the places on the way.
import { describe, GeoJsonError } from "../../errors/errors.js";
import { toCoord } from "../../geometry/flat.js";
import { type CoordLike, Point } from "../../geometry/index.js";
import { type GeometryLike, modelOf } from "../input.js";
import { type MetricOptions, type Ruler, soleRulerOf } from "../metric.js";

function pointOf(input: GeometryLike | CoordLike, ruler: Ruler): Point {
  const isTyped = typeof input === "object" && input !== null && "type" in input;
  const point = isTyped
    ? modelOf(input)
    : new Point(Array.isArray(input) && input.length === 0 ? input : toCoord(input));
  if (point.kind !== "Point") throw new GeoJsonError("invalid", `expected a Point, found a ${point.kind}`);
  ruler.check(point);
  return point;
}

function checkNumber(name: string, value: number): void {
  if (!Number.isFinite(value)) throw new TypeError(`${name}: expected a finite number, found ${describe(value)}`);
}

/**
 * The direction in which to set out from one point for another, in degrees clockwise from north, from 0 up to 360.
 * It is planar only with `"euclidean"`. It is `undefined` when a point is empty or the two are in one place.
 */
export function bearing(
  from: GeometryLike | CoordLike,
  to: GeometryLike | CoordLike,
  options?: MetricOptions,
): number | undefined {
  const ruler = soleRulerOf(options);
  const [a, b] = [pointOf(from, ruler), pointOf(to, ruler)];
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
export function destination(
  from: GeometryLike | CoordLike,
  bearing: number,
  distance: number,
  options?: MetricOptions,
): Point {
  const ruler = soleRulerOf(options);
  checkNumber("bearing", bearing);
  checkNumber("distance", distance);
  const start = pointOf(from, ruler);
  if (start.isEmpty() || distance === 0) return start;
  return new Point(...ruler.destination(start.x, start.y, bearing, distance), start.z, start.m);
}

/**
 * The point at `fraction` (0 to 1) of the shortest way between two points, which is planar only with `"euclidean"`.
 * Z and M are interpolated where both ends have them. If either end is empty, so is the result.
 */
export function intermediatePoint(
  from: GeometryLike | CoordLike,
  to: GeometryLike | CoordLike,
  fraction: number,
  options?: MetricOptions,
): Point {
  const ruler = soleRulerOf(options);
  if (!(typeof fraction === "number" && fraction >= 0 && fraction <= 1))
    throw new TypeError(`fraction: expected a number from 0 to 1, found ${describe(fraction)}`);
  const [a, b] = [pointOf(from, ruler), pointOf(to, ruler)];
  if (a.isEmpty() || b.isEmpty()) return new Point();
  if (fraction === 0 || fraction === 1) return fraction === 0 ? a : b;
  const mix = (p?: number, q?: number): number | undefined =>
    p === undefined || q === undefined ? undefined : p + (q - p) * fraction;
  return new Point(...ruler.between(a.x, a.y, b.x, b.y, fraction), mix(a.z, b.z), mix(a.m, b.m));
}
