// From an open source to pieces of UTF-8: gzip is unpacked, and other encodings are converted.
import * as platform from "#platform";
import { joined } from "./bytes.js";
import { isGzip } from "./format.js";
import { Gunzip } from "./gzip.js";
import { openSource } from "./source.js";
import { Transcoder } from "./text.js";
import type { Input, Source } from "./types.js";

/** A large chunk is handed on in pieces, so that it is never copied whole. */
const PIECE = 1 << 19;

type Chunk = Uint8Array | string;

function cut(chunk: Chunk, start: number, end?: number): Chunk {
  return typeof chunk === "string" ? chunk.slice(start, end) : chunk.subarray(start, end);
}

export class Utf8Input {
  /** Opens the source again, from its start. The command sets it for a file that may be read twice. */
  again: (() => Source) | undefined = undefined;
  readonly transcoder: Transcoder;
  /** How much of the source has been taken, in its own bytes. */
  bytesRead = 0;
  private gunzip: Gunzip | undefined;
  private rest: Chunk = "";
  private state: "new" | "open" | "ended" = "new";

  /** `onPiece` sees each piece before the reader does. */
  constructor(
    readonly source: Input,
    encoding?: string,
    private readonly onPiece?: (piece: Uint8Array) => void,
  ) {
    this.transcoder = new Transcoder(encoding);
  }

  /** An input that is open already, and was passed as `asSource`, is returned as it is. */
  static open(source: Source, encoding: string | undefined, start?: number): Utf8Input {
    return source instanceof Utf8Input ? source : new Utf8Input(openSource(source, start), encoding);
  }

  /** This input, typed so that it can be passed to a reader. */
  get asSource(): Source {
    return this as unknown as Source;
  }

  get isGzip(): boolean {
    return this.gunzip !== undefined;
  }

  /** The next piece, which may be empty and is valid until the next call; `undefined` at the end. */
  async read(): Promise<Uint8Array | undefined> {
    if (this.state === "ended") return undefined;
    const chunk = await (this.state === "new" ? this.first() : (this.gunzip?.read() ?? this.next()));
    if (chunk === undefined) this.state = "ended";
    const piece = this.transcoder.push(chunk);
    if (typeof chunk === "string") this.bytesRead += piece.length;
    this.onPiece?.(piece);
    return piece;
  }

  /** Only for a regular file of plain UTF-8, after the first read. */
  async seek(offset: number): Promise<void> {
    await this.source.seek?.(offset);
    [this.rest, this.state, this.bytesRead] = ["", "open", offset];
  }

  close(): Promise<void> {
    this.gunzip?.destroy();
    return this.source.close();
  }

  private async first(): Promise<Chunk | undefined> {
    this.state = "open";
    let head = await this.next();
    if (head instanceof Uint8Array && head.length === 1 && head[0] === 0x1f) {
      const more = await this.next();
      if (more instanceof Uint8Array) head = joined([Uint8Array.of(0x1f), more]);
    }
    if (!(head instanceof Uint8Array) || !isGzip(head)) return head;
    this.gunzip = new Gunzip(head, () => this.next() as Promise<Uint8Array | undefined>);
    return this.gunzip.read();
  }

  private async next(): Promise<Chunk | undefined> {
    while (this.rest.length === 0) {
      const chunk = await this.source.read();
      if (chunk === undefined) return undefined;
      this.rest = chunk;
    }
    const piece = cut(this.rest, 0, PIECE);
    this.rest = cut(this.rest, PIECE);
    if (typeof piece !== "string") this.bytesRead += piece.length;
    return piece;
  }
}

/** Pieces of UTF-8 from input that is all in memory. Each is valid until the next is taken. */
export function* utf8Pieces(whole: Chunk, transcoder: Transcoder): Generator<Uint8Array, void> {
  for (const chunk of typeof whole !== "string" && isGzip(whole) ? platform.gunzipSync(whole) : [whole])
    for (let at = 0; at < chunk.length; at += PIECE) yield transcoder.push(cut(chunk, at, at + PIECE));
  yield transcoder.push(undefined);
}
