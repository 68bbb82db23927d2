// Opens any kind of sink as one kind of Output.
import { platform } from "#platform";
import { describe } from "../errors.js";
import { isGzipName } from "./format.js";
import { gzipped } from "./gzip.js";
import { isPath } from "./source.js";
import type { NodeWritable, Output, Sink } from "./types.js";

/** Throws a TypeError for what is no sink. A path that ends in `.gz` is compressed. */
export function openSink(sink: Sink, append = false): Output {
  // Opened anew, these would not share the process's place in a file, and its next line would overwrite the features.
  if (sink === "/dev/stdout") sink = globalThis.process?.stdout ?? sink;
  if (sink === "/dev/stderr") sink = globalThis.process?.stderr ?? sink;
  if (isPath(sink)) {
    const file = platform.writeFile(sink, append);
    return isGzipName(String(sink)) ? gzipped(file) : file;
  }
  if (typeof sink === "object" && sink !== null) {
    if ("getWriter" in sink) return toWebStream(sink.getWriter());
    if ("write" in sink && "on" in sink) return toNodeStream(sink);
  }
  throw new TypeError(`expected a path or a writable stream, found ${describe(sink)}`);
}

function toWebStream(writer: WritableStreamDefaultWriter<Uint8Array>): Output {
  return {
    write: (chunk) => writer.write(chunk),
    close: () => writer.close(),
    // Not awaited: an abort waits for the write in progress, which may be what has stalled.
    abort: async (reason) => void writer.abort(reason).catch(() => {}),
  };
}

function toNodeStream(stream: NodeWritable): Output {
  // As with `pipe`, the process's own streams stay open.
  const isShared = (stream as { _isStdio?: boolean })._isStdio === true;
  let failure: unknown;
  let reject: ((error: unknown) => void) | undefined;
  const onFailure = (error?: unknown): void => {
    failure ??= error instanceof Error ? error : new Error("the sink closed before everything was written");
    reject?.(failure);
  };
  // After a failure these stay, since the stream may emit its error later.
  stream.on("error", onFailure);
  stream.on("close", onFailure);

  const call = (step: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, rejectThis) => {
      reject = rejectThis;
      if (failure) rejectThis(failure);
      else step((error) => (error ? onFailure(error) : resolve()));
    });

  return {
    write: (chunk) => call((done) => stream.write(chunk, done)),
    async close() {
      if (!isShared) await call((done) => stream.end(done));
      stream.off("error", onFailure);
      stream.off("close", onFailure);
    },
    async abort(reason) {
      if (!isShared)
        stream.destroy(reason instanceof Error ? reason : new Error("writing was aborted", { cause: reason }));
    },
  };
}
