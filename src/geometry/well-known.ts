// What WKT and WKB have in common: the kinds, the axes, and the rules of OGC's Simple Features that we hold them to.

import type * as geojson from "../../schemas/index.js";
import { misuse, Problem } from "../errors/errors.js";
import type { Expectation } from "../errors/options.js";
import { mismatch, notFinite } from "../errors/problems.js";
import { type Reason, writerOption } from "../errors/reason.js";
import { checkGeometry } from "./check.js";
import { toModel } from "./convert.js";
import { coordAt, type Flat } from "./flat.js";
import { type Geometry, isGeometry, type Line, type LineString, type Rect, type Triangle } from "./index.js";
import { faultOfRun, reasonOfFault } from "./rules.js";

/** The names of the kinds, at their numbers in WKB. Those from 1 to 7 are the model's. */
export const KINDS: readonly string[] = `GEOMETRY POINT LINESTRING POLYGON MULTIPOINT MULTILINESTRING MULTIPOLYGON
  GEOMETRYCOLLECTION CIRCULARSTRING COMPOUNDCURVE CURVEPOLYGON MULTICURVE MULTISURFACE CURVE SURFACE POLYHEDRALSURFACE
  TIN TRIANGLE`.split(/\s+/);

export const COMPOUND_CURVE = 9;
export const CURVE_POLYGON = 10;

/** By kind, the kinds of its members, the plain one first. A CIRCULARSTRING may be one too, and is refused. */
export const MEMBERS: Readonly<Record<number, readonly number[] | undefined>> = {
  4: [1],
  5: [2],
  6: [3],
  9: [2],
  10: [2, COMPOUND_CURVE],
  11: [2, COMPOUND_CURVE],
  12: [3, CURVE_POLYGON],
};

/** Axes beyond x and y are a set of these bits, which is also the thousands of an ISO type number. */
export const Z = 1;
export const M = 2;
export const AXES: readonly string[] = ["", "Z", "M", "ZM"];
/** By axes: the numbers in a written position, and in a position of the model, where an M is always fourth. */
export const WIDTHS: readonly number[] = [2, 3, 3, 4];
export const STRIDES: readonly number[] = [2, 3, 4, 4];

export const MOST_DEPTH = 512;
export const TOO_DEEP: Reason = mismatch(`collections nested ${MOST_DEPTH} deep at most`, "more");
export const EMPTY_MEMBER: Reason = {
  summary: "a MultiPoint cannot hold an empty Point",
  fix: "remove it, or use a GEOMETRYCOLLECTION",
};
export const AN_SRID: Expectation = [
  "an integer of 32 bits",
  (value) => typeof value === "number" && value === (value | 0),
];

/** A geometry of one of the seven kinds that both formats have. */
export type Simple = Exclude<Geometry, Line | Rect | Triangle>;

export function simpleOf(geometry: Geometry): Simple {
  if (geometry.kind === "Line") return geometry.toLineString();
  return geometry.kind === "Rect" || geometry.kind === "Triangle" ? geometry.toPolygon() : geometry;
}

/** Throws a Problem for what is not a geometry. */
export function modelOf(geometry: Geometry | geojson.Geometry): Geometry {
  return isGeometry(geometry) ? geometry : toModel(checkGeometry(geometry, { mode: "write" }, []));
}

/** Whether `srid` and `extended` ask for PostGIS's form. */
export function isExtended({ srid, extended }: { srid?: number | undefined; extended?: boolean | undefined }): boolean {
  if (srid === undefined || extended !== false) return extended ?? srid !== undefined;
  const reason = { summary: "the ISO form has no place for one", fix: "leave out srid, or extended: false" };
  throw misuse(reason, writerOption("srid"));
}

/** What is wrong with the length of a line or a ring, or with a ring's ends, if anything. */
export function whyInvalidRun(flat: Flat, stride: number, isRing: boolean): Reason | undefined {
  const fault = faultOfRun(flat, 0, flat.length, stride, isRing);
  if (!fault) return undefined;
  const count = flat.length / stride;
  const ends = [0, count - 1].map((i) => `(${Object.values(coordAt(flat, stride, i)).join(" ")})`);
  const meets = flat[0] === flat[flat.length - stride] && flat[1] === flat[flat.length - stride + 1];
  const fix = meets ? "its ends must agree in Z and M too; ST_Force2D drops both" : "repeat the first position";
  return { ...reasonOfFault(fault, count, ...ends), fix: fault === "open ring" ? fix : undefined };
}

// The model keeps axes position by position, so it cannot tell POINT Z EMPTY from POINT EMPTY. A database column can.
const DECLARED_AXES = Symbol("axes");

/** Notes the axes that a geometry was read with, for one whose positions may not show them. */
export function declareAxes(geometry: Geometry, axes: number): void {
  if (axes !== 0) Object.defineProperty(geometry, DECLARED_AXES, { value: axes, configurable: true });
}

/** The axes that a geometry is written with: those that any position has. Throws a Problem if it cannot be written. */
export function axesOf(geometry: Geometry, depth = 0): number {
  const simple = simpleOf(geometry);
  let axes = (geometry as { [DECLARED_AXES]?: number })[DECLARED_AXES] ?? 0;
  if (simple.kind === "Point") {
    const { x, y, z, m } = simple;
    if (z === undefined && m === undefined && Number.isFinite(x) && Number.isFinite(y)) return axes;
    return simple.isEmpty() ? axes : axes | axesOfRun([x, y, z ?? Number.NaN, m ?? Number.NaN], 4);
  }
  if (simple.kind === "MultiPoint") return axes | axesOfRun(simple.flat, simple.stride);
  if (simple.kind === "LineString") return axes | axesOfLine(simple, false);
  if (simple.kind === "GeometryCollection" && depth >= MOST_DEPTH) throw new Problem("limit", TOO_DEEP);
  if (simple.kind === "Polygon") for (const ring of simple.parts) axes |= axesOfLine(ring, true);
  else for (const part of simple.parts) axes |= axesOf(part, depth + 1);
  return axes;
}

function axesOfLine({ flat, stride }: LineString, isRing: boolean): number {
  const axes = axesOfRun(flat, stride);
  const reason = whyInvalidRun(flat, stride, isRing);
  if (reason) throw new Problem("invalid", reason);
  return axes;
}

function axesOfRun(flat: Flat, stride: number): number {
  let axes = 0;
  for (let at = 0; at < flat.length; at += stride) {
    // `n * 0` is 0 only for a finite n. Number.isFinite would box each number, since a run may be a typed array or not.
    if (flat[at] * 0 + flat[at + 1] * 0 !== 0) throw notFinite(flat[Number.isFinite(flat[at]) ? at + 1 : at]);
    for (let axis = 2; axis < stride; axis++) {
      if (flat[at + axis] * 0 === 0) axes |= axis === 2 ? Z : M;
      else if (!Number.isNaN(flat[at + axis])) throw notFinite(flat[at + axis]);
    }
  }
  return axes;
}
