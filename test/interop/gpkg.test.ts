// GeoPackages against GDAL, and on the Nodes that have an SQLite of their own.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readFeatures } from "geojson-serde";
import { openGeoPackage } from "geojson-serde/gpkg";
import { readParquet, writeParquet } from "geojson-serde/parquet";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import * as z from "zod";
import { featureAt, scratch } from "../support/io.js";
import { createProject, ROOT } from "../support/project.js";
import { projectWithRuntimes } from "../support/runtimes.js";

const PYTHON = "/usr/bin/python3";
const QUAKES = join(ROOT, "node_modules/vega-datasets/data/earthquakes.json");
const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 26 });
const viaGdal = (path, ...args) => JSON.parse(run("ogr2ogr", "-f", "GeoJSON", "/vsistdout/", path, ...args)).features;

function complaintsAbout(path) {
  const args = ["-m", "osgeo_utils.samples.validate_gpkg", "-k", "--extra", "--warning-as-error", path];
  const { stdout, stderr, status } = spawnSync(PYTHON, args, { encoding: "utf8" });
  return status === 0 ? stdout : stdout + stderr || `exit ${status}`;
}

async function using(path, work, options) {
  const file = await openGeoPackage(path, options);
  try {
    return await work(file);
  } finally {
    await file.close();
  }
}

const SHAPES = JSON.parse(`[
  {"type":"Point","coordinates":[1,2,3]},
  {"type":"LineString","coordinates":[[0,0],[1,1]]},
  {"type":"Polygon","coordinates":[[[0,0],[4,0],[4,3],[0,0]]]},
  {"type":"MultiPoint","coordinates":[[1,2]]},
  {"type":"MultiLineString","coordinates":[[[0,0,1],[1,1,2]]]},
  {"type":"MultiPolygon","coordinates":[[[[0,0],[4,0],[4,3],[0,0]]]]},
  {"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[5,6]}]},
  null
]`).map((shape, id) =>
  featureAt(id, { text: `東京 "${id}"`, n: id, real: id + 0.5, odd: id % 2 === 1, o: { id } }, shape),
);

test("what we write and change passes the validator, and GDAL reads it back equal", async () => {
  const path = scratch("ours.gpkg");
  const Log = z.object({ id: z.string(), at: z.date(), photo: z.instanceof(Uint8Array) });
  await using(path, async (file) => {
    await file.write("shapes", SHAPES.slice(0, 2));
    await file.write("shapes", SHAPES.slice(0, 4), { ifExists: "replace" });
    await file.write("shapes", SHAPES.slice(4), { ifExists: "append" });
    await file.write("log", [{ id: "a", at: new Date(0), photo: Uint8Array.of(1) }], Log);
    await file.write("none", []);
    await file.write("quakes", readFeatures(QUAKES));
  });
  expect(complaintsAbout(path)).toBe("");
  expect(viaGdal(path, "shapes", "-preserve_fid")).toEqual(SHAPES);
  const quakes = (await readFeatures(QUAKES).toArray()).map(({ id, geometry, properties }) => ({
    geometry,
    properties: { id, ...properties },
  }));
  expect(viaGdal(path, "quakes")).toMatchObject(quakes);
  const inside = ({ geometry: { coordinates: c } }) => c[0] >= -125 && c[0] <= -114 && c[1] >= 32 && c[1] <= 42;
  expect(viaGdal(path, "quakes", "-spat", "-125", "32", "-114", "42")).toHaveLength(quakes.filter(inside).length);
});

test("we read and change what GDAL writes, and GDAL what we write", async () => {
  const [json, path] = [scratch("shapes.geojson"), scratch("theirs.gpkg")];
  writeFileSync(json, JSON.stringify({ type: "FeatureCollection", features: SHAPES }));
  run("ogr2ogr", "-preserve_fid", "-a_srs", "EPSG:27700", path, json);
  await using(path, async (file) => {
    expect(await file.read("shapes").toArray()).toEqual(SHAPES);
    await file.write("copy", file.read("shapes"));
    await file.delete("shapes", [0]);
    await file.update("shapes", [{ ...SHAPES[2], id: 1 }], { srs: 27700 });
    await file.write("shapes", [{ ...SHAPES[0], id: 50 }], { ifExists: "append", srs: 27700 });
  });
  run("ogrinfo", path, "-sql", "DELETE FROM copy WHERE fid < 3");
  expect(complaintsAbout(path)).toBe("");
  expect(viaGdal(path, "shapes", "-preserve_fid").map(({ id }) => id)).toEqual([1, 2, 3, 4, 5, 6, 7, 50]);
  expect(run("ogrinfo", "-so", path, "copy")).toContain("British National Grid");
  const left = await using(path, (file) => file.read("copy", { bbox: [0, 0, 9, 1000] }).toArray());
  expect(left).toEqual(SHAPES.slice(3, 7));
});

test.each([4326, 3857, 32601, 32760])("our definition of EPSG:%d is GDAL's", async (srs) => {
  const [layer] = await using(undefined, (file) => file.write("a", [], { srs }).then(file.layers));
  expect(layer.srs.definition).toBe(run("gdalsrsinfo", "-o", "wkt1", "--single-line", `EPSG:${srs}`).trim());
});

test("tiles and coverages go both ways as bytes", async () => {
  const [path, copy] = [scratch("raster.gpkg"), scratch("copy.gpkg")];
  for (const [table, type] of [
    ["map", "Byte"],
    ["dem", "Float32"],
  ]) {
    const tiff = scratch("in.tif");
    run("gdal_create", ...`-outsize 512 256 -ot ${type} -burn 7 -a_srs EPSG:3857 -a_ullr 0 256 512 0`.split(" "), tiff);
    run("gdal_translate", "-co", `RASTER_TABLE=${table}`, "-co", "APPEND_SUBDATASET=YES", tiff, path);
  }
  await using(path, async (file) => {
    const [map, dem] = file.layers();
    expect([map.kind, map.count, dem.kind, dem.count]).toEqual(["tiles", 2, "2d-gridded-coverage", 2]);
    const tiles = [...file.tiles("dem")];
    await file.writeTiles("dem", tiles);
    expect([...file.tiles("dem")]).toEqual(tiles);
    await using(copy, (to) => to.createTiles("map", map.pyramid).then(() => to.writeTiles("map", file.tiles("map"))));
    await file.drop("map");
  });
  for (const file of [path, copy]) {
    expect(complaintsAbout(file)).toBe("");
    expect(run("gdallocationinfo", "-valonly", "-b", "1", file, "300", "100")).toBe("7\n");
  }
});

describe("engines", () => {
  const binary = (version) => join(bare, `node_modules/node${version}/bin/node`);
  /** Without the WebAssembly engine, and with it. */
  let [bare, full] = ["", ""];
  let expected = {};

  function job(program, folder) {
    const path = scratch("job.gpkg");
    return { path, ...JSON.parse(run(program, join(folder, "job.mjs"), path, scratch("missing.gpkg"))) };
  }
  const script = (program, cwd, code) =>
    spawnSync(program, ["--input-type=module", "-e", `import { openGeoPackage } from "geojson-serde/gpkg"; ${code}`], {
      cwd,
      encoding: "utf8",
    });

  beforeAll(() => {
    bare = projectWithRuntimes(["node22", "node24"]);
    full = createProject();
    for (const folder of [bare, full]) cpSync(join(ROOT, "test/interop/gpkg-job.mjs"), join(folder, "job.mjs"));
  });
  afterAll(() => {
    for (const folder of [bare, full]) rmSync(folder, { recursive: true, force: true });
  });

  test("the job's results are right on the Node that runs the tests", () => {
    expected = job(process.execPath, full).found;
    expect(expected).toMatchObject({
      query: [{ t: "integer", x: 99, s: 4326, r: "ok" }],
      layers: [
        { name: "b", count: 26 },
        { name: "a", count: 2999 },
      ],
      last: { text: "\ufeffa\0b😀", empty: "", big: "9223372036854775807n", real: 0.1, bytes: {}, yes: true },
      near: [{ id: 1, properties: { n: -1, mixed: false } }],
      header: "GPKG",
      leavesAFile: false,
    });
  });

  test("the job survives the optimizer at its most eager", () => {
    const paths = [scratch("job.gpkg"), scratch("missing.gpkg")];
    const printed = run(process.execPath, "--no-concurrent-recompilation", join(full, "job.mjs"), ...paths);
    expect(JSON.parse(printed).found).toEqual(expected);
  });

  test.each([22, 24])("Node %d gives the same in place, with nothing more installed", (version) => {
    const { path, isInPlace, found } = job(binary(version), bare);
    expect([isInPlace, found]).toEqual([true, expected]);
    expect(complaintsAbout(path)).toBe("");
  });

  test("without an engine, the error says what to install", () => {
    expect(script(binary(24), bare, "await openGeoPackage()").stderr).toContain("npm install @sqlite.org/sqlite-wasm@");
  });

  test("a pending write-ahead log is read in place, and refused in memory", async () => {
    const path = scratch("wal.gpkg");
    await using(path, (file) => file.write("a", SHAPES, { index: false }));
    const changes = "db.execute('PRAGMA journal_mode = WAL'); db.execute('DELETE FROM a WHERE fid > 0'); db.commit()";
    run(PYTHON, "-c", `import os, sqlite3, sys; db = sqlite3.connect(sys.argv[1]); ${changes}; os._exit(0)`, path);
    expect(readFileSync(`${path}-wal`).length).toBeGreaterThan(0);
    await expect(openGeoPackage(path, { inMemory: true })).rejects.toThrow("-wal holds changes");
    const count = `console.log((await openGeoPackage(${JSON.stringify(path)})).layers()[0].count)`;
    expect(script(binary(24), bare, count).stdout).toBe("1\n");
  });
});

test("GDAL finds its own types in a layer that went through Parquet, and whose first 20,000 rows are null", async () => {
  const types = ["Integer(Boolean)", "Integer", "Integer64", "Real", "Real(Float32)", "String", "Date", "DateTime"];
  const cells = ["1", "-7", "5", "2", "0.5", "007", "2016-08-14", "2020-01-02T03:04:05.006Z"];
  const [csv, theirs, parquet, ours] = ["a.csv", "theirs.gpkg", "a.parquet", "ours.gpkg"].map((name) => scratch(name));
  writeFileSync(csv, `${types.map((_, i) => `c${i}`)}\n${`${cells.map(() => "")}\n`.repeat(20_000)}${cells}\n`);
  writeFileSync(`${csv}t`, types.join());
  run("ogr2ogr", theirs, csv, "-oo", "EMPTY_STRING_AS_NULL=YES");
  await using(theirs, (file) => writeParquet(parquet, file.read("a")));
  await using(ours, (file) => file.write("a", readParquet(parquet, { geometry: false })));
  const found = (path) => run("ogrinfo", "-q", path, "a", "-where", "c0").match(/^ {2}c\d.*/gm);
  expect(found(theirs).map((line) => /\((.*)\) =/.exec(line)[1])).toEqual(types);
  expect(found(ours)).toEqual(found(theirs));
});
