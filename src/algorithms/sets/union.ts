import { orient2d } from "robust-predicates";
import {
  type Geometry,
  GeometryCollection,
  LineString,
  type MultiLineString,
  type MultiPoint,
  type MultiPolygon,
  Point,
  Polygon,
} from "../../geometry/index.js";
import type { GeometryLike } from "../input.js";
import { finiteModelOf } from "../shape/plane.js";
import { checkValid, fromJsts, guarded, jsts, toJsts } from "./jsts.js";
import { combine, mapModels, type Single, singlesOf } from "./parts.js";

/** The parts as jsts can take them: one that has collapsed is the line or the point that is left of it. */
export function soundParts(geometry: Geometry): Single[] {
  return singlesOf(finiteModelOf(geometry)).map((part) => {
    if (part.kind === "Point") return part;
    const run = part.kind === "Polygon" ? part.exterior : part;
    const span = spanOf(run);
    if (span === 0) return new Point(run.coords()[0]);
    if (part.kind === "LineString") return part;
    const holes = part.interiors.filter((hole) => spanOf(hole) === 2);
    if (span === 2) return new Polygon(run, holes);
    const sorted = run.coords().sort((a, b) => a.x - b.x || a.y - b.y);
    return new LineString([sorted[0], sorted[sorted.length - 1]]);
  });
}

/** 0 when the positions are all one, 1 when they lie on a straight line, and otherwise 2. */
function spanOf({ flat, stride }: LineString): 0 | 1 | 2 {
  let other = 0;
  for (let at = stride; at < flat.length; at += stride) {
    if (other === 0) other = flat[at] !== flat[0] || flat[at + 1] !== flat[1] ? at : 0;
    else if (orient2d(flat[0], flat[1], flat[other], flat[other + 1], flat[at], flat[at + 1]) !== 0) return 2;
  }
  return other === 0 ? 0 : 1;
}

/** jsts can drop part of an invalid polygon from a union without a word, so each is checked first. */
export function validParts(geometry: Geometry): Single[] {
  const parts = soundParts(geometry);
  for (const part of parts) if (part.kind === "Polygon") checkValid(part);
  return parts;
}

export function dissolve(parts: Single[]): Single[] {
  const all = toJsts(new GeometryCollection(parts));
  return parts.length === 0 ? [] : fromJsts(guarded(() => jsts().UnaryUnionOp.union(all)));
}

/**
 * All that the geometries cover, once: shared borders dissolve, repeated points go, and lines are split where they
 * meet. The kind of the answer is as for {@link combine}, so nothing gives an empty GeometryCollection. A collapsed
 * polygon or line counts as the line or point that is left, and any other invalid polygon is a GeoJsonError. Planar.
 * The given positions keep their Z, a new one where two edges cross has none, and M is dropped. Needs jsts.
 */
export function union(
  geometries: Iterable<GeometryLike>,
): MultiPoint | MultiLineString | MultiPolygon | GeometryCollection {
  return combine(dissolve(mapModels(geometries, "geometries", validParts).flat()));
}
