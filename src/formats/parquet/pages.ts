// One leaf column of a row group, read a page at a time. hyparquet has the encodings; the sizes are checked here first.
import type { ColumnMetaData, Encoding, PageHeader, SchemaElement } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { deltaBinaryUnpack, deltaByteArray, deltaLengthByteArray } from "hyparquet/src/delta.js";
import { byteStreamSplit } from "hyparquet/src/encoding.js";
import { readPlain } from "hyparquet/src/plain.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import * as platform from "#platform";
import { Problem } from "../../errors/errors.js";
import { checkBlock, damaged, decoding, viewOf } from "../columnar/bounds.js";
import { exact, type Unpack, unpackerOf } from "../columnar/codecs.js";
import type { Scan } from "../columnar/read.js";
import { readRuns } from "./runs.js";
import { unpackSnappy } from "./snappy.js";

export interface Page {
  readonly count: number;
  /** None where they are all zero. */
  readonly repetitions: ArrayLike<number> | undefined;
  readonly definitions: ArrayLike<number> | undefined;
  readonly values: ArrayLike<unknown>;
}

/** A leaf of the schema. */
export interface LeafType {
  readonly element: SchemaElement;
  readonly maxDefinition: number;
  readonly maxRepetition: number;
}

/** So much is read at a time, since pages may be tiny and a header does not tell its own length. */
const READ = 1 << 16;
const MOST_HEADER = 1 << 24;

const snappy = exact(unpackSnappy);

export class Pages {
  /** Entries that are yet to be read. */
  left: number;
  private at: number;
  private readonly end: number;
  private buffer: Uint8Array = new Uint8Array();
  private dictionary: ArrayLike<unknown> | undefined;
  private readonly what: string;

  constructor(
    private readonly scan: Scan,
    private readonly leaf: LeafType,
    private readonly chunk: ColumnMetaData,
    private readonly rows: number,
  ) {
    const { dictionary_page_offset: dictionary, data_page_offset: data } = chunk;
    this.at = Number(dictionary && (dictionary < data || !data) ? dictionary : data);
    this.end = this.at + Number(chunk.total_compressed_size);
    this.left = Number(chunk.num_values);
    this.what = `a page of ${chunk.path_in_schema.join(".")}`;
  }

  /** Throws a Problem. */
  async next(): Promise<Page> {
    const { codec = "an unknown one" } = this.chunk;
    const unpack = codec === "SNAPPY" ? snappy : codec === "UNCOMPRESSED" ? exact((b) => b) : await unpackerOf(codec);
    for (;;) {
      const header = await this.header();
      const { compressed_page_size: size, dictionary_page_header: dictionary } = header;
      const count = (header.data_page_header ?? header.data_page_header_v2 ?? dictionary)?.num_values ?? 0;
      if (![size, count, header.uncompressed_page_size].every(Number.isInteger))
        throw damaged(`${this.what} has no sound header`);
      if (size > this.end - this.at || (count > this.left && !dictionary)) throw damaged(`${this.what} is too long`);
      const { limits } = this.scan.options;
      // A value takes eight bytes in an array, however few it takes in the page. A dictionary may have unused ones.
      for (const bytes of [
        size,
        header.uncompressed_page_size,
        count * Math.max(8, this.leaf.element.type_length ?? 0),
      ])
        checkBlock(this.what, bytes, limits, dictionary ? Math.max(count, this.rows) : this.rows);
      const bytes = (await this.peek(size)).subarray(0, size);
      if (header.crc !== undefined && header.crc !== (platform.crc32(bytes) | 0))
        throw damaged(`${this.what} does not match its checksum`);
      this.advance(size);
      const page = decoding(this.what, () => this.decode(header, count, bytes, unpack));
      if (!page) continue;
      this.left -= count;
      return page;
    }
  }

  private readonly check = (bytes: number): void => checkBlock(this.what, bytes, this.scan.options.limits, this.rows);

  private async peek(size: number): Promise<Uint8Array> {
    if (this.buffer.length < Math.min(size, this.end - this.at))
      this.buffer = await this.scan.input.range(this.at, Math.min(size + READ, this.end - this.at));
    return this.buffer;
  }

  private advance(size: number): void {
    this.at += size;
    this.buffer = this.buffer.subarray(size);
  }

  private async header(): Promise<PageHeader> {
    for (let size = 256; ; size *= 16) {
      const reader = { view: viewOf(await this.peek(size)), offset: 0 };
      try {
        const header = parquetHeader(reader);
        this.advance(reader.offset);
        return header;
      } catch {
        if (!(size < Math.min(MOST_HEADER, this.end - this.at))) throw damaged(`${this.what} has no sound header`);
      }
    }
  }

  private decode(header: PageHeader, count: number, packed: Uint8Array, unpack: Unpack): Page | undefined {
    const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
    if (header.dictionary_page_header) this.dictionary = this.values(unpack(packed, size), "PLAIN", count);
    const encoding = (first ?? second)?.encoding;
    if (!first && !second) return undefined;

    // The first version compresses its levels, and puts their lengths before them. The second has them in its header.
    let bytes = first ? unpack(packed, size) : packed;
    const levels = (
      most: number,
      declared: number | undefined,
      spelling: Encoding = "RLE",
    ): Uint32Array | undefined => {
      if (most === 0 && first) return undefined;
      if (spelling !== "RLE") throw unknownEncoding(spelling);
      const [start, end] = first ? [4, 4 + viewOf(bytes).getUint32(0, true)] : [0, declared];
      const runs = bytes.subarray(start, end);
      bytes = bytes.subarray(end);
      return most > 0 ? readRuns(runs, most, count) : undefined;
    };
    const { maxRepetition, maxDefinition } = this.leaf;
    const repetitions = levels(maxRepetition, second?.repetition_levels_byte_length, first?.repetition_level_encoding);
    const definitions = levels(maxDefinition, second?.definition_levels_byte_length, first?.definition_level_encoding);
    if (second?.is_compressed) bytes = unpack(bytes, size - (packed.length - bytes.length));
    const present = definitions?.reduce((sum, level) => sum + (level === maxDefinition ? 1 : 0), 0) ?? count;
    return { count, repetitions, definitions, values: present > 0 ? this.values(bytes, encoding, present) : [] };
  }

  private values(bytes: Uint8Array, encoding: Encoding | undefined, count: number): ArrayLike<unknown> {
    const { dictionary } = this;
    const { type = "BYTE_ARRAY", type_length: length } = this.leaf.element;
    if (encoding === "RLE") return Array.from(readRuns(bytes.subarray(4), 1, count), Boolean);
    if (encoding?.endsWith("_DICTIONARY")) {
      if (!dictionary) throw new Error("it has no dictionary");
      const indexes = readRuns(bytes.subarray(1), dictionary.length - 1, count, bytes[0]);
      const values = new Array(count);
      for (let i = 0; i < count; i++) values[i] = dictionary[indexes[i]];
      return values;
    }
    const reader = { view: viewOf(bytes), offset: 0 };
    if (encoding?.startsWith("DELTA_")) checkDeltas(reader.view, count, encoding === "DELTA_BYTE_ARRAY", this.check);
    let values: ArrayLike<unknown> = [];
    if (encoding === "PLAIN") values = readPlain(reader, type, count, length);
    else if (encoding === "BYTE_STREAM_SPLIT") values = byteStreamSplit(reader, count, type, length);
    else if (encoding === "DELTA_LENGTH_BYTE_ARRAY") deltaLengthByteArray(reader, count, values as Uint8Array[]);
    else if (encoding === "DELTA_BYTE_ARRAY") deltaByteArray(reader, count, values as Uint8Array[]);
    else if (encoding === "DELTA_BINARY_PACKED") {
      values = type === "INT32" ? new Int32Array(count) : new BigInt64Array(count);
      deltaBinaryUnpack(reader, count, values as Int32Array);
    } else throw unknownEncoding(encoding);
    // hyparquet would read on into whatever lies behind the page.
    if (reader.offset > bytes.length) throw new Error("its values run past its end");
    return values;
  }
}

/** hyparquet would go round for ever in blocks of a negative size, and allocate each shared prefix as it is declared. */
function checkDeltas(view: DataView, count: number, hasPrefixes: boolean, check: (bytes: number) => void): void {
  const checkBlocks = (offset: number): void => {
    const reader = { view, offset };
    const [size, parts] = [readVarInt(reader), readVarInt(reader)];
    if (!(parts > 0 && size >= parts)) throw new Error("its blocks have no sound size");
  };
  checkBlocks(0);
  if (!hasPrefixes) return;
  const [reader, prefixes] = [{ view, offset: 0 }, new Int32Array(count)];
  deltaBinaryUnpack(reader, count, prefixes);
  checkBlocks(reader.offset);
  const suffixes = new Int32Array(count);
  deltaBinaryUnpack(reader, count, suffixes);
  if (prefixes.some((length, i) => length < 0 || length > (i && prefixes[i - 1] + suffixes[i - 1])))
    throw new Error("a value shares more than the one before it has");
  check(prefixes.reduce((sum, length) => sum + length, 0));
}

function unknownEncoding(found = "an unknown one"): Problem {
  return new Problem("not_geojson", { summary: "this encoding of a page cannot be read", found });
}
