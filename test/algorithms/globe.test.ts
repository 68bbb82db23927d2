// Areas that are as wide as the map.
import { Point, Polygon, Rect } from "geojson-serde";
import { area, densify, distance, length, signedArea } from "geojson-serde/algorithms";
import { describe, expect, test } from "vitest";

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];
const dense = (polygon) => densify(polygon, 0.25, { metric: "euclidean" });
const hole = box(0, 0, 10, 10);

describe.each([
  ["geodesic", 510_065_621_724_088],
  ["haversine", 4 * Math.PI * 6378137 ** 2],
])("the %s area", (metric, globe) => {
  const share = (polygon) => area(polygon, { metric }) / globe;

  test("of the world box is the globe's, densified or not, less its holes", () => {
    const world = box(-180, -90, 180, 90);
    for (const shape of [(polygon) => polygon, dense]) {
      expect(share(shape(new Polygon(world)))).toBeCloseTo(1, 12);
      expect(share(shape(new Polygon(box(0, -90, 360, 90))))).toBeCloseTo(1, 12);
      expect(share(shape(new Polygon(world, [hole])))).toBeCloseTo(1 - share(shape(new Polygon(hole))), 12);
      expect(signedArea(shape(new Polygon(world)), { metric }) / globe).toBeCloseTo(1, 12);
      expect(signedArea(shape(new Polygon(world.toReversed())), { metric }) / globe).toBeCloseTo(-1, 12);
    }
    expect(share(new Rect([-180, -90], [180, 90]))).toBeCloseTo(1, 12);
  });

  test.each([
    [-85, 85],
    [-90, 30],
    [-90, 0],
    [10, 20],
    [-60, 90],
  ])("from %d to %d is that of 36 slices", (south, north) => {
    const slice = share(dense(new Polygon(box(0, south, 10, north))));
    const zone = new Polygon(box(-180, south, 180, north));
    expect(share(zone)).toBeCloseTo(36 * slice, 5);
    expect(share(dense(zone))).toBeCloseTo(36 * slice, 9);
    expect(share(dense(new Polygon(box(-170, south, 170, north))))).toBeCloseTo(34 * slice, 9);
  });

  test("of a ring round the axis is the cap, or the belt as far as its hole", () => {
    const parallel = (y) => Array.from({ length: 1440 }, (_, i) => [i / 4 - 180, y]);
    const zone = (south, north) => share(new Polygon(box(-180, south, 180, north)));
    expect(share(new Polygon(parallel(-70)))).toBeCloseTo(zone(-90, -70), 5);
    expect(share(new Polygon(parallel(-89), [parallel(-70)]))).toBeCloseTo(zone(-89, -70), 5);
    expect(share(new Polygon(parallel(-30), [parallel(60)]))).toBeCloseTo(zone(-30, 60), 5);
  });

  test("of holes that are larger than their exterior is refused", () => {
    const mask = new Polygon(box(-179, -80, 179, 80), [box(0, 0, 60, 60)]);
    expect(() => share(mask)).toThrow(/holes are larger.*densify/);
    expect(share(dense(mask))).toBeGreaterThan(0.9);
    expect(share(new Polygon(hole, [hole.toReversed()]))).toBeCloseTo(0, 12);
  });
});

test("a Rect that is wider than 180° is not measured the short way round", () => {
  const wide = new Rect([-100, 0], [100, 10]);
  for (const measure of [area, length, (g) => distance(g, new Point(0, 5))])
    expect(() => measure(wide)).toThrow(/wider than 180°.*densify/);
  const share = area(densify(wide, 1, { metric: "euclidean" })) / area(new Rect([-180, 0], [180, 10]));
  expect(share).toBeCloseTo(200 / 360, 3);
});
