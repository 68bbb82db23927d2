// Rising functions of an interval onto itself, which spend a set share of their domain on chosen values.

import { checkArgument, shown } from "../algorithms/input.js";
import { describe } from "../errors/errors.js";
import { checkOptions, type Expectation } from "../errors/options.js";
import { PiecewiseLinear } from "./function.js";
import { AN_INTERVAL, aCount, type BoundsOptions, type Interval, mix } from "./numbers.js";

const A_SHARE: Expectation = ["a number above 0 and below 1", (n) => typeof n === "number" && n > 0 && n < 1];

/** Options of {@link intervalScales}. */
export interface IntervalScalesOptions extends BoundsOptions {
  /** How many scales to make. The default is 10. */
  readonly count?: number | undefined;
}

/** One of the scales that {@link intervalScales} makes. */
export interface FocusedScale {
  readonly scale: PiecewiseLinear;
  /** The values of y that get the share. */
  readonly interval: Interval;
  /** The middle of `interval`. */
  readonly center: number;
}

/**
 * The rising function of `bounds` onto itself whose y lies in `intervals` over `share` of its domain. It has one slope
 * in the intervals and another between them. They must be in order, not overlap, and leave some of the bounds free.
 *
 * @example
 * intervalScale([[0.4, 0.6]], 0.9) // nine tenths of all x give a y from 0.4 to 0.6
 */
export function intervalScale(
  intervals: readonly Interval[],
  share: number,
  options: BoundsOptions = {},
): PiecewiseLinear {
  checkOptions(options, { bounds: AN_INTERVAL });
  checkArgument("share", share, A_SHARE);
  const { bounds = [0, 1] } = options;
  checkIntervals(intervals, bounds);
  // Gaps and intervals take turns, and a gap may be empty.
  const ys = [bounds[0], ...intervals.flat(), bounds[1]];
  const totals = [0, 0];
  for (let i = 1; i < ys.length; i++) totals[(i - 1) % 2] += ys[i] - ys[i - 1];
  if (totals[0] === 0)
    throw new TypeError(`intervals: expected some of ${shown(bounds)} left for the rest of the domain, found none`);
  const points = [[bounds[0], bounds[0]]];
  const passed = [0, 0];
  for (let i = 1; i < ys.length; i++) {
    passed[(i - 1) % 2] += ys[i] - ys[i - 1];
    const fraction = (1 - share) * (passed[0] / totals[0]) + share * (passed[1] / totals[1]);
    const x = ys[i] === bounds[1] ? bounds[1] : mix(bounds[0], bounds[1], fraction);
    points.push([x, ys[i]]);
  }
  // A piece too narrow for a double gives way to the next point, but the start must stay where it is.
  return PiecewiseLinear.fromUnsorted([...points, points[0]], { steps: "last" });
}

/**
 * Scales as from {@link intervalScale}, each with one interval that is `width` of the range (a share, as `share` is).
 * The intervals are evenly spaced from the bottom of the bounds to the top; a single one is in the middle.
 */
export function intervalScales(width: number, share: number, options: IntervalScalesOptions = {}): FocusedScale[] {
  checkOptions(options, { bounds: AN_INTERVAL, count: aCount(1) });
  checkArgument("width", width, A_SHARE);
  const { bounds = [0, 1], count = 10 } = options;
  const [low, high] = bounds;
  return Array.from({ length: count }, (_, i) => {
    const along = count === 1 ? 0.5 : i / (count - 1);
    const interval: Interval = [mix(low, mix(high, low, width), along), mix(mix(low, high, width), high, along)];
    return { scale: intervalScale([interval], share, { bounds }), interval, center: mix(...interval, 0.5) };
  });
}

function checkIntervals(intervals: readonly Interval[], bounds: Interval): void {
  if (!Array.isArray(intervals) || intervals.length === 0)
    throw new TypeError(`intervals: expected a list of one [from, to] or more, found ${describe(intervals)}`);
  for (const [i, interval] of intervals.entries()) {
    const name = `intervals[${i}]`;
    checkArgument(name, interval, AN_INTERVAL);
    const found = `found ${shown(interval)}`;
    if (interval[0] < bounds[0] || interval[1] > bounds[1])
      throw new TypeError(`${name}: expected an interval within ${shown(bounds)}, ${found} (set { bounds })`);
    const before = intervals[i - 1];
    if (before && interval[0] < before[1])
      throw new TypeError(`${name}: expected an interval after ${shown(before)}, ${found} (sort or merge them)`);
  }
}
