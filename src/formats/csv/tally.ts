// Counts the kinds of cell in one column, and keeps a few examples.

import type { Place } from "../../errors/errors.js";
import { type Fix, fix, option } from "../../errors/reason.js";
import { fromJsonText } from "../table/json-text.js";
import { CODE_WITH_E, type Mark, shapeOf, simpleShape } from "./numbers.js";
import type { CsvReadOptions } from "./options.js";

export const SEEMS_NULL: RegExp =
  /^(n\/?a|n\.[ad]\.?|<(?:na|null)>|\(null\)|nat|#[a-z/0]+[!?]?|null|none|nan|-?inf|\\N|[-–—]+|\?|\.+)$/i;
const MOST_WORDS = 8;

export function asNull(cells: Iterable<string>, { nulls = [] }: CsvReadOptions): Fix {
  return fix`if it means no value, pass ${option("nulls", [...nulls, ...cells])}`;
}

export function isBoolean(cell: string): boolean {
  // Its last letter rules out most text, at less cost than the pattern.
  const last = cell.length > 3 ? cell.charCodeAt(cell.length - 1) | 0x20 : 0x30;
  return (last === 0x65 || last < 0x30 || last > 0x7f) && /^\s*(true|false)\s*$/i.test(cell);
}

export const jsonOf = (cell: string): unknown => (cell[0] === "[" || cell[0] === "{" ? fromJsonText(cell) : undefined);

export interface Example {
  readonly cell: string;
  readonly place: Place;
}

export class Tally {
  numbers = 0;
  booleans = 0;
  json = 0;
  text = 0;
  /** Whether any text is digits that a number would not keep, as 0150 is. */
  hasCodes = false;
  /** For each decimal mark, the first number that can be read only with that mark, such as `0,5`. */
  readonly shown: { [mark in Mark]?: Example } = {};
  /** For each mark, the first number that can be read in two ways, such as `1,520`. */
  readonly unclear: { [mark in Mark]?: Example } = {};
  /** Which marks the numbers have, as a decimal mark or between thousands. */
  readonly has: Record<Mark, boolean> = { ".": false, ",": false };
  hasExponents = false;
  /** Whether a number is like 12E3. */
  mayBeCodes = false;
  /** The first few different texts. */
  readonly words: Map<string, Example> = new Map();

  add(cell: string, place: Place, takesGroups: boolean): void {
    const simple = simpleShape(cell);
    const shape = simple ?? shapeOf(cell, takesGroups);
    if (shape === undefined || shape === "code") {
      this.hasCodes ||= shape === "code";
      if (isBoolean(cell)) this.booleans++;
      else this.addText(cell, place);
      return;
    }
    this.numbers++;
    if (!simple && CODE_WITH_E.test(cell)) this.mayBeCodes = true;
    else this.hasExponents ||= !simple && /e/i.test(cell);
    if (shape === "whole") return;
    if (shape === "." && this.shown["."] && this.has["."]) return;
    const mark = shape[0] as Mark;
    this.has[mark] ||= cell.normalize("NFKC").includes(mark);
    (shape === mark ? this.shown : this.unclear)[mark] ??= { cell, place };
  }

  addText(cell: string, place: Place): void {
    if (jsonOf(cell) !== undefined) return void this.json++;
    this.text++;
    if (this.hasFewWords && !this.words.has(cell)) this.words.set(cell, { cell, place });
  }

  /** True if `words` holds every different text of the column. */
  get hasFewWords(): boolean {
    return this.words.size < MOST_WORDS;
  }

  plus(other: Tally): Tally {
    const sum = new Tally();
    for (const part of [other, this]) {
      for (const kind of ["numbers", "booleans", "json", "text"] as const) sum[kind] += part[kind];
      sum.hasCodes ||= part.hasCodes;
      sum.mayBeCodes ||= part.mayBeCodes;
      sum.hasExponents ||= part.hasExponents;
      for (const mark of [".", ","] as const) sum.has[mark] ||= part.has[mark];
      Object.assign(sum.shown, part.shown);
      Object.assign(sum.unclear, part.unclear);
    }
    for (const [word, example] of [...this.words, ...other.words]) sum.words.set(word, example);
    return sum;
  }
}
