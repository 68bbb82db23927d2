// The arguments of the algorithms, and the checks on them.

import type * as geojson from "../../schemas/index.js";
import { describe, GeoJsonError, type Path, placing, reasonOf } from "../errors/errors.js";
import type { Expectation } from "../errors/options.js";
import { mismatch } from "../errors/problems.js";
import { checkList } from "../geometry/flat.js";
import { type CoordLike, type Flat, type Geometry, isGeometry, Point } from "../geometry/index.js";
import { modelOf as checkedModelOf } from "../geometry/well-known.js";

/** A value of the model, a plain GeoJSON geometry, or a Feature that has one. */
export type GeometryLike =
  Geometry | geojson.Geometry | { readonly type: "Feature"; readonly geometry: Geometry | geojson.Geometry | null };

/** A Point or a position. */
export type PointLike = GeometryLike | CoordLike;

/** Several geometries, in an array or any other iterable. One geometry is not a list, though its parts can be iterated. */
export type GeometryList = Iterable<GeometryLike> & { readonly type?: undefined };

/** The error for data that an algorithm cannot take. */
export function invalid(expected: string, found: string | number, fix?: string, path?: Path): GeoJsonError {
  return new GeoJsonError("invalid", mismatch(expected, found, fix), { path });
}

/** Throws a GeoJsonError if the input is not a valid geometry. */
export function modelOf(input: GeometryLike): Geometry {
  if (isGeometry(input)) return input;
  return placing(() => checkedModelOf((input?.type === "Feature" ? input.geometry : input) as Geometry));
}

/** As `modelOf`, but an x or y that is not finite is an error too. */
export function finiteModelOf(input: GeometryLike): Geometry {
  const geometry = modelOf(input);
  geometry.eachRun(checkFinite);
  return geometry;
}

/** A Point from a geometry or a position. `role` names the argument in the error. */
export function pointOf(input: PointLike, role = ""): Point {
  const point = typeof input === "object" && input && "type" in input ? modelOf(input) : new Point(input ?? null);
  if (point.kind === "Point") return point;
  throw invalid(`a Point${role}`, `a ${point.kind}`);
}

/** Runs `work` for one item of a list, so that an error says which. */
export function atItem<T>(path: Path, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof GeoJsonError)) throw thrown;
    throw new GeoJsonError(thrown.code, reasonOf(thrown) ?? thrown.reason, { path: [...path, ...thrown.path] });
  }
}

/** Maps the model value of each item. `name` is the argument's, for the path of an error. */
export function mapModels<T>(list: GeometryList, name: string, map: (geometry: Geometry) => T): T[] {
  const [expected, one] = ["a list of geometries", Object(list)];
  if (one.type === "FeatureCollection") throw invalid(expected, "a FeatureCollection", "pass its features");
  if (isGeometry(one))
    throw invalid(expected, `one ${one.kind}`, "put them in one array; expand() gives the parts of one");
  return Array.from(checkList(list, "geometries"), (item, i) => atItem([name, i], () => map(modelOf(item))));
}

/** The model can hold NaN, which fails every comparison and so would give a wrong answer in silence. */
export function checkFinite(flat: Flat, stride: number): void {
  for (let at = 0; at < flat.length; at += stride)
    if (!Number.isFinite(flat[at]) || !Number.isFinite(flat[at + 1]))
      throw invalid("a finite x and y", `[${flat[at]}, ${flat[at + 1]}] at position ${at / stride}`);
}

export const FINITE: Expectation = ["a finite number", Number.isFinite];
export const ABOVE_ZERO: Expectation = ["a number above 0", (value) => typeof value === "number" && value > 0];
export const A_FRACTION: Expectation = ["a number from 0 to 1", (n) => typeof n === "number" && n >= 0 && n <= 1];

/** As `describe`, but the numbers of a pair are what is wrong with it, so they are shown. */
export function shown(value: unknown): string {
  return Array.isArray(value) && value.length === 2 ? `[${value.map(describe).join(", ")}]` : describe(value);
}

export function checkArgument(name: string, value: unknown, [expected, test]: Expectation): void {
  if (!test(value)) throw new TypeError(`${name}: expected ${expected}, found ${shown(value)}`);
}
