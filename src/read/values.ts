// The general path's second step: the value of bytes that are known to be JSON, once repaired.
import { jsonParser } from "stream-json/core/parser.js";
import { type JsonObject, numberOf, put } from "../json.js";
import type { Repair } from "./faults.js";
import type { Window } from "./window.js";

/** Sixteen digits that are no part of a fraction. It also matches inside strings, which only costs time. */
const LONG_INTEGER = /(?:^|[^.\d])\d{16}(?!\d*[.eE])/;
/** Text goes to the tokenizer in steps, so that the tokens of a large feature never exist all at once. */
const STEP = 1 << 16;

/** A stretch of the input that holds one JSON value. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly repairs: readonly Repair[];
}

export function valueAt(window: Window, { start, end, repairs }: Span): unknown {
  let text = "";
  for (const repair of repairs.toSorted((a, b) => a.start - b.start)) {
    text += window.text(start, repair.start) + repair.replacement;
    start = repair.end;
  }
  return parseJson(text + window.text(start, end));
}

/** As `JSON.parse`, but an integer beyond 2^53 is a bigint. Only stream-json's tokens keep those digits. */
export function parseJson(text: string): unknown {
  return LONG_INTEGER.test(text) ? assemble(text) : JSON.parse(text);
}

interface Token {
  readonly name: string;
  readonly value?: unknown;
}

function* tokensOf(text: string): Generator<Token> {
  const tokenize = jsonParser({ streamValues: false, maxDepth: Infinity, maxPackedLength: Infinity });
  for (let at = 0; at < text.length; at += STEP) {
    const tokens = tokenize(text.slice(at, at + STEP)) as { values?: Token[] };
    yield* tokens.values ?? [];
  }
}

function assemble(text: string): unknown {
  const result: unknown[] = [];
  const open: (JsonObject | unknown[])[] = [result];
  let key = "";
  // Inside an array, every value has an end that the tokenizer sees.
  for (const { name, value } of tokensOf(`[${text}]`)) {
    if (name === "keyValue") key = value as string;
    else if (name === "endObject" || name === "endArray") open.pop();
    else {
      const opened = name === "startObject" ? {} : name === "startArray" ? [] : undefined;
      const item = opened ?? (name === "numberValue" ? numberOf(value as string) : value);
      const parent = open[open.length - 1];
      if (Array.isArray(parent)) parent.push(item);
      else put(parent, key, item);
      if (opened) open.push(opened);
    }
  }
  return (result[0] as unknown[])[0];
}
