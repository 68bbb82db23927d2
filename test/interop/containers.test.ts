// One struct and one function, over every container.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { geometry, Point, property, readFeatures, writeFeatures } from "geojson-serde";
import { readCsv, writeCsv } from "geojson-serde/csv";
import { openGeoPackage } from "geojson-serde/gpkg";
import { rowOf } from "geojson-serde/sql";
import { expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { startPostgis } from "../support/postgis.js";
import { emptyProject, ROOT } from "../support/project.js";

const Quake = z.object({
  id: z.string(),
  geometry: geometry(Point),
  magnitude: property("mag", z.number()),
  place: z.string(),
  code: z.string(),
  time: z.bigint(),
  felt: z.int().nullable(),
});

async function strongest(quakes) {
  const strong = [];
  for await (const quake of quakes) if (quake.magnitude >= 2.5) strong.push(quake);
  return strong.sort((a, b) => b.magnitude - a.magnitude || a.id.localeCompare(b.id));
}

test("GeoJSON, CSV, PostGIS and GeoPackage give equal results", async () => {
  const folder = emptyProject();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const quakes = await readFeatures(join(ROOT, "node_modules/vega-datasets/data/earthquakes.json"), Quake).toArray();
  const expected = await strongest(quakes);
  expect(expected.length).toBeGreaterThan(200);

  await writeFeatures(join(folder, "a.geojson"), quakes, Quake);
  expect(await strongest(readFeatures(join(folder, "a.geojson"), Quake))).toEqual(expected);

  await writeCsv(join(folder, "a.csv"), quakes, Quake);
  expect(await strongest(readCsv(join(folder, "a.csv"), Quake))).toEqual(expected);

  const written = await openGeoPackage(join(folder, "a.gpkg"));
  await written.write("quakes", quakes, Quake);
  await written.close();
  const file = await openGeoPackage(join(folder, "a.gpkg"), { readOnly: true });
  expect(await strongest(file.read("quakes", Quake))).toEqual(expected);
  await file.close();

  const { client, stop } = await startPostgis();
  onTestFinished(stop);
  const Row = rowOf(Quake);
  await client.query(
    "CREATE TABLE quakes (id text, mag float8, place text, code text, time int8, felt int, geometry geometry(PointZ, 4326))",
  );
  for (const quake of quakes)
    await client.query("INSERT INTO quakes VALUES ($1, $2, $3, $4, $5, $6, $7)", Object.values(Row.encode(quake)));
  expect(await strongest(z.array(Row).decode((await client.query("SELECT * FROM quakes")).rows))).toEqual(expected);
});
