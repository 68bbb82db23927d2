// The options that every container takes, and that mean the same in each.

import type { Transform } from "../crs/input.js";
import {
  A_FUNCTION,
  A_SIGNAL,
  AN_OBJECT,
  anInteger,
  checkOptions,
  type Expectation,
  oneOf,
} from "../errors/options.js";
import { option, writerOption } from "../errors/reason.js";
import type { Handlers } from "../errors/reporter.js";
import type { Stage } from "./stage.js";

/** Bounds on what one feature may cost. Past one, reading ends with a `limit` error. */
export interface Limits {
  /** The most bytes in one feature or row, or in all the members of a collection. The default is 256 MiB. */
  readonly featureBytes?: number | undefined;
  /** The most levels of arrays and objects in one feature. The default, for GeoJSON, is 512. */
  readonly depth?: number | undefined;
}

/** How far a reader has come. */
export interface Progress {
  /** Bytes of the source that have been read; compressed bytes, for gzip. */
  readonly bytes: number;
  /** The size of the source, where it is known. */
  readonly totalBytes: number | undefined;
  /** Features read, skipped ones included. */
  readonly features: number;
}

/** What every reader takes, a synchronous one too. */
export interface RecordOptions extends Handlers {
  readonly limits?: Limits | undefined;
  /**
   * `[west, south, east, north]`: only the features whose bounding box meets it are read, and only they are held to the
   * struct. Both `[170, -60, -170, 0]` and `[170, -60, 190, 0]` cross the antimeridian. Features with no geometry are
   * left out. A box in degrees, on a file in metres, needs `transform`.
   */
  readonly bbox?: readonly number[] | undefined;
  /** Reprojects every geometry, before `bbox` and the struct see it: see `reproject` of "geojson-serde/proj". */
  readonly transform?: Transform | undefined;
}

/** What every streaming reader takes. */
export interface ReaderOptions extends RecordOptions {
  /** Called after each chunk of the source, and at the end. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** Ends reading with the signal's reason, and closes the source. */
  readonly signal?: AbortSignal | undefined;
}

/** What every streaming writer takes. */
export interface WriterOptions extends Handlers {
  /**
   * The collection's `bbox`, `crs` and foreign members, where they have a place: a sequence has none. They are read
   * again at the end, so a reader's are complete. When the structs come straight from a reader, the default is its
   * members. A `crs` among them overrules the system that the geometries were read in, and `null` writes none.
   */
  readonly members?: Readonly<Record<string, unknown>> | undefined;
  /**
   * Cuts lines and polygons whose edges jump by more than 180° of longitude, as RFC 7946 §3.1.9 asks. It comes before
   * `precision`, `rewind` and `bbox`.
   */
  readonly antimeridian?: "cut" | undefined;
  /** Ends writing with the signal's reason. A file stays as it was, and a stream is aborted. */
  readonly signal?: AbortSignal | undefined;
}

/** Whether a reader with these options may leave features out. */
export function mayDrop(options: RecordOptions, stage: Stage | undefined): boolean {
  return Boolean(options.bbox || options.onError || stage);
}

export const DEFAULT_FEATURE_BYTES: number = 256 * 2 ** 20;

/** What a container's own options must be. */
export type Expectations<Options, Common> = Record<Exclude<keyof Options, keyof Common>, Expectation>;

export const A_BOX: Expectation = [
  "[west, south, east, north], with south not beyond north",
  (value) =>
    Array.isArray(value) &&
    value.length === 4 &&
    value.every((side) => typeof side === "number" && !Number.isNaN(side)) &&
    value[1] <= value[3],
];

const A_TRANSFORM: Expectation = [
  'what reproject() of "geojson-serde/proj" gives',
  (value) => typeof Object(value).open === "function",
];
const HANDLERS = { onError: A_FUNCTION, onWarning: A_FUNCTION, signal: A_SIGNAL };

const READING = { ...HANDLERS, onProgress: A_FUNCTION, limits: AN_OBJECT, bbox: A_BOX, transform: A_TRANSFORM };
const WRITING = { ...HANDLERS, members: AN_OBJECT, antimeridian: oneOf(["cut"]) };
const LIMITS = { featureBytes: anInteger(1), depth: anInteger(1) };

export function checkReaderOptions<O extends ReaderOptions>(options: O, own: Expectations<O, ReaderOptions>): void {
  checkOptions(options, own, option, READING);
  if (options.limits) checkOptions(options.limits, LIMITS, (name) => option(`limits.${name}`));
}

export function checkWriterOptions<O extends WriterOptions>(options: O, own: Expectations<O, WriterOptions>): void {
  checkOptions(options, own, writerOption, WRITING);
}
