// What the line algorithms share: rebuilding a geometry run by run, and places along a segment.

import { allocate } from "../../geometry/flat.js";
import { type Geometry, LineString, ofParts } from "../../geometry/index.js";
import { simpleOf } from "../../geometry/well-known.js";
import type { Ruler } from "../metric.js";

/** The model's class for the GeoJSON type of `G`: a Line gives a LineString, and a Rect or a Triangle a Polygon. */
export type SameType<G> = G extends { readonly type: "Feature"; readonly geometry: infer Inner }
  ? OfType<Inner>
  : OfType<G>;
type OfType<G> = G extends { readonly type: infer Type } ? Extract<Geometry, { kind: Type }> : never;

/** The model's class for `G`: its own, if it is of the model. */
export type SameKind<G> = G extends { readonly type: "Feature"; readonly geometry: infer Inner }
  ? OfKind<Inner>
  : OfKind<G>;
type OfKind<G> = G extends Geometry ? G : OfType<G>;

/** Each line and ring, in order. A Line, Rect or Triangle counts as its GeoJSON type. */
export function linesOf(geometry: Geometry, lines: LineString[] = []): LineString[] {
  const simple = simpleOf(geometry);
  if (simple.kind === "LineString") lines.push(simple);
  else if ("parts" in simple) for (const part of simple.parts) linesOf(part, lines);
  return lines;
}

/** Replaces each line and ring, in order. With `widen`, a Line, Rect or Triangle takes part too, as its GeoJSON type. */
export function mapLines(geometry: Geometry, widen: boolean, map: (line: LineString) => LineString): Geometry {
  const whole = widen ? simpleOf(geometry) : geometry;
  if (whole.kind === "LineString") return map(whole);
  if (!("parts" in whole)) return whole;
  const parts = whole.parts.map((part) => mapLines(part, widen, map));
  return ofParts(whole.kind, parts);
}

/** The fewest positions that simplifying leaves: a line that ends where it starts stays a ring. */
export function fewestOf(line: LineString): number {
  const { flat, stride } = line;
  const last = flat.length - stride;
  return flat[0] === flat[last] && flat[1] === flat[last + 1] ? 4 : 2;
}

/** The line with only the positions at these indexes. */
export function keeping(line: LineString, indexes: number[]): LineString {
  const { flat, stride } = line;
  if (indexes.length === line.length) return line;
  const kept = allocate(indexes.length * stride);
  for (let i = 0; i < indexes.length; i++)
    for (let axis = 0; axis < stride; axis++) kept[i * stride + axis] = flat[indexes[i] * stride + axis];
  return new LineString(kept, stride);
}

/** The length of each segment. */
export function lengthsOf(line: LineString, ruler: Ruler): number[] {
  const { flat, stride } = line;
  const lengths: number[] = [];
  for (let at = stride; at < flat.length; at += stride)
    lengths.push(ruler.distance(flat[at - stride], flat[at - stride + 1], flat[at], flat[at + 1]));
  return lengths;
}

/** The numbers of the position `fraction` of the way along a segment. A Z or M that either end lacks stays NaN. */
export function positionOn(line: LineString, segment: number, fraction: number, ruler: Ruler): number[] {
  const { flat, stride } = line;
  const a = segment * stride;
  const b = a + stride;
  if (fraction <= 0) return Array.from(flat.slice(a, b));
  if (fraction >= 1) return Array.from(flat.slice(b, b + stride));
  const position: number[] = ruler.between(flat[a], flat[a + 1], flat[b], flat[b + 1], fraction);
  // A longitude stays on the side of its ends: an edge along -180 must not come back as 180.
  if (Math.abs(flat[b] - flat[a]) <= 180)
    position[0] -= 360 * Math.round((position[0] - (flat[a] + flat[b]) / 2) / 360);
  for (let axis = 2; axis < stride; axis++)
    position.push(flat[a + axis] + (flat[b + axis] - flat[a + axis]) * fraction);
  return position;
}
