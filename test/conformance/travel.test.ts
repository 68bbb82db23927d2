// A reference system travels with its coordinates, from every container to every other.
import { writeFileSync } from "node:fs";
import {
  createFeatureWriter,
  decodeFeatures,
  geometry,
  getGeometry,
  MultiPoint,
  Point,
  parseFeatures,
  readFeatures,
  stringifyFeatures,
} from "geojson-serde";
import { reproject, reprojectGeometry } from "geojson-serde/proj";
import * as geojson from "geojson-serde/schemas";
import { rowOf } from "geojson-serde/sql";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { crsOfMember } from "../../src/crs/crs.js";
import { featureAt, scratch, webSink } from "../support/io.js";
import { CONTAINERS } from "./containers.js";
import { IN_METRES, Town, towns } from "./towns.js";

const quiet = { onWarning() {} };
const named = (name, more) => ({ type: "name", properties: { name, ...more } });
const NAD27 = named("EPSG:4267");
const OWN =
  'PROJCS["Mine",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",7.5],UNIT["metre",1]]';
const SYSTEMS = [
  ["a built-in code", named("EPSG:25832")],
  ["a compound code", named("EPSG:7415")],
  ["a compound of two codes", named("urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::7837"), "a.csv"],
  ["a definition with no code", named(OWN), "a.csv"],
  ["an epoch", named("EPSG:7912", { epoch: 2021.47 }), "a.csv"],
  ["an unknown system", named("unknown")],
];

async function* copies(values) {
  for await (const value of values) yield { ...value };
}

async function systemIn({ read }, path) {
  const reader = await read(path, Town, quiet);
  await reader.toArray();
  return crsOfMember(reader.members.crs)?.key;
}

describe.each(CONTAINERS)("from $name", (from) => {
  test.for(SYSTEMS)("%s arrives in every container, or is refused by name", async ([, crs, refuser]) => {
    const source = from.fileOf(IN_METRES, Town, { members: { crs }, ...quiet });
    if (from.file === refuser) return expect(source).rejects.toThrow(/coordinates are in ".*no place to say so/);
    for (const to of CONTAINERS) {
      const written = to.fileOf(copies(await from.read(await source, Town, quiet)), Town, quiet);
      if (to.file === refuser) await expect(written).rejects.toThrow(/coordinates are in ".*no place to say so/);
      else expect([to.name, await systemIn(to, await written)]).toEqual([to.name, crsOfMember(crs).key]);
    }
  });

  test("only a crs among the members overrules it", async () => {
    const values = await from.readAll(await from.fileOf(towns(2), Town, { members: { crs: NAD27 } }), Town, quiet);
    const withMembers = async (members) => systemIn(from, await from.fileOf(values.slice(1), Town, { members }));
    expect(await withMembers({})).toBe("EPSG:4267");
    expect(await withMembers({ name: "a" })).toBe("EPSG:4267");
    expect(await withMembers({ crs: named("EPSG:4230") })).toBe("EPSG:4230");
    expect(await withMembers({ crs: null })).toBeUndefined();
  });

  test("values of two systems are not written together", async () => {
    const valuesIn = async (crs) => from.readAll(await from.fileOf(towns(1), Town, { members: { crs } }), Town, quiet);
    const both = [...(await valuesIn(NAD27)), ...(await valuesIn(named("EPSG:4230")))];
    await expect(from.fileOf(both, Town)).rejects.toMatchObject({ index: 1, found: expect.stringContaining("4230") });
  });

  test("a box in degrees, on a file in metres, names the transform", async () => {
    const path = await from.fileOf(IN_METRES, Town, { members: { crs: named("EPSG:25832") } });
    const bbox = [5, 45, 15, 55];
    await expect(from.readAll(path, Town, { bbox, ...quiet })).rejects.toThrow(/bbox: it is in degrees.*transform/);
    expect(await from.readAll(path, Town, { bbox, transform: reproject() })).toHaveLength(3);
  });

  test.runIf(/gpkg|parquet|arrow/.test(from.file))("metres with no system are unknown, not WGS 84", async () =>
    expect(await systemIn(from, await from.fileOf(IN_METRES, Town, quiet))).toBe("unknown"),
  );
});

const collection = (before, after) =>
  JSON.stringify({ type: "FeatureCollection", ...before, features: [0, 1].map((id) => featureAt(id)), ...after });
const nameIn = (text) => JSON.parse(text).crs?.properties.name;
const LatLng = z.codec(geojson.Point, z.object({ lat: z.number(), lng: z.number() }), {
  decode: ({ coordinates: [lng, lat] }) => ({ lat, lng }),
  encode: ({ lat, lng }) => ({ type: "Point", coordinates: [lng, lat] }),
});

test.each([
  ["no struct", undefined],
  ["a promoted geometry", z.object({ at: geometry(MultiPoint, { promote: true }) })],
  ["a codec of the user's", z.object({ at: LatLng })],
])("with %s, it goes through an array's filter and a writer of single structs", async (_, Struct) => {
  for (const text of [collection({ crs: NAD27 }), collection({}, { crs: NAD27 })]) {
    const values = parseFeatures(text, Struct, quiet).filter(() => true);
    expect(stringifyFeatures(values, Struct)).toMatch(/^\{"type":"FeatureCollection","crs".*4267/);
    const sink = webSink();
    const writer = createFeatureWriter(sink.stream, Struct);
    for (const value of await readFeatures([text], Struct, quiet).toArray()) await writer.write(value);
    await writer.close();
    expect(nameIn(sink.text())).toBe("EPSG:4267");
  }
});

test("it stays through getGeometry, decodeFeatures and a row of SQL, and follows reprojectGeometry", async () => {
  const [feature] = parseFeatures(collection({ crs: NAD27 }), quiet);
  const Place = z.object({ geometry: geometry(Point) });
  const place = { geometry: getGeometry(feature, Point) };
  expect(nameIn(stringifyFeatures([place], Place))).toBe("EPSG:4267");
  const [moved] = await decodeFeatures([feature], Place, { transform: reproject(), ...quiet }).toArray();
  expect(moved.geometry.equals(place.geometry)).toBe(false);
  const row = rowOf(Place, { geometryFormat: "ewkt" }).encode(place);
  expect(Object.values(row)).toEqual(["SRID=4267;POINT(1.5 2)"]);
  expect(nameIn(stringifyFeatures([rowOf(Place, { srid: 4267 }).decode(row)], Place))).toMatch(/4267$/);
  const projected = { geometry: reprojectGeometry(place.geometry, { from: 4326, to: 3857 }) };
  expect(nameIn(stringifyFeatures([projected], Place))).toMatch(/3857$/);
});

test("a crs that follows the features is found first in a path, a Blob and bytes", async () => {
  const features = Array(20_000).fill(featureAt(0, {}, { type: "Point", coordinates: [111319.49079327357, 0] }));
  const text = JSON.stringify({ type: "FeatureCollection", features, crs: named("EPSG:3857"), links: [{ crs: 1 }] });
  const path = scratch("late.geojson");
  writeFileSync(path, text);
  for (const source of [path, new Blob([text]), Buffer.from(text)]) {
    const [first] = await readFeatures(source, { transform: reproject() }).take(1).toArray();
    expect(first.geometry.coordinates[0]).toBeCloseTo(1, 9);
    expect(nameIn(stringifyFeatures(await readFeatures(source, quiet).take(1).toArray()))).toBe("EPSG:3857");
  }
  expect(parseFeatures(text, { transform: reproject() })[0].geometry.coordinates[0]).toBeCloseTo(1, 9);
});

test("the crs of a later collection is not taken for the first one's", () => {
  const both = Buffer.from(`${collection()}\n${collection({}, { crs: NAD27 })}`);
  return expect(readFeatures(both, quiet).toArray()).rejects.toThrow(/4267.*WGS 84/);
});

test.each([named("EPSG:0"), { type: "name", properties: {} }])("%j names no system", async (crs) => {
  const warnings = [];
  const reader = readFeatures([collection({ crs })], { onWarning: (warning) => warnings.push(warning) });
  const [gpkg] = CONTAINERS.filter(({ file }) => file === "a.gpkg");
  const read = await gpkg.read(await gpkg.fileOf(reader));
  expect([(await read.toArray()).length, read.members, warnings]).toEqual([2, {}, []]);
});

describe("what was read in WGS 84, beside what was read in another system", () => {
  const read = (name, coordinates) => {
    const features = [featureAt(1, {}, { type: "Point", coordinates })];
    return parseFeatures(JSON.stringify({ type: "FeatureCollection", crs: name && named(name), features }), quiet);
  };
  const [degrees, metres] = [read(undefined, [-0.1, 51.5]), read("EPSG:27700", [530_000, 180_000])];

  test.each(CONTAINERS)("is not given a label of metres in $name", async ({ fileOf }) => {
    for (const mixed of [
      [...degrees, ...metres],
      [...metres, ...degrees],
    ])
      await expect(fileOf(mixed)).rejects.toThrow(/27700/);
  });

  test("is a warning where the numbers cannot tell", () => {
    const codes = [];
    stringifyFeatures([...read("EPSG:4267", [-100, 40]), ...degrees], { onWarning: ({ code }) => codes.push(code) });
    expect(codes).toEqual(["crs"]);
  });
});

test("a system that was given as a number is written with its authority", () => {
  const moved = reprojectGeometry(new Point(10, 50), { from: 4326, to: 3857 });
  expect(JSON.parse(stringifyFeatures([featureAt(1, {}, moved)])).crs.properties.name).toBe("EPSG:3857");
});
