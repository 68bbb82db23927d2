// The destination of a format of batches. Its encoder may wait, for a package or for the definition of a system.
import type { Output } from "../../io/types.js";
import type { WriterOptions } from "../../stream/options.js";
import { nextTurn } from "../../stream/step.js";
import type { TableRecord } from "../table/records.js";
import type { TableDestination } from "../table/write.js";
import type { Batch, Batcher } from "./batches.js";

/** What the writers of Arrow and of Parquet both take. */
export interface ColumnarWriteOptions extends WriterOptions {
  /**
   * How many records are held back to find what the struct does not tell: other columns, their types, and the axes of a
   * native layout. The default is 10,000, or about 32 MiB. A later record that does not fit is an error.
   */
  readonly lookAhead?: number | undefined;
}

/** The writing end of a columnar format. Calls do not overlap, and there is a batch before `finish`. */
export interface BatchEncoder {
  encode(batch: Batch): Promise<Uint8Array[]>;
  finish(): Promise<Uint8Array[]>;
}

export class Batched implements TableDestination {
  readonly failed: Promise<unknown> | undefined;
  private bytes = 0;
  private writing: Promise<void> = Promise.resolve();
  private aborted: { readonly reason: unknown } | undefined;

  constructor(
    private readonly batcher: Batcher,
    private readonly encoder: BatchEncoder,
    private readonly output: Output,
  ) {
    this.failed = output.failed;
  }

  get isFull(): boolean {
    return this.batcher.ready.length > 0;
  }

  add(record: TableRecord): void {
    this.batcher.add(record);
  }

  flush(): Promise<void> {
    for (const batch of this.batcher.ready.splice(0)) this.send(() => this.encoder.encode(batch));
    return this.writing;
  }

  async finish(): Promise<number> {
    this.batcher.finish();
    this.flush();
    this.send(() => this.encoder.finish());
    await this.writing;
    if (this.aborted) throw this.aborted.reason;
    await this.output.close();
    return this.bytes;
  }

  abort(reason: unknown): Promise<void> {
    this.aborted = { reason };
    return this.output.abort(reason);
  }

  private send(encode: () => Promise<Uint8Array[]>): void {
    this.writing = this.writing.then(async () => {
      for (const chunk of this.aborted ? [] : await encode()) {
        if (this.aborted) return;
        this.bytes += chunk.length;
        await this.output.write(chunk);
      }
      // A sink that never waits would keep timers, and so a signal, from firing.
      await nextTurn();
    });
  }
}
