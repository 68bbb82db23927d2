// The engine on node:sqlite, which works on a file in place.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Cell, type Engine, resultCodeOf } from "./engine.js";
import { connections, deniedWrite, idOf, openedAs, orNothing, pendingLog, stampOf } from "./sharing-node.js";

// Node 20's types do not have the module.
interface NativeStatement {
  readonly sourceSQL: string;
  columns(): { name: string }[];
  get(): Record<string, Cell>;
  run(...values: Cell[]): unknown;
  iterate(...values: Cell[]): IterableIterator<Cell[]>;
  setReadBigInts(on: boolean): void;
  setReturnArrays(on: boolean): void;
}
interface NativeDatabase {
  prepare(sql: string): NativeStatement;
  exec(sql: string): void;
  function(name: string, options: object, body: (...cells: Cell[]) => Cell): void;
  close(): void;
}
interface Native {
  DatabaseSync: new (path: string, options?: object) => NativeDatabase;
  backup(from: NativeDatabase, to: string, options: { rate: number }): Promise<unknown>;
}

const EXACT = 2n ** 53n;
/** How many milliseconds to wait for another program's lock. */
const PATIENCE = 5000;
const CANNOT_OPEN = 14;
/** The cheapest statement that makes SQLite look at the file. */
const LOOK = "PRAGMA schema_version";

/** The `close` of each read-only connection. They are called at exit, or a `-wal` and a `-shm` would stay behind. */
const closers = new Set<() => void>();

function closeAll(): void {
  for (const close of closers) close();
}

/** Node 22 cuts text at a NUL. `native` finds out. */
let cutsText = false;

/** node:sqlite, if this runtime has it with R-trees and rows as arrays, as Node does from 22.16. */
export function native(): Native | undefined {
  return orNothing(() => {
    const sqlite = process.getBuiltinModule("node:sqlite") as Native;
    briefly(new sqlite.DatabaseSync(":memory:"), (probe) => {
      probe.exec("CREATE VIRTUAL TABLE probe USING rtree(id, a, b)");
      const statement = probe.prepare("SELECT char(97, 0) text");
      cutsText = statement.get().text === "a";
      statement.setReturnArrays(true);
    });
    return sqlite;
  });
}

/** node:sqlite binds every number as a REAL, so integers are passed as bigints. */
function bound(cell: Cell): Cell {
  return Number.isSafeInteger(cell) && !Object.is(cell, -0) ? BigInt(cell as number) : cell;
}

/** Opens and closes the file, which makes SQLite roll back an interrupted write and remove a log that nobody is using. */
export function settle(path: string): void {
  if (!existsSync(path) || !["-wal", "-shm", "-journal"].some((suffix) => existsSync(path + suffix))) return;
  const sqlite = native();
  if (sqlite) orNothing(() => briefly(new sqlite.DatabaseSync(path), (database) => database.exec(LOOK)));
}

/** Runs `work`, and then closes the database. */
function briefly<D extends { close(): void }, T>(database: D, work: (database: D) => T): T {
  try {
    return work(database);
  } finally {
    database.close();
  }
}

/** True for a file in WAL mode, with no pending log, whose `-wal` and `-shm` this user could not create or remove. */
function isFrozen({ DatabaseSync }: Native, path: string): boolean {
  if (!existsSync(path) || existsSync(`${path}-shm`) || pendingLog(path)) return false;
  try {
    // Without locks, SQLite refuses WAL mode before it makes anything.
    briefly(new DatabaseSync(`${pathToFileURL(path)}?nolock=1`, { readOnly: true }), (probe) => probe.exec(LOOK));
    return false;
  } catch (error) {
    return resultCodeOf(error) === CANNOT_OPEN && (deniedWrite(path) ?? deniedWrite(dirname(path))) !== undefined;
  }
}

function connect(sqlite: Native, path: string, readOnly: boolean) {
  const other = openedAs(path) ?? path;
  if (other !== path)
    throw new Error(`${path} is open already as ${other}, and each name would have its own journal (use one name)`);
  const frozen = isFrozen(sqlite, path) && stampOf(path);
  // Defensive mode would forbid writing an R-tree's nodes and editing a table's definition.
  const options = { readOnly: readOnly || !!frozen, enableForeignKeyConstraints: false, defensive: false };
  const database = new sqlite.DatabaseSync(frozen ? `${pathToFileURL(path)}?immutable=1` : path, options);
  database.exec(`PRAGMA busy_timeout = ${PATIENCE}`);
  const entry = { id: idOf(path), path };
  connections.add(entry);
  const close = (): void => {
    if (!connections.delete(entry)) return;
    if (closers.delete(close) && closers.size === 0) process.off("exit", closeAll);
    database.close();
    // A connection that only reads makes a log, but cannot remove it.
    if (readOnly && !frozen && existsSync(`${path}-wal`)) settle(path);
  };
  if (readOnly && closers.add(close).size === 1) process.on("exit", closeAll);
  /** Throws if a file that is read without locks has changed, since the rows may then mix two versions. */
  const checkRead = (): void => {
    if (frozen && stampOf(path) !== frozen)
      throw new Error(`${path} has been changed by someone else since it was opened (open it again)`);
  };
  return { database, id: entry.id, checkRead, close };
}

/**
 * Copies all the pages in one transaction, under the locks of both files. `check` is called after any wait for a lock.
 * Returns false if this runtime has no node:sqlite.
 */
export async function copyDatabase(from: string, to: string, check?: () => void): Promise<boolean> {
  const sqlite = native();
  if (!sqlite) return false;
  const pageSize =
    existsSync(to) &&
    briefly(connect(sqlite, to, false), ({ database }) => {
      // Waits until no other connection has a lock on the file.
      database.exec("BEGIN EXCLUSIVE; ROLLBACK");
      return database.prepare("PRAGMA page_size").get().page_size;
    });
  const source = connect(sqlite, from, !pageSize);
  try {
    const { database } = source;
    // A file in WAL mode cannot change the size of its pages, so the draft does.
    if (pageSize && database.prepare("PRAGMA page_size").get().page_size !== pageSize)
      database.exec(`PRAGMA journal_mode = DELETE; PRAGMA page_size = ${pageSize}; VACUUM`);
    database.exec(`BEGIN; ${LOOK}`);
    check?.();
    await sqlite.backup(database, to, { rate: 2 ** 31 - 1 });
    source.checkRead();
    return true;
  } finally {
    source.close();
  }
}

export function openNative(path: string, readOnly: boolean): Engine | undefined {
  const sqlite = native();
  if (!sqlite) return undefined;
  const { database, id, checkRead, close } = connect(sqlite, path, readOnly);
  // Text that would be cut is selected as JSON, with a random prefix by which `rows` knows it.
  const mark = cutsText ? crypto.randomUUID() : undefined;
  const whole = (column: string): string =>
    `iif(typeof(${column}) = 'text' AND instr(${column}, char(0)), '${mark}' || json_quote(${column}), ${column})`;
  return {
    whole: mark ? whole : undefined,
    prepare(sql) {
      const statement = database.prepare(sql);
      statement.setReadBigInts(true);
      statement.setReturnArrays(true);
      return {
        source: () => statement.sourceSQL,
        names: () => statement.columns().map(({ name }) => name),
        run: (values) => void statement.run(...values.map(bound)),
        *rows(values) {
          const rows = statement.iterate(...values.map(bound));
          try {
            for (const row of rows) {
              for (let i = 0; i < row.length; i++) {
                const cell = row[i];
                if (typeof cell === "bigint" && cell <= EXACT && cell >= -EXACT) row[i] = Number(cell);
                else if (mark && typeof cell === "string" && cell.startsWith(mark))
                  row[i] = JSON.parse(cell.slice(mark.length));
              }
              yield row;
            }
          } catch (error) {
            // A statement that is not reset would throw the same error at its next use.
            rows.return?.();
            throw error;
          } finally {
            checkRead();
          }
        },
      };
    },
    define: (name, body) => database.function(name, { deterministic: true }, body),
    toBytes() {
      // The file itself may lack what is in its write-ahead log.
      const folder = mkdtempSync(join(tmpdir(), "geojson-serde-"));
      try {
        database.prepare("VACUUM INTO ?").run(join(folder, "copy"));
        checkRead();
        return new Uint8Array(readFileSync(join(folder, "copy")));
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
    close,
    hold() {
      // A statement that has not ended keeps a read transaction open.
      const rows = database.prepare("SELECT count(*) FROM sqlite_master").iterate();
      rows.next();
      return () => void rows.return?.();
    },
    checkInPlace() {
      if (idOf(path) !== id)
        throw new Error(`${path} has been moved, removed or replaced since it was opened (open it again)`);
    },
  };
}
