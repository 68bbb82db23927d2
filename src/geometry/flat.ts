// Runs of positions, stored as one array of doubles: x, y[, z[, m]], x, y, …
import { describe, GeoJsonError } from "../errors/errors.js";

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

/** A typed array is slow to allocate and cheap to fill, so it pays from about this many doubles. */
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
  const item = (like as unknown[])?.[odd];
  const detail = Array.isArray(item) ? " arrays (it is nested too deep)" : ` that holds ${describe(item)}`;
  const found = describe(like) + (odd < 0 ? "" : detail);
  return new GeoJsonError("invalid", `expected [x, y, z?, m?] or { x, y, z?, m? } in numbers, found ${found}`);
}

/** A constructor's list. `Array.from` alone would take any other object for an empty list. */
export function checkList<T>(list: Iterable<T>, items: string): Iterable<T> {
  if (typeof list === "object" && list !== null && Symbol.iterator in list) return list;
  const { type, kind } = (list ?? {}) as { type?: unknown; kind?: unknown };
  const fix = type && !kind ? "for plain GeoJSON, use toGeometry(…)" : "put them in one array";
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

/** A slice of this is made faster than a new array, and has no holes to check for. Its values mean nothing. */
const SCRATCH = Array.from({ length: LONG_RUN }, () => Number.NaN);

/** For the caller to fill. */
export function allocate(length: number): Flat {
  return length < LONG_RUN ? SCRATCH.slice(0, length) : new Float64Array(length);
}

/** Copies `count` doubles from `at`. It reads up to three more, so `doubles` must go on that far. */
export function copyOf(doubles: Float64Array, at: number, count: number): Flat {
  if (count >= LONG_RUN) return doubles.slice(at, at + count);
  // Four at a step, which cuts the loop's own cost.
  for (let i = 0; i < count; i += 4) {
    SCRATCH[i] = doubles[at + i];
    SCRATCH[i + 1] = doubles[at + i + 1];
    SCRATCH[i + 2] = doubles[at + i + 2];
    SCRATCH[i + 3] = doubles[at + i + 3];
  }
  return SCRATCH.slice(0, count);
}

export function pack(positions: Iterable<CoordLike>): [flat: Flat, stride: number] {
  const coords = Array.from(checkList(positions, "positions"), toCoord);
  let stride = 2;
  for (const coord of coords) stride = Math.max(stride, strideOf(coord));
  const flat = allocate(coords.length * stride);
  for (let i = 0; i < coords.length; i++) putCoord(flat, stride, i, coords[i]);
  return [flat, stride];
}

function strideOf({ z, m }: Coord): number {
  return m !== undefined ? 4 : z !== undefined ? 3 : 2;
}

function putCoord(flat: Flat, stride: number, index: number, { x, y, z, m }: Coord): void {
  const at = index * stride;
  flat[at] = x;
  flat[at + 1] = y;
  if (stride > 2) flat[at + 2] = z ?? Number.NaN;
  if (stride > 3) flat[at + 3] = m ?? Number.NaN;
}

export function coordAt(flat: Flat, stride: number, index: number): Coord {
  const at = index * stride;
  const z = stride > 2 ? unlessNaN(flat[at + 2]) : undefined;
  return coordOf(flat[at], flat[at + 1], z, stride > 3 ? unlessNaN(flat[at + 3]) : undefined);
}

export function unlessNaN(value: number): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}

/** The run of what `map` makes of each position. */
export function mapRun(flat: Flat, stride: number, map: (coord: Coord) => CoordLike): [flat: Flat, stride: number] {
  const count = flat.length / stride;
  let mapped = allocate(2 * count);
  let width = 2;
  for (let i = 0; i < count; i++) {
    const like = map(stride > 2 ? coordAt(flat, stride, i) : { x: flat[2 * i], y: flat[2 * i + 1] });
    const at = i * width;
    if (width === 2 && isPair(like)) {
      mapped[at] = like[0];
      mapped[at + 1] = like[1];
      continue;
    }
    const coord = toCoord(like);
    if (strideOf(coord) > width) {
      mapped = widened(mapped, width, strideOf(coord));
      width = strideOf(coord);
    }
    putCoord(mapped, width, i, coord);
  }
  return [mapped, width];
}

function isPair(like: CoordLike): like is readonly number[] {
  return Array.isArray(like) && like.length === 2 && typeof like[0] === "number" && typeof like[1] === "number";
}

function widened(flat: Flat, from: number, to: number): Flat {
  const wide = allocate((flat.length / from) * to).fill(Number.NaN);
  for (let at = 0; at < flat.length; at++) wide[Math.floor(at / from) * to + (at % from)] = flat[at];
  return wide;
}
