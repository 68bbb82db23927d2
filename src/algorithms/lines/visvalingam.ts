// Visvalingam-Whyatt: drop the position that makes the smallest triangle with its neighbours, again and again.

import { orient2d } from "robust-predicates";
import type { Coord, Geometry } from "../../geometry/index.js";
import { simpleOf } from "../../geometry/well-known.js";
import { boxOf, indexOf } from "../shape/plane.js";
import { fewestOf, keeping, mapLines } from "./runs.js";
import { Tournament } from "./tournament.js";

/** Every position of a geometry, linked to its neighbours. The ends of a run link to themselves. */
type Chain = Record<"x" | "y" | "before" | "after", number[]>;

export function visvalingam(geometry: Geometry, tolerance: number, preserve: boolean): Geometry {
  const [x, y, before, after, runOf]: number[][] = [[], [], [], [], []];
  const runs: { first: number; count: number; fewest: number }[] = [];
  function link(member: Geometry): void {
    if ("parts" in member) return member.parts.forEach(link);
    // Only a LineString is simplified, but the other members of a collection can stand in its way.
    if (member.kind !== "LineString" && !preserve) return;
    const isLine = member.kind === "LineString";
    if (isLine) runs.push({ first: x.length, count: member.length, fewest: fewestOf(member) });
    const joined = "lines" in member;
    simpleOf(member).eachRun((flat, stride) => {
      for (let at = 0; at < flat.length; at += stride) {
        const i = x.push(flat[at]) - 1;
        y.push(flat[at + 1]);
        before.push(joined && at > 0 ? i - 1 : i);
        after.push(joined && at + stride < flat.length ? i + 1 : i);
        runOf.push(isLine ? runs.length - 1 : -1);
      }
    });
  }

  link(geometry);
  if (x.length === 0) return geometry;
  const alive = new Uint8Array(x.length).fill(1);
  const guard = preserve ? guardOf({ x, y, before, after }, alive) : undefined;
  const queue = new Tournament(x.length);
  // By position: those that it keeps from being dropped.
  const waiting = new Map<number, number[]>();

  function weigh(b: number): void {
    const a = before[b];
    const c = after[b];
    if (a === b || c === b || !alive[b] || runOf[b] < 0) return;
    const area = Math.abs((x[a] - x[b]) * (y[c] - y[b]) - (y[a] - y[b]) * (x[c] - x[b])) / 2;
    queue.set(b, area > tolerance ? undefined : area);
  }

  for (let i = 0; i < x.length; i++) weigh(i);
  for (let b = queue.lightest; b >= 0; b = queue.lightest) {
    queue.set(b, undefined);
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
    const kept: number[] = [];
    for (let i = first; kept.length < count; i = after[i]) kept.push(i - first);
    return keeping(line, kept);
  });
}

/**
 * Gives a function that finds a position which forbids dropping b, or -1. Dropping b sweeps the path over the triangle
 * a, b, c. What did not cross the path can meet the new side only with a position in that triangle, or a segment on it.
 */
function guardOf({ x, y, before, after }: Chain, alive: Uint8Array): (b: number) => number {
  // Each position is indexed by its segment, so that one search finds both.
  const coord = (i: number): Coord => ({ x: x[i], y: y[i] });
  const index = indexOf(after, (j, i) => boxOf([coord(i), coord(j)]));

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
