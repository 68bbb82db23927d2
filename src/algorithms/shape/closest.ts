import { checkOptions, oneOf } from "../../errors/options.js";
import { type Coord, Point } from "../../geometry/index.js";
import { finiteModelOf, type GeometryLike, type PointLike, pointOf } from "../input.js";
import { areaEncloses, coordBetween, span, TOUCHING } from "../measures/segments.js";
import { rulerOf } from "../metric.js";
import { footOnSegment, piecesOf } from "./plane.js";
import { positionInArea } from "./position.js";

/** How {@link closestPoint} measures. */
export interface ClosestPointOptions {
  /** "euclidean", the default, is planar. "haversine" takes degrees, and each edge as an arc of a great circle. */
  readonly metric?: "euclidean" | "haversine" | undefined;
}

/**
 * The point of a geometry that is nearest to `point`; of equals, the first. Planar, unless the metric is "haversine".
 * Z and M are interpolated along an edge. A point inside a polygon is its own answer.
 * `undefined` if either argument is empty.
 */
export function closestPoint(
  geometry: GeometryLike,
  point: PointLike,
  options: ClosestPointOptions = {},
): Point | undefined {
  checkOptions(options, { metric: oneOf(["euclidean", "haversine"]) });
  const [model, target] = [finiteModelOf(geometry), pointOf(point, " as the second argument")];
  const ruler = rulerOf({ metric: options.metric ?? "euclidean" });
  ruler.check(model);
  ruler.check(target);
  if (target.isEmpty()) return undefined;
  const { points, lines, areas } = piecesOf(model);
  const isPlanar = ruler.metric === "euclidean";
  if (isPlanar && areas.some((rings) => positionInArea(rings, target) === "inside")) return target;

  const footOf = isPlanar ? footOnSegment : footOnArc;
  let least = Infinity;
  let best: Coord | undefined;
  const consider = (coord: Coord): void => {
    const distance = span(coord, target, ruler);
    if (distance < least) [least, best] = [distance, coord];
  };
  for (const run of [...points, ...lines, ...areas.flat()]) {
    let a: Coord | undefined;
    for (const b of run.coords()) {
      const fraction = a ? footOf(a, b, target) : 0;
      if (a && fraction > 0 && fraction < 1) consider(coordBetween(a, b, fraction, ruler));
      consider(b);
      if (run.kind === "LineString") a = b;
    }
  }
  // On the sphere, a point that touches a ring counts as on it, and takes the ring's Z.
  if (!isPlanar && least > TOUCHING && areas.some((rings) => areaEncloses(rings, target, ruler))) return target;
  return best && new Point(best);
}

/** How far along the arc from a to b the perpendicular from p lands, as a fraction. */
function footOnArc(a: Coord, b: Coord, p: Coord): number {
  const [end, point] = [seenFrom(a, b), seenFrom(a, p)];
  const sine = Math.hypot(end.east, end.north);
  const ahead = (point.east * end.east + point.north * end.north) / sine;
  return Math.atan2(ahead, point.up) / Math.atan2(sine, end.up);
}

/** The unit vector of `to`, on the axes of someone who stands at `from`. */
function seenFrom(from: Coord, to: Coord): { east: number; north: number; up: number } {
  const [lat1, lat2, lon] = [from.y, to.y, to.x - from.x].map((degrees) => (degrees * Math.PI) / 180);
  // Written with half-angles, which keep their digits over a short edge.
  const drop = 2 * Math.cos(lat2) * Math.sin(lon / 2) ** 2;
  const north = Math.sin(lat2 - lat1) + Math.sin(lat1) * drop;
  return { east: Math.cos(lat2) * Math.sin(lon), north, up: Math.cos(lat2 - lat1) - Math.cos(lat1) * drop };
}
