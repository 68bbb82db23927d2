// geojson-serde/wkb: geometries as well-known binary.

import type * as geojson from "../../../schemas/index.js";
import { describe, GeoJsonError, placing } from "../../errors/errors.js";
import { A_BOOLEAN, checkOptions, oneOf } from "../../errors/options.js";
import { mismatch } from "../../errors/problems.js";
import type { Geometry } from "../../geometry/index.js";
import { AN_SRID, modelOf } from "../../geometry/well-known.js";
import { bytesOf } from "../../io/bytes.js";
import { WkbProblem } from "./common.js";
import { fromHex, toHex } from "./hex.js";
import { readWkb, readWkbSrid } from "./read.js";
import { type WkbOptions, writeWkb } from "./write.js";

export type { WkbOptions };

const OPTIONS = { srid: AN_SRID, extended: A_BOOLEAN, byteOrder: oneOf(["little", "big"]), hex: A_BOOLEAN };
/** A byte order, a type and an SRID. */
const HEADER_BYTES = 9;

/**
 * The geometry of WKB, or of PostGIS's EWKB, in either byte order, with its Z and M. A string is hex, which may follow
 * `\x` or `0x`. {@link sridOfWkb} gives the SRID. Throws a `GeoJsonError` with the `offset` of the problem.
 */
export function fromWkb(bytesOrHex: ArrayBufferView | ArrayBuffer | string): Geometry {
  return reading(bytesOrHex, readWkb, Infinity);
}

/** The SRID of EWKB, or `undefined` if there is none. Only the header is read. */
export function sridOfWkb(bytesOrHex: ArrayBufferView | ArrayBuffer | string): number | undefined {
  return reading(bytesOrHex, readWkbSrid, HEADER_BYTES);
}

/** The WKB of a model geometry or a plain GeoJSON one, as hex. Throws a `GeoJsonError` for an invalid geometry. */
export function toWkb(geometry: Geometry | geojson.Geometry, options: WkbOptions & { readonly hex: true }): string;
/**
 * The WKB of a model geometry or a plain GeoJSON one: ISO and little-endian, unless the options say otherwise.
 * Where only some positions have a Z or an M, the others get NaN. Throws a `GeoJsonError` for an invalid geometry.
 */
export function toWkb(
  geometry: Geometry | geojson.Geometry,
  options?: WkbOptions & { readonly hex?: false | undefined },
): Uint8Array;
/** The WKB of a model geometry or a plain GeoJSON one, as bytes or as hex. */
export function toWkb(geometry: Geometry | geojson.Geometry, options?: WkbOptions): Uint8Array | string;
export function toWkb(geometry: Geometry | geojson.Geometry, options?: WkbOptions): Uint8Array | string {
  if (options !== undefined) checkOptions(options, OPTIONS);
  const bytes = placing(() => writeWkb(modelOf(geometry), options));
  return options?.hex ? toHex(bytes) : bytes;
}

function reading<T>(input: unknown, read: (bytes: Uint8Array) => T, most: number): T {
  try {
    // `bytesOf` would make a second view of a Buffer, which takes a tenth of the time to read a small polygon.
    if (input instanceof Uint8Array) return read(input);
    const bytes = typeof input === "string" ? fromHex(input, most) : bytesOf(input);
    if (!bytes) throw new GeoJsonError("invalid", mismatch("WKB as bytes or a string of hex", describe(input)));
    return read(bytes);
  } catch (thrown) {
    throw thrown instanceof WkbProblem ? thrown.at({ offset: thrown.offset }) : thrown;
  }
}
