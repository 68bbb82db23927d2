// The expected positions are GDAL's. test/interop/proj.test.ts asks it again, for every code.
import { GeoJsonError, GeometryCollection, geometry, Point, Polygon, Rect, Triangle } from "geojson-serde";
import { reproject, reprojectGeometry } from "geojson-serde/proj";
import { fromWkt, toWkt } from "geojson-serde/wkt";
import proj4 from "proj4";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { holds } from "../../src/proj/system.js";
import { collection, errorOf, feature, read, shape } from "../support/read.js";
import { crsNamed, near, OSGB_WKT, UTM_WKT } from "../support/systems.js";

const at = (...position) => feature("{}", shape("Point", `[${position}]`));
const member = (name) => `"crs":${JSON.stringify(crsNamed(name))}`;
const early = (name, ...features) => collection(...features).replace("{", `{${member(name)},`);
const late = (name, ...features) => collection(...features).replace(/\}$/, `,${member(name)}}`);
const positionsOf = ({ values }) => values.map((value) => value.geometry.coordinates);

function move(position, from, to) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  return { position: reprojectGeometry(new Point(position), { from, to, onWarning }).coordinates, warnings };
}

const UTM = [500_000, 5_700_000];
const UTM_DEGREES = [9, 51.4511822];
const KNOWN = [
  [3857, [-8000000, 4900000], [-71.8652227, 40.2339656]],
  [25832, [500000, 5700000], [9.0, 51.4511822]],
  [32756, [334000, 6252000], [151.2055147, -33.8592617]],
  [27700, [530000, 180000], [-0.1283539, 51.5039908]],
  [28992, [155000, 463000], [5.3872035, 52.1551723]],
  [2056, [2683000, 1248000], [8.5376903, 47.3776072]],
  [2154, [652000, 6862000], [2.345812, 48.8562481]],
  [31467, [3477000, 5553000], [8.6773995, 50.1127672]],
  [2229, [6487000, 1841000], [-118.2464924, 34.0509076]],
  [2193, [1749000, 5428000], [174.7793361, -41.2856993]],
  [2048, [53000, 3755000], [18.426849, -33.9205802]],
  [3413, [200000, -2000000], [-39.2894069, 71.5987757]],
];
const NAD27 = [
  [
    [-80, 35],
    [-79.9997819, 35.0001085],
  ],
  [
    [-120, 38],
    [-120.000984, 37.9999059],
  ],
  [
    [-150, 62],
    [-150.0022789, 61.9994518],
  ],
];

test.each(KNOWN)("EPSG:%d goes to WGS 84 and back", (code, position, degrees) => {
  expect(move(position, code)).toEqual({ position: near(degrees), warnings: [] });
  expect(move(move(position, code).position, 4326, code).position).toEqual(near(position, 0.02));
});

test.each([
  25832,
  "25832",
  " epsg:25832 ",
  "urn:ogc:def:crs:EPSG::25832",
  "http://www.opengis.net/def/crs/EPSG/0/25832",
  "+init=epsg:25832",
  crsNamed("EPSG:25832"),
  "+proj=utm +zone=32 +ellps=GRS80",
  "proj=utm zone=32 datum=WGS84",
  UTM_WKT,
  { type: "ProjectedCRS", id: { authority: "EPSG", code: 25832 } },
])("%j names a system", (from) => expect(move(UTM, from)).toEqual({ position: near(UTM_DEGREES), warnings: [] }));

test.each([
  [999999, /^from: there is no built-in definition of EPSG:999999 .*PROJ string/],
  ["ESRI:102003", /no built-in definition of "ESRI:102003"/],
  ["+proj=nonsense", /the method "nonsense", which is not supported/],
  ['PROJCS["cut short",', /malformed/],
  ['{"type":', /malformed/],
  ['PROJCS["empty"]', /malformed/],
  ['LOCAL_CS["site",UNIT["metre",1]]', /not of a geographic or a projected system/],
  ["+proj=geocent +datum=WGS84", /the method "geocent"/],
  ["+proj=longlat +ellps=airy +nadgrids=absent.gsb", /needs the grid "absent.gsb"/],
  [UTM_WKT.replace("Transverse_Mercator", "Miller_Cylindrical"), /the method "Miller_Cylindrical"/],
  [UTM_WKT.replace("false_northing", "Tilt").replace('"Tilt",0', '"Tilt",3'), /"Tilt=3"/],
  ["+proj=utm +zone=32 +ellps=besel", /"ellps=besel"/],
  ["+proj=utm +zone=32 +units=furlong", /"units=furlong"/],
  ["+proj=utm +zone=32 +vunits=furlong", /heights in a unit/],
  ["+proj=utm +zone=32 +datum=nowhere +towgs84=1,2,3", /unknown datum "nowhere"/],
  ["+proj=utm +datum=WGS84", /"utm" with no zone/],
  ["+proj=tmerc +lon_0=9d30", /"lon_0=9d30"/],
  ["+proj=tmerc +lon_0", /"lon_0=true"/],
  ["+proj=longlat +pm=nowhere", /"pm=nowhere"/],
  ["+proj=lcc +lat_1=33 +datum=WGS84", /"lcc" with one parallel/],
  ["+proj=gnom +lat_0=90 +datum=WGS84", /"gnom" on an ellipsoid/],
  ["+proj=longlat +ellps=bessel", /no shift to WGS 84.*\+ellps=bessel \+towgs84=X,Y,Z/],
  [OSGB_WKT.replace("OSGB_1936", "Old"), /none is built in for the datum "Old".*\+proj=tmerc.*\+towgs84=X,Y,Z/],
  [OSGB_WKT.replace("OSGB_1936", "WGS_1984"), /no shift to WGS 84/],
  ["+proj=pipeline +step +inv +proj=utm +zone=32", /the method "pipeline"/],
  ["EPSG:25832+999999", /no built-in definition of EPSG:25832\+999999/],
  [1.5, /expected an EPSG code/],
  ["", /expected an EPSG code/],
])("%j is refused at once", (from, message) => {
  expect(() => reproject({ from })).toThrow(TypeError);
  expect(() => reproject({ from })).toThrow(message);
});

describe("datums", () => {
  test.each([
    ["its name", OSGB_WKT],
    ["ESRI's name", OSGB_WKT.replace("OSGB_1936", "D_OSGB_1936")],
    [
      "its own shift",
      OSGB_WKT.replace("OSGB_1936", "Old").replace(
        "]],PRIMEM",
        "],TOWGS84[446.448,-125.157,542.06,0.15,0.247,0.842,-20.489]],PRIMEM",
      ),
    ],
  ])("a definition's datum is shifted by %s", (_, from) => {
    expect(move([530000, 180000], from)).toEqual({ position: near([-0.1283539, 51.5039908], 1e-6), warnings: [] });
  });

  test("a projection with no code gets the shift of each region of its datum", () => {
    const grid = "+proj=aea +lat_1=30 +lat_2=50 +lon_0=-101 +datum=NAD27";
    for (const [position, degrees] of NAD27) {
      const metres = move(position, 4267, grid).position;
      expect([move(metres, grid).position, move(degrees, 4326, grid).position]).toEqual([
        near(degrees),
        near(metres, 1),
      ]);
    }
  });

  test("NAD27 has a shift for each region, and says how rough they are", () => {
    const warnings = [expect.stringMatching(/EPSG:4267 has a shift to WGS 84 that is good only to about \d+ m/)];
    for (const [position, degrees] of NAD27)
      expect(move(position, 4267)).toEqual({ position: near(degrees), warnings });
  });

  test("Czechia and Slovakia each have their shift", () => {
    expect(move([-743000, -1043000], 5514).position).toEqual(near([14.4185939, 50.0873466], 1e-6));
    expect(move([-262000, -1240000], 5514).position).toEqual(near([21.2689586, 48.7169896], 1e-6));
  });

  test("within one datum there is no shift, and no warning of one", () => {
    const { position, warnings } = move([-81, 35], 4267, 26717);
    expect([position[0], warnings]).toEqual([expect.closeTo(500_000, 6), []]);
  });

  test.each([4326, 4258, 4979, "OGC:CRS84"])("degrees in %s keep their digits", (from) => {
    expect(move([7.123456789, 50.1], from).position).toEqual([7.123456789, 50.1]);
  });
});

test("ESRI's scale of -1 counts west and south", () => {
  const from = UTM_WKT.replace("0.9996", "-1").replace("500000", "0").replace('meridian",9', 'meridian",19');
  expect(move([53000, 3755000], from).position).toEqual(near([18.426849, -33.9205802], 1e-6));
});

test.each([
  ["+proj=lcc +lat_1=30 +lat_2=0 +lat_0=10 +lon_0=-96 +datum=WGS84", [-90, 20], [608679.2, 1078715.2]],
  ["+proj=stere +lat_0=0 +lon_0=10 +y_0=2e+05 +datum=WGS84", [12, 5], [222242.7, 753404.8]],
  ["+proj=tmerc +lon_0=9 +axis=esu +datum=WGS84", [12, 50], [215070.3, -5545162.1]],
])("%s, which proj4 alone gets wrong, is followed", (to, degrees, metres) => {
  expect(move(degrees, 4326, to).position).toEqual(near(metres, 0.1));
});

describe("a height", () => {
  const FEET = 'VERTCS["NAVD88",VDATUM["NAVD88"],PARAMETER["Direction",1.0],UNIT["Foot",0.3048]]';
  const DEGREES = 'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]]]';

  test.each([
    [8767, [987000, 210000], 304.8006096],
    ["EPSG:2263+6360", [987000, 210000], 304.8006096],
    ["EPSG:4326+8228", [9, 50], 304.8],
    ["EPSG:25832+5783", UTM, 1000],
    ["EPSG:25832+5715", UTM, -1000],
    [2263, [987000, 210000], 1000],
    ["+proj=utm +zone=32 +datum=WGS84 +vunits=ft", UTM, 304.8],
    [`${UTM_WKT},${FEET}`, UTM, 304.8],
    [`${DEGREES},${FEET}`, [9, 50], 304.8],
  ])("in %s becomes metres, and comes back", (system, position, metres) => {
    const there = move([...position, 1000, 7], system).position;
    expect(there.slice(2)).toEqual(near([metres, 7], 1e-6));
    expect(move(there, 4326, system).position).toEqual(near([...position, 1000, 7], 1e-3));
  });
});

describe("a geometry", () => {
  test.each([
    "POINT ZM (1 2 3 4)",
    "POINT EMPTY",
    "LINESTRING M (1 2 7,3 4 8)",
    "POLYGON Z ((0 0 1,4 0 2,4 4 3,0 0 1))",
    "GEOMETRYCOLLECTION(MULTIPOINT((1 2),(3 4)),MULTIPOLYGON(((0 0,4 0,4 4,0 0))))",
  ])("%s keeps its kind, its Z and its M", (text) => {
    const there = reprojectGeometry(fromWkt(text), { from: 4326, to: 3857 });
    const back = reprojectGeometry(there, { from: 3857 });
    expect(toWkt(there) === toWkt(fromWkt(text))).toBe(there.isEmpty());
    expect(toWkt(back).replace(/[\d.e-]+/g, (n) => String(+(+n).toFixed(9)))).toBe(toWkt(fromWkt(text)));
  });

  test("that is plain is copied, without its bbox and crs", () => {
    const given = { type: "MultiPoint", coordinates: [[...UTM, 5]], bbox: [...UTM, ...UTM], crs: {}, note: "kept" };
    const copy = structuredClone(given);
    const expected = { type: "MultiPoint", coordinates: [near([...UTM_DEGREES, 5])], note: "kept" };
    expect([reprojectGeometry(given, { from: 25832 }), given]).toEqual([expected, copy]);
    expect(() => reprojectGeometry({ type: "Point", coordinates: ["1", 2] }, { from: 3857 })).toThrow(GeoJsonError);
    expect(() => reprojectGeometry(given, {})).toThrow(/^from: expected/);
  });

  test("that is a Rect has all four corners moved", () => {
    const [rect, options] = [new Rect([6, 50], [8, 52]), { from: 4326, to: 25832 }];
    expect(reprojectGeometry(rect, options)).toBeInstanceOf(Polygon);
    expect(reprojectGeometry(rect, options)).toEqual(reprojectGeometry(rect.toPolygon(), options));
    const { geometries } = reprojectGeometry(new GeometryCollection([rect]), options);
    expect(geometries).toEqual([reprojectGeometry(rect, options)]);
    expect(reprojectGeometry(new Triangle([6, 50], [8, 52], [7, 49]), options)).toBeInstanceOf(Triangle);
  });

  test.each([
    [[0, 90], 4326, 3857, "a position that EPSG:3857 can show"],
    [[180, 0], 4326, "+proj=ortho +datum=WGS84", "can show"],
    [UTM, 4326, 3857, "a longitude and a latitude in EPSG:4326"],
    [UTM, 4326, 4326, "a longitude and a latitude in EPSG:4326"],
    [[1e9, 1e9], 3035, 4326, "a position that exists in EPSG:3035"],
  ])("at %j cannot go from %s to %s", (position, from, to, expected) => {
    expect(() => move(position, from, to)).toThrow(expected);
  });
});

describe("a reader", () => {
  const transform = reproject();
  const own = (name) => feature("{}", `{"type":"Point",${member(name)},"coordinates":[${UTM}]}`);

  test.each([
    ["a collection", early("EPSG:25832", at(...UTM))],
    ["a feature", at(...UTM).replace("{", `{${member("EPSG:25832")},`)],
    ["a geometry", own("EPSG:25832")],
    ["a definition", early(UTM_WKT, at(...UTM))],
  ])("starts from the system that %s names, and leaves no trace of it", (_, text) => {
    for (const Struct of [undefined, z.object({ geometry: geometry(Point) })]) {
      const outcome = read(text, Struct, { transform });
      expect([positionsOf(outcome), outcome.members, outcome.warnings]).toEqual([[near(UTM_DEGREES)], {}, []]);
      expect(JSON.stringify(outcome.values)).not.toContain("crs");
    }
  });

  test("drops every bbox, and names the result", () => {
    const box = '"bbox":[9,0,9,0],';
    const text = collection(feature("{}", `{${box}"type":"Point","coordinates":[9,0]}`, box)).replace("{", `{${box}`);
    const { values, members } = read(text, undefined, { transform: reproject({ to: 25832 }) });
    expect(members).toEqual({ crs: crsNamed("urn:ogc:def:crs:EPSG::25832") });
    expect(values).toEqual([
      { type: "Feature", properties: {}, geometry: { type: "Point", coordinates: near([5e5, 0]) } },
    ]);
  });

  test("fails on a crs that follows the features, unless from is given", () => {
    const text = late("EPSG:3857", at(0, 0));
    expect(errorOf(text, undefined, { transform }).message).toMatch(/crs before the features.*reproject\(\{ from \}\)/);
    const outcome = read(late("EPSG:25832", at(...UTM)), undefined, { transform: reproject({ from: 25832 }) });
    expect([positionsOf(outcome), outcome.error]).toEqual([[near(UTM_DEGREES)], undefined]);
  });

  test("obeys from over the input's crs, with a warning", () => {
    const outcome = read(early("EPSG:3857", at(...UTM)), undefined, { transform: reproject({ from: 25832 }) });
    expect(positionsOf(outcome)).toEqual([near(UTM_DEGREES)]);
    expect(outcome.warnings).toMatchObject([{ code: "crs", message: expect.stringMatching(/3857.*25832/) }]);
  });

  test("does not skip features for a system that is unknown", () => {
    for (const text of [early("EPSG:999999", at(1, 2)), own("EPSG:999999")]) {
      const { error, skipped } = read(text, undefined, { transform, skip: true });
      expect([error.message, skipped]).toEqual([expect.stringMatching(/EPSG:999999.*from/), []]);
    }
  });

  test("degrees under a system in metres are refused, unless from names it", () => {
    const text = early("EPSG:3857", at(0, 0), at(9, 51), at(8, 50));
    expect(read(text, undefined, { transform }).error.message).toMatch(/looks like degrees.*\[9, 51\].*from/);
    expect(read(text, undefined, { transform: reproject({ from: 3857 }) }).warnings).toMatchObject([{ code: "range" }]);
  });
});

test("reprojectGeometry warns on the console once, however often it is called", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  for (const from of [4267, 4326, 4267]) reprojectGeometry(new Point(-80, 35), { from });
  expect(warn).toHaveBeenCalledTimes(1);
});

test("proj4's own definitions are neither used nor changed", () => {
  proj4.defs("EPSG:999998", "+proj=merc +datum=WGS84");
  expect(() => reproject({ from: 999998 })).toThrow("no built-in definition");
  reproject({ from: 2056 });
  expect(proj4.defs("EPSG:2056")).toBeUndefined();
});

// scripts/systems/generate.mjs imports this function too.
test("the box of a region's shift may cross the antimeridian", () => {
  expect([175, -175, 0].map((x) => holds([170, -10, -170, 10], x, 0))).toEqual([true, true, false]);
  expect([175, -175, 0].map((x) => holds([-170, -10, 170, 10], x, 0))).toEqual([false, false, true]);
});
