// From WKB to the model. Each geometry, a member too, has its own byte order and axes.

import { mismatch } from "../../errors/problems.js";
import { type Fix, fix, inCode, type Reason } from "../../errors/reason.js";
import { allocate } from "../../geometry/flat.js";
import { type Geometry, type LineString, Point } from "../../geometry/index.js";
import { CURVE_POLYGON, EMPTY_MEMBER, KINDS, M, MEMBERS, STRIDES, WIDTHS, Z } from "../../geometry/well-known.js";
import { WellKnownReader } from "../../geometry/well-known-reader.js";
import { HAS_M, HAS_SRID, HAS_Z, SELECT_AS_WKB, WkbProblem } from "./common.js";

/** A byte order, a type and a count. No member is smaller. */
const LEAST_MEMBER = 9;

// A short input is copied here, which costs less than making a DataView of it.
const short = new Uint8Array(512);
const shortView = new DataView(short.buffer);

/** The geometry of the WKB or EWKB that runs from `start` to the end. Throws a Problem. */
export function readWkb(bytes: Uint8Array, start = 0): Geometry {
  return new Parser(bytes, start).document();
}

/** The SRID in the header of EWKB. Throws a Problem. */
export function readWkbSrid(bytes: Uint8Array): number | undefined {
  const parser = new Parser(bytes, 0);
  parser.header();
  return parser.srid;
}

class Parser extends WellKnownReader {
  srid: number | undefined = undefined;
  private readonly view: DataView;
  private readonly end: number;
  private at: number;
  private little = true;

  constructor(
    bytes: Uint8Array,
    private readonly start: number,
  ) {
    super();
    const isShort = bytes.length > 0 && bytes.length <= short.length;
    if (isShort) short.set(bytes);
    this.view = isShort || bytes.length === 0 ? shortView : new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.end = bytes.length;
    this.at = start;
  }

  document(): Geometry {
    const geometry = this.geometry(0, 0);
    if (this.at === this.end) return geometry;
    // MySQL puts an SRID in front, and one of 0 passes for the start of a big-endian Point.
    const hint = geometry.kind === "Point" && this.view.getUint32(this.start) === 0 ? hintFor(0) : undefined;
    throw this.problem("syntax", mismatch("the end", `${bytesText(this.end - this.at)} more`, hint), this.at);
  }

  /** Reads the byte order, the type and any SRID, and gives the number of the kind. */
  header(): number {
    const { view, at } = this;
    this.need(1, "a byte order");
    const order = view.getUint8(at);
    if (order > 1) {
      const hint = at === this.start ? hintFor(order) : undefined;
      throw this.problem("syntax", mismatch("a byte order of 0 or 1", order, hint), at);
    }
    this.little = order === 1;
    this.at++;
    const type = this.integer("a geometry type");
    const iso = type & ~(HAS_Z | HAS_M | HAS_SRID);
    const kind = iso % 1000;
    const isoAxes = (iso - kind) / 1000;
    const flagged = (type & HAS_Z ? Z : 0) | (type & HAS_M ? M : 0);
    if (kind === 0 || kind >= KINDS.length || isoAxes > 3 || (flagged && isoAxes && flagged !== isoAxes))
      throw this.problem("syntax", mismatch("a geometry type", `${type} (0x${type.toString(16)})`), at + 1);
    this.axes = flagged | isoAxes;
    if (type & HAS_SRID) {
      const srid = this.integer("an SRID") | 0;
      if (at === this.start) this.srid = srid;
      else if (srid !== this.srid)
        throw this.problem("invalid", mismatch(`the SRID of the whole (${this.srid ?? "none"})`, srid), at + 5);
    }
    return kind;
  }

  /** `whole` is the kind of the geometry that holds this one, or 0 at the top. */
  private geometry(depth: number, whole: number): Geometry {
    const start = this.at;
    const kind = this.header();
    this.checkKind(kind, depth, start);
    const allowed = MEMBERS[whole];
    if (allowed && !allowed.includes(kind))
      throw this.problem("invalid", mismatch(`a ${KINDS[allowed[0]]} in a ${KINDS[whole]}`, `a ${KINDS[kind]}`), start);
    const { axes } = this;
    return this.withAxes(this.body(kind, depth), axes);
  }

  private body(kind: number, depth: number): Geometry {
    if (kind === 1) return this.point();
    if (kind === 2) return this.line(false);
    const { at } = this;
    const count = kind === 3 ? this.count(4, "rings") : this.count(LEAST_MEMBER, "members");
    // Most polygons have no hole, and an array that grows by `push` takes room for 17 parts.
    if (kind === 3 && count === 1) return this.ofParts(kind, [this.line(true)]);
    const parts: Geometry[] = [];
    for (let left = count; left > 0; left--) {
      const start = this.at;
      const part = kind === 3 ? this.line(true) : this.geometry(depth + 1, kind);
      if (kind === 4 && part.isEmpty()) throw this.problem("invalid", EMPTY_MEMBER, start);
      parts.push(kind === CURVE_POLYGON ? this.checked(part as LineString, true, start) : part);
    }
    return this.ofParts(kind, parts, at);
  }

  private point(): Point {
    const { view, little, axes, at } = this;
    this.need(WIDTHS[axes] * 8, "a position");
    this.at += WIDTHS[axes] * 8;
    const x = view.getFloat64(at, little);
    const y = view.getFloat64(at + 8, little);
    // WKB has no count for a Point, so GeoPackage and PostGIS spell the empty one this way.
    if (Number.isNaN(x) && Number.isNaN(y)) return new Point();
    if (!Number.isFinite(x) || !Number.isFinite(y)) throw this.notFinite(Number.isFinite(x) ? at + 8 : at);
    if (axes === 0) return new Point(x, y);
    const z = axes & Z ? this.optional(at + 16) : Number.NaN;
    const m = axes & M ? this.optional(this.at - 8) : Number.NaN;
    return this.pointOf(x, y, z, m);
  }

  private line(isRing: boolean): LineString {
    const { view, little, axes, at: start } = this;
    const size = WIDTHS[axes] * 8;
    const stride = STRIDES[axes];
    const flat = allocate(this.count(size, "positions") * stride);
    let { at } = this;
    for (let to = 0; to < flat.length; to += stride, at += size) {
      const x = view.getFloat64(at, little);
      const y = view.getFloat64(at + 8, little);
      if (!Number.isFinite(x) || !Number.isFinite(y)) throw this.notFinite(Number.isFinite(x) ? at + 8 : at);
      flat[to] = x;
      flat[to + 1] = y;
      if (stride > 2) flat[to + 2] = axes & Z ? this.optional(at + 16) : Number.NaN;
      if (stride > 3) flat[to + 3] = this.optional(at + size - 8);
    }
    this.at = at;
    return this.lineOf(flat, isRing, start);
  }

  /** A Z or an M, which is NaN where the position has none. */
  private optional(at: number): number {
    const value = this.view.getFloat64(at, this.little);
    if (Number.isFinite(value)) return value;
    if (!Number.isNaN(value)) throw this.notFinite(at);
    this.sawNaN = true;
    return Number.NaN;
  }

  /** Reads a count of items of `size` bytes or more. Throws if too few bytes are left for them. */
  private count(size: number, things: string): number {
    const count = this.integer("a count");
    const left = this.end - this.at;
    if (count * size <= left) return count;
    const reason = mismatch("more bytes", `${left} for a count of ${count} ${things}`);
    throw this.problem("truncated", reason, this.at - 4);
  }

  private integer(what: string): number {
    this.need(4, what);
    this.at += 4;
    return this.view.getUint32(this.at - 4, this.little);
  }

  private need(size: number, what: string): void {
    const left = Math.max(0, this.end - this.at);
    if (left < size) throw this.problem("truncated", mismatch(`${bytesText(size)} for ${what}`, left), this.at);
  }

  private notFinite(at: number): WkbProblem {
    return this.problem("invalid", mismatch("a finite number", this.view.getFloat64(at, this.little)), at);
  }

  protected problem(code: WkbProblem["code"], reason: Reason, at: number): WkbProblem {
    return new WkbProblem(code, reason, at - this.start);
  }
}

function bytesText(count: number): string {
  return count === 1 ? "1 byte" : `${count} bytes`;
}

function hintFor(first: number): Fix | string {
  const char = String.fromCharCode(first);
  if (char === "0" || char === "\\") return fix`${inCode("if these are the bytes of hex text, pass it as a string")}`;
  if (char === "G") return fix`${inCode("if this is a GeoPackage's geometry, read the file with geojson-serde/gpkg")}`;
  return `if this is a database's own format, ${SELECT_AS_WKB}`;
}
