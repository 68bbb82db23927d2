// The box of a geometry on the tape, so that a feature outside the `bbox` is never built.
import { type Box, extendBox } from "../../geometry/box.js";
import * as L from "../../kernel/layout.js";
import type { Tape } from "../../kernel/tape.js";

/** Extends `box` by the geometry in a cell. Returns false for a collection or a malformed geometry. */
export function extendByCell(box: Box, tape: Tape, cell: number): boolean {
  if (tape.tag(cell) === L.NULL) return true;
  if (tape.tag(cell) !== L.OBJECT || tape.wordIn(tape.member(cell, "type")) === "GeometryCollection") return false;
  const coordinates = tape.member(cell, "coordinates");
  return coordinates !== 0 && extendByPositions(box, tape, coordinates, 0);
}

function extendByPositions(box: Box, tape: Tape, cell: number, depth: number): boolean {
  const tag = tape.tag(cell);
  if (tag === L.ARRAY && depth < 3) {
    for (let item = tape.a(cell); item; item = tape.next(item))
      if (!extendByPositions(box, tape, item, depth + 1)) return false;
    return true;
  }
  const count = tape.b(cell);
  const stride = tag === L.NUMBERS ? count : tag - L.POSITIONS;
  if (stride < 2 || (depth === 3 && tag !== L.NUMBERS)) return false;
  const start = tape.a(cell) >> 3;
  extendBox(box, tape.doubles, start, start + count, stride);
  return true;
}
