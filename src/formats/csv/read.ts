// The reading end of CSV: joins a source to the splitter of rows, the search for the header, and the decoder of cells.

import { crsOfStored, isWgs84 } from "../../crs/crs.js";
import { type Place, Problem, placed, quote } from "../../errors/errors.js";
import { fix, option } from "../../errors/reason.js";
import { Reporter } from "../../errors/reporter.js";
import type { Geometry } from "../../geometry/index.js";
import type { Source } from "../../io/types.js";
import { Utf8Input } from "../../io/utf8-input.js";
import type { Plan } from "../../mapping/plan.js";
import { DEFAULT_FEATURE_BYTES } from "../../stream/options.js";
import { SpellingNotes } from "../../stream/spelling.js";
import { DONE, NEED_INPUT, type Step } from "../../stream/step.js";
import type { Reading, RecordSource } from "../table/read.js";
import type { TableRecord } from "../table/records.js";
import type { Cells } from "./cells.js";
import { HeaderSearch, MOST_TITLES } from "./header.js";
import type { CsvReadOptions } from "./options.js";
import { Binder } from "./read-columns.js";
import type { RowDecoder } from "./read-row.js";
import { type RawRow, RowSplitter } from "./row-splitter.js";
import type { Study } from "./study.js";
import { type Row, Table } from "./table.js";
import { isEmptyRow } from "./titles.js";

/** What is studied before the first struct is given. It is counted in rows, so chunks make no difference. */
const SAMPLE = { rows: 1000, characters: 1 << 20 };

export class CsvSource implements RecordSource<Row> {
  readonly spelling: SpellingNotes = new SpellingNotes();
  readonly origin: object = { spelling: this.spelling };
  private readonly input: Utf8Input;
  private readonly splitter: RowSplitter;
  private readonly search: HeaderSearch;
  private table: Table | undefined;
  /** The first rows, while a blind search waits for them. Then those of them that are yet to come, reversed. */
  private readonly top: RawRow[] = [];
  private isAtTop: boolean;
  /** Of the whole source, where it can be opened twice. */
  private study: Study | undefined;
  private firstPass: CsvSource | undefined;
  private readonly sample: Row[] = [];
  private sampled = 0;
  private isSampling = true;
  private isClosed = false;
  /** A problem that is due after the rows of the sample. */
  private failure: { readonly reason: unknown } | undefined;
  private srid: number | undefined;

  constructor(
    source: Source,
    private readonly plan: Plan | undefined,
    private readonly options: CsvReadOptions,
    private readonly reading: Reading,
  ) {
    if (typeof source === "string" && source.includes("\n"))
      throw new TypeError("a string source is a path (for the text of a CSV file, pass [text])");
    this.input = Utf8Input.open(source, options.encoding);
    const { name } = this.input.source;
    this.search = new HeaderSearch(new Binder(plan, options, reading.needsGeometry), options, name);
    this.isAtTop = this.search.isBlind;
    this.splitter = new RowSplitter(
      name,
      options.limits?.featureBytes ?? DEFAULT_FEATURE_BYTES,
      options.skipLines ?? 0,
      options.quote ?? true,
    );
    if (options.delimiter) this.splitter.use([options.delimiter]);
  }

  get bytesRead(): number {
    return this.input.bytesRead;
  }

  get totalBytes(): number | undefined {
    return this.input.source.size;
  }

  next(): Step<Row> {
    if (this.isSampling) {
      if (!this.takeSample() || this.needsFirstPass) return NEED_INPUT;
      this.settle();
    }
    for (let row = this.dueRow(); row; row = this.dueRow()) if (this.table?.announce(row)) return row;
    if (this.failure) throw this.failure.reason;
    if (!this.splitter.isDone) return NEED_INPUT;
    // With the names given, a file of no rows is whole.
    if (!this.table && !this.options.header) throw this.search.failure();
    return DONE;
  }

  geometryOf(row: Row, index: number): Geometry | null {
    const { raw, cells } = row;
    // A quote that was left open may have swallowed other rows, which must not be skipped unseen.
    if (cells instanceof Problem) throw raw.spansLines ? cells.at({ ...this.placeOf(row), index }) : cells;
    const { decoder } = this;
    const geometry = decoder.geometryOf(cells, raw);
    if (decoder.geometry.srid !== this.srid) {
      this.srid = decoder.geometry.srid;
      const crs = crsOfStored(String(this.srid));
      if (!isWgs84(crs)) this.reading.system.declare(crs, { ...this.placeOf(row), index });
    }
    return geometry;
  }

  recordOf({ cells }: Row, geometry: Geometry | null): TableRecord {
    return this.decoder.recordOf(cells as Cells, geometry, this.spelling);
  }

  explain(problem: Problem, { cells }: Row): Problem {
    return cells instanceof Problem ? problem : this.decoder.explain(problem, cells);
  }

  placeOf(row: Row | undefined): Place {
    return row ? row.raw.place : this.splitter.place;
  }

  async fill(): Promise<void> {
    if (this.needsFirstPass) return this.studyAll();
    try {
      this.splitter.push(await this.input.read());
    } catch (thrown) {
      this.failure = { reason: placed(thrown, this.splitter.place) };
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.firstPass?.close(), this.input.close()]);
  }

  /** Whether the sample is full, and the rest of the source can be looked at too. */
  private get needsFirstPass(): boolean {
    return this.input.again !== undefined && !this.firstPass && this.isSampleFull && this.decoder.needsSample;
  }

  private get isSampleFull(): boolean {
    return this.sample.length >= SAMPLE.rows || this.sampled >= SAMPLE.characters;
  }

  /** Goes through the source with a second reader. A problem only ends that, since this one will meet it in its turn. */
  private async studyAll(): Promise<void> {
    const reading = { ...this.reading, reporter: new Reporter({ onWarning() {} }) };
    const firstPass = new CsvSource((this.input.again as () => Source)(), this.plan, this.options, reading);
    this.firstPass = firstPass;
    while (!firstPass.takeSample() && !firstPass.isClosed) await firstPass.fill();
    const { table } = firstPass;
    const study = table?.begin(firstPass.sample.splice(0));
    table?.ready.splice(0);
    while (table && study) {
      for (let row = firstPass.dueRow(); row; row = firstPass.dueRow()) table.addTo(study, row);
      if (firstPass.failure || firstPass.splitter.isDone || firstPass.isClosed) break;
      await firstPass.fill();
    }
    this.study = study;
    await firstPass.close();
  }

  /** False if it needs more input. */
  private takeSample(): boolean {
    while (!this.isSampleFull && (this.sample.length === 0 || this.decoder.needsSample)) {
      const row = this.nextRow();
      if (!row) return this.failure !== undefined || this.splitter.isDone;
      this.sample.push(row);
      this.sampled += row.raw.text.length;
    }
    return true;
  }

  private settle(): void {
    const { table } = this;
    this.isSampling = false;
    if (!table) return;
    const study = table.begin(this.sample.splice(0));
    table.decoder.settle(this.study ?? study, this.spelling);
  }

  private dueRow(): Row | undefined {
    const { table } = this;
    while (table?.ready.length === 0) {
      const row = this.nextRow();
      if (!row) break;
      table.admit(row);
    }
    if (table?.ready.length === 0 && (this.failure || this.splitter.isDone)) table.release();
    return table?.ready.shift();
  }

  /** The next row under the header. `undefined` if it needs more input, is done, or has failed. */
  private nextRow(): Row | undefined {
    if (this.isAtTop && !this.passTitles()) return undefined;
    try {
      for (;;) {
        const raw = this.top.pop() ?? this.cut();
        if (!raw) break;
        const row = this.table || this.findHeader(raw) ? this.table?.rowOf(raw) : undefined;
        if (row) return row;
      }
    } catch (reason) {
      this.top.length = 0;
      this.failure = { reason };
    }
    return undefined;
  }

  private cut(): RawRow | undefined {
    try {
      return this.failure ? undefined : this.splitter.next();
    } catch (reason) {
      this.failure = { reason: this.table ? reason : placed(reason, this.splitter.place) };
      return undefined;
    }
  }

  /** False if it needs more input. */
  private passTitles(): boolean {
    const { top } = this;
    while (top.length < MOST_TITLES && (top.at(-1)?.place.offset ?? 0) < SAMPLE.characters) {
      const raw = this.cut();
      if (raw) top.push(raw);
      else if (this.failure || this.splitter.isDone) break;
      else return false;
    }
    const title = top.splice(0, this.search.titlesIn(top).length).find((raw) => !isEmptyRow(raw));
    top.reverse();
    this.isAtTop = false;
    if (title) {
      const advice = fix`if it is the header, give the names with ${option("header")} and ${option("skipLines")}`;
      const reason = { summary: "a title above the header is left out", found: quote(title.text, 80), fix: advice };
      this.reading.reporter.warn("row", reason, title.place);
    }
    return true;
  }

  /** Whether this row is data, as the first is when the names are given. */
  private findHeader(raw: RawRow): boolean {
    const header = this.search.offer(raw);
    if (!header) return false;
    const { reporter } = this.reading;
    this.splitter.use([header.delimiter]);
    this.table = new Table(this.plan, header, this.options, reporter);
    for (const remark of header.binding.remarks) reporter.warn("column", remark, raw.place);
    return this.options.header !== undefined;
  }

  private get decoder(): RowDecoder {
    return this.table?.decoder as RowDecoder;
  }
}
