// Changes the types of a table's columns in the text of its definition, so that its rows, indexes and triggers stay.
// SQLite's manual allows that only if no stored value has to change, which the caller must make sure of.
import { quote } from "../../errors/errors.js";
import { type Database, folded, named } from "./database.js";

export type Retyping = readonly [column: string, type: string];

const WHERE = "WHERE type = 'table' AND name = ? COLLATE NOCASE";
/** A comment, a quoted name or string, a word, or a sign. */
const TOKEN = /--[^\n]*|\/\*.*?(?:\*\/|$)|(?:"[^"]*")+|(?:'[^']*')+|(?:`[^`]*`)+|\[[^\]]*\]|[\w$\x80-\uffff]+|\S/gs;
const AFTER_TYPE = /^(?:CONSTRAINT|PRIMARY|NOT|NULL|UNIQUE|CHECK|DEFAULT|COLLATE|REFERENCES|GENERATED|AS|DEFERRABLE)$/i;

const definitionOf = (db: Database, table: string) =>
  db.value(`SELECT sql FROM sqlite_master ${WHERE}`, table) as string;

/** For each column, from the end of its name to the end of its type. The table's constraints give further spans. */
function typeSpans(sql: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  let depth = 0;
  let expected: "name" | "type" | "comma" = "name";
  for (const { 0: token, index } of sql.matchAll(TOKEN)) {
    if (token.startsWith("--") || token.startsWith("/*")) continue;
    const end = index + token.length;
    if (token === "(" && depth++ === 0) continue;
    if (token === ")" && --depth === 0) break;
    if (depth === 0) continue;
    if (token === "," && depth === 1) expected = "name";
    else if (expected === "name") {
      spans.push([end, end]);
      expected = "type";
    } else if (AFTER_TYPE.test(token)) expected = "comma";
    else if (expected === "type") spans[spans.length - 1][1] = end;
  }
  return spans;
}

/** False for a table that is STRICT or virtual, or that has generated columns. */
export function canRetype(db: Database, table: string): boolean {
  const isOrdinary = db.value("SELECT 1 FROM pragma_table_list(?) WHERE type = 'table' AND NOT strict", table);
  return !!isOrdinary && !db.value("SELECT 1 FROM pragma_table_xinfo(?) WHERE hidden", table);
}

/** No statement on the table may be in use. */
export function retype(db: Database, table: string, types: readonly Retyping[]): void {
  if (types.length === 0) return;
  const wanted = new Map(types.map(([column, type]) => [folded(column), type]));
  const names = db.all("SELECT name FROM pragma_table_xinfo(?) ORDER BY cid", table).flat() as string[];
  let sql = definitionOf(db, table);
  const spans = typeSpans(sql);
  for (let i = names.length - 1; i >= 0; i--) {
    const type = wanted.get(folded(names[i]));
    if (type) sql = `${sql.slice(0, spans[i][0])} ${type}${sql.slice(spans[i][1]).replace(/^(?=\w)/, " ")}`;
  }
  const version = db.value("PRAGMA schema_version") as number;
  db.run("PRAGMA writable_schema = ON");
  try {
    db.run(`UPDATE sqlite_master SET sql = ? ${WHERE}`, sql, table);
    db.run(`PRAGMA schema_version = ${version + 1}`);
  } finally {
    db.run("PRAGMA writable_schema = RESET");
  }
}

/** What an index or a CHECK computes from a column depends on its type: `n / 2` rounds an INTEGER, but not a REAL. */
export function recompute(db: Database, table: string): void {
  db.run(`REINDEX main.${named(table)}`);
  if (!/\bCHECK\b/i.test(definitionOf(db, table))) return;
  const verdict = db.value(`PRAGMA quick_check(${named(table)})`);
  if (verdict === "ok") return;
  const summary = `a column of ${quote(table)} must widen, but then: ${verdict}`;
  throw db.error("schema", { summary, fix: "convert the values, or write another layer" });
}
