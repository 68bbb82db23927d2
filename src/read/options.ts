import { HAS_FILES } from "#platform";
import { misuse, type Path } from "../errors/errors.js";
import { A_STRING, oneOf } from "../errors/options.js";
import { fix, option } from "../errors/reason.js";
import type { Mode } from "../geometry/check.js";
import { FORMATS, type Format } from "../io/format.js";
import { encodingNamed } from "../io/text.js";
import { isObject } from "../json/values.js";
import type { Plan } from "../mapping/plan.js";
import {
  checkReaderOptions,
  DEFAULT_FEATURE_BYTES,
  type Expectations,
  type ReaderOptions,
  type RecordOptions,
} from "../stream/options.js";
import type { Spelling } from "../stream/spelling.js";
import type { Stage } from "../stream/stage.js";

/**
 * A part of a file, from `splitFeatures`. It is plain JSON, to be sent to a worker as it is. Only `start`, `end` and
 * `index` are for users to read.
 */
export interface FeatureRange {
  /** The offset of its first byte. */
  readonly start: number;
  /** The offset after its last byte. */
  readonly end: number;
  /** The number of its first feature in the whole file. */
  readonly index: number;
  readonly line: number;
  readonly column: number;
  /** What encloses `start`. */
  readonly within: "document" | "collection" | "array" | "lines" | "records" | "values";
  /** The size of the whole file. */
  readonly size: number;
  /** What shows a change that keeps the size. Ranges from version 0.1.0 have none. */
  readonly fingerprint?:
    | {
        /** The CRC-32 of blocks from all over the file. */
        readonly sample: number;
        /** From an exact split: the CRC-32 of the range's bytes. */
        readonly bytes?: number;
        /** From a quick split: which file it was, and when that had been modified. */
        readonly file?: string;
        readonly modified?: number;
      }
    | undefined;
  readonly at: Path;
  /** The collection's members, as JSON text. */
  readonly members: string;
  /** From a quick split: what is guessed to enclose each cut. `index`, `line` and `column` then count from `start`. */
  readonly guess?: FeatureRange["within"] | undefined;
}

/** Options of `parseFeatures`. */
export interface ParseOptions extends RecordOptions {
  /** How much is taken. The default is `"tolerant"`. */
  readonly mode?: Mode | undefined;
  /** A legacy encoding such as `"windows-1252"`. UTF-8, and UTF-16 with a byte-order mark, need none. */
  readonly encoding?: string | undefined;
  /** Says that the input is a sequence, so that it may be empty. Any layout is read whatever this says. */
  readonly format?: Format | undefined;
  /** The way to the GeoJSON inside an envelope, such as `["data"]`. */
  readonly at?: readonly (string | number)[] | undefined;
  /**
   * The way to each feature of many, where `"*"` is any index or key: `["hits", "hits", "*", "_source"]`. A match may also
   * be a collection or an array of features. A pattern that matches nothing is an error, but an empty list is not.
   */
  readonly pick?: readonly (string | number)[] | undefined;
  /**
   * The key that holds the geometry, as GeoJSON, its text or WKT. In a flat object the other keys are properties, and a
   * struct's `id` takes the key `id`. A Feature stays a Feature. It is an error if no record has the key.
   */
  readonly geometry?: string | undefined;
}

/** Options of `readFeatures`. */
export interface ReadOptions extends ParseOptions, ReaderOptions {
  /** Reads one part of a file; see `splitFeatures`. */
  readonly range?: FeatureRange | undefined;
}

/** The options, checked and with their defaults. */
export interface Settings extends ReadOptions {
  readonly mode: Mode;
  readonly at: Path;
  readonly featureBytes: number;
  readonly depth: number;
  readonly plan?: Plan | undefined;
  /** The name of the source. */
  readonly name?: string | undefined;
  readonly stage?: Stage | undefined;
  readonly spelling?: Spelling | undefined;
  /** Called for each member of a collection once it has been read. `collection` identifies the collection. */
  readonly onMember?: ((collection: object, name: string, start: number, end: number) => void) | undefined;
}

const isPath = (value: unknown): boolean =>
  Array.isArray(value) && value.every((step) => typeof step === "string" || Number.isInteger(step));

function isRange(value: unknown): boolean {
  if (!isObject(value) || !isPath(value.at) || typeof value.members !== "string") return false;
  const counts = [value.start, value.end, value.index, value.line, value.column, value.size];
  return counts.every((count) => Number.isInteger(count) && (count as number) >= 0) && typeof value.within === "string";
}

const EXPECTATIONS: Expectations<ReadOptions, ReaderOptions> = {
  mode: oneOf(["tolerant", "strict", "repair"]),
  encoding: A_STRING,
  format: oneOf(FORMATS),
  at: ['an array of keys, such as ["data"]', isPath],
  pick: ['an array of keys, such as ["hits", "*"]', (value) => isPath(value) && (value as Path).length > 0],
  geometry: A_STRING,
  range: HAS_FILES ? ["a range that splitting gave", isRange] : ["none, since it needs a path", () => false],
};

/** Checks the options and fills in defaults. `only` lists the GeoJSON options that are allowed, if not all are. */
export function settingsOf(options: ReadOptions, plan?: Plan, only?: (keyof typeof EXPECTATIONS)[]): Settings {
  checkReaderOptions<ReaderOptions>(
    options,
    only ? Object.fromEntries(only.map((name) => [name, EXPECTATIONS[name]])) : EXPECTATIONS,
  );
  const { limits = {}, encoding } = options;
  if (HAS_FILES && options.range && encoding !== undefined && encodingNamed(encoding) !== "utf-8")
    throw misuse({ summary: "only a file in UTF-8 can be read in ranges", fix: "convert it first" }, option("range"));
  if (options.pick && (options.at?.length || options.range)) {
    const other = option(options.range ? "range" : "at");
    throw misuse({ summary: "it goes from the root of the whole input", fix: fix`leave out ${other}` }, option("pick"));
  }
  return {
    ...options,
    plan,
    mode: options.mode ?? "tolerant",
    at: [...(options.range?.at ?? options.at ?? [])],
    encoding: encoding === undefined ? undefined : encodingNamed(encoding),
    featureBytes: limits.featureBytes ?? DEFAULT_FEATURE_BYTES,
    depth: limits.depth ?? 512,
  };
}
