// From a record's values to cells. Text is always in quotes and nothing else need be, so a cell shows its type.

import { Problem } from "../../errors/errors.js";
import { notFinite, USE_NULL } from "../../errors/problems.js";
import { fix, inCode, writerOption } from "../../errors/reason.js";
import type { Geometry } from "../../geometry/index.js";
import { axesOf, M, Z } from "../../geometry/well-known.js";
import type { ValueType } from "../../mapping/value-type.js";
import type { Bytes } from "../../write/bytes.js";
import { isFloat, writeNumber } from "../../write/value.js";
import { checkExasolAxes, checkText, timestampOf } from "../table/dialects.js";
import { fromJsonText, toJsonText } from "../table/json-text.js";
import { toHex } from "../wkb/hex.js";
import { putWkt } from "../wkt/write.js";
import { guarded } from "./formulas.js";
import { type CsvWriteOptions, isForSpreadsheet } from "./options.js";

const [QUOTE, SMALL_A] = [0x22, 0x61];

/** Throws a Problem. */
export function writeCell(out: Bytes, value: unknown, type: ValueType | undefined, options: CsvWriteOptions): void {
  if (value === null || value === undefined) return;
  if (typeof value === "string") {
    const text = forDialect(value, options);
    writeQuoted(out, isForSpreadsheet(options) ? guarded(text, type?.kind !== "string") : text);
  } else if (typeof value === "number") {
    if (!Number.isFinite(value)) throw notFinite(value, USE_NULL);
    const start = out.at;
    writeNumber(out, value, isFloat(value, type));
    if (options.decimal === ",")
      for (let at = start; at < out.at; at++) if (out.bytes[at] === 0x2e) out.bytes[at] = 0x2c;
  } else if (typeof value === "boolean" || typeof value === "bigint") out.text(String(value));
  else if (value instanceof Date && !Number.isNaN(value.getTime())) {
    const text = isForSpreadsheet(options) ? guarded(value.toISOString()) : forDialect(value, options);
    // With no field to read it back as a date, it is written as text.
    if (!type || type.kind === "any") writeQuoted(out, text);
    else out.text(text);
  } else if (value instanceof Uint8Array && options.dialect === "database")
    out.text(`\\x${toHex(value).toLowerCase()}`);
  else {
    const json = toJsonText(value, type);
    if (json[0] === "[" || json[0] === "{") writeQuoted(out, json);
    // An instance's toJSON() may give any value.
    else writeCell(out, fromJsonText(json), type, options);
  }
}

export function writeQuoted(out: Bytes, text: string): void {
  out.byte(QUOTE);
  out.text(text.includes('"') ? text.replaceAll('"', '""') : text);
  out.byte(QUOTE);
}

/** Checks text, or prints a date, as for an SQL parameter. A spreadsheet has SQLite's rule: any text that UTF-8 holds. */
export function forDialect(value: string | Date, { dialect }: CsvWriteOptions): string {
  const driver = dialect === "exasol" ? dialect : dialect === "database" ? "postgres" : "sqlite";
  return typeof value === "string" ? checkText(value, driver) : timestampOf(value, driver);
}

/** Throws a Problem. */
export function writeWktCell(out: Bytes, geometry: Geometry, { dialect }: CsvWriteOptions, srid?: number): void {
  const axes = axesOf(geometry);
  if (dialect === "exasol") checkExasolAxes(axes);
  out.byte(QUOTE);
  const { at } = out;
  putWkt(out, geometry, axes, { srid });
  out.byte(QUOTE);
  // The only small letter in WKT is that of NaN. PostGIS takes it for a missing Z or M, but GDAL drops the geometry.
  if (axes === 0 || dialect === "database" || !out.bytes.subarray(at, out.at).includes(SMALL_A)) return;
  const advice = fix`${inCode("give it to all or to none, with mapCoords()", "drop it with --dimensions xy or xyz")}`;
  throw new Problem("schema", { summary: "WKT cannot hold a Z or an M that only some positions have", fix: advice });
}

/** The x, y and z of a Point, for `count` columns. Throws a Problem for what they cannot hold. */
export function coordinatesOf(geometry: Geometry, count: number): (number | undefined)[] {
  if (geometry.kind !== "Point") throw notCoordinates(`a ${geometry.kind}`);
  if (geometry.isEmpty()) throw notCoordinates("an empty Point");
  const axes = axesOf(geometry);
  if (axes & M) throw notCoordinates("an M");
  if (!(axes & Z) || count > 2) return [geometry.x, geometry.y, geometry.z];
  const advice = fix`name a third column in ${writerOption("geometry")}`;
  throw new Problem("schema", { summary: "this Point has a Z", fix: advice });
}

function notCoordinates(found: string): Problem {
  const advice = fix`leave out ${writerOption("geometry", undefined, "the geometry option")}, for WKT`;
  return new Problem("schema", { summary: `columns of coordinates cannot hold ${found}`, fix: advice });
}
