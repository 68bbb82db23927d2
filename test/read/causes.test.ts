// Input that is nearly GeoJSON gets a message that names the cause.
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { Point as PlainPoint } from "../../schemas/index.js";
import {
  decodeFeatures,
  featureOf,
  geometry,
  member,
  Point,
  parseFeatures,
  stringifyFeatures,
} from "../../src/index.js";
import { collection, feature, outcome, POINT, shape } from "../support/read.js";

const under = (key, value = POINT) => `{"type":"Feature","id":7,"${key}":${value},"properties":{"n":1}}`;
const Bare = z.object({ geometry: geometry(Point).nullable(), n: z.number() });
const STRUCTS = [undefined, Bare, Bare.extend({ n: z.number().min(0) }), z.object({ geometry: PlainPoint.nullish() })];

describe("a geometry under another name", () => {
  test.each([
    ["geom", POINT],
    ["the_geom", JSON.stringify(POINT)],
    ["SHAPE", '"POINT (1.5 2)"'],
    ["place", POINT],
  ])("%s is an error on both paths, and the option that it names reads it", (key, value) => {
    const sorted = `{"features":[${under(key, value)}],"type":"FeatureCollection"}`;
    for (const Struct of STRUCTS)
      for (const kernel of [true, false])
        for (const input of [under(key, value), collection(under(key, value)), sorted]) {
          const { error, warnings } = outcome(input, Struct, { kernel });
          expect([error.code, error.fix.option, error.fix.value, warnings]).toEqual(["invalid", "geometry", key, []]);
          expect(outcome(input, Struct, { kernel, geometry: key }).values).toEqual(
            outcome(under("geometry"), Struct).values,
          );
        }
  });

  test("decodeFeatures and a codec refuse it too", async () => {
    const value = JSON.parse(under("geom"));
    await expect(decodeFeatures([value]).toArray()).rejects.toThrow('geometry: "geom"');
    expect(await decodeFeatures([value], { geometry: "geom" }).toArray()).toEqual([JSON.parse(under("geometry"))]);
    expect(() => featureOf(Bare).decode(value)).toThrow(/geom.*move it/);
  });

  test("WKB is named, and a member that is no geometry or that the struct takes is no error", () => {
    expect(outcome(under("geom", `"0101000000${"0".repeat(32)}"`)).error.message).toContain("WKB");
    expect(outcome(under("style", '{"type":"point"}')).values[0].geometry).toBe(null);
    expect(outcome(under("geom"), Bare.extend({ at: member("geom", z.unknown()) })).values).toHaveLength(1);
    expect(outcome(under("geom"), z.object({ n: z.number() })).values).toEqual([{ n: 1 }]);
    expect(outcome(under("Geometry")).values[0].geometry).toEqual(JSON.parse(POINT));
  });

  test("JSON-FG's place is a warning beside a null geometry only", () => {
    const input = collection(...[POINT, "null"].map((given) => feature('{"n":1}', given, `"place":${POINT},`)));
    for (const Struct of STRUCTS)
      for (const kernel of [true, false]) {
        const { values, warnings } = outcome(input, Struct, { kernel });
        expect(values).toHaveLength(2);
        expect(warnings).toMatchObject([{ code: "dropped", index: 1, path: ["place"] }]);
      }
  });
});

test.each([
  ['{"version":0.6,"elements":[{"type":"way","id":1}]}', "Overpass"],
  ['{"generator":"Overpass API","elements":[]}', "Overpass"],
  ['{"status":"Pending","message":"Up to date download file is being generated."}', "not ready"],
  ['{"processingTime":"2 seconds","status":"Processing","generating":{}}', "not ready"],
  [shape("Point", '["10,5","50,25"]'), "decimal comma"],
  [shape("Point", "[10,05,50,25]"), "decimal comma"],
  [Buffer.from([0, 0, 0x27, 0x0a, ...Array(96).fill(0)]), "Shapefile"],
  [Buffer.from([3, 124, 5, 17, 200, 0, 0, 0, 65, 0, 81, 0, ...Array(20).fill(0)]), "Shapefile"],
])("the cause is named: %#", (input, cause) => {
  expect(() => parseFeatures(input)).toThrow(cause);
});

test("a position with decimal commas is not written as degrees", () => {
  const input = shape("LineString", "[[10,5123,50,2519],[10,6123,50,3519]]");
  expect(() => stringifyFeatures(parseFeatures(input))).toThrow("decimal commas");
  const members = { crs: { type: "name", properties: { name: "EPSG:27700" } } };
  expect(stringifyFeatures(parseFeatures(input), { members, onWarning() {} })).toContain("5123");
});

test("a long list of misfits gives few issues, and no refinement sees a value of the wrong type", () => {
  const List = z.array(z.string().min(2)).refine((list) => list.every((text) => text.trim()));
  const Struct = z.object({ list: List, n: z.number() });
  const list = [...Array(20_000).fill("x"), 1];
  const { error } = outcome(feature(JSON.stringify({ list })), Struct);
  expect(error.issues).toHaveLength(101);
  expect(error.message).toContain("at least 100 more");
  expect(z.safeParse(List, list).error?.issues).toHaveLength(20_001);
});
