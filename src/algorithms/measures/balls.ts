// A tree of balls round segments. It rests on the triangle inequality alone, so it serves on the globe too, where
// boxes in degrees would not bound a geodesic.
import type { Coord } from "../../geometry/index.js";
import type { Ruler } from "../metric.js";
import { segmentGap, span } from "./segments.js";

/** A leaf is the segment from `centre` to `end`. */
export interface Ball {
  readonly centre: Coord;
  readonly end: Coord;
  readonly radius: number;
  readonly halves?: readonly [Ball, Ball];
}

export function leafOf(centre: Coord, end: Coord, ruler: Ruler): Ball {
  return { centre, end, radius: centre === end ? 0 : span(centre, end, ruler) };
}

/** Reorders `leaves`, of which there must be one at least. */
export function treeOf(leaves: Ball[], ruler: Ruler): Ball {
  if (leaves.length === 1) return leaves[0];
  const spread = (axis: "x" | "y"): number =>
    leaves.reduce((most, { centre }) => Math.max(most, Math.abs(centre[axis] - leaves[0].centre[axis])), 0);
  const axis = spread("x") > spread("y") ? "x" : "y";
  leaves.sort((a, b) => a.centre[axis] - b.centre[axis]);
  const middle = leaves.length >> 1;
  const halves = [treeOf(leaves.slice(0, middle), ruler), treeOf(leaves.slice(middle), ruler)] as const;
  const [p, q] = [halves[0].centre, halves[1].centre];
  // Any centre gives a true bound; one near the middle gives a tight one.
  const centre = { x: (p.x + q.x) / 2, y: (p.y + q.y) / 2 };
  const radius = Math.max(...halves.map((half) => span(centre, half.centre, ruler) + half.radius));
  return { centre, end: centre, radius, halves };
}

/** The least distance between the segments of two trees, or the first that is found of `enough` or less. */
export function gapBetween(first: Ball, second: Ball, ruler: Ruler, enough = 0): number {
  let least = Infinity;
  // The radii are padded so that rounding cannot hide a touch.
  const bound = (a: Ball, b: Ball): number => span(a.centre, b.centre, ruler) - (a.radius + b.radius) * (1 + 1e-9);
  const search = (a: Ball, b: Ball): void => {
    const [split, other] = a.halves && (!b.halves || a.radius >= b.radius) ? [a, b] : [b, a];
    if (!split.halves) {
      least = Math.min(least, segmentGap(a.centre, a.end, b.centre, b.end, ruler));
      return;
    }
    const bounds = split.halves.map((half) => bound(half, other));
    for (const i of bounds[0] <= bounds[1] ? [0, 1] : [1, 0])
      if (least > enough && bounds[i] < least) search(split.halves[i], other);
  };
  search(first, second);
  return least;
}
