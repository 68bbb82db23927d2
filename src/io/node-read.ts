import { realpathSync } from "node:fs";
import { type FileHandle, open, stat } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { Problem } from "../errors.js";
import { fix, inCode } from "../reason.js";
import type { Input, Ranges } from "./types.js";

const CHUNK = 1 << 20;

export function pathOf(path: string | URL): string {
  return typeof path === "string" && !path.startsWith("file://") ? path : fileURLToPath(path);
}

/** Closing a file that SQLite has open would drop its locks. `formats/gpkg/sharing-node.ts` keeps the list. */
export function isOpenDatabase(path: string): boolean {
  const shared = globalThis as Record<symbol, { isOpen(path: string): boolean } | undefined>;
  return shared[Symbol.for("geojson-serde.databases")]?.isOpen(path) ?? false;
}

export async function openRanges(location: string | URL): Promise<Ranges | undefined> {
  const name = pathOf(location);
  if (isOpenDatabase(name) || !(await stat(name)).isFile()) return undefined;
  const file = await open(name, "r");
  async function read(start: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(length);
    let [at, bytesRead] = [0, 1];
    for (; at < length && bytesRead > 0; at += bytesRead)
      ({ bytesRead } = await file.read(bytes, at, Math.min(length - at, 2 ** 30), start + at));
    return bytes.subarray(0, at);
  }
  return { size: (await file.stat()).size, read, close: () => file.close() };
}

/** Reads into two buffers in turn, so that the next chunk arrives while this one is parsed. */
export function readFile(location: string | URL, start: number): Input {
  const name = pathOf(location);
  let opening: Promise<FileHandle> | undefined;
  let size: number | undefined;
  let position = start;
  let buffers: Buffer[] = [];
  let ahead: Promise<Uint8Array> | undefined;

  async function begin(): Promise<FileHandle> {
    if (isOpenDatabase(name))
      throw new Problem("not_geojson", {
        expected: "text",
        found: "a GeoPackage that is open",
        fix: fix`${inCode('use its read(), of "geojson-serde/gpkg"')}`,
      });
    opening = open(name, "r");
    const file = await opening;
    const stats = await file.stat();
    if (stats.isFile()) size = stats.size;
    const length = size ? Math.min(CHUNK, size) : 1 << 16;
    buffers = [Buffer.allocUnsafeSlow(length), Buffer.allocUnsafeSlow(length)];
    return file;
  }

  async function fill(file: FileHandle): Promise<Uint8Array> {
    const [buffer] = buffers.reverse();
    // A file is read as it was when opened, or appending it to itself would never end. Those in /proc claim to be empty.
    const length = size ? Math.max(0, Math.min(buffer.length, size - position)) : buffer.length;
    const { bytesRead } = await file.read(buffer, 0, length, size === undefined ? null : position);
    position += bytesRead;
    return buffer.subarray(0, bytesRead);
  }

  return {
    name,
    get size() {
      return size;
    },
    async read() {
      const file = await (opening ?? begin());
      const chunk = await (ahead ?? fill(file));
      if (chunk.length === 0) return undefined;
      // A read of a pipe may never return, so none is started before it is needed.
      if (size !== undefined) {
        ahead = fill(file);
        ahead.catch(() => {}); // it is awaited by the next read, if there is one
      }
      return chunk;
    },
    async seek(offset) {
      await ahead;
      [ahead, position] = [undefined, offset];
    },
    async close() {
      await opening?.then((file) => file.close()).catch(() => {});
    },
  };
}

export function realPath(path: string | URL): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
