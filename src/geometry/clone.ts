// The structured clone of a model value has its fields, but not its class.
import type { Path } from "../errors/errors.js";
import { isObject, type JsonObject } from "../json/values.js";
import { checkNesting, invalid, unexpected } from "./check.js";
import type { Coord, Flat } from "./flat.js";
import { type Geometry, isGeometry, Line, LineString, MultiPoint, ofParts, Point, Rect, Triangle } from "./index.js";

/** The kinds whose fields tell them apart. The others have a `model` field that names them. */
const FIELDS = { Point: ["x", "y", "z", "m"], Line: ["start", "end"], Rect: ["min", "max"], Triangle: ["a", "b", "c"] };
/** The kinds that have parts, and the kind of those. */
const PARTS = { Polygon: "LineString", MultiLineString: "LineString", MultiPolygon: "Polygon", GeometryCollection: "" };

/** The kind that `value` claims to be a clone of. */
export function clonedKind(value: unknown): string | undefined {
  if (!isObject(value) || value.type !== undefined) return undefined;
  if (typeof value.model === "string") return value.model;
  const fits = (names: string[]): boolean =>
    names[0] in value && Object.keys(value).every((key) => names.includes(key));
  return Object.entries(FIELDS).find(([, names]) => fits(names))?.[0];
}

/** The value that was cloned, or a thrown Problem. It shares nothing that can change with the clone. */
export function fromClone(value: unknown, path: Path = [], expected?: string): Geometry {
  // `{ ...value }` is a shallow copy, whose parts are still values.
  const kind = isGeometry(value) ? value.kind : clonedKind(value);
  checkNesting(path);
  const refusal = () => unexpected(`the clone of a ${expected || "geometry"}`, kind ?? value, path);
  if (expected && kind !== expected) throw refusal();
  if (isGeometry(value)) return value;
  const clone = value as JsonObject;
  const corner = (name: string): Coord => coordIn(clone[name], [...path, name]);
  if (kind === "Point") {
    const coord = coordIn(clone, path);
    return Number.isNaN(coord.x) && Number.isNaN(coord.y) ? new Point() : new Point(coord);
  }
  if (kind === "Line") return new Line(corner("start"), corner("end"));
  if (kind === "Rect") return new Rect(corner("min"), corner("max"));
  if (kind === "Triangle") return new Triangle(corner("a"), corner("b"), corner("c"));
  if (kind === "LineString") return new LineString(...runIn(clone, path));
  if (kind === "MultiPoint") return new MultiPoint(...runIn(clone, path));
  if (!kind || !Object.hasOwn(PARTS, kind)) throw refusal();
  if (!Array.isArray(clone.parts)) throw unexpected("an array", clone.parts, [...path, "parts"]);
  const partKind = PARTS[kind as keyof typeof PARTS];
  const parts = Array.from(clone.parts, (part, i) => fromClone(part, [...path, "parts", i], partKind));
  const open = kind === "Polygon" ? parts.findIndex((ring) => !(ring as LineString).isClosed()) : -1;
  if (open >= 0) throw invalid("the ring is not closed", [...path, "parts", open]);
  return ofParts(kind, parts);
}

function coordIn(value: unknown, path: Path): Coord {
  if (!isObject(value)) throw unexpected("{ x, y, z?, m? }", value, path);
  for (const axis of FIELDS.Point) {
    const number = value[axis];
    const isExtra = axis === "z" || axis === "m";
    if (typeof number === "number" ? isExtra && Number.isNaN(number) : !isExtra || number !== undefined)
      throw unexpected("a number", number, [...path, axis]);
  }
  return value as unknown as Coord;
}

function runIn({ flat, stride }: JsonObject, path: Path): [Flat, number] {
  if (stride !== 2 && stride !== 3 && stride !== 4) throw unexpected("2, 3 or 4", stride, [...path, "stride"]);
  // Not `instanceof`: a clone may have been made in another realm.
  const isTyped = Object.prototype.toString.call(flat) === "[object Float64Array]";
  const numbers = flat as Flat;
  const isNumbers = isTyped || (Array.isArray(flat) && flat.findIndex((item) => typeof item !== "number") < 0);
  if (!isNumbers || numbers.length % stride !== 0)
    throw unexpected(`${stride} numbers for each position`, flat, [...path, "flat"]);
  return [isTyped ? new Float64Array(numbers) : Array.from(numbers), stride];
}
