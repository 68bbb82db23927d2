// Files that are replaced whole or not at all.
import type { Stats } from "node:fs";
import { constants, type FileHandle, open, readlink, realpath, rename, stat, unlink } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { isGzip, isGzipName } from "./format.js";
import { pathOf } from "./node-read.js";
import type { Output } from "./types.js";

/** An open file, and the two ways to be done with it. */
interface Target {
  readonly file: FileHandle;
  /** Calls `check` at the last moment at which it can still be discarded. */
  commit(check: () => void): Promise<void>;
  discard(): Promise<void>;
}

const ignore = (): void => {};

export function writeFile(location: string | URL, append: boolean): Output {
  const path = pathOf(location);
  let opening: Promise<Target> | undefined;
  let writing: Promise<unknown> = Promise.resolve();
  let direct = false;
  let aborted: { readonly reason: unknown } | undefined;

  function check(): void {
    if (aborted) throw aborted.reason;
  }

  async function begin(): Promise<Target> {
    const existing = await stat(path).catch((error) => {
      if (error.code === "ENOENT") return undefined;
      throw error;
    });
    check();
    // A pipe or a device cannot be replaced. Neither can /dev/stdout, whatever it leads to.
    direct = existing !== undefined && (!existing.isFile() || /^\/(dev\/(std|fd\/)|proc\/\w+\/fd\/)/.test(path));
    if (direct) {
      const file = await open(path, "a");
      return { file, commit: () => file.close(), discard: () => file.close() };
    }
    return append && existing ? extend(path) : replace(await followLinks(path), existing);
  }

  function use(step: (target: Target) => Promise<void>): Promise<void> {
    opening ??= begin();
    const done = opening.then(step);
    writing = done.catch(ignore);
    return done;
  }

  return {
    write: (chunk) => use(({ file }) => writeAll(file, chunk)),
    close: () => use((target) => target.commit(check)),
    async abort(reason) {
      aborted = { reason };
      const discarded = writing.then(async () => (await opening)?.discard()).catch(ignore);
      // A write to a pipe that nobody reads never ends.
      if (!direct) await discarded;
    },
  };
}

async function writeAll(file: FileHandle, chunk: Uint8Array): Promise<void> {
  for (let done = 0; done < chunk.length; ) done += (await file.write(chunk, done)).bytesWritten;
}

/** Where the path leads, even if nothing is there yet. A loop of links has already failed `stat`. */
async function followLinks(path: string): Promise<string> {
  const target = await readlink(path).catch(ignore);
  return target === undefined ? path : followLinks(resolve(await realpath(dirname(path)), target));
}

async function replace(path: string, existing: Stats | undefined): Promise<Target> {
  // Renaming needs no permission on the old file, but one that was made read-only is meant to stay.
  // It is opened to find out, since `access` needs a further permission in Deno.
  if (existing) await (await open(path, constants.O_WRONLY)).close();
  const temporary = join(dirname(path), `.${basename(path).slice(0, 60)}.${Math.random().toString(36).slice(2)}.tmp`);
  const file = await open(temporary, "wx", existing ? 0o600 : 0o666).catch((error) => {
    error.message = error.message.replace(temporary, () => path);
    throw Object.assign(error, { path });
  });
  return {
    file,
    async commit(check) {
      if (existing) {
        // Only root may give a file away, and some file systems have neither owners nor modes.
        await file.chown(existing.uid, existing.gid).catch(() => file.chown(-1, existing.gid).catch(ignore));
        await file.chmod(existing.mode & 0o7777).catch(ignore);
      }
      await file.sync();
      await file.close();
      check();
      await rename(temporary, path);
      await syncFolder(dirname(path));
    },
    async discard() {
      await file.close().catch(ignore);
      await unlink(temporary);
    },
  };
}

/** Makes the rename last through a power cut, on the systems that can. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, "r").catch(ignore);
  await folder?.sync().catch(ignore);
  await folder?.close();
}

/** Bytes of another kind than the file's own would leave it unreadable. */
function checkAppendable(path: string, head: Uint8Array): void {
  if (isGzip(head) !== isGzipName(path)) {
    const [found, fix] = isGzip(head) ? ["gzip", "end in .gz"] : ["not gzip", "not end in .gz"];
    throw new TypeError(`append: ${path} is ${found} (rename it so as to ${fix})`);
  }
  if (head[0] >= 0xfe || head.includes(0))
    throw new TypeError(`append: ${path} is not UTF-8 (rewrite it first: writeFeatures(path, readFeatures(path)))`);
}

/** Appends in place, since a copy would cost as much as the file is long. Discarding cuts the file back. */
async function extend(path: string): Promise<Target> {
  const file = await open(path, "a+");
  try {
    const { size } = await file.stat();
    const byteAt = async (at: number): Promise<number> => (await file.read(Buffer.alloc(1), 0, 1, at)).buffer[0];
    if (size > 0) {
      const head = Uint8Array.of(await byteAt(0), size > 1 ? await byteAt(1) : 0x0a);
      checkAppendable(path, head);
      if (!isGzip(head) && (await byteAt(size - 1)) !== 0x0a) await file.write("\n");
    }
    return {
      file,
      commit: (check) =>
        file
          .sync()
          .then(check)
          .then(() => file.close()),
      discard: () => file.truncate(size).finally(() => file.close()),
    };
  } catch (error) {
    await file.close();
    throw error;
  }
}
