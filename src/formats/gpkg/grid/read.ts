// The values of a coverage's most detailed level: a rectangle of them, or those at some positions.
import { describe, GeoJsonError, misuse, Problem, placed, quote } from "../../../errors/errors.js";
import { A_SIGNAL, AN_OBJECT, checkOptions } from "../../../errors/options.js";
import { mismatch } from "../../../errors/problems.js";
import { fix, inCode, option } from "../../../errors/reason.js";
import { A_BOX, checkReaderOptions, DEFAULT_FEATURE_BYTES, type Limits } from "../../../stream/options.js";
import { nextTurn } from "../../../stream/step.js";
import { tableOf } from "../catalog.js";
import { type Database, named } from "../database.js";
import { readSrs, type Srs } from "../srs.js";
import { COVERAGE, COVERAGES } from "../standard.js";
import { type Tile, tileAt } from "../tiles.js";
import { decodeImage } from "./images.js";
import type { Grid } from "./write.js";

/** Options of `GeoPackage.readGrid`. */
export interface GridReadOptions {
  /** `[west, south, east, north]`, in the layer's system: only the cells that it covers some part of. */
  readonly bbox?: readonly number[] | undefined;
  /** `featureBytes` bounds the values of the result, and those of each tile. */
  readonly limits?: Limits | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** A position, a Coord or a Point, which may be plain GeoJSON. `null`, as for a feature with no geometry, has no value. */
export type GridPosition =
  | readonly number[]
  | { readonly x: number; readonly y: number }
  | { readonly type: "Point"; readonly coordinates: readonly number[] }
  | null;

/** The part of a cell by which an edge may be off through rounding. */
const SLACK = 1e-6;
const SAMPLING = { limits: AN_OBJECT, signal: A_SIGNAL };

/** The first cell, and the one after the last. */
type Span = readonly [number, number];
type ReadGrid = Grid & { readonly values: Float32Array | Float64Array; readonly srs: Srs };
type Values = (number | null)[];

/** Cells are counted from the corner of the tile matrix: eastward, or southward with a negative `step`. */
function axisOf(origin: number, step: number, cells: number, ends: Span) {
  const placeOf = (coordinate: number): number => (coordinate - origin) / step;
  // Under a common tiling scheme, the layer's ends need not be edges of cells. These are the cells that GDAL takes.
  const start = Math.round(placeOf(ends[0]));
  const count = Math.max(1, Math.round(placeOf(ends[1]) - placeOf(ends[0])));
  const [first, end] = [Math.max(0, start), Math.min(cells, start + count)];
  return {
    /** The cells inside the layer's extent. The others only pad its tiles. */
    span: [first, end] as Span,
    /** The cells that overlap the range. A range of no length gives the one cell that contains it. */
    spanOf(from: number, to: number): Span {
      const low = Math.max(first, Math.floor(placeOf(from) + SLACK));
      const high = Math.min(end, Math.ceil(placeOf(to) - SLACK));
      const cell = this.cellOf(from);
      return low < high || from !== to || cell === undefined ? [low, high] : [cell, cell + 1];
    },
    /** A coordinate on an edge belongs to the cell after it, except on the far edge of the last cell. */
    cellOf(coordinate: number): number | undefined {
      const place = placeOf(coordinate);
      const isInside = place >= first - SLACK && place <= end + SLACK;
      return isInside ? Math.max(first, Math.min(end - 1, Math.floor(place + SLACK))) : undefined;
    },
    /** The coordinate at which a cell starts. The layer's outer edges are returned exactly as they were stored. */
    edgeOf: (cell: number) => ends.find((edge) => Math.abs(placeOf(edge) - cell) <= SLACK) ?? origin + cell * step,
  };
}

function coverageOf(db: Database, layer: string, options: GridReadOptions) {
  checkReaderOptions(options, {});
  const table = tableOf(db, layer);
  const { name, dataType } = table;
  if (dataType !== COVERAGE)
    throw db.error("schema", `expected a gridded coverage, but ${quote(name)} holds ${quote(dataType)}`);
  const place = { source: db.placeOf(name) };
  const damaged = (from: string) =>
    new GeoJsonError("invalid", `the layer's row in ${from} is missing or makes no sense`, place);
  const about = (from: string, columns: string, rest?: string): number[] => {
    const [row] = db.about(name, from, columns, rest);
    if (!row?.every(Number.isFinite)) throw damaged(from);
    return row as number[];
  };
  const [srsId, ...box] = about("gpkg_tile_matrix_set", "srs_id, min_x, min_y, max_x, max_y");
  // The other levels are overviews, or are empty.
  const best = `ORDER BY zoom_level IS (SELECT max(zoom_level) FROM ${named(name)}) DESC, zoom_level DESC`;
  const sizes = "zoom_level, pixel_x_size, pixel_y_size, matrix_width, matrix_height, tile_width, tile_height";
  const [zoom, dx, dy, columns, rows, tileWidth, tileHeight] = about("gpkg_tile_matrix", sizes, best);
  const counts = [columns, rows, tileWidth, tileHeight, columns * rows, columns * tileWidth, rows * tileHeight];
  if (!(dx > 0 && dy > 0 && counts.every((count) => Number.isSafeInteger(count) && count > 0)))
    throw damaged("gpkg_tile_matrix");
  checkRoom("a tile", tileWidth, tileHeight, 4);
  const [west, south, east, north] = table.extent ?? box;
  const x = axisOf(box[0], dx, columns * tileWidth, [west, east]);
  const y = axisOf(box[3], -dy, rows * tileHeight, [north, south]);
  if ([x, y].some(({ span }) => span[0] >= span[1])) throw damaged("gpkg_contents");
  const matrix = { zoom, columns, rows, tileWidth, tileHeight };
  const facts = "datatype = 'float', scale, offset, data_null IS NULL, coalesce(data_null, 0)";
  const [isFloat, layerScale, layerOffset, hasNone, dataNull] = about(COVERAGES, facts);
  const noData = hasNone ? NaN : isFloat ? Math.fround(dataNull) : dataNull;
  // The value in a tile that is left out. GDAL leaves out floats that are all 0, if there is no value for no data.
  const blank = isFloat && hasNone ? 0 : NaN;

  function checkRoom(what: "a tile" | "the grid", width: number, height: number, cellBytes: number): void {
    const limit = options.limits?.featureBytes ?? DEFAULT_FEATURE_BYTES;
    if (width * height * cellBytes <= limit) return;
    const summary = `${what} needs more than ${limit} bytes`;
    const other = inCode(what === "a tile" ? "" : "read a part with bbox, or ");
    const advice = fix`${other}raise ${option("limits.featureBytes")}`;
    throw new GeoJsonError("limit", { summary, found: `${width} by ${height} cells`, fix: advice }, place);
  }

  /** The column and row of each stored tile that has some of these cells. Lazy, so that it runs in the snapshot. */
  function* tilesIn(across: Span, down: Span): Generator<number[]> {
    const range = ([first, end]: Span, size: number): number[] => [first, end - 1].map((at) => Math.floor(at / size));
    const where = "zoom_level = ? AND tile_column BETWEEN ? AND ? AND tile_row BETWEEN ? AND ?";
    const sql = `SELECT tile_column, tile_row FROM ${named(name)} WHERE ${where}`;
    yield* db.all(sql, zoom, ...range(across, tileWidth), ...range(down, tileHeight)) as number[][];
  }

  /** The function from an index into the tile to its value, which is NaN for no data. */
  async function decode({ column, row, data, scale = 1, offset = 0 }: Tile): Promise<(index: number) => number> {
    try {
      const bad = [scale, offset].find((number) => !Number.isFinite(number));
      if (bad !== undefined) throw new Problem("invalid", mismatch("a scale and an offset", describe(bad)));
      const samples = await decodeImage(data, matrix);
      return (index) => {
        if (samples[index] === noData) return NaN;
        return isFloat ? samples[index] : (samples[index] * scale + offset) * layerScale + layerOffset;
      };
    } catch (thrown) {
      if (!(thrown instanceof Problem)) throw thrown;
      const note = `${thrown.reason.note ?? ""}, in the tile at zoom ${zoom}, column ${column}, row ${row}`;
      throw placed(thrown.with({ note }), place);
    }
  }

  /** Decodes the stored tiles among these columns and rows, one at a time. */
  async function visit(addresses: Iterable<number[]>, take: (tile: Tile, valueAt: (index: number) => number) => void) {
    const tiles = db.snapshot(name, function* (check) {
      for (const [column, row] of addresses) {
        check();
        yield tileAt(db, table, { zoom, column, row });
      }
    });
    options.signal?.throwIfAborted();
    for (const tile of tiles) {
      if (!tile) continue;
      take(tile, await decode(tile));
      await nextTurn();
      options.signal?.throwIfAborted();
    }
  }

  return { x, y, ...matrix, blank, srs: readSrs(db, srsId), checkRoom, tilesIn, visit };
}

export async function readGrid(db: Database, layer: string, options: GridReadOptions = {}): Promise<ReadGrid> {
  checkOptions(options, { ...SAMPLING, bbox: A_BOX });
  const { x, y, tileWidth, tileHeight, srs, ...coverage } = coverageOf(db, layer, options);
  const { bbox } = options;
  if (bbox && bbox[0] > bbox[2])
    throw misuse({ summary: "west is beyond east", fix: "read each side of the antimeridian" }, option("bbox"));
  const [left, right] = bbox ? x.spanOf(bbox[0], bbox[2]) : x.span;
  const [top, bottom] = bbox ? y.spanOf(bbox[3], bbox[1]) : y.span;
  const [width, height] = [right - left, bottom - top];
  if (width <= 0 || height <= 0) {
    const whole = [x.edgeOf(x.span[0]), y.edgeOf(y.span[1]), x.edgeOf(x.span[1]), y.edgeOf(y.span[0])];
    throw misuse({ expected: `a part of [${whole.join(", ")}]`, found: `[${bbox?.join(", ")}]` }, option("bbox"));
  }
  coverage.checkRoom("the grid", width, height, 4);
  let values: Float32Array | Float64Array = new Float32Array(width * height).fill(coverage.blank);
  let isNarrow = true;
  await coverage.visit(coverage.tilesIn([left, right], [top, bottom]), ({ column, row }, valueAt) => {
    const [x0, y0] = [column * tileWidth, row * tileHeight];
    const [x1, y1] = [Math.min(right, x0 + tileWidth), Math.min(bottom, y0 + tileHeight)];
    for (let j = Math.max(top, y0); j < y1; j++)
      for (let i = Math.max(left, x0); i < x1; i++) {
        const value = valueAt((j - y0) * tileWidth + i - x0);
        if (isNarrow && Math.fround(value) !== value && !Number.isNaN(value)) {
          coverage.checkRoom("the grid", width, height, 8);
          values = new Float64Array(values);
          isNarrow = false;
        }
        values[(j - top) * width + i - left] = value;
      }
  });
  return { width, height, bbox: [x.edgeOf(left), y.edgeOf(bottom), x.edgeOf(right), y.edgeOf(top)], values, srs };
}

export async function sample(db: Database, layer: string, positions: Iterable<unknown>, options = {}): Promise<Values> {
  checkOptions(options, SAMPLING);
  if (typeof positions !== "object" || !positions?.[Symbol.iterator])
    throw new TypeError(`expected a list of positions, found ${describe(positions)} (put one in an array)`);
  const { columns, tileWidth, tileHeight, ...coverage } = coverageOf(db, layer, options);
  const values: Values = [];
  // Positions are grouped by tile, so that none is decoded twice: an index into `values`, then an index into the tile.
  const wanted = new Map<number, number[]>();
  for (const position of positions) {
    const index = values.push(null) - 1;
    if (position === null) continue;
    const [x, y] = coordinatesOf(position, index);
    const [i, j] = [coverage.x.cellOf(x), coverage.y.cellOf(y)];
    if (i === undefined || j === undefined) continue;
    if (coverage.blank === 0) values[index] = 0;
    const tile = Math.floor(j / tileHeight) * columns + Math.floor(i / tileWidth);
    if (!wanted.has(tile)) wanted.set(tile, []);
    wanted.get(tile)?.push(index, (j % tileHeight) * tileWidth + (i % tileWidth));
  }
  const addresses = Array.from(wanted.keys(), (tile) => [tile % columns, Math.floor(tile / columns)]);
  await coverage.visit(addresses, ({ column, row }, valueAt) => {
    const pairs = wanted.get(row * columns + column) as number[];
    for (let at = 0; at < pairs.length; at += 2) {
      const value = valueAt(pairs[at + 1]);
      values[pairs[at]] = Number.isNaN(value) ? null : value;
    }
  });
  return values;
}

function coordinatesOf(position: unknown, index: number): [number, number] {
  const given = Object(position);
  const plain = given.type === "Point" && !("x" in given) ? given.coordinates : undefined;
  // An empty Point is in no cell.
  if (plain?.length === 0) return [NaN, NaN];
  const list = plain ?? position;
  const [x, y] = Array.isArray(list) ? list : [given.x, given.y];
  if (typeof x === "number" && typeof y === "number") return [x, y];
  throw new TypeError(`position ${index}: expected [x, y], a Point or null, found ${describe(position)}`);
}
