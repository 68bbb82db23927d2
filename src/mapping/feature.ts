// RFC 7946's rules for a Feature, with the tolerances of each mode.

import type * as geojson from "../../schemas/index.js";
import { describe, Problem, quote } from "../errors/errors.js";
import { fix, option } from "../errors/reason.js";
import {
  checkBBox,
  checkGeometry,
  invalid,
  isPointOfNaN,
  properType,
  type Rules,
  refuse,
  refuseMembers,
  repairPoint,
  seemsGeometry,
  wrongType,
} from "../geometry/check.js";
import { Dimensions } from "../geometry/dimensions.js";
import { keepingRounded } from "../json/rounded.js";
import { foldNames, isObject, type JsonObject } from "../json/values.js";
import type { Layout, Plan } from "./plan.js";

/** The members of a Feature that are looked at. The others need only be valid JSON. */
export interface Asked {
  readonly geometry: boolean;
  /** Whether a geometry that is not valid is left as it is, for a `.catch()`. */
  readonly catchesGeometry?: boolean;
  readonly properties: boolean;
  readonly id: boolean;
  readonly bbox: boolean;
  /** The member names that are accepted in any letter case. */
  readonly names: readonly string[];
  /** The foreign members that a struct has fields for. */
  readonly claimed?: readonly string[] | undefined;
}

const NAMES = ["type", "geometry", "properties", "id", "bbox"];

/** The members that strict mode refuses. */
export const NOT_IN_FEATURE: string[] = ["features", "coordinates", "geometries"];

export const EVERYTHING: Asked = { geometry: true, properties: true, id: true, bbox: true, names: NAMES };

const BUT_GEOMETRY: Asked = { ...EVERYTHING, geometry: false };

/** The rules for whatever is written, and for Features that are already in memory. */
export const WRITING: Rules = { mode: "write" };

/** Checks a Feature that is about to be written, except for its geometry. Throws a Problem. */
export function checkWritten(feature: unknown): JsonObject {
  return checkFeature(feature, WRITING, BUT_GEOMETRY);
}

export function askedBy({ layouts }: Plan): Asked {
  const asks = (key: string) => (layout: Layout) => layout.members.has(key) || layout.otherMembers !== undefined;
  // member("ID") is a foreign member of exactly that name, so "ID" is not folded to "id".
  const claimed = layouts.flatMap(({ members }) => [...members.keys()].filter((key) => !NAMES.includes(key)));
  return {
    geometry: layouts.some((layout) => layout.geometry),
    catchesGeometry: layouts.every((layout) => layout.catchesGeometry || !layout.geometry),
    properties: layouts.some((layout) => layout.properties.size > 0 || layout.otherProperties || layout.undeclared),
    id: layouts.some(asks("id")),
    bbox: layouts.some(asks("bbox")),
    names: NAMES.filter((name) => !claimed.some((key) => key.toLowerCase() === name)),
    claimed,
  };
}

/** The Feature in its proper form, or a thrown Problem. `value` is never changed: a repair is made on a copy. */
export function checkFeature(value: unknown, rules: Rules, asked: Asked): JsonObject {
  if (!isObject(value)) throw invalid({ expected: "a Feature", found: describe(value) }, []);
  return keepingRounded(value, properFeature(value, rules, asked));
}

function properFeature(value: JsonObject, rules: Rules, asked: Asked): JsonObject {
  const strict = rules.mode === "strict";
  if (strict) asked = EVERYTHING;
  let feature = strict ? value : foldNames(value, asked.names);
  if (feature.type !== "Feature") {
    if (strict || properType(feature.type) !== "Feature") refuse(rules, wrongType(feature.type, '"Feature"', []));
    feature = { ...feature, type: "Feature" };
  }
  if (strict) refuseMembers(feature, NOT_IN_FEATURE, rules, []);

  if (asked.geometry) {
    if (feature.geometry === undefined) refuseStrayGeometry(feature, rules, asked);
    try {
      const geometry = geometryOf(feature.geometry, rules);
      if (geometry !== feature.geometry) feature = { ...feature, geometry };
    } catch (thrown) {
      if (!(asked.catchesGeometry && thrown instanceof Problem && thrown.code === "invalid")) refuse(rules, thrown);
    }
  }
  const { properties } = feature;
  if (asked.properties && properties !== null && !isObject(properties)) {
    const empty = properties === undefined || (Array.isArray(properties) && properties.length === 0);
    if (strict || !empty)
      refuse(rules, invalid({ expected: "an object or null", found: describe(properties) }, ["properties"]));
    feature = { ...feature, properties: {} };
  }
  if (asked.id) feature = checkId(feature, rules);
  if (asked.bbox) feature = checkBBox(feature, rules, []);
  if (strict && feature.bbox && !rules.problems?.some(({ path }) => path[0] === "geometry"))
    new Dimensions().add(feature.geometry as geojson.Geometry | null).check(feature.bbox, []);
  return feature;
}

/** For a Feature with no `geometry` member. Throws if reading it as null would lose a geometry under another key. */
function refuseStrayGeometry(feature: JsonObject, rules: Rules, { claimed }: Asked): void {
  for (const [key, value] of Object.entries(feature)) {
    if (NAMES.includes(key) || claimed?.includes(key)) continue;
    const isWkb = /geom|shape|wkb/i.test(key) && typeof value === "string" && /^(\\x)?0[01][\da-f]{16}/i.test(value);
    if (!isWkb && !seemsGeometry(value)) continue;
    // The `geometry` option is no help for WKB, or in a codec, which has no options.
    let advice = fix`read it with ${option("geometry", key.slice(0, 100))}`;
    if (isWkb) advice = fix`it is WKB: export it as GeoJSON, under "geometry"`;
    else if (rules.mode === "write") advice = fix`move it to "geometry", as a GeoJSON object`;
    const summary = `there is no such member, but there is a geometry under ${quote(key)}`;
    refuse(rules, invalid({ summary, fix: advice }, ["geometry"]));
  }
}

function geometryOf(value: unknown, rules: Rules): unknown {
  if (value === null) return null;
  if (rules.mode !== "strict" && (value === undefined || isEmptyObject(value))) return null;
  if (value === undefined) throw invalid({ expected: "a geometry or null", found: "nothing" }, ["geometry"]);
  if (!isPointOfNaN(value)) return checkGeometry(value, rules, ["geometry"]);
  repairPoint(value, "the feature is read with no geometry", rules, ["geometry"]);
  return null;
}

function isEmptyObject(value: unknown): boolean {
  return isObject(value) && value.type === undefined && Object.keys(value).length === 0;
}

export function isId(id: unknown): boolean {
  return typeof id === "string" || typeof id === "number" || typeof id === "bigint";
}

/** Checks an object's `id` member. A null one is absent, unless the mode is strict. */
export function checkId(object: JsonObject, rules: Rules): JsonObject {
  if (object.id === undefined || isId(object.id)) return object;
  const { id, ...rest } = object;
  if (id !== null || rules.mode === "strict")
    refuse(rules, invalid({ expected: "a string or a number", found: describe(id) }, ["id"]));
  return rest;
}
