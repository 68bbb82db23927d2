// The writing end of CSV. Rows go straight to bytes, which is several times faster than through strings.
// A key that the header lacks gets a cell at the end of its rows. The header and the rows are then written again: in
// memory while they are held back, and after that from the finished file.

import { type Crs, sridOf, UNKNOWN, WGS_84 } from "../../crs/crs.js";
import { cannotLabel, type OutputSystem } from "../../crs/output.js";
import { within } from "../../errors/errors.js";
import { fix, writerOption } from "../../errors/reason.js";
import { joined } from "../../io/bytes.js";
import { Utf8Input } from "../../io/utf8-input.js";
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
import { coordinatesOf, writeCell, writeQuoted, writeWktCell } from "./to-cell.js";
import { type WrittenColumn, WrittenColumns } from "./write-columns.js";

const LOOK_AHEAD = { records: 10_000, bytes: 1 << 23 };
const [QUOTE, LF] = [0x22, 0x0a];

export class CsvEncoder implements Encoder<TableRecord> {
  private readonly columns: WrittenColumns;
  private readonly delimiter: number;
  private readonly out: Bytes;
  /** How many records are held back in `out`, or `undefined` once they may be taken. */
  private held: number | undefined = 0;
  private headerWidth = 0;
  private srid: number | undefined = undefined;

  constructor(
    plan: Plan | undefined,
    private readonly options: CsvWriteOptions,
    private readonly system: OutputSystem,
    private readonly spelling: Spelling | undefined,
    private readonly mayRewrite: boolean,
  ) {
    this.columns = new WrittenColumns(plan, options);
    this.delimiter = (options.delimiter ?? ",").charCodeAt(0);
    this.out = Bytes.take();
    this.writeHeader();
    if (options.columns || !this.columns.isOpen) this.stopHolding();
  }

  get length(): number {
    return this.held === undefined ? this.out.length : 0;
  }

  add(record: TableRecord): void {
    const { out, columns } = this;
    const before = out.at;
    const width = columns.all.length;
    if (record.geometry && columns.geometryCount > 0) this.srid = this.sridFor(this.system.fix());
    try {
      if (columns.isOpen) columns.admit(record, this.spelling);
      for (let i = 0; i < columns.all.length; i++) {
        if (i > 0) out.byte(this.delimiter);
        this.writeColumn(record, columns.all[i]);
      }
      this.endRow(before);
    } catch (thrown) {
      out.at = before;
      columns.dropFrom(width);
      throw thrown;
    }
    if (this.held === undefined) return;
    // The first record usually has every key, so that no other row has to be moved.
    if (++this.held === 1) this.rewriteHeld();
    const { lookAhead } = this.options;
    if (this.held >= (lookAhead ?? LOOK_AHEAD.records) || (!lookAhead && out.length >= LOOK_AHEAD.bytes))
      this.stopHolding();
  }

  finish(): void {
    // With no row, the columns are those of the source.
    const keys = this.held === 0 ? [...(this.spelling?.typedKeys ?? [])] : [];
    const properties = Object.fromEntries(keys.map((key) => [key, null]));
    this.columns.admit({ type: "Feature", geometry: null, properties });
    if (this.held !== undefined) this.stopHolding();
  }

  get rewrite(): Encoder<TableRecord>["rewrite"] {
    return this.columns.all.length > this.headerWidth ? (path) => this.rewriteFile(path) : undefined;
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

  private endRow(start: number): void {
    const width = this.columns.all.length;
    const { out } = this;
    if (out.at - start === width - 1 && isForSpreadsheet(this.options)) {
      out.at = start;
      out.text(NO_VALUES + String.fromCharCode(this.delimiter).repeat(width - 1));
    }
    out.byte(LF);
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
        if (count === 1) writeWktCell(out, record.geometry, options, this.srid);
        else writeCell(out, coordinatesOf(record.geometry, count)[column.axis], undefined, options);
      }
    } catch (thrown) {
      throw within(thrown, ...(column.in === "geometry" ? ["geometry"] : pathTo(column)));
    }
  }

  private stopHolding(): void {
    if (this.columns.all.length === 0) throw new TypeError("there is no column to write (give the struct a field)");
    this.rewriteHeld();
    this.held = undefined;
    this.columns.isFinal = !this.mayRewrite;
  }

  private rewriteHeld(): void {
    if (this.columns.all.length === this.headerWidth) return;
    const written = this.take();
    this.startRewrite()(written);
  }

  private async *rewriteFile(path: string): AsyncIterable<Uint8Array> {
    const rewrite = this.startRewrite();
    const input = Utf8Input.open(path, "utf-8");
    try {
      for (let piece = await input.read(); piece; piece = await input.read()) {
        rewrite(piece);
        yield this.take();
      }
    } finally {
      await input.close();
    }
  }

  /** Sorts the columns, and returns the place that each had before. */
  private writeHeader(): number[] {
    const { out, options, columns } = this;
    const places = columns.sort();
    const names = columns.all.map(({ name }) => (isForSpreadsheet(options) ? guarded(name) : name));
    if (options.bom) out.text("\ufeff");
    const mark = String.fromCharCode(this.delimiter);
    const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
    out.text(`${names.map((name) => (needsQuotes(name, mark) ? quoted(name) : name)).join(mark)}\n`);
    this.headerWidth = names.length;
    return places;
  }

  /** Writes a new header. The function takes the earlier output, in pieces, and writes its rows in the new order. */
  private startRewrite(): (piece: Uint8Array) => void {
    const { delimiter } = this;
    const places = this.writeHeader();
    const bounds = new Int32Array(places.length + 2);
    let rest: Uint8Array = new Uint8Array();
    let isHeader = true;
    return (piece) => {
      rest = joined([rest, piece]);
      if (!piece.includes(LF)) return;
      bounds[0] = 0;
      for (let count = findCells(rest, bounds, delimiter); count > 0; count = findCells(rest, bounds, delimiter)) {
        if (!isHeader) this.copyRow(rest, bounds, count, places);
        isHeader = false;
        bounds[0] = bounds[count];
      }
      rest = rest.subarray(bounds[0]);
    };
  }

  /** The row has `count` cells, so it may lack the last columns. */
  private copyRow(row: Uint8Array, bounds: Int32Array, count: number, places: readonly number[]): void {
    const { out, delimiter } = this;
    const start = out.at;
    out.reserve(bounds[count] - bounds[0] + places.length);
    const { bytes } = out;
    const hasValues = bounds[1] - bounds[0] !== 2 || row[bounds[0]] !== NO_VALUES.charCodeAt(0);
    let { at } = out;
    for (const place of places) {
      if (hasValues && place < count)
        for (let from = bounds[place], end = bounds[place + 1] - 1; from < end; from++) bytes[at++] = row[from];
      bytes[at++] = delimiter;
    }
    out.at = at - 1;
    this.endRow(start);
  }
}

/**
 * Notes in `bounds` where each cell and the next row start, for the row at `bounds[0]`. Returns the count of cells, or 0
 * if the row is not whole. In this library's own rows, every quote opens or closes a cell.
 */
function findCells(bytes: Uint8Array, bounds: Int32Array, delimiter: number): number {
  for (let at = bounds[0], count = 0; at < bytes.length; ) {
    const byte = bytes[at++];
    if (byte === QUOTE) while (at < bytes.length && bytes[at++] !== QUOTE);
    else if (byte === delimiter || byte === LF) bounds[++count] = at;
    if (byte === LF) return count;
  }
  return 0;
}
