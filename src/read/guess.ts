// Guesses where a feature starts in the middle of a file. The reader of the range before it proves the guess.

import { joined } from "../io/bytes.js";
import type { Input } from "../io/types.js";
import { Entries, pastValue } from "../json/walk.js";
import type { FeatureRange } from "./options.js";

/** The bytes that are searched first. The search grows fourfold until it finds a feature. */
const FIRST_SEARCH = 1 << 16;
/** How far before `from` the end of the last feature is looked for. */
const BEHIND = 256;
/** Bounds the search to about this many passes over the text, however many objects have to be tried. */
const MOST_PASSES = 8;

/** The offset of what looks like the first feature from `from` on and before `to`. */
export async function guessStart(
  openAt: (offset: number) => Pick<Input, "read">,
  from: number,
  to: number,
  within: FeatureRange["within"],
): Promise<number | undefined> {
  const origin = Math.max(0, from - BEHIND);
  const input = openAt(origin);
  let bytes: Uint8Array = new Uint8Array();
  for (let length = FIRST_SEARCH, hasEnded = false; ; length *= 4) {
    while (!hasEnded && bytes.length < length) {
      const piece = (await input.read()) as Uint8Array | undefined;
      if (piece) bytes = joined([bytes, piece]);
      else hasEnded = true;
    }
    const seen = bytes.subarray(0, length);
    const found = guessIn(seen, from - origin, to - origin, within === "collection" || within === "array");
    if (found !== undefined) return origin + found;
    if ((hasEnded && seen.length === bytes.length) || origin + seen.length >= to) return undefined;
  }
}

/**
 * Finds a Feature that follows another object. If its array closes within `bytes`, it may be nested in a feature, so a
 * later match is preferred.
 */
function guessIn(bytes: Uint8Array, from: number, to: number, hasCommas: boolean): number | undefined {
  // A character for each byte, so that an index in the text is an offset.
  const text = new TextDecoder("latin1").decode(bytes);
  const entries = new Entries();
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the record separator of RFC 8142
  const gaps = hasCommas ? /\}\s*,\s*(?=\{\s*")/g : /\}[\s,\x1e]*(?=\{\s*")/g;
  let best: number | undefined;
  for (let left = MOST_PASSES * text.length; left > 0 && gaps.test(text); ) {
    const start = gaps.lastIndex;
    if (start >= to) break;
    if (start < from) continue;
    const type = entries.find(bytes, start).indexOfName("type");
    const isFeature = type >= 0 && /^"Feature"$/i.test(text.slice(entries.starts[type], entries.ends[type]));
    const end = isFeature ? pastValue(bytes, start, 1) - 1 : entries.close;
    left -= end - start;
    if (isFeature) [best, gaps.lastIndex] = [start, end];
  }
  return best;
}
