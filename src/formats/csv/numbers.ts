// Numbers as spreadsheets print them, in any locale.

import { Problem, quote } from "../../errors/errors.js";
import { fix, option, type Reason } from "../../errors/reason.js";
import { POWERS } from "../../geometry/round.js";
import { isLetter } from "../../json/tokens.js";
import { numberOf, numberText } from "../../json/values.js";
import { type CsvReadOptions, isForSpreadsheet } from "./options.js";

export type Mark = "." | ",";

/**
 * How a number is written: `whole` needs no decimal mark, `.` and `,` need that mark, `.?` and `,?` can be read in two
 * ways, and a `code` such as 0150 would lose something as a number.
 */
export type Shape = "whole" | Mark | `${Mark}?` | "code";

const PLAIN = /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Matches `1,234` and `1.234`, whose mark may be decimal or divide thousands. */
const TWO_WAYS = /^-?[1-9]\d{0,2}([.,])\d{3}$/;
/** Matches codes such as 12E3. A program that prints a number writes 1.2e4 or 12E+3 instead. */
export const CODE_WITH_E: RegExp = /^\s*(?:\d+E|\d\d+e)\d+\s*$/;
const GAP = /[ \u00a0\u2009\u202f'’]/;

function patternFor(decimal: Mark): RegExp {
  const group = `[${decimal === "." ? "," : "."}${GAP.source.slice(1, -1)}]`;
  // The second form of groups is India's.
  const grouped = String.raw`[1-9]\d{0,2}(${group})\d{3}(?:\3\d{3})*|[1-9]\d?(?:${group}\d\d)+${group}\d{3}`;
  return new RegExp(String.raw`^(-?)(${grouped}|\d*)(?:[${decimal}](\d*))?(e[+-]?\d+)?$`, "i");
}

const PATTERNS = { ".": patternFor("."), ",": patternFor(",") };

/** The number in JSON's spelling, if the text is one with this decimal mark. */
function respelled(text: string, decimal: Mark): string | undefined {
  const [, sign, whole = "", , fraction = "", exponent = ""] = PATTERNS[decimal].exec(text) ?? [];
  if (whole === "" && fraction === "") return undefined;
  return `${sign}${whole.replace(/\D/g, "") || "0"}${fraction && `.${fraction}`}${exponent}`;
}

/** Japanese and Chinese keyboards type digits and their signs in full width. */
const WIDE = /[＋-．０-９]/;
const narrowed = (text: string): string =>
  WIDE.test(text) ? text.replace(new RegExp(WIDE, "g"), (unit) => unit.normalize("NFKC")) : text;

function tidy(text: string): string {
  return narrowed(text)
    .trim()
    .replace(/^\+(?=[\d.,])/, "")
    .replace(/^\u2212/, "-");
}

const [MINUS, POINT, ZERO, NINE] = [0x2d, 0x2e, 0x30, 0x39];

/** The digits of the last cell that `simpleShape` has taken, as a whole number, and how many were decimals. */
const last = { digits: 0.5, decimals: 0 };

/** The shape of most numbers, such as `-12` and `12.50`, in one pass. It declines every other cell. */
export function simpleShape(cell: string): "whole" | "." | ".?" | undefined {
  const { length } = cell;
  const start = length > 0 && cell.charCodeAt(0) === MINUS ? 1 : 0;
  let [point, digits] = [length, 0];
  for (let at = start; at < length; at++) {
    const unit = cell.charCodeAt(at);
    if (unit >= ZERO && unit <= NINE) digits = digits * 10 + (unit - ZERO);
    else if (unit === POINT && point === length) point = at;
    else return undefined;
  }
  const whole = point - start;
  if (whole === 0 || whole > 15 || length > 400) return undefined;
  const startsWithZero = cell.charCodeAt(start) === ZERO;
  if (startsWithZero && whole > 1) return undefined;
  last.digits = start === 1 ? -digits : digits;
  last.decimals = Math.max(length - point - 1, 0);
  if (point === length) return "whole";
  return length - point === 4 && whole <= 3 && !startsWithZero ? ".?" : ".";
}

/** The value of the cell that `simpleShape` has just taken. Up to 15 digits are exact, so one division rounds rightly. */
export function simpleValue(cell: string): number {
  return cell.length > 15 ? Number(cell) : last.digits / POWERS[last.decimals];
}

/** Matches codes: a leading zero, a telephone number, an IP address, and a version that would pass for India's groups. */
const CODE = /^[-+−]?0\d|^\+(?:\d ?){9,}$|^\d{1,3}(?:\.\d{3}){3}$|^\d+\.\d\d\./;

/** The shape of a cell that `simpleShape` declines, or `undefined` if it is no number. */
export function shapeOf(cell: string, takesGroups: boolean): Shape | undefined {
  // Most text starts with a letter, and no number does.
  if (cell.length > 400 || cell === "" || isLetter(cell.charCodeAt(0))) return undefined;
  if (!/^\s*[-+−－＋]?[.,．]?[\d０-９]/.test(cell) || (!takesGroups && !PLAIN.test(cell))) return undefined;
  const text = tidy(cell);
  const twoWay = TWO_WAYS.exec(text)?.[1] as Mark | undefined;
  if (twoWay) return `${twoWay}?`;
  const point = PLAIN.test(text) ? text : respelled(text, ".");
  const spelled = point ?? respelled(text, ",");
  if (spelled === undefined || /,$/.test(text)) return undefined;
  if (CODE.test(narrowed(cell).trim()) || losesDigits(spelled)) return "code";
  return point === undefined ? "," : /[.,]/.test(text) ? "." : "whole";
}

/** True if a double would change the whole part. An integer never loses digits, since it can be a bigint. */
function losesDigits(spelled: string): boolean {
  if (!/[.e]/i.test(spelled)) return false;
  if (!Number.isFinite(Number(spelled))) return true;
  const point = spelled.indexOf(".");
  return point > 15 && !/e/i.test(spelled) && BigInt(spelled.slice(0, point)) !== BigInt(Math.trunc(Number(spelled)));
}

/** True for `1.23457E+17`, which is all that a spreadsheet saves of a whole number of twelve digits or more. */
export function isShortened(cell: string): boolean {
  const [, decimals = "", exponent] = /^\d(?:[.,](\d+))?E\+(1[1-9]|2\d)$/.exec(cell) ?? [];
  return decimals.length < Number(exponent);
}

/** The advice for a number that a spreadsheet has formatted, as in `$12.50`, `12%` or `(3)`. */
export function formatAdvice(cell: string): string | undefined {
  if (/^\([\d.,]+\)$|^[\d.,]+-$/.test(cell)) return "save negative numbers with a minus sign in front";
  const hasUnit = /^-?[$€£¥]\s?-?\d[\d.,\s]*$|^-?\d[\d.,\s]*[%$€£¥]$/.test(cell);
  return hasUnit ? "save the numbers without their currency or percent sign" : undefined;
}

export function twoWays(text: string): Reason {
  const found = `${quote(text)}, which is ${respelled(tidy(text), ".")} or ${respelled(tidy(text), ",")}`;
  const advice = fix`pass ${option("decimal", ".")} for the first, or ${option("decimal", ",")} for the second`;
  return { summary: "a number can be read in two ways", found, fix: advice };
}

export class Numbers {
  /** The decimal marks that the file's numbers have shown. */
  readonly seen: Record<Mark, boolean> = { ".": false, ",": false };
  /** The decimal mark of the options, or of a database. */
  readonly stated: Mark | undefined;
  /** Whether digits may stand in groups, as in `1,234.5`. */
  readonly takesGroups: boolean;

  constructor(
    options: CsvReadOptions,
    readonly delimiter: string,
  ) {
    this.takesGroups = isForSpreadsheet(options) || options.decimal !== undefined;
    this.stated = this.takesGroups ? options.decimal : ".";
  }

  /**
   * The cell in JSON's spelling, or `undefined` if it is no number. Degrees never run to thousands. `shown` is the mark
   * of the other numbers in its column. Throws a Problem for a cell that can be read in two ways.
   */
  spell(cell: string, role: "whole" | "real" | "degrees", shown?: Mark): string | undefined {
    if (this.stated !== "," && PLAIN.test(cell) && (this.stated || !TWO_WAYS.test(cell))) return cell;
    const text = tidy(cell);
    if (this.stated) return respelled(text, this.stated);
    const mark = TWO_WAYS.exec(text)?.[1] as Mark | undefined;
    if (!mark) {
      const [point, comma] = [respelled(text, "."), respelled(text, ",")];
      if ((point === undefined) !== (comma === undefined)) this.seen[point === undefined ? "," : "."] = true;
      return point ?? comma;
    }
    if (role === "degrees") return respelled(text, mark);
    // Other columns can show that the mark is decimal, but never that it divides thousands: a wrong guess costs too much.
    const decimal = shown ?? (role === "real" && this.isDecimal(mark) ? mark : undefined);
    if (decimal) return respelled(text, decimal);
    throw new Problem("schema", twoWays(text));
  }

  /** The fast path for cells such as `-12` and `12.50`. It declines any other, and a point that may mark thousands. */
  simple(cell: string, shown: Mark | undefined): number | undefined {
    const shape = simpleShape(cell);
    return shape === "whole" || (shape && (this.stated ?? shown ?? shape) === ".") ? simpleValue(cell) : undefined;
  }

  /** Reads a cell of a column that has no field. `shown` is the decimal mark of the column's other numbers. */
  untyped(cell: string, shown: Mark | undefined, hasReals: boolean): number | bigint | undefined {
    const simple = this.simple(cell, shown);
    if (simple !== undefined) return simple;
    const shape = simpleShape(cell) ?? shapeOf(cell, this.takesGroups);
    if (shape === undefined || shape === "code" || (!hasReals && CODE_WITH_E.test(cell))) return undefined;
    const mark = shape === "whole" ? "." : (shape[0] as Mark);
    const isClear = shape.length !== 2 || this.isDecimal(mark);
    const decimal = this.stated ?? shown ?? (isClear ? mark : undefined);
    const spelled =
      decimal && ((shape === "whole" || decimal === ".") && PLAIN.test(cell) ? cell : respelled(tidy(cell), decimal));
    return spelled === undefined ? undefined : numberOf(spelled);
  }

  /** Where a field takes text too: a number only if it would be written the same again, so that 0150 and 1.10 stay text. */
  exact(cell: string): number | bigint | undefined {
    if (!/^-?\d[\d.,e+-]{0,400}$/.test(cell)) return undefined;
    const mark = cell.includes(",") ? "," : ".";
    if (cell.includes(mark) && (this.stated || mark === "," || TWO_WAYS.test(cell)) && !this.isDecimal(mark))
      return undefined;
    const text = mark === "," ? cell.replace(",", ".") : cell;
    if (!PLAIN.test(text)) return undefined;
    const value = numberOf(text);
    const again = typeof value === "bigint" ? String(value) : numberText(value);
    return text === again || text === `${again}.0` ? value : undefined;
  }

  /** True if the file as a whole suggests that this mark is decimal in `1.234` or `1,234`. */
  isDecimal(mark: Mark): boolean {
    const { stated, seen, delimiter } = this;
    if (stated) return mark === stated;
    if (mark === ",") return seen[","] && !seen["."] && delimiter !== ",";
    return !seen[","] && (seen["."] || delimiter !== ";");
  }
}
