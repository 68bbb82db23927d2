// A struct's input straight from a record on the tape. This is `flatten` for plainly valid features: for any other it
// gives `undefined` or throws a Problem, and the general path reads or explains it.

import { checkGeometry, type Rules } from "../../geometry/check.js";
import type { JsonObject } from "../../json/values.js";
import * as L from "../../kernel/layout.js";
import { isBBox, modelOf } from "../../kernel/model.js";
import type { Tape } from "../../kernel/tape.js";
import { conform } from "../../mapping/conform.js";
import { isId } from "../../mapping/feature.js";
import { addUndeclared, inheritsAName, memberInput, noGeometry, takesModel } from "../../mapping/flatten.js";
import type { Field, Layout } from "../../mapping/plan.js";
import { hasConversions } from "../../mapping/value-type.js";
import { compile, type FromTape, loadCell } from "./compile.js";
import { GEOMETRY_SLOT, type PlanProjection } from "./projection.js";

export type Getter = (tape: Tape, record: number) => unknown;

export const DECLINED: unique symbol = Symbol("declined");
const TOLERANT: Rules = { mode: "tolerant" };

export function fromTape(layout: Layout, projection: PlanProjection): FromTape {
  const getters = layout.fields.map((field) => getterOf(field, layout, projection));
  const unchecked = compiled(layout, projection, getters) ?? interpret(layout, projection, getters);
  const build = withChecks(unchecked, layout, projection);
  if (!layout.undeclared || layout.otherProperties) return build;
  return (tape, record) => {
    const input = build(tape, record);
    if (input) addUndeclared(input, otherProperties(tape, record + projection.others), layout);
    return input;
  };
}

export function withChecks(build: FromTape, layout: Layout, projection: PlanProjection): FromTape {
  const checks = checksOfUnused(layout, projection);
  if (checks.length === 0) return build;
  return (tape, record) => {
    for (const check of checks) if (!check(tape, record)) return undefined;
    return build(tape, record);
  };
}

/** A member that any struct of a union uses is checked in every feature. Strict mode has checks of its own. */
function checksOfUnused(layout: Layout, projection: PlanProjection): ((tape: Tape, record: number) => boolean)[] {
  if (projection.isStrict) return [];
  const tests = {
    geometry: (tape: Tape, cell: number) => modelOf(tape, cell) !== undefined,
    id: (tape: Tape, cell: number) => isId(tape.value(cell)),
    bbox: isBBox,
  };
  return (["geometry", "id", "bbox"] as const)
    .filter((name) => projection.checked[name] && !layout.members.has(name))
    .filter((name) => name === "geometry" || !layout.otherMembers)
    .map((name) => {
      const find = projection.finderOf(name);
      return (tape, record) => {
        const cell = find(tape, record);
        return cell ? tape.tag(cell) === L.NULL || tests[name](tape, cell) : name !== "geometry";
      };
    });
}

function compiled(layout: Layout, projection: PlanProjection, getters: Getter[]): FromTape | undefined {
  if (inheritsAName(layout)) return undefined;
  const steps = layout.fields.map((field, i) => {
    const start = field.home.in === "property" ? loadCell(field, projection.slotOf(field)) : "";
    return `${start} if ((value = get${i}(tape, record)) === DECLINED) return;`;
  });
  const scope = Object.fromEntries(getters.map((getter, i) => [`get${i}`, getter]));
  return compile(layout, projection, { DECLINED, ...scope }, steps);
}

function interpret(layout: Layout, projection: PlanProjection, getters: Getter[]): FromTape {
  const names = layout.fields.map(({ name }) => name);
  const needsNoPrototype = inheritsAName(layout);
  return (tape, record) => {
    if (!projection.takes(tape, record)) return undefined;
    const input: JsonObject = needsNoPrototype ? Object.create(null) : {};
    for (let i = 0; i < getters.length; i++) {
      const value = getters[i](tape, record);
      if (value === DECLINED) return undefined;
      if (value !== undefined) input[names[i]] = value;
    }
    return input;
  };
}

export function getterOf(field: Field, layout: Layout, projection: PlanProjection): Getter {
  const { type, key } = field;
  if (field === layout.otherProperties) return (tape, record) => otherProperties(tape, record + projection.others);
  if (field === layout.otherMembers) return otherMembers;
  if (field === layout.geometry) {
    const none = noGeometry(type);
    const isModel = takesModel(layout);
    return (tape, record) => {
      const cell = record + GEOMETRY_SLOT;
      const tag = tape.tag(cell);
      // With no `geometry` member, the general path looks for one under another name.
      if (tag === L.NULL || tag === L.ABSENT) return tag === L.NULL ? none : DECLINED;
      return isModel ? (modelOf(tape, cell) ?? DECLINED) : checkGeometry(tape.value(cell), TOLERANT, []);
    };
  }

  const slot = projection.slotOf(field);
  if (field.home.in === "member" && key === "id")
    return (tape, record) => {
      const id = tape.value(record + slot);
      return id == null || isId(id) ? memberInput(id, field) : DECLINED;
    };
  if (field.home.in === "member" && key === "bbox")
    return (tape, record) => (isBBox(tape, record + slot) ? memberInput(tape.value(record + slot), field) : DECLINED);

  const converts = hasConversions(type);
  return (tape, record) => {
    const { digitsRead } = tape;
    const value = tape.value(record + slot);
    return converts || tape.digitsRead !== digitsRead ? conform(value, type) : value;
  };
}

function otherProperties(tape: Tape, cell: number): JsonObject {
  return tape.tag(cell) === L.OBJECT ? (tape.value(cell) as JsonObject) : {};
}

function otherMembers(tape: Tape, record: number): unknown {
  const root = record + L.RECORD_ROOT;
  const members = tape.value(root) as JsonObject;
  const hasBox = members.bbox === undefined || (members.bbox !== null && isBBox(tape, tape.member(root, "bbox")));
  return hasBox && (members.id === undefined || isId(members.id)) ? members : DECLINED;
}
