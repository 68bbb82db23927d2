// Bytes that change when they should not: in a file, and in a buffer that the caller uses again.
import { GeoJsonError } from "geojson-serde";
import { type GeoPackage, openGeoPackage } from "geojson-serde/gpkg";
import { expect, test } from "vitest";
import { featureAt } from "../../support/io.js";

async function bytesOf(rows) {
  const file = await openGeoPackage();
  await file.write("a", rows);
  const bytes = Buffer.from(file.toBytes());
  await file.close();
  return bytes;
}

/** The features, or `undefined` if the file is refused as it should be. */
async function readOrRefuse(bytes, options = {}) {
  let file: GeoPackage | undefined;
  try {
    file = await openGeoPackage(bytes);
    file.layers();
    return await file.read("a", { onWarning() {}, ...options }).toArray();
  } catch (error) {
    if (!(error instanceof GeoJsonError)) throw error;
  } finally {
    await file?.close();
  }
}

test("a row keeps what a reused buffer, Date, array or object held when it was given", async () => {
  const values = { bytes: Buffer.alloc(1), date: new Date(0), list: [0], object: { n: 0 } };
  function* rows() {
    for (const n of [1, 2, 3]) {
      values.date.setTime(n);
      values.bytes[0] = values.list[0] = values.object.n = n;
      yield featureAt(n, values);
    }
  }
  const back = await readOrRefuse(await bytesOf(rows()));
  expect(back.map(({ properties }) => properties)).toEqual(
    [1, 2, 3].map((n) => ({ bytes: Uint8Array.of(n), date: new Date(n).toISOString(), list: [n], object: { n } })),
  );
});

test.each([{}, { where: "name <> ''" }, { bbox: [0, 0, 9, 9] }])(
  "with %j, a damaged key neither loses nor repeats a row",
  async (options) => {
    const names = Array.from({ length: 1000 }, (_, i) => `row-${i + 1}-`);
    const sound = await bytesOf(names.map((name) => featureAt(undefined, { name })));
    let refused = 0;
    for (const row of [200, 511, 512, 513, 514, 600, 1000])
      for (const byte of [0x81, 0x84, 0xff]) {
        const bytes = Buffer.from(sound);
        bytes[bytes.lastIndexOf(Buffer.of(0x80 | (row >> 7), row & 0x7f), bytes.indexOf(`row-${row}-`) - 29)] = byte;
        const back = await readOrRefuse(bytes, options);
        if (back) expect(back.map(({ properties }) => properties.name)).toEqual(names);
        else refused++;
      }
    expect(refused).toBeGreaterThan(10);
  },
);

test.each([
  "ALTER TABLE gpkg_geometry_columns RENAME COLUMN z TO y",
  "ALTER TABLE gpkg_contents RENAME COLUMN table_name TO name",
  "ALTER TABLE gpkg_spatial_ref_sys RENAME COLUMN definition TO text",
  "UPDATE gpkg_contents SET data_type = x'00'",
  "UPDATE gpkg_geometry_columns SET column_name = x'00'",
  "UPDATE gpkg_spatial_ref_sys SET organization = x'00'",
  "UPDATE gpkg_spatial_ref_sys SET definition = x'00'",
])("a catalog after %s is a GeoJsonError", async (sql) => {
  const file = await openGeoPackage(await bytesOf([featureAt(1)]));
  file.query(sql);
  expect(await readOrRefuse(file.toBytes())).toBeUndefined();
  await file.close();
});

test("an R-tree of several levels is sound, with keys beyond 32 bits", async () => {
  const rows = Array.from({ length: 3000 }, (_, i) => ({
    ...featureAt(i * 2 ** 22),
    geometry: { type: "Point", coordinates: [(i % 100) - 50, Math.floor(i / 100)] },
  }));
  const bytes = await bytesOf(rows);
  const file = await openGeoPackage(bytes);
  expect(file.query("SELECT rtreecheck('rtree_a_geom') AS verdict")).toEqual([{ verdict: "ok" }]);
  await file.close();
  const found = await readOrRefuse(bytes, { bbox: [-50, 29, -49, 29] });
  expect(found.map(({ id }) => id)).toEqual([2900 * 2 ** 22, 2901 * 2 ** 22]);
});

test("a damaged page among the tiles is a GeoJsonError", async () => {
  const file = await openGeoPackage();
  const matrices = [{ zoom: 0, columns: 20, rows: 1, tileWidth: 256, tileHeight: 256 }];
  await file.createTiles("t", { bbox: [0, 0, 1, 1], srs: 4326, matrices });
  const data = Buffer.concat([Buffer.from("\x89PNG", "latin1"), Buffer.alloc(3000, 7)]);
  await file.writeTiles(
    "t",
    Array.from({ length: 20 }, (_, column) => ({ zoom: 0, column, row: 0, data })),
  );
  const bytes = Buffer.from(file.toBytes());
  const pageSize = bytes.readUInt16BE(16);
  const tenthLast = bytes.indexOf(data, bytes.length - 10 * pageSize);
  bytes[tenthLast - (tenthLast % pageSize)] = 0xff;
  const damaged = await openGeoPackage(bytes);
  expect(() => [...damaged.tiles("t")]).toThrow(GeoJsonError);
  await Promise.all([file.close(), damaged.close()]);
});
