// Opens any kind of sink as one kind of Output.
import * as platform from "#platform";
import { describe } from "../errors/errors.js";
import { isPath } from "./source.js";
import type { NodeWritable, Output, Sink } from "./types.js";

class OpenedSink {
  constructor(readonly output: Output) {}
}

/** An open output, wrapped so that it can be passed to a writer as its sink. */
export function asSink(output: Output): Sink {
  return new OpenedSink(output) as unknown as Sink;
}

/** Throws a TypeError for what is no sink. A path that ends in `.gz` is compressed. */
export function openSink(sink: Sink, append = false): Output {
  if (platform.HAS_FILES && sink instanceof OpenedSink) return sink.output;
  // If these paths were opened, they would get a file position of their own, and later output would overwrite ours.
  if (platform.HAS_FILES && sink === "/dev/stdout") sink = process.stdout;
  if (platform.HAS_FILES && sink === "/dev/stderr") sink = process.stderr;
  if (isPath(sink)) return platform.writeFile(sink, append);
  const has = (...names: string[]): boolean => names.every((name) => typeof Object(sink)[name] === "function");
  if (has("getWriter")) return toWebStream((sink as WritableStream<Uint8Array>).getWriter());
  if (has("write", "end", "on")) return toNodeStream(sink as NodeWritable);
  const fix = has("createWriteStream") ? " (pass its path, or its createWriteStream())" : "";
  throw new TypeError(`expected a path or a writable stream, found ${describe(sink)}${fix}`);
}

function toWebStream(writer: WritableStreamDefaultWriter<Uint8Array>): Output {
  return {
    write: (chunk) => writer.write(chunk),
    close: () => writer.close(),
    // Not awaited: an abort waits for the write in progress, which may be what has stalled.
    abort: async (reason) => void writer.abort(reason).catch(() => {}),
    failed: new Promise((resolve) => writer.closed.catch(resolve)),
  };
}

/** What Node's streams have beyond `NodeWritable`. */
interface StreamState {
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly headersSent?: boolean;
}

function toNodeStream(stream: NodeWritable & StreamState): Output {
  // As with `pipe`, the process's own streams stay open.
  const isShared = stream === globalThis.process?.stdout || stream === globalThis.process?.stderr;
  let failure: unknown;
  let reject: ((error: unknown) => void) | undefined;
  let announce: (error: unknown) => void;
  let isEnding = false;
  const failed = new Promise((resolve) => {
    announce = resolve;
  });
  const onFailure = (error?: unknown): void => {
    failure ??= error instanceof Error ? error : new Error("the sink closed before everything was written");
    reject?.(failure);
    // Once the stream has been ended, `close` reports a failure instead.
    if (!isEnding) announce(failure);
  };
  // After a failure the listeners stay, since the stream may emit its error later.
  stream.on("error", onFailure);
  stream.on("close", onFailure);
  if (stream.destroyed) onFailure(stream.errored);

  const call = (step: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, rejectThis) => {
      reject = rejectThis;
      if (failure) rejectThis(failure);
      else step((error) => (error ? onFailure(error) : resolve()));
    });

  return {
    failed,
    write: (chunk) =>
      call((done) => (isShared && platform.writeRedirected(stream, chunk) ? done() : stream.write(chunk, done))),
    async close() {
      isEnding = true;
      if (!isShared) await call((done) => stream.end(done));
      stream.off("error", onFailure);
      stream.off("close", onFailure);
    },
    async abort(reason) {
      // A server's response that has sent nothing is left for its handler to put the error in.
      const canAnswer = stream.headersSent === false && ("writeHead" in stream || "respond" in stream);
      if (!isShared && !canAnswer)
        stream.destroy(reason instanceof Error ? reason : new Error("writing was aborted", { cause: reason }));
    },
  };
}
