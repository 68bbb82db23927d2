// Dates as spreadsheets print them.

import { Problem, quote } from "../../errors/errors.js";
import { type Fix, fix, option } from "../../errors/reason.js";
import { parseDate } from "../../mapping/dates.js";

export type DateOrder = "dmy" | "mdy";

const PARTS = /^(\d{1,4}|[a-z]{3,9})[-/. ] ?(\d\d?|[a-z]{3,9})[-/., ] ?(\d{1,4})(?:(?:,? |T)(.+))?$/i;
/** `20240331`, as in GTFS. No month is 19 or 20, so these cannot be dates whose year comes last. */
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const CLOCK = /^(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(?:([ap])m)? ?(?:UTC|GMT|(Z|[+-][\d:]+))?$/i;
const MONTHS = "january february march april may june july august september october november december".split(" ");
const ORDERS = fix`pass ${option("dateOrder", "dmy")} if the day comes first, or ${option("dateOrder", "mdy", '"mdy"')} if the month does`;

/** `undefined` if it is no date. Throws a Problem for a date that can be read in two ways. */
export function dateOf(cell: string, order: DateOrder | undefined, yearsFrom: number | undefined): Date | undefined {
  const { dmy, mdy, lacksCentury, needsOrder } = readingsOf(cell, yearsFrom);
  const unclear = (why: string, fix: Fix) =>
    new Problem("schema", { summary: `a date ${why}`, found: quote(tidy(cell)), fix });
  if (lacksCentury) throw unclear("has no century", fix`pass ${option("yearsFrom", 1950)} for the years 1950 to 2049`);
  if (dmy === mdy) return dmy;
  if (order) {
    const date = order === "dmy" ? dmy : mdy;
    if (date) return date;
    throw unclear("has its day and month the other way round", fix`check ${option("dateOrder", order)}`);
  }
  if (!needsOrder && (!dmy || !mdy || +dmy === +mdy)) return dmy ?? mdy;
  throw unclear("can be read in two ways", ORDERS);
}

/** The order that a date shows if it is valid in only one, as `31.03.2024` is. */
export function orderShownBy(cell: string, yearsFrom: number | undefined): DateOrder | undefined {
  const { dmy, mdy, needsOrder } = readingsOf(cell, yearsFrom);
  if (needsOrder || !dmy === !mdy) return undefined;
  return dmy ? "dmy" : "mdy";
}

/** The date in each order. `needsOrder` is for `24-03-31`, whose year may as well come first. */
type Readings = { [order in DateOrder]?: Date | undefined } & { lacksCentury?: boolean; needsOrder?: boolean };

const inAnyOrder = (date: Date | undefined): Readings => ({ dmy: date, mdy: date });
const tidy = (cell: string): string => cell.trim().replace(/\s+/g, " ").replace(COMPACT, "$1-$2-$3");

function readingsOf(cell: string, yearsFrom: number | undefined): Readings {
  const iso = parseDate(cell);
  if (iso) return inAnyOrder(iso);
  const text = tidy(cell);
  const [, first, second, third, clock] = PARTS.exec(text) ?? [];
  const time = clock === undefined ? "" : timeOf(clock);
  if (!first || time === undefined) return inAnyOrder(parseDate(text));
  const on = (year: string, month: string, day: string): Date | undefined =>
    parseDate(`${year}-${monthOf(month).padStart(2, "0")}-${day.padStart(2, "0")}${time}`);
  if (first.length === 4 && +first >= 0) return inAnyOrder(on(first, second, third));
  const isShort = third.length === 2;
  if (isShort && yearsFrom === undefined) return { lacksCentury: true };
  const year = isShort && yearsFrom ? String(yearsFrom + ((+third - (yearsFrom % 100) + 100) % 100)) : third;
  const [dmy, mdy] = [on(year, second, first), on(year, first, second)];
  if (/[a-z]/i.test(first + second)) return inAnyOrder(dmy ?? mdy);
  return { dmy, mdy, needsOrder: isShort && text[first.length] === "-" };
}

function monthOf(text: string): string {
  return /^\d/.test(text) ? text : String(MONTHS.findIndex((name) => name.startsWith(text.toLowerCase())) + 1);
}

/** `1:05 PM` is `T13:05`. */
function timeOf(text: string): string | undefined {
  const [, hours, rest, half, offset = ""] = CLOCK.exec(text) ?? [];
  if (hours === undefined || (half && (+hours < 1 || +hours > 12))) return undefined;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === "p" ? 12 : 0) : +hours;
  return `T${String(hour).padStart(2, "0")}${rest}${offset}`;
}
