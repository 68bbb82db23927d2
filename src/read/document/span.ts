// The general path's second step: the value of bytes that are known to be JSON, once repaired.
import { parseJson } from "../../io/json.js";
import type { Repair } from "../../json/problems.js";
import type { Window } from "../window.js";

/** A stretch of the input that holds one JSON value. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly repairs: readonly Repair[];
}

export function valueAt(window: Window, span: Span): unknown {
  return parseJson(textAt(window, span));
}

export function textAt(window: Window, { start, end, repairs }: Span): string {
  let text = "";
  for (const repair of repairs.toSorted((a, b) => a.start - b.start)) {
    text += window.text(start, repair.start) + repair.replacement;
    start = repair.end;
  }
  return text + window.text(start, end);
}
