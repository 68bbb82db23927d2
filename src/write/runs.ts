// One geometry's positions in one array of doubles, where each option is a step that works in place. It takes what is
// plainly valid and declines the rest, which `reshape.ts` changes in the same way.
import { DEPTHS } from "../geometry/check.js";
import type { Extent } from "../geometry/extent.js";
import type { Flat } from "../geometry/flat.js";
import { type Geometry, isGeometry, type LineString, Point } from "../geometry/index.js";
import { hasJump, sphericalAreas } from "../geometry/sphere.js";
import type { JsonObject } from "../json.js";
import type { Bytes } from "./bytes.js";
import type { StringifyOptions } from "./options.js";
import {
  isInDegrees,
  isWrongWay,
  LINE_COLLAPSES,
  type Rewind,
  type Ruin,
  roundInto,
  ruinOfWinding,
} from "./reshape.js";
import { hasOwn } from "./value.js";

const NONE = new Float64Array(0);

/** A run is a Point, all of a MultiPoint, a line or a ring. None is empty, and all have one stride. */
export class Runs {
  type = "";
  /** How many arrays deep its positions lie. */
  private depth = -1;
  private isAreal = false;
  stride = 0;
  values: Float64Array = NONE;
  /** What `round` was given. */
  private given: Float64Array = NONE;
  /** Run `i` lies from `starts[i]` to `starts[i + 1]`. */
  private readonly starts = [0];
  private count = 0;
  /** Polygon `i` has the runs from `firsts[i]` to `firsts[i + 1]`. Without polygons, one entry holds all runs. */
  private readonly firsts = [0];
  private groups = 0;
  /** Set once the numbers have no more decimals than this. */
  private decimals: number | undefined = undefined;

  /** Whether it has taken the geometry, of the model or plain. */
  load(geometry: unknown): boolean {
    this.count = this.groups = this.stride = 0;
    this.decimals = undefined;
    if (geometry instanceof Point) return this.loadPoint(geometry);
    const isModel = isGeometry(geometry);
    if (isModel ? geometry.kind !== geometry.type : !isBare(geometry)) return false;
    const { type } = geometry as Geometry;
    if (type !== this.type) this.setType(type);
    const { depth } = this;
    const content = isModel ? geometry : (geometry as JsonObject).coordinates;
    if (depth < 0 || !this.add(depth === 0 ? [content] : content, Math.max(depth, 1), isModel)) return false;
    if (depth < 2) this.firsts[++this.groups] = 1;
    return true;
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

  /** Rounds, and tells the first line or ring that this ruins. */
  round(options: StringifyOptions, decimals: number): Ruin | undefined {
    const given = this.values;
    if (this.given.length < given.length) this.given = new Float64Array(given.length);
    this.values = roundInto(this.given, given, this.starts[this.count], decimals);
    this.given = given;
    this.decimals = decimals;
    return this.depth === 0 || this.type === "MultiPoint" ? undefined : this.findRuin(options);
  }

  rewind(rule: Rewind): void {
    if (!this.isAreal) return;
    for (let group = 0; group < this.groups; group++) {
      const first = this.firsts[group];
      const last = this.firsts[group + 1];
      const areas = rule === "d3" ? this.areasOnSphere(first, last) : undefined;
      for (let run = first; run < last; run++)
        if (isWrongWay(areas ? areas[run - first] : this.winding(this.values, run), run === first, rule))
          this.reverse(run);
    }
  }

  measure(extent: Extent): void {
    const { values, starts, stride } = this;
    if (this.type === "MultiPoint")
      for (let at = 0; at < starts[1]; at += stride) extent.addRun(values, at, at + stride, stride);
    else for (let run = 0; run < this.count; run++) extent.addRun(values, starts[run], starts[run + 1], stride);
  }

  /** The value of `coordinates`. */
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

  /** Whether it is a Point whose box is its position twice over. */
  get isOwnCorner(): boolean {
    return this.depth === 0 && this.stride < 4;
  }

  private setType(type: string): void {
    this.type = type;
    this.depth = DEPTHS.get(type) ?? -1;
    this.isAreal = type === "Polygon" || type === "MultiPolygon";
  }

  private loadPoint({ x, y, z, m }: Point): boolean {
    if (m !== undefined || !Number.isFinite(x) || !Number.isFinite(y) || (z !== undefined && !Number.isFinite(z)))
      return false;
    if (this.type !== "Point") this.setType("Point");
    const values = this.room(3);
    values[0] = x;
    values[1] = y;
    if (z !== undefined) values[2] = z;
    this.starts[1] = this.stride = z === undefined ? 2 : 3;
    this.firsts[1] = this.count = this.groups = 1;
    return true;
  }

  private add(content: unknown, depth: number, isModel: boolean): boolean {
    if (depth === 1) return isModel ? this.addFlat(content as LineString) : this.addPositions(content);
    const parts = isModel ? (content as { parts: unknown }).parts : content;
    if (!Array.isArray(parts) || parts.length === 0) return false;
    for (let i = 0; i < parts.length; i++) if (!this.add(parts[i], depth - 1, isModel)) return false;
    if (depth === 2) this.firsts[++this.groups] = this.count;
    return true;
  }

  private addFlat({ flat, stride }: { flat: Flat; stride: number }): boolean {
    const values = this.room(flat.length);
    const start = this.starts[this.count];
    const end = start + flat.length;
    if (Array.isArray(flat)) for (let i = 0; i < flat.length; i++) values[start + i] = flat[i];
    else values.set(flat, start);
    for (let at = start; at < end; at++) if (!Number.isFinite(values[at])) return false;
    return this.endRun(end, stride);
  }

  private addPositions(positions: unknown): boolean {
    if (!Array.isArray(positions) || !Array.isArray(positions[0])) return false;
    const { length } = positions;
    const stride = positions[0].length;
    if (stride < 2 || stride > 4) return false;
    const values = this.room(length * stride);
    let at = this.starts[this.count];
    for (let i = 0; i < length; i++) {
      const position = positions[i];
      if (!Array.isArray(position) || position.length !== stride) return false;
      for (let axis = 0; axis < stride; axis++) {
        const value = position[axis];
        if (!Number.isFinite(value)) return false;
        values[at++] = value;
      }
    }
    return this.endRun(at, stride);
  }

  /** Whether what has been added since the last run is a valid one. */
  private endRun(end: number, stride: number): boolean {
    const { values, isAreal } = this;
    const start = this.starts[this.count];
    const least = isAreal ? 4 : this.depth === 0 || this.type === "MultiPoint" ? 1 : 2;
    this.stride ||= stride;
    if (stride !== this.stride || end - start < least * stride) return false;
    for (let axis = 0; isAreal && axis < stride; axis++)
      if (values[start + axis] !== values[end - stride + axis]) return false;
    this.starts[++this.count] = end;
    return true;
  }

  /** The values, with room for `length` more. */
  private room(length: number): Float64Array {
    const size = this.starts[this.count] + length;
    if (size > this.values.length) {
      const values = new Float64Array(Math.max(size, 2 * this.values.length));
      values.set(this.values);
      this.values = values;
    }
    return this.values;
  }

  private findRuin(options: StringifyOptions): Ruin | undefined {
    const { values, given, firsts } = this;
    for (let group = 0; group < this.groups; group++)
      for (let run = firsts[group]; run < firsts[group + 1]; run++) {
        const what = this.isAreal
          ? ruinOfWinding(this.winding(given, run), this.winding(values, run), options)
          : this.isPoint(values, run) && !this.isPoint(given, run) && LINE_COLLAPSES;
        if (what) return { what, path: [group, run - firsts[group]].slice(3 - this.depth) };
      }
    return undefined;
  }

  private isPoint(values: Float64Array, run: number): boolean {
    const { starts, stride } = this;
    for (let at = starts[run] + stride; at < starts[run + 1]; at += stride)
      for (let axis = 0; axis < 3 && axis < stride; axis++)
        if (values[at + axis] !== values[starts[run] + axis]) return false;
    return true;
  }

  /** `windingOf`, operation for operation, so that the sign of a sliver is the same. */
  private winding(values: Float64Array, run: number): number {
    const { starts, stride } = this;
    const start = starts[run];
    const x = values[start];
    const y = values[start + 1];
    let east = values[start + stride] - x;
    let north = values[start + stride + 1] - y;
    let sum = 0;
    for (let at = start + 2 * stride, end = starts[run + 1]; at < end; at += stride) {
      const nextEast = values[at] - x;
      const nextNorth = values[at + 1] - y;
      sum += east * nextNorth - nextEast * north;
      east = nextEast;
      north = nextNorth;
    }
    return sum;
  }

  /** Those of one polygon's rings; `undefined` unless it is in degrees. */
  private areasOnSphere(first: number, last: number): number[] | undefined {
    const { values, starts, stride } = this;
    for (let at = starts[first]; at < starts[last]; at += stride)
      if (!isInDegrees(values[at], values[at + 1])) return undefined;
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

/** Whether a value is a plain object of `type`, then `coordinates`, and nothing else. */
function isBare(value: unknown): boolean {
  const object = value as JsonObject | null | undefined;
  if (object?.constructor !== Object || object.toJSON !== undefined || object.bbox !== undefined) return false;
  let count = 0;
  for (const key in object) if (key !== (count++ ? "coordinates" : "type") || !hasOwn.call(object, key)) return false;
  return count === 2;
}
