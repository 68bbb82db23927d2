// Curve types, and the ways that other programs spell a missing Z or M.
import { expect, test } from "vitest";
import { openGeoPackage } from "../../../src/formats/gpkg/index.js";
import { fromWkb, toWkb } from "../../../src/formats/wkb/index.js";
import { fromWkt, toWkt } from "../../../src/formats/wkt/index.js";
import { featureAt } from "../../support/io.js";
import { refusalOf } from "../../support/refusal.js";

const RING = "(0 0,1 0,1 1,0 0)";
const PIECES = "COMPOUNDCURVE((0 0,1 0),(1 0,1 1,0 0))";

test.each([
  [PIECES, `LINESTRING${RING}`],
  [`CURVEPOLYGON(${RING},${PIECES})`, `POLYGON(${RING},${RING})`],
  [`MULTICURVE(LINESTRING(0 0,1 1),EMPTY,${PIECES})`, `MULTILINESTRING((0 0,1 1),EMPTY,${RING})`],
  [`MultiSurface((${RING}),CurvePolygon(${PIECES}))`, `MULTIPOLYGON((${RING}),(${RING}))`],
  [`GEOMETRYCOLLECTION(${PIECES})`, `GEOMETRYCOLLECTION(LINESTRING${RING})`],
  ["MULTICURVE M (COMPOUNDCURVE M ((0 0 1,1 1 2),(1 1 2,2 2 3)))", "MULTILINESTRING M ((0 0 1,1 1 2,2 2 3))"],
  ["COMPOUNDCURVE((0 0 1,1 1 2),(1 1 5,2 2 3))", "LINESTRING Z (0 0 1,1 1 2,1 1 5,2 2 3)"],
  ["MULTISURFACE Z EMPTY", "MULTIPOLYGON Z EMPTY"],
  ["POINT (1 2 NULL 4)", "POINT ZM (1 2 NaN 4)"],
  ["LINESTRING (1 2 3 null, 4 5 NULL NULL)", "LINESTRING ZM (1 2 3 NaN,4 5 NaN NaN)"],
  ["POINT ZM (1 2 3 -1.79769313486232E+308)", "POINT ZM (1 2 3 NaN)"],
  ["LINESTRING M (1 2 -1.79769313486232e+308,3 4 5)", "LINESTRING M (1 2 NaN,3 4 5)"],
])("%s is %s", (text, plain) => expect(toWkt(fromWkt(text))).toBe(toWkt(fromWkt(plain))));

test.each([
  [
    "MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 0),(2 0,0 0))))",
    /CIRCULARSTRING.*ST_CurveToLine/,
  ],
  ["COMPOUNDCURVE((0 0,1 1),(2 2,3 3))", /a gap from \(1 1\) to \(2 2\)/],
  ["CURVEPOLYGON(COMPOUNDCURVE((0 0,1 0),(1 0,1 1,0 1)))", /not closed/],
  ["MULTICURVE(POINT(1 2))", /found "POINT"/],
  ["MULTICURVE Z (COMPOUNDCURVE M ((0 0 1,1 1 1)))", /XYZ, found XYM/],
  ["POINT(NULL NULL)", /finite x and y, found NULL/],
  ["POINT(1 2 -1.79769313486232E+308)", /fits a double/],
])("%s is refused", (text, message) => expect(refusalOf(() => fromWkt(text)).message).toMatch(message));

/** Little-endian WKB of a kind that has members. */
const whole = (kind, ...members) => Buffer.concat([Buffer.of(1, kind, 0, 0, 0, members.length, 0, 0, 0), ...members]);
const wkb = (text) => Buffer.from(toWkb(fromWkt(text)));
const pieces = whole(9, wkb("LINESTRING(0 0,1 0)"), wkb("LINESTRING(1 0,1 1,0 0)"));
const surfaces = whole(12, wkb(`POLYGON(${RING})`), whole(10, pieces));

test("WKB has the same curve types", () => {
  expect(toWkt(fromWkb(surfaces))).toBe(`MULTIPOLYGON((${RING}),(${RING}))`);
  expect(toWkt(fromWkb(whole(11, pieces)))).toBe(`MULTILINESTRING(${RING})`);
  expect(refusalOf(() => fromWkb(whole(11, whole(8)))).message).toMatch(/CIRCULARSTRING.*ST_CurveToLine/);
  expect(refusalOf(() => fromWkb(whole(10, wkb("LINESTRING(0 0,1 0,1 1)")))).message).toMatch(/not closed/);
  expect(refusalOf(() => fromWkb(whole(9, pieces))).message).toMatch(/a LINESTRING in a COMPOUNDCURVE/);
});

test.each([
  ["MULTISURFACE", surfaces, `POLYGON(${RING})`, "MultiPolygon"],
  ["MULTICURVE", whole(11, pieces), `LINESTRING${RING}`, "MultiLineString"],
  ["CURVEPOLYGON", whole(10, pieces), `POLYGON(${RING})`, "Polygon"],
  ["COMPOUNDCURVE", pieces, `LINESTRING${RING}`, "LineString"],
])("a layer of %s is read and added to", async (kind, bytes, added, type) => {
  const file = await openGeoPackage();
  await file.write("a", [featureAt(1, {}, { type: "Point", coordinates: [0, 0] })]);
  file.query("UPDATE gpkg_geometry_columns SET geometry_type_name = ?", [kind]);
  file.query("UPDATE a SET geom = ?", [Buffer.concat([Buffer.from("47500001e6100000", "hex"), bytes])]);
  await file.write("a", [featureAt(2, {}, fromWkt(added))], { ifExists: "append" });
  const found = await file.read("a", { bbox: [0.5, 0, 2, 2] }).toArray();
  expect(found.map(({ geometry }) => geometry.type)).toEqual([type, type]);
  // A COMPOUNDCURVE is a kind of curve, and a LINESTRING is another.
  expect(file.layers()[0].geometry.type).toBe(kind === "COMPOUNDCURVE" ? "GEOMETRY" : kind);
  await file.close();
});
