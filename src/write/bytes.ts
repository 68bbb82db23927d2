// A growing buffer of output. Where there is a kernel it lives in the kernel's memory, and numbers are printed there.

import { type Flat, LONG_RUN } from "../geometry/flat.js";
import { laidOut } from "../json/layout.js";
import { numberText } from "../json/values.js";
import { textOf } from "../json/walk.js";
import type { Held } from "../kernel/instance.js";
import { NUMBER_BYTES, SLACK } from "../kernel/layout.js";
import { createPrinter, type Printer } from "../kernel/printer.js";

const encoder = new TextEncoder();

/** Text that is written often, encoded once and copied eight bytes at a time, as doubles. UTF-8 is never a NaN. */
export class Literal {
  readonly length: number;
  readonly words: number[] = [];

  constructor(text: string) {
    const bytes = encoder.encode(text);
    this.length = bytes.length;
    const padded = new DataView(Uint8Array.from([...bytes, 0, 0, 0, 0, 0, 0, 0]).buffer);
    for (let at = 0; at < bytes.length; at += 8) this.words.push(padded.getFloat64(at, true));
  }
}

/** Coordinates and strings go to the kernel through a staging area of so many doubles, which every stride divides. */
const STAGE = 6 * LONG_RUN;
/** From this length on, the engine's encoder beats a loop. */
const LONG_STRING = 32;

let idle: Held<Bytes>;

export class Bytes {
  /** The output lies from `start` to `at`. */
  readonly start: number;
  at: number;
  bytes!: Uint8Array;
  view!: DataView;
  private stage!: Float64Array;
  private stageBytes!: Uint8Array;
  /** Past this, less than SLACK is left. */
  private limit = 0;

  static take(): Bytes {
    const bytes = idle?.deref() ?? new Bytes(createPrinter());
    idle = undefined;
    bytes.at = bytes.start;
    return bytes;
  }

  /** With no instance, numbers are printed by the engine. */
  constructor(private readonly instance: Printer | undefined) {
    this.at = this.start = instance ? instance.base + 8 * STAGE : 0;
    this.grow(1 << 12);
  }

  release(): void {
    idle = this.instance?.hold(this);
  }

  get length(): number {
    return this.at - this.start;
  }

  /** The output so far, valid until the next write. */
  get written(): Uint8Array {
    return this.bytes.subarray(this.start, this.at);
  }

  /** Empties the buffer, and gives what it held for the caller to keep. */
  drain(): Uint8Array {
    // Unlike slice(), the constructor does not clear its memory first.
    const chunk = new Uint8Array(this.written);
    this.at = this.start;
    return chunk;
  }

  /** False if there is no kernel, in which case `positions` always fails. */
  get hasKernel(): boolean {
    return this.instance !== undefined;
  }

  /** Makes room for `length` bytes, and SLACK more. */
  reserve(length: number): void {
    if (this.at + length > this.limit) this.grow(length);
  }

  byte(byte: number): void {
    this.reserve(1);
    this.bytes[this.at++] = byte;
  }

  literal({ length, words }: Literal): void {
    this.reserve(length);
    const { view, at } = this;
    for (let i = 0; i < words.length; i++) view.setFloat64(at + 8 * i, words[i], true);
    this.at = at + length;
  }

  /** Text that needs no escaping. */
  text(text: string): void {
    if (text.length < 32) {
      this.reserve(text.length);
      let i = 0;
      for (; i < text.length && text.charCodeAt(i) < 0x80; i++) this.bytes[this.at + i] = text.charCodeAt(i);
      if (i === text.length) {
        this.at += i;
        return;
      }
    }
    this.reserve(3 * text.length);
    this.at += encoder.encodeInto(text, this.bytes.subarray(this.at)).written;
  }

  /** A JSON string, escaped as `JSON.stringify` does it. */
  string(text: string): void {
    const { length } = text;
    if (length >= LONG_STRING) return this.longString(text);
    this.reserve(3 * length);
    const { bytes } = this;
    let at = this.at;
    bytes[at++] = 0x22;
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x80) {
        if (unit < 0x20 || unit === 0x22 || unit === 0x5c) return this.text(JSON.stringify(text));
        bytes[at++] = unit;
        continue;
      }
      if (unit >> 11 === 0x1b) return this.text(JSON.stringify(text)); // a surrogate
      if (unit < 0x800) bytes[at++] = 0xc0 | (unit >> 6);
      else {
        bytes[at++] = 0xe0 | (unit >> 12);
        bytes[at++] = 0x80 | ((unit >> 6) & 0x3f);
      }
      bytes[at++] = 0x80 | (unit & 0x3f);
    }
    bytes[at++] = 0x22;
    this.at = at;
  }

  /** A finite double. */
  number(value: number): void {
    if (!this.instance) return this.text(numberText(value));
    this.reserve(NUMBER_BYTES);
    this.at = this.instance.exports.printNumber(this.at, value);
  }

  /** An array of the first `count` values, which are finite. */
  numbers(values: ArrayLike<number>, count: number): void {
    this.byte(0x5b);
    for (let i = 0; i < count; i++) {
      this.number(values[i]);
      this.bytes[this.at++] = 0x2c;
    }
    this.close(0x5d);
  }

  /**
   * An array of positions, which have been rounded if `decimals` is given. Returns false, with some of it written, if
   * there is no kernel or a position is not valid.
   */
  positions(flat: Flat, stride: number, start = 0, end: number = flat.length, decimals: number = Infinity): boolean {
    this.byte(0x5b);
    const isValid = this.run(flat, stride, start, end, decimals <= 8, false);
    this.close(0x5d);
    return isValid;
  }

  /** Positions as JSON or as WKT, each followed by a comma. It fails as `positions` does. */
  run(flat: Flat, stride: number, start: number, end: number, isRounded: boolean, isWkt: boolean): boolean {
    const { instance } = this;
    if (!instance) return false;
    for (let from = start; from < end; from += STAGE) {
      const count = Math.min(STAGE, end - from);
      this.reserve(count * (NUMBER_BYTES + 2));
      const { stage } = this;
      if (Array.isArray(flat)) for (let i = 0; i < count; i++) stage[i] = flat[from + i];
      else if (count < 64) for (let i = 0; i < count; i++) stage[i] = flat[from + i];
      else stage.set(flat.subarray(from, from + count));
      const { base } = instance;
      const at = instance.exports.printPositions(this.at, base, base + 8 * count, stride, isRounded, isWkt);
      if (at === 0) return false;
      this.at = at;
    }
    return true;
  }

  /** One position, of finite numbers. There must be a kernel. */
  position(x: number, y: number, z: number | undefined, decimals: number = Infinity): void {
    this.reserve(3 * (NUMBER_BYTES + 2));
    const { stage } = this;
    const { exports, base } = this.instance as Printer;
    stage[0] = x;
    stage[1] = y;
    stage[2] = z ?? Number.NaN;
    this.at = exports.printPositions(this.at, base, base + 24, 3, decimals <= 8, false) - 1;
  }

  /** Valid JSON, or a stretch of it between two tokens, without the white space between its tokens. */
  compact(json: Uint8Array): void {
    if (!this.instance) return this.text(laidOut(json, ""));
    this.reserve(json.length);
    this.bytes.set(json, this.at);
    this.at = this.instance.exports.compact(this.at, this.at + json.length);
  }

  /** Writes again what lies from `start` to `end`. */
  repeat(start: number, end: number): void {
    this.reserve(end - start);
    const { view, at } = this;
    if (end - start > 64) this.bytes.copyWithin(at, start, end);
    else for (let i = 0; i < end - start; i += 4) view.setInt32(at + i, view.getInt32(start + i, true), true);
    this.at = at + end - start;
  }

  /** Puts text that needs no escaping before all that has been written. */
  prepend(text: string): void {
    const { start, at } = this;
    this.text(text);
    this.repeat(start, at);
    this.bytes.copyWithin(start, at, this.at);
    this.at -= at - start;
  }

  /** Ends an array or an object whose entries were each followed by a comma. */
  close(bracket: number): void {
    if (this.bytes[this.at - 1] === 0x2c) this.at--;
    this.byte(bracket);
  }

  private longString(text: string): void {
    const { instance } = this;
    let end = 0;
    if (instance && 3 * text.length <= 8 * STAGE) {
      const { written } = encoder.encodeInto(text, this.stageBytes);
      this.reserve(written);
      end = instance.exports.printString(this.at, instance.base, instance.base + written);
    }
    if (end) this.at = end;
    else this.text(JSON.stringify(text));
  }

  private grow(length: number): void {
    const size = this.start + Math.ceil((this.length + length) * 1.5) + 2 * SLACK;
    let buffer: ArrayBuffer;
    if (this.instance) {
      this.instance.reserve(size);
      ({ buffer } = this.instance);
      this.stage = new Float64Array(buffer, this.instance.base, STAGE);
      this.stageBytes = new Uint8Array(buffer, this.instance.base, 8 * STAGE);
    } else {
      buffer = new ArrayBuffer(size);
      if (this.bytes) new Uint8Array(buffer).set(this.bytes);
    }
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
    this.limit = buffer.byteLength - SLACK;
  }
}

/** What `write` puts in a buffer, as text. */
export function printed(write: (out: Bytes) => void): string {
  const out = Bytes.take();
  try {
    write(out);
    return textOf(out.written);
  } finally {
    out.release();
  }
}
