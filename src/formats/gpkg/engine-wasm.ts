// SQLite's own WebAssembly build, on a database in memory. Rows go through its C functions, since its wrappers
// cost more than SQLite does.
import { GeoJsonError } from "../../errors/errors.js";
import type { Cell, Engine, Statement } from "./engine.js";

/** Where SQLite stops a database in memory from growing. */
export const MOST_BYTES: number = 2 ** 30;

const PACKAGE = "@sqlite.org/sqlite-wasm@3.55.0-build1";
const [NO_MEMORY, FULL, ROW, DONE] = [7, 13, 100, 101];
const [INTEGER, FLOAT, TEXT, BLOB] = [1, 2, 3, 4];
const FREE_ON_CLOSE_AND_RESIZE = 3;
const NO_COPY = 1;
/** The offset of the two bytes of the header that are 2 in WAL mode, and otherwise 1. */
const JOURNAL_MODE = 18;

interface Sqlite {
  readonly wasm: {
    readonly exports: Record<`sqlite3_${string}`, (...values: (number | bigint)[]) => number>;
    readonly memory: WebAssembly.Memory;
    cstrToJs(pointer: number): string;
  };
  readonly oo1: { DB: new () => { pointer: number; createFunction(options: object): void; close(): void } };
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
let loading: Promise<Sqlite> | undefined;

async function load(): Promise<Sqlite> {
  const module = await import("@sqlite.org/sqlite-wasm").catch((cause) => {
    loading = undefined;
    const other = "Node 22.16 and later open a path without it";
    throw new Error(`GeoPackage needs SQLite (npm install ${PACKAGE}; ${other})`, { cause });
  });
  return (await module.default()) as unknown as Sqlite;
}

/**
 * Node 20's optimizer, where it inlines a call into WebAssembly, can move a string's length ahead of the test that it is
 * a string, and the process crashes. A proxy prevents the inlining.
 */
function opaque(exports: Sqlite["wasm"]["exports"]): Sqlite["wasm"]["exports"] {
  const calls = Object.entries(exports).filter(([name]) => name.startsWith("sqlite3_"));
  return Object.fromEntries(calls.map(([name, call]) => [name, new Proxy(call, {})]));
}

export function tooLarge(source?: string): GeoJsonError {
  const fix = "open it by its path on Node 22.16 or later, which works on the file in place";
  const summary = "a GeoPackage in memory can have 1 GiB at most, and may not grow past 500 MiB";
  return new GeoJsonError("limit", { summary, fix }, { source });
}

/** `bytes` are copied. */
export async function openInMemory(bytes: Uint8Array): Promise<MemoryEngine> {
  loading ??= load();
  return new MemoryEngine(await loading, bytes);
}

export class MemoryEngine implements Engine {
  private readonly c: Sqlite["wasm"]["exports"];
  private readonly database: InstanceType<Sqlite["oo1"]["DB"]>;
  private readonly statements = new Set<Statement>();
  private view = new Uint8Array();
  /** Room for two results of a call, and then the name "main". */
  private readonly scratch: number;
  private readonly journalMode: Uint8Array;

  constructor(
    private readonly sqlite: Sqlite,
    bytes: Uint8Array,
  ) {
    this.c = opaque(sqlite.wasm.exports);
    const room = Math.max(bytes.length, 1);
    const data = this.allocate(room);
    this.scratch = this.allocate(16);
    this.database = new sqlite.oo1.DB();
    this.heap.set(encoder.encode("main\0"), this.scratch + 8);
    this.heap.set(bytes, data);
    // A database in memory cannot be in WAL mode, so the mode is turned off here and restored by `fileParts`.
    this.journalMode = new Uint8Array(bytes.subarray(JOURNAL_MODE, JOURNAL_MODE + 2));
    if (this.journalMode[0] === 2) this.heap.set([1, 1], data + JOURNAL_MODE);
    const sizes = [BigInt(bytes.length), BigInt(room)];
    const { pointer } = this.database;
    this.check(this.c.sqlite3_deserialize(pointer, this.scratch + 8, data, ...sizes, FREE_ON_CLOSE_AND_RESIZE));
  }

  /** Growing the WebAssembly memory detaches the old view, which then has length 0. */
  private get heap(): Uint8Array<ArrayBuffer> {
    if (this.view.length === 0) this.view = new Uint8Array(this.sqlite.wasm.memory.buffer);
    return this.view;
  }

  prepare(sql: string): Statement {
    const { c } = this;
    const handle = this.compile(sql);
    // Text and blobs are bound where they lie in this buffer, which saves SQLite a copy of each.
    let [buffer, room] = [0, 0];
    const bind = (values: readonly Cell[]): void => {
      let needed = 1;
      for (const cell of values)
        if (typeof cell === "string") needed += cell.length * 3;
        else if (typeof cell === "object" && cell !== null) needed += cell.length;
      if (needed > room) {
        const larger = this.allocate(needed + (needed >> 2));
        c.sqlite3_free(buffer);
        [buffer, room] = [larger, needed + (needed >> 2)];
      }
      this.bind(handle, values, buffer);
    };
    const step = (): boolean => {
      if (!this.statements.has(statement)) throw new TypeError("the GeoPackage has been closed");
      const code = c.sqlite3_step(handle);
      if (code !== ROW && code !== DONE) this.check(c.sqlite3_reset(handle) || code);
      return code === ROW;
    };
    const row = (): Cell[] => this.row(handle);
    const reset = (): unknown => this.statements.has(statement) && c.sqlite3_reset(handle);
    const statement: Statement = {
      source: this.sqlite.wasm.cstrToJs(c.sqlite3_sql(handle)),
      names: () =>
        Array.from({ length: c.sqlite3_column_count(handle) }, (_, i) =>
          this.sqlite.wasm.cstrToJs(c.sqlite3_column_name(handle, i)),
        ),
      run(values) {
        bind(values);
        while (step());
        c.sqlite3_reset(handle);
      },
      *rows(values) {
        bind(values);
        try {
          while (step()) yield row();
        } finally {
          reset();
        }
      },
      free: () => {
        if (!this.statements.delete(statement)) return;
        c.sqlite3_finalize(handle);
        c.sqlite3_free(buffer);
      },
    };
    this.statements.add(statement);
    return statement;
  }

  whole(column: string): string {
    return column;
  }

  define(name: string, body: (...cells: Cell[]) => Cell): void {
    const xFunc = (_context: number, ...cells: Cell[]): Cell => body(...cells);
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
    for (const statement of this.statements) statement.free();
    this.database.close();
    this.c.sqlite3_free(this.scratch);
  }

  private serialized(): Uint8Array<ArrayBuffer> {
    const data = this.c.sqlite3_serialize(this.database.pointer, this.scratch + 8, this.scratch, NO_COPY);
    return this.heap.subarray(data, data + this.result());
  }

  private compile(sql: string): number {
    const bytes = encoder.encode(`${sql}\0`);
    const text = this.allocate(bytes.length);
    this.heap.set(bytes, text);
    const code = this.c.sqlite3_prepare_v2(this.database.pointer, text, bytes.length, this.scratch, 0);
    this.c.sqlite3_free(text);
    this.check(code);
    return this.result();
  }

  private result(): number {
    return new DataView(this.heap.buffer).getUint32(this.scratch, true);
  }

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
      if (code !== 0) this.check(code);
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

  private check(code: number): void {
    if (code === 0) return;
    const { pointer } = this.database;
    const errcode = this.c.sqlite3_extended_errcode(pointer);
    // 0xc0a is SQLITE_IOERR_NOMEM.
    if (code === NO_MEMORY || errcode === 0xc0a || code === FULL) throw tooLarge();
    const message = this.sqlite.wasm.cstrToJs(this.c.sqlite3_errmsg(pointer));
    throw Object.assign(new Error(message), { code: "ERR_SQLITE_ERROR", errcode });
  }
}
