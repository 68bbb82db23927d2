import * as z from "zod";

const DAY = /(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)/.source;
const TIME = /(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?/.source;
/** PostgreSQL prints an offset with seconds where a zone kept local mean time, as in 1890-01-01 00:00:00+00:53:28. */
const OFFSET = /Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?/.source;
const ISO = new RegExp(`^${DAY}(?:[T ]${TIME}(?:${OFFSET})?)?$`, "i");

/**
 * An ISO 8601 date or date and time, in UTC unless it has an offset. GDAL and QGIS write the day with slashes.
 * `Date.parse` would use the machine's zone, and accept February 30. Digits past the millisecond are dropped.
 */
export function parseDate(text: string): Date | undefined {
  const match = ISO.exec(text[4] === "/" && text[7] === "/" ? text.replaceAll("/", "-") : text);
  if (!match) return undefined;
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = ""] = match;
  const [sign, hours = 0, minutes = 0, seconds = 0] = match.slice(8);
  const date = new Date(0);
  date.setUTCFullYear(+year, +month - 1, +day);
  if (date.getUTCMonth() !== +month - 1 || +hour > 23 || +minute > 59 || +second > 59) return undefined;
  const offset = (sign === "-" ? -1 : 1) * (+hours * 3600 + +minutes * 60 + +seconds);
  date.setUTCHours(+hour, +minute, +second - offset, +fraction.padEnd(3, "0").slice(0, 3));
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/**
 * A Date that the file holds as milliseconds since 1970, as USGS and ArcGIS feeds do.
 *
 * @example
 * z.object({ time: epochMillis() })
 */
export function epochMillis(): z.ZodCodec<z.ZodInt, z.ZodDate> {
  return z.codec(z.int().min(-8.64e15).max(8.64e15), z.date(), {
    decode: (millis) => new Date(millis),
    encode: (date) => date.getTime(),
  });
}
