// The column type of a struct's field.

import * as z from "zod";
import { isNumeric, type ValueType, valueTypeOf } from "../../mapping/value-type.js";
import { definitionOf, formatOf, type Schema, unwrap, valuesOf } from "../../mapping/zod.js";
import { type ColumnType, type Field, JSON_TEXT, MOST_LEVELS, TIMESTAMP } from "./types.js";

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
      return { kind: def.format === "date" ? "day" : "text" };
    case "boolean":
      return { kind: "boolean" };
    case "number":
    case "float":
      return { kind: "double" };
    case "integer":
      return { kind: !declared.parts && formatOf(def) === "int32" ? "int32" : "integer" };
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

/** A nested column has only one kind of null, so a container that tells null from absent is stored as JSON. */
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
