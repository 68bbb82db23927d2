// From a struct to a row of parameters.

import { type Crs, crsText, sridOf, UNKNOWN } from "../../crs/crs.js";
import { OutputSystem } from "../../crs/output.js";
import { describe, inside, Problem, quote, within } from "../../errors/errors.js";
import { mismatch, notFinite, USE_NULL } from "../../errors/problems.js";
import { fix, inCode, writerOption } from "../../errors/reason.js";
import { Reporter } from "../../errors/reporter.js";
import { checkGeometry } from "../../geometry/check.js";
import { toPlain } from "../../geometry/convert.js";
import type { Geometry } from "../../geometry/index.js";
import { axesOf } from "../../geometry/well-known.js";
import { type JsonObject, put } from "../../json/values.js";
import type { ValueType } from "../../mapping/value-type.js";
import { type Column, ColumnMap, cellOf, inRow, otherColumn, typeIn } from "../table/columns.js";
import { checkExasolAxes, checkText, type Dialect, timestampOf } from "../table/dialects.js";
import { toJsonText } from "../table/json-text.js";
import type { TableRecord } from "../table/records.js";
import { bySrid, recordGiver } from "../table/write.js";
import { toHex } from "../wkb/hex.js";
import { writeWkb } from "../wkb/write.js";
import { writeWkt } from "../wkt/write.js";
import { clash, holdsJson, type RowColumns } from "./columns.js";
import { blankRow, fold, type Settings } from "./options.js";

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
    try {
      if (value != null && holdsJson(column, settings)) put(row, name, toJsonText(value, type));
      else put(row, name, toCell(value, type, dialect, arrays.size > 0 && arrays.has(fold(name))));
    } catch (thrown) {
      throw within(thrown, name);
    }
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
    const cell =
      geometry && inside(name, () => cellOfGeometry(geometry, settings, srid ?? sridFor(system.crs, settings)));
    if (table.hasGeometry) put(row, name, cell);
    for (const place of ["property", "member"] as const)
      for (const key of known.newKeys(record, place))
        add(row, record, otherColumn(place, key, place === "member" || table.needsPrefix(key)));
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

/** A parameter that a driver passes on unchanged. Throws a Problem. `asArray` is for a column of an SQL array type. */
function toCell(value: unknown, type: ValueType | undefined, dialect: Dialect, asArray: boolean): unknown {
  if (value === null || value === undefined) return null;
  if (asArray && Array.isArray(value))
    return Array.from(value, (item, i) => inside(i, () => toCell(item, type?.inside?.(i), dialect, true)));
  switch (typeof value) {
    case "string":
      return checkText(value, dialect);
    case "number":
      if (!Number.isFinite(value)) throw notFinite(value, USE_NULL);
      // pg prints a number with toString(), which drops this sign.
      return dialect === "postgres" && Object.is(value, -0) ? "-0" : value;
    case "boolean":
      return dialect === "sqlite" ? Number(value) : value;
    case "bigint":
      if (dialect !== "sqlite") return String(value);
      if (BigInt.asIntN(64, value) === value) return value;
      throw new Problem("schema", mismatch("an integer of 64 bits", describe(value), "store it as text"));
  }
  if (value instanceof Date) return timestampOf(value, dialect);
  if (!(value instanceof Uint8Array)) return toJsonText(value, type);
  if (dialect !== "exasol") return value;
  const advice = fix`make text of them${inCode(" with z.codec()")}`;
  throw new Problem("schema", { summary: "Exasol has no type for bytes", fix: advice });
}

/** Throws a Problem. */
function cellOfGeometry(geometry: Geometry, settings: Settings, srid: number): string | Uint8Array {
  if (settings.dialect === "exasol") checkExasolAxes(axesOf(geometry));
  const { geometryFormat: format } = settings;
  if (format === "geojson") {
    // Without a crs, a database takes GeoJSON to be in WGS 84.
    const crs = srid === 4326 || srid === 0 ? undefined : { type: "name", properties: { name: `EPSG:${srid}` } };
    return toJsonText({ ...checkGeometry(toPlain(geometry), { mode: "write" }, []), crs });
  }
  const form = format.includes("ewk") ? { extended: true, srid: srid || undefined } : {};
  if (format.endsWith("wkt")) return writeWkt(geometry, form);
  return format.startsWith("hex") ? toHex(writeWkb(geometry, form)) : writeWkb(geometry, form);
}
