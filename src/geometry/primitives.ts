// The six single geometries of geo-types. They share a file because each hands out the others.
import type * as geojson from "../../schemas/index.js";
import { GeoJsonError } from "../errors/errors.js";
import { emptyBox, extendBox } from "./box.js";
import type { Coord, CoordLike, Flat } from "./flat.js";
import { checkList, coordAt, coordOf, mapRun, pack, positionOf, toCoord, unlessNaN } from "./flat.js";
import { Cached, type Finish, fresh, frozen } from "./frozen.js";
import { isClosed } from "./rules.js";

type Position = geojson.Position;
export type MapCoord = (coord: Coord) => CoordLike;
type VisitCoord = Parameters<Shape["forEachCoord"]>[0];

/** How far two numbers may differ: by an amount, or by either that or a share of the larger. */
export type Tolerance = number | { readonly absolute?: number | undefined; readonly relative?: number | undefined };

/** Tells a constructor that its parts are ready and its own to keep. */
export const ADOPT: unique symbol = Symbol("adopt");

// Kept outside the Points, so that making one costs nothing for it.
const emptyPoints = new WeakSet<Point>();

/** What all ten kinds have. Values are immutable. `type` and `coordinates` are getters, which a clone lacks. */
export abstract class Shape {
  /** @internal MapLibre asks this of a class before it posts a value to its worker, and takes none but its own. */
  static get _classRegistryKey(): never {
    throw new TypeError("MapLibre takes plain GeoJSON, not the model of geojson-serde (use toJSON() or featureOf())");
  }

  /** The name of the class, which tells a Line from a LineString and a Rect from a Polygon. */
  abstract get kind(): string;
  /** Every position, in order. */
  abstract coords(): Coord[];
  /** The same kind of geometry, with each position replaced. */
  abstract mapCoords(map: MapCoord): Shape;
  /** A fresh plain GeoJSON geometry. */
  abstract toJSON(): geojson.Geometry;

  /** Visits every position, in order, and makes no object for it. A Z or M that it lacks is `undefined`. */
  forEachCoord(visit: (x: number, y: number, z: number | undefined, m: number | undefined) => void): void {
    for (const { x, y, z, m } of this.coords()) visit(x, y, z, m);
  }

  /** Every position, as a Point. */
  points(): Point[] {
    return this.coords().map((coord) => new Point(coord));
  }

  /** Whether there is no position at all. */
  isEmpty(): boolean {
    return false;
  }

  /** The least and greatest x and y, on the plane; `undefined` when empty. */
  boundingRect(): Rect | undefined {
    const box = emptyBox();
    this.eachRun((flat, stride) => extendBox(box, flat, 0, flat.length, stride));
    return box[0] > box[2] ? undefined : new Rect({ x: box[0], y: box[1] }, { x: box[2], y: box[3] });
  }

  /** Whether `other` is of this kind and has the same positions in the same order, each axis within `tolerance`. */
  equals(other: Shape, tolerance: Tolerance = 0): boolean {
    if (other?.kind !== this.kind) return false;
    const absolute = typeof tolerance === "object" ? (tolerance?.absolute ?? 0) : tolerance;
    const relative = typeof tolerance === "object" ? (tolerance?.relative ?? 0) : 0;
    const near = (p?: number, q?: number): boolean => {
      if (p === q || p === undefined || q === undefined) return p === q;
      const gap = Math.abs(p - q);
      return gap <= absolute || gap / Math.max(Math.abs(p), Math.abs(q)) <= relative;
    };
    const same = (a: Coord, b: Coord): boolean => near(a.x, b.x) && near(a.y, b.y) && near(a.z, b.z) && near(a.m, b.m);
    const [mine, theirs] = [this.coords(), other.coords()];
    return mine.length === theirs.length && mine.every((coord, i) => same(coord, theirs[i]));
  }

  /** The kind and the first few positions, for people. */
  toString(): string {
    const json = this.toJSON();
    const list = (item: unknown): string =>
      Array.isArray(item) ? `[${item.slice(0, 40).map(list).join(", ")}]` : String(item);
    const text = list("coordinates" in json ? json.coordinates : (this as Shape as Composite<Shape>).parts);
    return `${this.kind} ${text.length > 160 ? `${text.slice(0, 160)}… (${this.coords().length} positions)` : text}`;
  }

  /** @internal Visits each run of positions: a point, a line, a ring, or all of a MultiPoint. */
  eachRun(visit: (flat: Flat, stride: number) => void): void {
    visit(...pack(this.coords()));
  }
}

Object.defineProperty(Shape.prototype, Symbol.for("nodejs.util.inspect.custom"), { value: Shape.prototype.toString });

/** One position. An empty Point has none: its `x` and `y` are NaN, and it is written as `[]`. */
export class Point extends Shape implements Coord {
  declare readonly x: number;
  declare readonly y: number;
  declare readonly z: number | undefined;
  declare readonly m: number | undefined;

  /** The empty Point. */
  constructor();
  constructor(position: CoordLike);
  constructor(x: number, y: number, z?: number, m?: number);
  constructor(x?: number | CoordLike, y?: number, z?: number, m?: number) {
    super();
    if (typeof x !== "number" || typeof y !== "number") ({ x, y, z, m } = coordFor(this, x, y));
    this.x = x;
    this.y = y;
    this.z = z;
    this.m = m;
  }

  get kind(): "Point" {
    return "Point";
  }
  get type(): "Point" {
    return "Point";
  }
  get coordinates(): Position {
    return frozen(this.isEmpty() ? [] : positionOf(this));
  }
  override isEmpty(): boolean {
    return Number.isNaN(this.x) && emptyPoints.has(this);
  }
  coords(): Coord[] {
    return this.isEmpty() ? [] : [coordOf(this.x, this.y, this.z, this.m)];
  }
  /** @internal */
  override forEachCoord(visit: VisitCoord): void {
    if (!this.isEmpty()) visit(this.x, this.y, this.z, this.m);
  }
  mapCoords(map: MapCoord): Point {
    return this.isEmpty() ? this : new Point(map(coordOf(this.x, this.y, this.z, this.m)));
  }
  toJSON(): geojson.Point {
    return { type: "Point", coordinates: this.isEmpty() ? [] : positionOf(this) };
  }

  /** The sum in x and y. Like all the arithmetic here, it is planar and keeps this point's Z and M. */
  add(other: CoordLike): Point {
    const { x, y } = toCoord(other);
    return this.moved(this.x + x, this.y + y);
  }
  /** The difference in x and y. */
  subtract(other: CoordLike): Point {
    const { x, y } = toCoord(other);
    return this.moved(this.x - x, this.y - y);
  }
  /** x and y times `factor`. */
  multiply(factor: number): Point {
    return this.moved(this.x * factor, this.y * factor);
  }
  /** x and y divided by `divisor`. */
  divide(divisor: number): Point {
    return this.moved(this.x / divisor, this.y / divisor);
  }
  /** The point opposite, across the origin. */
  negate(): Point {
    return this.moved(0 - this.x, 0 - this.y);
  }
  /** The dot product of the two as vectors. */
  dot(other: CoordLike): number {
    const { x, y } = toCoord(other);
    return this.x * x + this.y * y;
  }
  /** The cross product of this → b and this → c: positive when the three turn counter-clockwise. */
  cross(b: CoordLike, c: CoordLike): number {
    const [p, q] = [toCoord(b), toCoord(c)];
    return (p.x - this.x) * (q.y - this.y) - (p.y - this.y) * (q.x - this.x);
  }
  /** x and y from radians to degrees. */
  toDegrees(): Point {
    return this.multiply(180 / Math.PI);
  }
  /** x and y from degrees to radians. */
  toRadians(): Point {
    return this.multiply(Math.PI / 180);
  }

  /** @internal */
  override eachRun(visit: (flat: Flat, stride: number) => void): void {
    const { x, y, z, m } = this;
    const flat = m !== undefined ? [x, y, z ?? Number.NaN, m] : z !== undefined ? [x, y, z] : [x, y];
    visit(this.isEmpty() ? [] : flat, flat.length);
  }

  private moved(x: number, y: number): Point {
    return this.isEmpty() ? this : new Point(x, y, this.z, this.m);
  }
}

/** Outside the constructor, which V8 inlines only while it is small. */
function coordFor(point: Point, x: number | CoordLike | undefined, y: number | undefined): Coord {
  const isEmpty = x instanceof Point ? x.isEmpty() : Array.isArray(x) ? x.length === 0 : x === undefined;
  if (!isEmpty || y !== undefined) return toCoord(typeof x === "object" ? x : ([x, y] as number[]));
  emptyPoints.add(point);
  return coordOf(Number.NaN, Number.NaN);
}

/** One segment. In GeoJSON it is a LineString of two positions. */
export class Line extends Shape {
  readonly start: Coord;
  readonly end: Coord;

  constructor(start: CoordLike, end: CoordLike) {
    super();
    this.start = toCoord(start);
    this.end = toCoord(end);
  }

  get kind(): "Line" {
    return "Line";
  }
  get type(): "LineString" {
    return "LineString";
  }
  get coordinates(): Position[] {
    return this.toLineString().nested(frozen);
  }
  /** The change in x from start to end. */
  get dx(): number {
    return this.end.x - this.start.x;
  }
  /** The change in y from start to end. */
  get dy(): number {
    return this.end.y - this.start.y;
  }
  /** `dx` and `dy` together. */
  delta(): Coord {
    return { x: this.dx, y: this.dy };
  }
  /** `dy / dx`. */
  slope(): number {
    return this.dy / this.dx;
  }
  /** `start.x * end.y - start.y * end.x`. */
  determinant(): number {
    return this.start.x * this.end.y - this.start.y * this.end.x;
  }
  coords(): Coord[] {
    return [this.start, this.end];
  }
  /** This one segment. */
  lines(): Line[] {
    return [this];
  }
  mapCoords(map: MapCoord): Line {
    return new Line(map(this.start), map(this.end));
  }
  /** The LineString of its two ends. */
  toLineString(): LineString {
    return new LineString(this.coords());
  }
  toJSON(): geojson.LineString {
    return { type: "LineString", coordinates: this.coords().map(positionOf) };
  }
}

/** A run of positions in one flat array: what LineString and MultiPoint share. */
export abstract class Run<Item, Json extends geojson.LineString | geojson.MultiPoint>
  extends Shape
  implements Iterable<Item>
{
  /** @internal */
  declare readonly flat: Flat;
  /** @internal */
  declare readonly stride: number;
  /** @internal The kind as an own field, which a structured clone keeps. */
  declare readonly model: string;

  constructor(positions?: Iterable<CoordLike>);
  /** @internal Takes the array as its own. */
  constructor(flat: Flat, stride: number);
  constructor(positions: Iterable<CoordLike> | Flat = [], stride?: number) {
    super();
    const run = typeof stride === "number" ? undefined : packOnly(positions as Iterable<CoordLike>, stride);
    this.model = (this as Shape).kind;
    this.flat = run ? run[0] : (positions as Flat);
    this.stride = run ? run[1] : (stride as number);
  }

  protected abstract item(coord: Coord): Item;

  get type(): Json["type"] {
    return this.kind as Json["type"];
  }

  get coordinates(): Position[] {
    return Cached.coordinatesOf(this);
  }

  toJSON(): Json {
    return { type: this.type, coordinates: this.nested(fresh) } as Json;
  }

  /** The number of positions. */
  get length(): number {
    return this.flat.length / this.stride;
  }
  /** The position at `index`, which counts from the end when negative. */
  at(index: number): Item | undefined {
    const i = Math.trunc(index) + (index <= -1 ? this.length : 0);
    return i >= 0 && i < this.length ? this.item(coordAt(this.flat, this.stride, i)) : undefined;
  }
  *[Symbol.iterator](): IterableIterator<Item> {
    for (let i = 0; i < this.length; i++) yield this.item(coordAt(this.flat, this.stride, i));
  }
  override isEmpty(): boolean {
    return this.flat.length === 0;
  }
  coords(): Coord[] {
    const { flat, stride } = this;
    const coords = new Array<Coord>(flat.length / stride);
    if (stride > 2) for (let i = 0; i < coords.length; i++) coords[i] = coordAt(flat, stride, i);
    else for (let i = 0; i < coords.length; i++) coords[i] = { x: flat[2 * i], y: flat[2 * i + 1] };
    return coords;
  }
  /** @internal */
  override forEachCoord(visit: VisitCoord): void {
    const { flat, stride } = this;
    const { length } = flat;
    // One loop for each kind of array, or V8 would ask which it is at every step.
    if (stride === 2 && Array.isArray(flat))
      for (let at = 0; at < length; at += 2) visit(flat[at], flat[at + 1], undefined, undefined);
    else if (stride === 2) for (let at = 0; at < length; at += 2) visit(flat[at], flat[at + 1], undefined, undefined);
    else
      for (let at = 0; at < length; at += stride)
        visit(flat[at], flat[at + 1], unlessNaN(flat[at + 2]), stride > 3 ? unlessNaN(flat[at + 3]) : undefined);
  }
  /** @internal The `coordinates`, with each array put through `finish`. */
  nested(finish: Finish): Position[] {
    const { flat, stride } = this;
    const list = new Array<Position>(flat.length / stride);
    if (stride > 2) for (let i = 0; i < list.length; i++) list[i] = finish(positionOf(coordAt(flat, stride, i)));
    else if (finish === fresh) for (let i = 0; i < list.length; i++) list[i] = [flat[2 * i], flat[2 * i + 1]];
    else for (let i = 0; i < list.length; i++) list[i] = finish(boxed(flat[2 * i], flat[2 * i + 1]));
    return finish(list);
  }
  /** @internal */
  override eachRun(visit: (flat: Flat, stride: number) => void): void {
    visit(this.flat, this.stride);
  }
}

/** V8 freezes only an array of boxed numbers. It converts a literal first, but rest arguments are boxed already. */
const boxed = (...numbers: number[]): number[] => numbers;

function packOnly(positions: Iterable<CoordLike>, more: unknown): [flat: Flat, stride: number] {
  if (more === undefined) return pack(positions);
  throw new GeoJsonError("invalid", "expected a list of positions, found several arguments (put them in one array)");
}

/** A path through positions. It can hold just one, but cannot then be written. Crossings are not checked. */
export class LineString extends Run<Coord, geojson.LineString> {
  get kind(): "LineString" {
    return "LineString";
  }

  protected item(coord: Coord): Coord {
    return coord;
  }
  /** Each segment. */
  lines(): Line[] {
    const coords = this.coords();
    return coords.slice(1).map((end, i) => new Line(coords[i], end));
  }
  /** A Triangle of each three positions in a row. */
  triangles(): Triangle[] {
    const coords = this.coords();
    return coords.slice(2).map((c, i) => new Triangle(coords[i], coords[i + 1], c));
  }
  /** Whether it ends where it starts, Z and M included. An empty one is closed. */
  isClosed(): boolean {
    return isClosed(this.flat, 0, this.flat.length, this.stride);
  }
  /** A LineString that is closed: this one, or a copy with the first position repeated at the end. */
  close(): LineString {
    return this.isClosed() ? this : new LineString([...this, coordAt(this.flat, this.stride, 0)]);
  }
  mapCoords(map: MapCoord): LineString {
    return new LineString(...mapRun(this.flat, this.stride, map));
  }
}

/** A list of geometries: the rings of a Polygon, or the members of a collection. */
export abstract class Composite<Part extends Shape> extends Shape implements Iterable<Part> {
  /** @internal */
  declare readonly parts: readonly Part[];
  /** @internal The kind as an own field, which a structured clone keeps. */
  declare readonly model: string;

  /** @internal */
  constructor(parts: readonly Part[]) {
    super();
    this.model = (this as Shape).kind;
    this.parts = parts;
  }

  /** The number of parts. */
  get length(): number {
    return this.parts.length;
  }
  /** The part at `index`, which counts from the end when negative. */
  at(index: number): Part | undefined {
    return this.parts.at(index);
  }
  [Symbol.iterator](): IterableIterator<Part> {
    return this.parts[Symbol.iterator]();
  }
  override isEmpty(): boolean {
    return this.parts.every((part) => part.isEmpty());
  }
  coords(): Coord[] {
    const { parts } = this;
    if (parts.length === 1) return parts[0].coords();
    const coords: Coord[] = [];
    for (const part of parts) for (const coord of part.coords()) coords.push(coord);
    return coords;
  }
  /** @internal */
  override forEachCoord(visit: VisitCoord): void {
    const { parts } = this;
    for (let i = 0; i < parts.length; i++) parts[i].forEachCoord(visit);
  }
  override equals(other: Shape, tolerance: Tolerance = 0): boolean {
    if (other?.kind !== this.kind) return false;
    const { parts } = other as Composite<Shape>;
    return parts.length === this.length && this.parts.every((part, i) => part.equals(parts[i], tolerance));
  }
  /** @internal */
  override eachRun(visit: (flat: Flat, stride: number) => void): void {
    for (const part of this.parts) part.eachRun(visit);
  }
}

type NestedJson = geojson.Polygon | geojson.MultiLineString | geojson.MultiPolygon;

/** A list of lines or of polygons, whose `coordinates` are those of its parts: all lists but a GeometryCollection. */
export abstract class Nested<Part extends LineString | Polygon, Json extends NestedJson> extends Composite<Part> {
  get type(): Json["type"] {
    return this.kind as Json["type"];
  }

  get coordinates(): Json["coordinates"] {
    return Cached.coordinatesOf(this);
  }

  /** Each segment of each line or ring. */
  lines(): Line[] {
    return this.parts.flatMap((part) => part.lines());
  }

  toJSON(): Json {
    return { type: this.type, coordinates: this.nested(fresh) } as Json;
  }

  /** @internal The `coordinates`, with each array put through `finish`. */
  nested(finish: Finish): Json["coordinates"] {
    const list: unknown[] = [];
    for (let i = 0; i < this.parts.length; i++) list.push(this.parts[i].nested(finish));
    return finish(list) as Json["coordinates"];
  }
}

export type LineLike = LineString | Iterable<CoordLike>;

export function toLineString(line: LineLike): LineString {
  return line instanceof LineString ? line : new LineString(line);
}

/** An exterior ring and any holes; iterating gives the rings. Rings are closed. Winding and crossings are not checked. */
export class Polygon extends Nested<LineString, geojson.Polygon> {
  /** Closes each ring that is open. With no exterior, the Polygon is empty. */
  constructor(exterior?: LineLike, interiors?: Iterable<LineLike>);
  /** @internal */
  constructor(rings: readonly LineString[], adopt: typeof ADOPT);
  constructor(first: LineLike | readonly LineString[] = [], second: Iterable<LineLike> | typeof ADOPT = []) {
    super(second === ADOPT ? (first as LineString[]) : closedRings(first as LineLike, second));
  }

  get kind(): "Polygon" {
    return "Polygon";
  }

  /** The outer ring, which is empty for an empty Polygon. */
  get exterior(): LineString {
    return this.parts[0] ?? new LineString();
  }
  /** The holes. */
  get interiors(): LineString[] {
    return this.parts.slice(1);
  }

  mapCoords(map: MapCoord): Polygon {
    const rings = this.parts.map((ring) => ring.mapCoords(map).close());
    return new Polygon(rings, ADOPT);
  }
}

function closedRings(exterior: LineLike, interiors: Iterable<LineLike>): LineString[] {
  const rings = [exterior, ...checkList(interiors, "rings")].map((ring) => toLineString(ring).close());
  if (!rings[0].isEmpty()) return rings;
  if (rings.length > 1) throw new GeoJsonError("invalid", "a Polygon with holes needs an exterior ring");
  return [];
}

/** A shape given by its corners, which GeoJSON knows as a Polygon: what Rect and Triangle share. */
abstract class Corners extends Shape {
  get type(): "Polygon" {
    return "Polygon";
  }
  get coordinates(): Position[][] {
    return this.toPolygon().nested(frozen);
  }
  /** As a Polygon's, so that any geometry whose `type` is `"Polygon"` has it. */
  get exterior(): LineString {
    return this.toPolygon().exterior;
  }
  get interiors(): LineString[] {
    return [];
  }
  /** Each side. */
  lines(): Line[] {
    return this.toPolygon().lines();
  }
  /** The Polygon through its corners. */
  toPolygon(): Polygon {
    const corners = this.coords();
    return new Polygon([...corners, corners[0]]);
  }
  toJSON(): geojson.Polygon {
    return this.toPolygon().toJSON();
  }
}

/** A rectangle along the axes, in x and y only. In GeoJSON it is a Polygon, counter-clockwise from `min`. */
export class Rect extends Corners {
  readonly min: Coord;
  readonly max: Coord;

  /** From any two opposite corners. */
  constructor(a: CoordLike, b: CoordLike) {
    super();
    const [p, q] = [toCoord(a), toCoord(b)];
    this.min = { x: Math.min(p.x, q.x), y: Math.min(p.y, q.y) };
    this.max = { x: Math.max(p.x, q.x), y: Math.max(p.y, q.y) };
  }

  get kind(): "Rect" {
    return "Rect";
  }
  get width(): number {
    return this.max.x - this.min.x;
  }
  get height(): number {
    return this.max.y - this.min.y;
  }
  get center(): Coord {
    return { x: (this.min.x + this.max.x) / 2, y: (this.min.y + this.max.y) / 2 };
  }
  /** The left half and the right half. */
  splitX(): [Rect, Rect] {
    const { x } = this.center;
    return [new Rect(this.min, [x, this.max.y]), new Rect([x, this.min.y], this.max)];
  }
  /** The lower half and the upper half. */
  splitY(): [Rect, Rect] {
    const { y } = this.center;
    return [new Rect(this.min, [this.max.x, y]), new Rect([this.min.x, y], this.max)];
  }
  coords(): Coord[] {
    const { min, max } = this;
    return [min, { x: max.x, y: min.y }, max, { x: min.x, y: max.y }];
  }
  /** The Rect between the images of `min` and `max`. */
  mapCoords(map: MapCoord): Rect {
    return new Rect(map(this.min), map(this.max));
  }
}

/** Three corners, in the order given. In GeoJSON it is a Polygon. */
export class Triangle extends Corners {
  readonly a: Coord;
  readonly b: Coord;
  readonly c: Coord;

  constructor(a: CoordLike, b: CoordLike, c: CoordLike) {
    super();
    this.a = toCoord(a);
    this.b = toCoord(b);
    this.c = toCoord(c);
  }

  get kind(): "Triangle" {
    return "Triangle";
  }
  coords(): Coord[] {
    return [this.a, this.b, this.c];
  }
  mapCoords(map: MapCoord): Triangle {
    return new Triangle(map(this.a), map(this.b), map(this.c));
  }
}
