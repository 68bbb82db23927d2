// A raster as part of an SVG: a PNG of one colour, which is the stronger the more ink a cell has.
import { crc32, deflateSync } from "node:zlib";
import type { Raster } from "./raster.js";
import { dotsOf, type Figure, layerOf } from "./shapes.js";
import type { View } from "./view.js";

/** The opacities, from no ink to the most. Few of them keep the file small. */
const SHADES = [0, 100, 125, 150, 175, 200, 228, 255];
/** So few cells would hardly be seen, and are drawn as dots. */
const FEW_CELLS = 3000;

export function imageOf(raster: Raster, view: View, colour: string): string {
  const { cell } = raster;
  const [left, bottom, right, top] = view.box.map((side) => Math.floor(side / cell));
  const columnOf = (x: number): number => x + view.turnOf((x + 0.5) * cell) / cell;
  const inks: number[] = [];
  raster.eachCell((_x, _y, ink) => inks.push(ink));
  if (inks.length === 0) return "";
  if (inks.length < FEW_CELLS) {
    const dots: Figure[] = [];
    raster.eachCell((x, y) => dots.push({ type: "Point", runs: [[(x + 0.5) * cell, (y + 0.5) * cell]] }));
    return layerOf(dotsOf(dots, view, colour));
  }

  // Dots crowd by the thousand, and lines only by a few.
  const scaled = raster.ofLines ? (ink: number): number => ink : Math.log;
  // One crowded place must not leave all the others pale.
  const most = scaled(Float32Array.from(inks).sort()[Math.floor(inks.length * 0.98)]);
  const [width, height] = [right - left + 1, top - bottom + 1];
  // Each row starts with a byte for its filter, which is none.
  const rows = new Uint8Array((width + 1) * height);
  raster.eachCell((x, y, ink) => {
    const shade = 1 + Math.round((SHADES.length - 2) * (most > 0 ? Math.min(1, scaled(ink) / most) : 0.5));
    rows[(top - y) * (width + 1) + 1 + columnOf(x) - left] = shade;
  });
  const place = {
    x: view.xOf(left * cell),
    y: view.yOf((top + 1) * cell),
    width: width * cell * view.scaleX,
    height: height * cell * view.scaleY,
  };
  const attributes = Object.entries(place).map(([name, value]) => `${name}="${value.toFixed(2)}"`);
  const data = pngOf(rows, width, height, colour).toString("base64");
  return `<image ${attributes.join(" ")} preserveAspectRatio="none" href="data:image/png;base64,${data}"/>`;
}

function pngOf(rows: Uint8Array, width: number, height: number, colour: string): Buffer {
  // Eight bits for a pixel, which are its index in the palette.
  const header = Buffer.concat([wordOf(width), wordOf(height), Buffer.of(8, 3, 0, 0, 0)]);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunkOf("IHDR", header),
    chunkOf("PLTE", Buffer.from(colour.slice(1).repeat(SHADES.length), "hex")),
    chunkOf("tRNS", Buffer.from(SHADES)),
    chunkOf("IDAT", deflateSync(rows)),
    chunkOf("IEND", Buffer.of()),
  ]);
}

function chunkOf(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([wordOf(data.length), body, wordOf(crc32(body))]);
}

function wordOf(value: number): Buffer {
  const word = Buffer.alloc(4);
  word.writeUInt32BE(value);
  return word;
}
