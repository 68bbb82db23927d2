// geojson-serde/parquet: structs as the rows of a GeoParquet file.

import { anInteger, oneOf } from "../../errors/options.js";
import type { Sink, Source } from "../../io/types.js";
import { planAndOptions } from "../../mapping/plan.js";
import { checkWriterOptions } from "../../stream/options.js";
import type { Read, Rest, Write } from "../../stream/signatures.js";
import type { Structs } from "../../stream/structs.js";
import { type ColumnarReadOptions, readColumns } from "../columnar/read.js";
import { type ColumnarWriteOptions, columnarWriter, type Format } from "../columnar/write.js";
import { parquetBlocks } from "./read.js";
import { ParquetEncoder } from "./write.js";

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
export const readParquet: Read<Source, ParquetReadOptions> = (source: Source, ...rest: Rest<ParquetReadOptions>) =>
  readColumns(source, ...planAndOptions(...rest), parquetBlocks);

/**
 * Validates structs and writes them as GeoParquet 1.1, in columns of the struct's types, with WKB and a bbox covering.
 * After any failure a file is as it was, and a stream is aborted.
 *
 * @example
 * await writeParquet("cities.parquet", readFeatures("cities.geojson", City), City);
 */
export const writeParquet: Write<ParquetWriteOptions> = async (
  sink: Sink,
  structs: Structs<unknown>,
  ...rest: Rest<ParquetWriteOptions>
) => columnarWriter(sink, structs, rest, parquetFormat).drain(structs);

function parquetFormat(options: ParquetWriteOptions): Format {
  checkWriterOptions(options, WRITING);
  return {
    name: "Parquet",
    rows: options.rowGroupSize,
    hasCovering: true,
    encoder: (system, reporter) => new ParquetEncoder(options.compression !== "none", system, reporter),
    blocksOf: parquetBlocks,
  };
}
