// The job that `mapParts` is timed with.
import { serde } from "./library.mjs";
import { STRUCTS } from "./structs.mjs";

export default async function sumOf({ path, range }) {
  const total = { count: 0, sum: 0 };
  for await (const city of serde.readFeatures(path, STRUCTS.city, { range })) {
    total.count++;
    total.sum += city.population;
  }
  return total;
}
