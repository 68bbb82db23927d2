// REDIS_URL=… node queue-submit.mjs INPUT OUTPUT [PARTS]: one BullMQ job for each range. It needs bullmq and ioredis,
// and one or more of queue-worker.mjs. Across machines, both paths must be on storage that all of them share.
import { mkdtemp, rm } from "node:fs/promises";
import { resolve } from "node:path";
import { Queue, QueueEvents } from "bullmq";
import { splitFeatures } from "geojson-serde";
import { joinParts } from "./part.mjs";

const [input, output, parts = 16] = process.argv.slice(2);
const connection = { url: process.env.REDIS_URL ?? "redis://127.0.0.1:6379" };

const folder = await mkdtemp(`${resolve(output)}.parts-`);
const queue = new Queue("cities", { connection });
const events = new QueueEvents("cities", { connection });
// Each job that is waited for is a listener.
for (const emitter of [queue, events]) emitter.setMaxListeners(0);
try {
  await events.waitUntilReady();
  const running = (await splitFeatures(input, Number(parts))).map(async (range, index) => {
    const job = await queue.add("part", { path: resolve(input), range, index, data: folder });
    return job.waitUntilFinished(events);
  });
  // None may still be writing its part when the folder is removed.
  await Promise.allSettled(running);
  const results = await Promise.all(running);
  await joinParts(
    results.map(({ part }) => part),
    output,
  );
  console.log(`${results.reduce((sum, { count }) => sum + count, 0)} features in ${results.length} parts`);
} finally {
  await Promise.all([queue.close(), events.close()]);
  // This also removes the temporary file of any worker that was killed.
  await rm(folder, { recursive: true });
}
