import { parseWithSource } from "./exact-json.js";
import type { Platform } from "./types.js";
import { gunzipper } from "./web-gzip.js";

function noFiles(): never {
  throw new TypeError("paths need Node, Bun or Deno (here, pass a File, a Response or a stream)");
}

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, crc) => {
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export const platform: Platform = {
  parseExact: parseWithSource,
  readFile: noFiles,
  realPath: () => undefined,
  openRanges: noFiles,
  writeFile: noFiles,
  writeRedirected: () => false,
  crc32,
  gunzipper,
  gunzipSteps() {
    throw new TypeError("gzip cannot be unpacked synchronously here (use readFeatures)");
  },
};

export const HAS_FILES: boolean = false;
