// Finds where an object ends by its braces and quotes alone. It resumes where it stopped, so a long feature that
// arrives in small chunks is not scanned again for each.
import { BACKSLASH, byteAt, CLOSE_BRACE, lanesOf, OPEN_BRACE, QUOTE } from "./bytes";

let depth = 0;
let inString = false;
let escaped = false;

export function startFrame(): void {
  depth = 0;
  inString = false;
  escaped = false;
}

function marksAt(at: usize): v128 {
  const bytes = v128.load(at);
  // As signed bytes, both braces lie above "z". So do "|" and "~", which are then looked at and let pass.
  return v128.or(i8x16.gt_s(bytes, i8x16.splat(0x7a)), v128.or(lanesOf(bytes, QUOTE), lanesOf(bytes, BACKSLASH)));
}

/** Goes on through the bytes from `at` to `end`, and returns whether the object ends among them. */
export function frame(at: usize, end: usize): bool {
  while (at < end) {
    if (escaped) {
      escaped = false;
      at++;
      continue;
    }
    const found = i8x16.bitmask(inline.always(marksAt(at))) | (i8x16.bitmask(inline.always(marksAt(at + 16))) << 16);
    if (!found) {
      at += 32;
      continue;
    }
    at += ctz(found);
    if (at >= end) break;
    const byte = byteAt(at++);
    if (byte === QUOTE) inString = !inString;
    else if (inString) escaped = byte === BACKSLASH;
    else if (byte === OPEN_BRACE) depth++;
    else if (byte === CLOSE_BRACE && --depth === 0) return true;
  }
  return false;
}
