// From a record's value to a parameter that a driver passes on unchanged.

import { describe, Problem } from "../../errors/errors.js";
import { mismatch, notFinite, USE_NULL } from "../../errors/problems.js";
import { fix, inCode } from "../../errors/reason.js";
import { checkGeometry } from "../../geometry/check.js";
import { toPlain } from "../../geometry/convert.js";
import type { Geometry } from "../../geometry/index.js";
import { axesOf } from "../../geometry/well-known.js";
import type { ValueType } from "../../mapping/value-type.js";
import { checkExasolAxes, checkText, type Dialect, timestampOf } from "../table/dialects.js";
import { toJsonText } from "../table/json-text.js";
import { toHex } from "../wkb/hex.js";
import { writeWkb } from "../wkb/write.js";
import { writeWkt } from "../wkt/write.js";
import { at } from "./columns.js";
import type { Settings } from "./options.js";

/** Throws a Problem. With `asArray`, an array is for a column of an SQL array type. */
export function toCell(value: unknown, type: ValueType | undefined, dialect: Dialect, asArray: boolean): unknown {
  if (value === null || value === undefined) return null;
  if (asArray && Array.isArray(value))
    return Array.from(value, (item, i) => at(i, () => toCell(item, type?.inside?.(i), dialect, true)));
  switch (typeof value) {
    case "string":
      return checkText(value, dialect);
    case "number":
      if (!Number.isFinite(value)) throw notFinite(value, USE_NULL);
      // pg prints a number with toString(), which drops this sign.
      return dialect === "postgres" && Object.is(value, -0) ? "-0" : value;
    case "boolean":
      return dialect === "sqlite" ? Number(value) : value;
    case "bigint":
      if (dialect !== "sqlite") return String(value);
      if (BigInt.asIntN(64, value) === value) return value;
      throw new Problem("schema", mismatch("an integer of 64 bits", describe(value), "store it as text"));
  }
  if (value instanceof Date) return timestampOf(value, dialect);
  if (!(value instanceof Uint8Array)) return toJsonText(value, type);
  if (dialect !== "exasol") return value;
  const advice = fix`make text of them${inCode(" with z.codec()")}`;
  throw new Problem("schema", { summary: "Exasol has no type for bytes", fix: advice });
}

/** Throws a Problem. */
export function cellOfGeometry(geometry: Geometry, settings: Settings, srid: number): string | Uint8Array {
  if (settings.dialect === "exasol") checkExasolAxes(axesOf(geometry));
  const { geometryFormat: format } = settings;
  if (format === "geojson") {
    // Without a crs, a database takes GeoJSON to be in WGS 84.
    const crs = srid === 4326 || srid === 0 ? undefined : { type: "name", properties: { name: `EPSG:${srid}` } };
    return toJsonText({ ...checkGeometry(toPlain(geometry), { mode: "write" }, []), crs });
  }
  const form = format.includes("ewk") ? { extended: true, srid: srid || undefined } : {};
  if (format.endsWith("wkt")) return writeWkt(geometry, form);
  return format.startsWith("hex") ? toHex(writeWkb(geometry, form)) : writeWkb(geometry, form);
}
