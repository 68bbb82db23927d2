import type * as z from "zod";
import type { Geometry } from "./geometry.js";
import type { BBox } from "./position.js";
import { standard } from "./standard.js";

type Properties = Record<string, unknown>;

/** A geometry with properties (RFC 7946 §3.2). Foreign members are kept. */
export const Feature: z.ZodObject<{
  type: z.ZodLiteral<"Feature">;
  id: z.ZodOptional<z.ZodType<string | number, string | number>>;
  bbox: z.ZodOptional<typeof BBox>;
  geometry: z.ZodNullable<typeof Geometry>;
  properties: z.ZodNullable<z.ZodType<Properties, Properties>>;
}> = standard("Feature");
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
}> = standard("FeatureCollection");
/** A plain GeoJSON FeatureCollection. */
export type FeatureCollection = z.infer<typeof FeatureCollection>;
