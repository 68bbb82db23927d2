import { gunzipper, gunzipSteps, zlib } from "./node-gunzip.js";
import { zipperOf } from "./node-gzip.js";
import { parseExact } from "./node-json.js";
import { openRanges, readFile, realPath } from "./node-read.js";
import { writeFile, writeRedirected } from "./node-write.js";
import type { Platform } from "./types.js";

export const platform: Platform = {
  parseExact,
  readFile,
  realPath,
  openRanges,
  writeFile,
  writeRedirected,
  crc32: (bytes) => zlib().crc32(bytes),
  gunzipper: (emit) => gunzipper(zipperOf, emit),
  gunzipSteps,
};

/** A constant, so that a bundler for the web leaves out the code that it guards. */
export const HAS_FILES: boolean = true;
