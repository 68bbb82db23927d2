// Which column of a header is which part of a record.

import { Problem, quote } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { fix, inCode, option, type Reason } from "../../errors/reason.js";
import { nearest } from "../../mapping/explain.js";
import type { Plan } from "../../mapping/plan.js";
import { type Column, findColumn, PREFIXES } from "../table/columns.js";
import { type Bound, GEOMETRY_OPTION, namesText, Search } from "../table/search.js";
import { degreePairs, PAIR_NAMES, plainPairs, planePairs, seemSwapped, shapeColumns } from "./geometry-names.js";
import { fold, GEOMETRY_NAMES, Names, POINT_NAMES } from "./names.js";
import type { CsvReadOptions } from "./options.js";

export interface Binding {
  readonly header: readonly string[];
  readonly declared: readonly Bound[];
  readonly others: readonly Bound[];
  /** The places of one column of WKT or WKB, of a Point's coordinates, or none. */
  readonly geometry: readonly number[];
  /** The property for an address that stands above the coordinates in the geometry's cell. */
  readonly address: Column | undefined;
  /** Whether the names of the coordinates say that they are degrees. */
  readonly isDegrees: boolean;
  /** How many of the columns that were looked for are there. */
  readonly matches: number;
  /** A column that has to be there and is not, in which case this may not be the header at all. */
  readonly missing: Problem | undefined;
  /** Two columns with one meaning. */
  readonly ambiguity: Problem | undefined;
  /** Another candidate beside a bare x and y, which may be anything. */
  readonly rivalry: Problem | undefined;
  /** What to warn of, if this is the header. */
  readonly remarks: readonly Reason[];
}

const RENAME = fix`rename one, or give all the names with ${inCode("the options ")}${option("header")} and ${option("skipLines")}`;
const NO_HEADER = fix`for a file with no header, pass ${option("header")}`;

export class Binder {
  private readonly names: Names;
  private readonly option: CsvReadOptions["geometry"];
  private readonly order: CsvReadOptions["coordinateOrder"];

  constructor(
    private readonly plan: Plan | undefined,
    { geometry, coordinateOrder }: CsvReadOptions,
    needsGeometry: boolean,
  ) {
    this.option = geometry;
    this.order = coordinateOrder;
    this.names = new Names(plan, geometry, needsGeometry);
  }

  /** Whether there is any name by which to know a header. */
  get hasClues(): boolean {
    return this.names.declared.length + this.names.geometry.length > 0;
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
    // A name that is kept for the geometry is a property's, once the geometry has been found elsewhere.
    const displaced = fields.filter(({ in: place, key }) => place === "property" && !findColumn(declared, place, key));
    declared.push(
      ...search.fields(
        displaced,
        ({ key }) => [key],
        () => [],
      ),
    );
    const matches = declared.length + geometry.length;
    const absent = fields.find(({ in: place, key, type }) => !type?.optional && !findColumn(declared, place, key));

    let missing: Problem | undefined;
    if (geometry.length === 0 && this.names.geometry.length > 0) missing = this.noGeometry(header);
    else if (absent || (matches === 0 && this.hasClues)) missing = noColumn(absent ?? fields[0], search);
    const [x, y] = geometry.map((at) => header[at]);
    const isDegrees = !this.option && y !== undefined && degreePairs([x, y]).length > 0;
    const others = this.othersIn(search, declared, given);
    const isSwapped = this.option && y !== undefined && this.order !== "lonlat" && seemSwapped(x, y);
    const ambiguity = search.ambiguity ?? (isSwapped ? swapped(x, y) : undefined);
    const address = geometry.length === 1 && this.names.parts.property ? this.names.columnNamed(x) : undefined;
    const rivalry = rivals.ambiguity;
    return { header, declared, others, geometry, address, isDegrees, matches, missing, ambiguity, rivalry, remarks };
  }

  private findGeometry(search: Search, rivals: Search): number[] {
    const { option } = this;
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
    const pairs = this.order ? header.flatMap((name, at) => (PAIR_NAMES.includes(fold(name)) ? [[at]] : [])) : [];
    const shapes = [...shapeColumns(header), ...pairs].filter(([at]) => search.free.has(at));
    const [degrees, plane] = plainPairs(header);
    const xy = bare.map((axes) => search.point(axes)).find((places) => places.length > 0);
    if (xy) return rivals.oneOf([xy, ...shapes, ...degrees, ...plane]);
    return search.oneOf(shapes.length + degrees.length > 0 ? [...shapes, ...degrees] : plane);
  }

  private othersIn(search: Search, declared: readonly Bound[], given: readonly string[]): Bound[] {
    const { header } = search;
    const owners = new Map(declared.map((column) => [`${column.in} ${column.key}`, column.name]));
    const others: Bound[] = [];
    for (const at of search.free) {
      const isNameless = given[at] === "";
      let column = this.names.columnNamed(header[at]);
      if (column.name === "id" && header.includes(`${PREFIXES.property}id`)) column = { ...column, in: "member" };
      if (!this.names.parts[column.in]) continue;
      const rival = owners.get(`${column.in} ${column.key}`);
      if (rival !== undefined) search.noteAmbiguity(rival, column.name);
      owners.set(`${column.in} ${column.key}`, column.name);
      others.push({ ...column, at, isNameless });
    }
    return others;
  }

  private noGeometry(header: readonly string[]): Problem {
    const [pair] = this.option ? [] : [...degreePairs(header), ...planePairs(header)];
    const names = pair?.map((at) => header[at]);
    const choice = names
      ? fix`pass ${option("geometry", names)} if those are coordinates`
      : fix`name the columns with ${GEOMETRY_OPTION}`;
    const wanted = this.option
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
    if (name !== "")
      remarks.push({
        summary: `two columns are named ${quote(name)}, so the later is ${quote(numbered)}`,
        fix: RENAME,
      });
    return numbered;
  });
  return { header, remarks };
}

function noColumn({ name }: Column, { header, free }: Search): Problem {
  const near = nearest(
    name,
    [...free].map((at) => header[at]),
  );
  const advice = near ? `use property(${quote(near, 200)}, …)` : fix`use .optional(); ${NO_HEADER}`;
  return new Problem("schema", mismatch("a header with this column", namesText(header), advice), [name]);
}
