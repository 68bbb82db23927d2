// Turns Zod's issues into one message that says what was expected, what was found and what to do.
import type * as z from "zod";
import { describe, type Issues, type Path, Problem, pathText, quote } from "../errors/errors.js";
import { type Reason, reasonText } from "../errors/reason.js";
import { isLargeInteger } from "../json/rounded.js";
import { isObject, type JsonObject, own } from "../json/values.js";
import { mismatch } from "./adapters.js";
import { parseDate } from "./dates.js";
import { type Field, type Layout, pathOf } from "./plan.js";
import { hasDefaultMessage, MOST_ISSUES, type RawIssue, worded } from "./zod.js";

type Issue = z.core.$ZodIssue;

/** Messages need the value that each issue is about. */
export const WITH_INPUT = { reportInput: true } as const;

/** The keys of a Feature, which are searched for a near match to a missing field. */
export interface Keys {
  readonly members: string[];
  readonly properties: string[];
}

/** Called while the feature is still in memory. Returns its keys, or a function that finds them later. */
export type KeepKeys = () => Keys | (() => Keys);

export function keysOf(feature: JsonObject): Keys {
  return {
    members: Object.keys(feature),
    properties: isObject(feature.properties) ? Object.keys(feature.properties) : [],
  };
}

/**
 * The Problem for an input that Zod has refused, worded on demand. It keeps only what the message needs, since the
 * errors of a whole file may be collected.
 */
export function explainLater(issues: RawIssue[], input: JsonObject, layout: Layout, keepKeys?: KeepKeys): Problem {
  const given = issues.map((issue) => asGiven(issue, input));
  const keys = given[0] === undefined || issues[0].code === "invalid_union" ? keepKeys?.() : undefined;
  return Problem.later("schema", () => {
    const told = issues.map((issue, i) => ({ ...worded(issue), input: given[i] }) as Issue);
    return explain(told, layout, "read", typeof keys === "function" ? keys() : keys);
  });
}

export function explain(issues: Issues, layout: Layout, direction: "read" | "write", keys?: Keys): Problem {
  const issue = innermost(issues[0]);
  const steps = issue.path as Path;
  const field = layout.byName.get(steps[0] as string);
  let path = steps;
  if (field) path = [...pathOf(field), ...steps.slice(1)];
  else if (steps.length > 0 && layout.undeclared) path = ["properties", ...steps];

  let fix = direction === "read" ? fixOf(issue) : undefined;
  if (issue.code === "unrecognized_keys" && steps.length === 0) {
    path = ["properties", issue.keys[0]];
    fix = "declare it, collect it with otherProperties(), or use z.object() to drop it";
  } else if (field && keys && steps.length === 1 && issue.input === undefined) {
    fix = whereElse(field, layout, keys) ?? fix;
  }
  // Zod keeps only the text of an adapter's reason, so the fields are found again by matching that text.
  const reasons = field === layout.geometry ? layout.adapters?.map((wanted) => mismatch(wanted, issue.input)) : [];
  const problem = problemOf(issue, issues, path, fix);
  const reason = reasons?.find((candidate) => reasonText(candidate) === issue.message);
  return reason ? problem.with({ summary: undefined, fix, ...reason }) : problem;
}

/** The issue's input, with what the file held in place of the NaN or invalid Date that a failed coercion made of it. */
function asGiven({ input: made, path = [] }: RawIssue, input: JsonObject): unknown {
  if (!Number.isNaN(made instanceof Date ? made.getTime() : made)) return made;
  return path.reduce((value: unknown, key) => own(Object(value), String(key)), input);
}

/** Explains the issues of a single value at `path`. `siblings` are the keys beside it. */
export function explainValue(issues: Issues, path: Path, siblings: string[]): Problem {
  const issue = innermost(issues[0]);
  const near = issue.input === undefined && issue.path.length === 0 && nearest(String(path.at(-1)), siblings);
  const fix = near ? `did you mean ${quote(near)}?` : fixOf(issue);
  return problemOf(issue, issues, [...path, ...(issue.path as Path)], fix);
}

function problemOf(issue: Issue, issues: Issues, path: Path, fix: string | undefined): Problem {
  const atLeast = issues.length < MOST_ISSUES ? "" : "at least ";
  const note = issues.length > 1 ? `; and ${atLeast}${issues.length - 1} more in this feature` : "";
  return new Problem("schema", { ...reasonOf(issue), fix, note }, path, issues);
}

/** The issue to report. If only one choice of a union has the value's type, it is that choice's issue. */
function innermost(issue: Issue): Issue {
  if (issue.code !== "invalid_union") return issue;
  if (issue.errors.length === 0) {
    // A discriminator's issue has the whole object for its input.
    const { input, discriminator } = issue;
    return isObject(input) && discriminator ? ({ ...issue, input: input[discriminator] } as Issue) : issue;
  }
  const fitting = choicesOf(issue).filter((first) => first.path.length > 0 || expectedBy(first) === undefined);
  if (fitting.length !== 1 || !hasDefaultMessage(issue)) return issue;
  return innermost({ ...fitting[0], path: [...issue.path, ...fitting[0].path] });
}

/** The first issue of each choice of a union. Nested unions are flattened. */
function choicesOf({ errors }: z.core.$ZodIssueInvalidUnion): Issue[] {
  return errors.flatMap(([first]) =>
    first.code === "invalid_union" && first.path.length === 0 && first.errors.length > 0 && hasDefaultMessage(first)
      ? choicesOf(first)
      : [first],
  );
}

const EXPECTED: Record<string, string> = { int: "integer", nonoptional: "a value", never: "nothing", record: "object" };

function expectedBy(issue: Issue): string | undefined {
  if (issue.code === "invalid_type") return EXPECTED[issue.expected] ?? issue.expected;
  if (issue.code === "invalid_value") return valuesText(issue.values);
  if (issue.code !== "invalid_union") return undefined;
  if (issue.errors.length === 0) return valuesText((issue as { options?: unknown[] }).options ?? []) || undefined;
  const choices = choicesOf(issue).map((first) => (first.path.length === 0 ? expectedBy(first) : undefined));
  return choices.includes(undefined)
    ? `one of the union's ${choices.length} choices`
    : [...new Set(choices)].join(" or ");
}

function valuesText(values: readonly unknown[], between = " or "): string {
  const shown = values.slice(0, 8).map((value) => (typeof value === "string" ? quote(value) : String(value)));
  return shown.join(between) + (values.length > 8 ? `${between}${values.length - 8} others` : "");
}

/** A message that the struct's author wrote is kept. Zod's own is replaced, where the issue's fields say enough. */
function reasonOf(issue: Issue): Reason {
  const isDefault = hasDefaultMessage(issue);
  if (issue.code === "invalid_key" && issue.issues.length > 0) {
    const { summary, ...reason } = reasonOf(issue.issues[0]);
    return { ...reason, summary: summary ? `the key: ${summary}` : "the key" };
  }
  if (issue.code === "unrecognized_keys" && isDefault)
    return { summary: `${valuesText(issue.keys, ", ")}: not in the struct` };
  const found = describe(issue.input);
  if ((issue.code === "too_small" || issue.code === "too_big") && isDefault) return outOfBounds(issue);
  if (issue.code === "custom" && !isDefault) return { summary: issue.message };
  if (issue.code === "custom")
    return issue.path.length
      ? { summary: "a refinement failed", found }
      : { summary: "a refinement of the struct failed" };
  const expected = isDefault && expectedBy(issue);
  return expected ? { expected, found } : { summary: issue.message, found };
}

const UNITS: Record<string, string> = { string: "characters", array: "items", set: "items", map: "entries" };

function outOfBounds(issue: z.core.$ZodIssueTooSmall | z.core.$ZodIssueTooBig): Reason {
  const { input, origin, inclusive, exact } = issue;
  const [bound, sign, side] =
    issue.code === "too_small" ? [issue.minimum, ">", "later"] : [issue.maximum, "<", "earlier"];
  if (input instanceof Date)
    return { expected: `${new Date(Number(bound)).toJSON()} or ${side}`, found: input.toJSON() };
  const limit = exact ? `exactly ${bound}` : `${sign}${inclusive ? "=" : ""}${bound}`;
  const expected = UNITS[origin] ? `${origin} to have ${limit} ${UNITS[origin]}` : `${origin} to be ${limit}`;
  return { expected, found: describe(input) };
}

function fixOf(issue: Issue): string | undefined {
  const { code, input } = issue;
  if (code === "custom" || code === "unrecognized_keys") return undefined;
  if (input === null) return "use .nullable()";
  if (input === undefined) return "use .optional() or .default()";
  const expected = expectedBy(issue) ?? "";
  const inexact =
    typeof input === "bigint"
      ? /number|integer/.test(expected)
      : "note" in issue && Math.abs(input as number) >= 2 ** 53;
  if (inexact) return "a number cannot keep these digits: use z.bigint()";
  if (expected === "date" && typeof input === "string" && parseDate(input))
    return "after a transform or a pipe, text is not read as a date: use z.coerce.date()";
  if (expected === "boolean" && (input === "true" || input === "false")) return "use z.stringbool()";
  if (expected === "bigint" && typeof input === "string" && /^-?\d+$/.test(input)) return "use z.coerce.bigint()";
  if (expected === "bigint" && isLargeInteger(input)) return "this number has been rounded: use z.number()";
  if (expected === "bigint" && typeof input === "number")
    return Number.isInteger(input)
      ? "past 2^53, a fraction or an exponent makes it a double: use z.number()"
      : "use z.number()";
  if (expected === "set" || expected === "map") return `JSON has no ${expected}: use z.codec() to make one`;
  if (expected === "date")
    return typeof input === "number" ? "use epochMillis()" : 'a date is ISO 8601, as in "2024-03-31T12:00:00Z"';
  if (expected === "integer" && typeof input === "number") return "use z.number()";
  if (expected === "number" && typeof input === "string" && /^-?\d+(\.\d+)?$/.test(input))
    return "use z.coerce.number()";
  if (expected === "string" && typeof input === "number") return "use z.number(), or z.coerce.string()";
  return undefined;
}

/** The fix for a missing field whose value seems to be elsewhere in the Feature. */
function whereElse({ home, key }: Field, layout: Layout, keys: Keys): string | undefined {
  const inProperties = home.in === "property";
  const isNested = layout.byName.has("properties") || layout.byName.has("features");
  if (inProperties && (key === "properties" || (key === "type" && isNested)))
    return "a struct is flat: its fields are the properties of one feature, beside id and geometry";
  const unclaimed = keys.properties.filter((other) => !layout.properties.has(other));
  const near = nearest(key, unclaimed);
  if (near) return `there is ${pathText(["properties", near])}: use property(${quote(near, 200)}, …)`;
  if (inProperties && !layout.geometry && /^(coordinates|(the_|wkb_)?geom(etry)?)$/i.test(key))
    return "for the Feature's geometry, name the field geometry";
  if (inProperties && key !== "type" && keys.members.includes(key))
    return `the Feature has a member of that name: use member(${quote(key)}, …)`;
  return undefined;
}

/** The candidate that differs only in case and punctuation, or failing that by one or two typos. */
export function nearest(name: string, candidates: string[]): string | undefined {
  if (candidates.includes(name)) return name;
  const bare = (text: string): string => text.toLowerCase().replace(/[\s_\-.:@]/g, "");
  const wanted = bare(name);
  let best: string | undefined;
  let least = wanted.length < 4 ? 1 : wanted.length < 8 ? 2 : 3;
  for (const candidate of candidates) {
    const other = bare(candidate);
    const edits = Math.abs(other.length - wanted.length) < least ? editsBetween(wanted, other) : least;
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** The edit distance, counting insertions, deletions, changes, and swaps of neighbours. */
function editsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
