// node:sqlite, which works on a file where it lies.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Cell, Engine } from "./engine.js";

// Node 20's types do not have the module.
interface NativeStatement {
  readonly sourceSQL: string;
  columns(): { name: string }[];
  run(...values: Cell[]): unknown;
  iterate(...values: Cell[]): Iterable<Cell[]>;
  setReadBigInts(on: boolean): void;
  setReturnArrays(on: boolean): void;
}
interface NativeDatabase {
  prepare(sql: string): NativeStatement;
  exec(sql: string): void;
  function(name: string, options: object, body: (...cells: Cell[]) => Cell): void;
  close(): void;
}
type Native = new (path: string, options?: object) => NativeDatabase;

const EXACT = 2n ** 53n;
/** How many milliseconds to wait for another program's lock. */
const PATIENCE = 5000;

/** The module, if it is there and has all that is needed, as it does from Node 22.16. */
function native(): Native | undefined {
  try {
    const { DatabaseSync } = process.getBuiltinModule("node:sqlite") as { DatabaseSync: Native };
    const probe = new DatabaseSync(":memory:");
    try {
      probe.exec("CREATE VIRTUAL TABLE probe USING rtree(id, a, b)");
      probe.prepare("SELECT 1").setReturnArrays(true);
    } finally {
      probe.close();
    }
    return DatabaseSync;
  } catch {
    return undefined;
  }
}

/** It binds every number as a REAL. */
function bound(cell: Cell): Cell {
  return Number.isSafeInteger(cell) && !Object.is(cell, -0) ? BigInt(cell as number) : cell;
}

export function openNative(path: string, readOnly: boolean): Engine | undefined {
  const Database = native();
  if (!Database) return undefined;
  // Defensive mode forbids both packing an R-tree and settling a column's type after its values.
  const database = new Database(path, { readOnly, enableForeignKeyConstraints: false, defensive: false });
  database.exec(`PRAGMA busy_timeout = ${PATIENCE}`);
  // Node 22 ends text at a NUL, so there such text is selected as JSON, behind a mark that no file can know.
  const [cut] = database.prepare("SELECT char(97, 0) AS text").iterate() as Iterable<unknown>;
  const mark = (cut as { text: string }).text.length < 2 ? crypto.randomUUID() : undefined;
  return {
    whole: (column) =>
      mark
        ? `iif(typeof(${column}) = 'text' AND instr(${column}, char(0)), '${mark}' || json_quote(${column}), ${column})`
        : column,
    prepare(sql) {
      const statement = database.prepare(sql);
      statement.setReadBigInts(true);
      statement.setReturnArrays(true);
      return {
        source: statement.sourceSQL,
        names: () => statement.columns().map(({ name }) => name),
        run: (values) => void statement.run(...values.map(bound)),
        *rows(values) {
          for (const row of statement.iterate(...values.map(bound))) {
            for (let i = 0; i < row.length; i++) {
              const cell = row[i];
              if (typeof cell === "bigint" && cell <= EXACT && cell >= -EXACT) row[i] = Number(cell);
              else if (mark && typeof cell === "string" && cell.startsWith(mark))
                row[i] = JSON.parse(cell.slice(mark.length));
            }
            yield row;
          }
        },
        free() {},
      };
    },
    define: (name, body) => database.function(name, { deterministic: true }, body),
    toBytes() {
      // The file itself may lack what is in its write-ahead log.
      const folder = mkdtempSync(join(tmpdir(), "geojson-serde-"));
      try {
        database.prepare("VACUUM INTO ?").run(join(folder, "copy"));
        return new Uint8Array(readFileSync(join(folder, "copy")));
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
    close: () => database.close(),
  };
}
