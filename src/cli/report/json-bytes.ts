// Finds values in the bytes of JSON that a reader has been through, so it checks nothing.
import type { Path } from "../../errors.js";

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_OBJECT, OPEN_ARRAY] = Buffer.from('"\\,:{[');
const opens = (byte: number): boolean => byte === OPEN_OBJECT || byte === OPEN_ARRAY;
const closes = (byte: number): boolean => byte === OPEN_OBJECT + 2 || byte === OPEN_ARRAY + 2;
const parts = (byte: number): boolean => byte <= 0x20 || byte === COMMA || byte === COLON;

/** The index after the value that starts at `start`, or `undefined` if the bytes end first. */
export function endOfValue(bytes: Buffer, start: number): number | undefined {
  for (let at = start, depth = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
      if (depth === 0 && at < bytes.length) return at + 1;
    } else if (opens(byte)) depth++;
    else if (depth === 0 && at > start && (closes(byte) || parts(byte))) return at;
    else if (closes(byte) && --depth <= 0) return at + 1;
  }
  return undefined;
}

/** Where the value at `path` starts. For one that is missing, its nearest parent stands in. */
export function startOfValue(bytes: Buffer, path: Path): number {
  let start = 0;
  for (const step of path) {
    const child = childOf(bytes, start, step);
    if (child === undefined) break;
    start = child;
  }
  return start;
}

/** Of a repeated key the last, as a reader takes it. Failing that, a key in another letter case. */
function childOf(bytes: Buffer, start: number, step: string | number): number | undefined {
  if (bytes[start] !== (typeof step === "number" ? OPEN_ARRAY : OPEN_OBJECT)) return undefined;
  let exact: number | undefined;
  let folded: number | undefined;
  let key: string | undefined;
  for (let at: number | undefined = start + 1, n = 0; at !== undefined; n++) {
    while (parts(bytes[at])) at++;
    if (at >= bytes.length || closes(bytes[at])) break;
    if (n === step) return at;
    const end = endOfValue(bytes, at);
    if (typeof step === "string") {
      if (n % 2 === 0) key = parsed(bytes.toString("utf8", at, end));
      else if (key === step) exact = at;
      else if (key?.toLowerCase() === step) folded = at;
    }
    at = end;
  }
  return exact ?? folded;
}

/** What only the repair mode reads is no JSON. */
function parsed(key: string): string | undefined {
  if (!key.includes("\\")) return key.slice(1, -1);
  try {
    return String(JSON.parse(key));
  } catch {
    return undefined;
  }
}
