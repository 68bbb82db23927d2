// The `where` of a layer's reader: a condition of the user's, inside statements of ours.
import { misuse, quote } from "../../errors/errors.js";
import { option } from "../../errors/reason.js";
import { nearest } from "../../mapping/explain.js";
import type { Table } from "./catalog.js";
import { type Condition, type Database, named, resultCodeOf, SQL_ERROR } from "./database.js";
import type { LayerReadOptions } from "./options.js";
import { TOKENS } from "./options.js";
import { bound } from "./query.js";

/** A mistake is a TypeError now, and not when the first row is asked for. */
export function conditionOf(
  db: Database,
  table: Table,
  { where, parameters }: LayerReadOptions,
): Condition | undefined {
  if (where === undefined) {
    if (parameters) throw misuse("there is no where to take them", option("parameters"));
    return undefined;
  }
  const [text, cells] = bound(where, parameters ?? []);
  if (!isOneExpression(text)) throw misuse({ expected: "one SQL condition", found: quote(where, 80) }, option("where"));
  const sql = `(${text})`;
  try {
    db.prepare(`SELECT 1 FROM ${named(table.name)} WHERE ${sql}`).free();
  } catch (error) {
    if (resultCodeOf(error) !== SQL_ERROR) throw db.explained(error);
    const { message } = error as Error;
    const [, name] = /no such column: "?([^"]+)/.exec(message) ?? [];
    const names = table.columns.map((column) => column.name);
    const near = name && nearest(name, names);
    throw misuse({ summary: message, fix: near && `did you mean ${quote(near)}?` }, option("where"));
  }
  return { sql, cells };
}

/** One that closed the bracket around it would change which rows a page has. */
function isOneExpression(sql: string): boolean {
  let depth = 0;
  for (const char of sql.replace(TOKENS, "")) {
    depth += char === "(" ? 1 : char === ")" ? -1 : 0;
    if (depth < 0 || char === ";") return false;
  }
  return depth === 0 && sql.trim() !== "" && !sql.includes("\0");
}
