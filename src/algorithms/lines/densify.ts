import { allocate } from "../../geometry/flat.js";
import { LineString } from "../../geometry/index.js";
import { ABOVE_ZERO, checkArgument, type GeometryLike, modelOf } from "../input.js";
import { type MetricOptions, soleRulerOf } from "../metric.js";
import { checkGrowth, lengthsOf, mapLines, positionOn, type SameType } from "./runs.js";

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
  const ruler = soleRulerOf(options);
  const model = modelOf(geometry);
  ruler.check(model);

  const plans: { steps: number[]; added: number }[] = [];
  const widened = mapLines(model, true, (line) => {
    const steps = lengthsOf(line, ruler).map((length) => Math.max(1, Math.ceil(length / maxDistance)));
    plans.push({ steps, added: steps.reduce((sum, count) => sum + count - 1, 0) });
    return line;
  });
  checkGrowth(
    plans.reduce((sum, { added }) => sum + added, 0),
    `raise maxDistance, which is ${maxDistance} ${options.metric === "euclidean" ? "units" : "metres"}`,
  );

  let next = 0;
  return mapLines(widened, false, (line) => {
    const { steps, added } = plans[next++];
    if (added === 0) return line;
    const flat = allocate((line.length + added) * line.stride);
    let at = 0;
    for (const value of positionOn(line, 0, 0, ruler)) flat[at++] = value;
    for (const [segment, count] of steps.entries())
      for (let step = 1; step <= count; step++)
        for (const value of positionOn(line, segment, step / count, ruler)) flat[at++] = value;
    return new LineString(flat, line.stride);
  }) as SameType<G>;
}
