// Guesses where a feature starts in the middle of a file. Only a reader that comes from a true start can prove it.
import type { Input } from "../io/types.js";
import { BACKSLASH, CLOSE_BRACE, OPEN_BRACE, QUOTE } from "./json/tokens.js";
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
  // A character for each byte, so that an index in the text is an offset.
  const decoder = new TextDecoder("latin1");
  let text = "";
  let rest: Uint8Array | undefined = new Uint8Array();
  try {
    for (let sight = SIGHT; ; sight *= 4) {
      while (rest && text.length < sight) {
        const piece = rest.subarray(0, sight - text.length);
        text += decoder.decode(piece);
        rest = piece.length < rest.length ? rest.subarray(piece.length) : ((await input.read()) as typeof rest);
      }
      const found = guessIn(text, from - origin, to - origin, within === "collection" || within === "array");
      if (found !== undefined) return origin + found;
      if (!rest || origin + text.length >= to) return undefined;
    }
  } finally {
    await input.close();
  }
}

/**
 * A Feature that follows another object. If the array around it closes in sight, it may be inside a feature, and one
 * that comes later is the better guess.
 */
function guessIn(text: string, from: number, to: number, hasCommas: boolean): number | undefined {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the record separator of RFC 8142
  const gaps = hasCommas ? /\}\s*,\s*(?=\{\s*")/g : /\}[\s,\x1e]*(?=\{\s*")/g;
  let best: number | undefined;
  for (let left = MOST_PASSES * text.length; left > 0 && gaps.test(text); ) {
    const start = gaps.lastIndex;
    if (start >= to) break;
    if (start < from) continue;
    const { isFeature, end } = follow(text, start);
    left -= end - start;
    if (isFeature) [best, gaps.lastIndex] = [start, end];
  }
  return best;
}

const TYPE = /"type"\s*:\s*"Feature"/iy;

/** Goes to the end of the object at `start` or, if that is a Feature, to the end of what holds it. */
function follow(text: string, start: number): { isFeature: boolean; end: number } {
  let depth = 0;
  let isFeature = false;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === BACKSLASH) at++;
    else if (unit === QUOTE) {
      inString = !inString;
      if (isFeature || !inString || depth !== 1) continue;
      TYPE.lastIndex = at;
      isFeature = TYPE.test(text);
    } else if (inString) continue;
    // A square bracket differs from its brace in one bit.
    else if ((unit | 0x20) === OPEN_BRACE) depth++;
    else if ((unit | 0x20) === CLOSE_BRACE && --depth < (isFeature ? 0 : 1)) return { isFeature, end: at };
  }
  return { isFeature, end: text.length };
}
