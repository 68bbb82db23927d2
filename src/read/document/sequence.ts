// The values at the root of the input: what separates them, and how to get past a broken one.

import { ByteProblem } from "../../json/problems.js";
import * as t from "../../json/tokens.js";
import { NEED_INPUT } from "../../stream/step.js";
import type { Wait } from "../tape/waiting.js";
import type { Cursor } from "./cursor.js";

export class Sequence {
  /** How many values have begun. */
  count: number;
  /** After a broken value, reading can resume in `lines` and `records` (RFC 8142), but not in `values`. */
  kind: "lines" | "records" | "values";
  /** Whether the current value is the first on its line. */
  startsLine = true;

  constructor(private readonly cursor: Cursor) {
    const { format, range } = cursor.settings;
    const within = range?.within ?? "document";
    this.count = within === "document" ? 0 : 1;
    this.kind = within === "lines" || within === "records" ? within : format === "ndjson" ? "lines" : "values";
  }

  /** Steps to the next value, and returns its first byte; -1 at the end. */
  *next(): Wait<number> {
    const { cursor } = this;
    const { window } = cursor;
    let commaAllowed = this.count > 0 && cursor.settings.mode !== "strict";
    this.startsLine = cursor.at === (cursor.settings.range?.start ?? 0);
    for (;;) {
      const byte = yield* cursor.gap();
      this.startsLine ||= cursor.passedLine;
      if (byte === t.RECORD_SEPARATOR) this.kind = "records";
      else if (byte === t.COMMA && commaAllowed) commaAllowed = false;
      else if (byte === 0xef && (yield* this.isByteOrderMark())) {
        // Each of several files that were joined may have one.
        if (cursor.at === 0) window.skipMark(3);
        cursor.at += 2;
      } else return byte;
      cursor.at++;
    }
  }

  /** The first value tells whether this is a sequence of lines. */
  sawFirst(start: number, end: number): void {
    if (this.kind === "values" && !this.cursor.window.slice(start, end).includes(t.LINE_FEED)) this.kind = "lines";
  }

  /**
   * Tries to confine a problem in the value at the cursor to one line or record. Returns where that ends, and the
   * problem to report for it; `undefined` if it is not safe to skip.
   */
  *confine(problem: ByteProblem): Wait<[end: number, problem: ByteProblem] | undefined> {
    if (problem.code !== "syntax" && problem.code !== "truncated" && problem.code !== "encoding") return undefined;
    const { window, at: start } = this.cursor;
    const byLines = this.kind !== "records";
    let end = yield* this.find(byLines ? t.LINE_FEED : t.RECORD_SEPARATOR);
    if (end === undefined) return undefined;
    const isLast = end === window.end;
    // A wrong encoding affects the whole input. Only a character that was cut off at the end is confined to the record.
    if (problem.code === "encoding" && !isCutCharacter(window.slice(problem.offset, end))) return undefined;
    if (byLines) {
      // Skipping a line must never take more features with it than the broken one.
      const line = window.text(start, Math.min(end, start + 4096));
      if (/"FeatureCollection"|"features"\W*\[/i.test(line) || (!this.startsLine && line.startsWith("{")))
        return undefined;
      // If the next line starts with a brace, this line is a record and not the start of an indented value.
      if (this.kind !== "lines" || line.trim() === "{") {
        yield* this.cursor.want(end - start + 2);
        if ((this.kind !== "lines" && this.count > 1) || window.byte(end + 1) !== t.OPEN_BRACE) return undefined;
        this.kind = "lines";
      }
    }
    // A truncated input stays an error. So does a last line that ends early, unless `onError` is there to hear of it.
    if (
      problem.code === "truncated" &&
      (isLast || !this.cursor.reporter.skips) &&
      window.text(end, end + 64).trim() === ""
    )
      return undefined;
    // The line feed may itself be the fault, inside a string. A record separator belongs to the next record.
    if (problem.offset < end + Number(byLines) && problem.code === "syntax") return [end, problem];
    while (end > start && t.isSpace(window.byte(end - 1))) end--;
    const reason = `the ${byLines ? "line" : "record"} ends before its feature does`;
    return [end, new ByteProblem("syntax", reason, end)];
  }

  /** The offset of the next `byte`, or of the end of the input; `undefined` if that is past `featureBytes`. */
  private *find(byte: number): Wait<number | undefined> {
    const { window, at: start, settings } = this.cursor;
    const stop = start + settings.featureBytes;
    for (let from = start; ; yield NEED_INPUT) {
      const found = window.slice(from, stop).indexOf(byte);
      if (found >= 0) return from + found;
      if (window.end >= stop) return undefined;
      if (window.ended) return window.end;
      from = window.end;
    }
  }

  private *isByteOrderMark(): Wait<boolean> {
    const { window, at } = this.cursor;
    yield* this.cursor.want(3);
    return window.byte(at + 1) === 0xbb && window.byte(at + 2) === 0xbf;
  }
}

function isCutCharacter(rest: Uint8Array): boolean {
  const length = rest.findLastIndex((byte) => !t.isSpace(byte)) + 1;
  // 0xFF is what a decoder leaves of half a character in another encoding.
  return length > 0 && (rest[0] === 0xff ? length === 1 : t.sequenceLength(rest, 0, length) === t.UNFINISHED);
}
