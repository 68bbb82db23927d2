// npm run fuzz -- [TARGET] [--inputs N] [--from SEED]
// Each input follows from its seed. They run in a worker, so that a hang is seen.
import { once } from "node:events";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { build } from "rolldown";

const options = { inputs: { type: "string", default: "1000000" }, from: { type: "string", default: "0" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [target = "geojson"] = positionals;

const file = resolve(`node_modules/.cache/fuzz-${target}.mjs`);
await build({
  input: "test/fuzz/worker.ts",
  platform: "node",
  external: ["zod", "fast-check"],
  output: { file },
});

const from = Number(values.from);
const progress = new Int32Array(new SharedArrayBuffer(4));
const worker = new Worker(file, { workerData: { target, from, to: from + Number(values.inputs), progress } });
let last = -1;
const watchdog = setInterval(() => {
  if (Atomics.load(progress, 0) === last) {
    console.error(`seed ${last} hangs`);
    process.exit(1);
  }
  last = Atomics.load(progress, 0);
}, 20_000);
const [counts] = await once(worker, "message");
clearInterval(watchdog);
console.log(target, counts);
process.exitCode = counts.findings ? 1 : 0;
