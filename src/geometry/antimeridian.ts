// Cuts lines and polygons at the antimeridian (RFC 7946 §3.1.9). An edge that spans more than 180° goes the short way.
import type * as geojson from "../../schemas/index.js";
import { Extent } from "./extent.js";
import { joinRings } from "./map-border.js";
import { canBeDegrees } from "./rules.js";

type Position = geojson.Position;
type Run = Position[];

/** A line or a ring, within ±180°. `jumps[i]` is 1 if the edge to position `i` crosses eastward, and -1 if westward. */
interface Path {
  readonly run: Run;
  readonly jumps: number[];
  /** Whether it crosses, or had longitudes beyond 180°. */
  readonly changes: boolean;
}

/** Cuts a valid geometry. If there is nothing to cut, it returns the same object. */
export function cutGeometry(geometry: geojson.Geometry): geojson.Geometry {
  let cut: geojson.Geometry;
  if (geometry.type === "GeometryCollection") {
    const geometries = geometry.geometries.map(cutGeometry);
    if (geometries.every((member, i) => member === geometry.geometries[i])) return geometry;
    cut = { ...geometry, type: geometry.type, geometries };
  } else {
    const { type, coordinates } = geometry;
    if (type.endsWith("Point")) return geometry;
    const isMulti = type.startsWith("Multi");
    const parts: unknown[] = isMulti ? coordinates : [coordinates];
    const results = parts.map((part) => (type.endsWith("Polygon") ? cutPolygon(part as Run[]) : cutLine(part as Run)));
    if (!results.some((result) => result?.length)) return geometry;
    const all = results.flatMap((result, i): unknown[] => (result?.length ? result : [parts[i]]));
    const isOne = !isMulti && all.length === 1;
    cut = { ...geometry, type: isMulti || isOne ? type : `Multi${type}`, coordinates: isOne ? all[0] : all } as never;
  }
  if (cut.bbox) cut.bbox = new Extent().add(cut).bbox as geojson.BBox;
  return cut;
}

function needsCut(runs: Run[]): boolean {
  return (
    runs.some((run) => run.some((position, i) => i > 0 && Math.abs(position[0] - run[i - 1][0]) > 180)) &&
    runs.every((run) => run.every(([x, y]) => canBeDegrees(x, y)))
  );
}

function cutLine(line: Run): Run[] | undefined {
  if (!needsCut([line])) return undefined;
  const path = pathOf(line, false);
  if (!path.changes) return undefined;
  const parts: Run[] = [];
  for (const piece of piecesOf(path).filter(({ length }) => length > 1)) {
    const before = parts.at(-1);
    // A line that only touches the antimeridian stays in one piece.
    if (before && isAt(before[before.length - 1], piece[0]))
      for (const position of piece.slice(1)) before.push(position);
    else parts.push(piece);
  }
  return parts;
}

function cutPolygon(rings: Run[]): Run[][] | undefined {
  if (!needsCut(rings)) return undefined;
  const paths = rings.filter(({ length }) => length > 0).map((ring) => pathOf(ring, true));
  const [exterior] = paths;
  // A hole cannot cross where its exterior does not come.
  const reaches = exterior.changes || exterior.run.some(([x]) => Math.abs(x) === 180);
  if (!reaches || !paths.some(({ changes }) => changes)) return undefined;

  const sweeps = paths.map(sweepOf);
  const hole = sweeps[0].turns ? sweeps.find(({ turns }, i) => i > 0 && turns) : undefined;
  const areas = sweeps.map(({ under, turns, pole }) => {
    // A ring round the axis holds the nearer pole, unless it and a hole bound a belt.
    const north = hole ? hole.under / hole.turns - sweeps[0].under / sweeps[0].turns : pole || under * turns;
    return turns * 360 * (north < 0 ? -90 : 90) - under;
  });
  const pieces = paths.map((path, i) => {
    const own = piecesOf(path);
    return areas[i] < 0 === (i === 0) ? own.map((piece) => piece.reverse()).reverse() : own;
  });
  const polygons = joinRings(pieces);
  return areas[0] < 0 ? polygons.map((polygon) => polygon.map((ring) => ring.reverse())) : polygons;
}

const isAt = (a: Position, b: Position): boolean => a[0] === b[0] && a[1] === b[1];

function pathOf(given: Run, isRing: boolean): Path {
  const run = given.map((position) => {
    const [x, ...rest] = position;
    const beyond = Math.abs(x) - 180;
    // Arithmetic often leaves a position a hair off the antimeridian.
    if (Math.abs(beyond) < 1e-9) return [Math.sign(x) * 180, ...rest];
    return beyond > 0 ? [x - Math.sign(x) * 360, ...rest] : position;
  });
  const jumps = run.map(([x], i) => (i > 0 && Math.abs(x - run[i - 1][0]) > 180 ? Math.sign(run[i - 1][0]) : 0));
  const isOnly = isRing && jumps.filter(Boolean).length === 1;
  let alongPole = 0;
  for (let i = 1; i < run.length; i++) {
    const [a, b] = [run[i - 1], run[i]];
    if (isRing && Math.abs(a[1]) >= 90 && a[1] === b[1]) {
      alongPole = i;
      if (Math.abs(a[0] - b[0]) === 360) jumps[i] = 0;
    } else if (Math.abs(a[0] - b[0]) === 360 && (turnsBack(run, i, isRing) || (isOnly && isOutermost(run, a, b))))
      jumps[i] = 0;
  }
  // An edge along a pole has no length, so it goes whichever way closes the ring.
  if (alongPole) jumps[alongPole] = Math.sign(jumps[alongPole] - jumps.reduce((sum, jump) => sum + jump));
  return { run, jumps, changes: jumps.some(Boolean) || run.some(([x], i) => Math.abs(x - given[i][0]) > 1) };
}

// An edge from one side of the map to the other may be a step of no width, as d3 has it, or a whole parallel, as in what
// is cut already. The next two functions tell the parallel.

/** Whether all else of a ring is on one side of the edge. */
function isOutermost(ring: Run, a: Position, b: Position): boolean {
  return ring.some(([, y]) => y > Math.max(a[1], b[1])) !== ring.some(([, y]) => y < Math.min(a[1], b[1]));
}

/** Whether the run comes along one side of the map to edge `i`, and goes back along the other. */
function turnsBack(run: Run, i: number, isRing: boolean): boolean {
  const count = run.length - 1;
  const [before, after] = [-1, 1].map((step) => {
    const from = step < 0 ? i - 1 : i;
    for (let n = 1; n < count; n++) {
      const next = run[isRing ? (from + step * n + count) % count : from + step * n];
      if (next && !isAt(next, run[from])) return next[0] === run[from][0] ? next[1] - run[from][1] : 0;
    }
    return undefined;
  });
  return before !== 0 && after !== 0 && (before ?? 0) * (after ?? 0) >= 0;
}

/** The area between a ring and the equator, how often it goes east round the axis, and the pole that it touches. */
function sweepOf({ run, jumps }: Path): { under: number; turns: number; pole: number } {
  let [under, turns, pole] = [0, 0, 0];
  const base = run[0][1];
  for (let i = 1; i < run.length; i++) {
    // Measured from the first position, so that a small ring keeps its digits.
    under += ((run[i][0] - run[i - 1][0] + 360 * jumps[i]) * (run[i][1] - base + (run[i - 1][1] - base))) / 2;
    turns += jumps[i];
    if (Math.abs(run[i][1]) >= 90) pole = run[i][1];
  }
  return { under: under + 360 * turns * base, turns, pole };
}

/** The stretches between crossings, each with its ends on its own side of the map. */
function piecesOf({ run, jumps }: Path): Run[] {
  const pieces: Run[] = [[]];
  for (const [i, position] of run.entries()) {
    const side = 180 * jumps[i];
    if (side) {
      const before = run[i - 1];
      const [, ...rest] = side > 0 ? crossing(before, position) : crossing(position, before);
      const [leaving, entering] = [side, -side].map((x) => [x, ...rest]);
      if (!isAt(before, leaving)) pieces[pieces.length - 1].push(leaving);
      pieces.push(isAt(position, entering) ? [] : [entering]);
    }
    pieces[pieces.length - 1].push(position);
  }
  return pieces;
}

/** Always from the same end, so that two polygons which share an edge share the crossing. */
function crossing(east: Position, west: Position): Position {
  if (east[0] === 180) return east;
  if (west[0] === -180) return west;
  const share = (180 - east[0]) / (180 - east[0] + (west[0] + 180));
  return east.slice(0, west.length).map((value, axis) => value + (west[axis] - value) * share);
}
