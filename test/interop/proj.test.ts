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
import { WGS_84 } from "../../src/crs/crs.js";
import { lookUp } from "../../src/crs/packed.js";
import { METHODS, stringOf } from "../../src/proj/methods.js";
import { randomOf } from "../support/arbitraries.js";
import { counties, countries } from "../support/atlas.js";
import { workspace } from "../support/cli.js";
import { scratch } from "../support/io.js";

const run = (program, args, options) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe", ...options });

function moveOf(options) {
  const move = reproject(options).open(WGS_84, { warn() {} }, {});
  return (x, y) => move({ x, y });
}

/** How far a system is from GDAL at these points; `undefined` if it is refused. */
function measure(system, points) {
  try {
    return { error: errorOf({ toDegrees: moveOf({ from: system }), fromDegrees: moveOf({ to: system }) }, points) };
  } catch (error) {
    return error instanceof TypeError && /^(from|to): /.test(error.message) ? undefined : { error: Infinity };
  }
}

const SEED = Number(process.env.SEED ?? 1);
const OWN_CODE = /,\s*(AUTHORITY|ID)\["EPSG","?\d+"?\]\s*(,\s*REMARK\[".*"\])?\]$/s;
const withoutCode = (text) =>
  text.startsWith("{") ? { ...JSON.parse(text), id: undefined } : text.replace(OWN_CODE, "]");

/** A PROJ string of a method with some of its parameters, and places near its centre. */
function sampleOf(proj, random) {
  const pick = (...values) => values[Math.floor(random() * values.length)];
  const [lat, lon, zone] = [pick(0, 90, -90, 47.5, -33.25, 12), pick(0, 24.5, -96, 173), pick(7, 33)];
  const parallel = () => pick(0, (Math.sign(lat) || 1) * 30, lat * 0.9, lat * 0.75);
  const values = {
    ...{ lat_0: lat, lon_0: lon, lonc: lon, lat_1: parallel(), lat_2: parallel(), lat_ts: parallel(), zone },
    ...{
      k: pick(1, 0.9996, 0.994),
      alpha: pick(53.3, -22.7, 90, 323, 0),
      gamma: pick(0, 53.1, 90),
      h: 35785831,
      h_0: 2550,
    },
    ...{ x_0: 500000, y_0: pick(-200000, "1e+06"), sweep: pick("x", "y"), south: true, no_uoff: true, over: true },
  };
  const origin = pick("", "lon_0", "lon_0 x_0 y_0");
  const keys = `${origin} ${METHODS[proj][0]}`.split(" ").filter((key) => key && random() < 0.8);
  const home = { nzmg: { lon_0: 173, lat_0: -41, x_0: 2510000, y_0: 6023150 }, krovak: { lon_0: 24.8, lat_0: 49.5 } };
  const given = { ...Object.fromEntries(keys.map((key) => [key, values[key]])), ...pick({}, home[proj]) };
  const earth = pick(
    ...["+datum=WGS84", "+datum=WGS84", "+ellps=GRS80", "+R=6371000", "+a=6370997"],
    ...["+ellps=bessel +towgs84=589,76,480", "+a=6378388 +rf=297 +towgs84=59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993"],
  );
  const unit =
    proj === "longlat" ? "" : pick("", "", "+units=m", "+units=us-ft", "+units=km", "+to_meter=0.3047972654");
  const axis = pick("", "", "", "", `+axis=${pick("wsu", "swu", "wnu", "esu")}`);
  const pm = pick(0, 0, 0, 0, 2.5);
  const centre = [proj === "utm" ? zone * 6 - 183 : pm + (given.lonc ?? given.lon_0 ?? 0), given.lat_0 ?? 20];
  const places = [-1.5, 0.5, 2].map((step) => [centre[0] + step, Math.max(-85, Math.min(85, centre[1])) - step]);
  return [`${stringOf({ proj, ...given, pm: pm || undefined })} ${earth} ${unit} ${axis}`.trim(), places];
}

/** Fails if a definition is further than 50 cm from PROJ. Those that are refused are not counted. */
function countRight(cases) {
  const answers = JSON.parse(run("/usr/bin/python3", ["scripts/systems/project.py"], { input: JSON.stringify(cases) }));
  const results = answers.map((answer) => ({ ...answer, ...measure(answer.text, answer.points) }));
  const wrong = results.filter(({ error }) => error > 0.5);
  expect(wrong.map(({ definition, form, error }) => `${form} ${definition}: ${error.toFixed(1)} m`)).toEqual([]);
  return results.filter(({ error }) => error <= 0.5).length;
}

test.each(Object.keys(METHODS))("%s, in each form, is within 50 cm of PROJ or refused", (proj) => {
  const random = randomOf(SEED);
  const forms = ["WKT1_GDAL", "WKT1_ESRI", "WKT2_2019", "WKT2_2015_SIMPLIFIED", "projjson"];
  // Few samples of Krovak are on its ellipsoid and near its origin.
  const cases = Array.from({ length: proj === "krovak" ? 400 : 120 }, (_, i) => [
    ...sampleOf(proj, random),
    ["proj", forms[i % forms.length]],
  ]);
  expect(countRight(cases)).toBeGreaterThan(2);
});

test("PROJ's names of ellipsoids, units and meridians mean the same here, or are refused", () => {
  const names = {
    ellps: `MERIT SGS85 GRS80 IAU76 airy APL4.9 NWL9D mod_airy andrae danish aust_SA GRS67 GSK2011 bessel bess_nam clrk66
      clrk80 clrk80ign CPM delmbr engelis evrst30 evrst48 evrst56 evrst69 evrstSS fschr60 fschr60m fschr68 helmert hough
      intl krass kaula lerch mprts new_intl plessis PZ90 SEasia walbeck WGS60 WGS66 WGS72 WGS84 sphere`,
    units: "mm cm dm m km in ft yd mi fath ch link kmi us-in us-ft us-yd us-ch us-mi ind-yd ind-ft ind-ch",
    pm: "greenwich lisbon paris bogota madrid rome bern jakarta ferro brussels stockholm athens oslo copenhagen",
  };
  const words = Object.entries(names).flatMap(([key, list]) => list.split(/\s+/).map((name) => `+${key}=${name}`));
  expect(countRight(words.map((word) => [`+proj=merc ${word} +nadgrids=@null`, [[20, 50]], ["proj"]]))).toBeGreaterThan(
    70,
  );
});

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

  test.each(["esri", "wkt", "wkt2", "projjson", "proj"])(
    "a sample's definitions as %s, with no code, are within 10 m of their codes, or refused",
    (form) => {
      const random = randomOf(SEED);
      const shuffled = builtIn.map((system) => [random(), system]).sort(([a], [b]) => a - b);
      const sample = shuffled.slice(0, Number(process.env.SAMPLE ?? 500)).map(([, system]) => system);
      const results = sample
        // A PROJ string has no room for a datum's name, so only its projection is tried.
        .filter((system) => system[form] && (form !== "proj" || /datum=WGS84/.test(system.proj)))
        .map(({ code, points, [form]: text }) => {
          const own = moveOf({ from: code });
          const expected = points.map(([x, y]) => [x, y, ...own(x, y)]);
          return { code, ...measure(withoutCode(text), expected) };
        });
      const codesOf = (test) => results.filter(({ error }) => test(error)).map(({ code }) => code);
      const [refused, wrong] = [codesOf((error) => error === undefined), codesOf((error) => error > 10)];
      console.log(`${form}: ${results.length} tried, ${wrong.length} wrong, ${refused.length} refused: ${refused}`);
      expect(wrong).toEqual([]);
      expect(refused.length).toBeLessThan(results.length / 10);
    },
  );

  // These are left out since no shift stays within 5 m of GDAL, which changes to a grid or to another shift in places.
  test.each(["esri", "wkt2"])(
    "the definitions as %s of the other codes are within 30 m of GDAL, or refused",
    (form) => {
      const others = systems.filter(
        (system) => system[form] && system.isBallpark === false && !builtIn.includes(system),
      );
      const isWrong = ({ [form]: text, points }) => measure(text, points)?.error > 30;
      expect([others.length > 40, others.filter(isWrong).map(({ code }) => code)]).toEqual([true, []]);
    },
  );

  test("the height of a compound system is in GDAL's unit, as a code and in each form", () => {
    const compounds = builtIn.filter(({ wkt2 }) => wkt2.startsWith("COMPOUND"));
    for (const { code, projjson, points, esri, wkt, wkt2 } of compounds) {
      const [{ unit, direction }] = JSON.parse(projjson).components[1].coordinate_system.axis;
      const metres = (unit.conversion_factor ?? 1) * (direction === "down" ? -1000 : 1000);
      const forms = [esri, wkt, wkt2, projjson].filter(Boolean).map(withoutCode);
      for (const from of [code, ...forms.filter((form) => measure(form, []))]) {
        const { z } = reprojectGeometry(new Point(points[0][0], points[0][1], 1000), { from, onWarning() {} });
        expect(z, String(from)).toBeCloseTo(metres, 6);
      }
    }
    expect(compounds.length).toBeGreaterThan(300);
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
