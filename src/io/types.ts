// Sources and sinks as users pass them, and as they are once open.

/**
 * Where bytes come from: a path or file URL (Node), bytes, a `Blob`, a `Response`, a `Request`, a web or Node stream, or any
 * iterable or async iterable of byte or text chunks. A string is a path; to read text, pass `[text]`.
 */
export type Source =
  | string
  | URL
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | Response
  | Request
  | ReadableStream<Uint8Array | string>
  | Iterable<Uint8Array | string>
  | AsyncIterable<Uint8Array | string>;

/** The part of Node's `Writable` that a writer uses. */
export interface NodeWritable {
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): boolean;
  end(callback: (error?: Error | null) => void): unknown;
  destroy(error?: Error): unknown;
  on(event: "error" | "close", listener: (error?: Error) => void): unknown;
  off(event: "error" | "close", listener: (error?: Error) => void): unknown;
}

/** Where bytes go: a path or file URL (Node), or a web or Node writable stream. */
export type Sink = string | URL | WritableStream<Uint8Array> | NodeWritable;

/** An open source. */
export interface Input {
  /** The path or URL, for messages and for its extension. */
  readonly name?: string | undefined;
  /** In bytes. It may be known only after the first read. */
  readonly size?: number | undefined;
  /** The next chunk, which is valid until the next call; `undefined` at the end. */
  read(): Promise<Uint8Array | string | undefined>;
  /** Only for a path: the file, which is opened if need be. `undefined` for a pipe or a device. Closing the input closes the file. */
  file?(): Promise<RegularFile | undefined>;
  /** The last bytes of a source that can seek, once it has been read from. */
  tail?(length: number): Promise<Uint8Array | undefined>;
  /** Only for a regular file: the next read starts at this offset. */
  seek?(offset: number): Promise<void>;
  /** May be called at any time, and never rejects. */
  close(): Promise<void>;
}

/** A source that can be read at any place. */
export interface Ranges {
  readonly size: number;
  /** The caller may keep the bytes. Fewer than `length` come only at the end of the source. */
  read(start: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** An open file, whatever becomes of its name. A read throws a Problem if it has changed, other than by an append. */
export interface RegularFile extends Ranges {
  /** For other threads to read from. What they read is valid only if `check` passes afterwards. */
  readonly descriptor: number;
  /** Differs between a file and its copy. */
  readonly identity: string;
  /** In milliseconds since 1970. */
  readonly modified: number;
  read(start: number, length: number, buffer?: Uint8Array): Promise<Uint8Array>;
  /** Throws as a read does. */
  check(): Promise<void>;
  /** The CRC-32 of the bytes between two offsets. */
  checksum(start: number, end: number, signal?: AbortSignal): Promise<number>;
  /** The CRC-32 of 64 KiB taken from all over the file. */
  sampleChecksum(): number;
}

/** An open sink. Calls do not overlap, except that `abort` may come at any time. */
export interface Output {
  /** Resolves when the sink can take more. The chunk is the sink's to keep. */
  write(chunk: Uint8Array): Promise<void>;
  /** Resolves only if the output is complete, which it may be in spite of an abort that came too late. */
  close(): Promise<void>;
  /** Never rejects. */
  abort(reason: unknown): Promise<void>;
  /**
   * Only for a file that is replaced whole. Ends what has been written as a temporary file, and gives its path. Writing
   * then starts again, and the temporary file goes when it ends.
   */
  readonly setAside?: (() => Promise<string>) | undefined;
  /** Resolves with the reason if the sink fails by itself, which may be between writes. */
  readonly failed?: Promise<unknown>;
}

/** A file that is being written, and is then committed or discarded. Calls do not overlap. */
export interface OpenFile {
  write(chunk: Uint8Array): Promise<void>;
  /** Completes the file. `check` is called at the last moment at which a throw still lets it be discarded. */
  commit(check: () => void): Promise<void>;
  discard(): Promise<void>;
}

/** Compresses or decompresses a chunk at a time. */
export interface Zipper {
  /** Resolves once all that the chunk gives has been emitted. `undefined` ends the stream. */
  push(chunk: Uint8Array | undefined): Promise<void>;
  destroy(): void;
}
