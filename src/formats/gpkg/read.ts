// The reading end of a GeoPackage: from the rows of a layer to records.

import { isWgs84 } from "../../crs/crs.js";
import { misuse, type Place, Problem, placed, quote, within } from "../../errors/errors.js";
import { attempt, mismatch } from "../../errors/problems.js";
import { fix, inCode, option } from "../../errors/reason.js";
import { type Box, meets, sidesOf } from "../../geometry/box.js";
import type { Geometry } from "../../geometry/index.js";
import { canBeDegrees } from "../../geometry/rules.js";
import type { Plan } from "../../mapping/plan.js";
import type { FeatureReader } from "../../stream/reader.js";
import { SpellingNotes } from "../../stream/spelling.js";
import { DONE, NEED_INPUT, nextTurn, type Step } from "../../stream/step.js";
import { columnsOf, findColumn, isIdColumn, partsOf, pathTo, setCell } from "../table/columns.js";
import { checkRowSize, type Reading, type RecordSource, readTable } from "../table/read.js";
import type { TableRecord } from "../table/records.js";
import { envelopeOf, fromBlob } from "./blob.js";
import { type LayerColumn, matchColumns, type Table } from "./catalog.js";
import { cellReader, typeOfColumn } from "./cells.js";
import { type Condition, type Database, named } from "./database.js";
import type { Cell } from "./engine.js";
import type { LayerReadOptions } from "./options.js";
import { conditionOf } from "./query.js";
import { crsOf, readSrs } from "./srs.js";

/** SQLite never waits, so after this many rows the event loop is given a turn. */
export const ROWS_A_TURN = 4096;

const utf8 = new TextEncoder();

export function readLayer<T>(
  db: Database,
  table: Table,
  plan: Plan | undefined,
  options: LayerReadOptions,
): FeatureReader<T> {
  // The loop over a table refuses a `bbox` that looks like degrees on a layer in metres, so the source alone applies it.
  const common = isNearOrigin(db, table, options) ? { ...options, bbox: undefined } : options;
  return readTable(plan, common, (reading) => new LayerSource(db, table, plan, options, reading));
}

/** Whether `bbox` looks like degrees, on a layer in metres or feet that has rows with such small coordinates. */
function isNearOrigin(db: Database, table: Table, { bbox, transform }: LayerReadOptions): boolean {
  if (!bbox || transform || !table.geometry || !canBeDegrees(bbox[0], bbox[1]) || !canBeDegrees(bbox[2], bbox[3]))
    return false;
  if (!crsOf(readSrs(db, table.srsId as number)).isProjected) return false;
  const degrees: Box[] = [[-360, -90, 360, 90]];
  for (const row of rowsOf(db, table, [named(table.geometry.name)], degrees, conditionOf(db, table, {})))
    if (mayMeet(row[1], degrees)) return true;
  return false;
}

/** A geometry that cannot be read passes, so that its error is reported. */
function mayMeet(geometry: Cell, sides: Box[]): boolean {
  return geometry !== null && attempt(() => meets(envelopeOf(geometry), sides)) !== false;
}

/** A row is its key, its geometry, and then the columns that are wanted. */
export class LayerSource implements RecordSource<Cell[]> {
  private readonly columnSpelling = new SpellingNotes();
  readonly recordOf: (row: Cell[], geometry: Geometry | null) => TableRecord;
  /** Of the cells that have been read. */
  bytesRead = 0;
  private readonly rows: Generator<Cell[]>;
  private readonly sides: Box[] | undefined;
  private turn = ROWS_A_TURN;

  constructor(
    private readonly db: Database,
    private readonly table: Table,
    plan: Plan | undefined,
    private readonly options: LayerReadOptions,
    private readonly reading: Reading,
  ) {
    const { bbox } = options;
    if (bbox && !table.geometry) throw misuse(`the layer ${quote(table.name)} has no geometry`, option("bbox"));
    for (const column of table.columns)
      if (column.in === "property") this.columnSpelling.declare(column.key, typeOfColumn(column));
    const crs = table.geometry && crsOf(readSrs(db, table.srsId as number));
    if (!isWgs84(crs)) reading.system.declare(crs, { ...this.placeOf(), path: ["crs"] });
    // The index knows nothing of coordinates that have been transformed.
    this.sides = bbox && !options.transform ? sidesOf(bbox) : undefined;
    const parts = partsOf(plan);
    const columns = matchColumns(table, plan).filter((column) => column.type || parts[column.in] || isIdColumn(column));
    const geometry = table.geometry && (reading.needsGeometry || bbox) ? named(table.geometry.name) : "NULL";
    const selected = [geometry, ...columns.map(({ name }) => db.whole(name))];
    this.rows = rowsOf(db, table, selected, this.sides, conditionOf(db, table, options));
    this.recordOf = recordReader(db, table, columns, plan);
  }

  /** So that a copy of the layer can have the same types. */
  get origin(): { readonly layer: Table; readonly spelling: SpellingNotes } {
    const { table, reading } = this;
    const columns = table.columns.filter(
      ({ in: place, key }) => place !== "property" || reading.stage?.keepsProperty(key) !== false,
    );
    return { layer: { ...table, columns }, spelling: this.columnSpelling };
  }

  next(): Step<Cell[]> {
    try {
      this.db.checkOpen();
      while (this.turn-- > 0) {
        const { done, value: row } = this.rows.next();
        if (done) return DONE;
        if (!this.sides || mayMeet(row[1], this.sides)) return row;
      }
    } catch (error) {
      throw this.db.explained(placed(error, this.placeOf()));
    }
    this.turn = ROWS_A_TURN;
    return NEED_INPUT;
  }

  fill(): Promise<void> {
    return nextTurn();
  }

  geometryOf(row: Cell[]): Geometry | null {
    this.measure(row);
    try {
      return row[1] === null ? null : fromBlob(row[1]);
    } catch (thrown) {
      throw within(thrown, "geometry");
    }
  }

  placeOf(): Place {
    return { source: this.db.placeOf(this.table.name) };
  }

  explain(problem: Problem, [key]: Cell[]): Problem {
    const { note = "" } = problem.reason;
    return key === null ? problem : problem.with({ note: `${note}, in the row whose ${this.table.key} is ${key}` });
  }

  async close(): Promise<void> {
    // Closing the database has ended its statements already.
    if (!this.db.isClosed) this.rows.return(undefined);
  }

  private measure(row: Cell[]): void {
    const { limits, onProgress } = this.options;
    const limit = limits?.featureBytes ?? Infinity;
    if (limit === Infinity && !onProgress) return;
    let bytes = 0;
    for (const cell of row)
      bytes += typeof cell === "string" ? utf8.encode(cell).length : cell instanceof Uint8Array ? cell.length : 8;
    this.bytesRead += bytes;
    checkRowSize(bytes, limit);
  }
}

function recordReader(
  db: Database,
  table: Table,
  columns: LayerColumn[],
  plan: Plan | undefined,
): LayerSource["recordOf"] {
  const readers = columns.map(cellReader);
  const keyIsId = table.key !== undefined && !columns.some(isIdColumn);
  const keyField = !findColumn(columns, "property", table.key) && findColumn(columnsOf(plan), "property", table.key);

  /** Both engines put U+FFFD for bytes that are not UTF-8, so text that has U+FFFD is checked. */
  function checkText(column: LayerColumn, key: Cell): void {
    if (table.key === undefined) return;
    const sql = `SELECT CAST(${named(column.name)} AS BLOB) FROM ${named(table.name)} WHERE ${named(table.key)} = ?`;
    const bytes = db.value(sql, key) as Uint8Array;
    try {
      new TextDecoder(db.value("PRAGMA encoding") as string, { fatal: true }).decode(bytes ?? undefined);
    } catch {
      const advice = fix`${inCode("query() gives them with CAST(… AS BLOB)")}`;
      throw new Problem("encoding", mismatch("UTF-8", "other bytes", advice), pathTo(column));
    }
  }

  return (row, geometry) => {
    const record: TableRecord = keyIsId
      ? { type: "Feature", id: row[0], geometry, properties: {} }
      : { type: "Feature", geometry, properties: {} };
    if (keyField) setCell(record, keyField, row[0]);
    for (let i = 0; i < columns.length; i++) {
      const cell = row[i + 2];
      if (typeof cell === "string" && cell.includes("\ufffd")) checkText(columns[i], row[0]);
      const read = readers[i];
      setCell(record, columns[i], read && cell !== null ? read(cell) : cell);
    }
    return record;
  };
}

/** With `boxes`, rows outside them may come too: the R-tree rounds outward, to floats of 32 bits. */
function rowsOf(db: Database, table: Table, columns: string[], boxes: Box[] | undefined, only: Condition) {
  const key = table.key === undefined ? "NULL" : named(table.key);
  const select = `SELECT ${[key, ...columns]} FROM ${named(table.name)} WHERE ${only.sql}`;
  const selectOne = `${select} AND ${key} = ?`;
  const exists = `SELECT 1 FROM ${named(table.name)} WHERE ${key} = ?`;

  return db.snapshot(table.name, function* (check): Generator<Cell[]> {
    check();
    if (!table.isKeyed) return yield* db.rows(select, ...only.cells);
    if (!boxes || !table.index) return yield* db.scan(table.name, key, columns, check, only);
    const within = `SELECT id FROM ${named(table.index)} WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?`;
    const candidates = db.rows(`${boxes.map(() => within).join(" UNION ")} ORDER BY id`, ...boxes.flat());
    for (const id of Array.from(candidates, ([id]) => id)) {
      check();
      const found = db.all(selectOne, ...only.cells, id);
      if (found.length === 0 && !db.value(exists, id)) db.checkKeys(table.name, unindexed(table));
      yield* found;
    }
  });
}

/** A query for a row that the layer's R-tree should have, and lacks. */
function unindexed({ name, key, geometry, index }: Table): string {
  const [table, id, cell, tree] = ([name, key, geometry?.name, index] as string[]).map(named);
  return `SELECT 1 FROM ${table} WHERE ${id} NOT IN (SELECT id FROM ${tree}) AND NOT ST_IsEmpty(${cell}) LIMIT 1`;
}
