import { parseWithSource } from "./exact-json.js";
import type { Platform } from "./types.js";
import { gunzipper, zipperOf } from "./web-gzip.js";

function noFiles(): never {
  throw new TypeError("paths need Node, Bun or Deno (here, pass a File, a Response or a stream)");
}

export const platform: Platform = {
  parseExact: parseWithSource,
  readFile: noFiles,
  writeFile: noFiles,
  zipper: (direction, emit) => (direction === "gzip" ? zipperOf(new CompressionStream("gzip"), emit) : gunzipper(emit)),

  gunzipSync() {
    throw new TypeError("gzip cannot be unpacked synchronously here (use readFeatures)");
  },
};
