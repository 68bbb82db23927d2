// Problems and reasons that several layers share.

import { Problem } from "./errors.js";
import { type Fix, fix, inCode, option, type Reason } from "./reason.js";

/** What `work` gives, or the Problem that it throws. */
export function attempt<T>(work: () => T): T | Problem {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Problem) return thrown;
    throw thrown;
  }
}

/** The inverse of `attempt`. */
export function orThrow<T>(result: T | Problem): T {
  if (result instanceof Problem) throw result;
  return result;
}

/** What was expected, and what was found in its place. */
export function mismatch(expected: string, found: string | number, fix?: Fix | string): Reason {
  return { expected, found: String(found), fix };
}

export function notFinite(value: number, fix?: Fix | string): Problem {
  return new Problem("invalid", mismatch("a finite number", value, fix));
}

export function tooDeepReason(limit: number): Reason {
  return {
    summary: `arrays and objects are nested more than ${limit} deep`,
    fix: fix`raise ${option("limits.depth")}`,
  };
}

export const ENCODING_FIX: Fix = fix`if the file is in a legacy code page, name it with ${option("encoding", "windows-1252", 'the encoding option, as in encoding: "windows-1252"')}`;

/** For a number that the output has no place for. */
export const USE_NULL: Fix = fix`${inCode("use null", "--infinity null makes it null")}`;

/** For a format that another library reads. `convert` is what the user of a command can do. */
export function byRecipe(library: string, convert = "convert it with ogr2ogr -f GeoJSON"): Fix {
  return fix`${inCode(`give decodeFeatures() what the package ${library} reads, as in the recipe "Other formats", or `)}${convert}`;
}
