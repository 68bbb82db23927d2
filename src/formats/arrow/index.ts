// geojson-serde/arrow: structs as Arrow's record batches, streams and files, with GeoArrow's geometry.
import type { RecordBatch } from "apache-arrow";
import type * as z from "zod";
import type { Feature } from "../../../schemas/index.js";
import { A_BOOLEAN, anInteger, oneOf } from "../../errors/options.js";
import { isPath } from "../../io/source.js";
import type { Output, Sink, Source } from "../../io/types.js";
import type { Items, MaybeStruct, StructOr, ValueOf } from "../../mapping/overloads.js";
import { type Plan, planAndOptions } from "../../mapping/plan.js";
import { startWriting } from "../../stream/encoded.js";
import { checkWriterOptions } from "../../stream/options.js";
import { openOutput } from "../../stream/output.js";
import type { FeatureReader } from "../../stream/reader.js";
import { spellingOf } from "../../stream/spelling.js";
import { membersFor, type Structs } from "../../stream/structs.js";
import type { WriteResult, Writer } from "../../stream/writer.js";
import { Batcher } from "../columnar/batches.js";
import { type ColumnarReadOptions, readColumns } from "../columnar/read.js";
import { type BatchEncoder, Batched, type ColumnarWriteOptions } from "../columnar/write.js";
import { nativeKindOf } from "../columnar/write-geometry.js";
import { tableWriter } from "../table/write.js";
import { batchStream } from "./batch-stream.js";
import { arrowBlocks } from "./read.js";
import { RecordBatches } from "./record-batches.js";
import { ArrowEncoder } from "./write.js";

type Struct = z.core.$ZodType;

/** The options of {@link readArrow}. */
export interface ArrowReadOptions extends ColumnarReadOptions {
  /** Reads a stream that has no mark at its end. By default that is an error, since it may have been cut short. */
  readonly openEnded?: boolean | undefined;
}

/** The options of {@link toRecordBatches}. */
export interface RecordBatchOptions extends ColumnarWriteOptions {
  /** The rows of a batch. By default a batch ends at 65,536 rows or at about 8 MiB. */
  readonly batchSize?: number | undefined;
  /** By default, geometry has GeoArrow's native layout if the struct names one kind, or a kind and its Multi. */
  readonly geometryEncoding?: "wkb" | undefined;
}

/** The options of {@link writeArrow}. */
export interface ArrowWriteOptions extends RecordBatchOptions {
  /** Arrow's file format, which is also Feather, is the default for a path, unless it ends in `.arrows`. */
  readonly format?: "file" | "stream" | undefined;
}

const BATCH_OPTIONS = { lookAhead: anInteger(1), batchSize: anInteger(1), geometryEncoding: oneOf(["wkb"]) };

/**
 * Streams the rows of an Arrow file or stream as structs. Only the struct's columns are unpacked.
 *
 * @example
 * for await (const city of readArrow("cities.arrow", City)) console.log(city.name);
 */
export function readArrow<S extends Struct>(
  source: Source,
  Struct: S,
  options?: ArrowReadOptions,
): FeatureReader<z.output<S>>;
/** Streams the rows of an Arrow file or stream as plain Features. A value that JavaScript has no exact type for is text. */
export function readArrow(source: Source, options?: ArrowReadOptions): FeatureReader<Feature>;
/** The same, for a struct that may be `undefined`. */
export function readArrow<S extends MaybeStruct>(
  source: Source,
  Struct: StructOr<S, ArrowReadOptions>,
  options?: ArrowReadOptions,
): FeatureReader<ValueOf<S>>;
export function readArrow(
  source: Source,
  first?: Struct | ArrowReadOptions,
  second?: ArrowReadOptions,
): FeatureReader<unknown> {
  return readColumns(source, ...planAndOptions(first, second), arrowBlocks, { openEnded: A_BOOLEAN });
}

/**
 * Validates structs and writes them as an Arrow file or stream, in columns of the struct's types. After any failure a
 * file is as it was, and a stream is aborted. It needs the package `apache-arrow`.
 *
 * @example
 * await writeArrow("cities.arrow", readFeatures("cities.geojson", City), City);
 */
export function writeArrow<S extends Struct>(
  sink: Sink,
  structs: Structs<NoInfer<z.output<S>>>,
  Struct: S,
  options?: ArrowWriteOptions,
): Promise<WriteResult>;
/** Validates plain Features and writes them as Arrow. The columns are those of the first records: see `lookAhead`. */
export function writeArrow<F extends Feature>(
  sink: Sink,
  features: Structs<F>,
  options?: ArrowWriteOptions,
): Promise<WriteResult>;
/** The same, for a struct that may be `undefined`. */
export function writeArrow<F extends Feature, S extends MaybeStruct = undefined>(
  sink: Sink,
  structs: Items<ValueOf<S, F>>,
  Struct: StructOr<S, ArrowWriteOptions>,
  options?: ArrowWriteOptions,
): Promise<WriteResult>;
export async function writeArrow(
  sink: Sink,
  structs: Structs<unknown>,
  first?: Struct | ArrowWriteOptions,
  second?: ArrowWriteOptions,
): Promise<WriteResult> {
  return startWriting(sink, structs, () => {
    const [plan, options] = planAndOptions(first, second);
    checkWriterOptions(options, { ...BATCH_OPTIONS, format: oneOf(["file", "stream"]) });
    const { format = isPath(sink) && !/\.arrows$/i.test(String(sink)) ? "file" : "stream" } = options;
    return writerOf(
      structs,
      plan,
      { ...options, ...membersFor(structs, options) },
      (batches) => new ArrowEncoder(batches, format),
      () => openOutput(sink, "Arrow", plan),
    );
  }).drain(structs);
}

/**
 * Validates structs and gives them as record batches of `apache-arrow`, all of one schema. With nothing to give, there
 * is one batch of no rows. Leaving the loop closes the source.
 *
 * @example
 * for await (const batch of toRecordBatches(readFeatures("cities.geojson", City), City)) draw(batch);
 */
export function toRecordBatches<S extends Struct>(
  structs: Structs<NoInfer<z.output<S>>>,
  Struct: S,
  options?: RecordBatchOptions,
): AsyncIterable<RecordBatch>;
/** Validates plain Features and gives them as record batches. The columns are those of the first: see `lookAhead`. */
export function toRecordBatches<F extends Feature>(
  features: Structs<F>,
  options?: RecordBatchOptions,
): AsyncIterable<RecordBatch>;
/** The same, for a struct that may be `undefined`. */
export function toRecordBatches<F extends Feature, S extends MaybeStruct = undefined>(
  structs: Items<ValueOf<S, F>>,
  Struct: StructOr<S, RecordBatchOptions>,
  options?: RecordBatchOptions,
): AsyncIterable<RecordBatch>;
export function toRecordBatches(
  structs: Structs<unknown>,
  first?: Struct | RecordBatchOptions,
  second?: RecordBatchOptions,
): AsyncIterable<RecordBatch> {
  return startWriting(undefined, structs, () => {
    const [plan, options] = planAndOptions(first, second);
    checkWriterOptions(options, BATCH_OPTIONS);
    const nowhere: Output = { async write() {}, async close() {}, async abort() {} };
    return batchStream(structs, (encoderOf) =>
      startWriting(undefined, structs, () =>
        writerOf(structs, plan, { ...options, ...membersFor(structs, options) }, encoderOf, () => nowhere),
      ),
    );
  });
}

function writerOf(
  structs: unknown,
  plan: Plan | undefined,
  options: RecordBatchOptions,
  encoderOf: (batches: RecordBatches) => BatchEncoder,
  open: () => Output,
): Writer {
  const { batchSize: rows, lookAhead, geometryEncoding } = options;
  let native = geometryEncoding ? undefined : nativeKindOf(plan);
  // What has been cut has several parts, whatever the struct says.
  if (options.antimeridian && (native === "LineString" || native === "Polygon")) native = `Multi${native}`;
  return tableWriter(
    plan,
    options,
    (reporter, system) => {
      const output = open();
      const batching = { rows, lookAhead, native, hasCovering: false, spelling: spellingOf(structs) };
      const format = { encoder: () => encoderOf(new RecordBatches(system)), blocksOf: arrowBlocks };
      return new Batched(new Batcher(plan, batching, reporter, !!output.setAside), format, output);
    },
    { hasUnknown: true },
  );
}
