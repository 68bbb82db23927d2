// Any value as JSON. Where `JSON.stringify` would silently lose something, this throws a Problem.

import { describe, Problem, within } from "../errors/errors.js";
import { USE_NULL } from "../errors/problems.js";
import type { Fix } from "../errors/reason.js";
import { checkGeometry } from "../geometry/check.js";
import { isGeometry } from "../geometry/index.js";
import type { JsonObject } from "../json/values.js";
import { narrowed } from "../mapping/conform.js";
import { hasFloats, type ValueType } from "../mapping/value-type.js";
import { newTrial, type Trial } from "../mapping/zod.js";
import { type Bytes, Literal } from "./bytes.js";
import { FIRST, writeKey } from "./keys.js";

const COMMA = 0x2c;
/** The type of a number that is to be written as a real one. */
export const REAL = { kind: "float" } as ValueType;
const NULL: Literal = new Literal("null");
const [TRUE, FALSE, POINT_ZERO] = ["true", "false", ".0"].map((text) => new Literal(text));

/** In a `for … in` loop, V8 optimises this call away, but not `Object.hasOwn`. */
export const hasOwn: (key: string) => boolean = Object.prototype.hasOwnProperty;

/** Deeper than this, a value is taken to hold itself. */
const MOST_DEPTH = 1000;

/** `type` says where whole numbers are to be written as floats. */
export function writeValue(out: Bytes, value: unknown, type?: ValueType, depth = 0, trial?: Trial): void {
  if (typeof value === "string") out.string(value);
  else if (typeof value === "number") writeNumber(out, value, isFloat(value, type));
  else if (value === null) out.literal(NULL);
  else if (typeof value === "object") writeObject(out, value, type, depth, trial);
  else if (typeof value === "boolean") out.literal(value ? TRUE : FALSE);
  else if (typeof value === "bigint") out.text(String(value));
  else throw unwritable(value, value === undefined ? "use null" : undefined);
}

export function writeNumber(out: Bytes, value: number, asFloat: boolean): void {
  if (!Number.isFinite(value)) throw unwritable(value, USE_NULL);
  out.number(value);
  // Past 2^53 it has an exponent already.
  if (asFloat && Number.isInteger(value) && Math.abs(value) <= 2 ** 53) out.literal(POINT_ZERO);
}

/** Whether a whole number is to be written as a float. */
export function isFloat(value: number, type: ValueType | undefined): boolean {
  if (!type) return false;
  if (!type.options && !type.parts) return type.kind === "float";
  return Number.isInteger(value) && hasFloats(type) && narrowed(value, type, newTrial())?.kind === "float";
}

function unwritable(value: unknown, fix?: Fix | string): Problem {
  const found = value === undefined ? "undefined" : describe(value);
  return new Problem("invalid", { summary: `JSON cannot hold ${found}`, fix });
}

function writeObject(out: Bytes, object: object, type: ValueType | undefined, depth: number, trial?: Trial): void {
  if (depth > MOST_DEPTH)
    throw new Problem("invalid", `this value holds itself, or is nested more than ${MOST_DEPTH} deep`);
  let inside = type?.inside;
  if (type?.options || type?.parts) {
    trial ??= newTrial();
    inside = hasFloats(type) ? narrowed(object, type, trial)?.inside : undefined;
  }
  if (Array.isArray(object)) return writeArray(out, object, inside, depth, trial);
  if (object.constructor !== Object || typeof (object as Date).toJSON === "function") {
    const json = jsonOf(object);
    if (json !== object) return writeValue(out, json, type, depth + 1, trial);
  }
  out.byte(0x7b);
  writeEntries(out, object as JsonObject, inside, depth, trial);
  out.close(0x7d);
}

/** The JSON value to write for an instance of a class. */
function jsonOf(object: object): unknown {
  if (object instanceof Date && Number.isNaN(object.getTime())) throw unwritable(object);
  if (isGeometry(object)) return checkGeometry(object, { mode: "write" }, []);
  if (typeof (object as Date).toJSON === "function") return (object as Date).toJSON();
  if (ArrayBuffer.isView(object) && Symbol.iterator in object) return [...(object as Uint8Array)];
  // A Map, a Set, a Promise and their like keep their contents where no key reaches.
  if (Object.prototype.toString.call(object) !== "[object Object]")
    throw unwritable(object, "use an array or a plain object");
  return object;
}

function writeArray(out: Bytes, array: unknown[], inside: ValueType["inside"], depth: number, trial?: Trial): void {
  out.byte(0x5b);
  let i = 0;
  try {
    for (; i < array.length; i++) {
      writeValue(out, array[i], inside?.(i), depth + 1, trial);
      out.byte(COMMA);
    }
  } catch (thrown) {
    throw within(thrown, i);
  }
  out.close(0x5d);
}

/** Writes each member, followed by a comma. Members that are `undefined` are left out. */
export function writeEntries(
  out: Bytes,
  object: JsonObject,
  inside?: ValueType["inside"],
  depth = 0,
  trial?: Trial,
): void {
  let key = "";
  let last = FIRST;
  try {
    for (key in object) {
      if (!hasOwn.call(object, key)) continue;
      const value = object[key];
      if (value === undefined) continue;
      last = writeKey(out, key, last);
      if (typeof value === "string") out.string(value);
      else writeValue(out, value, inside?.(key), depth + 1, trial);
      out.byte(COMMA);
    }
  } catch (thrown) {
    throw within(thrown, key);
  }
}
