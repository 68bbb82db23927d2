// One geometry's positions in one array of doubles, where `precision` and `rewind` are steps that work in place.
import type { Path } from "../errors/errors.js";
import { DEPTHS } from "../geometry/check.js";
import type { Flat } from "../geometry/flat.js";
import { type Geometry, isGeometry, type LineString, Point } from "../geometry/index.js";
import { hasNoArea, roundInto } from "../geometry/round.js";
import { canBeDegrees, faultOfRun, firstOutside, hasJump, isOnePoint, windingOf } from "../geometry/rules.js";
import type { VisitRun } from "../geometry/runs.js";
import { sphericalAreas } from "../geometry/sphere.js";
import type { JsonObject } from "../json/values.js";
import type { Bytes } from "./bytes.js";
import { hasOwn } from "./value.js";

export type Rewind = "rfc7946" | "d3";

/** A line or a ring that rounding has spoilt. `path` leads to it from the coordinates. */
export interface Collapse {
  readonly what: string;
  readonly path: Path;
}

const NONE = new Float64Array(0);

/** A run is a Point, all of a MultiPoint, a line or a ring. All have one stride, and NaN for an axis that they lack. */
export class FlatGeometry {
  type = "";
  stride = 0;
  values: Float64Array = NONE;
  /** How many arrays deep its positions lie. */
  private depth = -1;
  private isAreal = false;
  /** Whether the geometry is known to be valid, so that empty parts and positions of several lengths are taken too. */
  private isChecked = false;
  /** The values before `round`. */
  private unrounded: Float64Array = NONE;
  /** Run `i` lies from `starts[i]` to `starts[i + 1]`. */
  private readonly starts = [0];
  private count = 0;
  /** Polygon `i` has the runs from `firsts[i]` to `firsts[i + 1]`. Without polygons, one entry holds all runs. */
  private readonly firsts = [0];
  private groups = 0;
  /** Set once the numbers have no more decimals than this. */
  private decimals: number | undefined = undefined;

  /** Takes a geometry, of the model or plain, if it is plainly valid and has no other members. Returns false if not. */
  load(geometry: unknown): boolean {
    this.isChecked = false;
    if (geometry instanceof Point) return isPlainPoint(geometry) && this.loadPoint(geometry.x, geometry.y, geometry.z);
    const isModel = isGeometry(geometry);
    if (isModel ? geometry.kind !== geometry.type : !isBare(geometry)) return false;
    const { type } = geometry as Geometry;
    const content = isModel ? geometry : (geometry as JsonObject).coordinates;
    if (type !== "Point" || !Array.isArray(content) || content.length !== 2) return this.loadAll(type, content, 0);
    return Number.isFinite(content[0]) && Number.isFinite(content[1]) && this.loadPoint(content[0], content[1]);
  }

  /** Takes the coordinates of any valid plain geometry. */
  loadChecked(type: string, coordinates: unknown[]): void {
    this.isChecked = true;
    this.loadAll(type, coordinates, widthOf(coordinates));
  }

  /** How many of `values` are in use. */
  get length(): number {
    return this.starts[this.count];
  }

  /** Whether it may have to be cut at the antimeridian. */
  get jumps(): boolean {
    const { values, starts, stride } = this;
    for (let run = 0; run < this.count; run++) if (hasJump(values, starts[run], starts[run + 1], stride)) return true;
    return false;
  }

  /** True for a Point with no M, whose box is just its position twice. */
  get isOwnCorner(): boolean {
    return this.depth === 0 && this.stride < 4;
  }

  /** Rounds, and gives the first line or ring that collapses. A ring that will be rewound may turn inside out. */
  round(decimals: number, willRewind: boolean): Collapse | undefined {
    const { values: before, firsts } = this;
    if (this.unrounded.length < before.length) this.unrounded = new Float64Array(before.length);
    this.values = roundInto(this.unrounded, before, this.length, decimals);
    this.unrounded = before;
    this.decimals = decimals;
    for (let group = 0; this.hasLines && group < this.groups; group++)
      for (let run = firsts[group]; run < firsts[group + 1]; run++) {
        const what = this.collapseOf(run, decimals, willRewind);
        if (what) return { what, path: [group, run - firsts[group]].slice(3 - this.depth) };
      }
    return undefined;
  }

  rewind(rule: Rewind): void {
    const { values, starts, stride } = this;
    for (let group = 0; this.isAreal && group < this.groups; group++) {
      const first = this.firsts[group];
      const last = this.firsts[group + 1];
      const areas = rule === "d3" ? this.areasOnSphere(first, last) : undefined;
      for (let run = first; run < last; run++) {
        const winding = areas ? areas[run - first] : windingOf(values, starts[run], starts[run + 1], stride);
        if ((run === first) === (rule === "rfc7946") ? winding < 0 : winding > 0) this.reverse(run);
      }
    }
  }

  /** As `eachRunOf`. */
  eachRun(visit: VisitRun): void {
    const { values, starts, stride } = this;
    if (!this.hasLines) for (let at = 0; at < starts[1]; at += stride) visit(values, at, at + stride, stride);
    else for (let run = 0; run < this.count; run++) visit(values, starts[run], starts[run + 1], stride);
  }

  /** The value of `coordinates`, as JSON. */
  write(out: Bytes): void {
    const { values, starts, firsts, stride, depth, decimals } = this;
    if (depth === 0 && stride > 3) return out.numbers(values, stride);
    if (depth === 0) return out.position(values[0], values[1], stride > 2 ? values[2] : undefined, decimals);
    if (depth > 2) out.byte(0x5b);
    for (let group = 0; group < this.groups; group++) {
      if (depth > 1) out.byte(0x5b);
      for (let run = firsts[group]; run < firsts[group + 1]; run++) {
        out.positions(values, stride, starts[run], starts[run + 1], decimals);
        out.byte(0x2c);
      }
      if (depth > 1) {
        out.close(0x5d);
        out.byte(0x2c);
      }
    }
    if (depth > 2) out.close(0x5d);
    else out.at--;
  }

  /** The value of `coordinates`, as arrays. */
  toCoordinates(): unknown[] {
    const { values, starts, firsts, stride } = this;
    const positionAt = (at: number): number[] => [...values.subarray(at, at + stride)].filter(Number.isFinite);
    const runs = Array.from({ length: this.count }, (_, run) =>
      Array.from({ length: (starts[run + 1] - starts[run]) / stride }, (_, i) => positionAt(starts[run] + i * stride)),
    );
    if (this.depth < 3) return [runs[0]?.[0], runs[0], runs][this.depth];
    return Array.from({ length: this.groups }, (_, group) => runs.slice(firsts[group], firsts[group + 1]));
  }

  private get hasLines(): boolean {
    return this.depth > 0 && this.type !== "MultiPoint";
  }

  private begin(type: string, stride: number): void {
    this.count = this.groups = 0;
    this.stride = stride;
    this.decimals = undefined;
    if (type === this.type) return;
    this.type = type;
    this.depth = DEPTHS.get(type) ?? -1;
    this.isAreal = type === "Polygon" || type === "MultiPolygon";
  }

  private loadAll(type: string, content: unknown, stride: number): boolean {
    this.begin(type, stride);
    const { depth } = this;
    if (depth < 0 || !this.add(depth === 0 ? [content] : content, Math.max(depth, 1), isGeometry(content)))
      return false;
    if (depth < 2) this.firsts[++this.groups] = 1;
    return true;
  }

  private loadPoint(x: number, y: number, z?: number): boolean {
    this.begin("Point", z === undefined ? 2 : 3);
    const values = this.room(3);
    values[0] = x;
    values[1] = y;
    values[2] = z ?? 0;
    this.starts[1] = this.stride;
    this.firsts[1] = this.count = this.groups = 1;
    return true;
  }

  private add(content: unknown, depth: number, isModel: boolean): boolean {
    if (depth === 1) return isModel ? this.addFlat(content as LineString) : this.addPositions(content);
    const parts = isModel ? (content as { parts: unknown }).parts : content;
    if (!Array.isArray(parts) || (parts.length === 0 && !this.isChecked)) return false;
    for (let i = 0; i < parts.length; i++) if (!this.add(parts[i], depth - 1, isModel)) return false;
    if (depth === 2) this.firsts[++this.groups] = this.count;
    return true;
  }

  private addFlat({ flat, stride }: { flat: Flat; stride: number }): boolean {
    const values = this.room(flat.length);
    const start = this.length;
    const end = start + flat.length;
    if (Array.isArray(flat)) for (let i = 0; i < flat.length; i++) values[start + i] = flat[i];
    else values.set(flat, start);
    for (let at = start; at < end; at++) if (!Number.isFinite(values[at])) return false;
    return this.endRun(end, stride);
  }

  private addPositions(positions: unknown): boolean {
    const { isChecked } = this;
    if (!Array.isArray(positions)) return false;
    const { length } = positions;
    const stride = isChecked ? this.stride : positions[0]?.length;
    if (!isChecked && !(stride >= 2 && stride <= 4)) return false;
    const values = this.room(length * stride);
    let at = this.length;
    for (let i = 0; i < length; i++) {
      const position = positions[i];
      if (!Array.isArray(position) || (position.length !== stride && !isChecked)) return false;
      const x = position[0];
      const y = position[1];
      if (!Number.isFinite(x) || !Number.isFinite(y)) return false;
      values[at++] = x;
      values[at++] = y;
      for (let axis = 2; axis < stride; axis++) {
        const value = position[axis];
        if (!Number.isFinite(value) && !isChecked) return false;
        values[at++] = value;
      }
    }
    return this.endRun(at, stride);
  }

  /** Ends a run at `end`, and returns whether it is plainly valid. */
  private endRun(end: number, stride: number): boolean {
    const start = this.length;
    this.stride ||= stride;
    this.starts[++this.count] = end;
    if (this.isChecked) return true;
    if (stride !== this.stride || end === start) return false;
    return !this.hasLines || !faultOfRun(this.values, start, end, stride, this.isAreal);
  }

  /** The values, with room for `length` more. */
  private room(length: number): Float64Array {
    const size = this.length + length;
    if (size > this.values.length) {
      const values = new Float64Array(Math.max(size, 2 * this.values.length));
      values.set(this.values);
      this.values = values;
    }
    return this.values;
  }

  private collapseOf(run: number, decimals: number, willRewind: boolean): string | undefined {
    const { values, unrounded, stride } = this;
    const start = this.starts[run];
    const end = this.starts[run + 1];
    if (!this.isAreal)
      return isOnePoint(values, start, end, stride) && !isOnePoint(unrounded, start, end, stride)
        ? "this line collapses to a point"
        : undefined;
    const before = windingOf(unrounded, start, end, stride);
    const after = windingOf(values, start, end, stride);
    if (hasNoArea(after, decimals))
      return before !== 0 && before !== after ? "this ring collapses and has no area" : undefined;
    return before * after < 0 && !willRewind ? "this ring turns inside out" : undefined;
  }

  /** The signed areas of one polygon's rings. d3 draws degrees on the sphere, and anything else on the plane. */
  private areasOnSphere(first: number, last: number): number[] | undefined {
    const { values, starts, stride } = this;
    if (firstOutside(values, starts[first], starts[last], stride, canBeDegrees) >= 0) return undefined;
    const rings = [];
    for (let run = first; run < last; run++)
      rings.push({ flat: values.subarray(starts[run], starts[run + 1]), stride });
    return sphericalAreas(rings);
  }

  private reverse(run: number): void {
    const { values, starts, stride } = this;
    for (let low = starts[run], high = starts[run + 1] - stride; low < high; low += stride, high -= stride)
      for (let axis = 0; axis < stride; axis++) {
        const value = values[low + axis];
        values[low + axis] = values[high + axis];
        values[high + axis] = value;
      }
  }
}

/** Whether it has a finite x and y, perhaps a finite z, and no m. */
export function isPlainPoint({ x, y, z, m }: Point): boolean {
  return m === undefined && Number.isFinite(x) && Number.isFinite(y) && (z === undefined || Number.isFinite(z));
}

/** The length of the longest position, and at least 2. */
function widthOf(list: unknown[]): number {
  if (typeof list[0] === "number") return list.length;
  return list.reduce((most: number, item) => Math.max(most, widthOf(item as unknown[])), 2);
}

/** Whether a value is a plain object of `type`, then `coordinates`, and nothing else. */
function isBare(value: unknown): boolean {
  const object = value as JsonObject | null | undefined;
  if (object?.constructor !== Object || object.toJSON !== undefined || object.bbox !== undefined) return false;
  let count = 0;
  for (const key in object) if (key !== (count++ ? "coordinates" : "type") || !hasOwn.call(object, key)) return false;
  return count === 2;
}
