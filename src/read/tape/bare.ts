// Builds a bare struct (`mapping/bare.ts`) straight from a record on the tape, whose tags prove each field's type. A
// record that does not plainly fit gives `undefined`, and goes to Zod.

import { Problem } from "../../errors/errors.js";
import * as L from "../../kernel/layout.js";
import { modelOf } from "../../kernel/model.js";
import { type Bare, bareOf, isBare } from "../../mapping/bare.js";
import { memberInput, noGeometry } from "../../mapping/flatten.js";
import type { Field, Layout, Plan } from "../../mapping/plan.js";
import { noteBoxes } from "../../mapping/validate.js";
import { chooserOf } from "./choice.js";
import { compile, type FromTape, loadCell } from "./compile.js";
import { DECLINED, getterOf, withChecks } from "./input.js";
import type { PlanProjection } from "./projection.js";

const TEXT = (1 << L.ASCII) | (1 << L.WIDE) | (1 << L.WORD);
const NONE = (1 << L.ABSENT) | (1 << L.NULL);
const TAGS: Record<Bare["kind"], number> = {
  string: TEXT,
  choice: TEXT,
  number: 1 << L.NUMBER,
  integer: 1 << L.NUMBER,
  boolean: (1 << L.TRUE) | (1 << L.FALSE),
  geometry: 1 << L.OBJECT,
};

/** For `id` and `geometry`, a null and no member at all are the same. */
function isNullAbsent({ home, key }: Field): boolean {
  return home.in === "member" && (key === "id" || key === "geometry");
}

/** A bit for each tag that the field's cell may have. */
function tagsOf(field: Field, { kind }: Bare): number {
  const { nullable, optional } = field.type;
  const none = (nullable ? 1 << L.NULL : 0) | (optional ? 1 << L.ABSENT : 0);
  // With no `geometry` member, the general path looks for one under another name.
  if (kind === "geometry") return TAGS[kind] | (none && 1 << L.NULL);
  return TAGS[kind] | (none && isNullAbsent(field) ? NONE : none);
}

export function bareFromTape(plan: Plan, projection: PlanProjection): FromTape | undefined {
  const builds = isBare(plan, true) ? plan.layouts.flatMap((layout) => buildOf(layout, projection) ?? []) : [];
  if (builds.length < plan.layouts.length) return undefined;
  if (builds.length === 1) return builds[0];
  const choose = chooserOf(plan, projection, builds);
  return (tape, record) => {
    try {
      return choose(tape, record)(tape, record);
    } catch (thrown) {
      if (thrown instanceof Problem) return undefined;
      throw thrown;
    }
  };
}

function buildOf(layout: Layout, projection: PlanProjection): FromTape | undefined {
  const scope: Record<string, unknown> = { modelOf, DECLINED };
  const steps = layout.fields.map((field, i) => {
    if (field.home.key === undefined) {
      scope[`get${i}`] = getterOf(field, layout, projection);
      return `if ((value = get${i}(tape, record)) === DECLINED) return;`;
    }
    const bare = bareOf(field, layout) as Bare;
    const none = bare.kind === "geometry" ? noGeometry(field.type) : memberInput(null, field);
    const step = `${loadCell(field, projection.slotOf(field))} if (!((${tagsOf(field, bare)} >> tag) & 1)) return;
      else ${isNullAbsent(field) ? `if (tag <= ${L.NULL}) value = ${none}; else` : ""}`;
    if (bare.kind === "geometry") {
      const isOther = bare.wanted.kinds.map((kind) => `value.kind !== "${kind}"`).join(" && ");
      return `${step} if (!(value = modelOf(tape, cell)) || ${isOther}) return;`;
    }
    if (bare.kind === "choice") scope[`choices${i}`] = bare.values;
    const test = { choice: `choices${i}.has`, integer: "Number.isSafeInteger" }[bare.kind as string];
    return `${step} value = tape.value(cell); ${test ? `if (tag > ${L.NULL} && !${test}(value)) return;` : ""}`;
  });
  const build = compile(layout, projection, scope, steps);
  const checked = build && withChecks(build, layout, projection);
  if (!checked || !layout.otherMembers) return checked;
  return (tape, record) => {
    const struct = checked(tape, record);
    if (struct) noteBoxes(struct, struct, layout);
    return struct;
  };
}
