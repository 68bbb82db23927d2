// Steps over a value that nobody asked for, and checks that it is JSON.
import { FALSE, NULL, TRUE } from "../layout";
import {
  byteAt,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  fail,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  skipSpace,
  startsNumber,
} from "./bytes";
import { skipNumber } from "./number";
import { parsePairs } from "./pair";
import { skipString } from "./string";

/** The tag of `null`, `true` or `false`, or 0. Each constant is the first four letters as a little-endian word. */
export function literalAt(at: usize): i32 {
  const word = load<u32>(at);
  if (word === 0x6c6c756e) return NULL;
  if (word === 0x65757274) return TRUE;
  return word === 0x736c6166 && byteAt(at + 4) === 0x65 ? FALSE : 0;
}

/** From the end of a key to its value. */
export function skipColon(at: usize): usize {
  if (byteAt(at) !== COLON) {
    at = skipSpace(at);
    if (byteAt(at) !== COLON) return fail(at);
  }
  return inline.always(skipSpace(at + 1));
}

/** `depth` is how many more levels of nesting are allowed. */
export function skipValue(at: usize, depth: i32): usize {
  const byte = byteAt(at);
  if (byte === QUOTE) return inline.always(skipString(at));
  if (startsNumber(byte)) return inline.always(skipNumber(at));
  if (byte === OPEN_BRACE || byte === OPEN_BRACKET) return skipContainer(at, depth);
  const tag = inline.always(literalAt(at));
  return tag ? at + (tag === FALSE ? 5 : 4) : fail(at);
}

/** The address after `[x, y]` or `[x, y, z]`, or after several in a row; 0 for any other value. */
function skipPosition(at: usize): usize {
  if (byteAt(at) !== OPEN_BRACKET) return 0;
  if (!startsNumber(byteAt(skipSpace(at + 1)))) return 0;
  at = parsePairs(at + 1, 0, 1);
  if (!at) return 0;
  if (byteAt(at) === COMMA) {
    at = skipNumber(skipSpace(at + 1));
    if (!at) return 0;
    at = skipSpace(at);
  }
  return byteAt(at) === CLOSE_BRACKET ? at + 1 : 0;
}

function skipContainer(at: usize, depth: i32): usize {
  if (depth === 0) return fail(at);
  const close = byteAt(at) === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
  at = skipSpace(at + 1);
  if (byteAt(at) === close) return at + 1;
  const mayHoldPositions = close === CLOSE_BRACKET && depth > 1;
  for (;;) {
    if (close === CLOSE_BRACE) {
      if (byteAt(at) !== QUOTE) return fail(at);
      at = skipString(at);
      if (at) at = skipColon(at);
      if (!at) return 0;
    }
    const end = mayHoldPositions ? skipPosition(at) : 0;
    at = end ? end : skipValue(at, depth - 1);
    if (!at) return 0;
    at = skipSpace(at);
    if (byteAt(at) !== COMMA) break;
    at = skipSpace(at + 1);
  }
  return byteAt(at) === close ? at + 1 : fail(at);
}
