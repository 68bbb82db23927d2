// The reading end of a GeoPackage: from the rows of a layer to records.

import { isWgs84 } from "../../crs/crs.js";
import { inside, misuse, Problem, placed, quote } from "../../errors/errors.js";
import { attempt, mismatch } from "../../errors/problems.js";
import { fix, inCode, option } from "../../errors/reason.js";
import { type Box, meets, sidesOf } from "../../geometry/box.js";
import { canBeDegrees } from "../../geometry/rules.js";
import type { Plan } from "../../mapping/plan.js";
import type { FeatureReader } from "../../stream/reader.js";
import { SpellingNotes } from "../../stream/spelling.js";
import { DONE, NEED_INPUT, nextTurn } from "../../stream/step.js";
import { columnsOf, findColumn, isIdColumn, partsOf, pathTo, setCell } from "../table/columns.js";
import { sizeOf } from "../table/from-cell.js";
import { checkRowSize, type Reading, type RecordSource, readTable } from "../table/read.js";
import type { TableRecord } from "../table/records.js";
import { envelopeOf, fromBlob } from "./blob.js";
import { type LayerColumn, matchColumns, type Table } from "./catalog.js";
import { cellReader, typeOfColumn } from "./cells.js";
import { type Condition, type Database, named } from "./database.js";
import type { Cell } from "./engine.js";
import type { LayerReadOptions as Options } from "./options.js";
import { conditionOf } from "./query.js";
import { crsOf, readSrs } from "./srs.js";

/** SQLite never waits, so after this many rows the event loop is given a turn. */
export const ROWS_A_TURN = 4096;

/** A row is its key, its geometry, and then the columns that are wanted. */
export interface LayerSource extends RecordSource<Cell[]> {
  /** So that a copy of the layer can have the same types. */
  readonly origin: { readonly layer: Table; readonly spelling: SpellingNotes };
  bytesRead: number;
}

export function readLayer(db: Database, table: Table, plan: Plan | undefined, options: Options): FeatureReader<never> {
  // The loop over a table refuses a `bbox` that looks like degrees on a layer in metres, so the source alone applies it.
  const common = isNearOrigin(db, table, options) ? { ...options, bbox: undefined } : options;
  return readTable(plan, common, (reading) => sourceOf(db, table, plan, options, reading));
}

/** Whether `bbox` looks like degrees, on a layer in metres or feet that has rows with such small coordinates. */
function isNearOrigin(db: Database, table: Table, { bbox, transform }: Options): boolean {
  const isSmall = bbox && !transform && canBeDegrees(bbox[0], bbox[1]) && canBeDegrees(bbox[2], bbox[3]);
  if (!isSmall || !table.geometry || !crsOf(readSrs(db, table.srsId as number)).isProjected) return false;
  const degrees: Box[] = [[-360, -90, 360, 90]];
  for (const row of rowsOf(db, table, [named(table.geometry.name)], degrees, conditionOf(db, table, {})))
    if (mayMeet(row[1], degrees)) return true;
  return false;
}

/** A geometry that cannot be read passes, so that its error is reported. */
function mayMeet(geometry: Cell, sides: Box[]): boolean {
  return geometry !== null && attempt(() => meets(envelopeOf(geometry), sides)) !== false;
}

function sourceOf(db: Database, table: Table, plan: Plan | undefined, options: Options, reading: Reading): LayerSource {
  const { bbox, limits, onProgress } = options;
  if (bbox && !table.geometry) throw misuse(`the layer ${quote(table.name)} has no geometry`, option("bbox"));
  const place = { source: db.placeOf(table.name) };
  const spelling = new SpellingNotes();
  for (const column of table.columns) if (column.in === "property") spelling.declare(column.key, typeOfColumn(column));
  const crs = table.geometry && crsOf(readSrs(db, table.srsId as number));
  if (!isWgs84(crs)) reading.system.declare(crs, { ...place, path: ["crs"] });
  // The index knows nothing of coordinates that have been transformed.
  const sides = bbox && !options.transform ? sidesOf(bbox) : undefined;
  const parts = partsOf(plan);
  const columns = matchColumns(table, plan).filter((column) => column.type || parts[column.in] || isIdColumn(column));
  const first = table.geometry && (reading.needsGeometry || bbox) ? named(table.geometry.name) : "NULL";
  const selected = [first, ...columns.map(({ name }) => db.whole(name))];
  const rows = rowsOf(db, table, selected, sides, conditionOf(db, table, options));
  const readers = columns.map(cellReader);
  const keyIsId = table.key !== undefined && !columns.some(isIdColumn);
  const keyField = !findColumn(columns, "property", table.key) && findColumn(columnsOf(plan), "property", table.key);
  const isKept = (column: LayerColumn) =>
    column.in !== "property" || reading.stage?.keepsProperty(column.key) !== false;
  const limit = limits?.featureBytes ?? Infinity;
  let turn = ROWS_A_TURN;

  return {
    bytesRead: 0,
    origin: {
      spelling,
      get layer() {
        return { ...table, columns: table.columns.filter(isKept) };
      },
    },
    next() {
      try {
        db.checkOpen();
        while (turn-- > 0) {
          const { done, value: row } = rows.next();
          if (done) return DONE;
          if (!sides || mayMeet(row[1], sides)) return row;
        }
      } catch (error) {
        throw placed(error, place);
      }
      turn = ROWS_A_TURN;
      return NEED_INPUT;
    },
    fill: nextTurn,
    geometryOf(row) {
      const bytes = limit < Infinity || onProgress ? sizeOf(row) : 0;
      this.bytesRead += bytes;
      checkRowSize(bytes, limit);
      return inside("geometry", () => (row[1] === null ? null : fromBlob(row[1])));
    },
    recordOf(row, geometry) {
      const record: TableRecord = keyIsId
        ? { type: "Feature", id: row[0], geometry, properties: {} }
        : { type: "Feature", geometry, properties: {} };
      if (keyField) setCell(record, keyField, row[0]);
      for (let i = 0; i < columns.length; i++) {
        const cell = row[i + 2];
        if (typeof cell === "string" && cell.includes("\ufffd")) checkEncoding(db, table, columns[i], row[0]);
        const read = readers[i];
        setCell(record, columns[i], read && cell !== null ? read(cell) : cell);
      }
      return record;
    },
    placeOf: () => place,
    explain(problem, [key]) {
      const { note = "" } = problem.reason;
      return key === null ? problem : problem.with({ note: `${note}, in the row whose ${table.key} is ${key}` });
    },
    // Closing the database has ended its statements already.
    close: async () => void (db.isClosed || rows.return(undefined)),
  };
}

/** For text that has U+FFFD, which both engines put in place of bytes that are not UTF-8. */
function checkEncoding(db: Database, { name, key }: Table, column: LayerColumn, id: Cell): void {
  if (key === undefined) return;
  const bytes = db.value(`SELECT CAST(${named(column.name)} AS BLOB) FROM ${named(name)} WHERE ${named(key)} = ?`, id);
  try {
    new TextDecoder(db.value("PRAGMA encoding") as string, { fatal: true }).decode((bytes as Uint8Array) ?? undefined);
  } catch {
    const advice = fix`${inCode("query() gives them with CAST(… AS BLOB)")}`;
    throw new Problem("encoding", mismatch("UTF-8", "other bytes", advice), pathTo(column));
  }
}

/** With `boxes`, rows outside them may come too: the R-tree rounds outward, to floats of 32 bits. */
function rowsOf(db: Database, table: Table, columns: string[], boxes: Box[] | undefined, only: Condition) {
  const key = table.key === undefined ? "NULL" : named(table.key);
  const select = `SELECT ${[`${key} AS id`, ...columns]} FROM ${named(table.name)} WHERE ${only.sql}`;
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
