// The input as a worker reads it. It has nothing to do while it waits, and no core is free to read ahead for it.
import { readSync } from "node:fs";
import type { Input } from "../../io/types.js";

const CHUNK = 1 << 18;

/** Reads the main thread's opening of the file. The inputs share one buffer, so only one is read at a time. */
export function blockingFile(name: string, descriptor: number, size: number): (start: number) => Input {
  const buffer = Buffer.allocUnsafeSlow(CHUNK);
  return (position) => ({
    name,
    size,
    async read() {
      const length = readSync(descriptor, buffer, 0, Math.min(CHUNK, size - position), position);
      position += length;
      return length > 0 ? buffer.subarray(0, length) : undefined;
    },
    async close() {},
  });
}
