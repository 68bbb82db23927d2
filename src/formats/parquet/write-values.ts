// A leaf's values as Parquet spells them. They are bytes already, so none is made into a value of JavaScript again.
import type { Statistics } from "hyparquet";
import type { ByteWriter } from "hyparquet-writer";
import { viewOf } from "../columnar/bounds.js";
import { type Vector, WIDTHS } from "../columnar/builder.js";

/** The places of the values that are written, or `undefined` for all. */
export type Places = Int32Array | undefined;

/** The PLAIN encoding. */
export function writePlain(out: ByteWriter, vector: Vector, places: Places): void {
  const { bytes, offsets, field } = vector;
  const count = places?.length ?? vector.length;
  const width = WIDTHS[field.type.kind];
  if (field.type.kind === "boolean") {
    const bits = new Uint8Array((count + 7) >> 3);
    for (let i = 0; i < count; i++) bits[i >> 3] |= bytes[places ? places[i] : i] << (i & 7);
    return out.appendBytes(bits);
  }
  // A decimal is the one big-endian number.
  if (field.type.kind === "decimal")
    for (let at = 0; at < bytes.length; at += 16) bytes.subarray(at, at + 16).reverse();
  if (width && !places) return out.appendBytes(bytes);
  // Bytes are copied by fours, which may run three beyond a value.
  out.ensure(bytes.length + 4 * count + 4);
  const [source, { view }, target] = [viewOf(bytes), out, new Uint8Array(out.buffer)];
  let to = out.index;
  for (let i = 0; i < count; i++) {
    const place = places ? places[i] : i;
    const from = width ? place * width : offsets[place];
    const length = width ?? offsets[place + 1] - from;
    if (!width) {
      view.setInt32(to, length, true);
      to += 4;
    }
    if (length > 128 || from + length + 3 > bytes.length) target.set(bytes.subarray(from, from + length), to);
    else for (let at = 0; at < length; at += 4) view.setInt32(to + at, source.getInt32(from + at, true), true);
    to += length;
  }
  out.offset += to - out.index;
  out.index = to;
}

export interface Dictionary {
  /** Where each distinct value first is. */
  readonly places: Int32Array;
  readonly indexes: Uint16Array;
}

const MOST_ENTRIES = 1 << 12;
const slots = new Uint16Array(4 * MOST_ENTRIES);

/** Text with few distinct values is smaller, and quicker to compress, with a dictionary. Other text gets none. */
export function dictionaryOf({ bytes, offsets, length }: Vector, places: Places): Dictionary | undefined {
  const count = places?.length ?? length;
  const firsts = new Int32Array(Math.min(MOST_ENTRIES, count >> 2));
  const indexes = new Uint16Array(count);
  const mask = slots.length - 1;
  slots.fill(0);
  let size = 0;
  for (let i = 0; i < count; i++) {
    const place = places ? places[i] : i;
    const start = offsets[place];
    const end = offsets[place + 1];

    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (slots[slot] !== 0 && !isSame(bytes, start, end, offsets, firsts[slots[slot] - 1])) slot = (slot + 1) & mask;
    if (slots[slot] === 0) {
      if (size === firsts.length) return undefined;
      firsts[size] = place;
      slots[slot] = ++size;
    }
    indexes[i] = slots[slot] - 1;
  }
  return size > 0 ? { places: firsts.subarray(0, size), indexes } : undefined;
}

function isSame(bytes: Uint8Array, start: number, end: number, offsets: Int32Array, other: number): boolean {
  let at = offsets[other];
  if (offsets[other + 1] - at !== end - start) return false;
  while (start < end) if (bytes[start++] !== bytes[at++]) return false;
  return true;
}

/** The least and the greatest number, by which a reader passes over a row group. None if one is NaN. */
export function rangeOf({ field, bytes, length }: Vector, places: Places): Statistics | undefined {
  const { kind } = field.type;
  const count = places?.length ?? length;
  const isLong = kind === "integer" || kind === "int64" || kind === "timestamp";
  if (count === 0 || !(isLong || kind === "int32" || kind === "float" || kind === "double")) return undefined;
  const numbers = new (kind === "double" ? Float64Array : kind === "float" ? Float32Array : Int32Array)(bytes.buffer);
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < count; i++) {
    const at = places ? places[i] : i;
    const value = isLong ? numbers[2 * at + 1] * 2 ** 32 + (numbers[2 * at] >>> 0) : numbers[at];
    if (value < least) least = value;
    if (value > most) most = value;
    if (Number.isNaN(value)) return undefined;
  }
  if (kind === "int32") return { min_value: least, max_value: most };
  // The standard wants a range that ends at zero to hold both zeros.
  if (!isLong) return { min_value: least || -0, max_value: most || 0 };
  return [least, most].every(Number.isSafeInteger) ? { min_value: BigInt(least), max_value: BigInt(most) } : undefined;
}
