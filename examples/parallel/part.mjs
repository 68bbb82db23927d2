// The work that both examples share out: keep the large cities of one range, as one part of the output.
import { createReadStream, createWriteStream } from "node:fs";
import { rename } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { geometry, Point, readFeatures, writeFeatures } from "geojson-serde";
import * as z from "zod";

const City = z.object({ id: z.int(), geometry: geometry(Point), name: z.string(), population: z.int() });

async function* large(cities) {
  for await (const city of cities) if (city.population >= 50_000) yield city;
}

/** With no range, the whole input. The part appears whole or not at all, so it is safe to run this twice. */
export function writePart({ input, range, part }, onProgress) {
  return writeFeatures(part, large(readFeatures(input, City, { range, onProgress })), City, { format: "ndjson" });
}

/** Sequences are joined as they are. */
export async function joinParts(parts, output) {
  async function* chunks() {
    for (const part of parts) yield* createReadStream(part);
  }
  await pipeline(chunks, createWriteStream(`${output}.joining`));
  await rename(`${output}.joining`, output);
}
