// From a GeoJSON reader's tape straight into columns. Nobody sees the structs between a reader and a writer, and a bare
// one (`mapping/bare.ts`) runs none of the user's code, so none need be made. What does not plainly fit goes the usual way.
import { ASCII, NULL } from "../../../kernel/layout.js";
import { modelOf } from "../../../kernel/model.js";
import type { Tape } from "../../../kernel/tape.js";
import { type Bare, bareOf, isBare } from "../../../mapping/bare.js";
import type { Field, Layout } from "../../../mapping/plan.js";
import { IN_DEGREES, type OutputSystem } from "../../../stream/output-system.js";
import type { Reader } from "../../../stream/reader.js";
import { type Slots, tagsOf } from "../../../stream/slots.js";
import type { TableDestination } from "../write.js";
import type { Batcher } from "./batches.js";
import type { Builder } from "./builder.js";
import { ShapePourer } from "./pour-shape.js";
import { type GeometryBuilder, NativeBuilder } from "./write-geometry.js";

/** A column, and the slot that its cells come from. */
interface Pipe {
  readonly builder: Builder;
  readonly slot: number;
  readonly tags: number;
  readonly choices: ReadonlySet<unknown> | undefined;
}

/** Stands for a geometry of which no value was made. */
const POURED = {};

/** See `TableDestination.pour`. */
export function pourerOf(structs: unknown, batcher: Batcher): TableDestination["pour"] {
  const { plan } = batcher;
  const reader = structs as Partial<Reader<unknown>> | undefined;
  if (!reader?.hasSlots || plan?.layouts.length !== 1 || !isBare(plan)) return undefined;
  let pourer: Pourer | undefined;
  return (index, system) => {
    const slots = batcher.settled && batcher.ready.length === 0 && reader.slotsFor?.(plan);
    if (!slots) return 0;
    pourer ??= new Pourer(batcher, plan.layouts[0], slots);
    return pourer.pour(index, system);
  };
}

class Pourer {
  private readonly pipes: readonly Pipe[];
  /** 0 if the struct has no geometry. */
  private readonly geometrySlot: number;
  private readonly geometryTags: number;
  private readonly kinds: readonly string[];
  private readonly shapes: ShapePourer | undefined;
  private readonly tape: Tape;
  private record = 0;
  private geometry: object | null = null;
  private words: Int32Array | undefined;
  private view!: DataView;

  constructor(
    private readonly batcher: Batcher,
    layout: Layout,
    private readonly slots: Slots,
  ) {
    this.tape = slots.tape;
    this.pipes = (batcher.settled ?? []).map(({ column, builder }) => {
      const field = (column.in === "member" ? layout.members : layout.properties).get(column.key) as Field;
      const bare = bareOf(field, layout) as Bare;
      return {
        builder: builder as Builder,
        slot: slots.slotOf(field),
        tags: tagsOf(field, bare),
        choices: bare.kind === "choice" ? bare.values : undefined,
      };
    });
    const bare = layout.geometry && bareOf(layout.geometry, layout);
    this.geometrySlot = layout.geometry ? slots.slotOf(layout.geometry) : 0;
    this.geometryTags = bare ? tagsOf(layout.geometry as Field, bare) : -1;
    this.kinds = bare?.kind === "geometry" ? bare.wanted.kinds : [];
    this.shapes = this.kinds.some((kind) => kind !== "Point") ? new ShapePourer(this.tape, this.kinds) : undefined;
  }

  pour(first: number, system: OutputSystem): number {
    const { slots, batcher, tape, shapes } = this;
    if (shapes) shapes.wantsDegrees = !system.seen.stray;
    let index = first;
    while (batcher.ready.length === 0) {
      const record = slots.next();
      // The kernel's memory has a new buffer when it has grown.
      if (tape.words !== this.words) [this.words, this.view] = [tape.words, new DataView(tape.words.buffer)];
      this.record = record;
      if (!record || !batcher.tryRow(this)) break;
      slots.pass(record);
      const { geometry } = this;
      system.add(geometry, undefined, index++, geometry === POURED || batcher.isInDegrees ? IN_DEGREES : undefined);
    }
    return index - first;
  }

  fill(geometries: GeometryBuilder | undefined): boolean {
    const { tape, kinds } = this;
    const cell = this.record + this.geometrySlot;
    const tag = this.geometrySlot ? tape.tag(cell) : NULL;
    if (!((this.geometryTags >> tag) & 1) || !this.pushCells()) return false;
    this.geometry = POURED;
    if (tag > NULL && geometries instanceof NativeBuilder && this.shapes?.pour(cell, geometries)) return true;
    const geometry = tag > NULL ? modelOf(tape, cell) : null;
    if (geometry === undefined || (geometry && geometry.kind !== kinds[0] && !kinds.includes(geometry.kind)))
      return false;
    this.geometry = geometry;
    geometries?.push(geometry);
    return true;
  }

  private pushCells(): boolean {
    const { tape, record, pipes } = this;
    for (let i = 0; i < pipes.length; i++) {
      const { builder, slot, tags, choices } = pipes[i];
      const cell = record + slot;
      const tag = tape.tag(cell);
      if (!((tags >> tag) & 1)) return false;
      if (tag === ASCII && !choices) {
        builder.pushUtf8(this.view, tape.a(cell), tape.b(cell));
        continue;
      }
      const value = tape.value(cell);
      if (tag > NULL && choices?.has(value) === false) return false;
      // A column of integers refuses what `z.int()` would.
      builder.push(value);
    }
    return true;
  }
}
