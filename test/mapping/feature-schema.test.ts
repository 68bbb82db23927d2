// The schema of the Feature that a struct travels as.
import {
  epochMillis,
  featureCollectionSchema,
  featureOf,
  featureSchema,
  geometry,
  Point,
  property,
} from "geojson-serde";
import { Geometry } from "geojson-serde/schemas";
import { expect, test } from "vitest";
import * as z from "zod";

const Struct = z.object({
  id: z.int().nullable(),
  geometry: geometry(Point),
  name: property("NAME", z.string().min(1)),
  at: z.date(),
  seen: epochMillis(),
  big: z.bigint(),
  size: z.int().default(1),
});
const value = { id: null, geometry: new Point(1, 2), name: "a", at: new Date(0), seen: new Date(5), big: 2n, size: 1 };
const feature = featureOf(Struct).encode(value);

test("it takes what the struct is written as, and changes nothing", () => {
  expect(featureSchema(Struct).parse(feature)).toEqual(feature);
  const { size: _, ...properties } = feature.properties;
  expect(featureSchema(Struct).parse({ ...feature, properties }).properties).toEqual(properties);
});

test.each([
  ["NAME", ""],
  ["at", "soon"],
  ["seen", "5"],
  ["big", 1.5],
])("a wrong %s has the file's path", (key, wrong) => {
  const { error } = featureSchema(Struct).safeParse({
    ...feature,
    properties: { ...feature.properties, [key]: wrong },
  });
  expect(error.issues.map(({ path }) => path)).toEqual([["properties", key]]);
});

test("a geometry is checked to any depth, and described without a circle", () => {
  const nested = (depth) =>
    depth ? { type: "GeometryCollection", geometries: [nested(depth - 1)] } : { type: "Point", coordinates: [1] };
  const path = [...Array(4).fill(["geometries", 0]).flat(), "coordinates"];
  expect(Geometry.safeParse(nested(4)).error.issues.map((issue) => issue.path)).toEqual([path]);
  expect(z.toJSONSchema(Geometry, { cycles: "throw" }).oneOf).toHaveLength(7);
});

test("a collection's schema holds each feature to the struct, under the file's names", () => {
  const schema = featureCollectionSchema(z.object({ name: property("NAME", z.string()) }));
  const features = ["a", 1].map((NAME) => ({ type: "Feature", geometry: null, properties: { NAME } }));
  const { error } = schema.safeParse({ type: "FeatureCollection", features });
  expect(error?.issues.map(({ path }) => path)).toEqual([["features", 1, "properties", "NAME"]]);
});
