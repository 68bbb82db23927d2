import { finiteModelOf, type GeometryLike, modelOf } from "../input.js";
import { boundaryOf, type Pieces, piecesOf, spanOf } from "./plane.js";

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
