// RFC 7946's rules for a geometry, with the tolerances and repairs of each mode.
import type * as geojson from "../../schemas/index.js";
import { describe, type Path, Problem, quote, type WarningCode } from "../errors/errors.js";
import { fix, option, type Reason, writerOption } from "../errors/reason.js";
import { foldNames, isObject, type JsonObject } from "../json/values.js";
import { isGeometry } from "./collections.js";
import { toPlain } from "./convert.js";
import { Dimensions } from "./dimensions.js";
import { faultOfLine, faultOfRing, isClosed, isInRange, reasonOfFault } from "./rules.js";
import { windingOfPlain } from "./runs.js";

/**
 * How much a reader takes.
 * - `tolerant`: whatever has one plain meaning, with no value changed.
 * - `strict`: only what keeps the MUSTs of RFC 7946, checked on every part.
 * - `repair`: tolerant, and repairs common mistakes, with a warning for each.
 */
export type Mode = "tolerant" | "strict" | "repair";

export interface Rules {
  /** `write` is tolerant, but its messages offer no repair mode. It is also for a reader that has no `mode`. */
  readonly mode: Mode | "write";
  readonly warn?: ((code: WarningCode, reason: Reason, path: Path) => void) | undefined;
}

/** How many arrays deep a type's positions lie. */
export const DEPTHS: ReadonlyMap<unknown, number> = new Map([
  ["Point", 0],
  ["MultiPoint", 1],
  ["LineString", 1],
  ["MultiLineString", 2],
  ["Polygon", 2],
  ["MultiPolygon", 3],
]);

const TYPES = [...DEPTHS.keys(), "GeometryCollection", "Feature", "FeatureCollection"] as string[];
const PROPER_TYPES = new Map(TYPES.map((type) => [type.toLowerCase(), type]));
export const NAMES: string[] = ["type", "coordinates", "geometries", "bbox"];
const QUOTED_NUMBER = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;
/** Collections may nest, but one that holds itself must not overflow the stack. */
export const MOST_STEPS = 2000;

export const A_CLONE: Reason = { found: "an object without its class", fix: "after a clone, use toGeometry(…)" };

/** Whether an object has the inner fields of a model value, and no `type`. */
export function looksCloned(object: JsonObject): boolean {
  return (
    object.type === undefined && /^(model,.+|x,y(,z)?(,m)?|start,end|min,max|a,b,c)$/.test(Object.keys(object).join())
  );
}

/** The GeoJSON type that `type` names in any letter case. */
export function properType(type: unknown): string | undefined {
  return typeof type === "string" ? PROPER_TYPES.get(type.toLowerCase()) : undefined;
}

export function isGeometryType(type: unknown): boolean {
  return DEPTHS.has(type) || type === "GeometryCollection";
}

export function typeOf(value: unknown): string | undefined {
  return isObject(value) ? properType(foldNames(value, ["type"]).type) : undefined;
}

const GEOMETRY_TEXT =
  /^(SRID=\d+;)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[ ZM]{0,4}\(|^\{.{0,200}"(coordinates|geometries)"\s*:\s*\[/is;

/** True for what is meant as a geometry, valid or not: an object, its JSON text, or WKT. */
export function seemsGeometry(value: unknown): boolean {
  if (typeof value === "string") return GEOMETRY_TEXT.test(value);
  if (!isGeometryType(typeOf(value))) return false;
  return isGeometry(value) || Object.keys(value as JsonObject).some((key) => /^(coordinates|geometries)$/i.test(key));
}

export const DECIMAL_COMMAS =
  "it seems to have decimal commas, and JSON needs points: export it again, with 10.5 for 10,5";

/** True for a position such as `[10,5123,50,2519]`, which is degrees only if every other comma is a decimal one. */
export function hasDecimalCommas(position: readonly number[]): boolean {
  const [x, xDecimals, y, yDecimals] = position;
  return (
    Math.abs(x) <= 180 && xDecimals > 90 && Math.abs(y) <= 90 && yDecimals >= 0 && position.every(Number.isInteger)
  );
}

/**
 * The geometry in its proper form, or a thrown Problem. `value` is never changed: what needs mending is copied.
 * `path` leads to it, and is used as a stack.
 */
export function checkGeometry(value: unknown, rules: Rules, path: Path): geojson.Geometry {
  if (isGeometry(value)) value = toPlain(value);
  if (!isObject(value)) throw invalid({ expected: "a geometry object", found: describe(value) }, path);
  if (path.length > MOST_STEPS) throw new Problem("limit", "GeometryCollections are nested too deeply", [...path]);
  const strict = rules.mode === "strict";
  let object = strict ? value : foldNames(value, NAMES);

  const type = isGeometryType(object.type) || strict ? object.type : properType(object.type);
  if (!isGeometryType(type))
    throw rules.mode === "write" && looksCloned(object)
      ? invalid({ expected: "a geometry", ...A_CLONE }, path)
      : wrongType(object.type, 'a geometry type such as "Point"', path);
  if (type !== object.type) object = { ...object, type };
  if (strict) refuseMembers(object, ["geometry", "properties", "features"], path);
  object = checkBBox(object, rules, path);
  if (type === "Point" && isPointOfNaN(object)) {
    repairPoint(object, "it is read as an empty Point", rules, path);
    object = { ...object, coordinates: [] };
  }

  const key = type === "GeometryCollection" ? "geometries" : "coordinates";
  const content = object[key];
  path.push(key);
  const checked =
    key === "geometries"
      ? each(content, "an array of geometries", path, (member) => checkGeometry(member, rules, path))
      : new Coordinates(type as string, rules, path).check(content);
  path.pop();
  const geometry = (checked === content ? object : { ...object, [key]: checked }) as geojson.Geometry;
  if (strict && geometry.bbox) new Dimensions().add(geometry).check(geometry.bbox, path);
  return geometry;
}

/** Checks an object's `bbox` member. A null one is absent, unless the mode is strict. */
export function checkBBox(object: JsonObject, rules: Rules, path: Path): JsonObject {
  const { bbox } = object;
  if (bbox === undefined) return object;
  if (bbox === null && rules.mode !== "strict") {
    const { bbox: _, ...rest } = object;
    return rest;
  }
  const at = [...path, "bbox"];
  if (!Array.isArray(bbox) || bbox.length < 4 || bbox.length % 2 === 1)
    throw invalid({ expected: "4 or 6 numbers", found: describe(bbox) }, at);
  if (bbox.every(isMissing)) {
    repair(rules, { expected: "a finite number", found: describe(bbox[0]) }, "the bbox is dropped", [...at, 0]);
    const { bbox: _, ...rest } = object;
    return rest;
  }
  const box = each(bbox, "", at, (value) => checkNumber(value, rules, at)) as number[];
  const [south, north] = [box[1], box[box.length / 2 + 1]];
  if (rules.mode === "strict" && !(-90 <= south && south <= north && north <= 90))
    throw invalid({ expected: "south, then north, between -90 and 90", found: `${south} and ${north}` }, at);
  return box === bbox ? object : { ...object, bbox: box };
}

/** RFC 7946 §7.1: the members that define one type of object may not stand in another. */
export function refuseMembers(object: JsonObject, names: string[], path: Path): void {
  const name = names.find((name) => Object.hasOwn(object, name));
  if (name) throw invalid(`a ${object.type} may not have a "${name}" member (RFC 7946 §7.1)`, [...path, name]);
}

export function wrongType(found: unknown, expected: string, path: Path): Problem {
  const proper = properType(found);
  const hint = proper && proper !== found ? `the proper spelling is "${proper}"` : undefined;
  const shown = typeof found === "string" ? quote(found) : describe(found);
  return invalid({ expected, found: shown, fix: hint }, [...path, "type"]);
}

export function invalid(reason: Reason | string, path: Path): Problem {
  return new Problem("invalid", reason, [...path]);
}

/** Checks each item of an array, which is copied if one of them changes. */
function each(list: unknown, expected: string, path: Path, check: (item: unknown, i: number) => unknown): unknown[] {
  if (!Array.isArray(list)) throw invalid({ expected, found: describe(list) }, path);
  let result = list;
  for (let i = 0; i < list.length; i++) {
    path.push(i);
    const item = check(list[i], i);
    path.pop();
    if (item === list[i]) continue;
    if (result === list) result = list.slice();
    result[i] = item;
  }
  return result;
}

/** Reports a repair, or throws and names the mode that would make it. */
export function repair(rules: Rules, reason: Reason, how: string, path: Path): void {
  if (rules.mode === "repair") rules.warn?.("repaired", { ...reason, fix: how }, [...path]);
  else if (rules.mode === "write") throw invalid(reason, path);
  else throw invalid({ ...reason, fix: fix`with ${option("mode", "repair")}, ${how}` }, path);
}

/** JSON has no NaN, so by now it may be a null, or a word in quotes. */
function isMissing(value: unknown): boolean {
  return value === null || Number.isNaN(value) || (typeof value === "string" && /^nan$/i.test(value));
}

/** Whether it is the Point that a table's row without coordinates is exported as. */
export function isPointOfNaN(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { type, coordinates } = value;
  return (
    Array.isArray(coordinates) && isMissing(coordinates[0]) && isMissing(coordinates[1]) && properType(type) === "Point"
  );
}

/** For a Point of NaN at `path`. */
export function repairPoint(point: unknown, how: string, rules: Rules, path: Path): void {
  const [x] = (point as geojson.Point).coordinates;
  repair(rules, { expected: "a finite number", found: describe(x) }, how, [...path, "coordinates", 0]);
}

function checkNumber(value: unknown, rules: Rules, path: Path): number {
  const quoted = typeof value === "string" && QUOTED_NUMBER.test(value);
  const number = quoted || typeof value === "bigint" ? Number(value) : value;
  if (!Number.isFinite(number)) {
    const hasComma = typeof value === "string" && /^\s*[-+]?\d+,\d+\s*$/.test(value);
    throw invalid(
      { expected: "a finite number", found: describe(value), fix: hasComma ? DECIMAL_COMMAS : undefined },
      path,
    );
  }
  if (quoted) repair(rules, { expected: "a number", found: describe(value) }, "it is read as a number", path);
  return number as number;
}

export function isPlainPosition(position: unknown): boolean {
  if (!Array.isArray(position) || position.length < 2) return false;
  for (let axis = 0; axis < position.length; axis++) if (!Number.isFinite(position[axis])) return false;
  return true;
}

/** Checks the `coordinates` of one geometry. */
class Coordinates {
  private warnedOfRange = false;

  constructor(
    private readonly type: string,
    private readonly rules: Rules,
    private readonly path: Path,
  ) {}

  check(content: unknown): unknown {
    if (!Array.isArray(content)) throw invalid({ expected: "an array", found: describe(content) }, this.path);
    if (content.length === 0) return content;

    // A missing or extra level is the commonest slip, and is told as such.
    const expected = (DEPTHS.get(this.type) as number) + 1;
    let depth = 0;
    let first: unknown = content;
    // Where one `[0]` meets both lists and positions, V8 boxes the numbers of every position that it sees.
    for (; Array.isArray(first) && depth < 9; first = first.at(0)) depth++;
    if (depth > expected || (depth < expected && typeof first === "number")) {
      const sample = `${"[".repeat(expected)}x, y]${", …]".repeat(expected - 1)}`;
      throw invalid(
        { expected: `a ${this.type}'s arrays ${expected} deep, as in ${sample}`, found: `${depth} deep` },
        this.path,
      );
    }

    switch (this.type) {
      case "Point":
        return this.position(content);
      case "MultiPoint":
        return this.positions(content);
      case "LineString":
        return this.line(content);
      case "MultiLineString":
        return each(content, "", this.path, (line) => this.line(line));
      case "Polygon":
        return this.polygon(content);
      default:
        return each(content, "", this.path, (polygon) => this.polygon(polygon));
    }
  }

  private position(value: unknown): geojson.Position {
    const { rules, path } = this;
    let position = value as number[];
    if (!isPlainPosition(value)) {
      if (!Array.isArray(value) || value.length < 2)
        throw invalid({ expected: "a position of two numbers or more", found: describe(value) }, path);
      position = value;
      // What follows a missing Z goes with it, or the M would become the altitude.
      const gap = value.findIndex((axis, i) => i >= 2 && isMissing(axis));
      if (gap >= 0) position = position.slice(0, gap);
      position = each(position, "", path, (axis) => checkNumber(axis, rules, path)) as number[];
      if (gap >= 0) {
        const how = value.slice(gap).every(isMissing) ? "it is dropped" : "it is dropped, and so is the M after it";
        repair(
          rules,
          { expected: value[gap] === null ? "a number" : "a finite number", found: describe(value[gap]) },
          how,
          [...path, gap],
        );
      }
    }
    if (rules.mode === "strict" && !this.warnedOfRange && !isInRange(position[0], position[1])) {
      this.warnedOfRange = true;
      rules.warn?.("range", { expected: "a longitude and a latitude", found: `[${position[0]}, ${position[1]}]` }, [
        ...path,
      ]);
    }
    return position;
  }

  private positions(list: unknown): geojson.Position[] {
    let sound = Array.isArray(list) && this.rules.mode !== "strict";
    for (let i = 0; sound && i < (list as unknown[]).length; i++) sound = isPlainPosition((list as unknown[])[i]);
    if (sound) return list as geojson.Position[];
    return each(list, "an array of positions", this.path, (item) => this.position(item)) as geojson.Position[];
  }

  private line(list: unknown): geojson.Position[] {
    const line = this.positions(list);
    if (faultOfLine(line.length) || (line.length === 0 && this.rules.mode === "strict"))
      throw invalid(reasonOfFault("short line", line.length), this.path);
    return line;
  }

  private polygon(rings: unknown): unknown[] {
    return each(rings, "an array of rings", this.path, (ring, i) => this.ring(ring, i === 0));
  }

  private ring(list: unknown, exterior: boolean): geojson.Position[] {
    const { rules, path } = this;
    const ring = this.positions(list);
    const [first = [], last = []] = [ring[0], ring.at(-1)];
    const closed = first.length === last.length && isClosed([...first, ...last], 0, 2 * first.length, first.length);
    const fault = ring.length === 0 && rules.mode === "strict" ? "short ring" : faultOfRing(ring.length, closed);
    if (fault) {
      const reason = reasonOfFault(
        fault,
        ring.length,
        ...[first, last].map((end) => `[${end.slice(0, 4).join(", ")}]`),
      );
      if (fault !== "open ring") throw invalid(reason, path);
      repair(rules, reason, "its first position is repeated", path);
      return [...ring, [...first]];
    }
    if (rules.mode === "strict" && rules.warn && windingOfPlain(ring) * (exterior ? 1 : -1) < 0) {
      const rule = exterior ? "an exterior ring should run counter-clockwise" : "a hole should run clockwise";
      rules.warn("winding", { summary: rule, fix: fix`writing with ${writerOption("rewind", "rfc7946")} turns it` }, [
        ...path,
      ]);
    }
    return ring;
  }
}
