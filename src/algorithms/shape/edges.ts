// The edges of rings, and an index of their boxes.
import Flatbush from "flatbush";
import type { Coord } from "../../geometry/index.js";

export type Edge = readonly [Coord, Coord];

export function edgesOf(ring: Coord[]): Edge[] {
  return ring.slice(1).map((end, i) => [ring[i], end]);
}

export function boxOf([a, b]: Edge): [number, number, number, number] {
  return [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)];
}

/** There must be one edge at least. */
export function indexOf(edges: Edge[]): Flatbush {
  const index = new Flatbush(edges.length);
  for (const edge of edges) index.add(...boxOf(edge));
  index.finish();
  return index;
}
