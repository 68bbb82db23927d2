// Adds, changes and removes the rows of a layer that is there. Its triggers keep its R-tree right.

import { isWgs84 } from "../../crs/crs.js";
import { describe, GeoJsonError, misuse, Problem, placing, quote } from "../../errors/errors.js";
import { attempt, mismatch } from "../../errors/problems.js";
import { fix, inCode } from "../../errors/reason.js";
import { extend } from "../../geometry/box.js";
import { type Geometry, ofParts } from "../../geometry/index.js";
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
import { type Inserter, type LayerWrite, noPlaceForGeometry } from "./new-layer.js";
import { WRITE_ANEW } from "./options.js";
import { crsOf, labelOf, SRS_OPTION, type Srs } from "./srs.js";
import { type Row, Slots } from "./write-columns.js";

const NO_ID = mismatch("the id of the row to update", "nothing");

function keyOf({ isKeyed, key, name }: Table): string {
  if (isKeyed) return key as string;
  const summary = `${quote(name)} is a view or has no integer primary key`;
  throw misuse({ summary, fix: fix`${inCode("only query() can change it", "write another layer")}` });
}

const isInteger = (id: unknown): boolean => typeof id !== "string" && ["integer", "int64"].includes(kindOfValue(id));

/** For a Point, a LineString or a Polygon. */
function multiOf(geometry: Geometry): Geometry {
  const part = simpleOf(geometry);
  return ofParts(`Multi${part.kind}`, part.isEmpty() ? [] : [part]);
}

/** Refuses coordinates that are said to be, or seem to be, in another system than the layer's. */
function checkSystem({ system, options, source, srs }: LayerWrite, layerSrs: Srs): void {
  const [own, { crs, seen }] = [crsOf(layerSrs), system];
  const areDegrees = own.isProjected && seen.hasPositions && !seen.stray && !seen.crs;
  const isStray = (isWgs84(own) ? seen.stray : areDegrees) && options.srs === undefined && !system.isOverruled;
  if (own.key === crs.key && !isStray) return;
  const advice = fix`transform them first; if they are in the layer's system already, say so with ${SRS_OPTION}`;
  const stray = seen.stray ? `[${seen.stray.position}], which cannot be degrees` : "what looks like degrees";
  const reason = mismatch(`coordinates in ${labelOf(layerSrs)}`, own.key === crs.key ? stray : labelOf(srs()), advice);
  throw new GeoJsonError("schema", reason, { source, path: ["crs"] });
}

/** Appends rows to a layer whose system is `srs`, or with `isUpdate` changes the row that has each record's id. */
export function editor(write: LayerWrite, table: Table, srs: Srs | undefined, isUpdate: boolean): Inserter {
  const { db, plan, reporter, source } = write;
  const { name, geometry, srsId = 0 } = table;
  const key = keyOf(table);
  const [sqlTable, sqlKey] = [name, key].map(named);
  // A reader's crs may be yet to come.
  if (srs && (!isWgs84(write.system.crs) || write.options.srs !== undefined)) checkSystem(write, srs);
  const slots = new Slots(db, name, geometry ? [key, geometry.name] : [key], write.spelling);
  for (const column of matchColumns(table, plan)) slots.keep(column);
  const fields = columnsOf(plan).filter((field) => !slots.get(field.in, field.key));
  const hasKeyProperty = fields.some((field) => field.in === "property" && field.key === key);
  for (const field of fields) if (!isIdColumn(field) && field.key !== key) slots.add(field);
  const wasEmpty = !db.value(`SELECT 1 FROM ${sqlTable} LIMIT 1`);
  const setsGeometry = geometry && partsOf(plan).geometry;
  const ids = slots.get("member", "id");
  if (ids && isUpdate) indexIds(db, name, ids.column.name);
  const survey = new Survey();
  /** For each kind of geometry that was looked for: whether the layer holds one despite its declared kind. */
  const strays = new Map<string, boolean>();
  /** Whether the layer's kind has been changed to GEOMETRY. */
  let isWidened = false;
  let isTouched = false;
  /** How many rows got a new id, and what became of the first. */
  let [renumbered, example] = [0, ""];

  /** The record's key, if it has one, and what goes in the other columns. Throws a Problem. */
  function split(record: TableRecord): [key: Cell | undefined, rest: TableRecord] {
    let id = ids ? undefined : record.id;
    if (hasKeyProperty) {
      const { [key]: own, ...properties } = record.properties;
      [id, record] = [own ?? id, { ...record, properties }];
    }
    if (id === undefined || isInteger(id)) return [id as Cell | undefined, record];
    const column = slots.get("property", "id")?.old;
    if (typeof id === "string" && !isUpdate && record.properties.id === undefined && column && holdsTextIds(column))
      return [undefined, { ...record, properties: { ...record.properties, id } }];
    const advice = "keep it in a property, or write a new layer";
    throw new Problem("schema", { summary: "this layer's ids are integers", found: describe(id), fix: advice }, ["id"]);
  }

  /** The geometry in a form that the layer takes, perhaps once it is widened. Throws a Problem. */
  function blobOf(given: Geometry): GeometryCell {
    if (!geometry) throw noPlaceForGeometry(name);
    const [{ kind }, own] = [geometry, given.type.toUpperCase()];
    if (isAssignable(kind, own)) return toBlob(given, srsId);
    if (isAssignable(kind, `MULTI${own}`)) return toBlob(multiOf(given), srsId, checkedAxes(given));
    // A shapefile has one type for Polygons and MultiPolygons, so GDAL puts both in a POLYGON layer.
    if (!strays.has(own)) strays.set(own, holdsKind(db.scan(name, sqlKey, [named(geometry.name)]), own));
    // A COMPOUNDCURVE is read as a LineString, so a LineString may be written back, by widening the layer.
    const isKin = own === `MULTI${kind}` || (own === "LINESTRING" && kind === "COMPOUNDCURVE");
    if (strays.get(own) || (isKin && (isWidened || canRetype(db, name)))) return toBlob(given, srsId);
    const reason = mismatch(`this layer's ${kind}`, `a ${given.type}`, fix`convert it, or ${WRITE_ANEW}`);
    throw new Problem("schema", reason, ["geometry"]);
  }

  /** Inserts the row, or updates the row whose key is `match`. Columns with no cell keep their defaults or values. */
  function store(row: Row, match: Cell[]): void {
    const names = slots.names.filter((_, i) => row[i] !== undefined).map(named);
    const [cells, values] = [row.filter((cell) => cell !== undefined), marks(names.length)];
    try {
      // OR ABORT overrides a table's ON CONFLICT, which might replace a row or skip this one in silence. It would
      // override the R-tree triggers' OR REPLACE as well, which only an update depends on.
      if (!isUpdate) db.statement(`INSERT OR ABORT INTO ${sqlTable} (${names}) VALUES ${values}`).run(cells);
      else if (cells.length > 0)
        db.statement(`UPDATE ${sqlTable} SET (${names}) = ${values} WHERE ${sqlKey} = ?`).run([...cells, ...match]);
    } catch (error) {
      if (resultCodeOf(error) !== CONSTRAINT) throw error;
      throw new Problem("schema", `the layer refuses it: ${(error as Error).message}`);
    }
  }

  function add(record: TableRecord): void {
    const cell = record.geometry && blobOf(record.geometry);
    const [ownKey, rest] = split(record);
    const row = slots.rowOf(rest, ids !== undefined);
    if (setsGeometry) row[1] = cell?.blob ?? null;
    const [column, id] = ids && ownKey === undefined ? [named(ids.column.name), row[ids.at]] : [sqlKey, ownKey];
    const lookUp = `SELECT ${sqlKey} FROM ${sqlTable} WHERE ${column} = ?`;
    const matches = isUpdate || ownKey !== undefined ? db.all(lookUp, id ?? null) : [];
    if (isUpdate && matches.length !== 1) {
      const reason = mismatch("one row with this id", `${matches.length} whose id is ${describe(id)}`);
      throw new Problem("schema", id === undefined ? NO_ID : reason, ["id"]);
    }
    slots.accept();
    if (cell && !isWidened && strays.get(cell.type.toUpperCase()) === false) {
      // The catalog changes before the row goes in, since the triggers of older files consult it.
      const update = "UPDATE gpkg_geometry_columns SET geometry_type_name = 'GEOMETRY'";
      db.run(`${update} WHERE table_name = ? COLLATE NOCASE`, name);
      isWidened = true;
    }
    if (!isUpdate) row[0] = matches.length === 0 ? (ownKey ?? null) : null;
    // In an update, a field that is absent empties its column.
    else for (const { column, at } of slots.list) if (column.type) row[at] ??= null;
    store(row, matches[0]);
    if (!isUpdate && matches.length > 0 && renumbered++ === 0)
      example = `${id} became ${db.value("SELECT last_insert_rowid()")}`;
    if (cell) survey.add(cell);
    isTouched = true;
  }

  function warnOfWidening(column: string, from: string | undefined, to: string): void {
    const summary = `the ${from} column ${quote(column)} became ${to}, so as to keep the new values`;
    reporter.warn("widened", summary, { source });
  }

  function finish(): void {
    if (srs && setsGeometry) checkSystem(write, srs);
    const widened = slots.settle(geometry && isWidened ? [[geometry.name, "GEOMETRY"]] : []);
    slots.describe(name);
    for (const { column, old, kind } of widened)
      warnOfWidening(column.name, old?.declared, kind === "json" ? "JSON" : sqlTypeOf(kind));
    if (geometry && isWidened) warnOfWidening(geometry.name, geometry.kind, "GEOMETRY");
    const one = `1 row got a new id, since its own was taken: ${example}`;
    const many = `${renumbered} rows got new ids, since theirs were taken: ${example}, and so on`;
    if (renumbered > 0) reporter.warn("renumbered", renumbered === 1 ? one : many, { source });
    if (!isTouched) return;
    // An extent that was not known stays so.
    const extent = wasEmpty || table.extent ? survey.extent : undefined;
    if (extent && table.extent && !wasEmpty) extend(extent, table.extent);
    touch(db, name, extent);
    if (!geometry) return;
    const flag = (axis: number, before: number) => survey.flag(axis, wasEmpty && before === 0 ? undefined : before);
    const update = "UPDATE gpkg_geometry_columns SET z = ?, m = ? WHERE table_name = ?";
    db.run(update, flag(Z, geometry.z), flag(M, geometry.m), name);
  }

  return { add, finish };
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
  function remove(id: unknown): number {
    const column = own ?? (typeof id === "string" ? table.columns.find(holdsTextIds) : undefined);
    if (column ? !isId(id) : !isInteger(id))
      throw new TypeError(`expected an id${column ? "" : " that is an integer"}, found ${describe(id)}`);
    const name = column?.name ?? key;
    if (column && !isIndexed) indexIds(db, table.name, name);
    isIndexed ||= column !== undefined;
    const cell = column ? fittedCell(id, kindOfColumn(column), column) : (id as Cell);
    if (cell === undefined) throw misfit(id, column as LayerColumn);
    return db.all(`DELETE FROM ${named(table.name)} WHERE ${named(name)} = ? RETURNING 1`, cell).length;
  }
  for (const id of ids) count += placing(() => remove(id), { source: table.name });
  if (count > 0) touch(db, table.name);
  return count;
}
