// Plain boxes in two dimensions, for indexes and filters.
import type { Flat } from "./flat.js";

/** Widens `box[low]` and `box[low + box.length / 2]` to hold every `stride`th value. A NaN spreads to both. */
export function extendAxis(box: number[], low: number, flat: Flat, start: number, end: number, stride: number): void {
  const high = low + (box.length >> 1);
  let least = box[low];
  let most = box[high];
  // Math.min is slow, but tells -0 from 0 and passes a NaN on, so it gets only the few values that may matter.
  for (let at = start; at < end; at += stride) {
    const value = flat[at];
    if (!(value > least)) least = Math.min(least, value);
    if (!(value < most)) most = Math.max(most, value);
  }
  box[low] = least;
  box[high] = most;
}

export type Box = [west: number, south: number, east: number, north: number];

export function emptyBox(): Box {
  return [Infinity, Infinity, -Infinity, -Infinity];
}

export function extendBox(box: Box, flat: Flat, start: number, end: number, stride: number): void {
  extendAxis(box, 0, flat, start, end, stride);
  extendAxis(box, 1, flat, start + 1, end, stride);
}

/** Makes the box hold another. */
export function extend(box: Box, other: Box): void {
  if (other[0] <= other[2]) extendBox(box, other, 0, 4, 2);
}

/** A web map shows the world several times over. Beyond this, a box is taken to be in metres or feet. */
const MOST_LONGITUDE = 3600;

/** The plain boxes that a `bbox` option covers: one on each side if it crosses the antimeridian, or runs past it. */
export function sidesOf([west, south, east, north]: readonly number[]): Box[] {
  const side = (from: number, to: number): Box => [from, south, to, north];
  const sides = west <= east ? [side(west, east)] : [side(west, Infinity), side(-Infinity, east)];
  const reach = Math.max(Math.abs(west), Math.abs(east));
  if (reach <= 180 || reach > MOST_LONGITUDE || south > 90 || north < -90 || north - south > 360) return sides;
  const width = west <= east ? east - west : (((east - west) % 360) + 360) % 360;
  if (width >= 360) return [side(Math.min(west, -180), Math.max(east, 180))];
  const [from, to] = [west, east].map((x) => x - 360 * Math.round(x / 360));
  const wrapped = from <= to ? [side(from, to)] : [side(from, 180), side(-180, to)];
  // The box as it is given stays, for data whose longitudes run to 360.
  return west <= east ? [...sides, ...wrapped] : wrapped;
}

export function meets(a: Box | undefined, sides: readonly Box[]): boolean {
  if (a === undefined || a[0] > a[2]) return false;
  for (const b of sides) if (a[0] <= b[2] && a[2] >= b[0] && a[1] <= b[3] && a[3] >= b[1]) return true;
  return false;
}
