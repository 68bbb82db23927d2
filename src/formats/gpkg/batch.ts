// Inserts rows many to a statement, which saves SQLite opening its cursors for each.
import { type Database, marks, named } from "./database.js";
import type { Cell, Statement } from "./engine.js";

const MOST_ROWS = 64;
const MOST_PARAMETERS = 32_766;
const MOST_BYTES = 1 << 20;

/** For a table whose constraints no row can break, since a failure could not be traced to its row. */
export class Batch {
  private readonly cells: Cell[] = [];
  private bytes = 0;
  /** By the number of cells. */
  private readonly statements = new Map<number, Statement>();
  private readonly full: number;

  /** Each row has a cell for each of the table's `width` columns. */
  constructor(
    private readonly db: Database,
    private readonly table: string,
    private readonly width: number,
  ) {
    this.full = Math.min(MOST_ROWS, Math.floor(MOST_PARAMETERS / width)) * width;
  }

  add(row: readonly (Cell | undefined)[]): void {
    for (let i = 0; i < this.width; i++) {
      const cell = row[i] ?? null;
      this.cells.push(cell);
      if (typeof cell === "string" || cell instanceof Uint8Array) this.bytes += cell.length;
    }
    if (this.cells.length === this.full || this.bytes > MOST_BYTES) this.flush();
  }

  flush(): void {
    const { cells, width } = this;
    if (cells.length === this.full) this.insert(cells);
    else for (let at = 0; at < cells.length; at += width) this.insert(cells.slice(at, at + width));
    cells.length = this.bytes = 0;
  }

  free(): void {
    for (const statement of this.statements.values()) statement.free();
    this.statements.clear();
  }

  private insert(cells: Cell[]): void {
    let statement = this.statements.get(cells.length);
    if (!statement) {
      const rows = Array(cells.length / this.width).fill(marks(this.width));
      // With OR FAIL, SQLite keeps no journal for the statement.
      statement = this.db.prepare(`INSERT OR FAIL INTO ${named(this.table)} VALUES ${rows}`);
      this.statements.set(cells.length, statement);
    }
    statement.run(cells);
  }
}
