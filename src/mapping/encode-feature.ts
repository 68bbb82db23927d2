// From a struct to its Feature, as an object.
import type { Rules } from "../geometry/check.js";
import { generate } from "../json/generate.js";
import type { JsonObject } from "../json/values.js";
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
  if (!makers.has(plan)) makers.set(plan, plan.layouts.length === 1 ? featureMaker(plan.layouts[0]) : undefined);
  const fastPath = makers.get(plan);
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
  const read = ({ name }: Field): string => `encoded[${JSON.stringify(name)}]`;
  const inPlace = (place: string): Field[] => fields.filter(({ home }) => home.in === place);
  const [members, properties] = [inPlace("member"), inPlace("property")];
  const entries = (list: Field[]): string =>
    list.map((field) => `${JSON.stringify(field.key)}: ${read(field)}, `).join("");
  const steps = fields.map((field) => {
    const target = `${field.home.in === "member" ? "feature" : "properties"}[${JSON.stringify(field.key)}]`;
    return `if ((value = ${read(field)}) !== undefined) ${target} = value;`;
  });
  const noGeometry = members.some(({ key }) => key === "geometry") ? "" : "geometry: null, ";
  // A literal is quicker still, but would have a key for what is absent.
  const literal = `{ type: "Feature", ${entries(members)}${noGeometry}properties: { ${entries(properties)} } }`;
  return generate(
    { isId },
    `(encoded) => {
      let feature, value;
      if (${fields.map((field) => `${read(field)} !== undefined && `).join("")}true)
        feature = ${literal};
      else {
        const properties = {};
        feature = { type: "Feature" };
        ${steps.join("\n")}
        feature.geometry ??= null;
        feature.properties = properties;
      }
      return feature.id === undefined || isId(feature.id) ? feature : undefined;
    }`,
  );
}
