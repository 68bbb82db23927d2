// SQLite's own WebAssembly build, on a database in memory. Rows go through its C functions, since its wrappers
// cost more than SQLite does.
import type { Sqlite3Static } from "@sqlite.org/sqlite-wasm";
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

export interface MemoryEngine extends Engine {
  /** The content of the file, in its original journal mode. Not a copy: it is valid until the next call of SQLite. */
  fileParts(): Uint8Array[];
}

/** `file` is copied. */
export async function openInMemory(file: Uint8Array): Promise<MemoryEngine> {
  loading ??= load();
  const [{ wasm, capi, oo1 }, c] = await loading;
  let view = new Uint8Array();
  /** The statements that have not been freed, and their pointers. */
  const handles = new Map<Statement, number>();
  // `out` is room for a result of a call.
  const [data, out] = [allocate(file.length + 1), allocate(8)];
  const database = new oo1.DB();
  const pointer = database.pointer as number;
  heap().set(file, data);
  // A database in memory cannot be in WAL mode, so the mode is turned off here and restored by `fileParts`.
  const mode = new Uint8Array(file.subarray(JOURNAL_MODE, JOURNAL_MODE + 2));
  if (mode[0] === 2) heap().set([1, 1], data + JOURNAL_MODE);
  const length = BigInt(file.length);
  if (c.sqlite3_deserialize(pointer, MAIN_SCHEMA, data, length, length, FREE_ON_CLOSE_AND_RESIZE)) fail();

  /** Growing the WebAssembly memory detaches the old view, which then has length 0. */
  function heap(): Uint8Array<ArrayBuffer> {
    if (view.length === 0) view = wasm.heap8u() as typeof view;
    return view;
  }

  function prepare(sql: string): Statement {
    const text = allocate(sql.length * 3 + 1);
    const code = c.sqlite3_prepare_v2(pointer, text, putText(sql, text), out, 0);
    c.sqlite3_free(text);
    if (code !== 0) fail();
    const handle = wasm.peek32(out);
    const nameOf = (_: unknown, i: number) => wasm.cstrToJs(c.sqlite3_column_name(handle, i)) as string;
    const statement: Statement = {
      source: () => wasm.cstrToJs(c.sqlite3_sql(handle)) as string,
      names: () => Array.from({ length: c.sqlite3_column_count(handle) }, nameOf),
      run: (values) => void [...rows(statement, values)],
      rows: (values) => rows(statement, values),
      free: () => handles.delete(statement) && c.sqlite3_finalize(handle),
    };
    handles.set(statement, handle);
    return statement;
  }

  function* rows(statement: Statement, values: readonly Cell[]): Generator<Cell[]> {
    const handle = handles.get(statement) as number;
    let size = 0;
    for (const cell of values)
      if (typeof cell === "string") size += cell.length * 3;
      else if (typeof cell === "object" && cell !== null) size += cell.length;
    const buffer = size > 0 ? allocate(size) : out;
    try {
      bind(handle, values, buffer);
      for (let code = c.sqlite3_step(handle); code !== DONE; code = c.sqlite3_step(handle)) {
        if (code !== ROW) fail();
        yield rowOf(handle);
        if (!handles.has(statement)) throw new TypeError("the GeoPackage has been closed");
      }
    } finally {
      if (handles.has(statement)) c.sqlite3_reset(handle);
      if (size > 0) c.sqlite3_free(buffer);
    }
  }

  /** Text and blobs are bound where they lie, from `at` on, which saves SQLite a copy of each. */
  function bind(handle: number, values: readonly Cell[], at: number): void {
    for (let i = 1; i <= values.length; i++) {
      const cell = values[i - 1];
      let code: number;
      if (typeof cell === "string") {
        const length = putText(cell, at);
        code = c.sqlite3_bind_text(handle, i, at, length, 0);
        at += length;
      } else if (typeof cell === "number") {
        if (Object.is(cell, cell | 0)) code = c.sqlite3_bind_int(handle, i, cell);
        else if (cell !== 0 && Number.isSafeInteger(cell)) code = c.sqlite3_bind_int64(handle, i, BigInt(cell));
        else code = c.sqlite3_bind_double(handle, i, cell);
      } else if (cell === null) code = c.sqlite3_bind_null(handle, i);
      else if (typeof cell === "bigint") code = c.sqlite3_bind_int64(handle, i, cell);
      else {
        heap().set(cell, at);
        code = c.sqlite3_bind_blob(handle, i, at, cell.length, 0);
        at += cell.length;
      }
      if (code !== 0) fail();
    }
  }

  /** Returns the length in bytes. For short ASCII text, a loop is faster than a call of the encoder. */
  function putText(text: string, at: number): number {
    const bytes = heap();
    const { length } = text;
    let i = 0;
    if (length < 48) for (; i < length && text.charCodeAt(i) < 0x80; i++) bytes[at + i] = text.charCodeAt(i);
    return i === length ? length : encoder.encodeInto(text, bytes.subarray(at, at + length * 3)).written;
  }

  function rowOf(handle: number): Cell[] {
    const row: Cell[] = [];
    for (let i = 0, count = c.sqlite3_column_count(handle); i < count; i++) {
      const type = c.sqlite3_column_type(handle, i);
      if (type === TEXT || type === BLOB) {
        const at = c.sqlite3_column_blob(handle, i);
        const end = at + c.sqlite3_column_bytes(handle, i);
        row.push(type === TEXT ? decoder.decode(heap().subarray(at, end)) : heap().slice(at, end));
      } else if (type === INTEGER || type === FLOAT) {
        const number = c.sqlite3_column_double(handle, i);
        const exact = type === FLOAT || Number.isSafeInteger(number) ? number : c.sqlite3_column_int64(handle, i);
        // 2^53 is not a safe integer, but a number holds it exactly.
        row.push(exact >= -(2 ** 53) && exact <= 2 ** 53 ? number : exact);
      } else row.push(null);
    }
    return row;
  }

  function allocate(size: number): number {
    const at = size < 2 ** 31 ? c.sqlite3_malloc(size) : 0;
    if (at === 0) throw tooLarge();
    return at;
  }

  /** Throws the error of the last call. */
  function fail(): never {
    const errcode = c.sqlite3_extended_errcode(pointer);
    if ([NO_MEMORY, IO_NO_MEMORY, FULL].includes(errcode)) throw tooLarge();
    const message = capi.sqlite3_errmsg(pointer);
    throw Object.assign(new Error(message), { code: "ERR_SQLITE_ERROR", errcode });
  }

  function serialized(): Uint8Array<ArrayBuffer> {
    const start = c.sqlite3_serialize(pointer, MAIN_SCHEMA, out, NO_COPY);
    return heap().subarray(start, start + wasm.peek32(out));
  }

  return {
    prepare,
    define(name, body) {
      const xFunc = (_context: number, ...cells: unknown[]): Cell => body(...(cells as Cell[]));
      database.createFunction({ name, xFunc, arity: body.length, deterministic: true, innocuous: true });
    },
    toBytes: () => serialized().slice(),
    fileParts: () => [serialized().subarray(0, JOURNAL_MODE), mode, serialized().subarray(JOURNAL_MODE + mode.length)],
    close() {
      for (const statement of handles.keys()) statement.free?.();
      database.close();
      c.sqlite3_free(out);
    },
  };
}
