import { A_BOOLEAN, A_STRING, checkOptions, type Expectation, oneOf } from "../../errors/options.js";
import { type Fix, fix, option, writerOption } from "../../errors/reason.js";
import { AN_SRID } from "../../geometry/well-known.js";
import { isObject } from "../../json/values.js";
import type { Expectations, ReaderOptions, WriterOptions } from "../../stream/options.js";
import type { Srs } from "./srs.js";

/** Options of `openGeoPackage`. */
export interface GeoPackageOptions {
  /** Refuses every change. A missing file is then an error, and not a new GeoPackage. */
  readonly readOnly?: boolean | undefined;
  /** Works on a copy in memory, which is saved after changes, even where the file could be opened in place. */
  readonly inMemory?: boolean | undefined;
  /** Of a new file. They differ in the R-tree's triggers. The default is `"1.3"`, which older programs know too. */
  readonly version?: "1.3" | "1.4" | undefined;
}

/** Options of `GeoPackage.update`. */
export interface LayerUpdateOptions extends WriterOptions {
  /** What the coordinates are in: an EPSG code, or any system. Geometries that were read in another are an error. */
  readonly srs?: number | Srs | undefined;
}

/** Options of `GeoPackage.read`. */
export interface LayerReadOptions extends ReaderOptions {
  /**
   * A condition in SQL on the layer's columns, such as `"mag >= ?"`. Where no column is named `id`, that name is the key.
   * Put values in `parameters`, never in the text.
   */
  readonly where?: string | undefined;
  readonly parameters?: SqlParameters | undefined;
}

/** Options of `GeoPackage.write`. */
export interface LayerWriteOptions extends LayerUpdateOptions {
  /** What to do if there is a layer of this name. The default is `"error"`. */
  readonly ifExists?: "error" | "append" | "replace" | undefined;
  /** The name of a new layer's geometry column, by default `"geom"`; `false` makes a table of attributes. */
  readonly geometryColumn?: string | false | undefined;
  /** Whether a new layer gets an R-tree. The default is true. */
  readonly index?: boolean | undefined;
  /** Of a new layer, for people to read. */
  readonly description?: string | undefined;
}

const ANEW = writerOption("ifExists", "replace", 'the layer anew with ifExists: "replace"');
export const WRITE_ANEW: Fix = fix`write ${{ ...ANEW, instead: "another layer with --output-layer" }}`;

export function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "" && !value.includes("\0") && value.isWellFormed();
}

const isText = (value: unknown): boolean => value === undefined || typeof value === "string";

export const AN_SRS: Expectation = [
  "an EPSG code, or { code, organization?, name?, definition? }",
  (value) =>
    isObject(value)
      ? AN_SRID[1](value.code) && [value.organization, value.name, value.definition].every(isText)
      : AN_SRID[1](value),
];

/** As `checkOptions`, for an object whose parts must all be there. */
export function checkParts(given: object, parts: Record<string, Expectation>, prefix = ""): void {
  const all: Record<string, unknown> = { ...given };
  for (const name in parts) all[name] ??= null;
  checkOptions(all, parts, (name) => option(prefix + name));
}

export const OPENING: Expectations<GeoPackageOptions, object> = {
  readOnly: A_BOOLEAN,
  inMemory: A_BOOLEAN,
  version: oneOf(["1.3", "1.4"]),
};
export const READING: Expectations<LayerReadOptions, ReaderOptions> = {
  where: A_STRING,
  parameters: ["an array or an object", (value) => Array.isArray(value) || isObject(value)],
};
export const UPDATING: Expectations<LayerUpdateOptions, WriterOptions> = { srs: AN_SRS };
export const WRITING: Expectations<LayerWriteOptions, WriterOptions> = {
  ifExists: oneOf(["error", "append", "replace"]),
  geometryColumn: ["a name, or false", (value) => value === false || isName(value)],
  index: A_BOOLEAN,
  description: ["a string", isText],
  ...UPDATING,
};

/** A value to bind. A boolean becomes 0 or 1, and a Date its ISO 8601 text. */
export type SqlValue = null | number | bigint | string | boolean | Date | Uint8Array;

/** An array for `?` and `?1`, or an object for `:name`, `@name` and `$name`. */
export type SqlParameters = readonly SqlValue[] | Readonly<Record<string, SqlValue>>;
