// Reads and writes the entries of layers in the standard's tables.

import { describe, type GeoJsonError, quote } from "../../errors/errors.js";
import { fix, inCode, writerOption } from "../../errors/reason.js";
import type { Box } from "../../geometry/box.js";
import { own } from "../../json/values.js";
import { nearest } from "../../mapping/explain.js";
import type { Plan } from "../../mapping/plan.js";
import { type Column, columnsOf, findColumn } from "../table/columns.js";
import { fromJsonText } from "../table/json-text.js";
import { type Database, folded, layerColumnOf, named } from "./database.js";
import { isName } from "./options.js";
import { COVERAGE, COVERAGES, declareExtension, ensureTables, TILE_FACTS } from "./standard.js";

/** A column of a table, and the place in a record that it stands for. */
export interface LayerColumn extends Column {
  /** Its SQL type. */
  readonly declared: string;
  readonly isJson: boolean;
  readonly isRequired: boolean;
}

export interface Table {
  readonly name: string;
  readonly dataType: string;
  /** What its rows are, if `dataType` is known here. */
  readonly holds: "features" | "tiles" | undefined;
  /** Its title, which other programs show. */
  readonly identifier: string | null;
  readonly description: string;
  readonly srsId: number | undefined;
  readonly extent: Box | undefined;
  /** True for a table with an integer primary key, and false for any view. */
  readonly isKeyed: boolean;
  /** The column that numbers the rows. */
  readonly key: string | undefined;
  /** `kind` is a name such as POINT. `z` and `m` are 0 for never, 1 for always and 2 for sometimes. */
  readonly geometry:
    | { readonly name: string; readonly kind: string; readonly z: number; readonly m: number }
    | undefined;
  /** The name of its R-tree. */
  readonly index: string | undefined;
  /** Without the key and the geometry. */
  readonly columns: readonly LayerColumn[];
}

const JSON_TYPE = "application/json";
/** The description of a column that does not hold the property of its own name. */
const PLACE = /^GeoJSON (member|property) (".*")$/s;

/** The tables, of the standard and of GDAL, that refer to a layer by name. */
const MENTIONS = `gpkg_geometry_columns gpkg_extensions gpkg_data_columns gpkg_metadata_reference gpkg_ogr_contents
  gpkg_tile_matrix gpkg_tile_matrix_set ${TILE_FACTS} ${COVERAGES} gpkg_contents`.split(/\s+/);

/** For each `data_type` that is known here, the method that reads it. */
const METHODS = { features: "read", attributes: "read", aspatial: "read", tiles: "tiles", [COVERAGE]: "readGrid" };

export const indexName = (table: string, geometry: string): string => `rtree_${table}_${geometry}`;

/** Entries whose table has gone are left out. */
export function layerNames(db: Database): string[] {
  const tables = "SELECT lower(name) FROM sqlite_master WHERE type IN ('table', 'view')";
  const sql = `SELECT table_name FROM gpkg_contents WHERE lower(table_name) IN (${tables}) ORDER BY rowid`;
  const names = db.all(sql).flat() as string[];
  db.checkTexts("gpkg_contents", ...names);
  return names;
}

function checkName(layer: string): void {
  if (!isName(layer)) throw new TypeError(`expected the name of a layer, found ${describe(layer)}`);
}

/** With `unlisted`, a table that gpkg_contents lacks counts as one of attributes, as it does to GDAL. */
export function findTable(db: Database, layer: string, unlisted = false): Table | undefined {
  checkName(layer);
  const plain = unlisted ? [layer, "attributes", null, null, null, null] : undefined;
  const fields = "table_name, data_type, identifier, description, srs_id, min_x, min_y, max_x, max_y";
  const [entry = plain] = db.about(layer, "gpkg_contents", fields);
  if (!entry || !db.has(layer)) return undefined;
  type Fields = [string, string, string | null, string | null, number, ...Box];
  const [name, dataType, identifier, description, srsId, ...extent] = entry as Fields;
  const [spatial] = db.about(layer, "gpkg_geometry_columns", "column_name, upper(geometry_type_name), z, m, srs_id");
  const [geometryName, kind, z, m, geometrySrsId] = (spatial ?? []) as [string, string, number, number, number];
  db.checkTexts("the layer's entry", name, dataType, ...(spatial ? [geometryName, kind] : []));
  const sql = `SELECT name, upper(type), "notnull", pk FROM pragma_table_xinfo(?) WHERE hidden <> 1`;
  const all = db.all(sql, name) as [string, string, number, number][];
  const geometry = spatial && all.find(([column]) => folded(column) === folded(geometryName));
  const lack = `the layer ${quote(name)} has features, but gpkg_geometry_columns names none of its columns`;
  if (!geometry && dataType === "features") throw db.error("invalid", lack);
  const isView = db.has(name, ["view"]);
  const keys = isView ? all.slice(0, 1) : all.filter(([, , , pk]) => pk > 0);
  const key = keys.length === 1 && keys[0][1] === "INTEGER" ? keys[0] : undefined;
  const notes = db.about(layer, "gpkg_data_columns", "column_name, description, mime_type");
  const index = geometry && indexName(name, geometry[0]);
  const method = own(METHODS, dataType.toLowerCase());
  return {
    name,
    dataType: dataType.toLowerCase(),
    holds: method === "read" ? "features" : method ? "tiles" : undefined,
    identifier,
    description: description ?? "",
    srsId: geometrySrsId ?? srsId ?? undefined,
    extent: extent.every(Number.isFinite) ? extent : undefined,
    isKeyed: key !== undefined && !isView,
    key: key?.[0],
    geometry: geometry && { name: geometry[0], kind, z, m },
    index: index && key && db.has(index) ? index : undefined,
    columns: all
      .filter((column) => column !== key && column !== geometry)
      .map(([name, declared, notNull]) => {
        const [, note, mime] = notes.find(([column]) => folded(String(column)) === folded(name)) ?? [];
        const [, place, text = ""] = PLACE.exec(String(note)) ?? [];
        const key = (fromJsonText(text) as string | undefined) ?? name;
        const facts = { declared, isJson: mime === JSON_TYPE, isRequired: notNull === 1 };
        return { name, in: place === "member" ? place : "property", key, type: undefined, ...facts };
      }),
  };
}

export function tableOf(db: Database, layer: string, holds?: "features" | "tiles", unlisted = false): Table {
  const table = findTable(db, layer, unlisted);
  if (!table) {
    const names = layerNames(db);
    const some = names.slice(0, 20).map((name) => quote(name));
    const list = some.length > 0 ? `there are ${some.join(", ")}` : "it has none";
    throw db.error("schema", { summary: `there is no layer ${quote(layer)}`, fix: didYouMean(layer, names) ?? list });
  }
  if (!holds || holds === table.holds) return table;
  const summary = `expected a layer of ${holds}, but ${quote(table.name)} holds ${quote(table.dataType)}`;
  throw db.error("schema", { summary, fix: fix`${inCode(`use ${own(METHODS, table.dataType) ?? "query"}()`)}` });
}

export function didYouMean(name: string, names: string[]): string | undefined {
  const near = nearest(name, names);
  return near && `did you mean ${quote(near)}?`;
}

/** `ifExists` is the option that would allow the write, and `more` is the rest of the advice. */
export function alreadyThere(db: Database, { name }: Table, ifExists: string, more = ""): GeoJsonError {
  const advice = fix`pass ${writerOption("ifExists", ifExists)}${more}`;
  return db.error("schema", { summary: `there is a layer ${quote(name)} already`, fix: advice });
}

/** The table's columns with the types of the struct's fields. */
export function matchColumns(table: Table, plan: Plan | undefined): LayerColumn[] {
  const fields = columnsOf(plan);
  const unmatched = fields.filter(
    (field) => field.in === "property" && !findColumn(table.columns, field.in, field.key),
  );
  return table.columns.map((column) => {
    let field = findColumn(fields, column.in, column.key);
    // Other programs keep a member, such as an id that is text, in a column like any other.
    if (!field && !findColumn(table.columns, "member", column.key)) {
      field = findColumn(fields, "member", column.key);
      if (field?.key === "id" && table.key !== undefined && !holdsTextIds(column)) field = undefined;
      if (field?.key === "id" && ["integer", "number", "bigint"].includes(field.type?.kind ?? "")) field = undefined;
    }
    // SQL's names have no case, so where a field has no column of its own spelling, it takes one of another.
    if (!field && column.in === "property") {
      const namesake = unmatched.findIndex(({ key }) => folded(key) === folded(column.key));
      if (namesake >= 0) [field] = unmatched.splice(namesake, 1);
    }
    return field ? { ...column, ...field, name: column.name } : column;
  });
}

/** True for a TEXT column named `id`, in which GDAL keeps ids that cannot be keys. */
export function holdsTextIds({ key, declared }: LayerColumn): boolean {
  return key === "id" && declared.startsWith("TEXT");
}

/** Indexes a column of ids, unless it has our index already. Otherwise each lookup by id would scan the table. */
export function indexIds(db: Database, table: string, column: string): void {
  let name = `${table} by ${column}`;
  while (db.has(name)) name += "_";
  db.run(`CREATE INDEX IF NOT EXISTS ${named(name)} ON ${named(table)} (${named(column)})`);
}

/** Records in gpkg_data_columns that a column holds JSON, a member, or a property of another name. */
export function describeColumn(db: Database, table: string, column: Column, isJson: boolean, isNew: boolean): void {
  const isPlain = !isNew || (column.in === "property" && column.key === column.name);
  if (isPlain && !isJson) return;
  for (const name of ["gpkg_data_columns", "gpkg_data_column_constraints"]) {
    ensureTables(db, name);
    declareExtension(db, "gpkg_schema", name, null);
  }
  const where = "WHERE table_name = ? COLLATE NOCASE AND column_name = ? COLLATE NOCASE";
  // An old column keeps the rest of its entry. For a new column, an entry can only be left from one that was dropped.
  const sql = isNew ? "DELETE FROM gpkg_data_columns" : `UPDATE gpkg_data_columns SET mime_type = '${JSON_TYPE}'`;
  if (db.value(`${sql} ${where} RETURNING 1`, table, column.name) && !isNew) return;
  const description = isPlain ? null : `GeoJSON ${column.in} ${JSON.stringify(column.key)}`;
  const mime_type = isJson ? JSON_TYPE : null;
  db.insert("gpkg_data_columns", { table_name: table, column_name: column.name, description, mime_type });
}

export function checkNewName(db: Database, name: string): void {
  checkName(name);
  if (/^(gpkg|sqlite_|rtree_)/i.test(name))
    throw new TypeError(`a layer's name cannot start with gpkg, sqlite_ or rtree_, found ${quote(name)}`);
  if (db.has(name, ["table", "view", "index"]))
    throw new TypeError(`the name ${quote(name)} is taken in this file (choose another)`);
}

type Entry = { srs_id: number | null; description?: string | undefined; identifier?: string | null | undefined };

export function register(db: Database, name: string, data_type: string, { srs_id, ...entry }: Entry): void {
  forget(db, name);
  const title = entry.identifier ?? name;
  const identifier = db.value("SELECT 1 FROM gpkg_contents WHERE identifier = ?", title) ? null : title;
  db.insert("gpkg_contents", { table_name: name, data_type, identifier, description: entry.description ?? "", srs_id });
}

/** Notes that the layer has changed. */
export function touch(db: Database, name: string, extent?: Box): void {
  const sides = extent ? ", min_x = ?, min_y = ?, max_x = ?, max_y = ?" : "";
  const now = new Date().toISOString();
  db.run(`UPDATE gpkg_contents SET last_change = ?${sides} WHERE table_name = ?`, now, ...(extent ?? []), name);
}

export function dropTable(db: Database, table: Table): void {
  const { name } = table;
  if (!table.holds)
    throw new TypeError(`${quote(name)} holds ${quote(table.dataType)}, which is not known here, so it is left alone`);
  const isRelated = "? IN (base_table_name, related_table_name, mapping_table_name)";
  if (db.has("gpkgext_relations") && db.value(`SELECT 1 FROM gpkgext_relations WHERE ${isRelated}`, name))
    throw new TypeError(`other tables refer to the rows of ${quote(name)} (remove it from gpkgext_relations first)`);
  db.run(`DROP ${db.has(name, ["view"]) ? "VIEW" : "TABLE"} ${named(name)}`);
  if (table.index) db.run(`DROP TABLE ${named(table.index)}`);
  forget(db, name);
  db.generations.set(folded(name), (db.generations.get(folded(name)) ?? 0) + 1);
}

function forget(db: Database, name: string): void {
  for (const table of MENTIONS)
    if (db.has(table)) db.run(`DELETE FROM ${table} WHERE ${layerColumnOf(table)} = ? COLLATE NOCASE`, name);
}
