// Between the values of a record and the cells of a column.

import { describe, Problem, quote } from "../../errors/errors.js";
import { notFinite } from "../../errors/problems.js";
import { fix } from "../../errors/reason.js";
import { parseDate } from "../../mapping/dates.js";
import { isNumeric, type ValueType } from "../../mapping/value-type.js";
import { checkText } from "../table/dialects.js";
import { fromJsonText, toJsonText } from "../table/json-text.js";
import type { LayerColumn } from "./catalog.js";
import type { Cell } from "./engine.js";
import { WRITE_ANEW } from "./options.js";

/** What a column holds. An `int64` has integers that no double can stand for. */
export type Kind = "none" | "boolean" | "integer" | "int64" | "real" | "text" | "date" | "datetime" | "blob" | "json";

export const SQL_TYPES: Record<Kind, string> = {
  none: "TEXT",
  boolean: "BOOLEAN",
  integer: "INTEGER",
  int64: "INTEGER",
  real: "REAL",
  text: "TEXT",
  date: "DATE",
  datetime: "DATETIME",
  blob: "BLOB",
  json: "TEXT",
};

const OF_FIELDS: Record<string, Kind> = {
  string: "text",
  boolean: "boolean",
  number: "real",
  float: "real",
  integer: "integer",
  bigint: "integer",
  date: "datetime",
  array: "json",
  object: "json",
};
const BITS: Record<string, number> = { TINYINT: 8, SMALLINT: 16, MEDIUMINT: 32 };

export function kindOfField(type: ValueType | undefined): Kind {
  const kinds = type?.options?.map(kindOfField) ?? [OF_FIELDS[type?.kind ?? "any"] ?? "none"];
  return kinds.reduce(widened, "none");
}

/** `none` for a type that the standard does not have, and that SQLite's rules do not make one of its own. */
export function kindOfColumn({ declared, isJson }: LayerColumn): Kind {
  if (declared === "BOOLEAN" || declared === "DATE" || declared === "DATETIME") return declared.toLowerCase() as Kind;
  if (declared.includes("INT")) return "integer";
  if (/CHAR|CLOB|TEXT/.test(declared)) return isJson ? "json" : "text";
  if (declared.includes("BLOB")) return "blob";
  return /REAL|FLOA|DOUB/.test(declared) ? "real" : "none";
}

/** For a value that is not null. Throws a Problem. */
export function kindOfValue(value: unknown): Kind {
  switch (typeof value) {
    case "string":
      checkText(value, "sqlite");
      return "text";
    case "number":
      if (Number.isFinite(value)) return Number.isSafeInteger(value) ? "integer" : "real";
      throw notFinite(value, "use null");
    case "boolean":
      return "boolean";
    case "bigint":
      if (Number.isSafeInteger(Number(value))) return "integer";
      return BigInt.asIntN(64, value) === value ? "int64" : "json";
    default:
      if (value instanceof Uint8Array) return "blob";
      return value instanceof Date && !Number.isNaN(value.getTime()) ? "datetime" : "json";
  }
}

/** The narrowest kind that keeps the values of both. */
export function widened(a: Kind, b: Kind): Kind {
  if (a === b || b === "none") return a;
  if (a === "none") return b;
  if (a === "integer" && (b === "real" || b === "int64")) return b;
  if (b === "integer" && (a === "real" || a === "int64")) return a;
  return isText(a) && isText(b) ? "text" : "json";
}

function isText(kind: Kind): boolean {
  return kind === "text" || kind === "date" || kind === "datetime";
}

/**
 * Text as the standard has it in a DATE or DATETIME column: `2020-01-02` or `2020-01-02T03:04:05.000Z`. `undefined` if it
 * is no date, or if a DATE would lose its time.
 */
export function dateText(kind: Kind, value: unknown): string | undefined {
  if ((kind !== "date" && kind !== "datetime") || typeof value !== "string") return undefined;
  // GDAL prints dates with slashes.
  const text = parseDate(value.trim().replace(/^(\d{4})\/(\d\d)\//, "$1-$2-"))?.toISOString();
  if (text === undefined) return undefined;
  const finer = /[.,]\d{3}(\d*[1-9])/.exec(value)?.[1] ?? "";
  if (kind === "datetime") return `${text.slice(0, -1)}${finer}Z`;
  const [day, time] = text.split("T");
  return time === "00:00:00.000Z" && !finer ? day : undefined;
}

/** The narrowest kind that keeps a column's values and this one, which is not null. Throws a Problem. */
export function widenedBy(kind: Kind, value: unknown): Kind {
  return dateText(kind, value) === undefined ? widened(kind, kindOfValue(value)) : kind;
}

/** For a value that a column of this kind keeps. Throws a Problem. */
export function toCell(value: unknown, kind: Kind, type: ValueType | undefined): Cell {
  if (kind === "json") return toJsonText(value, type);
  if (typeof value === "boolean") return Number(value);
  return value instanceof Date ? value.toISOString() : (value as Cell);
}

/** For a column whose type is settled. Throws a Problem rather than let SQLite convert the value. */
export function toSettledCell(value: unknown, kind: Kind, column: LayerColumn): Cell {
  const cell = fittedCell(value, kind, column);
  if (cell !== undefined) return cell;
  throw misfit(value, column);
}

export function misfit(value: unknown, { name, declared }: LayerColumn): Problem {
  const summary = `the ${declared} column ${quote(name)} cannot keep the value`;
  return new Problem("schema", { summary, found: describe(value), fix: fix`convert the value, or ${WRITE_ANEW}` });
}

/** `undefined` if the column cannot keep the value. */
export function fittedCell(
  value: unknown,
  kind: Kind,
  { declared, type }: LayerColumn,
  ownType: ValueType | undefined = type,
): Cell | undefined {
  const own = kindOfValue(value);
  // The struct reads these back as they were.
  if (kind === "text" && own === "json" && kindOfField(type) === "json") return toJsonText(value, ownType);
  if (kind === "integer" && own === "boolean" && type?.kind === "boolean") return Number(value);
  if (kind === "boolean" && (value === 0 || value === 1) && isNumeric(type?.kind ?? "any")) return value;
  if (kind === "date" && own === "datetime" && (value as Date).getTime() % 86_400_000 === 0)
    return (value as Date).toISOString().split("T")[0];
  if ((kind === "date" || kind === "datetime") && own === "text") return dateText(kind, value);

  let fits = widened(kind, own) === kind;
  if (kind === "integer") {
    const limit = 2 ** ((BITS[declared] ?? 65) - 1);
    fits = (own === "integer" || own === "int64") && (value as number) >= -limit && (value as number) < limit;
  } else if (kind === "none")
    fits = own === "text" ? declared === "" || Number.isNaN(Number(value)) : own !== "json" && own !== "boolean";
  return fits ? toCell(value, kind, ownType) : undefined;
}

/** The reading of a column's cells that are not NULL; `undefined` where they are values as they are. */
export function cellReader(column: LayerColumn): ((cell: Cell) => unknown) | undefined {
  const kind = kindOfColumn(column);
  const wanted = column.type?.kind ?? "any";
  if (wanted === "boolean" && kind !== "json") return (cell) => (cell === 0 || cell === 1 ? cell === 1 : cell);
  if (kind === "boolean" && !isNumeric(wanted)) return (cell) => (typeof cell === "number" ? cell !== 0 : cell);
  if (kind !== "json" && wanted !== "array" && wanted !== "object") return undefined;
  return (cell) => {
    const value = typeof cell === "string" ? fromJsonText(cell) : undefined;
    return value === undefined || (wanted === "string" && typeof value === "object") ? cell : value;
  };
}
