// node counties.mjs [INPUT] [OUTPUT]: gives each county its area, simplifies it and writes it back, one at a time, so
// memory stays flat however large the file is. With no INPUT, or "atlas", it takes the counties of us-atlas.
import { readFileSync } from "node:fs";
import { geometry, MultiPolygon, Polygon, readFeatures, writeFeatures } from "geojson-serde";
import { area, simplify } from "geojson-serde/algorithms";
import * as z from "zod";

const County = z.object({ id: z.string(), geometry: geometry([Polygon, MultiPolygon]), name: z.string() });
const Measured = County.extend({ km2: z.float64() });

/** The atlas is TopoJSON, so it is turned into lines of GeoJSON first. */
async function* atlas() {
  const { feature } = await import("topojson-client");
  const topology = JSON.parse(readFileSync(new URL("../node_modules/us-atlas/counties-10m.json", import.meta.url)));
  for (const county of topology.objects.counties.geometries) yield `${JSON.stringify(feature(topology, county))}\n`;
}

const [input = "atlas", output = "counties.geojson"] = process.argv.slice(2);
let total = 0;

async function* measured(counties) {
  for await (const county of counties) {
    const km2 = area(county.geometry) / 1e6;
    total += km2;
    yield { ...county, km2, geometry: simplify(county.geometry, 0.02) };
  }
}

const { count, bytes } = await writeFeatures(
  output,
  measured(readFeatures(input === "atlas" ? atlas() : input, County)),
  Measured,
  { precision: 4 },
);
console.log(`${count} counties, ${Math.round(total)} km² in all, in ${bytes} bytes`);
