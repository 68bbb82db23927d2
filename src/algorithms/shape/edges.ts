// The edges of rings, and an index of their boxes.

import Flatbush from "flatbush";
import type { Box } from "../../geometry/box.js";
import type { Coord } from "../../geometry/index.js";

export type Edge = readonly [Coord, Coord];

export function edgesOf(ring: Coord[]): Edge[] {
  return ring.slice(1).map((end, i) => [ring[i], end]);
}

export function boxOf([a, b]: Edge): Box {
  return [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)];
}

/** An index of the items' boxes. There must be one item at least. */
export function indexOf<T>(items: readonly T[], box: (item: T, i: number) => Box): Flatbush {
  const index = new Flatbush(items.length);
  for (let i = 0; i < items.length; i++) index.add(...box(items[i], i));
  index.finish();
  return index;
}
