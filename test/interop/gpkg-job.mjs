// Works on GeoPackages by their paths, and prints what it finds. Either engine must print the same.
import { existsSync, readFileSync } from "node:fs";
import { openGeoPackage } from "geojson-serde/gpkg";

const [path, missing] = process.argv.slice(2);
const feature = (id, properties) => ({
  type: "Feature",
  id,
  geometry: { type: "Point", coordinates: [id % 100, id / 100] },
  properties,
});
const failure = (error) => error.reason ?? error.message;

const file = await openGeoPackage(path);
const many = Array.from({ length: 3000 }, (_, id) => feature(id, { n: id, mixed: id < 2000 ? id % 2 === 0 : "1" }));
const isInPlace = existsSync(path);
await file.write("a", many);
await file.write("b", file.read("a", { bbox: [10, 0, 10, 25] }));
await file.write("a", file.read("a"), { ifExists: "replace" });
const odd = { text: "\ufeffa\0b😀", empty: "", big: 2n ** 63n - 1n, real: 0.1, bytes: new Uint8Array(), yes: true };
await file.write("b", [feature(5000, odd)], { ifExists: "append" });
await file.update("a", [{ ...feature(8999, { n: -1 }), id: 1 }]);
await file.delete("a", [0]);
const found = { refused: await file.write("c", [...many, 5]).catch(failure) };
found.undone = await file.transaction(() => file.drop("a").then(() => file.drop("a"))).catch(failure);
found.several = await (async () => file.query("SELECT 1; SELECT 2"))().catch(failure);
found.query = file.query(
  "SELECT typeof(n) t, ST_MinX(geom) x, ST_SRID(geom) s, rtreecheck('rtree_a_geom') r FROM a WHERE n = ?",
  [-1],
);
found.header = String.fromCharCode(...file.toBytes().subarray(68, 72));
await file.close();

const again = await openGeoPackage(path, { readOnly: true });
found.layers = again.layers();
found.last = (await again.read("b").toArray()).at(-1).properties;
found.near = await again.read("a", { bbox: [99, 89, 100, 90] }).toArray();
await again.close();
found.isSqlite = readFileSync(path, "latin1").startsWith("SQLite");

await (await openGeoPackage(missing)).close();
found.leavesAFile = existsSync(missing);
console.log(JSON.stringify({ isInPlace, found }, (_, value) => (typeof value === "bigint" ? `${value}n` : value)));
