import type { GeoJsonWarning } from "../../errors/errors.js";
import { A_FUNCTION, anInteger, checkOptions, type Expectation, oneOf } from "../../errors/options.js";
import type { Dialect } from "../table/dialects.js";
import { areTexts } from "../table/search.js";

/** The options of `rowOf`. */
export interface RowOptions {
  /**
   * How values are encoded. Decoding is the same for all.
   * - `"postgres"` (the default): geometry as hex EWKB, and a bigint as its digits.
   * - `"sqlite"`: geometry as WKB, and booleans as 0 and 1.
   * - `"exasol"`: geometry as 2D WKT, and timestamps without a zone. A Z, an M or an empty string is an error.
   */
  readonly dialect?: "postgres" | "sqlite" | "exasol" | undefined;
  /**
   * The geometry's column, or `false` if rows have none. By default `geometry` is written, and that, the field's name,
   * `geom`, `the_geom`, `wkb_geometry` or `geog` is read.
   */
  readonly geometry?: string | false | undefined;
  /** How geometry is encoded, in place of the dialect's form. The forms with an `e` carry the SRID. */
  readonly geometryFormat?: "hex-ewkb" | "ewkb" | "hex-wkb" | "wkb" | "ewkt" | "wkt" | "geojson" | undefined;
  /**
   * The system that the coordinates are in: 4326 by default, and 0 for none. It is written where the form has room for
   * it, and a geometry that states another is an error. Nothing is transformed. Without this option, a geometry that was
   * read in another system is written with its own code.
   */
  readonly srid?: number | undefined;
  /** The columns of every encoded row, in order. One without a value is NULL, and a value without one is an error. */
  readonly columns?: readonly string[] | undefined;
  /** Columns that hold JSON text whatever their value. Fields of arrays and objects need not be listed. */
  readonly json?: readonly string[] | undefined;
  /** Columns of an SQL array type, such as `text[]`. The driver gets an array for them, not JSON text. */
  readonly arrays?: readonly string[] | undefined;
  /** Encoding cuts lines and polygons whose edges jump by more than 180° of longitude. */
  readonly antimeridian?: "cut" | undefined;
  /** Hears, once, that encoded coordinates do not look like `srid`. Without it, that goes to `console.warn`. */
  readonly onWarning?: ((warning: GeoJsonWarning) => void) | undefined;
}

type GeometryFormat = NonNullable<RowOptions["geometryFormat"]>;

/** The options with their defaults. Names in the sets are folded. */
export interface Settings extends Omit<RowOptions, "json" | "arrays"> {
  readonly dialect: Dialect;
  readonly geometryFormat: GeometryFormat;
  readonly json: ReadonlySet<string>;
  readonly arrays: ReadonlySet<string>;
}

const FORMATS: Record<Dialect, GeometryFormat> = { postgres: "hex-ewkb", sqlite: "wkb", exasol: "wkt" };
const NAMES: Expectation = [
  "an array of column names, each once",
  (value) => areTexts(value) && new Set(value).size === value.length,
];
const OPTIONS: Record<keyof RowOptions, Expectation> = {
  dialect: oneOf(Object.keys(FORMATS)),
  geometry: ["a column's name, or false", (value) => value === false || (typeof value === "string" && value !== "")],
  geometryFormat: oneOf(["hex-ewkb", "ewkb", "hex-wkb", "wkb", "ewkt", "wkt", "geojson"]),
  srid: anInteger(0, 2 ** 31 - 1),
  columns: NAMES,
  json: NAMES,
  arrays: NAMES,
  antimeridian: oneOf(["cut"]),
  onWarning: A_FUNCTION,
};

/** PostgreSQL folds a name that is not quoted to lower case, and Exasol to upper. */
export const fold = (name: string): string => name.toLowerCase();

export function blankRow(columns: readonly string[]): Record<string, null> {
  return Object.fromEntries(columns.map((name) => [name, null]));
}

export function settingsOf(options: RowOptions): Settings {
  checkOptions(options, OPTIONS);
  const { dialect = "postgres", geometryFormat = FORMATS[dialect], columns } = options;
  const [json, arrays] = [options.json, options.arrays].map((names) => new Set(names?.map(fold)));
  if (dialect === "exasol" && geometryFormat !== "wkt")
    throw new TypeError('geometryFormat: Exasol takes only "wkt" (leave the option out)');
  if (dialect !== "postgres" && arrays.size > 0)
    throw new TypeError(`arrays: the dialect "${dialect}" has no array types (leave the option out, for JSON text)`);
  const both = options.arrays?.find((name) => json.has(fold(name)));
  if (both !== undefined) throw new TypeError(`the column "${both}" is in both json and arrays (take it out of one)`);
  const moved = columns && Object.keys(blankRow(columns)).find((name, i) => name !== columns[i]);
  if (moved !== undefined)
    throw new TypeError(`columns: an object puts a key such as "${moved}" first (list those first, in rising order)`);
  return { ...options, dialect, geometryFormat, columns: columns && [...columns], json, arrays };
}
