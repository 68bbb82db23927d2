// Opens the sink of any writer, and refuses a path at which the result would be wrong.
import { HAS_FILES, realPath } from "#platform";
import { EXTENSIONS, extensionOf } from "../io/format.js";
import { openSink } from "../io/sink.js";
import { isPath } from "../io/source.js";
import type { Output, Sink } from "../io/types.js";
import type { Plan } from "../mapping/plan.js";
import { lossGuard } from "./rewrite.js";

type OutputFormat = "GeoJSON" | "CSV" | "Arrow" | "Parquet" | "GeoPackage";

const allExtensions = (): string[] => Object.values(EXTENSIONS).flat();

/** For each format, the extensions that promise it, and what writes it. */
const WRITERS: Record<OutputFormat, readonly [readonly string[], string]> = {
  GeoJSON: [/* @__PURE__ */ allExtensions(), "writeFeatures()"],
  CSV: [["csv", "tsv"], 'writeCsv() of "geojson-serde/csv"'],
  Arrow: [["arrow", "arrows", "feather"], 'writeArrow() of "geojson-serde/arrow"'],
  Parquet: [["parquet", "geoparquet"], 'writeParquet() of "geojson-serde/parquet"'],
  GeoPackage: [["gpkg"], 'openGeoPackage() of "geojson-serde/gpkg"'],
};

/** The extensions of formats that the library does not write. */
const NOT_OURS = /^(shp|fgb|kml|kmz|gml|gpx|topojson|xlsx|zip|mbtiles|pmtiles|zst|bz2|xz)$/;

/** Throws a TypeError for a path whose extension promises another format. */
export function checkExtension(path: string | URL, format: OutputFormat): void {
  const extension = extensionOf(String(path));
  const [promised, [, writer] = []] =
    Object.entries(WRITERS).find(([, [extensions]]) => extensions.includes(extension)) ?? [];
  if (promised === format || (!promised && !NOT_OURS.test(extension))) return;
  const advice = `${writer ? `use ${writer}, or ` : ""}end the name in .${WRITERS[format][0][0]}`;
  throw new TypeError(`${path}: this would be ${format} under the extension .${extension} (${advice})`);
}

export function openOutput(sink: Sink, format: OutputFormat, plan: Plan | undefined, append = false): Output {
  return HAS_FILES && isPath(sink) ? openFile(sink, format, plan, append) : openSink(sink, append);
}

function openFile(sink: string | URL, format: OutputFormat, plan: Plan | undefined, append: boolean): Output {
  checkExtension(sink, format);
  const output = openSink(sink, append);
  if (append) return output;
  // The guard runs before every write, since a generator may open its reader of this file at any time.
  const guard = lossGuard(realPath(sink) ?? "", plan);
  return {
    ...output,
    write: (chunk) => guard().then(() => output.write(chunk)),
    close: () => guard().then(() => output.close()),
  };
}
