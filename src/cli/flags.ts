// The flags that several subcommands share, and the parsers of flags' values.
import { InvalidArgumentError, Option } from "commander";
import type { FeatureRange, Format, Mode, ReadOptions } from "../index.js";
import { FORMATS } from "../io/format.js";

export interface ReadFlags {
  readonly mode?: Mode;
  readonly encoding?: string;
  readonly inputFormat?: Format;
  readonly at?: (string | number)[];
  readonly limitFeatureBytes?: number;
  readonly limitDepth?: number;
  readonly range?: FeatureRange;
  readonly skipInvalid?: boolean;
  readonly progress: boolean;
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

function steps(text: string): unknown {
  if (text.startsWith("[")) return json('a JSON array such as ["data",0]')(text);
  return text.split(".").map((step) => (/^\d+$/.test(step) ? +step : step));
}

export function readFlags(): Option[] {
  return [
    new Option("--mode <mode>", 'how much is taken; the default is "tolerant"').choices([
      "tolerant",
      "strict",
      "repair",
    ]),
    new Option("--encoding <name>", "a legacy encoding, such as windows-1252"),
    new Option("--input-format <format>", "say that the input is a sequence, which may be empty").choices(FORMATS),
    new Option("--at <path>", "the way to the GeoJSON in an envelope, such as data.results").argParser(steps),
    new Option("--limit-feature-bytes <n>", "the most bytes in one feature (256 MiB)").argParser(integer(1)),
    new Option("--limit-depth <n>", "the most levels of nesting (512)").argParser(integer(1)),
    new Option("--no-progress", "show no progress bar"),
  ].map((option) => option.helpGroup("Reading:"));
}

export function readOptionsOf(flags: ReadFlags): ReadOptions {
  const { mode, encoding, inputFormat: format, at, range } = flags;
  const limits = { featureBytes: flags.limitFeatureBytes, depth: flags.limitDepth };
  return { mode, encoding, format, at, range, limits };
}
