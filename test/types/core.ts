import { createWriteStream } from "node:fs";
import type * as GeoJSON from "geojson";
import {
  createFeatureWriter,
  encodeFeatures,
  epochMillis,
  featureCollectionOf,
  featureOf,
  type Geometry,
  geometry,
  getGeometry,
  getProperty,
  Line,
  LineString,
  MultiPolygon,
  member,
  otherProperties,
  Point,
  Polygon,
  parseFeatures,
  property,
  readFeatures,
  stringifyFeatures,
  writeFeatures,
} from "geojson-serde";
import * as geojson from "geojson-serde/schemas";
import { expectTypeOf } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";

const Place = z.object({
  id: z.bigint(),
  geometry: geometry(Point),
  name: property("NAME", z.string()).min(1).optional(),
  box: member("bbox", geojson.BBox),
  time: epochMillis(),
  rest: otherProperties(),
});
type Place = {
  id: bigint;
  geometry: Point;
  name?: string | undefined;
  box: geojson.BBox;
  time: Date;
  rest: Record<string, unknown>;
};
declare const place: Place;

// Fields are inferred exactly.
expectTypeOf(parseFeatures("", Place)).toEqualTypeOf<Place[]>();
expectTypeOf(await readFeatures("a", Place, { mode: "strict" }).toArray()).toEqualTypeOf<Place[]>();
expectTypeOf(await readFeatures("a", { mode: "strict" }).toArray()).toEqualTypeOf<geojson.Feature[]>();
expectTypeOf(parseFeatures("", mini.object({ n: property("N", mini.int()) }))).toEqualTypeOf<{ n: number }[]>();
expectTypeOf(geometry().parse(0)).toEqualTypeOf<Geometry>();
expectTypeOf(geometry([Polygon, MultiPolygon]).nullable().parse(0)).toEqualTypeOf<Polygon | MultiPolygon | null>();
expectTypeOf(featureOf(Place).parse(0)).toEqualTypeOf<Place>();
expectTypeOf(featureCollectionOf(Place).encode([place])).toExtend<GeoJSON.FeatureCollection<GeoJSON.Geometry | null>>();

// A wrong struct does not compile.
await writeFeatures("a", [place], Place);
await writeFeatures(createWriteStream("a"), readFeatures("b", Place), Place);
await writeFeatures(process.stdout, readFeatures(process.stdin));
// @ts-expect-error: a field of the wrong type
await writeFeatures("a", [{ ...place, time: 5 }], Place);
// @ts-expect-error: a missing field
stringifyFeatures([{ id: 1n }], Place);
// @ts-expect-error: the wrong kind of geometry
encodeFeatures([{ ...place, geometry: new LineString() }], Place);
// @ts-expect-error: a Line is no LineString
stringifyFeatures([{ geometry: new Line([0, 0], [1, 1]) }], z.object({ geometry: geometry(LineString) }));
// @ts-expect-error: plain GeoJSON for the model
await createFeatureWriter("a", Place).write({ ...place, geometry: { type: "Point", coordinates: [0, 0] } });
// @ts-expect-error: structs without their schema
await writeFeatures("a", [place]);
// @ts-expect-error: a value of the model is immutable
place.geometry.x = 1;

// The types fit @types/geojson both ways.
declare const theirs: GeoJSON.Feature;
expectTypeOf<geojson.Geometry>().toExtend<GeoJSON.Geometry>();
expectTypeOf<GeoJSON.Geometry>().toExtend<geojson.Geometry>();
expectTypeOf<geojson.Feature>().toExtend<GeoJSON.Feature<GeoJSON.Geometry | null>>();
expectTypeOf<GeoJSON.FeatureCollection>().toExtend<geojson.FeatureCollection>();
expectTypeOf<Geometry>().toExtend<GeoJSON.Geometry>();
expectTypeOf(getProperty(theirs, "n", z.int())).toEqualTypeOf<number>();
expectTypeOf(getGeometry(theirs, MultiPolygon, { promote: true })).toEqualTypeOf<MultiPolygon>();
stringifyFeatures([theirs, { type: "Feature", geometry: new Point(1, 2), properties: {}, title: "a foreign member" }]);

// A struct that may be missing gives either.
declare const Maybe: typeof Place | undefined;
expectTypeOf(parseFeatures("", Maybe)).toEqualTypeOf<(Place | geojson.Feature)[]>();
// @ts-expect-error: either may be needed
stringifyFeatures([{ name: 5 }], Maybe);

// Options in the struct's place give their callbacks types, and `undefined` there means plain Features.
readFeatures("a", { onError: (error) => expectTypeOf(error.reason).toEqualTypeOf<string>() });
await writeFeatures("a", [theirs], { onWarning: (warning) => expectTypeOf(warning.reason).toEqualTypeOf<string>() });
expectTypeOf(parseFeatures("")).toEqualTypeOf<geojson.Feature[]>();
expectTypeOf(parseFeatures("", undefined, { mode: "strict" })).toEqualTypeOf<geojson.Feature[]>();
expectTypeOf(parseFeatures("", {})).toEqualTypeOf<geojson.Feature[]>();
stringifyFeatures([{ type: "Feature", geometry: null, properties: {}, title: "foreign" }], undefined, { indent: 2 });
await writeFeatures("a", readFeatures("b", Maybe), Maybe);
