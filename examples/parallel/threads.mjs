// node threads.mjs INPUT OUTPUT [THREADS]: one range for each worker thread.
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { splitFeatures } from "geojson-serde";
import { joinParts, writePart } from "./part.mjs";

if (isMainThread) {
  const [input, output, threads = availableParallelism()] = process.argv.slice(2);
  // The workers load while the file is split.
  const workers = Array.from({ length: Number(threads) }, () => new Worker(new URL(import.meta.url)));
  const folder = await mkdtemp(`${output}.parts-`);
  try {
    const ranges = await splitFeatures(input, workers.length);
    const jobs = ranges.map((range, i) => ({ input, range, part: join(folder, String(i)) }));
    for (const [i, job] of jobs.entries()) workers[i].postMessage(job);
    const results = await Promise.all(jobs.map((_, i) => once(workers[i], "message")));
    await joinParts(
      jobs.map(({ part }) => part),
      output,
    );
    console.log(`${results.reduce((sum, [{ count }]) => sum + count, 0)} features in ${jobs.length} parts`);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
    await rm(folder, { recursive: true });
  }
} else {
  const [job] = await once(parentPort, "message");
  parentPort.postMessage(await writePart(job));
}
