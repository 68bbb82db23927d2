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
  const [key, value] = type.kind === "map" ? fieldsOf(type.fields[0].type) : [];
  const named = key
    ? [
        { ...key, name: "key" },
        { ...value, name: "value" },
      ]
    : type.fields;
  const fields = named.map(({ name, type }, i) => ({
    name,
    type: writable(type) as ColumnType,
    nullable: !key || i > 0,
  }));
  if (fields.length === 0 || fields.some(({ type }) => !type)) return undefined;
  if (type.kind === "list") return listOf(fields[0].type, true);
  const struct = { kind: "struct", fields } as const;
  return key ? { kind: "map", fields: [{ name: "entries", type: struct, nullable: false }] } : struct;
}
