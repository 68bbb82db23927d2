// The values of a page, in each of Parquet's encodings. hyparquet unpacks the deltas.
import type { Encoding, SchemaElement } from "hyparquet";
import { deltaBinaryUnpack, deltaByteArray, deltaLengthByteArray } from "hyparquet/src/delta.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import { Problem } from "../../errors/errors.js";
import { viewOf } from "../columnar/bounds.js";
import { bitsIn, cutterOf, floatsIn, type Get, integersIn, slice } from "../columnar/cells.js";
import type { Kind } from "../table/types.js";
import { readRuns } from "./runs.js";

/** A leaf of the schema. */
export interface LeafType {
  readonly element: SchemaElement;
  readonly kind: Kind;
  /** Among the leaves of the file. */
  readonly index: number;
  /** Makes a number of a cell that is stored as bytes. */
  readonly mend: ((bytes: Uint8Array) => unknown) | undefined;
  readonly maxDefinition: number;
  readonly maxRepetition: number;
}

const WIDTHS: Record<string, number> = { BOOLEAN: 1 / 8, INT32: 4, FLOAT: 4, INT64: 8, DOUBLE: 8, INT96: 12 };
const PAST_END = "its values run past its end";

/** `check` is told the bytes that deltas unpack to. Throws for damage. */
export function valuesIn(
  bytes: Uint8Array,
  encoding: Encoding | undefined,
  count: number,
  leaf: LeafType,
  check: (bytes: number) => void,
  dictionary?: readonly unknown[],
): Get {
  if (count === 0) return () => null;
  if (encoding?.endsWith("_DICTIONARY")) {
    if (!dictionary) throw new Error("it has no dictionary");
    const indexes = readRuns(bytes.subarray(1), dictionary.length - 1, count, bytes[0]);
    return (i) => dictionary[indexes[i]];
  }
  if (encoding === "RLE") {
    const bits = readRuns(bytes.subarray(4), 1, count);
    return (i) => bits[i] === 1;
  }
  const { type = "BYTE_ARRAY", type_length: length = 0 } = leaf.element;
  const width = WIDTHS[type] ?? length;
  if (encoding === "PLAIN" && type === "BYTE_ARRAY") return byteArraysIn(bytes, count, leaf.kind === "text");
  if (encoding === "PLAIN" || encoding === "BYTE_STREAM_SPLIT") {
    if (!(width > 0 && count * width <= bytes.length)) throw new Error(PAST_END);
    if (encoding === "PLAIN") return fixedIn(bytes, width, leaf);
    const joined = bytes.map((_, i) => bytes[(i % width) * count + Math.floor(i / width)]);
    return fixedIn(joined, width, leaf);
  }
  if (!encoding?.startsWith("DELTA_")) throw unknownEncoding(encoding);
  const reader = { view: viewOf(bytes), offset: 0 };
  checkDeltas(reader.view, count, encoding === "DELTA_BYTE_ARRAY", check);
  const integers = encoding === "DELTA_BINARY_PACKED" && new (width === 4 ? Int32Array : BigInt64Array)(count);
  const arrays: Uint8Array[] = [];
  if (integers) deltaBinaryUnpack(reader, count, integers);
  else (encoding === "DELTA_BYTE_ARRAY" ? deltaByteArray : deltaLengthByteArray)(reader, count, arrays);
  // hyparquet would read on into whatever lies behind the page.
  if (reader.offset > bytes.length) throw new Error(PAST_END);
  return integers ? fixedIn(new Uint8Array(integers.buffer), width, leaf) : (i) => arrays[i];
}

function fixedIn(bytes: Uint8Array, width: number, { element: { type }, kind }: LeafType): Get {
  if (type === "BOOLEAN") return bitsIn(bytes);
  if (type === "INT32" || type === "INT64") return integersIn(bytes, width, kind !== "uint64");
  if (type === "FLOAT" || type === "DOUBLE") return floatsIn(bytes, width);
  return (i) => slice(bytes, i * width, (i + 1) * width);
}

/** Each has its length in front. */
function byteArraysIn(bytes: Uint8Array, count: number, isText: boolean): Get {
  const [view, ends, cut] = [viewOf(bytes), new Int32Array(count + 1), cutterOf(bytes, isText)];
  for (let i = 0, at = 0; i < count; ends[++i] = at) {
    at += 4 + view.getUint32(at, true);
    if (at > bytes.length) throw new Error(PAST_END);
  }
  return (i) => cut(ends[i] + 4, ends[i + 1]);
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

export function unknownEncoding(found = "an unknown one"): Problem {
  return new Problem("not_geojson", { summary: "this encoding of a page cannot be read", found });
}
