// Where Arrow's record batches go: into IPC, by apache-arrow's own writers, or to a loop that asks for them.
import type * as arrow from "apache-arrow";
import type { OutputSystem } from "../../crs/output.js";
import { joined } from "../../io/bytes.js";
import type { Structs } from "../../stream/structs.js";
import type { Writer } from "../../stream/writer.js";
import type { BatchEncoder, Format } from "../columnar/write.js";
import { type Arrow, batchMaker, loadArrow } from "./record-batches.js";

export function ipcEncoder(system: OutputSystem, format: "file" | "stream"): BatchEncoder {
  const make = batchMaker(system);
  const chunks: Uint8Array[] = [];
  const take = (): Uint8Array[] => (chunks.length > 0 ? [joined(chunks.splice(0))] : []);
  let writer: arrow.RecordBatchWriter;
  return {
    async encode(batch) {
      const made = await make(batch);
      writer ??= ipcWriter(await loadArrow(), format, made.schema, chunks);
      if (made.numRows > 0) writer.write(made);
      return take();
    },
    async finish() {
      writer?.finish();
      return take();
    },
  };
}

function ipcWriter(lib: Arrow, format: string, schema: arrow.Schema, chunks: Uint8Array[]): arrow.RecordBatchWriter {
  /** The standard has a whole stream inside a file, but apache-arrow leaves its schema out. */
  class FileWriter extends lib.RecordBatchFileWriter {
    protected override _writeSchema(schema: arrow.Schema): this {
      super._writeSchema(schema);
      return this._writeMessage(lib.Message.from(schema));
    }
  }
  const sink = Object.assign(new lib.AsyncByteQueue(), { write: (chunk: Uint8Array) => void chunks.push(chunk) });
  return (format === "file" ? new FileWriter() : new lib.RecordBatchStreamWriter()).reset(sink, schema);
}

/** Runs the writing loop only as far as its batches are asked for. */
export function batchStream(
  structs: Structs<unknown>,
  writerOf: (encoder: Format["encoder"]) => Writer,
): AsyncIterable<arrow.RecordBatch> {
  const { readable, writable } = new TransformStream<arrow.RecordBatch, arrow.RecordBatch>();
  const [from, to] = [readable.getReader(), writable.getWriter()];
  const writer = writerOf((system) => {
    const make = batchMaker(system);
    return { encode: async (batch) => to.write(await make(batch)).then(() => []), finish: async () => [] };
  });
  return (async function* () {
    const written = writer.drain(structs);
    // A failure is thrown below, unless the loop is left.
    const ended = written.finally(() => to.close()).catch(() => {});
    try {
      for (let step = await from.read(); !step.done; step = await from.read()) yield step.value;
      await written;
    } finally {
      await writer.abort();
      await from.cancel();
      await ended;
    }
  })();
}
