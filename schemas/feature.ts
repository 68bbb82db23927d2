import * as z from "zod";
import { Geometry } from "./geometry.js";
import { BBox } from "./position.js";

type Properties = Record<string, unknown>;

/** A geometry with properties (RFC 7946 §3.2). Foreign members are kept. */
export const Feature: z.ZodObject<{
  type: z.ZodLiteral<"Feature">;
  id: z.ZodOptional<z.ZodType<string | number, string | number>>;
  bbox: z.ZodOptional<typeof BBox>;
  geometry: z.ZodNullable<typeof Geometry>;
  properties: z.ZodNullable<z.ZodType<Properties, Properties>>;
}> = z.looseObject({
  type: z.literal("Feature"),
  id: z.union([z.string(), z.number()]).optional(),
  bbox: BBox.optional(),
  geometry: Geometry.nullable(),
  properties: z.record(z.string(), z.unknown()).nullable(),
});
/**
 * A plain GeoJSON Feature, which fits `Feature<Geometry | null>` of @types/geojson. To keep that fit, the type does not
 * show that a reader gives an `id` beyond 2^53 as a `bigint`.
 */
export type Feature = z.infer<typeof Feature>;

/** A list of Features (RFC 7946 §3.3). Foreign members are kept. */
export const FeatureCollection: z.ZodObject<{
  type: z.ZodLiteral<"FeatureCollection">;
  bbox: z.ZodOptional<typeof BBox>;
  features: z.ZodArray<typeof Feature>;
}> = z.looseObject({
  type: z.literal("FeatureCollection"),
  bbox: BBox.optional(),
  features: z.array(Feature),
});
/** A plain GeoJSON FeatureCollection. */
export type FeatureCollection = z.infer<typeof FeatureCollection>;
