import { anInteger } from "../../errors/options.js";
import { allocate } from "../../geometry/flat.js";
import { LineString } from "../../geometry/index.js";
import { checkArgument, finiteModelOf, type GeometryLike } from "../input.js";
import { checkGrowth, mapLines, type SameType } from "./runs.js";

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
  let doubling = 0;
  const widened = mapLines(model, true, (line) => {
    if (line.length > 1) doubling += line.length - (line.isClosed() ? 1 : 0);
    return line;
  });
  checkGrowth(doubling * (2 ** iterations - 1), `each of the ${iterations} iterations doubles them, so ask for fewer`);
  return mapLines(widened, false, (line) => {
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
