// The positions of any geometry, of the model or plain, as the runs that `rules.ts` takes.
import { type Box, emptyBox, extendBox } from "./box.js";
import { type Geometry, isGeometry } from "./collections.js";
import type { Flat } from "./flat.js";
import { windingOf } from "./rules.js";

/** Gets a connected part: a point, a line or a ring. It is not empty, and is good only during the call. */
export type VisitRun = (flat: Flat, start: number, end: number, stride: number) => void;

const scratch = new Float64Array(1 << 12);

/** A plain geometry need not be valid: if it is too malformed to have runs, the result is false, after any visits. */
export function eachRunOf(geometry: unknown, visit: VisitRun, depth = 0): boolean {
  const { type, geometries } = (geometry ?? {}) as { type?: unknown; geometries?: unknown };
  if (type === "GeometryCollection")
    return depth < 1000 && Array.isArray(geometries) && geometries.every((one) => eachRunOf(one, visit, depth + 1));
  const visitAll = (flat: Flat, stride: number, length = flat.length): void => {
    const step = type === "MultiPoint" ? stride : length;
    for (let at = 0; at < length; at += step) visit(flat, at, at + step, stride);
  };
  if (!isGeometry(geometry)) return eachList(Object(geometry).coordinates, 0, visitAll);
  geometry.eachRun(visitAll);
  return true;
}

function eachList(list: unknown, depth: number, visit: (flat: Flat, stride: number, length: number) => void): boolean {
  if (!Array.isArray(list) || depth > 3) return false;
  const isPosition = typeof list[0] === "number";
  const positions = isPosition ? [list] : list;
  const stride = Math.min(Math.max(positions[0]?.length || 2, 2), 4);
  const flat = (isPosition || depth < 3) && flatten(positions, stride);
  if (!flat) return !isPosition && list.every((item) => eachList(item, depth + 1, visit));
  visit(flat, stride, positions.length * stride);
  return true;
}

/** `undefined` unless each item is a position. The result is good until the next call. */
function flatten(positions: readonly unknown[], stride: number): Flat | undefined {
  const length = positions.length * stride;
  const flat = length <= scratch.length ? scratch : new Float64Array(length);
  for (let i = 0, at = 0; at < length; i++, at += stride) {
    const position = positions[i];
    if (!Array.isArray(position) || !Number.isFinite(position[0]) || !Number.isFinite(position[1])) return undefined;
    flat[at] = position[0];
    flat[at + 1] = position[1];
    for (let axis = 2; axis < stride; axis++)
      flat[at + axis] = typeof position[axis] === "number" ? position[axis] : Number.NaN;
  }
  return flat;
}

/** `windingOf`, for a valid ring of plain GeoJSON. */
export function windingOfPlain(ring: readonly number[][]): number {
  return windingOf(flatten(ring, 2) as Flat, 0, 2 * ring.length, 2);
}

/** Makes the box hold a geometry, of the model or plain. False if it is too malformed to have a box. */
export function extendByGeometry(box: Box, geometry: unknown): boolean {
  return eachRunOf(geometry, (flat, start, end, stride) => extendBox(box, flat, start, end, stride));
}

/** `undefined` when empty. */
export function boxOf(geometry: Geometry): Box | undefined {
  if (geometry.isEmpty()) return undefined;
  if (geometry.kind === "Point") return [geometry.x, geometry.y, geometry.x, geometry.y];
  const box = emptyBox();
  geometry.eachRun((flat, stride) => extendBox(box, flat, 0, flat.length, stride));
  return box;
}
