// The columns of a file that is being written: those of the struct, and others as records bring them.

import { inside, misuse, Problem, quote } from "../../errors/errors.js";
import { fix, inCode, writerOption } from "../../errors/reason.js";
import type { Plan } from "../../mapping/plan.js";
import type { Spelling } from "../../stream/spelling.js";
import { type Column, ColumnMap, isIdColumn, pathTo } from "../table/columns.js";
import type { TableRecord } from "../table/records.js";
import { Names } from "./names.js";
import type { CsvWriteOptions } from "./options.js";
import { MOST_CELLS } from "./row-splitter.js";
import { forDialect } from "./to-cell.js";

/** A column of a property or a member, or of the geometry: its WKT, or one axis of a Point. */
export type WrittenColumn = Column | { readonly name: string; readonly in: "geometry"; readonly axis: number };

const LOOK_FURTHER = fix`write to a file, ${inCode("list every column in the columns option, or ")}raise ${writerOption("lookAhead")}`;

export class WrittenColumns {
  /** In the order of the cells in a row. A new column stands at the end until `sort` is called. */
  readonly all: WrittenColumn[];
  readonly geometryCount: number;
  /** Whether a record may have keys that no field names. */
  readonly isOpen: boolean;
  /** Set once the header has gone to a sink that cannot be written again. */
  isFinal = false;
  private readonly names: Names;
  private readonly keys = new ColumnMap<Column>();
  private readonly taken: Set<string>;

  constructor(
    plan: Plan | undefined,
    private readonly options: CsvWriteOptions,
  ) {
    this.names = new Names(plan, options.geometry);
    this.isOpen = this.names.parts.property || this.names.parts.member;
    this.all = this.names.geometry.map((name, axis) => ({ name, in: "geometry", axis }));
    this.geometryCount = this.all.length;
    this.taken = new Set(this.names.geometry);
    for (const field of this.names.declared) {
      const column = options.columns?.includes(field.name) ? field : this.names.written(field);
      if (this.taken.has(column.name))
        throw new TypeError(`two fields would have the column ${quote(column.name)} (rename one)`);
      this.add(column);
    }
    for (const name of options.columns ?? []) {
      if (this.taken.has(name)) continue;
      const column = this.names.columnNamed(name);
      if (!this.isOpen || this.keys[column.in].has(column.key)) {
        const advice = `there are ${[...this.taken].join(", ")}`;
        throw misuse({ summary: `nothing would go in ${quote(name)}`, fix: advice }, writerOption("columns"));
      }
      this.add(column);
    }
  }

  /** Gives each key of the record a column, or throws a Problem. */
  admit(record: TableRecord, spelling?: Spelling): void {
    for (const key of this.keys.newKeys(record, "member")) this.open("member", key);
    for (const key of this.keys.newKeys(record, "property", spelling))
      if (record.properties[key] !== undefined) this.open("property", key);
  }

  /** Removes the columns that a refused record has brought. */
  dropFrom(count: number): void {
    for (const { name, in: place, key } of this.all.splice(count) as Column[]) {
      this.keys[place].delete(key);
      this.taken.delete(name);
    }
  }

  /** Puts first the id, then unlisted columns, listed ones, and the geometry. Returns each column's former place. */
  sort(): number[] {
    const listed = new Map(this.options.columns?.map((name, i) => [name, i]));
    const rank = (column: WrittenColumn): number =>
      listed.get(column.name) ?? (column.in === "geometry" ? listed.size : isIdColumn(column) ? -2 : -1);
    const formerPlaces = new Map(this.all.map((column, place) => [column, place]));
    return this.all.sort((a, b) => rank(a) - rank(b)).map((column) => formerPlaces.get(column) as number);
  }

  private open(place: Column["in"], key: string): void {
    const column = this.names.otherColumn(place, key);
    inside(pathTo(column), () => {
      const name = quote(forDialect(column.name, this.options), 200);
      if (this.taken.has(column.name))
        throw new Problem("schema", { summary: `the column ${name} is taken`, fix: "rename the key" });
      if (this.all.length >= MOST_CELLS) throw new Problem("limit", { summary: `a row may have ${MOST_CELLS} cells` });
      const advice = fix`add ${name} to ${writerOption("columns")}`;
      if (this.options.columns) throw new Problem("schema", { summary: "there is no column for this", fix: advice });
      const summary = `the header was written before this key first came, and has no ${name}`;
      if (this.isFinal) throw new Problem("schema", { summary, fix: LOOK_FURTHER });
    });
    this.add(column);
  }

  private add(column: Column): void {
    this.all.push(column);
    this.keys[column.in].set(column.key, column);
    this.taken.add(column.name);
  }
}
