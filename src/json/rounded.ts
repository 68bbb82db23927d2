// The places in parsed JSON whose number is whole only by rounding, as 9007199254740993.0 is. They make no bigint.
import { remembered } from "./values.js";

const roundedKeys = new WeakMap<object, Set<string>>();

/** Whether a double is a whole number of 16 digits that a bigint field would take. The kernel has the same bounds. */
export function isLargeInteger(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) >= 1e15 && Math.abs(value) <= 2 ** 53 && Number.isInteger(value);
}

export function isRounded(parent: object, key: string | number, value: unknown): boolean {
  return isLargeInteger(value) && roundedKeys.get(parent)?.has(String(key)) === true;
}

/** Marks the same keys as rounded in `copy` as in `source`, and returns `copy`. */
export function keepingRounded<T extends object>(source: object, copy: T): T {
  const keys = source !== copy && roundedKeys.get(source);
  if (keys) roundedKeys.set(copy, keys);
  return copy;
}

export function noteRoundedKey(parent: object, key: string): void {
  remembered(roundedKeys, parent, () => new Set()).add(key);
}

/** Marks each 2^53 as rounded, in JSON that a database driver has parsed: it may have been 2^53 + 1. */
export function noteUnsafe(value: unknown): void {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  for (const [key, item] of Object.entries(value))
    if (isLargeInteger(item) && !Number.isSafeInteger(item)) noteRoundedKey(value, key);
    else noteUnsafe(item);
}
