// From a grid to a coverage of one level.
import { describe, GeoJsonError, quote } from "../../../errors/errors.js";
import { A_FUNCTION, A_SIGNAL, anInteger, checkOptions, type Expectation, oneOf } from "../../../errors/options.js";
import { fix, writerOption } from "../../../errors/reason.js";
import { Reporter } from "../../../errors/reporter.js";
import type { Box } from "../../../geometry/box.js";
import { canBeDegrees } from "../../../geometry/rules.js";
import { isObject } from "../../../json/values.js";
import { A_BOX } from "../../../stream/options.js";
import { nextTurn } from "../../../stream/step.js";
import { dropTable, findTable, tableOf, touch } from "../catalog.js";
import { type Database, marks, named } from "../database.js";
import { AN_SRS } from "../options.js";
import { ensureSrs } from "../srs.js";
import { COVERAGE, COVERAGES, declareExtension, ensureTables, TILE_FACTS } from "../standard.js";
import { ADDRESS, createPyramid, tileWriter } from "../tiles.js";
import type { Grid, GridWriteOptions } from "./grid.js";
import { toPng, toTiff } from "./images.js";
import { kindOf, type Storage, storageOf } from "./storage.js";

const TILE = 256;
const [WGS_84, UNDEFINED_CARTESIAN] = [4326, -1];
const SIDE = anInteger(1, 2 ** 31);
const VALUES: Expectation = [
  "a typed array, such as a Float32Array",
  (value) => /^(Float(32|64)|Int|Uint)/.test(kindOf(value) ?? ""),
];
const OPTIONS: Record<keyof GridWriteOptions, Expectation> = {
  noData: ["a number", (value) => typeof value === "number"],
  ifExists: oneOf(["error", "replace"]),
  onWarning: A_FUNCTION,
  signal: A_SIGNAL,
};

export async function writeGrid(db: Database, layer: string, grid: Grid, options: GridWriteOptions): Promise<void> {
  checkGrid(grid);
  checkOptions(options, OPTIONS, writerOption);
  const storage = storageOf(grid, options.noData, db.placeOf(layer));
  const old = findTable(db, layer);
  if (old && options.ifExists !== "replace") {
    const advice = fix`pass ${writerOption("ifExists", "replace")}`;
    const reason = { summary: `there is a layer ${quote(old.name)} already`, fix: advice };
    throw new GeoJsonError("schema", reason, { source: db.source });
  }
  if (old) dropTable(db, old);
  const [columns, rows] = [Math.ceil(grid.width / TILE), Math.ceil(grid.height / TILE)];
  await createCoverage(db, layer, grid, { columns, rows }, storage, new Reporter(options));
  const tiles = tileWriter(db, tableOf(db, layer));
  const id = `SELECT id FROM ${named(layer)} WHERE ${ADDRESS}`;
  const update = `UPDATE ${TILE_FACTS} SET min = ?, max = ?, mean = ?, std_dev = ? WHERE tpudt_name = ? AND tpudt_id = (${id})`;
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++) {
      options.signal?.throwIfAborted();
      const { samples, statistics } = cut(grid, column * TILE, row * TILE, storage);
      // A tile that is not there has no data.
      if (!statistics) continue;
      tiles.add({
        zoom: 0,
        column,
        row,
        data: await (samples instanceof Uint16Array ? toPng(samples, TILE) : toTiff(samples, TILE)),
      });
      db.run(update, ...statistics, layer, 0, column, row);
      await nextTurn();
    }
  options.signal?.throwIfAborted();
}

function checkGrid(grid: Grid): void {
  if (!isObject(grid)) throw new TypeError(`expected { width, height, bbox, values }, found ${describe(grid)}`);
  // `checkOptions` skips undefined, so a missing value is passed as null.
  const given = { ...grid };
  for (const name of ["width", "height", "bbox", "values"] as const) given[name] = (grid[name] ?? null) as never;
  checkOptions(given, { width: SIDE, height: SIDE, bbox: A_BOX, values: VALUES, srs: AN_SRS });
  const { width, height, values } = grid;
  if (values.length !== width * height)
    throw new TypeError(`values: expected ${width * height}, for ${width} by ${height} cells, found ${values.length}`);
}

async function createCoverage(
  db: Database,
  layer: string,
  { width, height, bbox, srs }: Grid,
  { columns, rows }: { columns: number; rows: number },
  { datatype, offset, dataNull }: Storage,
  reporter: Reporter,
): Promise<void> {
  const [west, south, east, north] = bbox;
  // Whole tiles reach past the grid, to the east and the south.
  const whole = [
    west,
    north - ((north - south) / height) * rows * TILE,
    west + ((east - west) / width) * columns * TILE,
    north,
  ];
  // The extension requires the row of WGS 84 with heights, whatever the layer is in.
  ensureSrs(db, { code: 4979 });
  const matrices = [{ zoom: 0, columns, rows, tileWidth: TILE, tileHeight: TILE }];
  // The outer cells may be centred on a pole.
  const half = (north - south) / height / 2;
  const isDegrees = canBeDegrees(west, south + half) && canBeDegrees(east, north - half);
  const pyramid = { bbox: whole, srs: srs ?? (isDegrees ? WGS_84 : UNDEFINED_CARTESIAN), matrices };
  await createPyramid(db, layer, pyramid, COVERAGE, reporter);
  touch(db, layer, bbox as Box);
  for (const name of [COVERAGES, TILE_FACTS]) {
    ensureTables(db, name);
    declareExtension(db, "gpkg_2d_gridded_coverage", name, null);
  }
  declareExtension(db, "gpkg_2d_gridded_coverage", layer, "tile_data");
  const insert = `INSERT INTO ${COVERAGES} (tile_matrix_set_name, datatype, offset, precision, data_null)`;
  db.run(`${insert} VALUES ${marks(5)}`, layer, datatype, offset, datatype === "integer" ? 1 : null, dataNull);
}

/** The tile with this corner, and the least, the greatest, the mean and the deviation of its values, if it has any. */
function cut(
  { width, height, values }: Grid,
  left: number,
  top: number,
  { datatype, absent, offset, dataNull }: Storage,
): { samples: Uint16Array | Float32Array; statistics: number[] | undefined } {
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
  return { samples, statistics: count > 0 ? [min, max, mean, Math.sqrt(squares / count)] : undefined };
}
