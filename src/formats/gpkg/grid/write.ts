// From a grid to a gridded coverage (OGC 17-066) of one level.
import { describe, GeoJsonError } from "../../../errors/errors.js";
import { A_FUNCTION, A_SIGNAL, anInteger, checkOptions, type Expectation, oneOf } from "../../../errors/options.js";
import { mismatch } from "../../../errors/problems.js";
import { writerOption } from "../../../errors/reason.js";
import { type Handlers, Reporter } from "../../../errors/reporter.js";
import type { Box } from "../../../geometry/box.js";
import { canBeDegrees } from "../../../geometry/rules.js";
import { isObject } from "../../../json/values.js";
import { A_BOX } from "../../../stream/options.js";
import { nextTurn } from "../../../stream/step.js";
import { alreadyThere, dropTable, findTable, touch } from "../catalog.js";
import type { Database } from "../database.js";
import { AN_SRS, checkParts } from "../options.js";
import { ensureSrs, type Srs } from "../srs.js";
import { COVERAGE, COVERAGES, declareExtension, ensureTables, TILE_FACTS } from "../standard.js";
import { createPyramid, putTile, type TilePyramid } from "../tiles.js";
import { toPng, toTiff } from "./images.js";

type GridValues =
  | Float32Array
  | Float64Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array;

/** One number for each cell of a rectangle, such as a height. */
export interface Grid {
  /** In cells. */
  readonly width: number;
  readonly height: number;
  /** `[west, south, east, north]`: the outer edges of the outer cells. */
  readonly bbox: readonly number[];
  /** By rows from the north-west corner, with `NaN` for no data. */
  readonly values: GridValues;
  /** An EPSG code, or any system. The default is WGS 84, or undefined Cartesian if `bbox` cannot be degrees. */
  readonly srs?: number | Srs | undefined;
}

/** Options of `GeoPackage.writeGrid`. */
export interface GridWriteOptions extends Pick<Handlers, "onWarning"> {
  /** A value that stands for no data, as `NaN` does. */
  readonly noData?: number | undefined;
  /** What to do if there is a layer of this name. The default is `"error"`. */
  readonly ifExists?: "error" | "replace" | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** How a grid's values go into tiles, so that each comes back as it was, here and in GDAL. */
interface Storage {
  readonly datatype: "integer" | "float";
  /** A value is its sample plus this. */
  readonly offset: number;
  /** The value that stands for no data besides NaN, as the grid's array holds it. */
  readonly absent: number | undefined;
  /** The sample that stands for no data. */
  readonly dataNull: number | null;
}

const TILE = 256;
const SAMPLES = 1 << 16;
const LEAST_INT16 = -32768;
const LEAST_FLOAT = -3.4028234663852886e38;
const [WGS_84, UNDEFINED_CARTESIAN] = [4326, -1];
const SIDE = anInteger(1, 2 ** 31);
const ARRAYS = /^(Float(32|64)|Int|Uint)/;
const VALUES: Expectation = ["a typed array, such as a Float32Array", (value) => ARRAYS.test(kindOf(value))];
const OPTIONS: Record<keyof GridWriteOptions, Expectation> = {
  noData: ["a number", (value) => typeof value === "number"],
  ifExists: oneOf(["error", "replace"]),
  onWarning: A_FUNCTION,
  signal: A_SIGNAL,
};

/** The name of a typed array's class. Unlike `instanceof`, this works for an array from another realm. */
const kindOf = (values: unknown): string =>
  ArrayBuffer.isView(values) ? (values as GridValues)[Symbol.toStringTag] : "";

export async function writeGrid(db: Database, layer: string, grid: Grid, options: GridWriteOptions): Promise<void> {
  if (!isObject(grid)) throw new TypeError(`expected { width, height, bbox, values }, found ${describe(grid)}`);
  const { width, height, bbox, values, srs = WGS_84 } = grid;
  checkParts({ ...grid, srs }, { width: SIDE, height: SIDE, bbox: A_BOX, values: VALUES, srs: AN_SRS });
  if (values.length !== width * height)
    throw new TypeError(`values: expected ${width * height}, for ${width} by ${height} cells, found ${values.length}`);
  checkOptions(options, OPTIONS, writerOption);
  const { noData, signal } = options;
  const absent = noData !== undefined && kindOf(values) === "Float32Array" ? Math.fround(noData) : noData;
  const storage = asIntegers(values, absent) ?? asFloats(grid, absent, db.placeOf(layer));
  const old = findTable(db, layer);
  if (old && options.ifExists !== "replace") throw alreadyThere(db, old, "replace");
  if (old) dropTable(db, old);
  // The extension requires the row of WGS 84 with heights, whatever the layer is in.
  ensureSrs(db, { code: 4979 });
  await createPyramid(db, layer, pyramidFor(grid), COVERAGE, new Reporter(options));
  touch(db, layer, bbox as Box);
  ensureTables(db, COVERAGES, TILE_FACTS);
  for (const name of [COVERAGES, TILE_FACTS, layer])
    declareExtension(db, "gpkg_2d_gridded_coverage", name, name === layer ? "tile_data" : null);
  const { datatype, offset, dataNull } = storage;
  const precision = datatype === "integer" ? 1 : null;
  db.insert(COVERAGES, { tile_matrix_set_name: layer, datatype, offset, precision, data_null: dataNull });
  for (let row = 0; row * TILE < height; row++)
    for (let column = 0; column * TILE < width; column++) {
      signal?.throwIfAborted();
      const [samples, statistics] = cut(grid, column * TILE, row * TILE, storage);
      // A tile with no data is left out.
      if (!statistics) continue;
      const data = samples instanceof Uint16Array ? await toPng(samples, TILE) : toTiff(samples, TILE);
      putTile(db, layer, { zoom: 0, column, row, data }, statistics);
      await nextTurn();
    }
  signal?.throwIfAborted();
}

function pyramidFor({ width, height, bbox: [west, south, east, north], srs }: Grid): TilePyramid {
  const [columns, rows] = [Math.ceil(width / TILE), Math.ceil(height / TILE)];
  const [dx, dy] = [(east - west) / width, (north - south) / height];
  // The outer cells may be centred on a pole.
  const isDegrees = canBeDegrees(west, south + dy / 2) && canBeDegrees(east, north - dy / 2);
  return {
    // Whole tiles reach past the grid, to the east and the south.
    bbox: [west, north - dy * rows * TILE, west + dx * columns * TILE, north],
    srs: srs ?? (isDegrees ? WGS_84 : UNDEFINED_CARTESIAN),
    matrices: [{ zoom: 0, columns, rows, tileWidth: TILE, tileHeight: TILE }],
  };
}

/** `undefined` if the values have more than 16 bits, or if no sample is free to stand for no data. */
function asIntegers(values: GridValues, absent: number | undefined): Storage | undefined {
  if (values.BYTES_PER_ELEMENT > 2) return undefined;
  const offset = kindOf(values).startsWith("Int") ? LEAST_INT16 : 0;
  let dataNull: number | null = null;
  if (absent !== undefined && !Number.isNaN(absent)) {
    const isUsed = new Uint8Array(SAMPLES);
    for (const value of values) if (value !== absent) isUsed[value - offset] = 1;
    dataNull = isUsed.lastIndexOf(0);
    // In signed tiles, GDAL honours a no-data sample only from 32768 up, and reports it as -32768, which must be free.
    if (dataNull < -offset || (offset < 0 && isUsed[0])) return undefined;
  }
  return { datatype: "integer", offset, absent, dataNull };
}

function asFloats({ values, width }: Grid, absent: number | undefined, source: string): Storage {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if ((Math.fround(value) === value && Number.isFinite(value)) || Number.isNaN(value) || value === absent) continue;
    const reason = Number.isFinite(Math.fround(value))
      ? mismatch("a number that a float of 32 bits holds", value, "round them all with Float32Array.from(values)")
      : mismatch("a finite number within the range of a float of 32 bits", value, "use NaN for no data");
    const note = `, in column ${i % width} of row ${Math.floor(i / width)}`;
    throw new GeoJsonError("invalid", { ...reason, note }, { source, path: ["values", i] });
  }
  // The standard allows no NaN in a tile.
  const dataNull = Number.isFinite(absent) && Math.fround(absent as number) === absent ? absent : unusedFloat(values);
  return { datatype: "float", offset: 0, absent, dataNull };
}

function unusedFloat(values: GridValues): number {
  const used = new Set(values.filter((value) => value < LEAST_FLOAT / 2 ** 64));
  let value = LEAST_FLOAT;
  while (used.has(value)) value = Math.fround(value * (1 - 2 ** -20));
  return value;
}

/** The samples of the tile with this corner, and the statistics of its values, if it has any. */
function cut(
  { width, height, values }: Grid,
  left: number,
  top: number,
  { datatype, absent, offset, dataNull }: Storage,
) {
  const samples = new (datatype === "integer" ? Uint16Array : Float32Array)(TILE * TILE).fill(dataNull ?? -offset);
  let [count, min, max, mean, squares] = [0, Infinity, -Infinity, 0, 0];
  for (let j = 0; j < TILE && top + j < height; j++)
    for (let i = 0; i < TILE && left + i < width; i++) {
      const value = values[(top + j) * width + left + i];
      if (value === absent || Number.isNaN(value)) continue;
      samples[j * TILE + i] = value - offset;
      min = Math.min(min, value);
      max = Math.max(max, value);
      const step = value - mean;
      mean += step / ++count;
      squares += step * (value - mean);
    }
  return [samples, count > 0 && { min, max, mean, std_dev: Math.sqrt(squares / count) }] as const;
}
