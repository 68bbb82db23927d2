// The two algorithms that add positions to lines and rings.
import { GeoJsonError } from "../../errors/errors.js";
import { anInteger } from "../../errors/options.js";
import { allocate } from "../../geometry/flat.js";
import { LineString } from "../../geometry/index.js";
import { ABOVE_ZERO, checkArgument, finiteModelOf, type GeometryLike, modelOf } from "../input.js";
import { type MetricOptions, rulerOf } from "../metric.js";
import { lengthsOf, linesOf, mapLines, positionOn, type SameType } from "./runs.js";

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Throws if so many new positions would exhaust memory. Call it before making any. */
function checkGrowth(added: number, fix: string): void {
  if (!(added <= 10_000_000))
    throw new GeoJsonError("limit", {
      expected: "to add at most 10000000 positions",
      found: `a need for ${added}`,
      fix,
    });
}

/**
 * Cuts each segment into the fewest equal steps of at most `maxDistance`: metres along the geodesic by default, planar
 * with `metric: "euclidean"`. Every position stays, and a new one has the Z and M between its segment's ends.
 *
 * A Line becomes a LineString, and a Rect or Triangle a Polygon. Points, empty geometries and segments of no length
 * are unchanged. Adding more than ten million positions is a `limit` error.
 */
export function densify<G extends GeometryLike>(
  geometry: G,
  maxDistance: number,
  options: MetricOptions = {},
): SameType<G> {
  checkArgument("maxDistance", maxDistance, ABOVE_ZERO);
  const ruler = rulerOf(options);
  const model = modelOf(geometry);
  ruler.check(model);

  const stepsFor = (length: number): number => Math.max(1, Math.ceil(length / maxDistance));
  const plans = linesOf(model).map((line) => lengthsOf(line, ruler).map(stepsFor));
  const fix = `raise maxDistance, which is ${maxDistance} ${options.metric === "euclidean" ? "units" : "metres"}`;
  checkGrowth(sum(plans.map((steps) => sum(steps) - steps.length)), fix);

  let next = 0;
  return mapLines(model, true, (line) => {
    const steps = plans[next++];
    const total = sum(steps);
    if (total === steps.length) return line;
    const flat = allocate((total + 1) * line.stride);
    let at = 0;
    for (const value of positionOn(line, 0, 0, ruler)) flat[at++] = value;
    for (const [segment, count] of steps.entries())
      for (let step = 1; step <= count; step++)
        for (const value of positionOn(line, segment, step / count, ruler)) flat[at++] = value;
    return new LineString(flat, line.stride);
  }) as SameType<G>;
}

/**
 * Rounds corners by Chaikin's method: each iteration replaces a segment by the positions a quarter and three quarters
 * along it, which doubles their number. Planar; Z and M are interpolated. An open line keeps its ends, and a closed one
 * stays closed.
 *
 * A Line becomes a LineString, and a Rect or Triangle a Polygon. Points, empty geometries and a line of one position
 * are unchanged. Adding more than ten million positions is a `limit` error.
 */
export function smooth<G extends GeometryLike>(geometry: G, iterations = 1): SameType<G> {
  checkArgument("iterations", iterations, anInteger(0, 20));
  const model = finiteModelOf(geometry);
  const doubling = sum(linesOf(model).map((line) => (line.length > 1 ? line.length - Number(line.isClosed()) : 0)));
  checkGrowth(doubling * (2 ** iterations - 1), `each of the ${iterations} iterations doubles them, so ask for fewer`);
  return mapLines(model, true, (line) => {
    let result = line;
    for (let i = 0; i < iterations && line.length > 1; i++) result = cutCorners(result);
    return result;
  }) as SameType<G>;
}

function cutCorners(line: LineString): LineString {
  const { flat, stride } = line;
  const closed = line.isClosed();
  const last = flat.length - stride;
  const start = closed ? 0 : stride;
  const cut = allocate(start + 2 * last + stride);
  for (let axis = 0; axis < stride; axis++) {
    cut[axis] = flat[axis];
    for (let at = axis, to = start + axis; at < last; at += stride, to += 2 * stride) {
      const quarter = (flat[at + stride] - flat[at]) / 4;
      cut[to] = flat[at] + quarter;
      cut[to + stride] = flat[at + stride] - quarter;
    }
    cut[start + 2 * last + axis] = closed ? cut[axis] : flat[last + axis];
  }
  return new LineString(cut, stride);
}
