// Everything that depends on Zod's internals.

import * as z from "zod";
import { canGenerate } from "../json/generate.js";

export type Schema = z.core.$ZodType;

/** The parts of a schema's definition that are used here. Which of them exist depends on `type`. */
export interface Definition {
  readonly type: string;
  readonly checks?: readonly z.core.$ZodCheck[];
  readonly format?: string;
  readonly values?: readonly unknown[];
  readonly innerType?: Schema;
  readonly element?: Schema;
  readonly items?: readonly Schema[];
  readonly rest?: Schema | null;
  readonly shape?: Record<string, Schema>;
  readonly catchall?: Schema;
  readonly keyType?: Schema;
  readonly valueType?: Schema;
  readonly options?: readonly Schema[];
  readonly discriminator?: string;
  readonly mode?: string;
  readonly left?: Schema;
  readonly right?: Schema;
  readonly in?: Schema;
  readonly out?: Schema;
  readonly transform?: unknown;
  readonly reverseTransform?: unknown;
  readonly [note: symbol]: unknown;
}

/** The keys under which a definition has one child: in wrappers, pipes and intersections, and in containers. */
const WRAPPED = ["innerType", "in", "out", "left", "right"] as const;
const SINGLE = [...WRAPPED, "element", "rest", "catchall", "keyType", "valueType"] as const;

export function isSchema(value: unknown): value is Schema {
  return typeof value === "object" && value !== null && "_zod" in value;
}

export function isZod3(value: unknown): boolean {
  return typeof value === "object" && value !== null && "_def" in value && !isSchema(value);
}

/** A z.lazy() may make a new schema at each level, without end, so searches are bounded. */
const MOST_SCHEMAS = 5000;
const MOST_LEVELS = 64;

/** The roots and the schemas that `next` leads to, nearest first. */
export function reachable(
  roots: readonly Schema[],
  next: (schema: Schema) => readonly unknown[] = childrenOf,
): Schema[] {
  const levels = new Map(roots.map((root) => [root, 0]));
  for (const [schema, level] of levels) {
    if (level === MOST_LEVELS || levels.size > MOST_SCHEMAS + roots.length) break;
    for (const child of next(schema)) if (isSchema(child) && !levels.has(child)) levels.set(child, level + 1);
  }
  return [...levels.keys()];
}

export function childrenOf(schema: Schema): Schema[] {
  const def = definitionOf(schema);
  const { items = [], options = [], shape = {} } = def;
  if (def.type === "lazy") return [unwrap(schema) as Schema];
  return [...SINGLE.map((key) => def[key]), ...items, ...options, ...Object.values(shape)].filter(isSchema);
}

/** Whether a definition in the schema passes the test, within the bounds of `reachable`. */
export function reaches(schema: Schema, test: (def: Definition) => boolean): boolean {
  return reachable([schema]).map(definitionOf).some(test);
}

/** Whether a transform that is declared `async` is in the schema. */
export function transformsAsync(schema: Schema): boolean {
  const isAsync = (step: unknown): boolean => Object.prototype.toString.call(step) === "[object AsyncFunction]";
  return reaches(schema, (def) => isAsync(def.transform) || isAsync(def.reverseTransform));
}

export function definitionOf(schema: Schema): Definition {
  return schema._zod.def as unknown as Definition;
}

/** A copy with a changed definition. Zod's own methods copy definitions too, so a note put here outlives them. */
export function changed<S extends Schema>(schema: S, changes: Partial<Definition>, keepMetadata = false): S {
  return z.core.clone(schema, z.core.util.mergeDefs(schema._zod.def, changes), { parent: keepMetadata });
}

/** The schema that sees the input first, for a wrapper such as `.optional()`, a pipe or `z.lazy()`. */
export function unwrap(schema: Schema): Schema | undefined {
  const def = definitionOf(schema);
  return def.type === "lazy" ? (schema as z.core.$ZodLazy)._zod.innerType : (def.innerType ?? def.in);
}

/** The inverse of `unwrap`: a copy of the wrapper, around `inner`. */
export function rewrap(schema: Schema, inner: Schema): Schema {
  if (inner === unwrap(schema)) return schema;
  const def = definitionOf(schema);
  if (def.type === "lazy") return withChecksOf(schema, inner);
  return changed(schema, def.in ? { in: inner } : { innerType: inner });
}

export function withChecksOf(source: Schema, target: Schema): Schema {
  const { checks = [] } = definitionOf(source);
  return checks.length ? changed(target, { checks: [...(definitionOf(target).checks ?? []), ...checks] }) : target;
}

/** The schema with each direct child replaced; the same schema if none changes. */
export function mapChildren(schema: Schema, map: (child: Schema) => Schema): Schema {
  const def = definitionOf(schema);
  if (def.type === "lazy") return rewrap(schema, map(unwrap(schema) as Schema));
  let same = true;
  const visit = (child: Schema): Schema => {
    const result = map(child);
    same &&= result === child;
    return result;
  };
  const changes: Record<string, unknown> = {};
  for (const key of SINGLE) if (def[key]) changes[key] = visit(def[key]);
  for (const key of ["items", "options"] as const) if (def[key]) changes[key] = def[key].map(visit);
  if (def.shape) changes.shape = Object.fromEntries(Object.entries(def.shape).map(([key, s]) => [key, visit(s)]));
  return same ? schema : changed(schema, changes as Partial<Definition>);
}

/** Like `reaches`, but it searches the whole schema, and throws a TypeError if that has no end. */
export function contains(root: Schema, test: (def: Definition) => boolean): boolean {
  const seen = new Set<Schema>();
  function search(schema: Schema, depth: number): boolean {
    if (seen.has(schema)) return false;
    if (depth > 500)
      throw new TypeError("this schema has no end (have z.lazy() return one constant, not a new schema at each level)");
    seen.add(schema);
    return test(definitionOf(schema)) || childrenOf(schema).some((child) => search(child, depth + 1));
  }
  return search(root, 0);
}

/** Rewrites every schema that contains a definition passing `test`. `rewrite` calls `descend` on the children. */
export function rewriteDeep(
  root: Schema,
  test: (def: Definition) => boolean,
  rewrite: (schema: Schema, descend: (child: Schema) => Schema) => Schema,
): Schema {
  const done = new Map<Schema, Schema>();
  const visit = (schema: Schema): Schema => {
    if (!done.has(schema)) {
      if (!contains(schema, test)) return schema;
      // Only a recursive schema meets this stand-in.
      const standIn = z.lazy(() => done.get(schema) as Schema);
      done.set(schema, standIn);
      done.set(schema, rewrite(schema, visit));
    }
    return done.get(schema) as Schema;
  };
  return visit(root);
}

/** The definition of a check. A schema such as `z.int()` is its own check. */
type Checking = { check?: string; format?: string; when?: unknown };

/** Whether the schema checks nothing beyond its type, and `format` if one is given. It must not coerce either. */
export function hasOnlyFormat(schema: Schema, format?: string): boolean {
  const def = definitionOf(schema);
  const checks = [def, ...(def.checks ?? []).map((check) => check._zod.def)] as Checking[];
  const isAllowed = (check: Checking): boolean =>
    check.check === undefined || (format !== undefined && check.format === format && !check.when);
  return !("coerce" in def && def.coerce) && checks.every(isAllowed);
}

/** Whether an object may lack the key of this schema. */
export function mayBeAbsent(schema: Schema): boolean {
  return schema._zod.optin !== undefined;
}

/** The values of the discriminator that lead to this option of a union. */
export function tagsOf(option: Schema, discriminator: string): ReadonlySet<unknown> | undefined {
  return option._zod.propValues?.[discriminator];
}

/** A context shared by trial parses of one value's parts, so that Zod parses each object of a recursive schema once. */
export type Trial = z.core.ParseContextInternal;

export function newTrial(): Trial {
  return { async: false };
}

/** An input with more values than this could have issues enough to fill the heap. */
const MANY_VALUES = 10_000;
/** How many issues each array or record of a large input keeps. */
export const MOST_ISSUES = 100;

function hasManyValues(root: unknown): boolean {
  const open = [root];
  for (let count = 0; open.length > 0; ) {
    const value = open.pop();
    const items = Array.isArray(value) ? value : z.core.util.isPlainObject(value) ? Object.values(value) : [];
    count += items.length;
    if (count > MANY_VALUES) return true;
    for (const item of items) if (typeof item === "object") open.push(item);
  }
  return false;
}

function pushCapped(this: RawIssue[], ...issues: RawIssue[]): number {
  for (const issue of issues)
    if (this.length < MOST_ISSUES) this[this.length] = issue;
    // A refinement must not run on a value of the wrong type, even if that issue is not kept.
    else if (!issue.continue && this[MOST_ISSUES - 1].continue)
      this[MOST_ISSUES - 1] = { ...this[MOST_ISSUES - 1], continue: undefined };
  return this.length;
}

/** The result of a parse. It is valid if there are no issues. */
export type Outcome<Issue = RawIssue> = { value: unknown; issues: Issue[] };

/** Runs a schema synchronously. Zod has no limit on issues, so for a large input they are capped. */
function run(schema: Schema, value: unknown, context: Trial): Outcome {
  const uncap = hasManyValues(value) ? capIssues(schema) : undefined;
  try {
    const result = schema._zod.run({ value, issues: [] }, context);
    if (result instanceof Promise) throw new z.core.$ZodAsyncError();
    return result;
  } finally {
    uncap?.();
  }
}

/** Patches each array and record in the schema to keep at most MOST_ISSUES. Returns a function that undoes it. */
function capIssues(schema: Schema): () => void {
  const lists = reachable([schema]).filter((inner) => {
    const { element, valueType, rest, catchall } = definitionOf(inner);
    return element ?? valueType ?? rest ?? catchall;
  });
  const runs = lists.map(({ _zod }) => _zod.run);
  for (const [i, { _zod }] of lists.entries())
    _zod.run = (inner, innerContext) => {
      const { issues } = inner;
      issues.push = pushCapped;
      const result = runs[i](inner, innerContext);
      if (issues.length > 0) Reflect.deleteProperty(issues, "push");
      return result;
    };
  return () => {
    for (const [i, { _zod }] of lists.entries()) _zod.run = runs[i];
  };
}

/** A function that gives the parsed value, or `z.INVALID` where the schema has to be run to find out. */
export function compiled(schema: Schema): (input: unknown) => unknown {
  try {
    if (canGenerate()) return z.core.compileFn(schema);
  } catch {
    // The schema is recursive, or has something else that Zod does not compile.
  }
  return () => z.INVALID;
}

/** How badly a value fits: 0 if it does, 1 if it fails only checks, and more for each issue otherwise. */
export function misfit(schema: Schema, value: unknown, trial: Trial): number {
  const result = run(schema, value, trial);
  return result.issues.length && (z.core.util.aborted(result) ? 1 + result.issues.length : 1);
}

/** An issue before Zod has worded it. */
export type RawIssue = z.core.$ZodRawIssue;

/** As `z.safeParse`, but the issues are left raw, and no error is made of them. */
export function parseOrIssues(schema: Schema, value: unknown): Outcome {
  // Zod words the issues inside a union during the parse, so the context must ask for their inputs.
  return run(schema, value, { async: false, reportInput: true });
}

/** The issue as Zod would report it, with its input. */
export function worded(issue: RawIssue): z.core.$ZodIssue {
  return z.core.util.finalizeIssue(issue, { async: false, reportInput: true }, z.config());
}

/** True if the message is what Zod's locale gives for the issue, and so was not written by the struct's author. */
export function hasDefaultMessage(issue: z.core.$ZodIssue): boolean {
  const { localeError } = z.config();
  // After a failed coercion, the message is about NaN or an invalid Date, and the issue holds the value as it was read.
  const inputs = "received" in issue ? [issue.input, NaN, new Date(NaN)] : [issue.input];
  return inputs.some((input) => {
    const unworded = { ...issue, input, message: undefined } as RawIssue;
    return z.core.util.finalizeIssue(unworded, undefined, { localeError }).message === issue.message;
  });
}

/**
 * As `z.safeEncode`, with the input in each issue. Before a schema's checks, Zod makes a first pass without checks, on
 * a copy of the context. A recursive schema's memo is hidden from that copy, or the real pass would reuse it.
 */
export function encodeOrIssues(schema: Schema, struct: unknown): Outcome<z.core.$ZodIssue> {
  const context: Trial = { async: false, direction: "backward", reportInput: true };
  Object.defineProperty(context, "~memo", { writable: true, enumerable: false });
  const { value, issues } = run(schema, struct, context);
  return { value, issues: issues.map((issue) => z.core.util.finalizeIssue(issue, context, z.config())) };
}

/** Whether an object leaves this schema's key out of its result when the input lacks it. */
export function staysAbsent(schema: Schema): boolean {
  return schema._zod.optin === "optional" && schema._zod.optout === "optional";
}

/** The inputs that a literal or an enum takes. */
export function valuesOf(schema: Schema): ReadonlySet<unknown> | undefined {
  return schema._zod.values;
}

/** The format of a number, whether it came from `z.int()` or `z.number().int()`. */
export function formatOf(def: Definition): string | undefined {
  const formats = (def.checks ?? []).map((check) => (check._zod.def as { format?: string }).format);
  return def.format ?? formats.find((format) => format !== undefined);
}

/** Makes `z.toJSONSchema` describe `schema` as it would `described()`. Returns `schema`. */
export function describedAs<T>(schema: z.ZodType<T, T>, described: () => Schema): z.ZodType<T, T> {
  schema._zod.processJSONSchema = (context, _json, params) => {
    const target = described();
    z.core.processSchema(target, context, params);
    (context.seen.get(schema) as z.core.Seen).ref = target;
  };
  return schema;
}

/** Wrappers that act only when parsing. */
const READ_ONLY = ["default", "prefault", "catch", "readonly"];

/** A function that encodes a value by compiled code where it can. It gives `z.INVALID` if the value does not fit. */
export function compiledInverse(schema: Schema, withChecks = true): (value: unknown) => unknown {
  const inverse = invert(schema, withChecks);
  const parse = compiled(inverse);
  return (input) => {
    const value = parse(input);
    if (typeof value !== "symbol") return value;
    const result = parseOrIssues(inverse, input);
    return result.issues.length === 0 ? result.value : z.INVALID;
  };
}

/** A schema that parses as `schema` encodes. Zod compiles parsing only, and that is many times faster. */
function invert(schema: Schema, withChecks: boolean): Schema {
  const hasDirection = ({ type }: Definition): boolean => type === "pipe" || READ_ONLY.includes(type);
  return rewriteDeep(schema, hasDirection, (node, descend) => {
    const def = definitionOf(node);
    let inverse = mapChildren(changed(node, { checks: [] }), descend);
    const inverted = definitionOf(inverse);
    if (READ_ONLY.includes(def.type)) inverse = inverted.innerType as Schema;
    else if (def.discriminator) inverse = z.union(inverted.options as Schema[]);
    else if (def.type === "pipe") {
      const swapped = { in: inverted.out, out: inverted.in };
      inverse = changed(inverse, { ...swapped, transform: def.reverseTransform, reverseTransform: def.transform });
    }
    if (!withChecks || !def.checks?.length) return inverse;
    // As in Zod, the checks see the value before it is encoded, and only if it has the right shape. The shape's
    // test skips the checks inside, or each level of a recursive schema would double the work.
    let shape: ReturnType<typeof compiled> | undefined;
    const checked = z
      .custom((value) => {
        shape ??= compiledInverse(node, false);
        return shape(value) !== z.INVALID;
      })
      .check(...(def.checks as z.core.$ZodCheck<unknown>[]));
    return z.pipe(checked, inverse);
  });
}

/** Zod takes what every object inherits for the value of an absent field named `constructor` or `valueOf`. */
export function isInherited(name: unknown): boolean {
  return typeof name === "string" && name in Object.prototype;
}

/** Whether an object or a record looks up an inherited name, even if the value lacks it. */
export function asksForInherited({ shape, keyType, type }: Definition): boolean {
  const names = shape ? Object.keys(shape) : type === "record" ? [...(valuesOf(keyType as Schema) ?? [])] : [];
  return names.some(isInherited);
}
