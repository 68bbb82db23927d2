// Arrays of numbers and arrays of positions, as flat doubles. Both functions return 0 for any other array, which the
// caller then reads element by element.
import { NUMBERS, POSITIONS } from "../layout";
import { byteAt, CLOSE_BRACKET, COMMA, OPEN_BRACKET, skipSpace } from "./bytes";
import { isRounded, parseNumber } from "./number";
import { pairsEnd, parsePairs } from "./pair";
import { fill, hasRoom, limit, setTop, top } from "./tape";

/** The number after the bracket or comma at `at`, if a double holds it. Returns the address of the next token. */
function keepDouble(at: usize, out: usize): usize {
  const start = skipSpace(at + 1);
  const end = parseNumber(start, out);
  const value = load<f64>(out);
  return end && (abs(value) < 1e15 || !(isNaN<f64>(value) || isRounded(start, end, value))) ? skipSpace(end) : 0;
}

function finish(cell: usize, tag: i32, end: usize): void {
  fill(cell, tag, top, (end - top) >> 3);
  setTop(end);
}

/** `at` is the first number. */
export function keepNumbers(at: usize, cell: usize): usize {
  let out = top;
  if (!hasRoom(out)) return 0;
  const end = parsePairs(at, out, 0);
  if (end) out += 16;
  // Without a pair, the loop starts at the byte before the first number, as it does at a comma for the others.
  at = end ? end : at - 1;
  for (let more = !end || byteAt(at) === COMMA; more; more = byteAt(at) === COMMA) {
    if (!hasRoom(out)) return 0;
    at = keepDouble(at, out);
    if (!at) return 0;
    out += 8;
  }
  if (byteAt(at) !== CLOSE_BRACKET) return 0;
  finish(cell, NUMBERS, out);
  return at + 1;
}

/** `at` is the bracket of the first position. */
export function keepPositions(at: usize, cell: usize): usize {
  let out = top;
  let stride = 0;
  for (;;) {
    if (byteAt(at) !== OPEN_BRACKET || !hasRoom(out)) return 0;
    const end = parsePairs(at + 1, out, stride > 2 ? 0 : limit);
    let axes = 0;
    if (end) {
      // All but the last were whole positions.
      if (pairsEnd > out + 16) stride = 2;
      out = pairsEnd;
      axes = 2;
      at = end;
    }
    while (axes === 0 || (byteAt(at) === COMMA && axes < 4)) {
      at = inline.always(keepDouble(at, out));
      if (!at) return 0;
      out += 8;
      axes++;
    }
    if (byteAt(at) !== CLOSE_BRACKET) return 0;
    if (axes !== stride) {
      if (stride !== 0 || axes < 2) return 0;
      stride = axes;
    }
    at = inline.always(skipSpace(at + 1));
    if (byteAt(at) !== COMMA) break;
    at = inline.always(skipSpace(at + 1));
  }
  if (byteAt(at) !== CLOSE_BRACKET) return 0;
  finish(cell, POSITIONS + stride, out);
  return at + 1;
}
