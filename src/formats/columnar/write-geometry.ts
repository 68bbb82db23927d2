// The geometry's column that is being filled: WKB, or one of GeoArrow's native layouts.

import { Problem } from "../../errors/errors.js";
import { fix, writerOption } from "../../errors/reason.js";
import { type Box, emptyBox } from "../../geometry/box.js";
import type { Flat } from "../../geometry/flat.js";
import type { Geometry, Point } from "../../geometry/index.js";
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

export const SIDES: readonly string[] = ["xmin", "ymin", "xmax", "ymax"];

/** After `push` has thrown a Problem, it has added nothing. */
export class WkbBuilder {
  private readonly column: Builder;
  private readonly boxes: Builder | undefined;
  private readonly box = emptyBox();
  /** For each kind, a bit for each set of axes that it came with. */
  private readonly kinds = new Map<string, number>();

  constructor(name: string, covering: string, load: Load) {
    const setting = { load, isDiscovered: false };
    this.column = new Builder({ name, type: { kind: "bytes" }, nullable: true }, setting);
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
    const bits = this.kinds.get(geometry.type) ?? 0;
    if (!(bits & (1 << axes))) this.kinds.set(geometry.type, bits | (1 << axes));
    // Only a null geometry may lack a box. An empty box meets nothing, and leaves a row group's statistics right.
    const box = boxOf(geometry) ?? emptyBox();
    for (let side = 0; side < 4; side++) {
      if (side < 2 ? box[side] < this.box[side] : box[side] > this.box[side]) this.box[side] = box[side];
      putOutward(boxes.children[side], box[side], side >= 2);
    }
    boxes.length++;
  }

  take(): Geometries {
    const types = [...this.kinds].flatMap(([kind, bits]) =>
      AXES.flatMap((name, axes) => (bits & (1 << axes) ? `${kind} ${name}`.trim() : [])),
    );
    const covering = this.boxes && { vector: this.boxes.take(), box: [...this.box] as Box, types };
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
  private positions = 0;
  /** Until a batch has been taken, a further axis can be given room. */
  private isSettled = false;

  constructor(
    private readonly name: string,
    private readonly kind: NativeKind,
    public axes: number,
    private readonly load: Load,
  ) {
    this.numbers = new Builder({ name, type: { kind: "double" }, nullable: false }, { load, isDiscovered: false });
    this.offsets = LAYOUTS[kind].map(() => [0]);
  }

  push(geometry: Geometry | null): void {
    if (geometry?.kind === "Point" && this.kind === "Point" && this.hasRoomFor(geometry))
      return this.putPosition(geometry.x, geometry.y, geometry.z);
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
    const { name, kind, axes, offsets, nulls, singles } = this;
    const numbers = this.numbers.take();
    const type = { ...listOf(numbers.field.type, false, `xy${AXES[axes].toLowerCase()}`), size: WIDTHS[axes] };
    const names = [name, ...LAYOUTS[kind]];
    const vectorAt = (level: number): Vector => {
      const child = level < offsets.length ? vectorAt(level + 1) : undefined;
      const own = child ? listOf(child.field.type, false, child.field.name) : type;
      return {
        field: { name: names[level], type: own, nullable: level === 0 },
        length: this.countAt(level),
        nulls: level === 0 ? nulls : [],
        bytes: new Uint8Array(),
        offsets: new Int32Array(offsets[level] ?? []),
        children: [child ?? numbers],
      };
    };
    const vector = vectorAt(0);
    [this.offsets, this.nulls, this.singles] = [offsets.map(() => [0]), [], []];
    this.positions = 0;
    this.isSettled = true;
    return { vector, encoding: kind, singles };
  }

  /** Whether it is valid, and has no axis that the column lacks. */
  private hasRoomFor({ x, y, z, m }: Point): boolean {
    return m === undefined && Number.isFinite(x + y) && (z === undefined || (this.axes === Z && Number.isFinite(z)));
  }

  private widen(more: number): void {
    const { axes, numbers } = this;
    if (this.isSettled)
      throw new Problem("schema", {
        summary: `the first records made this a column of XY${AXES[axes]}`,
        found: `XY${AXES[more]}`,
        fix: fix`write to a file, raise ${writerOption("lookAhead")}, or pass ${writerOption("geometryEncoding", "wkb")}`,
      });
    const [old, width] = [numbers.doubles.slice(0, numbers.length), WIDTHS[axes]];
    this.load.bytes -= old.byteLength;
    this.axes |= more;
    this.positions = numbers.length = 0;
    for (let at = 0; at < old.length; at += width)
      this.putPosition(
        old[at],
        old[at + 1],
        axes & Z ? old[at + 2] : undefined,
        axes & M ? old[at + width - 1] : undefined,
      );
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
    return level < this.offsets.length ? this.offsets[level].length - 1 : this.positions;
  }

  private putRun(flat: Flat, stride: number): void {
    if (stride === 2 && this.axes === 0) {
      const at = this.claim(flat.length / 2);
      this.numbers.doubles.set(flat, at);
    } else
      for (let at = 0; at < flat.length; at += stride)
        this.putPosition(
          flat[at],
          flat[at + 1],
          stride > 2 ? flat[at + 2] : undefined,
          stride > 3 ? flat[at + 3] : undefined,
        );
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
    this.positions += count;
    this.load.bytes += 8 * size;
    return this.numbers.claim(size) >> 3;
  }
}
