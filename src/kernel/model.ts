// Model geometries straight from the tape. Whatever is not plainly valid gives `undefined`, for the general path.
import { copyOf } from "../geometry/flat.js";
import {
  ADOPT,
  type Geometry,
  GeometryCollection,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
} from "../geometry/index.js";
import { faultOfRun } from "../geometry/rules.js";
import * as L from "./layout.js";
import type { Tape } from "./tape.js";

export function modelOf(tape: Tape, cell: number): Geometry | undefined {
  if (tape.tag(cell) !== L.OBJECT) return undefined;
  // Most have a type, then coordinates, and nothing else. V8 inlines only so much, so the tape's methods are spelt out.
  const { words, names } = tape;
  const first = words[(cell + L.CELL_A) >> 2];
  const second = words[(first + L.CELL_NEXT) >> 2];
  const head = words[first >> 2];
  const hasType =
    words[(cell + L.CELL_B) >> 2] === 2 && (head & 0xff) === L.WORD && names[head >> L.KEY_SHIFT] === "type";
  if (!hasType || names[words[second >> 2] >> L.KEY_SHIFT] !== "coordinates") return unusualModelOf(tape, cell);
  const type = names[words[(first + L.CELL_A) >> 2]];
  return type === "Point" ? pointOf(tape, second) : shapeOf(tape, type, second);
}

function unusualModelOf(tape: Tape, cell: number): Geometry | undefined {
  const type = tape.wordIn(tape.member(cell, "type"));
  const content = tape.member(cell, type === "GeometryCollection" ? "geometries" : "coordinates");
  const bbox = tape.member(cell, "bbox");
  if (!content || (bbox && !isBBox(tape, bbox))) return undefined;
  if (type !== "GeometryCollection") return shapeOf(tape, type, content);
  const members = partsOf(tape, content, modelOf);
  return members && new GeometryCollection(members);
}

/** Whether the cell is a valid bbox, null or absent. */
export function isBBox(tape: Tape, cell: number): boolean {
  const tag = tape.tag(cell);
  return tag === L.NUMBERS ? tape.b(cell) >= 4 && tape.b(cell) % 2 === 0 : tag === L.NULL || tag === L.ABSENT;
}

function shapeOf(tape: Tape, type: string, cell: number): Geometry | undefined {
  switch (type) {
    case "Point":
      return pointOf(tape, cell);
    case "Polygon":
      return polygonOf(tape, cell);
    case "LineString":
      return lineOf(tape, cell);
    case "MultiPolygon": {
      const polygons = partsOf(tape, cell, polygonOf);
      return polygons && new MultiPolygon(polygons, ADOPT);
    }
    case "MultiLineString": {
      const lines = partsOf(tape, cell, lineOf);
      return lines && new MultiLineString(lines, ADOPT);
    }
    case "MultiPoint": {
      const run = runOf(tape, cell);
      return run && new MultiPoint(run.flat, run.stride);
    }
    default:
      return undefined;
  }
}

function pointOf(tape: Tape, cell: number): Point | undefined {
  const count = tape.b(cell);
  if (tape.tag(cell) !== L.NUMBERS) return tape.tag(cell) === L.ARRAY && count === 0 ? new Point() : undefined;
  if (count < 2 || count > 4) return undefined;
  const { doubles } = tape;
  const at = tape.a(cell) >> 3;
  const z = count > 2 ? doubles[at + 2] : undefined;
  return new Point(doubles[at], doubles[at + 1], z, count > 3 ? doubles[at + 3] : undefined);
}

function partsOf<T>(tape: Tape, cell: number, partOf: (tape: Tape, cell: number) => T | undefined): T[] | undefined {
  if (tape.tag(cell) !== L.ARRAY) return undefined;
  const parts = new Array<T>(tape.b(cell));
  for (let i = 0, element = tape.a(cell); element; i++, element = tape.next(element)) {
    const part = partOf(tape, element);
    if (part === undefined) return undefined;
    parts[i] = part;
  }
  return parts;
}

function polygonOf(tape: Tape, cell: number): Polygon | undefined {
  const rings = partsOf(tape, cell, ringOf);
  return rings && new Polygon(rings, ADOPT);
}

function ringOf(tape: Tape, cell: number): LineString | undefined {
  return lineOf(tape, cell, true);
}

function lineOf(tape: Tape, cell: number, isRing = false): LineString | undefined {
  const line = runOf(tape, cell);
  return line && faultOfRun(line.flat, 0, line.flat.length, line.stride, isRing) ? undefined : line;
}

function runOf(tape: Tape, cell: number): LineString | undefined {
  const stride = tape.tag(cell) - L.POSITIONS;
  if (stride > 0) return new LineString(copyOf(tape.doubles, tape.a(cell) >> 3, tape.b(cell)), stride);
  // An empty run, or one of mixed dimensions.
  const points = partsOf(tape, cell, pointOf);
  return points && !points.some((point) => point.isEmpty()) ? new LineString(points) : undefined;
}
