import { A_BOOLEAN, checkOptions, oneOf } from "../../errors/options.js";
import type { Coord, LineString } from "../../geometry/index.js";
import { windingOf } from "../../geometry/rules.js";
import { finiteModelOf, type GeometryLike, invalid } from "../input.js";
import { byXY, piecesOf, spanOf, turn, withoutRepeats } from "./plane.js";

/** The way round that a ring goes, with y pointing up. RFC 7946 has exteriors counter-clockwise. */
export type WindingOrder = "clockwise" | "counterclockwise";

/** What else {@link isConvex} demands. */
export interface ConvexOptions {
  /** No three positions in a row may lie in one line. */
  readonly strict?: boolean | undefined;
  /** The ring must go this way round. */
  readonly winding?: WindingOrder | undefined;
}

/**
 * The way round that a closed LineString, or a Polygon's exterior, goes. Planar, and exact for a ring that does not
 * cross itself. `undefined` when it is empty, open, or all in one line. Other kinds are a GeoJsonError.
 */
export function windingOrder(geometry: GeometryLike): WindingOrder | undefined {
  const [ring] = ringsOf(geometry);
  const corners = cycleOf(ring);
  if (corners.length === 0) return undefined;
  // The leftmost corner is on the hull, so it turns as the whole ring does, unless it is the tip of a spike.
  const leftmost = corners.reduce((best, corner, i) => (byXY(corner, corners[best]) < 0 ? i : best), 0);
  const way = turn(...around(corners, leftmost));
  return orderOf(way || (spanOf(ring) < 2 ? 0 : windingOf(ring.flat, 0, ring.flat.length, ring.stride)));
}

/**
 * Whether a closed LineString, or a Polygon, bounds a convex area and goes round it once. Planar and exact; repeated
 * positions are ignored. False when it is empty, open, or has holes. A ring that is one point, or runs out and back in
 * one line, is convex, but not strictly, and has no winding. Other kinds are a GeoJsonError.
 */
export function isConvex(geometry: GeometryLike, options: ConvexOptions = {}): boolean {
  checkOptions(options, { strict: A_BOOLEAN, winding: oneOf(["clockwise", "counterclockwise"]) });
  const [exterior, ...holes] = ringsOf(geometry);
  const corners = cycleOf(exterior);
  if (corners.length === 0 || holes.some((hole) => !hole.isEmpty())) return false;
  let way = 0;
  let reversals = 0;
  let doublesBack = false;
  for (let i = 0; i < corners.length; i++) {
    const [a, b, c] = around(corners, i);
    const side = turn(a, b, c);
    if (side * way < 0 || (side === 0 && options.strict)) return false;
    way ||= side;
    // A star turns one way throughout too, but changes between leftwards and rightwards more than twice.
    if (byXY(a, b) < 0 === byXY(b, c) < 0) continue;
    reversals++;
    doublesBack ||= side === 0;
  }
  return reversals <= 2 && !(doublesBack && way !== 0) && (!options.winding || options.winding === orderOf(way));
}

function ringsOf(input: GeometryLike): readonly LineString[] {
  const geometry = finiteModelOf(input);
  if (geometry.type !== "LineString" && geometry.type !== "Polygon") {
    const fix = geometry.type === "Point" ? undefined : "take its members one at a time";
    throw invalid("a LineString or a Polygon", `a ${geometry.kind}`, fix);
  }
  const { lines, areas } = piecesOf(geometry);
  return areas[0] ?? lines;
}

/** Each corner of a ring once; none if it is open in x and y. */
function cycleOf(ring: LineString | undefined): Coord[] {
  const coords = withoutRepeats(ring?.coords() ?? []);
  if (coords.length < 2) return coords;
  return byXY(coords[0], coords.pop() as Coord) === 0 ? coords : [];
}

function around(corners: Coord[], i: number): [Coord, Coord, Coord] {
  return [corners[(i || corners.length) - 1], corners[i], corners[(i + 1) % corners.length]];
}

function orderOf(sign: number): WindingOrder | undefined {
  if (sign === 0) return undefined;
  return sign > 0 ? "counterclockwise" : "clockwise";
}
