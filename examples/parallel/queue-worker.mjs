// REDIS_URL=… node queue-worker.mjs: takes the jobs of queue-submit.mjs until it is stopped.
import { Worker } from "bullmq";
import writePart from "./part.mjs";

const connection = { url: process.env.REDIS_URL ?? "redis://127.0.0.1:6379" };

function work({ id, data }) {
  return writePart(data, ({ bytes, totalBytes }) =>
    console.log(`job ${id}: ${Math.floor((100 * bytes) / totalBytes)}%`),
  );
}

// When a worker dies its lock runs out, and BullMQ gives the job to another.
const worker = new Worker("cities", work, {
  connection,
  lockDuration: 4000,
  stalledInterval: 2000,
  maxStalledCount: 3,
});
worker.on("failed", (job, error) => console.error(`job ${job?.id}: ${error.message}`));
process.once("SIGTERM", () => worker.close());
