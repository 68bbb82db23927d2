// A GeoPackage on disk. Where there is an SQLite that takes locks, nothing else opens a file that it can read.
import { AsyncLocalStorage } from "node:async_hooks";
import { mkdtempSync, readlinkSync, realpathSync, rmSync, statSync, truncateSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Context, FindFile } from "./engine.js";
import { copyDatabase, hasNative, openNative } from "./engine-node.js";
import { isDamage } from "./failures.js";
import { replaceFile, useOf } from "./replace-node.js";
import { FileSaver } from "./saver-node.js";
import { headOf, isBeingWritten, openedAs, orNothing, pendingLog, stampOf } from "./sharing-node.js";

export const newContext = <T>(): Context<T> | undefined => new AsyncLocalStorage<T>();

export const findFile: FindFile = (location, readOnly) => {
  const given = typeof location === "string" && !location.startsWith("file://") ? location : fileURLToPath(location);
  const found = statSync(given, { throwIfNoEntry: readOnly });
  const path = realPathOf(given);
  let stamp = stampOf(path);
  return {
    path,
    size: () => statSync(path, { throwIfNoEntry: false })?.size ?? 0,
    header: () => (openedAs(path) ? undefined : headOf(path, 100)),
    openInPlace: () => (found?.isFile() === false ? undefined : openNative(path, readOnly)),
    pendingLog: () => pendingLog(path),
    read: () => readWhole(path),
    hasChanged: () => stampOf(path) !== stamp || isBeingWritten(path),
    replace: (write, check) => replaceFile(path, write, check),
    saver: (copy) => new FileSaver(path, copy, () => (stamp = stampOf(path))),
    undoCreation() {
      if (openedAs(path) || useOf(path)) return;
      if (found) truncateSync(path);
      else rmSync(path, { force: true });
    },
  };
};

/**
 * Where the path leads, even if nothing is there yet, since that is where SQLite keeps its journal. Being absolute, it
 * is proof against a change of directory and a name such as :memory:. A loop of links has already failed `stat`.
 */
function realPathOf(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
  const folder = realpathSync.native(dirname(path));
  const target = orNothing(() => readlinkSync(path));
  if (target === undefined) return join(folder, basename(path));
  return realPathOf(isAbsolute(target) ? target : folder + sep + target);
}

async function readWhole(path: string): Promise<Uint8Array> {
  if (!hasNative() || !statSync(path).isFile()) return readFile(path);
  const folder = mkdtempSync(join(tmpdir(), "geojson-serde-"));
  try {
    await copyDatabase(path, join(folder, "copy"));
    return await readFile(join(folder, "copy"));
  } catch (error) {
    if (isDamage(error) && !openedAs(path)) return readFile(path);
    throw error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
