// Feeds a source to the splitter. A failure is kept, so that the rows before it can be read first.

import { Problem, placed } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import type { Source } from "../../io/types.js";
import { Utf8Input } from "../../io/utf8-input.js";
import { NEED_INPUT } from "../../stream/step.js";
import type { CsvReadOptions } from "./options.js";
import { type Row, RowSplitter } from "./row-splitter.js";

/** Work that yields whenever it needs more input, and returns a T. */
export type Waiting<T> = Generator<typeof NEED_INPUT, T>;

/** The most text that is held to look ahead, in characters. */
export const MOST_HELD: number = 1 << 20;

/** The first bytes of an .xlsx or .ods file, and of an .xls file. */
const WORKBOOKS = ["80,75,3,4", "208,207,17,224"];
const IS_WORKBOOK = mismatch("CSV", "a workbook or a zip file", "save the sheet as CSV, or unpack it");

export class RowInput {
  readonly input: Utf8Input;
  readonly splitter: RowSplitter;
  /** Rows that were read ahead. `next` gives them first. */
  pending: Row[] = [];
  /** True once the splitter has no more rows, at the end of the input or after a failure. */
  isDone = false;
  failure: { readonly reason: unknown } | undefined;
  private isAtStart = true;
  private hasEnded = false;

  constructor(source: Source, options: CsvReadOptions) {
    this.input = Utf8Input.open(source, options.encoding);
    this.splitter = new RowSplitter(this.input.source.name, options);
  }

  /** Returns `undefined` if it needs more input, or is done. */
  next(): Row | undefined {
    if (this.pending.length > 0 || this.isDone) return this.pending.shift();
    try {
      const row = this.splitter.next();
      if (row || !this.hasEnded) return row;
      this.isDone = true;
      return this.splitter.last();
    } catch (reason) {
      return this.fail(reason);
    }
  }

  /** Collects `count` rows from `from`, or fewer if they are large or the input ends. */
  *take(count: number, from: Pick<RowInput, "next"> = this): Waiting<Row[]> {
    const rows: Row[] = [];
    for (let size = 0; rows.length < count && size < MOST_HELD; ) {
      const row = from.next();
      if (row) {
        rows.push(row);
        size += row.text.length;
      } else if (this.isDone) break;
      else yield NEED_INPUT;
    }
    return rows;
  }

  async fill(): Promise<void> {
    try {
      const piece = await this.input.read();
      if (this.isAtStart && WORKBOOKS.includes(String(piece?.subarray(0, 4))))
        throw new Problem("not_geojson", IS_WORKBOOK);
      this.isAtStart &&= !piece?.length;
      if (piece) this.splitter.push(piece);
      else this.hasEnded = true;
    } catch (thrown) {
      this.fail(placed(thrown, this.splitter.place));
    }
  }

  private fail(reason: unknown): undefined {
    this.failure = { reason };
    this.isDone = true;
  }
}
