// Snappy's raw format. hyparquet's decoder can take a damaged length for a negative one, and then runs for minutes.
import { viewOf } from "./bounds.js";

/** Throws for damage. */
export function unpackSnappy(packed: Uint8Array, size: number): Uint8Array {
  // The packed bytes stand behind the output, so a literal is a copy too. Copies go by eights, and may run over.
  const bytes = new Uint8Array(size + 8 + packed.length + 8);
  const view = viewOf(bytes);
  const last = bytes.length - 8;
  bytes.set(packed, size + 8);
  let at = size + 8 + packed.findIndex((byte) => byte < 0x80) + 1;
  let to = 0;
  while (at < last) {
    const tag = bytes[at++];
    const kind = tag & 3;
    let length = kind === 1 ? ((tag >> 2) & 7) + 4 : (tag >> 2) + 1;
    // After the tag comes a long literal's length, or a copy's distance.
    const width = kind === 0 ? (length > 60 ? length - 60 : 0) : 1 << (kind - 1);
    const number = view.getInt32(at, true) & (-1 >>> (32 - 8 * width));
    at += width;
    let from = kind === 0 ? at : to - (kind === 1 ? ((tag >> 5) << 8) + number : number);
    if (kind === 0) {
      if (width > 0) length = number + 1;
      at += length;
    } else if (from < 0 || from >= to) throw new Error("a copy lies outside the data");
    const end = to + length;
    if (length <= 0 || end > size) throw new Error("it is longer than it says");
    if (at > last) throw new Error("it ends early");
    if (length > 64) bytes.copyWithin(to, from, from + length);
    else if (kind !== 0 && to - from < 4) while (to < end) bytes[to++] = bytes[from++];
    else
      for (; to < end; to += 8, from += 8) {
        view.setInt32(to, view.getInt32(from, true), true);
        view.setInt32(to + 4, view.getInt32(from + 4, true), true);
      }
    to = end;
  }
  return bytes.subarray(0, to);
}
