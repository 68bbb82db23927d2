// The text around a fault, from an input that may be one line of gigabytes, and may not be there to read twice.
import { readSync } from "node:fs";
import { pastValue } from "../../json/walk.js";

/** Gives what it has of the bytes between two offsets, and nothing if it lacks the first. */
export type BytesAt = (from: number, to: number) => Buffer;

/** A fault is reported when its feature ends, so only a feature longer than this cannot be looked into. */
const KEPT_BYTES = 32 << 20;

export class RecentText {
  private readonly pieces: Buffer[] = [];
  private start = 0;
  private end = 0;

  add(piece: Uint8Array): void {
    this.pieces.push(Buffer.from(piece));
    this.end += piece.length;
    while (this.end - this.start - this.pieces[0].length > KEPT_BYTES) this.start += this.pieces.shift()?.length ?? 0;
  }

  readonly bytesAt: BytesAt = (from, to) => {
    const parts: Buffer[] = [];
    if (from >= this.start)
      for (let i = this.pieces.length - 1, at = this.end; at > from; i--) {
        at -= this.pieces[i].length;
        if (at < to) parts.push(this.pieces[i].subarray(Math.max(0, from - at), to - at));
      }
    return Buffer.concat(parts.reverse());
  };
}

/** From a file of plain UTF-8. */
export function bytesOfFile(descriptor: number, from: number, to: number): Buffer {
  const bytes = Buffer.allocUnsafe(to - from);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, from));
}

/** The whole of the value that starts at an offset. */
export function valueAt(bytesAt: BytesAt, offset: number): Buffer | undefined {
  for (let length = KEPT_BYTES >> 15; length <= KEPT_BYTES; length *= 8) {
    const bytes = bytesAt(offset, offset + length);
    const end = pastValue(bytes, 0);
    if (end <= bytes.length) return bytes.subarray(0, end);
    if (bytes.length < length) break;
  }
  return undefined;
}
