// Runs Zod on a struct, in either direction, compiled where that is allowed.

import * as z from "zod";
import { labelled, labelOf } from "../crs/label.js";
import { GeoJsonError, quote } from "../errors/errors.js";
import { copyNote, noteBox, notingBoxes } from "../geometry/own-box.js";
import { blamingDepth } from "../json/depth.js";
import { type JsonObject, remembered } from "../json/values.js";
import { bareOf, isBare } from "./bare.js";
import { forEncoding } from "./encodable.js";
import { explain, explainLater, type KeepKeys, keysOf } from "./explain.js";
import { flatten, inheritsAName, layoutOfFeature } from "./flatten.js";
import { type Layout, layoutOfStruct, type Plan, pathOf } from "./plan.js";
import {
  compiled,
  compiledInverse,
  contains,
  encodeOrIssues,
  parseOrIssues,
  type Schema,
  transformsAsync,
} from "./zod.js";

/** From a struct's input to its value. A Problem is returned, since a throw costs as much as reading a feature. */
export type Attempt = (input: JsonObject, layout: Layout, keepKeys?: KeepKeys) => unknown;
/** From a struct's value to its input. Throws a Problem. */
export type Encode = (struct: unknown) => JsonObject;

const attempts = new WeakMap<Plan, Attempt>();
const encoders = new WeakMap<Plan, Encode>();

export function attemptOf(plan: Plan): Attempt {
  return remembered(attempts, plan, () => {
    const { schema } = plan;
    if (transformsAsync(schema)) throw asyncRefused();
    // A bare struct is compiled on first use, since it needs no parser while the input is valid.
    let parse = isBare(plan, true) ? undefined : compiled(schema);
    return (input, layout, keepKeys) => {
      try {
        parse ??= compiled(schema);
        let value = parse(input);
        if (typeof value === "symbol") {
          const result = parseOrIssues(schema, input);
          if (result.issues.length > 0) return explainLater(result.issues, input, layout, keepKeys);
          ({ value } = result);
        }
        if (layout.hasBoxes) noteBoxes(input, value, layout);
        return value;
      } catch (thrown) {
        throw thrown instanceof z.core.$ZodAsyncError ? asyncRefused() : blamingDepth(thrown, input);
      }
    };
  });
}

/** Notes which geometry each `bbox` was read with, so that a writer can tell a stale box (`geometry/own-box.ts`). */
export function noteBoxes(input: JsonObject, value: unknown, { geometry: field, members, otherMembers }: Layout): void {
  const geometry = field && notingBoxes(input[field.name]);
  const boxField = members.get("bbox");
  if (boxField) noteBox(Object(value)[boxField.name], geometry);
  else if (otherMembers) noteBox(Object(input[otherMembers.name]).bbox, geometry);
}

/** From a checked Feature to its struct. The function returns or throws a Problem. For `model`, see `flatten`. */
export function decoderOf(plan: Plan, model: boolean): (feature: JsonObject) => unknown {
  const attempt = attemptOf(plan);
  return (feature) => {
    const layout = layoutOfFeature(plan, feature);
    return attempt(flatten(feature, layout, model), layout, () => keysOf(feature));
  };
}

/** Throws a GeoJsonError for a struct that cannot be written at all. */
export function encoderOf(plan: Plan): Encode {
  return remembered(encoders, plan, () => {
    refuseTransforms(plan);
    if (transformsAsync(plan.schema)) throw asyncRefused();
    const schema = forEncoding(plan.schema);
    const inverse = compiledInverse(schema);
    const needsNoPrototype = plan.layouts.some(inheritsAName);
    const { geometryField = "" } = plan;
    const hasCopies = plan.layouts.some((layout) => layout.geometry && !bareOf(layout.geometry, layout));
    const boxFields = plan.layouts.flatMap(({ members }) => members.get("bbox")?.name ?? []);
    const finished = (struct: unknown, encoded: unknown): JsonObject => {
      // A user's codec or schema copies the geometry, and the copy lacks the label of its reference system.
      if (hasCopies) labelled(Object(encoded)[geometryField], labelOf(Object(struct)[geometryField]));
      for (const name of boxFields) copyNote(Object(struct)[name], Object(encoded)[name]);
      return needsNoPrototype ? Object.assign(Object.create(null), encoded) : (encoded as JsonObject);
    };
    return (struct) => {
      try {
        const encoded = inverse(struct);
        if (typeof encoded !== "symbol") return finished(struct, encoded);
        // The compiled code gives no issues, so Zod's own encoding decides.
        const { value, issues } = encodeOrIssues(schema, struct);
        if (issues.length === 0) return finished(struct, value);
        throw explain(issues, layoutOfStruct(plan, struct), "write");
      } catch (thrown) {
        throw thrown instanceof z.core.$ZodAsyncError ? asyncRefused() : blamingDepth(thrown, struct);
      }
    };
  });
}

/** Zod's own message advises `.parseAsync()`, which a user of a reader or a writer cannot call. */
function asyncRefused(): TypeError {
  return new TypeError("a struct cannot have an async refinement or transform (await that work in your own loop)");
}

function refuseTransforms(plan: Plan): void {
  const isOneWay = (schema: Schema): boolean =>
    contains(schema, ({ type }) => type === "transform" || type === "success");
  if (!isOneWay(plan.schema)) return;
  const field = plan.layouts.flatMap((layout) => layout.fields).find(({ type }) => isOneWay(type.schema));
  const owner = field ? `the field ${quote(field.name)}` : "the struct";
  const summary = `${owner} has a one-way .transform() or z.preprocess(), which cannot be written`;
  const path = field && pathOf(field);
  throw new GeoJsonError("schema", { summary, fix: "use z.codec(), which has both ways" }, { path });
}
