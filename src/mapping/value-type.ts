// What a schema expects to find in a file. Readers and writers of every format work from this, not from the schema.

import * as z from "zod";
import { remembered } from "../json/values.js";
import {
  asksForInherited,
  type Definition,
  definitionOf,
  formatOf,
  mayBeAbsent,
  reaches,
  type Schema,
  unwrap,
  valuesOf,
} from "./zod.js";

type Scalar = "string" | "boolean" | "number" | "integer" | "float" | "bigint" | "date" | "null";
export type ValueKind = Scalar | "array" | "object" | "union" | "any";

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
  /** For a discriminated union. */
  readonly discriminator?: string | undefined;
  /** For an intersection: the types that must all hold. The other fields then describe their combination. */
  readonly parts?: readonly ValueType[] | undefined;
  /** For an object: whether one of its keys is a name that every object inherits. */
  readonly inherits?: boolean;
}

const types = new WeakMap<Schema, ValueType>();

export function valueTypeOf(schema: Schema): ValueType {
  return remembered(types, schema, () => examine(schema));
}

function examine(schema: Schema): ValueType {
  const def = definitionOf(schema);
  const optional = mayBeAbsent(schema);
  const inner = unwrap(schema);
  if (inner) {
    const type = valueTypeOf(inner);
    return { ...type, schema, optional, nullable: type.nullable || def.type === "nullable" };
  }
  if (def.left && def.right) return { ...allOf([def.left, def.right].map(valueTypeOf)), schema, optional };
  const options = def.options?.map(valueTypeOf);
  const kind = options ? "union" : kindOf(schema, def);
  const takesNull = ["null", "any", "unknown"].includes(def.type) || valuesOf(schema)?.has(null);
  const nullable = Boolean(takesNull || options?.some((option) => option.nullable));
  const { discriminator } = def;
  const inherits = asksForInherited(def);
  return { kind, nullable, optional, schema, inside: insideOf(def), options, discriminator, inherits };
}

/** The vaguest first. An intersection has the kind of its most specific part. */
const VAGUE: readonly ValueKind[] = ["any", "union", "number", "float"];

/** The intersection of one or more types. */
export function allOf(types: readonly ValueType[]): ValueType {
  const parts = [...new Set(types.flatMap((type) => type.parts ?? [type]))];
  if (parts.length === 1) return parts[0];
  const rank = ({ kind }: ValueType): number => (VAGUE.includes(kind) ? VAGUE.indexOf(kind) : VAGUE.length);
  const inside: ValueType["inside"] = (key) => {
    const found = parts.flatMap((part) => part.inside?.(key) ?? []);
    return found.length > 0 ? allOf(found) : undefined;
  };
  return {
    ...parts.reduce((best, part) => (rank(part) > rank(best) ? part : best)),
    nullable: types.every((type) => type.nullable),
    inside: parts.some((part) => part.inside) ? inside : undefined,
    parts,
  };
}

/** Zod's types whose name is their kind. */
const OWN_KINDS = ["string", "boolean", "bigint", "date", "null", "array", "object"];
const OTHER_KINDS: Record<string, ValueKind> = { template_literal: "string", tuple: "array", record: "object" };

function kindOf(schema: Schema, def: Definition): ValueKind {
  const { type } = def;
  if (type === "number") return isFloatFormat(def) ? "float" : formatOf(def) ? "integer" : "number";
  if (type !== "literal" && type !== "enum")
    return OWN_KINDS.includes(type) ? (type as ValueKind) : (OTHER_KINDS[type] ?? "any");
  const kinds = new Set([...(valuesOf(schema) ?? [])].flatMap((value) => (value == null ? [] : typeof value)));
  return kinds.size === 1 ? ([...kinds][0] as ValueKind) : "any";
}

function isFloatFormat(def: Definition): boolean {
  return formatOf(def)?.startsWith("float") === true;
}

function insideOf(def: Definition): ValueType["inside"] {
  const { shape, items, keyType } = def;
  const others = def.element ?? def.valueType ?? def.catchall ?? def.rest;
  if (!shape && !items && !others) return undefined;
  return (key) => {
    // A loose record passes on, as they are, the keys that it does not know.
    if (def.mode === "loose" && keyType && ![key, Number(key)].some((k) => z.safeParse(keyType, k).success))
      return undefined;
    const schema = (shape && Object.hasOwn(shape, key) ? shape[key] : items?.[key as number]) ?? others;
    return schema ? valueTypeOf(schema) : undefined;
  };
}

export function isNumeric(kind: ValueKind): boolean {
  return kind === "number" || kind === "integer" || kind === "float";
}

/** Makes a cached test of whether a definition anywhere in a type passes `test`. */
export function anywhere(test: (def: Definition) => boolean): (type: ValueType) => boolean {
  const answers = new WeakMap<Schema, boolean>();
  return function has({ parts, options, schema }): boolean {
    const several = parts ?? options;
    if (several) return several.some(has);
    return remembered(answers, schema, () => reaches(schema, test));
  };
}

export const hasFloats: (type: ValueType) => boolean = anywhere(isFloatFormat);
/** Whether `conform` has anything to do for a value that holds no bigint. */
export const hasConversions: (type: ValueType) => boolean = anywhere(
  (def) =>
    def.type === "date" ||
    def.type === "bigint" ||
    def.values?.some((value) => typeof value === "bigint") === true ||
    asksForInherited(def),
);
export const hasBigints: (type: ValueType) => boolean = anywhere((def) => def.type === "bigint");
