// Opens any kind of source as one kind of Input.
import { platform } from "#platform";
import { describe, Problem, quote } from "../errors.js";
import type { Input, Source } from "./types.js";

const ignore = (): void => {};

export function isPath(value: unknown): value is string | URL {
  return typeof value === "string" || value instanceof URL;
}

/** Throws a TypeError for what is no source. Nothing is read before the first `read`. */
export function openSource(source: Source, start = 0): Input {
  if (isPath(source)) {
    if (/^https?:\/\//i.test(String(source)))
      throw new TypeError("the library opens no connection itself (pass await fetch(url))");
    if (/^\s*(\{\s*["}]|\[\s*[{\]]|\ufeff)/.test(String(source)))
      throw new TypeError("a string source is a path (for GeoJSON text, use parseFeatures(text) or pass [text])");
    return platform.readFile(source, start);
  }
  const bytes = bytesOf(source);
  if (bytes) return fromIterable([bytes], { size: bytes.length });
  if (typeof source === "object" && source !== null) {
    if ("getReader" in source) return fromStream(() => source, {});
    if ("status" in source && "headers" in source && "body" in source) return fromResponse(source);
    if ("stream" in source && "size" in source)
      return fromStream(() => source.stream(), { name: (source as File).name, size: source.size });
    if (Symbol.asyncIterator in source || Symbol.iterator in source) {
      const { path } = source as { path?: unknown };
      return fromIterable(source, { name: typeof path === "string" ? path : undefined });
    }
  }
  const fix = source instanceof Promise ? "await it first" : "for objects in memory, use featureCollectionOf()";
  throw new TypeError(
    `expected a path, bytes, a Blob, a Response, a stream or chunks, found ${describe(source)} (${fix})`,
  );
}

export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return /ArrayBuffer\]$/.test(Object.prototype.toString.call(value))
    ? new Uint8Array(value as ArrayBuffer)
    : undefined;
}

function chunkOf(step: IteratorResult<unknown> | ReadableStreamReadResult<unknown>): Uint8Array | string | undefined {
  if (step.done) return undefined;
  const chunk = typeof step.value === "string" ? step.value : bytesOf(step.value);
  if (chunk === undefined) throw new TypeError(`expected a chunk of bytes or text, found ${describe(step.value)}`);
  return chunk;
}

type Facts = Pick<Input, "name" | "size">;

function fromIterable(source: Iterable<unknown> | AsyncIterable<unknown>, facts: Facts): Input {
  const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  const stream = source as { on?(event: string, listener: () => void): void; destroy?(): void };
  // A Node stream that fails before the first read would otherwise end the process. The read still gets the error.
  if (stream.destroy) stream.on?.("error", ignore);
  return {
    ...facts,
    read: async () => chunkOf(await iterator.next()),
    async close() {
      try {
        stream.destroy?.();
        await iterator.return?.();
      } catch {
        // The reader is done with it either way.
      }
    },
  };
}

function fromStream(open: () => ReadableStream<unknown>, facts: Facts): Input {
  const reader = open().getReader();
  return { ...facts, read: async () => chunkOf(await reader.read()), close: () => reader.cancel().catch(ignore) };
}

function fromResponse(response: Response): Input {
  const { headers, body, status } = response;
  // The query may hold a token, and the name goes into messages.
  const name = response.url.replace(/[?#].*/, "") || undefined;
  const size = headers.has("content-encoding") ? undefined : Number(headers.get("content-length")) || undefined;
  const input = body ? openSource(body) : fromIterable([], {});
  if (response.ok) return { ...input, name, size };
  return {
    name,
    async read() {
      const decoder = new TextDecoder();
      let text = "";
      for (let chunk = await input.read(); chunk; chunk = text.length < 2048 ? await input.read() : undefined)
        text += typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
      const markup = /^\s*</.test(text) ? " (HTML or XML)" : "";
      const said = text
        .slice(0, 2048)
        .replace(/<[^>]*>/g, " ")
        .replace(/\s+/g, " ")
        .trim();
      throw new Problem("not_geojson", `the server answered with status ${status}${markup}: ${quote(said, 200)}`);
    },
    close: input.close,
  };
}
