// The one place where an output is opened.
import { randomBytes } from "node:crypto";
import { linkSync, lstatSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type * as z from "zod";
import { type Format, type Sink, type WriteOptions, type WriteResult, writeFeatures } from "../index.js";
import { formatOf } from "../io/format.js";
import { interruptible } from "./failure.js";
import { standardOutput } from "./terminal.js";

const isStandard = (path: string): boolean => path === "-" || path === "/dev/stdout";

/** Standard output, a pipe or a device: nothing there can be replaced. */
function isStream(path: string): boolean {
  const stats = isStandard(path) ? undefined : statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error(`${path}: expected a file to write, found a folder`);
  return isStandard(path) || (stats !== undefined && !stats.isFile());
}

export function targetFormat(path: string): Format {
  const format = formatOf(path);
  if (format || isStream(path) || /\.(geo)?json(\.gz)?$/i.test(path)) return format ?? "collection";
  const found = extname(path.replace(/\.gz$/i, "")) || "no extension";
  throw new Error(
    `${path}: expected .geojson, .json, .geojsonl, .ndjson or .geojsons, found ${found} (or use --format)`,
  );
}

function alreadyThere(path: string): Error {
  return new Error(`${path} exists already (use --force to replace it)`);
}

/** To be called before the work, which may be long. */
export function checkVacant(path: string, force: boolean): void {
  if (isStream(path)) return;
  if (!force && lstatSync(path, { throwIfNoEntry: false })) throw alreadyThere(path);
  statSync(dirname(path));
}

/** Has `write` make the file. Without `force`, not even a file that appears in the meantime is replaced. */
export async function createFile<T>(
  path: string,
  force: boolean,
  write: (path: string, signal?: AbortSignal) => Promise<T>,
): Promise<T> {
  checkVacant(path, force);
  if (isStream(path)) return write(path);
  return interruptible(async (signal) => {
    if (force) return write(path, signal);
    // It ends as the real name does, for the sake of `.gz`.
    const draft = join(dirname(path), `.${randomBytes(6).toString("hex")}.${basename(path).slice(-40)}`);
    try {
      const result = await write(draft, signal);
      signal.throwIfAborted();
      publish(draft, path);
      return result;
    } catch (error) {
      if ((error as NodeJS.ErrnoException | undefined)?.path === draft) Object.assign(error as Error, { path });
      throw error;
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** A link fails where the name is taken. On a file system with no links, a check just before has to do. */
function publish(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch {
    checkVacant(path, false);
    renameSync(draft, path);
  }
}

/** `open` is called once the target is known to be free. */
export function writeTarget(
  path: string,
  open: (signal?: AbortSignal) => AsyncIterable<unknown>,
  Struct: z.core.$ZodType | undefined,
  { force, ...options }: WriteOptions & { readonly force: boolean },
): Promise<WriteResult> {
  return createFile(path, force || options.append === true, (actual, signal) => {
    const sink: Sink = isStandard(actual) ? standardOutput() : actual;
    return writeFeatures(sink, open(signal), Struct as z.core.$ZodType, { ...options, signal });
  });
}
