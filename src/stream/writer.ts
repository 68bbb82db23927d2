// The writing loop of every container: no faster than the destination takes values, and all or nothing.

import type { Reporter } from "../errors/reporter.js";
import { openItems } from "../io/items.js";
import { Intake, type Taker } from "./intake.js";
import { asReader, batchesOf, checkIterable, isAsync, type Structs } from "./structs.js";

/** What has been written. */
export interface WriteResult {
  /** Features, without those that were skipped. */
  readonly count: number;
  /** Bytes, before any compression. */
  readonly bytes: number;
}

/** Writes structs one by one. It must be closed or aborted. */
export interface FeatureWriter<T> {
  /** Resolves when there is room for more. If it rejects with a GeoJsonError, only this struct was refused. */
  write(struct: T): Promise<void>;
  /** Ends the document, and closes the stream or puts the file in place. */
  close(): Promise<WriteResult>;
  /** Gives up: a file stays as it was, and a stream is aborted. */
  abort(reason?: unknown): Promise<void>;
}

/** A container as a writer sees it. */
export interface Destination<T> extends Taker<T> {
  /** Whether enough is buffered that it is time to `flush`. */
  readonly isFull: boolean;
  /** Sends the buffer on, after all earlier flushes. More may be added meanwhile. */
  flush(): Promise<void>;
  /** Resolves with the number of bytes once the output is complete, even if an abort came too late to stop it. */
  finish(): Promise<number>;
  /** May come at any time, in the middle of `add` too. Never rejects. */
  abort(reason: unknown): Promise<void>;
  /** Resolves with the reason if it fails by itself. */
  readonly failed?: Promise<unknown> | undefined;
}

/** When structs come slowly, a buffer that is not full is flushed after this many milliseconds. */
const LINGER = 20;
const READY = Promise.resolve();

export class Writer implements FeatureWriter<unknown> {
  private readonly intake: Intake;
  /** Settles when all flushes so far have ended. It never rejects. */
  private flushing: Promise<void> = READY;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private closing: Promise<WriteResult> | undefined = undefined;
  private result: WriteResult | undefined = undefined;
  private failure: { readonly reason: unknown; readonly cleanUp: Promise<void> } | undefined = undefined;
  /** Ends each wait that is in progress. */
  private readonly waits = new Set<() => void>();

  constructor(
    private readonly destination: Destination<unknown>,
    reporter: Reporter,
    private readonly signal?: AbortSignal,
    /** Converts each struct and passes it to the destination, if that does not take structs itself. */
    private readonly taker: Taker<unknown> & { end?(): void } = destination,
  ) {
    this.intake = new Intake(taker, reporter);
    if (signal?.aborted) this.onAbort();
    else signal?.addEventListener("abort", this.onAbort);
    destination.failed?.then((reason) => this.abort(reason));
  }

  write(struct: unknown): Promise<void> {
    try {
      return this.add(struct)?.catch(this.refuse) ?? READY;
    } catch (error) {
      return this.refuse(error);
    }
  }

  /** Rejects with the error. Unless only one struct was at fault, it aborts the write first. */
  private readonly refuse = async (error: unknown): Promise<void> => {
    if (!this.closing && error !== this.intake.lastThrown) await this.abort(error);
    throw error;
  };

  /** How many structs have been given, skipped ones included. */
  get given(): number {
    return this.intake.index;
  }

  /** Writes a value that stands for `given` structs, of which `count` were taken. */
  async writeMany(value: unknown, given: number, count: number): Promise<void> {
    if (given === 0) return;
    const room = this.add(value);
    this.intake.index += given - 1;
    this.intake.count += count - 1;
    await room;
  }

  /** Settles when the sink has taken all that has been given so far, or has failed. */
  flushed(): Promise<void> {
    if (!this.closing) this.flush();
    return this.flushing;
  }

  close(): Promise<WriteResult> {
    this.closing ??= this.finish();
    return this.closing;
  }

  abort(reason: unknown = new Error("writing was aborted")): Promise<void> {
    if (this.result) return READY;
    if (!this.failure) {
      this.stop();
      this.failure = { reason, cleanUp: this.destination.abort(reason) };
      for (const end of this.waits) end();
    }
    return this.failure.cleanUp;
  }

  /** Writes all the structs and closes; after any failure, aborts. */
  async drain(structs: Structs<unknown>): Promise<WriteResult> {
    try {
      const reader = asReader(structs);
      if (reader) await this.each(batchesOf(reader), (batch) => this.addAll(batch), reader);
      else if (isAsync(structs)) await this.each(structs, (struct) => this.add(struct));
      else await this.addAll(checkIterable(structs));
    } catch (error) {
      await this.abort(error);
    }
    return this.close();
  }

  /** Returns a promise when the destination has to catch up. */
  private add(struct: unknown): Promise<void> | undefined {
    if (this.failure) throw this.failure.reason;
    if (this.closing) throw new TypeError("the writer has been closed");
    this.intake.add(struct);
    if (!this.destination.isFull) {
      this.timer ??= setTimeout(this.onLinger, LINGER);
      return undefined;
    }
    // One chunk is written while the next is filled.
    const before = this.flushing;
    this.flush();
    return this.unlessAborted(before);
  }

  private async addAll(structs: Iterable<unknown>): Promise<void> {
    for (const struct of structs) {
      const room = this.add(struct);
      if (room) await room;
    }
  }

  /** `for await`, except that a failure of the destination does not wait for a source that has stalled. */
  private async each<T>(
    items: AsyncIterable<T>,
    use: (item: T) => Promise<void> | undefined,
    reader?: { return?(): Promise<unknown> },
  ): Promise<void> {
    const iterator = openItems(items);
    let isFetching = false;
    const loop = async (): Promise<void> => {
      while (!this.failure) {
        isFetching = true;
        const step = await iterator.next();
        isFetching = false;
        if (step.done) return;
        const room = use(step.value as T);
        if (room) await room;
      }
    };
    try {
      await this.unlessAborted(loop());
    } catch (error) {
      // A reader can be closed in the middle of a wait; a generator only closes after it.
      const closed = reader?.return?.() ?? iterator.close();
      if (!isFetching) await closed;
      throw error;
    }
  }

  private flush(): void {
    if (!this.failure) this.flushing = this.destination.flush().catch((error) => void this.abort(error));
  }

  private async finish(): Promise<WriteResult> {
    try {
      if (this.failure) throw this.failure.reason;
      this.taker.end?.();
      await this.unlessAborted(
        this.destination.finish().then((bytes) => {
          this.result = { count: this.intake.count, bytes };
        }),
      );
      this.stop();
    } catch (error) {
      await this.abort(error);
    }
    // If the file was replaced before an abort could stop it, the write has succeeded.
    if (this.result) return this.result;
    throw this.failure?.reason;
  }

  private async unlessAborted(work: Promise<void>): Promise<void> {
    let end = (): void => {};
    await new Promise<void>((resolve, reject) => {
      end = resolve;
      this.waits.add(end);
      work.then(resolve, reject);
      if (this.failure) resolve();
    }).finally(() => this.waits.delete(end));
    if (this.failure) throw this.failure.reason;
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.signal?.removeEventListener("abort", this.onAbort);
  }

  private readonly onAbort = (): void => void this.abort(this.signal?.reason);

  private readonly onLinger = (): void => {
    // While the destination is busy the buffer is left to fill, so that a stalled destination still stops the source.
    this.flushing.then(() => {
      this.timer = undefined;
      if (!this.closing) this.flush();
    });
  };
}
