// The table of keys met so far. Features mostly repeat their keys in one order, so each key remembers the one that
// came next, and a right guess costs one comparison of bytes.
import { IN_FEATURE, IN_PROPERTIES, SCOPE_SHIFT } from "../layout";
import { byteAt, fail, QUOTE } from "./bytes";
import { noteReal, roleOf } from "./host";
import { skipString } from "./string";

// An entry.
/** The key's first 16 bytes, quotes included. */
const HEAD = 0;
const LENGTH = 16;
const TEXT = 20;
const SCOPE = 24;
const ROLE = 28;
/** Guesses: the key after this one, the first key inside its value, and its value as a word. */
export const THEN = 32;
export const INSIDE = 36;
export const WORD_GUESS = 40;
/** The number of the last reading in which `noteReal` was called for this key. */
const REAL_NOTED = 44;
const ENTRY_BITS = 6;

const MOST_KEYS = 4096;
const BUCKETS = 2 * MOST_KEYS;
const POOL_BYTES = 1 << 17;

const ENTRIES = memory.data(MOST_KEYS << ENTRY_BITS, 64);
const TABLE = memory.data(BUCKETS * 2, 16);
const POOL = memory.data(POOL_BYTES + 16, 16);

/** Entry 0 stands for the whole object. It is also the first guess: its text is 17 NULs, so it matches no key. */
export const ROOT = ENTRIES;

let count = 0;
let pooled: usize = 0;
export let isFull = false;

let reading = 0;

export function startReading(): void {
  reading++;
}

/** Tells the binding, once in a reading, that a property has held a whole number spelt as a real. */
export function metReal(entry: usize): void {
  if (load<i32>(entry, SCOPE) !== IN_PROPERTIES || load<i32>(entry, REAL_NOTED) === reading) return;
  store<i32>(entry, reading, REAL_NOTED);
  noteReal(numberOf(entry));
}

export function forgetKeys(): void {
  memory.fill(TABLE, 0, BUCKETS * 2);
  count = 0;
  pooled = 0;
  isFull = false;
  store<i32>(newEntry(), IN_FEATURE << SCOPE_SHIFT, ROLE);
  store<i32>(ROOT, 17, LENGTH);
}

function newEntry(): usize {
  const entry = ENTRIES + (usize(count++) << ENTRY_BITS);
  store<usize>(entry, ROOT, THEN);
  store<usize>(entry, ROOT, INSIDE);
  store<usize>(entry, ROOT, WORD_GUESS);
  store<i32>(entry, 0, REAL_NOTED);
  return entry;
}

export function numberOf(entry: usize): i32 {
  return i32((entry - ENTRIES) >> ENTRY_BITS);
}

export function lengthOf(entry: usize): usize {
  return load<usize>(entry, LENGTH);
}

export function roleAt(entry: usize): i32 {
  return load<i32>(entry, ROLE);
}

/** How many of 16 bytes agree before the first that differs. */
export function agreement(a: usize, b: usize): usize {
  return ctz(~i8x16.bitmask(i8x16.eq(v128.load(a), v128.load(b))));
}

function matches(entry: usize, at: usize): bool {
  const length = lengthOf(entry);
  const text = load<usize>(entry, TEXT);
  for (let done: usize = 0; done < length; done += 16)
    if (agreement(at + done, text + done) < min<usize>(16, length - done)) return false;
  return true;
}

/** The entry of the string at `at`, or 0. `guess` is the address of the entry to try first, and is updated. */
export function keyAt(at: usize, scope: i32, guess: usize): usize {
  const entry = load<usize>(guess);
  return inline.always(agreement(at, entry + HEAD)) >= lengthOf(entry) ? entry : findKey(at, scope, guess);
}

function findKey(at: usize, scope: i32, guess: usize): usize {
  if (byteAt(at) !== QUOTE) return fail(at);
  let entry = load<usize>(guess);
  if (lengthOf(entry) > 16 && matches(entry, at)) return entry;

  const end = skipString(at);
  if (!end) return 0;
  let hash: u32 = scope;
  for (let byte = at + 1; byte < end; byte++) hash = (hash ^ byteAt(byte)) * 0x0100_0193;
  for (hash ^= hash >> 15; ; hash++) {
    const bucket = TABLE + usize(hash & (BUCKETS - 1)) * 2;
    entry = ENTRIES + (usize(load<u16>(bucket)) << ENTRY_BITS);
    if (entry === ROOT) {
      entry = addKey(at, end, scope);
      if (!entry) return fail(at);
      store<u16>(bucket, numberOf(entry));
      break;
    }
    if (load<i32>(entry, SCOPE) === scope && matches(entry, at)) break;
  }
  store<usize>(guess, entry);
  return entry;
}

function addKey(start: usize, end: usize, scope: i32): usize {
  const length = end - start;
  isFull = count === MOST_KEYS || pooled + length > usize(POOL_BYTES);
  if (isFull) return 0;
  const entry = newEntry();
  memory.copy(POOL + pooled, start, length);
  v128.store(entry, v128.load(start), HEAD);
  store<usize>(entry, length, LENGTH);
  store<usize>(entry, POOL + pooled, TEXT);
  store<i32>(entry, scope, SCOPE);
  store<i32>(entry, roleOf(numberOf(entry), scope, start, end), ROLE);
  pooled += length;
  return entry;
}
