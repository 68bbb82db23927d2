// The general path's first step: checks that one value is JSON, finds its end or its first problem, and notes what repair
// mode repairs. It goes on where it stopped when more input has come, so its cost is linear and its result does not
// depend on where chunks are cut.

import { tooDeepReason } from "../errors/problems.js";
import * as problems from "./problems.js";
import { ByteProblem, type Repairable } from "./problems.js";
import * as t from "./tokens.js";

/** What may come next. */
const enum Next {
  Value,
  ValueOrClose,
  Key,
  KeyOrClose,
  Colon,
  CommaOrClose,
  Nothing,
}

/** The token that is being read. */
const enum Inside {
  Nothing,
  String,
  Word,
  LineComment,
  BlockComment,
}

/** `"key"` is a pause after the colon of one of the outermost object's keys. */
export type Verdict = "done" | "more" | "key" | ByteProblem;

const NOT_A_NUMBER = /^[-+]?(nan|inf|infinity)$/i;

export class Checker {
  readonly repairs: problems.Repair[] = [];
  /** The offset of the next byte to look at; once done, the end of the value. */
  at: number;
  /** Where the last key of the outermost object starts and ends. */
  keyStart = 0;
  keyEnd = 0;
  private next = Next.Value;
  private inside = Inside.Nothing;
  private tokenStart = 0;
  /** The offset of the last comma, while no value has followed it. */
  private comma = -1;
  /** The closing byte of each open array and object. */
  private readonly open: number[] = [];
  /**
   * The problem of the first raw line break or tab in the last string. If bad syntax follows, a missing quote is
   * blamed.
   */
  private suspect: ByteProblem | undefined;

  constructor(
    private readonly window: problems.ByteView,
    private readonly settings: { readonly mode: string; readonly depth: number },
    start: number,
    private readonly pauseAtKeys = false,
  ) {
    this.at = start;
  }

  /** Looks at the bytes before the offset `stop`. */
  run(stop: number): Verdict {
    const { bytes, origin } = this.window;
    const end = Math.min(stop, this.window.end) - origin;
    for (;;) {
      let verdict: Verdict | undefined;
      if (this.inside === Inside.String) verdict = this.inString(bytes, origin, end);
      else if (this.inside === Inside.Word) verdict = this.inWord(bytes, origin, end);
      else if (this.inside !== Inside.Nothing) verdict = this.inComment(bytes, origin, end);
      else if (this.next === Next.Nothing) return "done";
      else {
        let i = this.at - origin;
        while (i < end && t.isSpace(bytes[i])) i++;
        this.at = origin + i;
        verdict = i < end ? this.token(bytes, i, end) : "more";
      }
      if (verdict) return (typeof verdict === "object" && verdict.code === "syntax" && this.suspect) || verdict;
    }
  }

  /** The first offset that may yet be looked at, or blamed. */
  get needed(): number {
    if (this.suspect) return this.suspect.offset - 1;
    return this.inside === Inside.Word ? this.tokenStart : this.at - 1;
  }

  /** Completes the message "the input ends …". */
  get where(): string {
    if (this.inside === Inside.String) return "inside a string";
    if (this.inside === Inside.BlockComment) return "inside a comment";
    return this.open.length === 0 ? "where a value should be" : `with ${this.open.length} of its brackets still open`;
  }

  private token(bytes: Uint8Array, i: number, end: number): Verdict | undefined {
    const byte = bytes[i];
    const { next } = this;
    const close = this.open[this.open.length - 1];
    const wantsValue = next === Next.Value || next === Next.ValueOrClose;
    if (byte === close || byte === t.SLASH || byte === (next === Next.Colon ? t.COLON : t.COMMA))
      this.suspect = undefined;
    if (byte === t.COMMA && next === Next.CommaOrClose) {
      this.comma = this.at++;
      this.next = close === t.CLOSE_BRACE ? Next.Key : Next.Value;
      return undefined;
    }
    if (byte === t.COLON && next === Next.Colon) {
      this.at++;
      this.next = Next.Value;
      return this.pauseAtKeys && this.open.length === 1 ? "key" : undefined;
    }
    const mayClose = next === Next.CommaOrClose || next === Next.ValueOrClose || next === Next.KeyOrClose;
    if (byte === close && (mayClose || this.comma >= 0)) {
      const problem =
        this.comma < 0 ? undefined : this.repair(problems.TRAILING_COMMA, this.comma, this.comma + 1, this.at);
      this.comma = -1;
      this.open.pop();
      this.at++;
      this.endValue();
      return problem;
    }
    if (byte === t.SLASH) {
      if (i + 1 === end) return "more";
      if (bytes[i + 1] === t.SLASH || bytes[i + 1] === t.STAR) {
        if (this.settings.mode !== "repair") return problems.unrepaired(problems.COMMENT, this.at);
        return this.begin(bytes[i + 1] === t.STAR ? Inside.BlockComment : Inside.LineComment, 2);
      }
    }
    if (byte >= 0x80 && t.sequenceLength(bytes, i, end) === t.UNFINISHED) return "more";

    this.comma = -1;
    if (byte === t.QUOTE && next !== Next.Colon && next !== Next.CommaOrClose) return this.begin(Inside.String, 1);
    if (wantsValue && t.isWordByte(byte)) return this.begin(Inside.Word, 1);
    if (!wantsValue || (byte !== t.OPEN_BRACE && byte !== t.OPEN_BRACKET)) return this.unexpected(close);
    const { depth } = this.settings;
    if (this.open.length >= depth) return new ByteProblem("limit", tooDeepReason(depth), this.at);
    this.open.push(byte === t.OPEN_BRACE ? t.CLOSE_BRACE : t.CLOSE_BRACKET);
    this.next = byte === t.OPEN_BRACE ? Next.KeyOrClose : Next.ValueOrClose;
    this.at++;
    return undefined;
  }

  private begin(token: Inside, length: number): undefined {
    this.inside = token;
    this.tokenStart = this.at;
    this.at += length;
  }

  private endValue(): void {
    this.inside = Inside.Nothing;
    this.next = this.open.length === 0 ? Next.Nothing : Next.CommaOrClose;
  }

  private inString(bytes: Uint8Array, origin: number, end: number): Verdict | undefined {
    let i = this.at - origin;
    let step = 1;
    for (; i < end; i += step) {
      const byte = bytes[i];
      if (byte === t.QUOTE || byte < 0x20) break;
      step = byte >= 0x80 ? t.sequenceLength(bytes, i, end) : byte === t.BACKSLASH ? t.escapeLength(bytes, i, end) : 1;
      if (step <= 0) break;
    }
    this.at = origin + i;
    if (i >= end || step === t.UNFINISHED) return "more";
    const { window, at } = this;
    if (bytes[i] >= 0x80) return problems.notText(window, at);
    if (bytes[i] === t.BACKSLASH) {
      if (bytes[i - step] >= 0x80 && t.sequenceLength(bytes, i - step, end) === t.UNFINISHED) return "more";
      const expected = step === -1 ? 'one of " \\ / b f n r t u after a backslash' : "four hex digits after \\u";
      return problems.unexpected(window, at - step, expected, "a backslash itself is written \\\\");
    }
    if (bytes[i] !== t.QUOTE) return this.inControl(bytes[i]);

    this.at++;
    if (this.next !== Next.Key && this.next !== Next.KeyOrClose) this.endValue();
    else {
      if (this.open.length === 1) [this.keyStart, this.keyEnd] = [this.tokenStart, this.at];
      this.inside = Inside.Nothing;
      this.next = Next.Colon;
    }
    return undefined;
  }

  /** At a control character in a string. A string's line breaks and tabs are one repair. */
  private inControl(byte: number): ByteProblem | undefined {
    const { window, at } = this;
    const isRaw = t.isSpace(byte);
    if (!isRaw || this.settings.mode !== "repair") return problems.control(window, at, isRaw);
    const reason = this.suspect ? undefined : problems.RAW_SPACE;
    this.repairs.push({ start: at, end: at + 1, replacement: `\\u000${byte.toString(16)}`, reason });
    this.suspect ??= problems.control(window, at, false);
    this.at++;
    return undefined;
  }

  private inWord(bytes: Uint8Array, origin: number, end: number): Verdict | undefined {
    let i = this.at - origin;
    while (i < end && t.isWordByte(bytes[i])) i++;
    this.at = origin + i;
    if (i === end) return "more";
    const { tokenStart: start, at } = this;
    const wrong = t.firstWrongByte(bytes, start - origin, i);
    this.endValue();
    if (wrong < 0) return undefined;
    const word = this.window.text(start, Math.min(at, start + 64));
    if (!NOT_A_NUMBER.test(word)) return problems.badWord(word, origin + wrong);
    return this.repair(
      { summary: `JSON has no ${word}`, fix: "it is read as null" },
      start,
      at,
      origin + wrong,
      "null",
    );
  }

  private inComment(bytes: Uint8Array, origin: number, end: number): Verdict | undefined {
    const after = t.commentEnd(bytes, this.at - origin, end, this.inside === Inside.BlockComment);
    // The last byte is looked at again: it may be the star of "*/".
    this.at = after < 0 ? Math.max(this.at, origin + end - 1) : origin + after;
    if (after < 0) return "more";
    this.inside = Inside.Nothing;
    return this.repair(problems.COMMENT, this.tokenStart, this.at, this.tokenStart);
  }

  /** Notes a repair or, in any other mode, gives its problem at the offset `blame`. */
  private repair(reason: Repairable, start: number, end: number, blame: number, replacement = "") {
    if (this.settings.mode !== "repair") return problems.unrepaired(reason, blame);
    this.repairs.push({ start, end, replacement, reason });
    return undefined;
  }

  private unexpected(close: number): ByteProblem {
    const { window, at, next } = this;
    if (next === Next.Colon) return problems.unexpected(window, at, '":" after the key');
    if (next === Next.Key || next === Next.KeyOrClose) return problems.unexpected(window, at, "a key in double quotes");
    if (next !== Next.CommaOrClose) return problems.unexpected(window, at, "a value");
    const hint =
      t.isWordByte(window.byte(at)) && window.byte(at - 1) === t.QUOTE
        ? 'a quote inside a string is written \\"'
        : "a comma or a bracket is missing";
    return problems.unexpected(window, at, `"," or "${String.fromCharCode(close)}"`, hint);
  }
}
