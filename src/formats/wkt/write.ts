// From the model to WKT.
import type { Flat, Geometry } from "../../geometry/index.js";
import { AXES, axesOf, isExtended, M, type Simple, simpleOf, Z } from "../../geometry/well-known.js";
import { numberText } from "../../json/values.js";

/** The options of `toWkt`. */
export interface WktOptions {
  /** Puts `SRID=4326;` in front, which only the extended form can. Coordinates are labelled, never transformed. */
  readonly srid?: number | undefined;
  /** PostGIS's EWKT, `POINT(1 2 3)` and `POINTM(1 2 3)`, in place of ISO's `POINT Z (1 2 3)`. True with an `srid`. */
  readonly extended?: boolean | undefined;
}

/** Throws a Problem. The options are not checked. */
export function writeWkt(geometry: Geometry, options: WktOptions = {}): string {
  const text = tagged(simpleOf(geometry), axesOf(geometry), isExtended(options));
  return options.srid === undefined ? text : `SRID=${options.srid};${text}`;
}

function tagged(geometry: Simple, axes: number, extended: boolean): string {
  const name = geometry.kind.toUpperCase();
  const text = body(geometry, axes, extended);
  const gap = text === "EMPTY" ? " " : "";
  if (axes === 0) return name + gap + text;
  if (extended && axes === M) return `${name}M${gap}${text}`;
  // The extended form shows a Z by the count of numbers alone. An EMPTY has none, so PostGIS would take it for 2D.
  if (extended && !text.includes("EMPTY")) return name + text;
  return `${name} ${AXES[axes]} ${text}`;
}

function body(geometry: Simple, axes: number, extended: boolean): string {
  switch (geometry.kind) {
    case "Point": {
      const { x, y, z = Number.NaN, m = Number.NaN } = geometry;
      return geometry.isEmpty() ? "EMPTY" : `(${position([x, y, z, m], 0, 4, axes)})`;
    }
    case "LineString":
    case "MultiPoint": {
      const { flat, stride } = geometry;
      if (flat.length === 0) return "EMPTY";
      const wrapped = geometry.kind === "MultiPoint";
      const separator = wrapped ? "),(" : ",";
      let text = position(flat, 0, stride, axes);
      for (let at = stride; at < flat.length; at += stride) text += separator + position(flat, at, stride, axes);
      return wrapped ? `((${text}))` : `(${text})`;
    }
    default: {
      const write = geometry.kind === "GeometryCollection" ? tagged : body;
      const parts = geometry.parts.map((part) => write(simpleOf(part), axes, extended));
      return parts.length === 0 ? "EMPTY" : `(${parts.join(",")})`;
    }
  }
}

function position(flat: Flat, at: number, stride: number, axes: number): string {
  let text = `${numberText(flat[at])} ${numberText(flat[at + 1])}`;
  if (axes & Z) text += ` ${stride > 2 ? numberText(flat[at + 2]) : "NaN"}`;
  if (axes & M) text += ` ${stride > 3 ? numberText(flat[at + 3]) : "NaN"}`;
  return text;
}
