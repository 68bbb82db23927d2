// A line or a polygon from the tape straight into a native layout. It declines all but a plainly valid one in x and y.
import { canBeDegrees } from "../../../geometry/sphere.js";
import { ARRAY, POSITIONS, WORD } from "../../../kernel/layout.js";
import type { Tape } from "../../../kernel/tape.js";
import type { Builder } from "./builder.js";
import type { NativeBuilder } from "./write-geometry.js";

export class ShapePourer {
  /** Whether to decline a position that cannot be degrees. The first has to be noted. */
  wantsDegrees = true;
  private coordinates = 0;
  private type = "";

  constructor(
    private readonly tape: Tape,
    private readonly kinds: readonly string[],
  ) {}

  /** `cell` is an object. */
  pour(cell: number, target: NativeBuilder): boolean {
    const { tape } = this;
    if (tape.b(cell) !== 2) return false;
    let type = "";
    this.coordinates = 0;
    for (let member = tape.a(cell); member; member = tape.next(member)) {
      const name = tape.names[tape.key(member)];
      if (name === "coordinates") this.coordinates = member;
      else if (name === "type" && tape.tag(member) === WORD) type = tape.names[tape.a(member)];
    }
    if (type === "Point" || !this.coordinates || !this.kinds.includes(type)) return false;
    this.type = type;
    return target.tryLists(type, this);
  }

  fill(list: Builder, cell: number = this.coordinates): boolean {
    const { tape } = this;
    const items = list.children[0];
    if (items.children[0].children.length === 0) {
      if (!this.putRun(items, cell)) return false;
    } else {
      if (tape.tag(cell) !== ARRAY || tape.b(cell) === 0) return false;
      for (let part = tape.a(cell); part; part = tape.next(part)) if (!this.fill(items, part)) return false;
    }
    list.endAt(items.length);
    return true;
  }

  private putRun(positions: Builder, cell: number): boolean {
    const { tape, type } = this;
    if (tape.tag(cell) !== POSITIONS + 2) return false;
    const { doubles } = tape;
    const count = tape.b(cell);
    const start = tape.a(cell) >> 3;
    const end = start + count;
    if (type === "Polygon" || type === "MultiPolygon") {
      if (count < 8 || doubles[start] !== doubles[end - 2] || doubles[start + 1] !== doubles[end - 1]) return false;
    } else if (count < 4 && type !== "MultiPoint") return false;
    if (this.wantsDegrees)
      for (let at = start; at < end; at += 2) if (!canBeDegrees(doubles[at], doubles[at + 1])) return false;
    const numbers = positions.children[0];
    const at = numbers.claim(count) >> 3;
    numbers.doubles.set(doubles.subarray(start, end), at);
    positions.length += count >> 1;
    return true;
  }
}
