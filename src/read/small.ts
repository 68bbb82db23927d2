// A fast path for a small document in memory, such as a request's body. Setting up the walker would take as long as
// reading it, so it goes straight to the kernel. A document that is declined is read by the parser.

import { Problem } from "../errors/errors.js";
import { attempt, orThrow } from "../errors/problems.js";
import { isSpace } from "../json/tokens.js";
import type { JsonObject } from "../json/values.js";
import * as L from "../kernel/layout.js";
import { Scanner } from "../kernel/scanner.js";
import type { Layout } from "../mapping/plan.js";
import type { FromSlots, StructBuilder } from "./builder.js";
import type { FromTape } from "./tape/compile.js";

/** The input that fits in the kernel's initial memory. */
const MOST_BYTES = 1 << 19;
const GUARDS = L.GUARD_ALWAYS | L.GUARD_ROOT | L.GUARD_CRS;
const HEAD = ["{", '"type"', ":", '"FeatureCollection"', ",", '"features"', ":", "["];
const TAIL = ["]", "}"];
const encoder = new TextEncoder();

/** Reads a sequence of Features, or a collection with no other member. Declines unless all are plainly valid. */
export function parseSmall(whole: string | Uint8Array, builder: StructBuilder, depth: number): unknown[] | undefined {
  const { fastPath } = builder;
  const slots = !fastPath && builder.kind === "slots" ? builder : undefined;
  const scanner = whole.length < MOST_BYTES && (fastPath || slots) && Scanner.take(builder.projection, depth);
  if (!scanner) return undefined;
  const layouts: Layout[] = [];
  const inputOf: FromTape = (tape, record) => {
    const choice = (slots as FromSlots<unknown>).choose(tape, record);
    layouts.push(choice.layout);
    return choice.inputOf(tape, record);
  };
  const values = attempt(() => {
    let inputs: JsonObject[] | undefined;
    try {
      inputs = recordsOf(whole, scanner, fastPath ?? inputOf);
    } finally {
      scanner.release();
    }
    // Zod runs only once the whole document is accepted, so that declining it does not run a user's transform twice.
    return slots ? inputs?.map((input, i) => orThrow(slots.fromInput(input, layouts[i]))) : inputs;
  });
  return values instanceof Problem ? undefined : values;
}

function recordsOf(whole: string | Uint8Array, scanner: Scanner, build: FromTape): JsonObject[] | undefined {
  if (scanner.input.length < MOST_BYTES) scanner.grow(MOST_BYTES);
  const end = load(whole, scanner.input);
  const start = past(scanner.input, 0, HEAD);
  const isCollection = start > 0;
  const { tape, kernel, base } = scanner;
  const values: JsonObject[] = [];
  for (let at = isCollection ? start : pastSpace(scanner.input, 0); at < end; ) {
    let count = scanner.scan(at, end, end, isCollection, GUARDS);
    if (count === 0) break;
    for (let record = scanner.firstRecord; count-- > 0; record = tape.word(record + L.RECORD_NEXT)) {
      const value = build(tape, record);
      if (!value) return undefined;
      values.push(value);
    }
    at = pastSpace(scanner.input, kernel.takenTo() - base);
    if ((isCollection ? past(scanner.input, at, TAIL) : at) === end) return values;
    if (isCollection) at = past(scanner.input, at, [","]) || end;
  }
  return undefined;
}

/** Copies UTF-8 and a NUL into the input, and returns its length; 0 for text that is too long or not Unicode. */
function load(whole: string | Uint8Array, input: Uint8Array): number {
  let { length } = whole;
  if (typeof whole !== "string") input.set(whole);
  else {
    const { read, written } = encoder.encodeInto(whole, input);
    length = read === length && (written === length || whole.isWellFormed()) ? written : 0;
  }
  input[length] = 0;
  return length;
}

/** Skips JSON's white space only: this text is not yet checked, so other control bytes must not pass. */
function pastSpace(input: Uint8Array, at: number): number {
  while (isSpace(input[at])) at++;
  return at;
}

/** The offset after these tokens and the white space around them; 0 if they are not there. */
function past(input: Uint8Array, at: number, tokens: readonly string[]): number {
  for (const token of tokens) {
    at = pastSpace(input, at);
    for (let i = 0; i < token.length; i++) if (input[at++] !== token.charCodeAt(i)) return 0;
  }
  return pastSpace(input, at);
}
