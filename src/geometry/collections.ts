// The four geometries that hold others, and the union of all ten.

import type * as geojson from "../../schemas/index.js";
import { describe, GeoJsonError } from "../errors/errors.js";
import { type Coord, type CoordLike, checkList, type Flat, mapRun } from "./flat.js";
import type { Line, LineLike, LineString, MapCoord, Rect, Triangle } from "./primitives.js";
import { ADOPT, Composite, Nested, Point, Polygon, Run, Shape, toLineString } from "./primitives.js";

/** A value of any of the model's ten kinds. `kind` tells them apart. */
export type Geometry =
  | Point
  | Line
  | LineString
  | Polygon
  | MultiPoint
  | MultiLineString
  | MultiPolygon
  | GeometryCollection
  | Rect
  | Triangle;

export function isGeometry(value: unknown): value is Geometry {
  return value instanceof Shape;
}

/** Any number of Points. None of them is empty, since GeoJSON could not say so. */
export class MultiPoint extends Run<Point, geojson.MultiPoint> {
  constructor(points?: Iterable<CoordLike>);
  /** @internal */
  constructor(flat: Flat, stride: number);
  constructor(points: Iterable<CoordLike> | Flat = [], stride?: number) {
    const checked = stride ? points : Array.from(checkList(points as Iterable<CoordLike>, "points"), notEmpty);
    super(checked as Flat, stride as number);
  }

  get kind(): "MultiPoint" {
    return "MultiPoint";
  }

  protected item({ x, y, z, m }: Coord): Point {
    return new Point(x, y, z, m);
  }
  mapCoords(map: MapCoord): MultiPoint {
    return new MultiPoint(...mapRun(this.flat, this.stride, (coord) => notEmpty(map(coord))));
  }
}

function notEmpty(point: CoordLike): CoordLike {
  if (point instanceof Point && point.isEmpty())
    throw new GeoJsonError("invalid", "a MultiPoint cannot hold an empty Point");
  return point;
}

/** Any number of LineStrings. */
export class MultiLineString extends Nested<LineString, geojson.MultiLineString> {
  constructor(lines?: Iterable<LineLike>);
  /** @internal */
  constructor(lines: readonly LineString[], adopt: typeof ADOPT);
  constructor(lines: Iterable<LineLike> = [], adopt?: typeof ADOPT) {
    super(adopt === ADOPT ? (lines as LineString[]) : Array.from(checkList(lines, "lines"), toLineString));
  }

  get kind(): "MultiLineString" {
    return "MultiLineString";
  }

  /** Whether every LineString is closed, which holds when there is none. */
  isClosed(): boolean {
    return this.parts.every((line) => line.isClosed());
  }
  mapCoords(map: MapCoord): MultiLineString {
    const lines = this.parts.map((line) => line.mapCoords(map));
    return new MultiLineString(lines, ADOPT);
  }
}

/** Any number of Polygons. Overlaps are not checked. */
export class MultiPolygon extends Nested<Polygon, geojson.MultiPolygon> {
  /** From Polygons, or from the rings of each. */
  constructor(polygons?: Iterable<Polygon | Iterable<LineLike>>);
  /** @internal */
  constructor(polygons: readonly Polygon[], adopt: typeof ADOPT);
  constructor(polygons: Iterable<Polygon | Iterable<LineLike>> = [], adopt?: typeof ADOPT) {
    super(adopt === ADOPT ? (polygons as Polygon[]) : Array.from(checkList(polygons, "polygons"), toPolygon));
  }

  get kind(): "MultiPolygon" {
    return "MultiPolygon";
  }

  mapCoords(map: MapCoord): MultiPolygon {
    const polygons = this.parts.map((polygon) => polygon.mapCoords(map));
    return new MultiPolygon(polygons, ADOPT);
  }
}

function toPolygon(polygon: Polygon | Iterable<LineLike>): Polygon {
  if (polygon instanceof Polygon) return polygon;
  const [exterior, ...interiors] = checkList(polygon, "rings");
  return new Polygon(exterior, interiors);
}

/** Any number of geometries of any kinds, further collections included. */
export class GeometryCollection extends Composite<Geometry> {
  constructor(geometries: Iterable<Geometry> = []) {
    super(Array.from(checkList(geometries, "geometries"), checkMember));
  }

  get kind(): "GeometryCollection" {
    return "GeometryCollection";
  }
  get type(): "GeometryCollection" {
    return "GeometryCollection";
  }
  /** The members. The array is the collection's own, and is not to be changed. */
  get geometries(): Geometry[] {
    return this.parts as Geometry[];
  }
  mapCoords(map: MapCoord): GeometryCollection {
    return new GeometryCollection(this.parts.map((part) => part.mapCoords(map)));
  }
  toJSON(): geojson.GeometryCollection {
    return { type: "GeometryCollection", geometries: this.parts.map((part) => part.toJSON()) };
  }
}

function checkMember(member: Geometry): Geometry {
  if (isGeometry(member)) return member;
  throw new GeoJsonError("invalid", `expected a geometry of the model, found ${describe(member)}`);
}

/** The geometry of a kind that has parts. They are not checked, and the array becomes its own. */
export function ofParts(kind: string, parts: readonly Geometry[]): Geometry {
  if (kind === "Polygon") return new Polygon(parts as LineString[], ADOPT);
  if (kind === "MultiPolygon") return new MultiPolygon(parts as Polygon[], ADOPT);
  if (kind === "MultiLineString") return new MultiLineString(parts as LineString[], ADOPT);
  return kind === "MultiPoint" ? new MultiPoint(parts as Point[]) : new GeometryCollection(parts);
}
