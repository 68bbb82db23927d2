// Takes the items of any iterable or stream, and can close it at any time.

export interface Items {
  next(): IteratorResult<unknown> | Promise<IteratorResult<unknown> | ReadableStreamReadResult<unknown>>;
  /** Never rejects. A generator that is waiting closes only after that wait. */
  close(): Promise<void>;
}

const ignore = (): void => {};

type StreamReader = Pick<ReadableStreamDefaultReader<unknown>, "read" | "cancel" | "releaseLock">;

/**
 * On workerd a body comes 4 KiB at a time, which costs as much as parsing it, unless the reader brings a buffer. A
 * chunk is then valid until the next read. In other runtimes such a reader can hang on a stream made by a program.
 */
export function bytesReaderOf(stream: ReadableStream): StreamReader {
  if (globalThis.navigator?.userAgent === "Cloudflare-Workers")
    try {
      const reader = stream.getReader({ mode: "byob" });
      let buffer = new ArrayBuffer(1 << 18);
      const read = async () => {
        const step = await reader.read(new Uint8Array(buffer));
        buffer = step.value?.buffer ?? new ArrayBuffer(1);
        return step;
      };
      return { read, cancel: () => reader.cancel(), releaseLock: () => reader.releaseLock() };
    } catch {
      // It is not a byte stream, so the default reader is used.
    }
  return stream.getReader();
}

/** A stream's own iterator would close it neither before its first step nor in the middle of one. */
export function openItems(source: object): Items {
  if ("getReader" in source) {
    const reader = bytesReaderOf(source as ReadableStream);
    return { next: () => reader.read(), close: () => reader.cancel().catch(ignore) };
  }
  const iterator =
    Symbol.asyncIterator in source
      ? (source as AsyncIterable<unknown>)[Symbol.asyncIterator]()
      : (source as Iterable<unknown>)[Symbol.iterator]();
  const stream = source as { on?(event: string, listener: () => void): void; destroy?(): void };
  // A Node stream that fails before the first read would otherwise end the process. The read still gets the error.
  if (stream.destroy) stream.on?.("error", ignore);
  return {
    next: () => iterator.next(),
    async close() {
      try {
        stream.destroy?.();
        await iterator.return?.();
      } catch {
        // The source is no longer needed, so a failure to close it is of no interest.
      }
    },
  };
}
