// geojson-serde/csv: structs as the rows of a CSV file.

import type * as z from "zod";
import type { Feature } from "../../../schemas/index.js";
import { isPath } from "../../io/source.js";
import type { Sink, Source } from "../../io/types.js";
import type { Items, MaybeStruct, StructOr, ValueOf } from "../../mapping/overloads.js";
import { planAndOptions } from "../../mapping/plan.js";
import { Encoded, startWriting } from "../../stream/encoded.js";
import { openOutput } from "../../stream/output.js";
import type { FeatureReader } from "../../stream/reader.js";
import { noteReading } from "../../stream/rewrite.js";
import { spellingOf } from "../../stream/spelling.js";
import { membersFor, type Structs } from "../../stream/structs.js";
import type { WriteResult } from "../../stream/writer.js";
import { readTable } from "../table/read.js";
import { bySrid, tableWriter } from "../table/write.js";
import { type CsvReadOptions, type CsvWriteOptions, checkReadOptions, checkWriteOptions } from "./options.js";
import { CsvSource } from "./read.js";
import { CsvEncoder } from "./write.js";

export type { CsvReadOptions, CsvWriteOptions };

type Struct = z.core.$ZodType;

/**
 * Streams the rows of a CSV file as structs. Each cell is converted by its field's type, and the geometry comes from a
 * column of WKT or hex WKB, or from longitude and latitude. What could be read in two ways is a GeoJsonError that names
 * the option which settles it.
 *
 * @example
 * const City = z.object({ geometry: geometry(Point), name: z.string(), zip: z.string() });
 * for await (const city of readCsv("cities.csv", City)) console.log(city.zip);
 */
export function readCsv<S extends Struct>(
  source: Source,
  Struct: S,
  options?: CsvReadOptions,
): FeatureReader<z.output<S>>;
/** Streams the rows of a CSV file as plain Features. Each column has one type, which its first rows settle. */
export function readCsv(source: Source, options?: CsvReadOptions): FeatureReader<Feature>;
/** The same, for a struct that may be `undefined`. */
export function readCsv<S extends MaybeStruct>(
  source: Source,
  Struct: StructOr<S, CsvReadOptions>,
  options?: CsvReadOptions,
): FeatureReader<ValueOf<S>>;
export function readCsv(
  source: Source,
  first?: Struct | CsvReadOptions,
  second?: CsvReadOptions,
): FeatureReader<unknown> {
  const [plan, options] = planAndOptions(first, second);
  const settings = checkReadOptions(options);
  const reader = readTable(plan, settings, (reading) => new CsvSource(source, plan, settings, reading));
  // To a struct with no geometry, columns of coordinates are columns like any other.
  const asRead = plan?.layouts.every(({ geometry }) => !geometry) ? { ...options, geometry: false as const } : options;
  return noteReading(reader, source, plan, asRead, (path, silent) => readCsv(path, silent));
}

/**
 * Validates structs and writes them as CSV, with the geometry as WKT. After any failure a file is as it was, and a
 * stream is aborted. For a path, `.tsv` picks tabs and `.gz` compresses.
 *
 * @example
 * await writeCsv("cities.csv", cities, City, { geometry: ["lon", "lat"] });
 */
export function writeCsv<S extends Struct>(
  sink: Sink,
  structs: Structs<NoInfer<z.output<S>>>,
  Struct: S,
  options?: CsvWriteOptions,
): Promise<WriteResult>;
/** Validates plain Features and writes them as CSV. The columns are those of the first records: see `lookAhead`. */
export function writeCsv<F extends Feature>(
  sink: Sink,
  features: Structs<F>,
  options?: CsvWriteOptions,
): Promise<WriteResult>;
/** The same, for a struct that may be `undefined`. */
export function writeCsv<F extends Feature, S extends MaybeStruct = undefined>(
  sink: Sink,
  structs: Items<ValueOf<S, F>>,
  Struct: StructOr<S, CsvWriteOptions>,
  options?: CsvWriteOptions,
): Promise<WriteResult>;
export async function writeCsv(
  sink: Sink,
  structs: Structs<unknown>,
  first?: Struct | CsvWriteOptions,
  second?: CsvWriteOptions,
): Promise<WriteResult> {
  return startWriting(sink, structs, () => {
    const [plan, options] = planAndOptions(first, second);
    const isTsv = isPath(sink) && /\.tsv(\.gz)?$/i.test(String(sink));
    const settings = {
      ...checkWriteOptions(options, { delimiter: isTsv ? "\t" : "," }),
      ...membersFor(structs, options),
    };
    return tableWriter(
      plan,
      settings,
      (_, system) => {
        const output = openOutput(sink, "CSV", plan);
        return new Encoded(new CsvEncoder(plan, settings, system, spellingOf(structs), !!output.setAside), output);
      },
      bySrid(settings.srid),
    );
  }).drain(structs);
}
