import { type Coord, GeometryCollection, type LineString, Point, Polygon, type Rect } from "../../geometry/index.js";
import { finiteModelOf, type GeometryLike } from "../input.js";
import { cornersOf, shapeOf, sortedCoords } from "./hull.js";

/**
 * The least and greatest x and y of a geometry, or of an array of them. Planar, so it does not wrap at the
 * antimeridian. `undefined` when there is no position.
 */
export function boundingRect(geometries: GeometryLike | readonly GeometryLike[]): Rect | undefined {
  return new GeometryCollection([geometries].flat().map(finiteModelOf)).boundingRect();
}

/** The positions that lie furthest in each direction. */
export interface Extremes {
  readonly xMin: Point;
  readonly yMin: Point;
  readonly xMax: Point;
  readonly yMax: Point;
}

/**
 * The positions with the least and greatest x and y, with their Z and M; of equals, the first. Planar. `undefined`
 * when empty.
 */
export function extremes(geometry: GeometryLike): Extremes | undefined {
  const coords = finiteModelOf(geometry).coords();
  if (coords.length === 0) return undefined;
  const furthest = (axis: "x" | "y", sign: number): Point =>
    new Point(coords.reduce((best, coord) => (sign * coord[axis] > sign * best[axis] ? coord : best)));
  return { xMin: furthest("x", -1), yMin: furthest("y", -1), xMax: furthest("x", 1), yMax: furthest("y", 1) };
}

/**
 * The rectangle of least area, at any angle, that covers a geometry (to within rounding), as a counter-clockwise
 * Polygon in x and y only. Planar. Empty and degenerate geometry give what `convexHull` gives, without Z and M.
 */
export function minimumRotatedRect(geometry: GeometryLike): Polygon | LineString | Point {
  const hull = cornersOf(sortedCoords(geometry));
  if (hull.length < 3) return shapeOf(hull.map(({ x, y }) => ({ x, y })));
  const corner = (i: number): Coord => hull[i % hull.length];
  let least = Infinity;
  let best: number[][] = [];
  // Rotating calipers: one side lies on an edge of the hull, and the corners that touch the others only move on.
  for (let i = 0, right = 0, top = 0, left = 0; i < hull.length; i++) {
    const { x, y } = hull[i];
    const length = Math.hypot(corner(i + 1).x - x, corner(i + 1).y - y);
    const [ux, uy] = [(corner(i + 1).x - x) / length, (corner(i + 1).y - y) / length];
    const along = (from: number, to: number): number =>
      (corner(to).x - corner(from).x) * ux + (corner(to).y - corner(from).y) * uy;
    const across = (from: number, to: number): number =>
      (corner(to).y - corner(from).y) * ux - (corner(to).x - corner(from).x) * uy;
    right = Math.max(right, i);
    while (along(right, right + 1) > 0) right++;
    top = Math.max(top, right);
    while (top < i + hull.length && across(top, top + 1) > 0) top++;
    left = Math.max(left, top);
    while (along(left, left + 1) < 0) left++;
    const [start, end, height] = [along(i, left), along(i, right), across(i, top)];
    if ((end - start) * height >= least) continue;
    least = (end - start) * height;
    const at = (u: number, v: number): number[] => [x + u * ux - v * uy, y + u * uy + v * ux];
    best = [at(start, 0), at(end, 0), at(end, height), at(start, height)];
  }
  return new Polygon([...best, ...best.slice(0, 1)]);
}
