// The rules about coordinates. Each takes a run of positions as the tape, the model and the writer all hold it: the
// doubles from `start` to `end`, of which each position has `stride`.
import type { Reason } from "../errors/reason.js";
import type { Flat } from "./flat.js";

/** RFC 7946's range, which strict mode asks for. */
export function isInRange(x: number, y: number): boolean {
  return Math.abs(x) <= 180 && Math.abs(y) <= 90;
}

/** The range for everything else: longitudes may run from 0 to 360, and either axis a little past its end. */
export function canBeDegrees(x: number, y: number): boolean {
  return Math.abs(x) <= 360.001 && Math.abs(y) <= 90.001;
}

/** The index of the first position that fails `test`, or -1. */
export function firstOutside(flat: Flat, start: number, end: number, stride: number, test: typeof isInRange): number {
  for (let at = start; at < end; at += stride) if (!test(flat[at], flat[at + 1])) return at;
  return -1;
}

/** Whether two positions agree on their first `axes`. A Z or M that a position lacks is NaN. */
function isSamePosition(flat: Flat, a: number, b: number, axes: number): boolean {
  for (let axis = 0; axis < axes; axis++) {
    const p = flat[a + axis];
    const q = flat[b + axis];
    if (p !== q && !(Number.isNaN(p) && Number.isNaN(q))) return false;
  }
  return true;
}

/** Whether the last position repeats the first on every axis. An empty run is closed. */
export function isClosed(flat: Flat, start: number, end: number, stride: number): boolean {
  return start === end || isSamePosition(flat, start, end - stride, stride);
}

/** Whether all positions are the same in x, y and z. */
export function isOnePoint(flat: Flat, start: number, end: number, stride: number): boolean {
  for (let at = start + stride; at < end; at += stride)
    if (!isSamePosition(flat, start, at, Math.min(stride, 3))) return false;
  return true;
}

/** Why a line or a ring is not valid. An empty one is valid. */
export type Fault = "short line" | "short ring" | "open ring";

/** An open ring of three positions is not short, since closing it would make it valid. */
export function faultOfRing(count: number, closed: boolean): Fault | undefined {
  if (count > 0 && count < (closed ? 4 : 3)) return "short ring";
  return closed ? undefined : "open ring";
}

export function faultOfRun(flat: Flat, start: number, end: number, stride: number, isRing: boolean): Fault | undefined {
  const count = (end - start) / stride;
  if (isRing) return faultOfRing(count, isClosed(flat, start, end, stride));
  return count === 1 ? "short line" : undefined;
}

/** A fault in words. `first` and `last` are the ends, as the format spells a position. */
export function reasonOfFault(fault: Fault, count: number, first = "", last = ""): Reason {
  if (fault === "open ring")
    return { summary: "the ring is not closed", found: `one that starts at ${first} and ends at ${last}` };
  const expected = fault === "short line" ? "a line of two positions or more" : "a ring of four positions or more";
  return { expected, found: String(count) };
}

/** Twice the area that a closed ring encloses on the plane: positive when it runs counter-clockwise. */
export function windingOf(flat: Flat, start: number, end: number, stride: number): number {
  if (end - start < 3 * stride) return 0;
  // Measured from the first position, so that a small ring far from the origin keeps its digits.
  const x = flat[start];
  const y = flat[start + 1];
  let east = flat[start + stride] - x;
  let north = flat[start + stride + 1] - y;
  let sum = 0;
  for (let at = start + 2 * stride; at < end; at += stride) {
    const nextEast = flat[at] - x;
    const nextNorth = flat[at + 1] - y;
    sum += east * nextNorth - nextEast * north;
    east = nextEast;
    north = nextNorth;
  }
  return sum;
}

/** Whether two neighbours are more than 180° of longitude apart. */
export function hasJump(flat: Flat, start: number, end: number, stride: number): boolean {
  for (let at = start + stride; at < end; at += stride) if (Math.abs(flat[at] - flat[at - stride]) > 180) return true;
  return false;
}
