// Runs Zod on a struct, in either direction, compiled where that is allowed.

import * as z from "zod";
import { labelled, labelOf } from "../crs/label.js";
import { GeoJsonError, quote } from "../errors/errors.js";
import { copyNote, noteBox, notingBoxes } from "../geometry/own-box.js";
import type { JsonObject } from "../json/values.js";
import { remembered } from "../json/values.js";
import { bareOf } from "./bare.js";
import { explain, explainLater, type KeepKeys, keysOf } from "./explain.js";
import { flatten, inheritsAName, layoutOfFeature } from "./flatten.js";
import { ignoringMethods } from "./inherited.js";
import { modelAsPlain } from "./model-as-plain.js";
import { blamingDepth } from "./overflow.js";
import { type Layout, layoutFor, type Plan, pathOf } from "./plan.js";
import {
  changed,
  compiled,
  contains,
  type Definition,
  definitionOf,
  encodeOrIssues,
  mapChildren,
  parseOrIssues,
  rewriteDeep,
  type Schema,
  transformsAsync,
} from "./zod.js";

/** From a struct's input to its value. A misfit is returned as a Problem, since a throw costs as much as a feature. */
export type Attempt = (input: JsonObject, layout: Layout, keepKeys?: KeepKeys) => unknown;
/** From a struct's value to its input. Throws a Problem. */
export type Encode = (struct: unknown) => JsonObject;

const attempts = new WeakMap<Plan, Attempt>();
const encoders = new WeakMap<Plan, Encode>();

/** Compiled code, and for what that declines, the schema itself. Gives `z.INVALID` for a misfit. */
function parserOf(schema: Schema): (input: unknown) => unknown {
  const parse = compiled(schema);
  return (input) => {
    const value = parse(input);
    if (typeof value !== "symbol") return value;
    const result = parseOrIssues(schema, input);
    return result.issues.length === 0 ? result.value : z.INVALID;
  };
}

export function attemptOf(plan: Plan): Attempt {
  return remembered(attempts, plan, () => {
    const { schema } = plan;
    if (transformsAsync(schema)) throw asyncRefused();
    // Compiled at its first use, which never comes for a bare struct on valid input.
    let parse: ReturnType<typeof compiled> | undefined;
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

/** See `geometry/own-box.ts`. */
function noteBoxes(input: JsonObject, value: unknown, { geometry: field, members, otherMembers }: Layout): void {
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
    const schema = modelAsPlain(ignoringMethods(plan.schema));
    const inverse = parserOf(invert(schema));
    const isBare = plan.layouts.some(inheritsAName);
    const { geometryField = "" } = plan;
    const hasCopies = plan.layouts.some((layout) => layout.geometry && !bareOf(layout.geometry, layout));
    const boxFields = plan.layouts.flatMap(({ members }) => members.get("bbox")?.name ?? []);
    const finished = (struct: unknown, encoded: unknown): JsonObject => {
      // A codec or a schema of the user's makes another object of the geometry.
      if (hasCopies) labelled(Object(encoded)[geometryField], labelOf(Object(struct)[geometryField]));
      for (const name of boxFields) copyNote(Object(struct)[name], Object(encoded)[name]);
      return isBare ? Object.assign(Object.create(null), encoded) : (encoded as JsonObject);
    };
    return (struct) => {
      try {
        const encoded = inverse(struct);
        if (typeof encoded !== "symbol") return finished(struct, encoded);
        // Zod's own encoding has the last word, and tells the issues.
        const { value, issues } = encodeOrIssues(schema, struct);
        if (issues.length === 0) return finished(struct, value);
        const layout = layoutFor(plan, ({ name }) => (struct as JsonObject | undefined)?.[name]);
        throw explain(issues, layout, "write");
      } catch (thrown) {
        throw thrown instanceof z.core.$ZodAsyncError ? asyncRefused() : blamingDepth(thrown, struct);
      }
    };
  });
}

/** Zod's own message advises `.parseAsync()`, which is not the user's to call here. */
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
  throw new GeoJsonError(
    "schema",
    { summary, fix: "use z.codec(), which has both ways" },
    { path: field && pathOf(field) },
  );
}

/** Wrappers that only act when reading. */
const READ_ONLY = ["default", "prefault", "catch", "readonly"];

function hasDirection({ type }: Definition): boolean {
  return type === "pipe" || READ_ONLY.includes(type);
}

/** A schema that parses as `schema` encodes. Zod compiles parsing only, and that is many times faster. */
function invert(schema: Schema, withChecks = true): Schema {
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
    // As in Zod: once the value is known to have the right shape, the checks see it before it is encoded. That first
    // look leaves such checks out, or each level of a recursive schema would double the work.
    let shape: ReturnType<typeof parserOf> | undefined;
    const checked = z
      .custom((value) => {
        shape ??= parserOf(invert(node, false));
        return shape(value) !== z.INVALID;
      })
      .check(...(def.checks as z.core.$ZodCheck<unknown>[]));
    return z.pipe(checked, inverse);
  });
}
