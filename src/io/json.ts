// JSON text as values, with no digit lost.

import { isLargeInteger, noteRoundedKey } from "../json/rounded.js";
import { QUOTE } from "../json/tokens.js";
import { type JsonObject, numberOf, put } from "../json/values.js";
import { pastToken, textOf } from "../json/walk.js";

/** Sixteen places in a number that may be whole. It also matches inside strings, which only costs time. */
const LONG_NUMBER = /(?:^|[^.\d])\d{16}|(?:^|[^\d.])[\d.]{16,}[eE]/;

/** As `JSON.parse`, but an integer beyond 2^53 is a bigint, and one that is whole only by rounding is noted. */
export function parseJson(text: string): unknown {
  const root = [JSON.parse(text)];
  const quoted = LONG_NUMBER.test(text) ? withQuotedNumbers(text) : text;
  // Node 20 does not show a reviver the digits of a number. So they come from a twin, in which they are a string.
  const open: JsonObject[][] = quoted === text ? [] : [[root as never, [JSON.parse(quoted)] as never]];
  for (const [parent, twin] of open)
    for (const [key, value] of Object.entries(parent)) {
      const digits = Object.hasOwn(twin, key) ? twin[key] : twin[key.toWellFormed()];
      if (typeof value === "object" && value) open.push([value, digits] as JsonObject[]);
      else if (typeof value !== "number" || typeof digits !== "string") continue;
      else if (!/[.eE]/.test(digits)) put(parent, key, numberOf(digits));
      else if (isRounded(digits)) noteRoundedKey(parent, key);
    }
  return root[0];
}

/** The text with each number of 16 places and at least 10^15 in quotes. */
function withQuotedNumbers(text: string): string {
  const json = new TextEncoder().encode(text);
  let [quoted, done] = ["", 0];
  for (let at = 0, end = 0; at < json.length; at = end) {
    end = pastToken(json, at);
    if (end - at < 16 || json[at] === QUOTE || Math.abs(Number(textOf(json, at, end))) < 1e15) continue;
    quoted += `${textOf(json, done, at)}"${textOf(json, at, end)}"`;
    done = end;
  }
  return done === 0 ? text : quoted + textOf(json, done);
}

function isRounded(token: string): boolean {
  if (!isLargeInteger(Number(token))) return false;
  const digits = token.split(/e/i)[0].replace(".", "").replace(/^-?0*/, "");
  return digits.slice(0, 16).padEnd(16, "0") !== String(Math.abs(Number(token))) || /[1-9]/.test(digits.slice(16));
}
