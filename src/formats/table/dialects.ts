// What each database can hold, in a parameter and in a file alike. The functions throw a Problem.

import { describe, Problem } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { fix, inCode } from "../../errors/reason.js";
import { AXES } from "../../geometry/well-known.js";

export type Dialect = "postgres" | "sqlite" | "exasol";

export function checkText(text: string, dialect: Dialect): string {
  if (!text.isWellFormed()) {
    const summary = "this text has half of a surrogate pair, which UTF-8 cannot hold";
    throw new Problem("invalid", { summary, fix: fix`${inCode("use toWellFormed()", "remove it")}` });
  }
  if (dialect === "postgres" && text.includes("\0")) {
    const summary = "this text has the character U+0000, which PostgreSQL cannot hold";
    throw new Problem("invalid", { summary, fix: "remove it" });
  }
  if (dialect === "exasol" && text === "") {
    const summary = "Exasol would turn this empty string into NULL";
    throw new Problem("schema", { summary, fix: fix`use null${inCode(", with .nullable()")}` });
  }
  return text;
}

/** Text, since drivers differ on a Date, and pg would send it in the machine's zone. */
export function timestampOf(date: Date, dialect: Dialect): string {
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= 9999))
    throw new Problem("invalid", mismatch("a date in the years 1 to 9999", date.toJSON() ?? describe(date)));
  const text = date.toISOString();
  return dialect === "exasol" ? text.replace("T", " ").slice(0, -1) : text;
}

export function checkExasolAxes(axes: number): void {
  if (axes === 0) return;
  const advice = fix`drop it first${inCode(", with mapCoords(({ x, y }) => ({ x, y }))")}`;
  const found = `one with ${AXES[axes]}`;
  throw new Problem("schema", { summary: "Exasol takes 2D geometry only", found, fix: advice });
}
