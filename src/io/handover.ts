import type { Output } from "./types.js";

/** An Output whose chunks are pulled: each write waits until its chunk has been taken. */
export class Handover implements Output {
  private offer: { readonly chunk: Uint8Array; taken(): void } | undefined;
  private wake: (() => void) | undefined;
  private ended = false;

  /** The next chunk; `undefined` once closed or aborted. */
  async take(): Promise<Uint8Array | undefined> {
    while (!this.offer && !this.ended)
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    const { offer } = this;
    this.offer = undefined;
    offer?.taken();
    return this.ended ? undefined : offer?.chunk;
  }

  write(chunk: Uint8Array): Promise<void> {
    return new Promise((taken) => {
      this.offer = { chunk, taken };
      this.wake?.();
    });
  }

  async close(): Promise<void> {
    this.ended = true;
    this.wake?.();
  }

  abort(): Promise<void> {
    return this.close();
  }
}
