// The output of an edit: the input's own bytes, up to each place where something else is to stand.
import { COLON, COMMA, OPEN_BRACKET } from "../json/tokens.js";
import type { Window } from "../read/window.js";
import { Bytes } from "../write/bytes.js";

const [LINE_FEED, RETURN, RECORD_SEPARATOR] = [0x0a, 0x0d, 0x1e];

export class Copy {
  /** The bytes that have been taken. */
  count = 0;
  readonly out: Bytes = Bytes.take();
  /** The offset in the input up to which it has been copied or passed over. */
  private at = 0;
  /** What is yet to be dropped after a feature that was removed. */
  private drops: "the comma" | "the gap" | "the line" | undefined = undefined;

  /** Puts `text` in the place of the input from `start` to `end`. */
  replace(window: Window, start: number, end: number, text: string): void {
    this.upTo(window, start);
    this.out.text(text);
    this.at = end;
  }

  /** Removes a feature with its separator. False if it is the value of a key, which would be left with none. */
  remove(window: Window, start: number, end: number): boolean {
    this.upTo(window, start);
    const { out } = this;
    const last = this.lastMark();
    const mark = last < out.start ? undefined : out.bytes[last];
    if (mark === COLON) return false;
    if (mark === COMMA) out.at = this.lastMark(last) + 1;
    else if (mark !== OPEN_BRACKET) {
      while (out.at > last + 1 && out.bytes[out.at - 1] !== LINE_FEED && out.bytes[out.at - 1] !== RETURN) out.at--;
    }
    this.drops = mark === COMMA ? undefined : mark === OPEN_BRACKET ? "the comma" : "the line";
    this.at = end;
    return true;
  }

  upTo(window: Window, end: number): void {
    const { out } = this;
    while (this.drops && this.at < end && this.dropsNext(window.byte(this.at))) this.at++;
    if (end <= this.at) return;
    out.reserve(end - this.at);
    out.bytes.set(window.slice(this.at, end), out.at);
    out.at += end - this.at;
    this.at = end;
  }

  /** The bytes so far. Until the end, the last two that are not white space are held back, since a removal needs them. */
  take(isAll: boolean): Uint8Array {
    const { out } = this;
    const kept = isAll ? out.at : Math.max(out.start, this.lastMark(this.lastMark()));
    const chunk = new Uint8Array(out.bytes.subarray(out.start, kept));
    out.bytes.copyWithin(out.start, kept, out.at);
    out.at -= chunk.length;
    this.count += chunk.length;
    return chunk;
  }

  release(): void {
    this.out.release();
  }

  /** Where the last byte before `end` that is no white space stands in the output. */
  private lastMark(end: number = this.out.at): number {
    const { bytes, start } = this.out;
    while (--end >= start && bytes[end] <= 0x20);
    return end;
  }

  private dropsNext(byte: number): boolean {
    const { drops, out } = this;
    if (drops === "the line") {
      if (byte === LINE_FEED || (byte > 0x20 && byte !== COMMA) || byte === RECORD_SEPARATOR) this.drops = undefined;
      return byte === LINE_FEED || this.drops !== undefined;
    }
    if (byte === COMMA && drops === "the comma") this.drops = "the gap";
    else if (byte > 0x20) {
      this.drops = undefined;
      // The array is empty now, so the gap before its first element goes.
      if (drops === "the comma") out.at = this.lastMark() + 1;
      return false;
    }
    return true;
  }
}
