// `--dimensions`: leaves positions with only their first two or three axes.
import type { Geometry } from "../../geometry/index.js";
import { type CopyMembers, mapGeometry } from "../../geometry/map.js";
import type { MapCoord } from "../../geometry/primitives.js";
import { keepingRounded } from "../../json/rounded.js";
import type { JsonObject } from "../../json/values.js";

/** A copy of a checked Feature. Its geometry is left as it is unless it `hasGeometry`. */
export function withAxes<F extends JsonObject>(feature: F, axes: number, hasGeometry: boolean): F {
  const copyOf: CopyMembers = (value) =>
    "bbox" in value ? { ...value, bbox: boxWithAxes(value.bbox, axes) } : { ...value };
  const copy: JsonObject = keepingRounded(feature, copyOf(feature));
  const cut: MapCoord = ({ x, y, z }) => (axes === 2 ? [x, y] : { x, y, z });
  if (hasGeometry && copy.geometry) copy.geometry = mapGeometry(copy.geometry as Geometry, cut, copyOf);
  return copy as F;
}

/** A value that is not a box is returned as it is. */
export function boxWithAxes(bbox: unknown, axes: number): unknown {
  if (!Array.isArray(bbox) || bbox.length <= 2 * axes || bbox.length % 2 === 1) return bbox;
  return bbox.filter((_, i) => i % (bbox.length / 2) < axes);
}
