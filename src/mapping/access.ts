// Typed access to a plain Feature or geometry, for code that has no struct.

import * as z from "zod";
import { labelled, labelOf } from "../crs/label.js";
import { describe, inside, Problem, placing } from "../errors/errors.js";
import { clonedKind, fromClone } from "../geometry/clone.js";
import type { Geometry } from "../geometry/index.js";
import { isObject } from "../json/values.js";
import { fitChecked, type GeometryClass, type GeometryOptions, mismatch, type Wanted, wantedOf } from "./adapters.js";
import { conformMember } from "./conform.js";
import { explainValue, WITH_INPUT } from "./explain.js";
import { valueTypeOf } from "./value-type.js";
import { isSchema } from "./zod.js";

/**
 * One property of a plain Feature, checked by `schema`. A GeoJsonError names the key, what was expected and what was
 * found.
 *
 * @example
 * const name = getProperty(feature, "name", z.string());
 */
export function getProperty<S extends z.core.$ZodType>(
  feature: { readonly properties?: object | null | undefined },
  key: string,
  schema: S,
): z.output<S> {
  if (!isSchema(schema)) throw new TypeError(`expected a Zod schema after the key, found ${describe(schema)}`);
  const properties = isObject(feature.properties) ? feature.properties : {};
  const result = z.safeParse(schema, conformMember(properties, key, valueTypeOf(schema)), WITH_INPUT);
  if (result.success) return result.data;
  throw explainValue(result.error.issues, ["properties", key], Object.keys(properties)).at();
}

/** As {@link getProperty}, and removes the property from the Feature. One that does not fit stays. */
export function takeProperty<S extends z.core.$ZodType>(
  feature: { readonly properties?: object | null | undefined },
  key: string,
  schema: S,
): z.output<S> {
  const value = getProperty(feature, key, schema);
  if (isObject(feature.properties)) delete feature.properties[key];
  return value;
}

/**
 * The geometry of a plain Feature as a value of the model. The other arguments are those of `geometry()`.
 *
 * @example
 * const { x, y } = getGeometry(feature, Point);
 */
export function getGeometry(feature: { readonly geometry?: unknown }): Geometry;
export function getGeometry<C extends GeometryClass>(
  feature: { readonly geometry?: unknown },
  kinds: C | readonly C[],
  options?: GeometryOptions,
): C["prototype"];
export function getGeometry({ geometry }: { readonly geometry?: unknown }, ...rest: WantedArguments): Geometry {
  const wanted = wantedOf(...rest);
  return placing(() => inside("geometry", () => modelOf(geometry, wanted)));
}

/**
 * A value of the model from plain GeoJSON, or from the structured clone of one, as it comes out of `postMessage` or
 * IndexedDB. What is neither is a GeoJsonError. The other arguments are those of `geometry()`.
 *
 * @example
 * worker.onmessage = ({ data }) => console.log(toGeometry(data.geometry, Polygon).exterior.length);
 */
export function toGeometry(value: unknown): Geometry;
export function toGeometry<C extends GeometryClass>(
  value: unknown,
  kinds: C | readonly C[],
  options?: GeometryOptions,
): C["prototype"];
export function toGeometry(value: unknown, ...[kinds, options]: WantedArguments): Geometry {
  // `values.map(toGeometry)` passes an index and the array.
  const wanted = typeof kinds === "number" ? wantedOf() : wantedOf(kinds, options);
  return placing(() => modelOf(clonedKind(value) ? fromClone(value) : value, wanted));
}

type WantedArguments = Parameters<typeof wantedOf>;

function modelOf(value: unknown, wanted: Wanted): Geometry {
  if (value == null) throw new Problem("schema", { ...mismatch(wanted, undefined), found: describe(value) });
  const model = fitChecked(value, wanted);
  if (wanted.kinds.includes(model.kind)) return labelled(model, labelOf(value));
  throw new Problem("schema", mismatch(wanted, model));
}
