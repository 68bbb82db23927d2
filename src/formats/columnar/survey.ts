// The type of a column that no field describes: the narrowest that keeps every value seen.
import { within } from "../../errors/errors.js";
import { notFinite } from "../../errors/problems.js";
import { type JsonObject, put } from "../../json/values.js";
import { checkText } from "../table/dialects.js";
import { fromJsonText, toJsonText } from "../table/json-text.js";
import { type ColumnType, JSON_TEXT, listOf, MOST_LEVELS, TIMESTAMP } from "./types.js";

/** What some values have in common. A "wide" integer is one that a double cannot keep. */
export interface Shape {
  readonly kind: "null" | "boolean" | "integer" | "wide" | "double" | "text" | "bytes" | "date" | "json" | Container;
  /** A list's is under the empty key. */
  readonly inside?: ReadonlyMap<string, Shape>;
  /** A NaN or an infinity among them, which rules JSON out. */
  readonly odd?: number | undefined;
}
type Container = "list" | "struct";

export const NO_SHAPE: Shape = { kind: "null" };
/** An object with more keys is taken for a dictionary. */
const MOST_KEYS = 256;

export function isPlainObject(value: unknown): value is JsonObject {
  if (typeof value !== "object" || value === null || typeof (value as Date).toJSON === "function") return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Throws a Problem for what no column can hold. */
export function shapeOf(value: unknown, depth = 0): Shape {
  switch (typeof value) {
    case "string":
      checkText(value, "sqlite");
      return { kind: "text" };
    case "boolean":
      return { kind: "boolean" };
    case "number":
      if (Number.isSafeInteger(value) && !Object.is(value, -0)) return { kind: "integer" };
      return { kind: "double", odd: Number.isFinite(value) ? undefined : value };
    case "bigint":
      if (Number.isSafeInteger(Number(value))) return { kind: "integer" };
      return { kind: BigInt.asIntN(64, value) === value ? "wide" : "json" };
  }
  if (value === null) return NO_SHAPE;
  if (value instanceof Uint8Array) return { kind: "bytes" };
  if (value instanceof Date && !Number.isNaN(value.getTime())) return { kind: "date" };
  const shape = depth < MOST_LEVELS ? shapeInside(value, depth + 1) : undefined;
  if (!shape) toJsonText(value);
  return shape ?? { kind: "json" };
}

function shapeInside(value: unknown, depth: number): Shape | undefined {
  let step: string | number = 0;
  try {
    if (Array.isArray(value)) {
      let item = NO_SHAPE;
      for (step = 0; step < value.length; step++) item = merged(item, shapeOf(value[step], depth));
      return container("list", new Map([["", item]]));
    }
    if (!isPlainObject(value)) return undefined;
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    if (keys.length === 0 || keys.length > MOST_KEYS || !keys.every((key) => key.isWellFormed())) return undefined;
    const inside = new Map<string, Shape>();
    for (step of keys) inside.set(step, shapeOf(value[step], depth));
    return container("struct", inside);
  } catch (thrown) {
    throw within(thrown, step);
  }
}

function container(kind: Container, inside: ReadonlyMap<string, Shape>): Shape {
  if (kind === "list" && inside.get("")?.kind === "json") return { kind: "json" };
  let odd: number | undefined;
  for (const shape of inside.values()) odd ??= shape.odd;
  return { kind, inside, odd };
}

const WIDER: Record<string, Shape["kind"]> = {
  "double integer": "double",
  "integer wide": "wide",
  "date text": "text",
};

/** Throws a Problem if only JSON would take both, and it cannot. */
export function merged(a: Shape, b: Shape): Shape {
  if (a.kind === "null") return b;
  if (b.kind === "null") return a;
  const odd = a.odd ?? b.odd;
  if (!a.inside && a.kind === b.kind) return b.odd === undefined ? a : b;
  const kind = WIDER[[a.kind, b.kind].sort().join(" ")];
  if (kind) return { kind, odd };
  const [ours, theirs] = [a.inside, b.inside];
  // With other keys, a struct would give each object the others' as nulls.
  if (a.kind === b.kind && ours && ours.size === theirs?.size && [...ours.keys()].every((key) => theirs.has(key))) {
    const inside = [...ours].map(([key, shape]) => [key, merged(shape, theirs.get(key) as Shape)] as const);
    return container(a.kind as Container, new Map(inside));
  }
  if (odd !== undefined) throw notFinite(odd, "values of several kinds make a column of JSON; use null");
  return { kind: "json" };
}

/** Where only nulls were seen and more may come, JSON takes whatever does. */
export function typeOfShape({ kind, inside = new Map() }: Shape, isAll: boolean): ColumnType {
  switch (kind) {
    case "null":
      return isAll ? { kind: "text" } : JSON_TEXT;
    case "integer":
    case "wide":
      return { kind: "int64" };
    case "date":
      return TIMESTAMP;
    case "list":
      return listOf(typeOfShape(inside.get("") as Shape, isAll), true);
    case "struct":
      return {
        kind,
        fields: [...inside].map(([name, shape]) => ({ name, type: typeOfShape(shape, isAll), nullable: true })),
      };
    default:
      return { kind };
  }
}

/** Counts roughly the bytes of what is held. */
export interface Load {
  bytes: number;
}

/** For a value that is held back, since its owner may change it meanwhile. It must be one that can be written. */
export function copyOf(value: unknown, load: Load): unknown {
  load.bytes += typeof value === "string" || value instanceof Uint8Array ? 16 + value.length : 16;
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map((item) => copyOf(item, load));
  if (!isPlainObject(value)) return copyOf(fromJsonText(toJsonText(value)), load);
  const copy: JsonObject = {};
  for (const key of Object.keys(value)) put(copy, key, copyOf(value[key], load));
  return copy;
}
