// From a value to the number that a column of days, times, decimals or float32 stores: the inverse of `from-cell.ts`.
import { parseDate } from "../../mapping/dates.js";
import { shortestFloat } from "./from-cell.js";
import type { ColumnType } from "./types.js";

const DAY = 86_400_000;

/** A decimal number in units of its last place. `undefined` if it has more decimals than that. */
function scaled(text: string, digits: number): bigint | undefined {
  const [, whole, fraction = "", exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/.exec(text) ?? [];
  if (!whole) return undefined;
  const shift = digits + Number(exponent) - fraction.length;
  const [units, scale] = [BigInt(whole + fraction), 10n ** BigInt(Math.abs(shift))];
  return shift >= 0 ? units * scale : units % scale === 0n ? units / scale : undefined;
}

/** The time since 1970 of a Date or of ISO 8601 text. It must have a zone if `hasZone`, and otherwise none. */
function momentOf(value: unknown, digits: number, hasZone: boolean): bigint | undefined {
  if (value instanceof Date) return hasZone ? scaled(`${value.getTime()}e-3`, digits) : undefined;
  const date =
    typeof value === "string" && /:.*[Z+-]/i.test(value) === hasZone && value.includes(":") && parseDate(value);
  if (!date) return undefined;
  const fraction = scaled(`0.${/\.(\d+)/.exec(value as string)?.[1] ?? 0}`, digits);
  return fraction === undefined
    ? undefined
    : BigInt(Math.floor(date.getTime() / 1000)) * 10n ** BigInt(digits) + fraction;
}

/** `undefined` if the column would not give the value back, or is of another type. */
export function cellOfValue(value: unknown, type: ColumnType): number | bigint | undefined {
  switch (type.kind) {
    case "int32":
      return typeof value === "number" && Object.is(value, value | 0) ? value : undefined;
    case "float":
      return typeof value === "number" && Object.is(shortestFloat(Math.fround(value)), value) ? value : undefined;
    case "day": {
      const time = (typeof value === "string" && !value.includes(":") ? parseDate(value) : undefined)?.getTime();
      return time === undefined ? undefined : time / DAY;
    }
    case "timestamp":
      return momentOf(value, type.digits, type.zone !== undefined);
    case "time":
      return typeof value === "string" ? momentOf(`1970-01-01T${value}`, type.digits, false) : undefined;
    case "decimal": {
      const units = typeof value === "object" ? undefined : scaled(String(value), type.digits);
      return units !== undefined && String(units).replace("-", "").length <= type.precision ? units : undefined;
    }
    default:
      return undefined;
  }
}
