import { GeoJsonError, Line, LineString, MultiPoint, MultiPolygon, Point, Polygon, Rect } from "geojson-serde";
import { describe, expect, test } from "vitest";
import {
  area,
  bearing,
  destination,
  distance,
  distanceMatrix,
  frechetDistance,
  hausdorffDistance,
  intermediatePoint,
  length,
  signedArea,
} from "../../src/algorithms/index.js";
import { SHAPES } from "../support/shapes.js";

const planar = { metric: "euclidean" } as const;
const sphere = { metric: "haversine" } as const;
const vincenty = { metric: "vincenty" } as const;
const ROUND = [{ metric: "geodesic" } as const, sphere, vincenty];
const DEGREE = (6371008.8 * Math.PI) / 180;

const pairs = (numbers) => Array.from({ length: numbers.length / 2 }, (_, i) => numbers.slice(2 * i, 2 * i + 2));
const line = (...numbers) => new LineString(pairs(numbers));
const ring = (...numbers) => new Polygon(pairs(numbers));
const box = (x1, y1, x2, y2) => new Rect([x1, y1], [x2, y2]).coords();

describe("area", () => {
  test.each([
    ["euclidean", 1],
    ["haversine", 6378137 ** 2 * (Math.PI / 180) * Math.sin(Math.PI / 180)],
    ["geodesic", 12308778361.469],
  ] as const)("the %s area of the unit square is the same for either winding, but for its sign", (metric, size) => {
    const [left, right] = [new Polygon(box(0, 0, 1, 1)), new Polygon(box(0, 0, 1, 1).reverse())];
    for (const found of [area(left, { metric }), area(right, { metric }), signedArea(left, { metric })])
      expect(found).toBeCloseTo(size, 2);
    expect(signedArea(right, { metric })).toBeCloseTo(-size, 2);
  });

  test("holes are taken away however they wind, and parts of opposite windings add up", () => {
    for (const hole of [box(1, 1, 3, 3), box(1, 1, 3, 3).reverse()])
      expect(area(new Polygon(box(0, 0, 10, 10), [hole]), planar)).toBe(96);
    const both = new MultiPolygon([[box(0, 0, 1, 1)], [box(5, 5, 7, 7).reverse()]]);
    expect([area(both, planar), signedArea(both, planar)]).toEqual([5, -3]);
  });

  test("a small ring far from the origin keeps its digits", () => {
    expect(area(new Rect([1e9, 1e9], [1e9 + 1, 1e9 + 1]), planar)).toBe(1);
  });

  test.each(ROUND)("a ring may cross the antimeridian ($metric)", (options) => {
    const across = signedArea(ring(179, 0, -179, 0, -179, 1, 179, 1), options);
    expect(across / area(new Rect([0, 0], [2, 1]), options)).toBeCloseTo(1, 12);
  });

  test.each([5, 45, 80, -80])("a ring along latitude %d encloses the cap of the nearer pole", (y) => {
    const cap = 2 * Math.PI * 6378137 ** 2 * (1 - Math.sin((Math.abs(y) * Math.PI) / 180));
    expect(signedArea(ring(0, y, 120, y, -120, y), sphere) / cap).toBeCloseTo(Math.sign(y), 12);
  });
});

describe("length", () => {
  test("a degree of the equator has its known length in each metric", () => {
    const degree = line(0, 0, 1, 0);
    expect(length(degree)).toBeCloseTo(111319.4908, 3);
    expect(length(degree, vincenty)).toBeCloseTo(111319.4908, 3);
    expect(length(degree, sphere)).toBeCloseTo(DEGREE, 6);
    expect(length(degree, planar)).toBe(1);
  });

  test("a polygon's length is that of all its rings, and points have none", () => {
    expect(length(new Polygon(box(0, 0, 10, 10), [box(1, 1, 3, 3)]), planar)).toBe(48);
    expect(length(new MultiPoint(box(0, 0, 1, 1)))).toBe(0);
  });

  test("Vincenty's formula agrees with the geodesic, and says so when it cannot converge", () => {
    const route = line(-74, 40.7, -0.1, 51.5, -0.1, 51.5, 151, -34, -170, 10, 0, 90);
    expect(length(route, vincenty)).toBeCloseTo(length(route), 3);
    for (const far of [line(0, 0, 179.7, 0.2), line(0, 0, 180, 0)])
      expect(() => length(far, vincenty)).toThrow(/does not converge.*"geodesic"/);
  });
});

describe("distance", () => {
  const frame = new Polygon(box(0, 0, 10, 10), [box(2, 2, 8, 8)]);

  test.each([planar, ...ROUND])("geometries that cross, touch or hold one another are 0 apart ($metric)", (options) => {
    const meeting = [new Point(1, 1), new Point(5, 0), line(-5, 5, 5, 5), new Rect([-9, -9], [20, 20]), frame];
    for (const other of meeting)
      expect([distance(frame, other, options), distance(other, frame, options)]).toEqual([0, 0]);
  });

  test("a point in a hole is measured to the hole's edge", () => {
    expect(distance(frame, new Point(3, 5), planar)).toBe(1);
    const across = Math.asin(Math.sin(Math.PI / 180) * Math.cos((5 * Math.PI) / 180)) * 6371008.8;
    expect(distance(frame, new Point(3, 5), sphere)).toBeCloseTo(across, 5);
  });

  test("segments of one line, and segments that cross only at the antipode, are apart", () => {
    expect(distance(line(7, 0, 7, 1), line(7, 2, 7, 3), sphere)).toBeCloseTo(DEGREE, 5);
    expect(distance(line(-1, 0, 1, 0), line(180, -1, 180, 1), sphere)).toBeGreaterThan(178 * DEGREE);
    expect(distance(frame, new Point(-179, -1))).toBeGreaterThan(1.8e7);
  });

  test("a polygon may hold a pole or cross the antimeridian", () => {
    expect(distance(ring(0, 80, 120, 80, -120, 80), new Point(33, 89))).toBe(0);
    expect(distance(ring(179, 0, -179, 0, -179, 1, 179, 1), new Point(180, 0.5))).toBe(0);
  });

  test("a point set off at a right angle from a long geodesic is that far from it", () => {
    const [from, to] = [new Point(-74, 40), new Point(100, 20)];
    const foot = intermediatePoint(from, to, 0.37);
    for (const metres of [0, 0.01, 1e3, 3e6])
      expect(distance(new Line(from, to), destination(foot, Number(bearing(foot, to)) + 90, metres))).toBeCloseTo(
        metres,
        6,
      );
  });

  test("Hausdorff's distance ignores direction, and Fréchet's does not", () => {
    const [there, back] = [line(0, 0, 4, 0), line(4, 3, 2, 3, 0, 3)];
    expect(hausdorffDistance(there, back, planar)).toBe(3);
    expect(frechetDistance(there, back, planar)).toBe(5);
    expect(() => frechetDistance(there, frame)).toThrow("expected a LineString, found a Polygon");
  });

  test("a matrix has a row for each of the first list, in any of the three measures", () => {
    const [rows, columns] = [[line(0, 0, 4, 0)], [line(8, 0, 4, 0), new LineString()]];
    const matrix = (measure) => distanceMatrix(rows, columns, { ...planar, measure });
    expect([undefined, "hausdorff", "frechet"].map(matrix)).toEqual([0, 4, 8].map((gap) => [[gap, undefined]]));
    expect(() => distanceMatrix(rows, [frame, new Point(0, 99)])).toThrow(/columns\[1\]/);
  });
});

describe("bearing, destination and intermediate points", () => {
  test.each([planar, ...ROUND])("a destination lies at its bearing and distance ($metric)", (options) => {
    const start = new Point(10, 50, 7);
    for (const course of [20, 90, 200, 359]) {
      const end = destination(start, course, 50_000, options);
      expect(bearing(start, end, options)).toBeCloseTo(course, 8);
      expect(distance(start, end, options)).toBeCloseTo(50_000, 4);
      expect(end.z).toBe(7);
    }
  });

  test("halfway from latitude 5 to the equator on the sphere is latitude 2.5, at half the height", () => {
    for (let x = 1; x <= 10; x++)
      expect(intermediatePoint([x, 5, 10], [x, 0, 20], 0.5, sphere).equals(new Point(x, 2.5, 15), 1e-12)).toBe(true);
  });

  test("there is no bearing between two names of one place, or from an empty Point", () => {
    expect([bearing([180, 1], [-180, 1]), bearing([0, 90], [5, 90]), bearing(new Point(), [1, 1])]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(destination(new Point(), 0, 1).isEmpty()).toBe(true);
    expect(intermediatePoint([0, 0], new Point(), 0.5).isEmpty()).toBe(true);
  });
});

describe("every measure", () => {
  test.each([planar, ...ROUND])("empty and degenerate geometry has its stated answer ($metric)", (options) => {
    for (const shape of SHAPES) {
      expect(area(shape, options)).toBeCloseTo(area(shape.toJSON(), options), 3);
      expect(length(shape, options)).toBeCloseTo(length(shape.toJSON(), options), 6);
      if (shape.isEmpty()) expect([area(shape, options), length(shape, options)]).toEqual([0, 0]);
      for (const measure of [distance, hausdorffDistance])
        expect(measure(shape, shape, options)).toBe(shape.isEmpty() ? undefined : 0);
    }
  });

  test("projected coordinates are an error that names the planar metric", () => {
    const [point, plot] = [new Point(500000, 4e6), new Rect([500000, 4e6], [500100, 4000100])];
    for (const options of ROUND)
      for (const call of [
        () => area(plot, options),
        () => length(plot, options),
        () => distance(new Point(), plot, options),
        () => bearing([0, 0], point, options),
        () => destination(point, 0, 1, options),
      ])
        expect(call).toThrow('metric: "euclidean"');
  });

  test("faulty data is a GeoJsonError, and a faulty option a TypeError", () => {
    for (const measure of [area, length])
      expect(() => measure(ring(0, 0, 1, Number.NaN, 1, 1), planar)).toThrow(GeoJsonError);
    for (const from of [line(0, 0, 1, 1), undefined])
      expect(() => bearing(from as never, [0, 0])).toThrow(GeoJsonError);
    for (const options of [{ metric: "flat" }, { metric: "constructor" }, { units: "km" }, "euclidean"])
      expect(() => area(new Point(), options as never)).toThrow(TypeError);
    expect(() => destination([0, 0], Number.NaN, 1)).toThrow(TypeError);
    expect(() => intermediatePoint([0, 0], [1, 1], 2)).toThrow(TypeError);
  });
});

test.each(["geodesic", "haversine", "vincenty"])(
  "%s takes a latitude that is rounded a little past the pole",
  (metric) => {
    const to = (y) => ({
      type: "LineString",
      coordinates: [
        [0, 80],
        [0, y],
      ],
    });
    expect(Math.abs(length(to(90.0005), { metric }) - length(to(90), { metric }))).toBeLessThan(60);
    expect(() => length(to(90.002), { metric })).toThrow("expected a longitude and a latitude");
  },
);
