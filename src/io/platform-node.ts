import type * as Zlib from "node:zlib";
import { gunzipper, gunzipWhole } from "./node-gunzip.js";
import { parseExact } from "./node-json.js";
import { readFile } from "./node-read.js";
import { writeFile } from "./node-write.js";
import type { Platform, Zipper } from "./types.js";

/** Loaded on demand, since it brings all of Node's streams along. */
function zlib(): typeof Zlib {
  return process.getBuiltinModule("node:zlib");
}

function zipperOf(stream: Zlib.Gzip | Zlib.InflateRaw, emit: (chunk: Uint8Array) => void): Zipper {
  let pending: { resolve(): void; reject(error: unknown): void } | undefined;
  let failure: unknown;
  let ended = false;
  stream.on("data", emit);
  stream.on("end", () => {
    ended = true;
    pending?.resolve();
  });
  stream.on("error", (error) => {
    failure = error;
    pending?.reject(error);
  });
  return {
    push: (chunk) =>
      new Promise((resolve, reject) => {
        pending = { resolve, reject };
        if (failure) reject(failure);
        else if (ended) resolve();
        // Written chunks are emitted a tick after their callback at the latest.
        else if (chunk) stream.write(chunk, (error) => (error ? reject(error) : setImmediate(resolve)));
        else stream.end();
      }),
    destroy() {
      stream.destroy();
      pending?.resolve();
    },
  };
}

export const platform: Platform = {
  parseExact,
  readFile,
  writeFile,
  zipper: (direction, emit) =>
    direction === "gzip"
      ? zipperOf(zlib().createGzip({ chunkSize: 1 << 16 }), emit)
      : gunzipper(zlib(), zipperOf, emit),
  gunzipSync: (bytes) => gunzipWhole(zlib(), bytes),
};
