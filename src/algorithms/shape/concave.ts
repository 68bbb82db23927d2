// The concave hull, by concaveman, whose faults are found and mended here.
import concaveman from "concaveman";
import { checkOptions, type Expectation } from "../../errors/options.js";
import { type Coord, LineString, type Point, Polygon } from "../../geometry/index.js";
import type { GeometryLike } from "../input.js";
import { cornersOf, shapeOf, sortedCoords } from "./hull.js";
import { boxOf, byXY, edgesOf, indexOf, turn } from "./plane.js";
import { positionInArea } from "./position.js";
import { windingOrder } from "./winding.js";

/** How closely {@link concaveHull} follows the positions. */
export interface ConcaveHullOptions {
  /** Lower is tighter: 1 is detailed, and `Infinity` is the convex hull. The default is 2. */
  readonly concavity?: number | undefined;
  /** An edge shorter than this, in the units of the coordinates, is not bent inwards. The default is 0. */
  readonly lengthThreshold?: number | undefined;
}

const MOST_TRIES = 12;

/**
 * A counter-clockwise Polygon that covers a geometry's positions more tightly than its convex hull. It follows the
 * positions alone, so it can cut across a long edge: densify first. Planar; corners keep their Z and M. Empty and
 * degenerate geometry give what `convexHull` gives. A hull that would meet itself is loosened until it does
 * not, at worst to the convex one.
 */
export function concaveHull(geometry: GeometryLike, options: ConcaveHullOptions = {}): Polygon | LineString | Point {
  const notNegative: Expectation = ["a number of 0 or more", (value) => typeof value === "number" && value >= 0];
  checkOptions(options, { concavity: notNegative, lengthThreshold: notNegative });
  const coords = sortedCoords(geometry);
  const corners = cornersOf(coords);
  const { concavity = 2, lengthThreshold } = options;
  if (corners.length < 3 || concavity === Infinity) return shapeOf(corners);
  for (let tries = 0, looser = concavity; tries < MOST_TRIES; tries++, looser = looser * 1.25 + 0.1) {
    const ring = ringAround(coords, looser, lengthThreshold);
    if (ring) return new Polygon(ring);
  }
  return shapeOf(corners);
}

/** A closed ring that covers the positions and does not meet itself, if concaveman's can be made one. */
function ringAround(coords: Coord[], concavity: number, lengthThreshold: number | undefined): Coord[] | undefined {
  // concaveman keeps a third number, so the index leads back to the position with its Z and M.
  const points = coords.map(({ x, y }, index) => [x, y, index]);
  const order = concaveman(points, concavity, lengthThreshold).map((point) => point[2]);
  const ring = order.map((index) => coords[index]);
  if (windingOrder(new LineString(ring)) === "clockwise") ring.reverse();
  // concaveman can bend an edge past a position and leave it outside, as it does for one county in a hundred.
  return straysOf(coords, order).every((stray) => takeIn(ring, stray)) && isSimple(ring) ? ring : undefined;
}

/** Whether the edges of a closed ring meet only their neighbours, and those only at their ends. */
function isSimple(ring: Coord[]): boolean {
  const edges = edgesOf(ring);
  const index = indexOf(edges, boxOf);
  const doublesBack = (a: Coord, b: Coord, c: Coord): boolean =>
    turn(a, b, c) === 0 && byXY(a, b) > 0 === byXY(c, b) > 0;
  // Correct only for edges whose boxes meet.
  const meet = (i: number, j: number): boolean => {
    const [[a, b], [c, d]] = [edges[i], edges[j]];
    if (j === i + 1) return doublesBack(a, b, d);
    if (j === i + edges.length - 1) return doublesBack(c, a, b);
    return turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) <= 0;
  };
  return !edges.some((edge, i) => index.search(...boxOf(edge)).some((j) => j > i && meet(i, j)));
}

/** The positions outside a ring. They are sorted, so those below an edge lie between the indexes of its ends. */
function straysOf(sorted: Coord[], ring: number[]): Coord[] {
  const [INSIDE, ON_RING] = [1, 2];
  const state = new Uint8Array(sorted.length);
  for (let i = 1; i < ring.length; i++) {
    const [from, to] = [Math.min(ring[i - 1], ring[i]), Math.max(ring[i - 1], ring[i])];
    state[ring[i]] |= ON_RING;
    for (let at = from + 1; at < to; at++) {
      const side = turn(sorted[from], sorted[to], sorted[at]);
      if (side === 0) state[at] |= ON_RING;
      else if (side < 0) state[at] ^= INSIDE;
    }
  }
  return sorted.filter((_, at) => state[at] === 0);
}

/** Leads a counter-clockwise ring out through `stray`, by the shortest detour that crosses nothing, if there is one. */
function takeIn(ring: Coord[], stray: Coord): boolean {
  if (positionInArea([new LineString(ring)], stray) !== "outside") return true;
  const gap = (a: Coord, b: Coord): number => Math.hypot(a.x - b.x, a.y - b.y);
  const edges = edgesOf(ring).map(([a, b], i) => ({ a, b, i, detour: gap(a, stray) + gap(stray, b) - gap(a, b) }));
  const crosses = (end: Coord, a: Coord, b: Coord): boolean =>
    turn(a, b, end) !== turn(a, b, stray) && turn(end, stray, a) !== turn(end, stray, b);
  const sees = (end: Coord): boolean => edges.every(({ a, b }) => a === end || b === end || !crosses(end, a, b));
  const edge = edges
    .filter(({ a, b }) => turn(a, b, stray) < 0)
    .sort((one, other) => one.detour - other.detour)
    .find(({ a, b }) => sees(a) && sees(b));
  if (edge) ring.splice(edge.i + 1, 0, stray);
  return edge !== undefined;
}
