// The white space of a file's arrays and objects, for new text that is to look like its neighbours.
import { COLON, COMMA, OPEN_BRACE } from "../json/tokens.js";
import { closes, Entries, opens, pastToken, textOf } from "../json/walk.js";

/** What follows the opening bracket, stands between two entries, follows a key, and comes before the closing bracket. */
export interface Style {
  readonly open: string;
  readonly comma: string;
  readonly colon: string;
  readonly close: string;
}

export const COMPACT: Style = { open: "", comma: ",", colon: ":", close: "" };

/** Most gaps are the same few bytes as the last, and comparing costs less than decoding. */
function gap(json: Uint8Array, start: number, end: number, usual: string): string {
  let isUsual = usual.length === end - start;
  for (let i = 0; isUsual && i < usual.length; i++) isUsual = usual.charCodeAt(i) === json[start + i];
  return isUsual ? usual : textOf(json, start, end);
}

const commaFor = (open: string, colon: string): string =>
  open.includes("\n") ? `,${open}` : colon.endsWith(" ") ? ", " : ",";

let last = COMPACT;

/** The style of an array or an object. What it has too few entries to show comes from the style `around` it. */
export function styleOf(json: Uint8Array, entries: Entries, around: () => Style): Style {
  const { count, heads, starts, ends } = entries;
  if (count === 0) return deeper(around());
  const open = gap(json, entries.open + 1, heads[0], last.open);
  const close = gap(json, ends[count - 1], entries.close, last.close);
  const hasKeys = json[entries.open] === OPEN_BRACE;
  const colon = hasKeys ? gap(json, pastToken(json, heads[0]), starts[0], last.colon) : around().colon;
  const comma = count > 1 ? gap(json, ends[count - 2], heads[count - 1], last.comma) : commaFor(open, colon);
  last = { open, close, colon, comma };
  return last;
}

/** The style of a container inside one of this style. */
function deeper(style: Style): Style {
  const { open, close, colon } = style;
  if (!open.includes("\n")) return style;
  const inner = open + (open.startsWith(close) && close.includes("\n") ? open.slice(close.length) : "  ");
  return { open: inner, comma: `,${inner}`, colon, close: open };
}

/** A style for each level of the value at `start`, from its first array or object. The first is `around`, its parent's. */
export function stylesAt(json: Uint8Array, start: number | undefined, around: Style): Style[] {
  const styles = [around];
  for (const entries = new Entries(); start !== undefined && opens(json[start]); ) {
    styles.push(styleOf(json, entries.find(json, start), () => styles[styles.length - 1]));
    start = entries.starts.slice(0, entries.count).find((at) => opens(json[at]));
  }
  return styles;
}

/** Lays out compact JSON by the result of `stylesAt`, to which it adds any deeper levels. */
export function styled(json: Uint8Array, styles: Style[]): string {
  let [text, depth] = ["", 0];
  for (let at = 0, end = 0; at < json.length; at = end) {
    const byte = json[at];
    end = opens(byte) && closes(json[at + 1]) ? at + 2 : pastToken(json, at);
    const token = textOf(json, at, end);
    if (token === "[" || token === "{") {
      styles[depth + 1] ??= deeper(styles[depth]);
      text += token + styles[++depth].open;
    } else if (closes(byte)) text += styles[depth--].close + token;
    else text += byte === COMMA ? styles[depth].comma : byte === COLON ? styles[depth].colon : token;
  }
  return text;
}
