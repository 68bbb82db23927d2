// The geometry of a record: one cell of WKT, or the coordinates of a Point.

import { Problem } from "../../errors/errors.js";
import { fix, inCode, writerOption } from "../../errors/reason.js";
import type { Geometry } from "../../geometry/index.js";
import { axesOf, M, Z } from "../../geometry/well-known.js";
import { type Bytes, Literal } from "../../write/bytes.js";
import { checkExasolAxes } from "../table/dialects.js";
import { writeWkt } from "../wkt/write.js";
import type { CsvWriteOptions } from "./options.js";
import { writeQuoted } from "./to-cell.js";

const OPENINGS = Object.fromEntries(
  ["Point", "LineString", "Polygon", "MultiLineString", "MultiPolygon"].map((kind) => [
    kind,
    new Literal(`"${kind.toUpperCase()}`),
  ]),
);
const [SPACE, QUOTE, OPEN, CLOSE, COMMA, CLOSE_ARRAY] = [0x20, 0x22, 0x28, 0x29, 0x2c, 0x5d];

/** Throws a Problem. */
export function writeWktCell(
  out: Bytes,
  geometry: Geometry,
  dialect: CsvWriteOptions["dialect"],
  srid: number | undefined,
): void {
  const axes = axesOf(geometry);
  if (dialect === "exasol") checkExasolAxes(axes);
  const { at } = out;
  const opening = OPENINGS[geometry.kind];
  if (opening && axes === 0 && srid === undefined) {
    out.literal(opening);
    if (writeFlat(out, geometry)) return out.byte(QUOTE);
    out.at = at;
  }
  const text = writeWkt(geometry, { srid });
  // PostGIS takes NaN for a missing Z or M, but GDAL then drops the whole geometry.
  if (dialect !== "database" && text.includes("NaN")) {
    const advice = inCode("give it to all or to none, with mapCoords()", "drop it with --dimensions xy or xyz");
    throw new Problem("schema", {
      summary: "WKT cannot hold a Z or an M that only some positions have",
      fix: fix`${advice}`,
    });
  }
  writeQuoted(out, text);
}

/** The usual shapes in two dimensions, with their numbers printed by the kernel. Declines what has an empty part. */
function writeFlat(out: Bytes, geometry: Geometry): boolean {
  if (geometry.isEmpty()) return false;
  if (geometry.kind === "LineString") {
    const start = out.at;
    if (geometry.stride !== 2 || !out.positions(geometry.flat, 2)) return false;
    respell(out, start);
    return true;
  }
  out.byte(OPEN);
  if (geometry.kind === "Point") {
    out.number(geometry.x);
    out.byte(SPACE);
    out.number(geometry.y);
  } else if (geometry.kind === "Polygon" || geometry.kind === "MultiLineString" || geometry.kind === "MultiPolygon") {
    for (const part of geometry.parts) {
      if (!writeFlat(out, part)) return false;
      out.byte(COMMA);
    }
  }
  out.close(CLOSE);
  return true;
}

/** Turns `[[1,2],[3,4]]` into `(1 2,3 4)`, in place. */
function respell(out: Bytes, start: number): void {
  const { bytes } = out;
  const end = out.at - 2;
  let to = start;
  bytes[to++] = OPEN;
  for (let from = start + 2; from < end; from++) {
    const byte = bytes[from];
    if (byte === CLOSE_ARRAY) from += 2;
    bytes[to++] = byte === COMMA ? SPACE : byte === CLOSE_ARRAY ? COMMA : byte;
  }
  bytes[to++] = CLOSE;
  out.at = to;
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
