// The types of Arrow's and Parquet's columns, and those that a struct's fields have.
import * as z from "zod";
import { isNumeric, type ValueType, valueTypeOf } from "../../mapping/value-type.js";
import { definitionOf, formatOf, type Schema, unwrap, valuesOf } from "../../mapping/zod.js";

export type ColumnType =
  | { readonly kind: "null" | "boolean" | "int32" | "int64" | "uint64" | "float" | "double" }
  | { readonly kind: "text" | "json" | "bytes" | "uuid" | "day" }
  /** `digits` are the decimals of a second, or of the number. */
  | { readonly kind: "timestamp"; readonly digits: number; readonly isUtc: boolean }
  | { readonly kind: "time" | "duration" | "decimal"; readonly digits: number }
  /** A list has one field, and so has a map: a struct of a key and a value. `size` is that of a list of fixed length. */
  | { readonly kind: "list" | "map" | "struct"; readonly fields: readonly Field[]; readonly size?: number }
  | { readonly kind: "union"; readonly fields: readonly Field[]; readonly ids: readonly number[] }
  | { readonly kind: "unread"; readonly name: string };

export interface Field {
  readonly name: string;
  readonly type: ColumnType;
  readonly nullable: boolean;
  /** For JSON: the type that the struct gives its values. */
  readonly declared?: ValueType | undefined;
}

export const JSON_TEXT: ColumnType = { kind: "json" };
export const TIMESTAMP: ColumnType = { kind: "timestamp", digits: 3, isUtc: true };
/** Anything deeper is JSON, since Arrow's own programs refuse a type of more than 64 levels. */
export const MOST_LEVELS = 16;

export function fieldsOf(type: ColumnType): readonly Field[] {
  return "fields" in type ? type.fields : [];
}

export function listOf(type: ColumnType, nullable: boolean, name = "item"): ColumnType {
  return { kind: "list", fields: [{ name, type, nullable }] };
}

/** `undefined` if only the values can tell, as for `z.unknown()`. */
export function fieldOf(name: string, declared: ValueType): Field | undefined {
  // An enum whose values are of several kinds is of the kind "any" too.
  const isOpen = declared.kind === "any" && (valuesOf(innermost(declared.schema))?.size ?? 0) < 2;
  return isOpen && !takesOnlyBytes(declared) ? undefined : nested(name, declared, []);
}

function nested(name: string, declared: ValueType, parents: readonly Schema[]): Field {
  const type = typeOf(declared, parents);
  return { name, type, nullable: declared.nullable || declared.optional || type === JSON_TEXT, declared };
}

function innermost(schema: Schema): Schema {
  for (let inner = unwrap(schema); inner; inner = unwrap(schema)) schema = inner;
  return schema;
}

function takesOnlyBytes({ schema }: ValueType): boolean {
  const inner = innermost(schema);
  const takes = (value: unknown): boolean => {
    try {
      return z.safeParse(inner, value).success;
    } catch {
      return false; // a check of the user's that expects something else
    }
  };
  return definitionOf(inner).type === "custom" && takes(globalThis.Buffer?.of() ?? Uint8Array.of()) && !takes({});
}

function typeOf(declared: ValueType, parents: readonly Schema[]): ColumnType {
  const schema = innermost(declared.schema);
  const def = definitionOf(schema);
  switch (declared.kind) {
    case "string":
    case "null":
      return { kind: "text" };
    case "boolean":
      return { kind: "boolean" };
    case "number":
    case "float":
      return { kind: "double" };
    case "integer":
      return { kind: !declared.parts && formatOf(def) === "int32" ? "int32" : "int64" };
    case "bigint":
      return { kind: def.format === "uint64" ? "uint64" : "int64" };
    case "date":
      return TIMESTAMP;
    case "any":
      return takesOnlyBytes(declared) ? { kind: "bytes" } : JSON_TEXT;
    case "union":
      return commonType(declared.options?.filter(({ kind }) => kind !== "null") ?? [], parents);
    default:
      return declared.parts || parents.includes(schema) || parents.length >= MOST_LEVELS
        ? JSON_TEXT
        : containerType(schema, [...parents, schema]);
  }
}

function commonType(options: readonly ValueType[], parents: readonly Schema[]): ColumnType {
  if (options.length === 1) return typeOf(options[0], parents);
  if (options.length === 0 || options.some(({ inside, options }) => inside ?? options)) return JSON_TEXT;
  const types = options.map((option) => typeOf(option, parents));
  if (types.every(({ kind }) => kind === types[0].kind)) return types[0];
  const isNumber = ({ kind, schema }: ValueType): boolean => isNumeric(kind) || definitionOf(schema).type === "nan";
  return options.every(isNumber) ? { kind: "double" } : JSON_TEXT;
}

/** A column has one null, so what tells null from absent inside it is JSON. */
function containerType(schema: Schema, parents: readonly Schema[]): ColumnType {
  const { element, shape, catchall, keyType, valueType, mode } = definitionOf(schema);
  const inside = (name: string, part: Schema): Field => nested(name, valueTypeOf(part), parents);
  if (element) {
    const item = inside("item", element);
    return item.type === JSON_TEXT || item.declared?.optional ? JSON_TEXT : { kind: "list", fields: [item] };
  }
  if (keyType && valueType && mode !== "loose") {
    const value = inside("value", valueType);
    if (value.type === JSON_TEXT || value.declared?.optional) return JSON_TEXT;
    const fields = [{ name: "key", type: { kind: "text" }, nullable: false } as const, value];
    return { kind: "map", fields: [{ name: "entries", type: { kind: "struct", fields }, nullable: false }] };
  }
  if (!shape || (catchall && definitionOf(catchall).type !== "never")) return JSON_TEXT;
  const fields = Object.entries(shape).map(([name, part]) => inside(name, part));
  const isAmbiguous = fields.some(({ declared }) => declared?.optional && declared.nullable);
  return isAmbiguous || fields.length === 0 ? JSON_TEXT : { kind: "struct", fields };
}
