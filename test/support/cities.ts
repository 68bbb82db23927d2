import { geometry, Point, writeFeatures } from "geojson-serde";
import * as z from "zod";

const City = z.object({ id: z.int(), geometry: geometry(Point), name: z.string(), population: z.int() });

/** An input for examples/parallel, in which every tenth city is large. */
export function writeCities(path, count) {
  const city = (_, id) => ({
    id,
    geometry: new Point(id % 180, id % 90),
    name: `Città "${id}"},{`,
    population: id % 10 ? 900 : 60_000,
  });
  return writeFeatures(path, Array.from({ length: count }, city), City);
}
