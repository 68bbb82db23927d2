// A job for `mapParts` or for a queue: write the large cities of one range, rounded, as one part of the output.
import { open, rename } from "node:fs/promises";
import { join } from "node:path";
import { geometry, Point, readFeatures, writeFeatures } from "geojson-serde";
import * as z from "zod";

const City = z.object({ id: z.int(), geometry: geometry(Point), name: z.string(), population: z.int() });

const LEAST_POPULATION = 50_000;

/** `data` is the folder for the parts. A part appears whole or not at all, so it is safe to run this twice. */
export default async function writePart({ path, range, index, data }, onProgress) {
  const part = join(data, String(index));
  const large = readFeatures(path, City, { range, onProgress }).filter((city) => city.population >= LEAST_POPULATION);
  const { count } = await writeFeatures(part, large, City, { format: "ndjson", precision: 4 });
  return { part, count };
}

/** Sequences are joined as they are. The first part becomes the output, so it need not be copied. */
export async function joinParts([first, ...others], output) {
  const joined = await open(first, "a");
  const buffer = Buffer.alloc(1 << 20);
  for (const path of others) {
    const part = await open(path);
    for (let read = await part.read(buffer); read.bytesRead > 0; read = await part.read(buffer))
      await joined.appendFile(buffer.subarray(0, read.bytesRead));
    await part.close();
  }
  await joined.close();
  await rename(first, output);
}
