// The cells in a buffer, as both Arrow and Parquet lay them out. Each is made only when it is asked for, and dies young.
import { Text } from "../../kernel/text.js";
import { textOf } from "../table/from-cell.js";
import { damaged, viewOf } from "./bounds.js";

/** The cell at an index. Throws a Problem, or a RangeError if its buffer is too short. */
export type Get<T = unknown> = (index: number) => T;

export function bitsIn(bytes: Uint8Array): Get<boolean> {
  const view = viewOf(bytes);
  return (i) => (view.getUint8(i >>> 3) & (1 << (i & 7))) !== 0;
}

/** An integer of up to eight bytes is a bigint only if it has to be. */
export function integersIn(bytes: Uint8Array, width: number, isSigned: boolean): Get<number | bigint> {
  const view = viewOf(bytes);
  if (width === 1) return isSigned ? (i) => view.getInt8(i) : (i) => view.getUint8(i);
  if (width === 2) return isSigned ? (i) => view.getInt16(2 * i, true) : (i) => view.getUint16(2 * i, true);
  if (width === 4) return isSigned ? (i) => view.getInt32(4 * i, true) : (i) => view.getUint32(4 * i, true);
  if (width === 16 || width === 32) return (i) => integerOf(slice(bytes, i * width, (i + 1) * width).toReversed());
  if (width !== 8) throw damaged(`an integer has ${width} bytes`);
  return (i) => {
    const value = view.getInt32(8 * i + 4, true) * 2 ** 32 + view.getUint32(8 * i, true);
    if (Number.isSafeInteger(value) && (isSigned || value >= 0)) return value;
    return isSigned ? view.getBigInt64(8 * i, true) : view.getBigUint64(8 * i, true);
  };
}

/** From big-endian two's complement of any length. */
export function integerOf(bytes: Uint8Array): bigint {
  const bits = bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(8 * bytes.length, bits);
}

export function floatsIn(bytes: Uint8Array, width: number): Get<number> {
  const view = viewOf(bytes);
  if (width === 2) return (i) => halfOf(view.getUint16(2 * i, true));
  return width === 4 ? (i) => view.getFloat32(4 * i, true) : (i) => view.getFloat64(8 * i, true);
}

/** From the sixteen bits of a half-precision float. */
export function halfOf(bits: number): number {
  const [sign, exponent, fraction] = [bits & 0x8000 ? -1 : 1, (bits >> 10) & 0x1f, (bits & 0x3ff) / 0x400];
  if (exponent === 0x1f) return fraction ? Number.NaN : sign * Infinity;
  return sign * (exponent === 0 ? 2 ** -14 * fraction : 2 ** (exponent - 15) * (1 + fraction));
}

export function slice(bytes: Uint8Array | undefined, start: number, end: number): Uint8Array {
  if (bytes && start >= 0 && start <= end && end <= bytes.length) return bytes.subarray(start, end);
  throw damaged("a value lies outside its buffer");
}

/** Past this length, looking for other bytes than ASCII costs more than the decoder does. */
const SHORT_TEXT = 256;

/**
 * Cuts values out of a buffer. A decoder costs more to call than a short text does to make, so ASCII is sliced from a
 * window of text. What is not UTF-8 stays bytes, and is refused with its row.
 */
export function cutterOf(bytes: Uint8Array, isText = false): (start: number, end: number) => string | Uint8Array {
  if (!isText) return (start, end) => slice(bytes, start, end);
  const text = new Text();
  const { buffer, byteOffset } = bytes;
  text.attach(buffer as ArrayBuffer);
  return (start, end) => {
    let at = start;
    if (end - start <= SHORT_TEXT) while (at < end && bytes[at] < 0x80) at++;
    if (at !== end || start < 0 || end > bytes.length) return textOrBytes(slice(bytes, start, end));
    return text.ascii(byteOffset + start, byteOffset + end);
  };
}

function textOrBytes(bytes: Uint8Array): string | Uint8Array {
  try {
    return textOf(bytes);
  } catch {
    return bytes;
  }
}
