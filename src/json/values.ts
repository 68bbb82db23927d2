// Helpers for JSON values that every layer shares.
import { Problem } from "../errors/errors.js";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `object[key]`, without what objects inherit (`constructor`, `__proto__`). */
export function own(object: JsonObject, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** `object[key] = value`, where `__proto__` is a key like any other. */
export function put(object: JsonObject, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** True if the value plainly is one that `JSON.parse` could give. It looks only so many levels deep. */
export function isPlainJson(value: unknown, levels = 5): boolean {
  if (typeof value !== "object")
    return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  if (value === null || levels === 0) return value === null;
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) if (!isPlainJson(value[i], levels - 1)) return false;
    return true;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) if (!isPlainJson((value as JsonObject)[key], levels - 1)) return false;
  return true;
}

const EXACT = 2n ** 53n;
/** The time that it takes to make a bigint grows faster than its length. */
const MOST_DIGITS = 10_000;

/** The value of a JSON number: what `JSON.parse` gives, but a bigint for an integer beyond 2^53. */
export function numberOf(text: string): number | bigint {
  if (text.length < 16 || /[.eE]/.test(text)) return Number(text);
  if (text.length > MOST_DIGITS)
    throw new Problem("limit", { expected: `an integer of ${MOST_DIGITS} digits at most`, found: `${text.length}` });
  const integer = BigInt(text);
  return integer > EXACT || integer < -EXACT ? integer : Number(text);
}

/** The shortest JSON that `numberOf` reads back as the same finite double. */
export function numberText(value: number): string {
  if (Object.is(value, -0)) return "-0";
  // Written out in full, such a double would be taken for an exact integer.
  return Math.abs(value) > 2 ** 53 ? value.toExponential() : String(value);
}

/**
 * Gives GeoJSON's own member names their proper case, in a copy; an object that needs nothing is returned as it is.
 * Beside the proper spelling, another one is a foreign member and stays.
 */
export function foldNames(object: JsonObject, names: readonly string[]): JsonObject {
  let found = false;
  for (const key in object) found ||= properName(object, key, names) !== key;
  if (!found) return object;
  const folded: JsonObject = {};
  for (const key of Object.keys(object)) put(folded, properName(object, key, names), object[key]);
  return folded;
}

function properName(object: JsonObject, key: string, names: readonly string[]): string {
  for (let i = 0; i < names.length; i++) if (key === names[i]) return key;
  const lower = key.toLowerCase();
  return names.includes(lower) && !Object.hasOwn(object, lower) ? lower : key;
}

/** The value of `key` in the map. If there is none, it is made and stored first. */
export function remembered<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => NoInfer<V>,
): V {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}
