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
import { DELIMITERS, type Row, splitBy, usedWidth } from "./row-splitter.js";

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

const TITLE: Reason = {
  summary: "a title above the header is left out",
  fix: fix`if it is the header, give the names with ${option("header")} and ${option("skipLines")}`,
};

const SEPARATOR = /^(?:sep=(.)|"sep=(.)"(?=\s*$))[\s,;]*$/i;

const isEmptyRow = ({ text }: Row): boolean => /^[\s,;|]*$/.test(text);

/** Leaves `rows` at the first row of data. Returns `undefined` for an empty file whose names were given as an option. */
export function* findHeader(
  rows: RowInput,
  binder: Binder,
  options: CsvReadOptions,
  reporter: Reporter,
): Waiting<Header | undefined> {
  const isSpreadsheet = isForSpreadsheet(options);
  let delimiters = options.delimiter ? [options.delimiter] : DELIMITERS;
  const isByShape = !binder.hasClues && !options.header;
  if (isByShape && isSpreadsheet) {
    rows.pending = yield* rows.take(MOST_TITLES);
    const title = rows.pending
      .splice(0, countTitles(rows.pending, delimiters, options))
      .find((row) => !isEmptyRow(row));
    if (title) reporter.warn("row", { ...TITLE, found: quote(title.text, 80) }, title.place);
  }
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
    const isTitle = isByShape && header && header.binding.header.length <= 1 && header.row.texts.length > 1;
    if (header && !header.binding.missing && !isTitle) {
      const { binding, delimiter } = header;
      if (binding.ambiguity) throw binding.ambiguity.at(row.place);
      if (rival && header.row.texts.length > 1 && compare(header, rival, options) === 0) {
        const summary = `cells may be divided by ${quote(delimiter)} or by ${quote(rival.delimiter)}`;
        throw new GeoJsonError("invalid", { summary, fix: fix`pass ${option("delimiter")}` }, row.place);
      }
      for (const remark of binding.remarks) reporter.warn("column", remark, row.place);
      rows.splitter.use([delimiter]);
      rows.pending = rows.pending.map((ahead) => splitBy(ahead, delimiter, options));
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

/** Counts the titles by their shape, where no name is expected: the header is the first row as wide as most rows are. */
function countTitles(top: readonly Row[], delimiters: readonly string[], options: CsvReadOptions): number {
  if (SEPARATOR.test(top[0]?.text ?? "")) return 0;
  const tables = delimiters.map((delimiter) => {
    const rows = top
      .map((row) => splitBy(row, delimiter, options))
      .map((row) => (row.problem || isEmptyRow(row) ? { ...row, texts: [] } : row));
    const counts = new Map<number, number>();
    for (const { texts } of rows) if (texts.length > 1) counts.set(texts.length, (counts.get(texts.length) ?? 0) + 1);
    const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
    return { rows, width, count };
  });
  const [{ rows, width, count }] = tables.sort((a, b) => b.count - a.count || b.width - a.width);
  const used = rows.map(usedWidth);
  const at = rows.findIndex(({ texts }, i) => texts.length === width && used[i] > 1);
  if (count < 2 || at <= 0) return 0;
  const followsBlank = used[at - 1] === 0;
  const areTitles = used.slice(0, at).every((cellCount) => cellCount <= (followsBlank ? width - 1 : 1));
  // Under the name of a lone column, `1,5` and `Smith, J` are values.
  const { texts } = rows[at];
  const areNames = texts.every((text) => !/^-?\d+$/.test(text) && (followsBlank || text[0] !== " "));
  return areTitles && (areNames || (followsBlank && texts.some((text) => /\p{L}/u.test(text)))) ? at : 0;
}

function headerOf(unsplit: Row, delimiter: string, binder: Binder, options: CsvReadOptions): Header | undefined {
  const row = splitBy(unsplit, delimiter, options);
  if (row.problem) return undefined;
  if (options.header) return { delimiter, row, isPadded: false, isQuoted: false, binding: binder.bind(options.header) };
  const { texts, quoted } = row;
  const isSpreadsheet = isForSpreadsheet(options);
  const cells = texts.map((text, i) => (quoted[i] ? text : text.trim()));
  const names = isSpreadsheet ? cells.map(unguarded) : cells;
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
    .map((row) => splitBy(row, delimiter, options));
  const columnWith = (test: (cell: string) => unknown): string | undefined =>
    binding.header.find((_, at) => below.some((row) => !row.problem && test(row.texts[at]?.trim() ?? "")));
  const shape = columnWith((cell) => GEOMETRY_TEXT.test(cell));
  const pair = columnWith((cell) => addressAndPair(cell)[1]?.every((half) => /\d[.,°]/.test(half)));
  const advice = shape
    ? fix`pass ${option("geometry", shape)}`
    : pair && fix`pass ${option("geometry", pair)} with ${PAIR_ORDERS}`;
  return missing.with(advice ? { fix: advice } : {}).at(headerRow.place);
}
