// Fits JSON values to types, and finds the option of a union that holds for a value.

import { blamingDepth } from "../json/depth.js";
import { isRounded, keepingRounded } from "../json/rounded.js";
import { isObject, isPlainJson, type JsonObject, own, put, remembered } from "../json/values.js";
import { parseDate } from "./dates.js";
import { allOf, hasConversions, isNumeric, type ValueType } from "./value-type.js";
import { misfit, newTrial, type Trial, tagsOf } from "./zod.js";

/** A cache for one value: how each union has read its parts. Without it, a recursive union takes exponential time. */
interface Known {
  readonly trial: Trial;
  readonly readings: Map<readonly ValueType[], Map<unknown, unknown>>;
}

/**
 * Converts what JSON cannot express to what the type wants: text to dates, and numbers to bigints or back. What does
 * not fit is left for Zod to refuse. `value` is never changed.
 */
export function conform(value: unknown, type: ValueType): unknown {
  if ((type.inside || type.options) && !hasConversions(type) && isPlainJson(value)) return value;
  try {
    return fit(value, type, undefined);
  } catch (thrown) {
    throw blamingDepth(thrown, value);
  }
}

function fit(value: unknown, type: ValueType, known: Known | undefined): unknown {
  const several = type.parts ?? type.options;
  if (several) return conformToSeveral(value, type, several, known);
  if (typeof value === "bigint") return isNumeric(type.kind) && keepsItsDigits(value) ? Number(value) : value;
  if (typeof value === "number") return type.kind === "bigint" && isExactInteger(value) ? BigInt(value) : value;
  if (typeof value === "string") return type.kind === "date" ? (parseDate(value) ?? value) : value;
  return type.inside && isContainerOf(value, type) ? conformInside(value as JsonObject, type, known) : value;
}

/** As {@link conform}, for a member of an object that was read. */
export function conformMember(parent: JsonObject, key: string, type: ValueType): unknown {
  const value = own(parent, key);
  return isRounded(parent, key, value) ? value : conform(value, type);
}

function isExactInteger(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) <= 2 ** 53;
}

/** Whether the nearest double prints as the same integer, as 10^20 does and 2^53 + 1 does not. */
function keepsItsDigits(integer: bigint): boolean {
  const [digits, exponent] = Number(integer).toExponential().replace(".", "").split("e");
  return exponent !== undefined && digits.padEnd(+exponent + (integer < 0n ? 2 : 1), "0") === String(integer);
}

function isContainerOf(value: unknown, type: ValueType): boolean {
  const several = type.parts ?? type.options;
  if (several) return several.some((one) => isContainerOf(value, one));
  return type.kind === "array" ? Array.isArray(value) : type.kind === "object" && isObject(value);
}

function copyOf(value: JsonObject, hasNoPrototype: boolean): JsonObject {
  if (Array.isArray(value)) return [...value] as unknown as JsonObject;
  return hasNoPrototype ? Object.assign(Object.create(null), value) : { ...value };
}

function conformInside(value: JsonObject, { inside, inherits }: ValueType, known: Known | undefined): unknown {
  // With no prototype, there is nothing for Zod to mistake for an absent field.
  let result = inherits && Object.getPrototypeOf(value) === Object.prototype ? copyOf(value, true) : value;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const type = inside?.(key);
    const item = value[key];
    const fitted = type && !isRounded(value, key, item) ? fit(item, type, known) : item;
    if (Object.is(fitted, item)) continue;
    if (result === value) result = copyOf(value, Object.getPrototypeOf(value) === null);
    put(result, String(key), fitted);
  }
  return keepingRounded(value, result);
}

function conformToSeveral(value: unknown, type: ValueType, several: readonly ValueType[], known?: Known): unknown {
  if (typeof value !== "object" || value === null) return readingOf(value, type, several, known);
  const tagged = taggedOption(value, type);
  if (tagged) return fit(value, tagged, known);
  known ??= { trial: newTrial(), readings: new Map() };
  const readings = remembered(known.readings, several, () => new Map());
  return remembered(readings, value, () => readingOf(value, type, several, known));
}

/**
 * Converts the value for the first option of a union that accepts it. If none does, the nearest option is used, so that
 * Zod reports the real mistake and not a date that was left as text.
 */
function readingOf(value: unknown, type: ValueType, several: readonly ValueType[], known?: Known): unknown {
  if (type.parts) return several.reduce((reading, part) => fit(reading, part, known), value);
  const readings = several.map((option) => fit(value, option, known));
  if (readings.every((reading) => Object.is(reading, readings[0]))) return readings[0];
  const trial = known?.trial ?? newTrial();
  const chosen = nearestOption(several, (i) => readings[i], trial);
  return chosen < 0 ? value : readings[chosen];
}

/** The index of the option that best fits its own reading of a value, or -1. */
function nearestOption(options: readonly ValueType[], readingFor: (i: number) => unknown, trial: Trial): number {
  let [nearest, least] = [-1, Number.POSITIVE_INFINITY];
  for (let i = 0; i < options.length && least > 0; i++) {
    const score = misfit(options[i].schema, readingFor(i), trial);
    if (score < least && (score <= 1 || isContainerOf(readingFor(i), options[i]))) [nearest, least] = [i, score];
  }
  return nearest;
}

function taggedOption(value: unknown, { discriminator, options, parts }: ValueType): ValueType | undefined {
  const tag = discriminator !== undefined && !parts && isObject(value) ? own(value, discriminator) : undefined;
  if (tag === undefined) return undefined;
  const having = (wanted: unknown): ValueType | undefined =>
    options?.find(({ schema }) => tagsOf(schema, discriminator as string)?.has(wanted));
  return having(tag) ?? (Number.isSafeInteger(tag) ? having(BigInt(tag as number)) : undefined);
}

/** Resolves the unions at the top of a type to the option that an encoded value fits. */
export function narrowed(value: unknown, type: ValueType, trial: Trial): ValueType | undefined {
  const { parts, options } = type;
  if (parts) {
    const holding = parts.flatMap((part) => narrowed(value, part, trial) ?? []);
    return holding.length > 0 ? allOf(holding) : undefined;
  }
  if (!options) return type;
  const option = taggedOption(value, type) ?? options[nearestOption(options, () => value, trial)];
  return option && narrowed(value, option, trial);
}
