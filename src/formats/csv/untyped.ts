// Reads the cells of a column that has no field, by the type that the study found for it.

import { quote } from "../../errors/errors.js";
import { fix, inCode, type Reason } from "../../errors/reason.js";
import type { CellReader } from "./from-cell.js";
import type { CellKind, Verdict } from "./study.js";
import { asNull, isBoolean, jsonOf, SEEMS_NULL } from "./tally.js";

const KINDS: Record<string, CellKind> = { number: "number", bigint: "number", boolean: "boolean", object: "JSON" };
const STRUCT = inCode("give the column a field", "name a file, which is looked at whole, or pass --schema");

export class UntypedColumn {
  private kind: CellKind | undefined;
  private hasWarned = false;

  constructor(
    private readonly verdict: Verdict,
    private readonly reader: CellReader,
    private readonly delimiter: string,
    private readonly warn: (reason: Reason) => void,
  ) {
    this.kind = verdict.kind;
  }

  read(cell: string, isQuoted: boolean): unknown {
    const { reader, kind } = this;
    const { mayMix } = this.verdict;
    if (reader.isNull(cell, isQuoted)) return null;
    if (kind === "text" && !mayMix) return reader.text(cell);
    const value = this.plainValue(cell, isQuoted);
    if (value === undefined && cell.trim() === "")
      return kind === undefined || kind === "text" || (isQuoted && mayMix) ? reader.text(cell) : null;
    const found = KINDS[typeof value] ?? "text";
    // A column that was empty so far has the type of its first value.
    if (kind === undefined && !mayMix) this.kind = found;
    else if (kind !== undefined && found !== kind) {
      this.breaks(cell, kind);
      if (!mayMix) return reader.text(cell);
    }
    return value ?? reader.text(cell);
  }

  private plainValue(cell: string, isQuoted: boolean): unknown {
    const { opensQuotes, mark, hasReals } = this.verdict;
    if (isQuoted && !(opensQuotes && cell.includes(this.delimiter))) return jsonOf(cell);
    return this.reader.numbers.untyped(cell, mark, hasReals) ?? (isBoolean(cell) ? /t/i.test(cell) : jsonOf(cell));
  }

  private breaks(cell: string, kind: CellKind): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.warn({
      summary: `a cell breaks the type that the first rows gave its column, which is ${kind}`,
      found: quote(cell),
      fix: SEEMS_NULL.test(cell) ? asNull([cell], this.reader.options) : fix`${STRUCT}`,
    });
  }
}
