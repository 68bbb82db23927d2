// From records to batches of columns. Where a struct does not tell every type, the first records are held back.

import { describe, inside, Problem, within } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { fixOf } from "../../errors/reason.js";
import type { Reporter } from "../../errors/reporter.js";
import type { Geometry } from "../../geometry/index.js";
import { axesOf } from "../../geometry/well-known.js";
import { generate } from "../../json/generate.js";
import type { Plan } from "../../mapping/plan.js";
import { isInherited } from "../../mapping/zod.js";
import type { Spelling } from "../../stream/spelling.js";
import {
  type Column,
  ColumnMap,
  cellOf,
  checkColumnCount,
  columnsOf,
  isIdColumn,
  otherColumn,
  PREFIXES,
  partsOf,
  pathTo,
} from "../table/columns.js";
import { checkText } from "../table/dialects.js";
import { fieldOf } from "../table/field-types.js";
import { fromJsonText, toJsonText } from "../table/json-text.js";
import type { TableRecord } from "../table/records.js";
import { type ColumnType, declaredType, type Field, JSON_TEXT, NO_TYPE, widened } from "../table/types.js";
import { isPlainObject, typeOfValue } from "../table/value-types.js";
import { Builder, LOOK_FURTHER, type Load, type Vector } from "./builder.js";
import type { NativeKind } from "./geoarrow.js";
import { GEOMETRY, type Geometries, NativeBuilder, WkbBuilder } from "./write-geometry.js";
import { withJsonForNull, writable } from "./written-types.js";

export interface Batch {
  readonly length: number;
  /** Counts the times that the columns have changed, so batches of one schema have the same edition. */
  readonly edition: number;
  /** What each of the vectors holds. A vector's field has its name in the file. */
  readonly columns: readonly Column[];
  readonly vectors: readonly Vector[];
  readonly geometries: Geometries | undefined;
}

export interface Batching {
  /** The rows of a batch, if the user has given them. */
  readonly rows: number | undefined;
  readonly lookAhead: number | undefined;
  readonly native?: NativeKind | undefined;
  readonly hasCovering?: boolean;
  /** The spelling of the reader that the records come from. */
  readonly spelling: Spelling | undefined;
}

interface Slot {
  readonly column: Column;
  /** The type that a field or the place gives it, whatever its values. */
  readonly field: Field | undefined;
  /** Otherwise, the type that holds its values so far. */
  type: ColumnType;
  /** The type that it had in the table it comes from, which it keeps while its values allow. */
  readonly declared: ColumnType | undefined;
  /** A builder of the type of `field` or `declared`, on which values are tried while records are held back. */
  readonly trial: Builder | undefined;
  /** Made when the columns are settled. */
  builder?: Builder;
}

const LOOK_AHEAD = { records: 10_000, bytes: 1 << 25 };
const BATCH = { rows: 1 << 16, bytes: 1 << 23 };
/** Whatever its rows, a batch has to be read back within the default limits. */
const MOST_BYTES = 1 << 27;

export class Batcher {
  /** The finished batches, which the caller removes. */
  readonly ready: Batch[] = [];
  private slots: Slot[] = [];
  private readonly keys = new ColumnMap<Slot>();
  private readonly hasGeometry: boolean;
  private readonly openPlaces: readonly Column["in"][];
  private readonly load = { bytes: 0 };
  /** The records that wait for the columns to be settled, each with its cells by slot. */
  private held: { cells: unknown[]; geometry: Geometry | null }[] | undefined = [];
  private axes = 0;
  private geometries: NativeBuilder | WkbBuilder | undefined;
  private pushCells: (record: TableRecord) => void = () => {};
  private length = 0;
  private hasMadeOne = false;
  private edition = 0;

  constructor(
    plan: Plan | undefined,
    private readonly batching: Batching,
    private readonly reporter: Reporter,
    /** Whether the batches so far can be made again, so that the columns may change. */
    private readonly mayWiden: boolean,
  ) {
    const parts = partsOf(plan);
    this.hasGeometry = parts.geometry;
    this.openPlaces = (["member", "property"] as const).filter((place) => parts[place]);
    for (const column of columnsOf(plan)) this.admit(this.slotOf(column));
    // A native layout finds its axes in the first batch, unless that may be shorter than the look-ahead.
    const waitsForAxes = batching.native && (batching.rows ?? batching.lookAhead) !== undefined;
    if (this.openPlaces.length === 0 && !waitsForAxes && this.slots.every(({ field }) => field)) this.settle(true);
  }

  add(record: TableRecord): void {
    if (this.held) return this.hold(record, this.held);
    try {
      this.pushRow(record);
    } catch (thrown) {
      if (!this.mayWiden || !(thrown instanceof Problem) || fixOf(thrown.reason)?.option !== "lookAhead") throw thrown;
      this.reopen(record);
    }
  }

  /** Ends the batches of this schema, and holds records back again. A record that is refused all the same changes nothing. */
  private reopen(record: TableRecord): void {
    if (this.length > 0) this.cut();
    for (const { trial, builder } of this.slots) if (trial && builder?.hasLongDecimals) trial.hasLongDecimals = true;
    if (this.geometries instanceof NativeBuilder) this.axes |= this.geometries.axes;
    this.survey(record);
    this.held = [];
    this.edition++;
    this.hold(record, this.held);
  }

  private pushRow(record: TableRecord): void {
    for (const place of this.openPlaces)
      for (const key of this.keys.newKeys(record, place)) {
        // A column would not tell a null from none either.
        if (place === "property" && (record.properties[key] ?? null) === null) continue;
        const reason = { summary: "the columns were settled before this key first came", fix: LOOK_FURTHER };
        throw new Problem("schema", reason, pathTo({ in: place, key }));
      }
    try {
      this.pushCells(record);
      this.geometries?.push(record.geometry);
    } catch (thrown) {
      // The first column that lacks this row is the one that refused it.
      const slot = this.slots.find(({ builder }) => builder?.length === this.length);
      for (const { builder } of this.slots) builder?.truncate(this.length);
      throw within(thrown, ...(slot ? pathTo(slot.column) : ["geometry"]));
    }
    this.endRow();
  }

  /** With no record at all there is one batch of no rows, which has the columns. */
  finish(): void {
    // With no record, the columns are those of the source.
    if (this.held?.length === 0 && this.openPlaces.includes("property"))
      for (const key of this.batching.spelling?.typedKeys ?? [])
        if (!this.keys.property.has(key)) this.admit(this.slotOf(otherColumn("property", key, false)));
    if (this.held) this.settle(true);
    if (this.length > 0 || !this.hasMadeOne) this.cut();
  }

  private slotOf(column: Column): Slot {
    const { name, type } = column;
    const field = isForeign(column) ? { name, type: JSON_TEXT, nullable: true } : type && fieldOf(name, type);
    const given = column.in === "property" ? declaredType(this.batching.spelling, column.key) : undefined;
    const declared = given && writable(given);
    const tried = field ?? (declared && { name, type: declared, nullable: true });
    const setting = { load: this.load, isDiscovered: !field, isExact: !field, keepsNull: isForeign(column) };
    return { column, field, type: NO_TYPE, declared, trial: tried && new Builder(tried, setting) };
  }

  private builderOf(column: Column, field: Field, isDiscovered: boolean): Builder {
    const onRespelt = (value: unknown): void => {
      const summary = "this column is text or JSON, so a Date in it is kept as text, and bytes as numbers";
      const reason = { summary, found: describe(value), fix: "give its values one type" };
      this.reporter.warnOnce("widened", reason, { path: pathTo(column) });
    };
    const isExact = isDiscovered && this.mayWiden;
    return new Builder(field, { load: this.load, isDiscovered, isExact, keepsNull: isForeign(column), onRespelt });
  }

  private admit(slot: Slot): void {
    this.slots.push(slot);
    this.keys[slot.column.in].set(slot.column.key, slot);
  }

  /** Widens the columns for a record, and gives its cells by slot. */
  private survey(record: TableRecord): unknown[] {
    const { geometry } = record;
    const fresh: Slot[] = [];
    for (const place of this.openPlaces)
      for (const key of this.keys.newKeys(record, place)) {
        const column = otherColumn(place, key, place === "member" && key !== "id");
        if (cellOf(record, column) !== undefined) fresh.push(this.slotOf(column));
      }
    const slots = fresh.length > 0 ? [...this.slots, ...fresh] : this.slots;
    if (fresh.length > 0) checkColumnCount(slots.length);
    const cells = slots.map(({ column }) => cellOf(record, column));
    const types = slots.map((slot, i) => typeWith(slot, cells[i]));
    if (geometry) this.axes |= inside("geometry", () => axesOf(geometry));

    for (const slot of fresh) this.admit(slot);
    for (let i = 0; i < slots.length; i++) slots[i].type = types[i];
    return cells;
  }

  private hold(record: TableRecord, held: NonNullable<Batcher["held"]>): void {
    const { load, batching } = this;
    const { geometry } = record;
    held.push({ cells: this.survey(record).map((cell) => copyOf(cell, load)), geometry });
    geometry?.eachRun((flat) => {
      load.bytes += 8 * flat.length;
    });
    const { lookAhead = load.bytes >= LOOK_AHEAD.bytes ? 0 : LOOK_AHEAD.records } = batching;
    if (held.length >= lookAhead) this.settle(false);
  }

  private settle(isAll: boolean): void {
    const { held = [], slots, batching, load } = this;
    this.held = undefined;
    load.bytes = 0;
    const rank = ({ column }: Slot): number => (isIdColumn(column) ? 0 : column.in === "member" ? 1 : 2);
    this.slots = (batching.spelling ? asSpelt(slots, batching.spelling) : slots).toSorted((a, b) => rank(a) - rank(b));

    // Some programs take names in any case, so a property gives way to the geometry and the members in any.
    const reserved = new Set(this.hasGeometry ? [GEOMETRY] : []);
    const taken = new Set(reserved);
    for (const slot of this.slots) {
      const { column } = slot;
      let { name } = column;
      if (reserved.has(name.toLowerCase())) name = PREFIXES[column.in] + name;
      while (taken.has(name)) name += "_";
      taken.add(name);
      if (column.in === "member") reserved.add(name.toLowerCase());
      if (slot.type.kind === "null" && slot.declared) slot.type = slot.declared;
      // Where more may come and nothing can change, JSON takes whatever does.
      const type = isAll || this.mayWiden ? slot.type : withJsonForNull(slot.type);
      slot.builder = this.builderOf(column, { type, nullable: true, ...slot.field, name }, !slot.field);
    }
    this.pushCells = cellPusher(this.slots, this.openPlaces.length > 0);
    let covering = "bbox";
    while ([...taken].some((name) => name.toLowerCase() === covering)) covering = `${GEOMETRY}_${covering}`;
    if (batching.native) this.geometries = new NativeBuilder(batching.native, this.axes, load);
    else if (this.hasGeometry) this.geometries = new WkbBuilder(batching.hasCovering ? covering : "", load);

    for (const { cells, geometry } of held) {
      for (let i = 0; i < slots.length; i++) slots[i].builder?.push(cells[i]);
      this.geometries?.push(geometry);
      this.endRow();
    }
  }

  private endRow(): void {
    this.load.bytes += 8 * this.slots.length;
    const { rows } = this.batching;
    // While a file is written again, a batch that is being read takes memory too.
    const bytes = rows ? MOST_BYTES : this.edition > 0 ? BATCH.bytes / 2 : BATCH.bytes;
    if (++this.length >= (rows ?? BATCH.rows) || this.load.bytes >= bytes) this.cut();
  }

  private cut(): void {
    const { length, slots } = this;
    const vectors = slots.map(({ builder }) => (builder as Builder).take());
    const columns = slots.map(({ column }) => column);
    this.ready.push({ length, edition: this.edition, columns, vectors, geometries: this.geometries?.take() });
    this.length = this.load.bytes = 0;
    this.hasMadeOne = true;
  }
}

/** Puts the properties in the input's order. A column of whole numbers is of doubles if the input spelt one as 1.0. */
function asSpelt(slots: readonly Slot[], spelling: Spelling): Slot[] {
  const properties = slots.filter(({ column }) => column.in === "property");
  for (const slot of properties)
    if (slot.type.kind === "integer" && spelling.hasReals(slot.column.key)) slot.type = { kind: "double" };
  const byKey = Object.fromEntries(properties.map((slot) => [slot.column.key, slot]));
  return [...slots.filter(({ column }) => column.in === "member"), ...spelling.keysOf(byKey).map((key) => byKey[key])];
}

/** Whether it is a member that no field names. */
function isForeign(column: Column): boolean {
  return column.in === "member" && !column.type && !isIdColumn(column);
}

/** With the keys spelt out where that is allowed, since a look-up by a varying key costs more than the push. */
function cellPusher(slots: readonly Slot[], isOpen: boolean): (record: TableRecord) => void {
  const steps = slots.map(({ column }, i) => {
    const [owner, key] = [column.in === "member" ? "record" : "properties", JSON.stringify(column.key)];
    // What is open may be the user's own object, with a prototype of any kind.
    const guard = isOpen || isInherited(column.key) ? `!Object.hasOwn(${owner}, ${key}) ? undefined : ` : "";
    return `b${i}.push(${guard}${owner}[${key}]);`;
  });
  const builders = Object.fromEntries(slots.map(({ builder }, i) => [`b${i}`, builder]));
  const plain = (record: TableRecord): void => {
    for (const { builder, column } of slots) builder?.push(cellOf(record, column));
  };
  return generate(builders, `(record) => { const { properties } = record; ${steps.join("\n")} }`) ?? plain;
}

/** The slot's type, were it to take the value. Throws a Problem if it cannot. */
function typeWith({ column, field, trial, declared, type }: Slot, value: unknown): ColumnType {
  try {
    if (type === NO_TYPE && !column.type) checkText(column.key, "sqlite");
    if (field) trial?.push(value);
    if (field || value === undefined || value === null) return type;
    const fits = declared && !(attempt(() => trial?.push(value)) instanceof Problem);
    const wider = widened(type, fits ? declared : typeOfValue(value));
    return wider.kind === "double" && trial?.hasLongDecimals ? JSON_TEXT : wider;
  } catch (thrown) {
    throw within(thrown, ...pathTo(column));
  } finally {
    trial?.truncate(0);
  }
}

/** For a value that is held back, since its owner may change it meanwhile. It must be one that can be written. */
function copyOf(value: unknown, load: Load): unknown {
  load.bytes += typeof value === "string" || value instanceof Uint8Array ? 16 + value.length : 16;
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map((item) => copyOf(item, load));
  if (!isPlainObject(value)) return copyOf(fromJsonText(toJsonText(value)), load);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item, load)]));
}
