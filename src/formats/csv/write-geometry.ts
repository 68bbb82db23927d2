// The geometry of a record: one cell of WKT, or the coordinates of a Point.

import { Problem } from "../../errors/errors.js";
import { fix, inCode, writerOption } from "../../errors/reason.js";
import type { Geometry } from "../../geometry/index.js";
import { axesOf, M, Z } from "../../geometry/well-known.js";
import type { Bytes } from "../../write/bytes.js";
import { checkExasolAxes } from "../table/dialects.js";
import { putWkt } from "../wkt/write.js";
import type { CsvWriteOptions } from "./options.js";

const [QUOTE, SMALL_A] = [0x22, 0x61];

/** Throws a Problem. */
export function writeWktCell(
  out: Bytes,
  geometry: Geometry,
  dialect: CsvWriteOptions["dialect"],
  srid: number | undefined,
): void {
  const axes = axesOf(geometry);
  if (dialect === "exasol") checkExasolAxes(axes);
  out.byte(QUOTE);
  const { at } = out;
  putWkt(out, geometry, axes, { srid });
  out.byte(QUOTE);
  // The only small letter in WKT is that of NaN. PostGIS takes it for a missing Z or M, but GDAL drops the geometry.
  if (axes === 0 || dialect === "database" || !out.bytes.subarray(at, out.at).includes(SMALL_A)) return;
  const advice = fix`${inCode("give it to all or to none, with mapCoords()", "drop it with --dimensions xy or xyz")}`;
  throw new Problem("schema", { summary: "WKT cannot hold a Z or an M that only some positions have", fix: advice });
}

/** For two columns or three. Throws a Problem for what they cannot hold. */
export function coordinatesOf(geometry: Geometry, count: number): (number | undefined)[] {
  if (geometry.kind !== "Point" || geometry.isEmpty())
    throw notCoordinates(geometry.kind === "Point" ? "an empty Point" : `a ${geometry.kind}`);
  const axes = axesOf(geometry);
  if (axes & M) throw notCoordinates("an M");
  if (axes & Z && count === 2)
    throw new Problem("schema", {
      summary: "this Point has a Z",
      fix: fix`name a third column in ${writerOption("geometry")}`,
    });
  return [geometry.x, geometry.y, geometry.z];
}

function notCoordinates(found: string): Problem {
  const advice = fix`leave out ${writerOption("geometry", undefined, "the geometry option")}, for WKT`;
  return new Problem("schema", { summary: `columns of coordinates cannot hold ${found}`, fix: advice });
}
