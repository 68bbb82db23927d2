// JSON text as values, with no digit lost.

import * as platform from "#platform";
import { isLargeInteger, noteRounded } from "../json/rounded.js";
import { QUOTE } from "../json/tokens.js";
import { numberOf } from "../json/values.js";
import { pastToken, textOf } from "../json/walk.js";

/** Sixteen digits that are no part of a fraction. It also matches inside strings, which only costs time. */
const LONG_INTEGER = /(?:^|[^.\d])\d{16}(?!\d*[.eE])/;
/** Sixteen places before a fraction or an exponent. It is tried once for a number, and not for each digit. */
const LONG_REAL = /(?:^|\D)\d{16,}\.|(?:^|[^\d.])[\d.]{16,}[eE]/;
const NULL = [0x6e, 0x75, 0x6c, 0x6c];

/** As `JSON.parse`, but an integer beyond 2^53 is a bigint. */
export function parseJson(text: string): unknown {
  const value = LONG_INTEGER.test(text) ? platform.parseExact(text, numberOf) : JSON.parse(text);
  const twin = LONG_REAL.test(text) ? withoutRounded(text) : text;
  if (twin !== text) noteRounded(value, JSON.parse(twin), (_, other) => other === null);
  return value;
}

/** The text with null for each large number that is whole only by rounding. */
function withoutRounded(text: string): string {
  const json = new TextEncoder().encode(text);
  let isChanged = false;
  for (let at = 0, end = 0; at < json.length; at = end) {
    end = pastToken(json, at);
    if (end - at < 16 || json[at] === QUOTE || !isRounded(textOf(json, at, end))) continue;
    json.fill(0x20, at, end).set(NULL, at);
    isChanged = true;
  }
  return isChanged ? textOf(json) : text;
}

function isRounded(token: string): boolean {
  if (!isLargeInteger(Number(token))) return false;
  const digits = token.split(/e/i)[0].replace(".", "").replace(/^-?0*/, "");
  return digits.slice(0, 16).padEnd(16, "0") !== String(Math.abs(Number(token))) || /[1-9]/.test(digits.slice(16));
}
