// Tiles of integers.
import { Problem } from "../../../errors/errors.js";
import { mismatch } from "../../../errors/problems.js";
import { checkSize, decoding, type TileSize } from "./image.js";
import { loadPng } from "./packages.js";

const SIGNATURE_BYTES = 8;
/** The signature and the IHDR chunk. */
const HEAD_BYTES = 33;
/** A chunk's length, name and checksum. */
const FRAME_BYTES = 12;

export async function toPng(data: Uint16Array, size: number): Promise<Uint8Array> {
  return (await loadPng()).encode({ width: size, height: size, data, depth: 16, channels: 1 });
}

/** Throws a Problem. */
export async function fromPng(bytes: Uint8Array, size: TileSize): Promise<ArrayLike<number>> {
  const { decode } = await loadPng();
  return decoding(async () => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const chunks = chunksOf(bytes, view);
    if (chunks[0].name !== "IHDR") throw new Error("it has no header");
    checkSize(view.getUint32(16), view.getUint32(20), size);
    const [depth, colours, , , isInterlaced] = bytes.subarray(24, HEAD_BYTES);
    if (colours !== 0 || (depth !== 8 && depth !== 16))
      throw new Problem("invalid", mismatch("a grey PNG of 8 or 16 bits", colours ? "colours" : `${depth} bits`));
    const data = chunks.filter(({ name }) => name === "IDAT").map(({ whole }) => whole);
    // Each line starts with a byte of its own, and interlacing makes up to twice as many lines.
    const least = size.tileHeight * (1 + (size.tileWidth * depth) / 8);
    await checkInflated(data, least, isInterlaced ? least + size.tileHeight + 8 : least);
    // Other chunks say nothing of the values, and may be compressed too.
    const image = new Blob([bytes.subarray(0, HEAD_BYTES), ...data, chunks[chunks.length - 1].whole] as BlobPart[]);
    return decode(await image.arrayBuffer(), { checkCrc: true }).data;
  });
}

function chunksOf(bytes: Uint8Array, view: DataView): { name: string; whole: Uint8Array }[] {
  const chunks = [];
  for (let at = SIGNATURE_BYTES; at + FRAME_BYTES <= bytes.length; ) {
    const whole = bytes.subarray(at, at + FRAME_BYTES + view.getUint32(at));
    const name = String.fromCharCode(...whole.subarray(4, 8));
    chunks.push({ name, whole });
    if (name === "IEND") return chunks;
    at += whole.length;
  }
  throw new Error("it is cut short");
}

/** fast-png inflates whatever there is, and takes zeros for what a last line lacks. */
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
