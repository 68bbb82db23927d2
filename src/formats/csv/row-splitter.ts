// Splits UTF-8 into rows of cells in one pass. The bytes may come in pieces that are cut anywhere.

import { type Place, Problem } from "../../errors/errors.js";
import { attempt, ENCODING_FIX } from "../../errors/problems.js";
import { type Fix, fix, option } from "../../errors/reason.js";
import { Text } from "../../kernel/text.js";
import { DEFAULT_FEATURE_BYTES } from "../../stream/options.js";
import { checkRowSize } from "../table/read.js";
import type { CsvReadOptions } from "./options.js";

export const DELIMITERS: readonly string[] = [",", ";", "\t", "|"];

/** The most cells in a row, which is four times what a spreadsheet holds. */
export const MOST_CELLS = 65_536;

export const NO_QUOTES: Fix = fix`if a quote is an ordinary character in this file, pass ${option("quote", false)}`;

export interface Row {
  /** The cells, without their quotes. */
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

const [LF, CR] = [0x0a, 0x0d];
/** Where the splitter is in a cell. AFTER_QUOTE follows a closing quote, or the first half of `""`. */
const [IN_PLAIN, IN_QUOTES, AT_START, AFTER_QUOTE, IN_PADDING] = [0, 1, 2, 3, 4];
/** What a byte may be, beside ordinary text. WIDE is any that is not ASCII. */
const [DELIMITER, BREAK, QUOTE, WIDE, SPACE, TAB] = [1, 2, 4, 8, 16, 32];
/** How a cell is written. An ESCAPED cell has quotes inside its quotes, or spaces around them. */
const [BARE, QUOTED, ESCAPED] = [0, 1, 2];

/** V8 keeps a slice's parent alive, so the short cells of a row that is longer than this are copied out of it. */
const LONG_ROW = 1024;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });
const encoder = new TextEncoder();

const CLOSE_IT = "close its quote, or ";
const AFTER_CLOSING = {
  summary: "a cell goes on after its closing quote",
  fix: fix`a quote inside quotes is written ""; ${NO_QUOTES}`,
};

export class RowSplitter {
  /** The line and the offset at which the current row starts. */
  line = 1;
  offset = 0;
  private readonly mostBytes: number;
  private readonly kinds = new Uint8Array(256);
  /** The bytes of a delimiter that is not ASCII. */
  private wideDelimiter: Uint8Array | undefined = undefined;
  private readonly text = new Text();
  /** The current row lies from `start`, and has been looked at up to `at`. The input so far ends at `end`. */
  private bytes = new Uint8Array(0);
  private start = 0;
  private at = 0;
  private end = 0;
  /** True if the last line ended with a CR, which an LF may yet follow. */
  private followsCr = false;
  // The current row so far. Places count from its start, in the code units of its text.
  private state = AT_START;
  /** For each whole cell: where it ends, and how it is written. */
  private readonly cells: number[] = [];
  private count = 0;
  /** How the current cell is written, if it has quotes. */
  private style = QUOTED;
  /** How many more bytes than code units there have been. */
  private surplus = 0;
  private isAscii = true;
  private breaks = 0;
  private isMalformed = false;

  /** The first `skipLines` lines are never decoded or split, so they may hold anything. */
  constructor(
    private readonly source: string | undefined,
    private readonly options: CsvReadOptions,
  ) {
    this.mostBytes = options.limits?.featureBytes ?? DEFAULT_FEATURE_BYTES;
    this.use(options.delimiter ? [options.delimiter] : DELIMITERS);
  }

  get place(): Row["place"] {
    return { source: this.source, line: this.line, offset: this.offset };
  }

  /** Until the header is found, any of several delimiters may start a cell, and so open a quote. */
  use(delimiters: readonly string[]): void {
    const { kinds } = this;
    const marks = { " ": SPACE, "\t": TAB, "\n": BREAK, "\r": BREAK, '"': this.options.quote === false ? 0 : QUOTE };
    kinds.fill(0).fill(WIDE, 0x80);
    for (const [mark, kind] of Object.entries(marks)) kinds[mark.charCodeAt(0)] = kind;
    for (const mark of delimiters) if (mark < "\x80") kinds[mark.charCodeAt(0)] = DELIMITER;
    this.wideDelimiter = delimiters[0] < "\x80" ? undefined : encoder.encode(delimiters[0]);
  }

  /** Call it only after `next` has returned `undefined`. */
  push(piece: Uint8Array): void {
    const { start, bytes } = this;
    const kept = this.end - start;
    this.end = kept + piece.length;
    if (this.end >= bytes.length) {
      this.bytes = new Uint8Array(Math.ceil(1.5 * this.end) + 1);
      this.bytes.set(bytes.subarray(start, start + kept));
      this.text.attach(this.bytes.buffer);
    } else if (start > 0) bytes.copyWithin(0, start, start + kept);
    this.bytes.set(piece, kept);
    // The loops stop here, and so check no bounds.
    this.bytes[this.end] = LF;
    this.at -= start;
    this.start = 0;
    this.text.reset();
    if (this.offset + kept === 0 && piece[0] === 0xef && piece[1] === 0xbb && piece[2] === 0xbf) this.pass(3);
    for (const { skipLines = 0 } = this.options; this.line <= skipLines && this.at < this.end; this.pass(1)) {
      const byte = this.bytes[this.at];
      if (byte === CR || (byte === LF && !this.followsCr)) this.line++;
      this.followsCr = byte === CR;
    }
  }

  /** Returns `undefined` if it needs more input. Throws a Problem for a row that is past a limit, or is no text. */
  next(): Row | undefined {
    const { bytes, kinds, end } = this;
    if (this.at === end) return undefined;
    if (this.followsCr && bytes[this.at] === LF) this.pass(1);
    this.followsCr = false;
    let { at, state } = this;
    for (; ; at++) {
      if (state === AT_START) {
        const kind = kinds[bytes[at]];
        if (kind === 0) state = IN_PLAIN;
        else if (kind === QUOTE) {
          at++;
          state = IN_QUOTES;
        }
      }
      if (state === IN_PLAIN) while ((kinds[bytes[at]] & (DELIMITER | BREAK | WIDE)) === 0) at++;
      else if (state === IN_QUOTES) while ((kinds[bytes[at]] & (QUOTE | BREAK | WIDE)) === 0) at++;
      if (at === end) break;
      const place = at - this.start - this.surplus;
      let kind = kinds[bytes[at]];
      if (kind === WIDE) {
        const length = state === IN_QUOTES ? 0 : this.delimiterAt(at);
        if (at + length > end) break;
        this.isAscii = false;
        // A character of four bytes has two code units.
        this.surplus += length ? length - 1 : bytes[at] < 0xc0 ? 1 : bytes[at] >= 0xf0 ? -1 : 0;
        if (length) [kind, at] = [DELIMITER, at + length - 1];
      }
      if (state === IN_QUOTES) {
        if (kind === QUOTE) state = AFTER_QUOTE;
        else if (kind === BREAK && (bytes[at] === CR || bytes[at - 1] !== CR)) this.breaks++;
      } else if (kind === DELIMITER || kind === BREAK) {
        this.endCell(place, state >= AFTER_QUOTE ? this.style : BARE);
        state = AT_START;
        if (kind === BREAK) return this.endRow(at);
      } else {
        this.style = ESCAPED;
        if (state < AFTER_QUOTE) state = kind === SPACE ? state : IN_PLAIN;
        else if (kind === QUOTE && state === AFTER_QUOTE) state = IN_QUOTES;
        else if (kind === SPACE || kind === TAB) state = IN_PADDING;
        else [state, this.isMalformed] = [IN_PLAIN, true];
      }
    }
    this.at = at;
    this.state = state;
    checkRowSize(at - this.start, this.mostBytes, CLOSE_IT);
    return undefined;
  }

  /** At the end of the input, returns the row that has no line break, if there is one. Throws a Problem. */
  last(): Row | undefined {
    if (this.state === IN_QUOTES) {
      this.textTo(this.end);
      const summary = "the input ends inside a quote that opens in this row";
      throw new Problem("truncated", { summary, fix: NO_QUOTES });
    }
    if (this.start === this.end) return undefined;
    this.push(Uint8Array.of(LF));
    return this.next();
  }

  /** Steps over bytes that belong to no row. */
  private pass(count: number): void {
    this.start = this.at += count;
    this.offset += count;
  }

  /** The length of the wide delimiter, if it starts here as far as the input goes; otherwise 0. */
  private delimiterAt(at: number): number {
    const { wideDelimiter: mark, bytes, end } = this;
    return mark?.every((byte, i) => at + i >= end || bytes[at + i] === byte) ? mark.length : 0;
  }

  private endCell(place: number, style: number): void {
    if (this.count === MOST_CELLS) {
      const advice = fix`check its line breaks, and ${option("delimiter")}`;
      throw new Problem("limit", { summary: `this row has more than ${MOST_CELLS} cells`, fix: advice });
    }
    this.cells[2 * this.count] = place;
    this.cells[2 * this.count++ + 1] = style;
    this.style = QUOTED;
  }

  private textTo(end: number): string {
    try {
      return this.isAscii ? this.text.ascii(this.start, end) : utf8.decode(this.bytes.subarray(this.start, end));
    } catch {
      throw new Problem("encoding", { summary: "this row has bytes that are not valid text", fix: ENCODING_FIX });
    }
  }

  private endRow(end: number): Row {
    const { cells, count, place, breaks } = this;
    checkRowSize(end - this.start, this.mostBytes, CLOSE_IT);
    const text = this.textTo(end);
    const texts = new Array<string>(count);
    const quoted = new Array<boolean>(count);
    for (let i = 0, from = 0; i < count; from = cells[2 * i++] + 1) {
      const style = cells[2 * i + 1];
      let cell = style === QUOTED ? text.substring(from + 1, cells[2 * i] - 1) : text.substring(from, cells[2 * i]);
      if (style === ESCAPED) cell = cell.trim().slice(1, -1).replaceAll('""', '"');
      texts[i] = text.length > LONG_ROW && 2 * cell.length < text.length ? ` ${cell}`.slice(1) : cell;
      quoted[i] = style !== BARE;
    }
    const problem = this.isMalformed ? new Problem("syntax", AFTER_CLOSING) : undefined;
    this.line += breaks + 1;
    this.followsCr = this.bytes[end] === CR;
    this.at = this.start;
    this.pass(end + 1 - this.start);
    this.state = AT_START;
    this.count = this.surplus = this.breaks = 0;
    this.isMalformed = false;
    this.isAscii = true;
    return { texts, quoted, text, place, spansLines: breaks > 0, problem, followsBlank: false, note: undefined };
  }
}

/** Splits a row again by one delimiter. The result has a problem if the text is not one whole row by that delimiter. */
export function splitBy(row: Row, delimiter: string, { quote, limits }: CsvReadOptions): Row {
  const splitter = new RowSplitter(undefined, { quote, limits, delimiter });
  // Past offset 0, a byte-order mark is text like any other.
  splitter.offset = 1;
  splitter.push(encoder.encode(`${row.text}\n`));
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
