// Runs of positions, stored as one array of doubles: x, y[, z[, m]], x, y, …
import { describe, GeoJsonError } from "../errors/errors.js";
import { type Finish, fresh } from "./frozen.js";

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

/** `count` doubles from `at`. Three more must follow them. */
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

export function coordsOf(flat: Flat, stride: number): Coord[] {
  const coords = new Array<Coord>(flat.length / stride);
  if (stride > 2) for (let i = 0; i < coords.length; i++) coords[i] = coordAt(flat, stride, i);
  else for (let i = 0; i < coords.length; i++) coords[i] = { x: flat[2 * i], y: flat[2 * i + 1] };
  return coords;
}

export function positionsOf(flat: Flat, stride: number, finish: Finish): number[][] {
  const positions = new Array<number[]>(flat.length / stride);
  if (stride > 2)
    for (let i = 0; i < positions.length; i++) positions[i] = finish(positionOf(coordAt(flat, stride, i)));
  else if (finish === fresh) for (let i = 0; i < positions.length; i++) positions[i] = [flat[2 * i], flat[2 * i + 1]];
  else for (let i = 0; i < positions.length; i++) positions[i] = finish(boxed(flat[2 * i], flat[2 * i + 1]));
  return finish(positions);
}

/** V8 freezes only an array of boxed numbers. It converts a literal first, but rest arguments are boxed already. */
function boxed(...numbers: number[]): number[] {
  return numbers;
}

export type VisitCoord = (x: number, y: number, z: number | undefined, m: number | undefined) => void;

export function visitRun(flat: Flat, stride: number, visit: VisitCoord): void {
  const { length } = flat;
  // One loop for each kind of array, or V8 would ask which it is at every step.
  if (stride === 2 && Array.isArray(flat))
    for (let at = 0; at < length; at += 2) visit(flat[at], flat[at + 1], undefined, undefined);
  else if (stride === 2) for (let at = 0; at < length; at += 2) visit(flat[at], flat[at + 1], undefined, undefined);
  else
    for (let at = 0; at < length; at += stride)
      visit(flat[at], flat[at + 1], unlessNaN(flat[at + 2]), stride > 3 ? unlessNaN(flat[at + 3]) : undefined);
}

function unlessNaN(value: number): number | undefined {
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

/** How far two numbers may differ: by an amount, or by either that or a share of the larger. */
export type Tolerance = number | { readonly absolute?: number | undefined; readonly relative?: number | undefined };

export function sameCoord(a: Coord, b: Coord, tolerance: Tolerance): boolean {
  const absolute = typeof tolerance === "object" ? (tolerance?.absolute ?? 0) : tolerance;
  const relative = typeof tolerance === "object" ? (tolerance?.relative ?? 0) : 0;
  const near = (p?: number, q?: number): boolean => {
    if (p === q || p === undefined || q === undefined) return p === q;
    const gap = Math.abs(p - q);
    return gap <= absolute || gap / Math.max(Math.abs(p), Math.abs(q)) <= relative;
  };
  return near(a.x, b.x) && near(a.y, b.y) && near(a.z, b.z) && near(a.m, b.m);
}
