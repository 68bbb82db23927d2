// What an open GeoPackage offers.
import type * as z from "zod";
import type * as geojson from "../../../schemas/index.js";
import type { Items, MaybeStruct, StructOr, ValueOf } from "../../mapping/overloads.js";
import type { FeatureReader } from "../../stream/reader.js";
import type { Structs } from "../../stream/structs.js";
import type { Grid, GridPosition, GridReadOptions, GridWriteOptions } from "./grid/grid.js";
import type { Layer } from "./layers.js";
import type { LayerReadOptions, LayerUpdateOptions, LayerWriteOptions, SqlParameters } from "./options.js";
import type { Srs } from "./srs.js";
import type { Tile, TileAddress, TilePyramid } from "./tiles.js";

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
