// The columns of a table that is being written: they appear as values come, and widen so as to keep every one.
import { Problem, within } from "../../errors.js";
import type { JsonObject } from "../../json.js";
import { type Column, PROPERTY_PREFIX } from "../columns.js";
import { toJsonText } from "../json-text.js";
import type { TableRecord } from "../records.js";
import { describeColumn, type Stored } from "./catalog.js";
import {
  type Kind,
  kindOfColumn,
  kindOfField,
  kindOfValue,
  SQL_TYPES,
  spellsDate,
  toCell,
  toSettledCell,
  widened,
} from "./cells.js";
import { type Database, folded, named } from "./database.js";
import type { Cell } from "./engine.js";

export interface Slot {
  readonly column: Column;
  /** Its place in a row. */
  readonly at: number;
  kind: Kind;
  /** For a column that was there before, whose type stays. */
  readonly settled: Stored | undefined;
}

/** A cell for each column that the record has a value for. */
export type Row = (Cell | undefined)[];

const MOST_COLUMNS = 2000;
/** SQLite's own names for a row's key, which it refuses for a column that is added. */
const KEY_ALIASES = ["rowid", "oid", "_rowid_"];

/** A word that no name in the file holds. It has none of the letters that give an SQL type an affinity. */
export function uniqueWord(): string {
  return `pending_${crypto.getRandomValues(new Uint32Array(2)).join("_")}`;
}

export class Slots {
  readonly list: Slot[] = [];
  private readonly byKey = { member: new Map<string, Slot>(), property: new Map<string, Slot>() };
  /** SQLite converts nothing in a column of this type, so the real one can wait for the last value. */
  readonly undecided: string = `BLOB_${uniqueWord()}`;
  /** What the record in hand needs done to the table, if it is taken. */
  private readonly needs: { place: Column["in"]; key: string; kind: Kind; cell: Cell }[] = [];

  /**
   * `first` are the names of the key and any geometry, whose cells lead a row. `beforeChange` is called before the table
   * is altered or its rows are rewritten.
   */
  constructor(
    private readonly db: Database,
    private readonly table: string,
    readonly first: readonly string[],
    private readonly beforeChange: () => void,
  ) {}

  get(place: Column["in"], key: string): Slot | undefined {
    return this.byKey[place].get(key);
  }

  keep(column: Stored): void {
    this.put(column, kindOfColumn(column), column);
  }

  add(column: Column, kind: Kind = kindOfField(column.type)): Slot {
    this.beforeChange();
    const name = this.freeName(column);
    this.db.run(`ALTER TABLE ${named(this.table)} ADD COLUMN ${named(name)} ${this.undecided}`);
    return this.put({ ...column, name }, kind, undefined);
  }

  /**
   * The record's row, with the leading cells left open. Throws a Problem. Nothing changes until `accept`, so a record
   * that is refused leaves no column behind. The id is left out unless `withId` is set.
   */
  rowOf(record: TableRecord, withId: boolean): Row {
    const row: Row = new Array(this.first.length + this.list.length);
    if (this.needs.length > 0) this.needs.length = 0;
    for (const key in record) {
      const isOwn = key === "type" || key === "geometry" || key === "properties" || (key === "id" && !withId);
      if (!isOwn) this.place(row, "member", record, key);
    }
    for (const key of Object.keys(record.properties)) this.place(row, "property", record.properties, key);
    if (this.needs.length > 0) {
      const count = row.length + this.needs.filter(({ place, key }) => !this.get(place, key)).length;
      const reason = `a table can have ${MOST_COLUMNS} columns, and this needs ${count} (nest properties in an object)`;
      if (count > MOST_COLUMNS) throw new Problem("limit", reason, ["properties"]);
    }
    return row;
  }

  /** Adds and widens columns for the last row, and completes it. */
  accept(row: Row): void {
    for (const { place, key, kind, cell } of this.needs) {
      const slot = this.get(place, key) ?? this.add({ name: key, in: place, key, type: undefined });
      const before = slot.kind;
      if (kind === "json" && before !== "none")
        this.rewrite(slot.column.name, (old) => toJsonText(before === "boolean" ? old === 1 : old));
      slot.kind = kind;
      row[slot.at] = cell;
    }
  }

  /** Replaces every cell of a column that is not NULL. */
  rewrite(name: string, change: (cell: Cell) => Cell): void {
    this.beforeChange();
    const key = named(this.first[0]);
    const update = this.db.prepare(`UPDATE ${named(this.table)} SET ${named(name)} = ? WHERE ${key} = ?`);
    try {
      for (const [id, cell] of this.db.scan(this.table, key, [this.db.engine.whole(named(name))]))
        if (cell !== null) update.run([change(cell), id]);
    } finally {
      update.free();
    }
  }

  /**
   * Gives the new columns their types, and those of `more` too. No stored value depends on them, which is the case in
   * which SQLite's manual allows the text of a table's definition to be edited.
   */
  settle(more: readonly (readonly [name: string, type: string])[] = []): void {
    const { db, table } = this;
    const added = this.list.filter(({ settled }) => !settled);
    const types = [...more, ...added.map(({ column, kind }) => [column.name, SQL_TYPES[kind]])];
    if (types.length === 0) return;
    const where = "WHERE type = 'table' AND name = ? COLLATE NOCASE";
    let sql = db.value(`SELECT sql FROM sqlite_master ${where}`, table) as string;
    for (const [name, type] of types)
      sql = sql.replace(`${named(name)} ${this.undecided}`, () => `${named(name)} ${type}`);
    const version = db.value("PRAGMA schema_version") as number;
    db.run("PRAGMA writable_schema = ON");
    try {
      db.run(`UPDATE sqlite_master SET sql = ? ${where}`, sql, table);
      db.run(`PRAGMA schema_version = ${version + 1}`);
    } finally {
      db.run("PRAGMA writable_schema = RESET");
    }
  }

  describe(layer: string): void {
    for (const { column, kind, settled } of this.list)
      if (!settled) describeColumn(this.db, layer, column, kind === "json");
  }

  private place(row: Row, place: Column["in"], object: JsonObject, key: string): void {
    const value = object[key];
    if (value === undefined) return;
    const slot = (place === "member" ? this.byKey.member : this.byKey.property).get(key);
    try {
      if (slot?.settled) row[slot.at] = value === null ? null : toSettledCell(value, slot.kind, slot.settled);
      else {
        const before = slot?.kind ?? "none";
        const kind = value === null || spellsDate(before, value) ? before : widened(before, kindOfValue(value));
        const cell = value === null ? null : toCell(value, kind, slot?.column.type);
        if (slot && kind === before) row[slot.at] = cell;
        else this.needs.push({ place, key, kind, cell });
      }
    } catch (thrown) {
      throw place === "member" ? within(thrown, key) : within(thrown, "properties", key);
    }
  }

  private put(column: Column, kind: Kind, settled: Stored | undefined): Slot {
    const slot = { column, at: this.first.length + this.list.length, kind, settled };
    this.list.push(slot);
    this.byKey[column.in].set(column.key, slot);
    return slot;
  }

  private freeName(column: Column): string {
    const reserved = [...KEY_ALIASES, ...this.first];
    const taken = new Set([...reserved, ...this.list.map(({ column }) => column.name)].map(folded));
    let name = column.key.toWellFormed().replaceAll("\0", "_") || "_";
    const members = this.list.filter(({ column }) => column.in === "member").map(({ column }) => column.name);
    if (column.in === "property" && [...reserved, ...members].map(folded).includes(folded(name)))
      name = PROPERTY_PREFIX + name;
    let free = name;
    for (let n = 2; taken.has(folded(free)); n++) free = `${name}_${n}`;
    return free;
  }
}
