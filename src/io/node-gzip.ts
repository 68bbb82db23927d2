// Packs and unpacks gzip on Node.
import type * as Zlib from "node:zlib";
import type * as Pako from "pako";
import { gzipProblem } from "./format.js";
import { loadPackage, zlib } from "./node-load.js";
import type { OpenFile, Zipper } from "./types.js";

/** zlib waits for the main thread after each chunk, so a large one lets it work while the last is parsed. */
const chunkSize = 1 << 18;

function zipperOf(stream: Zlib.Gzip | Zlib.Gunzip, emit: (chunk: Uint8Array) => void): Zipper {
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

/** A file that compresses into another. */
export function gzipped(file: OpenFile): OpenFile {
  const ready: Uint8Array[] = [];
  const zipper = zipperOf(zlib().createGzip({ chunkSize }), (chunk) => ready.push(chunk));
  async function write(chunk: Uint8Array | undefined): Promise<void> {
    await zipper.push(chunk);
    for (const packed of ready.splice(0)) await file.write(packed);
  }
  return {
    write,
    commit: (check) => write(undefined).then(() => file.commit(check)),
    discard() {
      zipper.destroy();
      return file.discard();
    },
  };
}

/** Zeros may follow a member of a gzip file. */
function pastPadding(bytes: Uint8Array): Uint8Array {
  const start = bytes.findIndex((byte) => byte !== 0);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

/** zlib's gunzip ends at padding and ignores the rest of its input, so a new one takes whatever follows. */
export function gunzipper(emit: (chunk: Uint8Array) => void): Zipper {
  let stream: Zlib.Gunzip;
  let zipper: Zipper | undefined;
  let isDestroyed = false;
  return {
    async push(chunk) {
      if (!chunk) return zipper?.push(undefined);
      for (let rest = zipper ? chunk : pastPadding(chunk); rest.length > 0 && !isDestroyed; ) {
        if (!zipper) {
          stream = zlib().createGunzip({ chunkSize });
          zipper = zipperOf(stream, emit);
        }
        const before = stream.bytesWritten;
        await zipper.push(rest);
        const taken = stream.bytesWritten - before;
        if (taken === rest.length) return;
        rest = pastPadding(rest.subarray(taken));
        zipper.destroy();
        zipper = undefined;
      }
    },
    destroy() {
      isDestroyed = true;
      zipper?.destroy();
    },
  };
}

/** Unpacks only as far as the results are taken. zlib's `gunzipSync` would unpack all of a bomb at once. */
export function* gunzipSync(packed: Uint8Array): Generator<Uint8Array, void> {
  const pako = loadPackage<typeof Pako>("pako");
  const stream = new pako.ZStream();
  const gzipOnly = 16 + 15;
  pako.zlibInflateInit2(stream, gzipOnly);
  const output = new Uint8Array(1 << 16);
  for (let input = packed; input.length > 0; input = pastPadding(input.subarray(stream.next_in))) {
    pako.zlibInflateReset(stream);
    Object.assign(stream, { input, next_in: 0, avail_in: input.length });
    let status: number;
    do {
      Object.assign(stream, { output, next_out: 0, avail_out: output.length });
      status = pako.zlibInflate(stream, pako.Z_NO_FLUSH);
      yield output.subarray(0, stream.next_out);
    } while (status === pako.Z_OK);
    if (status !== pako.Z_STREAM_END) throw gzipProblem(new Error(stream.msg), status === pako.Z_BUF_ERROR);
  }
}
