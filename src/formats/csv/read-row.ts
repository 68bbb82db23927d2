// From the cells of a row to a record.

import { describe, Problem, quote } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { type Fix, fix, option } from "../../errors/reason.js";
import type { Geometry } from "../../geometry/index.js";
import { checkMembers } from "../../mapping/encode-feature.js";
import type { Plan } from "../../mapping/plan.js";
import type { SpellingNotes } from "../../stream/spelling.js";
import { inRow, setCell } from "../table/columns.js";
import type { Reading } from "../table/read.js";
import { recordOfRow } from "../table/read-row.js";
import type { TableRecord } from "../table/records.js";
import { asNull, CellReader, holdsNumbers, isUntyped, SEEMS_NULL } from "./from-cell.js";
import type { Header } from "./header.js";
import { formatAdvice } from "./numbers.js";
import { isForSpreadsheet } from "./options.js";
import { type Binding, columnsWhere } from "./read-columns.js";
import { AS_WKT, GeometryReader, R_VECTOR } from "./read-geometry.js";
import { type Row, usedWidth } from "./row-splitter.js";
import { joinerOf } from "./split-degrees.js";
import { Study } from "./study.js";
import type { Table } from "./table.js";

/** True if a whole number was written with decimals, as `2.0` or `2,00`. False for `2,000` read as two thousand. */
function hasPoint(cell: string, value: number): boolean {
  return cell.length > 2 && cell.endsWith("0") && /[.,]0+$/.test(cell) && Number(cell.replace(",", ".")) === value;
}

export class RowDecoder {
  private readonly study: Study;
  private readonly header: Header;
  private readonly binding: Binding;
  private readonly reader: CellReader;
  private readonly geometry: GeometryReader;
  /** The most cells in a row, where those past the last column are empty. */
  private readonly mostCells: number;

  /** Settles the width and the geometry's columns from `sample`, the first records. */
  constructor(
    private readonly plan: Plan | undefined,
    table: Table,
    sample: readonly Row[],
    private readonly reading: Reading,
  ) {
    const { header, options, isForeign } = table;
    // If only some rows have extra cells, a stray delimiter may have shifted their values, so they stay errors.
    const [width = 0, otherWidth] = new Set(sample.map(({ texts }) => texts.length));
    const commonWidth = otherWidth === undefined ? width : 0;
    this.mostCells = Math.max(options.header?.length ?? header.row.texts.length, commonWidth);
    // Notes beside a table are a column whose cell in the header is empty.
    const used = sample.length > 1 && commonWidth === header.row.texts.length ? Math.max(...sample.map(usedWidth)) : 0;
    const binding = (used > header.binding.header.length && header.widened?.(used)) || header.binding;
    // This library writes the geometry last, and text in quotes.
    const mayBeOwn = !isForeign && binding.geometry.at(-1) === binding.header.length - 1;
    if (binding.rivalry && !(mayBeOwn && sample.some(({ quoted }) => quoted.includes(true))))
      throw binding.rivalry.at(header.row.place);
    const join = joinerOf(binding, table, sample);
    this.header = header;
    this.binding = binding;
    this.reader = new CellReader(options, header.delimiter, reading.reporter);
    this.geometry = new GeometryReader(binding, this.reader, reading, join, mayBeOwn || !isForSpreadsheet(options));
    this.study = new Study(binding, this.reader, isForeign);
  }

  /** Adds a row to the study, if it is a sound record. */
  observe(row: Row): void {
    if (!row.problem && !row.note && this.fits(row)) this.study.add(row);
  }

  /** Settles how each column is read, and warns of the columns whose type is in doubt. */
  settle(spelling: SpellingNotes): void {
    const formats = this.study.formats();
    this.reader.formats = formats;
    for (const { at, key, in: place } of columnsWhere(this.binding, holdsNumbers))
      if (place === "property" && formats[at].hasReals) spelling.noteKey(key, true);
    for (const { at, key, name, in: place } of columnsWhere(this.binding, isUntyped)) {
      const { kind, hasReals, mayMix, doubt } = formats[at];
      const isReal = kind === "number" && hasReals;
      if (place === "property") spelling.noteKey(key, isReal);
      else spelling.hasRealIds ||= isReal;
      spelling.mayMix ||= mayMix;
      if (doubt) this.reading.reporter.warn("column", doubt.reason, { ...doubt.place, path: [name] });
    }
  }

  /** False if the row has extra cells, which may have pushed its values into the wrong columns. */
  private fits(row: Row): boolean {
    const width = this.binding.header.length;
    return row.texts.length <= width || (row.texts.length <= this.mostCells && usedWidth(row) <= width);
  }

  /** This and `recordOf` throw a Problem, which `explain` puts in the table's terms. */
  geometryOf(row: Row, index: number): Geometry | null {
    // A quote that was left open may have swallowed other rows, which must not be skipped unseen.
    if (row.problem) throw row.spansLines ? row.problem.at({ ...row.place, index }) : row.problem;
    if (row.texts.length !== this.binding.header.length) this.checkWidth(row);
    return this.geometry.read(row, index);
  }

  recordOf(row: Row, geometry: Geometry | null, spelling: SpellingNotes): TableRecord {
    const { declared, others, address } = this.binding;
    const { reader } = this;
    const record = recordOfRow(this.plan, declared, row, reader.valueIn);
    record.geometry = geometry;
    if (address && this.geometry.address) setCell(record, address, reader.text(this.geometry.address));
    // Members that no field names, such as a bbox, are validated nowhere else.
    let hasMembers = false;
    for (const column of others) {
      hasMembers ||= column.in === "member";
      const { type } = column;
      const value = reader.valueIn(row, column, type);
      if (value !== null || !(column.isNameless || (type && !type.nullable))) setCell(record, column, value);
      if (Number.isInteger(value) && column.in === "property" && hasPoint(row.texts[column.at], value as number))
        spelling.noteReal(record.properties, column.key);
    }

    return hasMembers ? checkMembers(record) : record;
  }

  /** Rewrites a problem's path to start at its column, and adds the option that would let the cell be read. */
  explain(thrown: Problem, { texts }: Row): Problem {
    const { declared, others, geometry, header } = this.binding;
    const problem = inRow(thrown, header[geometry[0]], [...declared, ...others]) as Problem;
    const cell = texts[header.indexOf(problem.path[0] as string)];
    if (cell === undefined || problem.reason.found !== describe(cell)) return problem;
    if (SEEMS_NULL.test(cell)) return problem.with({ fix: asNull([cell], this.reader.options) });
    if (problem.reason.expected === "array" && /^[[({]/.test(cell))
      return problem.with({ fix: 'save a list as JSON, as in ["a","b"]' });
    const isSerial = problem.reason.expected === "date" && /^\d{5}([.,]\d+)?$/.test(cell);
    const advice = isSerial ? "if it is a spreadsheet's count of days, format the column as dates" : formatAdvice(cell);
    return advice ? problem.with({ fix: advice }) : problem;
  }

  /** Refuses a row that is too long, and fills a short row with empty cells. */
  private checkWidth(row: Row): void {
    const { texts, quoted } = row;
    const width = this.binding.header.length;
    if (!this.fits(row))
      throw new Problem("invalid", mismatch(`${width} cells, one for each column`, texts.length, this.whyTooLong(row)));
    if (texts.length >= width) return;
    const reason = { summary: "a short row ends in nulls", expected: `${width} cells`, found: String(texts.length) };
    this.reading.reporter.warn("row", reason, row.place);
    while (texts.length < width) quoted[texts.push("") - 1] = false;
  }

  private whyTooLong({ texts, quoted }: Row): Fix | string {
    const { delimiter, row, isQuoted } = this.header;
    const width = row.texts.length;
    const { header, geometry } = this.binding;
    if (geometry.length === 1 && R_VECTOR.test(texts[geometry[0]])) return AS_WKT;
    if (isQuoted && quoted[0] && texts.length === width + 1) {
      const names = option("header", ["row", ...header]);
      return fix`if each row starts with its name, as from R's write.table, pass ${names} and ${option("skipLines", row.place.line)}`;
    }
    const advice = `a cell that holds ${quote(delimiter)} needs quotes`;
    return texts.length === width ? `${advice}, and a column needs a name in the header` : advice;
  }
}
