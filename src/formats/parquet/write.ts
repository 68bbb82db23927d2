// The writing end of GeoParquet: a row group for each batch, with a page for each column, and then the footer.

import type { ColumnChunk, RowGroup } from "hyparquet";
import { ByteWriter } from "hyparquet-writer";
import { writePageHeader } from "hyparquet-writer/src/datapage.js";
import { writeRleBitPackedHybrid } from "hyparquet-writer/src/encoding.js";
import { writeMetadata } from "hyparquet-writer/src/metadata.js";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";
import { snappyCompressor } from "hysnappy";
import * as platform from "#platform";
import { crsText } from "../../crs/crs.js";
import type { OutputSystem } from "../../crs/output.js";
import { fix, inCode } from "../../errors/reason.js";
import type { Reporter } from "../../errors/reporter.js";
import type { Batch } from "../columnar/batches.js";
import type { Vector } from "../columnar/builder.js";
import { metadataOf, writtenCrs } from "../columnar/metadata.js";
import type { BatchEncoder } from "../columnar/write.js";
import { widthOf } from "./runs.js";
import { definitionsOf, elementsOf, type Leaf, leavesOf } from "./write-schema.js";
import { dictionaryOf, rangeOf, writePlain } from "./write-values.js";

type PageHeader = Parameters<typeof writePageHeader>[1];

const MAGIC = Uint8Array.of(0x50, 0x41, 0x52, 0x31);

export class ParquetEncoder implements BatchEncoder {
  private readonly out = new ByteWriter();
  private readonly chunks: Uint8Array[] = [];
  private readonly page = new ByteWriter();
  private readonly groups: RowGroup[] = [];
  private last: Batch | undefined;
  private readonly compress = compressor();

  constructor(
    private readonly isCompressed: boolean,
    private readonly system: OutputSystem,
    private readonly reporter: Reporter,
  ) {
    this.out.appendBytes(MAGIC);
  }

  async encode(batch: Batch): Promise<Uint8Array[]> {
    this.last = batch;
    const vectors = vectorsOf(batch);
    if (vectors.length === 0) throw new TypeError("there is no column to write (give the struct a field)");
    if (batch.length === 0) return [];
    const start = this.out.offset;
    const columns = vectors
      .flatMap((vector) => leavesOf({ vector, path: [vector.field.name], maxDefinition: 0, maxRepetition: 0 }))
      .map((leaf) => this.writeChunk(leaf));
    this.groups.push({
      columns,
      num_rows: BigInt(batch.length),
      file_offset: BigInt(start),
      total_byte_size: columns.reduce((sum, { meta_data }) => sum + (meta_data?.total_uncompressed_size ?? 0n), 0n),
      total_compressed_size: BigInt(this.out.offset - start),
    });
    return this.flushed().splice(0);
  }

  async finish(): Promise<Uint8Array[]> {
    const { groups } = this;
    const batch = this.last as Batch;
    // Only now, since a collection's crs may come after its features.
    const crs = await writtenCrs(this.system.crs);
    if (batch.geometries && crs.name !== undefined) {
      const summary = `${crsText(this.system.crs)} has no PROJJSON, so to other programs the system is unknown`;
      const advice = fix`give it as an EPSG code${inCode(" or as PROJJSON, in the name of the crs")}`;
      this.reporter.warn("crs", { summary, fix: advice }, { path: ["crs"] });
    }
    const vectors = vectorsOf(batch);
    writeMetadata(this.out, {
      version: 2,
      created_by: "geojson-serde",
      schema: [{ name: "schema", num_children: vectors.length }, ...vectors.flatMap(({ field }) => elementsOf(field))],
      num_rows: groups.reduce((sum, group) => sum + group.num_rows, 0n),
      row_groups: groups,
      key_value_metadata: [...metadataOf(batch, crs)].map(([key, value]) => ({ key, value })),
      metadata_length: 0,
    });
    this.out.appendBytes(MAGIC);
    return this.flushed().splice(0);
  }

  /** Moves what has been written to `chunks`, and returns those. */
  private flushed(): Uint8Array[] {
    this.chunks.push(this.out.getBytes().slice());
    this.out.index = 0;
    return this.chunks;
  }

  private writeChunk(leaf: Leaf): ColumnChunk {
    const { out, page } = this;
    const { vector, path, maxDefinition, maxRepetition, repetitions } = leaf;
    const { kind } = vector.field.type;
    const count = leaf.places?.length ?? vector.length;
    const places = leaf.places?.filter((place) => place >= 0);
    // Snappy finds little in floats, which are mostly boxes.
    const packs = this.isCompressed && kind !== "float";
    const start = out.offset;
    let size = 0;

    const dictionary = kind === "text" || kind === "json" ? dictionaryOf(vector, places) : undefined;
    if (dictionary) {
      writePlain(page, vector, dictionary.places);
      const header = { num_values: dictionary.places.length, encoding: "PLAIN" } as const;
      size += this.writePage({ type: "DICTIONARY_PAGE", dictionary_page_header: header }, packs);
    }

    const dataStart = out.offset;
    if (repetitions) writeLevels(page, repetitions, maxRepetition);
    if (maxDefinition > 0) writeLevels(page, definitionsOf(leaf), maxDefinition);
    if (dictionary) {
      const width = widthOf(dictionary.places.length - 1) || 1;
      page.appendUint8(width);
      writeRleBitPackedHybrid(page, dictionary.indexes as unknown as number[], width);
    } else writePlain(page, vector, places);
    const encoding = dictionary ? "RLE_DICTIONARY" : "PLAIN";
    const levels = { definition_level_encoding: "RLE", repetition_level_encoding: "RLE" } as const;
    size += this.writePage({ type: "DATA_PAGE", data_page_header: { num_values: count, encoding, ...levels } }, packs);

    return {
      file_offset: 0n,
      meta_data: {
        type: elementsOf(vector.field)[0].type ?? "BYTE_ARRAY",
        encodings: dictionary ? ["PLAIN", "RLE", encoding] : ["PLAIN", "RLE"],
        path_in_schema: path,
        codec: packs ? "SNAPPY" : "UNCOMPRESSED",
        num_values: BigInt(count),
        total_uncompressed_size: BigInt(size),
        total_compressed_size: BigInt(out.offset - start),
        data_page_offset: BigInt(dataStart),
        dictionary_page_offset: dictionary && BigInt(start),
        statistics: { null_count: BigInt(count - (places?.length ?? count)), ...rangeOf(vector, places) },
      },
    };
  }

  /** Empties `page`, and tells the size that it would have had uncompressed. */
  private writePage(header: Omit<PageHeader, `${string}_size`>, packs: boolean): number {
    const { out, page } = this;
    const plain = page.getBytes();
    const packed = packs ? this.compress(plain) : plain;
    const start = out.offset;
    const sizes = { uncompressed_page_size: plain.length, compressed_page_size: packed.length };
    writePageHeader(out, { ...header, ...sizes, crc: platform.crc32(packed) | 0 });
    const size = out.offset - start + plain.length;
    // A large page is handed on as it is.
    if (packed !== plain && packed.length > 1 << 16) {
      this.flushed().push(packed);
      out.offset += packed.length;
    } else out.appendBytes(packed);
    page.index = page.offset = 0;
    return size;
  }
}

/** WebAssembly is five times as fast, where a policy allows it. */
function compressor(): (plain: Uint8Array) => Uint8Array {
  try {
    return snappyCompressor();
  } catch {
    return snappyCompress;
  }
}

function vectorsOf({ vectors, geometries }: Batch): Vector[] {
  return [...vectors, geometries?.vector, geometries?.covering?.vector].filter((vector) => vector !== undefined);
}

function writeLevels(page: ByteWriter, levels: Uint8Array, most: number): void {
  const at = page.index;
  page.appendUint32(0);
  const size = writeRleBitPackedHybrid(page, levels, widthOf(most));
  page.view.setUint32(at, size, true);
}
