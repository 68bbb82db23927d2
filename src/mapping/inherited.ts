// Zod takes what every object inherits for the value of an absent field named `constructor` or `valueOf`.
import { type Definition, type Schema, valuesOf } from "./zod.js";

export function isInherited(name: unknown): boolean {
  return typeof name === "string" && name in Object.prototype;
}

/** Whether an object or a record looks up an inherited name, even if the value lacks it. */
export function asksForInherited({ shape, keyType, type }: Definition): boolean {
  const names = shape ? Object.keys(shape) : type === "record" ? [...(valuesOf(keyType as Schema) ?? [])] : [];
  return names.some(isInherited);
}
