// From the cells of a row to a record.

import { describe, type Place, Problem, quote, within } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { type Fix, fix, option, type Reason } from "../../errors/reason.js";
import type { Reporter } from "../../errors/reporter.js";
import type { Geometry } from "../../geometry/index.js";
import { checkMembers } from "../../mapping/encode-feature.js";
import { isId } from "../../mapping/feature.js";
import type { Plan } from "../../mapping/plan.js";
import { isNumeric, type ValueType } from "../../mapping/value-type.js";
import type { SpellingNotes } from "../../stream/spelling.js";
import { asBytes } from "../table/bytes-text.js";
import { inRow, isJsonMember, setCell } from "../table/columns.js";
import { fromJsonCell } from "../table/json-text.js";
import { recordOfRow } from "../table/read-row.js";
import type { TableRecord } from "../table/records.js";
import type { Bound } from "../table/search.js";
import { CellReader, holdsDates } from "./from-cell.js";
import type { Header } from "./header.js";
import { undressing } from "./numbers.js";
import { type CsvReadOptions, isForSpreadsheet } from "./options.js";
import type { Binding } from "./read-columns.js";
import { AS_WKT, GeometryReader, R_VECTOR } from "./read-geometry.js";
import { type Row, usedWidth } from "./row-splitter.js";
import { joinerOf } from "./split-degrees.js";
import { Study, type Verdict } from "./study.js";
import { asNull, SEEMS_NULL } from "./tally.js";
import { type ReadCell, untypedReader } from "./untyped.js";

/** True if a whole number was written with decimals, as `2.0` or `2,00`. False for `2,000` read as two thousand. */
function hasPoint(cell: string, value: number): boolean {
  return cell.length > 2 && cell.endsWith("0") && /[.,]0+$/.test(cell) && Number(cell.replace(",", ".")) === value;
}

const isUntyped = (type: ValueType | undefined): boolean => !type || type.kind === "any";
const holdsNumbers = (type: ValueType | undefined): boolean =>
  !!type && (isNumeric(type.kind) || type.kind === "bigint");
const placesOf = (columns: Bound[]): number[] => columns.map(({ at }) => at);

export class RowDecoder {
  readonly geometry: GeometryReader;
  private binding: Binding;
  private readonly reader: CellReader;
  /** True once the row's cells are read. From then on a problem's path starts at the Feature, not at a column. */
  private isInRecord = false;
  /** The type of the properties that no field names, where the struct gives one. */
  private readonly otherType: ValueType | undefined;
  private verdicts: readonly Verdict[] = [];
  /** Indexed by column, as `verdicts` is. */
  private readonly untyped: (ReadCell | undefined)[] = [];
  /** The place of the row that is being read. */
  private place: Place = {};
  /** True for files of this library and of databases, where an empty geometry is null even beside coordinates. */
  private isEmptyNull = false;
  private hasWarnedOfEmpty = false;
  private mostCells: number;

  constructor(
    private readonly plan: Plan | undefined,
    private readonly header: Header,
    private readonly options: CsvReadOptions,
    private readonly reporter: Reporter,
  ) {
    this.binding = header.binding;
    this.reader = new CellReader(options, header.delimiter);
    this.geometry = new GeometryReader(this.binding, this.reader, options);
    this.mostCells = options.header?.length ?? header.row.texts.length;
    const [layout, another] = plan?.layouts ?? [];
    const type = another ? undefined : (layout?.otherProperties?.type.inside?.("") ?? layout?.undeclared);
    this.otherType = type?.kind === "any" ? undefined : type;
  }

  get width(): number {
    return this.binding.header.length;
  }

  /** True if the meaning of a cell may depend on later rows. */
  get needsSample(): boolean {
    const { decimal, dateOrder } = this.options;
    return (
      this.columnsWhere(isUntyped).length > 0 ||
      this.width < this.header.row.texts.length ||
      (isForSpreadsheet(this.options) && (!decimal || (!dateOrder && this.columnsWhere(holdsDates).length > 0)))
    );
  }

  /** Settles the width and the geometry's columns from the first records, and returns an empty study. */
  newStudy(sample: readonly Row[], isForeign: boolean): Study {
    this.studyWidth(sample);
    const { binding, options } = this;
    // This library writes the geometry last, and text in quotes.
    const mayBeOwn = !isForeign && binding.geometry.at(-1) === this.width - 1;
    if (binding.rivalry && !(mayBeOwn && sample.some(({ quoted }) => quoted.includes(true))))
      throw binding.rivalry.at(this.header.row.place);
    this.isEmptyNull = mayBeOwn || !isForSpreadsheet(options);
    this.geometry.join = joinerOf(binding, sample, isForeign, options.geometry !== undefined);
    return new Study(this.width, placesOf(this.columnsWhere(holdsDates)), this.reader, isForeign);
  }

  /** Settles how each column is read, and warns of the columns whose type is in doubt. */
  settle(study: Study, spelling: SpellingNotes): void {
    const { geometry, header } = this.binding;
    const untypedColumns = this.columnsWhere(isUntyped);
    const coordinates = geometry.length > 1 ? geometry : [];
    const numeric = [...placesOf(this.columnsWhere(holdsNumbers)), ...coordinates];
    this.verdicts = study.verdicts(numeric, placesOf(untypedColumns));
    this.geometry.marks = coordinates.map((at) => this.verdicts[at].mark);
    for (const { at, key, in: place } of this.columnsWhere(holdsNumbers))
      if (place === "property" && this.verdicts[at].hasReals) spelling.noteKey(key, true);
    for (const { at, key, in: place } of untypedColumns) {
      const verdict = this.verdicts[at];
      const isReal = verdict.kind === "number" && verdict.hasReals;
      if (place === "property") spelling.noteKey(key, isReal);
      else spelling.hasRealIds ||= isReal;
      spelling.mayMix ||= verdict.mayMix;
      const warn = (reason: Reason, place = this.place): void =>
        this.reporter.warn("column", reason, { ...place, path: [header[at]] });
      this.untyped[at] = untypedReader(verdict, this.reader, warn);
      if (verdict.doubt) warn(verdict.doubt.reason, verdict.doubt.place);
    }
  }

  /** False if the row has extra cells, which may have pushed its values into the wrong columns. */
  fits({ texts }: Row): boolean {
    const { width } = this;
    return (
      texts.length <= width ||
      (texts.length <= this.mostCells && texts.slice(width).every((text) => text.trim() === ""))
    );
  }

  /** This and `recordOf` throw a Problem whose path starts at a column. */
  geometryOf(cells: Row): Geometry | null {
    this.place = cells.place;
    this.isInRecord = false;
    if (cells.texts.length !== this.width) this.checkWidth(cells);
    const geometry = this.geometry.read(cells);
    if (!geometry && !this.options.geometry && this.geometry.beside?.every((at) => /\d/.test(cells.texts[at])))
      this.reportEmptyGeometry();
    return geometry;
  }

  private reportEmptyGeometry(): void {
    const name = this.binding.header[this.binding.geometry[0]];
    const advice = fix`${this.geometry.otherColumns as Fix}; for no geometry, pass ${option("geometry", name)}`;
    const reason = { summary: "the geometry is empty in a row that has coordinates", fix: advice };
    if (!this.isEmptyNull) throw new Problem("invalid", reason, [name]);
    if (!this.hasWarnedOfEmpty) this.reporter.warn("column", reason, { ...this.place, path: [name] });
    this.hasWarnedOfEmpty = true;
  }

  recordOf(cells: Row, geometry: Geometry | null, spelling: SpellingNotes): TableRecord {
    const { declared, others, address } = this.binding;
    const record = recordOfRow(this.plan, declared, cells, this.valueIn);
    record.geometry = geometry;
    if (address && this.geometry.address) setCell(record, address, this.reader.text(this.geometry.address));
    // Members that no field names, such as a bbox, are validated nowhere else.
    let hasMembers = false;
    for (const column of others) {
      hasMembers ||= column.in === "member";
      const type = column.in === "property" ? this.otherType : undefined;
      const value = this.valueIn(cells, column, type);
      if (value !== null || !(column.isNameless || (type && !type.nullable))) setCell(record, column, value);
      if (Number.isInteger(value) && column.in === "property" && hasPoint(cells.texts[column.at], value as number))
        spelling.noteReal(record.properties, column.key);
    }
    this.isInRecord = true;
    return hasMembers ? checkMembers(record) : record;
  }

  /** Rewrites a problem's path to start at its column, and adds the option that would let the cell be read. */
  explain(thrown: Problem, { texts }: Row): Problem {
    if (!this.isInRecord) return thrown;
    const { declared, others, geometry, header } = this.binding;
    const problem = inRow(thrown, header[geometry[0]], [...declared, ...others]) as Problem;
    const cell = texts[header.indexOf(problem.path[0] as string)];
    if (cell === undefined || problem.reason.found !== describe(cell)) return problem;
    if (SEEMS_NULL.test(cell)) return problem.with({ fix: asNull([cell], this.options) });
    if (problem.reason.expected === "array" && /^[[({]/.test(cell))
      return problem.with({ fix: 'save a list as JSON, as in ["a","b"]' });
    const isSerial = problem.reason.expected === "date" && /^\d{5}([.,]\d+)?$/.test(cell);
    const advice = isSerial ? "if it is a spreadsheet's count of days, format the column as dates" : undressing(cell);
    return advice ? problem.with({ fix: advice }) : problem;
  }

  /** The columns whose type passes the test. Members that are stored as JSON have no type to settle. */
  private columnsWhere(test: (type: ValueType | undefined) => boolean): Bound[] {
    return [...this.binding.declared, ...this.binding.others].filter(
      (column) => !isJsonMember(column) && test(column.type ?? (column.in === "property" ? this.otherType : undefined)),
    );
  }

  private studyWidth(sample: readonly Row[]): void {
    // If only some rows have extra cells, a stray delimiter may have shifted their values, so they stay errors.
    const width = sample[0]?.texts.length;
    if (sample.length === 0 || sample.some(({ texts }) => texts.length !== width)) return;
    this.mostCells = Math.max(this.mostCells, width);
    // Notes beside a table are a column whose cell in the header is empty.
    const used = Math.max(...sample.map(usedWidth));
    if (sample.length > 1 && width === this.header.row.texts.length && used > this.binding.header.length)
      this.binding = this.header.widened?.(used) ?? this.binding;
  }

  /** Refuses a row that is too long, and fills a short row with empty cells. */
  private checkWidth(row: Row): void {
    const { texts, quoted } = row;
    const { width } = this;
    if (!this.fits(row))
      throw new Problem("invalid", mismatch(`${width} cells, one for each column`, texts.length, this.whyTooLong(row)));
    if (texts.length >= width) return;
    const reason = { summary: "a short row ends in nulls", expected: `${width} cells`, found: String(texts.length) };
    this.reporter.warn("row", reason, row.place);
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

  private readonly valueIn = ({ texts, quoted }: Row, column: Bound, type: ValueType | undefined): unknown => {
    const { reader } = this;
    const { at } = column;
    const cell = texts[at];
    if (type?.kind === "string" && column.in === "property" && !reader.isNull(cell, quoted[at]))
      return reader.text(cell);
    try {
      if (isJsonMember(column)) return reader.isNull(cell, quoted[at]) ? null : fromJsonCell(cell);
      const untyped = isUntyped(type) ? this.untyped[at] : undefined;
      if (!untyped) return reader.typed(cell, quoted[at], type, this.verdicts[at]);
      const value = untyped(cell, quoted[at]);
      if (type) return asBytes(value, type);
      return column.in === "member" && value !== null && !isId(value) ? reader.text(cell) : value;
    } catch (thrown) {
      throw within(thrown, column.name);
    }
  };
}
