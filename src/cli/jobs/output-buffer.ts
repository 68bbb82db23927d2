// A part's output, in memory that the threads share and use again. Transferring a buffer would have V8 discard the
// worker's compiled code, and fresh ones would cost page faults and full collections.
import { PART_BYTES } from "./part.js";

export class OutputBuffer {
  private length = 0;
  private bytes: Buffer;

  constructor(memory: SharedArrayBuffer = new SharedArrayBuffer(0)) {
    this.bytes = Buffer.from(memory);
  }

  get memory(): SharedArrayBuffer {
    return this.bytes.buffer as SharedArrayBuffer;
  }

  get content(): Uint8Array {
    return new Uint8Array(this.memory, 0, this.length);
  }

  add(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    const length = this.length + chunk.length;
    if (length > this.bytes.length) {
      // Pages that are never written take no memory.
      const larger = Buffer.from(new SharedArrayBuffer(Math.max(2 * length, 2 * PART_BYTES)));
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
    }
    // Into shared memory, `set` copies a word or a byte at a time.
    this.bytes.fill(chunk, this.length, length);
    this.length = length;
  }
}
