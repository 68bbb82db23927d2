// Matches the columns of a header to the parts of a record.

import { Problem, quote } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { fix, inCode, option, type Reason } from "../../errors/reason.js";
import { nearest } from "../../mapping/explain.js";
import type { Plan } from "../../mapping/plan.js";
import { type Column, findColumn, isJsonMember, PREFIXES } from "../table/columns.js";
import { type Bound, GEOMETRY_OPTION, namesText, Search } from "../table/search.js";
import { degreePairs, PAIR_NAMES, plainPairs, planePairs, seemSwapped, shapeColumns } from "./geometry-names.js";
import { fold, GEOMETRY_NAMES, Names, POINT_NAMES } from "./names.js";
import type { CsvReadOptions } from "./options.js";

export interface Binding {
  readonly header: readonly string[];
  readonly declared: readonly Bound[];
  /** The columns that no field names. A property has the type that the struct gives such properties, if any. */
  readonly others: readonly Bound[];
  /** The places of one column of WKT or WKB, of a Point's coordinates, or none. */
  readonly geometry: readonly number[];
  /** The property for an address that stands above the coordinates in the geometry's cell. */
  readonly address: Column | undefined;
  /** Whether the names of the coordinates say that they are degrees. */
  readonly isDegrees: boolean;
  /** How many of the columns that were looked for are there. */
  readonly matches: number;
  /** Set if a required column is absent, in which case this row may be a title. */
  readonly missing: Problem | undefined;
  /** Set if two columns could both be the same field, or the geometry. */
  readonly ambiguity: Problem | undefined;
  /** Set if a bare x and y stand beside other coordinates. It is an error unless this library wrote the file. */
  readonly rivalry: Problem | undefined;
  /** Warnings to give if this row is taken as the header. */
  readonly remarks: readonly Reason[];
}

/** The columns whose type passes the test. Members that are stored as JSON have no type to settle. */
export function columnsWhere({ declared, others }: Binding, test: (type: Column["type"]) => boolean): Bound[] {
  return [...declared, ...others].filter((column) => !isJsonMember(column) && test(column.type));
}

const RENAME = fix`rename one, or give all the names with ${inCode("the options ")}${option("header")} and ${option("skipLines")}`;
const NO_HEADER = fix`for a file with no header, pass ${option("header")}`;

export class Binder {
  private readonly names: Names;
  /** True if any name is expected, by which a header can be told from a title. */
  readonly hasClues: boolean;

  constructor(
    private readonly plan: Plan | undefined,
    private readonly options: CsvReadOptions,
    needsGeometry: boolean,
  ) {
    this.names = new Names(plan, options.geometry, needsGeometry);
    this.hasClues = this.names.declared.length + this.names.geometry.length > 0;
  }

  /** Columns with no name at the end count only up to `width`, or as far as a field asks for one. */
  bind(given: readonly string[], width = 0): Binding {
    const fields = this.names.declared;
    const isUsed = (name: string, at: number): boolean =>
      name !== "" || at < width || fields.some(({ key }) => key === namelessAt(at));
    const { header, remarks } = distinct(given.slice(0, given.findLastIndex(isUsed) + 1));
    const search = new Search(header, fold, RENAME);
    const exact = ({ name, in: place, key }: Column): string[] => {
      const prefixed = PREFIXES[place] + key;
      return fields.some((field) => field.name === prefixed) ? [name] : [prefixed, name];
    };
    const declared = search.fields(fields, exact, ({ name }) => [name]);
    const rivals = new Search(header, fold, RENAME);
    const found = this.findGeometry(search, rivals);
    const geometry = this.names.geometry.length > 0 ? found : [];
    // A property named like the geometry may take a column of that name, if the geometry was found elsewhere.
    const displaced = fields.filter(({ in: place, key }) => place === "property" && !findColumn(declared, place, key));
    const byKey = ({ key }: Column): string[] => [key];
    declared.push(...search.fields(displaced, byKey, () => []));
    const matches = declared.length + geometry.length;
    const absent = fields.find(({ in: place, key, type }) => !type?.optional && !findColumn(declared, place, key));

    let missing: Problem | undefined;
    if (geometry.length === 0 && this.names.geometry.length > 0) missing = this.noGeometry(header);
    else if (absent || (matches === 0 && this.hasClues)) missing = noColumn(absent ?? fields[0], search);
    const [x, y] = geometry.map((at) => header[at]);
    const isDegrees = !this.options.geometry && y !== undefined && degreePairs([x, y]).length > 0;
    const others = this.othersIn(search, declared, given);
    const isSwapped =
      this.options.geometry && y !== undefined && this.options.coordinateOrder !== "lonlat" && seemSwapped(x, y);
    const ambiguity = search.ambiguity ?? (isSwapped ? swapped(x, y) : undefined);
    const address = geometry.length === 1 && this.names.parts.property ? this.names.columnNamed(x) : undefined;
    const rivalry = rivals.ambiguity;
    return { header, declared, others, geometry, address, isDegrees, matches, missing, ambiguity, rivalry, remarks };
  }

  private findGeometry(search: Search, rivals: Search): number[] {
    const { geometry: option, coordinateOrder } = this.options;
    if (option === false) return [];
    if (typeof option === "object") return search.point(option.map((name) => [name as string]));
    const at = search.geometry(this.plan, option, GEOMETRY_NAMES);
    if (at !== undefined) return [at];
    // For a struct with no geometry, coordinates are properties like any other.
    if (option || this.names.geometry.length === 0) return [];
    const { header } = search;
    const [inDegrees, ...bare] = POINT_NAMES;
    const point = search.point(inDegrees);
    if (point.length > 0) return point;
    const pairs = coordinateOrder ? header.flatMap((name, at) => (PAIR_NAMES.includes(fold(name)) ? [[at]] : [])) : [];
    const shapes = [...shapeColumns(header), ...pairs].filter(([at]) => search.free.has(at));
    const [degrees, plane] = plainPairs(header);
    const xy = bare.map((axes) => search.point(axes)).find((places) => places.length > 0);
    if (xy) return rivals.oneOf([xy, ...shapes, ...degrees, ...plane]);
    return search.oneOf(shapes.length + degrees.length > 0 ? [...shapes, ...degrees] : plane);
  }

  private othersIn(search: Search, declared: readonly Bound[], given: readonly string[]): Bound[] {
    const { header } = search;
    const owners = new Map(declared.map((column) => [`${column.in} ${column.key}`, column.name]));
    const [layout, another] = this.plan?.layouts ?? [];
    const otherType = another ? undefined : (layout?.otherProperties?.type.inside?.("") ?? layout?.undeclared);
    const others: Bound[] = [];
    for (const at of search.free) {
      let column = this.names.columnNamed(header[at]);
      if (column.name === "id" && header.includes(`${PREFIXES.property}id`)) column = { ...column, in: "member" };
      if (!this.names.parts[column.in]) continue;
      const rival = owners.get(`${column.in} ${column.key}`);
      if (rival !== undefined) search.noteAmbiguity(rival, column.name);
      owners.set(`${column.in} ${column.key}`, column.name);
      const type = column.in === "property" && otherType?.kind !== "any" ? otherType : undefined;
      others.push({ ...column, type, at, isNameless: given[at] === "" });
    }
    return others;
  }

  private noGeometry(header: readonly string[]): Problem {
    const [pair] = this.options.geometry ? [] : [...degreePairs(header), ...planePairs(header)];
    const names = pair?.map((at) => header[at]);
    const choice = names
      ? fix`pass ${option("geometry", names)} if those are coordinates`
      : fix`name the columns with ${GEOMETRY_OPTION}`;
    const wanted = this.options.geometry
      ? this.names.geometry.map((name) => quote(name)).join(" and ")
      : '"geometry" or "wkt", or "longitude" and "latitude"';
    const advice = fix`${choice}, or pass ${option("geometry", false)}; ${NO_HEADER}`;
    return new Problem("schema", mismatch(`a header with ${wanted}`, namesText(header), advice));
  }
}

function swapped(x: string, y: string): Problem {
  return new Problem("schema", {
    summary: `${quote(x)} would be read as x and ${quote(y)} as y, which swaps the axes`,
    fix: fix`x comes first: pass ${option("geometry", [y, x])}, or add ${option("coordinateOrder", "lonlat")} if the first does hold x`,
  });
}

const namelessAt = (at: number): string => `column_${at + 1}`;

/** Gives every column a name of its own: `column_4` for none, and `name_2` for a second `name`. */
function distinct(given: readonly string[]): { header: string[]; remarks: Reason[] } {
  const written = new Set(given);
  const counts = new Map<string, number>();
  const remarks: Reason[] = [];
  const header = given.map((name, at) => {
    const stem = name || namelessAt(at);
    let count = (counts.get(stem) ?? (name === "" && written.has(stem) ? 1 : 0)) + 1;
    while (count > 1 && written.has(`${stem}_${count}`)) count++;
    if (name !== "") counts.set(stem, count);
    if (count === 1) return stem;
    const numbered = `${stem}_${count}`;
    written.add(numbered);
    const summary = `two columns are named ${quote(name)}, so the later is ${quote(numbered)}`;
    if (name !== "") remarks.push({ summary, fix: RENAME });
    return numbered;
  });
  return { header, remarks };
}

function noColumn({ name }: Column, { header, free }: Search): Problem {
  const unclaimed = [...free].map((at) => header[at]);
  const near = nearest(name, unclaimed);
  const advice = near ? `use property(${quote(near, 200)}, …)` : fix`use .optional(); ${NO_HEADER}`;
  return new Problem("schema", mismatch("a header with this column", namesText(header), advice), [name]);
}
