// The import and the first call, in this fresh process. The argument is another checkout.
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = pathToFileURL(`${resolve(process.argv[2] ?? fileURLToPath(new URL("..", import.meta.url)))}/`);
const z = await import(new URL("node_modules/zod/index.js", root));
// Zod's own first use is Zod's cost.
z.object({ name: z.string() }).parse({ name: "" });

const text = JSON.stringify({
  type: "Feature",
  properties: { name: "Oslo", population: 717_710 },
  geometry: { type: "Point", coordinates: [10.75, 59.91] },
});

const start = performance.now();
const { geometry, Point, parseFeatures } = await import(new URL("dist/index.js", root));
const imported = performance.now();
const [place] = parseFeatures(text, z.object({ geometry: geometry(Point), name: z.string(), population: z.int() }));
const end = performance.now();
if (place.geometry.x !== 10.75) throw new Error("the feature was misread");
console.log(JSON.stringify({ import: imported - start, call: end - imported, both: end - start }));
