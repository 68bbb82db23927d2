// The positions of any geometry, of the model or plain, as runs of doubles. Every rule about coordinates takes a run.
import { DEPTHS } from "./check.js";
import type { Flat } from "./flat.js";
import { isGeometry } from "./index.js";

/** Gets a connected part: a point, a line or a ring. It is not empty, and is good only during the call. */
export type VisitRun = (flat: Flat, start: number, end: number, stride: number) => void;

let scratch = new Float64Array(64);

/** A plain geometry need not be valid: what is no list is passed over, and what is no number is NaN. */
export function eachRunOf(geometry: unknown, visit: VisitRun): void {
  const { type, geometries } = (geometry ?? {}) as { type?: unknown; geometries?: unknown };
  const isScattered = type === "MultiPoint";
  const visitAll = (flat: Flat, stride: number, length = flat.length): void => {
    const step = isScattered ? stride : length;
    for (let at = 0; at < length; at += step) visit(flat, at, at + step, stride);
  };
  if (type === "GeometryCollection") {
    if (Array.isArray(geometries)) for (const member of geometries) eachRunOf(member, visit);
  } else if (isGeometry(geometry)) geometry.eachRun(visitAll);
  else if (DEPTHS.has(type)) {
    const { coordinates } = geometry as { coordinates?: unknown };
    const isPoint = type === "Point";
    if (!isPoint || (coordinates as unknown[] | undefined)?.length)
      eachList(isPoint ? [coordinates] : coordinates, DEPTHS.get(type) || 1, visitAll);
  }
}

function eachList(list: unknown, depth: number, visit: (flat: Flat, stride: number, length: number) => void): void {
  if (!Array.isArray(list)) return;
  if (depth > 1) {
    for (const item of list) eachList(item, depth - 1, visit);
    return;
  }
  const stride = list[0]?.length > 2 ? 3 : 2;
  if (scratch.length < list.length * stride) scratch = new Float64Array(2 * list.length * stride);
  const flat = scratch;
  let at = 0;
  for (const position of list)
    for (let axis = 0; axis < stride; axis++) {
      const value = position?.[axis];
      flat[at++] = typeof value === "number" ? value : Number.NaN;
    }
  if (flat.length > 1 << 20) scratch = new Float64Array(64);
  visit(flat, stride, at);
}
