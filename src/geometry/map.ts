// Replaces every position of a geometry, of the model or plain.
import type * as geojson from "../../schemas/index.js";
import type { JsonObject } from "../json/values.js";
import { DEPTHS, withoutBox } from "./check.js";
import { type Geometry, GeometryCollection, isGeometry } from "./collections.js";
import { coordOf, positionOf, toCoord } from "./flat.js";
import type { MapCoord } from "./primitives.js";

/** Gives a copy of a plain Feature or geometry, in which the members that tell of its positions are up to date. */
export type CopyMembers = <T extends object>(value: T) => T;

/** A plain geometry must be valid. */
export function mapGeometry<G extends Geometry | geojson.Geometry>(geometry: G, map: MapCoord, copyOf: CopyMembers): G {
  if (isGeometry(geometry)) return geometry.mapCoords(map) as G;
  const copy: geojson.Geometry = copyOf(geometry);
  if (copy.type === "GeometryCollection") copy.geometries = copy.geometries.map((one) => mapGeometry(one, map, copyOf));
  else copy.coordinates = mapPositions(copy.coordinates, DEPTHS.get(copy.type) as number, map) as never;
  return copy as G;
}

function mapPositions(list: unknown[], depth: number, map: MapCoord): unknown[] {
  if (depth > 0 || list.length === 0) return list.map((item) => mapPositions(item as unknown[], depth - 1, map));
  const [x, y, z, m] = list as number[];
  const like = map(coordOf(x, y, z, m));
  const position = Array.isArray(like) ? like : positionOf(toCoord(like));
  // What follows the M stays as long as the M does.
  return list.length > 4 && position.length === 4 ? position.concat(list.slice(4)) : position;
}

/** With a Polygon for each Rect, whose sides could not turn away from the axes. */
export function withoutRects(geometry: Geometry): Geometry {
  if (geometry.kind === "GeometryCollection") return new GeometryCollection(geometry.parts.map(withoutRects));
  return geometry.kind === "Rect" ? geometry.toPolygon() : geometry;
}

/** A copy without the `crs` and the `bbox`, which are untrue once the positions go to another reference system. */
export function withoutStale<T extends object>(value: T, keepsBoxes = false): T {
  const { crs: _, ...rest } = value as JsonObject;
  return (keepsBoxes || !("bbox" in rest) ? rest : withoutBox(rest)) as T;
}
