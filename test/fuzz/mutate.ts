/** `bytes` after one to three small accidents. `pieces` are the tokens of the format, to be strewn in. */
export function mutate(bytes, pieces, random) {
  const below = (n) => Math.floor(random() * n);
  for (let edits = random() < 0.7 ? 1 : 2 + below(2); edits > 0; edits--) {
    const at = below(bytes.length + 1);
    const from = below(bytes.length);
    const splice = (length, insert) =>
      Buffer.concat([bytes.subarray(0, at), Buffer.from(insert), bytes.subarray(at + length)]);
    const accidents = [
      () => splice(1, [below(256)]),
      () => splice(1, [bytes[at] ^ (1 << below(8))]),
      () => splice(1 + below(3), []),
      () => splice(below(40), []),
      () => splice(0, pieces[below(pieces.length)]),
      () => splice(1, pieces[below(pieces.length)]),
      () => splice(below(8), pieces[below(pieces.length)]),
      () => splice(0, bytes.subarray(from, from + below(60))),
    ];
    bytes = random() < 0.03 ? bytes.subarray(0, at) : accidents[below(accidents.length)]();
  }
  return bytes;
}
