// Finds where an object, an array or a string ends, by quotes and one kind of bracket alone. It resumes where it
// stopped, so a long feature that arrives in small chunks is not scanned again for each.
import { BACKSLASH, byteAt, lanesOf, OPEN_BRACE, OPEN_BRACKET, QUOTE } from "./bytes";

let opening: u32 = 0;
let depth = 0;
let inString = false;
let escaped = false;

/** `first` is the value's first byte. */
export function startFrame(first: u32): void {
  opening = first === OPEN_BRACKET ? OPEN_BRACKET : OPEN_BRACE;
  depth = 0;
  inString = false;
  escaped = false;
}

function marksAt(at: usize, open: v128, close: v128): i32 {
  const bytes = v128.load(at);
  const brackets = v128.or(i8x16.eq(bytes, open), i8x16.eq(bytes, close));
  return i8x16.bitmask(v128.or(brackets, v128.or(lanesOf(bytes, QUOTE), lanesOf(bytes, BACKSLASH))));
}

/** Goes on through the bytes from `at` to `end`, and returns whether the value ends among them. */
export function frame(at: usize, end: usize): bool {
  const closing = opening + 2; // in ASCII, for both kinds
  const open = i8x16.splat(i8(opening));
  const close = i8x16.splat(i8(closing));
  while (at < end) {
    if (escaped) {
      escaped = false;
      at++;
      continue;
    }
    const found = inline.always(marksAt(at, open, close)) | (inline.always(marksAt(at + 16, open, close)) << 16);
    if (!found) {
      at += 32;
      continue;
    }
    at += ctz(found);
    if (at >= end) break;
    const byte = byteAt(at++);
    if (byte === QUOTE) inString = !inString;
    else if (inString) escaped = byte === BACKSLASH;
    else depth += i32(byte === opening) - i32(byte === closing);
    if (depth === 0 && !inString) return true;
  }
  return false;
}
