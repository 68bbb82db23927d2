// From what a driver delivers to what a field's type expects. What does not fit is left for Zod to refuse.

import { Problem, quote } from "../../errors/errors.js";
import { noteRounded } from "../../json/rounded.js";
import { numberOf } from "../../json/values.js";
import { hasBigints, isNumeric, type ValueType } from "../../mapping/value-type.js";
import { asBytes } from "../table/bytes-text.js";
import { significant } from "../table/from-cell.js";
import { fromJsonCell } from "../table/json-text.js";
import { bigintOf, firstChoice, fits } from "../table/read-row.js";
import { at } from "./columns.js";

const DECIMAL = /^-?(?=\.?\d)(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i;
const TRUTHS = new Map<unknown, boolean>([
  ...[1, 1n, "1", "t", "true"].map((cell) => [cell, true] as const),
  ...[0, 0n, "0", "f", "false"].map((cell) => [cell, false] as const),
]);

/** Throws a Problem. Timestamps in text are left for `conform`, as those of GeoJSON are. */
export function fromCell(cell: unknown, type: ValueType | undefined): unknown {
  if (cell === null) return null;
  if (type?.kind === "any" && typeof cell === "string") return asBytes(cell, type);
  // As in GeoJSON, an untyped integer is a bigint only if it must be.
  if (!type || type.kind === "any") return typeof cell === "bigint" ? numberOf(String(cell)) : cell;
  // A driver that parses JSON itself makes 2^53 of 2^53 + 1.
  if (typeof cell === "object" && hasBigints(type)) noteRounded(cell, cell, (number) => !Number.isSafeInteger(number));
  if (type.options) return toOneOf(cell, type.options);
  if (isNumeric(type.kind)) return typeof cell === "string" ? toNumber(cell) : cell;
  switch (type.kind) {
    case "string":
      return toText(cell);
    case "bigint":
      return typeof cell === "number" ? unrounded(cell) : typeof cell === "string" ? (bigintOf(cell) ?? cell) : cell;
    case "boolean":
      return TRUTHS.get(typeof cell === "string" ? cell.toLowerCase() : cell) ?? cell;
    case "array":
    case "object":
      if (typeof cell === "string") return fromJsonCell(cell);
      // The elements of an SQL array come as cells do: those of an `int8[]` as text.
      return Array.isArray(cell) ? cell.map((item, i) => at(i, () => fromCell(item, type.inside?.(i)))) : cell;
    default:
      return cell;
  }
}

/** A cell that one of the choices takes as it is stays as it is, so text is never a number where it may be text. */
function toOneOf(cell: unknown, options: readonly ValueType[]): unknown {
  if (options.some((option) => fits(cell, option))) return cell;
  const value = firstChoice(options, (option) => {
    const value = fromCell(cell, option);
    return fits(value, option) ? value : undefined;
  });
  return value === undefined ? cell : value;
}

function toNumber(text: string): unknown {
  const match = DECIMAL.exec(text);
  if (!match) return text;
  const [, whole, fraction = "", exponent] = match;
  const number = Number(text);
  const digits = significant(whole + fraction);
  // Only a double is printed with an exponent, and not every database prints its shortest digits.
  const isDouble = exponent !== undefined && digits.length <= 17 && number !== 0;
  if (Number.isFinite(number) && (isDouble || digits === significant(number.toExponential()))) return number;
  const fix = /[1-9]/.test(fraction) ? "use z.string(), or round it with a cast to double precision" : "use z.bigint()";
  throw new Problem("schema", { summary: "a number cannot keep the digits", found: quote(text), fix });
}

/** Whether a DECIMAL comes as text or as a number depends on the driver, and for some on its size. */
function toText(cell: unknown): unknown {
  if (typeof cell === "bigint") return String(cell);
  if (typeof cell === "number" && Number.isFinite(cell)) return String(unrounded(cell));
  return cell instanceof Date ? (cell.toJSON() ?? cell) : cell;
}

function unrounded(number: number): number {
  if (!Number.isInteger(number) || Number.isSafeInteger(number)) return number;
  const fix = "have it deliver text or bigints, or cast the column to text";
  const summary = "the driver gave a number whose last digits may be lost already";
  throw new Problem("schema", { summary, found: String(number), fix });
}
