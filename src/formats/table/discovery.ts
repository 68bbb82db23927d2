// Finds the keys of a record that have no column yet.

import { STRUCTURE } from "../../mapping/flatten.js";
import type { Spelling } from "../../stream/spelling.js";
import type { Column } from "./columns.js";
import type { TableRecord } from "./records.js";

/** What a writer knows of each column, by its place in a record. */
export class ColumnMap<T> {
  readonly member: Map<string, T> = new Map();
  readonly property: Map<string, T> = new Map();

  /** The record's keys that have no column yet, without members that are `undefined`. */
  newKeys(record: TableRecord, place: Column["in"], spelling?: Spelling): string[] {
    const { properties } = record;
    if (place === "property")
      return (spelling?.keysOf(properties) ?? Object.keys(properties)).filter((key) => !this.property.has(key));
    const isNew = (key: string): boolean => !STRUCTURE.includes(key) && !this.member.has(key);
    return Object.keys(record).filter((key) => isNew(key) && record[key] !== undefined);
  }
}
