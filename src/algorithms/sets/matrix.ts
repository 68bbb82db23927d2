// The nine cells of DE-9IM. jsts relates geometries of one dimension, so a mixed one is related layer by layer.
import { type Geometry, type LineString, MultiPoint, type Point, type Rect } from "../../geometry/index.js";
import { guarded, type JstsGeometry, jsts, toJsts } from "./jsts.js";
import { combine, type Single } from "./parts.js";
import { dissolve, soundParts, validParts } from "./union.js";

/** The parts of one dimension. */
interface Layer {
  readonly dimension: number;
  readonly parts: Single[];
  readonly shape: JstsGeometry;
}

/** A geometry made ready: its layers from the highest dimension down, none inside another. */
export interface Operand {
  readonly layers: Layer[];
  readonly box: Rect | undefined;
}

/** The dimension of an empty set. */
const NONE = -1;

function layerOf(parts: Single[], dimension: number): Layer | undefined {
  const kind = ["Point", "LineString", "Polygon"][dimension];
  const own = parts.filter((part) => part.kind === kind);
  return own.length === 0 ? undefined : { dimension, parts: own, shape: toJsts(combine(own)) };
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
  const points = layerOf(
    parts.filter((part) => part.kind === "Point" && isOutside(part, layers)),
    0,
  );
  return { layers: points ? [...layers, points] : layers, box: geometry.boundingRect() };
}

function cellsOf(a: JstsGeometry, b: JstsGeometry): number[] {
  return Array.from(String(guarded(() => jsts().RelateOp.relate(a, b))), (cell) => (cell === "F" ? NONE : +cell));
}

function isOutside(point: Point, layers: Layer[]): boolean {
  return layers.every(({ shape }) => cellsOf(toJsts(point), shape)[2] !== NONE);
}

/** What is left of the lines outside the area. */
function beyond(lines: Layer | undefined, area: Layer | undefined): Layer | undefined {
  if (!lines || !area) return lines;
  const [inside, along, outside] = cellsOf(lines.shape, area.shape);
  if (outside === NONE) return undefined;
  return inside === NONE && along < 1 ? lines : layerOf(dissolve([...lines.parts, ...area.parts]), 1);
}

/** The boundary of lines: the places where an odd number of them end. */
function endsOf(lines: LineString[]): Point[] {
  const ends = new Map<string, Point>();
  for (const line of lines) {
    const run = new MultiPoint(line.flat, line.stride);
    for (const end of [run.at(0), run.at(-1)] as Point[]) {
      const key = `${end.x} ${end.y}`;
      if (!ends.delete(key)) ends.set(key, end);
    }
  }
  return [...ends.values()];
}

/** The dimensions of the interior and of the boundary of `layer` that lie outside all of `others`. */
function exteriorCells(layer: Layer, others: Layer[]): [number, number] {
  const [area, lines] = [2, 1].map((dimension) => others.find((other) => other.dimension === dimension));
  const ofPoints = (points: Point[]): number => (points.some((point) => isOutside(point, others)) ? 0 : NONE);
  const ofLines = (given: Layer | undefined): number => {
    const rest = beyond(given, area);
    return !rest ? NONE : lines ? cellsOf(rest.shape, lines.shape)[2] : 1;
  };
  if (layer.dimension === 0) return [ofPoints(layer.parts as Point[]), NONE];
  if (layer.dimension === 1) return [ofLines(layer), ofPoints(endsOf(layer.parts as LineString[]))];
  if (others.length === 0) return [2, 1];
  const rings = layer.parts.flatMap((part) => (part.kind === "Polygon" ? [...part] : []));
  return [area ? cellsOf(layer.shape, area.shape)[2] : 2, ofLines(layerOf(rings, 1))];
}

function boxesMeet(a: Rect | undefined, b: Rect | undefined): boolean {
  return !!a && !!b && a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

export function matrixOf(a: Operand, b: Operand): string {
  const meet = boxesMeet(a.box, b.box);
  const cells = [NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, 2];
  const raise = (places: number[], dimensions: number[]): void => {
    for (const [i, place] of places.entries()) cells[place] = Math.max(cells[place], dimensions[i]);
  };
  if (meet && a.layers.length === 1 && b.layers.length === 1) {
    raise([...cells.keys()], cellsOf(a.layers[0].shape, b.layers[0].shape));
  } else {
    for (const mine of a.layers) {
      raise([2, 5], exteriorCells(mine, meet ? b.layers : []));
      for (const theirs of meet ? b.layers : []) {
        const pair = cellsOf(mine.shape, theirs.shape);
        raise([0, 1, 3, 4], [pair[0], pair[1], pair[3], pair[4]]);
      }
    }
    for (const theirs of b.layers) raise([6, 7], exteriorCells(theirs, meet ? a.layers : []));
  }
  return cells.map((cell) => (cell === NONE ? "F" : cell)).join("");
}
