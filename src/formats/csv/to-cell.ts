// From a record's values to cells. Text is always in quotes and nothing else need be, so a cell shows its type.
import { Problem } from "../../errors.js";
import type { Geometry } from "../../geometry/index.js";
import { numberText } from "../../json.js";
import type { ValueType } from "../../mapping/value-type.js";
import { fromJsonText, toJsonText } from "../json-text.js";
import { toDriver } from "../sql/to-driver.js";
import { AXES, axesOf, M, Z } from "../well-known.js";
import { writeWkt } from "../wkt/write.js";
import { guarded } from "./formulas.js";
import { type CsvWriteOptions, isForSpreadsheet } from "./options.js";

/** A cell that is not text, and is in quotes only if it has to be. */
export class Bare {
  constructor(readonly text: string) {}
}

export type Cell = string | Bare | null;

/** Throws a Problem. */
export function toCell(value: unknown, type: ValueType | undefined, options: CsvWriteOptions): Cell {
  if (value === null || value === undefined) return null;
  if (typeof value === "string") {
    const text = forDialect(value, options);
    return isForSpreadsheet(options) ? guarded(text, type?.kind !== "string") : text;
  }
  if (typeof value === "number") return numberCell(value, type?.kind === "float", options);
  if (typeof value === "boolean" || typeof value === "bigint") return new Bare(String(value));
  if (value instanceof Date && !Number.isNaN(value.getTime())) {
    const text = isForSpreadsheet(options) ? guarded(value.toISOString()) : forDialect(value, options);
    // Where no type will make a date of it again, it is text.
    return type && type.kind !== "any" ? new Bare(text) : text;
  }
  const json = toJsonText(value, type);
  // An instance's toJSON() may give any value.
  return json[0] === "[" || json[0] === "{" ? new Bare(json) : toCell(fromJsonText(json), type, options);
}

/** A database takes the same text in a file as in a parameter. SQLite's is any that UTF-8 can hold. */
export function forDialect(value: string | Date, { dialect }: CsvWriteOptions): string {
  const driver = dialect === "exasol" ? dialect : dialect === "database" ? "postgres" : "sqlite";
  return toDriver(value, undefined, driver, false) as string;
}

function numberCell(value: number, isFloat: boolean, { decimal }: CsvWriteOptions): Bare {
  if (!Number.isFinite(value)) throw new Problem("invalid", `expected a finite number, found ${value} (use null)`);
  let text = numberText(value);
  if (isFloat && Number.isSafeInteger(value)) text += ".0";
  return new Bare(decimal === "," ? text.replace(".", ",") : text);
}

/** One cell of WKT, or `count` coordinates. Throws a Problem for what they cannot hold. */
export function geometryCells(geometry: Geometry, count: number, options: CsvWriteOptions): Cell[] {
  if (options.dialect === "exasol" && count === 1 && axesOf(geometry) !== 0) {
    const fix = "drop it first, with mapCoords(({ x, y }) => ({ x, y }))";
    throw new Problem("schema", `Exasol's WKT has x and y only, and this has ${AXES[axesOf(geometry)]} too (${fix})`);
  }
  if (count === 1) return [new Bare(writeWkt(geometry, { srid: options.srid }))];
  if (geometry.kind !== "Point" || geometry.isEmpty())
    throw notCoordinates(geometry.kind === "Point" ? "an empty Point" : `a ${geometry.kind}`);
  const axes = axesOf(geometry);
  if (axes & M) throw notCoordinates("an M");
  if (axes & Z && count === 2) throw new Problem("schema", "this Point has a Z (name a third column in geometry)");
  return [geometry.x, geometry.y, geometry.z].slice(0, count).map((value) => toCell(value, undefined, options));
}

function notCoordinates(found: string): Problem {
  return new Problem("schema", `columns of coordinates cannot hold ${found} (leave out the geometry option, for WKT)`);
}
