// The geometry's column that is being filled: WKB, or one of GeoArrow's native layouts.

import { Problem } from "../../errors/errors.js";
import { fix, writerOption } from "../../errors/reason.js";
import { type Box, emptyBox } from "../../geometry/box.js";
import type { Flat } from "../../geometry/flat.js";
import type { Geometry } from "../../geometry/index.js";
import { boxOf } from "../../geometry/runs.js";
import { AXES, axesOf, M, type Simple, simpleOf, WIDTHS, Z } from "../../geometry/well-known.js";
import type { Plan } from "../../mapping/plan.js";
import { geometryTypesOf } from "../table/columns.js";
import { listOf } from "../table/types.js";
import { putWkb, wkbSize } from "../wkb/write.js";
import { Builder, type Load, type Vector } from "./builder.js";
import { LAYOUTS, type NativeKind } from "./geoarrow.js";

/** What a batch has of geometry. */
export interface Geometries {
  readonly vector: Vector;
  readonly encoding: NativeKind | "WKB";
  /** The rows whose single geometry is stored as a Multi. */
  readonly singles: readonly number[];
  /** If it was asked for: a struct of each geometry's box, and the box and the types of all the batches so far. */
  readonly covering?: { readonly vector: Vector; readonly box: Box; readonly types: readonly string[] } | undefined;
}

/** The layout for a struct that names one kind, or a kind and its Multi. */
export function nativeKindOf(plan: Plan | undefined): NativeKind | undefined {
  const types = geometryTypesOf(plan) ?? new Set();
  const kind = [...types].find((type) => types.size === 1 || (types.size === 2 && types.has(type.slice(5))));
  return kind && Object.hasOwn(LAYOUTS, kind) ? (kind as NativeKind) : undefined;
}

/** The name of the geometry's column. */
export const GEOMETRY = "geometry";
export const SIDES: readonly string[] = ["xmin", "ymin", "xmax", "ymax"];

/** After `push` has thrown a Problem, it has added nothing. */
export class WkbBuilder {
  private readonly column: Builder;
  private readonly boxes: Builder | undefined;
  private readonly box = emptyBox();
  /** As GeoParquet names them, such as "Point Z". */
  private readonly types = new Set<string>();

  constructor(covering: string, load: Load) {
    const setting = { load, isDiscovered: false };
    this.column = new Builder({ name: GEOMETRY, type: { kind: "bytes" }, nullable: true }, setting);
    const fields = SIDES.map((side) => ({ name: side, type: { kind: "float" }, nullable: false }) as const);
    if (covering)
      this.boxes = new Builder({ name: covering, type: { kind: "struct", fields }, nullable: true }, setting);
  }

  push(geometry: Geometry | null): void {
    const { column, boxes } = this;
    if (!geometry) {
      boxes?.pushNull();
      return column.pushNull();
    }
    const axes = axesOf(geometry);
    const size = wkbSize(geometry, axes);
    const at = column.reserve(size);
    putWkb(column.view, at, geometry, axes);
    column.endAt(at + size);
    if (!boxes) return;
    this.types.add(axes ? `${geometry.type} ${AXES[axes]}` : geometry.type);
    // Only a null geometry may lack a box. An empty box meets nothing, and leaves a row group's statistics right.
    const box = boxOf(geometry) ?? emptyBox();
    for (let side = 0; side < 4; side++) {
      if (side < 2 ? box[side] < this.box[side] : box[side] > this.box[side]) this.box[side] = box[side];
      putOutward(boxes.children[side], box[side], side >= 2);
    }
    boxes.length++;
  }

  take(): Geometries {
    const covering = this.boxes && { vector: this.boxes.take(), box: [...this.box] as Box, types: [...this.types] };
    return { vector: this.column.take(), encoding: "WKB", singles: [], covering };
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

const NUMBER = { name: "number", type: { kind: "double" }, nullable: false } as const;

/**
 * Coordinates are interleaved, as in the model and as deck.gl wants them. A Z or an M that is lacking is NaN. After `push`
 * has thrown a Problem, it has added nothing.
 */
export class NativeBuilder {
  private readonly numbers: Builder;
  /** For each level of lists, from the outside in, where each starts and the last ends. */
  private offsets: number[][];
  private nulls: number[] = [];
  private singles: number[] = [];

  /** Until a batch has been taken, a further axis can be given room. */
  private isSettled = false;

  constructor(
    private readonly kind: NativeKind,
    public axes: number,
    private readonly load: Load,
  ) {
    this.numbers = new Builder(NUMBER, { load, isDiscovered: false });
    this.offsets = LAYOUTS[kind].map(() => [0]);
  }

  push(geometry: Geometry | null): void {
    const axes = geometry ? axesOf(geometry) : 0;
    if (axes & ~this.axes && !(this.isSettled && geometry?.isEmpty())) this.widen(axes);
    const simple = geometry && simpleOf(geometry);
    if (simple?.kind === this.kind) this.put(simple, 0);
    else {
      (simple ? this.singles : this.nulls).push(this.countAt(0));
      if (simple && (simple.kind === "Polygon" ? simple.length > 0 : !simple.isEmpty())) this.put(simple, 1);
      if (this.kind === "Point") this.putPosition(0, 0, 0, 0);
      else this.endList(0);
    }
  }

  take(): Geometries {
    const { kind, axes, offsets, nulls, singles } = this;
    const names = [GEOMETRY, ...LAYOUTS[kind]];
    const position = { ...listOf(NUMBER.type, false, `xy${AXES[axes].toLowerCase()}`), size: WIDTHS[axes] };
    const vectorAt = (level: number): Vector => {
      const length = this.countAt(level);
      const isList = level < offsets.length;
      const child = isList ? vectorAt(level + 1) : this.numbers.take();
      const type = isList ? listOf(child.field.type, false, child.field.name) : position;
      return {
        field: { name: names[level], type, nullable: level === 0 },
        length,
        nulls: level === 0 ? nulls : [],
        bytes: new Uint8Array(),
        offsets: new Int32Array(offsets[level] ?? []),
        children: [child],
      };
    };
    const vector = vectorAt(0);
    [this.offsets, this.nulls, this.singles] = [offsets.map(() => [0]), [], []];
    this.isSettled = true;
    return { vector, encoding: kind, singles };
  }

  private widen(more: number): void {
    const { axes, numbers } = this;
    if (this.isSettled)
      throw new Problem("schema", {
        summary: `the first records made this a column of XY${AXES[axes]}`,
        found: `XY${AXES[more]}`,
        fix: fix`write to a file, raise ${writerOption("lookAhead")}, or pass ${writerOption("geometryEncoding", "wkb")}`,
      });
    const old = numbers.doubles.slice(0, numbers.length);
    this.load.bytes -= old.byteLength;
    this.axes |= more;
    numbers.length = 0;
    this.putRun(old, WIDTHS[axes], axes === M);
  }

  private put(geometry: Simple, level: number): void {
    if (geometry.kind === "Point") return this.putPosition(geometry.x, geometry.y, geometry.z, geometry.m);
    if (geometry.kind === "LineString" || geometry.kind === "MultiPoint") this.putRun(geometry.flat, geometry.stride);
    else for (const part of geometry.parts) this.put(part as Simple, level + 1);
    this.endList(level);
  }

  private endList(level: number): void {
    this.offsets[level].push(this.countAt(level + 1));
  }

  private countAt(level: number): number {
    return level < this.offsets.length ? this.offsets[level].length - 1 : this.numbers.length / WIDTHS[this.axes];
  }

  /** A third number is a Z, unless `isXym`. */
  private putRun(flat: Flat, stride: number, isXym = false): void {
    if (stride === 2 && this.axes === 0) {
      const at = this.claim(flat.length / 2);
      return this.numbers.doubles.set(flat, at);
    }
    for (let at = 0; at < flat.length; at += stride) {
      const z = stride > 2 && !isXym ? flat[at + 2] : undefined;
      this.putPosition(flat[at], flat[at + 1], z, stride > 3 || isXym ? flat[at + stride - 1] : undefined);
    }
  }

  private putPosition(x: number, y: number, z = Number.NaN, m = Number.NaN): void {
    const at = this.claim(1);
    const { doubles } = this.numbers;
    doubles[at] = x;
    doubles[at + 1] = y;
    if (this.axes & Z) doubles[at + 2] = z;
    if (this.axes & M) doubles[at + WIDTHS[this.axes] - 1] = m;
  }

  /** Adds positions, and tells where their numbers go. */
  private claim(count: number): number {
    const size = count * WIDTHS[this.axes];

    this.load.bytes += 8 * size;
    return this.numbers.claim(size) >> 3;
  }
}
