// Adds, changes and removes the rows of a layer that is there. Its triggers keep its R-tree right.

import { isWgs84 } from "../../crs/crs.js";
import { describe, GeoJsonError, misuse, Problem, placed, quote } from "../../errors/errors.js";
import { attempt, mismatch } from "../../errors/problems.js";
import { fix, inCode } from "../../errors/reason.js";
import { extend } from "../../geometry/box.js";
import { type Geometry, MultiLineString, MultiPoint, MultiPolygon } from "../../geometry/index.js";
import { M, simpleOf, Z } from "../../geometry/well-known.js";
import { isId } from "../../mapping/feature.js";
import { columnsOf, isIdColumn, partsOf } from "../table/columns.js";
import type { TableRecord } from "../table/records.js";
import { checkedAxes, type GeometryCell, headerOf, Survey, toBlob } from "./blob.js";
import { holdsTextIds, indexIds, type LayerColumn, matchColumns, type Table, touch } from "./catalog.js";
import { fittedCell, kindOfColumn, kindOfValue, misfit, sqlTypeOf } from "./cells.js";
import { type Database, marks, named } from "./database.js";
import { canRetype } from "./definition.js";
import { type Cell, CONSTRAINT, resultCodeOf } from "./engine.js";
import { isAssignable } from "./functions.js";
import { type LayerWrite, noPlaceForGeometry } from "./new-layer.js";
import { WRITE_ANEW } from "./options.js";
import { crsOf, labelOf, SRS_OPTION, type Srs } from "./srs.js";
import { type Row, Slots } from "./write-columns.js";

function keyOf({ isKeyed, key, name }: Table): string {
  if (isKeyed) return key as string;
  const summary = `${quote(name)} is a view or has no integer primary key`;
  throw misuse({ summary, fix: fix`${inCode("only query() can change it", "write another layer")}` });
}

const isInteger = (id: unknown): boolean => typeof id !== "string" && ["integer", "int64"].includes(kindOfValue(id));

function multiOf(geometry: Geometry): Geometry {
  const part = simpleOf(geometry);
  const isEmpty = part.isEmpty();
  if (part.kind === "Point") return new MultiPoint(isEmpty ? [] : [part]);
  if (part.kind === "LineString") return new MultiLineString(isEmpty ? [] : [part]);
  return part.kind === "Polygon" ? new MultiPolygon(isEmpty ? [] : [part]) : part;
}

export class Editor {
  private readonly slots: Slots;
  private readonly survey = new Survey();
  private readonly wasEmpty: boolean;
  private readonly setsGeometry: boolean;
  /** Whether the struct has a field for the key as a property. */
  private readonly namesKey: boolean;
  /** For each kind of geometry that was looked for: whether the layer holds one despite its declared kind. */
  private readonly strays = new Map<string, boolean>();
  /** True once the layer's kind has been changed to GEOMETRY. */
  private isWidened = false;
  private isTouched = false;
  /** How many rows got a new id, and what became of the first. */
  private renumbered: { count: number; readonly from: Cell; readonly to: Cell } | undefined;

  constructor(
    private readonly write: LayerWrite,
    private readonly table: Table,
    private readonly srs: Srs | undefined,
    private readonly isUpdate: boolean,
  ) {
    const { db, plan, system } = write;
    const { name, geometry } = table;
    const key = keyOf(table);
    // A reader's crs may be yet to come.
    if (!isWgs84(system.crs) || write.options.srs !== undefined) this.checkSystem();
    this.slots = new Slots(db, name, geometry ? [key, geometry.name] : [key], write.spelling);
    for (const column of matchColumns(table, plan)) this.slots.keep(column);
    const fields = columnsOf(plan).filter((field) => !this.slots.get(field.in, field.key));
    this.namesKey = fields.some((field) => field.in === "property" && field.key === key);
    for (const field of fields) if (!isIdColumn(field) && field.key !== key) this.slots.add(field);
    this.wasEmpty = db.value(`SELECT 1 FROM ${named(name)} LIMIT 1`) === undefined;
    this.setsGeometry = geometry !== undefined && partsOf(plan).geometry;
    const ids = this.slots.get("member", "id");
    if (ids && isUpdate) indexIds(db, name, ids.column.name);
  }

  add(given: TableRecord): void {
    const { slots, isUpdate, table } = this;
    const { db } = this.write;
    const geometry = given.geometry && this.blobOf(given.geometry);
    const ids = slots.get("member", "id");
    const [key, record] = this.split(given, ids ? undefined : given.id);
    const row = slots.rowOf(record, ids !== undefined);
    if (this.setsGeometry) row[1] = geometry?.blob ?? null;
    const at = ids && key === undefined ? ids.at : 0;
    const id = at === 0 ? key : row[at];
    const lookUp = `SELECT ${named(slots.names[0])} FROM ${named(table.name)} WHERE ${named(slots.names[at])} = ?`;
    const matches = isUpdate || key !== undefined ? db.all(lookUp, id ?? null) : [];
    if (isUpdate && matches.length !== 1) {
      const reason = mismatch("one row with this id", `${matches.length} whose id is ${describe(id)}`);
      throw new Problem("schema", id === undefined ? mismatch("the id of the row to update", "nothing") : reason, [
        "id",
      ]);
    }
    slots.accept();
    if (geometry && !this.isWidened && this.strays.get(geometry.type.toUpperCase()) === false) {
      // The catalog changes before the row goes in, since the triggers of older files consult it.
      const update = "UPDATE gpkg_geometry_columns SET geometry_type_name = 'GEOMETRY'";
      db.run(`${update} WHERE table_name = ? COLLATE NOCASE`, table.name);
      this.isWidened = true;
    }
    if (!isUpdate) row[0] = matches.length === 0 ? (key ?? null) : null;
    // A field that is absent empties its column.
    else for (const { column, at } of slots.list) if (column.type) row[at] ??= null;
    this.store(row, matches[0]);
    if (!isUpdate && matches.length > 0) {
      this.renumbered ??= { count: 0, from: key as Cell, to: db.value("SELECT last_insert_rowid()") as Cell };
      this.renumbered.count++;
    }
    if (geometry) this.survey.add(geometry);
    this.isTouched = true;
  }

  finish(): void {
    const { table, slots, survey, wasEmpty } = this;
    const { db, reporter, source } = this.write;
    const { name, geometry } = table;
    if (this.setsGeometry) this.checkSystem();
    slots.settle(geometry && this.isWidened ? [[geometry.name, "GEOMETRY"]] : []);
    slots.describe(name);
    const widened = (name: string, from: string | undefined, to: string): void =>
      reporter.warn("widened", `the ${from} column ${quote(name)} became ${to}, so as to keep the new values`, {
        source,
      });
    for (const { column, old, kind } of slots.widened())
      widened(column.name, old?.declared, kind === "json" ? "JSON" : sqlTypeOf(kind));
    if (geometry && this.isWidened) widened(geometry.name, geometry.kind, "GEOMETRY");
    if (this.renumbered) {
      const { count, from, to } = this.renumbered;
      const rows =
        count === 1 ? "1 row got a new id, since its own was" : `${count} rows got new ids, since theirs were`;
      reporter.warn("renumbered", `${rows} taken: ${from} became ${to}${count === 1 ? "" : ", and so on"}`, { source });
    }
    if (!this.isTouched) return;
    // An extent that was not known stays so.
    const extent = wasEmpty || table.extent ? survey.extent : undefined;
    if (extent && table.extent && !wasEmpty) extend(extent, table.extent);
    touch(db, name, extent);
    if (!geometry) return;
    const flag = (axis: number, before: number) => survey.flag(axis, wasEmpty && before === 0 ? undefined : before);
    const update = "UPDATE gpkg_geometry_columns SET z = ?, m = ? WHERE table_name = ?";
    db.run(update, flag(Z, geometry.z), flag(M, geometry.m), name);
  }

  /** Refuses coordinates that are said to be, or seem to be, in another system than the layer's. */
  private checkSystem(): void {
    if (!this.srs) return;
    const { system, options, source } = this.write;
    const [own, { crs, seen }] = [crsOf(this.srs), system];
    const areDegrees = own.isProjected && seen.hasPositions && !seen.stray && !seen.crs;
    const isStray = (isWgs84(own) ? seen.stray : areDegrees) && options.srs === undefined && !system.isOverruled;
    if (own.key === crs.key && !isStray) return;
    const advice = fix`transform them first; if they are in the layer's system already, say so with ${SRS_OPTION}`;
    const stray = seen.stray ? `[${seen.stray.position}], which cannot be degrees` : "what looks like degrees";
    const found = own.key === crs.key ? stray : labelOf(this.write.srs());
    const reason = mismatch(`coordinates in ${labelOf(this.srs)}`, found, advice);
    throw new GeoJsonError("schema", reason, { source, path: ["crs"] });
  }

  /** The record's key, if it has one, and what goes in the other columns. Throws a Problem. */
  private split(record: TableRecord, id: unknown): [key: Cell | undefined, rest: TableRecord] {
    if (this.namesKey) {
      const { [this.slots.names[0]]: key, ...properties } = record.properties;
      [id, record] = [key ?? id, { ...record, properties }];
    }
    if (id === undefined || isInteger(id)) return [id as Cell | undefined, record];
    const column = this.slots.get("property", "id")?.old;
    if (
      typeof id === "string" &&
      !this.isUpdate &&
      record.properties.id === undefined &&
      column &&
      holdsTextIds(column)
    )
      return [undefined, { ...record, properties: { ...record.properties, id } }];
    const advice = "keep it in a property, or write a new layer";
    throw new Problem("schema", { summary: "this layer's ids are integers", found: describe(id), fix: advice }, ["id"]);
  }

  /** The geometry in a form that the layer takes, perhaps once it is widened. Throws a Problem. */
  private blobOf(geometry: Geometry): GeometryCell {
    const { db } = this.write;
    const { name, key = "", geometry: column, srsId = 0 } = this.table;
    if (!column) throw noPlaceForGeometry(name);
    const [{ kind }, own] = [column, geometry.type.toUpperCase()];
    if (isAssignable(kind, own)) return toBlob(geometry, srsId);
    if (isAssignable(kind, `MULTI${own}`)) return toBlob(multiOf(geometry), srsId, checkedAxes(geometry));
    // A shapefile has one type for Polygons and MultiPolygons, so GDAL puts both in a POLYGON layer.
    if (!this.strays.has(own)) this.strays.set(own, holdsKind(db.scan(name, named(key), [named(column.name)]), own));
    // A COMPOUNDCURVE is read as a LineString, so a LineString may be written back, by widening the layer.
    const isKin = own === `MULTI${kind}` || (own === "LINESTRING" && kind === "COMPOUNDCURVE");
    if (this.strays.get(own) || (isKin && (this.isWidened || canRetype(db, name)))) return toBlob(geometry, srsId);
    const reason = mismatch(`this layer's ${kind}`, `a ${geometry.type}`, fix`convert it, or ${WRITE_ANEW}`);
    throw new Problem("schema", reason, ["geometry"]);
  }

  /** Inserts the row, or updates the row whose key is `match`. Columns with no cell keep their defaults or values. */
  private store(row: Row, match: Cell[]): void {
    const [table, key] = [this.table.name, this.slots.names[0]].map(named);
    const names = this.slots.names.filter((_, i) => row[i] !== undefined).map(named);
    const [cells, values] = [row.filter((cell) => cell !== undefined), marks(names.length)];
    const { db } = this.write;
    try {
      // OR ABORT overrides a table's ON CONFLICT, which might replace a row or skip this one in silence. It would
      // override the R-tree triggers' OR REPLACE as well, which only an update depends on.
      if (!this.isUpdate) db.statement(`INSERT OR ABORT INTO ${table} (${names}) VALUES ${values}`).run(cells);
      else if (cells.length > 0)
        db.statement(`UPDATE ${table} SET (${names}) = ${values} WHERE ${key} = ?`).run([...cells, ...match]);
    } catch (error) {
      if (resultCodeOf(error) !== CONSTRAINT) throw error;
      throw new Problem("schema", `the layer refuses it: ${(error as Error).message}`);
    }
  }
}

/** A geometry that cannot be read is for `read` to explain. */
function holdsKind(rows: Iterable<Cell[]>, kind: string): boolean {
  for (const [, cell] of rows) if (cell !== null && attempt(() => headerOf(cell).kind) === kind) return true;
  return false;
}

/** Returns the number of rows that were removed. */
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
      const cell = column ? fittedCell(id, kindOfColumn(column), column) : (id as Cell);
      if (cell === undefined) throw misfit(id, column as LayerColumn);
      count += db.all(`DELETE FROM ${named(table.name)} WHERE ${named(name)} = ? RETURNING 1`, cell).length;
    }
  } catch (thrown) {
    throw placed(thrown, { source: table.name });
  }
  if (count > 0) touch(db, table.name);
  return count;
}
