// From a struct to a row of parameters.

import { type Crs, crsText, sridOf, UNKNOWN } from "../../crs/crs.js";
import { OutputSystem } from "../../crs/output.js";
import { Problem, quote } from "../../errors/errors.js";
import { fix, writerOption } from "../../errors/reason.js";
import { Reporter } from "../../errors/reporter.js";
import { type JsonObject, put } from "../../json/values.js";
import { type Column, cellOf, inRow, typeIn } from "../table/columns.js";
import { ColumnMap } from "../table/discovery.js";
import { toJsonText } from "../table/json-text.js";
import type { TableRecord } from "../table/records.js";
import { bySrid, recordGiver } from "../table/write.js";
import { at, clash, holdsJson, type RowColumns } from "./columns.js";
import { blankRow, fold, type Settings } from "./options.js";
import { cellOfGeometry, toCell } from "./to-cell.js";

const NO_COLUMN = { summary: "there is no column for it", fix: "leave out { geometry: false }" };

/** The function throws a Problem, whose path starts at a column. */
export function rowEncoder(table: RowColumns): (struct: unknown) => JsonObject {
  const { plan, settings, geometry: name } = table;
  const { dialect, arrays, columns, srid, antimeridian } = settings;
  const system = new OutputSystem({ antimeridian }, bySrid(srid));
  const give = recordGiver(plan, system);
  const reporter = new Reporter(settings);
  let judged: unknown = false;
  const known = new ColumnMap<Column>();
  for (const column of table.columns) known[column.in].set(column.key, column);
  const arrange = columns && arranger(columns);

  function add(row: JsonObject, record: TableRecord, column: Column): void {
    const { name } = column;
    const type = typeIn(record, column);
    const value = cellOf(record, column);
    if (Object.hasOwn(row, name)) throw clash("two values would have this column", name);
    const isJson = value != null && holdsJson(column, settings);
    const isArray = arrays.size > 0 && arrays.has(fold(name));
    const cell = at(name, () => (isJson ? toJsonText(value, type) : toCell(value, type, dialect, isArray)));
    put(row, name, cell);
  }

  return (struct) => {
    let record: TableRecord;
    // Rows may differ in their systems, since each names its own.
    system.seen.crs = undefined;
    try {
      record = give(struct, undefined, (given) => given);
    } catch (thrown) {
      throw inRow(thrown, name, table.columns);
    }
    // Rows have no end to wait for, so the first position is judged, and then the first that cannot be degrees.
    const sign = system.seen.stray ?? system.seen.hasPositions;
    if (sign !== judged) system.warn(reporter);
    judged = sign;
    const row: JsonObject = {};
    for (const column of table.columns) add(row, record, column);
    const { geometry } = record;
    if (geometry && !table.hasGeometry) throw new Problem("schema", NO_COLUMN, [name]);
    const cell = geometry && at(name, () => cellOfGeometry(geometry, settings, srid ?? sridFor(system.crs, settings)));
    if (table.hasGeometry) put(row, name, cell);
    for (const place of ["property", "member"] as const)
      for (const key of known.newKeys(record, place)) add(row, record, table.otherColumn(place, key));
    return arrange ? arrange(row) : row;
  };
}

/** Throws a Problem for a system that the cell cannot name. */
function sridFor(crs: Crs, { geometryFormat }: Settings): number {
  const srid = crs === UNKNOWN ? 0 : sridOf(crs);
  if (srid !== undefined && (srid === 4326 || /ewk|geojson/.test(geometryFormat))) return srid;
  const advice = fix`say that the column is in it, with ${writerOption("srid", srid)}, or reproject first`;
  throw new Problem("invalid", { expected: "coordinates in WGS 84", found: crsText(crs), fix: advice });
}

/** Gives a row exactly these columns. The function throws a Problem. */
function arranger(columns: readonly string[]): (row: JsonObject) => JsonObject {
  const blank = blankRow(columns);
  const byFolded = new Map(columns.map((name) => [fold(name), name]));
  return (row) => {
    const arranged: JsonObject = { ...blank };
    for (const [key, value] of Object.entries(row)) {
      if (value === null) continue;
      const name = Object.hasOwn(blank, key) ? key : byFolded.get(fold(key));
      const advice = "add it to the option columns, or remove it";
      if (name === undefined) throw new Problem("schema", { summary: "this value has no column", fix: advice }, [key]);
      if (arranged[name] !== null) throw clash(`two values would have the column ${quote(name)}`, key);
      put(arranged, name, value);
    }
    return arranged;
  };
}
