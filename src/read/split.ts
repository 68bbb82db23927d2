// Cuts a file between features. Only a scan from the start can tell a feature's brace from one inside a string.
import { describe, GeoJsonError } from "../errors.js";
import { isPath } from "../io/source.js";
import { isObject, numberText } from "../json.js";
import { EVERYTHING } from "../mapping/feature.js";
import type { Builder } from "./builder.js";
import { SourceFeed } from "./feed.js";
import { type FeatureRange, type ReadOptions, settingsOf } from "./options.js";
import { DONE } from "./parser.js";
import { NO_KEY } from "./projection.js";
import { HUNGRY } from "./waiting.js";

/** Options of {@link splitFeatures}. They mean what they mean for reading. */
export type SplitOptions = Pick<ReadOptions, "at" | "mode" | "format" | "limits" | "onProgress" | "signal">;

type Cut = Pick<FeatureRange, "start" | "index" | "line" | "column" | "within">;

const COUNTER: Builder = { projection: NO_KEY, asked: EVERYTHING, fromRecord: () => undefined, fromFeature: undefined };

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
  if (!isPath(path)) throw new TypeError(`expected the path of a file, found ${describe(path)}`);
  if (!Number.isInteger(parts) || parts < 1)
    throw new TypeError(`parts: expected an integer of 1 or more, found ${describe(parts)}`);
  // A broken record of a sequence is for the reader of its range to report.
  const settings = settingsOf({ ...options, onError() {}, onWarning: undefined, range: undefined });
  const feed = new SourceFeed(path, COUNTER, settings);
  const cuts: Cut[] = [{ start: 0, index: 0, line: 1, column: 1, within: "document" }];
  let size = 0;
  try {
    for (let step = feed.next(); step !== DONE; step = feed.next()) {
      if (step === HUNGRY) {
        settings.signal?.throwIfAborted();
        await feed.fill();
        size = sizeOf(feed);
      } else if (feed.parser && cuts.length < parts) {
        const { start, cursor, walker } = feed.parser;
        const last = cuts[cuts.length - 1];
        const share = (size - last.start) / (parts - cuts.length + 1);
        if (start < last.start + share || cursor.index === 1 || !walker.within) continue;
        const { line, column } = cursor.window.locate(start);
        cuts.push({ start, index: cursor.index - 1, line, column, within: walker.within });
      }
    }
  } finally {
    await feed.close();
  }
  const members = jsonOf(feed.members);
  return cuts.map(({ start, ...cut }, i) => ({
    start,
    end: cuts[i + 1]?.start ?? size,
    ...cut,
    size,
    at: settings.at,
    members,
  }));
}

/** Throws if offsets in what is read would not be offsets in the file. */
function sizeOf({ input }: SourceFeed): number {
  const { name: source, size } = input.source;
  if (size === undefined) throw new TypeError(`${source} cannot be split, since it is not a regular file`);
  const { encoding = "utf-8" } = input.transcoder;
  if (!input.isGzip && encoding === "utf-8") return size;
  const [found, fix] = input.isGzip ? ["gzip", "unpack it"] : [encoding.toUpperCase(), "convert it to UTF-8"];
  throw new GeoJsonError("encoding", `${found} cannot be split, since it must be read from its start (${fix} first)`, {
    source,
  });
}

/** `JSON.stringify` for all that a reader gives, bigints included. */
function jsonOf(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? numberText(value) : `${Math.sign(value)}e999`;
  if (Array.isArray(value)) return `[${value.map(jsonOf)}]`;
  if (!isObject(value)) return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${jsonOf(item)}`)}}`;
}
