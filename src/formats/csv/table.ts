// The rows under a header: drops blank rows, settles what quotes mean, and tells records from notes.

import { Problem } from "../../errors/errors.js";
import { fix, inCode } from "../../errors/reason.js";
import { NO_VALUES } from "./formulas.js";
import type { Header } from "./header.js";
import { Notes } from "./notes.js";
import { type CsvReadOptions, isForSpreadsheet } from "./options.js";
import { areQuotesIdle, hasStrayQuotes, isForeign, isGdals } from "./quoting.js";
import { MOST_HELD, type RowInput, type Waiting } from "./row-input.js";
import { isBlank, NO_QUOTES, type Row } from "./row-splitter.js";

/** A longer run of rows that look like notes is no footer, and is read as records. */
const FOOTER_ROWS = 1000;

const STRAY_QUOTES = {
  summary: "a cell in quotes holds what look like other cells or rows",
  fix: fix`${NO_QUOTES}; if it is one cell, pass ${inCode("quote: true", `--quote '"'`)}`,
};

export class Table {
  /** True if the first rows show that this library did not write the file. */
  isForeign = false;
  /** Rows that are known to be records or notes, in their order. */
  private readonly ready: Row[] = [];
  /** Rows after a record that look like notes. They are records too if another record follows. */
  private readonly held: Row[] = [];
  private hasRecords = false;
  private readonly isSpreadsheet: boolean;
  private isAfterBlank = false;
  /** Returns true for a cell whose quotes do not mark it as text. */
  private ignoresQuotes: ((cell: string) => boolean) | undefined;
  private notes: Notes | undefined;

  constructor(
    private readonly rows: RowInput,
    readonly header: Header,
    readonly options: CsvReadOptions,
  ) {
    this.isSpreadsheet = isForSpreadsheet(options);
  }

  /** Settles what quotes mean from the first `count` rows, and returns their records. `next` gives these rows too. */
  *sample(count: number): Waiting<Row[]> {
    const { header, isSpreadsheet } = this;
    const sample = yield* this.rows.take(count, { next: () => this.nextFilled() });
    const rows = sample.filter((row) => !row.problem);
    // Even if a database quotes every cell, only quotes tell its empty string from NULL.
    if (areQuotesIdle(header, rows)) this.ignoresQuotes = (cell) => isSpreadsheet || cell !== "";
    else if (isSpreadsheet && isGdals(header, rows)) this.ignoresQuotes = isInteger;
    const { geometry } = header.binding;
    // This library never writes a coordinate in quotes.
    const quotesCoordinates = ({ quoted }: Row): boolean => geometry.length > 1 && geometry.some((at) => quoted[at]);
    this.isForeign = !!this.ignoresQuotes || header.isQuoted || rows.some(isForeign) || rows.some(quotesCoordinates);
    if (isSpreadsheet && !this.options.keepNotes) this.notes = new Notes(header.binding, this.isForeign);
    for (const row of sample) this.enqueue(this.examine(row));
    return this.ready.filter((row) => !row.problem && !row.note);
  }

  /** Returns the next record or note, or `undefined` if it needs more input or is done. */
  next(): Row | undefined {
    const { ready, held } = this;
    while (ready.length === 0) {
      const row = this.nextFilled();
      if (!row) return this.rows.isDone ? held.shift() : undefined;
      if (!this.examine(row).note && this.hasRecords && held.length === 0) return row;
      this.enqueue(row);
    }
    return ready.shift();
  }

  /** The next row that is not blank. */
  private nextFilled(): Row | undefined {
    const { header, rows } = this;
    for (let row = rows.next(); row; row = rows.next()) {
      // DOS ended a file with this character.
      if (row.text === "\x1a") continue;
      row.followsBlank = this.isAfterBlank;
      // From a database, a row of empty cells is a row of NULLs.
      this.isAfterBlank = this.isSpreadsheet ? isBlank(row) : row.text === "" && header.binding.header.length > 1;
      if (this.isAfterBlank) continue;
      const { texts, quoted } = row;
      if (this.options.trim ?? header.isPadded)
        for (let i = 0; i < texts.length; i++) if (!quoted[i]) texts[i] = texts[i].trim();
      if (texts[0] === NO_VALUES && this.isSpreadsheet && !quoted[0] && isBlank(row, 1)) texts[0] = "";
      return row;
    }
    return undefined;
  }

  /** Sets the row's `problem` or `note`, and forgets its quotes where they mean nothing. */
  private examine(row: Row): Row {
    const { header, ignoresQuotes } = this;
    const { texts, quoted } = row;
    const isShort = texts.length < header.binding.header.length && quoted.includes(true);
    const mayBeJoined = this.options.quote === undefined && (row.spansLines || isShort);
    if (mayBeJoined && hasStrayQuotes(row.text, header, this.isForeign))
      row.problem ??= new Problem("syntax", STRAY_QUOTES);
    if (row.problem) return row;
    if (ignoresQuotes) for (let i = 0; i < texts.length; i++) quoted[i] &&= !ignoresQuotes(texts[i]);
    row.note = this.notes?.see(row);
    return row;
  }

  private enqueue(row: Row): void {
    const { held } = this;
    this.hasRecords ||= !row.note;
    if (!this.hasRecords) return void this.ready.push(row);
    held.push(row);
    if (row.note && held.length <= FOOTER_ROWS && row.place.offset - held[0].place.offset < MOST_HELD) return;
    // A repeated header has no geometry, so in a table that has one it cannot be a record.
    const hasGeometry = this.header.binding.geometry.length > 0;
    for (const each of held) if (each.note !== "a second header" || !hasGeometry) each.note = undefined;
    this.ready.push(...held.splice(0));
  }
}

function isInteger(cell: string): boolean {
  return /^-?\d+$/.test(cell);
}
