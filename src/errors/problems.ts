// Problems and reasons that several layers share.
import { Problem } from "./errors.js";
import { type Fix, fix, option, type Reason } from "./reason.js";

/** What `work` gives, or the Problem that it throws. */
export function attempt<T>(work: () => T): T | Problem {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Problem) return thrown;
    throw thrown;
  }
}

/** What was expected, and what was found in its place. */
export function mismatch(expected: string, found: string | number, fix?: Fix | string): Reason {
  return { expected, found: String(found), fix };
}

export function notFinite(value: number, fix?: string): Problem {
  return new Problem("invalid", mismatch("a finite number", value, fix));
}

export function tooDeepReason(limit: number): Reason {
  return {
    summary: `arrays and objects are nested more than ${limit} deep`,
    fix: fix`raise ${option("limits.depth")}`,
  };
}

export const ENCODING_FIX: Fix = fix`if the file is in a legacy code page, name it with ${option("encoding", "windows-1252", 'the encoding option, as in encoding: "windows-1252"')}`;
