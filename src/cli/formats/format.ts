// What a row of the table of formats holds.
import type { Option } from "commander";
import type { GeoPackage } from "../../formats/gpkg/index.js";
import type { FeatureReader, Source } from "../../index.js";
import type { Schema } from "../../mapping/zod.js";
import type { Checkpoint } from "../../read/checkpoint.js";
import type { ReaderOptions, WriterOptions } from "../../stream/options.js";
import type { Flags } from "../flags.js";
import type { DeclaredColumn } from "../infer/value-stats.js";
import type { Selector } from "../select/selector.js";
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
  read(source: Source, Struct: Schema, options: ReaderOptions, reading: Reading): Promise<Opened>;
  write(output: Output, input: Opened, Struct: Schema, options: WriterOptions, flags: Flags): Promise<Written>;
}

/** What a command needs of a reader beyond the library's options. */
export interface Reading {
  /** For a writer of GeoJSON: what a reader of GeoJSON is to yield as the input's own bytes. */
  readonly copies?: "features" | "all but geometry" | undefined;
  /** Whether the struct is `modelFeatures()`, for the writer of a table. */
  readonly forTable?: boolean;
  readonly selector?: Selector | undefined;
  readonly checkpoint?: Checkpoint | undefined;
  readonly isLarge?: boolean;
  /** Whether the output is appended to this same file. */
  readonly isOutput?: boolean;
}

export interface Opened {
  readonly reader: FeatureReader<unknown>;
  /** The properties whose type the file states. */
  readonly declared?: readonly DeclaredColumn[];
  /** It stays open after the reader has ended. */
  readonly database?: GeoPackage;
}

export type Written = { readonly count: number; readonly bytes?: number };
