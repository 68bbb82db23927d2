import type { Platform } from "./types.js";

function noFiles(): never {
  throw new TypeError("paths need Node, Bun or Deno (here, pass a File, a Response or a stream)");
}

export const platform: Platform = {
  readFile: noFiles,
  writeFile: noFiles,

  zipper(direction, emit) {
    const stream = direction === "gzip" ? new CompressionStream("gzip") : new DecompressionStream("gzip");
    const writer = stream.writable.getWriter();
    const reader = stream.readable.getReader();
    const drained = (async () => {
      for (let step = await reader.read(); !step.done; step = await reader.read()) emit(step.value);
    })();
    drained.catch(() => {}); // the same failure reaches `push`
    return {
      async push(chunk) {
        const step = chunk ? writer.write(chunk as Uint8Array<ArrayBuffer>) : writer.close();
        // Only the readable side is sure to say what went wrong.
        const explained = step.catch((error) => drained.then(() => Promise.reject(error)));
        await Promise.all(chunk ? [explained] : [explained, drained]);
        // A write can settle just before the last of its output has been read.
        if (chunk) await new Promise((resolve) => setTimeout(resolve));
      },
      destroy: () => void writer.abort().catch(() => {}),
    };
  },

  gunzipSync() {
    throw new TypeError("gzip cannot be unpacked synchronously here (use readFeatures)");
  },
};
