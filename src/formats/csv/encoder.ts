// Structs in, CSV out, with no I/O.
// The browser build needs no Buffer, and runs in Node too.
import { stringify } from "csv-stringify/browser/esm/sync";
import { type GeoJsonError, Problem, placed, quote, warningOf, within } from "../../errors.js";
import { otherSystem } from "../../io/crs.js";
import type { Plan } from "../../mapping/plan.js";
import type { Encoder } from "../../write/pump.js";
import { type Column, cellOf, seesOtherProperties } from "../columns.js";
import { toJsonText } from "../json-text.js";
import { recordEncoder, type TableRecord } from "../records.js";
import { STRUCTURE } from "../sql/table.js";
import { guarded, NO_VALUES } from "./formulas.js";
import { holdsJson, Names } from "./names.js";
import { type CsvWriteOptions, isForSpreadsheet } from "./options.js";
import { Bare, type Cell, forDialect, geometryCells, toCell } from "./to-cell.js";

const LOOK_AHEAD = { records: 10_000, characters: 1 << 23 };
/** Names that a reader would split or trim, or take for a comment, a `sep=` line or (in Excel) a SYLK file. */
const DELICATE_NAME = /[,;\t|]|^[\s#]|\s$|^sep=|^ID|^\\\.$/;
const utf8 = new TextEncoder();

export class CsvEncoder implements Encoder {
  count = 0;
  private index = 0;
  private refusal: unknown;
  private readonly encode: (struct: unknown) => TableRecord;
  private readonly names: Names;
  private readonly hasOthers: boolean;
  /** The name at each place of a row: the geometry, the struct's columns, then the others as they come. */
  private readonly header: string[];
  /** By key, the columns of a record's values, each with its place in a row. */
  private readonly slots = { member: new Map<string, Slot>(), property: new Map<string, Slot>() };
  /** The places in the order in which they are written. Once it is known, there are no new columns. */
  private order: number[] | undefined;
  private head = "";
  private rows: Cell[][] = [];
  private characters = 0;

  constructor(
    plan: Plan | undefined,
    private readonly options: CsvWriteOptions,
  ) {
    this.encode = recordEncoder(plan);
    this.names = new Names(plan, options.geometry);
    this.hasOthers = !plan || seesOtherProperties(plan) || plan.layouts.some((layout) => layout.otherMembers);
    this.header = [...this.names.geometry];
    for (const column of this.names.declared) {
      if (this.header.includes(column.name))
        throw new TypeError(`two fields would have the column ${quote(column.name)} (rename one)`);
      this.addColumn(column);
    }
    for (const name of options.columns ?? []) {
      if (this.header.includes(name)) continue;
      const column = this.names.columnNamed(name);
      if (!this.hasOthers || this.slots[column.in].has(column.key))
        throw new TypeError(`columns: nothing would go in ${quote(name)} (there are ${this.header.join(", ")})`);
      this.addColumn(column);
    }
    if (options.columns || !this.hasOthers) this.settle();
  }

  /** About so many: it only tells when a chunk is due. */
  get length(): number {
    return this.order ? this.head.length + this.characters : 0;
  }

  isRefusal(error: unknown): boolean {
    return error === this.refusal;
  }

  add(struct: unknown): void {
    const index = this.index++;
    const width = this.header.length;
    let row: Cell[];
    try {
      row = this.rowOf(this.encode(struct));
    } catch (thrown) {
      this.dropColumnsFrom(width);
      this.refusal = placed(thrown, { index });
      if (!(thrown instanceof Problem) || !this.options.onError) throw this.refusal;
      this.options.onError(this.refusal as GeoJsonError);
      return;
    }
    this.rows.push(row);
    this.count++;
    this.characters += row.length + 1;
    for (const cell of row) if (cell) this.characters += (typeof cell === "string" ? cell : cell.text).length;
    if (!this.order && this.hasSeenEnough()) this.settle();
  }

  finish(): void {
    if (!this.order) this.settle();
    const { members, srid, onWarning = ({ message }) => console.warn(`geojson-serde: ${message}`) } = this.options;
    const system = srid === undefined && this.names.geometry.length > 0 && otherSystem(members?.crs);
    if (!system) return;
    const fix = "label the WKT with the srid option, or reproject first; members: {} drops the crs";
    onWarning(
      warningOf("crs", `the coordinates are in ${system}, and the CSV does not say so (${fix})`, { path: ["crs"] }),
    );
  }

  take(): Uint8Array {
    const order = this.order as number[];
    const marksBlanks = isForSpreadsheet(this.options);
    const rows = this.rows.map((row) => {
      const cells: Cell[] = order.map((place) => row[place] ?? null);
      if (marksBlanks && !cells.some((cell) => cell !== null)) cells[0] = new Bare(NO_VALUES);
      return cells;
    });
    const { delimiter = "," } = this.options;
    const text =
      this.head + stringify(rows, { delimiter, quoted_string: true, cast: { object: (cell) => cell.text as string } });
    this.head = "";
    this.rows = [];
    this.characters = 0;
    return utf8.encode(text);
  }

  release(): void {
    this.rows = [];
  }

  private hasSeenEnough(): boolean {
    const { lookAhead } = this.options;
    if (lookAhead !== undefined) return this.count >= lookAhead;
    return this.count >= LOOK_AHEAD.records || this.characters >= LOOK_AHEAD.characters;
  }

  /** Fixes the header: the id, the columns that were not listed, those that were, and the geometry. */
  private settle(): void {
    const { header, options } = this;
    const { columns = [], delimiter = "," } = options;
    if (header.length === 0) throw new TypeError("there is no column to write (give the struct a field)");
    const rank = (place: number): number => {
      const listed = columns.indexOf(header[place]);
      if (listed >= 0) return listed;
      if (place < this.names.geometry.length) return columns.length;
      return place === this.slots.member.get("id")?.place ? -2 : -1;
    };
    this.order = header
      .map((_, place) => ({ place, rank: rank(place) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ place }) => place);
    const names = this.order.map((place) => (isForSpreadsheet(options) ? guarded(header[place]) : header[place]));
    this.head = (options.bom ? "\ufeff" : "") + stringify([names], { delimiter, quoted_match: DELICATE_NAME });
  }

  private rowOf(record: TableRecord): Cell[] {
    const row = this.geometryOf(record);
    if (!this.hasOthers) {
      for (const column of this.names.declared) row.push(this.cellIn(column, cellOf(record, column)));
      return row;
    }
    for (const key of Object.keys(record)) if (!STRUCTURE.includes(key)) this.fill(row, "member", key, record[key]);
    const { properties } = record;
    for (const key of Object.keys(properties)) this.fill(row, "property", key, properties[key]);
    return row;
  }

  private geometryOf({ geometry }: TableRecord): Cell[] {
    const count = this.names.geometry.length;
    if (!geometry || count === 0) return this.names.geometry.map(() => null);
    try {
      return geometryCells(geometry, count, this.options);
    } catch (thrown) {
      throw within(thrown, "geometry");
    }
  }

  private fill(row: Cell[], place: Column["in"], key: string, value: unknown): void {
    if (value === undefined) return;
    const slot = this.slots[place].get(key) ?? this.newColumn(place, key);
    row[slot.place] = this.cellIn(slot.column, value);
  }

  private cellIn(column: Column, value: unknown): Cell {
    try {
      return holdsJson(column) ? new Bare(toJsonText(value)) : toCell(value, column.type, this.options);
    } catch (thrown) {
      throw within(thrown, ...pathTo(column));
    }
  }

  private newColumn(place: Column["in"], key: string): Slot {
    const column = { name: this.names.nameOf(place, key), in: place, key, type: undefined };
    try {
      const name = quote(forDialect(column.name, this.options), 200);
      if (this.header.includes(column.name))
        throw new Problem("schema", `the column ${name} is taken (rename the key)`);
      if (!this.order) return this.addColumn(column);
      if (this.options.columns) throw new Problem("schema", `there is no column for this (add ${name} to columns)`);
      const fix = "list every column in the columns option, or raise lookAhead";
      throw new Problem("schema", `the header was written before this key first came, and has no ${name} (${fix})`);
    } catch (thrown) {
      throw within(thrown, ...pathTo(column));
    }
  }

  private addColumn(column: Column): Slot {
    const slot = { column, place: this.header.push(column.name) - 1 };
    this.slots[column.in].set(column.key, slot);
    return slot;
  }

  /** A refused record leaves no column behind. */
  private dropColumnsFrom(width: number): void {
    this.header.length = width;
    for (const slots of Object.values(this.slots))
      for (const [key, { place }] of slots) if (place >= width) slots.delete(key);
  }
}

interface Slot {
  readonly column: Column;
  readonly place: number;
}

function pathTo({ in: place, key }: Column): string[] {
  return place === "member" ? [key] : ["properties", key];
}
