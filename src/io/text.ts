// Text in any encoding, as UTF-8. What cannot be decoded becomes the byte 0xFF, which no UTF-8 holds, so that whoever
// parses the result finds the problem in its place, however the chunks were cut.
import { describe, misuse, Problem } from "../errors/errors.js";
import { option } from "../errors/reason.js";

const NONE = new Uint8Array(0);
const NOT_TEXT = 0xff;
const LONE_SURROGATE = /\p{Surrogate}/u;
const encoder = new TextEncoder();

/** Windows-1252 from 0x80 to 0x9F, which Node 20 decodes as Latin-1's control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function concat(chunks: Uint8Array[]): Uint8Array {
  const all = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    all.set(chunk, at);
    at += chunk.length;
  }
  return all;
}

/** The standard name of an encoding. Throws a TypeError for an unknown one. */
export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw misuse(
      { expected: 'a name such as "windows-1252" or "shift_jis"', found: describe(label) },
      option("encoding"),
    );
  }
}

function encodeMarking(text: string, notText: RegExp): Uint8Array {
  if (!notText.test(text)) return encoder.encode(text);
  const pieces = text.split(notText).flatMap((piece) => [Uint8Array.of(NOT_TEXT), encoder.encode(piece)]);
  return concat(pieces).subarray(1);
}

/** Turns chunks of bytes or text into UTF-8. A byte-order mark outranks the encoding that was named. */
export class Transcoder {
  /** The encoding of the bytes, once the first few have come. */
  encoding: string | undefined;
  private held: Uint8Array = NONE;
  private highSurrogate = "";
  private decoder: TextDecoder | undefined;

  constructor(private readonly named?: string) {}

  /** `undefined` ends the input. The result may be the chunk itself. */
  push(chunk: Uint8Array | string | undefined): Uint8Array {
    if (typeof chunk === "string") {
      const before = this.held.length > 0 ? this.push(undefined) : NONE;
      return before.length > 0 ? concat([before, this.fromText(chunk, false)]) : this.fromText(chunk, false);
    }
    const last = chunk === undefined;
    const bytes = this.held.length > 0 ? concat([this.held, chunk ?? NONE]) : (chunk ?? NONE);
    this.held = NONE;
    if (this.encoding === undefined) {
      if (bytes.length < 4 && !last) {
        this.held = new Uint8Array(bytes);
        return NONE;
      }
      this.encoding = detect(bytes, this.named);
    }
    if (this.encoding === "utf-8") return this.highSurrogate ? concat([this.fromText("", true), bytes]) : bytes;
    return this.encoding.startsWith("utf-16") ? this.fromUtf16(bytes, last) : this.fromLegacy(bytes, last);
  }

  private fromText(chunk: string, last: boolean): Uint8Array {
    const text = this.highSurrogate + chunk;
    const split = !last && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.highSurrogate = split ? text.slice(-1) : "";
    return encodeMarking(split ? text.slice(0, -1) : text, LONE_SURROGATE);
  }

  /** By hand, since TextDecoder would not tell a lone surrogate from a U+FFFD that is in the text. */
  private fromUtf16(bytes: Uint8Array, last: boolean): Uint8Array {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const littleEndian = this.encoding === "utf-16le";
    let text = "";
    for (let at = 0; at + 1 < bytes.length; ) {
      const units: number[] = [];
      for (; at + 1 < bytes.length && units.length < 4096; at += 2) units.push(view.getUint16(at, littleEndian));
      text += String.fromCharCode(...units);
    }
    if (bytes.length % 2 === 0) return this.fromText(text, last);
    if (last) return concat([this.fromText(text, true), Uint8Array.of(0xc2)]); // half a character stays half of one
    this.held = Uint8Array.of(bytes[bytes.length - 1]);
    return this.fromText(text, false);
  }

  private fromLegacy(bytes: Uint8Array, last: boolean): Uint8Array {
    this.decoder ??= new TextDecoder(this.encoding);
    let text = this.decoder.decode(bytes, { stream: !last });
    if (this.encoding === "windows-1252")
      text = text.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
    return encodeMarking(text, /\ufffd/);
  }
}

/** Text starts in ASCII, so without a mark its zero bytes give UTF-16 away. */
function detect([a, b, c, d]: Uint8Array, named: string | undefined): string {
  // A .shp or .shx file starts with the number 9994, which would pass for UTF-32.
  if (a === 0 && b === 0 && c === 0x27 && d === 0x0a) {
    const advice = "convert the .shp file with ogr2ogr -f GeoJSON";
    throw new Problem("not_geojson", { expected: "text", found: "a Shapefile", fix: advice });
  }
  if ((a === 0 && b === 0 && c + d > 0) || (c === 0 && d === 0 && (b === 0 ? a > 0 : a === 0xff && b === 0xfe)))
    throw new Problem("encoding", {
      summary: "the input seems to be UTF-32, an encoding that is not supported",
      fix: "save it as UTF-8",
    });
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if ((a === 0xff && b === 0xfe) || (a > 0 && a < 0x80 && b === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && b < 0x80 && c === 0)) return "utf-16be";
  return named ?? "utf-8";
}
