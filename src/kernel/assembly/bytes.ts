// JSON's punctuation and white space.

export const QUOTE: u32 = 0x22;
export const COMMA: u32 = 0x2c;
export const MINUS: u32 = 0x2d;
export const DOT: u32 = 0x2e;
export const ZERO: u32 = 0x30;
export const COLON: u32 = 0x3a;
export const OPEN_BRACKET: u32 = 0x5b;
export const BACKSLASH: u32 = 0x5c;
export const CLOSE_BRACKET: u32 = 0x5d;
export const OPEN_BRACE: u32 = 0x7b;
export const CLOSE_BRACE: u32 = 0x7d;

/** Where the last scan gave up. */
export let failedAt: usize = 0;

export function fail(at: usize): usize {
  failedAt = at;
  return 0;
}

export function byteAt(at: usize): u32 {
  return load<u8>(at);
}

export function isDigit(byte: u32): bool {
  return byte - ZERO < 10;
}

export function startsNumber(byte: u32): bool {
  return byte - ZERO < 10 || byte === MINUS;
}

const SPLATS = memory.data(128 * 16, 16);
for (let byte = 0; byte < 128; byte++) v128.store(SPLATS + (byte << 4), i8x16.splat(i8(byte)));

/** An ASCII byte in every lane. V8 builds a constant vector anew at each use, which costs more than a load. */
export function splat(byte: u32): v128 {
  return v128.load(SPLATS + (byte << 4));
}

/** The lanes of `bytes` that hold a digit. */
export function digitLanes(bytes: v128): v128 {
  // The sum takes the digits, and only them, to the top of the signed bytes.
  return i8x16.gt_s(i8x16.add(bytes, splat(0x7f - 0x39)), splat(0x7f - 10));
}

/** The lanes of `bytes` that equal `byte`. */
export function lanesOf(bytes: v128, byte: u32): v128 {
  return i8x16.eq(bytes, splat(byte));
}

/** A bit for each of 32 lanes. */
export function bitsOf(low: v128, high: v128): u32 {
  return i8x16.bitmask(low) | (i8x16.bitmask(high) << 16);
}

export function skipSpace(at: usize): usize {
  return byteAt(at) > 0x20 ? at : skipSomeSpace(at);
}

function skipSomeSpace(at: usize): usize {
  if (byteAt(at) === 0x20) if (byteAt(at + 1) > 0x20) return at + 1;
  let others = 0;
  for (; ; at += 16) {
    const bytes = v128.load(at);
    const blank = v128.or(lanesOf(bytes, 0x20), lanesOf(bytes, 0x09));
    others = i8x16.bitmask(v128.or(blank, v128.or(lanesOf(bytes, 0x0a), lanesOf(bytes, 0x0d)))) ^ 0xffff;
    if (others) break;
  }
  return at + ctz(others);
}

/** The first address that the binding may use. */
export function freeMemory(): usize {
  return (__heap_base + 63) & ~63;
}
