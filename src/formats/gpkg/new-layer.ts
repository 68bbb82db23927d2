// Writes a layer that is new, or that replaces one. It enters the catalog last, when all its types are known.

import type { OutputSystem } from "../../crs/output.js";
import { Problem, quote } from "../../errors/errors.js";
import type { Reporter } from "../../errors/reporter.js";
import { M, Z } from "../../geometry/well-known.js";
import type { Plan } from "../../mapping/plan.js";
import type { Spelling } from "../../stream/spelling.js";
import { columnsOf, geometryTypesOf, isIdColumn, otherColumn, partsOf } from "../table/columns.js";
import type { TableRecord } from "../table/records.js";
import { relabelled, Survey, toBlob } from "./blob.js";
import { checkNewName, dropTable, indexIds, indexName, register, type Table, touch } from "./catalog.js";
import { kindOfField, kindOfValue, typeOfColumn } from "./cells.js";
import { type Database, folded, named } from "./database.js";
import type { LayerWriteOptions } from "./options.js";
import { attachIndex, TreePacker } from "./rtree.js";
import { ensureSrs, type Srs, storeSrs, withDefinition } from "./srs.js";
import { ensureTables } from "./standard.js";
import { Slots, uniqueWord } from "./write-columns.js";

/** Keys stay this far below SQLite's last, so that there are more for the rows that follow. */
const MOST_KEY = 2n ** 62n;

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

export class NewLayer {
  /** The old layer may be the very source of the new, so until the end the new one has another name. */
  private readonly table: string;
  private readonly key: string;
  private readonly geometry: string | undefined;
  private readonly slots: Slots;
  private readonly survey = new Survey();
  private readonly tree: TreePacker | undefined;
  /** The srs_id in the blobs so far, and the final system. */
  private srsId: number | undefined;
  private srs: Srs | undefined;
  private lastKey: number | bigint | undefined;
  /** Where the ids are: in the key while they are rising integers, since rows are read in its order. */
  private ids: "nowhere" | "key" | "column" = "nowhere";
  /** Whether the struct would take a row's number for an id that it never had. */
  private readonly seesIds: boolean;

  /** `old` is the layer that it replaces, and `model` the layer that plain Features are copied from. */
  constructor(
    private readonly write: LayerWrite,
    private readonly layer: string,
    private readonly old: Table | undefined,
    model: Table | undefined,
  ) {
    const { db, plan, options } = write;
    if (!old) checkNewName(db, layer);
    const isSpatial = plan ? partsOf(plan).geometry : !model || model.geometry;
    const geometry = (options.geometryColumn ?? (isSpatial && (old?.geometry?.name ?? "geom"))) || undefined;
    const key = old?.isKeyed ? (old.key as string) : "fid";
    if (geometry && folded(geometry) === folded(key))
      throw new TypeError(`geometryColumn: ${quote(key)} is the key's name`);
    [this.table, this.key, this.geometry] = [old ? uniqueWord() : layer, key, geometry];
    const first = geometry ? [key, geometry] : [key];
    this.slots = new Slots(db, this.table, first, write.spelling, old?.columns);
    const second = geometry ? `, ${named(geometry)} ${this.slots.undecided}` : "";
    db.run(`CREATE TABLE ${named(this.table)} (${named(key)} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL${second})`);
    for (const column of columnsOf(plan))
      if (!isIdColumn(column) || !["null", "integer", "double"].includes(kindOfField(column.type)))
        this.slots.add(column);
    for (const column of model?.columns ?? []) this.slots.add(column, typeOfColumn(column).kind);
    if (this.slots.get("member", "id")) this.ids = "column";
    this.seesIds = plan?.layouts.some((layout) => layout.members.has("id") || layout.otherMembers) ?? false;
    if (geometry && options.index !== false) this.tree = new TreePacker(db, indexName(this.table, geometry));
  }

  add(record: TableRecord): void {
    const { slots, write } = this;
    if (record.geometry && !this.geometry) throw noPlaceForGeometry(this.layer);
    if (record.geometry) this.srsId ??= ensureSrs(write.db, write.srs());
    const geometry = record.geometry && toBlob(record.geometry, this.srsId as number);
    const ids = this.placeFor(record.id);
    let row = slots.rowOf(record, ids === "column");
    if (ids === "column" && this.ids !== ids) {
      const hasKeys = this.ids === "key";
      const { column } = slots.add(otherColumn("member", "id", false), hasKeys ? kindOfValue(this.lastKey) : "null");
      if (hasKeys) write.db.run(`UPDATE ${named(this.table)} SET ${named(column.name)} = ${named(this.key)}`);
      row = slots.rowOf(record, true);
    }
    slots.accept();
    this.ids = ids;
    const key = ids === "key" ? (record.id as number | bigint) : after(this.lastKey ?? 0);
    row[0] = this.lastKey = key;
    if (geometry) {
      row[1] = geometry.blob;
      this.survey.add(geometry);
      if (geometry.box) this.tree?.add(key, geometry.box);
    }
    slots.insert(row);
  }

  async prepare(): Promise<void> {
    if (this.geometry) this.srs = await withDefinition(this.write.srs());
  }

  finish(): void {
    const { layer, old, geometry, slots, survey } = this;
    const { db, plan, options, spelling, reporter, source } = this.write;
    // With no row, the columns are those of the source.
    for (const key of (this.lastKey === undefined && partsOf(plan).property && spelling?.typedKeys) || [])
      if (!slots.get("property", key)) slots.add(otherColumn("property", key, false));
    slots.flush();
    this.tree?.finish();
    const srs_id = this.srs ? storeSrs(db, this.srs, reporter, source) : null;
    if (geometry && this.srsId !== undefined && srs_id !== this.srsId)
      slots.rewrite(geometry, (blob) => relabelled(blob as Uint8Array, srs_id as number));
    const types = geometryTypesOf(plan);
    const declared = types && (types.size === 1 ? [...types][0].toUpperCase() : "GEOMETRY");
    // A geometry that has been cut has several parts, whatever the struct says.
    const mayBeCut = options.antimeridian && survey.extent && (declared === "POLYGON" || declared === "LINESTRING");
    const kind = (mayBeCut ? undefined : declared) ?? survey.kind;
    slots.settle(geometry ? [[geometry, kind]] : []);
    if (old) this.replace(old);
    const ids = slots.get("member", "id");
    if (ids) indexIds(db, layer, ids.column.name);
    const description = options.description ?? old?.description;
    register(db, layer, geometry ? "features" : "attributes", srs_id, { ...old, description });
    touch(db, layer, survey.extent);
    slots.describe(layer);
    if (!geometry) return;
    ensureTables(db, "gpkg_geometry_columns");
    const column = { table_name: layer, column_name: geometry, geometry_type_name: kind };
    db.insert("gpkg_geometry_columns", { ...column, srs_id, z: survey.flag(Z), m: survey.flag(M) });
    if (this.tree) attachIndex(db, layer, this.key, geometry);
  }

  private placeFor(id: unknown): NewLayer["ids"] {
    const { ids, lastKey } = this;
    if (ids === "column") return ids;
    if (id === undefined) return ids === "key" || this.seesIds ? "column" : "nowhere";
    const isKey = typeof id === "bigint" ? kindOfValue(id) !== "json" && id < MOST_KEY : Number.isSafeInteger(id);
    // To GDAL, -1 means that there is no key.
    const rises = lastKey === undefined ? (id as number) >= 0 : ids === "key" && (id as number) > lastKey;
    return isKey && rises ? "key" : "column";
  }

  private replace(old: Table): void {
    const { layer, tree, geometry = "" } = this;
    const { db } = this.write;
    dropTable(db, old);
    // Otherwise a view of the old layer, which for the moment leads nowhere, would stop the renaming.
    db.run("PRAGMA legacy_alter_table = ON");
    try {
      db.run(`ALTER TABLE ${named(this.table)} RENAME TO ${named(layer)}`);
      if (tree) db.run(`ALTER TABLE ${named(tree.name)} RENAME TO ${named(indexName(layer, geometry))}`);
    } finally {
      db.run("PRAGMA legacy_alter_table = OFF");
    }
  }
}

function after(key: number | bigint): number | bigint {
  return key < Number.MAX_SAFE_INTEGER ? Number(key) + 1 : BigInt(key) + 1n;
}
