// The nine cells of DE-9IM. jsts relates geometries of one dimension, so a mixed one is related layer by layer.

import { type Box, meets } from "../../geometry/box.js";
import { type Coord, type Geometry, GeometryCollection, type LineString } from "../../geometry/index.js";
import { boxOf } from "../../geometry/runs.js";
import { boundaryOf } from "../shape/plane.js";
import { type PointPosition, pointPosition } from "../shape/position.js";
import { runsAlong } from "./coverage.js";
import { checkValid, guarded, type JstsGeometry, jsts, toJsts } from "./jsts.js";
import { combine, type Single } from "./parts.js";
import { dissolve, soundParts, validParts } from "./union.js";

/** The parts of one dimension. */
interface Layer {
  readonly dimension: number;
  readonly parts: Single[];
  /** Lines as they were before an area cut them. A cut is rounded, so only these run exactly where they were given. */
  readonly uncut?: Layer;
  /** Made when first needed. */
  shape?: JstsGeometry;
}

/** A geometry as layers, from the highest dimension down, none inside another. */
export interface Operand {
  readonly layers: Layer[];
  readonly box: Box | undefined;
}

/** The dimension of an empty set. */
const NONE = -1;

function layerOf(parts: Single[], dimension: number): Layer | undefined {
  const kind = ["Point", "LineString", "Polygon"][dimension];
  const own = parts.filter((part) => part.kind === kind);
  return own.length === 0 ? undefined : { dimension, parts: own };
}

export function operandOf(geometry: Geometry): Operand {
  // Without jsts the call fails whatever the data, and not only when two shapes happen to meet.
  jsts();
  let parts = soundParts(geometry);
  // The polygons of a collection may overlap, which those of a MultiPolygon may not.
  if (geometry.kind === "GeometryCollection" && parts.filter((part) => part.kind === "Polygon").length > 1) {
    const polygons = dissolve(validParts(geometry).filter((part) => part.kind === "Polygon"));
    parts = [...polygons, ...parts.filter((part) => part.kind !== "Polygon")];
  }
  const area = layerOf(parts, 2);
  const layers = [area, beyond(layerOf(parts, 1), area)].filter((layer) => layer !== undefined);
  const all = parts.filter((part) => part.kind === "Point");
  const positions = positionsOf(all, layers);
  const points = all.filter((_, i) => positions[i] === "outside");
  if (points.length > 0) layers.push({ dimension: 0, parts: points });
  return { layers, box: boxOf(geometry) };
}

function shapeOf(layer: Layer): JstsGeometry {
  if (layer.shape) return layer.shape;
  const shape = toJsts(combine(layer.parts));
  // jsts gives some answer for an invalid polygon, and it is often wrong.
  if (layer.dimension === 2) checkValid(shape);
  layer.shape = shape;
  return shape;
}

function cellsOf(a: Layer, b: Layer): number[] {
  const [first, second] = [shapeOf(a), shapeOf(b)];
  const matrix = guarded(() => jsts().RelateOp.relate(first, second));
  const cells = Array.from(String(matrix), (cell) => (cell === "F" ? NONE : +cell));
  if (a.dimension !== 1 || b.dimension !== 1 || cells[0] === NONE) return cells;
  // jsts rounds the place where two lines cross, which can move a line off another that it runs along.
  if (cells[2] !== NONE && runsAlong(a.parts, b.parts)) [cells[0], cells[2], cells[5]] = [1, NONE, NONE];
  if (cells[6] !== NONE && runsAlong(b.parts, a.parts)) [cells[0], cells[6], cells[7]] = [1, NONE, NONE];
  return cells;
}

/** Points are placed without jsts, which would build a graph of the other geometry for each. */
function positionsOf(points: (Single | Coord)[], layers: Layer[]): PointPosition[] {
  const whole = new GeometryCollection(layers.flatMap((layer) => (layer.uncut ?? layer).parts));
  return points.map((point) => pointPosition(whole, point));
}

/** What is left of the lines outside the area. */
function beyond(lines: Layer | undefined, area: Layer | undefined): Layer | undefined {
  if (!lines || !area) return lines;
  const [inside, along, outside] = cellsOf(lines, area);
  if (outside === NONE) return undefined;
  if (inside === NONE && along < 1) return lines;
  const rest = layerOf(dissolve([...lines.parts, ...area.parts]), 1);
  return rest && { ...rest, uncut: lines };
}

/** The dimensions of the interior and of the boundary of lines or polygons that lie outside all of `others`. */
function exteriorCells(layer: Layer, others: Layer[]): [number, number] {
  const [area, lines] = [2, 1].map((dimension) => others.find((other) => other.dimension === dimension));
  const ofPoints = (points: Coord[]): number => (positionsOf(points, others).includes("outside") ? 0 : NONE);
  const ofLines = (given: Layer | undefined): number => {
    // Lines that run along the others are set aside before a cut can move them off.
    if (given && lines && (given.uncut || area)) {
      const leaves = (part: Single) => cellsOf({ dimension: 1, parts: [part] }, lines.uncut ?? lines)[2] !== NONE;
      const strays = (given.uncut ?? given).parts.filter(leaves);
      if (strays.length === 0 || !given.uncut) given = layerOf(strays, 1);
    }
    const rest = beyond(given, area);
    return !rest ? NONE : lines ? cellsOf(rest, lines)[2] : 1;
  };
  if (layer.dimension === 1) {
    // An end that a cut made lies on the area's boundary, and is counted with the area.
    const ends = boundaryOf((layer.uncut ?? layer).parts as LineString[]);
    const kept = layer.uncut && combine(layer.parts);
    return [ofLines(layer), ofPoints(kept ? ends.filter((end) => pointPosition(kept, end) !== "outside") : ends)];
  }
  if (!area && !lines) return [2, 1];
  const rings = layer.parts.flatMap((part) => (part.kind === "Polygon" ? [...part] : []));
  return [area ? cellsOf(layer, area)[2] : 2, ofLines(layerOf(rings, 1))];
}

export function matrixOf(a: Operand, b: Operand): string {
  const meet = b.box !== undefined && meets(a.box, [b.box]);
  const cells = [NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, 2];
  const raise = (place: number, dimension: number): void => {
    cells[place] = Math.max(cells[place], dimension);
  };
  const [mine, theirs] = [a, b].map(({ layers }) => (meet ? layers.filter(({ dimension }) => dimension > 0) : []));
  const isPlain = [mine, theirs, a.layers, b.layers].every(({ length }) => length === 1);
  // What is outside one layer may be inside another, so a pair of layers gives no cell of an exterior.
  for (const pair of mine.flatMap((first) => theirs.map((second) => cellsOf(first, second))))
    for (const place of isPlain ? cells.keys() : [0, 1, 3, 4]) raise(place, pair[place]);
  const addSide = (layers: Layer[], others: Layer[], interior: Record<PointPosition, number>, outer: number): void => {
    for (const layer of layers)
      if (layer.dimension === 0) for (const position of positionsOf(layer.parts, others)) raise(interior[position], 0);
      else for (const [i, cell] of exteriorCells(layer, others).entries()) raise(i ? outer : interior.outside, cell);
  };
  if (!isPlain) {
    addSide(a.layers, meet ? b.layers : [], { inside: 0, boundary: 1, outside: 2 }, 5);
    addSide(b.layers, meet ? a.layers : [], { inside: 0, boundary: 3, outside: 6 }, 7);
  }
  return cells.map((cell) => (cell === NONE ? "F" : cell)).join("");
}
