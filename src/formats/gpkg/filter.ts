// The `where` of a layer's reader: a condition of the user's, inside statements of ours.
import { misuse, quote } from "../../errors/errors.js";
import { option } from "../../errors/reason.js";
import { nearest } from "../../mapping/explain.js";
import type { Table } from "./catalog.js";
import { type Condition, type Database, named } from "./database.js";
import { type LayerReadOptions, TOKENS } from "./options.js";
import { bound } from "./query.js";

/** Compiles the condition at once, so that `read` throws for a mistake, and not the first step of the loop. */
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
  const mistake = db.mistakeIn(`SELECT 1 FROM ${named(table.name)} WHERE ${sql}`);
  if (!mistake) return { sql, cells };
  const [, name] = /no such column: "?([^"]+)/.exec(mistake) ?? [];
  const names = table.columns.map((column) => column.name);
  const near = name && nearest(name, names);
  throw misuse({ summary: mistake, fix: near && `did you mean ${quote(near)}?` }, option("where"));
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
