// A value of the model passes for plain GeoJSON, to the compiler and to Zod. But a schema that keeps foreign members
// would take the value's inner fields for some, and they would be written.
import * as z from "zod";
import { toPlain } from "../geometry/convert.js";
import { isGeometry } from "../geometry/index.js";
import { isObject } from "../json/values.js";
import { isAdapter, isPlainGeometry, reported } from "./adapters.js";
import { childrenOf, definitionOf, describedAs, mapChildren, reachable, rewriteDeep, type Schema } from "./zod.js";

/** The schema, but where it takes a plain geometry, encoding makes one of a model value. Most are returned as they are. */
export function modelAsPlain<S extends Schema>(schema: S): S {
  const outsideAdapters = reachable([schema], (node) => (isAdapter(node) ? [] : childrenOf(node)));
  if (!outsideAdapters.map(definitionOf).some(isPlainGeometry)) return schema;
  return rewriteDeep(schema, isPlainGeometry, (node, descend) => {
    if (isAdapter(node)) return node;
    if (!isPlainGeometry(definitionOf(node))) return mapChildren(node, descend);
    const either = describedAs(z.unknown(), () => node);
    return z.codec(node, either, {
      decode: (value) => value,
      encode: (value, context) => reported(context, () => plainOf(value)),
    });
  }) as S;
}

function plainOf(value: unknown): unknown {
  if (isGeometry(value)) return toPlain(value);
  if (!isObject(value) || !Array.isArray(value.geometries)) return value;
  return { ...value, geometries: value.geometries.map(plainOf) };
}
