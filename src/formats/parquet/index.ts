// geojson-serde/parquet: structs as the rows of a GeoParquet file.
import type * as z from "zod";
import type { Feature } from "../../../schemas/index.js";
import { anInteger, oneOf } from "../../errors/options.js";
import type { Sink, Source } from "../../io/types.js";
import type { Items, MaybeStruct, StructOr, ValueOf } from "../../mapping/overloads.js";
import { planAndOptions } from "../../mapping/plan.js";
import { startWriting } from "../../stream/encoded.js";
import { checkWriterOptions } from "../../stream/options.js";
import { openOutput } from "../../stream/output.js";
import type { FeatureReader } from "../../stream/reader.js";
import { spellingOf } from "../../stream/spelling.js";
import { membersFor, type Structs } from "../../stream/structs.js";
import type { WriteResult } from "../../stream/writer.js";
import { Batcher } from "../columnar/batches.js";
import { type ColumnarReadOptions, readColumns } from "../columnar/read.js";
import { Batched, type ColumnarWriteOptions } from "../columnar/write.js";
import { tableWriter } from "../table/write.js";
import { parquetBlocks } from "./read.js";
import { ParquetEncoder } from "./write.js";

type Struct = z.core.$ZodType;

/** The options of {@link readParquet}. */
export interface ParquetReadOptions extends ColumnarReadOptions {}

/** The options of {@link writeParquet}. */
export interface ParquetWriteOptions extends ColumnarWriteOptions {
  /** The rows of a row group. By default a group ends at 65,536 rows or at about 8 MiB. */
  readonly rowGroupSize?: number | undefined;
  /** The default is `"snappy"`. */
  readonly compression?: "snappy" | "none" | undefined;
}

const WRITING = { lookAhead: anInteger(1), rowGroupSize: anInteger(1), compression: oneOf(["snappy", "none"]) };

/**
 * Streams the rows of a GeoParquet file as structs, a page at a time. Only the struct's columns are fetched, and only
 * the row groups that `bbox` may meet. A source other than a path, a Blob or bytes is first read into memory.
 *
 * @example
 * for await (const city of readParquet("cities.parquet", City, { bbox: [5, 47, 15, 55] })) console.log(city.name);
 */
export function readParquet<S extends Struct>(
  source: Source,
  Struct: S,
  options?: ParquetReadOptions,
): FeatureReader<z.output<S>>;
/** Streams the rows of a GeoParquet file as plain Features. A value that JavaScript has no exact type for is text. */
export function readParquet(source: Source, options?: ParquetReadOptions): FeatureReader<Feature>;
/** The same, for a struct that may be `undefined`. */
export function readParquet<S extends MaybeStruct>(
  source: Source,
  Struct: StructOr<S, ParquetReadOptions>,
  options?: ParquetReadOptions,
): FeatureReader<ValueOf<S>>;
export function readParquet(
  source: Source,
  first?: Struct | ParquetReadOptions,
  second?: ParquetReadOptions,
): FeatureReader<unknown> {
  return readColumns(source, ...planAndOptions(first, second), parquetBlocks);
}

/**
 * Validates structs and writes them as GeoParquet 1.1, in columns of the struct's types, with WKB and a bbox covering.
 * After any failure a file is as it was, and a stream is aborted.
 *
 * @example
 * await writeParquet("cities.parquet", readFeatures("cities.geojson", City), City);
 */
export function writeParquet<S extends Struct>(
  sink: Sink,
  structs: Structs<NoInfer<z.output<S>>>,
  Struct: S,
  options?: ParquetWriteOptions,
): Promise<WriteResult>;
/** Validates plain Features and writes them as GeoParquet. The columns are those of the first records: see `lookAhead`. */
export function writeParquet<F extends Feature>(
  sink: Sink,
  features: Structs<F>,
  options?: ParquetWriteOptions,
): Promise<WriteResult>;
/** The same, for a struct that may be `undefined`. */
export function writeParquet<F extends Feature, S extends MaybeStruct = undefined>(
  sink: Sink,
  structs: Items<ValueOf<S, F>>,
  Struct: StructOr<S, ParquetWriteOptions>,
  options?: ParquetWriteOptions,
): Promise<WriteResult>;
export async function writeParquet(
  sink: Sink,
  structs: Structs<unknown>,
  first?: Struct | ParquetWriteOptions,
  second?: ParquetWriteOptions,
): Promise<WriteResult> {
  return startWriting(sink, structs, () => {
    const [plan, options] = planAndOptions(first, second);
    checkWriterOptions(options, WRITING);
    const { rowGroupSize: rows, lookAhead, compression } = options;
    return tableWriter(
      plan,
      { ...options, ...membersFor(structs, options) },
      (reporter, system) => {
        const output = openOutput(sink, "Parquet", plan);
        const batching = { rows, lookAhead, native: undefined, hasCovering: true, spelling: spellingOf(structs) };
        const encoder = () => new ParquetEncoder(compression !== "none", system, reporter);
        return new Batched(
          new Batcher(plan, batching, reporter, !!output.setAside),
          { encoder, blocksOf: parquetBlocks },
          output,
        );
      },
      { hasUnknown: true },
    );
  }).drain(structs);
}
