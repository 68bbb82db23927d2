// Makes what a reader yields, from a record on the tape or from a plain Feature.

import type { Problem } from "../errors/errors.js";
import { notingBoxes } from "../geometry/own-box.js";
import { type JsonObject, remembered } from "../json/values.js";
import { RECORD_ROOT } from "../kernel/layout.js";
import type { Projection } from "../kernel/scanner.js";
import type { Tape } from "../kernel/tape.js";
import { type Asked, askedBy, EVERYTHING } from "../mapping/feature.js";
import type { Layout, Plan } from "../mapping/plan.js";
import { type Attempt, attemptOf, decoderOf } from "../mapping/validate.js";
import type { Settings } from "./options.js";
import { bareFromTape } from "./tape/bare.js";
import { chooserOf } from "./tape/choice.js";
import type { FromTape } from "./tape/compile.js";
import { fromTape } from "./tape/input.js";
import { plainFromTape } from "./tape/plain.js";
import { canShareSlots, EVERY_KEY, PlanProjection } from "./tape/projection.js";
import { type CheckStrictly, strictCheckOf } from "./tape/strict.js";

/** The keys that a builder has the kernel keep, and how it finds them in a record. */
export interface OnTape {
  readonly projection: Projection;
  readonly asked: Asked;
  /** The cell of a record's geometry; 0 if it has no such member, or if the projection skips it. */
  geometryCell(tape: Tape, record: number): number;
  crsCell(tape: Tape, record: number): number;
  /** Builds a plainly valid record without Zod, and declines any other. Set for bare structs and plain Features. */
  readonly fastPath?: FromTape | undefined;
}

/** A builder whose tape holds whole values, as `JSON.parse` would give them. */
export interface FromValues<T> extends OnTape {
  readonly kind: "values";
  /** Returns or throws a Problem for a feature that does not fit. */
  fromFeature(feature: JsonObject): T | Problem;
}

/** A builder whose tape holds a slot for each field of the struct. */
export interface FromSlots<T> extends Omit<FromValues<T>, "kind"> {
  readonly kind: "slots";
  choose(tape: Tape, record: number): { readonly layout: Layout; readonly inputOf: FromTape };
  /** Set in strict mode. */
  readonly checkStrictly: CheckStrictly | undefined;
  /** Returns or throws a Problem for an input that does not fit. */
  fromInput(...given: Parameters<Attempt>): T | Problem;
}

export type StructBuilder = FromValues<unknown> | FromSlots<unknown>;

/** Stands for a feature that is left out, as one outside the `bbox` is. */
export const OUTSIDE: unique symbol = Symbol("outside");

const PLAIN: FromValues<unknown> = {
  kind: "values",
  projection: EVERY_KEY,
  asked: EVERYTHING,
  geometryCell: (tape, record) => tape.member(record + RECORD_ROOT, "geometry"),
  crsCell: (tape, record) => tape.member(record + RECORD_ROOT, "crs"),
  fromFeature: notingBoxes,
};

const PLAIN_AND_FAST: FromValues<unknown> = { ...PLAIN, fastPath: plainFromTape };

/** For each plan, builders by the `geometry` option or, without that option, by whether the mode is strict. */
const builders = new WeakMap<Plan, Map<string | boolean, StructBuilder>>();

export function builderOf({ plan, mode, geometry: rowKey, transform, stage, bbox }: Settings): StructBuilder {
  const isStrict = mode === "strict";
  // These options need the whole Feature, so slots cannot serve.
  const needsFeature =
    transform || stage || (rowKey !== undefined && (isStrict || bbox || !plan || !hasRowSlots(plan)));
  if (!plan) return needsFeature || isStrict ? PLAIN : PLAIN_AND_FAST;
  if (needsFeature || (bbox && !askedBy(plan).geometry)) return fromValues(plan);
  const ofPlan = remembered(builders, plan, () => new Map());
  const make = () => (canShareSlots(plan.layouts) ? fromSlots(plan, isStrict, rowKey) : fromValues(plan));
  return remembered(ofPlan, rowKey ?? isStrict, make);
}

function hasRowSlots({ layouts: [layout, another] }: Plan): boolean {
  return !another && layout.geometry !== undefined && !layout.otherMembers;
}

export function fromValues(plan: Plan | undefined): FromValues<unknown> {
  if (!plan) return PLAIN;
  return { ...PLAIN, asked: askedBy(plan), fromFeature: decoderOf(plan, true) };
}

function fromSlots(plan: Plan, isStrict: boolean, rowKey: string | undefined): FromSlots<unknown> {
  const { asked, fromFeature } = fromValues(plan);
  const projection = new PlanProjection(plan.layouts, asked, isStrict, rowKey);
  const choices = plan.layouts.map((layout) => ({ layout, inputOf: fromTape(layout, projection) }));
  return {
    kind: "slots",
    projection,
    asked,
    geometryCell: projection.finderOf("geometry"),
    crsCell: rowKey === undefined ? projection.finderOf("crs") : () => 0,
    choose: chooserOf(plan, projection, choices),
    fastPath: bareFromTape(plan, projection),
    checkStrictly: isStrict ? strictCheckOf(projection) : undefined,
    fromFeature,
    fromInput: attemptOf(plan),
  };
}
