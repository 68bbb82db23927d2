// Winding on the sphere, what rounding ruins, and boxes.
import { readFileSync } from "node:fs";
import { geoArea } from "d3-geo";
import { parseFeatures, readFeatures, stringifyFeatures } from "geojson-serde";
import { feature as fromTopology } from "topojson-client";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const featureOf = (geometry, more = {}) => ({ type: "Feature", properties: {}, geometry, ...more });
const shape = (type, json, more = {}) => ({ type, coordinates: JSON.parse(json), ...more });
const written = (geometries, options) =>
  JSON.parse(
    stringifyFeatures(
      geometries.map((each) => featureOf(each)),
      options,
    ),
  ).features.map((each) => each.geometry);
const reversed = ({ type, coordinates }) => {
  const turn = (rings) => rings.map((ring) => ring.toReversed());
  return { type, coordinates: type === "Polygon" ? turn(coordinates) : coordinates.map(turn) };
};

describe('rewind: "d3"', () => {
  test.each(["countries-110m", "countries-50m", "land-50m"])("gives %s its area in d3, however it came", (name) => {
    const atlas = JSON.parse(
      readFileSync(new URL(`../../node_modules/world-atlas/${name}.json`, import.meta.url), "utf8"),
    );
    const shapes = fromTopology(atlas, atlas.objects[name.split("-")[0]]).features.map((each) => each.geometry);
    for (const given of [shapes, shapes.map(reversed), written(shapes, { rewind: "rfc7946" })])
      for (const [i, each] of written(given, { rewind: "d3" }).entries())
        expect(geoArea(each)).toBeCloseTo(geoArea(shapes[i]), 9);
  });

  test.each([
    ["across the antimeridian", "[[[179,-17],[179,-16],[-179,-16],[-179,-17],[179,-17]]]"],
    ["round the north pole", "[[[0,80],[-120,80],[120,80],[0,80]]]"],
    ["that is a belt", "[[[0,-20],[-120,-20],[120,-20],[0,-20]],[[0,70],[120,70],[-120,70],[0,70]]]"],
    ["whose long edge bows past a corner", "[[[-60,60],[60,60],[0,65],[-60,60]]]"],
    ["larger than a hemisphere", "[[[-170,-80],[-170,80],[0,80],[170,80],[170,-80],[0,-80],[-170,-80]]]"],
    ["a centimetre wide", "[[[100,60],[100,60.0000001],[100.0000001,60],[100,60]]]"],
    ["in metres", "[[[0,0],[0,5000],[5000,0],[0,0]]]"],
  ])("turns a polygon %s", (_, json) => {
    const right = shape("Polygon", json);
    expect(written([right, reversed(right)], { rewind: "d3" })).toEqual([right, right]);
  });
});

describe("precision", () => {
  const speck = "[[0,0],[0.001,0],[0,0.001],[0,0]]";
  const field = "[[-1,-1],[5,-1],[-1,5],[-1,-1]]";
  function warningsOf(geometry, options = {}) {
    const warnings = [];
    written([shape("Point", "[0,0]"), geometry], {
      precision: 1,
      onWarning: (each) => warnings.push(each),
      ...options,
    });
    return warnings;
  }

  test.each([
    ["Polygon", `[${speck}]`, [0], /no area/],
    ["Polygon", "[[[0.1,0.7],[0.2,0.81],[0.4,1],[0.1,0.7]]]", [0], /no area/],
    ["Polygon", "[[[0,0.04],[1,0.06],[2,0.14],[0,0.04]]]", [0], /inside out/],
    ["MultiPolygon", `[[${field}],[${field},${speck},${speck}]]`, [1, 1], /no area/],
    ["LineString", "[[0,0],[0.01,0]]", [], /to a point/],
    ["MultiLineString", "[[[0,0],[1,0]],[[0,0],[0.01,0]]]", [1], /to a point/],
  ])("warns once of the %s %s", (type, json, steps, reason) => {
    const warning = { code: "collapsed", index: 1, reason: expect.stringMatching(reason) };
    const geometry = shape(type, json);
    expect(warningsOf(geometry)).toMatchObject([{ ...warning, path: ["geometry", "coordinates", ...steps] }]);
    expect(warningsOf({ type: "GeometryCollection", geometries: [geometry] })).toMatchObject([
      { ...warning, path: ["geometry", "geometries", 0, "coordinates", ...steps] },
    ]);
  });

  test("is silent about what survives, was flat already, or is turned back", () => {
    expect(warningsOf(shape("Polygon", `[${field},[[0,0],[1,1],[2,2],[0,0]]]`))).toEqual([]);
    expect(warningsOf(shape("MultiLineString", "[[],[[0,0],[0,0]],[[0,0,0],[0.01,0,9]]]"))).toEqual([]);
    expect(warningsOf(shape("Polygon", "[[[0,0.04],[1,0.06],[2,0.14],[0,0.04]]]"), { rewind: "rfc7946" })).toEqual([]);
  });

  test("tells the console of the first collapse only", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect(written(Array(3).fill(shape("Polygon", `[${speck}]`)), { precision: 1 })).toHaveLength(3);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/feature 0: .*collapses/)]]);
  });

  test("rounds a geometry whose members are getters", () => {
    const point = Object.create(shape("Point", "[1.26,2]"));
    expect(written([point], { precision: 1 })).toEqual([shape("Point", "[1.3,2]")]);
  });

  test("rounds the collection's bbox", () => {
    const text = stringifyFeatures([], { precision: 1, members: { bbox: [1.26, 1.24, 1.26, 1.26] } });
    expect(JSON.parse(text).bbox).toEqual([1.3, 1.2, 1.3, 1.3]);
  });
});

describe("a bbox", () => {
  test.each([[[1, 2, 3]], ["0,0,1,1"], [[0, 0, 1, "1"]], [[0, 0, 1, null]]])("of %j is refused in members", (bbox) => {
    expect(() => stringifyFeatures([], { members: { bbox } })).toThrow(/^bbox.*bbox: true computes/);
    const text = stringifyFeatures([featureOf(shape("Point", "[1,2]"))], { members: { bbox }, bbox: true });
    expect(JSON.parse(text).bbox).toEqual([1, 2, 1, 2]);
  });

  test("of quoted numbers is repaired in a collection", async () => {
    const text = '{"type":"FeatureCollection","bbox":["0",0,1,1],"features":[]}';
    const reader = readFeatures([text], { mode: "repair" });
    await reader.toArray();
    expect(reader.members.bbox).toEqual([0, 0, 1, 1]);
  });

  const [flat, tall] = [
    [0, 0, 9, 9],
    [0, 0, 0, 9, 9, 9],
  ];
  test.each([
    ["[[1,2]]", [flat]],
    ["[[1,2,3]]", [tall]],
    ["[[1,2,3,4]]", [tall]],
    ["[[1,2],[1,2,3]]", [flat, tall]],
    ["[]", [flat, tall]],
  ])("around %s has their dimensions in strict mode", (json, allowed) => {
    for (const bbox of [flat, tall]) {
      const points = shape("MultiPoint", json);
      const features = points.coordinates.map((coordinates) => featureOf({ type: "Point", coordinates }));
      for (const [document, path] of [
        [featureOf({ ...points, bbox }), ["geometry", "bbox"]],
        [featureOf({ type: "GeometryCollection", geometries: [points], bbox }), ["geometry", "bbox"]],
        [featureOf(points, { bbox }), ["bbox"]],
        [{ type: "FeatureCollection", bbox, features }, ["bbox"]],
      ]) {
        const read = (mode) => () => parseFeatures(JSON.stringify(document), { mode });
        expect(read("tolerant")).not.toThrow();
        if (allowed.includes(bbox)) expect(read("strict")).not.toThrow();
        else expect(read("strict")).toThrow(expect.objectContaining({ code: "invalid", path }));
      }
    }
  });
});

test("a crs of a million characters is read as a name", () => {
  const codes = (crs) => {
    const warnings = [];
    const text = JSON.stringify({ type: "FeatureCollection", crs, features: [] });
    parseFeatures(text, { onWarning: ({ code }) => warnings.push(code) });
    return warnings;
  };
  expect(codes("EPSG ".repeat(200_000))).toEqual(["crs"]);
  expect(codes(`${"EPSG ".repeat(200_000)}4326`)).toEqual(["crs"]);
});
