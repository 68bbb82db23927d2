import { orient2d } from "robust-predicates";
import type { Coord, LineString } from "../../geometry/index.js";
import { checkFinite, finiteModelOf, type GeometryLike, type PointLike, pointOf } from "../input.js";
import { byXY, piecesOf } from "./plane.js";

/** Where a point lies with respect to a geometry. */
export type PointPosition = "inside" | "boundary" | "outside";

/**
 * Whether a point is inside a geometry, on its boundary, or outside. Planar and exact, with no tolerance. A polygon's
 * boundary is its rings, even where two polygons share an edge. That of lines is where an odd number of them end (the
 * mod-2 rule), and points have none. In a collection, polygons decide first, then lines. If either argument is empty,
 * the answer is "outside".
 */
export function pointPosition(geometry: GeometryLike, point: PointLike): PointPosition {
  const { points, lines, areas } = piecesOf(finiteModelOf(geometry));
  const target = pointOf(point, " as the second argument");
  target.eachRun(checkFinite);
  if (target.isEmpty()) return "outside";
  const inAreas = areas.map((rings) => positionInArea(rings, target));
  if (inAreas.includes("inside")) return "inside";
  if (inAreas.includes("boundary")) return "boundary";
  const isTarget = (coord: Coord): boolean => byXY(coord, target) === 0;
  if (lines.flatMap((line) => [line.at(0), line.at(-1)] as Coord[]).filter(isTarget).length % 2 === 1)
    return "boundary";
  if (lines.some((line) => positionInRing(line, target) === "boundary")) return "inside";
  return points.some((run) => run.coords().some(isTarget)) ? "inside" : "outside";
}

export function positionInArea(rings: readonly LineString[], point: Coord): PointPosition {
  const position = positionInRing(rings[0], point);
  for (let i = 1; i < rings.length && position === "inside"; i++) {
    const inHole = positionInRing(rings[i], point);
    if (inHole !== "outside") return inHole === "inside" ? "outside" : "boundary";
  }
  return position;
}

/** Counts the edges that cross a ray to the right. "boundary" holds for an open line too. */
function positionInRing({ flat, stride }: LineString, { x, y }: Coord): PointPosition {
  let inside = false;
  for (let a = 0, b = 0; b < flat.length; a = b, b += stride) {
    const ay = flat[a + 1];
    const by = flat[b + 1];
    if ((ay < y && by < y) || (ay > y && by > y)) continue;
    const side = orient2d(flat[a], ay, flat[b], by, x, y);
    if (side === 0 && x >= Math.min(flat[a], flat[b]) && x <= Math.max(flat[a], flat[b])) return "boundary";
    if (ay > y !== by > y && side < 0 === by > ay) inside = !inside;
  }
  return inside ? "inside" : "outside";
}
