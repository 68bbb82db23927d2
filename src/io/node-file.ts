// A regular file as it was when opened. Every read of a path goes through here, and fails if the file has changed.

import type { Stats } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { Problem } from "../errors/errors.js";
import { fs, zlib } from "./node-load.js";
import type { RegularFile } from "./types.js";

/** Stored ranges hold a checksum of the sample, so the blocks' number, length and places must not change. */
const BLOCKS = 16;
const BLOCK = 1 << 12;

async function readAt(handle: FileHandle, bytes: Uint8Array, start: number): Promise<Uint8Array> {
  let [at, bytesRead] = [0, 1];
  for (; at < bytes.length && bytesRead > 0; at += bytesRead)
    ({ bytesRead } = await handle.read(bytes, at, Math.min(bytes.length - at, 2 ** 30), start + at));
  return bytes.subarray(0, at);
}

/** Evenly spaced blocks, from the first byte to the last. A small file is its own sample. */
async function sampleOf(handle: FileHandle, size: number): Promise<Buffer> {
  const [count, length] = size > BLOCKS * BLOCK ? [BLOCKS, BLOCK] : [1, size];
  const sample = Buffer.alloc(count * length);
  const read = (_: unknown, i: number) =>
    readAt(handle, sample.subarray(i * length, (i + 1) * length), Math.floor((i * (size - length)) / (BLOCKS - 1)));
  await Promise.all(Array.from({ length: count }, read));
  return sample;
}

function changed(how: string): Problem {
  const fix = "read it again once it is complete, or have its writer replace it by a rename";
  return new Problem("truncated", { summary: `the file ${how} while it was read`, fix });
}

/** `opened` are the handle's stats. */
export async function regularFile(handle: FileHandle, opened: Stats): Promise<RegularFile> {
  const { size, mtimeMs } = opened;
  const sample = await sampleOf(handle, size);
  let checked = opened;

  async function check(wasShort = false): Promise<void> {
    // This follows every read, and a second trip to the thread pool would leave the parser waiting.
    const now = fs.fstatSync(handle.fd);
    if (now.size === checked.size && now.mtimeMs === checked.mtimeMs && now.ctimeMs === checked.ctimeMs) return;
    if (wasShort || now.size < size) throw changed("became shorter");
    // An append, a rename and a new mode change the stats too, but leave the sample as it was.
    if (!sample.equals(await sampleOf(handle, size))) throw changed("was rewritten");
    // An append sets the time just before the size, so the size is asked for again.
    if (now.mtimeMs !== mtimeMs && (await handle.stat()).size <= size) throw changed("was modified");
    checked = now;
  }

  async function read(start: number, length: number, buffer?: Uint8Array): Promise<Uint8Array> {
    // Appended bytes are left out, or appending a file to itself would never end.
    const wanted = Math.max(0, Math.min(length, size - start));
    const bytes = await readAt(handle, buffer?.subarray(0, wanted) ?? new Uint8Array(wanted), start);
    if (wanted > 0) await check(bytes.length < wanted);
    return bytes;
  }

  return {
    size,
    descriptor: handle.fd,
    identity: `${opened.dev}:${opened.ino}:${opened.birthtimeMs}`,
    modified: mtimeMs,
    read,
    check,
    sampleChecksum: () => zlib().crc32(sample),
    async checksum(start, end, signal) {
      const buffer = new Uint8Array(Math.min(end - start, 1 << 20));
      let crc = 0;
      for (let at = start; at < end; at += buffer.length) {
        signal?.throwIfAborted();
        crc = zlib().crc32(await read(at, Math.min(buffer.length, end - at), buffer), crc);
      }
      return crc;
    },
    close: () => handle.close(),
  };
}
