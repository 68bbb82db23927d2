// Snappy's raw format. hyparquet's decoder can take a damaged length for a negative one, and then runs for minutes.

/** Throws for damage. */
export function unpackSnappy(packed: Uint8Array, size: number): Uint8Array {
  const out = new Uint8Array(size);
  let at = packed.findIndex((byte) => byte < 0x80) + 1;
  let to = 0;
  while (at < packed.length) {
    const tag = packed[at++];
    const kind = tag & 3;
    let length = kind === 1 ? ((tag >> 2) & 7) + 4 : (tag >> 2) + 1;
    // After the tag comes a long literal's length, or a copy's distance.
    const width = kind === 0 ? Math.max(0, length - 60) : 1 << (kind - 1);
    let number = 0;
    for (let i = width - 1; i >= 0; i--) number = 256 * number + packed[at + i];
    at += width;
    if (kind === 0 && width > 0) length = number + 1;
    const end = to + length;
    if (!(end <= size)) throw new Error("it is longer than it says");
    if (kind === 0) {
      if (at + length > packed.length) throw new Error("it ends early");
      if (length > 32) {
        out.set(packed.subarray(at, at + length), to);
        at += length;
        to = end;
      }
      while (to < end) out[to++] = packed[at++];
    } else {
      const back = kind === 1 ? ((tag >> 5) << 8) + number : number;
      if (!(back > 0 && back <= to)) throw new Error("a copy lies outside the data");
      for (; to < end; to++) out[to] = out[to - back];
    }
  }
  return out.subarray(0, to);
}
