// Finds the header and the delimiter: the first row that has the expected columns, under any delimiter.

import { GeoJsonError, placed, quote } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { fix, inCode, option, type Reason } from "../../errors/reason.js";
import type { Reporter } from "../../errors/reporter.js";
import { addressAndPair } from "./degrees.js";
import { unguarded } from "./formulas.js";
import { needsQuotes } from "./names.js";
import { type CsvReadOptions, isForSpreadsheet } from "./options.js";
import type { Binder, Binding } from "./read-columns.js";
import { GEOMETRY_TEXT, PAIR_ORDERS } from "./read-geometry.js";
import type { RowInput, Waiting } from "./row-input.js";
import { DELIMITERS, type Row, splitBy } from "./row-splitter.js";
import { countTitles, isEmptyRow } from "./titles.js";

export interface Header {
  readonly binding: Binding;
  /** Binds the header again, with nameless columns at its end up to `width`. */
  readonly widened?: (width: number) => Binding;
  readonly delimiter: string;
  /** The header's row; with the `header` option, the first row of data. */
  readonly row: Row;
  /** True if it has spaces at every delimiter, as a table that was typed by hand has. */
  readonly isPadded: boolean;
  /** True if it has quotes where this library writes none. */
  readonly isQuoted: boolean;
}

/** The most rows of titles that may stand above a header. */
const MOST_TITLES = 50;

const SEPARATOR = /^(?:sep=(.)|"sep=(.)"(?=\s*$))[\s,;]*$/i;

/** Leaves `rows` at the first row of data. Returns `undefined` for an empty file whose names were given as an option. */
export function* findHeader(
  rows: RowInput,
  binder: Binder,
  options: CsvReadOptions,
  reporter: Reporter,
): Waiting<Header | undefined> {
  const isSpreadsheet = isForSpreadsheet(options);
  let delimiters = options.delimiter ? [options.delimiter] : DELIMITERS;
  const isBlind = !binder.hasClues && !options.header;
  if (isBlind && isSpreadsheet) yield* skipTitles(rows, delimiters, options, reporter);
  const tried: Row[] = [];
  let closest: Header | undefined;
  let isBlank = false;
  while (tried.length <= (options.header ? 0 : MOST_TITLES)) {
    const [row] = yield* rows.take(1);
    if (!row && rows.failure) throw placed(rows.failure.reason, rows.splitter.place);
    if (!row) break;
    const followsBlank = isBlank;
    isBlank = isEmptyRow(row) && (!options.header || isSpreadsheet);
    const hint = tried.length === 0 && isSpreadsheet && SEPARATOR.exec(row.text);
    if (hint) delimiters = [options.delimiter ?? hint[1] ?? hint[2]];
    if (hint || isBlank) continue;
    const [header, rival] = delimiters
      .flatMap((delimiter) => headerOf(row, delimiter, binder, options) ?? [])
      .sort((a, b) => compare(a, b, options));
    // With no name to look for, a title is known by the empty cells that a spreadsheet saves after it.
    const isTitle = isBlind && header && header.binding.header.length <= 1 && header.row.texts.length > 1;
    if (header && !header.binding.missing && !isTitle) {
      const { binding, delimiter } = header;
      if (binding.ambiguity) throw binding.ambiguity.at(row.place);
      if (rival && header.row.texts.length > 1 && compare(header, rival, options) === 0) {
        const summary = `cells may be divided by ${quote(delimiter)} or by ${quote(rival.delimiter)}`;
        throw new GeoJsonError("invalid", { summary, fix: fix`pass ${option("delimiter")}` }, row.place);
      }
      for (const remark of binding.remarks) reporter.warn("column", remark, row.place);
      rows.splitter.use([delimiter]);
      rows.pending = rows.pending.map((ahead) => splitBy(ahead, delimiter, options.quote));
      if (options.header) rows.pending.unshift(header.row);
      return header;
    }
    tried.push(row);
    if (header && (!closest || isCloser(header.binding, closest.binding, followsBlank))) closest = header;
  }
  if (tried.length > 0) throw whyNoHeader(tried, closest, binder, options);
  if (options.header) return undefined;
  throw new GeoJsonError("truncated", mismatch("a header", "no rows"), { source: rows.splitter.place.source });
}

function* skipTitles(
  rows: RowInput,
  delimiters: readonly string[],
  options: CsvReadOptions,
  reporter: Reporter,
): Waiting<void> {
  rows.pending = yield* rows.take(MOST_TITLES);
  if (SEPARATOR.test(rows.pending[0]?.text ?? "")) return;
  const titles = rows.pending.splice(0, countTitles(rows.pending, delimiters, options.quote));
  const title = titles.find((row) => !isEmptyRow(row));
  if (!title) return;
  const advice = fix`if it is the header, give the names with ${option("header")} and ${option("skipLines")}`;
  const reason = { summary: "a title above the header is left out", found: quote(title.text, 80), fix: advice };
  reporter.warn("row", reason, title.place);
}

function headerOf(unsplit: Row, delimiter: string, binder: Binder, options: CsvReadOptions): Header | undefined {
  const row = splitBy(unsplit, delimiter, options.quote);
  if (row.problem) return undefined;
  if (options.header) return { delimiter, row, isPadded: false, isQuoted: false, binding: binder.bind(options.header) };
  const { texts, quoted } = row;
  const isSpreadsheet = isForSpreadsheet(options);
  const names = texts
    .map((text, i) => (quoted[i] ? text : text.trim()))
    .map((name) => (isSpreadsheet ? unguarded(name) : name));
  const binding = binder.bind(names);
  const hasGap = (i: number): boolean =>
    (!quoted[i] && /^\s/.test(texts[i])) || (!quoted[i - 1] && /\s$/.test(texts[i - 1]));
  const isPadded = isSpreadsheet && binding.header.length > 1 && binding.header.every((_, i) => i === 0 || hasGap(i));
  const isQuoted = texts.some((text, i) => quoted[i] && !needsQuotes(text, delimiter));
  return { delimiter, row, binding, widened: (width) => binder.bind(names, width), isPadded, isQuoted };
}

/** Sorts the readings of one row under different delimiters, the likeliest first. */
function compare(a: Header, b: Header, { header }: CsvReadOptions): number {
  const score = ({ row, binding }: Header): number =>
    header ? Number(row.texts.length === header.length) : binding.matches;
  return score(b) - score(a) || b.row.texts.length - a.row.texts.length;
}

/** True if a row is more like the header than an earlier row: it has more of the names, or the earlier is a title. */
function isCloser(later: Binding, earlier: Binding, followsBlank: boolean): boolean {
  if (later.matches !== earlier.matches) return later.matches > earlier.matches;
  return later.header.length > earlier.header.length && (earlier.header.length < 2 || followsBlank);
}

function whyNoHeader(tried: Row[], closest: Header | undefined, binder: Binder, options: CsvReadOptions): GeoJsonError {
  const [{ text, place }] = tried;
  const notCsv = (reason: Reason) => new GeoJsonError("not_geojson", { expected: "CSV", ...reason }, place);
  if (/^\s*</.test(text)) return notCsv({ found: "HTML or XML" });
  if (/^\W?\s*[[{]/.test(text)) return notCsv({ found: "JSON", fix: fix`${inCode("use readFeatures")}` });
  const words = options.header || /[,;\t|]/.test(text) ? [] : text.replaceAll('"', "").trim().split(/ +/);
  if (words.length > 1 && binder.hasClues && !binder.bind(words).missing)
    return notCsv({ found: "cells that are divided by spaces", fix: "save the table with commas or tabs" });
  if (!closest?.binding.missing) return new GeoJsonError("syntax", mismatch("a header", quote(text)), place);
  const { binding, delimiter, row: headerRow } = closest;
  const { missing } = closest.binding;
  if (missing.path.length > 0 || options.geometry) return missing.at(headerRow.place);
  // No name says which column is the geometry, but the cells below may.
  const below = tried
    .filter((row) => row.place.line > headerRow.place.line)
    .map((row) => splitBy(row, delimiter, options.quote));
  const columnWith = (test: (cell: string) => unknown): string | undefined =>
    binding.header.find((_, at) => below.some((row) => !row.problem && test(row.texts[at]?.trim() ?? "")));
  const shape = columnWith((cell) => GEOMETRY_TEXT.test(cell));
  const pair = columnWith((cell) => addressAndPair(cell)[1]?.every((half) => /\d[.,°]/.test(half)));
  if (shape) return missing.with({ fix: fix`pass ${option("geometry", shape)}` }).at(headerRow.place);
  return missing
    .with(pair ? { fix: fix`pass ${option("geometry", pair)} with ${PAIR_ORDERS}` } : {})
    .at(headerRow.place);
}
