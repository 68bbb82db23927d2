// Where in a file a faulty value is, and the text around it.
import { type Path, printable } from "../../errors/errors.js";
import { startOfValue } from "../../json/walk.js";
import type { BytesAt } from "./input-text.js";

export interface Spot {
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

export interface Excerpt {
  readonly text: string;
  /** The index in `text` of what is at fault. */
  readonly at: number;
  /** In an indented file, the lines above it. They and `text` have lost only the indent that they share. */
  readonly above: readonly string[];
}

/** In characters. */
const [BEFORE, AFTER] = [30, 50];
const LINES_ABOVE = 2;
/** How far back those lines are looked for. */
const BYTES_ABOVE = 600;

/** Of the value at `path` in a feature that starts at `start`. Lines and columns count as a reader's do. */
export function spotOf(feature: Buffer, start: Spot, path: Path): Spot {
  const index = startOfValue(feature, path);
  let { line, column } = start;
  for (let i = 0; i < index; i++)
    if (feature[i] === 0x0a) [line, column] = [line + 1, 1];
    else if ((feature[i] & 0xc0) !== 0x80) column++;
  return { line, column, offset: start.offset + index };
}

export function excerptOf(bytesAt: BytesAt, offset: number): Excerpt | undefined {
  const from = Math.max(0, offset - BYTES_ABOVE);
  const lines = new TextDecoder().decode(bytesAt(from, offset)).split(/\r?\n/);
  const [rest] = new TextDecoder().decode(bytesAt(offset, offset + 4 * (BEFORE + AFTER) + 8)).split(/[\r\n]/);
  const lead = (lines.pop() as string).replace(/^.*\r/s, "");
  // The first may be the end of a longer one.
  const above = lines.slice(from > 0 ? 1 : 0).slice(-LINES_ABOVE);
  // A short indented line, such as a lone number, says little by itself.
  const isShort = (line: string): boolean => line.trimStart().length <= BEFORE + AFTER;
  const isIndented = /^\s/.test(lead) && [...above, lead + rest].every(isShort);
  const indents = [...above, lead + rest].map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  const left = isIndented ? lead.slice(Math.min(lead.length, ...indents)) : lastOf(lead.trimStart());
  const text = shown(left) + shown(isIndented ? rest : firstOf(rest));
  if (text === "") return undefined;
  const context = isIndented ? above.map((line) => shown(line.slice(lead.length - left.length))) : [];
  return { text, at: shown(left).length, above: context };
}

const firstOf = (text: string): string => text.replace(new RegExp(`^(.{${AFTER}}).+`, "su"), "$1…");
const lastOf = (text: string): string => text.replace(new RegExp(`^.+(.{${BEFORE}})$`, "su"), "…$1");

const shown = (text: string): string => printable(text.replaceAll("\t", " "));
