// All the problems of a feature, of which a reader tells only the first.

import { type GeoJsonError, type Issues, Problem, reasonOf } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { columnsOf, inRow } from "../../formats/table/columns.js";
import { isGeometryType, MOST_PROBLEMS, type Mode, properType } from "../../geometry/check.js";
import { parseJson } from "../../io/json.js";
import { foldNames, isObject, type JsonObject } from "../../json/values.js";
import { explain, keysOf } from "../../mapping/explain.js";
import { type Asked, askedBy, checkFeature, EVERYTHING } from "../../mapping/feature.js";
import { layoutOfFeature } from "../../mapping/flatten.js";
import type { Layout, Plan } from "../../mapping/plan.js";
import { decoderOf } from "../../mapping/validate.js";
import { Rows } from "../../read/document/rows.js";

export interface Reading {
  readonly plan: Plan | undefined;
  readonly mode: Mode;
  /** The key of the geometry, where JSON is read as flat rows. */
  readonly rowKey: string | undefined;
  readonly isTable: boolean;
}

/** The reader's own problem comes first, and alone if no more can be found. `json` is the feature's text, if any. */
export function problemsOf(error: GeoJsonError, json: Buffer | undefined, reading: Reading): Problem[] {
  const first = new Problem(error.code, reasonOf(error) ?? error.reason, error.path);
  if (error.code !== "invalid" && error.code !== "schema") return [first];
  const found = json && inJson(error, json, reading);
  if (!found) return inIssues(first, error.issues, reading.plan);
  const same = found.findIndex(({ path }) => String(path) === String(error.path));
  // If the reader's problem is not among them, this search has misread the feature.
  if (same < 0) return [first];
  return [error.code === "schema" ? first.with({ note: "" }) : first, ...found.toSpliced(same, 1)];
}

function inJson(error: GeoJsonError, json: Buffer, reading: Reading): Problem[] | undefined {
  const { plan, mode, rowKey } = reading;
  const rows = rowKey === undefined ? undefined : new Rows(rowKey, plan);
  const value = objectIn(json);
  const given = value && attempt(() => (rows ? rows.featureOf(value) : featureOf(value)));
  if (!given || given instanceof Problem) return undefined;
  // Unless the mode is strict, a reader passes over the members that the struct does not ask for.
  const asked: Partial<Asked> = plan && mode !== "strict" ? askedBy(plan) : {};
  const rules = { mode, problems: [] as Problem[] };
  const checked = attempt(() => checkFeature(given, rules, { ...EVERYTHING, claimed: asked.claimed }));
  if (checked instanceof Problem && rules.problems.length < MOST_PROBLEMS) rules.problems.push(checked);
  const isAsked = (key: unknown): boolean =>
    asked[key as keyof Asked] !== false && !(key === "geometry" && asked.catchesGeometry);
  const problems = rules.problems.filter(({ path }) => isAsked(path[0]));
  const faulty = new Set(rules.problems.map(({ path }) => path[0]));
  // What the struct says of a placeholder, or of a feature that holds one, is not true of the file.
  const isReal = ({ path }: Problem): boolean => (path.length > 0 ? !faulty.has(path[0]) : error.code === "schema");
  const feature =
    checked instanceof Problem ? undefined : { ...checked, ...(faulty.has("geometry") && { geometry: null }) };
  const all = plan && feature ? problems.concat(misfitsOf(feature, plan, error.issues).filter(isReal)) : problems;
  return rows ? all.map((problem) => problem.with({}, rows.pathOf(problem.path))) : all;
}

/** `undefined` also for text that only the repair mode reads. */
function objectIn(json: Buffer): JsonObject | undefined {
  try {
    const value = parseJson(json.toString());
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` for what was never meant for a Feature, and so has only that problem. */
function featureOf(value: JsonObject): JsonObject | undefined {
  const { type, geometry, properties } = foldNames(value, ["type", "geometry", "properties"]);
  if (isGeometryType(properType(type))) return { type: "Feature", geometry: value, properties: {} };
  return properType(type) === "Feature" || geometry !== undefined || properties !== undefined ? value : undefined;
}

/** A struct may remember what it has seen, so it is run only if the reader has no `issues` from it to give. */
function misfitsOf(feature: JsonObject, plan: Plan, issues: Issues): Problem[] {
  const layout = layoutOfFeature(plan, feature);
  if (issues.length === 0) {
    const result = attempt(() => decoderOf(plan, true)(feature));
    if (!(result instanceof Problem)) return [];
    if (result.issues.length === 0) return [result];
    ({ issues } = result);
  }
  const keys = keysOf(feature);
  return issues.map((issue) => explain([issue], layout, "read", keys));
}

/** Where there is no JSON to look into, as in a table, the struct's other issues are all there is. */
function inIssues(first: Problem, issues: Issues, plan: Plan | undefined): Problem[] {
  if (!plan || issues.length < 2) return [first];
  const hasAll = ({ byName }: Layout): boolean => issues.every(({ path }) => byName.has(path[0] as string));
  const layout = plan.layouts.find(hasAll) ?? plan.layouts[0];
  const plain = explain(issues, layout, "read");
  // After the count of the other issues, a format may have noted which row it is.
  const note = first.reason.note?.slice(plain.reason.note?.length) ?? "";
  const columns = String(plain.path) === String(first.path) ? undefined : columnsOf(plan);
  const others = issues.slice(1).map((issue) => explain([issue], layout, "read"));
  const placed = columns ? others.map((problem) => inRow(problem, undefined, columns) as Problem) : others;
  return [first, ...placed].map((problem) => problem.with({ note }));
}
