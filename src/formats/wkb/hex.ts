// WKB as hexadecimal text, which is how databases print it.

import { quote } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { fix, inCode } from "../../errors/reason.js";
import { WkbProblem } from "./common.js";

const DIGITS = Uint8Array.from("0123456789ABCDEF", (digit) => digit.charCodeAt(0));
const VALUES = Int8Array.from({ length: 128 }, (_, char) => DIGITS.indexOf(char >= 0x61 ? char - 0x20 : char));
const ascii = new TextDecoder();

export function toHex(bytes: Uint8Array): string {
  const text = new Uint8Array(bytes.length * 2);
  for (let i = 0; i < bytes.length; i++) {
    text[2 * i] = DIGITS[bytes[i] >> 4];
    text[2 * i + 1] = DIGITS[bytes[i] & 15];
  }
  return ascii.decode(text);
}

/** Takes either case, after PostgreSQL's `\x` or SQL Server's `0x`, and gives `most` bytes at most. Throws a Problem. */
export function fromHex(text: string, most: number = Infinity): Uint8Array {
  const hex = text.trim();
  const start = /^[\\0]x/i.test(hex) ? 2 : 0;
  const digits = Math.min(hex.length - start, most * 2);
  const bytes = new Uint8Array(digits >> 1);
  for (let i = 0; i < bytes.length; i++) bytes[i] = (digit(hex, start, 2 * i) << 4) | digit(hex, start, 2 * i + 1);
  if (digits % 2 === 0) return bytes;
  digit(hex, start, digits - 1);
  throw new WkbProblem("truncated", mismatch("an even number of hex digits", digits), bytes.length);
}

function digit(hex: string, start: number, index: number): number {
  const char = hex.charCodeAt(start + index);
  if (char < 128 && VALUES[char] >= 0) return VALUES[char];
  const hint = /^(SRID|POINT|LINE|POLY|MULTI|GEOM)/i.test(hex)
    ? fix`this looks like WKT${inCode(": use fromWkt")}`
    : undefined;
  throw new WkbProblem("syntax", mismatch("a hex digit", quote(hex[start + index]), hint), index >> 1);
}
