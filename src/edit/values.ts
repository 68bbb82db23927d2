// Copies and compares the values of a struct, so that a change that was made in place can be seen.
import { isGeometry } from "../geometry/collections.js";
import { type JsonObject, own, put } from "../json/values.js";

/** Whether it is an object that JSON holds by its keys. */
export function isRecord(value: unknown): value is JsonObject {
  const tag = typeof value === "object" && value && Object.prototype.toString.call(value);
  return tag === "[object Object]" && typeof (value as Date).toJSON !== "function";
}

/** For an object in an array that has been copied: the array's copy, and its place there. */
const PLACES = new WeakMap<object, [unknown[], number]>();
/** For an encoded array: the place that each element had before the change, if it is still the same object. */
export const ORIGINS: WeakMap<unknown[], (number | undefined)[]> = new WeakMap();

/** Fills `ORIGINS`. Encoding makes new objects, so it goes through a value and its encoded form side by side. */
export function noteOrigins(before: unknown, after: unknown, encoded: unknown): void {
  if (isRecord(before) && isRecord(after) && isRecord(encoded))
    for (const key of Object.keys(after)) noteOrigins(before[key], after[key], encoded[key]);
  if (!Array.isArray(before) || !Array.isArray(after) || !Array.isArray(encoded) || typeof after[0] === "number")
    return;
  if (after.length !== encoded.length) return;
  const origins = after.map((item, i) => {
    const [list, place] = PLACES.get(item) ?? [];
    const origin = list === before ? place : undefined;
    noteOrigins(before[origin ?? i], item, encoded[i]);
    return origin;
  });
  ORIGINS.set(encoded, origins);
}

/** A geometry of the model cannot change, and so is not copied. */
export function copyOf<T>(value: T): T {
  if (typeof value !== "object" || value === null || isGeometry(value)) return value;
  if (Array.isArray(value)) {
    const copy = value.map(copyOf);
    for (let i = 0; i < value.length; i++) if (isRecord(value[i])) PLACES.set(value[i], [copy, i]);
    return copy as T;
  }
  if (value instanceof Date || value instanceof Set || value instanceof Map || value instanceof Uint8Array)
    return structuredClone(value);
  if (value instanceof URL) return new URL(value) as T;
  const prototype = Object.getPrototypeOf(value);
  const copy = prototype === Object.prototype ? { ...value } : Object.assign(Object.create(prototype), value);
  for (const key in copy) if (typeof copy[key] === "object") put(copy, key, copyOf(copy[key]));
  return copy;
}

/** A key whose value is `undefined` is absent. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (a.constructor === Object && b.constructor === Object) return haveSameMembers(a as JsonObject, b as JsonObject);
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  if (isGeometry(a) || a instanceof Date || a instanceof URL)
    return a.constructor === b.constructor && isSame(a.toJSON(), (b as Date).toJSON());
  if (Symbol.iterator in a) return Symbol.iterator in b && isSame([...(a as Set<unknown>)], [...(b as Set<unknown>)]);
  // Any other class may keep its state where no key shows it.
  return isRecord(a) && isRecord(b) && haveSameMembers(a, b);
}

function haveSameMembers(a: JsonObject, b: JsonObject): boolean {
  for (const key of Object.keys(b)) if (!isSame(own(a, key), b[key])) return false;
  return Object.keys(a).every((key) => a[key] === undefined || Object.hasOwn(b, key));
}
