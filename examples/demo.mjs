// Streams a week of the USGS earthquake feed, keeps the strong quakes, writes them, and reads them back.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { epochMillis, geometry, Point, property, readFeatures, writeFeatures } from "geojson-serde";
import * as z from "zod";

const Quake = z.object({
  id: z.string(),
  geometry: geometry(Point),
  magnitude: property("mag", z.number()),
  place: z.string(),
  time: epochMillis(),
});

const feed = new URL("../node_modules/vega-datasets/data/earthquakes.json", import.meta.url);
const strong = [];
let total = 0;
for await (const quake of readFeatures(feed, Quake)) {
  total++;
  if (quake.magnitude >= 5) strong.push(quake);
}

const folder = await mkdtemp(join(tmpdir(), "geojson-serde-"));
const file = join(folder, "strong.geojson");
const { count, bytes } = await writeFeatures(file, strong, Quake);
const back = await readFeatures(file, Quake).toArray();
await rm(folder, { recursive: true });

console.log(
  `Read ${total} earthquakes, wrote the ${count} of magnitude 5 or more in ${bytes} bytes, read ${back.length} back.`,
);
for (const { magnitude, place, time, geometry } of back.sort((a, b) => b.magnitude - a.magnitude).slice(0, 3))
  console.log(
    `  M${magnitude.toFixed(1)}  ${time.toISOString().slice(0, 10)}  ${place}  (${geometry.x}, ${geometry.y})`,
  );
