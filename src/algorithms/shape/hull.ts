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
