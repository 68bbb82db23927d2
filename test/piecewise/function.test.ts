import fc from "fast-check";
import { Line, LineString } from "geojson-serde";
import { PiecewiseLinear } from "geojson-serde/piecewise";
import { describe, expect, test } from "vitest";
import { SEED } from "../support/arbitraries.js";
import { refusalOf } from "../support/refusal.js";

/** Points from x, y, x, y, … */
const pairs = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
const through = (...numbers) => new PiecewiseLinear(pairs(...numbers));
const numbersOf = (f) => f.toJSON().coordinates.flat();
const messageOf = (act) => refusalOf(act).message;
const clamped = (f, xs) => xs.map((x) => f.at(x, { clamp: true }));

describe("making a function", () => {
  test("pairs, objects and every form of LineString give the same function", () => {
    const line = new LineString(pairs(0, 1, 1, 2));
    for (const points of [
      line,
      line.coords(),
      line.points(),
      line.toJSON(),
      line.lines()[0],
      new Set(line.coordinates),
    ])
      expect(numbersOf(new PiecewiseLinear(points))).toEqual([0, 1, 1, 2]);
    const f = new PiecewiseLinear(line);
    expect([f.length, String(f)]).toEqual([2, "PiecewiseLinear [[0, 1], [1, 2]]"]);
    expect(new PiecewiseLinear(JSON.parse(JSON.stringify(f))).equals(f)).toBe(true);
    expect([f.equals(through(0, 1, 1, 2.1)), f.equals(through(0, 1, 1, 2.1), 0.2)]).toEqual([false, true]);
  });

  test.each([
    [[], /^expected two points or more of different x, found 0/],
    [[[0, 1]], /found 1$/],
    [pairs(0, 0, 2, 1, 1, 1), /^\[2\]: expected x to rise strictly.* found 1 after 2 .*fromUnsorted/],
    [pairs(0, 0, 0, 1), /^\[1\]: .*found 0 after 0/],
    [pairs(0, 0, Infinity, 1), /^\[1\]: expected a finite x and y, found \[Infinity, 1\]/],
    [pairs(0, Number.NaN, 1, 1), /^\[0\]: .*found \[0, NaN\]/],
    [pairs(0, 0, 1, "1"), /^\[1\]: .*the string "1"/],
    [[[0, 0, 0]], /^\[0\]: .*a Z of 0.*elevationProfile/],
    [[{ x: 0, y: 0, m: 4 }], /an M of 4/],
    [null, /expected a list of points, found null/],
  ])("%j is refused with the place and the reason", (points, message) => {
    expect(messageOf(() => new PiecewiseLinear(points))).toMatch(message);
  });

  test("a constant needs a domain of some width", () => {
    expect(numbersOf(PiecewiseLinear.constant([-1, 3], 7))).toEqual([-1, 7, 3, 7]);
    expect(messageOf(() => PiecewiseLinear.constant([3, 3], 7))).toMatch(/from < to, found \[3, 3\]/);
  });

  test("unsorted points are sorted, and the last of an x wins", () => {
    const f = PiecewiseLinear.fromUnsorted(pairs(2, 4, 0, 0, 1, 2));
    expect([f.length, f.at(0.5)]).toEqual([3, 1]);
    expect(numbersOf(PiecewiseLinear.fromUnsorted(pairs(1, 9, 0, 0, 1, 2, 0, 5), { steps: "last" }))).toEqual([
      0, 5, 1, 2,
    ]);
    expect(messageOf(() => PiecewiseLinear.fromUnsorted(pairs(1, 9, 0, 0, 1, 2)))).toMatch(/one y at x = 1.*steps/);
    expect(messageOf(() => PiecewiseLinear.fromUnsorted(pairs(1, 9, 1, 9)))).toMatch(/different x, found 1/);
  });

  test("a new point goes in its place or replaces one, in a copy", () => {
    const f = PiecewiseLinear.fromUnsorted(pairs(2, 4, 0, 0)).withPoint(1, 2);
    expect(numbersOf(f.withPoint(1, 3))).toEqual([0, 0, 1, 3, 2, 4]);
    expect(f.at(1)).toBe(2);
    expect(messageOf(() => f.withPoint(Number.NaN, 1))).toMatch(/^expected a finite/);
    expect(messageOf(() => f.withPoint(1, Infinity))).toMatch(/^expected a finite/);
  });
});

describe("reading a function", () => {
  test("it is straight between its points", () => {
    expect(through(0, 0, 1, 1, 2, 1.5).at(1.25)).toBe(1.125);
    expect(through(0, 1, 1, 2).at(0.5)).toBe(1.5);
    expect(new PiecewiseLinear(pairs(0, 1, 1, 2, 2, 1.5).values()).at(0.5)).toBe(1.5);
  });

  test("outside the domain it is undefined, or clamped on request", () => {
    const f = through(0, 0, 1, 2).withPoint(2, 1);
    expect(clamped(f, [0, 1, 0.5, 1.5, -1, 3])).toEqual([0, 2, 1, 1.5, 0, 1]);
    expect(clamped(through(0, 0, 2, 4, 4, 2), [0, 2, 1, 3, -1, 5])).toEqual([0, 4, 2, 3, 0, 2]);
    expect([f.at(-1), f.at(3), f.at(Infinity)]).toEqual([undefined, undefined, undefined]);
  });

  test("an x that is no number and a misspelt option are errors", () => {
    const f = through(0, 0, 1, 2);
    for (const x of [Number.NaN, "0.5", null]) expect(messageOf(() => f.at(x))).toMatch(/expected a number for x/);
    expect(() => f.at(2, { clamped: true })).toThrow(/no option "clamped"/);
  });

  test("it has a domain, a range and segments", () => {
    const f = through(0, 1, 1, 5, 2, 2);
    expect([...f.domain, ...f.range]).toEqual([0, 2, 1, 5]);
    const [first, second] = [new Line([0, 1], [1, 5]), new Line([1, 5], [2, 2])];
    expect(f.segments()).toEqual([first, second]);
    expect([0, 0.5, 1, 2, 3].map((x) => f.segmentAt(x))).toEqual([first, first, second, second, undefined]);
  });

  test("the largest doubles do not overflow on the way to an answer that fits", () => {
    const f = through(-1e308, -1e308, 1e308, 1e308);
    expect([f.at(0), f.integrate(), f.abs().at(0)]).toEqual([0, 0, 0]);
    expect(messageOf(() => f.add(f))).toMatch(/finite/);
  });
});

describe("operations", () => {
  const [falling, rising, peak] = [through(0, 1, 1, 0), through(0, 0, 1, 1), through(0, 0, 0.25, 2, 1, -1)];

  test("min and max gain a point where the two cross", () => {
    expect(numbersOf(falling.max(rising))).toEqual([0, 1, 0.5, 0.5, 1, 1]);
    expect(numbersOf(falling.min(rising))).toEqual([0, 0, 0.5, 0.5, 1, 0]);
    expect(numbersOf(peak.abs())).toEqual([0, 0, 0.25, 2, 0.75, 0, 1, 1]);
  });

  test("sums have the points of all their terms", () => {
    expect(PiecewiseLinear.inflections([falling, peak])).toEqual([
      { x: 0, values: [1, 0] },
      { x: 0.25, values: [0.75, 2] },
      { x: 1, values: [0, -1] },
    ]);
    expect(numbersOf(PiecewiseLinear.sum([falling, rising, peak]))).toEqual([0, 1, 0.25, 3, 1, 0]);
    expect(peak.integrate()).toBe(0.625);
    expect(messageOf(() => PiecewiseLinear.sum([]))).toMatch(/found none/);
  });

  test.each(["add", "min", "max"])("%s refuses another domain, and what is no function", (name) => {
    expect(messageOf(() => rising[name](through(0, 0, 2, 1)))).toMatch(/found \[0, 1\] and \[0, 2\] \(use shrink/);
    expect(() => rising[name](3)).toThrow(/expected a PiecewiseLinear, found 3/);
  });

  test("a domain shrinks and expands, but not the other way round", () => {
    expect(numbersOf(peak.shrinkDomain([0.125, 0.5]))).toEqual([0.125, 1, 0.25, 2, 0.5, 1]);
    expect(numbersOf(rising.expandDomain([0, 3]))).toEqual([0, 0, 1, 1, 3, 1]);
    expect(numbersOf(peak.expandDomain([-1, 2], { extend: "slope" }))).toEqual([-1, -8, ...numbersOf(peak), 2, -5]);
    expect(messageOf(() => peak.shrinkDomain([0.5, 2]))).toMatch(/within \[0, 1\], found \[0.5, 2\]/);
    expect(messageOf(() => peak.expandDomain([0.5, 2]))).toMatch(/contains \[0, 1\], found \[0.5, 2\]/);
  });

  test("only a strictly monotone function has an inverse", () => {
    expect(numbersOf(through(0, 9, 1, 5, 4, 2).inverse())).toEqual([2, 4, 5, 1, 9, 0]);
    expect(messageOf(() => peak.inverse())).toMatch(/^\[2\]: .*found -1 after 2/);
    expect(messageOf(() => through(0, 1, 1, 1).inverse())).toMatch(/^\[1\]: .*found 1 after 1/);
  });
});

describe("for any functions", () => {
  const y = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -100, max: 100, noNaN: true }));
  const x = fc.integer({ min: 1, max: 999 }).map((n) => n / 100);
  const any = fc
    .tuple(y, y, fc.array(fc.tuple(x, y), { maxLength: 8 }))
    .map(([first, last, inner]) => PiecewiseLinear.fromUnsorted([[0, first], [10, last], ...inner], { steps: "last" }));
  const holds = (check) => fc.assert(fc.property(any, any, x, check), { seed: SEED, numRuns: 200 });

  test("each operation agrees with the same one on numbers, in the middle of every segment", () =>
    holds((f, g) => {
      const operations = { add: (a, b) => a + b, min: Math.min, max: Math.max, negate: (a) => -a, abs: Math.abs };
      for (const [name, operate] of Object.entries(operations)) {
        const result = f[name](g);
        const xs = result.segments().map(({ start, end }) => (start.x + end.x) / 2);
        const misses = xs.map((at) => Math.abs(result.at(at) - operate(f.at(at), g.at(at))));
        expect(Math.max(...misses), name).toBeLessThan(1e-8);
      }
    }));

  test("values are exact at the points, and rounding never passes a limit", () =>
    holds((f, g) => {
      expect(f.coords().every((point) => f.at(point.x) === point.y)).toBe(true);
      expect(f.abs().range[0]).toBeGreaterThanOrEqual(0);
      expect(f.min(PiecewiseLinear.constant(f.domain, 0.1)).range[1]).toBeLessThanOrEqual(0.1);
      expect(f.max(g).equals(g.max(f))).toBe(true);
    }));

  test("integrals add up over terms, over min and max, and over parts of the domain", () =>
    holds((f, g, cut) => {
      const both = f.integrate() + g.integrate();
      expect(f.add(g).integrate()).toBeCloseTo(both, 8);
      expect(f.min(g).integrate() + f.max(g).integrate()).toBeCloseTo(both, 8);
      const parts = f.shrinkDomain([0, cut]).integrate() + f.shrinkDomain([cut, 10]).integrate();
      expect(parts).toBeCloseTo(f.integrate(), 8);
    }));

  test("shrinking undoes expanding, and the inverse undoes a monotone function", () =>
    holds((f, _, at) => {
      expect(f.expandDomain([-at, 20], { extend: "slope" }).shrinkDomain(f.domain).equals(f)).toBe(true);
      const rising = new PiecewiseLinear(f.coords().map((point, i) => [point.x, 201 * i + point.y]));
      for (const monotone of [rising, rising.negate()])
        expect(monotone.inverse().at(monotone.at(at))).toBeCloseTo(at, 8);
    }));
});
