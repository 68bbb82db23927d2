// LZ4's frames, in which Feather files are compressed by default. A block may copy from the one before, which
// hyparquet-compressors has no way to do.
import { viewOf } from "./bounds.js";

const MAGIC = 0x184d2204;

/** Throws for damage. */
export function unpackLz4Frame(packed: Uint8Array, size: number): Uint8Array {
  const view = viewOf(packed);
  if (view.getUint32(0, true) !== MAGIC) throw new Error("it is not LZ4");
  const flags = view.getUint8(4);
  const out = new Uint8Array(size);
  // After the header's optional size and dictionary.
  let at = 7 + (flags & 0x08) + (flags & 0x01) * 4;
  let to = 0;
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15 ? 255 : 0; more === 255; length += more) more = view.getUint8(at++);
    return length;
  };
  const copy = (length: number): void => {
    if (at + length > packed.length) throw new Error("a block ends early");
    out.set(packed.subarray(at, at + length), to);
    at += length;
    to += length;
  };
  for (let header = view.getInt32(at, true); header !== 0; header = view.getInt32(at, true)) {
    at += 4;
    const end = at + (header & 0x7fffffff);
    if (header < 0) copy(end - at);
    while (at < end) {
      const token = view.getUint8(at++);
      copy(lengthFrom(token >> 4));
      if (at >= end) break;
      const back = view.getUint16(at, true);
      at += 2;
      const last = to + 4 + lengthFrom(token & 15);
      if (back === 0 || back > to || last > size) throw new Error("a copy lies outside the data");
      for (; to < last; to++) out[to] = out[to - back];
    }
    at = end + (flags & 0x10 ? 4 : 0);
  }
  return out.subarray(0, to);
}
