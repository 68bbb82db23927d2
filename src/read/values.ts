// The general path's second step: the value of bytes that are known to be JSON, once repaired.
import { platform } from "#platform";
import { numberOf } from "../json.js";
import type { Repair } from "./faults.js";
import type { Window } from "./window.js";

/** Sixteen digits that are no part of a fraction. It also matches inside strings, which only costs time. */
const LONG_INTEGER = /(?:^|[^.\d])\d{16}(?!\d*[.eE])/;

/** A stretch of the input that holds one JSON value. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly repairs: readonly Repair[];
}

export function valueAt(window: Window, { start, end, repairs }: Span): unknown {
  let text = "";
  for (const repair of repairs.toSorted((a, b) => a.start - b.start)) {
    text += window.text(start, repair.start) + repair.replacement;
    start = repair.end;
  }
  return parseJson(text + window.text(start, end));
}

/** As `JSON.parse`, but an integer beyond 2^53 is a bigint. */
export function parseJson(text: string): unknown {
  return LONG_INTEGER.test(text) ? platform.parseExact(text, numberOf) : JSON.parse(text);
}
