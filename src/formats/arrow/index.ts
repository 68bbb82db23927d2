// geojson-serde/arrow: structs as Arrow's record batches, streams and files, with GeoArrow's geometry.

import type { RecordBatch } from "apache-arrow";
import { A_BOOLEAN, anInteger, oneOf } from "../../errors/options.js";
import { isPath } from "../../io/source.js";
import type { Sink, Source } from "../../io/types.js";
import { type Plan, planAndOptions } from "../../mapping/plan.js";
import { checkWriterOptions } from "../../stream/options.js";
import type { Encode, Read, Rest, Write } from "../../stream/signatures.js";
import type { Structs } from "../../stream/structs.js";
import { type ColumnarReadOptions, readColumns } from "../columnar/read.js";
import { type ColumnarWriteOptions, columnarWriter, type Format } from "../columnar/write.js";
import { nativeKindOf } from "../columnar/write-geometry.js";
import { arrowBlocks } from "./read.js";
import { batchStream, ipcEncoder } from "./write.js";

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
export const readArrow: Read<Source, ArrowReadOptions> = (source: Source, ...rest: Rest<ArrowReadOptions>) =>
  readColumns(source, ...planAndOptions(...rest), arrowBlocks, { openEnded: A_BOOLEAN });

/**
 * Validates structs and writes them as an Arrow file or stream, in columns of the struct's types. After any failure a
 * file is as it was, and a stream is aborted. It needs the package `apache-arrow`.
 *
 * @example
 * await writeArrow("cities.arrow", readFeatures("cities.geojson", City), City);
 */
export const writeArrow: Write<ArrowWriteOptions> = async (
  sink: Sink,
  structs: Structs<unknown>,
  ...rest: Rest<ArrowWriteOptions>
) =>
  columnarWriter(sink, structs, rest, (options, plan) => {
    checkWriterOptions(options, { ...BATCH_OPTIONS, format: oneOf(["file", "stream"]) });
    const { format = isPath(sink) && !/\.arrows$/i.test(String(sink)) ? "file" : "stream" } = options;
    return arrowFormat(options, plan, (system) => ipcEncoder(system, format));
  }).drain(structs);

/**
 * Validates structs and gives them as record batches of `apache-arrow`, all of one schema. With nothing to give, there
 * is one batch of no rows. Leaving the loop closes the source.
 *
 * @example
 * for await (const batch of toRecordBatches(readFeatures("cities.geojson", City), City)) draw(batch);
 */
export const toRecordBatches: Encode<RecordBatchOptions, AsyncIterable<RecordBatch>> = (
  structs: Structs<unknown>,
  ...rest: Rest<RecordBatchOptions>
) =>
  batchStream(structs, (encoder) =>
    // No bytes are made, so the sink gets none.
    columnarWriter(new WritableStream(), structs, rest, (options, plan) => {
      checkWriterOptions(options, BATCH_OPTIONS);
      return arrowFormat(options, plan, encoder);
    }),
  );

function arrowFormat(options: RecordBatchOptions, plan: Plan | undefined, encoder: Format["encoder"]): Format {
  const { batchSize: rows, geometryEncoding } = options;
  let native = geometryEncoding ? undefined : nativeKindOf(plan);
  // What has been cut has several parts, whatever the struct says.
  if (options.antimeridian && (native === "LineString" || native === "Polygon")) native = `Multi${native}`;
  return { name: "Arrow", rows, native, encoder, blocksOf: arrowBlocks };
}
