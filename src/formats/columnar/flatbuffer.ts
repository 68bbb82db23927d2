// A table of FlatBuffers, in which Arrow's metadata is written. apache-arrow's own reader follows any length that it
// finds, so one wrong byte can take all the memory there is. Here, whatever lies outside the bytes throws.

import { textOf } from "../table/from-cell.js";

export class Table {
  private readonly at: number;

  /** With a view alone, it is their root. */
  constructor(
    private readonly view: DataView,
    pointer = 0,
    /** Tables may point at each other, and so seem to hold far more than their bytes can. */
    private readonly budget: { left: number } = { left: 4 * view.byteLength },
  ) {
    this.at = pointer + view.getUint32(pointer, true);
  }

  /** A signed integer of so many bytes. */
  integer(slot: number, size: 1 | 2 | 4 | 8, otherwise = 0): number {
    const at = this.place(slot);
    return at ? this.integerAt(at, size) : otherwise;
  }

  table(slot: number): Table | undefined {
    const at = this.place(slot);
    return at ? new Table(this.view, at, this.budget) : undefined;
  }

  text(slot: number): string {
    const [start, length] = this.vector(slot, 1);
    return textOf(new Uint8Array(this.view.buffer, this.view.byteOffset + start, length));
  }

  tables(slot: number): Table[] {
    const [start, length] = this.vector(slot, 4);
    return Array.from({ length }, (_, i) => new Table(this.view, start + 4 * i, this.budget));
  }

  /** A vector of structs of integers, which have these sizes and are each aligned to the first. */
  structs(slot: number, ...sizes: (4 | 8)[]): number[][] {
    const stride = sizes[0] * sizes.length;
    const [start, length] = this.vector(slot, stride);
    return Array.from({ length }, (_, i) =>
      sizes.map((size, k) => this.integerAt(start + i * stride + k * sizes[0], size)),
    );
  }

  /** A vector of keys and values. */
  pairs(slot: number): Map<string, string> {
    return new Map(this.tables(slot).map((pair) => [pair.text(0), pair.text(1)]));
  }

  private place(slot: number): number {
    const { view, at } = this;
    const index = at - view.getInt32(at, true);
    const offset = 4 + 2 * slot < view.getUint16(index, true) ? view.getUint16(index + 4 + 2 * slot, true) : 0;
    return offset && at + offset;
  }

  private integerAt(at: number, size: number): number {
    const { view } = this;
    if (size === 8) return Number(view.getBigInt64(at, true));
    return size === 4 ? view.getInt32(at, true) : size === 2 ? view.getInt16(at, true) : view.getInt8(at);
  }

  private vector(slot: number, size: number): [start: number, length: number] {
    const pointer = this.place(slot);
    if (!pointer) return [0, 0];
    const at = pointer + this.view.getUint32(pointer, true);
    const length = this.view.getUint32(at, true);
    this.budget.left -= size > 1 ? length : 0;
    if (at + 4 + length * size > this.view.byteLength || this.budget.left < 0) throw new Error("a list is too long");
    return [at + 4, length];
  }
}
