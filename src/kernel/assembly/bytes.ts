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

/** The lanes of `bytes` that equal `byte`. */
export function lanesOf(bytes: v128, byte: u32): v128 {
  return i8x16.eq(bytes, i8x16.splat(i8(byte)));
}

export function skipSpace(at: usize): usize {
  return byteAt(at) > 0x20 ? at : skipSomeSpace(at);
}

function skipSomeSpace(at: usize): usize {
  if (byteAt(at) === 0x20 && byteAt(at + 1) > 0x20) return at + 1;
  let others = 0;
  for (; ; at += 16) {
    const bytes = v128.load(at);
    const blank = v128.or(lanesOf(bytes, 0x20), lanesOf(bytes, 0x09));
    others = i8x16.bitmask(v128.or(blank, v128.or(lanesOf(bytes, 0x0a), lanesOf(bytes, 0x0d)))) ^ 0xffff;
    if (others) break;
  }
  return at + ctz(others);
}
