// geojson-serde/csv: structs as the rows of a CSV file.

import { isPath } from "../../io/source.js";
import type { Sink, Source } from "../../io/types.js";
import { planAndOptions } from "../../mapping/plan.js";
import { Encoded, startWriting } from "../../stream/encoded.js";
import { openOutput } from "../../stream/output.js";
import { noteReading } from "../../stream/rewrite.js";
import type { Read, Rest, Write } from "../../stream/signatures.js";
import { spellingOf } from "../../stream/spelling.js";
import { membersFor, type Structs } from "../../stream/structs.js";
import { readTable } from "../table/read.js";
import { bySrid, tableWriter } from "../table/write.js";
import { type CsvReadOptions, type CsvWriteOptions, checkReadOptions, checkWriteOptions } from "./options.js";
import { CsvSource } from "./read.js";
import type { Row } from "./row-splitter.js";
import { CsvEncoder } from "./write.js";

export type { CsvReadOptions, CsvWriteOptions };

/**
 * Streams the rows of a CSV file as structs. Each cell is converted by its field's type, and the geometry comes from a
 * column of WKT or hex WKB, or from longitude and latitude. What could be read in two ways is a GeoJsonError that names
 * the option which settles it. With no struct, each column has one type, which its first rows settle.
 *
 * @example
 * const City = z.object({ geometry: geometry(Point), name: z.string(), zip: z.string() });
 * for await (const city of readCsv("cities.csv", City)) console.log(city.zip);
 */
export const readCsv: Read<Source, CsvReadOptions> = (source: Source, ...rest: Rest<CsvReadOptions>) => {
  const [plan, options] = planAndOptions(...rest);
  const settings = checkReadOptions(options);
  const reader = readTable<never, Row>(plan, settings, (reading) => new CsvSource(source, plan, settings, reading));
  // To a struct with no geometry, columns of coordinates are columns like any other.
  const asRead = plan?.layouts.every(({ geometry }) => !geometry) ? { ...options, geometry: false as const } : options;
  return noteReading(reader, source, plan, asRead, (path, silent) => readCsv(path, silent));
};

/**
 * Validates structs and writes them as CSV, with the geometry as WKT. After any failure a file is as it was, and a
 * stream is aborted. For a path, `.tsv` picks tabs and `.gz` compresses.
 *
 * @example
 * await writeCsv("cities.csv", cities, City, { geometry: ["lon", "lat"] });
 */
export const writeCsv: Write<CsvWriteOptions> = async (
  sink: Sink,
  structs: Structs<unknown>,
  ...rest: Rest<CsvWriteOptions>
) => {
  return startWriting(sink, structs, () => {
    const [plan, options] = planAndOptions(...rest);
    const isTsv = isPath(sink) && /\.tsv(\.gz)?$/i.test(String(sink));
    const settings = { ...checkWriteOptions(options, isTsv ? "\t" : ","), ...membersFor(structs, options) };
    const spelling = spellingOf(structs, options.members);
    const open: Parameters<typeof tableWriter>[2] = (_, system) => {
      const output = openOutput(sink, "CSV", plan);
      return new Encoded(new CsvEncoder(plan, settings, system, spelling, !!output.setAside), output);
    };
    return tableWriter(plan, settings, open, bySrid(settings.srid));
  }).drain(structs);
};
