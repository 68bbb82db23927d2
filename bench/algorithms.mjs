// Our algorithms beside Turf's on the counties set, one side in this fresh process: node bench/algorithms.mjs SIDE JOB FILE
// Each side gets the geometries in its own form, already in memory.
import { readFileSync } from "node:fs";

const TOLERANCE = 0.02;
const [side, job, file] = process.argv.slice(2);

async function ours() {
  const { geometry, readFeatures } = await import("geojson-serde");
  const { area, centroid, length, simplify } = await import("geojson-serde/algorithms");
  const z = await import("zod");
  const structs = await readFeatures(file, z.object({ geometry: geometry() })).toArray();
  const [euclidean, haversine] = [{ metric: "euclidean" }, { metric: "haversine" }];
  const jobs = {
    "euclidean area": (shape) => area(shape, euclidean),
    "spherical area": (shape) => area(shape, haversine),
    "euclidean length": (shape) => length(shape, euclidean),
    "spherical length": (shape) => length(shape, haversine),
    centroid: (shape) => centroid(shape).x,
    simplify: (shape) => simplify(shape, TOLERANCE).length,
  };
  return [structs.map((struct) => struct.geometry), jobs[job]];
}

async function turf() {
  const turf = await import("@turf/turf");
  // Turf has no planar measures, so these are the loops that its users write.
  const overSegments = (shape, term) => {
    let sum = 0;
    for (const rings of shape.type === "Polygon" ? [shape.coordinates] : shape.coordinates)
      for (const ring of rings) for (let i = 1; i < ring.length; i++) sum += term(ring[i - 1], ring[i]);
    return sum;
  };
  const jobs = {
    "euclidean area": (shape) => Math.abs(overSegments(shape, (a, b) => a[0] * b[1] - b[0] * a[1])) / 2,
    "spherical area": (shape) => turf.area(shape),
    "euclidean length": (shape) => overSegments(shape, (a, b) => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2)),
    "spherical length": (shape) => turf.length(shape, { units: "meters" }),
    centroid: (shape) => turf.centerOfMass(shape).geometry.coordinates[0],
    simplify: (shape) => turf.simplify(shape, { tolerance: TOLERANCE, highQuality: true }).coordinates.length,
  };
  return [JSON.parse(readFileSync(file, "utf8")).features.map((feature) => feature.geometry), jobs[job]];
}

const [all, work] = await { ours, turf }[side]();
// Turf refuses to simplify a ring that has collapsed, and its centre of a MultiPolygon is not the centroid.
const isSound = (rings) => rings.every((ring) => new Set(ring.map(String)).size > 3);
const sound = all.slice(0, all.length / 36).map((shape) => {
  const { type, coordinates } = shape.toJSON?.() ?? shape;
  return type === "Polygon" ? isSound(coordinates) : job !== "centroid" && coordinates.every(isSound);
});
const shapes = all.filter((_, i) => sound[i % sound.length]);
globalThis.gc?.();
const start = performance.now();
let sum = 0;
for (const shape of shapes) sum += work(shape);
console.log(JSON.stringify({ ms: performance.now() - start, sum, count: shapes.length }));
