// Most features differ from the previous one only in their values. A pattern holds the text between the values of a
// scanned record, and the cell of each value. A scan that follows it compares that text and looks up no key.
import * as L from "../layout";
import { byteAt, CLOSE_BRACE, COMMA, fail, OPEN_BRACE, QUOTE, skipSpace } from "./bytes";
import { keepValue, keepWord } from "./keep";
import { agreement, INSIDE, keyAt, numberOf, ROOT, roleAt, WORD_GUESS } from "./keys";
import { skipColon, skipValue } from "./skip";
import { skipString } from "./string";
import { hasRoom, setTop } from "./tape";

// A step: up to 16 bytes of text, and then an action.
const TEXT = 0;
const LENGTH = 16;
const ACTION = 20;
/** An offset in the record. */
const CELL = 24;
const KEY = 28;
/** The key's number, as the head of a linked cell holds it. */
const NAME = 32;
const DEPTH = 36;
const STEP_SIZE = 48;

// Actions, beside those of a role.
/** No value yet: the text goes on in the next step. */
const GO_ON = 3;
/** Stores the current address in the record. */
const MARK = 4;
const FINISH = 5;

const MOST_STEPS = 1024;
const MOST_CELL_BYTES: usize = 1 << 13;

const STEPS = memory.data(MOST_STEPS * STEP_SIZE, 16);
/** The cells of a record before any value is in them, as if it stood at address 0. */
const CELLS = memory.data(i32(MOST_CELL_BYTES), 16);
/** A mask for CELLS: all ones for each word that is an address. */
const ADDRESSES = memory.data(i32(MOST_CELL_BYTES), 16);

/** Where the pattern's cells end in a record. */
let size: usize = 0;
let nextStep: usize = 0;
/** The start of the text that is in no step yet. */
let rest: usize = 0;

/** Returns what `keepRecord` would, or 0 if the record does not fit the pattern, though it may be valid. */
export function followPattern(at: usize, record: usize): usize {
  const end = size;
  if (!hasRoom(record + end)) return fail(at);
  setTop(record + end);
  store<usize>(record, 0, L.RECORD_PROPERTIES);
  const origin = i32x4.splat(i32(record));
  for (let cell: usize = L.RECORD_ROOT; cell < end; cell += L.CELL_SIZE)
    v128.store(record + cell, i32x4.add(v128.load(cell, CELLS), v128.and(v128.load(cell, ADDRESSES), origin)));

  for (let step = STEPS; at; step += STEP_SIZE) {
    const length = load<usize>(step, LENGTH);
    if (inline.always(agreement(at, step + TEXT)) < length) return fail(at);
    at += length;
    const action = load<i32>(step, ACTION);
    if (action === GO_ON) continue;
    if (action === L.SKIP) {
      at = inline.always(skipValue(at, load<i32>(step, DEPTH)));
      continue;
    }
    const cell = record + load<usize>(step, CELL);
    if (action === FINISH) return at;
    if (action === MARK) {
      store<usize>(cell, at);
      continue;
    }
    const key = load<usize>(step, KEY);
    if (action === L.KEEP_WORD && byteAt(at) === QUOTE) at = inline.always(keepWord(at, cell, key));
    else at = inline.always(keepValue(at, cell, key, load<i32>(step, DEPTH)));
    store<i32>(cell, load<i32>(cell, L.CELL_HEAD) | load<i32>(step, NAME), L.CELL_HEAD);
  }
  return 0;
}

/** Learns from a record that `keepRecord` has just checked. Returns false if it has too many members. */
export function learnPattern(at: usize, recordSize: usize, depth: i32): bool {
  if (recordSize > MOST_CELL_BYTES) return false;
  memory.fill(CELLS, 0, MOST_CELL_BYTES);
  memory.fill(ADDRESSES, 0, MOST_CELL_BYTES);
  size = recordSize;
  nextStep = STEPS;
  rest = at;
  at = learnObject(at, L.RECORD_ROOT, ROOT, depth);
  return at !== 0 && addStep(at, FINISH, 0) !== 0;
}

/** An object that is skipped has no `cell`. */
function learnObject(at: usize, cell: usize, owner: usize, depth: i32): usize {
  const scope = (roleAt(owner) >> L.SCOPE_SHIFT) & L.SCOPE_MASK;
  const isGeometry = cell !== 0 && scope === L.IN_GEOMETRY;
  if (isGeometry && !addStep(at, MARK, L.RECORD_GEOMETRY_START)) return 0;
  if (cell !== 0 && scope === L.IN_PROPERTIES && !addStep(at, MARK, L.RECORD_PROPERTIES)) return 0;
  let link = cell + L.CELL_A;
  let count = 0;
  for (at = skipSpace(at + 1); byteAt(at) !== CLOSE_BRACE; ) {
    const key = cell ? keyAt(at, scope, owner + INSIDE) : ROOT;
    const role = roleAt(key);
    let member = (role & L.ACTION_MASK) === L.SKIP ? 0 : usize(role >>> L.SLOT_SHIFT);
    let name = 0;
    if ((role & L.ACTION_MASK) !== L.SKIP && !member) {
      if (size + L.CELL_SIZE > MOST_CELL_BYTES) return 0;
      member = size;
      size += L.CELL_SIZE;
      store<usize>(link, member, CELLS);
      store<i32>(link, -1, ADDRESSES);
      link = member + L.CELL_NEXT;
      name = numberOf(key) << L.KEY_SHIFT;
      store<i32>(member + L.CELL_HEAD, name, CELLS);
      count++;
    }
    at = learnValue(skipColon(skipString(at)), member, key, name, depth - 1, owner === ROOT);
    if (!at) return 0;
    at = skipSpace(at);
    if (byteAt(at) === COMMA) at = skipSpace(at + 1);
  }
  if (cell) preset(cell, L.OBJECT, L.CELL_B, count);
  return isGeometry && !addStep(at + 1, MARK, L.RECORD_GEOMETRY_END) ? 0 : at + 1;
}

function learnValue(at: usize, cell: usize, key: usize, name: i32, depth: i32, isInRoot: bool): usize {
  if (byteAt(at) === OPEN_BRACE) return learnObject(at, cell, key, depth);
  const action = roleAt(key) & L.ACTION_MASK;
  // A word at the root, such as "Feature", rarely changes, so it becomes part of the text.
  if (isInRoot && action === L.KEEP_WORD && byteAt(at) === QUOTE) {
    preset(cell, L.WORD, L.CELL_A, numberOf(keyAt(at, L.IN_WORDS, key + WORD_GUESS)));
    return skipString(at);
  }
  const step = addStep(at, action, cell);
  if (!step) return 0;
  store<usize>(step, key, KEY);
  store<i32>(step, name, NAME);
  store<i32>(step, depth, DEPTH);
  rest = skipValue(at, depth);
  return rest;
}

function preset(cell: usize, tag: i32, field: usize, value: i32): void {
  store<i32>(cell + L.CELL_HEAD, load<i32>(cell + L.CELL_HEAD, CELLS) | tag, CELLS);
  store<i32>(cell + field, value, CELLS);
}

/** Adds the text up to `at`, and then an action. Gives its step, or 0 if there is no room. */
function addStep(at: usize, action: i32, cell: usize): usize {
  for (; nextStep < STEPS + MOST_STEPS * STEP_SIZE; rest += 16) {
    const step = nextStep;
    nextStep += STEP_SIZE;
    const isLast = at - rest <= 16;
    v128.store(step, v128.load(rest), TEXT);
    store<usize>(step, isLast ? at - rest : 16, LENGTH);
    store<i32>(step, isLast ? action : GO_ON, ACTION);
    store<usize>(step, cell, CELL);
    if (!isLast) continue;
    rest = at;
    return step;
  }
  return 0;
}
