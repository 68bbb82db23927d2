// The types of a table's columns, in every format, and how one widens to hold another.
import { notFinite } from "../../errors/problems.js";
import type { ValueType } from "../../mapping/value-type.js";
import type { Spelling } from "../../stream/spelling.js";

export type ColumnType =
  // An `integer` is an `int64` whose values a double can hold too. A column of `null` has had no other value.
  (
    | { readonly kind: "null" | "boolean" | "int32" | "integer" | "int64" | "uint64" | "float" | "double" }
    | { readonly kind: "text" | "json" | "bytes" | "uuid" | "day" }
    // `digits` are the decimals of a second, or of the number. A timestamp with no zone is local time.
    | { readonly kind: "timestamp"; readonly digits: number; readonly zone: string | undefined }
    | { readonly kind: "time" | "duration"; readonly digits: number }
    | { readonly kind: "decimal"; readonly digits: number; readonly precision: number }
    // A list has one field, and so has a map: a struct of a key and a value. `size` is that of a list of fixed length.
    | { readonly kind: "list" | "map" | "struct"; readonly fields: readonly Field[]; readonly size?: number }
    | { readonly kind: "union"; readonly fields: readonly Field[]; readonly ids: readonly number[] }
    | { readonly kind: "unread"; readonly name: string }
  ) & {
    /** A NaN or an infinity among its values, which rules JSON out. */
    readonly odd?: number | undefined;
  };

export type Kind = ColumnType["kind"];

export interface Field {
  readonly name: string;
  readonly type: ColumnType;
  readonly nullable: boolean;
  /** For JSON: the type that the struct gives its values. */
  readonly declared?: ValueType | undefined;
}

export const NO_TYPE: ColumnType = { kind: "null" };
export const JSON_TEXT: ColumnType = { kind: "json" };
export const TIMESTAMP: ColumnType = { kind: "timestamp", digits: 3, zone: "UTC" };
/** Anything deeper is JSON, since Arrow's own programs refuse a type of more than 64 levels. */
export const MOST_LEVELS = 16;

export function fieldsOf(type: ColumnType): readonly Field[] {
  return "fields" in type ? type.fields : [];
}

export function listOf(type: ColumnType, nullable: boolean, name = "item"): ColumnType {
  return { kind: "list", fields: [{ name, type, nullable }] };
}

/** The type that the table which is being read gives a property. */
export function declaredType(spelling: Spelling | undefined, key: string): ColumnType | undefined {
  return spelling?.typeOf(key) as ColumnType | undefined;
}

/** For each kind, those that hold all its values, the narrowest first. JSON holds any. */
const HOLDERS: Partial<Record<Kind, readonly Kind[]>> = {
  int32: ["integer", "int64", "double"],
  integer: ["int64", "double"],
  float: ["double"],
  decimal: ["double"],
  uuid: ["text"],
  day: ["text"],
  time: ["text"],
  duration: ["text"],
  timestamp: ["text"],
};

export function widenedKind(a: Kind, b: Kind): Kind {
  if (a === b || b === "null") return a;
  if (a === "null") return b;
  return [a, ...(HOLDERS[a] ?? [])].find((kind) => kind === b || HOLDERS[b]?.includes(kind)) ?? "json";
}

/** The narrowest type that holds the values of both. Throws a Problem if only JSON would, and it cannot. */
export function widened(a: ColumnType, b: ColumnType): ColumnType {
  if (a === b || b.kind === "null") return a;
  if (a.kind === "null") return b;
  const odd = a.odd ?? b.odd;
  const [ours, theirs] = [fieldsOf(a), fieldsOf(b)];
  let kind = widenedKind(a.kind, b.kind);
  if (a.kind === b.kind && ours.length > 0) {
    const twins = ours.map(({ name }) => (kind === "struct" ? theirs.find((field) => field.name === name) : theirs[0]));
    // Structs with different keys become JSON: merged, each object would get the other's keys as nulls.
    if (ours.length === theirs.length && !twins.includes(undefined))
      return containerOf(
        kind,
        ours.map((field, i) => ({ ...field, type: widened(field.type, (twins[i] as Field).type) })),
      );
    kind = "json";
  } else if (a.kind === b.kind && "digits" in a) {
    if (JSON.stringify(a) === JSON.stringify(b)) return a;
    kind = HOLDERS[kind]?.[0] ?? "json";
  }
  if (kind === "json" && odd !== undefined) throw notFinite(odd, "values of several kinds make a column of JSON");
  return kind === a.kind && odd === a.odd ? a : ({ kind, odd } as ColumnType);
}

export function containerOf(kind: Kind, fields: readonly Field[]): ColumnType {
  if (kind === "list" && fields[0].type.kind === "json") return JSON_TEXT;
  return { kind, fields, odd: fields.find(({ type }) => type.odd !== undefined)?.type.odd } as ColumnType;
}
