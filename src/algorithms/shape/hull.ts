import { type Coord, LineString, Point, Polygon } from "../../geometry/index.js";
import { finiteModelOf, type GeometryLike } from "../input.js";
import { byXY, turn, withoutRepeats } from "./plane.js";

/**
 * The smallest convex Polygon that covers a geometry, counter-clockwise, with no position on a straight stretch.
 * Planar; corners keep their Z and M. As in PostGIS, positions in one line give a LineString, and one position gives
 * a Point. Empty geometry gives an empty Polygon.
 */
export function convexHull(geometry: GeometryLike): Polygon | LineString | Point {
  return shapeOf(cornersOf(sortedCoords(geometry)));
}

/** Each x and y once, in order. */
export function sortedCoords(geometry: GeometryLike): Coord[] {
  return withoutRepeats(finiteModelOf(geometry).coords().sort(byXY));
}

/** Andrew's monotone chain: the lower side from left to right, then the upper side back. */
export function cornersOf(sorted: Coord[]): Coord[] {
  return sorted.length < 3 ? sorted : chain(sorted).concat(chain([...sorted].reverse()));
}

function chain(coords: Coord[]): Coord[] {
  const side: Coord[] = [];
  for (const coord of coords) {
    while (side.length > 1 && turn(side[side.length - 2], side[side.length - 1], coord) <= 0) side.pop();
    side.push(coord);
  }
  side.pop();
  return side;
}

export function shapeOf(corners: Coord[]): Polygon | LineString | Point {
  if (corners.length === 1) return new Point(corners[0]);
  return corners.length === 2 ? new LineString(corners) : new Polygon(corners);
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
