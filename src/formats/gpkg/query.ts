// SQL of the user's own, with the same rules on either engine: a whole statement, or the `where` of a reader.

import { describe, inside, misuse, Problem, placing, quote } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { option } from "../../errors/reason.js";
import { type JsonObject, own, put } from "../../json/values.js";
import { fromBlob, isBlob } from "./blob.js";
import { didYouMean, type Table } from "./catalog.js";
import { kindOfValue, toCell } from "./cells.js";
import { type Condition, type Database, named } from "./database.js";
import { type Cell, explained, READ_ONLY, resultCodeOf, type Statement } from "./engine.js";
import type { LayerReadOptions, SqlParameters } from "./options.js";
import type { Scope } from "./turns.js";

/** Strings, names and comments, which are stepped over, and parameters. */
const TOKENS =
  /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]?|(--[^\n]*|\/\*.*?(?:\*\/|$))|[\w\x80-\uffff][\w$\x80-\uffff]*|\?(\d*)|[:@$]([\w$\x80-\uffff]+)/gs;

export function query(db: Database, text: string, parameters: SqlParameters, scope?: Scope): JsonObject[] {
  if (typeof text !== "string" || text.includes("\0")) throw new TypeError(`expected SQL, found ${describe(text)}`);
  const [sql, cells] = bound(text, parameters);
  if (sql === "") throw new TypeError("expected an SQL statement, found none");
  if (/^(BEGIN|COMMIT|END|ROLLBACK|SAVEPOINT|RELEASE)\b/i.test(sql))
    throw new TypeError("query() cannot begin or end a transaction (use transaction())");
  const isSelect = /^SELECT\b/i.test(sql);
  // A statement cannot wait its turn, and what it wrote would be undone with another caller's change.
  const mayNotWrite = !isSelect && (db.readOnly || (!db.isCommitted(false) && db.turns.isOutside(scope)));
  try {
    if (mayNotWrite) db.run("PRAGMA query_only = ON");
    return isSelect || mayNotWrite ? objectsOf(db, sql, cells) : db.watch(() => objectsOf(db, sql, cells));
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

function objectsOf(db: Database, sql: string, cells: Cell[]): JsonObject[] {
  const statement = db.prepare(sql);
  try {
    const [first, names] = [statement.source(), statement.names()];
    if (/[^\s;]/.test(sql.slice(first.length)))
      throw new TypeError("expected one SQL statement, found more (call query() for each, in a transaction())");
    const twice = names.find((name, i) => names.indexOf(name) < i);
    if (twice !== undefined) throw new TypeError(`two columns are named ${quote(twice)} (rename one with AS)`);
    const rows = (wholeRows(db, first, names) ?? statement).rows(cells);
    return Array.from(rows, (row) => {
      const object = {};
      for (const [i, name] of names.entries()) put(object, name, decoded(row[i]));
      return object;
    });
  } finally {
    statement.free?.();
  }
}

/** A query of the same rows, for an engine that would cut text at a NUL. `undefined` if none is needed, or possible. */
function wholeRows({ engine }: Database, sql: string, names: string[]): Statement | undefined {
  if (names.length === 0 || !engine.whole) return undefined;
  const [rows, columns] = [`"rows of the query"`, names.map((_, i) => `c${i}`)];
  const select = `SELECT ${columns.map(engine.whole)} FROM ${rows}`;
  try {
    return engine.prepare(`WITH ${rows} (${columns}) AS MATERIALIZED (${sql.replace(/;$/, "")}) ${select}`);
  } catch {
    return undefined;
  }
}

/** Compiles a reader's `where` at once, so that `read` throws for a mistake, and not the first step of the loop. */
export function conditionOf(db: Database, table: Table, { where, parameters }: LayerReadOptions): Condition {
  if (where === undefined && parameters) throw misuse("there is no where to take them", option("parameters"));
  if (where === undefined) return { sql: "1", cells: [] };
  const [text, cells] = bound(where, parameters ?? []);
  if (!isOneExpression(text)) throw misuse({ expected: "one SQL condition", found: quote(where, 80) }, option("where"));
  // The reader selects the key as `id`, which SQLite takes for that name only where no column has it.
  const mistake = db.mistakeIn(
    `SELECT ${table.key === undefined ? 1 : "1 AS id"} FROM ${named(table.name)} WHERE (${text})`,
  );
  if (!mistake) return { sql: `(${text})`, cells };
  const [, name] = /no such column: "?([^"]+)/.exec(mistake) ?? [];
  const names = table.columns.map((column) => column.name);
  throw misuse({ summary: mistake, fix: name && didYouMean(name, names) }, option("where"));
}

/** A condition such as `1) OR (1` would escape its brackets, and defeat the paging of `Database.scan`. */
function isOneExpression(sql: string): boolean {
  let depth = 0;
  for (const char of sql.replace(TOKENS, "")) {
    depth += char === "(" ? 1 : char === ")" ? -1 : 0;
    if (depth < 0 || char === ";") return false;
  }
  return depth === 0 && sql.trim() !== "" && !sql.includes("\0");
}

/** Makes every parameter a plain `?`. Left to SQLite, one that has no value would be NULL. */
function bound(text: string, parameters: SqlParameters): [string, Cell[]] {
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
  const kind = placing(() => inside(name, () => kindOfValue(value)));
  if (kind !== "json") return toCell(value, kind, undefined);
  const expected = "null, a number, an integer of 64 bits, a string, a boolean, a Date or bytes";
  throw new TypeError(`the parameter ${name}: expected ${expected}, found ${describe(value)}`);
}

/** A blob that is not wholly a geometry of the model stays bytes. */
function decoded(cell: Cell): unknown {
  const value = isBlob(cell) ? attempt(() => fromBlob(cell)) : cell;
  return value instanceof Problem ? cell : value;
}
