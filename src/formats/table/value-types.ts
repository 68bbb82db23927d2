// The column type of a value.
import { within } from "../../errors/errors.js";
import type { JsonObject } from "../../json/values.js";
import { checkText } from "./dialects.js";
import { toJsonText } from "./json-text.js";
import {
  type ColumnType,
  containerOf,
  JSON_TEXT,
  type Kind,
  MOST_LEVELS,
  NO_TYPE,
  TIMESTAMP,
  widened,
} from "./types.js";

/** An object with more keys is taken for a dictionary. */
const MOST_KEYS = 256;

export function isPlainObject(value: unknown): value is JsonObject {
  if (typeof value !== "object" || value === null || typeof (value as Date).toJSON === "function") return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** An array, an object and whatever else has no kind of its own is `json`. */
export function kindOf(value: unknown): Kind {
  switch (typeof value) {
    case "string":
      return "text";
    case "boolean":
      return "boolean";
    case "number":
      return Number.isSafeInteger(value) && !Object.is(value, -0) ? "integer" : "double";
    case "bigint":
      if (Number.isSafeInteger(Number(value))) return "integer";
      return BigInt.asIntN(64, value) === value ? "int64" : "json";
  }
  if (value === null) return "null";
  if (value instanceof Uint8Array) return "bytes";
  return value instanceof Date && !Number.isNaN(value.getTime()) ? "timestamp" : "json";
}

/** Throws a Problem for what no column can hold. */
export function typeOfValue(value: unknown, depth = 0): ColumnType {
  const kind = kindOf(value);
  if (kind === "text") checkText(value as string, "sqlite");
  if (kind === "timestamp") return TIMESTAMP;
  if (kind === "double" && !Number.isFinite(value)) return { kind, odd: value as number };
  if (kind !== "json") return { kind } as ColumnType;
  const type = depth < MOST_LEVELS ? typeOfContainer(value, depth + 1) : undefined;
  if (!type) toJsonText(value);
  return type ?? JSON_TEXT;
}

function typeOfContainer(value: unknown, depth: number): ColumnType | undefined {
  let step: string | number = 0;
  try {
    if (Array.isArray(value)) {
      let type = NO_TYPE;
      for (step = 0; step < value.length; step++) type = widened(type, typeOfValue(value[step], depth));
      return containerOf("list", [{ name: "item", type, nullable: true }]);
    }
    if (!isPlainObject(value)) return undefined;
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    if (keys.length === 0 || keys.length > MOST_KEYS || !keys.every((key) => key.isWellFormed())) return undefined;
    const fields = [];
    for (step of keys) fields.push({ name: step, type: typeOfValue(value[step], depth), nullable: true });
    return containerOf("struct", fields);
  } catch (thrown) {
    throw within(thrown, step);
  }
}
