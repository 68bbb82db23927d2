// geojson-serde/gpkg: structs in the layers of a GeoPackage.

import type * as z from "zod";
import type * as geojson from "../../../schemas/index.js";
import { describe } from "../../errors/errors.js";
import { A_BOOLEAN, A_FUNCTION, A_SIGNAL, checkOptions } from "../../errors/options.js";
import type { Source } from "../../io/types.js";
import type { Items, MaybeStruct, StructOr, ValueOf } from "../../mapping/overloads.js";
import { planAndOptions } from "../../mapping/plan.js";
import type { Schema } from "../../mapping/zod.js";
import { checkReaderOptions, checkWriterOptions } from "../../stream/options.js";
import type { FeatureReader } from "../../stream/reader.js";
import { remember } from "../../stream/rewrite.js";
import { closeUnread, type Structs } from "../../stream/structs.js";
import { dropTable, tableOf } from "./catalog.js";
import type { Database } from "./database.js";
import { deleteRows } from "./edit.js";
import { type GridPosition, type GridReadOptions, readGrid, sample } from "./grid/read.js";
import { type Grid, type GridWriteOptions, writeGrid } from "./grid/write.js";
import { type Layer, listLayers } from "./layers.js";
import { open } from "./open.js";
import type { GeoPackageOptions, LayerReadOptions, LayerUpdateOptions, LayerWriteOptions } from "./options.js";
import { OPENING, READING, type SqlParameters, UPDATING, WRITING } from "./options.js";
import { query } from "./query.js";
import { readLayer } from "./read.js";
import type { Srs } from "./srs.js";
import { createPyramid, type Tile, type TileAddress, type TilePyramid, tileAt, tilesOf, writeTiles } from "./tiles.js";
import type { Scope } from "./turns.js";
import { writeLayer } from "./write.js";

export type { SqlValue } from "./options.js";
export type { TileMatrix } from "./tiles.js";
export type {
  GeoPackageOptions,
  Grid,
  GridReadOptions,
  GridWriteOptions,
  Layer,
  LayerReadOptions,
  LayerUpdateOptions,
  LayerWriteOptions,
  SqlParameters,
  Srs,
  Tile,
  TileAddress,
  TilePyramid,
};

/** What a change did. */
export interface ChangeResult {
  /** Rows or tiles, without those that were skipped. */
  readonly count: number;
}

/** An open GeoPackage. Each change happens whole or not at all, and one at a time. Close it when you are done. */
export interface GeoPackage {
  /** The layers, and with `unregistered` the tables and views that `gpkg_contents` lacks, but for SQLite's and the standard's. */
  layers(options: { readonly unregistered?: boolean | undefined } | undefined): Layer[];
  /** Every layer, with its columns, geometry, SRS, extent and count. */
  layers(): Layer[];

  /** Streams a layer as structs, in the order of its key. An SRS other than WGS 84 is the reader's `members.crs`. */
  read<S extends z.core.$ZodType>(layer: string, Struct: S, options?: LayerReadOptions): FeatureReader<z.output<S>>;
  /** Streams a layer as plain Features. */
  read(layer: string, options?: LayerReadOptions): FeatureReader<geojson.Feature>;

  /**
   * Makes a layer with a column for each field, and fills it; with no structs, it is left empty. A struct without a
   * geometry makes a table of attributes. A layer that exists is an error, unless `ifExists` says what to do.
   */
  write<S extends z.core.$ZodType>(
    layer: string,
    structs: Structs<z.output<S>>,
    Struct: S,
    options?: LayerWriteOptions,
  ): Promise<ChangeResult>;
  /** Writes plain Features. Columns appear as properties do, and widen so as to keep every value. */
  write(layer: string, features: Structs<geojson.Feature>, options?: LayerWriteOptions): Promise<ChangeResult>;
  /** The same, for a struct that may be `undefined`. */
  write<S extends MaybeStruct>(
    layer: string,
    structs: Items<ValueOf<S>>,
    Struct: StructOr<S, LayerWriteOptions>,
    options?: LayerWriteOptions,
  ): Promise<ChangeResult>;

  /** Changes the row that has each struct's id. Columns that the struct has no field for stay as they are. */
  update<S extends z.core.$ZodType>(
    layer: string,
    structs: Structs<z.output<S>>,
    Struct: S,
    options?: LayerUpdateOptions,
  ): Promise<ChangeResult>;
  /** Changes the row that has each Feature's id: its geometry, and the properties that the Feature has. */
  update(layer: string, features: Structs<geojson.Feature>, options?: LayerUpdateOptions): Promise<ChangeResult>;
  /** The same, for a struct that may be `undefined`. */
  update<S extends MaybeStruct>(
    layer: string,
    structs: Items<ValueOf<S>>,
    Struct: StructOr<S, LayerUpdateOptions>,
    options?: LayerUpdateOptions,
  ): Promise<ChangeResult>;

  /** Removes the rows with these ids. An id that no row has is not counted. */
  delete(layer: string, ids: Iterable<number | bigint | string> & object): Promise<ChangeResult>;

  /** Removes a layer, with its index and its entries in the standard's tables. */
  drop(layer: string): Promise<void>;

  /**
   * Makes the changes of `work` one change, which is undone if it rejects. Other callers' changes wait their turn. In a
   * browser they can be told apart only if `work` takes its parameter, and makes its changes through that.
   */
  transaction<T>(work: (file: GeoPackage) => T | Promise<T>): Promise<T>;

  /**
   * Runs one SQL statement, and gives its rows by column name. Geometries come as values of the model. `ST_MinX` and its
   * kin are there. Put values in `parameters`, never in the text.
   */
  query(sql: string, parameters?: SqlParameters): Record<string, unknown>[];

  /** One tile of a layer of tiles or of a coverage, if it is there. */
  tile(layer: string, address: TileAddress): Tile | undefined;
  /** All its tiles, a few at a time. */
  tiles(layer: string): Iterable<Tile>;
  /** Makes an empty layer of tiles. */
  createTiles(layer: string, pyramid: TilePyramid): Promise<void>;
  /** Puts tiles in a layer of tiles or a coverage, in place of any at the same addresses. */
  writeTiles(
    layer: string,
    tiles: Structs<Tile>,
    options?: Pick<LayerUpdateOptions, "onError" | "signal">,
  ): Promise<ChangeResult>;

  /** Makes a gridded coverage. Arrays of 8 or 16 bits become PNG tiles, which need `fast-png`, and others TIFF tiles. */
  writeGrid(layer: string, grid: Grid, options?: GridWriteOptions): Promise<void>;
  /**
   * The values of a gridded coverage, as floats of 32 bits unless one needs more. PNG tiles need `fast-png`, and TIFF
   * tiles `geotiff`.
   */
  readGrid(
    layer: string,
    options?: GridReadOptions,
  ): Promise<Grid & { readonly values: Float32Array | Float64Array; readonly srs: Srs }>;
  /** The value of the cell at each position, given in the layer's system; `null` outside it, or where it has no data. */
  sample(
    layer: string,
    positions: Iterable<GridPosition>,
    options?: Omit<GridReadOptions, "bbox">,
  ): Promise<(number | null)[]>;

  /** The whole file as it is now. */
  toBytes(): Uint8Array<ArrayBuffer>;

  /**
   * Waits for the changes in progress, and closes. A path that is held in memory is saved now, if the file lacks a change.
   * If that fails, the file is as it was and the GeoPackage stays open.
   */
  close(): Promise<void>;
}

/**
 * Opens a GeoPackage from a path, from bytes or any other source, or with no source a new one in memory. A path with no
 * file is a new one too, which is kept only if something is written to it.
 *
 * From Node 22.16 a path is opened in place. All else is held in memory (500 MiB is safe) by `@sqlite.org/sqlite-wasm`,
 * which has to be installed.
 *
 * @example
 * const file = await openGeoPackage("cities.gpkg");
 * await file.write("cities", readFeatures("cities.geojson", City), City);
 * await file.close();
 */
export async function openGeoPackage(source?: Source, options: GeoPackageOptions = {}): Promise<GeoPackage> {
  checkOptions(options, OPENING);
  return methodsOf(await open(source, options));
}

type WriteArguments = [string, Structs<unknown>, (Schema | LayerWriteOptions)?, LayerWriteOptions?];

/** With `within`, the changes are a part of that transaction while it lasts. */
function methodsOf(db: Database, within?: Scope): GeoPackage {
  const change = <T>(work: () => T | Promise<T>, signal?: AbortSignal) => db.change(work, { within, signal });
  async function write(isUpdate: boolean, ...[layer, structs, first, second]: WriteArguments): Promise<ChangeResult> {
    try {
      const [plan, settings] = planAndOptions<LayerWriteOptions>(first, second);
      checkWriterOptions<LayerUpdateOptions>(settings, isUpdate ? UPDATING : WRITING);
      return { count: await change(() => writeLayer(db, layer, structs, plan, settings, isUpdate), settings.signal) };
    } catch (error) {
      // After a GeoJsonError such as "there is a layer already", a program may try the same reader again.
      if (error instanceof TypeError) closeUnread(structs);
      throw error;
    }
  }

  return {
    layers(settings?: { readonly unregistered?: boolean | undefined }) {
      // Other keys pass, as in `write(…).then(file.layers)`.
      const unregistered = settings?.unregistered;
      checkOptions({ unregistered }, { unregistered: A_BOOLEAN });
      return listLayers(db, unregistered);
    },
    read(layer: string, first?: Schema | LayerReadOptions, second?: LayerReadOptions) {
      const [plan, settings] = planAndOptions<LayerReadOptions>(first, second);
      checkReaderOptions(settings, READING);
      const table = tableOf(db, layer, "features", true);
      const reader = readLayer(db, table, plan, settings);
      remember(db.identityOf(table.name), reader, plan);
      return reader;
    },
    write: (...given: WriteArguments) => write(false, ...given),
    update: (...given: WriteArguments) => write(true, ...given),
    async delete(layer, ids) {
      // A string is iterable too, and its letters would be taken for ids.
      if (typeof ids !== "object" || !ids?.[Symbol.iterator])
        throw new TypeError(`expected a list of ids, found ${describe(ids)} (put one id in an array)`);
      return { count: await change(() => deleteRows(db, tableOf(db, layer, "features"), ids)) };
    },
    drop: (layer) => change(() => dropTable(db, tableOf(db, layer))),
    transaction(work) {
      const turn = { within, isTransaction: true, isExplicit: work?.length > 0 };
      return db.change((scope) => work(methodsOf(db, scope)), turn);
    },
    query: (sql, parameters = []) => query(db, sql, parameters, within),
    tile: (layer, address) => tileAt(db, tableOf(db, layer, "tiles"), address),
    tiles: (layer) => tilesOf(db, tableOf(db, layer, "tiles")),
    createTiles: (layer, pyramid) => change(() => createPyramid(db, layer, pyramid)),
    async writeTiles(layer, tiles, settings = {}) {
      checkOptions(settings, { onError: A_FUNCTION, signal: A_SIGNAL });
      const write = () => writeTiles(db, tableOf(db, layer, "tiles"), tiles, settings);
      return { count: (await change(write, settings.signal)).count };
    },
    writeGrid: (layer, grid, settings = {}) => change(() => writeGrid(db, layer, grid, settings), settings?.signal),
    readGrid: (layer, settings) => readGrid(db, layer, settings),
    sample: (layer, positions, settings) => sample(db, layer, positions, settings),
    toBytes() {
      db.checkOpen();
      if (!db.isCommitted(false))
        throw new TypeError("a change or a transaction is in progress (await it before you take its bytes)");
      db.letGo();
      return db.engine.toBytes();
    },
    async close() {
      if (db.turns.isInTransaction(within))
        throw new TypeError("a transaction is in progress (await it before you close)");
      await db.turns.take(() => db.close(), { isApart: true });
    },
  };
}
