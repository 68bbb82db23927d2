// The writing end of CSV. Rows go straight to bytes, which is several times faster than through strings.

import { type Crs, sridOf, UNKNOWN, WGS_84 } from "../../crs/crs.js";
import { cannotLabel, type OutputSystem } from "../../crs/output.js";
import { within } from "../../errors/errors.js";
import { fix, writerOption } from "../../errors/reason.js";
import type { Plan } from "../../mapping/plan.js";
import type { Encoder } from "../../stream/encoded.js";
import type { Spelling } from "../../stream/spelling.js";
import { Bytes } from "../../write/bytes.js";
import { REAL } from "../../write/value.js";
import { cellOf, isJsonMember, pathTo, typeIn } from "../table/columns.js";
import { toJsonText } from "../table/json-text.js";
import type { TableRecord } from "../table/records.js";
import { guarded, NO_VALUES } from "./formulas.js";
import { needsQuotes } from "./names.js";
import { type CsvWriteOptions, isForSpreadsheet } from "./options.js";
import { ownRows } from "./own-rows.js";
import { writeCell, writeQuoted } from "./to-cell.js";
import { type WrittenColumn, WrittenColumns } from "./write-columns.js";
import { coordinatesOf, writeWktCell } from "./write-geometry.js";

const LOOK_AHEAD = { records: 10_000, bytes: 1 << 23 };

export class CsvEncoder implements Encoder<TableRecord> {
  private readonly columns: WrittenColumns;
  private readonly delimiter: number;
  private readonly out: Bytes;
  /** Until the header is known, `out` holds bare cells. These are their bounds, for each record. */
  private held: number[][] = [];
  private heldCells = 0;
  private srid: number | undefined = undefined;

  constructor(
    plan: Plan | undefined,
    private readonly options: CsvWriteOptions,
    private readonly system: OutputSystem,
    private readonly spelling: Spelling | undefined,
    mayRewrite: boolean,
  ) {
    this.columns = new WrittenColumns(plan, options, mayRewrite);
    this.delimiter = (options.delimiter ?? ",").charCodeAt(0);
    this.out = Bytes.take();
    if (options.columns || !this.columns.isOpen) this.settle();
  }

  get length(): number {
    return this.columns.order ? this.out.length : 0;
  }

  add(record: TableRecord): void {
    const { out, columns } = this;
    const before = out.at;
    const width = columns.all.length;
    if (record.geometry && columns.geometryCount > 0) this.srid = this.sridFor(this.system.fix());
    try {
      if (columns.isOpen) columns.admit(record, this.spelling);
      // Until the file is written again, a late column stands at the end of its rows.
      if (columns.order) this.writeRow(record, columns.order, columns.all);
      else this.hold(record);
    } catch (thrown) {
      out.at = before;
      columns.dropFrom(width);
      throw thrown;
    }
    if (!columns.order && this.hasSeenEnough()) this.settle();
  }

  finish(): void {
    if (this.columns.order) return;
    // With no row, the columns are those of the source.
    const keys = this.held.length === 0 ? [...(this.spelling?.typedKeys ?? [])] : [];
    this.columns.admit({
      type: "Feature",
      geometry: null,
      properties: Object.fromEntries(keys.map((key) => [key, null])),
    });
    this.settle();
  }

  get rewrite(): Encoder<TableRecord>["rewrite"] {
    const { all, order = all } = this.columns;
    return all.length > order.length
      ? (path) => this.withAllColumns(path, [...order, ...all.slice(order.length)])
      : undefined;
  }

  /** `written` are the columns as they stand in the file's rows. */
  private async *withAllColumns(path: string, written: WrittenColumn[]): AsyncIterable<Uint8Array> {
    const places = this.writeHeader(written);
    let isHeader = true;
    for await (const { bytes, rows } of ownRows(path, this.delimiter)) {
      for (const bounds of rows) {
        if (!isHeader) this.writeCells(bytes, bounds, places, 1);
        isHeader = false;
      }
      yield this.take();
    }
  }

  take(): Uint8Array {
    return this.out.drain();
  }

  release(): void {
    this.out.release();
  }

  /** What goes before each WKT, where 0 is an unknown system. Throws for a system that the file cannot name. */
  private sridFor(crs: Crs): number | undefined {
    const { srid, dialect, geometry } = this.options;
    if (srid !== undefined || crs === WGS_84) return srid;
    const hasPlace = dialect !== "exasol" && !Array.isArray(geometry);
    if (crs === UNKNOWN) return hasPlace ? 0 : undefined;
    if (hasPlace && sridOf(crs)) return crs.code;
    const other = fix`if it has a code, give it with ${writerOption("srid", undefined, "the srid option")}; `;
    throw hasPlace ? cannotLabel("an SRID", crs, other) : cannotLabel("a CSV of this layout", crs);
  }

  private writeRow(record: TableRecord, order: readonly WrittenColumn[], all: readonly WrittenColumn[]): void {
    const start = this.out.at;
    for (let i = 0; i < all.length; i++) {
      if (i > 0) this.out.byte(this.delimiter);
      this.writeColumn(record, order[i] ?? all[i]);
    }
    this.endRow(start, all.length);
  }

  private endRow(start: number, width: number): void {
    const { out } = this;
    if (out.at - start === width - 1 && isForSpreadsheet(this.options)) {
      out.at = start;
      out.text(NO_VALUES + String.fromCharCode(this.delimiter).repeat(width - 1));
    }
    out.byte(0x0a);
  }

  private writeColumn(record: TableRecord, column: WrittenColumn): void {
    const { out, options, spelling } = this;
    try {
      if (column.in !== "geometry") {
        const value = cellOf(record, column);
        const isReal =
          Number.isInteger(value) && column.in === "property" && spelling?.isReal(record.properties, column.key);
        if (!isJsonMember(column)) writeCell(out, value, isReal ? REAL : typeIn(record, column), options);
        else if (value !== undefined) writeQuoted(out, toJsonText(value));
      } else if (record.geometry) {
        const count = this.columns.geometryCount;
        if (count === 1) writeWktCell(out, record.geometry, this.options.dialect, this.srid);
        else writeCell(out, coordinatesOf(record.geometry, count)[column.axis], undefined, options);
      }
    } catch (thrown) {
      throw within(thrown, ...(column.in === "geometry" ? ["geometry"] : pathTo(column)));
    }
  }

  private hold(record: TableRecord): void {
    const bounds = [this.out.length];
    for (const column of this.columns.all) {
      this.writeColumn(record, column);
      bounds.push(this.out.length);
    }
    this.held.push(bounds);
    this.heldCells += bounds.length;
  }

  private hasSeenEnough(): boolean {
    const { lookAhead } = this.options;
    if (lookAhead !== undefined) return this.held.length >= lookAhead;
    return this.held.length >= LOOK_AHEAD.records || this.out.length + this.heldCells >= LOOK_AHEAD.bytes;
  }

  /** Writes the header, and the records that waited for it. */
  private settle(): void {
    const cells = this.take();
    const places = this.writeHeader(this.columns.all);
    for (const bounds of this.held) this.writeCells(cells, bounds, places, 0);
    this.held = [];
  }

  /** Gives the place that each column has among `given`. */
  private writeHeader(given: readonly WrittenColumn[]): number[] {
    const { out, options, delimiter } = this;
    const order = this.columns.settle();
    const names = order.map(({ name }) => (isForSpreadsheet(options) ? guarded(name) : name));
    if (options.bom) out.text("\ufeff");
    const mark = String.fromCharCode(delimiter);
    const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
    out.text(`${names.map((name) => (needsQuotes(name, mark) ? quoted(name) : name)).join(mark)}\n`);
    const placeOf = new Map(given.map((column, place) => [column, place]));
    return order.map((column) => placeOf.get(column) as number);
  }

  /** A row from cells that start at `bounds`, and end `gap` bytes before the next. It may lack the last ones. */
  private writeCells(cells: Uint8Array, bounds: readonly number[], places: readonly number[], gap: number): void {
    const { out, delimiter } = this;
    const start = out.at;
    out.reserve(bounds[bounds.length - 1] - bounds[0] + places.length);
    const { bytes } = out;
    let { at } = out;
    for (const place of places) {
      if (place + 1 < bounds.length)
        for (let from = bounds[place], end = bounds[place + 1] - gap; from < end; from++) bytes[at++] = cells[from];
      bytes[at++] = delimiter;
    }
    out.at = at - 1;
    this.endRow(start, places.length);
  }
}
