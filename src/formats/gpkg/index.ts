// geojson-serde/gpkg: structs in the layers of a GeoPackage.

import { describe } from "../../errors/errors.js";
import { A_BOOLEAN, A_FUNCTION, A_SIGNAL, checkOptions } from "../../errors/options.js";
import { Reporter } from "../../errors/reporter.js";
import type { Source } from "../../io/types.js";
import { planAndOptions } from "../../mapping/plan.js";
import type { Schema } from "../../mapping/zod.js";
import { checkReaderOptions, checkWriterOptions } from "../../stream/options.js";
import { remember } from "../../stream/rewrite.js";
import { closeUnread, type Structs } from "../../stream/structs.js";
import { Writer } from "../../stream/writer.js";
import { dropTable, tableOf } from "./catalog.js";
import type { Database } from "./database.js";
import { deleteRows } from "./edit.js";
import type { ChangeResult, GeoPackage } from "./geopackage.js";
import { readGrid, sample } from "./grid/read.js";
import { writeGrid } from "./grid/write.js";
import { listLayers } from "./layers.js";
import { open } from "./open.js";
import type { GeoPackageOptions, LayerReadOptions, LayerUpdateOptions, LayerWriteOptions } from "./options.js";
import { OPENING, READING, UPDATING, WRITING } from "./options.js";
import { query } from "./query.js";
import { readLayer } from "./read.js";
import { createPyramid, tileAt, tilesOf, tileWriter } from "./tiles.js";
import type { Scope } from "./turns.js";
import { Rows, writeLayer } from "./write.js";

export type { Grid, GridReadOptions, GridWriteOptions } from "./grid/grid.js";
export type { Layer } from "./layers.js";
export type { LayerUpdateOptions, SqlParameters, SqlValue } from "./options.js";
export type { Srs } from "./srs.js";
export type { Tile, TileAddress, TileMatrix, TilePyramid } from "./tiles.js";
export type { ChangeResult, GeoPackage, GeoPackageOptions, LayerReadOptions, LayerWriteOptions };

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

/** With `within`, the changes are a part of that transaction while it lasts. */
function methodsOf(db: Database, within?: Scope): GeoPackage {
  const change = <T>(work: () => T | Promise<T>, signal?: AbortSignal) => db.change(work, { within, signal });
  const writer =
    (isUpdate: boolean) =>
    async (
      layer: string,
      structs: Structs<unknown>,
      first?: Schema | LayerWriteOptions,
      second?: LayerWriteOptions,
    ) => {
      try {
        const [plan, settings] = planAndOptions<LayerWriteOptions>(first, second);
        checkWriterOptions<LayerUpdateOptions>(settings, isUpdate ? UPDATING : WRITING);
        const mode = isUpdate ? "update" : (settings.ifExists ?? "error");
        return { count: await change(() => writeLayer(db, layer, structs, plan, settings, mode), settings.signal) };
      } catch (error) {
        // A program may try the same reader again, after "there is a layer already".
        if (error instanceof TypeError) closeUnread(structs);
        throw error;
      }
    };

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
    write: writer(false),
    update: writer(true),
    async delete(layer, ids) {
      // A string is iterable too, and its letters would be taken for ids.
      if (typeof ids !== "object" || !ids?.[Symbol.iterator])
        throw new TypeError(`expected a list of ids, found ${describe(ids)} (put one id in an array)`);
      return { count: await change(() => deleteRows(db, tableOf(db, layer, "features"), ids)) };
    },
    drop: (layer) => change(() => dropTable(db, tableOf(db, layer))),
    transaction: (work) =>
      db.change((scope) => work(methodsOf(db, scope)), {
        within,
        isTransaction: true,
        isExplicit: work?.length > 0,
      }),
    query: (sql, parameters = []) => query(db, sql, parameters, within),
    tile: (layer, address) => tileAt(db, tableOf(db, layer, "tiles"), address),
    tiles: (layer) => tilesOf(db, tableOf(db, layer, "tiles")),
    createTiles: (layer, pyramid) => change(() => createPyramid(db, layer, pyramid)),
    async writeTiles(layer, tiles, settings = {}) {
      checkOptions(settings, { onError: A_FUNCTION, signal: A_SIGNAL });
      const { count } = await change(() => {
        const rows = new Rows(db.placeOf(layer), tileWriter(db, tableOf(db, layer, "tiles")));
        return new Writer(rows, new Reporter(settings), settings.signal).drain(tiles);
      }, settings.signal);
      return { count };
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
