// Which struct of a union a record on the tape is. This is `layoutOfFeature`, on slots.
import * as L from "../../kernel/layout.js";
import type { Tape } from "../../kernel/tape.js";
import { conform } from "../../mapping/conform.js";
import { type Field, layoutFor, type Plan } from "../../mapping/plan.js";
import type { PlanProjection } from "./projection.js";

type Choose<C> = (tape: Tape, record: number) => C;

/** Bounds the cache of discriminator values, since a file may have any number of them. */
const MOST_REMEMBERED = 1000;

/** `choices` has an entry for each layout. The returned function throws a Problem for a record that fits no layout. */
export function chooserOf<C>(plan: Plan, projection: PlanProjection, choices: readonly C[]): Choose<C> {
  const { layouts } = plan;
  if (choices.length === 1) return () => choices[0];

  const valueIn = (tape: Tape, record: number, field: Field): unknown => {
    const value = tape.value(record + projection.slotOf(field));
    const isAbsent = value === null && field.home.in === "member" && (field.key === "id" || field.key === "bbox");
    return conform(isAbsent ? undefined : value, field.type);
  };
  const search: Choose<C> = (tape, record) =>
    choices[layouts.indexOf(layoutFor(plan, (field) => valueIn(tape, record, field)))];

  const slots = new Set(layouts.flatMap((layout) => layout.discriminators.map(([field]) => projection.slotOf(field))));
  if (slots.size !== 1) return search;
  const [slot] = slots;
  const remembered = new Map<unknown, C>();
  return (tape, record) => {
    const tag = tape.tag(record + slot);
    if (tag !== L.WORD && tag > L.NUMBER) return search(tape, record);
    const value = tape.value(record + slot);
    let choice = remembered.get(value);
    if (!choice) {
      choice = search(tape, record);
      if (remembered.size === MOST_REMEMBERED) remembered.clear();
      remembered.set(value, choice);
    }
    return choice;
  };
}
