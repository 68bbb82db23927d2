// Writes a layer that is new, or that replaces one. It enters the catalog last, when all its types are known.

import { Problem, quote } from "../../errors/errors.js";
import { M, Z } from "../../geometry/well-known.js";
import type { Plan } from "../../mapping/plan.js";
import type { Spelling } from "../../stream/spelling.js";
import { columnsOf, geometryTypesOf, isIdColumn, otherColumn, partsOf } from "../table/columns.js";
import type { TableRecord } from "../table/records.js";
import { Batch } from "./batch.js";
import { labelled } from "./blob.js";
import { checkNewName, dropTable, indexIds, indexName, register, type Table, touch } from "./catalog.js";
import { kindOfField, kindOfValue, typeOfColumn } from "./cells.js";
import { type Database, folded, named } from "./database.js";
import type { Labels } from "./labels.js";
import type { LayerWriteOptions } from "./options.js";
import { attachIndex, TreePacker } from "./rtree.js";
import { ensureTables } from "./standard.js";
import { Slots, uniqueWord } from "./write-columns.js";
import { geometryCellOf, Survey } from "./write-geometry.js";

const KEY = "fid";
/** Keys stay this far below SQLite's last, so that there are more for the rows that follow. */
const MOST_KEY = 2n ** 62n;

export interface NewLayerFacts {
  readonly plan: Plan | undefined;
  readonly labels: Labels;
  /** The layer that it replaces. */
  readonly old: Table | undefined;
  /** The layer that plain Features are copied from. */
  readonly model: Table | undefined;
  readonly spelling: Spelling | undefined;
}

export function noPlaceForGeometry(layer: string): Problem {
  const reason = {
    summary: `${quote(layer)} is a table of attributes, with no place for a geometry`,
    fix: "write another layer",
  };
  return new Problem("schema", reason, ["geometry"]);
}

export class NewLayer {
  /** The old layer may be the very source of the new, so until the end the new one has another name. */
  private readonly table: string;
  private readonly key: string;
  private readonly geometry: string | undefined;
  private readonly slots: Slots;
  private readonly survey = new Survey();
  private readonly tree: TreePacker | undefined;
  private batch: Batch | undefined;
  private srsId: number | undefined;
  private lastKey: number | bigint | undefined;
  /** Where the ids are: in the key while they are rising integers, since rows are read in its order. */
  private ids: "nowhere" | "key" | "column" = "nowhere";
  /** Whether the struct would take a row's number for an id that it never had. */
  private readonly seesIds: boolean;

  constructor(
    private readonly db: Database,
    private readonly layer: string,
    private readonly facts: NewLayerFacts,
    private readonly options: LayerWriteOptions,
  ) {
    const { plan, old, model } = facts;
    if (!old) checkNewName(db, layer);
    const isSpatial = plan ? partsOf(plan).geometry : !model || model.geometry;
    this.geometry = (options.geometryColumn ?? (isSpatial && (old?.geometry?.name ?? "geom"))) || undefined;
    const { geometry } = this;
    const key = old?.isKeyed ? (old.key as string) : KEY;
    this.key = key;
    if (geometry && folded(geometry) === folded(key))
      throw new TypeError(`geometryColumn: ${quote(key)} is the key's name`);
    this.table = old ? uniqueWord() : layer;
    const first = geometry ? [key, geometry] : [key];
    this.slots = new Slots(db, this.table, first, () => this.flush(), old?.columns, facts.spelling);
    const geometryColumn = geometry ? `, ${named(geometry)} ${this.slots.undecided}` : "";
    db.run(
      `CREATE TABLE ${named(this.table)} (${named(key)} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL${geometryColumn})`,
    );
    for (const column of columnsOf(plan)) {
      if (isIdColumn(column) && ["null", "integer", "double"].includes(kindOfField(column.type))) continue;
      this.slots.add(column);
    }
    for (const column of model?.columns ?? []) this.slots.add(column, typeOfColumn(column).kind);
    if (this.slots.get("member", "id")) this.ids = "column";
    this.seesIds = plan?.layouts.some((layout) => layout.members.has("id") || layout.otherMembers) ?? false;
    if (geometry && options.index !== false) this.tree = new TreePacker(db, indexName(this.table, geometry));
  }

  add(record: TableRecord): void {
    const { slots } = this;
    if (record.geometry && !this.geometry) throw noPlaceForGeometry(this.layer);
    if (record.geometry) this.srsId ??= this.facts.labels.provisionalId();
    const geometryCell = record.geometry && geometryCellOf(record.geometry, this.srsId as number);
    const ids = this.placeFor(record.id);
    let row = slots.rowOf(record, ids === "column");
    if (ids === "column" && this.ids !== ids) {
      this.addIdColumn();
      row = slots.rowOf(record, true);
    }
    slots.accept(row);
    this.ids = ids;
    const key = ids === "key" ? (record.id as number | bigint) : after(this.lastKey ?? 0);
    row[0] = this.lastKey = key;
    if (geometryCell) {
      row[1] = geometryCell.blob;
      this.survey.add(geometryCell);
      if (geometryCell.box) this.tree?.add(key, geometryCell.box);
    }
    this.batch ??= new Batch(this.db, this.table, slots.first.length + slots.list.length, slots.first.length);
    this.batch.add(row);
  }

  prepare(): Promise<void> | undefined {
    return this.geometry ? this.facts.labels.define() : undefined;
  }

  finish(): void {
    const { db, layer, geometry, survey } = this;
    const { old, labels, plan, spelling } = this.facts;
    // With no row, the columns are those of the source.
    for (const key of (this.lastKey === undefined && partsOf(plan).property && spelling?.typedKeys) || [])
      if (!this.slots.get("property", key)) this.slots.add(otherColumn("property", key, false));
    this.flush();
    this.tree?.finish();
    const srsId = geometry ? labels.finalId() : null;
    // A `crs` may follow the features.
    if (geometry && this.srsId !== undefined && srsId !== this.srsId)
      this.slots.rewrite(geometry, (blob) => labelled(blob as Uint8Array, srsId as number));
    const declared = kindOfStruct(this.facts);
    // What has been cut has several parts, whatever the struct says.
    const mayBeCut =
      this.options.antimeridian && survey.extent && (declared === "POLYGON" || declared === "LINESTRING");
    const kind = (mayBeCut ? undefined : declared) ?? survey.kind;
    this.slots.settle(geometry ? [[geometry, kind]] : []);
    if (old) this.replace(old);
    const ids = this.slots.get("member", "id");
    if (ids) indexIds(db, layer, ids.column.name);
    const description = this.options.description ?? old?.description;
    register(db, layer, geometry ? "features" : "attributes", srsId, description, old?.identifier ?? layer);
    touch(db, layer, survey.extent);
    this.slots.describe(layer);
    if (!geometry) return;
    ensureTables(db, "gpkg_geometry_columns");
    const insert = "INSERT INTO gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id, z, m)";
    db.run(`${insert} VALUES (?, ?, ?, ?, ?, ?)`, layer, geometry, kind, srsId, survey.flag(Z), survey.flag(M));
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

  private addIdColumn(): void {
    const hasKeys = this.ids === "key";
    const { column } = this.slots.add(otherColumn("member", "id", false), hasKeys ? kindOfValue(this.lastKey) : "null");
    if (hasKeys) this.db.run(`UPDATE ${named(this.table)} SET ${named(column.name)} = ${named(this.key)}`);
  }

  private flush(): void {
    this.batch?.flush();
    this.db.freeStatements();
    this.batch = undefined;
  }

  private replace(old: Table): void {
    const { db, layer } = this;
    dropTable(db, old);
    // Otherwise a view of the old layer, which for the moment leads nowhere, would stop the renaming.
    db.run("PRAGMA legacy_alter_table = ON");
    try {
      db.run(`ALTER TABLE ${named(this.table)} RENAME TO ${named(layer)}`);
      if (this.tree)
        db.run(`ALTER TABLE ${named(this.tree.name)} RENAME TO ${named(indexName(layer, this.geometry as string))}`);
    } finally {
      db.run("PRAGMA legacy_alter_table = OFF");
    }
  }
}

function after(key: number | bigint): number | bigint {
  return key < Number.MAX_SAFE_INTEGER ? Number(key) + 1 : BigInt(key) + 1n;
}

/** The kind of geometry that the struct allows, if it says. */
function kindOfStruct({ plan }: NewLayerFacts): string | undefined {
  const types = geometryTypesOf(plan);
  return types && (types.size === 1 ? [...types][0].toUpperCase() : "GEOMETRY");
}
