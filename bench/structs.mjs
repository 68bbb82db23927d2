// What each job reads. Peers get the same fields and checks, as a schema of the Feature.
import { structsOf } from "./fields.mjs";
import { schemas, serde, z } from "./library.mjs";

const { otherMembers, otherProperties } = serde;
const OF_SETS = structsOf(z, serde);
const { city: City, quake: Quake } = OF_SETS;

export const STRUCTS = {
  ...OF_SETS,
  nothing: z.object({}),
  wholeQuake: Quake.extend({ others: otherProperties() }),
  wholeCity: City.extend({ members: otherMembers() }),
  checkedCity: City.extend({ name: z.string().min(1), country: z.string().regex(/^[A-Z]{2}$/) }).refine(
    ({ geometry, population }) => Math.abs(geometry.y) <= 90 && population >= 0,
  ),
};

for (const name of Object.keys(OF_SETS)) {
  const Struct = STRUCTS[name];
  const sides = ["odd", "even"].map((side) => Struct.extend({ side: z.literal(side) }));
  STRUCTS[`${name}-plain`] = Struct.extend({ geometry: schemas.Geometry });
  STRUCTS[`${name}-union`] = z.discriminatedUnion("side", sides);
  STRUCTS[`${name}-ranked`] = Struct.extend({ rank: z.int() });
}

const TYPES = {
  area: ["Polygon", "MultiPolygon"],
  parcel: ["Polygon"],
  way: ["LineString"],
  track: ["LineString"],
  railway: ["LineString", "MultiLineString"],
};

export const isPoints = (name) => !(name in TYPES);
export const propertiesOf = (name) => STRUCTS[name].omit({ geometry: true });

/** The schema of a Feature with a struct's fields. */
function plainSchema(name) {
  const Point = z.array(z.number()).min(2);
  const LineString = z.array(Point);
  const Polygon = z.array(LineString);
  const coordinates = { Point, LineString, Polygon, MultiLineString: Polygon, MultiPolygon: z.array(Polygon) };
  const shapes = (TYPES[name] ?? ["Point"]).map((type) =>
    z.object({ type: z.literal(type), coordinates: coordinates[type] }),
  );
  const geometry = shapes.length > 1 ? z.discriminatedUnion("type", shapes) : shapes[0];
  return z.object({ type: z.literal("Feature"), geometry, properties: propertiesOf(name) });
}

export const featureSchema = (name) => z.compile(plainSchema(name));
export const collectionSchema = (name) =>
  z.compile(z.object({ type: z.literal("FeatureCollection"), features: z.array(plainSchema(name)) }));
