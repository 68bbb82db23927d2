// Writes a layer that is new, or that replaces one. It enters the catalog last, when all its types are known.

import type { OutputSystem } from "../../crs/output.js";
import { Problem, quote } from "../../errors/errors.js";
import type { Reporter } from "../../errors/reporter.js";
import { M, Z } from "../../geometry/well-known.js";
import type { JsonObject } from "../../json/values.js";
import type { Plan } from "../../mapping/plan.js";
import type { FeatureReader } from "../../stream/reader.js";
import { lossGuard } from "../../stream/rewrite.js";
import type { Spelling } from "../../stream/spelling.js";
import { columnsOf, geometryTypesOf, isIdColumn, otherColumn, partsOf } from "../table/columns.js";
import type { TableRecord } from "../table/records.js";
import { relabelled, Survey, toBlob } from "./blob.js";
import { checkNewName, dropTable, indexIds, indexName, register, type Table, touch } from "./catalog.js";
import { kindOfField, kindOfValue, typeOfColumn } from "./cells.js";
import { type Database, folded, named } from "./database.js";
import type { LayerWriteOptions } from "./options.js";
import { readLayer } from "./read.js";
import { attachIndex, treePacker } from "./rtree.js";
import { ensureSrs, type Srs, storeSrs, withDefinition } from "./srs.js";
import { ensureTables } from "./standard.js";
import { Slots, UNDECIDED } from "./write-columns.js";

/** Keys stay this far below SQLite's last, so that there are more for the rows that follow. */
const MOST_KEY = 2n ** 62n;

/** Puts values in a table. `add` throws a Problem for a value that it refuses, and can then go on. */
export interface Inserter<T = TableRecord> {
  add(value: T): void;
  /** If it waits, it must then heed `signal`: after an abort the change has been undone, and it would write outside it. */
  finish(signal: AbortSignal): unknown;
}

/** One call of `write` or `update`. */
export interface LayerWrite {
  readonly db: Database;
  /** The layer as a message names it. */
  readonly source: string;
  readonly plan: Plan | undefined;
  readonly options: LayerWriteOptions;
  readonly spelling: Spelling | undefined;
  readonly reporter: Reporter;
  readonly system: OutputSystem;
  /** What the coordinates are in, as far as is known: a `crs` may follow the features. */
  srs(): Srs;
}

export function noPlaceForGeometry(layer: string): Problem {
  const summary = `${quote(layer)} is a table of attributes, with no place for a geometry`;
  return new Problem("schema", { summary, fix: "write another layer" }, ["geometry"]);
}

/** `old` is the layer that it replaces, and `model` the layer that plain Features are copied from. */
export function newLayer(write: LayerWrite, layer: string, old: Table | undefined, model: Table | undefined): Inserter {
  const { db, plan, options, spelling } = write;
  if (!old) checkNewName(db, layer);
  const isSpatial = plan ? partsOf(plan).geometry : !model || model.geometry;
  const geometry = options.geometryColumn ?? (isSpatial && (old?.geometry?.name ?? "geom"));
  const key = old?.isKeyed ? (old.key as string) : "fid";
  if (geometry && folded(geometry) === folded(key))
    throw new TypeError(`geometryColumn: ${quote(key)} is the key's name`);
  // The old layer may be the very source of the new, so until the end the new one has another name.
  const table = old ? `pending_${Math.floor(Math.random() * 2 ** 52)}` : layer;
  const slots = new Slots(db, table, geometry ? [key, geometry] : [key], spelling, old?.columns);
  const second = geometry ? `, ${named(geometry)} ${UNDECIDED}` : "";
  db.run(`CREATE TABLE ${named(table)} (${named(key)} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL${second})`);
  for (const column of columnsOf(plan))
    if (!isIdColumn(column) || !["null", "integer", "double"].includes(kindOfField(column.type))) slots.add(column);
  for (const column of model?.columns ?? []) slots.add(column, typeOfColumn(column).kind);
  const tree = geometry && options.index !== false ? treePacker(db, indexName(table, geometry)) : undefined;
  const survey = new Survey();
  /** Whether the struct would take a row's number for an id that it never had. */
  const seesIds = plan?.layouts.some((layout) => layout.members.has("id") || layout.otherMembers);
  /** Where the ids are: in the key while they are rising integers, since rows are read in its order. */
  let ids: "nowhere" | "key" | "column" = slots.get("member", "id") ? "column" : "nowhere";
  let lastKey: number | bigint | undefined;
  /** The srs_id in the blobs so far. */
  let blobSrsId: number | undefined;
  const refuseLoss = old && lossGuard(db.identityOf(old.name), plan, () => plainRows(db, old));

  function placeFor(id: unknown): typeof ids {
    if (ids === "column") return ids;
    if (id === undefined) return ids === "key" || seesIds ? "column" : "nowhere";
    const isKey = typeof id === "bigint" ? kindOfValue(id) !== "json" && id < MOST_KEY : Number.isSafeInteger(id);
    // To GDAL, -1 means that there is no key.
    const rises = lastKey === undefined ? (id as number) >= 0 : ids === "key" && (id as number) > lastKey;
    return isKey && rises ? "key" : "column";
  }

  function add(record: TableRecord): void {
    if (record.geometry && !geometry) throw noPlaceForGeometry(layer);
    if (record.geometry) blobSrsId ??= ensureSrs(db, write.srs());
    const cell = record.geometry && toBlob(record.geometry, blobSrsId as number);
    const place = placeFor(record.id);
    let row = slots.rowOf(record, place === "column");
    if (place === "column" && ids !== place) {
      const { column } = slots.add(otherColumn("member", "id", false), ids === "key" ? kindOfValue(lastKey) : "null");
      if (ids === "key") db.run(`UPDATE ${named(table)} SET ${named(column.name)} = ${named(key)}`);
      row = slots.rowOf(record, true);
    }
    slots.accept();
    ids = place;
    row[0] = lastKey = ids === "key" ? (record.id as number | bigint) : after(lastKey ?? 0);
    if (cell) {
      row[1] = cell.blob;
      survey.add(cell);
      if (cell.box) tree?.add(lastKey, cell.box);
    }
    slots.batch.add(row);
  }

  async function finish(signal: AbortSignal): Promise<void> {
    await refuseLoss?.();
    const srs = geometry && (await withDefinition(write.srs()));
    signal.throwIfAborted();
    // With no row, the columns are those of the source.
    for (const name of (lastKey === undefined && partsOf(plan).property && spelling?.typedKeys) || [])
      if (!slots.get("property", name)) slots.add(otherColumn("property", name, false));
    slots.batch.flush();
    tree?.finish();
    const srs_id = srs ? storeSrs(db, srs, write.reporter, write.source) : null;
    if (geometry && blobSrsId !== undefined && srs_id !== blobSrsId)
      slots.rewrite(geometry, (blob) => relabelled(blob as Uint8Array, srs_id as number));
    const types = geometryTypesOf(plan);
    const declared = types && (types.size === 1 ? [...types][0].toUpperCase() : "GEOMETRY");
    // A geometry that has been cut has several parts, whatever the struct says.
    const mayBeCut = options.antimeridian && survey.extent && (declared === "POLYGON" || declared === "LINESTRING");
    const kind = (mayBeCut ? undefined : declared) ?? survey.kind;
    slots.settle(geometry ? [[geometry, kind]] : []);
    if (old) {
      dropTable(db, old);
      rename(db, table, layer);
      if (geometry && tree) rename(db, indexName(table, geometry), indexName(layer, geometry));
    }
    const idSlot = slots.get("member", "id");
    if (idSlot) indexIds(db, layer, idSlot.column.name);
    const entry = { srs_id, description: options.description ?? old?.description, identifier: old?.identifier };
    register(db, layer, geometry ? "features" : "attributes", entry);
    touch(db, layer, survey.extent);
    slots.describe(layer);
    if (!geometry) return;
    ensureTables(db, "gpkg_geometry_columns");
    const column = { table_name: layer, column_name: geometry, geometry_type_name: kind };
    db.insert("gpkg_geometry_columns", { ...column, srs_id, z: survey.flag(Z), m: survey.flag(M) });
    if (tree) attachIndex(db, layer, key, geometry);
  }

  return { add, finish };
}

function rename(db: Database, from: string, to: string): void {
  // Otherwise a view of the old layer, which for the moment leads nowhere, would stop the renaming.
  db.run("PRAGMA legacy_alter_table = ON");
  try {
    db.run(`ALTER TABLE ${named(from)} RENAME TO ${named(to)}`);
  } finally {
    db.run("PRAGMA legacy_alter_table = OFF");
  }
}

function after(key: number | bigint): number | bigint {
  return key < Number.MAX_SAFE_INTEGER ? Number(key) + 1 : BigInt(key) + 1n;
}

/** Keys that count from 1 are left out, since a new layer gets the same. */
function plainRows(db: Database, table: Table): AsyncIterable<unknown> {
  const rows: FeatureReader<JsonObject> = readLayer(db, table, undefined, { onError() {}, onWarning() {} });
  return rows.map(({ id, ...rest }, index) => (id === index + 1 ? rest : { id, ...rest }));
}
