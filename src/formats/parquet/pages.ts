// One leaf column of a row group, read a page at a time. Sizes are checked before anything is made of them.
import type { ColumnMetaData, Encoding, PageHeader } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import * as platform from "#platform";
import { checkBlock, damaged, decoding, viewOf } from "../columnar/bounds.js";
import type { Get } from "../columnar/cells.js";
import { unpackerOf } from "../columnar/codecs.js";
import type { Scan } from "../columnar/read.js";
import { type LeafType, unknownEncoding, valuesIn } from "./read-values.js";
import { readRuns } from "./runs.js";

export interface Page {
  readonly count: number;
  /** None where they are all zero. */
  readonly repetitions: Uint32Array | undefined;
  readonly definitions: Uint32Array | undefined;
  /** The values that are not null. */
  readonly get: Get;
  readonly isLast: boolean;
}

/** This much is read ahead, since pages may be tiny and a header does not tell its own length. */
const READ = 1 << 16;
const MOST_HEADER = 1 << 24;

/** Leaves out the pages that have no entries. Throws a Problem. */
export async function* pagesOf(scan: Scan, leaf: LeafType, chunk: ColumnMetaData, rows: number): AsyncIterator<Page> {
  const { dictionary_page_offset: early, data_page_offset: data, codec = "an unknown one" } = chunk;
  const unpack = await unpackerOf(codec);
  const what = `a page of ${chunk.path_in_schema.join(".")}`;
  const check = (bytes: number, most = rows): void => checkBlock(what, bytes, scan.options.limits, most);
  let at = Number(early && (early < data || !data) ? early : data);
  const end = at + Number(chunk.total_compressed_size);
  let left = Number(chunk.num_values);
  let buffer: Uint8Array = new Uint8Array();
  let dictionary: unknown[] | undefined;

  async function peek(size: number): Promise<Uint8Array> {
    if (buffer.length < Math.min(size, end - at)) buffer = await scan.input.range(at, Math.min(size + READ, end - at));
    return buffer;
  }

  async function nextHeader(): Promise<[header: PageHeader, length: number]> {
    for (let size = 256; ; size *= 16) {
      const reader = { view: viewOf(await peek(size)), offset: 0 };
      try {
        return [parquetHeader(reader), reader.offset];
      } catch {
        if (!(size < Math.min(MOST_HEADER, end - at))) throw damaged(`${what} has no sound header`);
      }
    }
  }

  function decode(header: PageHeader, count: number, packed: Uint8Array): Page | undefined {
    const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
    if (header.dictionary_page_header) {
      const get = valuesIn(unpack(packed, size), "PLAIN", count, leaf, check);
      dictionary = Array.from({ length: count }, (_, i) => get(i));
    }
    if (!first && !second) return undefined;

    // The first version compresses its levels, and puts their lengths before them. The second has them in its header.
    let bytes = first ? unpack(packed, size) : packed;
    function levels(most: number, declared: number | undefined, encoding: Encoding = "RLE"): Uint32Array | undefined {
      if (most === 0 && first) return undefined;
      if (encoding !== "RLE") throw unknownEncoding(encoding);
      const [start, end] = first ? [4, 4 + viewOf(bytes).getUint32(0, true)] : [0, declared];
      const runs = bytes.subarray(start, end);
      bytes = bytes.subarray(end);
      return most > 0 ? readRuns(runs, most, count) : undefined;
    }
    const { maxRepetition, maxDefinition, mend } = leaf;
    const repetitions = levels(maxRepetition, second?.repetition_levels_byte_length, first?.repetition_level_encoding);
    const definitions = levels(maxDefinition, second?.definition_levels_byte_length, first?.definition_level_encoding);
    if (second?.is_compressed) bytes = unpack(bytes, size - (packed.length - bytes.length));
    const present = definitions ? countOf(definitions, maxDefinition) : count;
    const stored = valuesIn(bytes, (first ?? second)?.encoding, present, leaf, check, dictionary);
    const get: Get = mend ? (i) => mend(stored(i) as Uint8Array) : stored;
    left -= count;
    return { count, repetitions, definitions, get, isLast: left === 0 };
  }

  while (left > 0) {
    const [header, start] = await nextHeader();
    const { compressed_page_size: size, uncompressed_page_size: whole, dictionary_page_header: entries } = header;
    const count = (header.data_page_header ?? header.data_page_header_v2 ?? entries)?.num_values ?? 0;
    if (![size, count, whole].every(Number.isInteger)) throw damaged(`${what} has no sound header`);
    if (start + size > end - at || (count > left && !entries)) throw damaged(`${what} is too long`);
    // A value takes eight bytes in an array, however few it takes in the page. A dictionary may have unused ones.
    for (const bytes of [size, whole, count * Math.max(8, leaf.element.type_length ?? 0)])
      check(bytes, entries ? Math.max(count, rows) : rows);
    const bytes = (await peek(start + size)).subarray(start, start + size);
    if (header.crc !== undefined && header.crc !== (platform.crc32(bytes) | 0))
      throw damaged(`${what} does not match its checksum`);
    at += start + size;
    buffer = buffer.subarray(start + size);
    const page = decoding(what, () => decode(header, count, bytes));
    if (page?.count) yield page;
  }
}

export function countOf(levels: Uint32Array, level: number): number {
  let count = 0;
  for (let i = 0; i < levels.length; i++) if (levels[i] === level) count++;
  return count;
}
