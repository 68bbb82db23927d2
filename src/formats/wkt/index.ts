// geojson-serde/wkt: geometries as well-known text.

import type * as geojson from "../../../schemas/index.js";
import { describe, GeoJsonError, placing } from "../../errors/errors.js";
import { A_BOOLEAN, checkOptions } from "../../errors/options.js";
import { mismatch } from "../../errors/problems.js";
import type { Geometry } from "../../geometry/index.js";
import { AN_SRID, modelOf } from "../../geometry/well-known.js";
import { readWkt, readWktSrid, WktProblem } from "../../geometry/wkt-reader.js";
import { type WktOptions, writeWkt } from "./write.js";

export type { WktOptions };

const OPTIONS = { srid: AN_SRID, extended: A_BOOLEAN };

/**
 * The geometry of WKT, or of PostGIS's EWKT, with its Z and M. {@link sridOfWkt} gives the SRID.
 * Throws a `GeoJsonError` with the line and column of the problem.
 */
export function fromWkt(text: string): Geometry {
  return reading(text, readWkt);
}

/** The 4326 of `SRID=4326;POINT(1 2)`, or `undefined` if there is none. The rest of the text is not read. */
export function sridOfWkt(text: string): number | undefined {
  return reading(text, readWktSrid);
}

/**
 * The WKT of a model geometry or a plain GeoJSON one, in the shortest digits that read back as the same numbers.
 * Where only some positions have a Z or an M, the others get `NaN`. Throws a `GeoJsonError` for an invalid geometry.
 */
export function toWkt(geometry: Geometry | geojson.Geometry, options?: WktOptions): string {
  if (options !== undefined) checkOptions(options, OPTIONS);
  return placing(() => writeWkt(modelOf(geometry), options));
}

function reading<T>(text: string, read: (text: string) => T): T {
  if (typeof text !== "string") throw new GeoJsonError("invalid", mismatch("WKT as a string", describe(text)));
  try {
    return read(text);
  } catch (thrown) {
    throw thrown instanceof WktProblem ? thrown.alone() : thrown;
  }
}
