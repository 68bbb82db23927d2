// The smooth counterpart of a scale with one interval, and its fit.
import { checkArgument, FINITE, invalid, shown } from "../algorithms/input.js";
import { A_FUNCTION, checkOptions } from "../errors/options.js";
import { functionOf, type PiecewiseLinear } from "./function.js";
import type { AtOptions, BoundsOptions, Interval } from "./numbers.js";
import { AN_INTERVAL, aCount, fractionOf, inDomain, isPair, mix } from "./numbers.js";

/** The curve `1 / (1 + exp(-a * (log(x / (1 - x)) - b)))` of `[0, 1]` onto itself, or stretched over other bounds. */
export class LogisticLogit {
  /** The steepness: below 1 the curve lingers in the middle, above 1 at the ends, and below 0 it falls. */
  readonly a: number;
  /** The logit of the x at which the curve is half way. */
  readonly b: number;
  /** The bounds, which are the range too. */
  readonly domain: Interval;

  constructor(a: number, b: number, options: BoundsOptions = {}) {
    checkOptions(options, { bounds: AN_INTERVAL });
    checkArgument("a", a, ["a finite number other than 0", (value) => Number.isFinite(value) && value !== 0]);
    checkArgument("b", b, FINITE);
    const [from, to] = options.bounds ?? [0, 1];
    this.a = a;
    this.b = b;
    this.domain = Object.freeze([from, to] as const);
  }

  /** The value at `x`. Outside the domain it is that of the nearer end. `NaN` is an error. */
  at(x: number, options: { readonly clamp: true }): number;
  /** The value at `x`, which at each end is the curve's limit. Outside the domain it is `undefined`. `NaN` is an error. */
  at(x: number, options?: AtOptions): number | undefined;
  at(x: number, options?: AtOptions): number | undefined {
    const [from, to] = this.domain;
    const inside = inDomain(x, from, to, options);
    return inside === undefined ? undefined : mix(from, to, curve(fractionOf(inside, from, to), this.a, this.b));
  }

  /** The curve from y back to x, which is of the same family. */
  inverse(): LogisticLogit {
    return new LogisticLogit(1 / this.a, 0 - this.a * this.b, { bounds: this.domain });
  }
}

/** What an optimiser is asked: the `[a, b]` from `lower` to `upper` of least `cost`. */
export interface FitProblem {
  readonly start: [a: number, b: number];
  readonly lower: [a: number, b: number];
  readonly upper: [a: number, b: number];
  /** The sum of the squared misses at the samples, each as a share of the bounds. */
  readonly cost: (parameters: ArrayLike<number>) => number;
  /** The exact derivatives of `cost` by a and by b. */
  readonly gradient: (parameters: ArrayLike<number>) => [a: number, b: number];
}

/** Options of {@link fitLogisticLogit}. */
export interface FitOptions {
  /** At how many evenly spaced x inside the domain the two are compared. The default is 15. */
  readonly samples?: number | undefined;
  /** Where to look for a. The default is `[0.1, 0.6]`. */
  readonly a?: Interval | undefined;
  /** Where to look for b. The default is `[-5, 5]`. */
  readonly b?: Interval | undefined;
  /** The first guess. The default is the middle of `a` and of `b`. */
  readonly start?: readonly [a: number, b: number] | undefined;
}

/**
 * The curve nearest to `scale` by least squares, and its cost. `optimize` is any minimiser that keeps to a box and
 * returns `[a, b]`. The scale's range must lie within its domain, as that of `intervalScale` does.
 */
export function fitLogisticLogit(
  scale: PiecewiseLinear,
  optimize: (problem: FitProblem) => ArrayLike<number>,
  options: FitOptions = {},
): { curve: LogisticLogit; cost: number } {
  const { domain, range } = functionOf(scale);
  checkArgument("optimize", optimize, A_FUNCTION);
  checkOptions(options, { samples: aCount(2), a: AN_INTERVAL, b: AN_INTERVAL, start: ["[a, b]", isPair] });
  if (range[0] < domain[0] || range[1] > domain[1])
    throw invalid(`a range within the domain ${shown(domain)}`, shown(range));
  const { samples = 15, a = [0.1, 0.6], b = [-5, 5], start = [mix(...a, 0.5), mix(...b, 0.5)] } = options;
  const inBox = (value: unknown): boolean =>
    isPair(value) && [a, b].every(([from, to], i) => value[i] >= from && value[i] <= to);
  const expected = `[a, b] with a in ${shown(a)} and b in ${shown(b)}`;
  checkArgument("start", start, [expected, inBox]);

  // The ends are left out, since no a or b moves them.
  const targets = Array.from({ length: samples }, (_, i) => {
    const x = (i + 1) / (samples + 1);
    return { x, y: fractionOf(scale.at(mix(...domain, x), { clamp: true }), ...domain) };
  });
  const cost: FitProblem["cost"] = (p) => targets.reduce((sum, { x, y }) => sum + (curve(x, p[0], p[1]) - y) ** 2, 0);
  const gradient: FitProblem["gradient"] = (p) => {
    const slopes: [number, number] = [0, 0];
    for (const { x, y } of targets) {
      const value = curve(x, p[0], p[1]);
      const pull = 2 * (value - y) * value * (1 - value);
      slopes[0] += pull * (logit(x) - p[1]);
      slopes[1] -= pull * p[0];
    }
    return slopes;
  };
  const answer = optimize({ start: [start[0], start[1]], lower: [a[0], b[0]], upper: [a[1], b[1]], cost, gradient });
  const best = ArrayBuffer.isView(answer) ? Array.from(answer) : answer;
  checkArgument("the answer of optimize", best, [expected, inBox]);
  return { curve: new LogisticLogit(best[0], best[1], { bounds: domain }), cost: cost(best) };
}

const logit = (x: number): number => Math.log(x / (1 - x));
const curve = (x: number, a: number, b: number): number => 1 / (1 + Math.exp(-a * (logit(x) - b)));
