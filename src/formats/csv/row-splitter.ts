// Cuts UTF-8 into the text of rows, each with its place, whatever the chunks. A row is cut before it is parsed so that
// its size is bounded, a problem of encoding has a line, and one bad row can be skipped.

import { type Place, Problem } from "../../errors/errors.js";
import { ENCODING_FIX, mismatch } from "../../errors/problems.js";
import { fix, option } from "../../errors/reason.js";
import { joined } from "../../io/bytes.js";
import { NO_QUOTES } from "./cells.js";

export const DELIMITERS: readonly string[] = [",", ";", "\t", "|"];

/** The most cells in a row, which is four times what a spreadsheet holds. */
export const MOST_CELLS = 65_536;

/** One record, without its line break. */
export interface RawRow {
  readonly text: string;
  readonly place: Place & { readonly line: number; readonly offset: number };
  /** Whether it has a line break in quotes. */
  readonly spansLines: boolean;
}

const [LF, CR, SPACE, QUOTE] = [0x0a, 0x0d, 0x20, 0x22];
/** Where the splitter stands in a cell. AFTER_QUOTE is the end of the quotes, unless another follows. */
const [AT_START, IN_PLAIN, IN_QUOTES, AFTER_QUOTE] = [0, 1, 2, 3];
const BOM = [0xef, 0xbb, 0xbf];
/** How an .xlsx or .ods file starts, and an .xls file. */
const WORKBOOKS = [
  [0x50, 0x4b, 3, 4],
  [0xd0, 0xcf, 0x11, 0xe0],
];
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export class RowSplitter {
  private readonly isDelimiter = new Uint8Array(256);
  private piece: Uint8Array = new Uint8Array(0);
  private at = 0;
  /** The start of the row, from earlier pieces. */
  private held: Uint8Array[] = [];
  private heldBytes = 0;
  private state = AT_START;
  private previous = 0;
  private line = 1;
  private offset = 0;
  /** Line breaks in the row so far. */
  private breaks = 0;
  private cells = 1;
  private hasAllInput = false;

  /** The first `skipLines` lines are cut with no regard to quotes, and dropped. */
  constructor(
    private readonly source: string | undefined,
    private readonly mostBytes: number,
    private readonly skipLines: number,
    private readonly hasQuoting: boolean,
  ) {
    this.use(DELIMITERS);
  }

  get place(): RawRow["place"] {
    return { source: this.source, line: this.line, offset: this.offset };
  }

  get isDone(): boolean {
    return this.hasAllInput && this.heldBytes === 0;
  }

  /** A quote is special only at the start of a cell, so the splitter has to know where cells may start. */
  use(delimiters: readonly string[]): void {
    this.isDelimiter.fill(0);
    for (const delimiter of delimiters) this.isDelimiter[delimiter.charCodeAt(0)] = 1;
  }

  /** Only after `next` has given nothing. `undefined` ends the input. */
  push(piece: Uint8Array | undefined): void {
    this.hasAllInput = piece === undefined;
    // A Buffer's subarray is slower, and there is one for each row.
    this.piece = piece ? new Uint8Array(piece.buffer, piece.byteOffset, piece.length) : new Uint8Array(0);
    this.at = 0;
  }

  /** `undefined` when it needs more input, or is done. Throws a Problem. */
  next(): RawRow | undefined {
    for (;;) {
      const bytes = this.cut();
      if (!bytes) return undefined;
      const { place } = this;
      const text = place.line > this.skipLines ? this.decode(bytes) : undefined;
      const spansLines = this.breaks > 0;
      this.line += this.breaks + 1;
      this.offset += bytes.length + 1;
      this.breaks = 0;
      if (text !== undefined) return { text, place, spansLines };
    }
  }

  private cut(): Uint8Array | undefined {
    const { piece } = this;
    if (this.previous === CR && this.heldBytes === 0 && piece[this.at] === LF) {
      // The other half of the last row's line break.
      this.previous = LF;
      this.at++;
      this.offset++;
    }
    const start = this.at;
    const end = this.scan(start);
    const rest = piece.subarray(start, end);
    if (this.heldBytes + rest.length > this.mostBytes) {
      const advice = fix`close its quote, or raise ${option("limits.featureBytes")}`;
      throw new Problem("limit", { summary: `this row has more than ${this.mostBytes} bytes`, fix: advice });
    }
    if (this.cells > MOST_CELLS) {
      const advice = fix`check its line breaks, and ${option("delimiter")}`;
      throw new Problem("limit", { summary: `this row has more than ${MOST_CELLS} cells`, fix: advice });
    }
    this.at = Math.min(end + 1, piece.length);
    if (end === piece.length) {
      // The piece is good only until the next one.
      if (rest.length > 0) this.held.push(new Uint8Array(rest));
      this.heldBytes += rest.length;
      if (!this.hasAllInput || this.heldBytes === 0) return undefined;
      if (this.state === IN_QUOTES)
        throw new Problem("truncated", {
          summary: "the input ends inside a quote that opens in this row",
          fix: NO_QUOTES,
        });
    }
    const bytes = this.heldBytes > 0 ? joined([...this.held, rest]) : rest;
    if (this.heldBytes > 0) this.held = [];
    this.heldBytes = 0;
    this.state = AT_START;
    this.cells = 1;
    return bytes;
  }

  /** The place of the line break that ends the row, or the end of the piece. */
  private scan(start: number): number {
    const { piece, isDelimiter } = this;
    const { length } = piece;
    const opens = this.hasQuoting && this.line > this.skipLines ? IN_QUOTES : IN_PLAIN;
    let { state } = this;
    let at = start;
    if (this.offset === 0)
      while (state === AT_START && at < length && piece[at] === BOM[this.heldBytes + at - start]) at++;
    for (; at < length; at++) {
      const byte = piece[at];
      if (state === IN_QUOTES) {
        if (byte > QUOTE || byte === SPACE) continue;
        if (byte === QUOTE) state = AFTER_QUOTE;
        else if (byte === CR || (byte === LF && (at > 0 ? piece[at - 1] : this.previous) !== CR)) this.breaks++;
      } else if (byte === LF || byte === CR) break;
      else if (isDelimiter[byte] === 1) {
        state = AT_START;
        this.cells++;
      } else if (byte === QUOTE && state !== IN_PLAIN) state = opens;
      else if (byte !== SPACE || state !== AT_START) state = IN_PLAIN;
    }
    if (length > start) this.previous = piece[Math.min(at, length - 1)];
    this.state = state;
    return at;
  }

  private decode(bytes: Uint8Array): string {
    const isFirst = this.offset === 0;
    if (isFirst && WORKBOOKS.some((mark) => mark.every((byte, i) => bytes[i] === byte))) {
      const advice = "save the sheet as CSV, or unpack it";
      throw new Problem("not_geojson", mismatch("CSV", "a workbook or a zip file", advice));
    }
    try {
      const text = utf8.decode(bytes);
      return isFirst && text[0] === "\ufeff" ? text.slice(1) : text;
    } catch {
      throw new Problem("encoding", { summary: "this row has bytes that are not valid text", fix: ENCODING_FIX });
    }
  }
}
