// An apostrophe keeps text from being taken for a formula or JSON. Text that only looks guarded gets one more, so that
// reading undoes writing exactly, and a name like 's-Hertogenbosch is left alone.
import { fromJsonText } from "../table/json-text.js";

const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const BRACKET = /^'*(?=[[{])/;

/** The only cell of a record that has no values, which would otherwise be a blank row. */
export const NO_VALUES = "'";

/** `mayBeJson` is for a column that may hold arrays and objects as well as text. */
function needsGuard(text: string, mayBeJson: boolean): boolean {
  if (FORMULA.test(text)) return true;
  const lead = mayBeJson ? BRACKET.exec(text) : null;
  return lead !== null && fromJsonText(text.slice(lead[0].length)) !== undefined;
}

export function guarded(text: string, mayBeJson = false): string {
  return needsGuard(text, mayBeJson || text[0] === "'") ? `'${text}` : text;
}

/** Portals write `="0150"` to keep a spreadsheet from taking a code for a number. */
export function unguarded(text: string): string {
  const first = text.length > 0 ? text.charCodeAt(0) : 0;
  if (first === 0x3d && /^="[^"]*"$/.test(text)) return text.slice(2, -1);
  return first === 0x27 && needsGuard(text, true) ? text.slice(1) : text;
}
