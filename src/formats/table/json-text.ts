// Arrays and objects stand in a cell as JSON.

import { describe, Problem } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { parseJson } from "../../io/json.js";
import type { ValueType } from "../../mapping/value-type.js";
import { printed } from "../../write/bytes.js";
import { writeValue } from "../../write/value.js";

/** As a GeoJSON writer would write it. Throws a Problem for what JSON cannot hold. */
export function toJsonText(value: unknown, type?: ValueType): string {
  return printed((out) => writeValue(out, value, type));
}

/** As a GeoJSON reader would read it; `undefined` if it is not JSON. */
export function fromJsonText(text: string): unknown {
  try {
    return parseJson(text);
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return undefined;
    throw thrown;
  }
}

/** Throws a Problem. */
export function fromJsonCell(text: string): unknown {
  const value = fromJsonText(text);
  if (value !== undefined) return value;
  const advice = /^\{(?!\s*"[^"]*"\s*:)/.test(text) ? "select an SQL array with to_json" : undefined;
  throw new Problem("schema", mismatch("JSON", describe(text), advice));
}
