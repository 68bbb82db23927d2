// The arithmetic and the checks that functions, scales and curves share.
import { invalid } from "../algorithms/input.js";
import { describe } from "../errors/errors.js";
import { A_BOOLEAN, checkOptions, type Expectation } from "../errors/options.js";

/** The numbers from `from` to `to`, both included. */
export type Interval = readonly [from: number, to: number];

/** Options of `at`. */
export interface AtOptions {
  /** Outside the domain, give the value at the nearer end and not `undefined`. */
  readonly clamp?: boolean | undefined;
}

/** Options of the scales and curves, which map one interval onto itself. */
export interface BoundsOptions {
  /** The domain, which is also the range. The default is `[0, 1]`. */
  readonly bounds?: Interval | undefined;
}

export const AN_INTERVAL: Expectation = ["[from, to] in finite numbers, with from < to", isInterval];

export function aCount(least: number): Expectation {
  return [`an integer of ${least} or more`, (value) => Number.isInteger(value) && (value as number) >= least];
}

export function isPair(value: unknown): value is readonly [number, number] {
  return Array.isArray(value) && value.length === 2 && Number.isFinite(value[0]) && Number.isFinite(value[1]);
}

export function isInterval(value: unknown): value is Interval {
  return isPair(value) && value[0] < value[1];
}

/** Where to evaluate a function that is asked for `x`; `undefined` if nowhere. */
export function inDomain(x: number, from: number, to: number, options?: AtOptions): number | undefined {
  if (options !== undefined) checkOptions(options, { clamp: A_BOOLEAN });
  if (typeof x !== "number" || Number.isNaN(x)) throw invalid("a number for x", describe(x));
  if (x >= from && x <= to) return x;
  return options?.clamp ? (x < from ? from : to) : undefined;
}

/** How far `value` is along the way from `a` to `b`. Halves keep a difference of huge numbers finite. */
export function fractionOf(value: number, a: number, b: number): number {
  return Number.isFinite(b - a) ? (value - a) / (b - a) : (value / 2 - a / 2) / (b / 2 - a / 2);
}

/** The number at `fraction` of the way from `a` to `b`: exact at both ends, and never rounded past either. */
export function mix(a: number, b: number, fraction: number): number {
  if (fraction === 1) return b;
  const value = Number.isFinite(b - a) ? a + (b - a) * fraction : a * (1 - fraction) + b * fraction;
  return Math.min(Math.max(value, Math.min(a, b)), Math.max(a, b));
}
