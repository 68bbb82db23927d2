// From a record's values to cells. Text is always in quotes and nothing else need be, so a cell shows its type.

import { notFinite, USE_NULL } from "../../errors/problems.js";
import type { ValueType } from "../../mapping/value-type.js";
import type { Bytes } from "../../write/bytes.js";
import { isFloat, writeNumber } from "../../write/value.js";
import { checkText, timestampOf } from "../table/dialects.js";
import { fromJsonText, toJsonText } from "../table/json-text.js";
import { toHex } from "../wkb/hex.js";
import { guarded } from "./formulas.js";
import { type CsvWriteOptions, isForSpreadsheet } from "./options.js";

const QUOTE = 0x22;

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
    // Where no type will make a date of it again, it is text.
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

/** A database takes the same text in a file as in a parameter. SQLite's is any that UTF-8 can hold. */
export function forDialect(value: string | Date, { dialect }: CsvWriteOptions): string {
  const driver = dialect === "exasol" ? dialect : dialect === "database" ? "postgres" : "sqlite";
  return typeof value === "string" ? checkText(value, driver) : timestampOf(value, driver);
}
