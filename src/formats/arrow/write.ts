// The writing end of Arrow's IPC, on apache-arrow's own writers.
import type * as arrow from "apache-arrow";
import { joined } from "../../io/bytes.js";
import type { Batch } from "../columnar/batches.js";
import type { BatchEncoder } from "../columnar/write.js";
import { type Arrow, loadArrow, type RecordBatches } from "./record-batches.js";

export class ArrowEncoder implements BatchEncoder {
  private writer: arrow.RecordBatchWriter | undefined;
  private readonly chunks: Uint8Array[] = [];

  constructor(
    private readonly batches: RecordBatches,
    private readonly format: "file" | "stream",
  ) {}

  async encode(batch: Batch): Promise<Uint8Array[]> {
    const made = await this.batches.of(batch);
    this.writer ??= writerOf(await loadArrow(), this.format, made.schema, this.chunks);
    if (made.numRows > 0) this.writer.write(made);
    return this.take();
  }

  async finish(): Promise<Uint8Array[]> {
    this.writer?.finish();
    return this.take();
  }

  private take(): Uint8Array[] {
    return this.chunks.length > 0 ? [joined(this.chunks.splice(0))] : [];
  }
}

function writerOf(lib: Arrow, format: string, schema: arrow.Schema, chunks: Uint8Array[]): arrow.RecordBatchWriter {
  class Collector extends lib.AsyncByteQueue {
    override write(chunk: Uint8Array): void {
      chunks.push(chunk);
    }
  }
  /** The standard has a whole stream inside a file, but apache-arrow leaves its schema out. */
  class FileWriter extends lib.RecordBatchFileWriter {
    protected override _writeSchema(schema: arrow.Schema): this {
      super._writeSchema(schema);
      return this._writeMessage(lib.Message.from(schema));
    }
  }
  return (format === "file" ? new FileWriter() : new lib.RecordBatchStreamWriter()).reset(new Collector(), schema);
}
