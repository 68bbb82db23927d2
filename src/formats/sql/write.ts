// From a struct to a row of parameters.

import { type Crs, crsText, sridOf, UNKNOWN } from "../../crs/crs.js";
import { OutputSystem } from "../../crs/output.js";
import { Problem, quote, within } from "../../errors/errors.js";
import { fix, writerOption } from "../../errors/reason.js";
import { Reporter } from "../../errors/reporter.js";
import { type JsonObject, put } from "../../json/values.js";
import type { Plan } from "../../mapping/plan.js";
import { type Column, cellOf, inRow, typeIn } from "../table/columns.js";
import { ColumnMap } from "../table/discovery.js";
import { toJsonText } from "../table/json-text.js";
import type { TableRecord } from "../table/records.js";
import { bySrid, recordGiver } from "../table/write.js";
import { holdsJson, type RowColumns } from "./columns.js";
import { blankRow, fold, type Settings } from "./options.js";
import { cellOfGeometry, toCell } from "./to-cell.js";

/** The function throws a Problem, whose path starts at a column. */
export function rowEncoder(
  plan: Plan | undefined,
  table: RowColumns,
  settings: Settings,
): (struct: unknown) => JsonObject {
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
    try {
      if (Object.hasOwn(row, name))
        throw new Problem("schema", { summary: "two values would have this column", fix: "rename one" });
      if (value != null && holdsJson(column, settings)) put(row, name, toJsonText(value, type));
      else put(row, name, toCell(value, type, dialect, arrays.size > 0 && arrays.has(fold(name))));
    } catch (thrown) {
      throw within(thrown, name);
    }
  }

  function addGeometry(row: JsonObject, { geometry }: TableRecord): void {
    try {
      if (table.hasGeometry)
        put(row, table.geometry, geometry && cellOfGeometry(geometry, settings, srid ?? sridFor(system.crs, settings)));
      else if (geometry)
        throw new Problem("schema", { summary: "there is no column for it", fix: "leave out { geometry: false }" });
    } catch (thrown) {
      throw within(thrown, table.geometry);
    }
  }

  return (struct) => {
    let record: TableRecord;
    // Each row stands alone.
    system.seen.crs = undefined;
    try {
      record = give(struct, undefined, (given) => given);
    } catch (thrown) {
      throw inRow(thrown, table.geometry, table.columns);
    }
    // Rows have no end to wait for, so the first position is judged, and then the first that cannot be degrees.
    const sign = system.seen.stray ?? system.seen.hasPositions;
    if (sign !== judged) system.warn(reporter);
    judged = sign;
    const row: JsonObject = {};
    for (const column of table.columns) add(row, record, column);
    addGeometry(row, record);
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
      if (name === undefined)
        throw new Problem(
          "schema",
          { summary: "this value has no column", fix: "add it to the option columns, or remove it" },
          [key],
        );
      if (arranged[name] !== null)
        throw new Problem("schema", { summary: `two values would have the column ${quote(name)}`, fix: "rename one" }, [
          key,
        ]);
      put(arranged, name, value);
    }
    return arranged;
  };
}
