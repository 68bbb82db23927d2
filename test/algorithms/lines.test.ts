import {
  GeometryCollection,
  Line,
  LineString,
  MultiLineString,
  MultiPolygon,
  Point,
  Polygon,
  Rect,
} from "geojson-serde";
import {
  bearing,
  densify,
  destination,
  explode,
  interpolatePoint,
  locatePoint,
  segmentize,
  simplify,
  smooth,
} from "geojson-serde/algorithms";
import { describe, expect, test } from "vitest";
import { EMPTY, SHAPES } from "../support/shapes.js";

const PLANAR = { metric: "euclidean" } as const;
const METHODS = ["douglas-peucker", "visvalingam", "visvalingam-preserve"] as const;
const PRESERVE = { method: "visvalingam-preserve" } as const;
const line = (text) => new LineString(text.split(",").map((position) => position.trim().split(" ").map(Number)));
const text = (shape) =>
  shape
    .coords()
    .map((coord) => Object.values(coord).join(" "))
    .join(", ");
const planarLength = (shape) => shape.lines().reduce((sum, { dx, dy }) => sum + Math.hypot(dx, dy), 0);
const diagonal = new LineString(Array.from({ length: 10 }, (_, i) => [i + 1, 10 - i]));

/** x from 1 to `count`, and a seeded y from `low` to `high`. */
function jagged(count, low, high) {
  let seed = 7;
  return new LineString(
    Array.from({ length: count }, (_, i) => {
      seed = (seed * 48271) % 2147483647;
      return [i + 1, low + (seed / 2147483647) * (high - low)];
    }),
  );
}

describe("simplify", () => {
  const noisy = jagged(100, 5, 10);

  test("Douglas-Peucker leaves every position within the tolerance", () => {
    const simple = simplify(noisy, 3);
    expect(simple.length).toBeLessThan(50);
    for (const point of noisy.points()) {
      const { x, y } = interpolatePoint(simple, locatePoint(simple, point, PLANAR), PLANAR).subtract(point);
      expect(Math.hypot(x, y)).toBeLessThanOrEqual(3);
    }
  });

  test.each([
    ["visvalingam", 2],
    ["visvalingam-preserve", 100],
  ])("%s leaves only triangles larger than %d", (method, tolerance) => {
    const simple = simplify(noisy, tolerance, { method });
    expect(simple.length).toBeLessThan(70);
    expect([simple.at(0), simple.at(-1)]).toEqual([noisy.at(0), noisy.at(-1)]);
    for (const { a, b, c } of simple.triangles())
      expect(Math.abs(new Point(a).cross(b, c)) / 2).toBeGreaterThan(tolerance);
  });

  test.each([0.5, 2, 8, 30])("Visvalingam at %d drops the smallest triangle first, each time", (tolerance) => {
    const points = jagged(300, 0, 9).points();
    for (;;) {
      const areas = points.slice(2).map((c, i) => Math.abs(points[i + 1].cross(points[i], c)) / 2);
      if (Math.min(...areas) > tolerance) break;
      points.splice(areas.indexOf(Math.min(...areas)) + 1, 1);
    }
    expect(text(simplify(jagged(300, 0, 9), tolerance, { method: "visvalingam" }))).toBe(text(new LineString(points)));
  });

  test.each(METHODS)("%s keeps the Z and M of what stays", (method) => {
    const simple = simplify(line("0 0 1 2, 5 0.1 3 4, 10 0 5 6, 10 10 7 8"), 1, { method });
    expect(text(simple)).toBe("0 0 1 2, 10 0 5 6, 10 10 7 8");
  });

  test("a position beyond the end of the chord is measured to that end", () => {
    expect(text(simplify(line("0 0, 20 0, 10 0"), 1))).toBe("0 0, 20 0, 10 0");
  });

  test.each(METHODS)("%s leaves a ring four positions", (method) => {
    for (const ring of ["0 0, 4 0, 5 3, 2 5, 0 4, 0 0", "0 0, 1 0, 2 0, 3 0, 3 1, 0 0", "1 1, 1 1, 1 1, 1 1, 1 1"]) {
      const { exterior } = simplify(new Polygon(line(ring)), Infinity, { method });
      expect([exterior.length, exterior.isClosed()]).toEqual([4, true]);
    }
  });

  test("a line that splits as deep as it is long does not overflow the stack", () => {
    const zigzag = new LineString(Array.from({ length: 15_000 }, (_, i) => [i, i % 2 ? i : -i]));
    expect(simplify(zigzag, 0.1).length).toBe(15_000);
  });

  test("the preserving form keeps a hole in its shell, and a point on its side of a line", () => {
    const bay = line("0 0, 50 0, 50 50, 25 54, 0 50, 0 0");
    const holed = new Polygon(bay, [line("24 51, 25 52, 26 51, 24 51")]);
    expect(simplify(holed, 150, { method: "visvalingam" }).exterior.length).toBe(5);
    expect(simplify(holed, 150, PRESERVE).equals(holed)).toBe(true);
    const marked = new GeometryCollection([new Point(25, 51), bay]);
    expect(simplify(marked, 150, PRESERVE).equals(marked)).toBe(true);
  });

  test("the preserving form does not lay one edge along another", () => {
    const touching = new MultiPolygon([[line("0 9, 0 0, 5 1, 10 0, 10 9, 0 9")], [line("-5 0, 5 -9, 15 0, -5 0")]]);
    expect(simplify(touching, 6, PRESERVE).equals(touching)).toBe(true);
  });

  test("the preserving form drops a position once its obstacle has gone", () => {
    const nested = new MultiLineString([line("0 0, 1 2, 2 0"), line("0 -9, 1 1, 2 -9")]);
    expect(text(simplify(nested, 20, PRESERVE))).toBe("0 0, 2 0, 0 -9, 2 -9");
  });
});

describe("densify", () => {
  test("steps are equal and no longer than asked", () => {
    const dense = densify(diagonal, 0.5, PLANAR);
    expect(dense.length).toBe(28);
    for (const step of dense.lines()) expect(planarLength(step)).toBeCloseTo(Math.SQRT2 / 3, 12);
    // Each segment is about 157 km.
    expect(densify(diagonal, 100_000, { metric: "haversine" }).length).toBe(19);
  });

  test("Z and M are interpolated where both ends have them", () => {
    expect(text(densify(line("0 0 0 10, 2 0 4 20, 4 0"), 1, PLANAR))).toBe("0 0 0 10, 1 0 2 15, 2 0 4 20, 3 0, 4 0");
  });

  test.each(["geodesic", "haversine", "vincenty"])("a %s edge on the antimeridian stays on its side", (metric) => {
    for (const x of [-180, 180])
      for (const coord of densify(new Line([x, 0], [x, 10]), 200_000, { metric })) expect(coord.x).toBeCloseTo(x, 9);
  });
});

test("smoothing keeps the ends of a line, and rounds every corner of a ring", () => {
  expect(text(smooth(line("0 0 0, 4 0 4, 4 4 8")))).toBe("0 0 0, 1 0 1, 3 0 3, 4 1 5, 4 3 7, 4 4 8");
  expect(text(smooth(new Rect([0, 0], [4, 4])))).toBe("1 0, 3 0, 4 1, 4 3, 3 4, 1 4, 0 3, 0 1, 1 0");
  expect([0, 3].map((iterations) => smooth(diagonal, iterations).length)).toEqual([10, 80]);
});

describe("along a line", () => {
  const corner = line("-1 0, 0 0, 0 1");

  test("half way along two equal legs is the corner, and half of the first is a quarter", () => {
    expect(text(interpolatePoint(corner, 0.5, PLANAR))).toBe("0 0");
    for (const point of [new Point(-0.5, 0), [-0.5, 0], { x: -0.5, y: -3 }, { type: "Point", coordinates: [-0.5, 0] }])
      expect(locatePoint(corner, point, PLANAR)).toBe(0.25);
  });

  test.each(["geodesic", "haversine", "vincenty", "euclidean"])("%s locating undoes interpolating", (metric) => {
    const route = line("-70 40, 0 51, 0 51, 30 -20");
    for (const fraction of [0, 0.1, 0.5, 0.93, 1])
      expect(locatePoint(route, interpolatePoint(route, fraction, { metric }), { metric })).toBeCloseTo(fraction, 9);
  });

  test("the first of two equally close places wins", () => {
    for (const options of [PLANAR, {}])
      expect(locatePoint(line("0 0, 4 0, 0 0"), [1, 1], options)).toBeCloseTo(0.125, 6);
  });

  test("segmentize makes equal pieces that join", () => {
    const path = jagged(10, -1, 1);
    const pieces = [...segmentize(path, 3, PLANAR)];
    expect(pieces.map(planarLength)).toEqual(Array(3).fill(expect.closeTo(planarLength(path) / 3, 12)));
    expect([...pieces.map((piece) => piece.at(0)), path.at(-1)]).toEqual([
      path.at(0),
      ...pieces.map((piece) => piece.at(-1)),
    ]);
  });

  test("a cut at a position does not repeat it, and one between has its Z", () => {
    expect([...segmentize(diagonal, 9, PLANAR)].map(text)).toEqual(diagonal.lines().map(text));
    expect([...segmentize(line("0 0 0, 1 0 1, 4 0 7"), 2, PLANAR)].map(text)).toEqual([
      "0 0 0, 1 0 1, 2 0 3",
      "2 0 3, 4 0 7",
    ]);
  });

  test("empty lines and lines of no length have stated answers", () => {
    const empty = new LineString();
    expect([interpolatePoint(empty, 0.5).isEmpty(), segmentize(empty, 2).length]).toEqual([true, 0]);
    expect([locatePoint(empty, [0, 0]), locatePoint(corner, new Point())]).toEqual([undefined, undefined]);
    for (const still of [line("1 2"), line("1 2, 1 2")]) {
      expect([0, 0.5, 1].map((fraction) => text(interpolatePoint(still, fraction)))).toEqual(["1 2", "1 2", "1 2"]);
      expect(locatePoint(still, [5, 5])).toBe(0);
      expect([...segmentize(still, 2)].map(text)).toEqual(["1 2, 1 2", "1 2, 1 2"]);
    }
  });
});

test("explode gives each segment", () => {
  expect(explode(diagonal).map(text)).toEqual(
    Array.from({ length: 9 }, (_, i) => `${i + 1} ${10 - i}, ${i + 2} ${9 - i}`),
  );
  expect(explode(new GeometryCollection([new Point(1, 1), new Rect([0, 0], [1, 1]), diagonal]))).toHaveLength(13);
  expect(EMPTY.flatMap(explode)).toEqual([]);
});

test.each(SHAPES.map((shape) => [String(shape), shape]))("%s keeps its kind and can be written", (_, shape) => {
  const simple = METHODS.map((method) => simplify(shape, 100, { method }));
  for (const result of simple) expect(result.kind).toBe(shape.kind);
  for (const result of [...simple, densify(shape, 100_000), smooth(shape, 2)]) {
    expect([result.type, result.isEmpty()]).toEqual([shape.type, shape.isEmpty()]);
    // Plain GeoJSON is checked on the way in as it is for writing.
    expect(explode({ type: "Feature", geometry: result.toJSON() })).toHaveLength(explode(result).length);
  }
});

test.each([
  [() => simplify(diagonal, 0), "tolerance: expected a number above 0, found 0"],
  [() => simplify(diagonal, { tolerance: 1 }), "tolerance: expected a number above 0, found an object"],
  [() => simplify(diagonal, 1, { method: "vw" }), 'method: expected "douglas-peucker" or'],
  [() => simplify(line("0 0, NaN 1, 2 2"), 1), "found [NaN, 1] at position 1"],
  [() => densify(diagonal, 0), "maxDistance: expected a number above 0"],
  [() => densify(diagonal, 0.001), "raise maxDistance, which is 0.001 metres"],
  [() => densify(diagonal, Number.MIN_VALUE, PLANAR), "at most 10000000 positions"],
  [() => densify(line("0 0, 500000 4000000"), 1000), 'metric: "euclidean"'],
  [() => densify(diagonal, 1, { units: "miles" }), 'there is no option "units"'],
  [() => smooth(diagonal, Infinity), "iterations: expected an integer from 0 to 20"],
  [() => smooth(jagged(100, 0, 1), 20), "ask for fewer"],
  [() => interpolatePoint(diagonal, 1.5), "fraction: expected a number from 0 to 1, found 1.5"],
  [() => interpolatePoint(new MultiLineString([diagonal]), 0), "expected a LineString, found a MultiLineString"],
  [() => locatePoint(diagonal, diagonal), "expected a Point to locate"],
  [() => locatePoint(diagonal, undefined), "expected [x, y, z?, m?]"],
  [() => segmentize(diagonal, 1e9), "count: expected an integer from 1 to 1000000"],
])("a bad argument is refused (%#)", (call, message) => {
  expect(call).toThrow(message);
});

test("a point far from a short geodesic is located at the foot of its perpendicular", () => {
  const line = new LineString([
    [10, 20],
    [10.001, 20.0003],
  ]);
  const foot = interpolatePoint(line, 0.3);
  const point = destination(foot, bearing(foot, [10.001, 20.0003]) + 90, 300);
  expect(locatePoint(line, point)).toBeCloseTo(0.3, 7);
});
