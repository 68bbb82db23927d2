// The columns of a table that is being written: they appear as values come, and widen so as to keep every one.

import { Problem, quote, within } from "../../errors/errors.js";
import { fix } from "../../errors/reason.js";
import { type JsonObject, own } from "../../json/values.js";
import type { Spelling } from "../../stream/spelling.js";
import {
  type Column,
  ColumnMap,
  checkColumnCount,
  findColumn,
  otherColumn,
  PREFIXES,
  pathTo,
  typeIn,
} from "../table/columns.js";
import { toJsonText } from "../table/json-text.js";
import type { TableRecord } from "../table/records.js";
import { declaredType, type Kind } from "../table/types.js";
import { Batch } from "./batch.js";
import { describeColumn, type LayerColumn } from "./catalog.js";
import {
  dateText,
  fittedCell,
  kindOfColumn,
  kindOfField,
  kindOfType,
  kindOfValue,
  misfit,
  sqlTypeOf,
  toCell,
  typeOfColumn,
  widenedBy,
} from "./cells.js";
import { type Database, folded, named } from "./database.js";
import { canRetype, type Retyping, recompute, retype } from "./definition.js";
import type { Cell } from "./engine.js";
import { WRITE_ANEW } from "./options.js";

interface Slot {
  readonly column: Column;
  /** Its place in a row. */
  readonly at: number;
  kind: Kind;
  /** The column as it was, if it was there before this write. */
  readonly old: LayerColumn | undefined;
  /** The column as it will be, if its old values fix its type. Then a new value has to fit it. */
  settled: LayerColumn | undefined;
}

/** A column that has to be added or widened, if the current record is taken. */
interface Need extends Pick<Slot, "kind" | "settled"> {
  readonly slot: Slot | undefined;
  readonly column: Column;
}

/** A cell for each column that the record has a value for. */
export type Row = (Cell | undefined)[];

/** SQLite converts nothing in a column of this type, so the real one can wait for the last value. */
export const UNDECIDED = "BLOB";
/** The test for an integer that a REAL might round. */
const INEXACT = `NOT BETWEEN ${Number.MIN_SAFE_INTEGER} AND ${Number.MAX_SAFE_INTEGER}`;
/** SQLite's own names for a row's key, which it refuses for a column that is added. */
const KEY_ALIASES = ["rowid", "oid", "_rowid_"];

export class Slots {
  readonly list: Slot[] = [];
  private readonly byKey = new ColumnMap<Slot>();
  private readonly needs: Need[] = [];
  /** The properties' columns that were there before, by their folded keys. */
  private readonly namesakes = new Map<string, Slot>();
  /** The keys whose values have gone to a column of `namesakes`. */
  private readonly merged = new Set<string>();
  /** The places in a row that have had a date in another spelling than the standard's. */
  private readonly looseDates = new Set<number>();
  /** Only for a new table: the rows that are waiting to go in. */
  readonly batch: Batch;
  /** Questions about the table to which the answer was no. */
  private readonly denied = new Set<string>();

  /**
   * `names` has those of the key and any geometry, whose cells lead a row, and gains that of each slot. A new column has
   * the kind of its namesake in `precedents`, if its values allow.
   */
  constructor(
    private readonly db: Database,
    private readonly table: string,
    readonly names: string[],
    private readonly spelling: Spelling | undefined,
    private readonly precedents: readonly LayerColumn[] = [],
  ) {
    this.batch = new Batch(db, table);
  }

  get(place: Column["in"], key: string): Slot | undefined {
    return this.byKey[place].get(key);
  }

  keep(column: LayerColumn): void {
    const slot = this.put(column, kindOfColumn(column), column);
    if (column.in === "property" && !this.namesakes.has(folded(column.key)))
      this.namesakes.set(folded(column.key), slot);
  }

  add(column: Column, kind: Kind = kindOfField(column.type)): Slot {
    this.batch.flush();
    const taken = new Set([...KEY_ALIASES, ...this.names].map(folded));
    let stem = column.key.toWellFormed().replaceAll("\0", "_") || "_";
    // A property gets a prefix if its name is taken by anything but another property.
    const isRival = ({ column }: Slot): boolean => column.in === "property" && folded(column.name) === folded(stem);
    if (column.in === "property" && taken.has(folded(stem)) && !this.list.some(isRival))
      stem = PREFIXES.property + stem;
    let name = stem;
    for (let n = 2; taken.has(folded(name)); n++) name = `${stem}_${n}`;
    this.db.run(`ALTER TABLE ${named(this.table)} ADD COLUMN ${named(name)} ${UNDECIDED}`);
    return this.put({ ...column, name }, kind, undefined);
  }

  /**
   * The record's row, with the leading cells left open. Throws a Problem. Nothing changes until `accept`, so a record
   * that is refused leaves no column behind. The id is left out unless `withId` is set.
   */
  rowOf(record: TableRecord, withId: boolean): Row {
    const row: Row = new Array(this.names.length);
    if (this.needs.length > 0) this.needs.length = 0;
    for (const key in record) {
      const isOwn = key === "type" || key === "geometry" || key === "properties" || (key === "id" && !withId);
      if (!isOwn) this.place(row, "member", record, key);
    }
    const keys = this.spelling?.keysOf(record.properties) ?? Object.keys(record.properties);
    for (const key of keys) this.place(row, "property", record, key);
    if (this.needs.length > 0) checkColumnCount(row.length);
    return row;
  }

  /** Adds and widens the columns that the last row needs. */
  accept(): void {
    for (const { column, slot = this.add(column), kind, settled } of this.needs) {
      const [before, { name }] = [slot.kind, slot.column];
      if (slot.settled && !settled) retype(this.db, this.table, [[name, UNDECIDED]]);
      else if (kind === "json" && before !== "null")
        this.rewrite(name, (old) => toJsonText(before === "boolean" ? old === 1 : old));
      Object.assign(slot, { kind, settled });
    }
  }

  /** Replaces every cell of a column that is not NULL. */
  rewrite(name: string, change: (cell: Cell) => Cell): void {
    this.batch.flush();
    const [{ db, table }, key] = [this, named(this.names[0])];
    const update = `UPDATE ${named(table)} SET ${named(name)} = ? WHERE ${key} = ?`;
    for (const [id, cell] of db.scan(table, key, [db.whole(name)]))
      if (cell !== null) db.statement(update).run([change(cell), id]);
  }

  /** Gives the new and the widened columns their types, and those of `more` too. Returns the widened columns. */
  settle(more: readonly Retyping[]): Slot[] {
    const types = [...more];
    for (const slot of this.list) {
      const { column, old, settled } = slot;
      if (old && settled === old) continue;
      if (slot.kind === "null") slot.kind = this.precedentOf(column.in, column.key);
      if (slot.kind === "integer" && !old && column.in === "property" && this.spelling?.hasReals(column.key))
        slot.kind = "double";
      // Not sooner, since the column might have become TEXT, which keeps every spelling.
      if (this.looseDates.has(slot.at) && (slot.kind === "day" || slot.kind === "timestamp"))
        this.rewrite(column.name, (cell) => dateText(slot.kind, cell) ?? cell);
      types.push([column.name, sqlTypeOf(slot.kind)]);
    }
    retype(this.db, this.table, types);
    const widened = this.list.filter(({ old, settled }) => old !== settled);
    if (widened.length > 0) recompute(this.db, this.table);
    return widened;
  }

  describe(layer: string): void {
    for (const { column, kind, old, settled } of this.list)
      if (!settled) describeColumn(this.db, layer, column, kind === "json", !old);
  }

  private place(row: Row, place: Column["in"], record: TableRecord, key: string): void {
    const object = place === "member" ? record : record.properties;
    const value = object[key];
    if (value === undefined) return;
    const slot =
      place === "member" ? this.get(place, key) : (this.byKey.property.get(key) ?? this.namesake(row, object, key));
    const at = slot?.at ?? row.length;
    const type = typeIn(record, slot?.column);
    let kind = slot?.kind ?? "null";
    let settled = slot?.settled;
    try {
      row[at] = value === null ? null : settled && fittedCell(value, kind, settled, type);
      if (row[at] === undefined) {
        if (settled) [kind, settled] = this.widening(kind, settled, value);
        else if (kind !== "null") kind = widenedBy(kind, value);
        else {
          const precedent = this.precedentOf(place, key);
          kind = widenedBy(precedent, value) === precedent ? precedent : kindOfValue(value);
        }
        row[at] = toCell(value, kind, type);
        if (typeof value === "string" && kind !== "text" && dateText(kind, value) !== value) this.looseDates.add(at);
      }
    } catch (thrown) {
      throw within(thrown, ...pathTo({ in: place, key }));
    }
    if (kind !== slot?.kind || settled !== slot.settled)
      this.needs.push({ slot, column: otherColumn(place, key, false), kind, settled });
  }

  /** The column that differs from a property in case only, unless another of the record's properties goes there. */
  private namesake(row: Row, properties: JsonObject, key: string): Slot | undefined {
    const slot = this.namesakes.get(folded(key));
    if (!slot) return undefined;
    if (row[slot.at] !== undefined || own(properties, slot.column.key) !== undefined) {
      if (!this.merged.has(key)) return undefined;
      const summary = `earlier rows put ${quote(key)} in the column ${quote(slot.column.name)}, but this row has both names`;
      throw new Problem("schema", { summary, fix: fix`rename one, or ${WRITE_ANEW}` }, ["properties", key]);
    }
    this.merged.add(key);
    return slot;
  }

  /** The kind of the column in the replaced layer or the source. TEXT is ignored: it may be JSON, or a guess for nulls. */
  private precedentOf(place: Column["in"], key: string): Kind {
    const column = findColumn(this.precedents, place, key);
    const declared = place === "property" ? declaredType(this.spelling, key) : undefined;
    const kind = kindOfType(column ? typeOfColumn(column) : declared);
    return kind === "text" || kind === "json" ? "null" : kind;
  }

  /** The kind and the form in which an old column takes a value that does not fit, with no cell changed. Throws a Problem. */
  private widening(before: Kind, column: LayerColumn, value: unknown): [Kind, LayerColumn?] {
    const kind = kindOfValue(value);
    const [table, name] = [this.table, column.name].map(named);
    const hasNoCell = (test: string): boolean =>
      this.ask(`${name} ${test}`, () => !this.db.value(`SELECT 1 FROM ${table} WHERE ${name} ${test} LIMIT 1`));
    if (this.ask("table", () => canRetype(this.db, this.table))) {
      const wider = (to: Kind): [Kind, LayerColumn] => [to, { ...column, declared: sqlTypeOf(to) }];
      if (column.declared === "FLOAT" && typeof value === "number") return wider("double");
      if (before === "integer" && (kind === "integer" || kind === "int64")) return wider("integer");
      if (before === "integer" && kind === "double" && hasNoCell(INEXACT)) return wider(kind);
      // TEXT is only a guess for a column of nulls. In a layer with no rows, or with a default, someone chose it.
      const hasDefault = "SELECT 1 FROM pragma_table_info(?) WHERE name = ? AND upper(dflt_value) <> 'NULL'";
      const isGuess = (): boolean =>
        !!this.db.value(`SELECT 1 FROM ${table} LIMIT 1`) && !this.db.value(hasDefault, this.table, column.name);
      if (before === "text" && this.ask(name, isGuess) && hasNoCell("NOT NULL")) return [kind];
    }
    throw misfit(value, column);
  }

  /** Remembers a false answer, or each refused record would cost a search of the table. */
  private ask(question: string, answer: () => boolean): boolean {
    if (!this.denied.has(question) && answer()) return true;
    this.denied.add(question);
    return false;
  }

  private put(column: Column, kind: Kind, settled: LayerColumn | undefined): Slot {
    const slot = { column, at: this.names.push(column.name) - 1, kind, old: settled, settled };
    this.list.push(slot);
    this.byKey[column.in].set(column.key, slot);
    return slot;
  }
}
