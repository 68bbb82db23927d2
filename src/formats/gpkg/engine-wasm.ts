// SQLite's own WebAssembly build, on a database in memory. Rows go through its C functions, since its wrappers
// cost more than SQLite does.
import type { Database, Sqlite3Static } from "@sqlite.org/sqlite-wasm";
import { GeoJsonError } from "../../errors/errors.js";
import type { Cell, Engine, Statement } from "./engine.js";

/** Where SQLite stops a database in memory from growing. */
export const MOST_BYTES: number = 2 ** 30;

const PACKAGE = "@sqlite.org/sqlite-wasm@3.55.0-build1";
const [NO_MEMORY, FULL, ROW, DONE, IO_NO_MEMORY] = [7, 13, 100, 101, 0xc0a];
const [INTEGER, FLOAT, TEXT, BLOB] = [1, 2, 3, 4];
const [MAIN_SCHEMA, NO_COPY, FREE_ON_CLOSE_AND_RESIZE] = [0, 1, 3];
/** The offset of the two bytes of the header that are 2 in WAL mode, and otherwise 1. */
const JOURNAL_MODE = 18;

type Functions = Record<`sqlite3_${string}`, (...values: (number | bigint)[]) => number>;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
let loading: Promise<[Sqlite3Static, Functions]> | undefined;

async function load(): Promise<[Sqlite3Static, Functions]> {
  const module = await import("@sqlite.org/sqlite-wasm").catch((cause) => {
    loading = undefined;
    const other = "Node 22.16 and later open a path without it";
    throw new Error(`GeoPackage needs SQLite (npm install ${PACKAGE}; ${other})`, { cause });
  });
  const sqlite = await module.default();
  // Node 20's optimizer, where it inlines a call into WebAssembly, can move a string's length ahead of the test that it
  // is a string, and the process crashes. A proxy prevents the inlining.
  const calls = Object.entries(sqlite.wasm.exports as Functions).filter(([name]) => name.startsWith("sqlite3_"));
  return [sqlite, Object.fromEntries(calls.map(([name, call]) => [name, new Proxy(call, {})]))];
}

export function tooLarge(source?: string): GeoJsonError {
  const fix = "open it by its path on Node 22.16 or later, which works on the file in place";
  const summary = "a GeoPackage in memory can have 1 GiB at most, and may not grow past 500 MiB";
  return new GeoJsonError("limit", { summary, fix }, { source });
}

/** `bytes` are copied. */
export async function openInMemory(bytes: Uint8Array): Promise<MemoryEngine> {
  loading ??= load();
  return new MemoryEngine(...(await loading), bytes);
}

export class MemoryEngine implements Engine {
  private readonly database: Database;
  private readonly pointer: number;
  private readonly journalMode: Uint8Array;
  /** Room for a result of a call. */
  private readonly out: number;
  /** The statements that have not been freed, and their pointers. */
  private readonly handles = new Map<Statement, number>();
  private view = new Uint8Array();

  constructor(
    private readonly sqlite: Sqlite3Static,
    private readonly c: Functions,
    bytes: Uint8Array,
  ) {
    const data = this.allocate(bytes.length + 1);
    this.out = this.allocate(8);
    this.database = new sqlite.oo1.DB();
    this.pointer = this.database.pointer as number;
    this.heap.set(bytes, data);
    // A database in memory cannot be in WAL mode, so the mode is turned off here and restored by `fileParts`.
    this.journalMode = new Uint8Array(bytes.subarray(JOURNAL_MODE, JOURNAL_MODE + 2));
    if (this.journalMode[0] === 2) this.heap.set([1, 1], data + JOURNAL_MODE);
    const size = BigInt(bytes.length);
    if (c.sqlite3_deserialize(this.pointer, MAIN_SCHEMA, data, size, size, FREE_ON_CLOSE_AND_RESIZE)) this.fail();
  }

  /** Growing the WebAssembly memory detaches the old view, which then has length 0. */
  private get heap(): Uint8Array<ArrayBuffer> {
    if (this.view.length === 0) this.view = this.sqlite.wasm.heap8u() as Uint8Array<ArrayBuffer>;
    return this.view;
  }

  prepare(sql: string): Statement {
    const { c, handles } = this;
    const { wasm } = this.sqlite;
    const text = this.allocate(sql.length * 3 + 1);
    const code = c.sqlite3_prepare_v2(this.pointer, text, this.putText(sql, text), this.out, 0);
    c.sqlite3_free(text);
    if (code !== 0) this.fail();
    const handle = wasm.peek32(this.out);
    const nameOf = (_: unknown, i: number) => wasm.cstrToJs(c.sqlite3_column_name(handle, i)) as string;
    const statement: Statement = {
      source: () => wasm.cstrToJs(c.sqlite3_sql(handle)) as string,
      names: () => Array.from({ length: c.sqlite3_column_count(handle) }, nameOf),
      run: (values) => void [...this.rows(statement, values)],
      rows: (values) => this.rows(statement, values),
      free: () => handles.delete(statement) && c.sqlite3_finalize(handle),
    };
    handles.set(statement, handle);
    return statement;
  }

  define(name: string, body: (...cells: Cell[]) => Cell): void {
    const xFunc = (_context: number, ...cells: unknown[]): Cell => body(...(cells as Cell[]));
    this.database.createFunction({ name, xFunc, arity: body.length, deterministic: true, innocuous: true });
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    return this.serialized().slice();
  }

  /** The content of the file, in its original journal mode. Not a copy: it is valid until the next call of SQLite. */
  fileParts(): Uint8Array[] {
    const bytes = this.serialized();
    return [bytes.subarray(0, JOURNAL_MODE), this.journalMode, bytes.subarray(JOURNAL_MODE + this.journalMode.length)];
  }

  close(): void {
    for (const statement of this.handles.keys()) statement.free?.();
    this.database.close();
    this.c.sqlite3_free(this.out);
  }

  private serialized(): Uint8Array<ArrayBuffer> {
    const data = this.c.sqlite3_serialize(this.pointer, MAIN_SCHEMA, this.out, NO_COPY);
    return this.heap.subarray(data, data + this.sqlite.wasm.peek32(this.out));
  }

  private *rows(statement: Statement, values: readonly Cell[]): Generator<Cell[]> {
    const { c, handles } = this;
    const handle = handles.get(statement) as number;
    let size = 0;
    for (const cell of values)
      if (typeof cell === "string") size += cell.length * 3;
      else if (typeof cell === "object" && cell !== null) size += cell.length;
    const buffer = size > 0 ? this.allocate(size) : this.out;
    try {
      this.bind(handle, values, buffer);
      for (let code = c.sqlite3_step(handle); code !== DONE; code = c.sqlite3_step(handle)) {
        if (code !== ROW) this.fail();
        yield this.row(handle);
        if (!handles.has(statement)) throw new TypeError("the GeoPackage has been closed");
      }
    } finally {
      if (handles.has(statement)) c.sqlite3_reset(handle);
      if (size > 0) c.sqlite3_free(buffer);
    }
  }

  /** Text and blobs are bound where they lie, from `at` on, which saves SQLite a copy of each. */
  private bind(handle: number, values: readonly Cell[], at: number): void {
    const { c } = this;
    for (let i = 1; i <= values.length; i++) {
      const cell = values[i - 1];
      let code: number;
      if (typeof cell === "string") {
        const length = this.putText(cell, at);
        code = c.sqlite3_bind_text(handle, i, at, length, 0);
        at += length;
      } else if (typeof cell === "number") {
        if (Object.is(cell, cell | 0)) code = c.sqlite3_bind_int(handle, i, cell);
        else if (cell !== 0 && Number.isSafeInteger(cell)) code = c.sqlite3_bind_int64(handle, i, BigInt(cell));
        else code = c.sqlite3_bind_double(handle, i, cell);
      } else if (cell === null) code = c.sqlite3_bind_null(handle, i);
      else if (typeof cell === "bigint") code = c.sqlite3_bind_int64(handle, i, cell);
      else {
        this.heap.set(cell, at);
        code = c.sqlite3_bind_blob(handle, i, at, cell.length, 0);
        at += cell.length;
      }
      if (code !== 0) this.fail();
    }
  }

  /** Returns the length in bytes. For short ASCII text, a loop is faster than a call of the encoder. */
  private putText(text: string, at: number): number {
    const { heap } = this;
    const { length } = text;
    let i = 0;
    if (length < 48) for (; i < length && text.charCodeAt(i) < 0x80; i++) heap[at + i] = text.charCodeAt(i);
    return i === length ? length : encoder.encodeInto(text, heap.subarray(at, at + length * 3)).written;
  }

  private row(handle: number): Cell[] {
    const { c } = this;
    const row: Cell[] = [];
    for (let i = 0, count = c.sqlite3_column_count(handle); i < count; i++) {
      const type = c.sqlite3_column_type(handle, i);
      if (type === TEXT || type === BLOB) {
        const at = c.sqlite3_column_blob(handle, i);
        const end = at + c.sqlite3_column_bytes(handle, i);
        row.push(type === TEXT ? decoder.decode(this.heap.subarray(at, end)) : this.heap.slice(at, end));
      } else if (type === INTEGER || type === FLOAT) {
        const number = c.sqlite3_column_double(handle, i);
        const exact = type === FLOAT || Number.isSafeInteger(number) ? number : c.sqlite3_column_int64(handle, i);
        // 2^53 is not a safe integer, but a number holds it exactly.
        row.push(exact >= -(2 ** 53) && exact <= 2 ** 53 ? number : exact);
      } else row.push(null);
    }
    return row;
  }

  private allocate(size: number): number {
    const pointer = size < 2 ** 31 ? this.c.sqlite3_malloc(size) : 0;
    if (pointer === 0) throw tooLarge();
    return pointer;
  }

  /** Throws the error of the last call. */
  private fail(): never {
    const errcode = this.c.sqlite3_extended_errcode(this.pointer);
    if ([NO_MEMORY, IO_NO_MEMORY, FULL].includes(errcode)) throw tooLarge();
    const message = this.sqlite.capi.sqlite3_errmsg(this.pointer);
    throw Object.assign(new Error(message), { code: "ERR_SQLITE_ERROR", errcode });
  }
}
