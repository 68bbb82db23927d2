// A layer's reference system: where it comes from, and what it is reprojected by.
import { readFeatures } from "geojson-serde";
import { openGeoPackage } from "geojson-serde/gpkg";
import { reproject } from "geojson-serde/proj";
import { expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { crsNamed, near, OSGB_WKT, UTM_WKT } from "../../support/systems.js";

const at = (coordinates, more) => ({
  type: "Feature",
  properties: {},
  geometry: { type: "Point", coordinates, ...more },
});

/** A file whose layer "a" has a point. `heard` gathers the warnings of whatever gets `options`. */
async function fileWith(position, srs) {
  const [file, heard] = [await openGeoPackage(), []];
  onTestFinished(() => file.close());
  const options = { onWarning: ({ message }) => heard.push(message) };
  await file.write("a", [at(position)], { srs, ...options });
  const srsOf = (name) => file.layers().find((layer) => layer.name === name).srs;
  return { file, heard, options, srsOf };
}

test.each([
  [27700, [4e5, 3e5], "OSGB36 / British National Grid", /^PROJCS\[.*Airy 1830.*"27700"\]\]$/],
  [4267, [-80, 35], "NAD27", /^GEOGCS\["NAD27".*Clarke 1866.*"4267"\]\]$/],
  [7415, [155000, 463000], "Amersfoort / RD New + NAP height", /^COMPD_CS\[.*VERT_CS.*"7415"\]\]$/],
])("a new layer in EPSG:%d gets its name and its definition", async (code, position, name, definition) => {
  const { srsOf, heard } = await fileWith(position, code);
  expect([srsOf("a"), heard]).toMatchObject([{ code, name, definition: expect.stringMatching(definition) }, []]);
});

test("tiles get a definition too, and an unknown code gets a warning", async () => {
  const { file, srsOf, heard } = await fileWith([1, 2], 999999);
  const matrices = [{ zoom: 0, columns: 1, rows: 1, tileWidth: 256, tileHeight: 256 }];
  await file.createTiles("t", { srs: 2056, bbox: [0, 0, 1, 1], matrices });
  expect(srsOf("t").definition).toContain("CH1903+ / LV95");
  expect(heard).toEqual([expect.stringContaining("EPSG:999999 is stored without a definition")]);
});

test("an abort while the definition is loaded leaves no layer", async () => {
  const { file } = await fileWith([1, 2]);
  for (let turns = 0; turns < 12; turns++) {
    const stop = new AbortController();
    const later = (left) => (left > 0 ? queueMicrotask(() => later(left - 1)) : stop.abort());
    function* features() {
      yield at([4e5, 3e5]);
      later(turns);
    }
    const isWritten = await file.write("b", features(), { srs: 27700, signal: stop.signal }).then(Boolean, () => false);
    await new Promise((resolve) => setTimeout(resolve));
    expect(file.query("SELECT 1 FROM gpkg_contents WHERE table_name = 'b'")).toHaveLength(Number(isWritten));
    if (isWritten) await file.drop("b");
  }
});

test("an array of all that was read keeps NAD27", async () => {
  const { file, options, srsOf } = await fileWith([-80, 35], 4267);
  await file.write("b", await file.read("a", options).toArray());
  expect(srsOf("b")).toEqual(srsOf("a"));
});

test("a layer that is replaced by its reprojection is in the new system", async () => {
  for (const take of [(reader) => reader, (reader) => reader.toArray()]) {
    const { file, srsOf } = await fileWith([5e5, 5.7e6], 25832);
    await file.write("a", await take(file.read("a", { transform: reproject() })), { ifExists: "replace" });
    expect(srsOf("a").code).toBe(4326);
  }
});

test("a crs inside a geometry reaches the layer", async () => {
  const { file, options, srsOf } = await fileWith([1, 2]);
  const feature = at([-80, 35], { crs: crsNamed("EPSG:4267") });
  await file.write("b", readFeatures([JSON.stringify(feature)], options));
  expect(srsOf("b")).toMatchObject({ code: 4267, name: "NAD27" });
});

const CRS84 =
  'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],' +
  'UNIT["degree",0.0174532925199433],AXIS["Longitude",EAST],AXIS["Latitude",NORTH]]';

test.each([
  { organization: "NONE", code: 100000, definition: CRS84 },
  { organization: "OGC", code: 84, definition: CRS84 },
  { code: 4979, definition: 'GEOGCRS["WGS 84"]' },
])("a layer in $organization $code is in WGS 84, and takes more of that", async (srs) => {
  const { file, heard, options, srsOf } = await fileWith([1, 2], srs);
  await file.write("a", readFeatures([JSON.stringify(at([3, 4]))]), { ifExists: "append", ...options });
  const reader = file.read("a", options);
  expect([(await reader.toArray()).length, reader.members, heard, srsOf("a").code]).toEqual([2, {}, [], srs.code]);
});

test("a geocentric system that is called WGS 84 is another", async () => {
  const { file, options } = await fileWith([1, 2], { organization: "NONE", code: 1, definition: 'GEOCCS["WGS 84"]' });
  expect(file.read("a", options).members).toHaveProperty("crs");
});

test.each([
  [{ code: 999999, definition: UTM_WKT }],
  [{ organization: "ESRI", code: 27700, definition: UTM_WKT }],
  [{ organization: "NONE", code: 100001, definition: UTM_WKT }],
  [{ code: 25832, definition: OSGB_WKT }],
])("a layer's own definition serves, unless its code is built in (%#)", async (srs) => {
  const { file, heard, options } = await fileWith([5e5, 5.7e6], srs);
  const [{ geometry }] = await file.read("a", { transform: reproject(), ...options }).toArray();
  expect([geometry.coordinates, heard]).toEqual([near([9, 51.4511822]), []]);
});

test("a layer's definition that names a datum and no shift gets the datum's", async () => {
  const { file, heard, options } = await fileWith([4e5, 3e5], { code: 999999, definition: OSGB_WKT });
  const [{ geometry }] = await file.read("a", { transform: reproject(), ...options }).toArray();
  expect([geometry.coordinates, heard]).toEqual([near([-2.00143, 52.59781]), []]);
});

test("an undefined system is not reprojected on a guess", async () => {
  const { file } = await fileWith([1, 2], { organization: "NONE", code: -1 });
  const read = async () => file.read("a", { transform: reproject() }).toArray();
  await expect(read()).rejects.toThrow(/system is unknown.*from/);
});

test("srs and members.crs must not name different codes", async () => {
  const { file, srsOf } = await fileWith([1, 2]);
  const write = (layer, crs) => file.write(layer, [at([5e5, 5.7e6])], { srs: 25832, members: { crs } });
  await expect(write("b", crsNamed("EPSG:3857"))).rejects.toThrow(
    /the srs option gives .*25832", but members.crs is "EPSG:3857"/,
  );
  await Promise.all([write("b", crsNamed("EPSG:25832")), write("c", crsNamed("my grid")), write("d", null)]);
  expect(["b", "c", "d"].map((layer) => srsOf(layer).code)).toEqual([25832, 25832, 25832]);
});

test.each([true, false])("a small bbox is in metres if the layer has rows that near the origin (%s)", async (index) => {
  const { file, options } = await fileWith([1, 2]);
  const far = [at([-5e5, -5e5]), at([5e5, 5e5])];
  await file.write("site", [at([10, 20]), at([40, 20]), ...far], { srs: 3857, index });
  await file.write("world", far, { srs: 3857, index });
  const ids = async (bbox) => (await file.read("site", { bbox, ...options }).toArray()).map(({ id }) => id);
  expect([await ids([0, 0, 30, 30]), await ids([50, 0, 60, 30])]).toEqual([[1], []]);
  const Id = z.object({ id: z.number() });
  expect(await file.read("site", Id, { bbox: [30, 0, 50, 30], ...options }).toArray()).toEqual([{ id: 2 }]);
  expect(() => file.read("world", { bbox: [0, 0, 30, 30] })).toThrow(/bbox: it is in degrees.*transform/);
});
