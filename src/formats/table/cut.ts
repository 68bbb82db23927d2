// The option `antimeridian` for a record, whose geometry is the model's.
import type * as geojson from "../../../schemas/index.js";
import { cutGeometry } from "../../geometry/antimeridian.js";
import { toModel } from "../../geometry/convert.js";
import { Extent } from "../../geometry/extent.js";
import type { Geometry } from "../../geometry/index.js";
import { hasJump } from "../../geometry/rules.js";
import { simpleOf } from "../../geometry/well-known.js";
import type { TableRecord } from "./records.js";

export function cutRecord(record: TableRecord): TableRecord {
  let jumps = false;
  record.geometry?.eachRun((flat, stride) => {
    jumps ||= hasJump(flat, 0, flat.length, stride);
  });
  if (!jumps) return record;
  const plain = plainOf(record.geometry as Geometry);
  const cut = cutGeometry(plain);
  if (cut === plain) return record;
  const geometry = toModel(cut);
  return record.bbox
    ? { ...record, geometry, bbox: new Extent().add(geometry.toJSON()).bbox }
    : { ...record, geometry };
}

/** As in the model, a Z or M that a position lacks is NaN, so that an M without a Z is kept. */
function plainOf(given: Geometry): geojson.Geometry {
  const geometry = simpleOf(given);
  if (geometry.kind === "GeometryCollection") return { type: geometry.kind, geometries: geometry.parts.map(plainOf) };
  return { type: geometry.type, coordinates: coordinatesOf(geometry) } as geojson.Geometry;
}

function coordinatesOf(geometry: Geometry): unknown[] {
  if ("parts" in geometry) return geometry.parts.map(coordinatesOf);
  const positions: number[][] = [];
  geometry.eachRun((flat, stride) => {
    for (let at = 0; at < flat.length; at += stride) positions.push([...flat.slice(at, at + stride)]);
  });
  return geometry.kind === "Point" ? (positions[0] ?? []) : positions;
}
