// One connection to SQLite: statements, and changes that happen whole or not at all.
import * as platform from "#platform";
import { type ErrorCode, GeoJsonError, quote } from "../../errors/errors.js";
import type { Reason } from "../../errors/reason.js";
import { remembered } from "../../json/values.js";
import { type Cell, damaged, type Engine, explained, resultCodeOf, SQL_ERROR, type Statement } from "./engine.js";
import { type Scope, type TurnOptions, Turns } from "./turns.js";

const MOST_STATEMENTS = 64;
/** A page of rows ends at whichever comes first. */
const [PAGE_ROWS, PAGE_BYTES] = [512, 1 << 22];

/** A name as an SQL identifier. */
export function named(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A name as SQLite compares it: without the case of ASCII letters. */
export function folded(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** The column by which one of the standard's tables refers to a layer. */
export function layerColumnOf(table: string): string {
  if (!table.startsWith("gpkg_2d_")) return "table_name";
  return table.includes("_tile_") ? "tpudt_name" : "tile_matrix_set_name";
}

export function marks(count: number): string {
  return `(${Array(count).fill("?").join()})`;
}

/** SQL that can follow an AND, with a value for each `?` in it. */
export interface Condition {
  readonly sql: string;
  readonly cells: readonly Cell[];
}

/** Keeps a file up to date with a database in memory. */
export interface Saver {
  /** Called before a commit. Throws if the change could not be saved. */
  check(): void;
  /** Saves a committed change, now or soon. */
  changed(): Promise<void>;
  saveLater(): void;
  close(): Promise<void>;
}

let inMemory = 0;

export class Database {
  private identity: string | undefined;
  isClosed = false;
  readonly turns: Turns = new Turns();
  /** For a path that is held in memory. */
  saver: Saver | undefined;
  /** For a file that opening created, until a change is committed: its `data_version` then, and the way to remove it. */
  creation: { readonly version: unknown; undo(): void } | undefined;
  private readonly statements = new Map<string, Statement>();
  /** How often each layer has been dropped or replaced, by its folded name, for its readers to notice. */
  readonly generations: Map<string, number> = new Map();
  /** How many changes are in progress, one inside another. */
  private depth = 0;
  /** The tables whose keys have been checked, and are in order. */
  private readonly sound = new Set<string>();
  /** Set when SQLite has itself rolled back the whole of a transaction, as it does on a full disk. */
  private lost: { readonly reason: unknown } | undefined;
  /** How many snapshots are being read. They share one read transaction, which `release` ends. */
  private readers = 0;
  private release: (() => void) | undefined;
  /** How often the read transaction has been ended. Each time, another program may have written. */
  private gaps = 0;

  constructor(
    readonly engine: Engine,
    readonly source: string | undefined,
    readonly readOnly: boolean | undefined,
  ) {}

  prepare(sql: string): Statement {
    this.checkOpen();
    return this.engine.prepare(sql);
  }

  /** A cached statement, whose errors are SQLite's own. Use it at once: any later call may free it. */
  statement(sql: string): Statement {
    this.checkOpen();
    if (this.statements.size > MOST_STATEMENTS) {
      for (const statement of this.statements.values()) statement.free?.();
      this.statements.clear();
    }
    return remembered(this.statements, sql, () => this.engine.prepare(sql));
  }

  /** Other statements may run between two rows. */
  *rows(sql: string, ...values: Cell[]): Generator<Cell[]> {
    let statement: Statement | undefined;
    try {
      statement = this.prepare(sql);
      yield* statement.rows(values);
    } catch (error) {
      throw this.explained(error);
    } finally {
      statement?.free?.();
    }
  }

  all(sql: string, ...values: Cell[]): Cell[][] {
    try {
      return [...this.statement(sql).rows(values)];
    } catch (error) {
      throw this.explained(error);
    }
  }

  run(sql: string, ...values: Cell[]): void {
    this.all(sql, ...values);
  }

  insert(table: string, row: Record<string, Cell>): void {
    const cells = Object.values(row);
    this.run(`INSERT INTO ${table} (${Object.keys(row)}) VALUES ${marks(cells.length)}`, ...cells);
  }

  /** SQLite's message if it cannot compile the statement, and otherwise `undefined`. */
  mistakeIn(sql: string): string | undefined {
    try {
      return void this.prepare(sql).free?.();
    } catch (error) {
      if (resultCodeOf(error) === SQL_ERROR) return (error as Error).message;
      throw this.explained(error);
    }
  }

  value(sql: string, ...values: Cell[]): Cell | undefined {
    return this.all(sql, ...values)[0]?.[0];
  }

  /** Whether something of one of these types has this name. */
  has(name: string, types: string[] = ["table", "view"]): boolean {
    const found = this.all("SELECT type FROM sqlite_master WHERE name = ? COLLATE NOCASE", name);
    return found.some(([type]) => types.includes(type as string));
  }

  /** A layer's rows in one of the standard's tables, which may be missing. `columns` and `rest` are SQL. */
  about(layer: string, table: string, columns: string, rest = ""): Cell[][] {
    const sql = `SELECT ${columns} FROM ${table} WHERE ${layerColumnOf(table)} = ? COLLATE NOCASE ${rest}`;
    return this.has(table) ? this.all(sql, layer) : [];
  }

  /** SQLite lets any cell hold any type, so the catalog's text has to be checked. */
  checkTexts(where: string, ...cells: unknown[]): void {
    if (cells.some((cell) => typeof cell !== "string"))
      throw damaged(`${where} has a value that is not text`, this.source);
  }

  /** The SQL that selects a column with its text whole. */
  whole(column: string): string {
    return this.engine.whole?.(named(column)) ?? named(column);
  }

  /**
   * The rows that the table has now, in the order of `key`, which is each one's first cell. No statement stays open
   * between pages, so the file may be written to meanwhile. `key` and `columns` are SQL.
   */
  *scan(table: string, key: string, columns: string[], check?: () => void, only?: Condition): Generator<Cell[]> {
    const last = this.value(`SELECT max(${key}) FROM ${named(table)}`) as number;
    // SQL is given no upper bound, since a damaged key beyond it would end the scan in silence.
    const select = `SELECT ${[`${key} AS id`, ...columns]} FROM ${named(table)} WHERE ${only?.sql ?? 1}`;
    let [previous, next]: (number | undefined)[] = [];
    do {
      check?.();
      const [after, ...cells] = previous === undefined ? [""] : [`AND ${key} > ?`, previous];
      const page: Cell[][] = [];
      const expected = next;
      let [bytes, isOdd] = [0, false];
      next = undefined;
      for (const row of this.statement(`${select} ${after} ORDER BY ${key}`).rows([...(only?.cells ?? []), ...cells])) {
        const id = row[0] as number;
        isOdd ||= id > last || id <= (previous as number);
        if (id > last) break;
        if (page.length >= PAGE_ROWS || bytes >= PAGE_BYTES) {
          next = id;
          break;
        }
        previous = id;
        page.push(row);
        for (const cell of row) if (typeof cell === "string" || cell instanceof Uint8Array) bytes += cell.length;
      }
      if (isOdd || (expected !== undefined && page[0]?.[0] !== expected)) this.checkKeys(table);
      yield* page;
    } while (next !== undefined);
  }

  /**
   * For a key that was not where it was expected, which usually means only that the table has been changed. Throws if
   * the table's tree is damaged, or if the query `strays` finds a row.
   */
  checkKeys(table: string, strays = "SELECT 1 WHERE 0"): void {
    if (this.sound.has(table + strays)) return;
    const faults = this.all(`PRAGMA quick_check(${named(table)})`);
    if (/\bpage \d/i.test(faults.join())) throw damaged(`the keys of ${quote(table)} are out of order`, this.source);
    if (this.value(strays)) throw damaged(`the R-tree of ${quote(table)} lacks some of its keys`, this.source);
    this.sound.add(table + strays);
  }

  /**
   * Runs `read` on the file as it is at the first step. A change through this connection ends the read transaction, so
   * `read` must call `check` before each query: it throws if another program has written, or the layer was replaced.
   */
  snapshot<T>(layer: string, read: (check: () => void) => Iterable<T>): Generator<T> {
    const versionOf = (what: string): unknown => this.engine.hold && this.value(`PRAGMA ${what}_version`);
    const changed = (): Error =>
      new Error(`${this.placeOf(layer)}: the file was changed by someone else while it was read (read it again)`);
    const name = folded(layer);
    const generation = this.generations.get(name);
    let data = versionOf("data");
    const schema = versionOf("schema");
    return function* (this: Database): Generator<T> {
      this.readers++;
      try {
        this.hold();
        // The layer's columns were looked up before the first step.
        if (versionOf("data") !== data && versionOf("schema") !== schema) throw changed();
        data = versionOf("data");
        let { gaps } = this;
        yield* read(() => {
          if (this.generations.get(name) !== generation)
            throw new TypeError(`the layer ${quote(layer)} was replaced while it was read`);
          this.hold();
          if (gaps !== this.gaps && versionOf("data") !== data) throw changed();
          gaps = this.gaps;
        });
      } catch (error) {
        throw this.explained(error);
      } finally {
        if (--this.readers === 0) this.letGo();
      }
    }.call(this);
  }

  /** Ends the read transaction. While it is open, SQLite can neither drop a table nor vacuum, and may fail to write. */
  letGo(): void {
    this.release?.();
    this.release = undefined;
    this.gaps++;
  }

  /** One change, alone or as a part of the caller's transaction. */
  change<T>(work: (scope: Scope) => T | Promise<T>, options: TurnOptions): Promise<T> {
    return this.turns.take(async (scope) => {
      this.checkOpen();
      if (this.readOnly) throw new TypeError("the GeoPackage is open for reading only (leave out readOnly)");
      const isPart = this.depth > 0;
      this.prepareToWrite();
      const before = isPart || this.state();
      this.run(isPart ? "SAVEPOINT part" : "BEGIN IMMEDIATE");
      this.depth++;
      // While another connection reads, SQLite cannot spill pages to the file, and would wait for it at each statement.
      const patience = !isPart && this.engine.hold && this.value("PRAGMA busy_timeout");
      if (patience) this.run("PRAGMA busy_timeout = 0");
      let result: T;
      let isChanged: boolean;
      try {
        try {
          result = await work(scope);
        } finally {
          await this.turns.finish(scope);
          if (patience) this.run(`PRAGMA busy_timeout = ${patience}`);
        }
        if (this.lost) throw this.lost.reason;
        isChanged = !isPart && this.state() !== before;
        if (!isPart) this.engine.checkInPlace?.();
        if (isChanged) this.saver?.check();
        this.run(isPart ? "RELEASE part" : "COMMIT");
      } catch (error) {
        throw this.undo(isPart, this.explained(error));
      } finally {
        if (--this.depth === 0) this.lost = undefined;
      }
      if (isChanged) this.creation = undefined;
      if (isChanged) await this.saver?.changed().catch((error) => Promise.reject(this.explained(error)));
      return result;
    }, options);
  }

  /** Runs SQL of the user's, and notes whether it changed anything. */
  watch<T>(work: () => T): T {
    this.prepareToWrite();
    if (this.depth > 0) return work();
    const before = this.state();
    try {
      return work();
    } finally {
      if (this.state() !== before) {
        this.creation = undefined;
        this.saver?.saveLater();
      }
    }
  }

  /** Whether no change is in progress. With `undo`, any that is in progress is rolled back, as the program ends. */
  isCommitted(undo: boolean): boolean {
    if (undo && this.depth > 0) this.undo(false, undefined);
    return undo || this.depth === 0;
  }

  /** Must run in its turn. If the last save fails, the database stays open. */
  async close(): Promise<void> {
    if (this.isClosed) return;
    this.letGo();
    const { creation } = this;
    // The version moves when another connection has written.
    const isUnused = creation && this.value("PRAGMA data_version") === creation.version;
    // A query made during the save would not be saved, so it is refused.
    this.isClosed = true;
    await this.saver?.close().catch((error) => {
      this.isClosed = false;
      throw this.explained(error);
    });
    this.engine.close();
    if (isUnused) creation.undo();
  }

  /** A layer as a message names it. */
  placeOf(layer: string): string {
    return this.source === undefined ? layer : `${this.source}:${layer}`;
  }

  /** The same for every GeoPackage that is open on this layer of this file. */
  identityOf(layer: string): string {
    this.identity ??= (this.source && platform.realPath(this.source)) || `(in memory, ${++inMemory})`;
    return `${this.identity}:${layer}`;
  }

  checkOpen(): void {
    if (this.isClosed) throw new TypeError("the GeoPackage has been closed");
  }

  error(code: ErrorCode, reason: Reason | string): GeoJsonError {
    return new GeoJsonError(code, reason, { source: this.source });
  }

  explained(error: unknown): unknown {
    return explained(error, this.source);
  }

  /** Opens the read transaction, unless a change in progress has a lock already. */
  private hold(): void {
    this.checkOpen();
    if (this.depth === 0) this.release ??= this.engine.hold?.();
  }

  private prepareToWrite(): void {
    if (this.lost) throw this.lost.reason;
    this.letGo();
    this.engine.checkInPlace?.();
  }

  private state(): string {
    const parts = "pragma_schema_version, pragma_user_version, pragma_application_id, pragma_page_count";
    return String(this.all(`SELECT total_changes(), * FROM ${parts}`));
  }

  /** Rolls back, and returns the reason. */
  private undo(isPart: boolean, reason: unknown): unknown {
    // After a full disk, SQLite has ended the transaction itself, and applies its journal only at the next read.
    for (const sql of isPart ? ["ROLLBACK TO part", "RELEASE part"] : ["ROLLBACK", "PRAGMA schema_version"])
      try {
        this.run(sql);
      } catch {
        if (isPart) this.lost ??= { reason };
      }
    return reason;
  }
}
