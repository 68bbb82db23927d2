import { type GeometryLike, invalid, modelOf } from "../algorithms/input.js";
import { type MetricOptions, rulerOf } from "../algorithms/metric.js";
import { oneOf } from "../errors/options.js";
import { PiecewiseLinear } from "./function.js";

/** Options of {@link elevationProfile}. */
export interface ElevationProfileOptions extends MetricOptions {
  /** Where Z changes and the track does not move: an `"error"` (the default), or keep the `"last"` Z. */
  readonly steps?: "error" | "last" | undefined;
}

/**
 * Z as a function of the distance along a LineString. The distance leaves out the climb, and is in geodesic metres by
 * default. A repeated position counts once. A position with no Z is an error, as is a track that is empty or never moves.
 */
export function elevationProfile(track: GeometryLike, options: ElevationProfileOptions = {}): PiecewiseLinear {
  const ruler = rulerOf(options, { steps: oneOf(["error", "last"]) });
  const line = modelOf(track);
  if (line.type !== "LineString")
    throw invalid(
      "a LineString",
      line.kind,
      line.kind === "MultiLineString" ? "make a profile of each part" : undefined,
    );
  ruler.check(line);
  const points: [distance: number, z: number][] = [];
  let distance = 0;
  line.coords().forEach(({ x, y, z }, i, coords) => {
    const path = ["coordinates", i];
    if (z === undefined) throw invalid("a finite x, y and Z", `[${x}, ${y}] with no Z`, undefined, path);
    if (!Number.isFinite(z)) throw invalid("a finite x, y and Z", `[${x}, ${y}, ${z}]`, undefined, path);
    if (i > 0) distance += ruler.distance(coords[i - 1].x, coords[i - 1].y, x, y);
    const last = points.at(-1);
    if (last?.[0] !== distance) points.push([distance, z]);
    else if (last[1] === z || options.steps === "last") last[1] = z;
    else throw invalid("one Z at one place", `${z} after ${last[1]}`, 'use { steps: "last" } to keep the last', path);
  });
  if (points.length < 2)
    throw invalid("a track of some length", line.isEmpty() ? "an empty one" : "one that stays in one place");
  return new PiecewiseLinear(points);
}
