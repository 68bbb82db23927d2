// Copies JSON without the white space between its tokens.
import type { Bytes } from "./bytes.js";

const [SPACE, QUOTE, BACKSLASH] = [0x20, 0x22, 0x5c];
/** From this length on, the kernel beats a loop. */
const LONG = 16;

/** `json` must be valid, or a stretch of valid JSON that starts and ends between tokens. */
export function writeCompact(out: Bytes, json: Uint8Array): void {
  const { length } = json;
  if (length >= LONG && out.compact(json)) return;
  out.reserve(length);
  const { bytes } = out;
  let { at } = out;
  for (let i = 0; i < length; ) {
    let byte = json[i++];
    if (byte <= SPACE) continue;
    bytes[at++] = byte;
    if (byte !== QUOTE) continue;
    do {
      bytes[at++] = byte = json[i++];
      if (byte === BACKSLASH) bytes[at++] = json[i++];
    } while (byte !== QUOTE);
  }
  out.at = at;
}
