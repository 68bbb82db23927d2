// Scans a run of objects into records.
import * as L from "../layout";
import { byteAt, CLOSE_BRACE, COMMA, fail, failedAt, OPEN_BRACE, skipSpace } from "./bytes";
import { keepRecord, startRecord } from "./keep";
import { forgetKeys, INSIDE, isFull, keyAt, lengthOf, ROOT, roleAt, THEN, WORD_GUESS } from "./keys";
import { followPattern, learnPattern } from "./pattern";
import { skipColon, skipValue } from "./skip";
import { startText, text } from "./string";
import { hasRoom, setTop, startTape, top } from "./tape";

/** A run ends once its tape is this long, so that the tape is still in the cache when it is read. */
const RUN_BYTES: usize = 1 << 16;
/** A token that the end of the input cuts short (`\u00e`, `fals`) fails no further back than this. */
const LONGEST_TOKEN: usize = 6;
const RECORD_SEPARATOR: u32 = 0x1e;

let textArea: usize = 0;
let tapeArea: usize = 0;
let recordSize: usize = 0;
let mostDepth = 0;

let lastOutcome = L.FINISHED;
let lastEnd: usize = 0;

/** How many records are scanned key by key before a pattern is learnt: at first, and at most. */
const FIRST_PAUSE = 8;
const LONGEST_PAUSE = 4096;
/** A record that fits the pattern earns this much credit. A misfit costs as much, plus the bytes that it had read. */
const WORTH = 128;
const MOST_CREDIT = 32 * WORTH;
/** No pattern is learnt from a longer record, in which keys take little of the time. */
const LONGEST_LEARNT: usize = 1 << 14;

/** The pattern is followed while this is above 0. */
let credit = 0;
let patternGuards = 0;
let pause = 0;
let untilLearning = 0;

export function forget(): void {
  forgetKeys();
  dropPattern(FIRST_PAUSE);
}

function dropPattern(records: i32): void {
  credit = 0;
  untilLearning = pause = records;
}

export function configure(texts: usize, tape: usize, slots: i32, depth: i32): void {
  if (depth !== mostDepth) dropPattern(FIRST_PAUSE);
  textArea = texts;
  tapeArea = tape;
  recordSize = L.RECORD_SLOTS + slots * L.CELL_SIZE;
  mostDepth = depth;
}

/** Why the last scan stopped. */
export function outcome(): i32 {
  return lastOutcome;
}

/** The end of the last object that was taken. */
export function takenTo(): usize {
  return lastEnd;
}

/**
 * Scans the object at `at` and those that follow and start before `stop`, with commas between them if `commas`, and
 * otherwise white space or record separators. Returns how many it took; the first record is at the tape's start.
 * With `wrappers`, the record is that many levels inside each object.
 */
export function scan(at: usize, end: usize, stop: usize, commas: bool, guards: i32, wrappers: i32): i32 {
  const displaced = byteAt(end);
  store<u8>(end, 0);
  startTape(tapeArea);
  startText(textArea);
  lastOutcome = L.FINISHED;
  if (credit > 0 && guards !== patternGuards) dropPattern(FIRST_PAUSE);
  let count = 0;
  do {
    at = scanWrapped(at, 0, wrappers, ROOT + WORD_GUESS, guards);
    if (!at) {
      lastOutcome = isFull ? L.KEYS_FULL : wasCut(end) ? L.CUT : L.DECLINED;
      break;
    }
    count++;
    lastEnd = at;
    at = skipSpace(at);
    if (byteAt(at) === (commas ? COMMA : RECORD_SEPARATOR)) at = skipSpace(at + 1);
    else if (commas) break;
  } while (byteAt(at) === OPEN_BRACE && at < stop && top - tapeArea < RUN_BYTES);
  store<u8>(end, displaced);
  return count;
}

/** Whether the value at `at` is valid as far as `end`, and goes on past it. Nothing is put on the tape. */
export function isUnfinished(at: usize, end: usize): bool {
  const displaced = byteAt(end);
  store<u8>(end, 0);
  const after = skipValue(at, mostDepth);
  store<u8>(end, displaced);
  return !after && wasCut(end);
}

function wasCut(end: usize): bool {
  return failedAt + LONGEST_TOKEN > end;
}

/** In a wrapper, one key has the role KEEP and leads on. `guess` is as for `keyAt`. */
function scanWrapped(at: usize, level: i32, wrappers: i32, guess: usize, guards: i32): usize {
  if (byteAt(at) !== OPEN_BRACE) return fail(at);
  if (level === wrappers) return scanRecord(at, guards);
  let found = 0;
  do {
    at = skipSpace(at + 1);
    const key = keyAt(at, L.IN_WRAPPER + level, guess);
    at = key ? skipColon(at + lengthOf(key)) : 0;
    if (!at) return 0;
    guess = key + THEN;
    if (roleAt(key) === L.SKIP) at = skipValue(at, mostDepth);
    else at = roleAt(key) !== L.KEEP || found++ ? fail(at) : scanWrapped(at, level + 1, wrappers, key + INSIDE, guards);
    if (!at) return 0;
    at = skipSpace(at);
  } while (byteAt(at) === COMMA);
  return found && byteAt(at) === CLOSE_BRACE ? at + 1 : fail(at);
}

function scanRecord(start: usize, guards: i32): usize {
  const record = top;
  startRecord(record, guards);
  let end = credit > 0 ? byPattern(start, record) : 0;
  if (!end) end = byKeys(start, record, guards);
  if (!end) return 0;
  store<usize>(record, start, L.RECORD_START);
  store<usize>(record, end, L.RECORD_END);
  store<usize>(record, top, L.RECORD_NEXT);
  return end;
}

function byPattern(start: usize, record: usize): usize {
  const firstText = text;
  const end = followPattern(start, record);
  if (end) credit = min(credit + WORTH, MOST_CREDIT);
  else {
    startText(firstText);
    credit -= WORTH + i32(failedAt - start);
  }
  // The pause before the next pattern is reset only by a pattern that has earned full credit.
  if (credit === MOST_CREDIT) pause = FIRST_PAUSE;
  else if (credit <= 0) dropPattern(min(2 * pause, LONGEST_PAUSE));
  return end;
}

function byKeys(start: usize, record: usize, guards: i32): usize {
  const size = recordSize;
  if (!hasRoom(record + size)) return fail(start);
  setTop(record + size);
  for (let slot: usize = L.RECORD_SLOTS; slot < size; slot += L.CELL_SIZE)
    store<i32>(record + slot, L.ABSENT, L.CELL_HEAD);
  const end = keepRecord(start, mostDepth);
  if (!end || credit > 0 || --untilLearning > 0) return end;
  patternGuards = guards;
  if (end - start < LONGEST_LEARNT && learnPattern(start, size, mostDepth)) credit = MOST_CREDIT / 4;
  else dropPattern(min(2 * pause, LONGEST_PAUSE));
  return end;
}
