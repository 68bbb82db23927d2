// Gridded coverages against GDAL, and in Chromium.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openGeoPackage } from "geojson-serde/gpkg";
import { expect, onTestFinished, test } from "vitest";
import { openSite, viteBuild } from "../support/browser.js";
import { scratch } from "../support/io.js";
import { createProject, installedProject, ROOT } from "../support/project.js";

const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 26 });
const translate = (flags, from, to) => run("gdal_translate", "-q", ...flags.split(" "), from, to);

const [WIDTH, HEIGHT] = [530, 270];
const BBOX = [500_000, 5_500_000, 515_900, 5_505_400];
/** Hills, with noise in the east, a hole, and one whole tile with no data. */
function terrain(Values, absent, base = 0) {
  let seed = 1;
  return Values.from({ length: WIDTH * HEIGHT }, (_, at) => {
    const [i, j] = [at % WIDTH, Math.floor(at / WIDTH)];
    seed = (seed * 48271) % 2147483647;
    if ((i >= 512 && j >= 256) || Math.hypot(i - 250, j - 250) < 12) return absent;
    return i < 256 ? base + Math.round(90 * Math.sin(i / 40) * Math.cos(j / 30)) : base + seed / 2e7;
  });
}

function complaintsAbout(path) {
  const args = ["-m", "osgeo_utils.samples.validate_gpkg", "-k", "--extra", "--warning-as-error", path];
  const { stdout, stderr, status } = spawnSync("/usr/bin/python3", args, { encoding: "utf8" });
  return status === 0 ? stdout : stdout + stderr || `exit ${status}`;
}

/** The raster as GDAL sees it, with NaN where its mask says that there is no data. */
function viaGdal(name) {
  const { size, geoTransform: t, stac } = JSON.parse(run("gdalinfo", "-json", name));
  const [values, mask] = [scratch("values.raw"), scratch("mask.raw")];
  translate("-of ENVI -ot Float64", name, values);
  translate("-of ENVI -b mask", name, mask);
  const isData = readFileSync(mask);
  return {
    width: size[0],
    height: size[1],
    bbox: [t[0], t[3] + size[1] * t[5], t[0] + size[0] * t[1], t[3]].map((side) => expect.closeTo(side, 7)),
    srs: { code: stac["proj:epsg"] },
    values: new Float64Array(new Uint8Array(readFileSync(values)).buffer).map((value, i) => (isData[i] ? value : NaN)),
  };
}

function expectSame({ values, ...grid }, { values: theirs, ...rest }, tolerance = 0) {
  expect(grid).toMatchObject(rest);
  const differs = (value, i) => !Object.is(value, theirs[i]) && !(Math.abs(value - theirs[i]) <= tolerance);
  expect(values.findIndex(differs)).toBe(-1);
}

async function using(path, work) {
  const file = await openGeoPackage(path);
  try {
    return await work(file);
  } finally {
    await file.close();
  }
}

test("GDAL reads our grids with the same values, and they pass its validator", async () => {
  const path = scratch("ours.gpkg");
  const grids = {
    floats: [terrain(Float32Array, NaN)],
    marked: [terrain(Float32Array, -9999), -9999],
    shorts: [terrain(Int16Array, -9999), -9999],
    full: [terrain(Int16Array, -32768)],
    least: [terrain(Int16Array, -32768), 7],
    unsigned: [terrain(Uint16Array, 0, 40_000), 0],
    bytes: [terrain(Uint8Array, 255, 100), 255],
  };
  const grid = { width: WIDTH, height: HEIGHT, bbox: BBOX, srs: 32632 };
  await using(path, async (file) => {
    await file.write("features", []);
    await file.writeGrid("floats", { ...grid, values: grids.bytes[0] });
    for (const [name, [values, noData]] of Object.entries(grids))
      await file.writeGrid(name, { ...grid, values }, { noData, ifExists: "replace" });
  });
  expect(complaintsAbout(path)).toBe("");
  for (const [name, [given, noData]] of Object.entries(grids)) {
    const values = Float64Array.from(given, (value) => (value === noData ? NaN : value));
    expectSame({ ...grid, srs: { code: 32632 }, values }, viaGdal(`GPKG:${path}:${name}`));
  }
  await using(path, async (file) => {
    for (const name of Object.keys(grids)) await file.drop(name);
  });
  expect(complaintsAbout(path)).toBe("");
});

/** A raster that no code of ours has encoded. */
function source() {
  const path = scratch("terrain.raw");
  writeFileSync(path, terrain(Float32Array, -9999));
  writeFileSync(
    path.replace(/raw$/, "hdr"),
    `ENVI\nsamples=${WIDTH}\nlines=${HEIGHT}\nbands=1\ndata type=4\nbyte order=0\n`,
  );
  return path;
}
const PLACED = `-a_srs EPSG:32632 -a_nodata -9999 -a_ullr ${[0, 3, 2, 1].map((side) => BBOX[side]).join(" ")}`;

test.each([
  ["-ot Int16", 0],
  ["-ot Float32", 0],
  ["-ot Float32 -co BLOCKXSIZE=100 -co BLOCKYSIZE=64", 0],
  ["-ot Int16 -co TILING_SCHEME=GoogleMapsCompatible -co RESAMPLING=NEAREST", 0],
  // Each tile then has its own scale and offset, and GDAL rounds the result to 32 bits.
  ["-ot Float32 -co TILE_FORMAT=PNG -co PRECISION=0.001", 1e-5],
])("we read GDAL's coverage of %s as GDAL does", async (flags, tolerance) => {
  const path = scratch("theirs.gpkg");
  translate(`${PLACED} ${flags}`, source(), path);
  run("gdaladdo", "-q", path, "2");
  const theirs = viaGdal(path);
  expect([theirs.values.some(Number.isNaN), theirs.values.some((value) => value < -80)]).toEqual([true, true]);
  await using(path, async (file) => {
    const grid = await file.readGrid("theirs");
    // Under a tiling scheme GDAL moves the cells by a part of one, to the recorded extent.
    expectSame(grid, flags.includes("SCHEME") ? { ...theirs, bbox: expect.anything() } : theirs, tolerance);
    const [west, south, east, north] = grid.bbox;
    const centre = (from, to, cells, part) => from + ((Math.floor(part * cells) + 0.5) / cells) * (to - from);
    const positions = [0.113, 0.471, 0.873].map((t) => [
      centre(west, east, grid.width, t),
      centre(south, north, grid.height, t),
    ]);
    const located = positions.map((xy) => Number(run("gdallocationinfo", "-valonly", "-geoloc", path, ...xy)));
    expect(await file.sample("theirs", positions)).toEqual(located.map((value) => expect.closeTo(value, 4)));
  });
});

test("a tile of zeros that GDAL leaves out reads as zeros", async () => {
  const [zeros, path] = [scratch("zeros.tif"), scratch("zeros.gpkg")];
  run("gdal_create", ..."-outsize 4 4 -ot Float32 -a_srs EPSG:4326 -a_ullr 0 4 4 0".split(" "), zeros);
  translate("-ot Float32", zeros, path);
  await using(path, async (file) => {
    expect(file.layers()[0].count).toBe(0);
    expect([...(await file.readGrid("zeros")).values]).toEqual(Array(16).fill(0));
    expect(
      await file.sample("zeros", [
        [1, 1],
        [9, 9],
      ]),
    ).toEqual([0, null]);
  });
});

test.each(["-ot Int16 -co COMPRESS=DEFLATE", "-ot Float32 -co TILED=YES -mo AREA_OR_POINT=Point"])(
  "the manual's recipe imports a GeoTIFF of %s",
  async (flags) => {
    const cwd = createProject();
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    translate(`${PLACED} ${flags}`, source(), join(cwd, "terrain.tif"));
    const [, recipe] = /GeoTIFF\n.*?```ts\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/grids.md"), "utf8"));
    writeFileSync(join(cwd, "recipe.js"), recipe);
    execFileSync(process.execPath, ["recipe.js"], { cwd });
    const grid = await using(join(cwd, "terrain.gpkg"), (file) => file.readGrid("terrain"));
    expectSame(grid, viaGdal(join(cwd, "terrain.tif")));
  },
);

test("a page writes and reads both kinds of tile", async () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const peers = ["@sqlite.org/sqlite-wasm", "fast-png", "geotiff"].map((name) => `${name}@${peerDependencies[name]}`);
  const cwd = installedProject(...peers);
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const main = `
    import { openGeoPackage } from "geojson-serde/gpkg";
    globalThis.run = () => Promise.all([Int16Array, Float32Array].map(async (Values) => {
      const file = await openGeoPackage();
      await file.writeGrid("g", { width: 2, height: 1, bbox: [0, 0, 2, 1], values: Values.of(-1.5, 9) }, { noData: 9 });
      return file.sample("g", [[0.5, 0.5], [1.5, 0.5]]);
    }));`;
  writeFileSync(join(cwd, "main.js"), main);
  writeFileSync(join(cwd, "index.html"), '<script type="module" src="./main.js"></script>');
  viteBuild(cwd);
  const site = await openSite(join(cwd, "dist"));
  onTestFinished(site.close);
  const page = await site.browser.newPage();
  await page.goto(site.origin);
  expect(await page.evaluate(() => globalThis.run())).toEqual([
    [-1, null],
    [-1.5, null],
  ]);
});
