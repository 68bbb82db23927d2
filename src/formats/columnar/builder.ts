// A column that is being filled, in Arrow's memory layout. Parquet's pages are made from that too.

import { describe, Problem, within } from "../../errors/errors.js";
import { type Fix, fix, inCode, writerOption } from "../../errors/reason.js";
import { type JsonObject, own } from "../../json/values.js";
import { checkText } from "../table/dialects.js";
import { toJsonText } from "../table/json-text.js";
import { cellOfValue } from "../table/to-cell.js";
import { type ColumnType, type Field, fieldsOf, TIMESTAMP } from "../table/types.js";
import { isPlainObject } from "../table/value-types.js";
import { fromHex } from "../wkb/hex.js";

/** A finished column, which owns its memory. */
export interface Vector {
  readonly field: Field;
  readonly length: number;
  /** The places of the nulls, in order. Each has a value all the same. */
  readonly nulls: readonly number[];
  /** Little-endian numbers, a byte for each boolean, or the bytes that `offsets` divide. They start their buffer. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly offsets: Int32Array<ArrayBuffer>;
  readonly children: readonly Vector[];
}

/** Counts roughly the bytes of what is held. */
export interface Load {
  bytes: number;
}

/** What the builders of one column share. */
export interface Setting {
  readonly load: Load;
  /** Whether the column's type was found from the first values. */
  readonly isDiscovered: boolean;
  /** Whether a value that needs a wider type is refused, even where the bytes would be the same. */
  readonly isExact?: boolean;
  /** For a member that no field names. Its column is JSON, in which a null differs from none. */
  readonly keepsNull?: boolean;
  /** Is called with a Date or bytes that will be read back as something else. */
  readonly onRespelt?: (value: unknown) => void;
}

export const LOOK_FURTHER: Fix = fix`write to a file, raise ${writerOption("lookAhead")}, or ${inCode("write with a struct", "give a --schema")}`;

export const WIDTHS: Partial<Record<ColumnType["kind"], number>> = {
  boolean: 1,
  int32: 4,
  float: 4,
  day: 4,
  integer: 8,
  int64: 8,
  uint64: 8,
  double: 8,
  timestamp: 8,
  time: 8,
  decimal: 16,
  uuid: 16,
};

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const utf8 = new TextEncoder();
/** From this length on, the engine's own encoding beats a loop. */
const LONG_TEXT = 48;
/** V8 has many kinds of string, and would look the method up anew for each character. */
const { charCodeAt } = String.prototype;

/** One class for every kind, so that the loop over a row's cells calls one function. */
export class Builder {
  length = 0;
  /** Whether it has taken a decimal that no double holds. */
  hasLongDecimals = false;
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array();
  view: DataView = new DataView(this.bytes.buffer);
  doubles: Float64Array<ArrayBuffer> = new Float64Array();
  readonly children: readonly Builder[];
  private offsets = new Int32Array(16);
  private nulls: number[] = [];
  /** The bytes to start a batch with. */
  private expected = 0;
  private readonly kind: ColumnType["kind"];
  /** The bytes of a value, or the items of a list of fixed length; 0 where `offsets` tell. */
  private readonly width: number;

  constructor(
    readonly field: Field,
    private readonly setting: Setting,
  ) {
    const { type } = field;
    this.kind = type.kind;
    this.width = WIDTHS[type.kind] ?? ("size" in type ? (type.size ?? 0) : 0);
    this.children = fieldsOf(type).map((child) => new Builder(child, setting));
  }

  /** Throws a Problem, after which `truncate` has to be called. */
  push(value: unknown): void {
    const { kind } = this;
    if (kind === "text" && typeof value === "string") this.pushText(value);
    else if (typeof value !== "number") this.pushOther(value);
    else if (kind === "double") {
      const at = this.claim(1);
      this.view.setFloat64(at, value, true);
    } else if ((kind === "integer" || kind === "int64") && Number.isSafeInteger(value)) this.pushInteger(value);
    else this.pushOther(kind === "uint64" && Number.isSafeInteger(value) ? BigInt(value) : value);
  }

  /** A column that is not nullable gets a blank, as it must inside a null struct. */
  pushNull(): void {
    const { kind, width, children } = this;
    if (this.field.nullable) this.nulls.push(this.length);
    this.setting.load.bytes += 8;
    if (children.length === 0 && width > 0) {
      const at = this.claim(1);
      this.bytes.fill(0, at, at + width);
    } else if (kind === "struct" || width > 0) {
      for (const child of children) for (let i = 0; i < (width || 1); i++) child.pushNull();
      this.length++;
    } else this.endAt(this.offsets[this.length]);
  }

  /** Adds values of fixed width, and tells where their bytes go. It may replace `bytes` and its views. */
  claim(count: number): number {
    const at = this.length * this.width;
    this.length += count;
    if (this.length * this.width > this.bytes.length) this.grow(this.length * this.width);
    return at;
  }

  /** Makes room for a value of any length, and tells where it goes. `endAt` adds it. */
  reserve(size: number): number {
    const at = this.offsets[this.length];
    if (at + size > this.bytes.length) this.grow(at + size);
    this.setting.load.bytes += size;
    return at;
  }

  /** Adds a value whose bytes end at `end`, or a list whose items do. */
  endAt(end: number): void {
    if (++this.length === this.offsets.length) {
      const offsets = new Int32Array(2 * this.length);
      offsets.set(this.offsets);
      this.offsets = offsets;
    }
    this.offsets[this.length] = end;
  }

  truncate(length: number): void {
    const { nulls } = this;
    while (nulls.length > 0 && nulls[nulls.length - 1] >= length) nulls.pop();
    const inside = this.kind === "struct" ? length : this.end(length);
    for (const child of this.children) child.truncate(inside);
    this.length = length;
  }

  /** Gives the values so far, and leaves the builder empty. */
  take(): Vector {
    const { field, length, nulls, children } = this;
    const size = children.length > 0 ? 0 : this.end(length);
    // The memory is handed over, and not copied. The next batch will be about as large.
    const bytes = this.bytes.subarray(0, size);
    this.allocate(0);
    this.expected = size + size / 8;
    const offsets = this.offsets.slice(0, this.width > 0 || this.kind === "struct" ? 0 : length + 1);
    this.length = 0;
    this.nulls = [];
    return { field, length, nulls, bytes, offsets, children: children.map((child) => child.take()) };
  }

  private end(length: number): number {
    return this.width > 0 ? length * this.width : this.offsets[length];
  }

  private grow(size: number): void {
    if (size >= 2 ** 31) throw new Problem("limit", "a batch's column cannot have more than 2 GiB");
    const { bytes } = this;
    // Long strides save copies, and garbage that would set off the collector.
    this.allocate(Math.max(size, this.expected, (this.expected ? 2 : 4) * bytes.length));
    this.bytes.set(bytes);
  }

  private allocate(size: number): void {
    this.doubles = new Float64Array(Math.ceil(size / 8));
    this.bytes = new Uint8Array(this.doubles.buffer);
    this.view = new DataView(this.doubles.buffer);
  }

  /** For a column of text or of JSON. */
  private pushText(text: string): void {
    // The template shows V8 that this is a string, of whichever kind, so its length is not looked up.
    const { length } = `${text}`;
    const start = this.offsets[this.length];
    if (start + 3 * length > this.bytes.length) this.grow(start + 3 * length);
    const { bytes } = this;
    let at = start;
    let i = 0;
    if (length < LONG_TEXT)
      for (; i < length; i++) {
        const unit = charCodeAt.call(text, i);
        if (unit >> 11 === 0x1b) break; // a surrogate
        if (unit < 0x80) bytes[at++] = unit;
        else {
          if (unit >= 0x800) bytes[at++] = 0xe0 | (unit >> 12);
          bytes[at++] = unit < 0x800 ? 0xc0 | (unit >> 6) : 0x80 | ((unit >> 6) & 0x3f);
          bytes[at++] = 0x80 | (unit & 0x3f);
        }
      }
    if (i < length) at += utf8.encodeInto(checkText(text, "sqlite").slice(i), bytes.subarray(at)).written;
    this.setting.load.bytes += at - start;
    this.endAt(at);
  }

  /** A safe integer as 64 bits, without making a bigint. */
  private pushInteger(value: number): void {
    const at = this.claim(1);
    this.view.setInt32(at, value | 0, true);
    this.view.setInt32(at + 4, Math.floor(value / 2 ** 32), true);
  }

  private pushOther(value: unknown): void {
    if (value === undefined || (value === null && !this.setting.keepsNull)) {
      if (!this.field.nullable) throw this.misfit(value);
      this.pushNull();
    } else if (this.kind === "json") this.pushJson(value);
    else if (!(typeof value === "object" ? this.pushObject(value as object) : this.pushScalar(value)))
      throw this.misfit(value);
  }

  private pushJson(value: unknown): void {
    const { declared } = this.field;
    this.pushText(toJsonText(value, declared));
    const lost = declared && declared.kind !== "any" ? undefined : notJson(value);
    if (lost) this.setting.onRespelt?.(lost);
  }

  private pushScalar(value: unknown): boolean {
    const { kind } = this;
    const isLong = kind === "integer" || kind === "int64";
    if (kind === "boolean" && typeof value === "boolean") {
      const at = this.claim(1);
      this.bytes[at] = Number(value);
    } else if (kind === "uuid" && typeof value === "string" && UUID.test(value)) {
      const at = this.claim(1);
      this.bytes.set(fromHex(value.replaceAll("-", "")), at);
    } else if (this.pushCell(value)) return true;
    else if (typeof value !== "bigint") return false;
    else if (kind === "integer" && this.setting.isExact && !Number.isSafeInteger(Number(value))) return false;
    else if (kind === "double" && Number.isSafeInteger(Number(value))) this.push(Number(value));
    else if (kind === "uint64" ? value === BigInt.asUintN(64, value) : isLong && value === BigInt.asIntN(64, value)) {
      const at = this.claim(1);
      this.view.setBigInt64(at, value, true);
    } else return false;
    return true;
  }

  private pushCell(value: unknown): boolean {
    const cell = cellOfValue(value, this.field.type);
    if (cell === undefined || (this.width === 8 && cell !== BigInt.asIntN(64, cell as bigint))) return false;
    const at = this.claim(1);
    this.hasLongDecimals ||= this.kind === "decimal" && typeof value !== "number";
    if (this.kind === "float") this.view.setFloat32(at, cell as number, true);
    else if (typeof cell === "number") this.view.setInt32(at, cell, true);
    else for (let i = 0; i < this.width; i += 8) this.view.setBigInt64(at + i, cell >> BigInt(8 * i), true);
    return true;
  }

  private pushObject(value: object): boolean {
    const { kind } = this;
    if (value instanceof Date) {
      if (Number.isNaN(value.getTime()) || (kind !== "timestamp" && kind !== "text")) return false;
      if (this.field.type === TIMESTAMP) this.pushInteger(value.getTime());
      else if (kind === "timestamp") return this.pushCell(value);
      else {
        this.pushText(value.toISOString());
        this.setting.onRespelt?.(value);
      }
    } else if (kind === "bytes" && value instanceof Uint8Array) {
      const at = this.reserve(value.length);
      this.bytes.set(value, at);
      this.endAt(at + value.length);
    } else if (kind === "list" && Array.isArray(value)) this.pushItems(value);
    else if (kind === "map" && isPlainObject(value)) this.pushEntries(value);
    else if (kind === "struct" && isPlainObject(value) && this.hasKeysOf(value)) this.pushFields(value);
    else return false;
    return true;
  }

  private hasKeysOf(object: JsonObject): boolean {
    if (!this.setting.isDiscovered) return true;
    const count = Object.values(object).filter((value) => value !== undefined).length;
    return count === this.children.length && this.children.every(({ field }) => own(object, field.name) !== undefined);
  }

  private pushEntries(object: JsonObject): void {
    const isText = this.children[0].children[0].kind === "text";
    const keyOf = (key: string) => (isText || String(Number(key)) !== key ? key : Number(key));
    this.pushItems(Object.entries(object).map(([key, value]) => ({ key: keyOf(key), value })));
  }

  private pushItems(items: readonly unknown[]): void {
    const [child] = this.children;
    let i = 0;
    try {
      for (; i < items.length; i++) child.push(items[i]);
    } catch (thrown) {
      throw within(thrown, i);
    }
    this.setting.load.bytes += 8 * items.length;
    this.endAt(child.length);
  }

  private pushFields(object: JsonObject): void {
    for (const child of this.children)
      try {
        child.push(own(object, child.field.name));
      } catch (thrown) {
        throw within(thrown, child.field.name);
      }
    this.setting.load.bytes += 8 * this.children.length;
    this.length++;
  }

  private misfit(value: unknown): Problem {
    const { kind, children } = this;
    const keys = children.map(({ field }) => field.name).join(", ");
    const type = kind === "null" ? "nulls" : kind === "struct" ? `objects with ${keys}` : kind;
    const { isDiscovered } = this.setting;
    const column = isDiscovered ? `the first records made this a column of ${type}, which` : `a column of ${type}`;
    const other = typeof value === "bigint" ? "use z.uint64(), or a codec to text" : undefined;
    const advice = isDiscovered ? LOOK_FURTHER : other;
    return new Problem("schema", { summary: `${column} cannot keep the value`, found: describe(value), fix: advice });
  }
}

/** The first Date or bytes in a value that JSON has taken. */
function notJson(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  if (value instanceof Date || value instanceof Uint8Array) return value;
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined;
  return Object.values(value).reduce((found, item) => found ?? notJson(item), undefined);
}
