// What a file says about its columns: GeoParquet's `geo` key, which Arrow files have too, and one of our own.
import { type Crs, isWgs84, UNKNOWN } from "../../crs/crs.js";
import { projjsonOf } from "../../crs/projjson.js";
import { Problem } from "../../errors/errors.js";
import { isObject, type JsonObject, own } from "../../json/values.js";
import { STRUCTURE } from "../../mapping/flatten.js";
import { type Column, columnNamed, otherColumn } from "../table/columns.js";
import type { Field } from "../table/types.js";
import type { Batch } from "./batches.js";
import { SIDES } from "./write-geometry.js";

/** Our key in a file's metadata. It lists the columns whose names would mislead, with their places and keys. */
export const OURS = "geojson-serde";

/** What is said of a column of geometry. */
export interface GeometryFacts {
  /** In lower case. */
  readonly encoding: string;
  /** As the file has it. Absent is WGS 84, and null is unknown. */
  readonly crs?: unknown;
  readonly epoch?: unknown;
  readonly edges?: unknown;
  /** The paths of the columns that hold each row's box, in the order of a Box. */
  readonly covering?: readonly (readonly string[])[] | undefined;
}

/** A file's columns. */
export interface Stored {
  readonly fields: readonly Field[];
  readonly metadata: ReadonlyMap<string, string>;
  /** By name, what the columns' own types say. */
  readonly geometries: ReadonlyMap<string, GeometryFacts>;
}

/** Throws a Problem. */
export function parsed(text: string | undefined, what: string): JsonObject {
  try {
    // Python writes NaN, as in the box of a table with no rows.
    const value: unknown = JSON.parse(text?.replace(/([[,:]\s*)(NaN|-?Infinity)(?=\s*[,\]}])/g, "$1null") || "{}");
    if (isObject(value)) return value;
  } catch {
    // It is refused below.
  }
  throw new Problem("syntax", `${what} is not a JSON object`);
}

/** The columns of geometry by name, the primary one first. Throws a Problem. */
export function geometriesOf({ fields, metadata, geometries }: Stored): Map<string, GeometryFacts> {
  const { columns, primary_column: primary } = parsed(metadata.get("geo"), "the file's geo metadata");
  const found = fields.flatMap(({ name }): [string, GeometryFacts][] => {
    const [typed, entry] = [geometries.get(name), isObject(columns) && own(columns, name)];
    if (!isObject(entry)) return typed ? [[name, typed]] : [];
    const sides = SIDES.map((side) => Object(Object(entry.covering).bbox)[side]);
    const listed = entry.crs === null ? (entry[`${OURS}:crs`] ?? null) : entry.crs;
    const facts = {
      encoding: typed?.encoding ?? String(entry.encoding).toLowerCase(),
      crs: typed?.crs ?? listed,
      epoch: entry.epoch ?? typed?.epoch,
      edges: typed?.edges ?? entry.edges,
      covering: sides.every(Array.isArray) ? sides : undefined,
    };
    return [[name, facts]];
  });
  return new Map(found.sort(([a], [b]) => Number(b === primary) - Number(a === primary)));
}

function columnByName({ name, type }: Field): Column {
  const isId = name === "id" && ["text", "null", "uuid", "int32", "integer", "int64", "uint64"].includes(type.kind);
  return isId ? otherColumn("member", name, false) : columnNamed(name);
}

/** Where each field goes in a record. Throws a Problem. */
export function placesOf({ fields, metadata }: Stored): Column[] {
  const listed = parsed(metadata.get(OURS), `the file's ${OURS} metadata`);
  return fields.map((field) => {
    const entry = own(listed, field.name);
    const [place, key] = Array.isArray(entry) ? entry : [];
    const isSound =
      typeof key === "string" && (place === "property" || (place === "member" && !STRUCTURE.includes(key)));
    return isSound ? { name: field.name, in: place, key, type: undefined } : columnByName(field);
  });
}

/** A system as it is written. `name` stands in where there is no PROJJSON. */
export interface WrittenCrs {
  readonly projjson: JsonObject | null | undefined;
  readonly name?: string | undefined;
  readonly epoch?: number | undefined;
}

/** WGS 84 is left out, and null is a system that other programs cannot be told. */
export async function writtenCrs(crs: Crs): Promise<WrittenCrs> {
  if (isWgs84(crs)) return { projjson: undefined };
  const [projjson = null, { epoch }] = [await projjsonOf(crs), crs];
  const name = crs.key === UNKNOWN.key ? undefined : (crs.definition ?? crs.name);
  return { projjson, epoch, name: projjson ? undefined : name };
}

/** A file's keys and values. If it has a covering, `batch` must be its last, which has the box and the types of all. */
export function metadataOf(batch: Batch, crs: WrittenCrs): Map<string, string> {
  const { columns, vectors, geometries } = batch;
  const metadata = new Map<string, string>();
  const listed = columns.flatMap(({ in: place, key }, i) => {
    const guess = columnByName(vectors[i].field);
    return guess.in === place && guess.key === key ? [] : [[guess.name, [place, key]]];
  });
  if (listed.length > 0 || !geometries) metadata.set(OURS, JSON.stringify(Object.fromEntries(listed)));
  if (!geometries) return metadata;
  const { vector, encoding, covering } = geometries;
  const { types = [], box } = covering ?? {};
  const column = {
    encoding: encoding === "WKB" ? encoding : encoding.toLowerCase(),
    // Version 1.1 has no name for a kind with an M, and none at all means that they are not known.
    geometry_types: types.some((type) => type.endsWith("M")) ? [] : types,
    crs: crs.projjson,
    [`${OURS}:crs`]: crs.name,
    epoch: crs.epoch,
    bbox: box && box[0] <= box[2] ? box : undefined,
    covering: covering && { bbox: Object.fromEntries(SIDES.map((side) => [side, [covering.vector.field.name, side]])) },
  };
  const { name } = vector.field;
  return metadata.set("geo", JSON.stringify({ version: "1.1.0", primary_column: name, columns: { [name]: column } }));
}

/** A column of Multis holds a single geometry as a Multi of one. A hex digit for each four rows says which those are. */
export function singlesMetadata(singles: readonly number[], rows: number): Map<string, string> {
  if (singles.length === 0) return new Map();
  const digits = new Uint8Array((rows + 3) >> 2);
  for (const row of singles) digits[row >> 2] |= 1 << (row & 3);
  return new Map([[`${OURS}:singles`, `${rows}:${Array.from(digits, (digit) => digit.toString(16)).join("")}`]]);
}

/** None if the batch has other rows than it was made with. */
export function singlesIn(metadata: Stored["metadata"], rows: number): ((row: number) => boolean) | undefined {
  const [count, digits] = metadata.get(`${OURS}:singles`)?.split(":") ?? [];
  if (count !== String(rows) || !digits) return undefined;
  return (row) => (Number.parseInt(digits[row >> 2], 16) & (1 << (row & 3))) !== 0;
}
