// Places on one line, as fractions of its length.

import { anInteger } from "../../errors/options.js";
import { coordAt } from "../../geometry/flat.js";
import { ADOPT, LineString, MultiLineString, Point } from "../../geometry/index.js";
import { simpleOf } from "../../geometry/well-known.js";
import { A_FRACTION, checkArgument, type GeometryLike, invalid, modelOf, type PointLike, pointOf } from "../input.js";
import { coordBetween, footOnGeodesic, span } from "../measures/segments.js";
import { type MetricOptions, type Ruler, rulerOf } from "../metric.js";
import { footOnSegment } from "../shape/plane.js";
import { lengthsOf, positionOn } from "./runs.js";

/** A line, with the distance from its start to each position. */
interface Route {
  readonly path: LineString;
  readonly ruler: Ruler;
  readonly reach: number[];
  readonly total: number;
}

function routeOf(line: GeometryLike, options: MetricOptions): Route {
  const ruler = rulerOf(options);
  const model = modelOf(line);
  if (model.type !== "LineString") throw invalid("a LineString", `a ${model.kind}`, "pass one line or ring at a time");
  const path = simpleOf(model) as LineString;
  ruler.check(path);
  const reach = [0];
  for (const length of lengthsOf(path, ruler)) reach.push(reach[reach.length - 1] + length);
  return { path, ruler, reach, total: reach[reach.length - 1] };
}

/** The position at `fraction` of the length, and the segment that holds it, looking on from segment `from`. */
function placeAt({ path, ruler, reach, total }: Route, fraction: number, from = 0): [number[], number] {
  if (fraction === 1 && path.length > 1) return [positionOn(path, path.length - 2, 1, ruler), path.length - 2];
  const distance = fraction * total;
  let segment = from;
  while (reach[segment + 1] < distance) segment++;
  const share = distance > 0 ? (distance - reach[segment]) / (reach[segment + 1] - reach[segment]) : 0;
  return [positionOn(path, segment, share, ruler), segment];
}

/**
 * The Point at `fraction` (0 to 1) of a LineString's length: geodesic by default, planar with `metric: "euclidean"`.
 * Z and M are interpolated, and add nothing to the length. An empty line gives the empty Point, and a line of no
 * length its one place.
 */
export function interpolatePoint(line: GeometryLike, fraction: number, options: MetricOptions = {}): Point {
  checkArgument("fraction", fraction, A_FRACTION);
  const route = routeOf(line, options);
  return route.path.isEmpty() ? new Point() : new Point(coordAt(placeAt(route, fraction)[0], route.path.stride, 0));
}

/**
 * Cuts a LineString into `count` (at most a million) of equal length: geodesic by default, planar with
 * `metric: "euclidean"`. Each starts where the last ended, and Z and M are interpolated at the cuts. An empty line
 * gives an empty MultiLineString, and a line of no length gives `count` lines of no length.
 */
export function segmentize(line: GeometryLike, count: number, options: MetricOptions = {}): MultiLineString {
  checkArgument("count", count, anInteger(1, 1_000_000));
  const route = routeOf(line, options);
  const { path, reach, total } = route;
  const { flat, stride } = path;
  if (path.isEmpty()) return new MultiLineString();
  // A cut that misses a position only by rounding is made at it, so that no piece has a sliver of a segment.
  const slack = (total / count) * 1e-9;
  const pieces: LineString[] = [];
  let [start, segment] = placeAt(route, 0);
  let next = 1;
  for (let piece = 1; piece <= count; piece++) {
    let end: number[];
    [end, segment] = placeAt(route, piece / count, segment);
    const distance = (piece / count) * total;
    const numbers = [...start];
    const stop = piece === count ? path.length - 1 : segment + 1;
    for (; next < stop && (piece === count || reach[next] < distance - slack); next++)
      for (let axis = 0; axis < stride; axis++) numbers.push(flat[next * stride + axis]);
    if (piece < count && total > 0 && reach[next] <= distance + slack) end = positionOn(path, next++, 0, route.ruler);
    pieces.push(new LineString(numbers.concat(end), stride));
    start = end;
  }
  return new MultiLineString(pieces, ADOPT);
}

/**
 * The fraction (0 to 1) of a LineString's length at which it comes closest to `point`, the first if there are several:
 * geodesic by default, planar with `metric: "euclidean"`. Z and M play no part. It is `undefined` if either is empty,
 * and 0 for a line of no length.
 */
export function locatePoint(line: GeometryLike, point: PointLike, options: MetricOptions = {}): number | undefined {
  const { path, ruler, reach, total } = routeOf(line, options);
  const target = pointOf(point, " to locate");
  ruler.check(target);
  if (path.isEmpty() || target.isEmpty()) return undefined;
  if (total === 0) return 0;

  const { x, y } = target;
  const planar = options.metric === "euclidean";
  const coords = path.coords();
  const gaps = coords.map((coord) => span(coord, target, ruler));
  const nearestPosition = gaps.reduce((a, b) => Math.min(a, b));
  // Distances that differ only by rounding are a tie, which the earlier place wins.
  const noise = planar ? (Math.abs(x) + Math.abs(y) + nearestPosition) * 1e-15 : 1e-8;
  let least = gaps[0];
  let found = 0;
  for (let i = 1; i < coords.length; i++) {
    const length = reach[i] - reach[i - 1];
    // By the triangle inequality, nothing on the segment is closer than this.
    if (length === 0 || (gaps[i - 1] + gaps[i] - length) / 2 > Math.min(least, nearestPosition) + total * 1e-12)
      continue;
    const [a, b] = [coords[i - 1], coords[i]];
    const share = planar ? footOnSegment(a, b, target) : footOnGeodesic(a, b, target, ruler)[0];
    const inner = share > 0 && share < 1 ? span(coordBetween(a, b, share, ruler), target, ruler) : Infinity;
    const inside = inner < gaps[i] - noise;
    const gap = inside ? inner : gaps[i];
    if (gap < least - noise) [least, found] = [gap, inside ? reach[i - 1] + share * length : reach[i]];
  }
  return Math.min(1, found / total);
}
