// Adds, changes and removes the rows of a layer that is there. Its triggers keep its R-tree right.

import { describe, misuse, Problem, placed, quote } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { fix, inCode } from "../../errors/reason.js";
import { extend } from "../../geometry/box.js";
import { M, Z } from "../../geometry/well-known.js";
import { isId } from "../../mapping/feature.js";
import type { Plan } from "../../mapping/plan.js";
import type { Spelling } from "../../stream/spelling.js";
import { columnsOf, isIdColumn, partsOf } from "../table/columns.js";
import type { TableRecord } from "../table/records.js";
import { holdsTextIds, indexIds, matchColumns, type Table, touch } from "./catalog.js";
import { kindOfColumn, kindOfValue, sqlTypeOf, toSettledCell } from "./cells.js";
import { type Database, marks, named } from "./database.js";
import type { Cell } from "./engine.js";
import { CONSTRAINT, resultCodeOf } from "./failures.js";
import type { Labels } from "./labels.js";
import { noPlaceForGeometry } from "./new-layer.js";
import { type Row, Slots } from "./write-columns.js";
import { type GeometryCell, LayerKind, Survey } from "./write-geometry.js";

function keyOf({ isKeyed, key, name }: Table): string {
  if (isKeyed) return key as string;
  throw misuse({
    summary: `${quote(name)} is a view or has no integer primary key`,
    fix: fix`${inCode("only query() can change it", "write another layer")}`,
  });
}

function isInteger(id: unknown): boolean {
  return typeof id !== "string" && ["integer", "int64"].includes(kindOfValue(id));
}

function checkMatches(id: Cell | undefined, matches: number): void {
  if (id === undefined) throw new Problem("schema", mismatch("the id of the row to update", "nothing"), ["id"]);
  if (matches !== 1)
    throw new Problem("schema", mismatch("one row with this id", `${matches} whose id is ${describe(id)}`), ["id"]);
}

export class Editor {
  private readonly slots: Slots;
  private readonly survey = new Survey();
  private readonly wasEmpty: boolean;
  private readonly setsGeometry: boolean;
  /** Whether the struct has a field for the key as a property. */
  private readonly namesKey: boolean;
  private readonly kind: LayerKind | undefined;
  private isTouched = false;
  /** How many rows got a new id, and what became of the first. */
  private renumbered: { count: number; readonly from: Cell; readonly to: Cell } | undefined;

  constructor(
    private readonly db: Database,
    private readonly table: Table,
    plan: Plan | undefined,
    private readonly labels: Labels,
    private readonly mode: "append" | "update",
    spelling: Spelling | undefined,
  ) {
    const { name, geometry } = table;
    const key = keyOf(table);
    labels.check(false);
    const first = geometry ? [key, geometry.name] : [key];
    this.slots = new Slots(db, name, first, () => db.freeStatements(), [], spelling);
    this.kind = geometry && new LayerKind(db, table, geometry);
    for (const column of matchColumns(table, plan)) this.slots.keep(column);
    const fields = columnsOf(plan).filter((field) => !this.slots.get(field.in, field.key));
    this.namesKey = fields.some((field) => field.in === "property" && field.key === key);
    for (const field of fields) if (!isIdColumn(field) && field.key !== key) this.slots.add(field);
    this.wasEmpty = db.value(`SELECT 1 FROM ${named(name)} LIMIT 1`) === undefined;
    this.setsGeometry = geometry !== undefined && partsOf(plan).geometry;
    const ids = this.slots.get("member", "id");
    if (ids && mode === "update") indexIds(db, name, ids.column.name);
  }

  add(record: TableRecord): void {
    const { slots } = this;
    const geometryCell = this.geometryCellOf(record);
    const ids = slots.get("member", "id");
    let id = ids ? undefined : record.id;
    if (this.namesKey) {
      const { [slots.first[0]]: key, ...properties } = record.properties;
      [id, record] = [key ?? id, { ...record, properties }];
    }
    if (typeof id === "string" && this.mode === "append" && record.properties.id === undefined) {
      const column = slots.get("property", "id")?.old;
      if (column && holdsTextIds(column))
        [id, record] = [undefined, { ...record, properties: { ...record.properties, id } }];
    }
    if (id !== undefined && !isInteger(id)) {
      const reason = {
        summary: "this layer's ids are integers",
        found: describe(id),
        fix: "keep it in a property, or write a new layer",
      };
      throw new Problem("schema", reason, ["id"]);
    }
    const row = slots.rowOf(record, ids !== undefined);
    if (this.setsGeometry) row[1] = geometryCell?.blob ?? null;
    const idCell = ids && id === undefined ? row[ids.at] : (id as Cell | undefined);
    const column = ids && id === undefined ? ids.column.name : slots.first[0];
    const keys = this.mode === "update" || id !== undefined ? this.find(column, idCell ?? null) : [];
    if (this.mode === "update") checkMatches(idCell, keys.length);
    slots.accept(row);
    if (geometryCell) this.kind?.accept(geometryCell);
    if (this.mode === "update") this.update(row, keys[0]);
    else if (keys.length === 0) this.insert(row, id as Cell | undefined);
    else {
      this.insert(row, undefined);
      this.renumbered ??= { count: 0, from: id as Cell, to: this.db.value("SELECT last_insert_rowid()") as Cell };
      this.renumbered.count++;
    }
    if (geometryCell) this.survey.add(geometryCell);
    this.isTouched = true;
  }

  finish(): void {
    const { db, table, survey, wasEmpty } = this;
    db.freeStatements();
    if (this.setsGeometry) this.labels.check(true);
    this.slots.settle(this.kind?.isWidened ? [[this.kind.column.name, "GEOMETRY"]] : []);
    this.slots.describe(table.name);
    this.report();
    if (!this.isTouched) return;
    // An extent that was not known stays so.
    const extent = wasEmpty || table.extent ? survey.extent : undefined;
    if (extent && table.extent && !wasEmpty) extend(extent, table.extent);
    touch(db, table.name, extent);
    if (!table.geometry) return;
    const { z, m } = table.geometry;
    const flags = [
      survey.flag(Z, wasEmpty && z === 0 ? undefined : z),
      survey.flag(M, wasEmpty && m === 0 ? undefined : m),
    ];
    db.run("UPDATE gpkg_geometry_columns SET z = ?, m = ? WHERE table_name = ?", ...flags, table.name);
  }

  private geometryCellOf({ geometry }: TableRecord): GeometryCell | undefined {
    if (!geometry) return undefined;
    if (!this.kind) throw noPlaceForGeometry(this.table.name);
    return this.kind.geometryCellOf(geometry);
  }

  private report(): void {
    const { labels, kind, renumbered } = this;
    const widened = (name: string, from: string | undefined, to: string): void =>
      labels.warn("widened", `the ${from} column ${quote(name)} became ${to}, so as to keep the new values`);
    for (const { column, old, kind } of this.slots.widened())
      widened(column.name, old?.declared, kind === "json" ? "JSON" : sqlTypeOf(kind));
    if (kind?.isWidened) widened(kind.column.name, kind.column.kind, "GEOMETRY");
    if (!renumbered) return;
    const { count, from, to } = renumbered;
    const rows = count === 1 ? "1 row got a new id, since its own was" : `${count} rows got new ids, since theirs were`;
    labels.warn("renumbered", `${rows} taken: ${from} became ${to}${count === 1 ? "" : ", and so on"}`);
  }

  /** The keys of the rows that have this cell. */
  private find(column: string, cell: Cell): Cell[] {
    const sql = `SELECT ${named(this.slots.first[0])} FROM ${named(this.table.name)} WHERE ${named(column)} = ?`;
    return [...this.db.statement(sql).rows([cell])].flat();
  }

  /** Columns that the record has no value for are left to their defaults. */
  private insert(row: Row, key: Cell | undefined): void {
    row[0] = key ?? null;
    const [names, cells] = this.given(row);
    this.run(`INSERT INTO ${named(this.table.name)} (${names}) VALUES ${marks(cells.length)}`, cells);
  }

  /** A field that is absent empties its column. Columns that the record knows nothing of stay. */
  private update(row: Row, key: Cell): void {
    for (const { column, at } of this.slots.list) if (column.type) row[at] ??= null;
    const [names, cells] = this.given(row);
    if (cells.length === 0) return;
    const changes = names.map((name) => `${name} = ?`);
    const where = `WHERE ${named(this.slots.first[0])} = ?`;
    this.run(`UPDATE ${named(this.table.name)} SET ${changes} ${where}`, [...cells, key]);
  }

  private given(row: Row): [names: string[], cells: Cell[]] {
    const all = [...this.slots.first, ...this.slots.list.map(({ column }) => column.name)];
    return [all.filter((_, i) => row[i] !== undefined).map(named), row.filter((cell) => cell !== undefined)];
  }

  private run(sql: string, cells: Cell[]): void {
    try {
      // OR ABORT overrides a table's ON CONFLICT, which might replace a row or skip this one in silence. It would
      // override the R-tree triggers' OR REPLACE as well, which only an update depends on.
      this.db.statement(sql.replace(/^INSERT/, "INSERT OR ABORT")).run(cells);
    } catch (error) {
      if (resultCodeOf(error) !== CONSTRAINT) throw error;
      throw new Problem("schema", `the layer refuses it: ${(error as Error).message}`);
    }
  }
}

/** The number of rows that were removed. */
export function deleteRows(db: Database, table: Table, ids: Iterable<unknown>): number {
  const key = keyOf(table);
  const own = table.columns.find(isIdColumn);
  let count = 0;
  let isIndexed = false;
  try {
    for (const id of ids) {
      const column = own ?? (typeof id === "string" ? table.columns.find(holdsTextIds) : undefined);
      if (column ? !isId(id) : !isInteger(id))
        throw new TypeError(`expected an id${column ? "" : " that is an integer"}, found ${describe(id)}`);
      const name = column?.name ?? key;
      if (column && !isIndexed) indexIds(db, table.name, name);
      isIndexed ||= column !== undefined;
      const statement = db.statement(`DELETE FROM ${named(table.name)} WHERE ${named(name)} = ? RETURNING 1`);
      count += [...statement.rows([column ? toSettledCell(id, kindOfColumn(column), column) : (id as Cell)])].length;
    }
  } catch (thrown) {
    throw placed(thrown, { source: table.name });
  }
  if (count > 0) touch(db, table.name);
  return count;
}
