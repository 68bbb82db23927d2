// The destination of a format of batches. Where the columns change, each run of batches is set aside as a file of its
// own, and at the end all are read and written again. Its encoder may wait, for a package or for the definition of a system.

import type { OutputSystem } from "../../crs/output.js";
import { attempt } from "../../errors/problems.js";
import type { Reporter } from "../../errors/reporter.js";
import type { Output, Sink } from "../../io/types.js";
import { type Plan, planAndOptions, planOf } from "../../mapping/plan.js";
import { startWriting } from "../../stream/encoded.js";
import type { WriterOptions } from "../../stream/options.js";
import { openOutput } from "../../stream/output.js";
import type { Rest } from "../../stream/signatures.js";
import { spellingOf } from "../../stream/spelling.js";
import { nextTurn } from "../../stream/step.js";
import { membersFor } from "../../stream/structs.js";
import type { Writer } from "../../stream/writer.js";
import { modelFeatures } from "../table/model-features.js";
import type { TableRecord } from "../table/records.js";
import { type TableDestination, tableWriter } from "../table/write.js";
import { type Batch, Batcher, type Batching } from "./batches.js";
import { readColumns } from "./read.js";

/** What the writers of Arrow and of Parquet both take. */
export interface ColumnarWriteOptions extends WriterOptions {
  /**
   * How many records are held back to find what the struct does not tell: other columns, their types, and the axes of a
   * native layout. The default is 10,000, or about 32 MiB. If a later record does not fit, a file is written again with
   * wider columns, and a stream ends with an error.
   */
  readonly lookAhead?: number | undefined;
}

/** The writing end of a columnar format. Calls do not overlap, and there is a batch before `finish`. */
export interface BatchEncoder {
  encode(batch: Batch): Promise<Uint8Array[]>;
  finish(): Promise<Uint8Array[]>;
}

export interface Format extends Pick<Batching, "rows" | "native" | "hasCovering"> {
  readonly name: "Arrow" | "Parquet";
  /** For one file. */
  encoder(system: OutputSystem, reporter: Reporter): BatchEncoder;
  /** Reads a file that was set aside. */
  readonly blocksOf: Parameters<typeof readColumns>[3];
}

/** `formatFor` checks the options. */
export function columnarWriter<Options extends ColumnarWriteOptions>(
  sink: Sink,
  structs: unknown,
  rest: Rest<Options>,
  formatFor: (options: Options, plan: Plan | undefined) => Format,
): Writer {
  return startWriting(sink, structs, () => {
    const [plan, options] = planAndOptions(...rest);
    const format = formatFor(options, plan);
    const open = (reporter: Reporter, system: OutputSystem): Batched => {
      const output = openOutput(sink, format.name, plan);
      const batching = { ...format, lookAhead: options.lookAhead, spelling: spellingOf(structs, options.members) };
      const batcher = new Batcher(plan, batching, reporter, !!output.setAside);
      return new Batched(batcher, () => format.encoder(system, reporter), format.blocksOf, output);
    };
    return tableWriter(plan, { ...options, ...membersFor(structs, options) }, open, { hasUnknown: true });
  });
}

class Batched implements TableDestination {
  readonly failed: Promise<unknown> | undefined;
  private bytes = 0;
  private writing: Promise<void> = Promise.resolve();
  private aborted: { readonly reason: unknown } | undefined;
  private encoder: BatchEncoder | undefined;
  private edition = 0;
  private readonly asides: string[] = [];

  constructor(
    private readonly batcher: Batcher,
    private readonly newEncoder: () => BatchEncoder,
    private readonly blocksOf: Format["blocksOf"],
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
    for (const batch of this.batcher.ready.splice(0)) {
      if (batch.edition !== this.edition) this.setAside();
      this.edition = batch.edition;
      this.send((encoder) => encoder.encode(batch));
    }
    return this.writing;
  }

  async finish(): Promise<number> {
    this.batcher.finish();
    await this.flush();
    if (this.asides.length > 0) await this.rewrite();
    await this.send((encoder) => encoder.finish());
    if (this.aborted) throw this.aborted.reason;
    await this.output.close();
    return this.bytes;
  }

  abort(reason: unknown): Promise<void> {
    this.aborted = { reason };
    return this.output.abort(reason);
  }

  private setAside(): Promise<void> {
    this.send((encoder) => encoder.finish());
    return this.send(async () => {
      this.asides.push(await (this.output.setAside as () => Promise<string>)());
      [this.encoder, this.bytes] = [undefined, 0];
      return [];
    });
  }

  /** The last columns hold the values of all the earlier ones. */
  private async rewrite(): Promise<void> {
    await this.setAside();
    const plan = planOf(modelFeatures());
    for (const path of this.asides)
      for await (const records of readColumns<TableRecord>(path, plan, { onWarning() {} }, this.blocksOf).batches()) {
        if (this.aborted) return;
        const error = attempt(() => {
          for (const record of records) this.batcher.add(record);
        });
        if (error) throw error.at();
        await this.flush();
      }
    this.batcher.finish();
    this.flush();
  }

  private send(encode: (encoder: BatchEncoder) => Promise<Uint8Array[]>): Promise<void> {
    this.writing = this.writing.then(async () => {
      this.encoder ??= this.newEncoder();
      for (const chunk of this.aborted ? [] : await encode(this.encoder)) {
        if (this.aborted) return;
        this.bytes += chunk.length;
        await this.output.write(chunk);
      }
      // A sink that never waits would keep timers, and so a signal, from firing.
      await nextTurn();
    });
    return this.writing;
  }
}
