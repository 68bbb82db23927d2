// Turns chunks of text, or of bytes in any encoding, into UTF-8.

import * as platform from "#platform";
import { describe, misuse, Problem } from "../errors/errors.js";
import { byRecipe } from "../errors/problems.js";
import { fix, option } from "../errors/reason.js";
import { joined } from "./bytes.js";

const NONE = new Uint8Array(0);
const encoder = new TextEncoder();

/** The standard name of an encoding. Throws a TypeError for an unknown one. */
export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    const expected = 'a name such as "windows-1252" or "shift_jis"';
    throw misuse({ expected, found: describe(label) }, option("encoding"));
  }
}

/** A lone surrogate becomes the byte 0xFF, which no UTF-8 holds, so that the parser reports it in its place. */
function encode(text: string): Uint8Array {
  if (text.isWellFormed()) return encoder.encode(text);
  const pieces = text.split(/[\ud800-\udfff]/u).flatMap((piece) => [Uint8Array.of(0xff), encoder.encode(piece)]);
  return joined(pieces).subarray(1);
}

/** A byte-order mark outranks the encoding that was named. */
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
      return before.length > 0 ? joined([before, this.fromText(chunk, false)]) : this.fromText(chunk, false);
    }
    const last = chunk === undefined;
    const bytes = this.held.length > 0 ? joined([this.held, chunk ?? NONE]) : (chunk ?? NONE);
    this.held = NONE;
    if (this.encoding === undefined) {
      if (bytes.length < 4 && !last) {
        this.held = new Uint8Array(bytes);
        return NONE;
      }
      this.encoding = encodingOf(bytes, this.named);
    }
    if (this.encoding === "utf-8") return this.highSurrogate ? joined([this.fromText("", true), bytes]) : bytes;
    return this.decode(bytes, this.encoding, last);
  }

  private fromText(chunk: string, last: boolean): Uint8Array {
    const text = this.highSurrogate + chunk;
    const split = !last && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.highSurrogate = split ? text.slice(-1) : "";
    return encode(split ? text.slice(0, -1) : text);
  }

  private decode(bytes: Uint8Array, encoding: string, last: boolean): Uint8Array {
    this.decoder ??= new (platform.decoderClass(encoding))(encoding, { fatal: true, ignoreBOM: true });
    try {
      return encoder.encode(this.decoder.decode(bytes, { stream: !last }));
    } catch {
      if (last) throw new Problem("truncated", "the input ends inside a character");
      throw new Problem("encoding", `the input is not valid ${encoding}, here or further on`);
    }
  }
}

/** The encoding of a byte-order mark, or else the named one. Throws if the first bytes cannot be text in it. */
function encodingOf([a, b, c, d]: Uint8Array, named = "utf-8"): string {
  // A .shp or .shx file starts with the number 9994.
  if (a === 0 && b === 0 && c === 0x27 && d === 0x0a) {
    const advice = byRecipe("shapefile", "convert the .shp file with ogr2ogr -f GeoJSON");
    throw new Problem("not_geojson", { expected: "text", found: "a Shapefile", fix: advice });
  }
  if (a + b === 0 ? c + d > 0 : c + d === 0 && (b === 0 || b === 0xfe))
    throw new Problem("encoding", { summary: "the input seems to be UTF-32", fix: "save it as UTF-8" });
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if ((a === 0) !== (b === 0) && d !== undefined && !named.startsWith("utf-16"))
    throw new Problem("encoding", {
      summary: "the input seems to be UTF-16 with no byte-order mark",
      fix: fix`if it is, pass ${option("encoding", a === 0 ? "utf-16be" : "utf-16le")}`,
    });
  return named;
}
