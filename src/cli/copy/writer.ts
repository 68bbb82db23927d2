// Features in a conversion, which keeps the order of keys and the spelling of real numbers.
import { within } from "../../errors/errors.js";
import type { JsonObject } from "../../json/values.js";
import type { Spelling } from "../../stream/spelling.js";
import type { Bytes } from "../../write/bytes.js";
import { GEOMETRY, type WriteFeature, writePlain } from "../../write/feature.js";
import type { GeometryWriter } from "../../write/geometry.js";
import { FIRST, writeKey } from "../../write/keys.js";
import { writeNumber, writeValue } from "../../write/value.js";
import { Patched, Spliced, Verbatim } from "./verbatim.js";

/** Writes what the command's readers give where there is no struct: copies, and plain Features. */
export function conversionWriter(spelling?: Spelling): WriteFeature {
  const writeProperties = spelling && ((out: Bytes, properties: JsonObject) => writeSpelled(out, properties, spelling));
  return (out, value, geometries) => {
    if (value instanceof Verbatim) {
      geometries.take(value.geometry, undefined, value.crs);
      out.compact(value.bytes);
    } else if (value instanceof Spliced) writeSpliced(out, value, geometries);
    else if (value instanceof Patched) writePatched(out, value, geometries);
    else writePlain(out, value, geometries, undefined, writeProperties);
  };
}

function writePatched(out: Bytes, { feature }: Patched, geometries: GeometryWriter): void {
  geometries.take(feature.geometry, feature.bbox, feature.crs);
  out.byte(0x7b);
  let last = FIRST;
  for (const key in feature) {
    if (key === "bbox" || (key === "geometry" && feature.bbox === undefined)) geometries.writeBox();
    if (key === "bbox") continue;
    last = writeKey(out, key, last);
    const value = feature[key];
    if (key === "geometry") geometries.write();
    else if (value instanceof Verbatim) out.compact(value.bytes);
    else
      try {
        writeValue(out, value, undefined, 1);
      } catch (thrown) {
        throw within(thrown, key);
      }
    out.byte(0x2c);
  }
  out.close(0x7d);
}

function writeSpliced(out: Bytes, { before, geometry, after }: Spliced, geometries: GeometryWriter): void {
  geometries.take(geometry, undefined);
  out.compact(before.bytes);
  geometries.writeBox();
  out.literal(GEOMETRY);
  geometries.write();
  out.compact(after.bytes);
}

/** The properties of a table's row. */
function writeSpelled(out: Bytes, properties: JsonObject, spelling: Spelling): void {
  out.byte(0x7b);
  let last = FIRST;
  for (const key of spelling.keysOf(properties)) {
    const value = properties[key];
    if (value === undefined) continue;
    last = writeKey(out, key, last);
    try {
      if (typeof value === "number")
        writeNumber(out, value, Number.isInteger(value) && spelling.isReal(properties, key));
      else writeValue(out, value, undefined, 2);
    } catch (thrown) {
      throw within(thrown, "properties", key);
    }
    out.byte(0x2c);
  }
  out.close(0x7d);
}
