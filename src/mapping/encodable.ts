// Two corrections that a struct's schema needs before Zod encodes with it.
import * as z from "zod";
import { toPlain } from "../geometry/convert.js";
import { isGeometry } from "../geometry/index.js";
import { isObject } from "../json/values.js";
import { isAdapter, isPlainGeometry, reported } from "./adapters.js";
import {
  asksForInherited,
  changed,
  childrenOf,
  definitionOf,
  describedAs,
  isInherited,
  mapChildren,
  reachable,
  reaches,
  rewriteDeep,
  type Schema,
  staysAbsent,
} from "./zod.js";

/** Most schemas need neither correction, and are returned as they are. */
export function forEncoding<S extends Schema>(schema: S): S {
  return modelAsPlain(ignoringMethods(schema)) as S;
}

/** Makes encoding treat an inherited method, in a field named `constructor` or `valueOf`, as an absent value. */
function ignoringMethods(schema: Schema): Schema {
  if (!reaches(schema, asksForInherited)) return schema;
  return rewriteDeep(schema, asksForInherited, (node, descend) => {
    const mapped = mapChildren(node, descend);
    const def = definitionOf(mapped);
    if (!asksForInherited(def)) return mapped;
    if (!def.shape) return changed(mapped, { valueType: unlessMethod(def.valueType as Schema) });
    const fields = Object.entries(def.shape).map(([name, s]) => [name, isInherited(name) ? unlessMethod(s) : s]);
    return changed(mapped, { shape: Object.fromEntries(fields) });
  });
}

function unlessMethod(field: Schema): Schema {
  // To Zod the key is still there, which .exactOptional() would refuse.
  return z.codec(staysAbsent(field) ? z.optional(field) : field, z.unknown().optional(), {
    decode: (value) => value,
    encode: (value) => (typeof value === "function" ? undefined : value),
  });
}

/**
 * Makes encoding convert a model value wherever plain GeoJSON is expected. A model value passes for plain GeoJSON,
 * but a schema that keeps foreign members would write its private fields too.
 */
function modelAsPlain(schema: Schema): Schema {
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
  });
}

function plainOf(value: unknown): unknown {
  if (isGeometry(value)) return toPlain(value);
  if (!isObject(value) || !Array.isArray(value.geometries)) return value;
  return { ...value, geometries: value.geometries.map(plainOf) };
}
