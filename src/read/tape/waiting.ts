// Waits for a long value to arrive, at the kernel's speed and at linear cost.

import { isSpace, OPEN_BRACE, OPEN_BRACKET, QUOTE } from "../../json/tokens.js";
import { NEED_INPUT } from "../../stream/step.js";
import type { Window } from "../window.js";

/** A step that yields until the bytes that it needs have come. */
export type Wait<T> = Generator<typeof NEED_INPUT, T, void>;

/** After checking this much of a value, the general path has the kernel find its end, which is faster. */
export const LONG_VALUE: number = 1 << 20;

/** An unfinished value is checked for problems each time that it has grown this many times over. */
const GROWTH = 8;

/**
 * Returns when the value at `start` is whole, or is past `limit` bytes with no problem before that. "unknown" leaves it
 * to the general path: it has a problem, or the input has ended, or there is no kernel.
 */
export function* waitForValue(
  window: Window,
  start: number,
  limit: number,
  firstCheck = 0,
): Wait<"whole" | "too large" | "unknown"> {
  while (isSpace(window.byte(start))) start++;
  const first = window.byte(start);
  if (!window.scanner || (first !== OPEN_BRACE && first !== OPEN_BRACKET && first !== QUOTE)) return "unknown";
  const { kernel, base } = window.scanner;
  let nextCheck = Math.max(firstCheck, (window.end - start) * GROWTH);
  kernel.startFrame(first);
  for (let framed = start; ; yield NEED_INPUT) {
    const end = Math.min(window.end, start + limit);
    const shift = base - window.origin;
    if (kernel.frame(framed + shift, end + shift)) return "whole";
    framed = end;
    const overLimit = window.end > end;
    if (!overLimit && !window.ended && end - start < nextCheck) continue;
    if (!kernel.isUnfinished(start + shift, end + shift)) return "unknown";
    if (overLimit) return "too large";
    if (window.ended) return "unknown";
    nextCheck = (end - start) * GROWTH;
  }
}
