// What "#platform" is in browsers and on workerd: the names of `platform-node.ts`, without files.
import type * as Node from "./platform-node.js";

export { gunzipper } from "./web-gzip.js";

function noFiles(): never {
  throw new TypeError("paths need Node, Bun or Deno (here, pass a File, a Response or a stream)");
}

let crcTable: Int32Array | undefined;

export function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, crc) => {
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function gunzipSync(): never {
  throw new TypeError("gzip cannot be unpacked synchronously here (use readFeatures)");
}

export { noFiles as openRanges, noFiles as readFile, noFiles as writeFile };
export const realPath: typeof Node.realPath = () => undefined;
export const writeRedirected: typeof Node.writeRedirected = () => false;
export const decoderClass: typeof Node.decoderClass = () => TextDecoder;
export const HAS_FILES: boolean = false;
