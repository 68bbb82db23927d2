// Finds the header and the delimiter: the first row that has the columns which are looked for, under any delimiter.

import { GeoJsonError, Problem, quote } from "../../errors/errors.js";
import { attempt, mismatch } from "../../errors/problems.js";
import { fix, inCode, option, type Reason } from "../../errors/reason.js";
import { splitterOf } from "./cells.js";
import { addressAndPair } from "./degrees.js";
import { unguarded } from "./formulas.js";
import { needsQuotes } from "./names.js";
import { type CsvReadOptions, isForSpreadsheet } from "./options.js";
import type { Binder, Binding } from "./read-columns.js";
import { GEOMETRY_TEXT, PAIR_ORDERS } from "./read-geometry.js";
import { DELIMITERS, type RawRow } from "./row-splitter.js";
import { headerAmong, isEmptyRow } from "./titles.js";

export interface Header {
  readonly binding: Binding;
  /** The binding with so many columns, of which those at the end have no name. */
  readonly widened?: (width: number) => Binding;
  readonly delimiter: string;
  readonly place: RawRow["place"];
  /** Its cells, with the empty ones at its end. */
  readonly width: number;
  /** Whether it has spaces at every delimiter, as a table that was typed has. */
  readonly isPadded: boolean;
  /** Whether it has quotes where this library writes none. */
  readonly isQuoted: boolean;
}

/** Rows of titles and notes that may stand above a header. */
export const MOST_TITLES = 50;

const SEPARATOR = /^(?:sep=(.)|"sep=(.)"(?=\s*$))[\s,;]*$/i;

export class HeaderSearch {
  private delimiters: readonly string[];
  private tried = 0;
  private first: RawRow | undefined;
  /** The row that came closest, for the message if none is the header. */
  private best: { readonly header: Header; readonly row: RawRow; readonly below: RawRow[] } | undefined;
  private followsBlank = false;

  constructor(
    private readonly binder: Binder,
    private readonly options: CsvReadOptions,
    private readonly source: string | undefined,
  ) {
    this.delimiters = options.delimiter ? [options.delimiter] : DELIMITERS;
  }

  /** Whether the header can be told from a title only by the rows below it. */
  get isBlind(): boolean {
    return !this.binder.hasClues && !this.options.header && isForSpreadsheet(this.options);
  }

  /** For a blind search: those of the first rows that stand above the header. */
  titlesIn(rows: readonly RawRow[]): RawRow[] {
    if (rows.length === 0 || SEPARATOR.test(rows[0].text)) return [];
    const splitters = this.delimiters.map((delimiter) => splitterOf(delimiter, this.options.quote));
    return rows.slice(0, headerAmong(rows, splitters));
  }

  /** The header, if this row is it; with the `header` option, if this is the first row of data. Throws a GeoJsonError. */
  offer(row: RawRow): Header | undefined {
    const { followsBlank } = this;
    this.followsBlank = isEmptyRow(row) && (!this.options.header || isForSpreadsheet(this.options));
    if (this.followsBlank) return undefined;
    const hint = this.tried === 0 && SEPARATOR.exec(row.text);
    if (hint && isForSpreadsheet(this.options)) {
      this.delimiters = [this.options.delimiter ?? hint[1] ?? hint[2]];
      return undefined;
    }
    this.first ??= row;
    const readings = this.delimiters.flatMap((delimiter) => this.read(row, delimiter) ?? []);
    const [header, rival] = readings.sort((a, b) => this.compare(a, b));
    if (header && !header.binding.missing && !this.isTitle(header)) {
      if (header.binding.ambiguity) throw header.binding.ambiguity.at(row.place);
      if (!rival || header.width === 1 || this.compare(header, rival) !== 0) return header;
      const summary = `cells may be divided by ${quote(header.delimiter)} or by ${quote(rival.delimiter)}`;
      throw new GeoJsonError("invalid", { summary, fix: fix`pass ${option("delimiter")}` }, row.place);
    }
    this.best?.below.push(row);
    if (header && (!this.best || isCloser(header.binding, this.best.header.binding, followsBlank)))
      this.best = { header, row, below: [] };
    if (++this.tried > MOST_TITLES || this.options.header) throw this.failure();
    return undefined;
  }

  /** Why there is no header. */
  failure(): GeoJsonError {
    const { first, best, source } = this;
    if (!first) return new GeoJsonError("truncated", mismatch("a header", "no rows"), { source });
    const notCsv = (reason: Reason) => new GeoJsonError("not_geojson", { expected: "CSV", ...reason }, first.place);
    if (/^\s*</.test(first.text)) return notCsv({ found: "HTML or XML" });
    if (/^\W?\s*[[{]/.test(first.text)) return notCsv({ found: "JSON", fix: fix`${inCode("use readFeatures")}` });
    if (!this.options.header && this.isDividedBySpaces(first.text))
      return notCsv({ found: "cells that are divided by spaces", fix: "save the table with commas or tabs" });
    const missing = best?.header.binding.missing;
    if (missing) return missing.with(this.adviceFrom(best.header, best.below)).at(best.row.place);
    return new GeoJsonError("syntax", mismatch("a header", quote(first.text)), first.place);
  }

  private isDividedBySpaces(text: string): boolean {
    const names = text.replaceAll('"', "").trim().split(/ +/);
    return names.length > 1 && !/[,;\t|]/.test(text) && this.binder.hasClues && !this.binder.bind(names).missing;
  }

  /** Where no name says which column is the geometry, a cell in the rows below may. */
  private adviceFrom({ binding, delimiter }: Header, below: readonly RawRow[]): Reason {
    if (binding.missing?.path.length || this.options.geometry) return {};
    const split = splitterOf(delimiter, this.options.quote);
    const rows = below.map(({ text }) => attempt(() => split(text)));
    const named = (test: (text: string) => unknown): string | undefined =>
      binding.header.find((_, at) =>
        rows.some((row) => !(row instanceof Problem) && test(row.texts[at]?.trim() ?? "")),
      );
    const shape = named((text) => GEOMETRY_TEXT.test(text));
    if (shape) return { fix: fix`pass ${option("geometry", shape)}` };
    const pair = named((text) => addressAndPair(text)[1]?.every((half) => /\d[.,°]/.test(half)));
    return pair ? { fix: fix`pass ${option("geometry", pair)} with ${PAIR_ORDERS}` } : {};
  }

  private read(row: RawRow, delimiter: string): Header | undefined {
    const cells = attempt(() => splitterOf(delimiter, this.options.quote)(row.text));
    if (cells instanceof Problem) return undefined;
    const { texts, quoted } = cells;
    const width = texts.length;
    const plain = { delimiter, place: row.place, width, isPadded: false, isQuoted: false };
    if (this.options.header) return { ...plain, binding: this.binder.bind(this.options.header) };
    const isSpreadsheet = isForSpreadsheet(this.options);
    const names = texts
      .map((text, i) => (quoted[i] ? text : text.trim()))
      .map((name) => (isSpreadsheet ? unguarded(name) : name));
    const binding = this.binder.bind(names);
    const hasGap = (i: number): boolean =>
      (!quoted[i] && /^\s/.test(texts[i])) || (!quoted[i - 1] && /\s$/.test(texts[i - 1]));
    const { header } = binding;
    const isPadded = isSpreadsheet && header.length > 1 && header.every((_, i) => i === 0 || hasGap(i));
    const isQuoted = texts.some((text, i) => quoted[i] && !needsQuotes(text, delimiter));
    return { ...plain, binding, widened: (length) => this.binder.bind(names, length), isPadded, isQuoted };
  }

  /** Sorts the likelier reading of a row first. */
  private compare(a: Header, b: Header): number {
    const { header } = this.options;
    if (header) return Number(b.width === header.length) - Number(a.width === header.length) || b.width - a.width;
    return b.binding.matches - a.binding.matches || b.width - a.width;
  }

  /** With no name to look for, a title is known by the empty cells that a spreadsheet saves after it. */
  private isTitle({ binding, width }: Header): boolean {
    return !this.binder.hasClues && !this.options.header && binding.header.length <= 1 && width > 1;
  }
}

/** Of two rows with as many of the names, the later is closer if the earlier looks like a title. */
function isCloser(a: Binding, b: Binding, isSetOff: boolean): boolean {
  if (a.matches !== b.matches) return a.matches > b.matches;
  return a.header.length > b.header.length && (b.header.length < 2 || isSetOff);
}
