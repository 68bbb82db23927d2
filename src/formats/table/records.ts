// Between structs and the records of a table, by the one plan. Every format of rows goes through here.

import type * as geojson from "../../../schemas/index.js";
import { Problem, within } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { fix, inCode } from "../../errors/reason.js";
import { checkGeometry, type Rules } from "../../geometry/check.js";
import { toModel, toPlain } from "../../geometry/convert.js";
import { type Geometry, isGeometry } from "../../geometry/index.js";
import { notingBoxes } from "../../geometry/own-box.js";
import { generate } from "../../json/generate.js";
import type { JsonObject } from "../../json/values.js";
import { checkFeature, EVERYTHING, isId } from "../../mapping/feature.js";
import { flatten, layoutOfFeature, unflatten } from "../../mapping/flatten.js";
import { isInherited } from "../../mapping/inherited.js";
import { type Field, type Layout, layoutFor, type Plan } from "../../mapping/plan.js";
import { decoderOf, encoderOf } from "../../mapping/validate.js";

/**
 * A Feature whose geometry is a value of the model, so that an M without a Z survives. Its other keys are the Feature's
 * members. Values are those of JSON, bigints and Dates.
 */
export interface TableRecord extends JsonObject {
  type: "Feature";
  geometry: Geometry | null;
  properties: JsonObject;
}

/** Is shown each plain geometry, of which a record keeps only the positions. */
export type OnPlain = (geometry: geojson.Geometry) => void;

const RULES: Rules = { mode: "write" };
const BUT_GEOMETRY = { ...EVERYTHING, geometry: false };
const MEMBERS = { ...BUT_GEOMETRY, names: [] };

/** From a record to a struct, or with no plan to a plain Feature. The function throws a Problem. */
export function recordDecoder(plan: Plan | undefined): (record: TableRecord) => unknown {
  if (!plan) return (record) => notingBoxes({ ...record, geometry: record.geometry && plainOf(record.geometry) });
  const decode = decoderOf(plan);
  return (record) => {
    const layout = layoutOfFeature(plan, record);
    const { geometry } = record;
    const feature =
      geometry && layout.geometry && !layout.adapters ? { ...record, geometry: plainOf(geometry) } : record;
    // Without `model`, flatten passes the geometry on as it is.
    return decode(flatten(feature, layout, false), layout, feature);
  };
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
    return checkFeature(unflatten(encoded, layout), RULES, MEMBERS);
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

/** Throws a Problem. */
export function recordOf(feature: JsonObject, onPlain?: OnPlain): TableRecord {
  const { geometry = null, properties } = feature;
  if (isGeometry(geometry) && properties !== null) return feature as TableRecord;
  try {
    const plain = geometry === null || isGeometry(geometry) ? undefined : checkGeometry(geometry, RULES, []);
    const model = plain ? toModel(plain) : (geometry as Geometry | null);
    if (plain) onPlain?.(plain);
    return { ...feature, type: "Feature", geometry: model, properties: (properties ?? {}) as JsonObject };
  } catch (thrown) {
    throw within(thrown, "geometry");
  }
}

function plainOf(geometry: Geometry): unknown {
  const plain = attempt(() => toPlain(geometry));
  if (!(plain instanceof Problem)) return plain;
  const summary = "a position has an M but no Z, which plain GeoJSON cannot hold";
  throw new Problem(
    "schema",
    { summary, fix: fix`${inCode("read it with a geometry() field", "drop the M with --dimensions xyz")}` },
    ["geometry"],
  );
}

/** For a record whose id and bbox no field will look at. Throws a Problem. */
export function checkMembers(record: TableRecord): TableRecord {
  return checkFeature(record, RULES, MEMBERS) as TableRecord;
}
