// Makes polygons of rings that the border of the map has cut open, by walking along that border from piece to piece.
import type { Position } from "../../schemas/index.js";
import { windingOfPlain } from "./runs.js";

type Run = Position[];

/** A place on the border where an arc starts or ends, or else a position to pass through. */
interface Stop {
  readonly position: Position;
  /** Its place in a counter-clockwise walk: the side, how far along it, and for arcs that meet there, their slant. */
  readonly order: number[];
  readonly starts?: Run;
  readonly ends?: Run;
}

/** A point on a hole, and the polygon whose edge is the nearest yet found to the east of that point. */
type Hole = { readonly ring: Run; readonly x: number; readonly y: number; gap: number; owner: Run[] | undefined };
type Edge = { readonly from: Position; readonly to: Position; readonly polygon: Run[] };

/** East, north, west or south, from 0; -1 is inside the map. */
const sideOf = ([x, y]: Position): number => (x === 180 ? 0 : x === -180 ? 2 : y >= 90 ? 1 : y <= -90 ? 3 : -1);

function stopAt(position: Position, toward: Position = position): Stop {
  const side = sideOf(position);
  const along = ([x, y]: Position): number => [y, -x, -y, x][side];
  const [dx, dy] = [toward[0] - position[0], toward[1] - position[1]];
  const slant = Math.atan2(along([dx, dy]), Math.abs(side % 2 ? dy : dx));
  return { position, order: [side, along(position), slant] };
}

/** Makes polygons from the pieces of each ring. All rings, given and returned, have the inside on their left. */
export function joinRings(rings: Run[][]): Run[][] {
  const stops: Stop[] = [];
  const closed: Run[] = [];
  for (const pieces of rings)
    for (const arc of arcsOf(pieces, stops)) {
      const last = arc.length - 1;
      if (sideOf(arc[0]) < 0) closed.push(arc);
      else stops.push({ ...stopAt(arc[0], arc[1]), starts: arc }, { ...stopAt(arc[last], arc[last - 1]), ends: arc });
    }
  const corners = [180, -180].flatMap((x) => [stopAt([x, 90]), stopAt([x, -90])]);
  const walk = [...stops, ...corners].sort(({ order: a }, { order: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
  const ends = new Map(walk.map(({ ends }, i) => [ends, i]));
  const used = new Set<Run>();
  for (const { starts: first } of walk) {
    if (!first || used.has(first)) continue;
    const ring: Run = [];
    for (let arc: Run | undefined = first; arc && !used.has(arc); ) {
      used.add(arc);
      for (const position of arc) ring.push(position);
      let at = ends.get(arc) as number;
      // Only in a ring that crosses itself is there a used arc to pass over.
      for (arc = undefined; !arc; ) {
        const stop = walk[++at % walk.length];
        if (stop.starts === first || (stop.starts && !used.has(stop.starts))) arc = stop.starts;
        else if (corners.includes(stop)) ring.push([...stop.position, ...ring[ring.length - 1].slice(2)]);
        else if (!stop.starts && !stop.ends) ring.push(stop.position);
      }
    }
    closed.push([...ring, first[0]]);
  }
  return polygonsOf(loopsOf(closed));
}

/** Each counter-clockwise loop, with the clockwise loops inside it as its holes. */
function polygonsOf(loops: Run[]): Run[][] {
  const polygons = loops.filter((loop) => windingOfPlain(loop) > 0).map((exterior) => [exterior]);
  const holes = loops
    .filter((loop) => windingOfPlain(loop) < 0)
    .map((ring): Hole => {
      // A hole may touch its exterior, but only at a point.
      const [x, y] = [0, 1].map((axis) => (ring[0][axis] + ring[1][axis]) / 2);
      return { ring, x, y, gap: Infinity, owner: polygons[0] };
    });
  const fromSouth = holes.toSorted((a, b) => a.y - b.y);
  if (holes.length > 0) findOwners(fromSouth, polygons.flatMap(eastEdgesOf));
  for (const { ring, owner } of holes) owner?.push(ring);
  return polygons;
}

/** A ring's stretches from border to border, or all of it. Edges along the border only leave their ends in `stops`. */
function arcsOf(pieces: Run[], stops: Stop[]): Run[] {
  const arcs: Run[] = [];
  for (const piece of pieces)
    for (let i = 1, arc: Run | undefined; i < piece.length; i++) {
      const [a, b] = [piece[i - 1], piece[i]];
      if (a[0] === b[0] && a[1] === b[1]) continue;
      if (Math.abs(a[1]) >= 90 && a[1] === b[1]) stops.push(stopAt(a), stopAt(b));
      else if (Math.abs(a[0]) === 180 && a[0] === b[0])
        // Going north, the inside is to the west.
        for (const [, ...rest] of [a, b]) stops.push(stopAt([b[1] > a[1] ? 180 : -180, ...rest]));
      else {
        arc ??= [a];
        if (arc.length === 1) arcs.push(arc);
        arc.push(b);
        if (sideOf(b) >= 0) arc = undefined;
      }
    }
  if (arcs.length > 1 && sideOf(arcs[0][0]) < 0) arcs[0] = (arcs.pop() as Run).concat(arcs[0].slice(1));
  return arcs;
}

const keyOf = ([x, y]: Position): string => `${x} ${y}`;

/**
 * The same edges as rings that are valid, where a hole that touched its exterior now parts the polygon or is pinched
 * off it. It keeps to the left at each fork, and closes a loop whenever it comes back to a position.
 */
function loopsOf(rings: Run[]): Run[] {
  const onward = new Map<string, Run>();
  for (const ring of rings)
    for (let i = 1; i < ring.length; i++) {
      const key = keyOf(ring[i - 1]);
      if (key !== keyOf(ring[i])) onward.set(key, [...(onward.get(key) ?? []), ring[i]]);
    }
  const loops: Run[] = [];
  for (const start of rings.flat()) {
    const path = [start];
    const places = new Map([[keyOf(start), 0]]);
    for (let [from, at] = [start, start]; ; ) {
      const ways = onward.get(keyOf(at));
      const bearing = ([x, y]: Position): number => Math.atan2(y - at[1], x - at[0]);
      const turn = (to: Position): number => (bearing(to) - bearing(from) + 2 * Math.PI) % (2 * Math.PI);
      const next = ways?.sort((a, b) => turn(a) - turn(b)).pop();
      if (!next) break;
      [from, at] = [at, next];
      const place = places.get(keyOf(at));
      if (place === undefined) places.set(keyOf(at), path.push(at) - 1);
      else {
        const loop = path.splice(place + 1);
        for (const passed of loop) places.delete(keyOf(passed));
        if (loop.length > 1) loops.push([path[place], ...loop, path[place]]);
      }
    }
  }
  return loops;
}

/** The edges that run north, which have the inside to their west. */
function eastEdgesOf(polygon: Run[]): Edge[] {
  const [ring] = polygon;
  return ring.flatMap((to, i) => (i > 0 && to[1] > ring[i - 1][1] ? { from: ring[i - 1], to, polygon } : []));
}

const xAt = ({ from, to }: Edge, y: number): number =>
  from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]);

/**
 * Gives each hole the polygon of the nearest edge to its east. The holes are sorted from south to north. Edges that
 * pass all of them have one order from west to east, and are bisected. The others are tried on each half of the holes.
 */
function findOwners(holes: Hole[], edges: Edge[]): void {
  const [south, north] = [holes[0].y, holes[holes.length - 1].y];
  const passesAll = ({ from, to }: Edge): boolean => from[1] <= south && to[1] > north;
  const passing = edges.filter(passesAll).sort((a, b) => xAt(a, (south + north) / 2) - xAt(b, (south + north) / 2));
  for (const hole of holes) {
    for (let low = 0, high = passing.length; low < high; ) {
      const middle = (low + high) >> 1;
      const gap = xAt(passing[middle], hole.y) - hole.x;
      if (gap < 0) low = middle + 1;
      else high = middle;
      if (gap >= 0 && gap < hole.gap) Object.assign(hole, { gap, owner: passing[middle].polygon });
    }
  }
  const others = edges.filter((edge) => edge.from[1] <= north && edge.to[1] > south && !passesAll(edge));
  if (others.length === 0) return;
  findOwners(holes.slice(0, holes.length >> 1), others);
  findOwners(holes.slice(holes.length >> 1), others);
}
