// How far apart two geometries are: at their nearest, at their furthest, and walked side by side.
import { oneOf } from "../../errors/options.js";
import type { Coord, Geometry, LineString } from "../../geometry/index.js";
import { type GeometryLike, type GeometryList, invalid, mapModels, modelOf } from "../input.js";
import { type MetricOptions, type Ruler, rulerOf } from "../metric.js";
import { singlesOf } from "../sets/parts.js";
import { type Ball, gapBetween, leafOf, treeOf } from "./balls.js";
import { areaEncloses, span } from "./segments.js";

/** The options of {@link distanceMatrix}. */
export interface DistanceMatrixOptions extends MetricOptions {
  /** Which distance: that of {@link distance} (the default), {@link hausdorffDistance} or {@link frechetDistance}. */
  readonly measure?: "nearest" | "hausdorff" | "frechet" | undefined;
}

/** Prepares each geometry once, however many others it is compared with. Empty geometry prepares to nothing. */
type Measure<T> = readonly [
  prepare: (geometry: Geometry, ruler: Ruler) => T | undefined,
  compare: (a: T, b: T, ruler: Ruler) => number,
];

/**
 * The distance between the nearest points of two geometries: 0 when they meet or one is inside the other, and
 * `undefined` when either is empty. It is in geodesic metres by default, with edges that are geodesics, and planar
 * only with `"euclidean"`. Z is ignored. Vincenty's formula is for two points, so for other geometry `"vincenty"`
 * gives the geodesic answer, on the same ellipsoid. Each call indexes both geometries anew, so to measure many against
 * a large one, use {@link distanceMatrix}.
 */
export function distance(a: GeometryLike, b: GeometryLike, options?: MetricOptions): number | undefined {
  return pair([outlineOf, nearest], a, b, rulerOf(options));
}

/**
 * The furthest that a vertex of either geometry is from the points, lines and rings of the other: the discrete
 * Hausdorff distance, as PostGIS has it. Densify first to count places between vertices. Metrics and empty geometry
 * are as for {@link distance}.
 */
export function hausdorffDistance(a: GeometryLike, b: GeometryLike, options?: MetricOptions): number | undefined {
  return pair([outlineOf, hausdorff], a, b, rulerOf(options));
}

/**
 * The discrete Fréchet distance of two lines: the shortest leash that lets two walkers go along them, vertex by vertex
 * and never back. It is planar only with `"euclidean"`, and `undefined` when either is empty. Other kinds than
 * LineString and Line are an error. Its time grows with the product of the two counts of vertices.
 */
export function frechetDistance(a: GeometryLike, b: GeometryLike, options?: MetricOptions): number | undefined {
  return pair([pathOf, frechet], a, b, rulerOf(options));
}

/** The distance from each of `rows` to each of `columns`, as `matrix[row][column]`; `undefined` where one is empty. */
export function distanceMatrix(
  rows: GeometryList,
  columns: GeometryList,
  options: DistanceMatrixOptions = {},
): (number | undefined)[][] {
  const ruler = rulerOf(options, { measure: oneOf(["nearest", "hausdorff", "frechet"]) });
  const matrix = <T>([prepare, compare]: Measure<T>): (number | undefined)[][] => {
    const left = mapModels(rows, "rows", (geometry) => prepare(geometry, ruler));
    const right = columns === rows ? left : mapModels(columns, "columns", (geometry) => prepare(geometry, ruler));
    return left.map((a) => right.map((b) => a && b && compare(a, b, ruler)));
  };
  if (options.measure === "frechet") return matrix([pathOf, frechet]);
  return matrix([outlineOf, options.measure === "hausdorff" ? hausdorff : nearest]);
}

function pair<T>([prepare, compare]: Measure<T>, a: GeometryLike, b: GeometryLike, ruler: Ruler): number | undefined {
  const [first, second] = [prepare(modelOf(a), ruler), prepare(modelOf(b), ruler)];
  return first && second && compare(first, second, ruler);
}

interface Outline {
  readonly tree: Ball;
  /** The vertices of each point, line and ring. */
  readonly runs: Coord[][];
  readonly polygons: { readonly rings: readonly LineString[]; readonly ball: Ball }[];
}

/** A search measures to places that the caller never gave, so it avoids Vincenty's formula, which can fail. */
function forSearch(ruler: Ruler): Ruler {
  return ruler.metric === "vincenty" ? rulerOf() : ruler;
}

function outlineOf(geometry: Geometry, given: Ruler): Outline | undefined {
  given.check(geometry);
  const ruler = forSearch(given);
  if (geometry.kind === "Point" && !geometry.isEmpty())
    return { tree: leafOf(geometry, geometry, ruler), runs: [[geometry]], polygons: [] };
  const runs: Coord[][] = [];
  const polygons: Outline["polygons"] = [];
  const balls: Ball[] = [];
  for (const single of singlesOf(geometry)) {
    const leaves: Ball[] = [];
    for (const part of single.kind === "Polygon" ? single.parts : [single]) {
      const run = part.coords();
      if (run.length > 0) runs.push(run);
      if (run.length === 1) leaves.push(leafOf(run[0], run[0], ruler));
      for (let i = 1; i < run.length; i++) leaves.push(leafOf(run[i - 1], run[i], ruler));
    }

    const ball = treeOf(leaves, ruler);
    balls.push(ball);
    if (single.kind === "Polygon") polygons.push({ rings: single.parts, ball });
  }
  return balls.length === 0 ? undefined : { tree: treeOf(balls, ruler), runs, polygons };
}

function arePoints({ tree: a }: Outline, { tree: b }: Outline): boolean {
  return !a.halves && !b.halves && a.centre === a.end && b.centre === b.end;
}

function nearest(a: Outline, b: Outline, given: Ruler): number {
  if (arePoints(a, b)) return span(a.tree.centre, b.tree.centre, given);
  const ruler = forSearch(given);
  return holdsPartOf(a, b, ruler) || holdsPartOf(b, a, ruler) ? 0 : gapBetween(a.tree, b.tree, ruler);
}

/** Whether a run of the second starts inside a polygon of the first. If no rings cross, all of that run is inside. */
function holdsPartOf({ polygons }: Outline, { runs }: Outline, ruler: Ruler): boolean {
  return polygons.some(({ rings, ball }) => {
    // On the globe, only a ball smaller than a hemisphere is sure to hold the inside of its rings.
    const reach = ruler.metric === "euclidean" || ball.radius < 9e6 ? ball.radius : Infinity;
    return runs.some(([first]) => span(ball.centre, first, ruler) <= reach && areaEncloses(rings, first, ruler));
  });
}

function hausdorff(a: Outline, b: Outline, given: Ruler): number {
  if (arePoints(a, b)) return nearest(a, b, given);
  const ruler = forSearch(given);
  let most = 0;
  for (const from of [a, b])
    for (const vertex of from.runs.flat())
      most = Math.max(most, gapBetween(leafOf(vertex, vertex, ruler), (from === a ? b : a).tree, ruler, most));
  return most;
}

function pathOf(geometry: Geometry, ruler: Ruler): Coord[] | undefined {
  if (geometry.isEmpty()) return undefined;
  if (geometry.type !== "LineString")
    throw invalid("a LineString", `a ${geometry.kind}`, "hausdorffDistance compares geometry of any kind");
  ruler.check(geometry);
  return geometry.coords();
}

function frechet(a: Coord[], b: Coord[], ruler: Ruler): number {
  // One row of the table: the shortest leash that brings the walkers to this vertex of a and each vertex of b.
  const leash = new Float64Array(b.length).fill(Infinity);
  for (let i = 0; i < a.length; i++) {
    let diagonal = i === 0 ? 0 : Infinity;
    for (let j = 0; j < b.length; j++) {
      const before = Math.min(diagonal, leash[j], j > 0 ? leash[j - 1] : Infinity);
      diagonal = leash[j];
      leash[j] = Math.max(before, span(a[i], b[j], ruler));
    }
  }
  return leash[b.length - 1];
}
