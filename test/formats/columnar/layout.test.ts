// What other programs find in our files, and what is fetched of them.
import { readFileSync } from "node:fs";
import { tableFromIPC } from "apache-arrow";
import { geometry, LineString, MultiPolygon, Point, Polygon, readFeatures } from "geojson-serde";
import { toRecordBatches } from "geojson-serde/arrow";
import { openGeoPackage } from "geojson-serde/gpkg";
import { readParquet } from "geojson-serde/parquet";
import { parquetMetadata, parquetReadObjects } from "hyparquet";
import { expect, test } from "vitest";
import * as z from "zod";
import { randomOf } from "../../support/arbitraries.js";
import { drain, featureAt, features } from "../../support/io.js";
import { ARROW_FILE, ARROW_STREAM, fixture, PARQUET } from "./formats.js";

const Town = z.object({ geometry: geometry(Point), name: z.string(), people: z.int(), tags: z.array(z.string()) });
const towns = (count) =>
  Array.from({ length: count }, (_, i) => ({
    geometry: new Point(i / 100, 0.1),
    name: `town ${i}`,
    people: i,
    tags: ["a"],
  }));
const crsOf = (name) => ({ members: { crs: { type: "name", properties: { name } } }, onWarning() {} });
const batchesOf = async (...args) => {
  const { values, error } = await drain(toRecordBatches(...args));
  if (error) throw error;
  return values;
};
const extensionOf = ({ schema }, key) => schema.fields.at(-1).metadata.get(`ARROW:extension:${key}`);

function metadataOf(bytes) {
  const pairs = parquetMetadata(bytes.buffer).key_value_metadata.filter(({ key }) => key.startsWith("geo"));
  return Object.fromEntries(pairs.map(({ key, value }) => [key, JSON.parse(value)]));
}

test("Parquet is GeoParquet 1.1 with a covering, and usual columns need no key of ours", async () => {
  const bytes = await PARQUET.bytesOf(towns(3), Town);
  const covering = Object.fromEntries(["xmin", "ymin", "xmax", "ymax"].map((side) => [side, ["bbox", side]]));
  const column = {
    encoding: "WKB",
    geometry_types: ["Point"],
    bbox: [0, 0.1, 0.02, 0.1],
    covering: { bbox: covering },
  };
  expect(metadataOf(bytes)).toEqual({
    geo: { version: "1.1.0", primary_column: "geometry", columns: { geometry: column } },
  });
  const [, row] = await parquetReadObjects({ file: bytes.buffer });
  expect(row).toMatchObject({ name: "town 1", people: 1n, tags: ["a"], geometry: { coordinates: [0.01, 0.1] } });
  expect([row.bbox.ymin < 0.1, row.bbox.ymax > 0.1, row.bbox.ymax - row.bbox.ymin < 1e-7]).toEqual([true, true, true]);
});

test("our own keys are as the manual gives them", async () => {
  const plain = [{ type: "Feature", geometry: null, properties: { id: 1 } }];
  const metadata = metadataOf(await PARQUET.bytesOf(plain, undefined, crsOf("ESRI:102003")));
  expect(metadata["geojson-serde"]).toEqual({ id: ["property", "id"] });
  expect(metadata.geo.columns.geometry).toMatchObject({ crs: null, "geojson-serde:crs": "ESRI:102003" });

  const one = new Polygon([
    [0, 0],
    [1, 0],
    [1, 1],
  ]);
  const areas = [one, new MultiPolygon([one]), one, one, one].map((geometry) => ({ geometry }));
  const [batch] = await batchesOf(areas, z.object({ geometry: geometry([Polygon, MultiPolygon]) }));
  expect([...batch.metadata]).toEqual([["geojson-serde:singles", "5:d1"]]);
});

test("an EPSG code is spelt out as geopandas spells it, and a file's own PROJJSON is passed on", async () => {
  const theirs = metadataOf(new Uint8Array(readFileSync(fixture("utm-1.0.parquet")))).geo.columns.geometry.crs;
  const ours = metadataOf(await PARQUET.bytesOf(towns(1), Town, crsOf("EPSG:25832"))).geo.columns.geometry.crs;
  for (const key of ["type", "name", "id", "coordinate_system"]) expect(ours[key]).toEqual(theirs[key]);
  expect(ours.conversion.parameters).toEqual(theirs.conversion.parameters);
  const copy = await PARQUET.bytesOf(readParquet(fixture("utm-1.0.parquet"), { onWarning() {} }));
  expect(metadataOf(copy).geo.columns.geometry.crs).toEqual(theirs);
});

class CountedBlob extends Blob {
  fetched = 0;
  slice(start, end) {
    this.fetched += end - start;
    return super.slice(start, end);
  }
}

test.each([PARQUET, ARROW_FILE])("of $name, only the struct's columns are fetched", async ({ bytesOf, read }) => {
  const random = randomOf(1);
  const noisy = towns(2000).map((town) => ({ ...town, name: Array.from({ length: 20 }, random).join() }));
  const blob = new CountedBlob([await bytesOf(noisy, Town)]);
  expect(await read(blob, z.object({ people: z.int() })).toArray()).toEqual(noisy.map(({ people }) => ({ people })));
  expect(blob.fetched).toBeLessThan(blob.size / 10);
});

test("only the row groups that meet the box are fetched, and rows keep their numbers", async () => {
  const blob = new CountedBlob([await PARQUET.bytesOf(towns(10_000), Town, { rows: 1000 })]);
  const errors = [];
  const Odd = Town.extend({ people: z.int().refine((n) => n !== 5000) });
  const found = await readParquet(blob, Odd, {
    bbox: [49.99, 0.1, 50.01, 0.1],
    onError: ({ index }) => errors.push(index),
  }).toArray();
  expect([found.map(({ people }) => people), errors]).toEqual([[4999, 5001], [5000]]);
  expect(blob.fetched).toBeLessThan(blob.size / 3);
});

test.each([ARROW_FILE, ARROW_STREAM])("apache-arrow reads $name", async ({ bytesOf }) => {
  const table = tableFromIPC(await bytesOf(towns(5), Town, { rows: 2 }));
  expect(table.batches.map(({ numRows }) => numRows)).toEqual([2, 2, 1]);
  const { name, people, tags, geometry } = table.get(3);
  expect([name, people, [...tags], [...geometry]]).toEqual(["town 3", 3n, ["a"], [0.03, 0.1]]);
});

test.each([
  [geometry(Point), {}, "geoarrow.point"],
  [geometry([Polygon, MultiPolygon]), {}, "geoarrow.multipolygon"],
  [geometry([Point, LineString]), {}, "geoarrow.wkb"],
  [geometry(Point), { geometryEncoding: "wkb" }, "geoarrow.wkb"],
])("with no rows there is one batch, which has the layout: %#", async (field, options, name) => {
  const batches = await batchesOf([], z.object({ geometry: field }), options);
  expect(batches.map((batch) => [batch.numRows, extensionOf(batch, "name")])).toEqual([[0, name]]);
  expect(JSON.parse(extensionOf(batches[0], "metadata")).crs.id).toEqual({ authority: "OGC", code: "CRS84" });
});

test("a GeoPackage's layer gives batches in its own system", async () => {
  const file = await openGeoPackage();
  await file.write("towns", towns(3), Town, { srs: 3857, onWarning() {} });
  const [batch] = await batchesOf(file.read("towns", Town, { onWarning() {} }), Town, { onWarning() {} });
  await file.close();
  expect([...batch.getChild("name")]).toEqual(["town 0", "town 1", "town 2"]);
  expect(JSON.parse(extensionOf(batch, "metadata")).crs.id).toEqual({ authority: "EPSG", code: 3857 });
});

test("a Z or a crs that comes after the schema is an error", async () => {
  const raised = [...towns(1), { ...towns(1)[0], geometry: new Point(1, 2, 3) }];
  await expect(batchesOf(raised, Town, { lookAhead: 1, batchSize: 1 })).rejects.toThrow(/XYZ.*lookAhead/);
  const text = JSON.stringify({ type: "FeatureCollection", features: features(5), ...crsOf("EPSG:3857").members });
  const late = readFeatures([...text], { onWarning() {} });
  await expect(batchesOf(late, { lookAhead: 1, batchSize: 1, onWarning() {} })).rejects.toThrow(
    "as the first features were labelled",
  );
});

const Area = z.object({ geometry: geometry([Polygon, MultiPolygon]) });
const corner = (...position) => new Polygon([[0, 0], [1, 0], position]);
const areasOf = (...geometries) => geometries.map((geometry) => ({ geometry }));

test.each([
  ["that is not finite", corner(1, Number.NaN)],
  ["that is infinite", new MultiPolygon([corner(1, 1), corner(Infinity, 1)])],
  [
    "too few",
    new Polygon([
      [0, 0],
      [1, 0],
    ]),
  ],
])("a shape with a position %s is skipped, and leaves nothing in a native layout", async (_, bad) => {
  const [first, last] = [new MultiPolygon([corner(1, 1)]), new MultiPolygon([corner(2, 2)])];
  const skipped = [];
  const bytes = await ARROW_STREAM.bytesOf(areasOf(first, bad, last), Area, { onError: (e) => skipped.push(e.index) });
  expect([skipped, bytes]).toEqual([[1], await ARROW_STREAM.bytesOf(areasOf(first, last), Area)]);
});

test("a Z in the first batch widens the shapes before it", async () => {
  const areas = areasOf(
    corner(1, 1),
    new Polygon([
      [0, 0, 5],
      [1, 0, 6],
      [1, 1, 7],
    ]),
    corner(2, 2),
  );
  expect(await ARROW_STREAM.read(await ARROW_STREAM.bytesOf(areas, Area), Area).toArray()).toEqual(areas);
});

test.each([
  ["metres with no system", [corner(1, 1), corner(5e5, 5e6)], undefined, [["range", 1]]],
  ["degrees under a system in metres", [corner(1, 1)], "EPSG:25832", [["range", undefined]]],
  ["no position under a system in metres", [new Polygon()], "EPSG:25832", []],
  ["degrees", [corner(1, 1)], undefined, []],
])("in a native layout, %s are held to their system", async (_, shapes, name, expected) => {
  const warnings = [];
  const onWarning = ({ code, index }) => warnings.push([code, index]);
  await batchesOf(areasOf(...shapes), Area, { ...(name && crsOf(name)), onWarning });
  expect(warnings).toEqual(expected);
});

test("batches are made as they are asked for, and leaving the loop closes the source", async () => {
  let [given, isClosed] = [0, false];
  async function* endless() {
    try {
      for (;;) yield featureAt(given++);
    } finally {
      isClosed = true;
    }
  }
  for await (const batch of toRecordBatches(endless(), { lookAhead: 10, batchSize: 10 }))
    if (batch.get(0).id === 20n) break;
  expect([given <= 50, isClosed]).toEqual([true, true]);
});

test("a batch is cut by the bytes of its text, and not by its characters", async () => {
  const rows = [];
  const structs = Array(60).fill({ text: "漢".repeat(100_000) });
  for await (const batch of toRecordBatches(structs, z.object({ text: z.string() }))) rows.push(batch.numRows);
  expect(rows).toEqual([28, 28, 4]);
});
