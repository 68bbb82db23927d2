import { parseWithSource } from "./exact-json.js";
import type { Platform } from "./types.js";
import { gunzipper } from "./web-gzip.js";

function noFiles(): never {
  throw new TypeError("paths need Node, Bun or Deno (here, pass a File, a Response or a stream)");
}

export const platform: Platform = {
  parseExact: parseWithSource,
  readFile: noFiles,
  realPath: () => undefined,
  openRanges: noFiles,
  writeFile: noFiles,
  writeRedirected: () => false,
  gunzipper,
  gunzipSteps() {
    throw new TypeError("gzip cannot be unpacked synchronously here (use readFeatures)");
  },
};
