// The schema of the Feature that a struct travels as. It has no codec in it, so any tool that knows Zod can describe it.
import * as z from "zod";
import type * as geojson from "../../schemas/index.js";
import { standard } from "../../schemas/standard.js";
import { parseDate } from "./dates.js";
import type { FeatureOf } from "./feature-type.js";
import { type Field, type Layout, planOf } from "./plan.js";
import { type Definition, definitionOf, mapChildren, rewriteDeep, type Schema } from "./zod.js";

/**
 * An ordinary `z.object` of the Feature that a struct is written as, for OpenAPI generators and frameworks. It converts
 * nothing, and its issues have the file's paths. To get the struct, decode what it gives with {@link featureOf}. For a
 * union of structs it is a union.
 */
export function featureSchema<S extends z.core.$ZodType>(Struct: S): z.ZodType<FeatureOf<S>, FeatureOf<S>> {
  const choices = planOf(Struct).layouts.map(schemaOf);
  return (choices.length === 1 ? choices[0] : z.union(choices)) as never;
}

/** The same, for a FeatureCollection; see {@link featureSchema}. */
export function featureCollectionSchema<S extends z.core.$ZodType>(
  Struct: S,
): z.ZodObject<{
  type: z.ZodLiteral<"FeatureCollection">;
  bbox: z.ZodOptional<typeof geojson.BBox>;
  features: z.ZodArray<z.ZodType<FeatureOf<S>, FeatureOf<S>>>;
}> {
  return standard<typeof geojson.FeatureCollection>("FeatureCollection").extend({
    features: z.array(featureSchema(Struct)),
  });
}

function schemaOf(layout: Layout): Schema {
  const shapeOf = (fields: ReadonlyMap<string, Field>): Record<string, Schema> =>
    Object.fromEntries([...fields].map(([key, { type }]) => [key, asJson(type.schema)]));
  const others = layout.otherProperties ? undefined : layout.undeclared?.schema;
  const properties = z.object(shapeOf(layout.properties)).catchall(others ? asJson(others) : z.unknown());
  const members = shapeOf(layout.members);
  const { geometry } = layout;
  if (!geometry) members.geometry = standard("Geometry").nullable();
  else if (geometry.type.optional && !geometry.type.nullable) members.geometry = z.nullable(members.geometry);
  // GeoJSON has no null id or bbox, and a writer leaves them out.
  for (const key of ["id", "bbox"]) if (layout.members.get(key)?.type.nullable) members[key] = z.optional(members[key]);
  const needsProperties = [...layout.properties.values()].some(({ type }) => !type.optional);
  return z.looseObject({
    type: z.literal("Feature"),
    ...members,
    properties: needsProperties ? properties : properties.nullable(),
  });
}

const CONVERTING = ["date", "bigint", "pipe", "default", "prefault", "catch"];

/** The input side of a schema, with dates and bigints as JSON has them. */
function asJson(schema: Schema): Schema {
  const converts = ({ type }: Definition): boolean => CONVERTING.includes(type);
  return rewriteDeep(schema, converts, (node, descend) => {
    const { type, innerType, in: first, out } = definitionOf(node);
    if (type === "date") return z.string().refine(parseDate, "expected a date").meta({ format: "date-time" });
    if (type === "bigint") return z.unknown().refine(isWhole, "expected an integer").meta({ type: "integer" });
    if (first && out) return descend(definitionOf(first).type === "transform" ? out : first);
    return CONVERTING.includes(type) ? z.optional(descend(innerType as Schema)) : mapChildren(node, descend);
  });
}

const isWhole = (value: unknown): boolean => typeof value === "bigint" || Number.isInteger(value);
