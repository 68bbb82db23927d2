// Runs one job in this process, and prints its result: node bench/job.mjs JOB FILE STRUCT
import { JOBS } from "./jobs.mjs";

const [name, file, struct] = process.argv.slice(2);
const work = await JOBS[name](file, struct);
// What the preparation left behind is not the job's to collect.
globalThis.gc?.();
const start = performance.now();
const result = await work();
const ms = performance.now() - start;
console.log(JSON.stringify({ ...result, ms, peak: process.resourceUsage().maxRSS * 1024 }));
