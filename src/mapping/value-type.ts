// What a schema expects to find in a file, which is what readers and writers of every format need to know of it.

import * as z from "zod";
import { remembered } from "../json/values.js";
import { asksForInherited } from "./inherited.js";
import {
  type Definition,
  definitionOf,
  formatOf,
  mayBeAbsent,
  reachable,
  type Schema,
  unwrap,
  valuesOf,
} from "./zod.js";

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
  /** For a discriminated union. */
  readonly discriminator?: string | undefined;
  /** For an intersection: the types that all hold. Its other fields sum them up. */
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
  return {
    kind,
    nullable,
    optional,
    schema,
    inside: insideOf(def),
    options,
    discriminator: def.discriminator,
    inherits: asksForInherited(def),
  };
}

/** In an intersection, a kind of this list gives way to a later one, and to any that is not in it. */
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

/** A test of whether some schema anywhere in a type passes `test`. */
function anywhere(test: (def: Definition) => boolean): (type: ValueType) => boolean {
  const answers = new WeakMap<Schema, boolean>();
  return function has({ parts, options, schema }): boolean {
    const several = parts ?? options;
    if (several) return several.some(has);
    return remembered(answers, schema, () => reachable([schema]).map(definitionOf).some(test));
  };
}

export const hasFloats: (type: ValueType) => boolean = anywhere((def) => formatOf(def)?.startsWith("float") === true);
/** Whether `conform` has anything to do for a value that holds no bigint. */
export const hasConversions: (type: ValueType) => boolean = anywhere(
  (def) =>
    def.type === "date" ||
    def.type === "bigint" ||
    def.values?.some((value) => typeof value === "bigint") === true ||
    asksForInherited(def),
);
export const hasBigints: (type: ValueType) => boolean = anywhere((def) => def.type === "bigint");
