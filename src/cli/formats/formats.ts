// The table of formats. Help, choices, refusals and the flags in messages all come from it.

import { extname } from "node:path";
import { InvalidArgumentError, type Option } from "commander";
import { sridOf } from "../../crs/crs.js";
import type { CsvWriteOptions } from "../../formats/csv/options.js";
import type { Format } from "../../index.js";
import { EXTENSIONS } from "../../io/format.js";
import { crsOfOption } from "../../proj/names.js";
import { commaList, type Flags, flag, integer, json, steps } from "../flags.js";
import type { Direction, FileFormat } from "./format.js";
import { readGeoJson, writeGeoJson } from "./geojson.js";
import { readLayer, writeLayer } from "./gpkg.js";

/** A tab is hard to type in a shell. */
const character = (text: string): string => (text === "tab" || text === "\\t" ? "\t" : text);

/** One column, those of a Point, or none. */
function geometryColumns(text: string): string | string[] | false {
  return text === "none" ? false : text.includes(",") ? commaList(text) : text;
}

function quoting(text: string): boolean {
  if (text === "none" || text === '"') return text !== "none";
  throw new InvalidArgumentError("Expected none, or a double quote.");
}

function epsgCode(text: string): number {
  const code = /^(?:EPSG:)?([1-9]\d{0,8})$/i.exec(text)?.[1];
  if (code) return +code;
  throw new InvalidArgumentError("Expected an EPSG code, such as 25833.");
}

const DIALECTS = ["spreadsheet", "database", "exasol"];
const encoding = flag("--encoding <name>", "a legacy encoding, such as windows-1252");
const append = flag("--append", "add to the end of a sequence, or to a GeoPackage").conflicts("force");
const geometry = flag(
  "--geometry <columns>",
  "the key of the geometry in flat JSON rows; in a table, the column of WKT or WKB, two such as lon,lat, or none",
  geometryColumns,
);
const srs = flag("--srs <code>", "the coordinates' EPSG code; they are labelled, not transformed", epsgCode);
const edges = flag("--edges <straight>", "read edges that follow the globe as straight lines", ["straight"]);
const lookAhead = flag("--look-ahead <n>", "how many features are held back to find the columns (10000)", integer(1));

const GEOJSON = {
  label: "GeoJSON",
  reading: {
    mode: flag("--mode <mode>", 'how much is taken; the default is "tolerant"', ["tolerant", "strict", "repair"]),
    encoding,
    at: flag("--at <path>", "the way to the GeoJSON in an envelope, such as data.results", steps),
    pick: flag("--pick <pattern>", "the way to each feature of many, such as 'hits.hits.*._source'", steps),
    geometry,
    range: flag("--range <json>", "convert one part of the input", json("a line that split printed")),
  },
  writing: {
    precision: flag("--precision <decimals>", "round coordinates; 6 is about 10 cm", integer(0, 20)),
    rewind: flag("--rewind <rule>", "turn rings the way that this rule wants", ["rfc7946", "d3"]),
    bbox: flag("--bbox", "compute the bbox of each feature and of the collection"),
    indent: flag("--indent <spaces>", "pretty-print", integer(0, 10)),
    append,
  },
};

const geoJson = (format: Format): FileFormat => ({
  ...GEOJSON,
  name: format,
  extensions: EXTENSIONS[format],
  content: "json",
  read: async (source, Struct, options, reading) => readGeoJson(source, Struct, { ...options, format }, reading),
  write: (output, { reader }, Struct, options) => writeGeoJson(output, reader, Struct, { ...options, format }),
});

// An entry point is loaded only when a file needs it.
const csv = () => import("../../formats/csv/index.js");
const parquet = () => import("../../formats/parquet/index.js");
const arrow = () => import("../../formats/arrow/index.js");

/** The first is the default, for a name that tells nothing. */
export const FORMATS: readonly FileFormat[] = [
  geoJson("collection"),
  geoJson("ndjson"),
  geoJson("seq"),
  {
    name: "csv",
    label: "CSV",
    extensions: ["csv", "tsv"],
    content: "text",
    hasHeader: true,
    reading: {
      encoding,
      delimiter: flag(
        "--delimiter <character>",
        "between cells, where it is not found by itself; tab is a tab",
        character,
      ),
      decimal: flag("--decimal <mark>", "settles 1,234 and 1.234", [".", ","]),
      dateOrder: flag("--date-order <order>", "settles 03/04/2024", ["dmy", "mdy"]),
      yearsFrom: flag(
        "--years-from <year>",
        "reads years of two digits: with 1950, as 1950 to 2049",
        integer(1000, 9900),
      ),
      coordinateOrder: flag("--coordinate-order <order>", "reads two coordinates in one cell", ["latlon", "lonlat"]),
      quote: flag("--quote <mark>", `none if a quote is an ordinary character, or '"' to trust every quote`, quoting),
      keepNotes: flag("--keep-notes", "read what looks like a footer, totals or units as a record"),
      geometry,
      nulls: flag("--nulls <words>", "what stands for a missing value, such as NA,n/a", commaList),
      header: flag("--header <names>", "the columns of a file that has no header, such as name,lon,lat", commaList),
      skipLines: flag("--skip-lines <n>", "lines to pass over before the header", integer(0)),
      dialect: flag("--input-dialect <dialect>", "what wrote the CSV", DIALECTS),
    },
    writing: {
      dialect: flag("--dialect <dialect>", "whom the CSV is for", DIALECTS),
      geometry: flag("--output-geometry <columns>", "the WKT's column, two such as lon,lat, or none", geometryColumns),
      lookAhead,
      bom: flag("--bom", "start with a byte-order mark, by which Excel knows UTF-8"),
      srid: srs,
    },
    read: async (source, Struct, options) => ({ reader: (await csv()).readCsv(source, Struct, options) }),
    async write({ path, sink }, { reader }, Struct, options, flags) {
      const delimiter = extensionOf(path) === "tsv" ? "\t" : ",";
      const { dialect, geometry } = options as CsvWriteOptions;
      // Whoever names the system knows it, though the file may have no place for it.
      const named = flags.toCrs ?? flags.fromCrs;
      const isUnlabelled = named && (dialect === "exasol" || Array.isArray(geometry) || !sridOf(crsOfOption(named)));
      const own = { ...options, delimiter, ...(isUnlabelled && { members: { crs: null } }) };
      return (await csv()).writeCsv(sink, reader, Struct, own);
    },
  },
  {
    name: "gpkg",
    label: "GeoPackage",
    extensions: ["gpkg"],
    content: "binary",
    ifTaken: "use --append to add to it, or --force to replace all its layers",
    reading: { layer: flag("--layer <name>", "the layer of a GeoPackage that has several") },
    writing: {
      layer: flag("--output-layer <name>", "the layer to write; by default that of --layer, or the file's name"),
      append,
      srs,
    },
    read: readLayer,
    write: writeLayer,
  },
  {
    name: "parquet",
    label: "GeoParquet",
    extensions: ["parquet", "geoparquet"],
    content: "binary",
    hasHeader: true,
    reading: { geometry, edges },
    writing: { lookAhead, rowGroupSize: flag("--row-group-size <n>", "the rows of a row group (65536)", integer(1)) },
    read: async (source, Struct, options) => ({ reader: (await parquet()).readParquet(source, Struct, options) }),
    write: async ({ sink }, { reader }, Struct, options) =>
      (await parquet()).writeParquet(sink, reader, Struct, options),
  },
  {
    name: "arrow",
    label: "Arrow",
    extensions: ["arrow", "arrows", "feather"],
    content: "binary",
    hasHeader: true,
    reading: { geometry, edges, openEnded: flag("--open-ended", "read a stream that has no mark at its end") },
    writing: {
      lookAhead,
      geometryEncoding: flag("--geometry-encoding <name>", "WKB, whatever kind the schema names", ["wkb"]),
    },
    read: async (source, Struct, options) => ({ reader: (await arrow()).readArrow(source, Struct, options) }),
    async write({ path, kind, sink }, { reader }, Struct, options) {
      const format = kind === "file" && extensionOf(path) !== "arrows" ? "file" : "stream";
      return (await arrow()).writeArrow(sink, reader, Struct, { ...options, format });
    },
  },
];

export const extensionOf = (path: string): string => extname(path.replace(/\.gz$/i, "")).slice(1).toLowerCase();

/** The format that a flag names or, failing one, the extension. */
export function findFormat(path: string, name: string | undefined): FileFormat | undefined {
  if (name) return FORMATS.find((format) => format.name === name);
  const format = FORMATS.find(({ extensions }) => extensions.includes(extensionOf(path)));
  return format?.content === "binary" && /\.gz$/i.test(path) ? undefined : format;
}

/** By hand, since Intl.ListFormat loads its tables at every start of the command. */
export function joinWords(words: string[], conjunction: "and" | "or"): string {
  const all = [...new Set(words)];
  return all.length < 2 ? all.join() : `${all.slice(0, -1).join(", ")} ${conjunction} ${all.at(-1)}`;
}

const ALL_EXTENSIONS = FORMATS.flatMap(({ extensions }) => extensions.map((extension) => `.${extension}`));
export const EXTENSIONS_TEXT: string = joinWords(ALL_EXTENSIONS, "or");

/** The flags of all formats, each once, under a heading that says which it applies to. */
export function flagsOf(direction: Direction): Option[] {
  return [...new Set(FORMATS.flatMap((format) => Object.values(format[direction])))].map((option) => {
    const labels = FORMATS.filter((format) => Object.values(format[direction]).includes(option)).map((f) => f.label);
    return option.helpGroup(`${direction === "reading" ? "Reading" : "Writing"} ${joinWords(labels, "and")}:`);
  });
}

/** Throws for a flag that would do nothing for any of the formats, lest it be relied on. */
export function refuseIdleFlags(formats: readonly FileFormat[], direction: Direction, flags: Flags): void {
  const own = formats.flatMap((format) => Object.values(format[direction]));
  const idle = flagsOf(direction).find(
    (option) => flags[option.attributeName()] !== undefined && !own.includes(option),
  );
  if (idle)
    throw new Error(`${idle.long} does not apply to ${formats[0].label}${direction === "writing" ? " output" : ""}`);
}

/** The library's options for the flags that apply to the format. */
export function optionsOf(format: FileFormat, direction: Direction, flags: Flags): Record<string, unknown> {
  const entries = Object.entries(format[direction]).map(([name, option]) => [name, flags[option.attributeName()]]);
  const options = Object.fromEntries(entries);
  // In JSON it is one key, whatever its spelling.
  if (format.content === "json" && options.geometry !== undefined)
    options.geometry = options.geometry === false ? "none" : String(options.geometry);
  return options;
}
