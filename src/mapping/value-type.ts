// What a schema expects to find in a file, which is what readers and writers of every format need to know of it.
import * as z from "zod";
import { isObject, type JsonObject, put } from "../json.js";
import { parseDate } from "./dates.js";
import { type Definition, definitionOf, formatOf, mayBeAbsent, type Schema, unwrap, valuesOf } from "./zod.js";

export type ValueKind =
  | "string"
  | "boolean"
  | "number"
  | "integer"
  | "float"
  | "bigint"
  | "date"
  | "null"
  | "array"
  | "object"
  | "union"
  | "any";

/** The input side of a schema. */
export interface ValueType {
  readonly kind: ValueKind;
  readonly nullable: boolean;
  /** Whether it may be absent. */
  readonly optional: boolean;
  readonly schema: Schema;
  /** The type of an element or a member, for an array or an object. */
  readonly inside: ((key: string | number) => ValueType | undefined) | undefined;
  /** For a union. */
  readonly options: readonly ValueType[] | undefined;
}

const types = new WeakMap<Schema, ValueType>();

export function valueTypeOf(schema: Schema): ValueType {
  let type = types.get(schema);
  if (!type) {
    type = examine(schema);
    types.set(schema, type);
  }
  return type;
}

function examine(schema: Schema): ValueType {
  const def = definitionOf(schema);
  const optional = mayBeAbsent(schema);
  const inner = unwrap(schema);
  if (inner) {
    const type = valueTypeOf(inner);
    return { ...type, schema, optional, nullable: type.nullable || def.type === "nullable" };
  }
  const options = def.options?.map(valueTypeOf);
  const kind = options ? "union" : kindOf(schema, def);
  const takesNull = ["null", "any", "unknown"].includes(def.type) || valuesOf(schema)?.has(null);
  const nullable = Boolean(takesNull || options?.some((option) => option.nullable));
  return { kind, nullable, optional, schema, inside: insideOf(def), options };
}

function kindOf(schema: Schema, def: Definition): ValueKind {
  switch (def.type) {
    case "string":
    case "boolean":
    case "bigint":
    case "date":
    case "null":
    case "array":
    case "object":
      return def.type;
    case "template_literal":
      return "string";
    case "tuple":
      return "array";
    case "record":
      return "object";
    case "intersection":
      return valueTypeOf(def.left as Schema).kind;
    case "number": {
      const format = formatOf(def);
      return format?.startsWith("float") ? "float" : format ? "integer" : "number";
    }
    case "literal":
    case "enum": {
      const kinds = new Set(
        [...(valuesOf(schema) ?? [])].filter((value) => value != null).map((value) => typeof value),
      );
      return kinds.size === 1 ? ([...kinds][0] as ValueKind) : "any";
    }
    default:
      return "any";
  }
}

function insideOf(def: Definition): ValueType["inside"] {
  const { shape, items, left, right } = def;
  const others = def.element ?? def.valueType ?? def.catchall ?? def.rest;
  if (left && right) return (key) => valueTypeOf(left).inside?.(key) ?? valueTypeOf(right).inside?.(key);
  if (!shape && !items && !others) return undefined;
  return (key) => {
    const schema = (shape && Object.hasOwn(shape, key) ? shape[key] : items?.[key as number]) ?? others;
    return schema ? valueTypeOf(schema) : undefined;
  };
}

export function isNumeric(kind: ValueKind): boolean {
  return kind === "number" || kind === "integer" || kind === "float";
}

/**
 * A JSON value as the type wants it, where JSON has no spelling of its own: dates, and the border between numbers and
 * bigints. What does not fit is left for Zod to refuse. `value` is never changed.
 */
export function conform(value: unknown, type: ValueType): unknown {
  if (type.options) return conformToOne(value, type.options);
  if (typeof value === "bigint") return isNumeric(type.kind) && keepsItsDigits(value) ? Number(value) : value;
  if (typeof value === "number") return type.kind === "bigint" && isExactInteger(value) ? BigInt(value) : value;
  if (typeof value === "string") return type.kind === "date" ? (parseDate(value) ?? value) : value;
  return type.inside && typeof value === "object" && value !== null ? conformInside(value, type.inside) : value;
}

function isExactInteger(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) <= 2 ** 53;
}

/** Whether the nearest double prints as the same integer, as 10^20 does and 2^53 + 1 does not. */
function keepsItsDigits(integer: bigint): boolean {
  const [digits, exponent] = Number(integer).toExponential().replace(".", "").split("e");
  return exponent !== undefined && digits.padEnd(+exponent + (integer < 0n ? 2 : 1), "0") === String(integer);
}

function conformInside(value: object, inside: NonNullable<ValueType["inside"]>): unknown {
  let result = value as JsonObject;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const type = inside(key);
    const item = (value as JsonObject)[key];
    const fitted = type ? conform(item, type) : item;
    if (Object.is(fitted, item)) continue;
    if (result === value) result = (isObject(value) ? { ...value } : [...(value as unknown[])]) as JsonObject;
    put(result, String(key), fitted);
  }
  return result;
}

function conformToOne(value: unknown, options: readonly ValueType[]): unknown {
  const readings = options.map((option) => conform(value, option));
  if (readings.every((reading) => reading === value)) return value;
  const chosen = options.findIndex((option, i) => z.safeParse(option.schema, readings[i]).success);
  return chosen < 0 ? value : readings[chosen];
}
