import type * as geojson from "../../schemas/index.js";
import { GeoJsonError, placed } from "../errors/errors.js";
import { checkGeometry } from "../geometry/check.js";
import { toModel } from "../geometry/convert.js";
import { type Flat, type Geometry, isGeometry } from "../geometry/index.js";

/** A value of the model, a plain GeoJSON geometry, or a Feature that has one. */
export type GeometryLike =
  Geometry | geojson.Geometry | { readonly type: "Feature"; readonly geometry: Geometry | geojson.Geometry | null };

/** Several geometries, in an array or any other iterable. One geometry is not a list, though its parts can be iterated. */
export type GeometryList = Iterable<GeometryLike> & { readonly type?: undefined };

/** Throws a GeoJsonError for what is no valid geometry. */
export function modelOf(input: GeometryLike): Geometry {
  if (isGeometry(input)) return input;
  const geometry = input?.type === "Feature" ? input.geometry : input;
  try {
    return isGeometry(geometry) ? geometry : toModel(checkGeometry(geometry, { mode: "write" }, []));
  } catch (thrown) {
    throw placed(thrown);
  }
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
