// What the shape algorithms share: a geometry as points, lines and areas, the exact side of a line, and edges.

import Flatbush from "flatbush";
import { orient2d } from "robust-predicates";
import type { Box } from "../../geometry/box.js";
import { type Coord, type Geometry, type LineString, MultiPoint } from "../../geometry/index.js";
import { simpleOf } from "../../geometry/well-known.js";

export interface Pieces {
  readonly points: MultiPoint[];
  readonly lines: LineString[];
  /** The rings of each polygon, the exterior first. */
  readonly areas: (readonly LineString[])[];
}

/** Leaves out whatever is empty. */
export function piecesOf(geometry: Geometry, pieces: Pieces = { points: [], lines: [], areas: [] }): Pieces {
  if (geometry.isEmpty()) return pieces;
  const simple = simpleOf(geometry);
  if (simple.kind === "Polygon") pieces.areas.push(simple.parts);
  else if (simple.kind === "LineString") pieces.lines.push(simple);
  else if ("parts" in simple) for (const part of simple.parts) piecesOf(part, pieces);
  else simple.eachRun((flat, stride) => pieces.points.push(new MultiPoint(flat, stride)));
  return pieces;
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

/** 0 when the positions are all the same, 1 when they lie on a straight line, and otherwise 2. */
export function spanOf({ flat, stride }: LineString): 0 | 1 | 2 {
  let other = 0;
  for (let at = stride; at < flat.length; at += stride) {
    if (other === 0) other = flat[at] !== flat[0] || flat[at + 1] !== flat[1] ? at : 0;
    else if (orient2d(flat[0], flat[1], flat[other], flat[other + 1], flat[at], flat[at + 1]) !== 0) return 2;
  }
  return other === 0 ? 0 : 1;
}

/** How far from a to b the perpendicular from p lands, as a fraction; NaN when a is b. */
export function footOnSegment(a: Coord, b: Coord, p: Coord): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  return ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy);
}

/** The boundary of lines: the places where an odd number of them end. No line may be empty. */
export function boundaryOf(lines: readonly LineString[]): Coord[] {
  const ends = new Map<string, Coord>();
  for (const end of lines.flatMap((line) => [line.at(0), line.at(-1)] as Coord[])) {
    const key = `${end.x} ${end.y}`;
    if (!ends.delete(key)) ends.set(key, end);
  }
  return [...ends.values()];
}

export type Edge = readonly [Coord, Coord];

export function edgesOf(ring: Coord[]): Edge[] {
  return ring.slice(1).map((end, i) => [ring[i], end]);
}

export function boxOf([a, b]: Edge): Box {
  return [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)];
}

/** An index of the items' boxes. There must be one item at least. */
export function indexOf<T>(items: readonly T[], box: (item: T, i: number) => Box): Flatbush {
  const index = new Flatbush(items.length);
  for (let i = 0; i < items.length; i++) index.add(...box(items[i], i));
  index.finish();
  return index;
}
