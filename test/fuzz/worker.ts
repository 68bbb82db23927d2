import { parentPort, workerData } from "node:worker_threads";
import * as edit from "./edit.js";
import * as geojson from "./geojson.js";
import { wkb, wkt } from "./well-known.js";
import * as write from "./write.js";

const TARGETS = { geojson, wkt, wkb, write, edit };

const { target, from, to, progress } = workerData;
const counts = {};
for (let seed = from; seed < to; seed++) {
  Atomics.store(progress, 0, seed);
  try {
    const verdict = await TARGETS[target].fuzzOne(seed);
    counts[verdict] = (counts[verdict] ?? 0) + 1;
  } catch (error) {
    counts.findings = (counts.findings ?? 0) + 1;
    const { bytes = "", options } = TARGETS[target].inputOf?.(seed) ?? {};
    console.error(
      `seed ${seed}: ${error?.stack?.slice(0, 600) ?? error}\n`,
      options,
      JSON.stringify(bytes.toString("latin1")),
    );
    if (counts.findings === 5) break;
  }
}
parentPort.postMessage(counts);
