// From a cell to what a field's type expects. What does not fit is left as text, for Zod to refuse.

import { numberOf } from "../../json/values.js";
import { conform } from "../../mapping/conform.js";
import { isNumeric, type ValueType } from "../../mapping/value-type.js";
import { asBytes } from "../table/bytes-text.js";
import { fromJsonText } from "../table/json-text.js";
import { bigintOf, firstChoice, fits } from "../table/read-row.js";
import { type DateOrder, dateOf } from "./dates.js";
import { unguarded } from "./formulas.js";
import { type Mark, Numbers } from "./numbers.js";
import { type CsvReadOptions, isForSpreadsheet } from "./options.js";
import { jsonOf } from "./tally.js";

/** Spreadsheets save TRUE and FALSE in their own language, and pandas makes 1.0 of a 1 beside an empty cell. */
const TRUTHS = new Map([
  ..."true t yes y 1 1.0 wahr vrai verdadero vero verdadeiro waar".split(" ").map((word) => [word, true] as const),
  ..."false f no n 0 0.0 falsch faux falso onwaar".split(" ").map((word) => [word, false] as const),
]);

/** The decimal mark and the order of dates that a column's own cells have shown. */
export interface ColumnFormat {
  readonly mark: Mark | undefined;
  readonly order: DateOrder | undefined;
}

export function holdsDates(type: ValueType | undefined): boolean {
  return type?.kind === "date" || type?.options?.some(holdsDates) === true;
}

export class CellReader {
  readonly numbers: Numbers;
  private readonly isSpreadsheet: boolean;

  constructor(
    readonly options: CsvReadOptions,
    delimiter: string,
  ) {
    this.isSpreadsheet = isForSpreadsheet(options);
    const { decimal } = options;
    const takesGroups = this.isSpreadsheet || decimal !== undefined;
    this.numbers = new Numbers(decimal ?? (this.isSpreadsheet ? undefined : "."), delimiter, takesGroups);
  }

  isNull(cell: string, isQuoted: boolean): boolean {
    const { nulls } = this.options;
    // An accounting format pads its dash with spaces.
    return !isQuoted && (cell === "" || (nulls !== undefined && (nulls.includes(cell) || nulls.includes(cell.trim()))));
  }

  /** A cell without the marks that keep a spreadsheet from running it. */
  text(cell: string): string {
    return this.isSpreadsheet ? unguarded(cell) : cell;
  }

  /** For a field that takes several types: the cell as a number, boolean, array or object, if it clearly is one. */
  private plainValue(cell: string, isQuoted: boolean): unknown {
    if (isQuoted || cell[0] === "[" || cell[0] === "{") return jsonOf(cell);
    return /^(true|false)$/i.test(cell) ? cell.length === 4 : this.numbers.exact(cell);
  }

  /** Throws a Problem. */
  typed(cell: string, isQuoted: boolean, type: ValueType | undefined, column: ColumnFormat): unknown {
    // Only the other structs of a union have this column.
    if (!type) return this.isNull(cell, isQuoted) ? null : (this.plainValue(cell, isQuoted) ?? this.text(cell));
    if (this.isNull(cell, isQuoted)) {
      // A spreadsheet has no other way to save the empty string.
      const isText = cell === "" && this.isSpreadsheet && !type.nullable && !type.optional;
      return isText && (type.options ?? [type]).some(({ kind }) => kind === "string") ? "" : null;
    }
    if (type.kind === "string") return this.text(cell);
    if (type.options) return this.oneOf(cell, isQuoted, type.options, column);
    if (type.kind === "any") return asBytes(this.plainValue(cell, isQuoted) ?? this.text(cell), type);
    const number = isNumeric(type.kind) ? this.numbers.simple(cell, column.mark) : undefined;
    if (number !== undefined) return number;
    const text = this.text(cell);
    return this.converted(text, type, column) ?? (text.trim() === "" ? null : text);
  }

  private converted(text: string, { kind }: ValueType, { mark, order }: ColumnFormat): unknown {
    if (kind === "boolean") return TRUTHS.get(text) ?? TRUTHS.get(text.trim().toLowerCase());
    if (kind === "date") return dateOf(text, this.options.dateOrder ?? order, this.options.yearsFrom);
    if (kind === "array" || kind === "object") return fromJsonText(text);
    if (kind === "null") return undefined;
    const isWhole = kind === "integer" || kind === "bigint";
    const spelled = this.numbers.spell(text, isWhole ? "whole" : "real", mark);
    if (spelled === undefined) return undefined;
    return kind === "bigint" ? bigintOf(spelled) : numberOf(spelled);
  }

  /** Reads a cell for a union. If text is among the choices, another type wins only when the cell clearly has it. */
  private oneOf(cell: string, isQuoted: boolean, options: readonly ValueType[], column: ColumnFormat): unknown {
    const fitsOne = (value: unknown): boolean => options.some((option) => fits(value, option));
    const plain = this.plainValue(cell, isQuoted);
    if (fitsOne(plain)) return plain;
    const text = this.text(cell);
    if (fitsOne(text)) {
      const date = isQuoted ? undefined : options.find((option) => option.kind === "date" && fits(text, option));
      return date ? conform(text, date) : text;
    }
    const value = firstChoice(options, (option) => {
      const value = this.typed(cell, isQuoted, option, column);
      return value === null || fits(value, option) ? value : undefined;
    });
    return value === undefined ? (plain ?? text) : value;
  }
}
