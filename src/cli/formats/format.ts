// What a row of the table of formats holds.
import type { Option } from "commander";
import type { FeatureReader, Source } from "../../index.js";
import type { Schema } from "../../mapping/zod.js";
import type { ReaderOptions, WriterOptions } from "../../stream/options.js";
import type { Flags } from "../flags.js";
import type { DeclaredColumn } from "../infer/value-stats.js";
import type { GeoJsonReading } from "./geojson.js";
import type { Output } from "./output.js";

export type Direction = "reading" | "writing";

/** Under `reading` and `writing` are the flags that apply, each by the name of the library's option that it sets. */
export interface FileFormat extends Record<Direction, Record<string, Option>> {
  /** For `--format` and `--input-format`. */
  readonly name: string;
  /** For help and messages. */
  readonly label: string;
  readonly extensions: readonly string[];
  /** JSON and text may be gzipped, and have an encoding. All but JSON are tables. */
  readonly content: "json" | "text" | "binary";
  /** Whether its writer has to know the columns before it writes the rows. */
  readonly hasHeader?: boolean;
  /** What to do about a file that exists, where there is more to say than `--force`. */
  readonly ifTaken?: string;
  read(source: Source, Struct: Schema, options: Reading, held?: Held): Promise<Opened>;
  write(output: Output, open: Opener, Struct: Schema, options: WriterOptions, flags: Flags): Promise<Written>;
}

export interface Reading extends ReaderOptions {
  /** Given only to GeoJSON's rows. */
  readonly geoJson?: GeoJsonReading;
}

export interface Opened {
  readonly reader: FeatureReader<unknown>;
  /** The properties whose type the file states. */
  readonly declared?: readonly DeclaredColumn[];
  /** For what stays open after the reader has ended. */
  close?(): Promise<void>;
}

/** A file that the writer has open, for an input that turns out to be the same file. */
export type Held = { readonly path: string; readonly file: object };
export type Opener = (held?: Held) => Promise<Opened>;
export type Written = { readonly count: number; readonly bytes?: number };
