// Parquet's runs of small integers, each repeated or packed in bits. hyparquet's own reader follows a run's length
// beyond its output, so that one wrong byte can take all the memory there is.

/** Throws unless there are `count` of them, and none above `most`. */
export function readRuns(bytes: Uint8Array, most: number, count: number, width: number = widthOf(most)): Uint32Array {
  if (!(width <= 32)) throw new Error(`its integers have ${width} bits`);
  const values = new Uint32Array(count);
  const mask = 2 ** width - 1;
  for (let at = 0, to = 0; to < count; ) {
    let header = bytes[at] & 0x7f;
    for (let scale = 0x80; bytes[at++] & 0x80; scale *= 0x80) header += (bytes[at] & 0x7f) * scale;
    if (!(header < 2 ** 32)) throw new Error("a run is too long");
    const isPacked = (header & 1) === 1;
    const end = Math.min(count, to + (header >>> 1) * (isPacked ? 8 : 1));
    const stored = isPacked ? end - to : 1;
    if (at + (stored * width) / 8 > bytes.length) throw new Error("its runs end early");
    let bit = 0;
    for (let i = 0; i < stored; i++) {
      let bits = bytes[at] >> bit;
      for (let have = 8 - bit, next = at + 1; have < width; have += 8) bits |= bytes[next++] << have;
      // Of a repeated value, the bits that fill its last byte count too.
      const value = (isPacked || width === 0 ? bits & mask : bits) >>> 0;
      if (value > most) throw new Error(`it has ${value} where ${most} is the most`);
      values[to++] = value;
      at += (bit + width) >> 3;
      bit = (bit + width) & 7;
    }
    if (bit > 0) at++;
    values.fill(values[to - 1], to, end);
    to = end;
  }
  return values;
}

/** The bits that integers up to `most` take. */
export function widthOf(most: number): number {
  return 32 - Math.clz32(most);
}
