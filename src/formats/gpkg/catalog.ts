// Reads and writes the entries of layers in the standard's tables.

import { describe, GeoJsonError, quote } from "../../errors/errors.js";
import { fix, inCode } from "../../errors/reason.js";
import type { Box } from "../../geometry/box.js";
import { nearest } from "../../mapping/explain.js";
import type { Plan } from "../../mapping/plan.js";
import { type Column, columnsOf, findColumn } from "../table/columns.js";
import { fromJsonText } from "../table/json-text.js";
import { checkTexts, type Database, folded, named } from "./database.js";
import { isName } from "./options.js";
import { COVERAGE, declareExtension, ensureTables } from "./standard.js";

/** A column of a table, and the place in a record that it stands for. */
export interface LayerColumn extends Column {
  /** Its SQL type. */
  readonly declared: string;
  readonly isJson: boolean;
  readonly isRequired: boolean;
}

export interface GeometryColumn {
  readonly name: string;
  readonly kind: string;
  /** 0 for never, 1 for always and 2 for sometimes. */
  readonly z: number;
  readonly m: number;
}

export interface Table {
  readonly name: string;
  readonly dataType: string;
  /** Its title, which other programs show. */
  readonly identifier: string | null;
  readonly description: string;
  readonly srsId: number | undefined;
  readonly extent: Box | undefined;
  /** True for a table with an integer primary key, and false for any view. */
  readonly isKeyed: boolean;
  /** The column that numbers the rows. */
  readonly key: string | undefined;
  readonly geometry: GeometryColumn | undefined;
  /** The name of its R-tree. */
  readonly index: string | undefined;
  /** Without the key and the geometry. */
  readonly columns: readonly LayerColumn[];
}

const JSON_TYPE = "application/json";
/** The description of a column that does not hold the property of its own name. */
const PLACE = /^GeoJSON (member|property) (".*")$/s;

/** The tables, of the standard and of GDAL, that refer to a layer by name: in `table_name`, or the column after the dot. */
const MENTIONS = `gpkg_geometry_columns gpkg_extensions gpkg_data_columns gpkg_metadata_reference gpkg_ogr_contents
  gpkg_tile_matrix gpkg_tile_matrix_set gpkg_2d_gridded_tile_ancillary.tpudt_name
  gpkg_2d_gridded_coverage_ancillary.tile_matrix_set_name gpkg_contents`.split(/\s+/);

/** For each `data_type` that is known here: what its rows are, and the method that reads them. */
const KINDS = new Map([
  ["features", { holds: "features", method: "read" }],
  ["attributes", { holds: "features", method: "read" }],
  ["aspatial", { holds: "features", method: "read" }],
  ["tiles", { holds: "tiles", method: "tiles" }],
  [COVERAGE, { holds: "tiles", method: "readGrid" }],
]);

export const holdsRecords = ({ dataType }: Table): boolean => KINDS.get(dataType)?.holds === "features";
export const holdsTiles = ({ dataType }: Table): boolean => KINDS.get(dataType)?.holds === "tiles";

export function indexName(table: string, geometry: string): string {
  return `rtree_${table}_${geometry}`;
}

/** Entries whose table has gone are left out. */
export function layerNames(db: Database): string[] {
  const tables = "SELECT lower(name) FROM sqlite_master WHERE type IN ('table', 'view')";
  const sql = `SELECT table_name FROM gpkg_contents WHERE lower(table_name) IN (${tables}) ORDER BY rowid`;
  const names = db.all(sql).flat() as string[];
  checkTexts(db, "gpkg_contents", ...names);
  return names;
}

function checkName(layer: string): void {
  if (!isName(layer)) throw new TypeError(`expected the name of a layer, found ${describe(layer)}`);
}

/** With `unlisted`, a table that gpkg_contents lacks counts as one of attributes, as it does to GDAL. */
export function findTable(db: Database, layer: string, unlisted = false): Table | undefined {
  checkName(layer);
  const about = (columns: string, table: string) =>
    db.has(table) ? db.all(`SELECT ${columns} FROM ${table} WHERE table_name = ? COLLATE NOCASE`, layer) : [];
  const plain = unlisted ? [layer, "attributes", null, null, null, null] : undefined;
  const [entry = plain] = about(
    "table_name, data_type, identifier, description, srs_id, min_x, min_y, max_x, max_y",
    "gpkg_contents",
  );
  if (!entry || !db.has(layer)) return undefined;
  type Entry = [string, string, string | null, string | null, number, ...Box];
  const [name, dataType, identifier, description, srsId, ...extent] = entry as Entry;
  const [spatial] = about("column_name, upper(geometry_type_name), z, m, srs_id", "gpkg_geometry_columns");
  const [geometryName, kind, z, m, geometrySrsId] = (spatial ?? []) as [string, string, number, number, number];
  checkTexts(db, "the layer's entry", name, dataType, ...(spatial ? [geometryName, kind] : []));
  const sql = `SELECT name, upper(type), "notnull", pk FROM pragma_table_xinfo(?) WHERE hidden <> 1`;
  const all = db.all(sql, name) as [string, string, number, number][];
  const geometry = spatial && all.find(([column]) => folded(column) === folded(geometryName));
  if (!geometry && dataType === "features") {
    const reason = `the layer ${quote(name)} has features, but gpkg_geometry_columns names none of its columns`;
    throw new GeoJsonError("invalid", reason, { source: db.source });
  }
  const isView = db.value("SELECT 1 FROM sqlite_master WHERE type = 'view' AND name = ? COLLATE NOCASE", name);
  const keys = isView ? all.slice(0, 1) : all.filter(([, , , pk]) => pk > 0);
  const key = keys.length === 1 && keys[0][1] === "INTEGER" ? keys[0] : undefined;
  const notes = about("column_name, description, mime_type", "gpkg_data_columns");
  const index = geometry && indexName(name, geometry[0]);
  return {
    name,
    dataType: dataType.toLowerCase(),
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
    const near = nearest(layer, names);
    const some = names.slice(0, 20).map((name) => quote(name));
    const list = some.length > 0 ? `there are ${some.join(", ")}` : "it has none";
    const hint = near === undefined ? list : `did you mean ${quote(near)}?`;
    const reason = { summary: `there is no layer ${quote(layer)}`, fix: hint };
    throw new GeoJsonError("schema", reason, { source: db.source });
  }
  const kind = KINDS.get(table.dataType);
  if (!holds || holds === kind?.holds) return table;
  const summary = `expected a layer of ${holds}, but ${quote(table.name)} holds ${quote(table.dataType)}`;
  const advice = fix`${inCode(`use ${kind?.method ?? "query"}()`)}`;
  throw new GeoJsonError("schema", { summary, fix: advice }, { source: db.source });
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
export function describeColumn(db: Database, table: string, column: Column, isJson: boolean): void {
  const isPlain = column.in === "property" && column.key === column.name;
  if (isPlain && !isJson) return;
  ensureSchemaExtension(db);
  const note = isPlain ? null : `GeoJSON ${column.in} ${JSON.stringify(column.key)}`;
  const insert = "INSERT OR REPLACE INTO gpkg_data_columns (table_name, column_name, description, mime_type)";
  db.run(`${insert} VALUES (?, ?, ?, ?)`, table, column.name, note, isJson ? JSON_TYPE : null);
}

/** Marks an existing column as JSON, and keeps the rest of its entry in gpkg_data_columns. */
export function markAsJson(db: Database, table: string, column: string): void {
  ensureSchemaExtension(db);
  const where = "WHERE table_name = ? COLLATE NOCASE AND column_name = ? COLLATE NOCASE";
  const sql = db.value(`SELECT 1 FROM gpkg_data_columns ${where}`, table, column)
    ? `UPDATE gpkg_data_columns SET mime_type = ? ${where}`
    : "INSERT INTO gpkg_data_columns (mime_type, table_name, column_name) VALUES (?, ?, ?)";
  db.run(sql, JSON_TYPE, table, column);
}

function ensureSchemaExtension(db: Database): void {
  for (const name of ["gpkg_data_columns", "gpkg_data_column_constraints"]) {
    ensureTables(db, name);
    declareExtension(db, "gpkg_schema", name, null);
  }
}

export function checkNewName(db: Database, name: string): void {
  checkName(name);
  if (/^(gpkg|sqlite_|rtree_)/i.test(name))
    throw new TypeError(`a layer's name cannot start with gpkg, sqlite_ or rtree_, found ${quote(name)}`);
  if (db.value("SELECT 1 FROM sqlite_master WHERE type <> 'trigger' AND name = ? COLLATE NOCASE", name))
    throw new TypeError(`the name ${quote(name)} is taken in this file (choose another)`);
}

export function register(
  db: Database,
  name: string,
  dataType: string,
  srsId: number | null,
  description = "",
  title: string = name,
): void {
  forget(db, name);
  const identifier = db.value("SELECT 1 FROM gpkg_contents WHERE identifier = ?", title) ? null : title;
  const insert = "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id)";
  db.run(`${insert} VALUES (?, ?, ?, ?, ?)`, name, dataType, identifier, description, srsId);
}

/** Notes that the layer has changed. */
export function touch(db: Database, name: string, extent?: Box): void {
  const sides = extent ? ", min_x = ?, min_y = ?, max_x = ?, max_y = ?" : "";
  const now = new Date().toISOString();
  db.run(`UPDATE gpkg_contents SET last_change = ?${sides} WHERE table_name = ?`, now, ...(extent ?? []), name);
}

export function dropTable(db: Database, table: Table): void {
  const { name } = table;
  if (!KINDS.has(table.dataType))
    throw new TypeError(`${quote(name)} holds ${quote(table.dataType)}, which is not known here, so it is left alone`);
  const related =
    "SELECT 1 FROM gpkgext_relations WHERE ? IN (base_table_name, related_table_name, mapping_table_name)";
  if (db.has("gpkgext_relations") && db.value(related, name))
    throw new TypeError(`other tables refer to the rows of ${quote(name)} (remove it from gpkgext_relations first)`);
  const type = db.value("SELECT type FROM sqlite_master WHERE type = 'view' AND name = ? COLLATE NOCASE", name);
  db.run(`DROP ${type ? "VIEW" : "TABLE"} ${named(name)}`);
  if (table.index) db.run(`DROP TABLE ${named(table.index)}`);
  forget(db, name);
  db.generations.set(folded(name), (db.generations.get(folded(name)) ?? 0) + 1);
}

function forget(db: Database, name: string): void {
  for (const mention of MENTIONS) {
    const [table, column = "table_name"] = mention.split(".");
    if (db.has(table)) db.run(`DELETE FROM ${table} WHERE ${column} = ? COLLATE NOCASE`, name);
  }
}
