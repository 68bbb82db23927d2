// Between the values of a record and the cells of a column.

import { describe, Problem, quote } from "../../errors/errors.js";
import { notFinite, USE_NULL } from "../../errors/problems.js";
import { fix } from "../../errors/reason.js";
import { parseDate } from "../../mapping/dates.js";
import { isNumeric, type ValueType } from "../../mapping/value-type.js";
import { checkText } from "../table/dialects.js";
import { fieldOf } from "../table/field-types.js";
import { shortestFloat } from "../table/from-cell.js";
import { fromJsonText, toJsonText } from "../table/json-text.js";
import { cellOfValue } from "../table/to-cell.js";
import { type ColumnType, type Kind, TIMESTAMP, widenedKind } from "../table/types.js";
import { kindOf } from "../table/value-types.js";
import type { LayerColumn } from "./catalog.js";
import type { Cell } from "./engine.js";
import { WRITE_ANEW } from "./options.js";

const SQL_TYPES: Partial<Record<Kind, string>> = {
  boolean: "BOOLEAN",
  int32: "MEDIUMINT",
  integer: "INTEGER",
  int64: "INTEGER",
  float: "FLOAT",
  double: "REAL",
  day: "DATE",
  timestamp: "DATETIME",
  bytes: "BLOB",
};
const BITS: Record<string, number> = { TINYINT: 8, SMALLINT: 16, MEDIUMINT: 32 };

export const sqlTypeOf = (kind: Kind): string => SQL_TYPES[kind] ?? "TEXT";

/** The kind of column that stands for a type. A DATETIME is in UTC. */
export function kindOfType(type: ColumnType | undefined): Kind {
  if (!type || type.kind === "union" || type.kind === "unread") return "null";
  if (type.kind === "int64" || type.kind === "uint64") return "integer";
  if (type.kind === "decimal") return type.digits > 0 ? "double" : "integer";
  if ("fields" in type) return "json";
  if (type.kind === "timestamp" && !type.zone) return "text";
  return type.kind in SQL_TYPES || type.kind === "json" || type.kind === "null" ? type.kind : "text";
}

export function kindOfField(type: ValueType | undefined): Kind {
  // A value shows which option of a union it is.
  if (type?.options) return type.options.map(kindOfField).reduce(widenedKind);
  const kind = type && type.kind !== "any" && type.kind !== "null" ? kindOfType(fieldOf("", type)?.type) : "null";
  return kind === "int32" ? "integer" : kind;
}

/** The type that a column is copied with. */
export function typeOfColumn(column: LayerColumn): ColumnType {
  const kind = column.declared === "FLOAT" ? "float" : BITS[column.declared] ? "int32" : kindOfColumn(column);
  return kind === "timestamp" ? TIMESTAMP : ({ kind } as ColumnType);
}

/** By the standard's names, or else by SQLite's rules of affinity. `null` for a type such as NUMERIC, or for none. */
export function kindOfColumn({ declared, isJson }: LayerColumn): Kind {
  if (declared === "BOOLEAN") return "boolean";
  if (declared === "DATE" || declared === "DATETIME") return declared === "DATE" ? "day" : "timestamp";
  if (declared.includes("INT")) return "integer";
  if (/CHAR|CLOB|TEXT/.test(declared)) return isJson ? "json" : "text";
  if (declared.includes("BLOB")) return "bytes";
  return /REAL|FLOA|DOUB/.test(declared) ? "double" : "null";
}

/** Throws a Problem for a value that SQLite cannot store. */
export function kindOfValue(value: unknown): Kind {
  if (typeof value === "string") checkText(value, "sqlite");
  if (typeof value === "number" && !Number.isFinite(value)) throw notFinite(value, USE_NULL);
  return kindOf(value === 0 ? 0 : value);
}

/**
 * Text as the standard has it in a DATE or DATETIME column: `2020-01-02` or `2020-01-02T03:04:05.000Z`. `undefined` if it
 * is no date, or if a DATE would lose its time.
 */
export function dateText(kind: Kind, value: unknown): string | undefined {
  if ((kind !== "day" && kind !== "timestamp") || typeof value !== "string") return undefined;
  const text = parseDate(value.trim())?.toISOString();
  // The standard has years of four digits.
  if (!text || !/^\d/.test(text)) return undefined;
  const finer = /[.,]\d{3}(\d*[1-9])/.exec(value)?.[1] ?? "";
  if (kind === "timestamp") return `${text.slice(0, -1)}${finer}Z`;
  const [day, time] = text.split("T");
  return time === "00:00:00.000Z" && !finer ? day : undefined;
}

/** The narrowest kind that keeps a column's values and this one, which is not null. Throws a Problem. */
export function widenedBy(kind: Kind, value: unknown): Kind {
  const own = kindOfValue(value);
  if (own === kind) return kind;
  const isNarrow = kind === "int32" || kind === "float";
  const fits = (isNarrow ? cellOfValue(value, { kind }) : dateText(kind, value)) !== undefined;
  return fits ? kind : widenedKind(kind, own);
}

/** For a value that a column of this kind keeps. Throws a Problem. */
export function toCell(value: unknown, kind: Kind, type: ValueType | undefined): Cell {
  if (kind === "json") return toJsonText(value, type);
  if (typeof value !== "object") return typeof value === "boolean" ? Number(value) : (value as Cell);
  // Bytes are copied, since the caller may fill its buffer again before the row is inserted.
  return value instanceof Date ? value.toISOString() : new Uint8Array(value as Uint8Array);
}

export function misfit(value: unknown, { name, declared }: LayerColumn): Problem {
  const summary = `the ${declared} column ${quote(name)} cannot keep the value`;
  return new Problem("schema", { summary, found: describe(value), fix: fix`convert the value, or ${WRITE_ANEW}` });
}

/** For a column whose type is settled. `undefined` where SQLite would convert the value, or the column forbids it. */
export function fittedCell(value: unknown, kind: Kind, column: LayerColumn, ownType?: ValueType): Cell | undefined {
  const { declared, type } = column;
  const own = kindOfValue(value);
  // The struct reads these back as they were.
  if (kind === "text" && own === "json" && kindOfField(type) === "json") return toJsonText(value, ownType);
  if (kind === "integer" && own === "boolean" && type?.kind === "boolean") return Number(value);
  if (kind === "boolean" && (value === 0 || value === 1) && isNumeric(type?.kind ?? "any")) return value;
  if (kind === "day" && own === "timestamp" && (value as Date).getTime() % 86_400_000 === 0)
    return (value as Date).toISOString().split("T")[0];
  if ((kind === "day" || kind === "timestamp") && own === "text") return dateText(kind, value);

  let fits = widenedKind(kind, own) === kind;
  if (kind === "integer") {
    const limit = 2 ** ((BITS[declared] ?? 65) - 1);
    fits = (own === "integer" || own === "int64") && (value as number) >= -limit && (value as number) < limit;
  } else if (declared === "FLOAT" && typeof value === "number")
    fits = Math.fround(value) === value || cellOfValue(value, { kind: "float" }) !== undefined;
  else if (kind === "null")
    fits = own === "text" ? declared === "" || Number.isNaN(Number(value)) : own !== "json" && own !== "boolean";
  return fits ? toCell(value, kind, ownType) : undefined;
}

/** The function from a column's cell, if it is not NULL, to its value. `undefined` where the two are the same. */
export function cellReader(column: LayerColumn): ((cell: Cell) => unknown) | undefined {
  const kind = kindOfColumn(column);
  const wanted = column.type?.kind ?? "any";
  if (wanted === "boolean" && kind !== "json") return (cell) => (cell === 0 || cell === 1 ? cell === 1 : cell);
  if (kind === "boolean" && !isNumeric(wanted)) return (cell) => (typeof cell === "number" ? cell !== 0 : cell);
  if (column.declared === "FLOAT")
    return (cell) => (typeof cell === "number" && Math.fround(cell) === cell ? shortestFloat(cell) : cell);
  if (kind !== "json" && wanted !== "array" && wanted !== "object") return undefined;
  return (cell) => {
    const value = typeof cell === "string" ? fromJsonText(cell) : undefined;
    return value === undefined || (wanted === "string" && typeof value === "object") ? cell : value;
  };
}
