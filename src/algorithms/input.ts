// The arguments of the algorithms, and the checks on them.
import type * as geojson from "../../schemas/index.js";
import { describe, GeoJsonError, placed } from "../errors/errors.js";
import type { Expectation } from "../errors/options.js";
import { type CoordLike, type Flat, type Geometry, isGeometry, Point } from "../geometry/index.js";
import { modelOf as checkedModelOf } from "../geometry/well-known.js";

/** A value of the model, a plain GeoJSON geometry, or a Feature that has one. */
export type GeometryLike =
  Geometry | geojson.Geometry | { readonly type: "Feature"; readonly geometry: Geometry | geojson.Geometry | null };

/** Several geometries, in an array or any other iterable. One geometry is not a list, though its parts can be iterated. */
export type GeometryList = Iterable<GeometryLike> & { readonly type?: undefined };

/** Throws a GeoJsonError if the input is not a valid geometry. */
export function modelOf(input: GeometryLike): Geometry {
  if (isGeometry(input)) return input;
  try {
    return checkedModelOf((input?.type === "Feature" ? input.geometry : input) as Geometry);
  } catch (thrown) {
    throw placed(thrown);
  }
}

/** As `modelOf`, but an x or y that is not finite is an error too. */
export function finiteModelOf(input: GeometryLike): Geometry {
  const geometry = modelOf(input);
  geometry.eachRun(checkFinite);
  return geometry;
}

/** A Point from a geometry or a position. `role` names the argument in the error. */
export function pointOf(input: GeometryLike | CoordLike, role = ""): Point {
  const point = typeof input === "object" && input && "type" in input ? modelOf(input) : new Point(input ?? null);
  if (point.kind === "Point") return point;
  throw new GeoJsonError("invalid", `expected a Point${role}, found a ${point.kind}`);
}

/** The model can hold NaN, which fails every comparison and so would give a wrong answer in silence. */
export function checkFinite(flat: Flat, stride: number): void {
  for (let at = 0; at < flat.length; at += stride)
    if (!Number.isFinite(flat[at]) || !Number.isFinite(flat[at + 1]))
      throw new GeoJsonError(
        "invalid",
        `expected a finite x and y, found [${flat[at]}, ${flat[at + 1]}] at position ${at / stride}`,
      );
}

export const FINITE: Expectation = ["a finite number", Number.isFinite];
export const ABOVE_ZERO: Expectation = ["a number above 0", (value) => typeof value === "number" && value > 0];
export const A_FRACTION: Expectation = ["a number from 0 to 1", (n) => typeof n === "number" && n >= 0 && n <= 1];

export function checkArgument(name: string, value: unknown, [expected, test]: Expectation): void {
  if (!test(value)) throw new TypeError(`${name}: expected ${expected}, found ${describe(value)}`);
}
