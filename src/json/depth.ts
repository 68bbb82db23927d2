// The depth of values that did not come through the JSON parser, which checks it itself.

import { Problem } from "../errors/errors.js";
import { tooDeepReason } from "../errors/problems.js";

/** The value itself is the first level. It may hold itself. */
function isDeeperThan(value: unknown, limit: number): boolean {
  const isNested = (item: unknown): item is object =>
    typeof item === "object" && item !== null && !ArrayBuffer.isView(item) && !(item instanceof Date);
  let level = [value].filter(isNested);
  for (let depth = 0; depth < limit && level.length > 0; depth++)
    level = [...new Set(level.flatMap((parent) => Object.values(parent).filter(isNested)))];
  return level.length > 0;
}

/** Throws a Problem past `limits.depth`. */
export function checkDepth(value: unknown, limit: number): void {
  if (isDeeperThan(value, limit)) throw new Problem("limit", tooDeepReason(limit));
}

/** A Problem, if a recursive schema overflowed the stack by following `value`; otherwise what was thrown. */
export function blamingDepth(thrown: unknown, value: unknown): unknown {
  // Firefox has an error of its own for a full stack. On a shallow value, the struct's own code is at fault.
  const isOverflow = thrown instanceof Error && ["RangeError", "InternalError"].includes(thrown.name);
  if (!isOverflow || !isDeeperThan(value, 99)) return thrown;
  return new Problem("limit", "a value is nested too deep for its recursive schema");
}
