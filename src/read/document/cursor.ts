// The walker's place in the input, and its steps between values. Each step is a generator that yields NEED_INPUT until
// the bytes that it needs have come, so that the parser does no I/O and still reads from top to bottom.

import type { InputSystem } from "../../crs/input.js";
import { type GeoJsonError, type Path, type Place, placed, type WarningCode } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import type { Reason } from "../../errors/reason.js";
import type { Reporter } from "../../errors/reporter.js";
import type { Dimensions } from "../../geometry/dimensions.js";
import { Checker } from "../../json/checker.js";
import * as problems from "../../json/problems.js";
import { ByteProblem } from "../../json/problems.js";
import * as t from "../../json/tokens.js";
import { NEED_INPUT, type Step } from "../../stream/step.js";
import type { Settings } from "../options.js";
import { LONG_VALUE, type Wait, waitForValue } from "../tape/waiting.js";
import type { Window } from "../window.js";
import { type Span, valueAt } from "./span.js";

/** What the walker hands over: the number of features on the kernel's tape, or one for the general path. */
export type Found = number | Span;
export type Walk<T = void> = Generator<Step<Found>, T, void>;

export class Cursor {
  /** In strict mode, the dimensions of the current collection's positions, which its bbox must match. */
  dimensions: Dimensions | undefined = undefined;
  /** The end of the input, if it can be seen beforehand. A `crs` that follows the features is looked for in it. */
  tail: Uint8Array | string | undefined = undefined;
  /** The offset of the next byte. */
  at: number;
  /** The number of the next feature. */
  index: number;
  /** Whether the last `gap` passed the end of a line. */
  passedLine = false;

  constructor(
    readonly window: Window,
    readonly settings: Settings,
    readonly reporter: Reporter,
    readonly system: InputSystem,
  ) {
    this.at = window.origin;
    this.index = settings.range?.index ?? 0;
  }

  place(offset: number, index?: number, path?: Path): Place {
    const { range, name } = this.settings;
    // What comes before a guess has not been counted.
    if (range?.guess && range.start > 0) return { source: name, path, offset };
    const { line, column } = this.window.locate(offset);
    return { source: name, index, path, line, column, offset };
  }

  error(problem: ByteProblem, index?: number): GeoJsonError {
    return problem.at(this.place(problem.offset, index));
  }

  warn(code: WarningCode, reason: Reason, offset: number, index?: number, path?: Path): void {
    if (code !== "repaired" || this.reporter.hearsAll)
      this.reporter.warn(code, reason, this.place(offset, index, path));
  }

  /** Waits until `count` bytes have come, or all that there are. */
  *want(count: number): Wait<void> {
    while (this.window.end < this.at + count && !this.window.ended) yield NEED_INPUT;
  }

  /** Steps over white space and comments, and returns the next byte; -1 at the end. Earlier bytes are let go. */
  *gap(): Wait<number> {
    const { window } = this;
    this.passedLine = false;
    for (;;) {
      let byte = window.byte(this.at);
      for (; t.isSpace(byte); byte = window.byte(++this.at)) this.passedLine ||= byte === t.LINE_FEED;
      window.keep = this.at;
      if (byte < 0 && !window.ended) yield NEED_INPUT;
      else if (byte !== t.SLASH || !(yield* this.comment())) return byte;
    }
  }

  /** The problem to report when the byte at the cursor is not what was `expected`. */
  *unexpected(expected: string, hint?: string): Wait<ByteProblem> {
    const byte = this.window.byte(this.at);
    // One slash at the very end may be the start of a comment that was cut off.
    yield* this.want(byte >= 0x80 ? 4 : byte === t.SLASH ? 2 : 0);
    if (byte < 0 || (byte === t.SLASH && this.at + 1 === this.window.end))
      return problems.truncated(this.window.end, `where ${expected} should be`);
    return problems.unexpected(this.window, this.at, expected, hint);
  }

  /** Steps to the next entry of an open array or object. If there is none, steps past `close` and returns false. */
  *nextEntry(close: number, isFirst: boolean): Wait<boolean> {
    let byte = yield* this.gap();
    if (byte !== close && !isFirst) {
      const expected = `"," or "${String.fromCharCode(close)}"`;
      if (byte !== t.COMMA) throw this.error(yield* this.unexpected(expected, "a comma or a bracket is missing"));
      this.at++;
      byte = yield* this.gap();
      if (byte === close) this.repair(problems.TRAILING_COMMA);
    }
    if (byte < 0) throw this.error(yield* this.unexpected(`more, or the closing "${String.fromCharCode(close)}",`));
    if (byte === close) this.at++;
    return byte !== close;
  }

  /** Reads a key, and steps to its value. */
  *key(): Wait<string> {
    if (this.window.byte(this.at) !== t.QUOTE) throw this.error(yield* this.unexpected("a key in double quotes"));
    const key = (yield* this.value()) as string;
    if ((yield* this.gap()) !== t.COLON) throw this.error(yield* this.unexpected('":" after the key'));
    this.at++;
    yield* this.gap();
    return key;
  }

  /** Reads a value other than a feature, such as a collection's member. */
  *value(): Wait<unknown> {
    const span = yield* this.span();
    if (span instanceof ByteProblem) throw this.error(yield* this.withTestedFix(span));
    this.at = span.end;
    try {
      return this.parse(span);
    } catch (thrown) {
      throw placed(thrown, this.place(span.start));
    }
  }

  /** Checks a value of any size and steps over it. Returns it only if it is no longer than `most` bytes. */
  *pass(most: number): Wait<unknown> {
    const { window, at: start } = this;
    const checker = new Checker(window, this.settings, start);
    for (let verdict = checker.run(Infinity); verdict !== "done"; verdict = checker.run(Infinity)) {
      if (verdict instanceof ByteProblem) throw this.error(verdict);
      if (window.ended) throw this.error(problems.truncated(window.end, checker.where));
      if (checker.at - start > most) {
        checker.repairs.length = 0;
        window.keep = checker.needed;
        if (window.end - window.keep > this.settings.featureBytes)
          throw this.error(problems.tooLarge(window.keep, this.settings.featureBytes));
      }
      yield NEED_INPUT;
    }
    this.at = checker.at;
    return this.at - start > most ? undefined : valueAt(window, { start, end: this.at, repairs: checker.repairs });
  }

  /** Checks the value at the cursor and finds its end. The cursor does not move. */
  *span(): Wait<Span | ByteProblem> {
    const { window, at: start } = this;
    const { featureBytes } = this.settings;
    const checker = new Checker(window, this.settings, start);
    for (let stop = start + Math.min(LONG_VALUE, featureBytes); ; ) {
      const verdict = checker.run(stop);
      if (typeof verdict === "object") return verdict;
      if (verdict === "done") return { start, end: checker.at, repairs: checker.repairs };
      if (window.end > stop) {
        if (stop === start + featureBytes || (yield* waitForValue(window, start, featureBytes)) === "too large")
          return problems.tooLarge(start, featureBytes);
        stop = start + featureBytes;
      } else if (window.ended) return problems.truncated(window.end, checker.where);
      else yield NEED_INPUT;
    }
  }

  /** A cursor at the same place, to try what repair mode would make of it. */
  get repairing(): Cursor {
    const cursor = new Cursor(this.window, { ...this.settings, mode: "repair" }, this.reporter, this.system);
    cursor.at = this.at;
    return cursor;
  }

  /** Returns the problem, but without its advice to use repair mode unless the repaired value `passes`. */
  *withTestedFix(problem: ByteProblem, passes: (value: unknown) => boolean = () => true): Wait<ByteProblem> {
    if (!problem.otherwise) return problem;
    const span = yield* this.repairing.span();
    if (!(span instanceof ByteProblem) && attempt(() => passes(valueAt(this.window, span))) === true) return problem;
    return new ByteProblem(problem.code, { ...problem.reason, fix: problem.otherwise.fix }, problem.offset);
  }

  /** The value of a span, with a warning for each repair. */
  parse(span: Span, index?: number): unknown {
    for (const { reason, start } of span.repairs) if (reason) this.warn("repaired", reason, start, index);
    return valueAt(this.window, span);
  }

  private repair(what: problems.Repairable): void {
    if (this.settings.mode !== "repair") throw this.error(problems.unrepaired(what, this.at));
    this.warn("repaired", what, this.at);
  }

  /** Steps over a comment, if one starts at the cursor. */
  private *comment(): Wait<boolean> {
    const { window } = this;
    yield* this.want(2);
    const second = window.byte(this.at + 1);
    if (second !== t.SLASH && second !== t.STAR) return false;
    this.repair(problems.COMMENT);
    for (this.at += 2; ; yield NEED_INPUT) {
      const end = t.commentEnd(window.bytes, this.at - window.origin, window.end - window.origin, second === t.STAR);
      if (end < 0 && window.ended && second === t.STAR)
        throw this.error(problems.truncated(window.end, "inside a comment"));
      if (end >= 0 || window.ended) {
        this.at = end < 0 ? window.end : window.origin + end;
        return true;
      }
      window.keep = this.at = Math.max(this.at, window.end - 1);
    }
  }
}
