// The four ways to measure between two positions.

import geographiclib from "geographiclib-geodesic";
import { describe, GeoJsonError } from "../errors/errors.js";
import { checkOptions, type Expectation, oneOf } from "../errors/options.js";
import type { Flat, Geometry } from "../geometry/index.js";
import { canBeDegrees } from "../geometry/rules.js";
import { checkFinite } from "./input.js";
import { vincenty } from "./measures/vincenty.js";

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
  between(x1: number, y1: number, x2: number, y2: number, fraction: number): [x: number, y: number];
}

export const METRIC: Expectation = /* @__PURE__ */ oneOf(["geodesic", "haversine", "vincenty", "euclidean"]);
export const MEAN_RADIUS = 6371008.8;
export const RADIANS = 0.017453292519943295;

export function checkDegrees(flat: Flat, stride: number): void {
  for (let at = 0; at < flat.length; at += stride)
    if (!canBeDegrees(flat[at], flat[at + 1]))
      throw new GeoJsonError(
        "invalid",
        `expected a longitude and a latitude in degrees, found [${flat[at]}, ${flat[at + 1]}] ` +
          '(longitude comes first; for projected coordinates, pass metric: "euclidean")',
      );
}

/** Edges go the short way round the globe, so a Rect that is wider than 180° would enclose the wrong side. */
export function checkRects(geometry: Geometry): void {
  if (geometry.kind === "GeometryCollection") for (const part of geometry.parts) checkRects(part);
  if (geometry.kind !== "Rect" || !(geometry.max.x - geometry.min.x > 180)) return;
  const fix = 'give it positions along its sides, with densify(g, 1, { metric: "euclidean" })';
  throw new GeoJsonError("invalid", `a Rect that is wider than 180° cannot be measured on the globe (${fix})`);
}

/** Rounding can put a pole a hair past 90, where GeographicLib answers NaN and Vincenty's formula finds the other pole. */
export function latitude(y: number): number {
  return Math.max(-90, Math.min(90, y));
}

const clampedVincenty: Ruler["distance"] = (x1, y1, x2, y2) => vincenty(x1, latitude(y1), x2, latitude(y2));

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
    distance: metric === "haversine" ? haversine : metric === "vincenty" ? clampedVincenty : geodesic,
    bearing: (x1, y1, x2, y2) => earth.Inverse(latitude(y1), x1, latitude(y2), x2, AZIMUTH).azi1 as number,
    destination(x, y, bearing, distance) {
      const { lon2, lat2 } = earth.Direct(latitude(y), x, bearing, distance);
      return [(lon2 as number) + 0, (lat2 as number) + 0];
    },
    between(x1, y1, x2, y2, fraction) {
      if (fraction === 0) return [x1, y1];
      if (fraction === 1) return [x2, y2];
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
    between: (x1, y1, x2, y2, fraction) =>
      fraction === 1 ? [x2, y2] : [x1 + (x2 - x1) * fraction, y1 + (y2 - y1) * fraction],
  };
}

const rulers: { [M in Metric]?: Ruler } = {};

/** Reads `metric` alone: a caller with other options checks those itself. */
export function rulerOf(options: MetricOptions = {}): Ruler {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`expected options such as { metric: "euclidean" }, found ${describe(options)}`);
  const { metric = "geodesic" } = options;
  if (rulers[metric]?.metric === metric) return rulers[metric];
  checkOptions({ metric }, { metric: METRIC });
  rulers[metric] = metric === "euclidean" ? planar() : curved(metric);
  return rulers[metric];
}

/** For a function whose only option is `metric`. */
export function soleRulerOf(options: MetricOptions = {}): Ruler {
  const ruler = rulerOf(options);
  for (const name in options) if (name !== "metric") checkOptions(options, { metric: METRIC });
  return ruler;
}
