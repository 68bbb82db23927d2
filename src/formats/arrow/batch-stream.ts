// The writing loop turned inside out: it runs only as far as its batches are asked for.
import type * as arrow from "apache-arrow";
import type { Structs } from "../../stream/structs.js";
import type { Writer } from "../../stream/writer.js";
import type { BatchEncoder } from "../columnar/write.js";
import type { RecordBatches } from "./record-batches.js";

export async function* batchStream(
  structs: Structs<unknown>,
  writerOf: (encoderOf: (batches: RecordBatches) => BatchEncoder) => Writer,
): AsyncIterable<arrow.RecordBatch> {
  let offer: ((made: arrow.RecordBatch | undefined) => void) | undefined;
  let resume = (): void => {};
  const writer = writerOf((batches) => ({
    async encode(batch) {
      const made = await batches.of(batch);
      await new Promise<void>((resolve) => {
        resume = resolve;
        offer?.(made);
      });
      return [];
    },
    async finish() {
      return [];
    },
  }));
  let hasEnded = false;
  const written = writer.drain(structs).finally(() => {
    hasEnded = true;
    offer?.(undefined);
  });
  written.catch(() => {}); // it is awaited below, unless the loop is left
  try {
    while (!hasEnded) {
      const made = await new Promise<arrow.RecordBatch | undefined>((resolve) => {
        offer = resolve;
        resume();
      });
      if (made) yield made;
    }
    await written;
  } finally {
    await writer.abort();
    resume();
    await written.catch(() => {});
  }
}
