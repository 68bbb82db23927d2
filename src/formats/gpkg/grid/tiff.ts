// Tiles of floats.
import type { GeoTIFF, Pool } from "geotiff";
import { Problem } from "../../../errors/errors.js";
import { mismatch } from "../../../errors/problems.js";
import { checkSize, decoding, type TileSize } from "./image.js";
import { fromLzw, toLzw } from "./lzw.js";
import { loadTiff } from "./packages.js";

const [UNCOMPRESSED, LZW] = [1, 5];
const [SHORT, LONG] = [3, 4];
/** The header, and a directory of ten entries. */
const STRIP_OFFSET = 136;

/** One strip of one band, with no georeference, which is the layer's to give. */
export function toTiff(values: Float32Array, size: number): Uint8Array {
  const raw = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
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
  const bytes = new Uint8Array(STRIP_OFFSET + strip.length);
  const view = new DataView(bytes.buffer);
  // A TIFF may have either order of bytes, so it has this machine's.
  const isLittle = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  view.setUint16(0, isLittle ? 0x4949 : 0x4d4d);
  view.setUint16(2, 42, isLittle);
  view.setUint32(4, 8, isLittle);
  view.setUint16(8, entries.length, isLittle);
  for (const [i, [tag, type, value]] of entries.entries()) {
    const at = 10 + 12 * i;
    view.setUint16(at, tag, isLittle);
    view.setUint16(at + 2, type, isLittle);
    view.setUint32(at + 4, 1, isLittle);
    view[type === SHORT ? "setUint16" : "setUint32"](at + 8, value, isLittle);
  }
  bytes.set(strip, STRIP_OFFSET);
  return bytes;
}

/** Throws a Problem. */
export async function fromTiff(bytes: Uint8Array, size: TileSize): Promise<ArrayLike<number>> {
  const { GeoTIFF, BaseDecoder } = await loadTiff();
  return decoding(async () => {
    const image = await (await GeoTIFF.fromSource(sourceOf(bytes))).getImage();
    checkSize(image.getWidth(), image.getHeight(), size);
    const [bands, bits] = [image.getSamplesPerPixel(), image.getBitsPerSample()];
    if (bands !== 1 || ![8, 16, 32].includes(bits) || image.isTiled)
      throw new Problem(
        "invalid",
        mismatch("strips of one band of 8, 16 or 32 bits", image.isTiled ? "tiles" : `${bands} of ${bits} bits`),
      );
    const compression = image.fileDirectory.getValue("Compression") ?? UNCOMPRESSED;
    if (compression !== UNCOMPRESSED && compression !== LZW)
      throw new Problem("invalid", mismatch("LZW or no compression", `TIFF's compression ${compression}`));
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
  });
}

/** geotiff asks for the bytes of a tag before it makes room for its values, so a false count is stopped here. */
function sourceOf(bytes: Uint8Array): GeoTIFF["source"] {
  const slice = ({ offset, length }: { offset: number; length: number }): ArrayBuffer => {
    // It guesses at the length of a directory.
    if (length > 2 * bytes.length + 4096) throw new Error("a part is longer than the whole");
    return new Uint8Array(bytes.subarray(offset, offset + length)).buffer;
  };
  return { fetch: async (slices) => slices.map(slice) } as GeoTIFF["source"];
}
