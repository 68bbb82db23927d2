// JSON's tokens as bytes. Functions here take indexes into `bytes`, and read nothing from `end` on.

export const LINE_FEED = 0x0a;
export const RECORD_SEPARATOR = 0x1e;
export const QUOTE = 0x22;
export const STAR = 0x2a;
export const COMMA = 0x2c;
export const SLASH = 0x2f;
export const COLON = 0x3a;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

/** The bytes so far could be right, and more are needed to tell. */
export const UNFINISHED = 0;
export const WRONG = -1;

export function isSpace(byte: number): boolean {
  return byte === 0x20 || byte === LINE_FEED || byte === 0x0d || byte === 0x09;
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

export function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

/** Numbers, `true` and their misspellings are runs of these bytes. */
export function isWordByte(byte: number): boolean {
  return isDigit(byte) || byte === 0x2e || byte === 0x2d || byte === 0x2b || isLetter(byte);
}

const LITERALS: Record<number, string | undefined> = { 116: "true", 102: "false", 110: "null" };

/** Where a word stops being a number or a literal: `end` if it is only too short, and -1 if it is one. */
export function firstWrongByte(bytes: Uint8Array, start: number, end: number): number {
  let i = start;
  if (isLetter(bytes[i])) {
    const literal = LITERALS[bytes[i]] ?? "";
    while (i < end && bytes[i] === literal.charCodeAt(i - start)) i++;
    return i === end && i - start === literal.length ? -1 : i;
  }
  if (bytes[i] === 0x2d) i++;
  if (i === end || !isDigit(bytes[i])) return i;
  i = bytes[i] === 0x30 ? i + 1 : digitsEnd(bytes, i, end);
  if (i < end && bytes[i] === 0x2e) {
    if (++i === end || !isDigit(bytes[i])) return i;
    i = digitsEnd(bytes, i, end);
  }
  if (i < end && (bytes[i] | 0x20) === 0x65) {
    if (++i < end && (bytes[i] === 0x2d || bytes[i] === 0x2b)) i++;
    if (i === end || !isDigit(bytes[i])) return i;
    i = digitsEnd(bytes, i, end);
  }
  return i === end ? -1 : i;
}

function digitsEnd(bytes: Uint8Array, i: number, end: number): number {
  while (i < end && isDigit(bytes[i])) i++;
  return i;
}

/** The length of the UTF-8 sequence at `i`, which does not start with an ASCII byte; or UNFINISHED, or WRONG. */
export function sequenceLength(bytes: Uint8Array, i: number, end: number): number {
  const lead = bytes[i];
  if (lead < 0xc2 || lead > 0xf4) return WRONG;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte's range rules out overlong forms, surrogates, and what lies past U+10FFFF.
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let k = 1; k < length; k++) {
    if (i + k >= end) return UNFINISHED;
    const byte = bytes[i + k];
    if (k === 1 ? byte < least || byte > most : byte >> 6 !== 2) return WRONG;
  }
  return length;
}

/** The length of the escape at `i`; or UNFINISHED; or, negated, how far from `i` it goes wrong. */
export function escapeLength(bytes: Uint8Array, i: number, end: number): number {
  if (i + 1 >= end) return UNFINISHED;
  if (bytes[i + 1] !== 0x75) return '"\\/bfnrt'.includes(String.fromCharCode(bytes[i + 1])) ? 2 : -1;
  for (let k = 2; k < 6; k++) {
    if (i + k >= end) return UNFINISHED;
    if (!isDigit(bytes[i + k]) && !(isLetter(bytes[i + k]) && (bytes[i + k] | 0x20) <= 0x66)) return -k;
  }
  return 6;
}

/** The index after a comment whose text goes on at `i`, or -1 if it does not end here. A line's end is not part of it. */
export function commentEnd(bytes: Uint8Array, i: number, end: number, block: boolean): number {
  for (; i < end; i++) {
    if (!block && (bytes[i] === LINE_FEED || bytes[i] === 0x0d)) return i;
    if (block && bytes[i] === STAR && i + 1 < end && bytes[i + 1] === SLASH) return i + 2;
  }
  return -1;
}
