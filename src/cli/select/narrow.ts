// Takes properties out of the JSON of a checked Feature. What stays keeps its bytes, so `2.0` is still `2.0`.

import { COMMA, OPEN_BRACE } from "../../json/tokens.js";
import { Entries } from "../../json/walk.js";

const [members, properties] = [new Entries(), new Entries()];

/** With `selects`, the named properties stay, in the order of `list`. Without, the others do. */
export function jsonNarrower(
  list: readonly string[],
  selects: boolean,
): (json: Uint8Array, open?: number) => Uint8Array {
  return (json, open = members.starts[members.find(json, 0).indexOf("properties")]) => {
    if (json[open] !== OPEN_BRACE) return json;
    const { count, keys, heads, ends, close } = properties.find(json, open);
    const out = Buffer.allocUnsafe(json.length);
    out.set(json.subarray(0, open + 1));
    let length = open + 1;
    for (let n = 0; n < (selects ? list.length : count); n++) {
      const i = selects ? properties.indexOf(list[n]) : list.includes(keys[n]) ? -1 : n;
      if (i < 0) continue;
      if (length > open + 1) out[length++] = COMMA;
      for (let at = heads[i]; at < ends[i]; ) out[length++] = json[at++];
    }
    out.set(json.subarray(close), length);
    return new Uint8Array(out.buffer, out.byteOffset, length + json.length - close);
  };
}
