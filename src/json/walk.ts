// Steps through the bytes of JSON that something else has checked. On anything else, or on JSON that is cut off, the
// results mean little, but every step still ends.
import { BACKSLASH, CLOSE_BRACE, COLON, COMMA, isDigit, isWordByte, OPEN_BRACE, QUOTE } from "./tokens.js";

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

// A square bracket differs from its brace in one bit.
export const opens = (byte: number): boolean => (byte | 0x20) === OPEN_BRACE;
export const closes = (byte: number): boolean => (byte | 0x20) === CLOSE_BRACE;

export function pastSpace(bytes: Uint8Array, at: number): number {
  while (bytes[at] <= 0x20) at++;
  return at;
}

/** The index after a string, a number, a literal or a mark of punctuation. */
export function pastToken(bytes: Uint8Array, at: number): number {
  const first = bytes[at++];
  if (first === QUOTE) {
    for (let byte = bytes[at]; byte !== QUOTE && at < bytes.length; byte = bytes[at]) at += byte === BACKSLASH ? 2 : 1;
    return at + 1;
  }
  if (isWordByte(first)) while (isWordByte(bytes[at])) at++;
  return at;
}

/** The index after a value or, with a `depth`, after so many arrays and objects around it. Past the end if it is cut off. */
export function pastValue(bytes: Uint8Array, at: number, depth = 0): number {
  if (depth === 0 && !opens(bytes[at])) return pastToken(bytes, at);
  for (; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) at = pastToken(bytes, at) - 1;
    else if (opens(byte)) depth++;
    else if (closes(byte) && --depth === 0) return at + 1;
  }
  return at + 1;
}

export function textOf(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  return utf8.decode(bytes.subarray(start, end));
}

/**
 * The members of an object, or the elements of an array. An instance that is reused does not decode the keys that the
 * previous object had in the same places.
 */
export class Entries {
  count = 0;
  /** For an object. */
  readonly keys: string[] = [];
  /** Where each entry starts: at its key, if it has one. */
  readonly heads: number[] = [];
  /** Where each value starts and ends. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The indexes of the two brackets. */
  open = 0;
  close = 0;

  find(bytes: Uint8Array, open: number): this {
    const hasKeys = bytes[open] === OPEN_BRACE;
    let count = 0;
    let at = pastSpace(bytes, open + 1);
    for (; hasKeys ? bytes[at] === QUOTE : at < bytes.length && !closes(bytes[at]); count++) {
      this.heads[count] = at;
      if (hasKeys) {
        const known = this.keys[count];
        const isKnown = known !== undefined && spells(bytes, at + 1, known);
        const end = isKnown ? at + known.length + 2 : pastToken(bytes, at);
        if (!isKnown) this.keys[count] = keyAt(bytes, at, end);
        at = pastSpace(bytes, end);
        if (bytes[at] === COLON) at = pastSpace(bytes, at + 1);
      }
      this.starts[count] = at;
      this.ends[count] = at = pastValue(bytes, at);
      at = pastSpace(bytes, at);
      if (bytes[at] === COMMA) at = pastSpace(bytes, at + 1);
    }
    this.count = count;
    this.open = open;
    this.close = at;
    return this;
  }

  /** The number of the last member with this key, which is the one that a reader takes; or -1. */
  indexOf(key: string): number {
    let i = this.count - 1;
    while (i >= 0 && this.keys[i] !== key) i--;
    return i;
  }

  /** As `indexOf`, but falls back to a key that is `name` in another letter case. */
  indexOfName(name: string): number {
    const exact = this.indexOf(name);
    return exact >= 0 ? exact : this.keys.findLastIndex((key, i) => i < this.count && key.toLowerCase() === name);
  }
}

/** Whether the string whose text begins at `start` is `key`, in ASCII and with no escape. */
function spells(bytes: Uint8Array, start: number, key: string): boolean {
  if (bytes[start + key.length] !== QUOTE) return false;
  for (let i = 0; i < key.length; i++) {
    const byte = bytes[start + i];
    if (byte !== key.charCodeAt(i) || byte >= 0x80 || byte === BACKSLASH || byte === QUOTE) return false;
  }
  return true;
}

function keyAt(bytes: Uint8Array, start: number, end: number): string {
  const text = textOf(bytes, start + 1, end - 1);
  try {
    return text.includes("\\") ? JSON.parse(`"${text}"`) : text;
  } catch {
    return text;
  }
}

/** Where the value at `path` starts. For one that is missing, its nearest parent stands in. */
export function startOfValue(bytes: Uint8Array, path: readonly (string | number)[]): number {
  const entries = new Entries();
  let start = 0;
  for (const step of path) {
    if (!opens(bytes[start]) || (bytes[start] === OPEN_BRACE) !== (typeof step === "string")) break;
    entries.find(bytes, start);
    const index = typeof step === "string" ? entries.indexOfName(step) : step;
    if (index < 0 || index >= entries.count) break;
    start = entries.starts[index];
  }
  return start;
}

/** Whether the value is a number with a point or an exponent. */
export function isReal(json: Uint8Array, start: number, end: number): boolean {
  const first = json[start];
  if (first !== 0x2d && !isDigit(first)) return false;
  for (let i = start; i < end; i++) if (json[i] === 0x2e || (json[i] | 0x20) === 0x65) return true;
  return false;
}
