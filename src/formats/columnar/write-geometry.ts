// The geometry's column that is being filled: WKB, or one of GeoArrow's native layouts.

import { Problem } from "../../errors/errors.js";
import { fix, writerOption } from "../../errors/reason.js";
import { type Box, emptyBox, extend } from "../../geometry/box.js";
import { type Flat, type Geometry, type MultiPoint, Point, type Polygon } from "../../geometry/index.js";
import { boxOf } from "../../geometry/runs.js";
import { AXES, axesOf, M, type Simple, simpleOf, WIDTHS, Z } from "../../geometry/well-known.js";
import type { Plan } from "../../mapping/plan.js";
import { geometryTypesOf } from "../table/columns.js";
import { type ColumnType, listOf } from "../table/types.js";
import { putWkb, wkbSize } from "../wkb/write.js";
import type { Load } from "./builder.js";
import { Builder, type Vector } from "./builder.js";
import { LAYOUTS, type NativeKind } from "./geoarrow.js";

/** What a batch has of geometry. */
export interface Geometries {
  readonly vector: Vector;
  readonly encoding: NativeKind | "WKB";
  /** The rows that stand as a Multi, but are not. */
  readonly singles: readonly number[];
  /** A struct of each geometry's box, if that was asked for, and what they come to. */
  readonly covering?: { readonly vector: Vector; readonly box: Box; readonly types: readonly string[] };
}

export interface GeometryBuilder {
  /** Throws a Problem, and has then added nothing. */
  push(geometry: Geometry | null): void;
  take(): Geometries;
  /** Of a native layout. */
  readonly axes?: number;
}

/** The layout for a struct that names one kind, or a kind and its Multi. */
export function nativeKindOf(plan: Plan | undefined): NativeKind | undefined {
  const types = geometryTypesOf(plan) ?? new Set();
  const kind = [...types].find((type) => types.size === 1 || (types.size === 2 && types.has(type.slice(5))));
  return kind && Object.hasOwn(LAYOUTS, kind) ? (kind as NativeKind) : undefined;
}

export const SIDES: readonly string[] = ["xmin", "ymin", "xmax", "ymax"];

export class WkbBuilder implements GeometryBuilder {
  private readonly column: Builder;
  private readonly boxes: Builder | undefined;
  private box = emptyBox();
  /** For each kind, a bit for each set of axes that it came with. */
  private readonly kinds = new Map<string, number>();
  private hasPoints = false;

  constructor(name: string, covering: string | undefined, load: Load) {
    const setting = { load, isDiscovered: false };
    this.column = new Builder({ name, type: { kind: "bytes" }, nullable: true }, setting);
    const fields = SIDES.map((side) => ({ name: side, type: { kind: "float" }, nullable: false }) as const);
    if (covering)
      this.boxes = new Builder({ name: covering, type: { kind: "struct", fields }, nullable: true }, setting);
  }

  push(geometry: Geometry | null): void {
    const { column, boxes } = this;
    if (!geometry) {
      column.pushNull();
      boxes?.pushNull();
      return;
    }
    const axes = axesOf(geometry);
    if (axes === 0 && geometry.kind === "Point" && !geometry.isEmpty()) {
      this.pushPoint(geometry.x, geometry.y);
      return;
    }
    const size = wkbSize(geometry, axes);
    const at = column.reserve(size);
    putWkb(column.view, at, geometry, axes);
    column.endAt(at + size);
    if (boxes) this.cover(geometry, axes, boxes);
  }

  take(): Geometries {
    const { boxes, box } = this;
    const types = [...this.kinds].flatMap(([kind, bits]) =>
      AXES.flatMap((name, axes) => (bits & (1 << axes) ? `${kind} ${name}`.trim() : [])),
    );
    this.box = emptyBox();
    const taken = { vector: this.column.take(), encoding: "WKB", singles: [] } as const;
    return boxes ? { ...taken, covering: { vector: boxes.take(), box, types } } : taken;
  }

  /** The commonest geometry, for which the general way costs more than its 21 bytes do. */
  private pushPoint(x: number, y: number): void {
    const { column, boxes, box } = this;
    const at = column.reserve(21);
    const { view } = column;
    view.setUint8(at, 1);
    view.setInt32(at + 1, 1, true);
    view.setFloat64(at + 5, x, true);
    view.setFloat64(at + 13, y, true);
    column.endAt(at + 21);
    if (!boxes) return;
    if (!this.hasPoints) this.note("Point", 0);
    this.hasPoints = true;
    if (x < box[0] || y < box[1] || x > box[2] || y > box[3]) extend(box, [x, y, x, y]);
    const { children } = boxes;
    for (let side = 0; side < 4; side++) putOutward(children[side], side & 1 ? y : x, side >= 2);
    boxes.length++;
  }

  private note(type: string, axes: number): void {
    const bits = this.kinds.get(type) ?? 0;
    if (!(bits & (1 << axes))) this.kinds.set(type, bits | (1 << axes));
  }

  private cover(geometry: Geometry, axes: number, boxes: Builder): void {
    this.note(geometry.type, axes);
    // Only a null geometry may lack a box. An empty box meets nothing, and leaves a row group's statistics right.
    const box = boxOf(geometry) ?? emptyBox();
    extend(this.box, box);
    for (let side = 0; side < 4; side++) putOutward(boxes.children[side], box[side], side >= 2);
    boxes.length++;
  }
}

/** A float takes half a double's room, and a box may be a little too large. */
function putOutward(column: Builder, value: number, isUpper: boolean): void {
  const at = column.claim(1);
  const { view } = column;
  const near = Math.fround(value);
  view.setFloat32(at, near, true);
  // The next float is one step on in its bits, which count away from zero.
  // Whether it is needed is a coin's toss, so there is no branch on that.
  const step = ((isUpper ? +(near < value) : +(near > value)) * (isUpper === value > 0 ? 1 : -1)) | 0;
  view.setInt32(at, view.getInt32(at, true) + step, true);
}

/** Coordinates are interleaved, as in the model and as deck.gl wants them. A Z or an M that is lacking is NaN. */
export class NativeBuilder implements GeometryBuilder {
  private column!: Builder;
  private positions!: Builder;
  private numbers!: Builder;
  private width = 0;
  private singles: number[] = [];
  /** Until a batch has been taken, a further axis can be given room. */
  private isSettled = false;

  constructor(
    private readonly name: string,
    private readonly kind: NativeKind,
    public axes: number,
    private readonly load: Load,
  ) {
    this.start();
  }

  push(geometry: Geometry | null): void {
    if (!geometry) this.column.pushNull();
    else if (geometry instanceof Point && this.kind === "Point" && this.hasRoomFor(geometry)) this.putPoint(geometry);
    else {
      const axes = axesOf(geometry);
      if (axes & ~this.axes && !(this.isSettled && geometry.isEmpty())) this.widen(axes);
      this.putGeometry(geometry);
    }
  }

  take(): Geometries {
    const { singles } = this;
    this.singles = [];
    this.isSettled = true;
    return { vector: this.column.take(), encoding: this.kind, singles };
  }

  private start(): void {
    const { name, kind, axes, load } = this;
    this.width = WIDTHS[axes];
    const position = listOf({ kind: "double" }, false, `xy${AXES[axes].toLowerCase()}`);
    const innermost = { ...position, size: this.width } as ColumnType;
    const type = LAYOUTS[kind].reduceRight((item, level) => listOf(item, false, level), innermost);
    this.column = new Builder({ name, type, nullable: true }, { load, isDiscovered: false });
    this.positions = LAYOUTS[kind].reduce((list) => list.children[0], this.column);
    [this.numbers] = this.positions.children;
  }

  /** Whether it is valid, and has no axis that the column lacks. */
  private hasRoomFor({ x, y, z, m }: Point): boolean {
    return m === undefined && Number.isFinite(x + y) && (z === undefined || (this.axes === Z && Number.isFinite(z)));
  }

  private putGeometry(geometry: Geometry): void {
    const { column, kind } = this;
    const simple = simpleOf(geometry);
    if (simple.kind === kind) this.put(column, simple);
    else {
      this.singles.push(column.length);
      const [parts] = column.children;
      if (simple.kind === "Polygon" ? simple.length > 0 : !simple.isEmpty()) this.put(parts, simple);
      column.endAt(parts.length);
    }
  }

  private widen(more: number): void {
    if (this.isSettled) throw this.lacksAxis(more);
    const { axes, width } = this;
    const old = this.numbers.doubles.slice(0, this.numbers.length);
    let vector = this.column.take();
    this.load.bytes -= old.byteLength;
    this.axes |= more;
    this.start();
    for (let list = this.column; ; [list] = list.children, [vector] = vector.children) {
      const nulls = new Set(vector.nulls);
      for (let i = 0, at = 0; i < vector.length; i++, at += width)
        if (nulls.has(i)) list.pushNull();
        else if (list !== this.positions) list.endAt(vector.offsets[i + 1]);
        else {
          const [z, m] = [axes & Z ? old[at + 2] : Number.NaN, axes & M ? old[at + width - 1] : Number.NaN];
          this.putRun([old[at], old[at + 1], z, m], 4);
        }
      if (list === this.positions) return;
    }
  }

  private put(list: Builder, geometry: Simple): void {
    if (list === this.positions) {
      this.putPoint(geometry as Point);
      return;
    }
    const [items] = list.children;
    if (items !== this.positions) for (const part of (geometry as Polygon).parts) this.put(items, part);
    else {
      const { flat, stride } = geometry as MultiPoint;
      this.putRun(flat, stride);
    }
    list.endAt(items.length);
  }

  private putPoint({ x, y, z, m }: Point): void {
    const { numbers, width, axes } = this;
    const at = numbers.claim(width) >> 3;
    const { doubles } = numbers;
    doubles[at] = x;
    doubles[at + 1] = y;
    if (axes & Z) doubles[at + 2] = z ?? Number.NaN;
    if (axes & M) doubles[at + width - 1] = m ?? Number.NaN;
    this.positions.length++;
    this.load.bytes += 8 * width;
  }

  private putRun(flat: Flat, stride: number): void {
    const { numbers, width, axes } = this;
    const count = flat.length / stride;
    let at = numbers.claim(count * width) >> 3;
    const { doubles } = numbers;
    if (stride === 2 && width === 2) doubles.set(flat, at);
    else
      for (let from = 0; from < flat.length; from += stride, at += width) {
        doubles[at] = flat[from];
        doubles[at + 1] = flat[from + 1];
        if (axes & Z) doubles[at + 2] = stride > 2 ? flat[from + 2] : Number.NaN;
        if (axes & M) doubles[at + width - 1] = stride > 3 ? flat[from + 3] : Number.NaN;
      }
    this.positions.length += count;
    this.load.bytes += 8 * count * width;
  }

  private lacksAxis(axes: number): Problem {
    return new Problem("schema", {
      summary: `the first records made this a column of XY${AXES[this.axes]}`,
      found: `XY${AXES[axes]}`,
      fix: fix`write to a file, raise ${writerOption("lookAhead")}, or pass ${writerOption("geometryEncoding", "wkb")}`,
    });
  }
}
