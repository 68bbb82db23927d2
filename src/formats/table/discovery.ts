// Finds the keys of a record that have no column yet.

import { STRUCTURE } from "../../mapping/flatten.js";
import type { Spelling } from "../../stream/spelling.js";
import type { Column } from "./columns.js";
import type { TableRecord } from "./records.js";

/** What a writer knows of each column, by its place in a record. */
export class ColumnMap<T> {
  readonly member: Map<string, T> = new Map();
  readonly property: Map<string, T> = new Map();

  /** A member whose value is `undefined` is not among them. */
  newKeys(record: TableRecord, place: Column["in"], spelling?: Spelling): string[] {
    if (place === "property")
      return (spelling?.keysOf(record.properties) ?? Object.keys(record.properties)).filter(
        (key) => !this.property.has(key),
      );
    return Object.keys(record).filter(
      (key) => !STRUCTURE.includes(key) && !this.member.has(key) && record[key] !== undefined,
    );
  }
}
