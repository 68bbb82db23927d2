// Areas on the plane, the sphere and the ellipsoid.

import geographiclib from "geographiclib-geodesic";
import { GeoJsonError } from "../../errors/errors.js";
import type { Flat, Geometry, LineString } from "../../geometry/index.js";
import { canBeDegrees, windingOf } from "../../geometry/rules.js";
import { isZone, sphericalAreas } from "../../geometry/sphere.js";
import { checkFinite, type GeometryLike, modelOf } from "../input.js";
import type { MetricOptions } from "../metric.js";
import { checkDegrees, checkRects, EQUATORIAL_RADIUS, latitude, RADIANS, rulerOf } from "../metric.js";

type RingArea = (flat: Flat, stride: number) => number;

const HOLES_TOO_LARGE = {
  summary: "a polygon's holes are larger than its exterior on the globe",
  fix: 'an edge goes the short way round, so one that spans more than 180° needs densify(g, 1, { metric: "euclidean" })',
};

/**
 * The area of the polygons in a geometry, less their holes, however the rings are wound. Z is ignored. Points, lines
 * and empty geometry give 0, and parts that overlap count twice.
 *
 * It is in square metres on WGS 84 by default, and with `"vincenty"`. `"haversine"` is Chamberlain and Duquette's
 * formula on a sphere of the equatorial radius. Only `"euclidean"` is planar. On the globe an edge goes the short way
 * round, and a ring encloses the side that holds no pole or, if it circles the axis, the smaller side. A box from -180 to
 * 180 is the zone between its parallels. Holes that are larger than their exterior are a GeoJsonError there.
 */
export function area(geometry: GeometryLike, options?: MetricOptions): number {
  return total(geometry, options, false);
}

/** As {@link area}, but a polygon whose exterior runs clockwise counts as negative. */
export function signedArea(geometry: GeometryLike, options?: MetricOptions): number {
  return total(geometry, options, true);
}

function total(geometry: GeometryLike, options: MetricOptions | undefined, signed: boolean): number {
  const { metric } = rulerOf(options);
  const ring = metric === "euclidean" ? planar : metric === "haversine" ? spherical : ellipsoidal;
  return areaOf(modelOf(geometry), ring, signed) + 0;
}

function areaOf(geometry: Geometry, ring: RingArea, signed: boolean): number {
  switch (geometry.kind) {
    case "Polygon": {
      const { parts } = geometry;
      if (parts.length === 0) return 0;
      const wide = ring !== planar && isWide(parts[0]) ? wideAreas(parts, ring) : undefined;
      const exterior = wide ? wide[0] : ring(parts[0].flat, parts[0].stride);
      let size = Math.abs(exterior);
      for (let i = 1; i < parts.length; i++) size -= Math.abs(wide ? wide[i] : ring(parts[i].flat, parts[i].stride));
      // A square metre allows for the noise of a hole that fills its exterior.
      if (ring !== planar && size < -1) throw new GeoJsonError("invalid", HOLES_TOO_LARGE);
      return signed ? (exterior < 0 ? -size : size) : Math.abs(size);
    }
    case "MultiPolygon":
    case "GeometryCollection": {
      let sum = 0;
      for (const part of geometry.parts) sum += areaOf(part, ring, signed);
      return sum;
    }
    case "Rect":
    case "Triangle": {
      const polygon = geometry.toPolygon();
      const size = areaOf(polygon, ring, signed);
      if (ring !== planar && !isZone(polygon.exterior)) checkRects(geometry);
      return size;
    }
    default:
      geometry.eachRun(ring === planar ? checkFinite : checkDegrees);
      return 0;
  }
}

/** False if a ring stays within 90° of its first longitude. It then holds no pole, and encloses the smaller side. */
function isWide({ flat, stride }: LineString): boolean {
  const first = flat[0];
  for (let at = stride; at < flat.length; at += stride) if (Math.abs(flat[at] - first) >= 90) return true;
  return false;
}

/** `ring` measures the smaller side of a ring. Where the estimate on the sphere shows the larger side, the globe is added. */
function wideAreas(rings: readonly LineString[], ring: RingArea): number[] {
  const zone = ring === spherical ? sphericalZone : ellipsoidalZone;
  const globe = 720 * zone(90);
  return sphericalAreas(rings).map((estimate, i) => {
    const { flat, stride } = rings[i];
    const smaller = ring(flat, stride);
    if (!isZone(rings[i])) return smaller + globe * Math.round(estimate / (4 * Math.PI) - smaller / globe);
    let sum = 0;
    for (let at = stride; at < flat.length; at += stride) sum += (flat[at - stride] - flat[at]) * zone(flat[at + 1]);
    return sum;
  });
}

/** The area from the equator to a parallel, for each degree of longitude. */
function sphericalZone(y: number): number {
  return Math.sin(y * RADIANS) * RADIANS * EQUATORIAL_RADIUS ** 2;
}

function ellipsoidalZone(y: number): number {
  const { f } = geographiclib.Constants.WGS84;
  const e = Math.sqrt(f * (2 - f));
  const height = e * Math.sin(y * RADIANS);
  return (((height / (1 - height * height) + Math.atanh(height)) * (1 - e * e)) / (2 * e)) * sphericalZone(90);
}

function planar(flat: Flat, stride: number): number {
  const twice = windingOf(flat, 0, flat.length, stride);
  if (twice === 0 || !Number.isFinite(twice)) checkFinite(flat, stride);
  return twice / 2;
}

function spherical(flat: Flat, stride: number): number {
  if (flat.length === 0) return 0;
  let sum = 0;
  let turns = 0;
  let lastX = flat[0];
  let before = 0;
  for (let at = 0; at < flat.length; at += stride) {
    const x = flat[at];
    const y = flat[at + 1];
    if (!canBeDegrees(x, y)) checkDegrees([x, y], 2);
    let west = lastX - x;
    if (Math.abs(west) > 180) {
      const turn = Math.round(west / 360);
      west -= 360 * turn;
      turns += turn;
    }
    const height = sine(y * RADIANS);
    sum += west * (before + height);
    before = height;
    lastX = x;
  }
  // The sum is the area between the ring and the equator, which for a ring round a pole is a hemisphere out.
  const size = (sum * RADIANS) / 2 + (turns % 2 === 0 ? 0 : 2 * Math.PI);
  const smaller = Math.abs(size) <= 2 * Math.PI ? size : size - 4 * Math.PI * Math.round(size / (4 * Math.PI));
  return smaller * EQUATORIAL_RADIUS * EQUATORIAL_RADIUS;
}

/** The sine of a latitude. Within a quarter turn the series is good to 15 digits, and quicker than Math.sin. */
function sine(x: number): number {
  const q = x * x;
  const q2 = q * q;
  const q4 = q2 * q2;
  // In groups, which the processor works on side by side.
  const head = -1 / 6 + q * (1 / 120) + q2 * (-1 / 5040 + q * (1 / 362880));
  const middle = -1 / 39916800 + q * (1 / 6227020800) + q2 * (-1 / 1307674368000 + q * (1 / 355687428096000));
  return x + x * q * (head + q4 * (middle + q4 * (-1 / 121645100408832000)));
}

function ellipsoidal(flat: Flat, stride: number): number {
  checkDegrees(flat, stride);
  const polygon = geographiclib.Geodesic.WGS84.Polygon(false);
  for (let at = stride; at < flat.length; at += stride) polygon.AddPoint(latitude(flat[at + 1]), flat[at]);
  return polygon.Compute(false, true).area as number;
}
