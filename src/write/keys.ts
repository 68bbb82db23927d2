// A cache of encoded keys, for objects that no struct describes. Keys mostly come in the same order as in the previous
// object, so each key remembers which one followed it.
import { type Bytes, Literal } from "./bytes.js";

export interface Key {
  readonly name: string | undefined;
  /** With its quotes and its colon. */
  readonly literal: Literal;
  next: Key | undefined;
}

const MOST_KEYS = 1024;
const LONGEST = 64;
/** A full cache is emptied after this many misses, which is rare enough that refilling it costs little. */
const MOST_MISSES = 100 * MOST_KEYS;

/** What comes before an object's first key. */
export const FIRST: Key = { name: undefined, literal: new Literal(""), next: undefined };

const known = new Map<string, Key>();
let misses = 0;

/** Writes a key and its colon, and returns the `last` for the next call. */
export function writeKey(out: Bytes, name: string, last: Key): Key {
  let key = last.next;
  if (key?.name !== name) key = last.next = known.get(name) ?? learn(name);
  if (key) out.literal(key.literal);
  else {
    out.string(name);
    out.byte(0x3a);
  }
  return key ?? FIRST;
}

function learn(name: string): Key | undefined {
  if (name.length > LONGEST) return undefined;
  if (known.size === MOST_KEYS) {
    if (++misses < MOST_MISSES) return undefined;
    known.clear();
    FIRST.next = undefined;
    misses = 0;
  }
  const key = { name, literal: new Literal(`${JSON.stringify(name)}:`), next: undefined };
  known.set(name, key);
  return key;
}
