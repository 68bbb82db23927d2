import { type FileHandle, open, stat } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { Problem } from "../errors/errors.js";
import { fix, inCode } from "../errors/reason.js";
import { regularFile } from "./node-file.js";
import { fs } from "./node-load.js";
import type { Input, Ranges, RegularFile } from "./types.js";

const CHUNK = 1 << 20;

export function pathOf(path: string | URL): string {
  return typeof path === "string" && !path.startsWith("file://") ? path : fileURLToPath(path);
}

/** Closing a file that SQLite has open would drop its locks. `formats/gpkg/sharing-node.ts` keeps the list. */
export function isOpenDatabase(path: string): boolean {
  const shared = globalThis as Record<symbol, { isOpen(path: string): boolean } | undefined>;
  return shared[Symbol.for("geojson-serde.databases")]?.isOpen(path) ?? false;
}

/** `undefined` for what can only be read in order, such as a pipe. */
export async function openRanges(location: string | URL): Promise<Ranges | undefined> {
  const name = pathOf(location);
  if (isOpenDatabase(name) || !(await stat(name)).isFile()) return undefined;
  const input = readFile(name, 0);
  return input.file().catch((error) => input.close().then(() => Promise.reject(error)));
}

/** Opens the file at the first read. Two buffers take turns, so that a chunk arrives while the last one is parsed. */
export function readFile(location: string | URL, start: number): Input & Required<Pick<Input, "file">> {
  const name = pathOf(location);
  let opening: Promise<FileHandle> | undefined;
  let ready: Promise<FileHandle> | undefined;
  let file: RegularFile | undefined;
  let position = start;
  const buffers: Buffer[] = [];
  let ahead: Promise<Uint8Array> | undefined;

  async function begin(): Promise<FileHandle> {
    if (isOpenDatabase(name))
      throw new Problem("not_geojson", {
        expected: "text",
        found: "a GeoPackage that is open",
        fix: fix`${inCode('use its read(), of "geojson-serde/gpkg"')}`,
      });
    opening = open(name, "r");
    const handle = await opening;
    const stats = await handle.stat();
    if (stats.isFile()) file = await regularFile(handle, stats);
    return handle;
  }

  async function fill(handle: FileHandle): Promise<Uint8Array> {
    if (buffers.length < 2) buffers.push(Buffer.allocUnsafeSlow(Math.min(CHUNK, file?.size || 1 << 16)));
    const [buffer] = buffers.reverse();
    // Files in /proc claim to be empty, so they are read to their end, as a pipe is.
    const chunk = file?.size
      ? await file.read(position, buffer.length, buffer)
      : buffer.subarray(0, (await handle.read(buffer, 0, buffer.length, file ? position : null)).bytesRead);
    position += chunk.length;
    return chunk;
  }

  function opened(): Promise<FileHandle> {
    ready ??= begin();
    return ready;
  }

  return {
    name,
    get size() {
      return file?.size;
    },
    file: () => opened().then(() => file),
    async read() {
      const handle = await opened();
      const chunk = await (ahead ?? fill(handle));
      if (chunk.length === 0) return undefined;
      // A read of a pipe may never return, so none is started before it is needed.
      if (file) {
        ahead = fill(handle);
        ahead.catch(() => {}); // it is awaited by the next read, if there is one
      }
      return chunk;
    },
    tail: async (length) => file?.read(Math.max(0, file.size - length), length),
    async seek(offset) {
      await ahead;
      [ahead, position] = [undefined, offset];
    },
    async close() {
      await opening?.then((handle) => handle.close()).catch(() => {});
    },
  };
}

/** With links followed; `undefined` if there is no such file. */
export function realPath(path: string | URL): string | undefined {
  try {
    return fs.realpathSync.native(path);
  } catch {
    return undefined;
  }
}
