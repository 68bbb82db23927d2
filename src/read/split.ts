// Cuts a file between features. Only a scan from the start can be sure of a cut, so a quick split leaves the proof
// to the readers of its ranges.
import { HAS_FILES } from "#platform";
import { describe, GeoJsonError, placed, placing } from "../errors/errors.js";
import { A_BOOLEAN, checkOptions } from "../errors/options.js";
import { isPath, openSource, reread } from "../io/source.js";
import type { Input } from "../io/types.js";
import { Utf8Input } from "../io/utf8-input.js";
import { isObject, numberText } from "../json/values.js";
import { EVERYTHING } from "../mapping/feature.js";
import { Reader } from "../stream/reader.js";
import { OUTSIDE } from "./builder.js";
import { GeoJsonFeed } from "./feed.js";
import { guessStart } from "./guess.js";
import { type FeatureRange, type ReadOptions, type Settings, settingsOf } from "./options.js";
import type { Builder } from "./parser.js";
import { NO_KEY } from "./tape/projection.js";

/** A place between features at which a range can start. */
type Boundary = Pick<FeatureRange, "start" | "index" | "line" | "column" | "within">;

/** Options of {@link splitFeatures}. Those that it shares with reading mean the same. */
export type SplitOptions = Pick<ReadOptions, "at" | "mode" | "format" | "limits" | "onProgress" | "signal"> & {
  /**
   * Guesses the cuts, and reads little of the file. The reader of a range throws if its end was guessed wrongly, so what
   * the ranges give holds only once all have been read. After an error, split again without this.
   */
  readonly quick?: boolean | undefined;
};

/**
 * Cuts a file of plain UTF-8 into ranges of about equal size: `parts` of them, or fewer where features are too few or
 * too large. Read in order, they give each feature once, and errors keep their place in the whole file.
 *
 * @example
 * const ranges = await splitFeatures("cities.geojson", 8);
 * // In each worker:
 * for await (const city of readFeatures("cities.geojson", City, { range })) …
 */
export async function splitFeatures(
  path: string | URL,
  parts: number,
  options: SplitOptions = {},
): Promise<FeatureRange[]> {
  if (!HAS_FILES) throw new TypeError("paths need Node, Bun or Deno");
  if (!isPath(path)) throw new TypeError(`expected the path of a file, found ${describe(path)}`);
  if (!Number.isInteger(parts) || parts < 1)
    throw new TypeError(`parts: expected an integer of 1 or more, found ${describe(parts)}`);
  checkOptions({ quick: options?.quick }, { quick: A_BOOLEAN });
  const { quick, ...reading } = options ?? {};
  // A broken record of a sequence is for the reader of its range to report.
  const settings = settingsOf({ ...reading, onError() {}, onWarning() {}, range: undefined });
  // Strict mode checks a collection's members against each other, and no guessed range sees them all.
  const guesses = quick === true && settings.mode !== "strict";
  // The file is opened once, so that the cuts and their fingerprints are of one file even if it is replaced meanwhile.
  const source = openSource(path);
  try {
    const file = await source.file?.();
    if (!file) throw new TypeError(`${source.name} cannot be split, since it is not a regular file`);
    const sample = file.sampleChecksum();
    const ranges: FeatureRange[] = [];
    for (const range of await cut(source, file.size, parts, guesses, settings)) {
      // A quick split does not read a range's bytes, so the time of modification stands in for their checksum.
      const fingerprint = range.guess
        ? { sample, file: file.identity, modified: file.modified }
        : { sample, bytes: await file.checksum(range.start, range.end, settings.signal) };
      ranges.push({ ...range, fingerprint });
    }
    return ranges;
  } catch (thrown) {
    throw placed(thrown, { source: source.name });
  } finally {
    await source.close();
  }
}

/** The ranges, without fingerprints. The source is left open. */
async function cut(
  source: Input,
  size: number,
  parts: number,
  guesses: boolean,
  settings: Settings,
): Promise<FeatureRange[]> {
  const cuts: Boundary[] = [{ start: 0, index: 0, line: 1, column: 1, within: "document" }];
  const input: Utf8Input = new Utf8Input({ ...source, async close() {} }, settings.encoding, () =>
    checkPlainText(input),
  );
  let scope: unknown;
  const builder: Builder<Boundary> = {
    kind: "parser",
    projection: NO_KEY,
    asked: EVERYTHING,
    geometryCell: () => 0,
    crsCell: () => 0,
    guardsCrs: false,
    take(parser) {
      const { start, cursor, walker } = parser;
      const { system } = cursor;
      // All ranges share one `crs`, so the first feature of a collection that has none is checked against it.
      if (system.scope !== scope && !parser.text().includes('"crs"')) {
        const place = cursor.place(start);
        placing(() => system.note(undefined, () => place), place);
      }
      scope = system.scope;
      const last = cuts[cuts.length - 1].start;
      const isWanted = guesses || (cuts.length < parts && start >= last + (size - last) / (parts - cuts.length + 1));
      const { index, window } = cursor;
      const within = isWanted && index > 0 && walker.within;
      if (!within) return OUTSIDE;
      const { line, column } = window.locate(start);
      return { start, index, line, column, within };
    },
  };
  const reader = new Reader(new GeoJsonFeed(input.asSource, builder, settings), settings);
  let guess: Boundary["within"] | undefined;
  for await (const boundary of reader) {
    if (guesses) {
      guess = boundary.within;
      break;
    }
    cuts.push(boundary);
  }
  parts = Math.min(parts, size);
  for (let part = 1; guess && part < parts; part++) {
    settings.signal?.throwIfAborted();
    const [from, to] = [part, part + 1].map((i) => Math.floor((i * size) / parts));
    const start = from < to && (await guessStart((offset) => reread(source, offset), from, to, guess));
    if (start) cuts.push({ start, index: 0, line: 1, column: 1, within: guess });
  }
  const members = jsonOf(reader.members);
  return cuts.map(({ start, ...place }, i) => ({
    start,
    end: cuts[i + 1]?.start ?? size,
    ...place,
    size,
    at: settings.at,
    members,
    ...(guess && { guess }),
  }));
}

/** Throws if offsets in what is read would not be offsets in the file. */
function checkPlainText(input: Utf8Input): void {
  const { encoding = "utf-8" } = input.transcoder;
  if (!input.isGzip && encoding === "utf-8") return;
  const [found, fix] = input.isGzip ? ["gzip", "unpack it"] : [encoding.toUpperCase(), "convert it to UTF-8"];
  const summary = `${found} cannot be split, since it must be read from its start`;
  throw new GeoJsonError("encoding", { summary, fix: `${fix} first` }, { source: input.source.name });
}

/** `JSON.stringify` for all that a reader gives, bigints included. */
function jsonOf(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? numberText(value) : `${Math.sign(value)}e999`;
  if (Array.isArray(value)) return `[${value.map(jsonOf)}]`;
  if (!isObject(value)) return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${jsonOf(item)}`)}}`;
}
