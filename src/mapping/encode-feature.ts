// From a struct to its Feature, as an object.

import { generate, objectSource } from "../json/generate.js";
import { type JsonObject, remembered } from "../json/values.js";
import { checkFeature, checkWritten, EVERYTHING, isId, WRITING } from "./feature.js";
import { unflatten } from "./flatten.js";
import { type Field, type Layout, layoutOfStruct, type Plan } from "./plan.js";
import { encoderOf } from "./validate.js";
import { isInherited } from "./zod.js";

const MEMBERS = { ...EVERYTHING, geometry: false, names: [] };

/** Checks a Feature's `id` and `bbox`, where no field of a struct will. Throws a Problem. */
export function checkMembers<F extends JsonObject>(feature: F): F {
  return checkFeature(feature, WRITING, MEMBERS) as F;
}

/**
 * Returns a function that makes a Feature of a struct (with no plan, of a plain Feature), checks all but its geometry,
 * and may throw a Problem. Throws a GeoJsonError if the struct cannot be written at all.
 */
export function featureEncoder(plan: Plan | undefined): (struct: unknown) => JsonObject {
  if (!plan) return checkWritten;
  const encode = encoderOf(plan);
  const [layout, another] = plan.layouts;
  const fastPath = another ? undefined : remembered(makers, plan, () => featureMaker(layout));
  return (struct) => {
    const encoded = encode(struct);
    return fastPath?.(encoded) ?? checkMembers(unflatten(encoded, layoutOfStruct(plan, encoded)));
  };
}

type MakeFeature = (encoded: JsonObject) => JsonObject | undefined;

const makers = new WeakMap<Plan, MakeFeature | undefined>();

/** A generated `unflatten`, several times as fast. It returns `undefined` for a Feature that needs a check. */
function featureMaker({ fields, undeclared }: Layout): MakeFeature | undefined {
  const isPlain = ({ name, key, home }: Field): boolean =>
    home.key !== undefined && key !== "bbox" && !isInherited(name) && !isInherited(key);
  if (undeclared || !fields.every(isPlain)) return undefined;
  const entries = (place: string): [string, string][] =>
    fields.flatMap(({ home, key }, i) => (home.in === place ? [[key, `v${i}`] as [string, string]] : []));
  const members = new Map([["type", '"Feature"'], ...entries("member")]);
  members.set("geometry", `(${members.get("geometry")} ?? null)`).set("properties", "properties");
  return generate(
    { isId },
    `(encoded) => {
      ${fields.map(({ name }, i) => `const v${i} = encoded[${JSON.stringify(name)}];`).join("\n")}
      ${objectSource("properties", entries("property"))}
      ${objectSource("feature", [...members])}
      return feature.id === undefined || isId(feature.id) ? feature : undefined;
    }`,
  );
}
