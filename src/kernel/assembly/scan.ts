// Scans a run of objects into records.
import {
  ABSENT,
  CELL_HEAD,
  CELL_SIZE,
  CROWDED,
  CUT,
  DECLINED,
  RECORD_END,
  RECORD_NEXT,
  RECORD_ROOT,
  RECORD_SLOTS,
  RECORD_START,
  RESTED,
} from "../layout";
import { byteAt, COMMA, fail, failedAt, OPEN_BRACE, skipSpace } from "./bytes";
import { keepRecord } from "./keep";
import { crowded } from "./keys";
import { skipValue } from "./skip";
import { startText } from "./string";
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

let lastOutcome = RESTED;
let lastEnd: usize = 0;

export function configure(text: usize, tape: usize, slots: i32, depth: i32): void {
  textArea = text;
  tapeArea = tape;
  recordSize = RECORD_SLOTS + slots * CELL_SIZE;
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
 */
export function scan(at: usize, end: usize, stop: usize, commas: bool, guards: i32): i32 {
  const displaced = byteAt(end);
  store<u8>(end, 0);
  startTape(tapeArea);
  startText(textArea);
  lastOutcome = RESTED;
  let count = 0;
  do {
    at = scanRecord(at, guards);
    if (!at) {
      lastOutcome = crowded ? CROWDED : wasCut(end) ? CUT : DECLINED;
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

/** Whether the value at `at` is sound as far as `end`, and goes on past it. This leaves no tape. */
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

function scanRecord(start: usize, guards: i32): usize {
  const record = top;
  const size = recordSize;
  if (!hasRoom(record + size)) return fail(start);
  setTop(record + size);
  for (let slot: usize = RECORD_SLOTS; slot < size; slot += CELL_SIZE) store<i32>(record + slot, ABSENT, CELL_HEAD);
  const end = keepRecord(start, record, record + RECORD_ROOT, guards, mostDepth);
  store<usize>(record, start, RECORD_START);
  store<usize>(record, end, RECORD_END);
  store<usize>(record, top, RECORD_NEXT);
  return end;
}
