// Runs of positions, stored as one array of doubles: x, y[, z[, m]], x, y, …
import { describe, GeoJsonError } from "../errors.js";

/** A position: longitude `x` and latitude `y`, with altitude `z` and measure `m` where it has them. */
export interface Coord {
  readonly x: number;
  readonly y: number;
  readonly z?: number | undefined;
  readonly m?: number | undefined;
}

/** A {@link Coord} (which a Point is too), or a GeoJSON position `[x, y, z?, m?]`. */
export type CoordLike = Coord | readonly number[];

/** The stride is that of the widest position. A Z or M that a position lacks is NaN. */
export type Flat = number[] | Float64Array;

/** A typed array is dear to allocate and cheap to fill, so it pays from about this many doubles. */
export const LONG_RUN = 256;

export function coordOf(x: number, y: number, z?: number, m?: number): Coord {
  if (m !== undefined) return z === undefined ? { x, y, m } : { x, y, z, m };
  return z === undefined ? { x, y } : { x, y, z };
}

export function toCoord(like: CoordLike): Coord {
  const position = Array.isArray(like) ? like : undefined;
  const { x, y, z, m } = position
    ? coordOf(position[0], position[1], position[2], position[3])
    : ((like ?? {}) as Coord);
  if (typeof x !== "number" || typeof y !== "number" || !isOptional(z) || !isOptional(m) || (position?.length ?? 0) > 4)
    throw notACoord(like);
  return coordOf(x, y, z, m);
}

function notACoord(like: unknown): GeoJsonError {
  const odd = Array.isArray(like) ? like.findIndex((item) => typeof item !== "number") : -1;
  let found = describe(like);
  if (odd >= 0) {
    const item = (like as unknown[])[odd];
    found += Array.isArray(item) ? " arrays (it is nested too deep)" : ` that holds ${describe(item)}`;
  }
  return new GeoJsonError("invalid", `expected [x, y, z?, m?] or { x, y, z?, m? } in numbers, found ${found}`);
}

/** A constructor's list. `Array.from` alone would take any other object for an empty list. */
export function listOf<T>(list: Iterable<T>, items: string): Iterable<T> {
  if (typeof list === "object" && list !== null && Symbol.iterator in list) return list;
  const { type, kind } = (list ?? {}) as { type?: unknown; kind?: unknown };
  const fix = type && !kind ? "for plain GeoJSON, use geometry().decode(…)" : "put them in one array";
  throw new GeoJsonError("invalid", `expected a list of ${items}, found ${describe(list)} (${fix})`);
}

function isOptional(value: unknown): boolean {
  return value === undefined || (typeof value === "number" && !Number.isNaN(value));
}

/** GeoJSON has no place for an M without a Z, and third place would make it an altitude, so it is left out. */
export function positionOf({ x, y, z, m }: Coord): number[] {
  if (z === undefined) return [x, y];
  return m === undefined ? [x, y, z] : [x, y, z, m];
}

export function allocate(length: number): Flat {
  return length < LONG_RUN ? new Array<number>(length) : new Float64Array(length);
}

export function pack(positions: Iterable<CoordLike>): [flat: Flat, stride: number] {
  const coords = Array.from(listOf(positions, "positions"), toCoord);
  let stride = 2;
  for (const { z, m } of coords) stride = Math.max(stride, m !== undefined ? 4 : z !== undefined ? 3 : 2);
  const flat = allocate(coords.length * stride);
  let at = 0;
  for (const { x, y, z, m } of coords) {
    flat[at++] = x;
    flat[at++] = y;
    if (stride > 2) flat[at++] = z ?? Number.NaN;
    if (stride > 3) flat[at++] = m ?? Number.NaN;
  }
  return [flat, stride];
}

export function coordAt(flat: Flat, stride: number, index: number): Coord {
  const at = index * stride;
  const z = stride > 2 && !Number.isNaN(flat[at + 2]) ? flat[at + 2] : undefined;
  const m = stride > 3 && !Number.isNaN(flat[at + 3]) ? flat[at + 3] : undefined;
  return coordOf(flat[at], flat[at + 1], z, m);
}

/** Whether the last position repeats the first on every axis. An empty run is closed. */
export function isClosedRun(flat: Flat, stride: number): boolean {
  const last = flat.length - stride;
  for (let axis = 0; axis < stride && last >= 0; axis++) {
    const a = flat[axis];
    const b = flat[last + axis];
    if (a !== b && !(Number.isNaN(a) && Number.isNaN(b))) return false;
  }
  return true;
}

export function sameCoord(a: Coord, b: Coord, tolerance: number): boolean {
  const near = (p?: number, q?: number): boolean =>
    p === q || (p !== undefined && q !== undefined && Math.abs(p - q) <= tolerance);
  return near(a.x, b.x) && near(a.y, b.y) && near(a.z, b.z) && near(a.m, b.m);
}
