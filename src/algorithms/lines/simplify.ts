import { checkOptions, oneOf } from "../../errors/options.js";
import type { Flat, LineString } from "../../geometry/index.js";
import { ABOVE_ZERO, checkArgument, finiteModelOf, type GeometryLike } from "../input.js";
import { fewestOf, keeping, mapLines, type SameKind } from "./runs.js";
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
  if (method !== "douglas-peucker") return visvalingam(model, tolerance, method !== "visvalingam") as SameKind<G>;
  return mapLines(model, false, (line) => douglasPeucker(line, tolerance)) as SameKind<G>;
}

/** Ramer-Douglas-Peucker, with a stack of its own, since a line can split as deep as it is long. */
function douglasPeucker(line: LineString, tolerance: number): LineString {
  const { flat, stride } = line;
  const last = flat.length / stride - 1;
  const fewest = fewestOf(line);
  if (last < fewest) return line;
  const limit = tolerance * tolerance;
  const kept = [0];
  // The positions still to be kept, the nearest on top.
  const stack = fewest === 4 ? cornersOfRing(flat, stride, last) : [last];
  for (let from = 0; from < last; ) {
    const to = stack[stack.length - 1];
    const split = to - from > 1 ? farthest(flat, stride, from, to, limit) : -1;
    if (split < 0) {
      from = stack.pop() as number;
      kept.push(from);
    } else stack.push(split);
  }
  return keeping(line, kept);
}

/** A ring's end and its first two splits, from the back. They stay whatever the tolerance, so that a triangle is left. */
function cornersOfRing(flat: Flat, stride: number, last: number): number[] {
  const far = Math.max(1, farthest(flat, stride, 0, last, -1));
  // Both halves have the same chord, so one scan of the whole ring finds the farthest of either.
  let wide = farthest(flat, stride, 0, far, 0, last);
  if (wide < 0 || wide === far) wide = far === 1 ? 2 : 1;
  return [last, Math.max(far, wide), Math.min(far, wide)];
}

/** Of the positions between `from` and `end`, the farthest from the segment from-to; -1 if no squared distance passes `limit`. */
function farthest(flat: Flat, stride: number, from: number, to: number, limit: number, end = to): number {
  const x = flat[from * stride];
  const y = flat[from * stride + 1];
  const dx = flat[to * stride] - x;
  const dy = flat[to * stride + 1] - y;
  const squared = dx * dx + dy * dy;
  const inverse = 1 / squared;
  let found = -1;
  let most = limit;
  for (let i = from + 1, at = i * stride; i < end; i++, at += stride) {
    const px = flat[at] - x;
    const py = flat[at + 1] - y;
    const along = px * dx + py * dy;
    const across = px * dy - py * dx;
    let distance = across * across * inverse;
    if (along <= 0) distance = px * px + py * py;
    else if (along >= squared) distance = (px - dx) * (px - dx) + (py - dy) * (py - dy);
    if (distance > most) {
      most = distance;
      found = i;
    }
  }
  return found;
}
