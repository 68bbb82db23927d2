// The reading end of GeoParquet: the footer, and then the chosen columns of the row groups that may meet the box.

import { type FileMetaData, parquetMetadata, type RowGroup } from "hyparquet";
import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";
import { Problem } from "../../errors/errors.js";
import { type Box, meets } from "../../geometry/box.js";
import { schemaOf } from "../columnar/arrow-schema.js";
import { checkBlock, damaged, decoding, foreign, startsWith, viewOf } from "../columnar/bounds.js";
import { Table } from "../columnar/flatbuffer.js";
import type { GeometryFacts } from "../columnar/metadata.js";
import type { Block, Choice, Scan } from "../columnar/read.js";
import { textOf } from "../table/from-cell.js";
import { pagesOf } from "./pages.js";
import { columnsOf, type Node } from "./read-schema.js";

export async function* parquetBlocks(scan: Scan): AsyncIterator<Block> {
  const head = await scan.input.head();
  if (!startsWith(head, "PAR1")) throw foreign("a Parquet file", head);
  const bytes = await scan.input.footer("Parquet", "PAR1");
  const footer = decoding("its footer", () => footerOf(bytes));
  const checkRow = (entries: number): void => checkBlock("a row", 8 * entries, scan.options.limits, 1);
  const columns = decoding("its schema", () => columnsOf(footer.schema));
  const pairs = footer.key_value_metadata ?? [];
  const metadata = decoding("its footer", () => new Map(pairs.map(({ key, value = "" }) => [key, value])));
  const geometries = new Map([...geoArrowIn(metadata), ...columns.flatMap((column) => geometryIn(column, metadata))]);
  const { places, filter } = scan.choose({ fields: columns.map(({ field }) => field), metadata, geometries });
  const cursors = places.flatMap((place) => columns[place].cursors);

  const total = footer.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  if (total !== Number(footer.num_rows)) throw damaged("its row groups do not add up to its rows");
  let done = 0;
  for (const group of footer.row_groups) {
    const rows = Number(group.num_rows);
    if (!(rows >= 0)) throw damaged("a row group has a negative size");
    if (rows === 0 || (filter && !decoding("its footer", () => mayMeet(group, filter)))) {
      done += rows;
      scan.passedOver += rows;
      continue;
    }
    for (const cursor of cursors) {
      const { file_path: path, meta_data: chunk } = group.columns[cursor.leaf.index] ?? {};
      if (path) throw new Problem("not_geojson", "this file only lists others, which have the rows");
      if (!chunk || chunk.type !== cursor.leaf.element.type) throw damaged("a row group does not go with the schema");
      cursor.pages = pagesOf(scan, cursor.leaf, chunk, rows);
    }
    for (let left = rows; left > 0; ) {
      for (const cursor of cursors) await cursor.fill(checkRow);
      const count = cursors.reduce((least, cursor) => Math.min(least, cursor.rows), left);
      for (const cursor of cursors) cursor.rows -= count;
      left -= count;
      done += count;
      // Much is never read, so progress is the share of the rows.
      scan.input.position = Math.floor((done / total) * (scan.input.size ?? 0));
      yield { count, columns: places.map((place) => columns[place].read) };
    }
    if (!cursors.every((cursor) => cursor.isSpent)) throw damaged("a column has more rows than its row group");
  }
}

/** hyparquet drops a byte-order mark from the start of a name, so a footer that has one is decoded again. */
function footerOf(bytes: Uint8Array): FileMetaData {
  const footer = parquetMetadata(bytes, { geoparquet: false });
  if (!bytes.some((byte, i) => byte === 0xef && bytes[i + 1] === 0xbb && bytes[i + 2] === 0xbf)) return footer;
  // The numbers are those of parquet.thrift.
  const { field_2: schema, field_4: groups } = deserializeTCompactProtocol({ view: viewOf(bytes), offset: 0 });
  for (const [i, element] of footer.schema.entries()) element.name = textOf(schema[i].field_4);
  for (const [i, { columns }] of footer.row_groups.entries())
    for (const [k, { meta_data: chunk }] of columns.entries())
      if (chunk) chunk.path_in_schema = groups[i].field_1[k].field_3.field_3.map(textOf);
  return footer;
}

/** GeoArrow's extension types, which pyarrow keeps in the footer as the message of an Arrow schema. */
function geoArrowIn(metadata: Map<string, string>): [string, GeometryFacts][] {
  const stored = metadata.get("ARROW:schema");
  if (!stored || metadata.has("geo")) return [];
  return decoding("its Arrow schema", () => {
    const message = Uint8Array.from(atob(stored), (char) => char.charCodeAt(0));
    // Its length comes first, and since Arrow 0.15 a mark before that.
    const view = new DataView(message.buffer, viewOf(message).getInt32(0) === -1 ? 8 : 4);
    return [...schemaOf(new Table(view).table(2)).geometries];
  });
}

/** What Parquet's own GEOMETRY and GEOGRAPHY types say. */
function geometryIn({ element, field }: Node, metadata: Map<string, string>): [string, GeometryFacts][] {
  const type = element.logical_type;
  if (type?.type !== "GEOMETRY" && type?.type !== "GEOGRAPHY") return [];
  const crs = type.crs?.startsWith("projjson:") ? (metadata.get(type.crs.slice(9)) ?? type.crs) : type.crs;
  const edges = type.type === "GEOGRAPHY" ? (type.algorithm ?? "spherical").toLowerCase() : undefined;
  return [[field.name, { encoding: "wkb", crs: crs || undefined, edges }]];
}

/** By the statistics of the covering, of the GEOMETRY type or of the coordinates themselves. With none, it may. */
function mayMeet({ columns }: RowGroup, { sides, name, facts }: NonNullable<Choice["filter"]>): boolean {
  const chunks = columns.flatMap(({ meta_data: chunk }) => chunk ?? []);
  const own = chunks.filter(({ path_in_schema: path }) => path[0] === name);
  const { xmin, ymin, xmax, ymax } = own[0]?.geospatial_statistics?.bbox ?? {};
  const found = [xmin, ymin, xmax, ymax].map((given, side) => {
    const covering = JSON.stringify(facts.covering?.[side]);
    const { statistics } =
      chunks.find(({ path_in_schema: path }) => JSON.stringify(path) === covering) ??
      own.find(({ path_in_schema: path }) => facts.encoding !== "wkb" && path.at(-1) === "xy"[side % 2]) ??
      {};
    const bound = (side < 2 ? statistics?.min_value : statistics?.max_value) ?? given;
    return typeof bound === "number" && !Number.isNaN(bound) ? bound : side < 2 ? -Infinity : Infinity;
  }) as Box;
  // Across the antimeridian, the geometries' own boxes may be anywhere between.
  return meets(found[0] > found[2] ? [-Infinity, found[1], Infinity, found[3]] : found, sides);
}
