// From a cell to a value: by its field's type, or with no field by the type that the study found for its column.
// What does not fit is left as text, for Zod to refuse.

import { type Place, Problem, quote, within } from "../../errors/errors.js";
import { type Fix, fix, inCode, option, type Reason, type Term } from "../../errors/reason.js";
import type { Reporter } from "../../errors/reporter.js";
import { numberOf } from "../../json/values.js";
import { conform } from "../../mapping/conform.js";
import { isId } from "../../mapping/feature.js";
import { isNumeric, type ValueType } from "../../mapping/value-type.js";
import { asBytes } from "../table/bytes-text.js";
import { isJsonMember, pathTo } from "../table/columns.js";
import { fromJsonCell, fromJsonText } from "../table/json-text.js";
import { bigintOf, firstChoice, fits } from "../table/read-row.js";
import type { Bound } from "../table/search.js";
import { type DateOrder, dateOf } from "./dates.js";
import { unguarded } from "./formulas.js";
import { wordsOf } from "./geometry-names.js";
import { isShortened, type Mark, Numbers } from "./numbers.js";
import { type CsvReadOptions, isForSpreadsheet } from "./options.js";
import type { Row } from "./row-splitter.js";

/** Spreadsheets save TRUE and FALSE in their own language, and pandas makes 1.0 of a 1 beside an empty cell. */
const TRUTHS = new Map([
  ..."true t yes y 1 1.0 wahr vrai verdadero vero verdadeiro waar".split(" ").map((word) => [word, true] as const),
  ..."false f no n 0 0.0 falsch faux falso onwaar".split(" ").map((word) => [word, false] as const),
]);

export type CellKind = "number" | "boolean" | "JSON" | "text";

const KINDS: Record<string, CellKind> = { bigint: "number", boolean: "boolean", object: "JSON" };
export const AS_NUMBER: Term = inCode("give it a field of z.number()", "pass --schema with z.number() for it");
const STRUCT = fix`${inCode("give the column a field", "name a file, which is looked at whole, or pass --schema")}`;

/** In a column's name, these words say that every digit counts. */
const ID_WORD = /^(?:(?:object|geo|parcel|osm|[fgu])?id|(?:bar)?code|key|(?:tele)?phone|ean|gtin|upc|isbn|imei|fips)$/;
const SHORTENED: Reason = {
  summary: "a spreadsheet seems to have rounded a long number, so its last digits are lost",
  fix: fix`import the original with this column as text; to take it as it is, ${AS_NUMBER}`,
};

/** How the cells of a column are read. */
export interface ColumnFormat {
  /** The decimal mark and the order of dates that the column's own cells have shown. */
  readonly mark: Mark | undefined;
  readonly order: DateOrder | undefined;
  /** The type of a column that has no field. If `undefined`, each cell has the type that it looks like. */
  kind: CellKind | undefined;
  /** True if a cell that is not of `kind` keeps its own type, as it must in a file that this library wrote. */
  readonly mayMix: boolean;
  /** True if a quoted cell that holds the delimiter may still be a number, as `"1,234.5"` is. */
  readonly opensQuotes: boolean;
  /** Whether a number has an exponent or decimals, if only zeros. */
  readonly hasReals: boolean;
  /** Why `kind` may not be what was meant. */
  readonly doubt: { readonly reason: Reason; readonly place: Place } | undefined;
}

export const SEEMS_NULL: RegExp =
  /^(n\/?a|n\.[ad]\.?|<(?:na|null)>|\(null\)|nat|#[a-z/0]+[!?]?|null|none|nan|-?inf|\\N|[-–—]+|\?|\.+)$/i;

export function asNull(cells: Iterable<string>, { nulls = [] }: CsvReadOptions): Fix {
  return fix`if it means no value, pass ${option("nulls", [...nulls, ...cells])}`;
}

export function isBoolean(cell: string): boolean {
  // Its last letter rules out most text, at less cost than the pattern.
  const last = cell.length > 3 ? cell.charCodeAt(cell.length - 1) | 0x20 : 0x30;
  return (last === 0x65 || last < 0x30 || last > 0x7f) && /^\s*(true|false)\s*$/i.test(cell);
}

export const jsonOf = (cell: string): unknown => (cell[0] === "[" || cell[0] === "{" ? fromJsonText(cell) : undefined);

export const isUntyped = (type: ValueType | undefined): boolean => !type || type.kind === "any";
export const holdsNumbers = (type: ValueType | undefined): boolean =>
  !!type && (isNumeric(type.kind) || type.kind === "bigint");
export const holdsDates = (type: ValueType | undefined): boolean =>
  type?.kind === "date" || type?.options?.some(holdsDates) === true;

export class CellReader {
  /** For each column. They are set after the study, before any cell is read. */
  formats: readonly ColumnFormat[] = [];
  readonly numbers: Numbers;
  private readonly isSpreadsheet: boolean;

  constructor(
    readonly options: CsvReadOptions,
    delimiter: string,
    private readonly reporter: Reporter,
  ) {
    this.isSpreadsheet = isForSpreadsheet(options);
    this.numbers = new Numbers(options, delimiter);
  }

  /** In a union, `type` is that of the row's own struct. Throws a Problem. */
  readonly valueIn = (row: Row, column: Bound, type: ValueType | undefined): unknown => {
    const cell = row.texts[column.at];
    const isQuoted = row.quoted[column.at];
    if (type?.kind === "string" && column.in === "property" && !this.isNull(cell, isQuoted)) return this.text(cell);
    try {
      if (isJsonMember(column)) return this.isNull(cell, isQuoted) ? null : fromJsonCell(cell);
      if (!isUntyped(type) || !isUntyped(column.type)) return this.typed(cell, isQuoted, type, this.formats[column.at]);
      const value = this.untyped(cell, isQuoted, column, row.place);
      if (type) return asBytes(value, type);
      return column.in === "member" && value !== null && !isId(value) ? this.text(cell) : value;
    } catch (thrown) {
      throw within(thrown, ...pathTo(column));
    }
  };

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

  /** Warns of the first cell in each column that is not of the column's type. */
  private untyped(cell: string, isQuoted: boolean, { at, name }: Bound, place: Place): unknown {
    if (this.isNull(cell, isQuoted)) return null;
    const format = this.formats[at];
    const { kind, mayMix, opensQuotes, mark, hasReals } = format;
    if (kind === "text" && !mayMix) return this.text(cell);
    const isMarked = isQuoted && !(opensQuotes && cell.includes(this.numbers.delimiter));
    const value = isMarked
      ? jsonOf(cell)
      : (this.numbers.untyped(cell, mark, hasReals) ?? (isBoolean(cell) ? /t/i.test(cell) : jsonOf(cell)));
    if (value === undefined && cell.trim() === "")
      return kind === undefined || kind === "text" || (isQuoted && mayMix) ? this.text(cell) : null;
    if (typeof value === "number" && value >= 1e11 && isShortened(cell)) {
      const reason = { ...SHORTENED, found: quote(cell) };
      if (wordsOf(name).some((word) => ID_WORD.test(word))) throw new Problem("schema", reason);
      // Under another name it may be a measure, so only Excel's own width of six digits is worth a warning.
      if (/[.,]\d{5}E\+1/.test(cell)) this.reporter.warnOnce("column", reason, { ...place, path: [name] });
    }
    const found = typeof value === "number" ? "number" : (KINDS[typeof value] ?? "text");
    // A column that was empty so far has the type of its first value.
    if (!mayMix) format.kind ??= found;
    if (kind === undefined || found === kind) return value ?? this.text(cell);
    const summary = `a cell breaks the type that the first rows gave its column, which is ${kind}`;
    const advice = SEEMS_NULL.test(cell) ? asNull([cell], this.options) : STRUCT;
    this.reporter.warnOnce("column", { summary, found: quote(cell), fix: advice }, { ...place, path: [name] });
    return (mayMix ? value : undefined) ?? this.text(cell);
  }

  private typed(cell: string, isQuoted: boolean, type: ValueType | undefined, column: ColumnFormat): unknown {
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
    if (isWhole && isShortened(text)) throw new Problem("schema", { ...SHORTENED, found: quote(text) });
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
