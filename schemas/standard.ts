// The schemas of RFC 7946, each made at its first use, since making them all would be a sixth of the time of an import.
// Every object keeps foreign members (§6.1).
import * as z from "zod";
import { checkZod } from "./version.js";

checkZod();

const SINGLES = ["Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"] as const;

type Name =
  (typeof SINGLES)[number] | "Position" | "BBox" | "GeometryCollection" | "Geometry" | "Feature" | "FeatureCollection";

const made = new Map<Name, z.ZodType>();

/** Always the same schema for one name. */
export function standard<S = z.ZodType>(name: Name): S {
  if (!made.has(name)) made.set(name, MAKERS[name]());
  return made.get(name) as S;
}

/** The name of the standard schema that has this definition, if one has. */
export function standardName(definition: object): string | undefined {
  return [...made].find(([, schema]) => schema.def === definition)?.[0];
}

function object(type: Name, shape: Record<string, z.ZodType>): z.ZodObject {
  return z.looseObject({ type: z.literal(type), ...shape, bbox: standard("BBox").optional() });
}

function union(choices: z.ZodObject[]): z.ZodType {
  return z.discriminatedUnion("type", [...SINGLES.map((name) => standard<z.ZodObject>(name)), ...choices] as never);
}

function isClosed(ring: number[][]): boolean {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return ring.length === 0 || (first.length === last.length && first.every((value, axis) => value === last[axis]));
}

// An empty array stands for an empty geometry at every level (§3.1).
const point = () => z.array(z.number()).refine((p) => p.length !== 1, "a position needs two numbers or more");
const positions = () => z.array(standard<z.ZodType<number[]>>("Position"));
const line = () => positions().refine((line) => line.length !== 1, "a line needs two positions or more");
const ring = () =>
  positions()
    .refine((ring) => ring.length === 0 || ring.length >= 4, "a ring needs four positions or more")
    .refine(isClosed, "the ring is not closed");
const collectionOf = (member: z.ZodType) => object("GeometryCollection", { geometries: z.array(member) });

// Generators of OpenAPI never finish a schema that holds itself, so what lies deeper is left to a check.
const deeper = () =>
  z.looseObject({ type: z.string() }).check(({ value, issues }) => {
    issues.push(...((standard("Geometry").safeParse(value).error?.issues ?? []) as typeof issues));
  });

const MAKERS: Record<Name, () => z.ZodType> = {
  Position: () => z.array(z.number()).min(2),
  BBox: () =>
    z
      .array(z.number())
      .min(4)
      .refine((box) => box.length % 2 === 0, "a bbox has two numbers for each axis"),
  Point: () => object("Point", { coordinates: point() }),
  MultiPoint: () => object("MultiPoint", { coordinates: positions() }),
  LineString: () => object("LineString", { coordinates: line() }),
  MultiLineString: () => object("MultiLineString", { coordinates: z.array(line()) }),
  Polygon: () => object("Polygon", { coordinates: z.array(ring()) }),
  MultiPolygon: () => object("MultiPolygon", { coordinates: z.array(z.array(ring())) }),
  GeometryCollection: () => collectionOf(union([collectionOf(deeper())])),
  Geometry: () => union([standard("GeometryCollection")]),
  Feature: () =>
    z.looseObject({
      type: z.literal("Feature"),
      id: z.union([z.string(), z.number()]).optional(),
      bbox: standard("BBox").optional(),
      geometry: standard("Geometry").nullable(),
      properties: z.record(z.string(), z.unknown()).nullable(),
    }),
  FeatureCollection: () =>
    z.looseObject({
      type: z.literal("FeatureCollection"),
      bbox: standard("BBox").optional(),
      features: z.array(standard("Feature")),
    }),
};
