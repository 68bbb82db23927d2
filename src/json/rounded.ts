// The places in parsed JSON whose number is whole only by rounding, as 9007199254740993.0 is. They make no bigint.
import type { JsonObject } from "./values.js";

const roundedKeys = new WeakMap<object, Set<string>>();

/** Whether a double is a whole number of 16 digits that a bigint field would take. The kernel has the same bounds. */
export function isLargeInteger(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) >= 1e15 && Math.abs(value) <= 2 ** 53 && Number.isInteger(value);
}

export function isRounded(parent: object, key: string | number, value: unknown): boolean {
  return isLargeInteger(value) && roundedKeys.get(parent)?.has(String(key)) === true;
}

/** Gives a copy the notes of its source. */
export function keepingRounded<T extends object>(source: object, copy: T): T {
  const keys = source !== copy && roundedKeys.get(source);
  if (keys) roundedKeys.set(copy, keys);
  return copy;
}

/** Notes the large integers of `value` that pass `test`, which also gets what stands in their place in `twin`. */
export function noteRounded(value: unknown, twin: unknown, test: (number: number, other: unknown) => boolean): void {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  for (const [key, item] of Object.entries(value)) {
    const other = (twin as JsonObject)[key];
    if (!isLargeInteger(item)) noteRounded(item, other, test);
    else if (test(item, other)) roundedKeys.set(value, (roundedKeys.get(value) ?? new Set<string>()).add(key));
  }
}
