// Looks at rows before any is read, and settles each column: its type, its decimal mark, and the order of its dates.

import { type Place, quote } from "../../errors/errors.js";
import { fix, inCode, option, type Reason } from "../../errors/reason.js";
import { type DateOrder, orderShownBy } from "./dates.js";
import type { CellReader, ColumnFormat } from "./from-cell.js";
import { type Mark, twoWays, undressing } from "./numbers.js";
import { isForeign } from "./quoting.js";
import type { Row } from "./row-splitter.js";
import { asNull, type Example, SEEMS_NULL, Tally } from "./tally.js";

export type CellKind = "number" | "boolean" | "JSON" | "text";

/** How the cells of a column are read. */
export interface Verdict extends ColumnFormat {
  /** The type of a column that has no field. If `undefined`, each cell has the type that it looks like. */
  readonly kind: CellKind | undefined;
  /** True if a cell that is not of `kind` keeps its own type, as it must in a file that this library wrote. */
  readonly mayMix: boolean;
  /** True if a quoted cell that holds the delimiter may still be a number, as `"1,234.5"` is. */
  readonly opensQuotes: boolean;
  /** Whether a number has an exponent or decimals, if only zeros. */
  readonly hasReals: boolean;
  /** Why `kind` may not be what was meant. */
  readonly doubt?: { readonly reason: Reason; readonly place: Place } | undefined;
}

/** A column's cells: `bare` have no quotes, `forced` need them for a delimiter, and `marked` have them to mark text. */
class Column {
  readonly bare = new Tally();
  readonly forced = new Tally();
  readonly marked = new Tally();
  readonly orders = new Set<DateOrder>();
}

const STAYS_TEXT = "this column is read as text";
const MAY_BE_LIST: Reason = {
  summary: `${STAYS_TEXT}, since a comma may make a list where other columns have decimal points`,
  fix: fix`if it holds numbers, ${inCode("give it a field of z.number()", "pass --schema with z.number() for it")}`,
};

export class Study {
  private readonly columns: Column[];

  /** `dates` are the places of the columns that a field reads as dates. */
  constructor(
    width: number,
    private readonly dates: readonly number[],
    private readonly reader: CellReader,
    private isForeign: boolean,
  ) {
    this.columns = Array.from({ length: width }, () => new Column());
  }

  add(cells: Row): void {
    const { texts, quoted, place } = cells;
    const { columns, reader } = this;
    const { delimiter, takesGroups } = reader.numbers;
    this.isForeign ||= isForeign(cells);
    for (let at = Math.min(texts.length, columns.length) - 1; at >= 0; at--) {
      const cell = texts[at];
      const { bare, forced, marked } = columns[at];
      if (quoted[at] ? cell === "" : cell.trim() === "" || reader.isNull(cell, false)) continue;
      if (!quoted[at]) bare.add(cell, place, takesGroups);
      else if (cell.includes(delimiter)) forced.add(cell, place, takesGroups);
      else marked.addText(cell, place);
    }
    for (const at of this.dates) {
      const order = orderShownBy(texts[at] ?? "", reader.options.yearsFrom);
      if (order) columns[at].orders.add(order);
    }
  }

  /** Also notes the file's decimal marks. Columns that are not read count only if the others show none. */
  verdicts(numeric: readonly number[], untyped: readonly number[]): Verdict[] {
    const { numbers } = this.reader;
    const tallies = this.columns.map((column, at) =>
      numeric.includes(at) || this.opensQuotes(column) ? column.bare.plus(column.forced) : column.bare,
    );
    const marksIn = (places: Iterable<number>): Mark[] =>
      [...places].flatMap((at) =>
        numeric.includes(at) || tallies[at].text === 0 ? (Object.keys(tallies[at].shown) as Mark[]) : [],
      );
    const marks = marksIn([...numeric, ...untyped]);
    for (const mark of marks.length > 0 ? marks : marksIn(tallies.keys())) numbers.note(mark);

    return this.columns.map((column, at) => {
      const [order, otherOrder] = column.orders;
      const [mark, otherMark] = Object.keys(tallies[at].shown) as Mark[];
      const { has, hasExponents } = tallies[at];
      const decimal = numbers.stated ?? mark;
      return {
        ...this.typeOf(column, marks),
        hasReals: hasExponents || (decimal ? has[decimal] : has["."] || has[","]),
        opensQuotes: this.opensQuotes(column),
        mark: otherMark ? undefined : mark,
        order: otherOrder ? undefined : order,
      };
    });
  }

  private opensQuotes({ bare }: Column): boolean {
    return this.isForeign || (this.reader.options.decimal !== undefined && bare.numbers > 0);
  }

  private typeOf(column: Column, marks: Mark[]): Pick<Verdict, "kind" | "mayMix" | "doubt"> {
    const { bare, forced, marked } = column;
    const opens = this.opensQuotes(column);
    const open = opens ? bare.plus(forced) : bare;
    const counts: [CellKind, number][] = [
      ["number", open.numbers],
      ["boolean", open.booleans],
      ["JSON", bare.json + forced.json + marked.json],
      ["text", open.text + marked.text + (opens ? 0 : forced.text + forced.numbers)],
    ];
    const kinds = counts.flatMap(([kind, count]) => (count > 0 ? [kind] : []));
    const unreadable = open.numbers > 0 && open.text === 0 ? this.unreadable(open) : undefined;
    if (unreadable) return { kind: "text", mayMix: false, doubt: unreadable };
    if (bare.text > 0 || (this.isForeign && kinds.length > 1))
      return { kind: "text", mayMix: false, doubt: this.fewWords(open, marked) };
    const mayMix = !this.isForeign;
    if (kinds.length > 1) {
      const [example] = [...Object.values(forced.unclear), ...Object.values(forced.shown)];
      const isInDoubt = !opens && example && bare.numbers > 0 && forced.text + marked.text === 0;
      const advice = fix`if it is a number, pass ${option("decimal", ".")} or ${option("decimal", ",")}`;
      const reason = { summary: "a cell in quotes is read as text among numbers", fix: advice };
      return { kind: undefined, mayMix, doubt: isInDoubt ? doubtOf(example, reason) : undefined };
    }
    if (kinds[0] !== "number") return { kind: kinds[0], mayMix };
    if (open.mayBeCodes && !open.hasExponents && !open.has["."] && !open.has[","])
      return { kind: "text", mayMix: false };
    const comma = !this.reader.options.decimal && marks.includes(".") ? open.shown[","] : undefined;
    return comma ? { kind: "text", mayMix: false, doubt: doubtOf(comma, MAY_BE_LIST) } : { kind: "number", mayMix };
  }

  /** Why a column of nothing but numbers cannot be read as such. */
  private unreadable({ shown, unclear }: Tally): Verdict["doubt"] {
    const { numbers } = this.reader;
    const { stated } = numbers;
    const against = stated ? shown[stated === "." ? "," : "."] : shown["."] && shown[","];
    if (against) {
      const summary = `${STAYS_TEXT}, since a number has another decimal mark`;
      return doubtOf(against, { summary, fix: stated ? fix`check ${option("decimal")}` : "use one mark throughout" });
    }
    if (stated || shown["."] || shown[","]) return undefined;
    const example = ([",", "."] as const).map((mark) => !numbers.isDecimal(mark) && unclear[mark]).find(Boolean);
    if (!example) return undefined;
    const reason = twoWays(example.cell.trim());
    return { reason: { ...reason, summary: `${STAYS_TEXT}, since ${reason.summary}` }, place: example.place };
  }

  /** The warning for a column that a few cells make text, or that has a word such as NA among quoted text. */
  private fewWords(open: Tally, marked: Tally): Verdict["doubt"] {
    const values = Math.max(open.numbers, open.booleans);
    const words = [...open.words.keys()];
    const [example] = [...open.words.values(), ...marked.words.values()];
    if (!example || open.hasCodes) return undefined;
    if (words.length > 0 && words.every(undressing))
      return doubtOf(example, { summary: STAYS_TEXT, fix: undressing(example.cell) });
    const areMarkers = words.length > 0 && open.hasFewWords && words.every((word) => SEEMS_NULL.test(word.trim()));
    const areFew = (open.text + marked.text) * (open.hasFewWords && marked.hasFewWords ? 1 : 10) <= values;
    if (!areFew && !(areMarkers && values + marked.text > 0)) return undefined;
    const meant = new Set((areMarkers ? words : words.slice(0, 1)).map((word) => word.trim()));
    const summary = values > 0 ? `${STAYS_TEXT} because of a few cells` : "a cell is read as text";
    return doubtOf(example, { summary, fix: words.length > 0 ? asNull(meant, this.reader.options) : undefined });
  }
}

function doubtOf({ cell, place }: Example, reason: Reason): Verdict["doubt"] {
  return { reason: { ...reason, found: quote(cell) }, place };
}
