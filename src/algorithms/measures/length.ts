// The length of lines and of the rings of polygons.

import type { Flat, Geometry } from "../../geometry/index.js";
import { simpleOf } from "../../geometry/well-known.js";
import { checkFinite, type GeometryLike, modelOf } from "../input.js";
import { checkDegrees, type MetricOptions, type Ruler, rulerOf } from "../metric.js";

/**
 * The length of every line and ring in a geometry, so for a polygon its perimeter, holes included. It is in geodesic
 * metres by default, and planar only with `"euclidean"`. Z is ignored. Points and empty geometry give 0.
 */
export function length(geometry: GeometryLike, options?: MetricOptions): number {
  const ruler = rulerOf(options);
  return lengthOf(modelOf(geometry), ruler);
}

function lengthOf(geometry: Geometry, ruler: Ruler): number {
  if (geometry.kind === "LineString")
    return (ruler.metric === "euclidean" ? planar : curved)(geometry.flat, geometry.stride, ruler);
  if (!("parts" in geometry)) {
    ruler.check(geometry);
    return "lines" in geometry ? lengthOf(simpleOf(geometry), ruler) : 0;
  }
  let sum = 0;
  for (const part of geometry.parts) sum += lengthOf(part, ruler);
  return sum;
}

function planar(flat: Flat, stride: number): number {
  let sum = 0;
  for (let at = stride; at < flat.length; at += stride) {
    const dx = flat[at] - flat[at - stride];
    const dy = flat[at + 1] - flat[at + 1 - stride];
    sum += Math.sqrt(dx * dx + dy * dy);
  }
  if (!(sum > 0 && sum < Infinity)) checkFinite(flat, stride);
  return sum;
}

function curved(flat: Flat, stride: number, { distance }: Ruler): number {
  checkDegrees(flat, stride);
  let sum = 0;
  for (let at = stride; at < flat.length; at += stride)
    sum += distance(flat[at - stride], flat[at + 1 - stride], flat[at], flat[at + 1]);
  return sum;
}
