// Reads the cells of a column that has no field, by the type that the study found for it.

import { quote } from "../../errors/errors.js";
import { fix, inCode, type Reason } from "../../errors/reason.js";
import type { CellReader } from "./from-cell.js";
import type { CellKind, Verdict } from "./study.js";
import { asNull, isBoolean, jsonOf, SEEMS_NULL } from "./tally.js";

const KINDS: Record<string, CellKind> = { number: "number", bigint: "number", boolean: "boolean", object: "JSON" };
const STRUCT = fix`${inCode("give the column a field", "name a file, which is looked at whole, or pass --schema")}`;

export type ReadCell = (cell: string, isQuoted: boolean) => unknown;

/** `warn` is called for the first cell that is not of the column's type. */
export function untypedReader(verdict: Verdict, reader: CellReader, warn: (reason: Reason) => void): ReadCell {
  const { mayMix, opensQuotes, mark, hasReals } = verdict;
  const { numbers, options } = reader;
  let { kind } = verdict;
  let hasWarned = false;
  return (cell, isQuoted) => {
    if (reader.isNull(cell, isQuoted)) return null;
    if (kind === "text" && !mayMix) return reader.text(cell);
    const isMarked = isQuoted && !(opensQuotes && cell.includes(numbers.delimiter));
    const value = isMarked
      ? jsonOf(cell)
      : (numbers.untyped(cell, mark, hasReals) ?? (isBoolean(cell) ? /t/i.test(cell) : jsonOf(cell)));
    if (value === undefined && cell.trim() === "")
      return kind === undefined || kind === "text" || (isQuoted && mayMix) ? reader.text(cell) : null;
    const found = KINDS[typeof value] ?? "text";
    // A column that was empty so far has the type of its first value.
    if (!mayMix) kind ??= found;
    if (kind === undefined || found === kind) return value ?? reader.text(cell);
    if (!hasWarned) {
      const summary = `a cell breaks the type that the first rows gave its column, which is ${kind}`;
      warn({ summary, found: quote(cell), fix: SEEMS_NULL.test(cell) ? asNull([cell], options) : STRUCT });
    }
    hasWarned = true;
    return (mayMix ? value : undefined) ?? reader.text(cell);
  };
}
