// Recognises rows that are not records: units under the header, totals, a footer, or the header once more.

import { isDigit } from "../../json/tokens.js";
import { simpleShape, simpleValue } from "./numbers.js";
import type { Binding } from "./read-columns.js";
import type { Row } from "./row-splitter.js";

const TOTAL =
  /^(?:(?:grand |sub-?)?total[se]?|sum|summe?a?|(?:ins)?gesamt|totaal|totalt|average|mean|合计|合計)\s*:?$/i;
const FOOTER =
  /^(?:(?:data )?(?:sources?|notes?|quelle|fuente|fonte|kilde|bron|licen[cs]e|(?:last )?updated)\s*:|©|copyright\b|(?:generated|exported|downloaded|printed) (?:on|by|at|from)\b|[*#]+ |```$|\(\d+ rows?(?: affected)?\)$)/i;
const DEGREES = /^[([]?(?:(?:decimal[ _])?deg|°|dd\b|wgs|m\b|met(?:er|re)|ft\b|feet|#geo)/i;
const UNIT = /^(?:[([].{1,20}[)\]]|[%°$€£¥].?|-+|#\w.*|units?|[kcm]?m[²³23]?|ha|k?g|ft|m\/s|km\/h|UTC)$/i;
const NUMBER = /^[-+−($€£]*[\d.,][\d.,\s'’%)]*$/;
const COORDINATE = /^\W*(?:[NSEW]\s*)?[\d０-９]/;
const SHAPE = /^\s*(?:[\d{[\\+-]|\(-?[\d.]+,|SRID|[a-z]+\s*(?:[ZM]+\s*)?(?:\(|EMPTY))/i;

function isCoordinate(cell = ""): boolean {
  return (cell.length > 1 && isDigit(cell.charCodeAt(cell[0] === "-" ? 1 : 0))) || COORDINATE.test(cell);
}

/** Whether the cells at the geometry's places start as a geometry does. */
export function hasGeometry(texts: readonly string[], [x, y]: readonly number[]): boolean {
  if (y !== undefined) return isCoordinate(texts[x]) && isCoordinate(texts[y]);
  return x !== undefined && SHAPE.test(texts[x] ?? "");
}

/** Must be shown every row of a table, in order. */
export class Notes {
  private rows = 0;
  /** Counts the runs of blank rows among the records. Only the first run suggests that a footer follows. */
  private gaps = 0;
  private isInFooter = false;
  /** The count of Points so far, and the sum of their x. */
  private points = 0;
  private sum = 0;

  /** In a file that this library may have written, a row that starts with text in quotes is always a record. */
  constructor(
    private readonly binding: Binding,
    private readonly isForeign: boolean,
  ) {}

  see(row: Row): Row["note"] {
    const isFirst = this.rows++ === 0;
    if (row.followsBlank && !isFirst) this.gaps++;
    const note = hasGeometry(row.texts, this.binding.geometry)
      ? this.totalsOf(row)
      : this.noteOf(row, isFirst, row.followsBlank && this.gaps === 1);
    this.isInFooter = note !== undefined && !isFirst;
    return note;
  }

  /** A spreadsheet that sums every column sums the coordinates too. Each term may have been rounded for display. */
  private totalsOf({ texts }: Row): Row["note"] {
    const { geometry } = this.binding;
    // The word "total" needs the first column.
    if (geometry.length < 2 || geometry[0] === 0 || !this.isForeign) return undefined;
    const cell = texts[geometry[0]];
    const x = simpleShape(cell) ? simpleValue(cell) : Number(cell.replace(",", "."));
    const isSum = this.points > 1 && Math.abs(x - this.sum) <= Math.abs(x) / 1000;
    if (isSum && TOTAL.test(texts[0])) return "a row of totals";
    this.points++;
    this.sum += x;
    return undefined;
  }

  private noteOf({ texts, quoted }: Row, isFirst: boolean, followsGap: boolean): Row["note"] {
    const { header: names, geometry } = this.binding;
    const at = texts.findIndex((text) => text.trim() !== "");
    if (at < 0 || names.length < 2 || (quoted[at] && !this.isForeign)) return undefined;
    const filled = texts.map((text) => text.trim()).filter(Boolean);
    const [label, ...rest] = filled;
    if (names.every((name, i) => texts[i]?.trim() === name) && !NUMBER.test(label)) return "a second header";
    // Totals and units are known by their lack of a geometry, so a table that has none keeps them as records.
    if (geometry.length > 0 && TOTAL.test(label) && rest.every((text) => NUMBER.test(text))) return "a row of totals";
    if (geometry.length > 0 && isFirst && !filled.some((text) => NUMBER.test(text))) {
      const areDegrees = geometry.length > 1 && geometry.every((place) => DEGREES.test(texts[place]?.trim() ?? ""));
      if (areDegrees || filled.every((text) => UNIT.test(text))) return "a row of units";
    }
    if (at > 0 || (rest.length > 0 && texts.length >= names.length)) return undefined;
    const isSentence = label.split(/\s+/, 3).length > 2;
    return FOOTER.test(label) || (isSentence && (followsGap || this.isInFooter)) ? "a footer or a note" : undefined;
  }
}
