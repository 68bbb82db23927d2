// Checks that a database is a GeoPackage, or makes an empty one into a GeoPackage.
import { GeoJsonError } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { fix, inCode, type Reason } from "../../errors/reason.js";
import type { Database } from "./database.js";
import { defineFunctions } from "./functions.js";
import type { GeoPackageOptions } from "./options.js";
import { ensureSrs, REQUIRED } from "./srs.js";
import { ensureTables } from "./standard.js";

const MAGIC = "SQLite format 3\0";
/** "GPKG". */
const APPLICATION_ID = 0x47504b47;

/** Throws if a file of `size` bytes that starts with `header` is not SQLite, or is cut short. */
export function checkHeader(header: Uint8Array, size: number, source: string | undefined): void {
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
    // The header's page count is valid only if its two change counters agree.
    if (view.getUint32(24) === view.getUint32(92)) expected = pageSize * view.getUint32(28);
  }
  if (size < expected) throw truncated(expected, size, source);
}

export function truncated(expected: number, size: number, source: string | undefined): GeoJsonError {
  return new GeoJsonError("truncated", mismatch(`a GeoPackage of ${expected} bytes or more`, size), { source });
}

/** Sets up a database that has just been opened, and closes it if that fails. */
export function connect(db: Database, isNew: boolean, options: GeoPackageOptions): Database {
  try {
    defineFunctions(db.engine);
    // The WebAssembly build would cache 16 MB of pages that are in memory already.
    db.run("PRAGMA cache_size = -2000");
    if (isNew) {
      db.run("BEGIN IMMEDIATE");
      db.run(`PRAGMA application_id = ${APPLICATION_ID}`);
      db.run(`PRAGMA user_version = ${options.version === "1.4" ? 10400 : 10300}`);
      ensureTables(db, "gpkg_spatial_ref_sys", "gpkg_contents", "gpkg_geometry_columns");
      for (const srs of REQUIRED) ensureSrs(db, srs);
      db.run("COMMIT");
    }
    const reason = mismatch("a GeoPackage", "an SQLite database without its tables", "convert it with ogr2ogr");
    if (!db.has("gpkg_contents") || !db.has("gpkg_spatial_ref_sys")) throw db.error("not_geojson", reason);
    return db;
  } catch (error) {
    db.engine.close();
    throw error;
  }
}
