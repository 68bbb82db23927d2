// What the shape algorithms share: a geometry as points, lines and areas, and the exact side of a line.
import { orient2d } from "robust-predicates";
import { type Coord, type Geometry, type LineString, MultiPoint } from "../../geometry/index.js";
import { checkFinite, type GeometryLike, modelOf } from "../input.js";

export interface Pieces {
  readonly points: MultiPoint[];
  readonly lines: LineString[];
  /** The rings of each polygon, the exterior first. */
  readonly areas: (readonly LineString[])[];
}

/** Leaves out whatever is empty. */
export function piecesOf(geometry: Geometry, pieces: Pieces = { points: [], lines: [], areas: [] }): Pieces {
  if (geometry.isEmpty()) return pieces;
  switch (geometry.kind) {
    case "Polygon":
      pieces.areas.push(geometry.parts);
      break;
    case "Rect":
    case "Triangle":
      return piecesOf(geometry.toPolygon(), pieces);
    case "LineString":
      pieces.lines.push(geometry);
      break;
    case "Line":
      return piecesOf(geometry.toLineString(), pieces);
    case "Point":
    case "MultiPoint":
      geometry.eachRun((flat, stride) => pieces.points.push(new MultiPoint(flat, stride)));
      break;
    default:
      for (const part of geometry.parts) piecesOf(part, pieces);
  }
  return pieces;
}

export function finiteModelOf(input: GeometryLike): Geometry {
  const geometry = modelOf(input);
  geometry.eachRun(checkFinite);
  return geometry;
}

/** 1 when a → b → c turns counter-clockwise, -1 when clockwise, 0 when straight. Free of rounding. */
export function turn(a: Coord, b: Coord, c: Coord): number {
  // The library's y points down, so b and c change places.
  return Math.sign(orient2d(a.x, a.y, c.x, c.y, b.x, b.y));
}

/** Orders by x, then y. */
export function byXY(a: Coord, b: Coord): number {
  return a.x - b.x || a.y - b.y;
}

/** Without the positions that repeat the x and y before them. */
export function withoutRepeats(coords: Coord[]): Coord[] {
  return coords.filter((coord, i) => i === 0 || byXY(coord, coords[i - 1]) !== 0);
}
