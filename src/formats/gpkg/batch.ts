import { remembered } from "../../json/values.js";
import { type Database, marks, named } from "./database.js";
import type { Cell } from "./engine.js";

const [MOST_ROWS, MOST_PARAMETERS, MOST_BYTES] = [64, 32_766, 1 << 20];

/** For a table whose constraints no row can break, since a failure could not be traced to its row. */
export class Batch {
  private readonly cells: Cell[] = [];
  private readonly inserts = new Map<string, string>();
  private rows = 0;
  private bytes = 0;

  constructor(
    private readonly db: Database,
    private readonly table: string,
  ) {}

  /** Takes a cell for each of the table's columns, so `flush` before adding a column. Bytes are not copied. */
  add(row: readonly (Cell | undefined)[]): void {
    for (let i = 0; i < row.length; i++) {
      const cell = row[i] ?? null;
      this.cells.push(cell);
      if (cell && (typeof cell === "string" || typeof cell === "object")) this.bytes += cell.length;
    }
    if (++this.rows === MOST_ROWS || this.cells.length + row.length > MOST_PARAMETERS) this.flush(this.rows);
    else if (this.bytes > MOST_BYTES) this.flush();
  }

  /** Unless the batch is full, rows go in one by one, so that SQLite compiles only two statements. */
  flush(rowsAtOnce = 1): void {
    const { cells, rows, db } = this;
    if (rows === 0) return;
    const width = cells.length / rows;
    // With OR FAIL, SQLite keeps no journal for the statement.
    const sqlOf = () => `INSERT OR FAIL INTO ${named(this.table)} VALUES ${Array(rowsAtOnce).fill(marks(width))}`;
    const insert = db.statement(remembered(this.inserts, `${rowsAtOnce} ${width}`, sqlOf));
    for (let at = 0; at < rows; at += rowsAtOnce) insert.run(cells.slice(at * width, (at + rowsAtOnce) * width));
    cells.length = this.rows = this.bytes = 0;
  }
}
