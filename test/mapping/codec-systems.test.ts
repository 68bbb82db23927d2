// The codecs of Features in memory keep a reference system, as readers and writers do.
import { featureCollectionOf, featureOf, geometry, Point, parseFeatures, stringifyFeatures } from "geojson-serde";
import { Geometry } from "geojson-serde/schemas";
import { describe, expect, test } from "vitest";
import * as z from "zod";

const crs = (code) => ({ type: "name", properties: { name: `EPSG:${code}` } });
const point = { type: "Point", coordinates: [500000, 5500000] };
const feature = (more) => ({ type: "Feature", geometry: point, properties: { n: 1 }, ...more });
const collection = (features, more) => ({ type: "FeatureCollection", features, ...more });
const projected = collection([feature(), feature({ geometry: null }), feature()], { crs: crs(25832) });

describe.each([
  ["the model", z.object({ geometry: geometry().nullable(), n: z.int() })],
  ["plain geometry under another name", z.object({ at: Geometry.nullable(), n: z.int() })],
])("with %s", (_, Struct) => {
  const back = async (codec, value) => codec.encodeAsync(await codec.decodeAsync(JSON.parse(JSON.stringify(value))));

  test.each([
    ["a collection's crs", projected],
    ["no crs", collection([feature()])],
    [
      "features in different systems",
      collection([feature({ crs: crs(25832) }), feature({ crs: crs(3857) }), feature()]),
    ],
  ])("%s comes back", async (_, value) => {
    expect(await back(featureCollectionOf(Struct), value)).toEqual(value);
  });

  test("a lone Feature keeps its crs", async () => {
    expect(await back(featureOf(Struct), feature({ crs: crs(3857) }))).toEqual(feature({ crs: crs(3857) }));
  });
});

const Stop = z.object({ geometry: geometry(Point).nullable(), n: z.int() });

test("what a reader has read is encoded in its system", () => {
  const stops = parseFeatures(JSON.stringify(projected), Stop, { onWarning() {} });
  expect(featureCollectionOf(Stop).encode(stops)).toEqual(projected);
});

test("what was decoded is written in its system", () => {
  expect(JSON.parse(stringifyFeatures(featureCollectionOf(Stop).decode(projected), Stop))).toEqual(projected);
});

test("an async struct keeps it too", async () => {
  const Stops = featureCollectionOf(Stop.refine(async () => true));
  expect(await Stops.encodeAsync(await Stops.decodeAsync(projected))).toMatchObject(projected);
});

test("a crs that names WGS 84 needs no label", () => {
  const Stops = featureCollectionOf(Stop);
  expect(Stops.encode(Stops.decode(collection([feature()], { crs: crs(4326) })))).toEqual(collection([feature()]));
});
