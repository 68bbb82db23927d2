// The names of the columns, which reading and writing have to agree on.

import type { Plan } from "../../mapping/plan.js";
import { type Column, columnNamed, columnsOf, otherColumn, PREFIXES, partsOf } from "../table/columns.js";
import type { CsvReadOptions } from "./options.js";

/** Columns of WKT or hex WKB. */
export const GEOMETRY_NAMES: readonly string[] = ["geometry", "wkt", "geom", "the_geom", "wkb_geometry", "wkb", "geog"];

const LONGITUDES = ["longitude", "lon", "lng", "long", "decimallongitude"];
const LATITUDES = ["latitude", "lat", "decimallatitude"];

/** With no such column, the names for each axis of a Point, in the order in which they are tried. */
export const POINT_NAMES: readonly (readonly string[])[][] = [
  [LONGITUDES, LATITUDES],
  [["x"], ["y"], ["z"]],
  [["x"], ["y"]],
];

/** Names that a reader would split or trim, or take for a comment, a `sep=` line or (in Excel) a SYLK file. */
const DELICATE_NAME = /[,;\t|"\r\n]|^[\s#]|\s$|^sep=|^ID|^\\\.$/;

/** Whether the writer puts this name in quotes. */
export function needsQuotes(name: string, delimiter: string): boolean {
  return DELICATE_NAME.test(name) || name.includes(delimiter);
}

/** A name in lower case, without spaces, underscores and dashes. */
export function fold(name: string): string {
  return name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\s_\-\u200b\ufeff]/g, "");
}

/** The names that a reader tries for the geometry, up to and including those of `columns`. */
function rivalsOf(columns: readonly string[]): string[] {
  const tried = [[["geometry"]], [GEOMETRY_NAMES], ...POINT_NAMES];
  const at = tried.findIndex(
    (axes) => axes.length === columns.length && axes.every((names, i) => names.map(fold).includes(fold(columns[i]))),
  );
  return tried.slice(0, at + 1).flat(2);
}

export class Names {
  /** The columns of the struct's fields, without the geometry. */
  readonly declared: readonly Column[];
  /** Where the geometry is written: one column, those of a Point, or none. */
  readonly geometry: readonly string[];
  /** Whether a column named id, which no field claims, is the Feature's. */
  readonly takesId: boolean;
  readonly parts: ReturnType<typeof partsOf>;
  private readonly reserved: ReadonlySet<string>;
  private readonly rivals: ReadonlySet<string>;

  constructor(
    plan: Plan | undefined,
    option: CsvReadOptions["geometry"],
    needsGeometry: boolean = partsOf(plan).geometry,
  ) {
    this.parts = partsOf(plan);
    const hasGeometry = option !== false && needsGeometry;
    this.geometry = hasGeometry ? ([option ?? "geometry"].flat() as string[]) : [];
    this.declared = columnsOf(plan, typeof option === "string" ? option : "geometry");
    this.takesId = this.parts.member && !this.declared.some(({ name }) => name === "id");
    const members = this.declared.filter((column) => column.in === "member").map(({ name }) => name);
    const geometry = hasGeometry ? ["geometry", ...this.geometry] : GEOMETRY_NAMES;
    this.rivals = new Set(rivalsOf(this.geometry).map(fold));
    this.reserved = new Set([...geometry, ...members, ...this.rivals].map(fold));
  }

  /** A field's column as it is written: under its prefix, if a reader might otherwise take it for the geometry. */
  written(column: Column): Column {
    const isRival = column.in === "property" && this.rivals.has(fold(column.name));
    return isRival ? { ...column, name: PREFIXES.property + column.key } : column;
  }

  /** For a property or a member that no field names. */
  otherColumn(place: Column["in"], key: string): Column {
    const isId = key === "id" && this.takesId;
    if (place === "member") return otherColumn(place, key, !isId);
    const seemsPrefixed = key.startsWith(PREFIXES.property) || key.startsWith(PREFIXES.member);
    return otherColumn(place, key, seemsPrefixed || isId || this.reserved.has(fold(key)) || key.trim() === "");
  }

  columnNamed(name: string): Column {
    return name === "id" && this.takesId ? otherColumn("member", name, false) : columnNamed(name);
  }
}
