// Unpacks a page or a buffer, into no more than the size that has been held to the limits.
import { Problem } from "../../errors/errors.js";
import { damaged, decoding } from "./bounds.js";
import { unpackLz4Frame } from "./lz4.js";
import { unpackSnappy } from "./snappy.js";
import { checkZstd } from "./zstd.js";

type Unpack = (packed: Uint8Array, size: number) => Uint8Array;

/** By Parquet's or Arrow's name for a codec. The package is loaded when a file needs it. Throws a Problem. */
export async function unpackerOf(codec: string): Promise<Unpack> {
  if (codec === "UNCOMPRESSED") return exact((packed) => packed);
  if (codec === "SNAPPY") return exact(unpackSnappy);
  if (codec === "LZ4_FRAME") return exact(unpackLz4Frame);
  if (!["GZIP", "ZSTD", "BROTLI", "LZ4", "LZ4_RAW"].includes(codec)) {
    const advice = "write the file again with zstd, or uncompressed";
    throw new Problem("not_geojson", { summary: "this codec cannot be unpacked", found: codec, fix: advice });
  }
  const codecs = await import("hyparquet-compressors").catch((cause) => {
    const advice = /WebAssembly|wasm/i.test(String(cause)) ? "allow WebAssembly" : "npm install hyparquet-compressors";
    throw new Error(`${codec} needs the package hyparquet-compressors, which cannot be loaded (${advice})`, { cause });
  });
  if (codec === "ZSTD") return exact((packed, size) => codecs.decompressZstd(checkZstd(packed), new Uint8Array(size)));
  if (codec === "GZIP") return exact(codecs.decompressGzip);
  if (codec === "BROTLI") return exact(codecs.decompressBrotli);
  return exact(codec === "LZ4" ? codecs.decompressLz4 : codecs.decompressLz4Raw);
}

function exact(unpack: Unpack): Unpack {
  return (packed, size) => {
    const bytes = size === 0 ? new Uint8Array() : decoding("compressed data", () => unpack(packed, size));
    if (bytes.length !== size) throw damaged(`${size} bytes were declared, and ${bytes.length} unpacked`);
    return bytes;
  };
}
