// What a file declares is believed only within the limits, and what cannot be decoded is named as damage.
import { GeoJsonError, Problem } from "../../errors/errors.js";
import { fix, option } from "../../errors/reason.js";
import { DEFAULT_FEATURE_BYTES, type Limits } from "../../stream/options.js";

/** What a block may have besides its rows. */
const SLACK = 1 << 16;

/**
 * For what has to be in memory at once: a footer, a page or a batch. It may be as large as its rows may be together,
 * but no larger than the largest feature, by default or by the limit. Throws a Problem.
 */
export function checkBlock(what: string, bytes: number, limits: Limits | undefined, rows: number = Infinity): void {
  if (!(bytes >= 0 && rows >= 0)) throw damaged(`${what} has a negative size`);
  const each = limits?.featureBytes ?? DEFAULT_FEATURE_BYTES;
  const most = Math.min(Math.max(each, DEFAULT_FEATURE_BYTES), rows * each + SLACK);
  if (bytes <= most) return;
  const advice = fix`raise ${option("limits.featureBytes")}`;
  throw new Problem("limit", { summary: `${what} needs more than ${most} bytes`, found: `${bytes}`, fix: advice });
}

export function damaged(why: string): Problem {
  return new Problem("syntax", { summary: "the file is damaged", note: `: ${why}` });
}

export function cutShort(why: string): Problem {
  return new Problem("truncated", { summary: `the file is cut short: ${why}`, fix: "copy or download it again" });
}

/** Runs work that does nothing but decode, so that any error from it means damage. */
export function decoding<T>(what: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw asDamage(what, thrown);
  }
}

export function asDamage(what: string, thrown: unknown): unknown {
  const isOurs = !(thrown instanceof Error) || thrown instanceof GeoJsonError;
  return isOurs ? thrown : damaged(`${what} cannot be decoded (${thrown.message})`);
}

const SIGNATURES: readonly (readonly [RegExp, string, string?])[] = [
  [/^PAR1/, "a Parquet file", "read it as Parquet"],
  [/^PARE/, "an encrypted Parquet file", "decrypt it first"],
  [/^(ARROW1|\xff{4})/, "an Arrow file", "read it as Arrow"],
  [/^FEA1/, "a Feather file of version 1", "save it again, as version 2"],
  [/^SQLite f/, "an SQLite database", "read it as a GeoPackage"],
  [/^.\x8b/s, "gzip", "unpack it first"],
  [/^PK/, "a zip archive", "unpack it first"],
  [/^(\xef\xbb\xbf)?\s*[[{]/, "JSON", "read it as GeoJSON"],
  [/^\s*</, "HTML or XML"],
  [/^version /, "a pointer of Git LFS", "run git lfs pull"],
];

/** Names the format of a file that starts with `head`, and is not the `expected` one. */
export function foreign(expected: string, head: Uint8Array): Problem {
  if (head.length === 0) return new Problem("truncated", { expected, found: "an empty file" });
  const text = String.fromCharCode(...head.subarray(0, 8));
  const [, found = "something else", advice] = SIGNATURES.find(([pattern]) => pattern.test(text)) ?? [];
  return new Problem("not_geojson", { expected, found, fix: advice });
}

export function startsWith(bytes: Uint8Array, text: string): boolean {
  return [...text].every((char, i) => bytes[i] === char.charCodeAt(0));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
