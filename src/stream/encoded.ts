// The destination of a format that is a stream of bytes: its encoder, and the output that takes them in large chunks.
import { openSink } from "../io/sink.js";
import type { Output, Sink } from "../io/types.js";
import type { Taker } from "./intake.js";
import { nextTurn } from "./step.js";
import { closeUnread } from "./structs.js";
import type { Destination } from "./writer.js";

/** Turns values into the bytes of some format. */
export interface Encoder<T> extends Taker<T> {
  /** How many bytes wait to be taken. */
  readonly length: number;
  /** The bytes so far, or the first of them, for the caller to keep. */
  take(): Uint8Array;
  /** Ends the document. */
  finish(): void;
  /** Set after `finish` if the output must be written again. Gives the final bytes, from the draft at `path`. */
  readonly rewrite?: ((path: string) => AsyncIterable<Uint8Array>) | undefined;
  /** After this, nothing else is called. */
  release(): void;
}

export const CHUNK: number = 1 << 18;
const CHUNKS_A_TURN = 16;

export class Encoded<T> implements Destination<T> {
  readonly failed: Promise<unknown> | undefined;
  private bytes = 0;
  private chunks = 0;
  private writing: Promise<void> = Promise.resolve();
  private aborted: { readonly reason: unknown } | undefined;
  private isReleased = false;

  constructor(
    private readonly encoder: Encoder<T>,
    private readonly output: Output,
  ) {
    this.failed = output.failed;
  }

  get isFull(): boolean {
    return this.encoder.length >= CHUNK;
  }

  start(): void {
    this.encoder.start?.();
  }

  add(value: T, index: number): void {
    this.encoder.add(value, index);
  }

  flush(): Promise<void> {
    while (this.encoder.length > 0) {
      const chunk = this.encoder.take();
      this.bytes += chunk.length;
      this.writing = this.writing.then(() => (this.aborted ? undefined : this.output.write(chunk)));
      // A sink that never waits would keep timers, and so a signal, from firing.
      if (++this.chunks % CHUNKS_A_TURN === 0) this.writing = this.writing.then(nextTurn);
    }
    return this.writing;
  }

  async finish(): Promise<number> {
    this.encoder.finish();
    const written = this.flush();
    const { rewrite } = this.encoder;
    if (!rewrite) this.release();
    await written;
    if (rewrite && this.output.setAside && !this.aborted) {
      this.bytes = 0;
      for await (const chunk of rewrite(await this.output.setAside())) {
        if (this.aborted) break;
        this.bytes += chunk.length;
        await this.output.write(chunk);
      }
      this.release();
    }
    if (this.aborted) throw this.aborted.reason;
    await this.output.close();
    return this.bytes;
  }

  abort(reason: unknown): Promise<void> {
    this.aborted = { reason };
    // Not at once: an abort may come from a callback, in the middle of a value.
    queueMicrotask(() => this.release());
    return this.output.abort(reason);
  }

  private release(): void {
    if (!this.isReleased) this.encoder.release();
    this.isReleased = true;
  }
}

/** Runs `start`. If that throws, nothing will ever be written, so neither the sink nor the source is left waiting. */
export function startWriting<T>(sink: Sink | undefined, structs: unknown, start: () => T): T {
  try {
    return start();
  } catch (error) {
    closeUnread(structs);
    try {
      if (sink) openSink(sink).abort(error);
    } catch {
      // The sink is not valid, or another writer has locked it.
    }
    throw error;
  }
}
