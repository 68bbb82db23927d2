// Inserts rows many to a statement, which saves SQLite opening its cursors for each.
import { type Database, marks, named } from "./database.js";
import type { Cell } from "./engine.js";

const [MOST_ROWS, MOST_PARAMETERS, MOST_BYTES] = [64, 32_766, 1 << 20];

/** For a table whose constraints no row can break, since a failure could not be traced to its row. */
export class Batch {
  private readonly cells: Cell[] = [];
  private bytes = 0;
  private readonly inserts: { readonly one: string; readonly full: string };
  private readonly full: number;

  constructor(
    private readonly db: Database,
    table: string,
    private readonly width: number,
  ) {
    this.full = Math.min(MOST_ROWS, Math.floor(MOST_PARAMETERS / width)) * width;
    // With OR FAIL, SQLite keeps no journal for the statement.
    const insert = (rows: number) => `INSERT OR FAIL INTO ${named(table)} VALUES ${Array(rows).fill(marks(width))}`;
    this.inserts = { one: insert(1), full: insert(this.full / width) };
  }

  /** Takes a cell for each of the table's columns. Bytes are not copied. */
  add(row: readonly (Cell | undefined)[]): void {
    for (let i = 0; i < this.width; i++) {
      const cell = row[i] ?? null;
      this.cells.push(cell);
      if (cell && (typeof cell === "string" || typeof cell === "object")) this.bytes += cell.length;
    }
    if (this.cells.length === this.full || this.bytes > MOST_BYTES) this.flush();
  }

  flush(): void {
    const { cells, width, db, inserts } = this;
    if (cells.length === this.full) db.statement(inserts.full).run(cells);
    else for (let at = 0; at < cells.length; at += width) db.statement(inserts.one).run(cells.slice(at, at + width));
    cells.length = this.bytes = 0;
  }
}
