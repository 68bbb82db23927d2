// Finds the columns of a struct among the names that a table has.

import { Problem, quote } from "../../errors/errors.js";
import type { Expectation } from "../../errors/options.js";
import { type Fix, fix, option, type Term } from "../../errors/reason.js";
import type { Plan } from "../../mapping/plan.js";
import type { Column } from "./columns.js";

/** A column under the file's own name, and its place in a row. */
export interface Bound extends Column {
  readonly at: number;
  /** Whether the header has no name for it. */
  readonly isNameless?: boolean;
}

export const areTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");
export const areNames = (value: unknown): value is string[] =>
  areTexts(value) && !value.includes("") && new Set(value).size === value.length;

export const GEOMETRY_COLUMNS: Expectation = [
  'the name of a column, two or three such as ["lon", "lat"], or false',
  (value) => value === false || areNames([value]) || (areNames(value) && [2, 3].includes(value.length)),
];

export const GEOMETRY_OPTION: Term = option("geometry", undefined, "the geometry option");
const CHOOSE = fix`choose with ${GEOMETRY_OPTION}`;

/** The columns of a header, as they are claimed. */
export class Search {
  readonly free: Set<number>;
  ambiguity: Problem | undefined;
  private readonly folded: string[];

  /** `fold` normalises a name for loose matching. `rename` is the fix for two columns of one name. */
  constructor(
    readonly header: readonly string[],
    private readonly fold: (name: string) => string,
    private readonly rename: Fix | string,
  ) {
    this.free = new Set(header.keys());
    this.folded = header.map(fold);
  }

  /** Exact names go first, so that fields which differ only in case keep their own columns. */
  fields(
    columns: readonly Column[],
    exact: (column: Column) => string[],
    loose: (column: Column) => string[],
  ): Bound[] {
    const places = columns.map((column) =>
      exact(column).reduce<number | undefined>((at, name) => at ?? this.exact(name), undefined),
    );
    return columns.flatMap((column, i) => {
      const at = places[i] ?? this.claim(this.among(this.free, loose(column)), this.rename);
      return at === undefined ? [] : [{ ...column, name: this.header[at], at }];
    });
  }

  /** The column that is `named`, or else one under "geometry", the field's name or a `usual` one. */
  geometry(plan: Plan | undefined, named: string | undefined, usual: readonly string[]): number | undefined {
    const fields = plan?.layouts.flatMap((layout) => layout.geometry?.name ?? []) ?? [];
    for (const wanted of named ? [[named]] : [["geometry"], fields, usual]) {
      const at =
        (wanted.length === 1 ? this.exact(wanted[0]) : undefined) ?? this.claim(this.among(this.free, wanted), CHOOSE);
      if (at !== undefined) return at;
    }
    return undefined;
  }

  /** A column for each axis, or none. A field may have claimed them as well. */
  point(axes: readonly (readonly string[])[]): number[] {
    const candidates = axes.map((names) => {
      const places = this.among(this.header.keys(), names);
      const exact = places.filter((at) => names.length === 1 && this.header[at] === names[0]);
      return exact.length > 0 ? exact : places;
    });
    if (candidates.some((places) => places.length === 0)) return [];
    return candidates.map((places) => this.claim(places, CHOOSE) as number);
  }

  /** The only one of these sets of columns that could be the geometry, or none. */
  oneOf([places = [], rival]: readonly number[][]): number[] {
    if (rival) {
      const [first, second] = [places, rival].map((set) => set.map((at) => this.header[at]));
      const [one, other] = [first, second].map((names) => option("geometry", names.length > 1 ? names : names[0]));
      this.noteAmbiguity(first.join(), second.join(), fix`pass ${one} or ${other}`);
    }
    for (const at of places) this.free.delete(at);
    return places;
  }

  noteAmbiguity(name: string, rival: string, fix: Fix | string = this.rename): void {
    const summary =
      name === rival
        ? `two columns are named ${quote(name)}`
        : `${quote(name)} and ${quote(rival)} could both be meant`;
    this.ambiguity ??= new Problem("schema", { summary, fix });
  }

  private exact(name: string): number | undefined {
    const places = [...this.free].filter((at) => this.header[at] === name);
    return this.claim(places, this.rename);
  }

  private among(places: Iterable<number>, names: readonly string[]): number[] {
    const wanted = names.map(this.fold);
    return [...places].filter((at) => this.folded[at] !== "" && wanted.includes(this.folded[at]));
  }

  private claim([at, rival]: number[], fix: Fix | string): number | undefined {
    if (rival !== undefined) this.noteAmbiguity(this.header[at], this.header[rival], fix);
    this.free.delete(at);
    return at;
  }
}

export function namesText(header: readonly string[]): string {
  const shown = header.slice(0, 12).map((name) => quote(name));
  return (shown.join(", ") || "no columns") + (header.length > 12 ? ` and ${header.length - 12} more` : "");
}
