// The four ways to measure between two positions.

import geographiclib from "geographiclib-geodesic";
import { describe, GeoJsonError } from "../errors/errors.js";
import { checkOptions, type Expectation, oneOf } from "../errors/options.js";
import type { Flat, Geometry } from "../geometry/index.js";
import { canBeDegrees } from "../geometry/rules.js";
import { checkFinite, invalid } from "./input.js";

/**
 * How to measure. `"geodesic"` (Karney's method) and `"vincenty"` give metres on the WGS 84 ellipsoid, and
 * `"haversine"` metres on a sphere; all three take degrees. `"euclidean"` is planar, in the coordinates' own units.
 */
export type Metric = "geodesic" | "haversine" | "vincenty" | "euclidean";

/** The options of a function that measures. */
export interface MetricOptions {
  /** How to measure. The default is `"geodesic"`: metres, from degrees. */
  readonly metric?: Metric | undefined;
}

export interface Ruler {
  readonly metric: Metric;
  /** Throws for coordinates that this metric cannot measure. */
  check(geometry: Geometry): void;
  distance(x1: number, y1: number, x2: number, y2: number): number;
  /** Degrees clockwise from north, from -180 to 180. */
  bearing(x1: number, y1: number, x2: number, y2: number): number;
  destination(x: number, y: number, bearing: number, distance: number): [x: number, y: number];
  /** For a `fraction` above 0 and below 1. */
  between(x1: number, y1: number, x2: number, y2: number, fraction: number): [x: number, y: number];
}

const METRIC: Expectation = /* @__PURE__ */ oneOf(["geodesic", "haversine", "vincenty", "euclidean"]);
export const MEAN_RADIUS = 6371008.8;
export const EQUATORIAL_RADIUS = 6378137;
export const RADIANS = 0.017453292519943295;

export function checkDegrees(flat: Flat, stride: number): void {
  const fix = 'longitude comes first; for projected coordinates, pass metric: "euclidean"';
  for (let at = 0; at < flat.length; at += stride)
    if (!canBeDegrees(flat[at], flat[at + 1]))
      throw invalid("a longitude and a latitude in degrees", `[${flat[at]}, ${flat[at + 1]}]`, fix);
}

/** Edges go the short way round the globe, so a Rect that is wider than 180° would enclose the wrong side. */
export function checkRects(geometry: Geometry): void {
  if (geometry.kind === "GeometryCollection") for (const part of geometry.parts) checkRects(part);
  if (geometry.kind !== "Rect" || !(geometry.max.x - geometry.min.x > 180)) return;
  const fix = 'give it positions along its sides, with densify(g, 1, { metric: "euclidean" })';
  throw new GeoJsonError("invalid", `a Rect that is wider than 180° cannot be measured on the globe (${fix})`);
}

/** Rounding can put a pole just past 90, where GeographicLib answers NaN and Vincenty's formula finds the other pole. */
export function latitude(y: number): number {
  return Math.max(-90, Math.min(90, y));
}

/** Vincenty's inverse formula (1975), on WGS 84. */
function vincenty(x1: number, y1: number, x2: number, y2: number): number {
  const f = 1 / 298.257223563;
  const u1 = Math.atan((1 - f) * Math.tan(latitude(y1) * RADIANS));
  const u2 = Math.atan((1 - f) * Math.tan(latitude(y2) * RADIANS));
  const [sin1, cos1, sin2, cos2] = [Math.sin(u1), Math.cos(u1), Math.sin(u2), Math.cos(u2)];
  const east = (x2 - x1 - 360 * Math.round((x2 - x1) / 360)) * RADIANS;
  let lambda = east;
  for (let round = 0; round < 200; round++) {
    const sin = Math.hypot(cos2 * Math.sin(lambda), cos1 * sin2 - sin1 * cos2 * Math.cos(lambda));
    const cos = sin1 * sin2 + cos1 * cos2 * Math.cos(lambda);
    if (sin === 0 && cos > 0) return 0;
    const sigma = Math.atan2(sin, cos);
    const sinAlpha = (cos1 * cos2 * Math.sin(lambda)) / sin;
    const cos2Alpha = 1 - sinAlpha * sinAlpha;
    const mid = cos2Alpha === 0 ? 0 : cos - (2 * sin1 * sin2) / cos2Alpha;
    const c = (f / 16) * cos2Alpha * (4 + f * (4 - 3 * cos2Alpha));
    const before = lambda;
    lambda = east + (1 - c) * f * sinAlpha * (sigma + c * sin * (mid + c * cos * (2 * mid * mid - 1)));
    if (Math.abs(lambda - before) <= 1e-12) {
      const u = cos2Alpha * (1 / (1 - f) ** 2 - 1);
      const a = 1 + (u / 16384) * (4096 + u * (u * (320 - 175 * u) - 768));
      const b = (u / 1024) * (256 + u * (u * (74 - 47 * u) - 128));
      const inner = cos * (2 * mid * mid - 1) - (b / 6) * mid * (4 * sin * sin - 3) * (4 * mid * mid - 3);
      return EQUATORIAL_RADIUS * (1 - f) * a * (sigma - b * sin * (mid + (b / 4) * inner));
    }
  }
  const summary = `Vincenty's formula does not converge between [${x1}, ${y1}] and [${x2}, ${y2}], which are nearly opposite on the globe`;
  throw new GeoJsonError("invalid", { summary, fix: 'pass metric: "geodesic"' });
}

function haversine(x1: number, y1: number, x2: number, y2: number): number {
  const north = Math.sin(((y2 - y1) * RADIANS) / 2);
  const east = Math.sin(((x2 - x1) * RADIANS) / 2);
  const h = north * north + Math.cos(y1 * RADIANS) * Math.cos(y2 * RADIANS) * east * east;
  return 2 * MEAN_RADIUS * Math.asin(Math.sqrt(Math.max(0, Math.min(1, h))));
}

function curved(metric: Metric): Ruler {
  const { Geodesic, WGS84, DISTANCE, AZIMUTH } = geographiclib.Geodesic;
  const earth = metric === "haversine" ? new Geodesic(MEAN_RADIUS, 0) : WGS84;
  const geodesic: Ruler["distance"] = (x1, y1, x2, y2) =>
    earth.Inverse(latitude(y1), x1, latitude(y2), x2, DISTANCE).s12 as number;
  return {
    metric,
    check(geometry) {
      geometry.eachRun(checkDegrees);
      checkRects(geometry);
    },
    distance: metric === "haversine" ? haversine : metric === "vincenty" ? vincenty : geodesic,
    bearing: (x1, y1, x2, y2) => earth.Inverse(latitude(y1), x1, latitude(y2), x2, AZIMUTH).azi1 as number,
    destination(x, y, bearing, distance) {
      const { lon2, lat2 } = earth.Direct(latitude(y), x, bearing, distance);
      return [(lon2 as number) + 0, (lat2 as number) + 0];
    },
    between(x1, y1, x2, y2, fraction) {
      const line = earth.InverseLine(latitude(y1), x1, latitude(y2), x2);
      const { lon2, lat2 } = line.Position(line.s13 * fraction) as { lon2: number; lat2: number };
      // If an end's longitude is beyond ±180, the result stays in the same range.
      const turns = Math.abs(x1) > 180 || Math.abs(x2) > 180 ? Math.round(((x1 + x2) / 2 - lon2) / 360) : 0;
      return [lon2 + 360 * turns, lat2 + 0];
    },
  };
}

function planar(): Ruler {
  // GeographicLib's sine and cosine of degrees are exact at right angles.
  const math = geographiclib.Math as unknown as { sincosd(degrees: number): { s: number; c: number } };
  return {
    metric: "euclidean",
    check: (geometry) => geometry.eachRun(checkFinite),
    distance: (x1, y1, x2, y2) => Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1)),
    bearing: (x1, y1, x2, y2) => Math.atan2(x2 - x1, y2 - y1) / RADIANS,
    destination(x, y, bearing, distance) {
      const { s, c } = math.sincosd(bearing);
      return [x + distance * s, y + distance * c];
    },
    between: (x1, y1, x2, y2, fraction) => [x1 + (x2 - x1) * fraction, y1 + (y2 - y1) * fraction],
  };
}

const rulers: { [M in Metric]?: Ruler } = {};

/** Checks the options too. `others` are those that the caller has besides `metric`. */
export function rulerOf(options: MetricOptions = {}, others?: Record<string, Expectation>): Ruler {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`expected options such as { metric: "euclidean" }, found ${describe(options)}`);
  const { metric = "geodesic" } = options;
  // The usual options, a known metric alone, need no closer look.
  let isUsual = rulers[metric]?.metric === metric;
  for (const name in options) isUsual &&= name === "metric";
  if (!isUsual) checkOptions({ ...options, metric }, { metric: METRIC, ...others });
  rulers[metric] ??= metric === "euclidean" ? planar() : curved(metric);
  return rulers[metric];
}
