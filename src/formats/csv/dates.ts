// Dates as spreadsheets print them.

import { Problem, quote } from "../../errors/errors.js";
import { type Fix, fix, option } from "../../errors/reason.js";
import { parseDate } from "../../mapping/dates.js";

export type DateOrder = "dmy" | "mdy";

const PARTS = /^(\d{1,4}|[a-z]{3,9})[-/. ] ?(\d\d?|[a-z]{3,9})[-/., ] ?(\d{1,4})(?:(?:,? |T)(.+))?$/i;
/** As GTFS has it. In these centuries, no such date is also one whose year comes last. */
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const CLOCK = /^(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(?:([ap])m)? ?(?:UTC|GMT|(Z|[+-][\d:]+))?$/i;
const MONTHS = "january february march april may june july august september october november december".split(" ");

/** `undefined` if it is no date. Throws a Problem for one that can be read in two ways. */
export function dateOf(cell: string, order: DateOrder | undefined, yearsFrom: number | undefined): Date | undefined {
  const readings = readingsOf(cell, yearsFrom);
  if (!readings || readings instanceof Date) return readings;
  const { dmy, mdy, text, needsOrder } = readings;
  const unclear = (why: string, fix: Fix) =>
    new Problem("schema", { summary: `a date ${why}`, found: quote(text), fix });
  if (readings.lacksCentury)
    throw unclear("has no century", fix`pass ${option("yearsFrom", 1950)} for the years 1950 to 2049`);
  if (order) {
    const [date, other] = order === "dmy" ? [dmy, mdy] : [mdy, dmy];
    if (!date && other)
      throw unclear("has its day and month the other way round", fix`check ${option("dateOrder", order)}`);
    return date;
  }
  if (!(dmy ?? mdy) || (!needsOrder && (!dmy || !mdy || +dmy === +mdy))) return dmy ?? mdy;
  const [dayFirst, monthFirst] = [option("dateOrder", "dmy"), option("dateOrder", "mdy", '"mdy"')];
  throw unclear(
    "can be read in two ways",
    fix`pass ${dayFirst} if the day comes first, or ${monthFirst} if the month does`,
  );
}

/** The order of a date that can be read in only one. */
export function orderShownBy(cell: string, yearsFrom: number | undefined): DateOrder | undefined {
  const readings = readingsOf(cell, yearsFrom);
  if (!readings || readings instanceof Date || readings.needsOrder || !readings.dmy === !readings.mdy) return undefined;
  return readings.dmy ? "dmy" : "mdy";
}

interface Readings {
  readonly text: string;
  readonly dmy?: Date | undefined;
  readonly mdy?: Date | undefined;
  readonly lacksCentury?: boolean;
  /** For `24-03-31`, whose year may as well come first. */
  readonly needsOrder?: boolean;
}

/** A Date where the order is not in question. */
function readingsOf(cell: string, yearsFrom: number | undefined): Readings | Date | undefined {
  const iso = parseDate(cell);
  if (iso) return iso;
  const text = cell.trim().replace(/\s+/g, " ").replace(COMPACT, "$1-$2-$3");
  const parts = PARTS.exec(text);
  const time = parts && timeOf(parts[4]);
  if (!parts || time === undefined) return parseDate(text);
  const [, first, second, third] = parts;
  const on = (year: string, month: string, day: string): Date | undefined =>
    parseDate(`${year}-${monthOf(month).padStart(2, "0")}-${day.padStart(2, "0")}${time}`);
  if (first.length === 4 && +first >= 0) return on(first, second, third);
  const isShort = third.length === 2;
  if (isShort && yearsFrom === undefined) return { text, lacksCentury: true };
  const year = isShort && yearsFrom ? String(yearsFrom + ((+third - (yearsFrom % 100) + 100) % 100)) : third;
  const [dmy, mdy] = [on(year, second, first), on(year, first, second)];
  if (/[a-z]/i.test(first + second)) return dmy ?? mdy;
  return { text, dmy, mdy, needsOrder: isShort && text[first.length] === "-" };
}

function monthOf(text: string): string {
  return /^\d/.test(text) ? text : String(MONTHS.findIndex((name) => name.startsWith(text.toLowerCase())) + 1);
}

/** As it follows the day in ISO 8601. */
function timeOf(text: string | undefined): string | undefined {
  if (text === undefined) return "";
  const [, hours, rest, half, offset = ""] = CLOCK.exec(text) ?? [];
  if (hours === undefined || (half && (+hours < 1 || +hours > 12))) return undefined;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === "p" ? 12 : 0) : +hours;
  return `T${String(hour).padStart(2, "0")}${rest}${offset}`;
}
