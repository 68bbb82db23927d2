// The columns that a struct has in a table.

import { Problem } from "../../errors/errors.js";
import { type JsonObject, own, put } from "../../json/values.js";
import { typesOf } from "../../mapping/adapters.js";
import { layoutOfFeature, STRUCTURE } from "../../mapping/flatten.js";
import type { Layout, Plan } from "../../mapping/plan.js";
import type { ValueType } from "../../mapping/value-type.js";
import type { Spelling } from "../../stream/spelling.js";
import type { TableRecord } from "./records.js";

/** A column, and its place in a record. The geometry is not among them. */
export interface Column {
  readonly name: string;
  readonly in: "property" | "member";
  readonly key: string;
  /** Absent for a column that no field names. In a union whose structs disagree, a union of their types. */
  readonly type: ValueType | undefined;
  /** In a union, the type that the record's own struct gives it. */
  readonly ownType?: ((record: TableRecord) => ValueType | undefined) | undefined;
}

/**
 * A property's column gets a prefix if a member or the geometry has the same name. A member's column gets one if no
 * field names it, unless it is the id. A field is also looked for under its prefixed name.
 */
export const PREFIXES = { property: "properties.", member: "members." } as const;

/** Under its prefix, a member is JSON text whatever its value. */
export function isJsonMember({ name, in: place, key, type }: Column): boolean {
  return place === "member" && key !== "id" && (!type || name === PREFIXES.member + key);
}

/** Members first, then properties, in the struct's order. `geometryName` is the geometry's column. */
export function columnsOf(plan: Plan | undefined, geometryName = ""): Column[] {
  if (!plan) return [];
  const { layouts } = plan;
  const columns: Column[] = [];
  for (const place of ["member", "property"] as const) {
    const fieldsOf = layouts.map((layout) => (place === "member" ? layout.members : layout.properties));
    const taken = [...columns.map(({ name }) => name), geometryName].map((name) => name.toLowerCase());
    for (const key of new Set(fieldsOf.flatMap((fields) => [...fields.keys()]))) {
      if (place === "member" && key === "geometry") continue;
      const name = place === "property" && taken.includes(key.toLowerCase()) ? PREFIXES.property + key : key;
      const types = fieldsOf.map((fields) => fields.get(key)?.type);
      const ownType = (record: TableRecord) => types[layouts.indexOf(layoutOfFeature(plan, record))];
      columns.push({ name, in: place, key, type: merged(types), ownType: layouts.length > 1 ? ownType : undefined });
    }
  }
  return columns;
}

/** A column's type as the record's own struct has it, where the structs of a union disagree. */
export function typeIn(record: TableRecord, column: Column | undefined): ValueType | undefined {
  return (column?.type?.options && column.ownType?.(record)) ?? column?.type;
}

/** One type for a column that the structs of a union each have, or lack. */
function merged(types: (ValueType | undefined)[]): ValueType {
  const present = types.filter((type) => type !== undefined);
  const optional = types.some((type) => !type || type.optional);
  const nullable = present.some((type) => type.nullable);
  const isOneKind = present.every(({ kind, inside, options }) => kind === present[0].kind && !inside && !options);
  if (present.length === 1 || isOneKind) return { ...present[0], optional, nullable };
  return { schema: present[0].schema, kind: "union", options: present, inside: undefined, optional, nullable };
}

/** Whether the struct has a geometry, and whether it takes (or refuses) properties and members that no field names. */
export function partsOf(plan: Plan | undefined): Record<"geometry" | Column["in"], boolean> {
  const has = (part: (layout: Layout) => unknown): boolean => plan?.layouts.some(part) ?? true;
  return {
    geometry: has((layout) => layout.geometry),
    property: has((layout) => layout.otherProperties ?? layout.undeclared),
    member: has((layout) => layout.otherMembers),
  };
}

/** The types of GeoJSON that the struct's geometry may have, if it says. */
export function geometryTypesOf(plan: Plan | undefined): Set<string> | undefined {
  const layouts = plan?.layouts.filter(({ geometry }) => geometry) ?? [];
  if (layouts.length === 0 || layouts.some(({ adapters }) => !adapters)) return undefined;
  const wanted = layouts.flatMap(({ adapters = [] }) => adapters);
  return new Set(wanted.flatMap(({ kinds }) => typesOf({ kinds, promote: false })));
}

/** Throws a Problem past SQLite's limit. The same limit is applied to Arrow and Parquet. */
export function checkColumnCount(count: number): void {
  const reason = { summary: "a table can have 2000 columns", found: `${count}`, fix: "nest properties in an object" };
  if (count > 2000) throw new Problem("limit", reason, ["properties"]);
}

/** The column of a property or a member that no field names. */
export function otherColumn(place: Column["in"], key: string, isPrefixed: boolean): Column {
  return { name: isPrefixed ? PREFIXES[place] + key : key, in: place, key, type: undefined };
}

/** The inverse of `otherColumn`. A prefix that the format would not have written is part of a property's key. */
export function columnNamed(name: string, mayBePrefixed: (place: Column["in"]) => boolean = () => true): Column {
  const place = name.startsWith(PREFIXES.member) ? "member" : "property";
  const key = name.slice(PREFIXES[place].length);
  const isPrefixed = name.startsWith(PREFIXES[place]) && !(place === "member" && STRUCTURE.includes(key));
  return isPrefixed && mayBePrefixed(place) ? otherColumn(place, key, true) : otherColumn("property", name, false);
}

export function findColumn<C extends Column>(columns: readonly C[], place: string, key: unknown): C | undefined {
  return columns.find((column) => column.in === place && column.key === key);
}

export function isIdColumn(column: Column): boolean {
  return column.in === "member" && column.key === "id";
}

/** The path of a column's value within a Feature. */
export function pathTo({ in: place, key }: Pick<Column, "in" | "key">): string[] {
  return place === "member" ? [key] : ["properties", key];
}

export function cellOf(record: TableRecord, { in: place, key }: Column): unknown {
  return own(place === "member" ? record : record.properties, key);
}

/**
 * A table has one NULL for both null and absent. It is null where the field takes that or must be there, and
 * otherwise absent. A member that no field names is never null.
 */
export function isNullAbsent({ in: place, type }: Column): boolean {
  return type ? type.optional && !type.nullable : place === "member";
}

export function setCell(record: TableRecord, column: Column, value: unknown): void {
  if (value !== null || !isNullAbsent(column))
    put(column.in === "member" ? (record as JsonObject) : record.properties, column.key, value);
}

/** Changes a Problem's path from the Feature's names to the table's. Anything else passes through. */
export function inRow(thrown: unknown, geometry: string | undefined, columns: readonly Column[]): unknown {
  if (!(thrown instanceof Problem) || thrown.path.length === 0) return thrown;
  const place = thrown.path[0] === "properties" ? "property" : "member";
  const [key, ...rest] = thrown.path.slice(place === "property" ? 1 : 0);
  const column = findColumn(columns, place, key);
  const name = place === "member" && key === "geometry" ? geometry : column?.name;
  return thrown.with({}, key === undefined ? [] : [name ?? key, ...rest]);
}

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
