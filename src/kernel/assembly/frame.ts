// Finds where an object, an array or a string ends, by quotes and one kind of bracket alone. It resumes where it
// stopped, so a long feature that arrives in small chunks is not scanned again for each.
import { BACKSLASH, bitsOf, byteAt, lanesOf, OPEN_BRACE, OPEN_BRACKET, QUOTE, splat } from "./bytes";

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

/** The lanes that hold a quote, or that differ from `mark` only in the bits of `loose`. */
function marksAt(at: usize, mark: v128, loose: v128): v128 {
  const bytes = v128.load(at);
  return v128.or(lanesOf(bytes, QUOTE), i8x16.eq(v128.or(bytes, loose), mark));
}

/** The first byte from `at` on that may matter, or an address from `end` on. */
function nextMark(at: usize, end: usize): usize {
  // A closing bracket differs from its opening one in two bits.
  const loose = splat(inString ? 0 : 6);
  const mark = splat(inString ? BACKSLASH : opening | 6);
  for (; at < end; at += 32) {
    const low = inline.always(marksAt(at, mark, loose));
    const high = inline.always(marksAt(at + 16, mark, loose));
    if (i8x16.bitmask(v128.or(low, high))) return at + ctz(inline.always(bitsOf(low, high)));
  }
  return at;
}

/** Goes on through the bytes from `at` to `end`, and returns whether the value ends among them. */
export function frame(at: usize, end: usize): bool {
  const closing = opening + 2; // in ASCII, for both kinds
  while (at < end) {
    if (escaped) {
      escaped = false;
      at++;
      continue;
    }
    at = nextMark(at, end);
    if (at >= end) break;
    const byte = byteAt(at++);
    if (byte === QUOTE) inString = !inString;
    else if (inString) escaped = byte === BACKSLASH;
    else depth += i32(byte === opening) - i32(byte === closing);
    if (depth === 0 && !inString) return true;
  }
  return false;
}
