// What the reader gives the GeoJSON writer in a conversion with no struct, so that the order of keys and `2.0` stay.

import { within } from "../../errors/errors.js";
import type { JsonObject } from "../../json/values.js";
import type { Spelling } from "../../stream/spelling.js";
import type { Bytes } from "../../write/bytes.js";
import { GEOMETRY, type WriteFeature, writeMember, writePlain } from "../../write/feature.js";
import type { GeometryWriter } from "../../write/geometry.js";
import { FIRST, writeKey } from "../../write/keys.js";
import { writeNumber, writeValue } from "../../write/value.js";

/** The JSON of a Feature that has been checked, or of one of its members. */
export class Verbatim {
  /** Set for a whole Feature. The writer checks their reference system, and does not write them. */
  geometry: unknown = undefined;
  crs: unknown = undefined;

  constructor(
    private readonly input: { slice(start: number, end: number): Uint8Array },
    private readonly start: number,
    private readonly end: number,
  ) {}

  static of(bytes: Uint8Array): Verbatim {
    return new Verbatim({ slice: (start, end) => bytes.subarray(start, end) }, 0, bytes.length);
  }

  /** The reader's own bytes. They are good until it next waits for input, which it never does inside a batch. */
  get bytes(): Uint8Array {
    return this.input.slice(this.start, this.end);
  }

  /** By indexes into `bytes`. A view of them would not outlive a growth of the kernel's memory. */
  part(start: number, end: number): Verbatim {
    return new Verbatim(this.input, this.start + start, this.start + end);
  }
}

/** A Feature that has been checked, whose members are each a Verbatim unless they have changed or may change. */
export class Patched {
  constructor(readonly feature: Readonly<Record<string, unknown>>) {}
}

/** A Feature that has been checked and has no `bbox`, as the JSON on either side of its geometry's member. */
export class Spliced {
  constructor(
    readonly before: Verbatim,
    readonly geometry: unknown,
    readonly after: Verbatim,
  ) {}
}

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
    else writeMember(out, key, value);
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
