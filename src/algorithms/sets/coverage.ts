// A check on a union. Where edges all but coincide, jsts can leave out a piece of a polygon without a word.
import type { Coord } from "../../geometry/index.js";
import { segmentGap } from "../measures/segments.js";
import { rulerOf } from "../metric.js";
import { type Edge, edgesOf, indexOf } from "../shape/edges.js";
import { turn } from "../shape/plane.js";
import type { Single } from "./parts.js";

function ringsOf(parts: Single[]): Coord[][] {
  return parts.flatMap((part) => (part.kind === "Polygon" ? part.parts.map((ring) => ring.coords()) : []));
}

/** A corner of the polygons in `parts` that lies more than `slack` outside those of their `union`, if there is one. */
export function cornerLeftOut(parts: Single[], union: Single[], slack: number): Coord | undefined {
  const corners = ringsOf(parts).flat();
  const edges = ringsOf(union).flatMap(edgesOf);
  if (edges.length === 0) return corners[0];
  const index = indexOf(edges);
  const ruler = rulerOf({ metric: "euclidean" });
  const isOnEdge = (p: Coord): boolean =>
    index
      .search(p.x - slack, p.y - slack, p.x + slack, p.y + slack)
      .some((i) => segmentGap(p, p, edges[i][0], edges[i][1], ruler) <= slack);
  // The polygons of a union do not overlap, so one count of the edges to the right serves for all.
  const isInside = (p: Coord): boolean => {
    const crosses = ([a, b]: Edge): boolean => a.y > p.y !== b.y > p.y && turn(a, b, p) > 0 === b.y > a.y;
    return index.search(p.x, p.y, Infinity, p.y, (i) => crosses(edges[i])).length % 2 === 1;
  };
  return corners.find((corner) => !isOnEdge(corner) && !isInside(corner));
}
