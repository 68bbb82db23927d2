// Geometries as JSON, and their boxes. Plainly valid ones go straight from flat coordinates. All others go through the
// rules for plain GeoJSON, which explain what is wrong.
import type * as geojson from "../../schemas/index.js";
import { type Path, within } from "../errors.js";
import { cutGeometry } from "../geometry/antimeridian.js";
import { checkBBox, checkGeometry, type Rules } from "../geometry/check.js";
import { Extent } from "../geometry/extent.js";
import { type Geometry, isGeometry, type LineString, Point, type Polygon } from "../geometry/index.js";
import { currentBox, withCurrentBoxes } from "../geometry/own-box.js";
import { isObject, type JsonObject } from "../json.js";
import type { Reason } from "../reason.js";
import { IN_DEGREES, type OutputSystem } from "../stream/output-system.js";
import { type Bytes, Literal } from "./bytes.js";
import type { StringifyOptions } from "./options.js";
import { type Report, reportRuin, reshape, roundBox } from "./reshape.js";
import { Runs } from "./runs.js";
import { writeValue } from "./value.js";

const RULES: Rules = { mode: "write" };
const opening = (type: string): Literal => new Literal(`{"type":"${type}","coordinates":`);
const POINT = opening("Point");
const OPENINGS = new Map(
  ["Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"].map((type) => [
    type,
    opening(type),
  ]),
);
const BBOX = new Literal('"bbox":');

/** A `bbox` that was given, checked and rounded. */
export function checkedBox(bbox: unknown, precision: number | undefined): geojson.BBox | undefined {
  const box = checkBBox({ bbox }, RULES, []).bbox as geojson.BBox | undefined;
  return box && roundBox(box, precision);
}

/** Holds one feature's geometry, from `take` until it and its box have been written. */
export class GeometryWriter {
  /** Whether an option changes geometries or boxes. */
  readonly reshapes: boolean;
  /** Of this geometry, if boxes are computed or it has been cut. */
  readonly extent: Extent = new Extent();
  /** The first thing that rounding ruined in it. */
  collapse: { readonly reason: Reason; readonly path: Path } | undefined = undefined;
  isCut = false;
  /** The feature's own `crs`, or its geometry's. */
  private crs: unknown = undefined;
  /** What is to be written, unless it is in `runs`. */
  private geometry: unknown = undefined;
  /** A copy, since options come in many hidden classes, and each new one would undo the compiled loop. */
  private readonly options: StringifyOptions;
  private readonly runs = new Runs();
  private isInRuns = false;
  /** Whether printing its positions has shown that, which saves the output's system a pass over them. */
  private isInDegrees = false;
  private givenBox: unknown = undefined;
  /** Where a Point's position stands in its box, without its closing bracket, once that has been written. */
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
    this.crs = this.system.check(geometry, crs);
    if (hasMembers(geometry)) geometry = withCurrentBoxes(geometry);
    if (bbox !== undefined) bbox = currentBox(bbox, geometry);
    this.geometry = geometry;
    this.givenBox = bbox;
    this.isInRuns = this.isInDegrees = false;
    if (!this.reshapes) return;
    const { options, runs, extent } = this;
    const { precision, rewind } = options;
    this.collapse = undefined;
    this.cornerEnd = 0;
    if (options.bbox || this.isCut) extent.clear();
    this.isCut = false;
    const cuts = this.system.cuts(this.crs);
    this.isInRuns = this.out.hasKernel && runs.load(geometry) && !(cuts && runs.jumps);
    if (this.isInRuns) {
      const ruin = precision !== undefined && runs.round(options, precision);
      if (ruin) reportRuin(this.report, ruin, precision);
      if (rewind) runs.rewind(rewind);
      if (options.bbox) runs.measure(extent);
    } else if (geometry != null) {
      const whole = checkGeometry(geometry, RULES, ["geometry"]);
      const cut = cuts ? cutGeometry(whole) : whole;
      this.isCut = cut !== whole;
      this.geometry = reshape(cut, options, this.report);
      if (options.bbox || this.isCut) extent.add(this.geometry as geojson.Geometry);
    }
    if (options.bbox || bbox === undefined) return;
    this.givenBox = checkedBox(bbox, precision);
    // The box that was given may end short of the antimeridian.
    if (this.givenBox && this.isCut) this.givenBox = extent.bbox;
  }

  /** The Feature's, which has been checked only if `reshapes`. */
  get bbox(): unknown {
    return this.options.bbox ? this.extent.bbox : this.givenBox;
  }

  /** The member and a comma, if there is a box. */
  writeBox(): void {
    const { out } = this;
    if (this.options.bbox && this.isInRuns && this.runs.isOwnCorner) {
      out.literal(BBOX);
      this.cornerStart = out.at;
      this.runs.write(out);
      this.isInDegrees = out.wereDegrees();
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
    const { out, geometry, runs } = this;
    const { at } = out;
    if (this.cornerEnd) {
      out.literal(POINT);
      out.repeat(this.cornerStart, this.cornerEnd);
      out.byte(0x5d);
      return out.byte(0x7d);
    }
    if (!this.isInRuns && isGeometry(geometry)) {
      const isSound = geometry instanceof Point ? writePoint(out, geometry) : writeShape(out, geometry);
      this.isInDegrees = out.wereDegrees() && isSound;
      if (isSound) return;
    } else if (this.isInRuns || (out.hasKernel && runs.load(geometry))) {
      this.isInRuns = true;
      out.literal(OPENINGS.get(runs.type) as Literal);
      runs.write(out);
      this.isInDegrees = out.wereDegrees();
      return out.byte(0x7d);
    }
    out.at = at;
    try {
      this.geometry = geometry == null ? null : checkGeometry(geometry, RULES, []);
      writeValue(out, this.geometry);
    } catch (thrown) {
      throw within(thrown, "geometry");
    }
  }

  /** Adds the geometry that has been written to a collection's extent. */
  measure(extent: Extent): void {
    if (this.options.bbox || this.isCut) extent.merge(this.extent);
    else if (this.isInRuns) this.runs.measure(extent);
    else extent.add(this.geometry);
  }

  /** Once the whole feature has been written, shows its geometry to the output's system. */
  keep(index: number): void {
    const flat = this.isInDegrees ? IN_DEGREES : this.isInRuns ? this.runs : undefined;
    this.system.add(this.geometry, this.crs, index, flat);
  }

  private readonly report: Report = (reason, path) => {
    this.collapse ??= { reason, path: ["geometry", ...path] };
  };
}

function hasMembers(geometry: unknown): geometry is JsonObject {
  return (
    !isGeometry(geometry) && isObject(geometry) && (geometry.bbox !== undefined || geometry.geometries !== undefined)
  );
}

function writePoint(out: Bytes, { x, y, z, m }: Point): boolean {
  if (m !== undefined || !Number.isFinite(x) || !Number.isFinite(y) || (z !== undefined && !Number.isFinite(z)))
    return false;
  if (!out.hasKernel) return false;
  out.literal(POINT);
  out.position(x, y, z);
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

function writeLine(out: Bytes, { flat, stride }: LineString): boolean {
  return flat.length !== stride && out.positions(flat, stride);
}

/** A Polygon's rings are closed from the start. */
function writeRing(out: Bytes, { flat, stride }: LineString): boolean {
  return flat.length >= 4 * stride && out.positions(flat, stride);
}

function writePolygon(out: Bytes, polygon: Polygon): boolean {
  return writeParts(out, polygon.parts, writeRing);
}
