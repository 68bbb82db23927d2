// Pyramids of tiles and gridded coverages. Images are bytes here: grid/ decodes those of a coverage.

import { describe, Problem } from "../../errors/errors.js";
import { anInteger, type Expectation } from "../../errors/options.js";
import { mismatch } from "../../errors/problems.js";
import { Reporter } from "../../errors/reporter.js";
import type { Box } from "../../geometry/box.js";
import { isObject } from "../../json/values.js";
import { A_BOX, type WriterOptions } from "../../stream/options.js";
import type { Structs } from "../../stream/structs.js";
import { type WriteResult as Result, Writer } from "../../stream/writer.js";
import { checkNewName, register, type Table, touch } from "./catalog.js";
import { type Database, marks, named } from "./database.js";
import type { Cell } from "./engine.js";
import { AN_SRS, checkParts } from "./options.js";
import { readSrs, type Srs, srsOfOption, storeSrs, withDefinition } from "./srs.js";
import { COVERAGES, declareExtension, ensureTables, TILE_FACTS } from "./standard.js";
import { destinationOf } from "./write.js";

/** Where a tile is. Column 0 is in the west, and row 0 in the north. */
export interface TileAddress {
  readonly zoom: number;
  readonly column: number;
  readonly row: number;
}

/** A tile, as the bytes of a PNG, JPEG, WebP or TIFF file. */
export interface Tile extends TileAddress {
  readonly data: Uint8Array;
  /** In a coverage, what this tile's samples are multiplied by. The default is 1. */
  readonly scale?: number | undefined;
  /** In a coverage, what is then added to them. The default is 0. */
  readonly offset?: number | undefined;
}

/** The grid of one zoom level: `columns` by `rows` tiles, of `tileWidth` by `tileHeight` pixels. */
export interface TileMatrix {
  readonly zoom: number;
  readonly columns: number;
  readonly rows: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
}

/** The grids of a layer of tiles. */
export interface TilePyramid {
  /** `[west, south, east, north]`, which each grid covers exactly. */
  readonly bbox: readonly number[];
  readonly srs: number | Srs;
  readonly matrices: readonly TileMatrix[];
}

const ADDRESS = "zoom_level = ? AND tile_column = ? AND tile_row = ?";
const SIZE = anInteger(1, 2 ** 53);
const MATRIX = { zoom: anInteger(0, 2 ** 31), columns: SIZE, rows: SIZE, tileWidth: SIZE, tileHeight: SIZE };
const SIGNATURES = { PNG: /^\x89PNG/, JPEG: /^\xff\xd8\xff/, WebP: /^RIFF.{4}WEBP/s, TIFF: /^(II\*\0|MM\0\*)/ };

/** "PNG", "JPEG", "WebP" or "TIFF", by the first bytes. */
export function formatOf(data: unknown): string | undefined {
  const start = data instanceof Uint8Array ? String.fromCharCode(...data.subarray(0, 12)) : "";
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
}

const isCoverage = (table: Table): boolean => table.dataType !== "tiles";

function matricesOf(db: Database, { name }: Table): TileMatrix[] {
  const columns = "zoom_level, matrix_width, matrix_height, tile_width, tile_height";
  const found = db.about(name, "gpkg_tile_matrix", columns, "ORDER BY 1") as number[][];
  return found.map(([zoom, columns, rows, tileWidth, tileHeight]) => ({ zoom, columns, rows, tileWidth, tileHeight }));
}

export function pyramidOf(db: Database, table: Table): TilePyramid | undefined {
  const [row] = db.about(table.name, "gpkg_tile_matrix_set", "srs_id, min_x, min_y, max_x, max_y") as number[][];
  return row && { bbox: row.slice(1), srs: readSrs(db, row[0]), matrices: matricesOf(db, table) };
}

function tileOf(db: Database, table: Table, [id, zoom, column, row, data]: Cell[]): Tile {
  const tile = { zoom, column, row, data } as Tile;
  if (!isCoverage(table)) return tile;
  const sql = `SELECT scale, offset FROM ${TILE_FACTS} WHERE tpudt_name = ? AND tpudt_id = ?`;
  const [[scale, offset] = [1, 0]] = db.all(sql, table.name, id) as number[][];
  return { ...tile, scale, offset };
}

export function tilesOf(db: Database, table: Table): Generator<Tile> {
  return db.snapshot(table.name, function* (check) {
    for (const row of db.scan(table.name, "id", ["zoom_level", "tile_column", "tile_row", "tile_data"], check)) {
      // A coverage's scale and offset are looked up tile by tile.
      check();
      yield tileOf(db, table, row);
    }
  });
}

export function tileAt(db: Database, table: Table, address: TileAddress): Tile | undefined {
  const cells = [address?.zoom, address?.column, address?.row];
  if (!cells.every(Number.isInteger)) throw new TypeError("expected { zoom, column, row }, each an integer");
  const sql = `SELECT id, zoom_level, tile_column, tile_row, tile_data FROM ${named(table.name)} WHERE ${ADDRESS}`;
  const [row] = db.all(sql, ...cells);
  return row && tileOf(db, table, row);
}

export async function createPyramid(
  db: Database,
  layer: string,
  pyramid: TilePyramid,
  dataType = "tiles",
  reporter: Reporter = new Reporter({}),
): Promise<void> {
  checkParts(pyramid, { bbox: A_BOX, srs: AN_SRS, matrices: ["an array", Array.isArray] });
  const { bbox, srs, matrices } = pyramid;
  for (const matrix of matrices) checkParts(matrix, MATRIX, "matrices.");
  const [width, height] = [bbox[2] - bbox[0], bbox[3] - bbox[1]];
  if (!(width > 0 && height > 0 && width + height < Infinity)) throw new TypeError("bbox: expected a finite area");
  checkNewName(db, layer);
  const srsId = storeSrs(db, await withDefinition(srsOfOption(srs)), reporter, db.placeOf(layer));
  db.run(`CREATE TABLE ${named(layer)} (id INTEGER PRIMARY KEY AUTOINCREMENT, zoom_level INTEGER NOT NULL,
    tile_column INTEGER NOT NULL, tile_row INTEGER NOT NULL, tile_data BLOB NOT NULL,
    UNIQUE (zoom_level, tile_column, tile_row))`);
  ensureTables(db, "gpkg_tile_matrix_set", "gpkg_tile_matrix");
  register(db, layer, dataType, { srs_id: srsId });
  touch(db, layer, bbox as Box);
  db.run(`INSERT INTO gpkg_tile_matrix_set VALUES ${marks(6)}`, layer, srsId, ...bbox);
  let above: { zoom: number; x: number; y: number } | undefined;
  for (const { zoom, columns, rows, tileWidth, tileHeight } of matrices.toSorted((a, b) => a.zoom - b.zoom)) {
    const [x, y] = [columns * tileWidth, rows * tileHeight];
    if (above && (zoom === above.zoom || x <= above.x || y <= above.y))
      throw new TypeError(`matrices: expected zoom ${zoom} once, with more pixels each way than the level before`);
    if (above?.zoom === zoom - 1 && (x !== above.x * 2 || y !== above.y * 2))
      declareExtension(db, "gpkg_zoom_other", layer, "tile_data");
    const cells = [layer, zoom, columns, rows, tileWidth, tileHeight, width / x, height / y];
    db.run(`INSERT INTO gpkg_tile_matrix VALUES ${marks(8)}`, ...cells);
    above = { zoom, x, y };
  }
}

/** Puts a tile in place of any at its address. `facts` are its row in a coverage's table of tiles. */
export function putTile(db: Database, layer: string, tile: Tile, facts?: Record<string, Cell>): void {
  const cells = [tile.data, tile.zoom, tile.column, tile.row];
  // A tile that is replaced keeps its id, which other tables may refer to.
  const update = `UPDATE ${named(layer)} SET tile_data = ? WHERE ${ADDRESS} RETURNING id`;
  const insert = `INSERT INTO ${named(layer)} (tile_data, zoom_level, tile_column, tile_row) VALUES ${marks(4)} RETURNING id`;
  const id = (db.value(update, ...cells) ?? db.value(insert, ...cells)) as Cell;
  if (!facts) return;
  db.run(`DELETE FROM ${TILE_FACTS} WHERE tpudt_name = ? AND tpudt_id = ?`, layer, id);
  db.insert(TILE_FACTS, { tpudt_name: layer, tpudt_id: id, ...facts });
}

/** Must run inside a change. */
export function writeTiles(db: Database, table: Table, tiles: Structs<Tile>, options: WriterOptions): Promise<Result> {
  const { name } = table;
  const matrices = matricesOf(db, table);
  const scales = isCoverage(table) && db.about(name, COVERAGES, "datatype")[0]?.[0] !== "float";
  const formats = scales ? ["PNG", "TIFF"] : isCoverage(table) ? ["TIFF"] : ["PNG", "JPEG", "WebP"];
  let isTouched = false;
  function add(tile: unknown): void {
    if (!isObject(tile)) throw new Problem("invalid", mismatch("a tile", describe(tile)));
    const { zoom, column, row, data, scale = 1, offset = 0 } = tile as unknown as Tile;
    const expect = (key: string, [expected, test]: Expectation): void => {
      if (!test(tile[key])) throw new Problem("invalid", mismatch(expected, describe(tile[key])), [key]);
    };
    const matrix = matrices.find((level) => level.zoom === zoom) as TileMatrix;
    expect("zoom", [`one of the layer's levels (${matrices.map((level) => level.zoom).join(", ")})`, () => !!matrix]);
    expect("column", anInteger(0, matrix.columns - 1));
    expect("row", anInteger(0, matrix.rows - 1));
    expect("data", [`the bytes of a ${formats.join(" or ")} file`, () => formats.includes(formatOf(data) ?? "")]);
    expect("scale", scales ? ["a number", () => Number.isFinite(scale)] : ["none in this layer", () => scale === 1]);
    expect("offset", scales ? ["a number", () => Number.isFinite(offset)] : ["none in this layer", () => offset === 0]);
    if (formatOf(data) === "WebP") declareExtension(db, "gpkg_webp", name, "tile_data");
    putTile(db, name, { zoom, column, row, data }, isCoverage(table) ? { scale, offset } : undefined);
    isTouched = true;
  }
  const destination = destinationOf(db.placeOf(name), { add, finish: () => isTouched && touch(db, name) });
  return new Writer(destination, new Reporter(options), options.signal).drain(tiles);
}
