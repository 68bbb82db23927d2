// A check of zstd's frames (RFC 8878) for the one kind of damage on which fzstd never returns.
import { viewOf } from "./bounds.js";

const MAGIC = 0xfd2fb528;
const [REPEATED, COMPRESSED] = [1, 2];

/** Throws for damage. */
export function checkZstd(packed: Uint8Array): Uint8Array {
  const view = viewOf(packed);
  for (let at = 0; at < packed.length; ) {
    if (view.getUint32(at, true) !== MAGIC) {
      // A frame that is to be skipped, or else damage that fzstd reports.
      at += 8 + view.getUint32(at + 4, true);
      continue;
    }
    const flags = view.getUint8(at + 4);
    const isOneSegment = (flags >> 5) & 1;
    at += 6 - isOneSegment + [0, 1, 2, 4][flags & 3] + [isOneSegment, 2, 4, 8][flags >> 6];
    for (let header = 0; !(header & 1); ) {
      header = view.getUint16(at, true) | (view.getUint8(at + 2) << 16);
      at += 3;
      const type = (header >> 1) & 3;
      if (type === COMPRESSED && (packed[at] & 3) === COMPRESSED)
        checkWeights(packed, at + [3, 3, 4, 5][(packed[at] >> 2) & 3]);
      at += type === REPEATED ? 1 : header >> 3;
    }
    at += flags & 4;
  }
  return packed;
}

/** If one symbol has all the probability (§4.1.1), a Huffman weight takes no bits, and the weights never end. */
function checkWeights(packed: Uint8Array, start: number): void {
  if (packed[start] >= 128) return;
  let bit = 0;
  const take = (count: number): number => {
    const at = start + 1 + (bit >> 3);
    const bits = (packed[at] | (packed[at + 1] << 8) | (packed[at + 2] << 16)) >> (bit & 7);
    bit += count;
    return bits & ((1 << count) - 1);
  };
  const width = take(4) + 5;
  let value = take(width);
  // A 1 is a symbol that never occurs, and is followed by the count of further such symbols.
  for (; value === 1; value = take(width)) while (take(2) === 3);
  if (value === (1 << width) - 1 && take(1)) throw new Error("a table of weights has only one symbol");
}
