// What the two engines have in common: their interface, and SQLite's errors in words that say what to do.
import { GeoJsonError } from "../../errors/errors.js";

/** An integer is a bigint only beyond 2^53. A number that is a safe integer is bound as an integer. */
export type Cell = null | number | bigint | string | Uint8Array;

export interface Statement {
  /** The SQL that was compiled, without what follows its first statement. */
  source(): string;
  names(): string[];
  run(values: readonly Cell[]): void;
  /** The iteration must end or be abandoned before the statement is used again. */
  rows(values: readonly Cell[]): Iterable<Cell[]>;
  free?(): void;
}

/** Its errors have SQLite's extended result code as `errcode`. */
export interface Engine {
  prepare(sql: string): Statement;
  /** Only where text would be cut at a NUL: the SQL that selects a column with its text whole. */
  readonly whole?: ((column: string) => string) | undefined;
  /** Adds a pure SQL function with as many arguments as `body` declares. */
  define(name: string, body: (...cells: Cell[]) => Cell): void;
  toBytes(): Uint8Array<ArrayBuffer>;
  close(): void;
  /** Only in place: opens a read transaction, and returns the function that ends it. */
  hold?(): () => void;
  /** Only in place: throws if the path now leads to another file, to which SQLite would apply the wrong journal. */
  checkInPlace?(): void;
}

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

/** Makes a GeoJsonError of damage, and adds advice to a lock. With `isUsers`, a wrong name is not taken for damage. */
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
