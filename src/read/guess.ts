// Guesses where a feature starts in the middle of a file. Only a reader that comes from a true start can prove it.

import { joined } from "../io/bytes.js";
import type { Input } from "../io/types.js";
import { Entries, pastValue } from "../json/walk.js";
import type { FeatureRange } from "./options.js";

/** So much is looked at first, and four times as much while nothing is found. */
const SIGHT = 1 << 16;
/** How far before `from` the end of the last feature is looked for. */
const BEHIND = 256;
/** However many objects look like a feature at first, the text is gone over about so many times at most. */
const MOST_PASSES = 8;

/** The offset of what looks like the first feature from `from` on and before `to`. */
export async function guessStart(
  openAt: (offset: number) => Input,
  from: number,
  to: number,
  within: FeatureRange["within"],
): Promise<number | undefined> {
  const origin = Math.max(0, from - BEHIND);
  const input = openAt(origin);
  let bytes: Uint8Array = new Uint8Array();
  try {
    for (let sight = SIGHT, hasEnded = false; ; sight *= 4) {
      while (!hasEnded && bytes.length < sight) {
        const piece = (await input.read()) as Uint8Array | undefined;
        if (piece) bytes = joined([bytes, piece]);
        else hasEnded = true;
      }
      const seen = bytes.subarray(0, sight);
      const found = guessIn(seen, from - origin, to - origin, within === "collection" || within === "array");
      if (found !== undefined) return origin + found;
      if ((hasEnded && seen.length === bytes.length) || origin + seen.length >= to) return undefined;
    }
  } finally {
    await input.close();
  }
}

/**
 * A Feature that follows another object. If the array around it closes in sight, it may be inside a feature, and one
 * that comes later is the better guess.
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
