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
}

/** A path, and what was there when it was opened. */
export interface DiskFile {
  readonly path: string;
  /** 0 if there is no file. */
  readonly size: number;
  /** SQLite's header, or as much as there is of it. */
  readonly header: Uint8Array;
  /** Opens it where it lies; `undefined` if this runtime has no SQLite that can. */
  openInPlace(): Engine | undefined;
  /** The name of a file beside it that holds changes which it lacks. */
  pendingLog(): string | undefined;
  read(): Promise<Uint8Array>;
  /** Whether it has been written to or replaced since. */
  hasChanged(): boolean;
  /** Puts back the nothing, or the empty file, that was there. */
  undoCreation(): void;
}

/** With `readOnly`, a missing file is an error. */
export type FindFile = (location: string | URL, readOnly: boolean) => DiskFile;
