// The geometry in a cell: WKT, WKB as bytes or hex, or GeoJSON.

import { crsOfMember, crsText, isWgs84, sridOf } from "../../crs/crs.js";
import { describe, Problem } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { fix, option } from "../../errors/reason.js";
import { checkGeometry } from "../../geometry/check.js";
import { toModel } from "../../geometry/convert.js";
import { type Geometry, isGeometry } from "../../geometry/index.js";
import { readWkt, readWktSrid } from "../../geometry/wkt-reader.js";
import { bytesOf } from "../../io/bytes.js";
import { isObject } from "../../json/values.js";
import { SELECT_AS_WKB } from "../wkb/common.js";
import { fromHex } from "../wkb/hex.js";
import { readWkb, readWkbSrid } from "../wkb/read.js";
import { fromJsonText } from "./json-text.js";

/** Throws a Problem. */
export function geometryOfCell(cell: unknown, srid: number): Geometry | null {
  if (cell === null || cell === undefined) return null;
  if (isGeometry(cell)) return cell;
  const bytes = bytesOf(cell);
  if (bytes) return fromBytes(bytes, srid);
  if (typeof cell !== "string") return fromGeoJson(cell, srid);
  // WKB starts with its byte order, 00 or 01.
  if (/^\s*[0\\]/.test(cell)) return fromBytes(fromHex(cell), srid);
  if (/^\s*\{\s*u?'/.test(cell)) {
    const advice = "save it as JSON, with json.dumps(), or as WKT";
    throw new Problem("invalid", mismatch("GeoJSON", "a Python dict, which has single quotes", advice));
  }
  if (/^\s*\{/.test(cell)) return fromGeoJson(fromJsonText(cell) ?? cell, srid);
  checkSrid(readWktSrid(cell), srid);
  return readWkt(cell);
}

function fromBytes(bytes: Uint8Array, srid: number): Geometry {
  checkSrid(readWkbSrid(bytes), srid);
  return readWkb(bytes);
}

function fromGeoJson(value: unknown, srid: number): Geometry {
  if (!isObject(value) || value.type === undefined)
    throw new Problem("invalid", mismatch("a geometry as WKT, WKB or GeoJSON", describe(value), SELECT_AS_WKB));
  const crs = crsOfMember(value.crs);
  if (crs) {
    // 4979 is WGS 84 in three dimensions.
    const code = isWgs84(crs) && srid === 4979 ? srid : sridOf(crs);
    if (!code) throw new Problem("schema", mismatch(`SRID ${srid}`, crsText(crs), "select the geometry as EWKB"));
    checkSrid(code, srid);
  }
  return toModel(checkGeometry(value, { mode: "write" }, []));
}

/** 0, and -1 before PostGIS 2, say that the system is not known. */
function checkSrid(found: number | undefined, expected: number): void {
  if (found === undefined || found <= 0 || found === expected) return;
  const transform = expected === 0 ? "" : `select ST_Transform(…, ${expected}), or `;
  const advice = fix`${transform}pass ${option("srid", found, `{ srid: ${found} }`)} to take the coordinates as they are`;
  throw new Problem("schema", mismatch(`SRID ${expected}`, String(found), advice));
}
