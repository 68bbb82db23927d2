// The options that change a geometry on its way out: `precision` and `rewind`.
import type * as geojson from "../../schemas/index.js";
import { DEPTHS, windingOf } from "../geometry/check.js";
import type { StringifyOptions } from "./options.js";

/** As `Number(value.toFixed(decimals))`, without the detour through text wherever the result is beyond doubt. */
export function round(value: number, decimals: number): number {
  const scale = POWERS[decimals];
  const scaled = value * scale;
  const whole = Math.round(scaled);
  const isClear = Math.abs(scaled) < 1e12 && Math.abs(scaled - whole) < 0.499;
  // Adding zero turns -0 into 0.
  return (isClear ? whole / scale : Number(value.toFixed(decimals))) + 0;
}

const POWERS = Array.from({ length: 21 }, (_, power) => Number(`1e${power}`));

/** A copy of a valid geometry, with its foreign members. */
export function reshape(geometry: geojson.Geometry, options: StringifyOptions): geojson.Geometry {
  const { precision, rewind } = options;
  const copy = { ...geometry };
  if (precision !== undefined && copy.bbox) copy.bbox = roundAll(copy.bbox, 0, precision) as geojson.BBox;
  if (copy.type === "GeometryCollection")
    return { ...copy, geometries: copy.geometries.map((member) => reshape(member, options)) };
  if (precision !== undefined)
    copy.coordinates = roundAll(copy.coordinates, DEPTHS.get(copy.type) as number, precision) as never;
  if (rewind && copy.type === "Polygon") copy.coordinates = turn(copy.coordinates, rewind);
  if (rewind && copy.type === "MultiPolygon") copy.coordinates = copy.coordinates.map((rings) => turn(rings, rewind));
  return copy;
}

export function roundAll(list: unknown[], depth: number, decimals: number): unknown[] {
  return list.map((item) =>
    depth > 0 ? roundAll(item as unknown[], depth - 1, decimals) : round(item as number, decimals),
  );
}

function turn(rings: geojson.Position[][], rule: "rfc7946" | "d3"): geojson.Position[][] {
  const exterior = rule === "rfc7946" ? 1 : -1;
  return rings.map((ring, i) => (windingOf(ring) * (i === 0 ? exterior : -exterior) < 0 ? ring.toReversed() : ring));
}
