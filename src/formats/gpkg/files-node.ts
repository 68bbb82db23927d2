// A GeoPackage on disk, and the files that SQLite keeps beside it.
import { closeSync, openSync, readSync, realpathSync, rmSync, statSync, truncateSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { FindFile } from "./engine.js";
import { openNative } from "./engine-node.js";

export const findFile: FindFile = (location, readOnly) => {
  const given = typeof location === "string" && !location.startsWith("file://") ? location : fileURLToPath(location);
  const found = statSync(given, { throwIfNoEntry: readOnly });
  // Absolute, so that neither a change of directory nor a name such as :memory: leads elsewhere.
  const path = found ? realpathSync(given) : resolve(given);
  const stamp = stampOf(path);
  return {
    path,
    size: found?.size ?? 0,
    header: found ? headOf(path, 100) : new Uint8Array(),
    openInPlace: () => openNative(path, readOnly),
    // A journal that is kept between transactions has its header zeroed.
    pendingLog: () => [`${path}-wal`, `${path}-journal`].find((log) => stampOf(log) && headOf(log, 1)[0]),
    read: () => readFile(path),
    hasChanged: () => stampOf(path) !== stamp,
    undoCreation: () => (found ? truncateSync(path) : rmSync(realpathSync(path))),
  };
};

function stampOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
}

function headOf(path: string, length: number): Uint8Array {
  const file = openSync(path, "r");
  try {
    const head = new Uint8Array(length);
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}
