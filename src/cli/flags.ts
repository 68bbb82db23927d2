// Makes flags, and parses their values.
import { InvalidArgumentError, Option } from "commander";
import type { Limits } from "../index.js";

/** The flags that were given. Those of the formats are here too, but are named only in `formats/formats.ts`. */
export interface Flags {
  readonly [flag: string]: unknown;
  readonly inputFormat?: string;
  readonly limitFeatureBytes?: Limits["featureBytes"];
  readonly limitDepth?: Limits["depth"];
  readonly skipInvalid?: boolean;
  readonly schema?: string;
  readonly dimensions?: string;
  readonly jobs?: number;
  readonly force?: boolean;
  readonly where?: string;
  readonly select?: readonly string[];
  readonly drop?: readonly string[];
  readonly limit?: number;
  readonly filterBbox?: readonly number[];
  readonly fromCrs?: string;
  readonly toCrs?: string;
  readonly infinity?: string;
}

/** `values` are its choices, or the parser of its value. */
export function flag(usage: string, help: string, values?: readonly string[] | ((text: string) => unknown)): Option {
  const option = new Option(usage, help);
  return typeof values === "function" ? option.argParser(values) : values ? option.choices(values) : option;
}

export function integer(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const bounds = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  return (text) => {
    if (/^\d+$/.test(text) && +text >= least && +text <= most) return +text;
    throw new InvalidArgumentError(`Expected an integer ${bounds}.`);
  };
}

/** The library checks the shape of the value. */
export function json(expected: string): (text: string) => unknown {
  return (text) => {
    try {
      return JSON.parse(text);
    } catch {
      throw new InvalidArgumentError(`Expected ${expected}, in single quotes.`);
    }
  };
}

export function steps(text: string): unknown {
  if (text.startsWith("[")) return json('a JSON array such as ["data",0]')(text);
  return text.split(".").map((step) => (/^\d+$/.test(step) ? +step : step));
}

export const commaList = (text: string): string[] => text.split(",");

/** Names of properties. The flag may be repeated. */
export function names(text: string, before: string[] = []): string[] {
  const expected = 'a JSON array such as ["a,b","c"]';
  const trimmed = commaList(text).map((name) => name.trim());
  const list = text.startsWith("[") ? json(expected)(text) : trimmed.filter(Boolean);
  if (Array.isArray(list) && list.every((name) => typeof name === "string")) return [...before, ...list];
  throw new InvalidArgumentError(`Expected ${expected}.`);
}

const isNumber = (text: string): boolean => text.trim() !== "" && Number.isFinite(Number(text));

export function box(text: string): number[] {
  const sides = commaList(text);
  if (sides.length === 4 && sides.every(isNumber) && +sides[1] <= +sides[3]) return sides.map(Number);
  throw new InvalidArgumentError("Expected west,south,east,north, such as 5,47,15,55, with south not beyond north.");
}

/** `--bbox` takes no value, so its numbers would be taken for a file or for another flag. */
export function refuseBoxWithNumbers(args: readonly string[]): void {
  const at = args.findIndex((arg) => arg === "--bbox" || arg.startsWith("--bbox="));
  if (at < 0) return;
  const words = [args[at].slice("--bbox=".length), ...args.slice(at + 1)].join(" ");
  const sides = words.trim().split(/[\s,]+/, 4);
  if (sides.length < 4 || !sides.every(isNumber)) return;
  const advice = `to keep the features in a box, use --filter-bbox ${sides.join(",")}`;
  throw new Error(`--bbox takes no numbers: it has convert compute the boxes (${advice})`);
}
