// The names of the columns, which reading and writing have to agree on.

import { STRUCTURE } from "../../mapping/flatten.js";
import type { Plan } from "../../mapping/plan.js";
import { type Column, columnsOf, MEMBER_PREFIX, PROPERTY_PREFIX } from "../columns.js";
import type { CsvReadOptions } from "./options.js";

/** Columns of WKT or hex WKB. */
export const GEOMETRY_NAMES: readonly string[] = ["geometry", "wkt", "geom", "the_geom", "wkb_geometry", "wkb", "geog"];

/** What is left of a name whatever its case, spaces and dashes. */
export function fold(name: string): string {
  return name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\s_\-\u200b\ufeff]/g, "");
}

export class Names {
  /** The columns of the struct's fields, without the geometry. */
  readonly declared: readonly Column[];
  /** Where the geometry is written: one column, those of a Point, or none. */
  readonly geometry: readonly string[];
  /** Whether a column named id, which no field claims, is the Feature's. */
  readonly takesId: boolean;
  private readonly takesMembers: boolean;
  private readonly reserved: ReadonlySet<string>;

  constructor(plan: Plan | undefined, option: CsvReadOptions["geometry"]) {
    const hasGeometry = option !== false && (plan?.layouts.some((layout) => layout.geometry) ?? true);
    this.geometry = hasGeometry ? ([option ?? "geometry"].flat() as string[]) : [];
    this.declared = plan ? columnsOf(plan, typeof option === "string" ? option : "geometry") : [];
    this.takesMembers = plan?.layouts.some((layout) => layout.otherMembers) ?? true;
    this.takesId = this.takesMembers && !this.declared.some(({ name }) => name === "id");
    const members = this.declared.filter((column) => column.in === "member").map(({ name }) => name);
    const geometry = hasGeometry ? ["geometry", ...this.geometry] : GEOMETRY_NAMES;
    this.reserved = new Set([...geometry, ...members].map(fold));
  }

  /** For a property or a member that no field names. */
  nameOf(place: Column["in"], key: string): string {
    if (place === "member") return key === "id" && this.takesId ? key : MEMBER_PREFIX + key;
    const isPrefixed = key.startsWith(PROPERTY_PREFIX) || key.startsWith(MEMBER_PREFIX);
    const isTaken = this.reserved.has(fold(key)) || (key === "id" && this.takesId);
    return isPrefixed || isTaken || key.trim() === "" ? PROPERTY_PREFIX + key : key;
  }

  /** The inverse of `nameOf`. */
  columnNamed(name: string): Column {
    if (name === "id" && this.takesId) return { name, in: "member", key: name, type: undefined };
    const member = name.slice(MEMBER_PREFIX.length);
    if (name.startsWith(MEMBER_PREFIX) && !STRUCTURE.includes(member))
      return { name, in: "member", key: member, type: undefined };
    const key = name.startsWith(PROPERTY_PREFIX) ? name.slice(PROPERTY_PREFIX.length) : name;
    return { name, in: "property", key, type: undefined };
  }
}
