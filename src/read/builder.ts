// Makes what a reader yields, from a record on the tape or from a plain Feature.
import type { Mode } from "../geometry/check.js";
import type { JsonObject } from "../json.js";
import type { Projection } from "../kernel/scanner.js";
import type { Tape } from "../kernel/tape.js";
import { type Asked, askedBy, EVERYTHING } from "../mapping/feature.js";
import { flatten, layoutOfFeature } from "../mapping/flatten.js";
import type { Plan } from "../mapping/plan.js";
import { decoderOf } from "../mapping/validate.js";
import { fromTape } from "./from-tape.js";
import { EVERY_KEY, LayoutProjection } from "./projection.js";

/** The record is not a plainly valid Feature. */
export const UNUSUAL: unique symbol = Symbol("unusual");

/** Both ways throw a Problem for a feature that does not fit. */
export interface Builder {
  readonly projection: Projection;
  readonly asked: Asked;
  /** Absent when the tape holds whole values, which then go through `fromFeature`. */
  readonly fromRecord: ((tape: Tape, record: number) => unknown) | undefined;
  /** Absent when features are only counted. */
  readonly fromFeature: ((feature: JsonObject) => unknown) | undefined;
}

const PLAIN: Builder = { projection: EVERY_KEY, asked: EVERYTHING, fromRecord: undefined, fromFeature: (f) => f };

const builders = new WeakMap<Plan, Builder>();

export function builderOf(plan: Plan | undefined, mode: Mode): Builder {
  if (!plan) return PLAIN;
  if (!builders.has(plan)) builders.set(plan, createBuilder(plan));
  const builder = builders.get(plan) as Builder;
  // Strict mode checks the parts that no field asks for too.
  return mode === "strict" ? { ...builder, projection: EVERY_KEY, fromRecord: undefined } : builder;
}

function createBuilder(plan: Plan): Builder {
  const decode = decoderOf(plan);
  const asked = askedBy(plan);
  const fromFeature = (feature: JsonObject): unknown => {
    const layout = layoutOfFeature(plan, feature);
    return decode(flatten(feature, layout, true), layout, feature);
  };
  // In a union, which keys are wanted is known only once the feature has been read.
  if (plan.layouts.length > 1) return { projection: EVERY_KEY, asked, fromRecord: undefined, fromFeature };

  const [layout] = plan.layouts;
  const projection = new LayoutProjection(layout, asked);
  const inputOf = fromTape(layout, projection);
  const fromRecord = (tape: Tape, record: number): unknown => {
    const input = inputOf(tape, record);
    return input ? decode(input, layout) : UNUSUAL;
  };
  return { projection, asked, fromRecord, fromFeature };
}
