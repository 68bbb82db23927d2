import { misuse } from "../../errors/errors.js";
import { A_BOOLEAN, A_STRING, anInteger, type Expectation, oneOf } from "../../errors/options.js";
import { fix, writerOption } from "../../errors/reason.js";
import { AN_SRID } from "../../geometry/well-known.js";
import { encodingNamed } from "../../io/text.js";
import {
  checkReaderOptions,
  checkWriterOptions,
  type Expectations,
  type ReaderOptions,
  type WriterOptions,
} from "../../stream/options.js";
import { areNames, areTexts, GEOMETRY_COLUMNS } from "../table/search.js";

/** What reading and writing have in common. */
interface CsvOptions {
  /**
   * Whom the file is for, or from.
   * - `"spreadsheet"`, the default: text that would run as a formula stands behind an apostrophe.
   * - `"database"`: raw text, as for PostgreSQL's `COPY`. An empty cell is NULL, and `""` the empty string.
   * - `"exasol"`: the same, with 2D geometry and Exasol's timestamps.
   */
  readonly dialect?: "spreadsheet" | "database" | "exasol" | undefined;
  /** The geometry's column, or the columns of a Point's x, y and perhaps z. With `false`, there is none. */
  readonly geometry?: string | readonly [x: string, y: string, z?: string] | false | undefined;
  /** One ASCII character. A reader finds a comma, semicolon, tab or bar by itself; a writer's default is a comma. */
  readonly delimiter?: string | undefined;
  /** The decimal mark. For a reader it settles `1,234` and `1.234`; a writer's default is a point. */
  readonly decimal?: "." | "," | undefined;
}

/** Options of `readCsv`. */
export interface CsvReadOptions extends CsvOptions, ReaderOptions {
  /** A legacy encoding such as `"windows-1252"`. UTF-8 and UTF-16 are recognised without it. */
  readonly encoding?: string | undefined;
  /** Settles `03/04/2024`: day first, or month first. */
  readonly dateOrder?: "dmy" | "mdy" | undefined;
  /** Reads years of two digits, as the hundred years from this one on: with 1950, `49` is 2049 and `50` is 1950. */
  readonly yearsFrom?: number | undefined;
  /** Reads a cell that holds both coordinates, such as `59.91, 10.75`, in this order. */
  readonly coordinateOrder?: "latlon" | "lonlat" | undefined;
  /**
   * With `false`, a quote is a character like any other, and every line is a row.
   * With `true`, a cell in quotes is one cell even if it seems to hold whole rows.
   */
  readonly quote?: boolean | undefined;
  /** Reads a footer, totals or units as a record. Otherwise, above or below all records, it is left out with a warning. */
  readonly keepNotes?: boolean | undefined;
  /** The names of the columns, for a file that has no header. To replace a header, add `skipLines: 1`. */
  readonly header?: readonly string[] | undefined;
  /** Lines to pass over at the start. A title above a header that can be recognised needs none. */
  readonly skipLines?: number | undefined;
  /** What stands for a missing value, beside an empty cell: `["NA"]`, say. In quotes it is text. */
  readonly nulls?: readonly string[] | undefined;
  /** Drops the spaces around text that is not in quotes. The default is to do so if the whole header is padded. */
  readonly trim?: boolean | undefined;
}

/** Options of `writeCsv`. */
export interface CsvWriteOptions extends CsvOptions, WriterOptions {
  /** Columns in their order, for properties that no field names. With it, nothing is held back to find them. */
  readonly columns?: readonly string[] | undefined;
  /**
   * How many records are held back to find the columns that no field names; `Infinity` holds all. The default is
   * 10,000, or fewer if they are large. If a key first comes later, a file is written again, and a stream
   * ends with an error.
   */
  readonly lookAhead?: number | undefined;
  /** Starts with a byte-order mark, by which Excel knows UTF-8. */
  readonly bom?: boolean | undefined;
  /** Writes `SRID=3857;` before each geometry; by default that of its own system, unless WGS 84. Nothing is transformed. */
  readonly srid?: number | undefined;
}

const SHARED: Record<keyof CsvOptions, Expectation> = {
  dialect: oneOf(["spreadsheet", "database", "exasol"]),
  geometry: GEOMETRY_COLUMNS,
  delimiter: [
    'a tab or a punctuation mark such as ";"',
    (value) => typeof value === "string" && /^[\t!#$%&*,/;^|~]$/.test(value),
  ],
  decimal: oneOf([".", ","]),
};

const READING: Expectations<CsvReadOptions, ReaderOptions> = {
  ...SHARED,
  encoding: A_STRING,
  dateOrder: oneOf(["dmy", "mdy"]),
  yearsFrom: anInteger(1000, 9900),
  coordinateOrder: oneOf(["latlon", "lonlat"]),
  quote: A_BOOLEAN,
  keepNotes: A_BOOLEAN,
  header: ["an array of different names", (value) => areNames(value) && value.length > 0],
  skipLines: anInteger(0),
  nulls: ["an array of strings", areTexts],
  trim: A_BOOLEAN,
};

const WRITING: Expectations<CsvWriteOptions, WriterOptions> = {
  ...SHARED,
  columns: ["an array of different names", areNames],
  lookAhead: anInteger(1),
  bom: A_BOOLEAN,
  srid: AN_SRID,
};

export function isForSpreadsheet({ dialect = "spreadsheet" }: Pick<CsvReadOptions, "dialect">): boolean {
  return dialect === "spreadsheet";
}

export function checkReadOptions(options: CsvReadOptions): CsvReadOptions {
  checkReaderOptions(options, READING);
  return { ...options, encoding: options.encoding === undefined ? undefined : encodingNamed(options.encoding) };
}

export function checkWriteOptions(options: CsvWriteOptions, defaultDelimiter: string): CsvWriteOptions {
  checkWriterOptions(options, WRITING);
  const { delimiter = defaultDelimiter } = options;
  if (options.decimal === "," && delimiter === ",") {
    const reason = { summary: "a comma is the delimiter already", fix: fix`add ${writerOption("delimiter", ";")}` };
    throw misuse(reason, writerOption("decimal"));
  }
  if (options.srid !== undefined && (options.dialect === "exasol" || Array.isArray(options.geometry))) {
    const summary = "neither Exasol's WKT nor columns of coordinates have a place for one";
    throw misuse({ summary, fix: "leave it out" }, writerOption("srid"));
  }
  return { ...options, delimiter };
}
