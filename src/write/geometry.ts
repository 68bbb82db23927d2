// Geometries as JSON, and their boxes. Plainly valid ones go straight from flat coordinates. All others go through the
// rules for plain GeoJSON, which explain what is wrong.

import type * as geojson from "../../schemas/index.js";
import type { OutputSystem } from "../crs/output.js";
import { type Path, within } from "../errors/errors.js";
import type { Reason } from "../errors/reason.js";
import { cutGeometry } from "../geometry/antimeridian.js";
import { checkBBox, checkGeometry, DEPTHS } from "../geometry/check.js";
import { Extent } from "../geometry/extent.js";
import { type Geometry, isGeometry, type LineString, Point, type Polygon } from "../geometry/index.js";
import { currentBox, withCurrentBoxes } from "../geometry/own-box.js";
import { roundInto } from "../geometry/round.js";
import { faultOfRun } from "../geometry/rules.js";
import type { VisitRun } from "../geometry/runs.js";
import { isObject, type JsonObject } from "../json/values.js";
import { WRITING } from "../mapping/feature.js";
import { type Bytes, Literal } from "./bytes.js";
import { FlatGeometry, isPlainPoint } from "./flat-geometry.js";
import type { StringifyOptions } from "./options.js";
import { writeValue } from "./value.js";

const opening = (type: string): Literal => new Literal(`{"type":"${type}","coordinates":`);
const POINT = opening("Point");
const OPENINGS = new Map(Array.from(DEPTHS.keys(), (type) => [type, opening(type as string)]));
const ROOT = ["geometry"];
const BBOX = new Literal('"bbox":');

/** A `bbox` that was given, checked and rounded. */
export function checkedBox(bbox: unknown, precision: number | undefined): geojson.BBox | undefined {
  const box = checkBBox({ bbox }, WRITING, []).bbox as geojson.BBox | undefined;
  // Rounding keeps the order of numbers, so the box still holds the positions that are rounded with it.
  return box && precision !== undefined ? (roundInto<number[]>([], box, box.length, precision) as geojson.BBox) : box;
}

/** Holds one feature's geometry, from `take` until it and its box have been written. */
export class GeometryWriter {
  /** Whether an option changes geometries or boxes. */
  readonly reshapes: boolean;
  /** The geometry's extent, if boxes are computed or it has been cut. */
  readonly extent: Extent = new Extent();
  /** The geometry's first line or ring that rounding has collapsed. */
  collapse: { readonly reason: Reason; readonly path: Path } | undefined = undefined;
  isCut = false;
  /** What is to be written, unless it is in `flat`. */
  private geometry: unknown = undefined;
  /** A copy, since options come in many hidden classes, and each new one would undo the compiled loop. */
  private readonly options: StringifyOptions;
  private readonly flat = new FlatGeometry();
  private isFlat = false;
  private givenBox: unknown = undefined;
  /** Where a Point's position was printed in its box, without the closing bracket, so that it can be copied. */
  private cornerStart = 0;
  private cornerEnd = 0;

  constructor(
    private readonly out: Bytes,
    { precision, rewind, bbox, antimeridian }: StringifyOptions,
    private readonly system: OutputSystem,
  ) {
    this.options = { precision, rewind, bbox };
    this.reshapes = precision !== undefined || Boolean(rewind || bbox || antimeridian);
  }

  /** Takes a Feature's `geometry`, `bbox` and `crs`, not yet checked. */
  take(geometry: unknown, bbox: unknown, crs?: unknown): void {
    this.system.check(geometry, crs);
    if (hasMembers(geometry)) geometry = withCurrentBoxes(geometry);
    if (bbox !== undefined) bbox = currentBox(bbox, geometry);
    this.geometry = geometry;
    this.givenBox = bbox;
    this.isFlat = false;
    if (!this.reshapes) return;
    const { options, flat, extent } = this;
    this.collapse = undefined;
    this.cornerEnd = 0;
    if (options.bbox || this.isCut) extent.clear();
    this.isCut = false;
    const cuts = this.system.cuts;
    this.isFlat = this.out.hasKernel && flat.load(geometry) && !(cuts && flat.jumps);
    if (this.isFlat) {
      this.reshapeFlat(ROOT);
      if (options.bbox) flat.eachRun(this.addToExtent);
    } else if (geometry != null) {
      const whole = checkGeometry(geometry, WRITING, ["geometry"]);
      const cut = cuts ? cutGeometry(whole) : whole;
      this.isCut = cut !== whole;
      this.geometry = this.reshaped(cut, ROOT);
      if (options.bbox || this.isCut) extent.add(this.geometry);
    }
    if (options.bbox || bbox === undefined) return;
    this.givenBox = checkedBox(bbox, options.precision);
    // The box that was given may end short of the antimeridian.
    if (this.givenBox && this.isCut) this.givenBox = extent.bbox;
  }

  get hasGeometry(): boolean {
    return this.geometry != null;
  }

  /** The Feature's box. It has been checked only if `reshapes` is true. */
  get bbox(): unknown {
    return this.options.bbox ? this.extent.bbox : this.givenBox;
  }

  /** Writes the `bbox` member and a comma, if there is a box. */
  writeBox(): void {
    const { out } = this;
    if (this.options.bbox && this.isFlat && this.flat.isOwnCorner) {
      out.literal(BBOX);
      this.cornerStart = out.at;
      this.flat.write(out);
      this.cornerEnd = out.at - 1;
      out.bytes[this.cornerEnd] = 0x2c;
      out.repeat(this.cornerStart + 1, this.cornerEnd);
      out.byte(0x5d);
    } else {
      const { bbox } = this;
      const box =
        this.reshapes || bbox === undefined ? (bbox as geojson.BBox | undefined) : checkedBox(bbox, undefined);
      if (!box) return;
      out.literal(BBOX);
      out.numbers(box, box.length);
    }
    out.byte(0x2c);
  }

  write(): void {
    const { out, geometry, flat } = this;
    const { at } = out;
    if (this.cornerEnd) {
      out.literal(POINT);
      out.repeat(this.cornerStart, this.cornerEnd);
      out.byte(0x5d);
      return out.byte(0x7d);
    }
    if (!this.isFlat && isGeometry(geometry)) {
      if (geometry instanceof Point ? writePoint(out, geometry) : writeShape(out, geometry)) return;
    } else if (this.isFlat || (out.hasKernel && flat.load(geometry))) {
      this.isFlat = true;
      out.literal(OPENINGS.get(flat.type) as Literal);
      flat.write(out);
      return out.byte(0x7d);
    }
    out.at = at;
    try {
      this.geometry = geometry == null ? null : checkGeometry(geometry, WRITING, []);
      writeValue(out, this.geometry);
    } catch (thrown) {
      throw within(thrown, "geometry");
    }
  }

  /** Adds the geometry that has been written to a collection's extent. */
  measure(extent: Extent): void {
    if (this.options.bbox || this.isCut) extent.merge(this.extent);
    else extent.add(this.geometry);
  }

  /** Once the whole feature has been written, lets the output's reference system check its geometry. */
  keep(index: number): void {
    this.system.add(this.geometry, index, this.isFlat ? this.flat : undefined);
  }

  private readonly addToExtent: VisitRun = (flat, start, end, stride) => this.extent.addRun(flat, start, end, stride);

  /** `path` leads from the Feature to the geometry that `flat` holds. */
  private reshapeFlat(path: Path): void {
    const { precision, rewind } = this.options;
    const collapse = precision !== undefined && this.flat.round(precision, rewind !== undefined);
    if (collapse) {
      const reason = { summary: `with precision ${precision}, ${collapse.what}`, fix: "use more decimals" };
      this.collapse ??= { reason, path: [...path, "coordinates", ...collapse.path] };
    }
    if (rewind) this.flat.rewind(rewind);
  }

  /** A copy of a valid geometry, with its foreign members. */
  private reshaped(geometry: geojson.Geometry, path: Path): geojson.Geometry {
    // An instance of a class, such as the model of another copy of this library, may have its members as getters.
    const copy = (Object.hasOwn(geometry, "type") ? { ...geometry } : { type: geometry.type }) as JsonObject;
    if (copy.bbox) copy.bbox = checkedBox(copy.bbox, this.options.precision);
    if (geometry.type === "GeometryCollection")
      copy.geometries = geometry.geometries.map((member, i) => this.reshaped(member, [...path, "geometries", i]));
    else {
      this.flat.loadChecked(geometry.type, geometry.coordinates);
      this.reshapeFlat(path);
      copy.coordinates = this.flat.toCoordinates();
    }
    return copy as geojson.Geometry;
  }
}

function hasMembers(geometry: unknown): geometry is JsonObject {
  return (
    !isGeometry(geometry) && isObject(geometry) && (geometry.bbox !== undefined || geometry.geometries !== undefined)
  );
}

function writePoint(out: Bytes, point: Point): boolean {
  if (!isPlainPoint(point) || !out.hasKernel) return false;
  out.literal(POINT);
  out.position(point.x, point.y, point.z);
  out.byte(0x7d);
  return true;
}

function writeShape(out: Bytes, geometry: Geometry): boolean {
  const literal = OPENINGS.get(geometry.kind);
  if (!literal) return false;
  out.literal(literal);
  let sound = false;
  if (geometry.kind === "Polygon") sound = writePolygon(out, geometry);
  else if (geometry.kind === "MultiPolygon") sound = writeParts(out, geometry.parts, writePolygon);
  else if (geometry.kind === "LineString") sound = writeLine(out, geometry);
  else if (geometry.kind === "MultiLineString") sound = writeParts(out, geometry.parts, writeLine);
  else if (geometry.kind === "MultiPoint") sound = out.positions(geometry.flat, geometry.stride);
  out.byte(0x7d);
  return sound;
}

function writeParts<Part>(out: Bytes, parts: readonly Part[], write: (out: Bytes, part: Part) => boolean): boolean {
  out.byte(0x5b);
  for (let i = 0; i < parts.length; i++) {
    if (!write(out, parts[i])) return false;
    out.byte(0x2c);
  }
  out.close(0x5d);
  return true;
}

function writeLine(out: Bytes, { flat, stride }: LineString, isRing = false): boolean {
  return !faultOfRun(flat, 0, flat.length, stride, isRing) && out.positions(flat, stride);
}

function writeRing(out: Bytes, ring: LineString): boolean {
  return writeLine(out, ring, true);
}

function writePolygon(out: Bytes, polygon: Polygon): boolean {
  return writeParts(out, polygon.parts, writeRing);
}
