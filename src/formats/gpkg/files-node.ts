// Opens a GeoPackage on disk: in place if this runtime has node:sqlite, and otherwise as a copy in memory.
import { mkdtempSync, realpathSync, rmSync, statSync, truncateSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { GeoJsonError } from "../../errors/errors.js";
import { pathOf } from "../../io/node-read.js";
import { followLinks } from "../../io/node-write.js";
import { checkHeader, connect, truncated } from "./connect.js";
import { Database } from "./database.js";
import { explained, isDamage } from "./engine.js";
import { copyDatabase, native, openNative } from "./engine-node.js";
import { MOST_BYTES, openInMemory, tooLarge } from "./engine-wasm.js";
import type { GeoPackageOptions } from "./options.js";
import { useOf } from "./replace-node.js";
import { checkNoLog, checkUnchanged, type DiskFile, saverOf } from "./saver-node.js";
import { headOf, openedAs, pendingLog, stampOf } from "./sharing-node.js";

export { replaceFile } from "./replace-node.js";

const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/**
 * Resolves links even if no file is there yet, since SQLite keeps its journal beside the real file. The result is
 * absolute, so a change of directory or a name such as `:memory:` cannot redirect it.
 */
export async function realPathOf(path: string): Promise<string> {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
  const target = await followLinks(path);
  return join(realpathSync.native(dirname(target)), basename(target));
}

/** Messages call the file `name`. With `readOnly`, a missing file is an error. */
export async function openPath(location: string | URL, name: string, options: GeoPackageOptions): Promise<Database> {
  const { readOnly = false } = options;
  const found = statSync(pathOf(location), { throwIfNoEntry: readOnly });
  const path = await realPathOf(pathOf(location));
  if (/\.gz$/i.test(path)) throw new TypeError(`${name}: a GeoPackage cannot be gzipped (leave out .gz)`);
  const file = { path, name, stamp: stampOf(path) };
  const isNew = sizeOf(path) === 0 && !readOnly;
  const engine = options.inMemory || found?.isFile() === false ? undefined : openNative(path, readOnly);
  if (engine) return inPlace(new Database(engine, name, readOnly), file, isNew, options);

  if (sizeOf(path) > MOST_BYTES) throw tooLarge(name);
  checkNoLog(file);
  const bytes = sizeOf(path) === 0 ? new Uint8Array() : await readWhole(file);
  checkUnchanged(file, "while it was being read (try again)");
  if (!isNew) checkHeader(bytes, bytes.length, name);
  const memory = await openInMemory(bytes);
  const db = connect(new Database(memory, name, readOnly), isNew, options);
  db.saver = saverOf(file, db, memory);
  return db;
}

function inPlace(db: Database, { path, name, stamp }: DiskFile, isNew: boolean, options: GeoPackageOptions): Database {
  const undo = (): void => {
    if (openedAs(path) || useOf(path)) return;
    if (stamp) truncateSync(path);
    else rmSync(path, { force: true });
  };
  try {
    connect(db, isNew, options);
    if (isNew) db.creation = { version: db.value("PRAGMA data_version"), undo };
    // SQLite notices any truncation except one within the last page, where it would read zeros.
    const [pageSize, size] = [db.value("PRAGMA page_size") as number, sizeOf(path)];
    if (size % pageSize === 0) return db;
    const expected = pageSize * (db.value("PRAGMA page_count") as number);
    if (size < expected && !pendingLog(path)) throw truncated(expected, size, name);
    return db;
  } catch (error) {
    db.engine.close();
    // The header tells better than SQLite what the file is. With a pending log, the file may rightly be short.
    if (error instanceof GeoJsonError && !openedAs(path))
      checkHeader(headOf(path, 100), pendingLog(path) ? Infinity : sizeOf(path), name);
    throw error;
  }
}

/** Reads through node:sqlite where it can, since a plain read would ignore other programs' locks and drop our own. */
async function readWhole({ path, name }: DiskFile): Promise<Uint8Array> {
  if (!native() || !statSync(path).isFile()) return readFile(path);
  const folder = mkdtempSync(join(tmpdir(), "geojson-serde-"));
  try {
    await copyDatabase(path, join(folder, "copy"));
    return await readFile(join(folder, "copy"));
  } catch (error) {
    if (isDamage(error) && !openedAs(path)) return readFile(path);
    throw explained(error, name);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
