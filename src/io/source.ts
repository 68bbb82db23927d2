// Opens any kind of source as one kind of Input.

import * as platform from "#platform";
import { describe, misuse, Problem, quote } from "../errors/errors.js";
import { fix, inCode } from "../errors/reason.js";
import { bytesOf } from "./bytes.js";
import { bytesReaderOf, openItems } from "./items.js";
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
      throw misuse({
        summary: "a string source is a path",
        fix: fix`${inCode("for GeoJSON text, use parseFeatures(text) or pass [text]")}`,
      });
    return platform.readFile(source, start);
  }
  const bytes = bytesOf(source);
  if (bytes) return { ...fromItems([bytes], { size: bytes.length }), tail: async (length) => bytes.subarray(-length) };
  if (typeof source === "object" && source !== null) {
    if ("getReader" in source) return fromItems(source);
    if ("status" in source && "headers" in source && "body" in source) return fromResponse(source);
    if ("bodyUsed" in source) return fromRequest(source);
    if (isServerRequest(source)) return fromServerRequest(source);
    if ("readableEnded" in source && source.readableEnded) throw new TypeError("the stream has been read already");
    if ("stream" in source && "size" in source)
      return {
        ...fromItems(source.stream(), { name: (source as File).name, size: source.size }),
        tail: async (length) => new Uint8Array(await source.slice(-length).arrayBuffer()),
      };
    if (Symbol.asyncIterator in source || Symbol.iterator in source) {
      const { path } = source as { path?: unknown };
      return fromItems(source, { name: typeof path === "string" ? path : undefined });
    }
  }
  const advice = source instanceof Promise ? "await it first" : "for objects in memory, use featureCollectionOf()";
  throw new TypeError(
    `expected a path, bytes, a Blob, a Response, a Request, a stream or chunks, found ${describe(source)} (${advice})`,
  );
}

/** Reads an input's regular file from `start` on, without opening its path again. The input must stay open meanwhile. */
export function reread(input: Input, start: number): Input {
  let position = start;
  return {
    name: input.name,
    size: input.size,
    async read() {
      const chunk = await (await input.file?.())?.read(position, 1 << 18);
      position += chunk?.length ?? 0;
      return chunk?.length ? chunk : undefined;
    },
    async close() {},
  };
}

function chunkOf(step: IteratorResult<unknown> | ReadableStreamReadResult<unknown>): Uint8Array | string | undefined {
  if (step.done) return undefined;
  const chunk = typeof step.value === "string" ? step.value : bytesOf(step.value);
  if (chunk === undefined) throw new TypeError(`expected a chunk of bytes or text, found ${describe(step.value)}`);
  return chunk;
}

function fromItems(source: object, facts: Pick<Input, "name" | "size"> = {}): Input {
  const items = openItems(source);
  return { ...facts, read: async () => chunkOf(await items.next()), close: items.close };
}

const BODY_USED = "the request's body has been read already (take any body parser off this route)";

/** The body is released and not cancelled, since a server may take a cancel for the end of the connection. */
function fromRequest({ body, bodyUsed, headers }: Request): Input {
  if (bodyUsed) throw new TypeError(BODY_USED);
  const reader = body && bytesReaderOf(body);
  return {
    size: Number(headers.get("content-length")) || undefined,
    read: async () => (reader ? chunkOf(await reader.read()) : undefined),
    close: async () => reader?.releaseLock(),
  };
}

/** What `node:http` or `node:http2` gives a handler. */
interface ServerRequest {
  readonly headers?: Record<string, unknown>;
  readonly readableEnded: boolean;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
  resume(): void;
  on(event: "error", listener: () => void): void;
}

function isServerRequest(source: object): source is ServerRequest {
  return "iterator" in source && (typeof (source as { method?: unknown }).method === "string" || "respond" in source);
}

/**
 * Closing drains the request: destroying it would cut the connection, and many clients read no answer until all is
 * sent.
 */
function fromServerRequest(request: ServerRequest): Input {
  if (request.readableEnded) throw new TypeError(BODY_USED);
  const iterator = request.iterator({ destroyOnReturn: false });
  request.on("error", ignore);
  return {
    size: Number(request.headers?.["content-length"]) || undefined,
    read: async () => chunkOf(await iterator.next()),
    close: async () => iterator.return?.().then(() => void request.resume(), ignore),
  };
}

function fromResponse(response: Response): Input {
  const { headers, body, status } = response;
  // The query may hold a token, and the name goes into messages.
  const name = response.url.replace(/[?#].*/, "") || undefined;
  const size = headers.has("content-encoding") ? undefined : Number(headers.get("content-length")) || undefined;
  const input = body ? openSource(body) : fromItems([]);
  if (response.ok) return { ...input, name, size };
  return {
    name,
    async read() {
      const decoder = new TextDecoder();
      let text = "";
      for (let chunk = await input.read(); chunk; chunk = text.length < 2048 ? await input.read() : undefined)
        text += typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
      const markup = /^\s*</.test(text) ? " (HTML or XML)" : "";
      const untagged = text.slice(0, 2048).replace(/<[^<>]*>/g, " ");
      const said = untagged.replace(/\s+/g, " ").trim();
      throw new Problem("not_geojson", `the server answered with status ${status}${markup}: ${quote(said, 200)}`);
    },
    close: input.close,
  };
}
