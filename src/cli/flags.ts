// The flags that several subcommands share, and the parsers of flags' values.
import { InvalidArgumentError, Option } from "commander";
import type { CsvReadOptions } from "../formats/csv/index.js";
import type { FeatureRange, Format, Mode, ReadOptions } from "../index.js";
import { FORMATS } from "../io/format.js";

export const TABLES = ["csv", "gpkg"] as const;
export type Table = (typeof TABLES)[number];
export const DIALECTS: string[] = ["spreadsheet", "database", "exasol"];

export interface ReadFlags
  extends Pick<CsvReadOptions, "delimiter" | "decimal" | "dateOrder" | "geometry" | "nulls" | "header" | "skipLines"> {
  readonly inputDialect?: CsvReadOptions["dialect"];
  readonly layer?: string;
  readonly mode?: Mode;
  readonly encoding?: string;
  readonly inputFormat?: Format | Table;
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
    new Option("--input-format <format>", "what the input is, whatever its extension; a sequence may be empty").choices(
      [...FORMATS, ...TABLES],
    ),
    new Option("--at <path>", "the way to the GeoJSON in an envelope, such as data.results").argParser(steps),
    new Option("--limit-feature-bytes <n>", "the most bytes in one feature (256 MiB)").argParser(integer(1)),
    new Option("--limit-depth <n>", "the most levels of nesting (512)").argParser(integer(1)),
    new Option("--no-progress", "show no progress bar"),
  ].map((option) => option.helpGroup("Reading:"));
}

/** One column, those of a Point, or none. */
export function geometryColumns(text: string): string | string[] | false {
  return text === "none" ? false : text.includes(",") ? text.split(",") : text;
}

export function epsgCode(text: string): number {
  const code = /^(?:EPSG:)?([1-9]\d{0,8})$/i.exec(text)?.[1];
  if (code) return +code;
  throw new InvalidArgumentError("Expected an EPSG code, such as 25833.");
}

const commaList = (text: string): string[] => text.split(",");

export function tableFlags(): Option[] {
  return [
    new Option("--layer <name>", "the layer of a GeoPackage that has several"),
    new Option("--geometry <columns>", "the CSV column of WKT or WKB, two such as lon,lat, or none").argParser(
      geometryColumns,
    ),
    new Option("--delimiter <character>", "between cells, where it is not found by itself"),
    new Option("--decimal <mark>", "settles 1,234 and 1.234").choices([".", ","]),
    new Option("--date-order <order>", "settles 03/04/2024").choices(["dmy", "mdy"]),
    new Option("--nulls <words>", "what stands for a missing value, such as NA,n/a").argParser(commaList),
    new Option("--header <names>", "the columns of a file that has no header, such as name,lon,lat").argParser(
      commaList,
    ),
    new Option("--skip-lines <n>", "lines to pass over before the header").argParser(integer(0)),
    new Option("--input-dialect <dialect>", "what wrote the CSV").choices(DIALECTS),
  ].map((option) => option.helpGroup("Reading CSV and GeoPackage:"));
}

export function readOptionsOf(flags: ReadFlags): ReadOptions {
  const { mode, encoding, at, range } = flags;
  const format = FORMATS.find((name) => name === flags.inputFormat);
  const limits = { featureBytes: flags.limitFeatureBytes, depth: flags.limitDepth };
  return { mode, encoding, format, at, range, limits };
}

export function csvOptionsOf(flags: ReadFlags): CsvReadOptions {
  const { encoding, delimiter, decimal, dateOrder, geometry, nulls, header, skipLines, inputDialect: dialect } = flags;
  return { encoding, delimiter, decimal, dateOrder, geometry, nulls, header, skipLines, dialect };
}
