// FeatureOf, and encoded features in the libraries that take them.
import { GeoJsonLayer } from "@deck.gl/layers";
import { pointsWithinPolygon } from "@turf/turf";
import type * as GeoJSON from "geojson";
import {
  epochMillis,
  type FeatureOf,
  featureCollectionOf,
  featureOf,
  type Geometry,
  geometry,
  Line,
  MultiPolygon,
  member,
  otherMembers,
  otherProperties,
  Point,
  Polygon,
  property,
  Rect,
  toGeometry,
} from "geojson-serde";
import * as geojson from "geojson-serde/schemas";
import type { GeoJSONSource } from "maplibre-gl";
import { expectTypeOf } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";

declare function written<S extends z.core.$ZodType>(Struct: S): FeatureOf<S>;
const fields = <Shape extends z.core.$ZodShape>(shape: Shape) => z.object(shape);

const Quake = z.object({ id: z.string(), geometry: geometry(Point), magnitude: property("mag", z.number()) });
const Zone = z.object({ outline: geometry([Polygon, MultiPolygon]), name: z.string() });
declare const quakes: z.infer<typeof Quake>[];
declare const zone: z.infer<typeof Zone>;
declare const source: GeoJSONSource;

expectTypeOf<FeatureOf<typeof Quake>>().toEqualTypeOf<{
  type: "Feature";
  id: string;
  bbox?: geojson.BBox;
  geometry: geojson.Point;
  properties: { mag: number };
}>();
expectTypeOf<FeatureOf<typeof Quake>>().toExtend<GeoJSON.Feature<GeoJSON.Point, { mag: number }>>();

// MapLibre, deck.gl and Turf take them with no cast.
const collection = featureCollectionOf(Quake).encode(quakes);
source.setData(collection);
source.setData(featureOf(Zone).encode(zone));
new GeoJsonLayer<FeatureOf<typeof Quake>["properties"]>({ data: collection, getPointRadius: (f) => f.properties.mag });
new GeoJsonLayer({ data: collection.features });
const inside = pointsWithinPolygon(collection, featureOf(Zone).encode(zone));
expectTypeOf(inside.features[0].properties).toEqualTypeOf<{ mag: number }>();
// @ts-expect-error: polygons are no points
pointsWithinPolygon(featureCollectionOf(Zone).encode([zone]), featureOf(Zone).encode(zone));
// @ts-expect-error: MapLibre's types have no null geometry
source.setData(featureOf(z.object({ geometry: geometry(Point).nullable() })).encode({ geometry: null }));
expectTypeOf(featureOf(Quake).safeEncode(quakes[0]).data).toEqualTypeOf<FeatureOf<typeof Quake> | undefined>();
expectTypeOf(await featureCollectionOf(Quake).encodeAsync(quakes)).toEqualTypeOf(collection);

// Decoding takes any Feature.
declare const anything: GeoJSON.FeatureCollection<GeoJSON.Geometry | null>;
expectTypeOf(featureCollectionOf(Quake).decode(anything)).toEqualTypeOf(quakes);

// The geometry.
const LatLng = z.codec(geometry(Point), z.string(), { decode: String, encode: () => new Point() });
expectTypeOf(written(Zone).geometry).toEqualTypeOf<geojson.Polygon | geojson.MultiPolygon>();
expectTypeOf(written(Zone).properties).toEqualTypeOf<{ name: string }>();
expectTypeOf(written(fields({ at: LatLng })).geometry).toEqualTypeOf<geojson.Point>();
expectTypeOf(written(fields({ geometry: geometry() })).geometry).toEqualTypeOf<geojson.Geometry>();
expectTypeOf(written(fields({ at: geometry([Line, Rect]) })).geometry.type).toEqualTypeOf<"LineString" | "Polygon">();
expectTypeOf(written(fields({ at: geometry(Point).optional() })).geometry).toEqualTypeOf<geojson.Point | null>();
expectTypeOf(written(fields({ geometry: geojson.Point.nullable() })).geometry).toEqualTypeOf<geojson.Point | null>();
expectTypeOf(written(fields({ at: member("geometry", geojson.Point) })).geometry).toEqualTypeOf<geojson.Point>();
expectTypeOf(written(fields({ at: geojson.Point })).geometry).toEqualTypeOf<geojson.Point>();
expectTypeOf(written(fields({ at: geojson.Point, area: geometry(Polygon) })).properties).toEqualTypeOf<{
  at: geojson.Point;
}>();
expectTypeOf(written(fields({ geometry: z.unknown() })).geometry).toEqualTypeOf<geojson.Geometry | null>();
const Labelled = fields({ geometry: geometry(Polygon), label: geometry(Point) });
expectTypeOf(written(Labelled).properties).toEqualTypeOf<{ label: geojson.Point }>();

// Properties are as the file has them.
const Many = z.object({
  a: property("A", z.string()).min(1).nullable().optional(),
  b: property("B", z.int()).default(0),
  c: property("C", z.string()).array(),
  key: property("id", z.enum(["x", "y"])),
  day: z.date(),
  time: epochMillis(),
  big: z.bigint(),
  count: z.coerce.number(),
  nested: z.object({ days: z.array(z.date()), pair: z.tuple([z.date(), z.int()]) }),
  links: member("links", z.array(z.string())),
  rest: otherMembers(),
});
expectTypeOf(written(Many).properties).toEqualTypeOf<{
  A?: string | null;
  B: number;
  C: string[];
  id: "x" | "y";
  day: string;
  time: number;
  big: number | bigint;
  count: number;
  nested: { days: string[]; pair: [string, number] };
}>();
expectTypeOf(written(Many).links).toEqualTypeOf<string[]>();
expectTypeOf(written(Many).id).toEqualTypeOf<string | number | undefined>();
expectTypeOf(written(fields({ id: z.bigint() })).id).toEqualTypeOf<number>();
expectTypeOf(written(fields({ id: z.int().nullable() })).id).toEqualTypeOf<string | number | undefined>();
expectTypeOf(written(mini.object({ n: mini.optional(property("N", mini.int())) })).properties).toEqualTypeOf<{
  N?: number;
}>();

// Names that only the running program knows.
type Open = { [key: string]: unknown; n: number };
declare const name: string;
expectTypeOf(written(fields({ n: z.int(), rest: otherProperties() })).properties).toEqualTypeOf<Open>();
expectTypeOf(written(fields({ n: z.int(), other: property(name, z.string()) })).properties).toEqualTypeOf<Open>();
expectTypeOf(written(z.looseObject({ n: z.int() })).properties).toEqualTypeOf<Open>();
expectTypeOf<FeatureOf<z.ZodType<{ n: number }>>>().toEqualTypeOf<geojson.Feature>();
expectTypeOf<FeatureOf<z.ZodObject>>().toEqualTypeOf<geojson.Feature>();
expectTypeOf<FeatureOf<z.ZodCodec>>().toEqualTypeOf<geojson.Feature>();

// Unions, codecs and recursion.
const Either = z.discriminatedUnion("kind", [
  Quake.extend({ kind: z.literal(1) }),
  Zone.extend({ kind: z.literal(2) }),
]);
expectTypeOf(written(Either).properties).toEqualTypeOf<{ mag: number; kind: 1 } | { name: string; kind: 2 }>();
const Named = z.codec(Zone, z.string(), { decode: ({ name }) => name, encode: () => zone });
expectTypeOf(featureOf(Named).encode("a")).toEqualTypeOf<FeatureOf<typeof Zone>>();
const Tree = z.object({
  planted: z.date(),
  get shoots() {
    return z.array(Tree);
  },
});
const { properties } = written(fields({ tree: Tree, json: z.json() }));
expectTypeOf(properties.tree.shoots[0].shoots[0].planted).toEqualTypeOf<string>();
expectTypeOf(properties.json).toExtend<z.core.util.JSONType>();

expectTypeOf(toGeometry(0)).toEqualTypeOf<Geometry>();
expectTypeOf(toGeometry(0, [Polygon, Rect])).toEqualTypeOf<Polygon | Rect>();
expectTypeOf([0].map(toGeometry)).toEqualTypeOf<Geometry[]>();

// What a store or a React prop holds is often readonly.
declare const held: readonly z.infer<typeof Zone>[];
expectTypeOf(featureCollectionOf(Zone).encode(held).features).toEqualTypeOf<FeatureOf<typeof Zone>[]>();
