// The reading end of a GeoPackage: from the rows of a layer to records.

import { isWgs84 } from "../../crs/crs.js";
import { misuse, type Place, Problem, placed, quote, within } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { fix, inCode, option } from "../../errors/reason.js";
import { type Box, meets, sidesOf } from "../../geometry/box.js";
import type { Geometry } from "../../geometry/index.js";
import type { Plan } from "../../mapping/plan.js";
import type { FeatureReader } from "../../stream/reader.js";
import { SpellingNotes } from "../../stream/spelling.js";
import { DONE, NEED_INPUT, nextTurn, type Step } from "../../stream/step.js";
import { columnsOf, findColumn, isIdColumn, partsOf, pathTo, setCell } from "../table/columns.js";
import type { Reading, RecordSource } from "../table/read.js";
import { checkRowSize, readTable } from "../table/read.js";
import type { TableRecord } from "../table/records.js";
import { envelopeOf, fromBlob } from "./blob.js";
import { type LayerColumn, matchColumns, type Table } from "./catalog.js";
import { cellReader, typeOfColumn } from "./cells.js";
import { type Condition, type Database, EVERY_ROW, named } from "./database.js";
import type { Cell } from "./engine.js";
import { conditionOf } from "./filter.js";
import type { LayerReadOptions } from "./options.js";
import { crsOf, readSrs } from "./srs.js";

/** SQLite never waits, so after this many rows the event loop is given a turn. */
export const ROWS_A_TURN = 4096;

const utf8 = new TextEncoder();

export function readLayer(
  db: Database,
  table: Table,
  plan: Plan | undefined,
  options: LayerReadOptions,
): FeatureReader<never> {
  return readTable<never, Cell[]>(plan, options, (reading) => new LayerSource(db, table, plan, options, reading));
}

/** A row is its key, its geometry, and then the columns that are wanted. */
export class LayerSource implements RecordSource<Cell[]> {
  private readonly columnSpelling = new SpellingNotes();
  readonly recordOf: (row: Cell[], geometry: Geometry | null) => TableRecord;
  /** Of the cells that have been read. */
  bytesRead = 0;
  private readonly rows: Generator<Cell[]>;
  private readonly sides: Box[] | undefined;
  private readonly hasGeometry: boolean;
  private turn = ROWS_A_TURN;

  constructor(
    private readonly db: Database,
    private readonly table: Table,
    plan: Plan | undefined,
    private readonly options: LayerReadOptions,
    private readonly reading: Reading,
  ) {
    const { system, needsGeometry } = reading;
    const { bbox } = options;
    if (bbox && !table.geometry) throw misuse(`the layer ${quote(table.name)} has no geometry`, option("bbox"));
    for (const column of table.columns)
      if (column.in === "property") this.columnSpelling.declare(column.key, typeOfColumn(column));
    const srs = table.geometry && readSrs(db, table.srsId as number);
    const crs = srs && crsOf(srs);
    if (!isWgs84(crs)) system.declare(crs, { ...this.placeOf(), path: ["crs"] });
    // The index knows nothing of coordinates that have been transformed.
    this.sides = bbox && !options.transform ? sidesOf(bbox) : undefined;
    this.hasGeometry = table.geometry !== undefined && needsGeometry;
    const parts = partsOf(plan);
    const columns = matchColumns(table, plan).filter((column) => column.type || parts[column.in] || isIdColumn(column));
    const selected = [table.geometry && this.hasGeometry ? named(table.geometry.name) : "NULL"];
    this.rows = rowsOf(
      db,
      table,
      selected.concat(columns.map(({ name }) => db.engine.whole(named(name)))),
      this.sides,
      conditionOf(db, table, options),
    );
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
        if (this.mayMeet(row[1])) return row;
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
      return this.hasGeometry && row[1] !== null ? fromBlob(row[1]) : null;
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

  private mayMeet(geometry: Cell): boolean {
    const { sides } = this;
    return !sides || (geometry !== null && attempt(() => meets(envelopeOf(geometry), sides)) !== false);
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
  columns: readonly LayerColumn[],
  plan: Plan | undefined,
): (row: Cell[], geometry: TableRecord["geometry"]) => TableRecord {
  const readers = columns.map(cellReader);
  const keyIsId = table.key !== undefined && !columns.some(isIdColumn);
  const keyField = findColumn(columns, "property", table.key)
    ? undefined
    : findColumn(columnsOf(plan), "property", table.key);

  /** Both engines put U+FFFD for bytes that are not UTF-8, so where there is one, the bytes are looked at. */
  function checkText(column: LayerColumn, key: Cell): void {
    if (table.key === undefined) return;
    const sql = `SELECT CAST(${named(column.name)} AS BLOB) FROM ${named(table.name)} WHERE ${named(table.key)} = ?`;
    const bytes = db.value(sql, key) as Uint8Array;
    try {
      new TextDecoder(db.value("PRAGMA encoding") as string, { fatal: true }).decode(bytes ?? undefined);
    } catch {
      const reason = {
        expected: "UTF-8",
        found: "other bytes",
        fix: fix`${inCode("query() gives them with CAST(… AS BLOB)")}`,
      };
      throw new Problem("encoding", reason, pathTo(column));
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
function rowsOf(
  db: Database,
  table: Table,
  columns: string[],
  boxes: Box[] | undefined,
  only: Condition = EVERY_ROW,
): Generator<Cell[]> {
  const key = table.key === undefined ? "NULL" : named(table.key);
  const select = `SELECT ${[key, ...columns]} FROM ${named(table.name)} WHERE ${only.sql}`;

  function* rows(check: () => void): Generator<Cell[]> {
    check();
    if (table.isKeyed && !(boxes && table.index)) return yield* db.scan(table.name, key, columns, check, only);
    if (!table.isKeyed) return yield* db.rows(select, ...only.cells);
    const statement = db.prepare(`${select} AND ${key} = ?`);
    const lookUp = db.prepare(`SELECT 1 FROM ${named(table.name)} WHERE ${key} = ?`);
    try {
      for (const id of candidates(db, table.index as string, boxes as Box[])) {
        check();
        const found = [...statement.rows([...only.cells, id])];
        if (found.length === 0 && [...lookUp.rows([id])].length === 0) db.checkKeys(table.name, unindexed(table));
        yield* found;
      }
    } finally {
      statement.free();
      lookUp.free();
    }
  }
  return db.snapshot(table.name, rows);
}

/** A query for a row that the layer's R-tree should have, and lacks. */
function unindexed({ name, key, geometry, index }: Table): string {
  const [table, id, cell, tree] = ([name, key, geometry?.name, index] as string[]).map(named);
  return `SELECT 1 FROM ${table} WHERE ${id} NOT IN (SELECT id FROM ${tree}) AND NOT ST_IsEmpty(${cell}) LIMIT 1`;
}

function candidates(db: Database, index: string, boxes: Box[]): Cell[] {
  const one = `SELECT id FROM ${named(index)} WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?`;
  return Array.from(db.rows(`${boxes.map(() => one).join(" UNION ")} ORDER BY id`, ...boxes.flat()), ([id]) => id);
}
