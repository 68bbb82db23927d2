// SQL of the user's own, with the same rules on either engine.

import { describe, Problem, placed, quote, within } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { type JsonObject, own, put } from "../../json/values.js";
import { fromBlob, isBlob } from "./blob.js";
import { kindOfValue, toCell } from "./cells.js";
import type { Database } from "./database.js";
import type { Cell, Statement } from "./engine.js";
import { explained, READ_ONLY, resultCodeOf } from "./failures.js";
import { type SqlParameters, TOKENS } from "./options.js";
import type { Scope } from "./turns.js";

export function query(db: Database, text: string, parameters: SqlParameters, scope?: Scope): JsonObject[] {
  if (typeof text !== "string" || text.includes("\0")) throw new TypeError(`expected SQL, found ${describe(text)}`);
  const [sql, cells] = bound(text, parameters);
  if (sql === "") throw new TypeError("expected an SQL statement, found none");
  if (/^(BEGIN|COMMIT|END|ROLLBACK|SAVEPOINT|RELEASE)\b/i.test(sql))
    throw new TypeError("query() cannot begin or end a transaction (use transaction())");
  const isSelect = /^SELECT\b/i.test(sql);
  const run = (): JsonObject[] => {
    let statement = db.prepare(sql);
    try {
      if (/[^\s;]/.test(sql.slice(statement.source.length)))
        throw new TypeError("expected one SQL statement, found more (call query() for each, in a transaction())");
      const names = statement.names();
      const twice = names.find((name, i) => names.indexOf(name) < i);
      if (twice !== undefined) throw new TypeError(`two columns are named ${quote(twice)} (rename one with AS)`);
      const whole = wholeRows(db, statement.source, names.length);
      if (whole) {
        statement.free();
        statement = whole;
      }
      return Array.from(statement.rows(cells), (row) => {
        const object = {};
        for (const [i, name] of names.entries()) put(object, name, decoded(row[i]));
        return object;
      });
    } finally {
      statement.free();
    }
  };
  // A statement cannot wait its turn, and what it wrote would be undone with another caller's change.
  const mayNotWrite = !isSelect && (db.readOnly || (!db.isCommitted(false) && db.turns.isOutside(scope)));
  try {
    if (mayNotWrite) db.run("PRAGMA query_only = ON");
    return isSelect || mayNotWrite ? run() : db.watch(run);
  } catch (error) {
    if (mayNotWrite && !db.readOnly && resultCodeOf(error) === READ_ONLY)
      throw new TypeError(
        "another change to this GeoPackage is in progress (put the query in a transaction(), which waits)",
      );
    throw explained(error, db.source, true);
  } finally {
    if (mayNotWrite && !db.isClosed) db.run("PRAGMA query_only = OFF");
  }
}

/** A query of the same rows, for an engine that would cut text at a NUL. `undefined` if none is needed, or possible. */
function wholeRows(db: Database, sql: string, width: number): Statement | undefined {
  if (width === 0 || db.engine.whole("c") === "c") return undefined;
  const columns = Array.from({ length: width }, (_, i) => `c${i}`);
  const rows = `"rows of the query"`;
  const select = `SELECT ${columns.map(db.engine.whole)} FROM ${rows}`;
  try {
    return db.prepare(`WITH ${rows} (${columns}) AS MATERIALIZED (${sql.replace(/;$/, "")}) ${select}`);
  } catch {
    return undefined;
  }
}

/** Makes every parameter a plain `?`. Left to SQLite, one that has no value would be NULL. */
export function bound(text: string, parameters: SqlParameters): [string, Cell[]] {
  if (typeof parameters !== "object" || parameters === null)
    throw new TypeError(`expected parameters in an array or an object, found ${describe(parameters)}`);
  const cells: Cell[] = [];
  let count = 0;
  const sql = text.replace(TOKENS, (token, comment?: string, number?: string, name?: string) => {
    if (comment !== undefined) return " ";
    if (number === undefined && name === undefined) return token;
    const place = name === undefined ? Number(number || count + 1) : 0;
    count = Math.max(count, place);
    const values = parameters as JsonObject;
    const value = name === undefined ? own(values, String(place - 1)) : (own(values, token) ?? own(values, name));
    cells.push(cellOf(value, name === undefined ? `?${place}` : token));
    return "?";
  });
  if (Array.isArray(parameters) && parameters.length > count)
    throw new TypeError(`expected ${count} parameters, found ${parameters.length}`);
  return [sql.replace(/^[\s;]+/, ""), cells];
}

function cellOf(value: unknown, name: string): Cell {
  if (value === null) return null;
  try {
    const kind = kindOfValue(value);
    if (kind !== "json") return toCell(value, kind, undefined);
  } catch (thrown) {
    throw placed(within(thrown, name));
  }
  const expected = "null, a number, an integer of 64 bits, a string, a boolean, a Date or bytes";
  throw new TypeError(`the parameter ${name}: expected ${expected}, found ${describe(value)}`);
}

/** A blob that is not wholly a geometry of the model stays bytes. */
function decoded(cell: Cell): unknown {
  const value = isBlob(cell) ? attempt(() => fromBlob(cell)) : cell;
  return value instanceof Problem ? cell : value;
}
