// The text around a fault, from an input that may be one line of gigabytes, and may not be there to read twice.
import { readSync } from "node:fs";
import { printable } from "../../errors/errors.js";
import type { Utf8Input } from "../../io/utf8-input.js";
import { pastValue } from "../../json/walk.js";
import { isLargeText } from "../jobs/dispatcher.js";

export interface Excerpt {
  readonly text: string;
  /** The index in `text` of what is at fault. */
  readonly at: number;
  /** In an indented file, the lines above it. They and `text` have lost only the indent that they share. */
  readonly above: readonly string[];
}

/** A fault is reported when its feature ends, so only a feature longer than this cannot be looked into. */
const KEPT_BYTES = 32 << 20;
/** In characters. */
const [BEFORE, AFTER] = [30, 50];
const LINES_ABOVE = 2;
/** How far back those lines are looked for. */
const BYTES_ABOVE = 600;

export class InputText {
  /** The most recent text, from the offset `start` to `end`. */
  private readonly pieces: Buffer[] = [];
  private start = 0;
  private end = 0;
  private isOnDisk = false;

  /** `descriptor` is given for a large file, since the parts that other threads read do not pass by here. */
  constructor(private readonly descriptor: number | undefined) {}

  readonly add = (piece: Uint8Array, input: Utf8Input): void => {
    this.isOnDisk = this.descriptor !== undefined && isLargeText(input);
    if (this.isOnDisk) return;
    this.pieces.push(Buffer.from(piece));
    this.end += piece.length;
    while (this.end - this.start - this.pieces[0].length > KEPT_BYTES) this.start += this.pieces.shift()?.length ?? 0;
  };

  /** The whole of the value that starts at an offset. */
  valueAt(offset: number): Buffer | undefined {
    for (let length = KEPT_BYTES >> 15; length <= KEPT_BYTES; length *= 8) {
      const bytes = this.bytesAt(offset, offset + length);
      const end = pastValue(bytes, 0);
      if (end <= bytes.length) return bytes.subarray(0, end);
      if (bytes.length < length) break;
    }
    return undefined;
  }

  excerptAt(offset: number): Excerpt | undefined {
    const from = Math.max(0, offset - BYTES_ABOVE);
    const lines = new TextDecoder().decode(this.bytesAt(from, offset)).split(/\r?\n/);
    const [rest] = new TextDecoder().decode(this.bytesAt(offset, offset + 4 * (BEFORE + AFTER) + 8)).split(/[\r\n]/);
    const lead = (lines.pop() as string).replace(/^.*\r/s, "");
    // The first line may be only the end of one.
    const above = lines.slice(from > 0 ? 1 : 0).slice(-LINES_ABOVE);
    // A short indented line, such as a lone number, says little by itself.
    const isShort = (line: string): boolean => line.trimStart().length <= BEFORE + AFTER;
    const isIndented = /^\s/.test(lead) && [...above, lead + rest].every(isShort);
    const indents = [...above, lead + rest].map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
    const left = isIndented ? lead.slice(Math.min(lead.length, ...indents)) : lastOf(lead.trimStart());
    const text = shown(left) + shown(isIndented ? rest : firstOf(rest));
    if (text === "") return undefined;
    const context = isIndented ? above.map((line) => shown(line.slice(lead.length - left.length))) : [];
    return { text, at: shown(left).length, above: context };
  }

  /** What there is of the bytes between two offsets, and nothing if the first is gone. */
  private bytesAt(from: number, to: number): Buffer {
    if (this.isOnDisk) {
      const bytes = Buffer.allocUnsafe(to - from);
      return bytes.subarray(0, readSync(this.descriptor as number, bytes, 0, bytes.length, from));
    }
    const parts: Buffer[] = [];
    for (let i = this.pieces.length - 1, at = this.end; from >= this.start && at > from; i--) {
      at -= this.pieces[i].length;
      if (at < to) parts.push(this.pieces[i].subarray(Math.max(0, from - at), to - at));
    }
    return Buffer.concat(parts.reverse());
  }
}

const firstOf = (text: string): string => text.replace(new RegExp(`^(.{${AFTER}}).+`, "su"), "$1…");
const lastOf = (text: string): string => text.replace(new RegExp(`^.+(.{${BEFORE}})$`, "su"), "…$1");

const shown = (text: string): string => printable(text.replaceAll("\t", " "));
