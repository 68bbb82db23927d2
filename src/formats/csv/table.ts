// What lies under a header: which rows are records, what their quotes say, and what the columns hold.

import { Problem, quote } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { fix, inCode, option } from "../../errors/reason.js";
import type { Reporter } from "../../errors/reporter.js";
import type { Plan } from "../../mapping/plan.js";
import { type Cells, isBlank, isForeign, NO_QUOTES, splitterOf } from "./cells.js";
import type { Header } from "./header.js";
import { type Note, Notes } from "./notes.js";
import { type CsvReadOptions, isForSpreadsheet } from "./options.js";
import { areQuotesIdle, hasStrayQuotes, isGdals } from "./quoting.js";
import { RowDecoder } from "./read-row.js";
import type { RawRow } from "./row-splitter.js";
import type { Study } from "./study.js";

export interface Row {
  readonly raw: RawRow;
  cells: Cells | Problem;
  readonly followsBlank: boolean;
  note?: Note | undefined;
}

/** The most that a footer holds. A longer run of rows that look like notes is read as records. */
const FOOTER = { rows: 1000, characters: 1 << 20 };

const STRAY_QUOTES = {
  summary: "a cell in quotes holds what look like other cells or rows",
  fix: fix`${NO_QUOTES}; if it is one cell, pass ${inCode("quote: true", `--quote '"'`)}`,
};

export class Table {
  /** The rows that are due, in their order. */
  readonly ready: Row[] = [];
  /** Rows under a record that look like notes. They are records too if another record follows. */
  private readonly held: Row[] = [];
  private hasRecords = false;
  private isForeign = false;
  readonly decoder: RowDecoder;
  private readonly split: (text: string) => Cells;
  private readonly isSpreadsheet: boolean;
  private followsBlank = false;
  private areQuotesIdle = false;
  private isGdals = false;
  private notes: Notes | undefined;

  constructor(
    plan: Plan | undefined,
    readonly header: Header,
    private readonly options: CsvReadOptions,
    private readonly reporter: Reporter,
  ) {
    this.decoder = new RowDecoder(plan, header, options, reporter);
    this.split = splitterOf(header.delimiter, options.quote);
    this.isSpreadsheet = isForSpreadsheet(options);
  }

  /** `undefined` for a blank row. */
  rowOf(raw: RawRow): Row | undefined {
    // DOS ended a file with this character.
    if (raw.text === "\x1a") return undefined;
    const { followsBlank } = this;
    const cells = attempt(() => this.split(raw.text));
    if (cells instanceof Problem) return { raw, cells, followsBlank };
    // From a database, a row of empty cells is a row of NULLs.
    this.followsBlank = this.isSpreadsheet ? isBlank(cells) : raw.text === "" && this.header.binding.header.length > 1;
    if (this.followsBlank) return undefined;
    const { texts, quoted } = cells;
    if (this.options.trim ?? this.header.isPadded)
      for (let i = 0; i < texts.length; i++) if (!quoted[i]) texts[i] = texts[i].trim();
    return { raw, cells, followsBlank };
  }

  /** Settles the quotes and the width from the first rows, and gives a study of them. Later rows go to `admit`. */
  begin(sample: readonly Row[]): Study {
    const rows = sample.flatMap(({ cells }) => (cells instanceof Problem ? [] : [cells]));
    this.areQuotesIdle = areQuotesIdle(this.header, rows);
    this.isGdals = this.isSpreadsheet && isGdals(this.header, rows);
    const { geometry } = this.header.binding;
    // This library never writes a coordinate in quotes.
    const quotesCoordinates = ({ quoted }: Cells): boolean => geometry.length > 1 && geometry.some((at) => quoted[at]);
    this.isForeign =
      this.areQuotesIdle ||
      this.isGdals ||
      this.header.isQuoted ||
      rows.some((cells) => isForeign(cells) || quotesCoordinates(cells));
    if (this.isSpreadsheet && !this.options.keepNotes) this.notes = new Notes(this.header.binding, this.isForeign);
    for (const row of sample) this.admit(row);
    const records = this.ready.filter(isRecord).map(({ cells }) => cells as Cells);
    const study = this.decoder.newStudy(records, this.isForeign);
    for (const row of this.ready) this.addTo(study, row);
    return study;
  }

  /** Takes the next row, which is `ready` once it is known to be a record or a note. */
  admit(row: Row): void {
    const { held } = this;
    if (!(row.cells instanceof Problem)) this.examine(row, row.cells);
    if (!row.note) this.hasRecords = true;
    else if (!this.hasRecords) return void this.ready.push(row);
    else if (held.length < FOOTER.rows && row.raw.place.offset - (held[0] ?? row).raw.place.offset < FOOTER.characters)
      return void held.push(row);
    if (held.length === 0) return void this.ready.push(row);
    held.push(row);
    // The header's own names are no geometry, so where the table has one, a second header cannot be a record.
    const hasGeometry = this.header.binding.geometry.length > 0;
    for (const each of held) if (each.note !== "a second header" || !hasGeometry) each.note = undefined;
    this.release();
  }

  /** Makes the held rows due. At the end of the input, they are still notes. */
  release(): void {
    for (let row = this.held.shift(); row; row = this.held.shift()) this.ready.push(row);
  }

  private examine(row: Row, cells: Cells): void {
    const { texts, quoted } = cells;
    const { text, spansLines } = row.raw;
    const isShort = texts.length < this.decoder.width && quoted.includes(true);
    const mayBeJoined = this.options.quote === undefined && (spansLines || isShort);
    if (mayBeJoined && hasStrayQuotes(text, this.header, this.isForeign)) {
      row.cells = new Problem("syntax", STRAY_QUOTES);
      return;
    }
    // Even where a database quotes all, only quotes tell its empty string from NULL.
    if (this.areQuotesIdle) for (let i = 0; i < texts.length; i++) quoted[i] &&= !this.isSpreadsheet && texts[i] === "";
    else if (this.isGdals) for (let i = 0; i < texts.length; i++) quoted[i] &&= !/^-?\d+$/.test(texts[i]);
    row.note = this.notes?.see(cells, row.followsBlank);
  }

  addTo(study: Study, row: Row): void {
    if (isRecord(row) && this.decoder.fits(row.cells as Cells)) study.add(row.cells as Cells, row.raw.place);
  }

  /** Warns of what is odd about a row that is due. False if it is no record. */
  announce({ raw, cells, note }: Row): boolean {
    if (cells instanceof Problem) return true;
    if (note) {
      const advice = fix`if it is a record, pass ${option("keepNotes", true)}`;
      const reason = { summary: `${note} is left out`, found: quote(raw.text, 80), fix: advice };
      this.reporter.warn("row", reason, raw.place);
      return false;
    }
    const { texts, quoted } = cells;
    const { width } = this.decoder;
    if (texts.length < width) {
      const reason = { summary: "a short row ends in nulls", expected: `${width} cells`, found: String(texts.length) };
      this.reporter.warn("row", reason, raw.place);
      while (texts.length < width) quoted[texts.push("") - 1] = false;
    }
    return true;
  }
}

function isRecord({ cells, note }: Row): boolean {
  return !(cells instanceof Problem) && !note;
}
