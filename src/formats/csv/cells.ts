// From the text of a row to its cells. As with GeoJSON, a fast path accepts or declines, and a general one takes the rest.
// The browser build needs no Buffer, and runs in Node too.
import { parse } from "csv-parse/browser/esm/sync";
import { Problem } from "../../errors/errors.js";
import { type Fix, fix, option } from "../../errors/reason.js";

export interface Cells {
  readonly texts: string[];
  /** Quotes tell the empty string from NULL, and text from a number. */
  readonly quoted: boolean[];
}

const QUOTE = 0x22;

export const NO_QUOTES: Fix = fix`if a quote is an ordinary character in this file, pass ${option("quote", false)}`;

/** From the text of a row to its cells. The function throws a Problem. */
export function splitterOf(delimiter: string, hasQuoting = true): (row: string) => Cells {
  if (hasQuoting) return (row) => splitPlain(row, delimiter) ?? splitAny(row, delimiter);
  return (row) => {
    const texts = row.split(delimiter);
    return { texts, quoted: texts.map(() => false) };
  };
}

/** Declines a row that has a quote inside quotes, or anything between a quote and its delimiter. */
function splitPlain(row: string, delimiter: string): Cells | undefined {
  const texts: string[] = [];
  const quoted: boolean[] = [];
  for (let at = 0, end = 0; at <= row.length; at = end + 1) {
    const isQuoted = row.charCodeAt(at) === QUOTE;
    if (isQuoted) {
      end = row.indexOf('"', at + 1) + 1;
      if (end === 0 || (end < row.length && row[end] !== delimiter)) return undefined;
      texts.push(row.slice(at + 1, end - 1));
    } else {
      end = row.indexOf(delimiter, at);
      if (end < 0) end = row.length;
      const text = row.slice(at, end);
      if (row.charCodeAt(at) === 0x20 && /^ +"/.test(text)) return undefined;
      texts.push(text);
    }
    quoted.push(isQuoted);
  }
  return { texts, quoted };
}

function splitAny(row: string, delimiter: string): Cells {
  try {
    return parsed(row, delimiter, false);
  } catch {
    // Spaces around quotes, or a quote in the middle of a cell.
  }
  try {
    return parsed(row, delimiter, true);
  } catch {
    throw new Problem("syntax", {
      summary: "a cell goes on after its closing quote",
      fix: fix`a quote inside quotes is written ""; ${NO_QUOTES}`,
    });
  }
}

function parsed(row: string, delimiter: string, isLoose: boolean): Cells {
  const [texts] = parse(row, { delimiter, record_delimiter: "\n", trim: isLoose, relax_quotes: isLoose });
  // The parser tells of quotes only through a callback that costs more than the parsing, so they are found again here.
  const quoted: boolean[] = [];
  let at = 0;
  for (const [i, text] of texts.entries()) {
    const start = at;
    while (isLoose && row[at] === " ") at++;
    const isQuoted = row.charCodeAt(at) === QUOTE;
    if (isQuoted) {
      const written = `"${text.replaceAll('"', '""')}"`;
      // A loose parser takes "a"b as it stands, which may be two rows run together by a quote that was left open.
      if (!row.startsWith(written, at)) throw new SyntaxError();
      at += written.length;
    }
    const end = row.indexOf(delimiter, at);
    if (!isQuoted) texts[i] = row.slice(start, end < 0 ? undefined : end);
    quoted.push(isQuoted);
    at = end + 1;
  }
  return { texts, quoted };
}

/** Whether the cells from `start` on hold nothing, not even an empty string in quotes. */
export function isBlank({ texts, quoted }: Cells, start = 0): boolean {
  for (let i = start; i < texts.length; i++) if (quoted[i] || texts[i].trim() !== "") return false;
  return true;
}

/** All that the writer leaves out of quotes: a number at its shortest, a boolean, a date, bytes, and no values. */
const OWN_CELL =
  /^(?:-?(?:0|[1-9]\d*)(?:[.,](?:0|\d*[1-9]))?(?:e[+-][1-9]\d*)?|true|false|'?[+-]?\d{4,6}-\d\d-\d\d[T ][\d:]{8}\.\d{3}Z?|\\x[\da-f]*|'|)$/;

/** Whether this library cannot have written the row. */
export function isForeign({ texts, quoted }: Cells): boolean {
  for (let i = 0; i < texts.length; i++) if (!quoted[i] && !OWN_CELL.test(texts[i])) return true;
  return false;
}
