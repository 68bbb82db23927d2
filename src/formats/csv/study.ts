// Looks at rows before any is read, and settles each column: its type, its decimal mark, and the order of its dates.

import { type Place, quote } from "../../errors/errors.js";
import { fix, option, type Reason } from "../../errors/reason.js";
import { type DateOrder, orderShownBy } from "./dates.js";
import type { CellKind, CellReader, ColumnFormat } from "./from-cell.js";
import { AS_NUMBER, asNull, holdsDates, holdsNumbers, isBoolean, isUntyped, jsonOf, SEEMS_NULL } from "./from-cell.js";
import { CODE_WITH_E, formatAdvice, type Mark, type Shape, shapeOf, simpleShape, twoWays } from "./numbers.js";
import { isForeign } from "./quoting.js";
import { type Binding, columnsWhere } from "./read-columns.js";
import type { Row } from "./row-splitter.js";

const MOST_WORDS = 8;
const STAYS_TEXT = "this column is read as text";
const MAY_BE_LIST: Reason = {
  summary: `${STAYS_TEXT}, since a comma may make a list where other columns have decimal points`,
  fix: fix`if it holds numbers, ${AS_NUMBER}`,
};

type Example = { readonly cell: string; readonly place: Place };

/** Counts the kinds of cell in one column, and keeps a few examples. */
class Tally {
  numbers = 0;
  booleans = 0;
  json = 0;
  text = 0;
  /** The first number with each trait: a shape, an E as in the code 12E3, any other exponent, or a mark anywhere. */
  first: { [trait in Shape | "codeWithE" | "exponent" | `has${Mark}`]?: Example } = {};
  /** The first few different texts. */
  words = new Map<string, Example>();

  add(cell: string, place: Place, takesGroups: boolean): void {
    const { first } = this;
    const simple = simpleShape(cell);
    const shape = simple ?? shapeOf(cell, takesGroups);
    if (shape === "code") first.code ??= { cell, place };
    if (shape === undefined || shape === "code") {
      if (isBoolean(cell)) this.booleans++;
      else if (cell.trim() !== "") this.addText(cell, place);
      return;
    }
    this.numbers++;
    if (!simple && /e/i.test(cell)) first[CODE_WITH_E.test(cell) ? "codeWithE" : "exponent"] ??= { cell, place };
    if (shape === "whole" || (shape === "." && first["."] && first["has."])) return;
    first[shape] ??= { cell, place };
    const trait = shape[0] === "." ? "has." : "has,";
    if (!first[trait] && cell.normalize("NFKC").includes(shape[0])) first[trait] = { cell, place };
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

  /** The decimal marks that numbers such as `0,5` have shown, in their order. */
  get marks(): Mark[] {
    return Object.keys(this.first).filter((trait) => trait === "." || trait === ",");
  }

  plus(other: Tally): Tally {
    const sum = new Tally();
    for (const kind of ["numbers", "booleans", "json", "text"] as const) sum[kind] = this[kind] + other[kind];
    sum.first = { ...other.first, ...this.first };
    sum.words = new Map([...this.words, ...other.words]);
    return sum;
  }
}

/** A column's cells: `bare` have no quotes, `forced` need them for a delimiter, and `marked` have them to mark text. */
class Column {
  readonly bare = new Tally();
  readonly forced = new Tally();
  readonly marked = new Tally();
  readonly orders = new Set<DateOrder>();
}

export class Study {
  private readonly columns: Column[];
  /** The places of the columns that a field reads as dates. */
  private readonly dates: number[];

  constructor(
    private readonly binding: Binding,
    private readonly reader: CellReader,
    private isForeign: boolean,
  ) {
    this.columns = binding.header.map(() => new Column());
    this.dates = columnsWhere(binding, holdsDates).map(({ at }) => at);
  }

  add(row: Row): void {
    const { texts, quoted, place } = row;
    const { columns, reader } = this;
    const { delimiter, takesGroups } = reader.numbers;
    this.isForeign ||= isForeign(row);
    for (let at = Math.min(texts.length, columns.length) - 1; at >= 0; at--) {
      const cell = texts[at];
      const { bare, forced, marked } = columns[at];
      if (cell === "" || reader.isNull(cell, quoted[at])) continue;
      if (!quoted[at]) bare.add(cell, place, takesGroups);
      else if (!cell.includes(delimiter)) marked.addText(cell, place);
      else if (cell.trim() === "") forced.addText(cell, place);
      else forced.add(cell, place, takesGroups);
    }
    for (const at of this.dates) {
      const order = orderShownBy(texts[at] ?? "", reader.options.yearsFrom);
      if (order) columns[at].orders.add(order);
    }
  }

  /** Also notes the file's decimal marks. Columns that are not read count only if the others show none. */
  formats(): ColumnFormat[] {
    const { binding } = this;
    const { numbers } = this.reader;
    const coordinates = binding.geometry.length > 1 ? binding.geometry : [];
    const numeric = [...columnsWhere(binding, holdsNumbers).map(({ at }) => at), ...coordinates];
    const tallies = this.columns.map((column, at) =>
      numeric.includes(at) || this.opensQuotes(column) ? column.bare.plus(column.forced) : column.bare,
    );
    const marksOf = tallies.map((tally, at) => (numeric.includes(at) || tally.text === 0 ? tally.marks : []));
    const marks = [...numeric, ...columnsWhere(binding, isUntyped).map(({ at }) => at)].flatMap((at) => marksOf[at]);
    for (const mark of marks.length > 0 ? marks : marksOf.flat()) numbers.seen[mark] = true;

    return this.columns.map((column, at) => {
      const { first, marks: shown } = tallies[at];
      const decimal = numbers.stated ?? shown[0];
      const hasDecimals = decimal ? first[`has${decimal}`] : (first["has."] ?? first["has,"]);
      const { kind, mayMix, doubt } = this.typeOf(column, marks);
      const [mark, order] = [onlyOf(shown), onlyOf([...column.orders])];
      const hasReals = !!(first.exponent ?? hasDecimals);
      return { kind, mayMix, doubt, mark, order, hasReals, opensQuotes: this.opensQuotes(column) };
    });
  }

  private opensQuotes({ bare }: Column): boolean {
    return this.isForeign || (this.reader.options.decimal !== undefined && bare.numbers > 0);
  }

  private typeOf(column: Column, marks: Mark[]): Pick<ColumnFormat, "kind" | "mayMix" | "doubt"> {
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
    const asText = (doubt?: ColumnFormat["doubt"]) => ({ kind: "text", mayMix: false, doubt }) as const;
    const unreadable = open.numbers > 0 && open.text === 0 ? this.unreadable(open) : undefined;
    if (unreadable) return asText(unreadable);
    if (bare.text > 0 || (this.isForeign && kinds.length > 1)) return asText(this.fewWords(open, marked));
    const mayMix = !this.isForeign;
    if (kinds.length > 1) {
      const example = forced.first[",?"] ?? forced.first[".?"] ?? forced.first[forced.marks[0]];
      const isInDoubt = !opens && example && bare.numbers > 0 && forced.text + marked.text === 0;
      const advice = fix`if it is a number, pass ${option("decimal", ".")} or ${option("decimal", ",")}`;
      const reason = { summary: "a cell in quotes is read as text among numbers", fix: advice };
      return { kind: undefined, mayMix, doubt: isInDoubt ? doubtOf(example, reason) : undefined };
    }
    // Where the kind is number, `first` may show that the cells are codes or lists.
    const first = kinds[0] === "number" ? open.first : {};
    if (first.codeWithE && !first.exponent && !first["has."] && !first["has,"]) return asText();
    const comma = !this.reader.options.decimal && marks.includes(".") && first[","];
    return comma ? asText(doubtOf(comma, MAY_BE_LIST)) : { kind: kinds[0], mayMix, doubt: undefined };
  }

  /** Why a column of nothing but numbers cannot be read as such. */
  private unreadable({ first }: Tally): ColumnFormat["doubt"] {
    const { numbers } = this.reader;
    const { stated } = numbers;
    const against = stated ? first[stated === "." ? "," : "."] : first["."] && first[","];
    if (against) {
      const summary = `${STAYS_TEXT}, since a number has another decimal mark`;
      return doubtOf(against, { summary, fix: stated ? fix`check ${option("decimal")}` : "use one mark throughout" });
    }
    if (stated || first["."] || first[","]) return undefined;
    const example = (!numbers.isDecimal(",") && first[",?"]) || (!numbers.isDecimal(".") && first[".?"]);
    if (!example) return undefined;
    const reason = twoWays(example.cell.trim());
    return { reason: { ...reason, summary: `${STAYS_TEXT}, since ${reason.summary}` }, place: example.place };
  }

  /** The warning for a column that a few cells make text, or that has a word such as NA among quoted text. */
  private fewWords(open: Tally, marked: Tally): ColumnFormat["doubt"] {
    const values = Math.max(open.numbers, open.booleans);
    const words = [...open.words.keys()];
    const [example] = [...open.words.values(), ...marked.words.values()];
    if (!example || open.first.code) return undefined;
    if (words.length > 0 && words.every(formatAdvice))
      return doubtOf(example, { summary: STAYS_TEXT, fix: formatAdvice(example.cell) });
    const areMarkers = words.length > 0 && open.hasFewWords && words.every((word) => SEEMS_NULL.test(word.trim()));
    const areFew = (open.text + marked.text) * (open.hasFewWords && marked.hasFewWords ? 1 : 10) <= values;
    if (!areFew && !(areMarkers && values + marked.text > 0)) return undefined;
    const meant = new Set((areMarkers ? words : words.slice(0, 1)).map((word) => word.trim()));
    const summary = values > 0 ? `${STAYS_TEXT} because of a few cells` : "a cell is read as text";
    return doubtOf(example, { summary, fix: words.length > 0 ? asNull(meant, this.reader.options) : undefined });
  }
}

function doubtOf({ cell, place }: Example, reason: Reason): ColumnFormat["doubt"] {
  return { reason: { ...reason, found: quote(cell) }, place };
}

const onlyOf = <T>(items: T[]): T | undefined => (items.length === 1 ? items[0] : undefined);
