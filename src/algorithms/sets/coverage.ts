// Checks of the answers of jsts, which rounds crossings and so can lose a piece of a polygon or of a line.
import type { Coord } from "../../geometry/index.js";
import { segmentGap } from "../measures/segments.js";
import { rulerOf } from "../metric.js";
import { boxOf, byXY, type Edge, edgesOf, indexOf, turn } from "../shape/plane.js";
import type { Single } from "./parts.js";

function ringsOf(parts: Single[]): Coord[][] {
  return parts.flatMap((part) => (part.kind === "Polygon" ? part.parts.map((ring) => ring.coords()) : []));
}

/** A corner of the polygons in `parts` that lies more than `slack` outside those of their `union`, if there is one. */
export function cornerLeftOut(parts: Single[], union: Single[], slack: number): Coord | undefined {
  const corners = ringsOf(parts).flat();
  const edges = ringsOf(union).flatMap(edgesOf);
  if (edges.length === 0) return corners[0];
  const index = indexOf(edges, boxOf);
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

/** Whether every point of `lines` is exactly on `others`. */
export function runsAlong(lines: Single[], others: Single[]): boolean {
  const [mine, theirs] = [lines, others].map((parts) =>
    parts.flatMap((part) => edgesOf(part.coords())).map(([a, b]): Edge => (byXY(a, b) > 0 ? [b, a] : [a, b])),
  );
  const index = indexOf(theirs, boxOf);
  return mine.every(([from, to]) => {
    const near = index.search(...boxOf([from, to])).map((i) => theirs[i]);
    const inLine = near.filter((edge) => edge.every((end) => turn(from, to, end) === 0));
    let reached = from;
    for (const [a, b] of inLine.sort(([a], [b]) => byXY(a, b)))
      if (byXY(a, reached) <= 0 && byXY(b, reached) > 0) reached = b;
    return byXY(reached, to) >= 0;
  });
}
