// SQLite's errors, in words that say what to do.
import { GeoJsonError } from "../../errors/errors.js";

export const SQL_ERROR = 1;
export const READ_ONLY = 8;
export const CONSTRAINT = 19;
const [BUSY, CORRUPT, NOT_A_DATABASE] = [5, 11, 26];
/** SQLite's messages for a correct statement on tables that differ from what the catalog or the standard says. */
const MISSHAPEN =
  /^(no such|unknown function|unsupported file format|vtable constructor)|has no column named|values were supplied|an rtree table|constraint failed: gpkg_/;
/** A connection that may only read has found a journal to undo, or a log to recover. */
const NEEDS_RECOVERY = [776, 264];

const extendedCodeOf = (error: unknown): number => (error as { errcode?: number } | undefined)?.errcode ?? 0;

/** SQLite's primary result code, or 0 for another kind of error. */
export function resultCodeOf(error: unknown): number {
  return extendedCodeOf(error) & 0xff;
}

export function isDamage(error: unknown): boolean {
  return [CORRUPT, NOT_A_DATABASE].includes(resultCodeOf(error));
}

export function howToRecover(path: string): string {
  const word = /^[\w./][\w./-]*$/.test(path) ? path : "FILE";
  const how = `open it once for writing, in place on Node 22.16 or later or with: sqlite3 ${word} "PRAGMA quick_check"`;
  return `close the program that has it open; if none has, ${how}; do not delete the files beside it`;
}

export function damaged(what: string, source: string | undefined): GeoJsonError {
  const reason = { summary: `the file is damaged: ${what}`, fix: "the sqlite3 command's .recover may save some of it" };
  return new GeoJsonError("invalid", reason, { source });
}

/**
 * A damaged or half-written file is a problem in the data. A lock keeps its codes. Other errors pass through, as do the
 * mistakes in a statement that is the user's.
 */
export function explained(error: unknown, source: string | undefined, isUsers = false): unknown {
  const message = String((error as Error | undefined)?.message);
  if (isDamage(error)) return damaged(message, source);
  if (!isUsers && resultCodeOf(error) !== 0 && MISSHAPEN.test(message))
    return new GeoJsonError("invalid", `the file is damaged, or needs an extension of SQLite: ${message}`, { source });
  if (source === undefined) return error;
  if (NEEDS_RECOVERY.includes(extendedCodeOf(error))) {
    const reason = { summary: "a write was cut short, and reading alone cannot undo it", fix: howToRecover(source) };
    return new GeoJsonError("invalid", reason, { source });
  }
  if (resultCodeOf(error) === BUSY) {
    const fix = "let its change or its read end; to read and write one file, open it once";
    (error as Error).message = `${source}: the database is locked by another connection (${fix})`;
  }
  return error;
}
