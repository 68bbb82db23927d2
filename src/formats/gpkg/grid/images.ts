// A coverage's tiles as images: PNG for integers, and TIFF for floats.
import type { GeoTIFF, Pool } from "geotiff";
import { Problem } from "../../../errors/errors.js";
import { joined } from "../../../io/bytes.js";
import { formatOf, type TileMatrix } from "../tiles.js";
import { fromLzw, toLzw } from "./lzw.js";

type Png = typeof import("fast-png");
type Tiff = typeof import("geotiff");
type Codecs = { PNG: Png; TIFF: Tiff };
type Samples = ArrayLike<number>;

const PNG_SIGNATURE_BYTES = 8;
/** The signature and the IHDR chunk. */
const HEAD_BYTES = 33;
/** A chunk's length, name and checksum. */
const FRAME_BYTES = 12;
const [UNCOMPRESSED, LZW] = [1, 5];
const [SHORT, LONG] = [3, 4];
/** A TIFF header, and a directory of ten entries. */
const STRIP_OFFSET = 136;

const wrong = (expected: string, found: string): Problem => new Problem("invalid", { expected, found });

async function load<F extends keyof Codecs>(format: F): Promise<Codecs[F]> {
  // Only directly in a `try` does a bundler allow a package to be missing.
  try {
    return (format === "PNG" ? await import("fast-png") : await import("geotiff")) as Codecs[F];
  } catch (cause) {
    const name = format === "PNG" ? "fast-png@8" : "geotiff@3";
    throw new Error(`a grid's ${format} tiles need an optional package (npm install ${name})`, { cause });
  }
}

/** The samples of a tile. Throws a Problem for an image that is damaged, or of another kind or size. */
export async function decodeImage(bytes: Uint8Array, size: TileMatrix): Promise<Samples> {
  const format = formatOf(bytes);
  if (format !== "PNG" && format !== "TIFF") throw wrong("a PNG or a TIFF", "something else");
  const decoding =
    format === "PNG" ? fromPng(await load("PNG"), bytes, size) : fromTiff(await load("TIFF"), bytes, size);
  return decoding.catch((thrown) => {
    if (thrown instanceof Problem) throw thrown;
    throw new Problem("invalid", { summary: "the image is damaged", note: `: ${thrown.message}` });
  });
}

/** The layer's tile size is within the limits, so an image of that size is too. */
function checkSize(width: number, height: number, { tileWidth, tileHeight }: TileMatrix): void {
  if (width !== tileWidth || height !== tileHeight)
    throw wrong(`an image of ${tileWidth} by ${tileHeight}`, `${width} by ${height}`);
}

export async function toPng(data: Uint16Array, size: number): Promise<Uint8Array> {
  return (await load("PNG")).encode({ width: size, height: size, data, depth: 16, channels: 1 });
}

async function fromPng({ decode }: Png, bytes: Uint8Array, size: TileMatrix): Promise<Samples> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = chunksOf(bytes, view);
  if (chunks[0].name !== "IHDR") throw new Error("it has no header");
  checkSize(view.getUint32(16), view.getUint32(20), size);
  const [depth, colours, , , isInterlaced] = bytes.subarray(24, HEAD_BYTES);
  if (colours !== 0 || (depth !== 8 && depth !== 16))
    throw wrong("a grey PNG of 8 or 16 bits", colours ? "colours" : `${depth} bits`);
  const data = chunks.filter(({ name }) => name === "IDAT").map(({ whole }) => whole);
  // Each line starts with a filter byte, and interlacing makes up to twice as many lines.
  const least = size.tileHeight * (1 + (size.tileWidth * depth) / 8);
  await checkInflated(data, least, isInterlaced ? least + size.tileHeight + 8 : least);
  // The other chunks are dropped: they do not affect the values, and may inflate without bound.
  const image = new Blob([bytes.subarray(0, HEAD_BYTES), ...data, chunks[chunks.length - 1].whole] as BlobPart[]);
  return decode(await image.arrayBuffer(), { checkCrc: true }).data;
}

function chunksOf(bytes: Uint8Array, view: DataView): { name: string; whole: Uint8Array }[] {
  const chunks = [];
  for (let at = PNG_SIGNATURE_BYTES; at + FRAME_BYTES <= bytes.length; ) {
    const whole = bytes.subarray(at, at + FRAME_BYTES + view.getUint32(at));
    const name = String.fromCharCode(...whole.subarray(4, 8));
    chunks.push({ name, whole });
    if (name === "IEND") return chunks;
    at += whole.length;
  }
  throw new Error("it is cut short");
}

/** Checks the inflated length, since fast-png has no limit on it and pads a short last line with zeros. */
async function checkInflated(chunks: Uint8Array[], least: number, most: number): Promise<void> {
  const packed = new Blob(chunks.map((chunk) => chunk.subarray(8, -4)) as BlobPart[]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  let length = 0;
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    length += step.value.length;
    if (length > most) await reader.cancel();
  }
  if (length < least || length > most) throw new Error(`it holds ${length < least ? "less" : "more"} than its size`);
}

/** One strip of one band, with no georeference: the layer has it. */
export function toTiff(values: Float32Array, size: number): Uint8Array {
  const view = new DataView(new ArrayBuffer(values.byteLength));
  for (let i = 0; i < values.length; i++) view.setFloat32(4 * i, values[i], true);
  const raw = new Uint8Array(view.buffer);
  const packed = toLzw(raw);
  const strip = packed.length < raw.length ? packed : raw;
  const entries = [
    [256, SHORT, size], // ImageWidth
    [257, SHORT, size], // ImageLength
    [258, SHORT, 32], // BitsPerSample
    [259, SHORT, strip === raw ? UNCOMPRESSED : LZW],
    [262, SHORT, 1], // PhotometricInterpretation: grey
    [273, LONG, STRIP_OFFSET],
    [277, SHORT, 1], // SamplesPerPixel
    [278, SHORT, size], // RowsPerStrip
    [279, LONG, strip.length],
    [339, SHORT, 3], // SampleFormat: float
  ];
  // In little-endian words of 16 bits: the mark "II", the version, the directory's offset, and the directory.
  const directory = entries.flatMap(([tag, type, value]) => [tag, type, 1, 0, value, value >> 16]);
  const words = [0x4949, 42, 8, 0, entries.length, ...directory, 0, 0, 0];
  return joined([Uint8Array.from(words.flatMap((word) => [word, word >> 8])), strip]);
}

async function fromTiff({ GeoTIFF, BaseDecoder }: Tiff, bytes: Uint8Array, size: TileMatrix): Promise<Samples> {
  const image = await (await GeoTIFF.fromSource(sourceOf(bytes))).getImage();
  checkSize(image.getWidth(), image.getHeight(), size);
  const [bands, bits] = [image.getSamplesPerPixel(), image.getBitsPerSample()];
  if (bands !== 1 || ![8, 16, 32].includes(bits) || image.isTiled)
    throw wrong("strips of one band of 8, 16 or 32 bits", image.isTiled ? "tiles" : `${bands} of ${bits} bits`);
  const compression = image.fileDirectory.getValue("Compression") ?? UNCOMPRESSED;
  if (compression !== UNCOMPRESSED && compression !== LZW)
    throw wrong("LZW or no compression", `TIFF's compression ${compression}`);
  // geotiff takes a strip with no bytes for zeros.
  if ((await image.fileDirectory.loadValue("StripByteCounts"))?.some((count) => Number(count) === 0))
    throw new Error("a strip is empty");
  const most = (size.tileWidth * image.getTileHeight() * bits) / 8;
  class Decoder extends BaseDecoder {
    override decodeBlock(strip: ArrayBufferLike): ArrayBufferLike {
      return compression === LZW ? fromLzw(new Uint8Array(strip), most).buffer : strip;
    }
  }
  const bindParameters: Pool["bindParameters"] = (_, parameters) => new Decoder(parameters) as never;
  return image.readRasters({ interleave: true, pool: { bindParameters } as Pool });
}

/** geotiff asks for the bytes of a tag before it makes room for its values, so a false count is stopped here. */
function sourceOf(bytes: Uint8Array): GeoTIFF["source"] {
  const slice = ({ offset, length }: { offset: number; length: number }): ArrayBuffer => {
    // geotiff guesses the length of a directory, so a request may rightly run a little past the end.
    if (length > 2 * bytes.length + 4096) throw new Error("a part is longer than the whole");
    return new Uint8Array(bytes.subarray(offset, offset + length)).buffer;
  };
  return { fetch: async (slices) => slices.map(slice) } as GeoTIFF["source"];
}
