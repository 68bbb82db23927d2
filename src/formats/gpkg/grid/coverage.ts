// A coverage's most detailed level: where its cells are, and the values of its tiles.
import { describe, GeoJsonError, type Place, Problem, placed, quote } from "../../../errors/errors.js";
import { A_SIGNAL, AN_OBJECT, checkOptions, type Expectation } from "../../../errors/options.js";
import { mismatch } from "../../../errors/problems.js";
import { fix, inCode, option } from "../../../errors/reason.js";
import { checkReaderOptions, DEFAULT_FEATURE_BYTES } from "../../../stream/options.js";
import { nextTurn } from "../../../stream/step.js";
import { type Table, tableOf } from "../catalog.js";
import { type Database, named } from "../database.js";
import { readSrs, type Srs } from "../srs.js";
import { COVERAGE, COVERAGES } from "../standard.js";
import { type Tile, type TileMatrix, tileAt } from "../tiles.js";
import type { GridReadOptions } from "./grid.js";
import { decodeImage } from "./images.js";

/** The part of a cell by which an edge may be off through rounding. */
const SLACK = 1e-6;

/** The first cell, and the one after the last. */
type Span = readonly [number, number];

/** Cells are counted from the corner of the tile matrix: eastward, or southward with a negative `step`. */
class Axis {
  /** The cells inside the layer's extent. The others only pad its tiles. */
  readonly span: Span;

  constructor(
    private readonly origin: number,
    private readonly step: number,
    cells: number,
    private readonly ends: Span,
  ) {
    // Under a common tiling scheme, the ends need not be edges of cells. These are the cells that GDAL takes.
    const [from, to] = ends.map((end) => this.placeOf(end));
    const first = Math.round(from);
    this.span = [Math.max(0, first), Math.min(cells, first + Math.max(1, Math.round(to - from)))];
  }

  /** The cells that overlap the range. A range of no length gives the one cell that contains it. */
  spanOf(from: number, to: number): Span {
    const first = Math.max(this.span[0], Math.floor(this.placeOf(from) + SLACK));
    const end = Math.min(this.span[1], Math.ceil(this.placeOf(to) - SLACK));
    const cell = this.cellOf(from);
    return first < end || from !== to || cell === undefined ? [first, end] : [cell, cell + 1];
  }

  /** A coordinate on an edge belongs to the cell after it, except on the far edge of the last cell. */
  cellOf(coordinate: number): number | undefined {
    const place = this.placeOf(coordinate);
    const [first, end] = this.span;
    return place >= first - SLACK && place <= end + SLACK
      ? Math.max(first, Math.min(end - 1, Math.floor(place + SLACK)))
      : undefined;
  }

  /** The coordinate at which a cell starts. The layer's outer edges are returned exactly as they were stored. */
  edgeOf(cell: number): number {
    return this.ends.find((end) => Math.abs(this.placeOf(end) - cell) <= SLACK) ?? this.origin + cell * this.step;
  }

  private placeOf(coordinate: number): number {
    return (coordinate - this.origin) / this.step;
  }
}

export class Coverage {
  readonly x: Axis;
  readonly y: Axis;
  readonly matrix: TileMatrix;
  readonly srs: Srs;
  /** The value of the cells of a tile that is left out. */
  readonly blank: number;
  private readonly table: Table;
  private readonly place: Place;
  private readonly scaling: { readonly scale: number; readonly offset: number } | undefined;
  private readonly noData: number;

  constructor(
    private readonly db: Database,
    layer: string,
    private readonly options: GridReadOptions,
    more?: Record<string, Expectation>,
  ) {
    checkOptions(options, { limits: AN_OBJECT, signal: A_SIGNAL, ...more });
    checkReaderOptions(options, {});
    const table = tableOf(db, layer);
    const { name, dataType } = table;
    if (dataType !== COVERAGE) {
      const summary = `expected a gridded coverage, but ${quote(name)} holds ${quote(dataType)}`;
      throw new GeoJsonError("schema", summary, { source: db.source });
    }
    [this.table, this.place] = [table, { source: db.placeOf(name) }];
    const about = (from: string, columns: string, rest?: string): number[] => {
      const [row] = db.about(name, from, columns, rest);
      if (!row?.every(Number.isFinite)) throw this.damaged(from);
      return row as number[];
    };
    const [srsId, ...box] = about("gpkg_tile_matrix_set", "srs_id, min_x, min_y, max_x, max_y");
    // The other levels are overviews, or are empty.
    const best = `ORDER BY zoom_level IS (SELECT max(zoom_level) FROM ${named(name)}) DESC, zoom_level DESC`;
    const sizes = "zoom_level, pixel_x_size, pixel_y_size, matrix_width, matrix_height, tile_width, tile_height";
    const [zoom, dx, dy, columns, rows, tileWidth, tileHeight] = about("gpkg_tile_matrix", sizes, best);
    const counts = [columns, rows, tileWidth, tileHeight, columns * rows, columns * tileWidth, rows * tileHeight];
    if (!(dx > 0 && dy > 0 && counts.every((count) => Number.isSafeInteger(count) && count > 0)))
      throw this.damaged("gpkg_tile_matrix");
    this.checkRoom("a tile", tileWidth, tileHeight, 4);
    const [west, south, east, north] = table.extent ?? box;
    this.x = new Axis(box[0], dx, columns * tileWidth, [west, east]);
    this.y = new Axis(box[3], -dy, rows * tileHeight, [north, south]);
    if ([this.x, this.y].some(({ span }) => span[0] >= span[1])) throw this.damaged("gpkg_contents");
    this.matrix = { zoom, columns, rows, tileWidth, tileHeight };
    this.srs = readSrs(db, srsId);
    const facts = "datatype = 'float', scale, offset, data_null IS NULL, coalesce(data_null, 0)";
    const [isFloat, scale, offset, hasNone, noData] = about(COVERAGES, facts);
    this.scaling = isFloat ? undefined : { scale, offset };
    this.noData = hasNone ? NaN : isFloat ? Math.fround(noData) : noData;
    // GDAL leaves out a tile of floats that are all 0, if the coverage has no value for no data.
    this.blank = isFloat && hasNone ? 0 : NaN;
  }

  checkRoom(what: "a tile" | "the grid", width: number, height: number, cellBytes: number): void {
    const limit = this.options.limits?.featureBytes ?? DEFAULT_FEATURE_BYTES;
    if (width * height * cellBytes <= limit) return;
    const other = inCode(what === "a tile" ? "" : "read a part with bbox, or ");
    const advice = fix`${other}raise ${option("limits.featureBytes")}`;
    const reason = {
      summary: `${what} needs more than ${limit} bytes`,
      found: `${width} by ${height} cells`,
      fix: advice,
    };
    throw new GeoJsonError("limit", reason, this.place);
  }

  /** The column and row of each stored tile that has some of these cells. Lazy, so that it runs in the snapshot. */
  *tilesIn(x: Span, y: Span): Generator<[number, number]> {
    const { zoom, tileWidth, tileHeight } = this.matrix;
    const range = ([first, end]: Span, size: number): number[] => [first, end - 1].map((at) => Math.floor(at / size));
    const where = "zoom_level = ? AND tile_column BETWEEN ? AND ? AND tile_row BETWEEN ? AND ?";
    const sql = `SELECT tile_column, tile_row FROM ${named(this.table.name)} WHERE ${where}`;
    yield* this.db.all(sql, zoom, ...range(x, tileWidth), ...range(y, tileHeight)) as [number, number][];
  }

  /** Decodes the stored tiles among these, one at a time. `valueAt` takes an index into it, and gives NaN for no data. */
  async visit(
    addresses: Iterable<readonly [number, number]>,
    take: (column: number, row: number, valueAt: (index: number) => number) => void,
  ): Promise<void> {
    const { db, table, matrix, scaling, noData } = this;
    const tiles = db.snapshot(table.name, function* (check) {
      for (const [column, row] of addresses) {
        check();
        const tile = tileAt(db, table, { zoom: matrix.zoom, column, row });
        if (tile) yield tile;
      }
    });
    this.options.signal?.throwIfAborted();
    for (const tile of tiles) {
      const samples = await this.samplesOf(tile);
      const { scale = 1, offset = 0 } = tile;
      take(tile.column, tile.row, (index) => {
        const sample = samples[index];
        if (sample === noData) return NaN;
        return scaling ? (sample * scale + offset) * scaling.scale + scaling.offset : sample;
      });
      await nextTurn();
      this.options.signal?.throwIfAborted();
    }
  }

  private async samplesOf({ zoom, column, row, data, scale, offset }: Tile): Promise<ArrayLike<number>> {
    try {
      const bad = [scale, offset].find((number) => !Number.isFinite(number));
      if (bad !== undefined) throw new Problem("invalid", mismatch("a scale and an offset", describe(bad)));
      return await decodeImage(data, this.matrix);
    } catch (thrown) {
      if (!(thrown instanceof Problem)) throw thrown;
      const note = `${thrown.reason.note ?? ""}, in the tile at zoom ${zoom}, column ${column}, row ${row}`;
      throw placed(thrown.with({ note }), this.place);
    }
  }

  private damaged(table: string): GeoJsonError {
    const summary = `the layer's row in ${table} is missing or makes no sense`;
    return new GeoJsonError("invalid", summary, this.place);
  }
}
