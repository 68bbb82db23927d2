// What "#platform" is on Node, Bun and Deno. `platform-web.ts` exports the same names.
import type * as Encoding from "@exodus/bytes/encoding.js";
import { loadPackage, zlib } from "./node-load.js";

export { gunzipper, gunzipSync } from "./node-gzip.js";
export { openRanges, readFile, realPath } from "./node-read.js";
export { writeFile, writeRedirected } from "./node-write.js";

/** The unsigned CRC-32 of gzip and Parquet. */
export function crc32(bytes: Uint8Array): number {
  return zlib().crc32(bytes);
}

/** Node's own class departs from the standard in legacy encodings: Node 20 reads Windows-1252 as Latin-1. */
export function decoderClass(encoding: string): typeof TextDecoder {
  if (encoding.startsWith("utf-")) return TextDecoder;
  return loadPackage<typeof Encoding>("@exodus/bytes/encoding.js").TextDecoder;
}

/** A constant, so that a bundler for the web leaves out the code that it guards. */
export const HAS_FILES: boolean = true;
