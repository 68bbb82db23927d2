// Reads CSV in three steps: find the header, study the first rows, and then decode each row.

import { type Place, type Problem, quote } from "../../errors/errors.js";
import { fix, option } from "../../errors/reason.js";
import type { Geometry } from "../../geometry/index.js";
import type { Source } from "../../io/types.js";
import type { Plan } from "../../mapping/plan.js";
import { SpellingNotes } from "../../stream/spelling.js";
import { DONE, NEED_INPUT, type Step } from "../../stream/step.js";
import type { Reading, RecordSource } from "../table/read.js";
import type { TableRecord } from "../table/records.js";
import { holdsDates, isUntyped } from "./from-cell.js";
import { findHeader, type Header } from "./header.js";
import { type CsvReadOptions, isForSpreadsheet } from "./options.js";
import { Binder, columnsWhere } from "./read-columns.js";
import { RowDecoder } from "./read-row.js";
import { RowInput, type Waiting } from "./row-input.js";
import type { Row } from "./row-splitter.js";
import { Table } from "./table.js";

/** The rows that are studied before the first struct is given. */
const SAMPLE_ROWS = 1000;

export class CsvSource implements RecordSource<Row> {
  readonly spelling: SpellingNotes = new SpellingNotes();
  readonly origin: object = { spelling: this.spelling };
  private readonly rows: RowInput;
  /** The source opened a second time, while all its rows are being studied. */
  private studied: RowInput | undefined;
  private readonly opening: Waiting<void>;
  /** `table` and `decoder` are set by `open`, before any row is given. */
  private table: Table | undefined;
  private decoder!: RowDecoder;

  constructor(
    source: Source,
    private readonly plan: Plan | undefined,
    private readonly options: CsvReadOptions,
    private readonly reading: Reading,
  ) {
    if (typeof source === "string" && source.includes("\n"))
      throw new TypeError("a string source is a path (for the text of a CSV file, pass [text])");
    this.rows = new RowInput(source, options);
    this.opening = this.open(new Binder(plan, options, reading.needsGeometry));
  }

  get bytesRead(): number {
    return this.rows.input.bytesRead;
  }

  get totalBytes(): number | undefined {
    return this.rows.input.source.size;
  }

  next(): Step<Row> {
    if (!this.table && !this.opening.next().done) return NEED_INPUT;
    const { table, rows } = this;
    for (let row = table?.next(); row; row = table?.next()) {
      if (!row.note) return row;
      const advice = fix`if it is a record, pass ${option("keepNotes", true)}`;
      const reason = { summary: `${row.note} is left out`, found: quote(row.text, 80), fix: advice };
      this.reading.reporter.warn("row", reason, row.place);
    }
    if (rows.failure) throw rows.failure.reason;
    return rows.isDone ? DONE : NEED_INPUT;
  }

  geometryOf(row: Row, index: number): Geometry | null {
    return this.decoder.geometryOf(row, index);
  }

  recordOf(row: Row, geometry: Geometry | null): TableRecord {
    return this.decoder.recordOf(row, geometry, this.spelling);
  }

  explain(problem: Problem, row: Row): Problem {
    return this.decoder.explain(problem, row);
  }

  placeOf(row: Row | undefined): Place {
    return (row ?? this.rows.splitter).place;
  }

  fill(): Promise<void> {
    const rows = this.studied ?? this.rows;
    return rows.isDone ? rows.input.close() : rows.fill();
  }

  async close(): Promise<void> {
    await Promise.all([this.studied?.input.close(), this.rows.input.close()]);
  }

  private *open(binder: Binder): Waiting<void> {
    const { rows, options, reading } = this;
    const header = yield* findHeader(rows, binder, options, reading.reporter);
    if (!header) return;
    const { line } = (rows.pending[0] ?? rows.splitter).place;
    const table = new Table(rows, header, options);
    const isStudied = needsStudy(header, options);
    const records = yield* table.sample(isStudied ? SAMPLE_ROWS : 1);
    this.decoder = new RowDecoder(this.plan, table, records, reading);
    const { again } = rows.input;
    if (again && isStudied && !rows.isDone) yield* this.studyAll(again(), header, line);
    else for (const row of records) this.decoder.observe(row);
    this.decoder.settle(this.spelling);
    this.table = table;
  }

  /** Studies every row of a second copy of the source. A failure only ends the study: the read will meet it again. */
  private *studyAll(source: Source, header: Header, firstLine: number): Waiting<void> {
    const options = { ...this.options, delimiter: header.delimiter, skipLines: firstLine - 1 };
    const rows = new RowInput(source, options);
    const table = new Table(rows, header, options);
    this.studied = rows;
    yield* table.sample(SAMPLE_ROWS);
    for (let isDone = false; !isDone; ) {
      for (let row = table.next(); row; row = table.next()) this.decoder.observe(row);
      isDone = rows.isDone;
      // After the last row, `fill` closes the copy.
      yield NEED_INPUT;
    }
    this.studied = undefined;
  }
}

/** True if the meaning of a cell may depend on later rows. */
function needsStudy({ binding, row }: Header, options: CsvReadOptions): boolean {
  if (columnsWhere(binding, isUntyped).length > 0 || binding.header.length < row.texts.length) return true;
  const needsOrder = !options.dateOrder && columnsWhere(binding, holdsDates).length > 0;
  return isForSpreadsheet(options) && (!options.decimal || needsOrder);
}
