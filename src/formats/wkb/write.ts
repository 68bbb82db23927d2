// From the model to WKB.
import { TYPES } from "../../geometry/check.js";
import type { Flat, Geometry, LineString } from "../../geometry/index.js";
import { axesOf, isExtended, M, simpleOf, WIDTHS, Z } from "../../geometry/well-known.js";
import { HAS_M, HAS_SRID, HAS_Z } from "./common.js";

/** The options of `toWkb`. */
export interface WkbOptions {
  /** Goes into the header, which only the extended form can hold. Coordinates are labelled, never transformed. */
  readonly srid?: number | undefined;
  /** PostGIS's EWKB, with flags for Z and M, in place of ISO's type numbers. True with an `srid`. */
  readonly extended?: boolean | undefined;
  /** `"little"` (NDR, the default) or `"big"` (XDR). */
  readonly byteOrder?: "little" | "big" | undefined;
  /** Gives a string of upper-case hex digits in place of bytes. */
  readonly hex?: boolean | undefined;
}

// A short result is made here and copied out, which costs less than making a DataView of it.
const short = new Uint8Array(512);
const shortView = new DataView(short.buffer);

/** Fresh bytes. Throws a Problem. The options are not checked, and `hex` is not heeded. */
export function writeWkb(geometry: Geometry, options: WkbOptions = {}): Uint8Array<ArrayBuffer> {
  const axes = axesOf(geometry);
  const size = wkbSize(geometry, axes) + (options.srid === undefined ? 0 : 4);
  const long = size > short.length ? new Uint8Array(size) : undefined;
  const view = long ? new DataView(long.buffer) : shortView;
  new Writer(view, 0, axes, options.byteOrder !== "big", isExtended(options)).geometry(geometry, options.srid);
  return long ?? short.slice(0, size);
}

/** Little-endian ISO WKB, into the caller's own memory. */
export function putWkb(view: DataView, at: number, geometry: Geometry, axes: number): void {
  new Writer(view, at, axes, true, false).geometry(geometry);
}

/** The bytes that `putWkb` takes. */
export function wkbSize(geometry: Geometry, axes: number): number {
  const position = WIDTHS[axes] * 8;
  const simple = simpleOf(geometry);
  if (simple.kind === "Point") return 5 + position;
  if (simple.kind === "LineString") return 9 + simple.length * position;
  if (simple.kind === "MultiPoint") return 9 + simple.length * (5 + position);
  let size = 9;
  if (simple.kind === "Polygon") for (const ring of simple.parts) size += 4 + ring.length * position;
  else for (const part of simple.parts) size += wkbSize(part, axes);
  return size;
}

class Writer {
  constructor(
    private readonly view: DataView,
    private at: number,
    private readonly axes: number,
    private readonly little: boolean,
    private readonly extended: boolean,
  ) {}

  geometry(geometry: Geometry, srid?: number): void {
    const simple = simpleOf(geometry);
    this.header(TYPES.indexOf(simple.kind) + 1, srid);
    if (simple.kind === "Point") {
      this.optional(simple.x);
      this.optional(simple.y);
      if (this.axes & Z) this.optional(simple.z);
      if (this.axes & M) this.optional(simple.m);
    } else if (simple.kind === "LineString") this.line(simple);
    else {
      this.integer(simple.length);
      if (simple.kind === "Polygon") for (const ring of simple.parts) this.line(ring);
      else if (simple.kind !== "MultiPoint") for (const part of simple.parts) this.geometry(part);
      else
        for (let from = 0, { flat, stride } = simple; from < flat.length; from += stride) {
          this.header(1);
          this.positions(flat, stride, from, from + stride);
        }
    }
  }

  private header(kind: number, srid?: number): void {
    const { axes } = this;
    this.view.setUint8(this.at++, this.little ? 1 : 0);
    if (!this.extended) this.integer(axes * 1000 + kind);
    else this.integer(kind | (axes & Z ? HAS_Z : 0) | (axes & M ? HAS_M : 0) | (srid === undefined ? 0 : HAS_SRID));
    if (srid !== undefined) this.integer(srid);
  }

  private line({ flat, stride }: LineString): void {
    this.integer(flat.length / stride);
    this.positions(flat, stride, 0, flat.length);
  }

  private positions(flat: Flat, stride: number, from: number, to: number): void {
    const { view, little, axes } = this;
    for (; from < to; from += stride) {
      view.setFloat64(this.at, flat[from], little);
      view.setFloat64(this.at + 8, flat[from + 1], little);
      this.at += 16;
      if (axes & Z) this.optional(stride > 2 ? flat[from + 2] : undefined);
      if (axes & M) this.optional(stride > 3 ? flat[from + 3] : undefined);
    }
  }

  /** The bits of a NaN are up to the engine, so the quiet one that GeoPackage asks for is spelled out. */
  private optional(value: number | undefined): void {
    if (value === undefined || Number.isNaN(value)) this.view.setBigUint64(this.at, 0x7ff8000000000000n, this.little);
    else this.view.setFloat64(this.at, value, this.little);
    this.at += 8;
  }

  private integer(value: number): void {
    this.view.setInt32(this.at, value, this.little);
    this.at += 4;
  }
}
