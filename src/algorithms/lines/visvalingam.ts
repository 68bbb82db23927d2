// Visvalingam-Whyatt: drop the position that makes the smallest triangle with its neighbours, again and again.

import { orient2d } from "robust-predicates";
import type { Geometry, LineString } from "../../geometry/index.js";
import { boxOf, indexOf } from "../shape/edges.js";
import { Heap } from "./heap.js";
import { fewestOf, mapLines, marked } from "./runs.js";

/** Every position of a geometry, linked to its neighbours. The ends of a run link to themselves. */
interface Chain {
  readonly x: number[];
  readonly y: number[];
  readonly before: number[];
  readonly after: number[];
  readonly alive: Uint8Array;
}

/** Finds a position that forbids dropping position `b`, or -1. */
type Guard = (b: number) => number;

export function visvalingam(geometry: Geometry, tolerance: number, preserve: boolean): Geometry {
  const [x, y, before, after, runOf]: number[][] = [[], [], [], [], []];
  const runs: { first: number; count: number; fewest: number }[] = [];
  mapLines(geometry, false, (line) => {
    runs.push({ first: x.length, count: line.length, fewest: fewestOf(line) });
    link(line, runs.length - 1);
    return line;
  });
  if (preserve && geometry.kind === "GeometryCollection") linkFixed(geometry);

  function link({ flat, stride }: Pick<LineString, "flat" | "stride">, run: number, joined = true): void {
    for (let at = 0; at < flat.length; at += stride) {
      const i = x.push(flat[at]) - 1;
      y.push(flat[at + 1]);
      before.push(joined && at > 0 ? i - 1 : i);
      after.push(joined && at + stride < flat.length ? i + 1 : i);
      runOf.push(run);
    }
  }
  /** Members that are never simplified still stand in the way of those that are. */
  function linkFixed(member: Geometry): void {
    if (member.kind === "GeometryCollection") member.parts.forEach(linkFixed);
    else if (member.kind === "Rect" || member.kind === "Triangle") link(member.toPolygon().exterior, -1);
    else if (member.kind === "Line") link(member.toLineString(), -1);
    else if (member.kind === "Point" || member.kind === "MultiPoint")
      member.eachRun((flat, stride) => link({ flat, stride }, -1, false));
  }

  if (x.length === 0) return geometry;
  const alive = new Uint8Array(x.length).fill(1);
  const guard = preserve ? guardOf({ x, y, before, after, alive }) : undefined;
  const heap = new Heap(x.length);
  const waiting = new Map<number, number[]>();

  function weigh(b: number): void {
    const a = before[b];
    const c = after[b];
    if (a === b || c === b || !alive[b] || runOf[b] < 0) return;
    heap.set(b, Math.abs((x[a] - x[b]) * (y[c] - y[b]) - (y[a] - y[b]) * (x[c] - x[b])) / 2);
  }

  for (let i = 0; i < x.length; i++) weigh(i);
  for (let b = heap.take(tolerance); b >= 0; b = heap.take(tolerance)) {
    const run = runs[runOf[b]];
    if (run.count <= run.fewest) continue;
    const obstacle = guard ? guard(b) : -1;
    if (obstacle >= 0) {
      if (!waiting.get(obstacle)?.push(b)) waiting.set(obstacle, [b]);
      continue;
    }
    alive[b] = 0;
    run.count--;
    after[before[b]] = after[b];
    before[after[b]] = before[b];
    weigh(before[b]);
    weigh(after[b]);
    waiting.get(b)?.forEach(weigh);
  }
  let next = 0;
  return mapLines(geometry, false, (line) => {
    const { first, count } = runs[next++];
    return marked(line, alive, first, count);
  });
}

/**
 * Dropping b sweeps the path over the triangle a, b, c. Whatever did not cross the path before can meet the new
 * side only if it has a position in that triangle, or a segment along that side.
 */
function guardOf({ x, y, before, after, alive }: Chain): Guard {
  // Each position is indexed by its segment, so that one search finds both.
  const index = indexOf(after, (j, i) =>
    boxOf([
      { x: x[i], y: y[i] },
      { x: x[j], y: y[j] },
    ]),
  );

  const same = (i: number, j: number): boolean => x[i] === x[j] && y[i] === y[j];
  const turn = (i: number, j: number, p: number): number => orient2d(x[i], y[i], x[j], y[j], x[p], y[p]);
  const spans = (axis: number[], a: number, b: number, c: number, p: number): boolean =>
    axis[p] >= Math.min(axis[a], axis[b], axis[c]) && axis[p] <= Math.max(axis[a], axis[b], axis[c]);
  function covers(a: number, b: number, c: number, p: number): boolean {
    if (!spans(x, a, b, c, p) || !spans(y, a, b, c, p)) return false;
    const turns = [turn(a, b, p), turn(b, c, p), turn(c, a, p)];
    return Math.min(...turns) >= 0 || Math.max(...turns) <= 0;
  }

  return (b) => {
    const a = before[b];
    const c = after[b];
    if (same(a, b) || same(b, c)) return -1;
    const [xs, ys] = [x, y].map((axis) => [axis[a], axis[b], axis[c]]);
    const near = index.search(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
    for (const p of near) {
      if (!alive[p] || p === a || p === b) continue;
      if (!same(p, a) && !same(p, c) && covers(a, b, c, p)) return p;
      if (!same(a, c) && covers(p, after[p], p, a) && covers(p, after[p], p, c)) return p;
    }
    return -1;
  };
}
