// Picks the engine for a source, checks that it is a GeoPackage, and puts changes back where they belong.

import { findFile } from "#gpkg-files";
import { platform } from "#platform";
import { GeoJsonError } from "../../errors/errors.js";
import { fix, inCode, type Reason } from "../../errors/reason.js";
import { isPath, openSource } from "../../io/source.js";
import type { Source } from "../../io/types.js";
import { checkExtension } from "../../stream/output.js";
import { Database } from "./database.js";
import type { DiskFile, Engine } from "./engine.js";
import { MOST_BYTES, openInMemory, tooLarge } from "./engine-wasm.js";
import { explained, howToRecover } from "./failures.js";
import { defineFunctions } from "./functions.js";
import type { GeoPackageOptions } from "./options.js";
import { ensureSrs, REQUIRED } from "./srs.js";
import { ensureTables } from "./standard.js";

export interface Opened {
  readonly db: Database;
  /** Must run in its turn. Saves what has to be saved, and closes. If saving fails, the database stays open. */
  close(): Promise<void>;
}

/** A file that is to take the place of `name`, and that messages call so. */
export interface Draft {
  readonly draft: string;
  readonly name: string;
}

const isDraft = (source: unknown): source is Draft => typeof Object(source).draft === "string";

/** A file is saved so many bytes at a time, to spare a second copy of it. */
const PIECE = 1 << 20;
const MAGIC = "SQLite format 3\0";
/** "GPKG". */
const APPLICATION_ID = 0x47504b47;

export async function open(source: Source | Draft | undefined, options: GeoPackageOptions): Promise<Opened> {
  if (isDraft(source)) return openFile(findFile(source.draft, false), source.name, options);
  if (isPath(source)) {
    // It opens nothing yet, but refuses a web address.
    await openSource(source).close();
    if (!options.readOnly && !platform.realPath(source)) checkExtension(source, "GeoPackage");
    return openFile(findFile(source, options.readOnly ?? false), String(source), options);
  }
  const { bytes, name } = source === undefined ? { bytes: new Uint8Array(), name: undefined } : await readAll(source);
  if (source !== undefined) checkHeader(bytes, bytes.length, name);
  const db = connect(await openInMemory(bytes), name, source === undefined, options);
  return { db, close: async () => shut(db) };
}

async function openFile(file: DiskFile, name: string, options: GeoPackageOptions): Promise<Opened> {
  if (/\.gz$/i.test(file.path)) throw new TypeError(`${name}: a GeoPackage cannot be gzipped (leave out .gz)`);
  const isNew = file.size() === 0 && !options.readOnly;
  const engine = options.inMemory ? undefined : file.openInPlace();
  return engine ? inPlace(engine, file, name, isNew, options) : inMemory(file, name, isNew, options);
}

function inPlace(engine: Engine, file: DiskFile, name: string, isNew: boolean, options: GeoPackageOptions): Opened {
  // Beside a log, the file alone may be shorter than its header says.
  const checkFile = (): void => {
    const header = file.header();
    if (header) checkHeader(header, file.pendingLog() ? Infinity : file.size(), name);
  };
  let db: Database;
  try {
    db = connect(engine, name, isNew, options, (db) => {
      // SQLite misses only a cut within the last page, and would read zeros there.
      const pageSize = db.value("PRAGMA page_size") as number;
      const size = file.size();
      if (size % pageSize === 0) return;
      const expected = pageSize * (db.value("PRAGMA page_count") as number);
      if (size < expected && !file.pendingLog()) throw truncated(expected, size, name);
    });
  } catch (error) {
    if (error instanceof GeoJsonError) checkFile();
    throw error;
  }
  const version = db.value("PRAGMA data_version");
  return {
    db,
    async close() {
      db.letGo();
      // The version moves when another connection has written.
      const isUnused = isNew && !db.isChanged && db.value("PRAGMA data_version") === version;
      shut(db);
      if (isUnused) file.undoCreation();
    },
  };
}

async function inMemory(file: DiskFile, name: string, isNew: boolean, options: GeoPackageOptions): Promise<Opened> {
  const explain = (error: unknown): never => {
    throw explained(error, name);
  };
  if (file.size() > MOST_BYTES) throw tooLarge(name);
  checkNoLog(file, name);
  const bytes = file.size() === 0 ? new Uint8Array() : await file.read().catch(explain);
  checkAlone(file, name, "while it was being read (try again)");
  if (!isNew) checkHeader(bytes, bytes.length, name);
  const journalKind = Array.from(bytes.subarray(18, 20));
  const memory = await openInMemory(bytes);
  const db = connect(memory, name, isNew, options);

  function* pieces(): Generator<Uint8Array> {
    let piece = memory.toBytes(0, PIECE);
    piece.set(journalKind, 18);
    for (let from = PIECE; piece.length > 0; piece = memory.toBytes(from, from + PIECE), from += PIECE) yield piece;
  }
  const saver = file.saver({
    pieces,
    check: () =>
      checkAlone(file, name, "since it was opened, and saving would undo that (toBytes() still gives this version)"),
    inTurn: (work) => db.turns.take(work, { isApart: true }),
    isCommitted: (undo) => db.isCommitted(undo),
  });
  db.saver = saver;
  return {
    db,
    async close() {
      // A query made from now on would not be saved.
      db.isClosed = true;
      await saver.close().catch((error) => {
        db.isClosed = false;
        explain(error);
      });
      shut(db);
    },
  };
}

function shut(db: Database): void {
  db.isClosed = true;
  db.engine.close();
}

/** A copy in memory knows nothing of SQLite's locks and logs. */
function checkAlone(file: DiskFile, source: string, when: string): void {
  checkNoLog(file, source);
  if (file.hasChanged()) throw new Error(`${source} has been changed by someone else ${when}`);
}

function checkNoLog(file: DiskFile, source: string): void {
  const log = file.pendingLog();
  if (!log) return;
  const reason = { summary: `${log} holds changes that are not in the file yet`, fix: howToRecover(source) };
  throw new GeoJsonError("invalid", reason, { source });
}

async function readAll(source: Source): Promise<{ bytes: Uint8Array; name: string | undefined }> {
  const input = openSource(source);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let chunk = await input.read(); chunk !== undefined; chunk = await input.read()) {
      if (typeof chunk === "string") throw new TypeError("expected the bytes of a GeoPackage, found text");
      size += chunk.length;
      if (size > MOST_BYTES) throw tooLarge(input.name);
      if (source instanceof Uint8Array) return { bytes: source, name: undefined };
      chunks.push(new Uint8Array(chunk));
    }
  } finally {
    await input.close();
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) {
    size -= chunk.length;
    bytes.set(chunk, size);
  }
  return { bytes, name: input.name };
}

function checkHeader(header: Uint8Array, size: number, source: string | undefined): void {
  const start = String.fromCharCode(...header.subarray(0, MAGIC.length));
  if (!MAGIC.startsWith(start)) {
    let reason: Reason = { found: "something that is not SQLite" };
    if (/^(\xef\xbb\xbf)?\s*[{[]/.test(start))
      reason = { found: "JSON", fix: fix`${inCode("read GeoJSON with readFeatures")}` };
    else if (/^\s*</.test(start)) reason = { found: "HTML or XML" };
    else if (start.startsWith("PK") || start.startsWith("\x1f\x8b"))
      reason = { found: "a compressed file", fix: "unpack it first" };
    throw new GeoJsonError("not_geojson", { expected: "a GeoPackage", ...reason }, { source });
  }
  let expected = 512;
  if (header.length >= 100) {
    const view = new DataView(header.buffer, header.byteOffset, 100);
    const pageSize = view.getUint16(16) === 1 ? 65_536 : view.getUint16(16);
    // The count of pages holds only if these two counters agree.
    if (view.getUint32(24) === view.getUint32(92)) expected = pageSize * view.getUint32(28);
  }
  if (size < expected) throw truncated(expected, size, source);
}

function truncated(expected: number, size: number, source: string | undefined): GeoJsonError {
  return new GeoJsonError(
    "truncated",
    { expected: `a GeoPackage of ${expected} bytes or more`, found: `${size}` },
    { source },
  );
}

function connect(
  engine: Engine,
  source: string | undefined,
  isNew: boolean,
  options: GeoPackageOptions,
  check?: (db: Database) => void,
): Database {
  const db = new Database(engine, source, options.readOnly ?? false);
  try {
    defineFunctions(engine);
    // The WebAssembly build's cache is eight times this, for pages that are in memory anyway.
    db.run("PRAGMA cache_size = -2000");
    if (isNew) {
      db.run("BEGIN IMMEDIATE");
      db.run(`PRAGMA application_id = ${APPLICATION_ID}`);
      db.run(`PRAGMA user_version = ${options.version === "1.4" ? 10400 : 10300}`);
      ensureTables(db, "gpkg_spatial_ref_sys", "gpkg_contents", "gpkg_geometry_columns");
      for (const srs of REQUIRED) ensureSrs(db, srs);
      db.run("COMMIT");
    }
    if (!db.has("gpkg_contents") || !db.has("gpkg_spatial_ref_sys")) {
      const reason = {
        expected: "a GeoPackage",
        found: "an SQLite database without its tables",
        fix: "convert it with ogr2ogr",
      };
      throw new GeoJsonError("not_geojson", reason, { source });
    }
    check?.(db);
    return db;
  } catch (error) {
    engine.close();
    throw error;
  }
}
