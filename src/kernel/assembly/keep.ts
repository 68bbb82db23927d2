// Puts a value on the tape. Inside an object, each key's role says whether its value is skipped, linked or slotted.
import * as L from "../layout";
import {
  byteAt,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COMMA,
  fail,
  isDigit,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  skipSpace,
  startsNumber,
} from "./bytes";
import { INSIDE, keyAt, lengthOf, metReal, numberOf, ROOT, roleAt, THEN, WORD_GUESS } from "./keys";
import { countDigits, isRounded, parseNumber } from "./number";
import { keepNumbers, keepPositions } from "./positions";
import { literalAt, skipColon, skipValue } from "./skip";
import { keepString } from "./string";
import { fill, hasRoom, setTop, top } from "./tape";

let record: usize = 0;
let guards = 0;

/** To be called before anything in the record is kept. */
export function startRecord(into: usize, guardBits: i32): void {
  record = into;
  guards = guardBits;
  store<usize>(into, 0, L.RECORD_PROPERTIES);
}

export function keepRecord(at: usize, depth: i32): usize {
  return keepObject(at, record + L.RECORD_ROOT, ROOT, depth);
}

/** `owner` is the key that the value stands under. */
export function keepValue(at: usize, cell: usize, owner: usize, depth: i32): usize {
  const byte = byteAt(at);
  if (byte === QUOTE) return inline.always(keepString(at, cell));
  if (byte === OPEN_BRACKET) return keepArray(at, cell, owner, depth);
  if (byte === OPEN_BRACE) return keepObject(at, cell, owner, depth);
  if (startsNumber(byte)) {
    const end = parseNumber(at, cell + L.CELL_A);
    const value = load<f64>(cell, L.CELL_A);
    if (abs(value) >= 1e15 && end && isRounded(at, end, value)) return fail(at);
    if (isNaN<f64>(value)) fill(cell, L.DIGITS, at, end);
    else store<i32>(cell, L.NUMBER, L.CELL_HEAD);
    const digits = at + usize(!isDigit(byte));
    if (value === floor(value) && digits + inline.always(countDigits(digits)) < end) metReal(owner);
    return end;
  }
  const tag = inline.always(literalAt(at));
  store<i32>(cell, tag, L.CELL_HEAD);
  return tag ? at + (tag === L.FALSE ? 5 : 4) : fail(at);
}

export function keepWord(at: usize, cell: usize, owner: usize): usize {
  const word = inline.always(keyAt(at, L.IN_WORDS, owner + WORD_GUESS));
  if (!word) return 0;
  fill(cell, L.WORD, numberOf(word), 0);
  return at + lengthOf(word);
}

/** A new cell, with its address stored at `link`; or 0. */
function linkCell(link: usize): usize {
  const cell = top;
  if (!hasRoom(cell)) return 0;
  setTop(cell + L.CELL_SIZE);
  store<usize>(cell, 0, L.CELL_NEXT);
  store<usize>(link, cell);
  return cell;
}

function keepArray(at: usize, cell: usize, owner: usize, depth: i32): usize {
  if (depth === 0) return fail(at);
  at = skipSpace(at + 1);
  let end: usize = 0;
  if (startsNumber(byteAt(at))) end = keepNumbers(at, cell);
  else if (byteAt(at) === OPEN_BRACKET && depth > 1) end = keepPositions(at, cell);
  if (end) return end;

  fill(cell, L.ARRAY, 0, 0);
  if (byteAt(at) === CLOSE_BRACKET) return at + 1;
  let link = cell + L.CELL_A;
  let count = 0;
  for (;;) {
    const element = inline.always(linkCell(link));
    at = element ? keepValue(at, element, owner, depth - 1) : fail(at);
    if (!at) return 0;
    link = element + L.CELL_NEXT;
    count++;
    if (byteAt(at) !== COMMA) {
      at = skipSpace(at);
      if (byteAt(at) !== COMMA) break;
    }
    at = skipSpace(at + 1);
  }
  fill(cell, L.ARRAY, load<usize>(cell, L.CELL_A), count);
  return byteAt(at) === CLOSE_BRACKET ? at + 1 : fail(at);
}

function keepObject(at: usize, cell: usize, owner: usize, depth: i32): usize {
  if (depth === 0) return fail(at);
  fill(cell, L.OBJECT, 0, 0);
  const scope = (roleAt(owner) >> L.SCOPE_SHIFT) & L.SCOPE_MASK;
  if (scope === L.IN_GEOMETRY) store<usize>(record, at, L.RECORD_GEOMETRY_START);
  if (scope === L.IN_PROPERTIES) store<usize>(record, at, L.RECORD_PROPERTIES);
  at = skipSpace(at + 1);
  if (byteAt(at) === CLOSE_BRACE) return at + 1;
  let guess = owner + INSIDE;
  let link = cell + L.CELL_A;
  let count = 0;
  for (;;) {
    const key = inline.always(keyAt(at, scope, guess));
    if (!key) return 0;
    guess = key + THEN;
    const role = roleAt(key);
    if (role & guards) return fail(at);
    at = inline.always(skipColon(at + lengthOf(key)));
    if (!at) return 0;

    if ((role & L.ACTION_MASK) === L.SKIP) at = inline.always(skipValue(at, depth - 1));
    else {
      const slot = usize(role >>> L.SLOT_SHIFT);
      const member = slot ? record + slot : inline.always(linkCell(link));
      // A repeated key would leave the slots inside its first value behind.
      if (slot ? load<i32>(member, L.CELL_HEAD) !== L.ABSENT : !member) return fail(at);
      if ((role & L.ACTION_MASK) === L.KEEP_WORD && byteAt(at) === QUOTE) at = keepWord(at, member, key);
      else at = inline.always(keepValue(at, member, key, depth - 1));
      if (!slot) {
        store<i32>(member, load<i32>(member, L.CELL_HEAD) | (numberOf(key) << L.KEY_SHIFT), L.CELL_HEAD);
        link = member + L.CELL_NEXT;
        count++;
      }
    }
    if (!at) return 0;
    if (byteAt(at) !== COMMA) {
      at = skipSpace(at);
      if (byteAt(at) !== COMMA) break;
    }
    at = skipSpace(at + 1);
  }
  fill(cell, L.OBJECT, load<usize>(cell, L.CELL_A), count);
  if (scope === L.IN_GEOMETRY) store<usize>(record, at + 1, L.RECORD_GEOMETRY_END);
  return byteAt(at) === CLOSE_BRACE ? at + 1 : fail(at);
}
