import { misuse } from "../errors/errors.js";
import { A_BOOLEAN, anInteger, oneOf } from "../errors/options.js";
import { fix, writerOption } from "../errors/reason.js";
import { FORMATS, type Format } from "../io/format.js";
import { checkWriterOptions, type Expectations, type WriterOptions } from "../stream/options.js";
import { type Spelling, spellingOf } from "../stream/spelling.js";
import { type Membership, membersFor } from "../stream/structs.js";

/** Options of `stringifyFeatures`. */
export interface StringifyOptions extends Omit<WriterOptions, "signal"> {
  /** The default is `"collection"`, unless a path's extension names a sequence. */
  readonly format?: Format | undefined;

  /** Rounds coordinates and boxes to so many decimals. Six is about 10 cm. What collapses is a warning. */
  readonly precision?: number | undefined;
  /**
   * Turns rings: exteriors counter-clockwise on the plane for `"rfc7946"`, clockwise on the sphere for `"d3"`, and holes
   * the other way. Coordinates that cannot be degrees are always judged on the plane.
   */
  readonly rewind?: "rfc7946" | "d3" | undefined;

  /**
   * Computes the `bbox` of each feature and of the collection, in place of any that were given. Points at 179 and -179
   * give west 179 and east -179, across the antimeridian. A box has altitudes only if every position has one.
   */
  readonly bbox?: boolean | undefined;
  /** Spaces for each level, or a string of spaces and tabs, as in `JSON.stringify`. Not for NDJSON. */
  readonly indent?: number | string | undefined;
}

/** Options of `writeFeatures`, `createFeatureWriter` and `encodeFeatures`. */
export interface WriteOptions extends StringifyOptions, WriterOptions {
  /** Adds to the end of a sequence file in UTF-8. The file must be gzip if its name ends in `.gz`, and only then. */
  readonly append?: boolean | undefined;
}

/** The options, checked and with their defaults. */
export interface Settings extends WriteOptions {
  readonly format: Format;
  readonly indent: string;
  readonly gives?: Membership["gives"];
  readonly spelling?: Spelling | undefined;
}

const [, isWidth] = anInteger(0, 10);

const EXPECTATIONS: Expectations<WriteOptions, WriterOptions> = {
  format: oneOf(FORMATS),
  precision: anInteger(0, 20),
  rewind: oneOf(["rfc7946", "d3"]),
  bbox: A_BOOLEAN,
  indent: [
    "0 to 10, or spaces and tabs",
    (value) => (typeof value === "string" ? /^[ \t]{0,10}$/.test(value) : isWidth(value)),
  ],
  append: A_BOOLEAN,
};

/** `implied` is the format that the sink gives. */
export function settingsOf(options: WriteOptions, structs?: unknown, implied?: Format): Settings {
  checkWriterOptions(options, EXPECTATIONS);
  const format = options.format ?? implied ?? "collection";
  const indent = typeof options.indent === "number" ? " ".repeat(options.indent) : (options.indent ?? "");
  const use = (first: Format, second: Format) => fix`use ${writerOption("format", first)} or "${second}"`;
  if (indent && format === "ndjson")
    throw misuse({ summary: "NDJSON has one feature a line", fix: use("seq", "collection") }, writerOption("indent"));
  if (options.append && format === "collection")
    throw misuse({ summary: "only a sequence can be added to", fix: use("ndjson", "seq") }, writerOption("append"));
  return {
    ...options,
    format,
    indent,
    ...membersFor(structs, options),
    spelling: spellingOf(structs, options.members),
  };
}
