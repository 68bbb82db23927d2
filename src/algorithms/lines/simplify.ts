import { checkOptions, oneOf } from "../../errors/options.js";
import { ABOVE_ZERO, checkArgument, finiteModelOf, type GeometryLike } from "../input.js";
import { douglasPeucker } from "./douglas-peucker.js";
import { mapLines, type SameKind } from "./runs.js";
import { visvalingam } from "./visvalingam.js";

/** The options of {@link simplify}. */
export interface SimplifyOptions {
  /**
   * - `"douglas-peucker"`, the default: the tolerance is a distance, and no dropped position is farther from the result.
   * - `"visvalingam"`: the tolerance is an area. A position goes if its triangle with its neighbours is no larger.
   * - `"visvalingam-preserve"`: the same, but within the one geometry nothing comes to cross, and no hole leaves its shell.
   */
  readonly method?: "douglas-peucker" | "visvalingam" | "visvalingam-preserve" | undefined;
}

/**
 * The same kind of geometry with fewer positions. Planar: `tolerance` is in the coordinates' own units (degrees, for
 * GeoJSON), or their square for Visvalingam. The positions that stay keep their Z and M.
 *
 * A line keeps its ends, and a ring or closed line at least four positions, so no part vanishes and the result can be
 * written. Only `"visvalingam-preserve"` keeps rings from crossing. Points, a Line, a Rect, a Triangle and empty
 * geometries come back as they are.
 */
export function simplify<G extends GeometryLike>(
  geometry: G,
  tolerance: number,
  options?: SimplifyOptions,
): SameKind<G> {
  checkArgument("tolerance", tolerance, ABOVE_ZERO);
  if (options !== undefined)
    checkOptions(options, { method: oneOf(["douglas-peucker", "visvalingam", "visvalingam-preserve"]) });
  const method = options?.method ?? "douglas-peucker";
  const model = finiteModelOf(geometry);
  return (
    method === "douglas-peucker"
      ? mapLines(model, false, (line) => douglasPeucker(line, tolerance))
      : visvalingam(model, tolerance, method === "visvalingam-preserve")
  ) as SameKind<G>;
}
