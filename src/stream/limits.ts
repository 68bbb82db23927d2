// `limits.depth` for values that did not come through the JSON parser, which checks it itself.

import { Problem } from "../errors/errors.js";
import { tooDeepReason } from "../errors/problems.js";

/** The value itself is the first level. Throws a Problem. */
export function checkDepth(value: unknown, limit: number): void {
  let level = [value].filter(isNested);
  for (let depth = 1; level.length > 0; depth++) {
    if (depth > limit) throw new Problem("limit", tooDeepReason(limit));
    level = level.flatMap((parent) => Object.values(parent as object).filter(isNested));
  }
}

function isNested(value: unknown): boolean {
  return typeof value === "object" && value !== null && !ArrayBuffer.isView(value) && !(value instanceof Date);
}
