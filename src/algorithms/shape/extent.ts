// How much a geometry takes up: its bounds, its dimensions and its count of positions.
import { GeometryCollection, Point, type Rect } from "../../geometry/index.js";
import { finiteModelOf, type GeometryLike, modelOf } from "../input.js";
import { boundaryOf, type Pieces, piecesOf, spanOf } from "./plane.js";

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

/** 0 for points, 1 for lines, 2 for areas, and -1 for nothing. */
export type Dimensions = -1 | 0 | 1 | 2;

/**
 * The highest dimension that a geometry really has. Planar. A polygon whose exterior lies in one line has 1, a line or
 * a polygon that stays in one place has 0, and empty geometry has -1.
 */
export function dimensions(geometry: GeometryLike): Dimensions {
  const { points, lines, areas } = piecesOf(finiteModelOf(geometry));
  const highest = highestSpan(areas);
  if (highest > 0) return highest as Dimensions;
  if (lines.some((line) => spanOf(line) > 0)) return 1;
  return points.length + lines.length + areas.length > 0 ? 0 : -1;
}

/**
 * The dimension of a geometry's boundary: 1 for an area, 0 for lines of which an odd number end in some place (the
 * mod-2 rule), and -1 for closed lines, points and empty geometry. Planar. A polygon that lies in one line has 0.
 */
export function boundaryDimensions(geometry: GeometryLike): Dimensions {
  const { lines, areas } = piecesOf(finiteModelOf(geometry));
  const highest = highestSpan(areas);
  if (highest > 0) return (highest - 1) as Dimensions;
  return boundaryOf(lines).length > 0 ? 0 : -1;
}

/** How many positions a geometry has. The one that closes a ring counts. */
export function coordCount(geometry: GeometryLike): number {
  let count = 0;
  modelOf(geometry).forEachCoord(() => void count++);
  return count;
}

function highestSpan(areas: Pieces["areas"]): number {
  return areas.reduce((most, rings) => Math.max(most, spanOf(rings[0])), -1);
}
