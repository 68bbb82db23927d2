// Source code that makes an object of a record on the tape, with one hidden class for all that have every field.
import { generate, objectSource } from "../../json/generate.js";
import type { JsonObject } from "../../json/values.js";
import * as L from "../../kernel/layout.js";
import type { Tape } from "../../kernel/tape.js";
import type { Field, Layout } from "../../mapping/plan.js";
import { isNumeric } from "../../mapping/value-type.js";
import { type PlanProjection, PROPERTIES_SLOT, TYPE_SLOT } from "./projection.js";

export type FromTape = (tape: Tape, record: number) => JsonObject | undefined;

const wordAt = (offset: number): string => `words[(record + ${offset}) >> 2]`;
/** Source that tests for a Feature with an object of properties, and so saves most calls of `takes`. */
const usualFeature = (): string =>
  `${wordAt(TYPE_SLOT)} === ${L.WORD} && names[${wordAt(TYPE_SLOT + L.CELL_A)}] === "Feature" &&
    ${wordAt(PROPERTIES_SLOT)} === ${L.OBJECT}`;

/** Step `i` is statements that give field `i` its `value`, or that `return`. They see `scope`, `tape` and `record`. */
export function compile(
  { fields }: Layout,
  { takes }: PlanProjection,
  scope: Record<string, unknown>,
  steps: string[],
): FromTape | undefined {
  const entries = fields.map(({ name }, i) => [name, `v${i}`] as const);
  return generate(
    { takes, ...scope },
    `(tape, record) => {
      const { words, doubles, text, names } = tape;
      if (!(${usualFeature()}) && !takes(tape, record)) return;
      let cell, tag, value;
      ${steps.map((step, i) => `${step} const v${i} = value;`).join("\n")}
      ${objectSource("object", entries)}
      return object;
    }`,
  );
}

/**
 * Source that sets `cell` and `tag`, and `value` for a string or number of the expected tag. A statement must follow.
 */
export function loadCell({ type }: Field, slot: number): string {
  const start = `cell = record + ${slot}; tag = words[cell >> 2] & 0xff;`;
  const [a, b] = [L.CELL_A, L.CELL_B].map((offset) => `(cell + ${offset})`);
  if (type.kind === "string")
    return `${start} if (tag === ${L.ASCII}) value = text.ascii(words[${a} >> 2], words[${b} >> 2]); else`;
  return isNumeric(type.kind) ? `${start} if (tag === ${L.NUMBER}) value = doubles[${a} >> 3]; else` : start;
}
