// The one place where an input is opened.

import { fstatSync, statSync } from "node:fs";
import * as platform from "#platform";
import type { Feature } from "../../../schemas/index.js";
import { placed } from "../../errors/errors.js";
import { surveyedFeatures } from "../../formats/table/model-features.js";
import type { FeatureReader, ReadOptions } from "../../index.js";
import { openSource, reread } from "../../io/source.js";
import { encodingNamed } from "../../io/text.js";
import type { Input } from "../../io/types.js";
import { Utf8Input } from "../../io/utf8-input.js";
import type { Schema } from "../../mapping/zod.js";
import type { ReaderOptions } from "../../stream/options.js";
import type { Reader } from "../../stream/reader.js";
import type { Flags } from "../flags.js";
import { dispatcherOf, isLarge, type Job } from "../jobs/dispatcher.js";
import { progressBar } from "../report/terminal.js";
import { boxAfterCut } from "../select/cut-box.js";
import { Selector } from "../select/selector.js";
import { transformOf } from "../systems.js";
import type { FileFormat, Opened, Reading } from "./format.js";
import { FORMATS, findFormat, optionsOf } from "./formats.js";
import { entryOf, unzipped } from "./zip.js";

export interface InputOptions extends Omit<Reading, "isLarge"> {
  readonly hooks: ReaderOptions;
  /** Lets other threads do parts of a large GeoJSON file, whose features the reader then leaves out. */
  readonly job?: Job | undefined;
  /** The file, if it is open already, at the start of the range. */
  readonly opened?: Input;
  readonly Struct?: Schema | undefined;
  /** For a command that only looks at the features. It sees JSON just before the reader, and must copy what it keeps. */
  readonly onText?: (piece: Uint8Array, bytes: Utf8Input) => void;
}

export interface OpenedInput extends Opened {
  /** Without a struct, it yields plain Features. */
  readonly reader: FeatureReader<Feature>;
  readonly format: FileFormat;
  /** Knows how the bytes were packed, once they have been read. */
  readonly bytes: Utf8Input;
}

export const nameOf = (file: string): string => (file === "-" ? "<stdin>" : file);

/** Throws for what cannot be an input. `size` is that of a regular file. */
export function inspect(file: string, flags: Flags): { format: FileFormat; size: number | undefined } {
  if (/^https?:\/\//i.test(file)) throw new Error("expected a file, found a URL (pipe it in from curl, and pass -)");
  if (file === "-" && process.stdin.isTTY)
    throw new Error("standard input is a terminal (pipe a file in, or name one)");
  const stats = file === "-" ? fstatSync(0) : statSync(file);
  if (stats.isDirectory()) throw new Error(`${nameOf(file)}: expected a file, found a folder`);
  const entry = entryOf(file);
  const format = findFormat(entry ?? file, flags.inputFormat) ?? FORMATS[0];
  return { format, size: stats.isFile() && !entry ? stats.size : undefined };
}

/** For an input that cannot be opened by its path. */
export function streamOf(file: string): AsyncIterable<Uint8Array> | undefined {
  return file === "-" ? process.stdin : entryOf(file) ? unzipped(file) : undefined;
}

export function readOptionsOf(format: FileFormat, flags: Flags): ReaderOptions {
  const limits = { featureBytes: flags.limitFeatureBytes, depth: flags.limitDepth };
  return { ...optionsOf(format, "reading", flags), limits, onProgress: flags.progress ? progressBar() : undefined };
}

export async function openInput(file: string, flags: Flags, given: InputOptions): Promise<OpenedInput> {
  const { format, size } = inspect(file, flags);
  const { hooks, onText, job, opened, selector = Selector.of({ dimensions: flags.dimensions } as Flags) } = given;
  const options: ReadOptions = {
    ...readOptionsOf(format, flags),
    ...hooks,
    transform: await transformOf(flags),
    bbox: boxAfterCut(flags) ? undefined : flags.filterBbox,
  };
  const { range, encoding } = options;
  const stream = streamOf(file);
  if (range && stream)
    throw new Error("--range needs the path of the file that was split, not standard input or a zip file");

  const raw = opened ?? (stream ? openSource(stream) : platform.readFile(file, range?.start ?? 0));
  const input: Input = {
    ...raw,
    name: nameOf(file),
    // The path may have come to name another file since it was inspected.
    get size() {
      return raw.size ?? size;
    },
  };
  const isJson = format.content === "json";
  const named = encoding === undefined ? undefined : encodingNamed(encoding);
  const bytes: Utf8Input = new Utf8Input(input, named, (piece) => isJson && onText?.(piece, bytes));
  const source = format.content !== "binary" ? bytes.asSource : stream ? unpacked(bytes) : file;
  const Struct = given.Struct ?? (onText && !isJson ? surveyedFeatures() : undefined);
  const isWhole = format.content === "text" && size !== undefined && file !== "-";
  if (isWhole && flags.sample === undefined) bytes.again = () => new Utf8Input(reread(input, 0), named).asSource;
  const checkpoint = given.checkpoint ?? (isJson && job ? dispatcherOf(job, file, flags, given, size) : undefined);
  const reading = { ...given, selector, checkpoint, isLarge: isLarge(size) };
  const read = await format.read(source, Struct as Schema, options, reading);
  if (selector && !isJson) (read.reader as Reader<unknown>).insert(selector);
  return { ...read, format, bytes } as OpenedInput;
}

/** Standard input may be gzipped, whatever it holds. */
function unpacked(bytes: Utf8Input): AsyncIterable<Uint8Array> {
  const { name } = bytes.source;
  async function* pieces(): AsyncIterable<Uint8Array> {
    const next = () => bytes.read().catch((thrown) => Promise.reject(placed(thrown, { source: name })));
    for (let piece = await next(); piece; piece = await next()) yield piece;
  }
  // A reader takes a stream's `path` for its name.
  return Object.assign(pieces(), { path: name });
}
