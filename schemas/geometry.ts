// Every object here keeps foreign members (RFC 7946 §6.1). The types leave them out, since an index signature would
// stop the interfaces of @types/geojson from being assigned to them.
import * as z from "zod";
import { BBox, Position } from "./position.js";

type Schema<Type extends string, Coordinates> = z.ZodObject<{
  type: z.ZodLiteral<Type>;
  coordinates: z.ZodType<Coordinates, Coordinates>;
  bbox: z.ZodOptional<typeof BBox>;
}>;

function geometry<Type extends string, C>(type: Type, coordinates: z.ZodType<C, C>): Schema<Type, C> {
  return z.looseObject({ type: z.literal(type), coordinates, bbox: BBox.optional() });
}

function isClosed(ring: Position[]): boolean {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return ring.length === 0 || (first.length === last.length && first.every((value, axis) => value === last[axis]));
}

// An empty array stands for an empty geometry at every level (§3.1).
const PointCoordinates = z.array(z.number()).refine((p) => p.length !== 1, "a position needs two numbers or more");
const LineCoordinates = z.array(Position).refine((line) => line.length !== 1, "a line needs two positions or more");
const LinearRing = z
  .array(Position)
  .refine((ring) => ring.length === 0 || ring.length >= 4, "a ring needs four positions or more")
  .refine(isClosed, "the ring is not closed");

/** One position (RFC 7946 §3.1.2), or none. */
export const Point: Schema<"Point", Position> = geometry("Point", PointCoordinates);
/** A plain GeoJSON Point. */
export type Point = z.infer<typeof Point>;

/** Any number of positions (RFC 7946 §3.1.3). */
export const MultiPoint: Schema<"MultiPoint", Position[]> = geometry("MultiPoint", z.array(Position));
/** A plain GeoJSON MultiPoint. */
export type MultiPoint = z.infer<typeof MultiPoint>;

/** Two positions or more (RFC 7946 §3.1.4), or none. */
export const LineString: Schema<"LineString", Position[]> = geometry("LineString", LineCoordinates);
/** A plain GeoJSON LineString. */
export type LineString = z.infer<typeof LineString>;

/** Any number of lines (RFC 7946 §3.1.5). */
export const MultiLineString: Schema<"MultiLineString", Position[][]> = geometry(
  "MultiLineString",
  z.array(LineCoordinates),
);
/** A plain GeoJSON MultiLineString. */
export type MultiLineString = z.infer<typeof MultiLineString>;

/** Closed rings, the exterior first (RFC 7946 §3.1.6). Winding and crossings are not checked. */
export const Polygon: Schema<"Polygon", Position[][]> = geometry("Polygon", z.array(LinearRing));
/** A plain GeoJSON Polygon. */
export type Polygon = z.infer<typeof Polygon>;

/** Any number of polygons (RFC 7946 §3.1.7). Overlaps are not checked. */
export const MultiPolygon: Schema<"MultiPolygon", Position[][][]> = geometry(
  "MultiPolygon",
  z.array(z.array(LinearRing)),
);
/** A plain GeoJSON MultiPolygon. */
export type MultiPolygon = z.infer<typeof MultiPolygon>;

const SINGLES = [Point, MultiPoint, LineString, MultiLineString, Polygon, MultiPolygon] as const;
const collectionOf = (member: z.ZodType) =>
  z.looseObject({ type: z.literal("GeometryCollection"), geometries: z.array(member), bbox: BBox.optional() });

// Generators of OpenAPI never finish a schema that holds itself, so what lies deeper is left to a check.
const Deeper = z.looseObject({ type: z.string() }).check(({ value, issues }) => {
  issues.push(...((Geometry.safeParse(value).error?.issues ?? []) as typeof issues));
});

/** A plain GeoJSON GeometryCollection. */
export type GeometryCollection = { type: "GeometryCollection"; geometries: Geometry[]; bbox?: BBox | undefined };
/** Any number of geometries (RFC 7946 §3.1.8), further collections included. */
export const GeometryCollection: z.ZodObject<{
  type: z.ZodLiteral<"GeometryCollection">;
  geometries: z.ZodType<Geometry[], Geometry[]>;
  bbox: z.ZodOptional<typeof BBox>;
}> = collectionOf(z.discriminatedUnion("type", [...SINGLES, collectionOf(Deeper)])) as never;

/** A plain GeoJSON geometry of any of the seven types. */
export type Geometry = Point | MultiPoint | LineString | MultiLineString | Polygon | MultiPolygon | GeometryCollection;
/** A geometry of any of the seven types (RFC 7946 §3.1). */
export const Geometry: z.ZodType<Geometry, Geometry> = z.discriminatedUnion("type", [...SINGLES, GeometryCollection]);
