// REDIS_URL=… node queue-submit.mjs INPUT OUTPUT [PARTS]: one BullMQ job for each range. It needs bullmq and ioredis,
// and one or more of queue-worker.mjs. Across machines, both paths must be on storage that all of them share.
import { mkdtemp, rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import { Queue, QueueEvents } from "bullmq";
import { splitFeatures } from "geojson-serde";
import { joinParts } from "./part.mjs";

const [input, output, parts = 16] = process.argv.slice(2);
const connection = { url: process.env.REDIS_URL ?? "redis://127.0.0.1:6379" };

const ranges = await splitFeatures(input, Number(parts));
const folder = await mkdtemp(`${resolve(output)}.parts-`);
const queue = new Queue("cities", { connection });
const events = new QueueEvents("cities", { connection });
try {
  await events.waitUntilReady();
  const jobs = await queue.addBulk(
    ranges.map((range, i) => ({ name: "part", data: { input: resolve(input), range, part: join(folder, String(i)) } })),
  );
  let count = 0;
  for (const job of jobs) count += (await job.waitUntilFinished(events)).count;
  await joinParts(
    jobs.map(({ data }) => data.part),
    output,
  );
  console.log(`${count} features in ${jobs.length} parts`);
} finally {
  await Promise.all([queue.close(), events.close()]);
  // This also removes the temporary file of any worker that was killed.
  await rm(folder, { recursive: true });
}
