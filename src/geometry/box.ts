// Plain boxes in two dimensions, for indexes and filters.
import { isObject } from "../json.js";
import type { Geometry } from "./index.js";

export type Box = [west: number, south: number, east: number, north: number];

/** A web map shows the world several times over. Beyond this, a box is taken to be in metres or feet. */
const MOST_LONGITUDE = 3600;

/** The plain boxes that a `bbox` option covers: one on each side if it crosses the antimeridian, or runs past it. */
export function sidesOf([west, south, east, north]: readonly number[]): Box[] {
  const side = (from: number, to: number): Box => [from, south, to, north];
  const sides = west <= east ? [side(west, east)] : [side(west, Infinity), side(-Infinity, east)];
  const reach = Math.max(Math.abs(west), Math.abs(east));
  if (reach <= 180 || reach > MOST_LONGITUDE || south > 90 || north < -90 || north - south > 360) return sides;
  const width = west <= east ? east - west : (((east - west) % 360) + 360) % 360;
  if (width >= 360) return [side(Math.min(west, -180), Math.max(east, 180))];
  const [from, to] = [west, east].map((x) => x - 360 * Math.round(x / 360));
  const wrapped = from <= to ? [side(from, to)] : [side(from, 180), side(-180, to)];
  // The box as it is given stays, for data whose longitudes run to 360.
  return west <= east ? [...sides, ...wrapped] : wrapped;
}

export function meets(a: Box | undefined, sides: readonly Box[]): boolean {
  if (a === undefined || a[0] > a[2]) return false;
  for (const b of sides) if (a[0] <= b[2] && a[2] >= b[0] && a[1] <= b[3] && a[3] >= b[1]) return true;
  return false;
}

export function emptyBox(): Box {
  return [Infinity, Infinity, -Infinity, -Infinity];
}

export function extend(box: Box, [west, south, east, north]: Box): void {
  if (west < box[0]) box[0] = west;
  if (south < box[1]) box[1] = south;
  if (east > box[2]) box[2] = east;
  if (north > box[3]) box[3] = north;
}

/** `undefined` when empty. */
export function boxOf(geometry: Geometry): Box | undefined {
  if (geometry.isEmpty()) return undefined;
  if (geometry.kind === "Point") return [geometry.x, geometry.y, geometry.x, geometry.y];
  const box = emptyBox();
  geometry.eachRun((flat, stride) => {
    let [west, south, east, north] = box;
    for (let at = 0; at < flat.length; at += stride) {
      const x = flat[at];
      const y = flat[at + 1];
      if (x < west) west = x;
      if (x > east) east = x;
      if (y < south) south = y;
      if (y > north) north = y;
    }
    extend(box, [west, south, east, north]);
  });
  return box;
}

/** Extends the box by a plain geometry that has not been checked. False if it is too odd for its box to be known. */
export function extendByPlain(box: Box, geometry: unknown, depth = 0): boolean {
  if (!isObject(geometry)) return false;
  const { type, geometries, coordinates } = geometry;
  if (type !== "GeometryCollection") return extendByPositions(box, coordinates, 0);
  return depth < 8 && Array.isArray(geometries) && geometries.every((member) => extendByPlain(box, member, depth + 1));
}

function extendByPositions(box: Box, list: unknown, depth: number): boolean {
  if (!Array.isArray(list) || depth > 3) return false;
  if (typeof list[0] !== "number") return list.every((item) => extendByPositions(box, item, depth + 1));
  if (list.length < 2 || !list.every(Number.isFinite)) return false;
  extend(box, [list[0], list[1], list[0], list[1]]);
  return true;
}
