// A field that takes plain GeoJSON is the geometry under any name, unless another field is.
import { featureOf, geometry, member, parseFeatures, property, stringifyFeatures } from "geojson-serde";
import { readCsv, writeCsv } from "geojson-serde/csv";
import * as geojson from "geojson-serde/schemas";
import { expect, test } from "vitest";
import * as z from "zod";
import { webSink } from "../support/io.js";

const point = { type: "Point", coordinates: [10, 50] };
const LatLng = z.codec(geojson.Point, z.object({ lat: z.number(), lng: z.number() }), {
  decode: ({ coordinates: [lng, lat] }) => ({ lat, lng }),
  encode: ({ lat, lng }) => ({ type: "Point", coordinates: [lng, lat] }),
});
const inGeometry = { type: "Feature", geometry: point, properties: {} };

test.each([
  ["a codec", LatLng, { lat: 50, lng: 10 }],
  ["a schema", geojson.Geometry.nullable(), point],
  ["a union", z.union([geojson.Point, geojson.GeometryCollection]).optional(), point],
  ["the user's own schema", z.object({ type: z.literal("Point"), coordinates: z.array(z.number()) }), point],
  ["a marked one", member("geometry", geojson.Point), point],
])("%s under another name is the geometry, both ways", async (_, at, value) => {
  const Struct = z.object({ at });
  expect(JSON.parse(stringifyFeatures([{ at: value }], Struct)).features).toEqual([inGeometry]);
  expect(featureOf(Struct).encode({ at: value })).toEqual(inGeometry);
  expect(parseFeatures(JSON.stringify(inGeometry), Struct)).toEqual([{ at: value }]);
  const sink = webSink();
  await writeCsv(sink.stream, [{ at: value }], Struct);
  expect(await readCsv([sink.text()]).toArray()).toEqual([inGeometry]);
});

test.each([
  ["it is marked as a property", { at: property("at", geojson.Point) }],
  ["an adapter is the geometry", { at: geojson.Point, outline: geometry().optional() }],
  ["another field is named geometry", { at: geojson.Point, geometry: geojson.Point.optional() }],
])("it is a property when %s", (_, shape) =>
  expect(featureOf(z.object(shape)).encode({ at: point })).toMatchObject({ geometry: null, properties: { at: point } }),
);

test("two such fields are a TypeError that says how to choose", () => {
  const Trip = z.object({ from: geojson.Point, to: geojson.Point });
  expect(() => stringifyFeatures([], Trip)).toThrow(/"from" and "to" both live in geometry.*property\(/);
});
