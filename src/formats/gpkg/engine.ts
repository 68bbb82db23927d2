// The little that GeoPackage asks of SQLite, which either engine provides.

/** An integer is a bigint only beyond 2^53. A number that is a safe integer is bound as an integer. */
export type Cell = null | number | bigint | string | Uint8Array;

export interface Statement {
  /** The SQL that was compiled, without what follows its first statement. */
  readonly source: string;
  names(): string[];
  run(values: readonly Cell[]): void;
  /** Must be read to its end or left, before the statement is used again. */
  rows(values: readonly Cell[]): Iterable<Cell[]>;
  free(): void;
}

/** Its errors have SQLite's result code as `errcode`. */
export interface Engine {
  prepare(sql: string): Statement;
  /** The SQL that selects a column with its text whole, even past a NUL. */
  whole(column: string): string;
  /** Adds a pure SQL function with as many arguments as `body` declares. */
  define(name: string, body: (...cells: Cell[]) => Cell): void;
  toBytes(): Uint8Array<ArrayBuffer>;
  close(): void;
  /** Of a file that is opened in place. */
  readonly locks?: Locks;
}

export interface Locks {
  /** Keeps the file as it is now for this connection, until the result is called. */
  hold(): () => void;
  /** Waits for no other connection's lock, until the result is called. */
  hurry(): () => void;
  /** Throws if the path leads to another file, which would be given this one's journal. */
  checkInPlace(): void;
}

/** A path, and what was there when it was opened. */
export interface DiskFile {
  readonly path: string;
  /** 0 if there is no file. */
  size(): number;
  /** SQLite's header, to tell why SQLite refuses the file; `undefined` if a connection has it open. */
  header(): Uint8Array | undefined;
  /** Opens it where it lies; `undefined` if this runtime has no SQLite that can. */
  openInPlace(): Engine | undefined;
  /** The name of a file beside it that holds changes which it lacks. */
  pendingLog(): string | undefined;
  read(): Promise<Uint8Array>;
  /** Whether it has been written to or replaced since. */
  hasChanged(): boolean;
  /** Puts the draft that `write` makes in its place, unless it is in use or `check` throws. It keeps its mode. */
  replace<T>(write: (draft: string) => Promise<T>, check: () => void): Promise<T>;
  saver(copy: Copy): Saver;
  /** Puts back the nothing, or the empty file, that was there, unless another connection has come. */
  undoCreation(): void;
}

/** With `readOnly`, a missing file is an error. */
export type FindFile = (location: string | URL, readOnly: boolean) => DiskFile;

/** A file's content, held in memory. */
export interface Copy {
  pieces(): Iterable<Uint8Array>;
  /** Throws if saving would undo another program's change. */
  check(): void;
  /** Runs `work` between changes. */
  inTurn(work: () => Promise<void>): Promise<void>;
  /** Whether the pieces have no part of an unfinished change. With `undo`, such a change is undone first. */
  isCommitted(undo: boolean): boolean;
}

/** Keeps a file up to date with a `Copy`. */
export interface Saver {
  /** Throws if a change could not be saved. It is called before the commit. */
  check(): void;
  /** Saves a committed change, now or soon. */
  changed(): Promise<void>;
  saveLater(): void;
  close(): Promise<void>;
}

/** A value that follows code across its awaits, as Node's AsyncLocalStorage gives. */
export interface Context<T> {
  run<R>(value: T, work: () => R): R;
  getStore(): T | undefined;
  disable(): void;
}
