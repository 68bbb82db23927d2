// A value of the model in a field of plain GeoJSON, where the compiler lets it go.
import { featureOf, Point, property, stringifyFeatures } from "geojson-serde";
import * as geojson from "geojson-serde/schemas";
import { expect, test } from "vitest";
import * as z from "zod";
import { refusalOf } from "../support/refusal.js";
import { SHAPES } from "../support/shapes.js";

const Site = z.object({ geometry: geojson.Geometry, others: z.array(geojson.Geometry) });

test.each(SHAPES.map((shape) => [shape]))("%s is written without its inner fields", (shape) => {
  const site = (value) => ({ geometry: value, others: [value, { type: "GeometryCollection", geometries: [value] }] });
  const { geometry, others } = site(shape.toJSON());
  const expected = { type: "Feature", geometry, properties: { others } };
  expect(featureOf(Site).encode(site(shape))).toStrictEqual(expected);
  expect(JSON.parse(stringifyFeatures([site(shape)], Site)).features).toEqual([expected]);
});

const Stop = z.object({ geometry: geojson.Point, door: property("door", geojson.Point.optional()) });

test("a plain geometry keeps its foreign members, even those named like the model's fields", () => {
  const door = { type: "Point", coordinates: [1, 2], x: 7 };
  const feature = featureOf(Stop).encode({ geometry: door, door });
  expect(feature).toEqual({ type: "Feature", geometry: door, properties: { door } });
  expect(featureOf(Stop).decode(feature)).toEqual({ geometry: door, door });
});

test("an M without a Z is refused, not dropped", () => {
  const stop = { geometry: new Point(1, 2), door: new Point({ x: 1, y: 2, m: 3 }) };
  expect(refusalOf(() => stringifyFeatures([stop], Stop)).message).toMatch(/properties.door: .* an M but no Z/);
});

test("the codec's JSON Schema still describes the field", () => {
  const { properties } = z.toJSONSchema(featureOf(Stop));
  expect(properties.door).toMatchObject({ properties: { type: { const: "Point" } } });
});
