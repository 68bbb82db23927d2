// Errors and warnings in the command's words, which have flags where the library has options.
import util, { isDeepStrictEqual } from "node:util";
import { GeoJsonError, messageOf, printable, reasonOf } from "../../errors/errors.js";
import { fixOf, reasonText, type Term } from "../../errors/reason.js";
import { steps } from "../flags.js";
import { FORMATS } from "../formats/formats.js";
import { tell } from "./terminal.js";

export const BAD_DATA = 1;
export const BAD_USE = 2;

/** The options that are in no format's row. */
const COMMON = new Map([
  ["reading format", "--input-format"],
  ["reading bbox", "--filter-bbox"],
  ["reading limits.featureBytes", "--limit-feature-bytes"],
  ["reading limits.depth", "--limit-depth"],
  ["reading from", "--from-crs"],
  ["reading to", "--to-crs"],
  ["reading transform", "--to-crs 4326"],
  ["writing format", "--format"],
  ["writing antimeridian", "--cut-antimeridian"],
  ["writing members", "--no-members"],
]);

function flagOf({ option, value, ofWriter }: Term): string | undefined {
  if (option === undefined) return undefined;
  const direction = ofWriter ? "writing" : "reading";
  const flag = COMMON.get(`${direction} ${option}`) ?? FORMATS.map((f) => f[direction][option]?.long).find(Boolean);
  if (!flag || value === undefined || value === true || option === "members") return flag;
  const text = valueText(option, value);
  return `${flag} ${/^[\w@+-][\w.,:/@%+=-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}

/** An option's value, as the flag's parser takes it. */
function valueText(option: string, value: unknown): string {
  if (option === "pick") {
    const dotted = (value as unknown[]).join(".");
    return !dotted.startsWith("[") && isDeepStrictEqual(steps(dotted), value) ? dotted : JSON.stringify(value);
  }
  if (option !== "at") return value === false ? "none" : String(value);
  return /^\["[\d_]*[a-z]\w*"\]$/i.test(JSON.stringify(value)) ? String(value) : JSON.stringify(value);
}

/** What a message says after its place. */
export function reasonFor(report: { readonly message: string }): string {
  const reason = reasonOf(report);
  if (!reason) return report.message;
  const words = fixOf(reason)?.parts.map((part) => (typeof part === "string" ? part : (flagOf(part) ?? part.instead)));
  // Advice that needs an option which has no flag is left out.
  const text = reasonText(reason, words?.includes(undefined) ? "" : words?.join(""));
  const subject = reason.subject && flagOf(reason.subject);
  return printable(subject ? `${subject}: ${text}` : text);
}

/** One line, never a stack. `file` is for errors of I/O that do not name theirs. */
export function messageFor(error: unknown, file?: string): string {
  if (error instanceof GeoJsonError) return messageOf(reasonFor(error), error);
  if (!(error instanceof Error)) return String(error);
  const { errno, path = file } = error as NodeJS.ErrnoException;
  // Bun and Deno lack this map.
  const [, meaning] = (errno !== undefined && util.getSystemErrorMap?.().get(errno)) || [];
  if (!meaning) return reasonFor(error);
  return path === undefined ? meaning : `${path}: ${meaning}`;
}

/** Says what went wrong, and gives the exit code. */
export function report(error: unknown): number {
  // Whoever closed the pipe has all that they wanted.
  if ((error as NodeJS.ErrnoException | undefined)?.code === "EPIPE") return 0;
  tell(["red", "error"], `: ${messageFor(error)}`);
  return error instanceof GeoJsonError ? BAD_DATA : BAD_USE;
}
