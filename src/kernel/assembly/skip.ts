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
import { skipString } from "./string";

/** The tag of `null`, `true` or `false`, or 0. */
export function literalAt(at: usize): i32 {
  const word = load<u32>(at);
  if (word === 0x6c6c756e) return NULL;
  if (word === 0x65757274) return TRUE;
  return word === 0x736c6166 && byteAt(at + 4) === 0x65 ? FALSE : 0;
}

/** From the end of a key to its value. */
export function skipColon(at: usize): usize {
  at = inline.always(skipSpace(at));
  return byteAt(at) === COLON ? inline.always(skipSpace(at + 1)) : fail(at);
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

function skipContainer(at: usize, depth: i32): usize {
  if (depth === 0) return fail(at);
  const close = byteAt(at) === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
  at = skipSpace(at + 1);
  if (byteAt(at) === close) return at + 1;
  for (;;) {
    if (close === CLOSE_BRACE) {
      if (byteAt(at) !== QUOTE) return fail(at);
      at = skipString(at);
      if (at) at = skipColon(at);
      if (!at) return 0;
    }
    at = skipValue(at, depth - 1);
    if (!at) return 0;
    at = skipSpace(at);
    if (byteAt(at) !== COMMA) break;
    at = skipSpace(at + 1);
  }
  return byteAt(at) === close ? at + 1 : fail(at);
}
