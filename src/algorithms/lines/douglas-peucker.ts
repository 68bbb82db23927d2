// Ramer-Douglas-Peucker, with a stack of its own, since a line can split as deep as it is long.
import type { Flat, LineString } from "../../geometry/index.js";
import { fewestOf, marked } from "./runs.js";

// A typed array for each of many short rings would cost more than simplifying them.
let sharedMarks: Uint8Array | undefined;
const SHARED = 4096;

export function douglasPeucker(line: LineString, tolerance: number): LineString {
  const { flat, stride } = line;
  const last = flat.length / stride - 1;
  const fewest = fewestOf(line);
  if (last < fewest) return line;
  sharedMarks ??= new Uint8Array(SHARED);
  const marks = last < SHARED ? sharedMarks.fill(0, 0, last) : new Uint8Array(last + 1);
  const stack = fewest === 4 ? sidesOfRing(flat, stride, last) : [0, last];
  const limit = tolerance * tolerance;
  let count = 1;
  marks[last] = 1;
  while (stack.length > 0) {
    let to = stack.pop() as number;
    const from = stack.pop() as number;
    while (to - from > 1) {
      const split = farthest(flat, stride, from, to, limit);
      if (split < 0) break;
      stack.push(split, to);
      to = split;
    }
    marks[from] = 1;
    count++;
  }
  return marked(line, marks, 0, count);
}

/** The first two splits of a ring, which are made whatever the tolerance, so that a triangle is left. */
function sidesOfRing(flat: Flat, stride: number, last: number): number[] {
  const far = Math.max(1, farthest(flat, stride, 0, last, -1));
  // Both halves have the same chord, so one scan of the whole ring finds the farthest of either.
  let wide = farthest(flat, stride, 0, far, 0, last);
  if (wide < 0 || wide === far) wide = far === 1 ? 2 : 1;
  const a = Math.min(far, wide);
  const b = Math.max(far, wide);
  return [0, a, a, b, b, last];
}

/** Of the positions between `from` and `end`, the farthest from the segment from-to; -1 if no squared distance passes `limit`. */
function farthest(flat: Flat, stride: number, from: number, to: number, limit: number, end = to): number {
  const x = flat[from * stride];
  const y = flat[from * stride + 1];
  const dx = flat[to * stride] - x;
  const dy = flat[to * stride + 1] - y;
  const squared = dx * dx + dy * dy;
  const inverse = 1 / squared;
  let found = -1;
  let most = limit;
  for (let i = from + 1, at = i * stride; i < end; i++, at += stride) {
    const px = flat[at] - x;
    const py = flat[at + 1] - y;
    const along = px * dx + py * dy;
    const across = px * dy - py * dx;
    let distance = across * across * inverse;
    if (along <= 0) distance = px * px + py * py;
    else if (along >= squared) distance = (px - dx) * (px - dx) + (py - dy) * (py - dy);
    if (distance > most) {
      most = distance;
      found = i;
    }
  }
  return found;
}
