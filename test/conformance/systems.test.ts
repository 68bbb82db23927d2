// What every writer does to keep the meaning of coordinates.
import { geometry, LineString, MultiLineString, Point, stringifyFeatures } from "geojson-serde";
import { openGeoPackage } from "geojson-serde/gpkg";
import { rowOf } from "geojson-serde/sql";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { CONTAINERS } from "./containers.js";
import { consoleWarnings, failureOf, IN_METRES, MERCATOR, Town, town, towns } from "./towns.js";

const crsOf = (name) => ({ type: "name", properties: { name } });
const plain = (geometry, more) => ({ type: "Feature", properties: { name: "a" }, geometry, ...more });
const point = (name) => ({ type: "Point", coordinates: [5e5, 5e6], ...(name && { crs: crsOf(name) }) });
const quiet = { onWarning() {} };

const Route = z.object({ geometry: geometry(LineString) });
const AnyShape = z.object({ geometry: geometry() });
const CROSSING = {
  geometry: new LineString([
    [170, 40, 0, 1],
    [-170, 50, 10, 3],
  ]),
};
const CUT = new MultiLineString([
  [
    [170, 40, 0, 1],
    [180, 45, 5, 2],
  ],
  [
    [-180, 45, 5, 2],
    [-170, 50, 10, 3],
  ],
]);

describe.each(CONTAINERS)("writing $name", ({ read, readAll, fileOf, labelsEach, file }) => {
  async function rangeWarnings(structs, Struct, options) {
    const warnings = [];
    await fileOf(structs, Struct, { onWarning: (warning) => warnings.push(warning), ...options });
    return warnings.filter(({ code }) => code === "range");
  }

  test("coordinates that cannot be degrees, with no system named, are one warning", async () => {
    expect(await rangeWarnings([...towns(2), ...IN_METRES], Town)).toMatchObject([
      { index: 2, found: "[500000, 5700000]" },
    ]);
    const logged = consoleWarnings();
    await fileOf(IN_METRES, Town);
    expect(logged).toEqual([expect.stringContaining("cannot be degrees")]);
  });

  test.each([
    [[360.0005, 90.0005], []],
    [[-361, 0], [{ index: 1, found: "[-361, 0]" }]],
    [[0, -91], [{ index: 1, found: "[0, -91]" }]],
  ])("a line through %j is judged by itself, between lines in degrees", async (middle, expected) => {
    const routes = [[1, 1], middle, [1, 1]].map((via) => ({ geometry: new LineString([[0, 0], via, [2, 2]]) }));
    expect(await rangeWarnings(routes, Route)).toMatchObject(expected);
  });

  test("one such position is enough, however deep it lies", async () => {
    const ring = [
      [0, 0],
      [1, 0],
      [50, 120],
      [0, 0],
    ];
    const nested = { type: "GeometryCollection", geometries: [{ type: "MultiPolygon", coordinates: [[ring]] }] };
    const expected = [{ found: "[50, 120]", fix: { text: expect.stringContaining("swap") } }];
    expect(await rangeWarnings([plain(nested)])).toMatchObject(expected);
    expect(await rangeWarnings([AnyShape.parse({ geometry: nested })], AnyShape)).toMatchObject(expected);
  });

  test("longitudes up to 360, empty geometries and what is skipped are no warning", async () => {
    const structs = [new Point(359, 90), new Point(), new LineString()].map((geometry) => ({ geometry }));
    expect(await rangeWarnings(structs, AnyShape)).toEqual([]);
    expect(await rangeWarnings([town(0), { ...IN_METRES[0], size: "big" }], Town, { onError() {} })).toEqual([]);
  });

  test("a crs that comes after the features is in time, unless each has to be labelled", async () => {
    const members = {};
    function* structs() {
      yield* IN_METRES;
      Object.assign(members, MERCATOR);
    }
    const warnings = rangeWarnings(structs(), Town, { members });
    if (labelsEach) await expect(warnings).rejects.toThrow("as the first features were labelled");
    else expect(await warnings).toEqual([]);
  });

  test.each([
    ["EPSG:25832", 1],
    ["urn:ogc:def:crs:EPSG::2263", 1],
    ["ESRI:102003", 1],
    ['PROJCS["Mine",GEOGCS["Mine"]]', 1],
    ["EPSG:4267", 0],
    ["EPSG:7844", 0],
    ['GEOGCS["Mine"]', 0],
  ])("degrees under %s give %d warnings", async (name, count) => {
    // An SRID is an EPSG code.
    if (file === "a.csv" && !name.includes("EPSG"))
      return expect(fileOf(towns(2), Town, { members: { crs: crsOf(name) } })).rejects.toThrow("no place");
    const members = { crs: crsOf(name) };
    const warning = { reason: expect.stringContaining("look like degrees") };
    expect(await rangeWarnings(towns(2), Town, { members })).toMatchObject(Array(count).fill(warning));
    expect(await rangeWarnings([...towns(2), ...IN_METRES], Town, { members })).toEqual([]);
    expect(await rangeWarnings([], Town, { members })).toEqual([]);
  });

  test.each([
    ["a geometry's against the members'", [plain(point("EPSG:25832"))], MERCATOR, 0, ["geometry", "crs"]],
    ["a feature's against the members'", [plain(point(), { crs: crsOf("EPSG:25832") })], MERCATOR, 0, ["crs"]],
    ["a geometry's against its feature's", [plain(point("EPSG:25832"), MERCATOR)], undefined, 0, ["geometry", "crs"]],
    [
      "one against an earlier one",
      ["3857", "EPSG:3857", "EPSG:25832"].map((name) => plain(point(name))),
      undefined,
      2,
      ["geometry", "crs"],
    ],
    ["none against one", [plain(point("EPSG:25832")), plain(point())], undefined, undefined, ["crs"]],
  ])("two systems are an error: %s", async (_, features, members, index, path) => {
    const error = await failureOf(fileOf(features, undefined, { members, ...quiet }));
    expect(error).toMatchObject({ code: "invalid", index, path, found: '"EPSG:25832"' });
  });

  test("onError skips a feature in another system", async () => {
    const features = ["EPSG:3857", "EPSG:25832", "EPSG:3857"].map((name) => plain(point(name)));
    const skipped = [];
    const path = await fileOf(features, undefined, { onError: ({ index }) => skipped.push(index), ...quiet });
    expect([skipped, (await readAll(path, undefined, quiet)).length]).toEqual([[1], 2]);
  });

  test("a geometry's own crs is kept", async () => {
    const codes = [];
    const path = await fileOf([plain(point("EPSG:3857"))], undefined, { onWarning: ({ code }) => codes.push(code) });
    const reader = await read(path, undefined, quiet);
    await reader.toArray();
    expect([codes, reader.members.crs.properties.name]).toEqual([[], expect.stringMatching(/3857$/)]);
  });

  test("a line is cut at the antimeridian on request, with its Z and M", async () => {
    const path = await fileOf([CROSSING], Route, { antimeridian: "cut" });
    expect(await readAll(path, AnyShape)).toEqual([{ geometry: CUT }]);
    expect(await readAll(await fileOf([CROSSING], Route), Route)).toEqual([CROSSING]);
    await expect(fileOf([], Route, { antimeridian: true })).rejects.toThrow('antimeridian: expected "cut"');
  });

  test("metres are not cut, which is a warning", async () => {
    const reasons = [];
    const options = { antimeridian: "cut", members: MERCATOR, onWarning: ({ reason }) => reasons.push(reason) };
    expect(await readAll(await fileOf([CROSSING], Route, options), Route, quiet)).toEqual([CROSSING]);
    expect(reasons).toContainEqual(expect.stringContaining("nothing is cut"));
  });
});

test("stringifyFeatures warns too", () => {
  const codes = [];
  stringifyFeatures(IN_METRES, Town, { onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(["range"]);
});

describe("a GeoPackage", () => {
  test("holds what is added to the system of its layer", async () => {
    const [file, reasons] = [await openGeoPackage(), []];
    const onWarning = ({ reason }) => reasons.push(reason);
    await file.write("a", IN_METRES, Town, { srs: 3857, onWarning });
    await file.write("a", IN_METRES, Town, { ifExists: "append", onWarning });
    expect(reasons).toEqual([]);
    await expect(file.write("a", towns(1), Town, { ifExists: "append" })).rejects.toThrow("looks like degrees");
    await expect(file.write("a", [plain(point("EPSG:25832"))], { ifExists: "append" })).rejects.toThrow("25832");
    await file.close();
  });

  test("declares the kind that cutting has made", async () => {
    const file = await openGeoPackage();
    await file.write("a", [CROSSING], Route, { antimeridian: "cut" });
    expect(JSON.stringify(file.layers())).toMatch(/"MultiLineString"/i);
    await file.close();
  });
});

describe("rows of SQL", () => {
  test.each([
    [undefined, [...towns(2), ...IN_METRES], ["cannot be degrees"]],
    [3857, towns(3), ["look like degrees"]],
    [3857, [...IN_METRES, ...towns(1)], []],
    [0, IN_METRES, []],
  ])("with the srid %s are warned of once at most (%#)", (srid, structs, expected) => {
    const reasons = [];
    const Row = rowOf(Town, { srid, onWarning: ({ reason }) => reasons.push(reason) });
    for (const struct of structs) Row.encode(struct);
    expect(reasons).toEqual(expected.map((words) => expect.stringContaining(words)));
  });

  test("refuse a geometry in another system than the srid", () => {
    expect(() => rowOf({ srid: 4326 }).encode(plain(point("EPSG:3857")))).toThrow(/in WGS 84.*3857/);
    expect(rowOf({ srid: 3857, geometryFormat: "ewkt" }).encode(plain(point("EPSG:3857"))).geometry).toMatch(
      /^SRID=3857/,
    );
  });

  test("are cut on request, and keep an M that has no Z", () => {
    const line = new LineString([
      { x: 170, y: 0, m: 1 },
      { x: -170, y: 2, m: 3 },
    ]);
    const { geometry } = rowOf(Route, { antimeridian: "cut", geometryFormat: "wkt" }).encode({ geometry: line });
    expect(geometry.replaceAll(", ", ",")).toMatch(
      /^MULTILINESTRING M ?\(\(170 0 1,180 1 2\),\(-180 1 2,-170 2 3\)\)$/,
    );
  });
});
