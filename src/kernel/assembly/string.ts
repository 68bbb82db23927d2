// JSON strings, sixteen bytes a step. Escapes and UTF-8 are checked whether or not the string is kept.
import { ASCII, WIDE } from "../layout";
import { BACKSLASH, byteAt, fail, isDigit, lanesOf, QUOTE, splat, ZERO } from "./bytes";
import { fill } from "./tape";

/** The next free byte of the text area, which has room for the whole input in UTF-16. */
export let text: usize = 0;
/** What `readCharacter` found. */
let character: u32 = 0;

export function startText(at: usize): void {
  text = at;
}

/** A bit for each byte that is not plain ASCII text. As signed bytes, those from 0x80 are below a space too. */
function specials(bytes: v128): i32 {
  const marks = v128.or(lanesOf(bytes, QUOTE), lanesOf(bytes, BACKSLASH));
  return i8x16.bitmask(v128.or(marks, i8x16.lt_s(bytes, splat(0x20))));
}

export function skipString(at: usize): usize {
  at++;
  for (;;) {
    const found = inline.always(specials(v128.load(at)));
    if (!found) {
      at += 16;
      continue;
    }
    at += ctz(found);
    if (byteAt(at) === QUOTE) break;
    do {
      at = readCharacter(at);
      if (!at) return 0;
    } while (byteAt(at) >= 0x80);
  }
  return at + 1;
}

export function keepString(start: usize, cell: usize): usize {
  let at = start + 1;
  let out = text;
  for (;;) {
    const bytes = v128.load(at);
    v128.store(out, bytes);
    const found = inline.always(specials(bytes));
    if (!found) {
      at += 16;
      out += 16;
      continue;
    }
    at += ctz(found);
    out += ctz(found);
    if (byteAt(at) === QUOTE) break;
    at = readCharacter(at);
    if (!at) return 0;
    if (character >= 0x80) return keepWide(start, cell);
    store<u8>(out++, character);
  }
  fill(cell, ASCII, text, out);
  text = out;
  return at + 1;
}

function keepWide(start: usize, cell: usize): usize {
  const first = (text + 1) & ~1;
  let at = start + 1;
  let out = first;
  for (let byte = byteAt(at); byte !== QUOTE; byte = byteAt(at)) {
    let unit = byte;
    if (byte - 0x20 < 0x60 && byte !== BACKSLASH) at++;
    else {
      at = readCharacter(at);
      if (!at) return 0;
      unit = character;
      if (unit > 0xffff) {
        store<u16>(out, 0xd7c0 + (unit >> 10));
        out += 2;
        unit = 0xdc00 + (unit & 0x3ff);
      }
    }
    store<u16>(out, unit);
    out += 2;
  }
  fill(cell, WIDE, first, out);
  text = out;
  return at + 1;
}

/** An escape or a UTF-8 sequence. Overlong forms, encoded surrogates and control characters are declined. */
function readCharacter(at: usize): usize {
  const word = load<u32>(at);
  if ((word & 0xff) === BACKSLASH) return readEscape(at);
  const second = (word >> 8) & 0x3f;
  const third = (word >> 16) & 0x3f;
  if ((word & 0xc0e0) === 0x80c0) {
    character = ((word & 0x1f) << 6) | second;
    if (character >= 0x80) return at + 2;
  } else if ((word & 0xc0c0f0) === 0x8080e0) {
    character = ((word & 0x0f) << 12) | (second << 6) | third;
    if (character >= 0x800 && character >> 11 !== 0x1b) return at + 3;
  } else if ((word & 0xc0c0c0f8) === 0x808080f0) {
    character = ((word & 0x07) << 18) | (second << 12) | (third << 6) | ((word >> 24) & 0x3f);
    if (character >= 0x10000 && character <= 0x10ffff) return at + 4;
  }
  return fail(at);
}

function readEscape(at: usize): usize {
  const letter = byteAt(at + 1);
  if (letter === 0x75 /* u */) {
    let unit: u32 = 0;
    for (let digit = at + 2; digit < at + 6; digit++) {
      const byte = byteAt(digit);
      if (isDigit(byte)) unit = unit * 16 + (byte - ZERO);
      else if ((byte | 0x20) - 0x61 < 6) unit = unit * 16 + ((byte | 0x20) - 0x57);
      else return fail(at);
    }
    character = unit;
    return at + 6;
  }
  if (letter === QUOTE || letter === BACKSLASH || letter === 0x2f /* / */) character = letter;
  else if (letter === 0x6e /* n */) character = 0x0a;
  else if (letter === 0x72 /* r */) character = 0x0d;
  else if (letter === 0x74 /* t */) character = 0x09;
  else if (letter === 0x62 /* b */) character = 0x08;
  else if (letter === 0x66 /* f */) character = 0x0c;
  else return fail(at);
  return at + 2;
}
