// Exact decimal arithmetic on doubles: rounding to a number of decimals, and the value of a long row of digits.
import type { Flat } from "./flat.js";

/** The powers of ten up to 1e20, which are all exact. */
export const POWERS: readonly number[] = Array.from({ length: 21 }, (_, power) => Number(`1e${power}`));

/** Each of the first `count` values as `Number(value.toFixed(decimals))`, but never -0, and with no detour through text. */
export function roundInto<T extends Flat>(rounded: T, values: Flat, count: number, decimals: number): T {
  const scale = POWERS[decimals];
  for (let i = 0; i < count; i++) {
    const value = values[i];
    const size = Math.abs(value);
    const scaled = size * scale;
    let whole = Math.floor(scaled + 0.5);
    // The product may have been rounded up to a half, as for one in twenty numbers that have one decimal too many.
    if (whole - scaled === 0.5 && scaled - (whole - 0.5) + productError(size, scale) < 0) whole--;
    if (scaled < 2 ** 51) rounded[i] = (value < 0 ? 0 - whole : whole) / scale;
    else rounded[i] = Number(value.toFixed(decimals));
  }
  return rounded;
}

/**
 * The double nearest to `(head * 10 ** shift + tail) / 10 ** decimals`, or NaN if that is too close to call. `head`
 * and `tail` are integers of at most nine digits, and `tail` has `shift` of them.
 */
export function decimalOf(head: number, tail: number, shift: number, decimals: number): number {
  const scale = POWERS[decimals];
  // The product is exact, since a power of ten up to 1e9 has at most 21 bits that count. So is the remainder.
  const upper = head * POWERS[shift];
  const rough = upper / scale;
  const remainder = upper - rough * scale - productError(rough, scale);
  const rest = (remainder + tail) / scale;
  const value = rough + rest * (1 + 1e-14);
  return value === rough + rest * (1 - 1e-14) ? value : Number.NaN;
}

/** Exactly what `a * b` lacks of the true product, by Dekker's method. */
function productError(a: number, b: number): number {
  const aHigh = upperBits(a);
  const bHigh = upperBits(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperBits(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** Whether twice a ring's area, after rounding, is only the arithmetic's noise: on a grid it is a whole number of cells. */
export function hasNoArea(winding: number, decimals: number): boolean {
  return Math.abs(winding) * POWERS[decimals] ** 2 < 0.5;
}
