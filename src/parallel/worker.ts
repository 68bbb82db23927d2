// A worker thread of `mapParts`: runs the user's job on each part that it is sent.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import * as z from "zod";
import { READ_RANGES } from "../read/feed.js";
import { readFeatures } from "../read/read.js";
import type { Part, Reply } from "./index.js";

const port = parentPort as MessagePort;
const { default: job } = await import(workerData.url);
if (typeof job !== "function") throw new TypeError(`${workerData.url}: expected a function as its default export`);

async function run(part: Part): Promise<unknown> {
  const { path, range } = part;
  const result = await job(part);
  // A guess is proved by reading its range to the end, which a job need not have done.
  if (range.guess && !READ_RANGES.has(range))
    await readFeatures(path, z.object({}), { ...workerData.reading, range, onError() {}, onWarning() {} })
      .filter(() => false)
      .toArray();
  return result;
}

const send = (reply: Reply): void => port.postMessage(reply);

/** Those of an error's own fields that can be sent. */
function fieldsOf(error: unknown): object {
  const fields = Object.entries(Object(error)).flatMap(([key, value]) => {
    try {
      return [[key, structuredClone(value)]];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(fields);
}

port.on("message", (part: Part) =>
  run(part)
    .then((result) => send({ result }))
    .catch((error) => {
      // Node 20 clones a DOMException to an empty object.
      send({ error: error instanceof DOMException ? new Error(error.message) : error, fields: fieldsOf(error) });
    }),
);
