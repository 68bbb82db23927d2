// The white space between the tokens of valid JSON.
import { COLON, COMMA } from "./tokens.js";
import { closes, opens, pastSpace, pastToken, textOf } from "./walk.js";

/**
 * As `JSON.stringify` lays it out with this `indent`, which may be none. `newline` starts each line after the first, so
 * it holds the value's own indentation. The bytes may be any stretch of JSON between two tokens.
 */
export function laidOut(json: Uint8Array, indent: string, newline = "\n"): string {
  const whole = textOf(json);
  // In ASCII an index is an offset, and a slice costs less than decoding.
  const isAscii = whole.length === json.length;
  let text = "";
  let isOpen = false;
  for (let at = pastSpace(json, 0); at < json.length; ) {
    const byte = json[at];
    const end = pastToken(json, at);
    if (indent && closes(byte)) newline = newline.slice(0, -indent.length);
    if (indent && isOpen !== closes(byte)) text += newline;
    text += isAscii ? whole.slice(at, end) : textOf(json, at, end);
    isOpen = opens(byte);
    if (isOpen) newline += indent;
    else if (indent) text += byte === COLON ? " " : byte === COMMA ? newline : "";
    at = pastSpace(json, end);
  }
  return text;
}
