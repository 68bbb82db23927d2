// Bytes as PostgreSQL prints a `bytea`, and takes it from COPY.
import * as z from "zod";
import { isObject, put } from "../../json/values.js";
import { anywhere, type ValueType } from "../../mapping/value-type.js";
import { fromHex } from "../wkb/hex.js";

/**
 * Bytes, if a cell's value spells them as `\x0102` or `[1, 2]`, and the field takes bytes but not the value as it is.
 * Otherwise the value.
 */
export function asBytes(value: unknown, { schema }: ValueType): unknown {
  const isHex = typeof value === "string" && value.length % 2 === 0 && /^\\x[\da-fA-F]*$/.test(value);
  const isList = Array.isArray(value) && value.every((item) => typeof item === "number" && (item & 255) === item);
  if (!(isHex || isList) || z.safeParse(schema, value).success) return value;
  const bytes = isHex ? fromHex(value) : Uint8Array.from(value as number[]);
  // A field may ask for Node's subclass.
  const forms = [bytes, globalThis.Buffer?.from(bytes.buffer)];
  return forms.find((form) => form && z.safeParse(schema, form).success) ?? value;
}

/** `z.instanceof()` is a custom schema. */
const mayHoldBytes = anywhere(({ type }) => type === "custom");

const optionsOf = (type: ValueType): ValueType[] => type.options?.flatMap(optionsOf) ?? [type];

/** As `asBytes`, at any depth of a cell's JSON, which is changed in place. `types` are the value's possible types. */
export function withBytes(value: unknown, types: readonly ValueType[]): unknown {
  if (typeof value !== "object" || value === null || !types.some(mayHoldBytes)) return value;
  const options = types.flatMap(optionsOf);
  const at = (key: string | number): ValueType[] => options.flatMap((option) => option.inside?.(key) ?? []);
  if (isObject(value)) for (const key of Object.keys(value)) put(value, key, withBytes(value[key], at(key)));
  if (!Array.isArray(value)) return value;
  const bytes = options.map((option) => asBytes(value, option)).find((form) => form !== value);
  if (bytes && !options.some(({ schema }) => z.safeParse(schema, value).success)) return bytes;
  return value.map((item, i) => withBytes(item, at(i)));
}
