import fc from "fast-check";
import { GeometryCollection, LineString, MultiPoint, Point, Polygon, Rect } from "geojson-serde";
import { fromWkt, sridOfWkt, toWkt } from "geojson-serde/wkt";
import { expect, test } from "vitest";
import { wkt } from "../../fuzz/well-known.js";
import * as arbitrary from "../../support/arbitraries.js";
import { refusalOf } from "../../support/refusal.js";
import { SHAPES } from "../../support/shapes.js";

test.each([
  "POINT(1.5 -2)",
  "POINT Z (1 2 3)",
  "POINT M (1 2 3)",
  "POINT ZM (1 2 3 4)",
  "POINT EMPTY",
  "POINT Z EMPTY",
  "POINT Z (1 2 NaN)",
  "LINESTRING M EMPTY",
  "LINESTRING M (1 2 3,4 5 6)",
  "POLYGON((0 0,9 0,9 9,0 0),(5 1,8 4,8 1,5 1))",
  "MULTIPOINT ZM ((1 2 3 4),(5 6 7 8))",
  "MULTILINESTRING(EMPTY,(1 2,3 4))",
  "MULTIPOLYGON Z (((0 0 1,9 0 1,9 9 1,0 0 1)),EMPTY)",
  "GEOMETRYCOLLECTION ZM EMPTY",
  "GEOMETRYCOLLECTION M (POINT M EMPTY,GEOMETRYCOLLECTION M (POINT M (1 2 3)))",
  "POINT(-0 5e-324)",
  "POINT(1.7976931348623157e+308 0.30000000000000004)",
])("%s is written as it was read, also by way of the extended form", (text) => {
  expect(toWkt(fromWkt(text))).toBe(text);
  expect(toWkt(fromWkt(toWkt(fromWkt(text), { extended: true })))).toBe(text);
});

test.each([
  ["\ufeff point\t(\r\n+1.\u00a0.5E1 ) ", "POINT(1 5)"],
  ["POINT(1 2 3)", "POINT Z (1 2 3)"],
  ["POINT(1 2 3 4)", "POINT ZM (1 2 3 4)"],
  ["POINTM(1 2 3)", "POINT M (1 2 3)"],
  ["PointZ (1 2 3)", "POINT Z (1 2 3)"],
  ["POINT(nan nan)", "POINT EMPTY"],
  ["MULTIPOINT(1 2, ( 3 4 ))", "MULTIPOINT((1 2),(3 4))"],
  ["LINEARRING(0 0,1 0,1 1,0 0)", "LINESTRING(0 0,1 0,1 1,0 0)"],
  ["GEOMCOLLECTION(POINT(1 2))", "GEOMETRYCOLLECTION(POINT(1 2))"],
  ["GEOMETRYCOLLECTIONM(POINT(1 2 3))", "GEOMETRYCOLLECTION M (POINT M (1 2 3))"],
  ["GEOMETRYCOLLECTION Z (POINT(1 2),POINT Z (1 2 3))", "GEOMETRYCOLLECTION Z (POINT Z (1 2 NaN),POINT Z (1 2 3))"],
  ["srid = 4326 ; POINT(1 2)", "POINT(1 2)"],
])("%j means %s", (text, proper) => {
  expect(toWkt(fromWkt(text))).toBe(proper);
});

test("an M without a Z never becomes an altitude", () => {
  expect(fromWkt("POINT M (1 2 3)").coords()).toEqual([{ x: 1, y: 2, m: 3 }]);
  expect(fromWkt("MULTIPOINT M (1 2 3)").coords()).toEqual([{ x: 1, y: 2, m: 3 }]);
});

test("a position that lacks the Z or M of the others gets NaN, and lacks it again when read", () => {
  const mixed = new MultiPoint([[1, 2], [3, 4, 5], { x: 6, y: 7, m: 8 }]);
  expect(toWkt(mixed)).toBe("MULTIPOINT ZM ((1 2 NaN NaN),(3 4 5 NaN),(6 7 NaN 8))");
  expect(fromWkt(toWkt(mixed)).coords()).toEqual(mixed.coords());
});

test("the extended form keeps the Z beside an empty member, without which PostGIS refuses it", () => {
  const text = "MULTILINESTRING Z (EMPTY,(1 2 3,4 5 6))";
  expect(toWkt(fromWkt(text), { extended: true })).toBe(text);
});

test("an SRID is written in the extended form, and read apart from the geometry", () => {
  expect(toWkt(new Point(1, 2, 3), { srid: 27700 })).toBe("SRID=27700;POINT(1 2 3)");
  expect(toWkt(new Point(1, 2, undefined, 3), { srid: 0 })).toBe("SRID=0;POINTM(1 2 3)");
  expect(["SRID=27700;POINT(1 2)", "SRID=-1;POINT EMPTY", "POINT(1 2)"].map(sridOfWkt)).toEqual([27700, -1, undefined]);
});

test.each([
  ["", "truncated", 1, "expected a kind of geometry such as POINT, found the end of the text"],
  ["POINT(1 2", "truncated", 10, 'expected ")"'],
  ["POINT Z (1 2", "truncated", 13, "expected a number"],
  ["POINT(1 2) x", "syntax", 12, 'expected the end of the text, found "x"'],
  ["POINT(1 2))", "syntax", 11, "expected the end"],
  ["POINT()", "syntax", 7, 'expected a number, found ")"'],
  ["POINT(1,2)", "syntax", 8, 'expected a number, found ","'],
  ["POINT(1,5 2,5)", "syntax", 8, "expected a number"],
  ["POINT(1-2)", "syntax", 7, 'found "1-2"'],
  ["POINT(1.2.3)", "syntax", 7, 'found "1.2.3"'],
  ["POINT(0x10 2)", "syntax", 7, 'found "0x10"'],
  ["POINT(1e 2)", "syntax", 7, 'found "1e"'],
  ["POINT(Infinity 2)", "syntax", 7, 'found "Infinity"'],
  ["POINT(1 1e999)", "invalid", 9, "fits a double"],
  ["POINT(NaN 2)", "invalid", 7, "found NaN"],
  ["LINESTRING(1 2,NaN NaN)", "invalid", 16, "found NaN"],
  ["POINT Z (1 2)", "syntax", 10, "expected 3 numbers in an XYZ position, found 2"],
  ["POINT(1 2 3 4 5)", "syntax", 7, "found more"],
  ["POINTZ M (1 2 3)", "syntax", 8, 'expected "(" or EMPTY, found "M"'],
  ["LINESTRING(1 2,3 4 5 6)", "syntax", 16, "is a comma missing?"],
  ["LINESTRING(1 2,3 4,)", "syntax", 20, "expected a number"],
  ["LINESTRING(1 2)", "invalid", 11, "two positions or more, found 1"],
  ["POLYGON(0 0,1 0,1 1,0 0)", "syntax", 9, 'expected "(" or EMPTY'],
  ["POLYGON((0 0,1 0,1 1,0 1))", "invalid", 9, "starts at (0 0) and ends at (0 1)"],
  ["POLYGON M ((0 0 0,1 0 1,1 1 2,0 0 3))", "invalid", 12, "must agree in Z and M too"],
  ["LINEARRING(0 0,1 0,0 0)", "invalid", 11, "four positions or more, found 3"],
  ["MULTIPOINT(1 2,EMPTY)", "invalid", 16, "cannot hold an empty Point"],
  ["SRID=4326 POINT(1 2)", "syntax", 11, 'expected ";"'],
  ["SRID=43.5;POINT(1 2)", "syntax", 6, "expected an SRID"],
  ["SRID=4294967296;POINT(1 2)", "syntax", 6, "32 bits"],
  ["0101000000000000000000F03F0000000000000040", "syntax", 1, "use fromWkb"],
  ['GEOGCS["WGS 84"]', "syntax", 1, "coordinate system"],
  ['{"type":"Point"}', "syntax", 1, "looks like JSON"],
])("%j is refused as %s at column %i", (text, code, column, reason) => {
  const error = refusalOf(() => fromWkt(text));
  expect(error).toMatchObject({ code, line: 1, column, offset: column - 1, reason: expect.stringContaining(reason) });
});

test("a fault on a later line has its line, its column and its byte", () => {
  const error = refusalOf(() => fromWkt("LINESTRING(\r\n1\u00a02,\n 3 x)"));
  expect(error).toMatchObject({ offset: 22, message: 'line 3, column 4: expected a number, found "x"' });
});

test.each("CIRCULARSTRING POLYHEDRALSURFACE TIN TRIANGLE".split(" "))("a %s is refused by name", (name) => {
  for (const text of [`${name} Z EMPTY`, `GEOMETRYCOLLECTION(${name.toLowerCase()}m(1 2 3))`])
    expect(refusalOf(() => fromWkt(text)).message).toContain(`found a ${name} (`);
});

test("collections nest 512 deep, and no deeper in either direction", () => {
  const nested = (depth) => `${"GEOMETRYCOLLECTION(".repeat(depth)}POINT(1 2)${")".repeat(depth)}`;
  expect(toWkt(fromWkt(nested(512)))).toBe(nested(512));
  expect(refusalOf(() => fromWkt(nested(100_000))).code).toBe("limit");
  expect(refusalOf(() => toWkt(new GeometryCollection([fromWkt(nested(512))]))).code).toBe("limit");
});

test.each([
  [new Point(Number.NaN, Number.NaN), "found NaN"],
  [new Point(1, 2, Infinity), "found Infinity"],
  [new LineString([[1, 2]]), "two positions or more"],
  [new Polygon([[1, 2]]), "four positions or more"],
  [{ type: "Point", coordinates: [1, "2"] }, "coordinates[1]: expected a number"],
  [{ type: "Feature" }, "expected a geometry type"],
  [null, "found null"],
])("what could not be read back is not written: %s", (geometry, reason) => {
  expect(refusalOf(() => toWkt(geometry)).message).toContain(reason);
});

test("a null cell is a fault in the data, and a wrong option a TypeError", () => {
  expect(refusalOf(() => fromWkt(null)).message).toBe("expected WKT as a string, found null");
  for (const options of [{ srid: "4326;--" }, { srid: 1.5 }, { SRID: 1 }, { srid: 1, extended: false }])
    expect(() => toWkt(new Point(1, 2), options)).toThrow(TypeError);
});

test("every kind of the model comes back as the same GeoJSON", () => {
  for (const shape of SHAPES) expect(fromWkt(toWkt(shape)).toJSON()).toEqual(shape.toJSON());
  expect(toWkt(new Rect([0, 0], [2, 1]))).toBe("POLYGON((0 0,2 0,2 1,0 1,0 0))");
});

test("any plain geometry comes back with the very same doubles", () => {
  const property = fc.property(arbitrary.geometry, (plain) => {
    expect(fromWkt(toWkt(plain)).toJSON()).toEqual(plain);
  });
  fc.assert(property, { seed: arbitrary.SEED, numRuns: 300 });
});

test("decimals of any length round as Number does", () => {
  const property = fc.property(fc.stringMatching(/^-?\d{1,12}\.\d{0,12}$/), (digits) => {
    expect(fromWkt(`POINT(${digits} 0)`).x).toBe(Number(digits));
  });
  fc.assert(property, { seed: arbitrary.SEED, numRuns: 1000 });
});

test("a short run of the fuzzer finds nothing", () => {
  const verdicts = new Set(Array.from({ length: 3000 }, (_, seed) => wkt.fuzzOne(seed)));
  expect([...verdicts].sort()).toEqual(["invalid", "read", "syntax", "truncated"]);
});

test("a number of many digits is the nearest double, and a tie goes to the even one", () => {
  const agrees = (text) => void expect(fromWkt(`POINT(${text} 0)`).x).toBe(Number(text));
  ["9007199254740993", "9007199254740995", "4503599627370496.5", "4503599627370497.5", "-0.0000000000000000"].forEach(
    agrees,
  );
  fc.assert(fc.property(fc.stringMatching(/^-?\d{1,3}\.\d{12,17}$/), agrees), { numRuns: 2000 });
});
