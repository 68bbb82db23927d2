// The system that a geometry was read in. It is a hidden field of the geometry, so it follows it to any writer.

import { isGeometry } from "../geometry/collections.js";
import { hiddenSlot } from "../json/hidden.js";
import type { Crs } from "./crs.js";
import { crsOfMember, isWgs84, memberOf, WGS_84 } from "./crs.js";

const LABEL = hiddenSlot<Crs>();
/** A program that has read only WGS 84 never has to look for a label. */
let hasLabels = false;

export function labelOf(geometry: unknown): Crs | undefined {
  return hasLabels && typeof geometry === "object" && geometry ? LABEL.get(geometry) : undefined;
}

/** Returns the geometry, which may be any object that a codec has made of one. */
export function labelled<T>(geometry: T, crs: Crs | undefined): T {
  if (!crs || typeof geometry !== "object" || !geometry) return geometry;
  hasLabels = true;
  LABEL.set(geometry, crs);
  return geometry;
}

/** Labels the geometry of a struct or a Feature: the value at `name`, or failing that each geometry of the model in it. */
export function labelWithin(value: unknown, crs: Crs, name = "geometry"): void {
  if (typeof value !== "object" || !value) return;
  const geometry = (value as Record<string, unknown>)[name];
  if (geometry !== undefined) labelled(geometry, crs);
  else for (const part of [value, ...Object.values(value)]) if (isGeometry(part)) labelled(part, crs);
}

/** Calls `labelWithin` for each value that has no label yet, since a `crs` may have come after the features. */
export function labelAll<T>(values: T[], crs: Crs, name = "geometry"): T[] {
  for (const value of values) if (!labelOf(Object(value)[name])) labelWithin(value, crs, name);
  return values;
}

/** A Feature or a collection that has been checked. */
type Plain = { type: string; features: Plain[]; geometry?: { crs?: unknown } | null; crs?: unknown };

/** Labels and returns what was decoded from a Feature or a collection. `name` is the geometry's field, if it has one. */
export function takeCrs<T>(source: unknown, decoded: T, name: string | undefined, outer?: Crs): T {
  const { type, features, geometry, crs: own } = source as Plain;
  const member = geometry?.crs ?? own;
  const crs = member ? crsOfMember(member) : (labelOf(geometry) ?? outer);
  if (type === "FeatureCollection")
    for (const [i, one] of features.entries()) takeCrs(one, (decoded as T[])[i], name, crs);
  else if (name !== undefined && !isWgs84(crs)) labelWithin(decoded, crs as Crs, name);
  return decoded;
}

/** Gives a Feature or a collection the `crs` of what it was encoded from. Where those differ, each feature gets its own. */
export function addCrs<T>(encoded: T, source: unknown, name: string | undefined): T {
  if (!hasLabels || name === undefined) return encoded;
  const plain = encoded as Plain;
  const structs = plain.type === "FeatureCollection" ? (source as unknown[]) : [source];
  const geometries = structs.map((struct) => Object(struct)[name]).filter(Boolean);
  const systems = geometries.map((geometry) => labelOf(geometry) ?? WGS_84);
  if (systems.some(({ key }) => key !== systems[0].key))
    for (const [i, one] of plain.features.entries()) addCrs(one, structs[i], name);
  else if (!isWgs84(systems[0])) plain.crs ??= memberOf(systems[0]);
  return encoded;
}
