import { spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateSync } from "node:zlib";
import fc from "fast-check";
import { encode } from "fast-png";
import { Point } from "geojson-serde";
import { openGeoPackage } from "geojson-serde/gpkg";
import { describe, expect, onTestFinished, test } from "vitest";
import { fromLzw, toLzw } from "../../../src/formats/gpkg/grid/lzw.js";
import { createProject, ROOT } from "../../support/project.js";

const gridOf = (values, width = 2, more = {}) => {
  const height = values.length / width;
  return { width, height, bbox: [0, 0, width, height], values, ...more };
};
const SMALL = gridOf(Float32Array.of(1.5, 2, NaN, 4));
const SHORTS = gridOf(Int16Array.of(1, -2, 3, 4));
/** Six tiles, of which the first has no data. A value tells its column and its row. */
const WIDE = {
  width: 600,
  height: 300,
  bbox: [5.1, 49.7, 5.7, 50.3],
  values: Float32Array.from({ length: 180_000 }, (_, at) => {
    const [i, j] = [at % 600, Math.floor(at / 600)];
    return i < 256 && j < 256 ? NaN : i * 1000 + j;
  }),
};

async function holding(grid, options?) {
  const file = await openGeoPackage();
  onTestFinished(() => file.close());
  await file.writeGrid("g", grid, options);
  return file;
}

const valuesOf = async (file, options?) => [...(await file.readGrid("g", options)).values];
const datatypeOf = (file) => file.query("SELECT datatype FROM gpkg_2d_gridded_coverage_ancillary")[0].datatype;

describe("writing and reading", () => {
  test("a grid of several tiles comes back with its size, box and system", async () => {
    const file = await holding({ ...WIDE, srs: 3857 });
    const { values, ...rest } = await file.readGrid("g");
    expect(rest).toMatchObject({ width: 600, height: 300, bbox: WIDE.bbox, srs: { code: 3857 } });
    expect(values.findIndex((value, i) => !Object.is(value, WIDE.values[i]))).toBe(-1);
    expect(file.layers()).toMatchObject([{ kind: "2d-gridded-coverage", count: 5, extent: WIDE.bbox }]);
  });

  test.each([
    [Int8Array.of(-128, 0, 1, 127), "integer"],
    [Uint8Array.of(0, 1, 254, 255), "integer"],
    [Int16Array.of(-32768, 0, -1, 32767), "integer"],
    [Uint16Array.of(0, 1, 65534, 65535), "integer"],
    [Int32Array.of(-(2 ** 24), 0, 70_000, 2 ** 30), "float"],
    [Float32Array.of(-3.4028234663852886e38, 1e-45, NaN, -0), "float"],
    [Float64Array.of(0.25, NaN, -9999, 3), "float"],
  ])("%o is kept exactly", async (values, datatype) => {
    const file = await holding(gridOf(values));
    expect([await valuesOf(file), datatypeOf(file)]).toEqual([[...values], datatype]);
  });

  test.each([
    [Int16Array.of(-9999, 0, -1, 32767), -9999],
    [Int16Array.of(7, -32768, 0, 32767), 7],
    [Uint16Array.of(0, 1, 65534, 65535), 0],
    [Float32Array.of(-9999.9, 0, 1, 2), -9999.9],
    [Float64Array.of(-1.7976931348623157e308, 0, 1, 2), -1.7976931348623157e308],
    [Float32Array.of(-Infinity, 0, 1, 2), -Infinity],
  ])("in %o, noData marks the first", async (values, noData) => {
    expect(await valuesOf(await holding(gridOf(values), { noData }))).toEqual([NaN, ...values.slice(1)]);
  });

  test("each tile has its statistics", async () => {
    const file = await holding(gridOf(Int16Array.of(1, 3, 9, 9)), { noData: 9 });
    const sql = "SELECT min, max, mean, std_dev FROM gpkg_2d_gridded_tile_ancillary";
    expect(file.query(sql)).toEqual([{ min: 1, max: 3, mean: 2, std_dev: 1 }]);
  });

  test("a sample is scaled by its tile and then by the coverage, and is not rounded", async () => {
    const file = await holding(gridOf(Uint16Array.of(0, 1, 2, 9)), { noData: 9 });
    file.query("UPDATE gpkg_2d_gridded_tile_ancillary SET scale = 0.1, offset = 5");
    file.query("UPDATE gpkg_2d_gridded_coverage_ancillary SET scale = 3, offset = -1");
    expect(await valuesOf(file)).toEqual([...[0, 1, 2].map((sample) => (sample * 0.1 + 5) * 3 - 1), NaN]);
  });

  test("a bbox gives the cells that it covers a part of", async () => {
    const file = await holding(WIDE);
    const part = await file.readGrid("g", { bbox: [5.355, 49.787, 5.3565, 49.789] });
    expect([part.width, part.height, ...part.values]).toEqual([2, 2, NaN, 256_255, 255_256, 256_256]);
    expect(part.bbox).toEqual([5.355, 49.786, 5.357, 49.79].map((side) => expect.closeTo(side, 9)));
    expect(await valuesOf(file, { bbox: [5.699, -90, Infinity, 49.702] })).toEqual([599_299]);
    expect(await valuesOf(file, { bbox: [5.4, 50, 5.4, 50] })).toEqual([300_150]);
    await expect(file.readGrid("g", { bbox: [0, 0, 1, 1] })).rejects.toThrow("a part of [5.1, 49.7, 5.7, 50.3]");
    await expect(file.readGrid("g", { bbox: [170, 0, 6, 60] })).rejects.toThrow("west is beyond east");
  });

  test("a layer is replaced only on request, and a write that fails leaves it", async () => {
    const file = await holding(SMALL);
    await expect(file.writeGrid("G", SHORTS)).rejects.toThrow('ifExists: "replace"');
    const controller = new AbortController();
    const writing = file.writeGrid("g", WIDE, { ifExists: "replace", signal: controller.signal });
    setTimeout(() => controller.abort(new Error("stop")));
    await expect(writing).rejects.toThrow("stop");
    expect(await valuesOf(file)).toEqual([...SMALL.values]);
    await file.writeGrid("g", SHORTS, { ifExists: "replace" });
    expect(await valuesOf(file)).toEqual([...SHORTS.values]);
  });

  test("a layer that is replaced under a reader is an error", async () => {
    const file = await holding(WIDE);
    const reading = expect(file.readGrid("g")).rejects.toThrow("replaced while it was read");
    await file.writeGrid("g", SMALL, { ifExists: "replace" });
    await reading;
  });

  test.each([
    [[-180, -91, 180, 91], { organization: "EPSG", code: 4326 }],
    [[5e5, 6e6, 6e5, 7e6], { organization: "NONE", code: -1 }],
  ])("with no srs, %j is labelled %j", async (bbox, srs) => {
    const warnings = [];
    const file = await holding({ ...SMALL, bbox }, { onWarning: (warning) => warnings.push(warning) });
    expect(file.layers()[0]).toMatchObject({ srs, pyramid: { srs } });
    expect(file.query("SELECT srs_id FROM gpkg_contents")).toEqual([{ srs_id: srs.code }]);
    expect(warnings).toEqual([]);
  });

  test.each([
    [gridOf(Float64Array.of(1, 2, 3, 0.1)), /values\[3\].*found 0.1.*Float32Array.from.*column 1 of row 1/],
    [gridOf(Int32Array.of(2 ** 24 + 1, 0)), /found 16777217/],
    [gridOf(Float32Array.of(0, Infinity)), /found Infinity \(use NaN/],
    [{ ...SMALL, width: 3 }, /expected 6, for 3 by 2 cells, found 4/],
    [{ ...SMALL, values: [1, 2, 3, 4] }, /values: expected a typed array/],
    [{ ...SMALL, height: undefined }, /height: expected an integer/],
    [{ ...SMALL, bbox: [2, 0, 0, 2] }, /bbox: expected a finite area/],
    [{ ...SMALL, crs: 3857 }, /no option "crs"/],
  ])("grid %# is refused", (grid, message) => expect(holding(grid)).rejects.toThrow(message));
});

describe("sampling", () => {
  test("a cell has its west and north edges, and the grid has all four", async () => {
    const file = await holding(gridOf(Float32Array.of(1, 2, NaN, 4)));
    const positions = JSON.parse("[[0,2],[1,2],[1,1],[2,0,99],[0.5,0.5],[2.01,1],[1,-0.01],null]");
    expect(await file.sample("g", positions)).toEqual([1, 2, 4, 4, null, null, null, null]);
    expect(await file.sample("g", [new Point(0.5, 1.5), { x: 1.5, y: 0.5 }, [NaN, NaN]])).toEqual([1, 4, null]);
  });

  test("positions in any order get the values that readGrid gives", async () => {
    const cells = fc.sample(fc.tuple(fc.nat(599), fc.nat(299)), { seed: 1, numRuns: 500 });
    const positions = cells.map(([i, j]) => [5.1 + (i + 0.5) / 1000, 50.3 - (j + 0.5) / 500]);
    const expected = cells.map(([i, j]) => (i < 256 && j < 256 ? null : i * 1000 + j));
    expect(await (await holding(WIDE)).sample("g", positions)).toEqual(expected);
  });

  test("a plain Point is sampled as its position is", async () => {
    const file = await holding({ width: 2, height: 1, bbox: [0, 0, 2, 1], values: Int8Array.of(3, 4) });
    const points = [[1.5, 0.5, 9], []].map((coordinates) => ({ type: "Point", coordinates }));
    expect(await file.sample("g", points)).toEqual([4, null]);
  });

  test("what is no position, or no coverage, is named", async () => {
    const file = await holding(SMALL);
    await expect(file.sample("g", [1, 2])).rejects.toThrow("position 0: expected [x, y]");
    await file.write("a", []);
    await expect(file.sample("a", [])).rejects.toThrow('expected a gridded coverage, but "a" holds "features"');
    expect(() => file.read("g")).toThrow("use readGrid()");
  });
});

describe("bad files", () => {
  const chunk = (name, data = Buffer.alloc(0)) => {
    const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
    whole.writeUInt32BE(data.length);
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
    return whole;
  };
  const withData = (png, length) =>
    Buffer.concat([png.subarray(0, 33), chunk("IDAT", deflateSync(Buffer.alloc(length))), chunk("IEND")]);
  const patched = (bytes, at, ...values) => Buffer.from(bytes).fill(Buffer.from(values), at, at + values.length);
  /** The offset of the value in an entry of our TIFF's directory. */
  const entry = (index) => 18 + 12 * index;

  test.each([
    ["a PNG that is cut short", SHORTS, (png) => png.subarray(0, -20), "cut short"],
    ["a PNG with a changed byte", SHORTS, (png) => patched(png, 50, png[50] ^ 1), "damaged"],
    ["a PNG that declares a huge size", SHORTS, (png) => patched(png, 16, 127), "expected an image of 256 by 256"],
    ["a PNG that inflates to more", SHORTS, (png) => withData(png, 1 << 22), "more than its size"],
    ["a PNG that lacks its last bytes", SHORTS, (png) => withData(png, 256 * 513 - 2), "less than its size"],
    ["a picture", SHORTS, () => encode({ width: 256, height: 256, data: new Uint8Array(1 << 18) }), "a grey PNG"],
    ["a TIFF that is cut short", SMALL, (tiff) => tiff.subarray(0, -20), "damaged"],
    ["a TIFF that declares a huge size", SMALL, (tiff) => patched(tiff, entry(0), 255, 255), "found 65535 by 256"],
    ["a TIFF with a false count", SMALL, (tiff) => patched(tiff, entry(2) - 1, 127), "longer than the whole"],
    ["a TIFF with an unknown codec", SMALL, (tiff) => patched(tiff, entry(3), 99), "compression 99"],
    ["a TIFF with an empty strip", SMALL, (tiff) => patched(tiff, entry(8), 0, 0), "a strip is empty"],
    ["a TIFF with broken LZW", SMALL, (tiff) => patched(tiff, 140, 255, 255, 255), "unknown code"],
    ["text", SMALL, () => "hello", "expected a PNG or a TIFF"],
  ])("%s is named, with its tile", async (_, grid, damage, message) => {
    const file = await holding(grid);
    file.query("UPDATE g SET tile_data = ?", [damage(file.tile("g", { zoom: 0, column: 0, row: 0 }).data)]);
    const error = await file.readGrid("g").catch((error) => error);
    expect(error).toMatchObject({ code: "invalid", source: "g", message: expect.stringContaining(message) });
    expect(error.message).toContain("in the tile at zoom 0, column 0, row 0");
  });

  test.each([
    ["DELETE FROM gpkg_2d_gridded_coverage_ancillary", "gpkg_2d_gridded_coverage_ancillary"],
    ["UPDATE gpkg_tile_matrix SET pixel_x_size = 0", "gpkg_tile_matrix"],
    ["UPDATE gpkg_tile_matrix SET tile_width = 'wide'", "gpkg_tile_matrix"],
    ["UPDATE gpkg_contents SET min_x = 900, max_x = 901", "gpkg_contents"],
  ])("%s is named", async (sql, table) => {
    const file = await holding(SMALL);
    file.query(sql);
    await expect(file.readGrid("g")).rejects.toThrow(`the layer's row in ${table} is missing or makes no sense`);
  });

  test("declared sizes are held to the limit, and a part of a huge grid can be read", async () => {
    const file = await holding(SMALL);
    await expect(valuesOf(file, { limits: { featureBytes: 1000 } })).rejects.toThrow("a tile needs more than 1000");
    file.query("UPDATE gpkg_tile_matrix SET matrix_width = 10000000, matrix_height = 10000000");
    file.query("UPDATE gpkg_contents SET max_x = 2e9, min_y = -2e9");
    await expect(valuesOf(file)).rejects.toMatchObject({ code: "limit", fix: { option: "limits.featureBytes" } });
    expect(await valuesOf(file, { bbox: [0, 1, 2, 2] })).toEqual([1.5, 2]);
    file.query("UPDATE gpkg_tile_matrix SET tile_width = 100000, tile_height = 100000");
    await expect(file.sample("g", [[1, 1]])).rejects.toThrow("found 100000 by 100000 cells");
  });
});

test("LZW gives back what it was given, at every length around a change of its codes", () => {
  const noise = Uint8Array.from(fc.sample(fc.noBias(fc.nat(255)), { seed: 1, numRuns: 4200 }));
  const lengths = [1, 250, 760, 1800, 3900].flatMap((from) => Array.from({ length: 120 }, (_, i) => from + i));
  for (const bytes of [...lengths.map((length) => noise.subarray(0, length)), new Uint8Array(1 << 16)])
    expect(Buffer.compare(fromLzw(toLzw(bytes), bytes.length), bytes)).toBe(0);
  expect(() => fromLzw(toLzw(noise), 4199)).toThrow("more than its size");
});

test("a package that is missing is named, with the command that installs it", () => {
  const cwd = createProject();
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  // Through a link, it would find the checkout's packages.
  for (const name of ["geojson-serde", "fast-png", "geotiff"]) rmSync(join(cwd, "node_modules", name));
  for (const name of ["dist", "package.json"])
    cpSync(join(ROOT, name), join(cwd, "node_modules/geojson-serde", name), { recursive: true });
  const script = `
    const file = await (await import("geojson-serde/gpkg")).openGeoPackage();
    const write = (name, values) => file.writeGrid(name, { width: 1, height: 1, bbox: [0, 0, 1, 1], values });
    await write("a", Int16Array.of(1)).catch(({ message }) => console.log(message));
    await write("b", Float32Array.of(1));
    await file.readGrid("b").catch(({ message }) => console.log(message));
    console.log(file.layers().map(({ name }) => name).join());`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { cwd, encoding: "utf8" });
  expect(stdout).toMatch(/npm install fast-png@8\)\n.*npm install geotiff@3\)\nb\n$/);
});
