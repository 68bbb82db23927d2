// Small jobs, in this fresh process: the first import and parse, and then a 1 KB text over and over.
const z = await import("zod");
// Zod's own first use is Zod's cost.
z.object({ name: z.string() }).parse({ name: "" });

const feature = (n) => ({
  type: "Feature",
  properties: { name: `Place number ${n}`, population: 1000 * n },
  geometry: { type: "Point", coordinates: [12.34567 + n, 45.6789] },
});
const text = JSON.stringify({ type: "FeatureCollection", features: [1, 2, 3, 4, 5, 6, 7].map(feature) });

const start = performance.now();
const { geometry, Point, parseFeatures } = await import("geojson-serde");
const Place = z.object({ geometry: geometry(Point), name: z.string(), population: z.int() });
parseFeatures(JSON.stringify(feature(1)), Place);
const first = performance.now() - start;

function microseconds(parse, rounds = 30_000) {
  let count = 0;
  for (let i = 0; i < rounds; i++) count += parse().length;
  const from = performance.now();
  for (let i = 0; i < rounds; i++) count += parse().length;
  if (count % 7 !== 0) throw new Error("features went missing");
  return ((performance.now() - from) * 1000) / rounds;
}

const ours = microseconds(() => parseFeatures(text, Place));
const empty = microseconds(() => parseFeatures("[]", Place));
const yardstick = microseconds(() => JSON.parse(text).features);
console.log(JSON.stringify({ first, ours, empty, yardstick }));
