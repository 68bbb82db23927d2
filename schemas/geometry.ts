// The types leave foreign members out, since an index signature would stop the interfaces of @types/geojson from
// being assigned to them.
import type * as z from "zod";
import type { BBox, Position } from "./position.js";
import { standard } from "./standard.js";

type Schema<Type extends string, Coordinates> = z.ZodObject<{
  type: z.ZodLiteral<Type>;
  coordinates: z.ZodType<Coordinates, Coordinates>;
  bbox: z.ZodOptional<typeof BBox>;
}>;

/** One position (RFC 7946 §3.1.2), or none. */
export const Point: Schema<"Point", Position> = standard("Point");
/** A plain GeoJSON Point. */
export type Point = z.infer<typeof Point>;

/** Any number of positions (RFC 7946 §3.1.3). */
export const MultiPoint: Schema<"MultiPoint", Position[]> = standard("MultiPoint");
/** A plain GeoJSON MultiPoint. */
export type MultiPoint = z.infer<typeof MultiPoint>;

/** Two positions or more (RFC 7946 §3.1.4), or none. */
export const LineString: Schema<"LineString", Position[]> = standard("LineString");
/** A plain GeoJSON LineString. */
export type LineString = z.infer<typeof LineString>;

/** Any number of lines (RFC 7946 §3.1.5). */
export const MultiLineString: Schema<"MultiLineString", Position[][]> = standard("MultiLineString");
/** A plain GeoJSON MultiLineString. */
export type MultiLineString = z.infer<typeof MultiLineString>;

/** Closed rings, the exterior first (RFC 7946 §3.1.6). Winding and crossings are not checked. */
export const Polygon: Schema<"Polygon", Position[][]> = standard("Polygon");
/** A plain GeoJSON Polygon. */
export type Polygon = z.infer<typeof Polygon>;

/** Any number of polygons (RFC 7946 §3.1.7). Overlaps are not checked. */
export const MultiPolygon: Schema<"MultiPolygon", Position[][][]> = standard("MultiPolygon");
/** A plain GeoJSON MultiPolygon. */
export type MultiPolygon = z.infer<typeof MultiPolygon>;

/** A plain GeoJSON GeometryCollection. */
export type GeometryCollection = { type: "GeometryCollection"; geometries: Geometry[]; bbox?: BBox | undefined };
/** Any number of geometries (RFC 7946 §3.1.8), further collections included. */
export const GeometryCollection: z.ZodObject<{
  type: z.ZodLiteral<"GeometryCollection">;
  geometries: z.ZodType<Geometry[], Geometry[]>;
  bbox: z.ZodOptional<typeof BBox>;
}> = standard("GeometryCollection");

/** A plain GeoJSON geometry of any of the seven types. */
export type Geometry = Point | MultiPoint | LineString | MultiLineString | Polygon | MultiPolygon | GeometryCollection;
/** A geometry of any of the seven types (RFC 7946 §3.1). */
export const Geometry: z.ZodType<Geometry, Geometry> = standard("Geometry");
