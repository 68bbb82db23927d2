// Finds the parts of a Feature that a struct would drop.
import type { Path } from "../errors/errors.js";
import { isObject, type JsonObject } from "../json/values.js";
import { narrowed } from "./conform.js";
import { layoutOfFeature, STRUCTURE } from "./flatten.js";
import type { Layout, Plan } from "./plan.js";
import type { ValueType } from "./value-type.js";
import { newTrial, reaches } from "./zod.js";

/** True if the struct has a place for every part of any Feature. */
export function holdsAnything({ layouts }: Plan): boolean {
  const dropsKeys = ({ fields, geometry }: Layout): boolean =>
    fields.some((field) => field !== geometry && reaches(field.type.schema, (def) => !!def.shape && !def.catchall));
  return layouts.every(
    (layout) =>
      layout.geometry && layout.otherMembers && (layout.otherProperties || layout.undeclared) && !dropsKeys(layout),
  );
}

/** The path of the first part of a checked Feature that the struct has no place for. */
export function firstUnheld(feature: JsonObject, plan: Plan): Path | undefined {
  const layout = layoutOfFeature(plan, feature);
  if (feature.geometry && !layout.geometry) return ["geometry"];
  for (const [key, value] of Object.entries(feature)) {
    const field = layout.members.get(key);
    // A table's `id` column is also read by property("id", …).
    if (STRUCTURE.includes(key) || (key === "id" && layout.properties.has(key))) continue;
    const inner = field ? unheldInside(value, field.type) : layout.otherMembers ? undefined : [];
    if (inner) return [key, ...inner];
  }
  for (const [key, value] of Object.entries(feature.properties ?? {})) {
    const type = layout.properties.get(key)?.type ?? (layout.otherProperties ? undefined : layout.undeclared);
    const inner = type ? unheldInside(value, type) : layout.otherProperties ? undefined : [];
    if (inner) return ["properties", key, ...inner];
  }
  return undefined;
}

function unheldInside(value: unknown, declared: ValueType): Path | undefined {
  if (!isObject(value) && !Array.isArray(value)) return undefined;
  const inside = narrowed(value, declared, newTrial())?.inside;
  for (const [key, item] of inside ? Object.entries(value) : []) {
    const step = Array.isArray(value) ? Number(key) : key;
    const type = inside?.(step);
    const inner = type ? unheldInside(item, type) : [];
    if (inner) return [step, ...inner];
  }
  return undefined;
}
