import fc from "fast-check";
import { readFeatures, stringifyFeatures } from "geojson-serde";
import GeometryFactory from "jsts/org/locationtech/jts/geom/GeometryFactory.js";
import GeoJSONReader from "jsts/org/locationtech/jts/io/GeoJSONReader.js";
import IsValidOp from "jsts/org/locationtech/jts/operation/valid/IsValidOp.js";
import { describe, expect, test } from "vitest";
import { countries } from "../support/atlas.js";

const featureOf = (geometry, more) => ({ type: "Feature", properties: {}, geometry, ...more });
const written = (features, options) => JSON.parse(stringifyFeatures(features, { antimeridian: "cut", ...options }));
const cut = (geometry, options) => written([featureOf(geometry)], options).features[0].geometry;

/** "1 2, 3 4" as positions. */
const run = (text) => text.split(",").map((position) => position.trim().split(" ").map(Number));
const close = (ring) => [...ring, ring[0]];
const line = (text) => ({ type: "LineString", coordinates: run(text) });
const polygon = (...rings) => ({ type: "Polygon", coordinates: rings.map((text) => close(run(text))) });
const partsOf = ({ type, coordinates }) => (type.startsWith("Multi") ? coordinates : [coordinates]);
const shapeOf = (geometry) => new GeoJSONReader(new GeometryFactory()).read(geometry);
const isValid = (geometry) => IsValidOp.isValid(shapeOf(geometry));
const windingOf = (ring) => ring.slice(1).reduce((sum, [x, y], i) => sum + (ring[i][0] - x) * (ring[i][1] + y), 0);

const BOX = "170 -10, -170 -10, -170 10, 170 10";

describe("a line", () => {
  test.each([
    ["170 40 0 1, -170 50 10 3", ["170 40 0 1, 180 45 5 2", "-180 45 5 2, -170 50 10 3"]],
    ["-175 0, 165 4, -175 8", ["-175 0, -180 1", "180 1, 165 4, 180 7", "-180 7, -175 8"]],
    ["170 0, 180 1, -170 2", ["170 0, 180 1", "-180 1, -170 2"]],
    ["170 0, 180 1, -180 1, -170 2", ["170 0, 180 1", "-180 1, -170 2"]],
    ["170 0, -180 1, 170 2", ["170 0, 180 1, 170 2"]],
    ["180 0, -170 2", ["-180 0, -170 2"]],
    ["350 0, 10 2", ["-10 0, 10 2"]],
    ["170 0 7, -170 2", ["170 0 7, 180 1", "-180 1, -170 2"]],
  ])("%s becomes %j", (given, parts) => {
    const result = cut(line(given));
    expect([result.type, partsOf(result)]).toEqual([
      parts.length > 1 ? "MultiLineString" : "LineString",
      parts.map(run),
    ]);
  });

  test("keeps its length and its positions", () => {
    const step = fc.tuple(fc.integer({ min: -35, max: 35 }), fc.integer({ min: -80, max: 80 }));
    const lengthOf = (path) =>
      path.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - path[i][0], y - path[i][1]), 0);
    const property = fc.property(fc.array(step, { minLength: 2, maxLength: 12 }), (steps) => {
      const unwrapped = steps.map(([, y], i) => [steps.slice(0, i).reduce((x, [east]) => x + 5 * east, 150), y, i]);
      const parts = partsOf(cut({ type: "LineString", coordinates: unwrapped.map(wrap) }));
      expect(parts.reduce((sum, part) => sum + lengthOf(part), 0)).toBeCloseTo(lengthOf(unwrapped), 6);
      expect(parts.every((part) => part.every(([x], i) => i === 0 || Math.abs(x - part[i - 1][0]) <= 180))).toBe(true);
    });
    fc.assert(property, { seed: 14, numRuns: 500 });
  });
});

const wrap = ([x, ...rest]) => [((((x + 180) % 360) + 360) % 360) - 180, ...rest];

test.each([
  ["an edge of just 180°", line("-90 0, 90 0")],
  ["a whole parallel", line("-180 10, 180 10")],
  ["longitudes past 180 with no jump", line("170 0, 190 0")],
  ["points on both sides", { type: "MultiPoint", coordinates: run("179 0, -179 0") }],
  ["what is not in degrees", line("500000 5800000, 400000 5800000")],
  ["the world", polygon("-180 -90, 180 -90, 180 90, -180 90")],
  ["a zone", polygon("-180 -60, 180 -60, 180 60, -180 60")],
  ["a cap that is closed along its pole", polygon("-180 -90, 180 -90, 180 -70, 60 -65, -60 -75, -180 -70")],
  ["a cap that is closed short of it", polygon("-180 -85, 180 -85, 180 -70, 60 -65, -60 -75, -180 -70")],
  ["a cap that is a hair too wide", polygon("-180 -85, 180.00000000000006 -85, 180 -70, 0 -65, -180 -70")],
  ["a triangle as wide as the map", polygon("-180 0, 180 0, 0 50")],
  ["an empty polygon", { type: "MultiPolygon", coordinates: [[], [[]]] }],
])("%s is left as it is", (_, geometry) => {
  expect(cut(geometry, { onWarning() {} })).toEqual(geometry);
});

describe("a polygon", () => {
  test.each([
    ["a box", polygon(BOX), [1, 1], 400],
    [
      "a box with steps of no width",
      polygon("170 0, 180 0, -180 0, -170 0, -170 5, -180 5, 180 5, 170 5"),
      [1, 1],
      100,
    ],
    ["a box that only touches", polygon("170 0, -180 0, -180 5, 170 5"), [1], 50],
    ["a hole on one side", polygon(BOX, "-175 0, -174 0, -174 2"), [1, 2], 399],
    ["a hole across", polygon(BOX, "179 0, -179 0, -179 1, 179 1"), [1, 1], 398],
    ["a hole that touches the antimeridian", polygon(BOX, "180 0, 178 1, 178 -1"), [1, 2], 398],
    [
      "a hole across that touches the exterior",
      polygon("170 -10, -170 -10, -170 10, 170 10, 170 0", "170 0, -178 -3, -178 3"),
      [1, 1, 1],
      364,
    ],
    ["a hole across the world's edge", polygon("-180 -90, 180 -90, 180 90, -180 90", BOX), [1], 64_400],
    ["a northern cap", polygon("0 80, 120 80, -120 80"), [1], 3600],
    ["a southern cap with a hole", polygon("0 -80, 120 -80, -120 -80", "0 -85, 2 -85, 2 -84"), [2], 3599],
    ["a cap whose last step has no width", polygon("-180 80, -60 80, 60 80, 180 80"), [1], 3600],
    ["a belt", polygon("0 60, 120 60, -120 60", "0 50, 120 50, -120 50"), [1], 3600],
    ["a wedge at a pole", polygon("170 80, -170 80, -170 90, 170 90"), [1, 1], 200],
    ["a slice from pole to pole", polygon("170 -90, -170 -90, -170 0, -170 90, 170 90, 170 0"), [1, 1], 3600],
  ])("%s is valid and as large, whichever way it runs", (_, given, rings, area) => {
    for (const coordinates of [given.coordinates, given.coordinates.map((ring) => ring.toReversed())]) {
      const result = cut({ type: "Polygon", coordinates });
      expect(
        partsOf(result)
          .map(({ length }) => length)
          .sort(),
      ).toEqual(rings);
      expect([isValid(result), shapeOf(result).getArea()]).toEqual([true, expect.closeTo(area, 6)]);
      expect(cut(result)).toEqual(result);
    }
  });

  test("keeps its winding, Z and M", () => {
    const given = polygon("170 0 1 10, 170 4 1 20, -170 4 3 30, -170 0 3 40");
    const rings = cut(given).coordinates.flat();
    expect(rings.map((ring) => Math.sign(windingOf(ring)))).toEqual([-1, -1]);
    const added = run("180 4 2 25, -180 4 2 25, 180 0 2 25, -180 0 2 25");
    expect(new Set(rings.flat().map(String))).toEqual(new Set([...given.coordinates[0], ...added].map(String)));
  });

  /** Directions from a centre, so that any radii make a simple ring. On this grid, many positions fall on 180°. */
  const RAYS = run("1 0, 2 1, 1 1, 1 2, 0 1, -1 2, -1 1, -2 1, -1 0, -2 -1, -1 -1, -1 -2, 0 -1, 1 -2, 1 -1, 2 -1");
  const radii = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 16, maxLength: 16 });
  const star = (centre, sizes) => close(RAYS.map(([x, y], i) => [centre + x * sizes[i], y * sizes[i]]));
  const eitherWay = (ring, isReversed) => (isReversed ? ring.toReversed() : ring);

  function expectCut(rings, area, signs) {
    // A position on the antimeridian may be given with either sign.
    const spell = (position, i) =>
      wrap(position)[0] === -180 && signs[i % signs.length] ? [180, position[1]] : wrap(position);
    const result = cut({ type: "Polygon", coordinates: rings.map((ring) => close(ring.slice(0, -1).map(spell))) });
    expect([isValid(result), shapeOf(result).getArea()]).toEqual([true, expect.closeTo(area, 6)]);
    expect(cut(result)).toEqual(result);
  }
  const signs = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 });

  test("with a hole, anywhere about the antimeridian, is valid and as large", () => {
    const centre = fc.integer({ min: 166, max: 194 });
    const property = fc.property(centre, radii(4, 9), radii(1, 4), signs, (x, outer, inner, flips) => {
      const coordinates = [eitherWay(star(x, outer), flips[0]), eitherWay(star(x, inner), flips[1])];
      fc.pre(isValid({ type: "Polygon", coordinates }));
      expectCut(coordinates, shapeOf({ type: "Polygon", coordinates }).getArea(), flips);
    });
    fc.assert(property, { seed: 14, numRuns: 1000 });
  });

  test("round either pole is valid and as large", () => {
    const start = fc.integer({ min: 0, max: 71 });
    const property = fc.property(start, radii(1, 60), fc.constantFrom(1, -1), signs, (from, sizes, pole, flips) => {
      const ring = close(sizes.map((size, i) => [5 * from + 22.5 * i, pole * (90 - size)]));
      expectCut([eitherWay(ring, flips[0])], 22.5 * sizes.reduce((a, b) => a + b), flips);
    });
    fc.assert(property, { seed: 14, numRuns: 500 });
  });

  test("that crosses itself still gives closed rings on the map", async () => {
    const position = fc.tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: -3, max: 3 }));
    const ring = fc.array(
      position.map(([x, y]) => [30 * x, 30 * y]),
      { minLength: 3, maxLength: 9 },
    );
    const given = fc.sample(fc.array(ring.map(close), { minLength: 1, maxLength: 2 }), { seed: 14, numRuns: 2000 });
    const text = stringifyFeatures(
      given.map((coordinates) => featureOf({ type: "Polygon", coordinates })),
      { antimeridian: "cut" },
    );
    const codes = new Set();
    const read = await readFeatures([text], { mode: "strict", onWarning: ({ code }) => codes.add(code) }).toArray();
    expect([read.length, [...codes]]).toEqual([2000, ["winding"]]);
  });
});

test("of the countries, three are cut, once", () => {
  const given = countries();
  const { features } = written(given);
  const changed = features.filter(({ geometry }, i) => JSON.stringify(geometry) !== JSON.stringify(given[i].geometry));
  expect(changed.map(({ properties }) => properties.name)).toEqual(["Fiji", "Russia", "Antarctica"]);
  expect(written(features).features).toEqual(features);
});

describe("with other options", () => {
  test("a crossing is rounded, and then the rings are turned", () => {
    const given = polygon("171 0, 171 3, -178 1");
    for (const [rewind, sign] of [
      ["rfc7946", 1],
      ["d3", -1],
    ]) {
      const rings = cut(given, { precision: 1, rewind }).coordinates.flat();
      expect(rings.map((ring) => Math.sign(windingOf(ring)))).toEqual([sign, sign]);
      expect(rings[0]).toEqual(expect.arrayContaining(run("180 0.8, 180 1.4")));
    }
  });

  test("a sliver that rounding ruins is a warning", () => {
    const codes = [];
    cut(polygon("170 0, -179.99 0, -179.99 5, 170 5"), { precision: 1, onWarning: ({ code }) => codes.push(code) });
    expect(codes).toEqual(["collapsed"]);
  });

  test("computed boxes cross the antimeridian, or reach a pole (RFC 7946 §5.2, §5.3)", () => {
    const { bbox, features } = written([featureOf(polygon(BOX))], { bbox: true });
    expect([bbox, features[0].bbox]).toEqual(run("170 -10 -170 10, 170 -10 -170 10"));
    expect(written([featureOf(polygon("0 80, 120 80, -120 80"))], { bbox: true }).bbox).toEqual([-180, 80, 180, 90]);
  });

  test("boxes that were given still hold what is cut", () => {
    const bbox = [-170, -10, 170, 10];
    const inner = { type: "GeometryCollection", geometries: [{ ...polygon(BOX), bbox, name: "a" }] };
    const result = written([featureOf(inner, { bbox }), featureOf(line("1 1, 2 2"), { bbox })], { members: { bbox } });
    expect(result).toMatchObject({
      bbox: [-180, -10, 180, 10],
      features: [
        { bbox: [170, -10, -170, 10], geometry: { geometries: [{ bbox: [170, -10, -170, 10], name: "a" }] } },
        { bbox },
      ],
    });
  });
});

test("each of many holes goes to its own part, at a cost that does not multiply", () => {
  // A comb whose teeth cross the antimeridian, with a hole in the tip of each.
  function cost(teeth) {
    const step = 80 / teeth;
    const ys = Array.from({ length: teeth }, (_, i) => i * step);
    const exterior = ys.flatMap((y) => [
      [175, y],
      [-170, y],
      [-170, y + step / 2],
      [175, y + step / 2],
    ]);
    const holes = ys.map((y) =>
      close([
        [-175, y + step / 8],
        [-175, y + step / 4],
        [-174, y + step / 8],
      ]),
    );
    const start = process.cpuUsage();
    const { coordinates } = cut({
      type: "Polygon",
      coordinates: [close([...exterior, [170, 80], [170, 0]]), ...holes],
    });
    const { user } = process.cpuUsage(start);
    const owners = coordinates.filter(([[[x, y]], hole]) => x < 0 && Math.abs(hole[0][1] - y) < step / 2);
    expect([coordinates.length, owners.length]).toEqual([teeth + 1, teeth]);
    return user;
  }
  expect(cost(16_000) / cost(2000)).toBeLessThan(24);
});
