// From the cells of a row to the values of a record, given the way that a format reads one cell.

import * as z from "zod";
import { Problem } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { generate, objectSource } from "../../json/generate.js";
import { hiddenSlot } from "../../json/hidden.js";
import { numberOf, remembered } from "../../json/values.js";
import { conform } from "../../mapping/conform.js";
import { layoutFor, type Plan } from "../../mapping/plan.js";
import type { ValueType } from "../../mapping/value-type.js";
import { type Column, findColumn, isNullAbsent, setCell } from "./columns.js";
import type { TableRecord } from "./records.js";

type ValueIn<Row, C> = (row: Row, column: C, type: ValueType | undefined) => unknown;
type Make = (row: unknown, valueIn: ValueIn<unknown, Column>) => TableRecord;

const MAKER = hiddenSlot<Make | false>();

/** A generated `recordOfRow`, since a store by a variable key costs more than reading the cell. */
function makerOf(plan: Plan | undefined, columns: readonly Column[]): Make | false {
  if ((plan?.layouts.length ?? 1) > 1 || columns.some(({ key }) => key === "__proto__")) return false;
  const steps = columns.map((column, i) => {
    const value = `valueIn(row, columns[${i}], columns[${i}].type)`;
    return `const v${i} = ${value}${isNullAbsent(column) ? " ?? undefined" : ""};`;
  });
  const entries = (place: Column["in"]) =>
    columns.flatMap((column, i) => (column.in === place ? [[column.key, `v${i}`] as const] : []));
  const properties = objectSource("properties", entries("property"));
  const parts = Object.entries({ type: '"Feature"', geometry: "null", properties: "properties" });
  const record = objectSource("record", [...parts, ...entries("member")]);
  const source = `(row, valueIn) => { ${steps.join("\n")} ${properties} ${record} return record; }`;
  return generate({ columns }, source) ?? false;
}

/** A record with the cells of the struct's own columns. Each struct of a union has types of its own for them. */
export function recordOfRow<Row, C extends Column>(
  plan: Plan | undefined,
  declared: readonly C[],
  row: Row,
  valueIn: ValueIn<Row, C>,
): TableRecord {
  const make = MAKER.get(declared) ?? remembered(MAKER, declared, () => makerOf(plan, declared));
  if (make) return make(row, valueIn as ValueIn<unknown, Column>);
  const record: TableRecord = { type: "Feature", geometry: null, properties: {} };
  if (!plan || plan.layouts.length === 1) {
    for (const column of declared) setCell(record, column, valueIn(row, column, column.type));
    return record;
  }
  const { members, properties } = layoutFor(plan, ({ home, key, type }) => {
    const column = findColumn(declared, home.in, key);
    const value = column && valueIn(row, column, type);
    return value === null && !type.nullable ? undefined : conform(value, type);
  });
  for (const column of declared) {
    const type = (column.in === "member" ? members : properties).get(column.key)?.type;
    const value = valueIn(row, column, type);
    if (type || value !== null) setCell(record, type ? { ...column, type } : column, value);
  }
  return record;
}

export function fits(value: unknown, type: ValueType): boolean {
  return value !== undefined && z.safeParse(type.schema, conform(value, type)).success;
}

/** The first value that `convert` gives for a choice of a union. Failing one, throws the first Problem, if any. */
export function firstChoice(choices: readonly ValueType[], convert: (choice: ValueType) => unknown): unknown {
  let problem: Problem | undefined;
  for (const choice of choices) {
    const value = attempt(() => convert(choice));
    if (value instanceof Problem) problem ??= value;
    else if (value !== undefined) return value;
  }
  if (problem) throw problem;
  return undefined;
}

/** Refuses an exponent, since a number written so has been rounded by a spreadsheet or a driver. */
export function bigintOf(text: string): bigint | undefined {
  const digits = /^(-?\d+)(\.0*)?$/.exec(text)?.[1];
  return digits === undefined ? undefined : BigInt(numberOf(digits));
}
