// The interface to SQLite that both engines implement.

/** An integer is a bigint only beyond 2^53. A number that is a safe integer is bound as an integer. */
export type Cell = null | number | bigint | string | Uint8Array;

export interface Statement {
  /** The SQL that was compiled, without what follows its first statement. */
  readonly source: string;
  names(): string[];
  run(values: readonly Cell[]): void;
  /** The iteration must end or be abandoned before the statement is used again. */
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
  /** Only for a file that is opened in place. */
  readonly locks?: Locks;
}

interface Locks {
  /** Opens a read transaction. Returns the function that ends it. */
  hold(): () => void;
  /** Stops waiting for other connections' locks. Returns the function that restores the timeout. */
  hurry(): () => void;
  /** Throws if the path now leads to another file, to which SQLite would apply the wrong journal. */
  checkInPlace(): void;
}
