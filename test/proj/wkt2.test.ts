// PROJJSON is turned into WKT2 for a GeoPackage. Read back, that must put a position where the EPSG code does.
import { Point } from "geojson-serde";
import { reprojectGeometry } from "geojson-serde/proj";
import { expect, test } from "vitest";
import { projjsonOfCode } from "../../src/crs/epsg-projjson.js";
import { wkt2Of } from "../../src/crs/wkt2.js";

const withoutCode = (code) => ({ ...projjsonOfCode(code), id: undefined });
const moved = (position, to) => reprojectGeometry(new Point(position), { from: 4326, to, onWarning() {} });

test.each([
  [25832, [9.5, 50]],
  [2263, [-74, 40.7]],
  [2056, [8, 47]],
  [3031, [30, -80]],
  [5514, [15, 50]],
])("the WKT2 of EPSG:%i, without its code, is the same system", (code, position) => {
  expect(moved(position, wkt2Of(withoutCode(code))).equals(moved(position, code), 0.01)).toBe(true);
});

test("a bound system keeps its shift", () => {
  const parameters = [375, -111, 431].map((value, i) => ({
    name: `${"XYZ"[i]}-axis translation`,
    value,
    unit: "metre",
  }));
  const transformation = { name: "shift", method: { name: "Geocentric translations" }, parameters };
  const bound = { type: "BoundCRS", source_crs: withoutCode(4277), target_crs: projjsonOfCode(4326), transformation };
  const expected = moved([-1, 52], "+proj=longlat +ellps=airy +towgs84=375,-111,431");
  for (const to of [bound, wkt2Of(bound)]) expect(moved([-1, 52], to).equals(expected, 1e-8)).toBe(true);
});

test("a system of an unknown kind, or with a part missing, has no WKT2", () => {
  expect(wkt2Of({ type: "EngineeringCRS", name: "site" })).toBeUndefined();
  expect(wkt2Of({ ...withoutCode(25832), conversion: undefined })).toBeUndefined();
});
