// The `bbox` of a feature or a geometry, kept true between reading and writing. A reader notes on each box the extent
// of the geometry that came with it. A writer that finds another extent computes the box again.
import type * as geojson from "../../schemas/index.js";
import { hiddenSlot } from "../json/hidden.js";
import { isObject, type JsonObject } from "../json/values.js";
import { withoutBox } from "./check.js";
import { Extent } from "./extent.js";
import { isGeometry } from "./index.js";

const EXTENT_AS_READ = hiddenSlot<readonly number[]>();
const scratch = new Extent();

function extentOf(geometry: unknown): Extent {
  scratch.clear();
  return scratch.add(geometry);
}

/** Notes on a box that has just been read the extent of its geometry. */
export function noteBox(bbox: unknown, geometry: unknown): void {
  if (Array.isArray(bbox)) EXTENT_AS_READ.set(bbox, extentOf(geometry).bounds.slice());
}

/** Calls `noteBox` for every box in a plain Feature or geometry, and returns the value. */
export function notingBoxes<T>(value: T): T {
  if (!isObject(value) || isGeometry(value)) return value;
  const isFeature = value.type === "Feature";
  if (value.bbox) noteBox(value.bbox, isFeature ? value.geometry : value);
  if (isFeature) notingBoxes(value.geometry);
  else if (Array.isArray(value.geometries)) value.geometries.forEach(notingBoxes);
  return value;
}

export function isReadBox(bbox: unknown): boolean {
  return Array.isArray(bbox) && EXTENT_AS_READ.get(bbox) !== undefined;
}

/** Passes the note on to a copy that Zod has made of a box. */
export function copyNote(bbox: unknown, copy: unknown): void {
  const extent = Array.isArray(bbox) && EXTENT_AS_READ.get(bbox);
  if (extent && Array.isArray(copy)) EXTENT_AS_READ.set(copy, extent);
}

/** The box to write with this geometry. One that the program made is written as it is. */
export function currentBox(bbox: unknown, geometry: unknown): unknown {
  const before = Array.isArray(bbox) && EXTENT_AS_READ.get(bbox);
  if (!before) return bbox;
  const now = extentOf(geometry);
  return now.bounds.every((bound, i) => Object.is(bound, before[i])) ? bbox : now.bbox;
}

/** A plain Feature or geometry with its boxes current. It is copied only if one changes. */
export function withCurrentBoxes<T extends JsonObject | geojson.Geometry>(value: T): T {
  const given = value as JsonObject;
  let result = given;
  const isFeature = given.type === "Feature";
  if (isFeature && isObject(given.geometry) && !isGeometry(given.geometry)) {
    const geometry = withCurrentBoxes(given.geometry);
    if (geometry !== given.geometry) result = { ...result, geometry };
  } else if (given.type === "GeometryCollection" && Array.isArray(given.geometries)) {
    const before = given.geometries;
    const geometries = before.map((member) => (isObject(member) ? withCurrentBoxes(member) : member));
    if (geometries.some((member, i) => member !== before[i])) result = { ...result, geometries };
  }
  const bbox = currentBox(given.bbox, isFeature ? given.geometry : given);
  if (bbox === given.bbox) return result as T;
  return (bbox ? { ...result, bbox } : withoutBox(result)) as T;
}
