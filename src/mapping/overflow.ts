// A recursive schema follows a value as deep as it goes, which may be deeper than the stack.
import { Problem } from "../errors/errors.js";

/** If the stack overflows on a value with fewer levels than this, the struct's own code is at fault. */
const DEEP = 100;

/** A Problem, if the depth of `value` overflowed the stack; otherwise what was thrown. */
export function blamingDepth(thrown: unknown, value: unknown): unknown {
  // Firefox has an error of its own for a full stack.
  if (!(thrown instanceof Error) || !["RangeError", "InternalError"].includes(thrown.name)) return thrown;
  let level = new Set([value]);
  for (let depth = 0; depth < DEEP; depth++)
    level = new Set([...level].flatMap((item) => (typeof item === "object" && item ? Object.values(item) : [])));
  return level.size > 0 ? new Problem("limit", "a value is nested too deep for its recursive schema") : thrown;
}
