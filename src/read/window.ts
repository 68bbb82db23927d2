// The part of the input that is still needed, and the line and column of any byte in it. Offsets count from the start
// of the input. Where there is a kernel, the bytes live in its memory.

import { LINE_FEED } from "../json/tokens.js";
import { textOf } from "../json/walk.js";
import type { Scanner } from "../kernel/scanner.js";

export interface Location {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export class Window {
  /** The offset of `bytes[0]`. */
  origin: number;
  /** The offset after the last byte that has come. */
  end: number;
  /** Whether no more will come. */
  ended = false;
  /** Bytes before this offset may be dropped. */
  keep: number;
  private own: Uint8Array = new Uint8Array(0);
  /** The last place that was located. Lines are counted from here, and only on demand or before bytes are dropped. */
  private mark: Location;

  constructor(
    readonly scanner: Scanner | undefined,
    private first: Location,
  ) {
    this.origin = this.end = this.keep = first.offset;
    this.mark = first;
  }

  /** Valid until the next `append` or scan. */
  get bytes(): Uint8Array {
    return this.scanner ? this.scanner.input : this.own;
  }

  /** -1 past the end. */
  byte(offset: number): number {
    return offset < this.end ? this.bytes[offset - this.origin] : -1;
  }

  slice(start: number, end: number): Uint8Array {
    return this.bytes.subarray(start - this.origin, Math.min(end, this.end) - this.origin);
  }

  text(start: number, end: number): string {
    return textOf(this.slice(start, end));
  }

  /** Drops the bytes before `keep`, and adds a piece. Throws a RangeError if memory runs out. */
  append(piece: Uint8Array): void {
    if (this.keep > this.origin) {
      this.first = this.locate(this.keep);
      this.bytes.copyWithin(0, this.keep - this.origin, this.end - this.origin);
      this.origin = this.keep;
    }
    const length = this.end - this.origin;
    if (length + piece.length > this.bytes.length) this.grow(Math.ceil((length + piece.length) * 1.25));
    this.bytes.set(piece, length);
    this.end += piece.length;
  }

  /** Drops all that has come. The next piece starts at `location`. */
  moveTo(location: Location): void {
    this.origin = this.end = this.keep = location.offset;
    this.first = this.mark = location;
    this.ended = false;
  }

  /** A byte-order mark has an offset, but no column. */
  skipMark(length: number): void {
    this.first = this.mark = { offset: length, line: 1, column: 1 };
    this.keep = length;
  }

  locate(offset: number): Location {
    const from = offset >= this.mark.offset ? this.mark : this.first;
    let start = from.offset - this.origin;
    const end = offset - this.origin;
    const lines = this.count("countLines", start, end);
    if (lines > 0) start = this.bytes.lastIndexOf(LINE_FEED, end - 1) + 1;
    const column = (lines > 0 ? 1 : from.column) + this.count("countCharacters", start, end);
    this.mark = { offset, line: from.line + lines, column };
    return this.mark;
  }

  private grow(capacity: number): void {
    if (this.scanner) this.scanner.grow(capacity);
    else {
      const larger = new Uint8Array(capacity);
      larger.set(this.own);
      this.own = larger;
    }
  }

  private count(what: "countLines" | "countCharacters", start: number, end: number): number {
    const { scanner, bytes } = this;
    if (scanner) return scanner.kernel[what](scanner.base + start, scanner.base + end);
    let count = 0;
    for (let i = start; i < end; i++) if (what === "countLines" ? bytes[i] === LINE_FEED : bytes[i] >> 6 !== 2) count++;
    return count;
  }
}
