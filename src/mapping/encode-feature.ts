// From a struct to its Feature, as an object.

import type { Rules } from "../geometry/check.js";
import { generate, objectSource } from "../json/generate.js";
import type { JsonObject } from "../json/values.js";
import { remembered } from "../json/values.js";
import { checkFeature, EVERYTHING, isId } from "./feature.js";
import { unflatten } from "./flatten.js";
import { isInherited } from "./inherited.js";
import { type Field, type Layout, layoutFor, type Plan } from "./plan.js";
import { encoderOf } from "./validate.js";

const RULES: Rules = { mode: "write" };
const BUT_GEOMETRY = { ...EVERYTHING, geometry: false };
const MEMBERS = { ...BUT_GEOMETRY, names: [] };

/** For a Feature whose id and bbox no field will look at. Throws a Problem. */
export function checkMembers<F extends JsonObject>(feature: F): F {
  return checkFeature(feature, RULES, MEMBERS) as F;
}

/**
 * From a struct, or with no plan from a plain Feature, to a Feature that is checked but for its geometry. The function
 * throws a Problem. Making it throws a GeoJsonError for a struct that cannot be written at all.
 */
export function featureEncoder(plan: Plan | undefined): (struct: unknown) => JsonObject {
  if (!plan) return (feature) => checkFeature(feature, RULES, BUT_GEOMETRY);
  const encode = encoderOf(plan);
  const general = (encoded: JsonObject): JsonObject => {
    const layout = layoutFor(plan, ({ name }) => encoded[name]);
    return checkMembers(unflatten(encoded, layout));
  };
  const [layout, another] = plan.layouts;
  const fastPath = another ? undefined : remembered(makers, plan, () => featureMaker(layout));
  return (struct) => {
    const encoded = encode(struct);
    return fastPath?.(encoded) ?? general(encoded);
  };
}

type MakeFeature = (encoded: JsonObject) => JsonObject | undefined;

const makers = new WeakMap<Plan, MakeFeature | undefined>();

/** `unflatten` with the keys spelt out, which is several times as fast. It declines what would need a check. */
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
