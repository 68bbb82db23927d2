// From the model to WKT.

import type { Geometry } from "../../geometry/index.js";
import type { LineString } from "../../geometry/primitives.js";
import { AXES, axesOf, isExtended, M, type Simple, simpleOf, Z } from "../../geometry/well-known.js";
import { remembered } from "../../json/values.js";
import { type Bytes, Literal, printed } from "../../write/bytes.js";

/** The options of `toWkt`. */
export interface WktOptions {
  /** Puts `SRID=4326;` in front, which only the extended form can. Coordinates are labelled, never transformed. */
  readonly srid?: number | undefined;
  /** PostGIS's EWKT, `POINT(1 2 3)` and `POINTM(1 2 3)`, in place of ISO's `POINT Z (1 2 3)`. True with an `srid`. */
  readonly extended?: boolean | undefined;
}

const [SPACE, OPEN, CLOSE, COMMA] = [0x20, 0x28, 0x29, 0x2c];

const TAGS = new Map<string, Literal>();

/** Throws a Problem. The options are not checked. */
export function writeWkt(geometry: Geometry, options: WktOptions = {}): string {
  const axes = axesOf(geometry);
  return printed((out) => putWkt(out, geometry, axes, options));
}

/** `axes` comes from `axesOf`, which has checked the geometry. */
export function putWkt(out: Bytes, geometry: Geometry, axes: number, options: WktOptions): void {
  if (options.srid !== undefined) out.text(`SRID=${options.srid};`);
  putTagged(out, simpleOf(geometry), axes, isExtended(options));
}

function putTagged(out: Bytes, geometry: Simple, axes: number, extended: boolean): void {
  out.literal(remembered(TAGS, geometry.kind, () => new Literal(geometry.kind.toUpperCase())));
  // The extended form shows a Z by the count of numbers alone. An EMPTY has none, so PostGIS would take it for 2D.
  const isSpelt = axes !== 0 && !(extended && (axes === M || !hasEmpty(geometry)));
  if (isSpelt) out.text(` ${AXES[axes]}`);
  else if (axes === M) out.text("M");
  if (isSpelt || isBlank(geometry)) out.byte(SPACE);
  putBody(out, geometry, axes, extended);
}

function isBlank(geometry: Geometry): boolean {
  return "parts" in geometry ? geometry.parts.length === 0 : geometry.isEmpty();
}

function hasEmpty(geometry: Geometry): boolean {
  return isBlank(geometry) || ("parts" in geometry && geometry.parts.some(hasEmpty));
}

function putBody(out: Bytes, geometry: Simple, axes: number, extended: boolean): void {
  if (isBlank(geometry)) return out.text("EMPTY");
  out.byte(OPEN);
  if ("parts" in geometry)
    for (const part of geometry.parts) {
      (geometry.kind === "GeometryCollection" ? putTagged : putBody)(out, simpleOf(part), axes, extended);
      out.byte(COMMA);
    }
  else if (geometry.kind === "Point") putPosition(out, [geometry.x, geometry.y, geometry.z, geometry.m], 0, 4, axes);
  else if (geometry.kind === "MultiPoint" || !putRun(out, geometry, axes))
    for (let at = 0; at < geometry.flat.length; at += geometry.stride) {
      if (geometry.kind === "MultiPoint") out.byte(OPEN);
      putPosition(out, geometry.flat, at, geometry.stride, axes);
      out.text(geometry.kind === "MultiPoint" ? ")," : ",");
    }
  out.close(CLOSE);
}

function putPosition(out: Bytes, flat: ArrayLike<number | undefined>, at: number, stride: number, axes: number): void {
  for (let axis = 0; axis < 4; axis++) {
    if (axis > 1 && !(axes & (axis === 2 ? Z : M))) continue;
    const value = (axis < stride ? flat[at + axis] : undefined) ?? Number.NaN;
    if (axis > 0) out.byte(SPACE);
    if (Number.isNaN(value)) out.text("NaN");
    else out.number(value);
  }
}

/** Prints the positions with the kernel. Returns false unless each has exactly these axes. */
function putRun(out: Bytes, { flat, stride }: LineString, axes: number): boolean {
  const { at } = out;
  if (axes === [0, Z, Z | M][stride - 2] && out.run(flat, stride, 0, flat.length, false, true)) return true;
  out.at = at;
  return false;
}
