import type * as geojson from "../../schemas/index.js";
import { atItem, invalid, shown } from "../algorithms/input.js";
import { describe } from "../errors/errors.js";
import { checkOptions, oneOf } from "../errors/options.js";
import { type Coord, type CoordLike, checkList, toCoord } from "../geometry/flat.js";
import { Line, LineString, type Tolerance } from "../geometry/primitives.js";
import { AN_INTERVAL, type AtOptions, fractionOf, type Interval, inDomain, isInterval, mix } from "./numbers.js";

/** `[x, y]` pairs or `{ x, y }` objects, or a LineString of the model or of plain GeoJSON. */
export type PointsLike = Iterable<CoordLike> | Line | geojson.LineString;

/** Options of {@link PiecewiseLinear.expandDomain}. */
export interface ExpandDomainOptions {
  /** Keep each end's `"value"` (the default), or carry on at its `"slope"`. */
  readonly extend?: "value" | "slope" | undefined;
}

/** An x where one of several functions has a point, and the value of each of them there. */
export interface Inflection {
  readonly x: number;
  readonly values: number[];
}

/**
 * A continuous function that is straight between its points: two or more, finite, with strictly rising x. Neighbouring
 * segments may have the same slope. Values are immutable, and what would break these rules is a `GeoJsonError`.
 *
 * @example
 * new PiecewiseLinear([[0, 0], [1, 1], [2, 1.5]]).at(1.25) // 1.125
 */
export class PiecewiseLinear {
  private readonly xs: readonly number[];
  private readonly ys: readonly number[];

  /** Takes points that are in order already. A Z or an M is an error, since it would be lost. */
  constructor(points: PointsLike) {
    const coords = pointsOf(points);
    if (coords.length < 2) throw invalid("two points or more of different x", coords.length);
    const xs = coords.map(({ x }) => x);
    const fall = xs.findIndex((x, i) => i > 0 && x <= xs[i - 1]);
    const fix = "PiecewiseLinear.fromUnsorted sorts points and drops repeated ones";
    if (fall > 0)
      throw invalid("x to rise strictly, as in a function", `${xs[fall]} after ${xs[fall - 1]}`, fix, [fall]);
    this.xs = xs;
    this.ys = coords.map(({ y }) => y);
  }

  /** The function that is `value` all over `domain`. */
  static constant(domain: Interval, value: number): PiecewiseLinear {
    return new PiecewiseLinear(checked(domain).map((x) => [x, value]));
  }

  /** Takes points in any order. Two y at one x are an error, unless `steps` says to keep the `"last"`. */
  static fromUnsorted(
    points: PointsLike,
    options: { readonly steps?: "error" | "last" | undefined } = {},
  ): PiecewiseLinear {
    checkOptions(options, { steps: oneOf(["error", "last"]) });
    const sorted = pointsOf(points).sort((a, b) => a.x - b.x);
    const step = sorted.find(({ x, y }, i) => x === sorted[i + 1]?.x && y !== sorted[i + 1].y);
    if (step && options.steps !== "last")
      throw invalid(`one y at x = ${step.x}`, "several", 'use { steps: "last" } to keep the last');
    return new PiecewiseLinear(sorted.filter(({ x }, i) => x !== sorted[i + 1]?.x));
  }

  /** Each x where any of the functions has a point, in order. They must be one or more, and have one domain. */
  static inflections(functions: Iterable<PiecewiseLinear>): Inflection[] {
    const all = Array.from(checkList(functions, "functions"), functionOf);
    if (all.length === 0) throw invalid("one function or more", "none");
    const odd = all.find((other) => !other.hasSameDomain(all[0]));
    if (odd)
      throw invalid(
        "one domain",
        `${shown(all[0].domain)} and ${shown(odd.domain)}`,
        "use shrinkDomain or expandDomain",
      );
    const xs = [...new Set(all.flatMap((each) => each.xs))].sort((a, b) => a - b);
    return xs.map((x) => ({ x, values: all.map((each) => each.valueAt(x)) }));
  }

  /** The sum of one function or more, which must have one domain. */
  static sum(functions: Iterable<PiecewiseLinear>): PiecewiseLinear {
    const joints = PiecewiseLinear.inflections(functions);
    return new PiecewiseLinear(joints.map(({ x, values }) => [x, values.reduce((sum, y) => sum + y)]));
  }

  /** The number of points. */
  get length(): number {
    return this.xs.length;
  }
  /** The first and the last x. */
  get domain(): Interval {
    return [this.xs[0], this.xs[this.length - 1]];
  }
  /** The least and the greatest y. */
  get range(): Interval {
    return [this.ys.reduce((a, b) => Math.min(a, b)), this.ys.reduce((a, b) => Math.max(a, b))];
  }
  /** The points, in order. */
  coords(): Coord[] {
    return this.xs.map((x, i) => ({ x, y: this.ys[i] }));
  }
  /** The straight pieces, in order. There is at least one. */
  segments(): Line[] {
    return this.toLineString().lines();
  }

  /** The value at `x`. Outside the domain it is that of the nearer end. `NaN` is an error. */
  at(x: number, options: { readonly clamp: true }): number;
  /** The value at `x`, which is exact at a point. Outside the domain it is `undefined`. `NaN` is an error. */
  at(x: number, options?: AtOptions): number | undefined;
  at(x: number, options?: AtOptions): number | undefined {
    const inside = inDomain(x, this.xs[0], this.xs[this.length - 1], options);
    return inside === undefined ? undefined : this.valueAt(inside);
  }

  /** The segment that holds `x` (where two meet, the later one); `undefined` outside the domain. */
  segmentAt(x: number): Line | undefined {
    if (inDomain(x, ...this.domain) === undefined) return undefined;
    const i = this.indexAt(x);
    return new Line([this.xs[i], this.ys[i]], [this.xs[i + 1], this.ys[i + 1]]);
  }

  /** A copy with one more point, which replaces any at that x and may widen the domain. */
  withPoint(x: number, y: number): PiecewiseLinear {
    return PiecewiseLinear.fromUnsorted([...this.coords(), pointOf([x, y])], { steps: "last" });
  }

  /** Whether the two begin and end at exactly the same x, as `add`, `min` and `max` need. */
  hasSameDomain(other: PiecewiseLinear): boolean {
    return functionOf(other).domain.every((x, i) => x === this.domain[i]);
  }

  /** The part over `domain`, which must lie within this function's. */
  shrinkDomain(domain: Interval): PiecewiseLinear {
    const [from, to] = checked(domain);
    if (from < this.domain[0] || to > this.domain[1])
      throw invalid(`a domain within ${shown(this.domain)}`, shown(domain), "see expandDomain");
    const inner = this.xs.filter((x) => x > from && x < to);
    return new PiecewiseLinear([from, ...inner, to].map((x) => [x, this.valueAt(x)]));
  }

  /** The function over `domain`, which must contain its own. At most one point is added at each end. */
  expandDomain(domain: Interval, options: ExpandDomainOptions = {}): PiecewiseLinear {
    checkOptions(options, { extend: oneOf(["value", "slope"]) });
    const { xs, ys } = this;
    const [from, to] = checked(domain);
    const last = this.length - 1;
    if (from > xs[0] || to < xs[last])
      throw invalid(`a domain that contains ${shown(this.domain)}`, shown(domain), "see shrinkDomain");
    const beyond = (x: number, end: number, next: number): Coord[] => {
      if (x === xs[end]) return [];
      const rise = options.extend === "slope" ? ys[next] - ys[end] : 0;
      return [{ x, y: rise === 0 ? ys[end] : ys[end] + rise * fractionOf(x, xs[end], xs[next]) }];
    };
    return new PiecewiseLinear([...beyond(from, 0, 1), ...this.coords(), ...beyond(to, last, last - 1)]);
  }

  /** The sum of the two, which must have one domain. */
  add(other: PiecewiseLinear): PiecewiseLinear {
    return PiecewiseLinear.sum([this, other]);
  }
  /** The lower of the two at each x, with a point wherever they cross. They must have one domain. */
  min(other: PiecewiseLinear): PiecewiseLinear {
    return envelope(this, other, Math.min);
  }
  /** The higher of the two at each x, with a point wherever they cross. They must have one domain. */
  max(other: PiecewiseLinear): PiecewiseLinear {
    return envelope(this, other, Math.max);
  }
  /** The function with each y's sign turned. */
  negate(): PiecewiseLinear {
    return new PiecewiseLinear(this.xs.map((x, i) => [x, 0 - this.ys[i]]));
  }
  /** The absolute value, with a point wherever the function crosses zero. */
  abs(): PiecewiseLinear {
    return this.max(this.negate());
  }

  /** The integral over the domain; what is below zero counts as negative. For a part, use `shrinkDomain` first. */
  integrate(): number {
    const { xs, ys } = this;
    let half = 0;
    for (let i = 1; i < xs.length; i++) half += (xs[i] / 2 - xs[i - 1] / 2) * (ys[i] / 2 + ys[i - 1] / 2);
    return half * 2;
  }

  /** The function from y back to x. It is an error unless y rises strictly or falls strictly throughout. */
  inverse(): PiecewiseLinear {
    const { xs, ys } = this;
    const rises = ys[1] > ys[0];
    const turn = ys.findIndex((y, i) => i > 0 && !(rises ? y > ys[i - 1] : y < ys[i - 1]));
    const expected = "y to only rise or only fall, as an inverse needs";
    const fix = "use shrinkDomain to take a part that does";
    if (turn > 0) throw invalid(expected, `${ys[turn]} after ${ys[turn - 1]}`, fix, [turn]);
    const swapped = ys.map((y, i) => [y, xs[i]]);
    return new PiecewiseLinear(rises ? swapped : swapped.reverse());
  }

  /** Whether `other` has the same points, each axis within `tolerance`. */
  equals(other: PiecewiseLinear, tolerance: Tolerance = 0): boolean {
    return other instanceof PiecewiseLinear && this.toLineString().equals(other.toLineString(), tolerance);
  }
  /** The function's graph. */
  toLineString(): LineString {
    return new LineString(this.coords());
  }
  /** The function's graph as plain GeoJSON, which the constructor takes back. */
  toJSON(): geojson.LineString {
    return this.toLineString().toJSON();
  }
  /** The first few points, for people. */
  toString(): string {
    return String(this.toLineString()).replace("LineString", "PiecewiseLinear");
  }

  /** The number of the last segment that starts at or before `x`. */
  private indexAt(x: number): number {
    let low = 0;
    for (let high = this.length - 2; low < high; ) {
      const middle = (low + high + 1) >>> 1;
      if (this.xs[middle] <= x) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private valueAt(x: number): number {
    const i = this.indexAt(x);
    return mix(this.ys[i], this.ys[i + 1], fractionOf(x, this.xs[i], this.xs[i + 1]));
  }
}

export function notAFunction(found: unknown): string {
  return `expected a PiecewiseLinear, found ${describe(found)} (use new PiecewiseLinear(points))`;
}

export function functionOf(value: unknown): PiecewiseLinear {
  if (value instanceof PiecewiseLinear) return value;
  throw new TypeError(notAFunction(value));
}

function checked(domain: Interval): Interval {
  if (isInterval(domain)) return domain;
  throw invalid(`a domain as ${AN_INTERVAL[0]}`, shown(domain));
}

function pointOf(like: CoordLike): Coord {
  const point = toCoord(like);
  const { x, y, z, m } = point;
  if (!Number.isFinite(x) || !Number.isFinite(y)) throw invalid("a finite x and y", `[${x}, ${y}]`);
  if (z === undefined && m === undefined) return point;
  const found = `${z === undefined ? `an M of ${m}` : `a Z of ${z}`}, which a function cannot keep`;
  const profile = z === undefined ? "" : "use elevationProfile for a track, or ";
  throw invalid("x and y alone", found, `${profile}drop it with mapCoords(({ x, y }) => [x, y])`);
}

/** An error has the point's number as its path. */
function pointsOf(points: PointsLike): Coord[] {
  const line = points as Partial<geojson.LineString> | undefined;
  let list = points as Iterable<CoordLike>;
  if (points instanceof Line) list = points.coords();
  else if (line?.type === "LineString" && !(Symbol.iterator in line)) list = line.coordinates as CoordLike[];
  return Array.from(checkList(list, "points"), (like, index) => atItem([index], () => pointOf(like)));
}

function envelope(f: PiecewiseLinear, g: PiecewiseLinear, pick: (a: number, b: number) => number): PiecewiseLinear {
  const points = PiecewiseLinear.inflections([f, g]).flatMap((joint, i, joints) => {
    const point = { x: joint.x, y: pick(joint.values[0], joint.values[1]) };
    const crossed = i > 0 && crossing(joints[i - 1], joint);
    return crossed ? [crossed, point] : [point];
  });
  return new PiecewiseLinear(points);
}

/** Where two functions cross strictly between neighbouring joints, if they do and a double can say so. */
function crossing(start: Inflection, end: Inflection): Coord | undefined {
  const [[f0, g0], [f1, g1]] = [start.values, end.values];
  if (!((f0 < g0 && f1 > g1) || (f0 > g0 && f1 < g1))) return undefined;
  const fraction = fractionOf(0, f0 / 2 - g0 / 2, f1 / 2 - g1 / 2);
  const x = mix(start.x, end.x, fraction);
  if (!(x > start.x && x < end.x)) return undefined;
  // The flatter line rounds less, so a constant stays exact. Mirror images, as in abs, meet at exactly zero.
  const [f, g] = [mix(f0, f1, fraction), mix(g0, g1, fraction)];
  const steeper = Math.abs(f1 / 2 - f0 / 2) - Math.abs(g1 / 2 - g0 / 2);
  return { x, y: steeper === 0 ? f / 2 + g / 2 : steeper > 0 ? g : f };
}
