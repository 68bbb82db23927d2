// The types that columns are written with, where those differ from the types that they were given.
import { type ColumnType, fieldsOf, JSON_TEXT, listOf } from "../table/types.js";

/** A column that has had only nulls could be anything. */
export function withJsonForNull(type: ColumnType): ColumnType {
  if (!("fields" in type)) return type.kind === "null" ? JSON_TEXT : type;
  return { ...type, fields: type.fields.map((field) => ({ ...field, type: withJsonForNull(field.type) })) };
}

/** A source's type as both formats can write it; `undefined` where the values have to tell. */
export function writable(type: ColumnType): ColumnType | undefined {
  if (type.kind === "union" || type.kind === "unread" || type.kind === "null") return undefined;
  if (type.kind === "decimal")
    return type.digits >= 0 && type.digits <= type.precision && type.precision <= 38 ? type : undefined;
  if (type.kind === "time" || type.kind === "timestamp")
    return { ...type, digits: Math.max(type.digits, type.kind === "time" ? 6 : 3) };
  if (!("fields" in type))
    return type.kind === "int64" ? { kind: "integer" } : type.kind === "duration" ? { kind: "text" } : type;
  const isMap = type.kind === "map";
  const given = isMap ? fieldsOf(type.fields[0].type) : type.fields;
  const fields = given.map(({ name, type }) => ({ name, type: writable(type) as ColumnType, nullable: true }));
  if (fields.length === 0 || fields.some(({ type }) => !type)) return undefined;
  if (!isMap) return type.kind === "list" ? listOf(fields[0].type, true) : { kind: "struct", fields };
  const key = { ...fields[0], name: "key", nullable: false };
  const entry = { kind: "struct", fields: [key, { ...fields[1], name: "value" }] } as const;
  return { kind: "map", fields: [{ name: "entries", type: entry, nullable: false }] };
}
