// The structured clone of a model value has its fields, but not its class.
import { describe, type Path, Problem } from "../errors/errors.js";
import { isObject, type JsonObject } from "../json/values.js";
import { invalid, MOST_STEPS } from "./check.js";
import type { Coord, Flat } from "./flat.js";
import {
  ADOPT,
  type Geometry,
  GeometryCollection,
  isGeometry,
  Line,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
  Rect,
  Triangle,
} from "./index.js";
import { isClosed } from "./rules.js";

/** The kinds whose fields tell them apart. The others have a `model` field that names them. */
const BY_FIELDS = new Map([
  ["x,y,z,m", "Point"],
  ["start,end", "Line"],
  ["min,max", "Rect"],
  ["a,b,c", "Triangle"],
]);

/** The kind that `value` claims to be a clone of. */
export function clonedKind(value: unknown): string | undefined {
  if (!isObject(value) || value.type !== undefined) return undefined;
  if (typeof value.model === "string") return value.model;
  const keys = Object.keys(value);
  for (const [fields, kind] of BY_FIELDS) {
    const names = fields.split(",");
    if (names[0] in value && keys.every((key) => names.includes(key))) return kind;
  }
  return undefined;
}

/** The value that was cloned, or a thrown Problem. It shares nothing that can change with the clone. */
export function fromClone(value: unknown, path: Path = [], expected?: string): Geometry {
  // `{ ...value }` is a shallow copy, whose parts are still values.
  const kind = isGeometry(value) ? value.kind : clonedKind(value);
  if (path.length > MOST_STEPS) throw new Problem("limit", "GeometryCollections are nested too deeply", path);
  const refusal = (): Problem =>
    invalid({ expected: `the clone of a ${expected ?? "geometry"}`, found: describe(kind ?? value) }, path);
  if (expected && kind !== expected) throw refusal();
  if (isGeometry(value)) return value;
  const clone = value as JsonObject;
  const corner = (name: string): Coord => coordIn(clone[name], [...path, name]);
  const parts = <Part>(partKind?: string): Part[] => {
    if (!Array.isArray(clone.parts))
      throw invalid({ expected: "an array", found: describe(clone.parts) }, [...path, "parts"]);
    return Array.from(clone.parts, (part, i) => fromClone(part, [...path, "parts", i], partKind) as Part);
  };
  switch (kind) {
    case "Point": {
      const coord = coordIn(clone, path);
      return Number.isNaN(coord.x) && Number.isNaN(coord.y) ? new Point() : new Point(coord);
    }
    case "Line":
      return new Line(corner("start"), corner("end"));
    case "Rect":
      return new Rect(corner("min"), corner("max"));
    case "Triangle":
      return new Triangle(corner("a"), corner("b"), corner("c"));
    case "LineString":
      return new LineString(...runIn(clone, path));
    case "MultiPoint":
      return new MultiPoint(...runIn(clone, path));
    case "Polygon": {
      const rings = parts<LineString>("LineString");
      const open = rings.findIndex(({ flat, stride }) => !isClosed(flat, 0, flat.length, stride));
      if (open >= 0) throw invalid("the ring is not closed", [...path, "parts", open]);
      return new Polygon(rings, ADOPT);
    }
    case "MultiLineString":
      return new MultiLineString(parts<LineString>("LineString"), ADOPT);
    case "MultiPolygon":
      return new MultiPolygon(parts<Polygon>("Polygon"), ADOPT);
    case "GeometryCollection":
      return new GeometryCollection(parts<Geometry>());
    default:
      throw refusal();
  }
}

function coordIn(value: unknown, path: Path): Coord {
  if (!isObject(value)) throw invalid({ expected: "{ x, y, z?, m? }", found: describe(value) }, path);
  for (const axis of ["x", "y", "z", "m"]) {
    const number = value[axis];
    const isExtra = axis === "z" || axis === "m";
    if (typeof number === "number" ? isExtra && Number.isNaN(number) : !isExtra || number !== undefined)
      throw invalid({ expected: "a number", found: describe(number) }, [...path, axis]);
  }
  return value as unknown as Coord;
}

function runIn({ flat, stride }: JsonObject, path: Path): [Flat, number] {
  if (stride !== 2 && stride !== 3 && stride !== 4)
    throw invalid({ expected: "2, 3 or 4", found: describe(stride) }, [...path, "stride"]);
  // Not `instanceof`: a clone may have been made in another realm.
  const isTyped = Object.prototype.toString.call(flat) === "[object Float64Array]";
  const numbers = flat as Flat;
  const isNumbers = isTyped || (Array.isArray(flat) && flat.findIndex((item) => typeof item !== "number") < 0);
  if (!isNumbers || numbers.length % stride !== 0)
    throw invalid({ expected: `${stride} numbers for each position`, found: describe(flat) }, [...path, "flat"]);
  return [isTyped ? new Float64Array(numbers) : Array.from(numbers), stride];
}
