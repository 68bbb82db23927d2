// The one loop that reads a table: row, geometry, transform, bbox, record, Zod. A format gives only a RecordSource.

import { InputSystem } from "../../crs/input.js";
import { labelWithin } from "../../crs/label.js";
import { type Place, Problem } from "../../errors/errors.js";
import { fix, option } from "../../errors/reason.js";
import { Reporter } from "../../errors/reporter.js";
import { type Box, meets, sidesOf } from "../../geometry/box.js";
import type { Geometry } from "../../geometry/index.js";
import { boxOf } from "../../geometry/runs.js";
import { checkDepth } from "../../json/depth.js";
import type { JsonObject } from "../../json/values.js";
import type { Plan } from "../../mapping/plan.js";
import { mayDrop, type Progress, type ReaderOptions } from "../../stream/options.js";
import { type FeatureReader, Reader } from "../../stream/reader.js";
import type { SpellingNotes } from "../../stream/spelling.js";
import type { Stage } from "../../stream/stage.js";
import { DONE, type Feed, isValue, type Step } from "../../stream/step.js";
import { recordDecoder, type TableRecord } from "./records.js";

/** The reading end of a table format. A `Row` is whatever it needs to make a record, and is not looked into. */
export interface RecordSource<Row> extends Pick<Feed<Row>, "next" | "fill" | "close" | "origin"> {
  /** Where the source notes the spelling of each record. */
  readonly spelling?: SpellingNotes;
  /** A Problem from `next` ends the read. One from `geometryOf` or `recordOf` fails only its row. */
  geometryOf(row: Row, index: number): Geometry | null;
  recordOf(row: Row, geometry: Geometry | null): TableRecord;
  /** Where the row is; with none, where reading has stopped. */
  placeOf(row: Row | undefined): Place;
  /** A row's problem in the table's own terms. */
  explain?(problem: Problem, row: Row): Problem;
  /** How many rows a spatial index has let it skip so far. The other rows keep their numbers. */
  readonly passedOver?: number;
  readonly bytesRead: number;
  readonly totalBytes?: number | undefined;
}

/** What the loop gives a source. A source that knows its `crs` declares it to `system`. */
export interface Reading {
  readonly reporter: Reporter;
  readonly system: InputSystem;
  /** Whether geometries are wanted, which they are for a `bbox` even if the struct has no field for them. */
  readonly needsGeometry: boolean;
  /** It may be set until reading begins. */
  readonly stage: Stage | undefined;
}

export function readTable<T, Row>(
  plan: Plan | undefined,
  options: ReaderOptions,
  open: (reading: Reading) => RecordSource<Row>,
): FeatureReader<T> {
  return new Reader(new TableFeed<T, Row>(plan, options, open), options);
}

class TableFeed<T, Row> implements Feed<T>, Reading {
  readonly members: JsonObject = {};
  readonly reporter: Reporter;
  readonly system: InputSystem;
  readonly needsGeometry: boolean;
  readonly geometryField: string | undefined;
  readonly origin: object | undefined;
  stage: Stage | undefined = undefined;
  private readonly source: RecordSource<Row>;
  private readonly decode: (record: TableRecord) => T;
  private readonly sides: Box[] | undefined;
  private index = 0;

  constructor(
    plan: Plan | undefined,
    private readonly options: ReaderOptions,
    open: (reading: Reading) => RecordSource<Row>,
  ) {
    this.sides = options.bbox && sidesOf(options.bbox);
    this.needsGeometry = !plan || this.sides !== undefined || plan.layouts.some((layout) => layout.geometry);
    this.geometryField = plan?.geometryField;
    this.reporter = new Reporter(options);
    this.system = new InputSystem(this.members, this.reporter, options, this.needsGeometry);
    this.decode = recordDecoder(plan) as (record: TableRecord) => T;
    this.source = open(this);
    this.origin = this.source.origin;
  }

  get name(): string | undefined {
    return this.source.placeOf(undefined).source;
  }

  get gives(): Feed<T>["gives"] {
    return mayDrop(this.options, this.stage) ? "some" : "all";
  }

  next(): Step<T> {
    const { source, options, stage } = this;
    const depth = options.limits?.depth;
    // A handler may have aborted.
    while (!options.signal?.aborted) {
      const row = this.nextRow();
      if (!isValue(row)) return row;
      const index = this.index++ + (source.passedOver ?? 0);
      try {
        let geometry = source.geometryOf(row, index);
        if (geometry && options.transform) geometry = this.transformed(geometry, row, index);
        if (this.sides && !(geometry && meets(boxOf(geometry), this.sides))) continue;
        const record = source.recordOf(row, geometry);
        if (record.bbox && this.system.project) delete record.bbox;
        if (depth !== undefined) checkDepth({ ...record, geometry: null }, depth);
        const staged = stage ? stage.apply(record, true) : record;
        if (!staged) continue;
        const value = this.decode(staged);
        if (this.system.label) labelWithin(value, this.system.label, this.geometryField);
        source.spelling?.carry(record.properties, value);
        return value;
      } catch (thrown) {
        if (!(thrown instanceof Problem)) throw thrown;
        this.reporter.skipRecord(source.explain?.(thrown, row) ?? thrown, { ...source.placeOf(row), index });
      }
    }
    return DONE;
  }

  fill(): Promise<void> {
    return this.source.fill();
  }

  progress(isDone: boolean): Progress | undefined {
    const { bytesRead: bytes, totalBytes } = this.source;
    return bytes > 0 || isDone ? { bytes, totalBytes, features: this.index } : undefined;
  }

  close(): Promise<void> {
    return this.source.close();
  }

  private transformed(geometry: Geometry, row: Row, index: number): Geometry {
    const { system } = this;
    if (system.awaitsUnlabelled) system.note(undefined, () => ({ ...this.source.placeOf(row), index }));
    return system.move(geometry);
  }

  private nextRow(): Step<Row> {
    try {
      return this.source.next();
    } catch (thrown) {
      throw thrown instanceof Problem ? thrown.at({ ...this.source.placeOf(undefined), index: this.index }) : thrown;
    }
  }
}

/** Throws a Problem, whose advice starts with `otherwise`. */
export function checkRowSize(bytes: number, limit: number, otherwise = ""): void {
  if (bytes <= limit) return;
  const advice = fix`${otherwise}raise ${option("limits.featureBytes")}`;
  throw new Problem("limit", { summary: `this row has more than ${limit} bytes`, fix: advice });
}
