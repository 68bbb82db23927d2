// Problems of syntax and encoding, in words that the file's owner can act on.

import { type ErrorCode, Problem, quote } from "../errors/errors.js";
import { ENCODING_FIX } from "../errors/problems.js";
import { fix, option, type Reason } from "../errors/reason.js";
import { SLASH, sequenceLength, WRONG } from "./tokens.js";

/** The part of an input that is in memory. Offsets count from the start of the input. */
export interface ByteView {
  readonly bytes: Uint8Array;
  /** The offset of `bytes[0]`, and the one after the last byte that has come. */
  readonly origin: number;
  readonly end: number;
  byte(offset: number): number;
  slice(start: number, end: number): Uint8Array;
  text(start: number, end: number): string;
}

/** A problem at one byte of the input. */
export class ByteProblem extends Problem {
  constructor(
    code: ErrorCode,
    reason: Reason | string,
    readonly offset: number,
    /** Set if the fix advises repair mode: the fix to give instead if that mode would fail too. */
    readonly otherwise?: { readonly fix?: string },
  ) {
    super(code, reason);
  }
}

/** A change that repair mode makes to the bytes from `start` to `end`. */
export interface Repair {
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
  /** Absent if it continues the previous repair, and so needs no warning of its own. */
  readonly reason: Reason | undefined;
}

/** What is wrong, and what repair mode does about it. */
export type Repairable = { readonly summary: string; readonly fix: string };

export const COMMENT: Repairable = { summary: "JSON has no comments", fix: "it is skipped" };
export const TRAILING_COMMA: Repairable = { ...COMMENT, summary: "JSON allows no comma before a closing bracket" };
export const RAW_SPACE: Repairable = {
  summary: "JSON allows no raw line break or tab in a string",
  fix: "it is kept as text",
};

export function unrepaired({ summary, fix: repair }: Repairable, offset: number): ByteProblem {
  return new ByteProblem("syntax", { summary, fix: fix`with ${option("mode", "repair")}, ${repair}` }, offset, {});
}

/** A control character in a string. */
export function control(window: ByteView, offset: number, isRepairable: boolean): ByteProblem {
  const hint = "a closing quote is missing, or a control character needs an escape such as \\n or \\t";
  const problem = unexpected(window, offset, "the rest of a string", hint);
  if (!isRepairable) return problem;
  const advice = fix`it needs an escape such as \\n or \\t; with ${option("mode", "repair")}, ${RAW_SPACE.fix}`;
  return new ByteProblem("syntax", { ...problem.reason, fix: advice }, offset, { fix: hint });
}

export function truncated(offset: number, where: string): ByteProblem {
  const reason = { summary: `the input ends ${where}`, fix: "it was cut off: fetch or export it again" };
  return new ByteProblem("truncated", reason, offset);
}

export function tooLarge(offset: number, limit: number): ByteProblem {
  const at = option("at", undefined, "the at option");
  const advice = fix`raise ${option("limits.featureBytes")}; if it is an envelope around the features, use ${at} or ${option("pick")}`;
  const summary = `this feature or member is longer than ${limit} bytes`;
  return new ByteProblem("limit", { summary, fix: advice }, offset);
}

export function notText(window: ByteView, offset: number): ByteProblem {
  const byte = window.byte(offset);
  // 0xFF also stands for what another decoder could not read.
  const found =
    byte === 0xff ? "a byte or character that is not valid text" : `the byte 0x${hex(byte, 2)}, which is not UTF-8`;
  return new ByteProblem("encoding", { found, fix: ENCODING_FIX }, offset);
}

function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

const HINTS: [RegExp, string][] = [
  [/^['‘’“”]/, 'JSON puts strings and keys in straight double quotes: "'],
  [/^[\xa0\u2000-\u200b\u202f\ufeff]/, "this is an invisible character: replace it with a plain space"],
  [/^\0/, "zero bytes are left by a copy or a write that was interrupted"],
];

/** The byte at `offset` is not what the grammar wants. The window must hold all of its character, if the input does. */
export function unexpected(window: ByteView, offset: number, expected: string, hint?: string): ByteProblem {
  const bytes = window.slice(offset, offset + 4);
  if (bytes[0] >= 0x80 && sequenceLength(bytes, 0, bytes.length) === WRONG) return notText(window, offset);
  const [character = ""] = window.text(offset, offset + 4);
  const visible = /[\p{L}\p{N}\p{P}\p{S}]/u.test(character);
  let found = character === '"' ? "a quote" : quote(character);
  if (!visible) found = /[\n\r]/.test(character) ? "the end of the line" : `U+${hex(character.codePointAt(0) ?? 0, 4)}`;
  if (character === " ") found = "a space";
  const fix = HINTS.find(([pattern]) => pattern.test(character))?.[1] ?? (bytes[0] === SLASH ? undefined : hint);
  return new ByteProblem("syntax", { expected, found, fix }, offset);
}

/** A run of letters and digits that is neither a number nor a literal. */
export function badWord(word: string, offset: number): ByteProblem {
  const literal = { none: "null", nil: "null", undefined: "null" }[word.toLowerCase()] ?? word.toLowerCase();
  let fix = "text needs double quotes";
  if (["true", "false", "null"].includes(literal)) fix = `write ${literal}`;
  else if (/^-?0\d+$/.test(word))
    fix = "a number has no leading zeros: put a code in double quotes, and write a decimal comma as a point";
  else if (/^[-+.\d]/.test(word)) fix = "a number looks like 12, -0.5 or 1.5e-7";
  return new ByteProblem("syntax", { expected: "a value", found: quote(word), fix }, offset);
}
