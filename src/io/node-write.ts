// Files that are replaced whole or not at all.

import type { Stats } from "node:fs";
import { constants, link, lstat, open, readlink, rename, stat, unlink } from "node:fs/promises";
import { basename, dirname, isAbsolute, sep } from "node:path";
import { isGzipName } from "./format.js";
import { extend } from "./node-append.js";
import { gzipped } from "./node-gzip.js";
import { fs } from "./node-load.js";
import { isOpenDatabase, pathOf } from "./node-read.js";
import type { OpenFile, Output } from "./types.js";

const ignore = (): void => {};

/**
 * Nothing is opened before the first call. A `.gz` is compressed. With `append`, the bytes go after the file's own, on
 * a new line. With `mayReplace` false, closing fails with EEXIST if the name has been taken.
 */
export function writeFile(location: string | URL, append: boolean, mayReplace = true, isGzip = false): Output {
  const path = pathOf(location);
  let opening: Promise<OpenFile> | undefined;
  let writing: Promise<unknown> = Promise.resolve();
  const direct = isDirect(path);
  const asides: string[] = [];
  let isSettingAside = false;
  let aborted: { readonly reason: unknown } | undefined;

  function check(): void {
    if (aborted) throw aborted.reason;
  }

  async function begin(): Promise<OpenFile> {
    const existing = await stat(path).catch((error) => {
      if (error.code === "ENOENT") return undefined;
      throw error;
    });
    check();
    if (isOpenDatabase(path)) throw new TypeError(`${path} is a GeoPackage that is open (close it first)`);
    if (append && !direct) return extend(await followLinks(path), path, !existing);
    let plain: OpenFile;
    if (direct) plain = await passTo(path);
    else if (mayReplace) plain = await draft(await followLinks(path), existing, publish);
    else plain = await draft(path, undefined, publish);
    return isGzip || isGzipName(path) ? gzipped(plain) : plain;
  }

  async function publish(temporary: string, target: string): Promise<void> {
    if (isSettingAside) asides.push(temporary);
    else await (mayReplace ? rename : renameIfFree)(temporary, target);
  }

  async function setAside(): Promise<string> {
    isSettingAside = true;
    await use((file) => file.commit(check));
    [opening, isSettingAside] = [undefined, false];
    return asides[asides.length - 1];
  }

  const removeAsides = () => Promise.all(asides.splice(0).map((aside) => unlink(aside).catch(ignore)));

  function use(step: (file: OpenFile) => Promise<void>): Promise<void> {
    opening ??= begin();
    const done = opening.then(step);
    writing = done.catch(ignore);
    return done;
  }

  return {
    write: (chunk) => use((file) => file.write(chunk)),
    close: () => use((file) => file.commit(check).finally(removeAsides)),
    setAside: direct || append ? undefined : setAside,
    async abort(reason) {
      aborted = { reason };
      const discarded = writing
        .then(async () => (await opening)?.discard())
        .catch(ignore)
        .then(removeAsides);
      // A write to a pipe that nobody reads never ends.
      if (!direct) await discarded;
    },
  };
}

/** A pipe or a device cannot be replaced. Neither can /dev/stdout, whatever it leads to. */
function isDirect(path: string): boolean {
  try {
    return !fs.statSync(path).isFile() || /^\/(dev\/(std|fd\/)|proc\/\w+\/fd\/)/.test(path);
  } catch {
    return false;
  }
}

async function passTo(path: string): Promise<OpenFile> {
  const file = await open(path, "a");
  return { write: (chunk) => file.writeFile(chunk), commit: () => file.close(), discard: () => file.close() };
}

/**
 * Node writes to a file on standard output with one call, and takes a short write, as on a full disk, for a whole one.
 * Tells whether the stream is such a file, and so has been written to.
 */
export function writeRedirected(stream: object, chunk: Uint8Array): boolean {
  const { fd } = stream as { fd?: number };
  // A worker's standard output has no descriptor.
  if (fd === undefined || !fs.fstatSync(fd).isFile()) return false;
  for (let done = 0; done < chunk.length; ) done += fs.writeSync(fd, chunk, done);
  return true;
}

/** Not `join`, which would cancel a ".." against a linked folder, where the system follows the link first. */
function beside(path: string, name: string): string {
  return isAbsolute(name) ? name : dirname(path) + sep + name;
}

/** Where the path leads, even if nothing is there yet. A loop of links has already failed `stat`. */
export async function followLinks(path: string): Promise<string> {
  const target = await readlink(path).catch(ignore);
  return target === undefined ? path : followLinks(beside(path, target));
}

/** Renames without replacing: a hard link fails if the name is taken. Without hard links, it checks just before. */
async function renameIfFree(temporary: string, path: string): Promise<void> {
  try {
    await link(temporary, path);
  } catch {
    if (!(await lstat(path).catch(ignore))) return rename(temporary, path);
    throw Object.assign(new Error(`${path} exists already`), { code: "EEXIST", path });
  }
  await unlink(temporary);
}

/** A temporary file, which `publish` puts at `path`. */
async function draft(path: string, existing: Stats | undefined, publish: typeof renameIfFree): Promise<OpenFile> {
  // Renaming needs no permission on the old file, but one that was made read-only is meant to stay.
  // It is opened to find out, since `access` needs a further permission in Deno.
  if (existing) await (await open(path, constants.O_WRONLY)).close();
  const temporary = beside(path, `.${basename(path).slice(0, 60)}.${Math.random().toString(36).slice(2)}.tmp`);
  const file = await open(temporary, "wx", existing ? 0o600 : 0o666).catch((error) => {
    error.message = error.message.replace(temporary, () => path);
    throw Object.assign(error, { path });
  });
  return {
    write: (chunk) => file.writeFile(chunk),
    async commit(check) {
      if (existing) {
        // Only root may give a file away, and some file systems have neither owners nor modes.
        await file.chown(existing.uid, existing.gid).catch(() => file.chown(-1, existing.gid).catch(ignore));
        await file.chmod(existing.mode & 0o7777).catch(ignore);
      }
      await file.sync();
      await file.close();
      check();
      await publish(temporary, path);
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
