// Splits text into rows of cells in one pass. The text may come in pieces that are cut anywhere.

import { type Place, Problem } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { type Fix, fix, option } from "../../errors/reason.js";

export const DELIMITERS: readonly string[] = [",", ";", "\t", "|"];

/** The most cells in a row, which is four times what a spreadsheet holds. */
export const MOST_CELLS = 65_536;

export const NO_QUOTES: Fix = fix`if a quote is an ordinary character in this file, pass ${option("quote", false)}`;

export interface Row {
  /** The cells, without their quotes. They are slices of a large string, so copy any that is kept. */
  readonly texts: string[];
  /** Which cells had quotes. Quotes tell the empty string from NULL, and text from a number. */
  readonly quoted: boolean[];
  /** The whole row, without its line break. */
  readonly text: string;
  readonly place: Place & { readonly line: number; readonly offset: number };
  /** True if a cell has a line break inside its quotes. */
  readonly spansLines: boolean;
  /** Why the cells cannot be trusted. The rows after it can still be read. */
  problem: Problem | undefined;
  /** Set by `Table`: whether a blank row came before, and what the row is if it is not a record. */
  followsBlank: boolean;
  note: "a row of units" | "a row of totals" | "a footer or a note" | "a second header" | undefined;
}

const [TAB, LF, CR, SPACE, QUOTE, BOM] = [0x09, 0x0a, 0x0d, 0x20, 0x22, 0xfeff];
/** Where the splitter is in a cell. AFTER_QUOTE follows a closing quote, or the first half of `""`. */
const [IN_PLAIN, IN_QUOTES, AT_START, AFTER_QUOTE, IN_PADDING] = [0, 1, 2, 3, 4];

/** ASCII that needs no attention inside quotes. A pattern passes over a long cell of WKT faster than a loop does. */
const QUOTED_RUN = /[^"\r\n\x80-\uffff]*/y;

const AFTER_CLOSING = {
  summary: "a cell goes on after its closing quote",
  fix: fix`a quote inside quotes is written ""; ${NO_QUOTES}`,
};

export class RowSplitter {
  /** The line and the UTF-8 offset at which the current row starts. */
  line = 1;
  offset = 0;
  /** The last code unit before the current piece, for a CRLF that is cut in two. */
  previous = 0;
  /** Marks the ASCII delimiters, line breaks and the quote. */
  private readonly isSpecial = new Uint8Array(0x80);
  private delimiter = 0;
  private piece = "";
  private at = 0;
  // The current row so far. `rowHead` and `cellHead` hold the text that came in earlier pieces.
  private state = AT_START;
  private texts: string[] = [];
  private quoted: boolean[] = [];
  private rowHead = "";
  private cellHead = "";
  private bytes = 0;
  private breaks = 0;
  private isMalformed = false;

  constructor(
    private readonly source: string | undefined,
    private readonly hasQuoting = true,
    private readonly mostBytes: number = Infinity,
  ) {}

  get place(): Row["place"] {
    return { source: this.source, line: this.line, offset: this.offset };
  }

  /** Until the header is found, any of several delimiters may start a cell, and so open a quote. */
  use(delimiters: readonly string[]): void {
    this.delimiter = delimiters[0].charCodeAt(0);
    this.isSpecial.fill(0);
    for (const mark of [...delimiters, "\n", "\r", '"']) this.isSpecial[mark.charCodeAt(0)] = 1;
  }

  /** Call it only after `next` has returned `undefined`. */
  push(piece: string): void {
    if (this.piece !== "") this.previous = this.piece.charCodeAt(this.piece.length - 1);
    this.piece = piece;
    this.at = this.offset + this.bytes === 0 && piece.charCodeAt(0) === BOM ? 1 : 0;
    if (this.at === 1) this.bytes = 3;
  }

  /** Returns `undefined` if it needs more text. Throws a Problem for a row that is past a limit. */
  next(): Row | undefined {
    const { piece, isSpecial, delimiter, texts, quoted } = this;
    const { length } = piece;
    if (this.bytes === 0 && this.at < length && piece.charCodeAt(this.at) === LF && this.followsCr(this.at)) {
      this.at++;
      this.offset++;
    }
    const start = this.at;
    let { state } = this;
    let cellStart = start;
    let at = start;
    for (; at < length; at++) {
      const unit = piece.charCodeAt(at);
      const isOrdinary = unit < 0x80 ? isSpecial[unit] === 0 : unit !== delimiter;
      // Each half of a surrogate pair is two bytes of UTF-8.
      if (unit >= 0x80) this.bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
      if (isOrdinary && state === IN_PLAIN) continue;
      if (state === IN_QUOTES) {
        if (unit === QUOTE) state = AFTER_QUOTE;
        else if (unit === CR || unit === LF) this.breaks += unit === LF && this.followsCr(at) ? 0 : 1;
        else if (unit < 0x80) at = endOfRun(piece, at) - 1;
      } else if (!isOrdinary && unit !== QUOTE) {
        const cell = this.cellHead + piece.slice(cellStart, at);
        texts.push(state >= AFTER_QUOTE ? unquoted(cell) : cell);
        quoted.push(state >= AFTER_QUOTE);
        this.cellHead = "";
        cellStart = at + 1;
        state = AT_START;
        if (unit === LF || unit === CR) break;
      } else if (unit === QUOTE && this.hasQuoting && (state === AT_START || state === AFTER_QUOTE)) state = IN_QUOTES;
      else if (state < AFTER_QUOTE) state = unit === SPACE ? state : IN_PLAIN;
      else if (unit === SPACE || unit === TAB) state = IN_PADDING;
      else {
        this.isMalformed = true;
        state = IN_PLAIN;
      }
    }
    this.state = state;
    this.bytes += at - start;
    this.checkLimits();
    this.at = Math.min(at + 1, length);
    if (at < length) return this.endRow(this.rowHead + piece.slice(start, at));
    this.rowHead += piece.slice(start);
    this.cellHead += piece.slice(cellStart);
    return undefined;
  }

  /** At the end of the input, returns the row that has no line break, if there is one. Throws a Problem. */
  last(): Row | undefined {
    if (this.state === IN_QUOTES) {
      const summary = "the input ends inside a quote that opens in this row";
      throw new Problem("truncated", { summary, fix: NO_QUOTES });
    }
    if (this.rowHead === "") return undefined;
    this.push("\n");
    return this.next();
  }

  private followsCr(at: number): boolean {
    return (at > 0 ? this.piece.charCodeAt(at - 1) : this.previous) === CR;
  }

  private checkLimits(): void {
    if (this.bytes > this.mostBytes) {
      const advice = fix`close its quote, or raise ${option("limits.featureBytes")}`;
      throw new Problem("limit", { summary: `this row has more than ${this.mostBytes} bytes`, fix: advice });
    }
    if (this.texts.length > MOST_CELLS) {
      const advice = fix`check its line breaks, and ${option("delimiter")}`;
      throw new Problem("limit", { summary: `this row has more than ${MOST_CELLS} cells`, fix: advice });
    }
  }

  private endRow(text: string): Row {
    const { texts, quoted, place, breaks } = this;
    const problem = this.isMalformed ? new Problem("syntax", AFTER_CLOSING) : undefined;
    this.line += breaks + 1;
    this.offset += this.bytes + 1;
    this.texts = [];
    this.quoted = [];
    this.rowHead = "";
    this.bytes = this.breaks = 0;
    this.isMalformed = false;
    return { texts, quoted, text, place, spansLines: breaks > 0, problem, followsBlank: false, note: undefined };
  }
}

function endOfRun(text: string, start: number): number {
  QUOTED_RUN.lastIndex = start;
  QUOTED_RUN.test(text);
  return QUOTED_RUN.lastIndex;
}

/** Takes off a cell's quotes, with any spaces around them. */
function unquoted(cell: string): string {
  const text = cell.slice(cell.indexOf('"') + 1, cell.lastIndexOf('"'));
  return text.includes('"') ? text.replaceAll('""', '"') : text;
}

/** Splits a row again by one delimiter. The result has a problem if the text is not one whole row by that delimiter. */
export function splitBy(row: Row, delimiter: string, hasQuoting: boolean | undefined): Row {
  const splitter = new RowSplitter(undefined, hasQuoting);
  // Past offset 0, a byte-order mark is text like any other.
  splitter.offset = 1;
  splitter.use([delimiter]);
  splitter.push(`${row.text}\n`);
  const again = attempt(() => splitter.next());
  if (again instanceof Problem || !again || again.text !== row.text)
    return { ...row, problem: new Problem("syntax", AFTER_CLOSING) };
  return { ...again, place: row.place };
}

/** True if the cells from `start` on hold nothing, not even an empty string in quotes. */
export function isBlank({ texts, quoted }: Row, start = 0): boolean {
  for (let i = start; i < texts.length; i++) if (quoted[i] || texts[i].trim() !== "") return false;
  return true;
}

/** The number of cells up to the last that holds text. */
export function usedWidth({ texts }: Row): number {
  return texts.findLastIndex((text) => text.trim() !== "") + 1;
}

/** Copies a cell out of its piece of text, which V8 would keep alive for a slice of 13 characters or more. */
export function detached(cell: string): string {
  return cell.length < 13 ? cell : ` ${cell}`.slice(1);
}
