// Reprojection against GDAL: every EPSG code, real layers, and a grid file.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Point, readFeatures, writeFeatures } from "geojson-serde";
import { openGeoPackage } from "geojson-serde/gpkg";
import { reproject, reprojectGeometry } from "geojson-serde/proj";
import proj4 from "proj4";
import { beforeAll, describe, expect, test } from "vitest";
import { DEFINITIONS } from "../../data/proj-definitions.js";
import { WKT } from "../../data/wkt.js";
import { askGdal, errorOf, factsOf, metresBetween, TOLERANCE } from "../../scripts/systems/gdal.mjs";
import { lookUp } from "../../src/crs/packed.js";
import { counties, countries } from "../support/atlas.js";
import { workspace } from "../support/cli.js";
import { scratch } from "../support/io.js";

const run = (program, args, options) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe", ...options });

/** How far a system is from GDAL at these points, and whether that is warned of; `undefined` if it is refused. */
function measure(system, points) {
  let isWarned = false;
  const reporter = { warn: (code) => (isWarned ||= code === "crs") };
  try {
    const moves = [{ from: system }, { to: system }].map((options) => reproject(options).open(undefined, reporter, {}));
    return { error: errorOf({ toDegrees: moves[0], fromDegrees: moves[1] }, points), isWarned };
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    return { error: Infinity, isWarned };
  }
}

describe("of all EPSG codes", () => {
  let [systems, builtIn] = [[], []];
  beforeAll(async () => {
    ({ systems } = factsOf(
      process.env.GDAL_ANSWERS ? readFileSync(process.env.GDAL_ANSWERS, "utf8") : await askGdal(),
    ));
    builtIn = systems.filter(({ code }) => measure(code, []));
  }, 1_200_000);

  test("each that is built in is within 5 m of GDAL, there and back", () => {
    expect(builtIn.length).toBe(DEFINITIONS.rows.trim().split("\n").length);
    const isOff = ({ code, points }) => !(points.length > 0 && measure(code, points).error <= TOLERANCE);
    expect(builtIn.filter(isOff).map(({ code }) => code)).toEqual([]);
  });

  test("the UTM zones, the state planes and the national grids are built in", () => {
    const common = /^(WGS 84|ETRS89|NAD83|NAD27|GDA94|GDA2020|SIRGAS 2000) \/ (UTM|MGA) zone \d+[NS]?$/;
    const isStatePlane = (system) => /^NAD83/.test(system.name) && /SPCS83/.test(system.wkt2);
    const wanted = systems.filter((system) => common.test(system.name) || isStatePlane(system));
    const grids = [
      2039, 2056, 2100, 2154, 2157, 2169, 2180, 2193, 2326, 3003, 3006, 3035, 3059, 3067, 3301, 3346, 3414, 3763, 3794,
      3812, 3826, 3844, 4490, 5179, 5514, 6677, 21781, 23030, 23700, 27572, 27700, 28992, 29903, 31287, 31370, 31467,
    ];
    expect(wanted.length).toBeGreaterThan(1000);
    expect([...wanted.map(({ code }) => code), ...grids].filter((code) => !measure(code, []))).toEqual([]);
  });

  test.each(["wkt", "wkt2", "esri", "projjson"])(
    "a definition as %s, with no code, is right, or warned of, or refused",
    (form) => {
      const ownCode = /,\s*(AUTHORITY|ID)\["EPSG","?\d+"?\]\s*(,\s*REMARK\[".*"\])?\]$/s;
      const withoutCode = (text) =>
        form === "projjson" ? { ...JSON.parse(text), id: undefined } : text.replace(ownCode, "]");
      const results = systems
        .filter((system) => system[form] && system.points?.length)
        // In ESRI's form, GDAL writes a Krovak that counts west and south just as one that does not.
        .filter(({ proj }) => !(form === "esri" && proj.includes("+axis=swu")))
        .map(({ code, points, [form]: text }) => ({ code, ...measure(withoutCode(text), points) }))
        .filter(({ error }) => error < Infinity);
      expect(results.length).toBeGreaterThan(5000);
      // No datum is further from WGS 84 than this.
      const isWrong = ({ error, isWarned }) => error > (isWarned ? 3000 : TOLERANCE);
      expect(results.filter(isWrong).map(({ code }) => code)).toEqual([]);
    },
  );

  test("no parameter of GDAL's PROJ strings is taken for a stray one", () => {
    const isStray = ({ proj }) => {
      try {
        return !reproject({ from: proj });
      } catch ({ message }) {
        return message.includes("would pass over");
      }
    };
    expect(builtIn.filter(isStray).map(({ proj }) => proj)).toEqual([]);
  });

  test("a new layer gets GDAL's WKT", () => {
    expect(systems.filter(({ code, wkt }) => lookUp(WKT, code) !== wkt).map(({ code }) => code)).toEqual([]);
  });
});

const state = (fips) => counties().filter(({ id }) => id.startsWith(fips));
const country = (name) => countries().filter(({ properties }) => properties.name === name);

async function positionsIn(path) {
  const numbers = (await readFeatures(path).toArray()).flatMap(({ geometry }) => geometry.coordinates.flat(3));
  return numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
}

test.each([
  ["EPSG:2229", "gpkg", () => state("06")],
  ["EPSG:26717", "gpkg", () => state("13")],
  ["EPSG:5070", "geojson", () => state("48")],
  ["ESRI:102003", "gpkg", () => state("08")],
  ["+proj=laea +lat_0=47 +lon_0=8 +datum=WGS84", "gpkg", () => country("France")],
  ["EPSG:27700", "gpkg", () => country("United Kingdom")],
  ["EPSG:28992", "geojson", () => country("Netherlands")],
  ["EPSG:2056", "gpkg", () => country("Switzerland")],
  ["EPSG:31467", "gpkg", () => country("Germany")],
  ["EPSG:2193", "geojson", () => country("New Zealand")],
])("a layer that GDAL wrote in %s as .%s comes to where ogr2ogr brings it", async (system, extension, features) => {
  const { folder: cwd, run: cli } = workspace();
  await writeFeatures(join(cwd, "source.geojson"), features());
  run("ogr2ogr", ["-t_srs", system, `in.${extension}`, "source.geojson"], { cwd });
  run("ogr2ogr", ["-t_srs", "EPSG:4326", "theirs.geojson", `in.${extension}`], { cwd });
  expect(await cli(`convert in.${extension} ours.geojson --to-crs 4326`)).toMatchObject({ code: 0 });
  const [ours, theirs] = await Promise.all(["ours", "theirs"].map((name) => positionsIn(join(cwd, `${name}.geojson`))));
  expect([ours.length > 10, ours.length]).toEqual([true, theirs.length]);
  expect(Math.max(...ours.map((position, i) => metresBetween(position, theirs[i])))).toBeLessThan(TOLERANCE);
});

test("GDAL takes a layer that we reprojected back to where it was", async () => {
  const { folder: cwd, run: cli } = workspace();
  await writeFeatures(join(cwd, "source.geojson"), country("Netherlands"));
  expect(await cli("convert source.geojson rd.gpkg --to-crs 28992")).toMatchObject({ code: 0, stderr: "" });
  // GDAL would go by the code, and not look at the definition.
  run("sqlite3", ["rd.gpkg", "UPDATE gpkg_spatial_ref_sys SET organization = 'NONE' WHERE srs_id = 28992"], { cwd });
  run("ogr2ogr", ["-t_srs", "EPSG:4326", "back.geojson", "rd.gpkg"], { cwd });
  const [before, after] = await Promise.all(
    ["source", "back"].map((name) => positionsIn(join(cwd, `${name}.geojson`))),
  );
  expect(Math.max(...before.map((position, i) => metresBetween(position, after[i])))).toBeLessThan(TOLERANCE);
});

test.each(["OGC:CRS84", "EPSG:4979"])("GDAL's layer in %s is in WGS 84, and takes more of that", async (system) => {
  const [source, path, heard] = [scratch("a.geojson"), scratch("a.gpkg"), []];
  await writeFeatures(source, country("Austria"));
  run("ogr2ogr", ["-a_srs", system, "-nln", "a", path, source]);
  const [file, onWarning] = [await openGeoPackage(path), (warning) => heard.push(warning)];
  const more = readFeatures(source).map(({ id: _, ...feature }) => feature);
  await file.write("a", more, { ifExists: "append", onWarning });
  const reader = file.read("a", { onWarning });
  expect([(await reader.toArray()).length, reader.members, heard]).toEqual([2, {}, []]);
  await file.close();
});

test("a grid file that proj4 has loaded brings positions within a centimetre of GDAL's", () => {
  proj4.nadgrid("beta2007", new Uint8Array(readFileSync("/usr/share/proj/BETA2007.gsb")).buffer);
  const from = "+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel +nadgrids=beta2007";
  const flags = ["-s_srs", "EPSG:31467", "-t_srs", "EPSG:4326", "-output_xy"];
  const theirs = run("gdaltransform", flags, { input: "3477000 5553000" }).split(" ").map(Number);
  const errors = [from, 31467].map((from) =>
    metresBetween(reprojectGeometry(new Point(3477000, 5553000), { from }).coordinates, theirs),
  );
  expect(errors.map((error) => error < 0.01)).toEqual([true, false]);
  expect(() => reprojectGeometry(new Point(3477000, 1e6), { from })).toThrow("a position that exists in");
});
