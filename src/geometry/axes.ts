// Leaves positions with only their first two or three axes.
import type * as geojson from "../../schemas/index.js";
import type { JsonObject } from "../json.js";
import { keepingRounded } from "../rounded.js";
import { DEPTHS } from "./check.js";
import type { Geometry } from "./index.js";

/** The key of a reader's option that only the command sets: how many axes to keep. */
export const AXES_KEPT: unique symbol = Symbol("axes kept");

export function modelWithAxes(geometry: Geometry, axes: number): Geometry {
  return geometry.mapCoords(({ x, y, z }) => (axes === 2 ? { x, y } : { x, y, z })) as Geometry;
}

/** For the GeoJSON reader, which is handed one so that a program that has no use for it does not hold it. */
export class AxesCutter {
  constructor(private readonly axes: number) {}

  /** A copy of a checked Feature. Its geometry is left as it is unless that `isChecked` too. */
  feature(feature: JsonObject, isChecked: boolean): JsonObject {
    const copy = keepingRounded(feature, { ...feature });
    if (copy.bbox) copy.bbox = this.box(copy.bbox);
    if (isChecked && copy.geometry) copy.geometry = plainWithAxes(copy.geometry as geojson.Geometry, this.axes);
    return copy;
  }

  box(bbox: unknown): unknown {
    return boxWithAxes(bbox, this.axes);
  }
}

/** A copy of a valid geometry. */
function plainWithAxes(geometry: geojson.Geometry, axes: number): geojson.Geometry {
  const cut = (list: unknown[], depth: number): unknown[] =>
    depth === 0 ? list.slice(0, axes) : list.map((item) => cut(item as unknown[], depth - 1));
  const copy = { ...geometry };
  if (copy.bbox) copy.bbox = boxWithAxes(copy.bbox, axes);
  if (copy.type === "GeometryCollection")
    copy.geometries = copy.geometries.map((member) => plainWithAxes(member, axes));
  else copy.coordinates = cut(copy.coordinates, DEPTHS.get(copy.type) as number) as never;
  return copy;
}

/** What is no box is given back as it is. */
export function boxWithAxes<T>(bbox: T, axes: number): T {
  if (!Array.isArray(bbox) || bbox.length <= 2 * axes || bbox.length % 2 === 1) return bbox;
  return bbox.filter((_, i) => i % (bbox.length / 2) < axes) as T;
}
