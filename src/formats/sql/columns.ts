// Which column of a row is which part of a record.

import { Problem, quote } from "../../errors/errors.js";
import type { Plan } from "../../mapping/plan.js";
import { type Column, columnsOf, isJsonMember, otherColumn, PREFIXES, partsOf } from "../table/columns.js";
import { fold, type Settings } from "./options.js";

export const USUAL_NAMES: readonly string[] = ["geom", "the_geom", "wkb_geometry", "geog"];

export class RowColumns {
  /** The name under which the geometry is written. */
  readonly geometry: string;
  readonly hasGeometry: boolean;
  /** The columns that every encoded row has, beside the geometry. */
  readonly columns: readonly Column[];
  readonly takesMembers: boolean;
  private readonly taken: ReadonlySet<string>;

  constructor(
    readonly plan: Plan | undefined,
    readonly settings: Settings,
  ) {
    const parts = partsOf(plan);
    this.geometry = settings.geometry || "geometry";
    this.hasGeometry = settings.geometry !== false && parts.geometry;
    this.takesMembers = parts.member;
    const columns = columnsOf(plan, this.geometry);
    const needsId = this.takesMembers && !columns.some(({ name }) => fold(name) === "id");
    this.columns = needsId ? [otherColumn("member", "id", false), ...columns] : columns;
    const members = this.columns.filter((column) => column.in === "member");
    // With no column of its own in the row, a property under a usual name would be read as the geometry.
    const usual = this.hasGeometry || settings.geometry !== undefined ? [] : USUAL_NAMES;
    this.taken = new Set([this.geometry, ...usual, ...members.map(({ name }) => name)].map(fold));
    const names = [this.geometry, ...this.columns.map(({ name }) => name)];
    const twice = names.find((name, i) => names.indexOf(name) !== i);
    if (twice !== undefined) throw new TypeError(`two fields would have the column ${quote(twice)} (rename one)`);
  }

  /** Whether a column of this name would be read as something other than the property. */
  needsPrefix(key: string): boolean {
    let bare = fold(key);
    while (bare.startsWith(PREFIXES.property)) bare = bare.slice(PREFIXES.property.length);
    return this.taken.has(bare) || (this.takesMembers && bare.startsWith(PREFIXES.member));
  }
}

export const clash = (summary: string, name: string): Problem =>
  new Problem("schema", { summary, fix: "rename one" }, [name]);

/** Whether the column holds JSON text whatever its value. */
export function holdsJson(column: Column, { json }: Settings): boolean {
  return isJsonMember(column) || (json.size > 0 && json.has(fold(column.name)));
}
