import type * as z from "zod";
import { type Fix, fixOf, type Reason, reasonText, type Term, toReason } from "./reason.js";

/**
 * What went wrong.
 * - `syntax`: not JSON.
 * - `truncated`: the input ended early.
 * - `encoding`: not valid text.
 * - `not_geojson`: something else, named where it can be.
 * - `invalid`: breaks RFC 7946.
 * - `schema`: valid GeoJSON that does not fit the struct.
 * - `limit`: past one of the `limits`.
 */
export type ErrorCode = "syntax" | "truncated" | "encoding" | "not_geojson" | "invalid" | "schema" | "limit";

/**
 * What a warning is about.
 * - `crs`: the coordinates are declared to be other than WGS 84.
 * - `incomplete`: the server says that it sent only some of the features.
 * - `repaired`: `mode: "repair"` changed something.
 * - `winding`: in strict mode, a ring runs against the right-hand rule.
 * - `range`: a position cannot be longitude and latitude, or all look like degrees in a system of metres or feet.
 * - `collapsed`: `precision` has left a ring with no area or inside out, or a line with no length.
 * - `renumbered`: rows that were appended to a GeoPackage got new ids, since theirs were taken.
 * - `column`: a column of a table got a type, a name or a role that may not be what was meant.
 * - `row`: a row of a CSV file is short, seems to be several, or is no record.
 * - `widened`: a table's column got another type, so as to keep a value.
 * - `dropped`: the output has no place for a part of the input.
 */
export type WarningCode =
  | "crs"
  | "incomplete"
  | "repaired"
  | "winding"
  | "range"
  | "collapsed"
  | "renumbered"
  | "column"
  | "row"
  | "widened"
  | "dropped";

export type Path = (string | number)[];
export type Issues = readonly z.core.$ZodIssue[];

/** Where something was found. Each part is there when it is known. */
export interface Place {
  /** The name of the file. */
  readonly source?: string | undefined;
  /** The feature's number, from 0. */
  readonly index?: number | undefined;
  /** The way to the value from the Feature, in the file's own names. */
  readonly path?: Path | undefined;
  /** From 1. */
  readonly line?: number | undefined;
  /** In characters, from 1. */
  readonly column?: number | undefined;
  /** In bytes of UTF-8, from 0. */
  readonly offset?: number | undefined;
}

/** Something that was read, but deserves a look. It has the fields of a {@link GeoJsonError}. */
export interface GeoJsonWarning extends Place {
  readonly code: WarningCode;
  /** The place and the reason. */
  readonly message: string;
  /** The message without the place. */
  readonly reason: string;
  readonly expected?: string | undefined;
  readonly found?: string | undefined;
  readonly fix?: Fix | undefined;
  readonly path: Path;
  readonly issues: Issues;
}

/**
 * Every problem in the data, read or written. A syntax error points at the offending byte, the others at the start of
 * the feature. Errors of I/O are not wrapped, and a mistake in a struct or an option is a `TypeError`.
 */
export class GeoJsonError extends Error implements Place {
  /** The kind of problem. */
  declare readonly code: ErrorCode;
  /** The message without the place: what was expected, what was found, and the fix. */
  declare readonly reason: string;
  /** What should have been there, where the message says so. */
  declare readonly expected?: string | undefined;
  /** What was there, as the message shows it. */
  declare readonly found?: string | undefined;
  /** What to do about it, where that is known. */
  declare readonly fix?: Fix | undefined;
  declare readonly source: string | undefined;
  declare readonly index: number | undefined;
  declare readonly path: Path;
  declare readonly line: number | undefined;
  declare readonly column: number | undefined;
  declare readonly offset: number | undefined;
  /** Zod's issues, for a `schema` error. Their paths use the struct's names. */
  declare readonly issues: Issues;

  constructor(code: ErrorCode, reason: string, place?: Place, issues?: Issues);
  /** @internal */
  constructor(code: ErrorCode, reason: Reason | string, place?: Place, issues?: Issues);
  constructor(code: ErrorCode, reason: Reason | string, place: Place = {}, issues: Issues = []) {
    const fields = fieldsOf(reason);
    super(messageOf(fields.reason, place));
    const { source, index, path = [], line, column, offset } = place;
    Object.assign(this, { code }, fields, { source, index, path, line, column, offset, issues });
    keepReason(this, reason);
  }

  override get name(): string {
    return "GeoJsonError";
  }
}

interface Details {
  readonly reason: Reason;
  readonly path: Path;
  readonly issues: Issues;
}

/**
 * Something wrong inside one feature, thrown by code that does not know where the feature stands. Whoever does know
 * turns it into a GeoJsonError. It is not an Error, since a stack trace costs more than reading the feature.
 */
export class Problem {
  private details: Details | (() => Details);

  constructor(
    readonly code: ErrorCode,
    reason: Reason | string,
    path: Path = [],
    issues: Issues = [],
  ) {
    this.details = { reason: toReason(reason), path, issues };
  }

  /** A problem whose reason is worked out only when it is first read, which may be long after. */
  static later(code: ErrorCode, explain: () => Problem): Problem {
    const problem = new Problem(code, "");
    problem.details = explain;
    return problem;
  }

  get reason(): Reason {
    return this.explained().reason;
  }

  get path(): Path {
    return this.explained().path;
  }

  get issues(): Issues {
    return this.explained().issues;
  }

  private explained(): Details {
    if (typeof this.details === "function") this.details = this.details();
    return this.details;
  }

  /** The same, with some fields of its reason changed, or at another path. */
  with(reason: Reason, path: Path = this.path): Problem {
    return new Problem(this.code, { ...this.reason, ...reason }, path, this.issues);
  }

  at(place: Place = {}): GeoJsonError {
    return new GeoJsonError(this.code, this.reason, { ...place, path: this.path }, this.issues);
  }
}

/** A mistake in the program, as fields. Its message starts with `subject`, the option that is at fault. */
export function misuse(reason: Reason | string, subject?: Term): TypeError {
  const text = reasonText(toReason(reason));
  return keepReason(new TypeError(subject ? `${subject.words}: ${text}` : text), reason, subject);
}

/** The hidden key under which an error or a warning keeps its Reason, or a skipped error its Problem. */
export const REASON: unique symbol = Symbol("reason");

function keepReason<T extends object>(owner: T, reason: Reason | string, subject?: Term): T {
  return Object.defineProperty(owner, REASON, { value: subject ? { ...toReason(reason), subject } : toReason(reason) });
}

/** The fields that one of the library's own errors or warnings was made from. */
export function reasonOf(report: object): (Reason & { readonly subject?: Term }) | undefined {
  const kept = (report as { [REASON]?: Reason | { readonly problem: Problem } })[REASON];
  return kept && "problem" in kept ? kept.problem.reason : kept;
}

export function fieldsOf(given: Reason | string): Pick<GeoJsonWarning, "reason" | "expected" | "found" | "fix"> {
  const reason = toReason(given);
  return { reason: printable(reasonText(reason)), expected: reason.expected, found: reason.found, fix: fixOf(reason) };
}

/** Puts `steps` at the start of a thrown Problem's path. Anything else passes through. */
export function within(thrown: unknown, ...steps: Path): unknown {
  if (thrown instanceof Problem) thrown.path.unshift(...steps);
  return thrown;
}

/** A Problem as the error that users see. Anything else passes through. */
export function placed(thrown: unknown, place?: Place): unknown {
  return thrown instanceof Problem ? thrown.at(place) : thrown;
}

/** Runs `work`. The path of its Problem then starts with `steps`. A hot loop uses `within`, which needs no closure. */
export function inside<T>(steps: Path[number] | Path, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw within(thrown, ...[steps].flat());
  }
}

/** Runs `work`, and throws its Problem as the error that users see. */
export function placing<T>(work: () => T, place?: Place): T {
  try {
    return work();
  } catch (thrown) {
    throw placed(thrown, place);
  }
}

export function warningOf(code: WarningCode, reason: Reason | string, place: Place): GeoJsonWarning {
  const fields = fieldsOf(reason);
  const message = messageOf(fields.reason, place);
  return keepReason({ ...place, code, message, ...fields, path: place.path ?? [], issues: [] }, reason);
}

/** Equal for errors or warnings that differ only in what was found, or in an index. */
export function kindOf(report: GeoJsonError | GeoJsonWarning): string {
  const steps = report.path.map((step) => (typeof step === "number" ? 0 : step.slice(0, 200)));
  return JSON.stringify([report.code, steps, reasonOf(report)?.summary, report.expected, report.fix?.text]);
}

export function messageOf(reason: string, { source, line, column, index, path }: Place): string {
  let message = "";
  if (source !== undefined) message = `${[source, line, column].filter((part) => part !== undefined).join(":")}: `;
  else if (line !== undefined) message = column === undefined ? `line ${line}: ` : `line ${line}, column ${column}: `;
  if (index !== undefined) message += `feature ${index}: `;
  if (path?.length) message += `${pathText(path)}: `;
  return printable(message + reason);
}

export function pathText(path: Path): string {
  if (path.length > 12) return `${pathText(path.slice(0, 6))} … ${pathText(path.slice(-4))}`;
  let text = "";
  for (const step of path) {
    if (typeof step === "number") text += `[${step}]`;
    else if (/^[A-Za-z_$][\w$]{0,59}$/.test(step)) text += text ? `.${step}` : step;
    else text += `[${quote(step)}]`;
  }
  return text;
}

/** Messages end up in terminals and logs, so control characters and direction overrides are spelled out. */
export function printable(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
  const unsafe = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
  return text.replace(unsafe, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function quote(text: string, most = 40): string {
  return JSON.stringify(text.length > most ? `${text.slice(0, most)}…` : text);
}

/** A value as a message shows it, cut short. */
export function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  if (value === null || typeof value !== "object") return String(value).replace(/^(.{40}).+/, "$1…");
  if (Array.isArray(value)) return value.length === 0 ? "an empty array" : `an array of ${value.length}`;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "an invalid Date" : "a Date";
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name !== "" && name !== "Object" ? `an instance of ${name}` : "an object";
}
