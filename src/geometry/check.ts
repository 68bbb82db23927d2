// RFC 7946's rules for a geometry, with the tolerances and repairs of each mode.
import type * as geojson from "../../schemas/index.js";
import { describe, type Path, Problem, quote, type WarningCode } from "../errors/errors.js";
import { fix, option, type Reason, writerOption } from "../errors/reason.js";
import { foldNames, isObject, type JsonObject } from "../json/values.js";
import { isGeometry } from "./collections.js";
import { toPlain } from "./convert.js";
import { Dimensions } from "./dimensions.js";
import { faultOfRing, isClosed, isInRange, reasonOfFault } from "./rules.js";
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
  /** If set, problems are added here and the check goes on, with the faulty parts left out of its result. */
  readonly problems?: Problem[];
}

/** Past this many `problems`, the next is thrown. */
export const MOST_PROBLEMS = 10_000;

/** Throws the problem, unless the rules collect it. */
export function refuse({ problems }: Rules, problem: unknown): undefined {
  if (!problems || problems.length >= MOST_PROBLEMS || !(problem instanceof Problem)) throw problem;
  problems.push(problem);
}

/** How many arrays deep a type's positions lie. */
export const DEPTHS: ReadonlyMap<unknown, number> = new Map([
  ["Point", 0],
  ["LineString", 1],
  ["Polygon", 2],
  ["MultiPoint", 1],
  ["MultiLineString", 2],
  ["MultiPolygon", 3],
]);

/** The seven types of geometry, in the order of their numbers in WKB, and the two other types. */
export const TYPES: readonly string[] = [
  ...DEPTHS.keys(),
  "GeometryCollection",
  "Feature",
  "FeatureCollection",
] as string[];
const PROPER_TYPES = new Map(TYPES.map((type) => [type.toLowerCase(), type]));
const NAMES: string[] = ["type", "coordinates", "geometries", "bbox"];
const QUOTED_NUMBER = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i;

export const A_CLONE: Reason = { found: "an object without its class", fix: "after a clone, use toGeometry(…)" };

/** Whether an object has the inner fields of a model value, and no `type`. */
export function looksCloned(object: JsonObject): boolean {
  const keys = Object.keys(object).join();
  return object.type === undefined && /^(model,.+|x,y(,z)?(,m)?|start,end|min,max|a,b,c)$/.test(keys);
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
  return isInRange(x, y) && xDecimals > 90 && yDecimals >= 0 && position.every(Number.isInteger);
}

/**
 * The geometry in its proper form, or a thrown Problem. `value` is never changed: what needs mending is copied.
 * `path` leads to it, and is used as a stack.
 */
export function checkGeometry(value: unknown, rules: Rules, path: Path): geojson.Geometry {
  if (isGeometry(value)) value = toPlain(value);
  if (!isObject(value)) throw unexpected("a geometry object", value, path);
  checkNesting(path);
  const strict = rules.mode === "strict";
  let object = strict ? value : foldNames(value, NAMES);

  const type = isGeometryType(object.type) ? object.type : properType(object.type);
  if (!isGeometryType(type) || (strict && type !== object.type)) {
    const isClone = rules.mode === "write" && looksCloned(object);
    const problem = isClone
      ? invalid({ expected: "a geometry", ...A_CLONE }, path)
      : wrongType(object.type, 'a geometry type such as "Point"', path);
    if (!isGeometryType(type)) throw problem;
    refuse(rules, problem);
  }
  if (type !== object.type) object = { ...object, type };
  if (strict) refuseMembers(object, ["geometry", "properties", "features"], rules, path);
  object = checkBBox(object, rules, path);
  if (type === "Point" && isPointOfNaN(object)) {
    repairPoint(object, "it is read as an empty Point", rules, path);
    object = { ...object, coordinates: [] };
  }

  const key = type === "GeometryCollection" ? "geometries" : "coordinates";
  const content = object[key];
  const known = rules.problems?.length;
  path.push(key);
  const checked =
    key === "geometries"
      ? each(content, "an array of geometries", rules, path, (member) => checkGeometry(member, rules, path))
      : new Coordinates(type as string, rules, path).check(content);
  path.pop();
  const geometry = (checked === content ? object : { ...object, [key]: checked }) as geojson.Geometry;
  if (strict && geometry.bbox && rules.problems?.length === known)
    new Dimensions().add(geometry).check(geometry.bbox, path);
  return geometry;
}

/** Collections may nest, but one that holds itself must not overflow the stack. */
export function checkNesting(path: Path): void {
  if (path.length > 2000) throw new Problem("limit", "GeometryCollections are nested too deeply", [...path]);
}

/** Checks an object's `bbox` member. A null one is absent, unless the mode is strict. */
export function checkBBox(object: JsonObject, rules: Rules, path: Path): JsonObject {
  const { bbox } = object;
  if (bbox === undefined) return object;
  if (bbox === null && rules.mode !== "strict") return withoutBox(object);
  try {
    const box = checkedBox(bbox, { mode: rules.mode, warn: rules.warn }, [...path, "bbox"]);
    return box === bbox ? object : box ? { ...object, bbox: box } : withoutBox(object);
  } catch (thrown) {
    return refuse(rules, thrown) ?? withoutBox(object);
  }
}

/** `undefined` for a box that repair mode drops. */
function checkedBox(bbox: unknown, rules: Rules, at: Path): unknown {
  if (!Array.isArray(bbox) || bbox.length < 4 || bbox.length % 2 === 1) throw unexpected("4 or 6 numbers", bbox, at);
  if (bbox.every(isMissing))
    return repair(rules, { expected: "a finite number", found: describe(bbox[0]) }, "the bbox is dropped", [...at, 0]);
  const box = each(bbox, "", rules, at, (value) => checkNumber(value, rules, at)) as number[];
  const [south, north] = [box[1], box[box.length / 2 + 1]];
  if (rules.mode === "strict" && !(-90 <= south && south <= north && north <= 90))
    throw invalid({ expected: "south, then north, between -90 and 90", found: `${south} and ${north}` }, at);
  return box;
}

export function withoutBox({ bbox: _, ...rest }: JsonObject): JsonObject {
  return rest;
}

/** RFC 7946 §7.1: the members that define one type of object may not stand in another. */
export function refuseMembers(object: JsonObject, names: string[], rules: Rules, path: Path): void {
  for (const name of names.filter((name) => Object.hasOwn(object, name)))
    refuse(rules, invalid(`a ${object.type} may not have a "${name}" member (RFC 7946 §7.1)`, [...path, name]));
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

export function unexpected(expected: string, found: unknown, path: Path, advice?: string): Problem {
  return invalid({ expected, found: describe(found), fix: advice }, path);
}

type CheckItem = (item: unknown, i: number) => unknown;

/** Checks each item of an array, which is copied if one of them changes. */
function each(list: unknown, expected: string, rules: Rules, path: Path, check: CheckItem): unknown[] {
  if (!Array.isArray(list)) throw unexpected(expected, list, path);
  let result = list;
  for (let i = 0; i < list.length; i++) {
    const depth = path.push(i) - 1;
    let item: unknown;
    try {
      item = check(list[i], i);
    } catch (thrown) {
      refuse(rules, thrown);
    }
    while (path.length > depth) path.pop();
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
  else refuse(rules, invalid({ ...reason, fix: fix`with ${option("mode", "repair")}, ${how}` }, path));
}

/** JSON has no NaN, so by now it may be a null, or a word in quotes. */
function isMissing(value: unknown): boolean {
  return value === null || Number.isNaN(value) || (typeof value === "string" && /^nan$/i.test(value));
}

/** Whether `value` is a Point of NaN, which is how some programs export a row that has no coordinates. */
export function isPointOfNaN(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { type, coordinates: axes } = value;
  return Array.isArray(axes) && isMissing(axes[0]) && isMissing(axes[1]) && properType(type) === "Point";
}

/** Reports the repair of a Point of NaN at `path`, or throws. */
export function repairPoint(point: unknown, how: string, rules: Rules, path: Path): void {
  const [x] = (point as geojson.Point).coordinates;
  repair(rules, { expected: "a finite number", found: describe(x) }, how, [...path, "coordinates", 0]);
}

function checkNumber(value: unknown, rules: Rules, path: Path): number {
  const quoted = typeof value === "string" && QUOTED_NUMBER.test(value);
  const number = quoted || typeof value === "bigint" ? Number(value) : value;
  if (!Number.isFinite(number)) {
    const hasComma = typeof value === "string" && /^\s*[-+]?\d+,\d+\s*$/.test(value);
    throw unexpected("a finite number", value, path, hasComma ? DECIMAL_COMMAS : undefined);
  }
  if (quoted) repair(rules, { expected: "a number", found: describe(value) }, "it is read as a number", path);
  return number as number;
}

function isPlainPosition(position: unknown): boolean {
  if (!Array.isArray(position) || position.length < 2) return false;
  for (let axis = 0; axis < position.length; axis++) if (!Number.isFinite(position[axis])) return false;
  return true;
}

/** The numbers of what is not plainly a position. Throws a Problem if the mode has no repair for it. */
function mendedPosition(value: unknown, rules: Rules, path: Path): number[] {
  if (!Array.isArray(value) || value.length < 2) throw unexpected("a position of two numbers or more", value, path);
  // An M is dropped with a missing Z, or it would become the altitude.
  const gap = value.findIndex((axis, i) => i >= 2 && isMissing(axis));
  const position = each(gap < 0 ? value : value.slice(0, gap), "", rules, path, (axis) =>
    checkNumber(axis, rules, path),
  );
  if (gap >= 0) {
    const how = value.slice(gap).every(isMissing) ? "it is dropped" : "it is dropped, and so is the M after it";
    const expected = value[gap] === null ? "a number" : "a finite number";
    repair(rules, { expected, found: describe(value[gap]) }, how, [...path, gap]);
  }
  return position as number[];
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
    const { type, path } = this;
    if (!Array.isArray(content)) throw unexpected("an array", content, path);
    if (content.length === 0) return content;

    // A missing or extra level of arrays is the commonest mistake, so it has a message of its own.
    const levels = (DEPTHS.get(type) as number) + 1;
    let depth = 0;
    let first: unknown = content;
    // Where one `[0]` meets both lists and positions, V8 boxes the numbers of every position that it sees.
    for (; Array.isArray(first) && depth < 9; first = first.at(0)) depth++;
    if (depth > levels || (depth < levels && typeof first === "number")) {
      const sample = `${"[".repeat(levels)}x, y]${", …]".repeat(levels - 1)}`;
      throw invalid({ expected: `a ${type}'s arrays ${levels} deep, as in ${sample}`, found: `${depth} deep` }, path);
    }

    if (type === "Point") return this.position(content);
    if (type === "MultiPoint") return this.positions(content);
    if (type === "LineString") return this.line(content);
    if (type === "Polygon") return this.polygon(content);
    return each(content, "", this.rules, path, (part) =>
      type === "MultiPolygon" ? this.polygon(part) : this.line(part),
    );
  }

  private position(value: unknown): geojson.Position {
    const { rules, path } = this;
    const position = isPlainPosition(value) ? (value as number[]) : mendedPosition(value, rules, path);
    if (rules.mode === "strict" && !this.warnedOfRange && !isInRange(position[0], position[1])) {
      this.warnedOfRange = true;
      const found = `[${position[0]}, ${position[1]}]`;
      rules.warn?.("range", { expected: "a longitude and a latitude", found }, [...path]);
    }
    return position;
  }

  private positions(list: unknown): geojson.Position[] {
    let isPlain = Array.isArray(list) && this.rules.mode !== "strict";
    for (let i = 0; isPlain && i < (list as unknown[]).length; i++) isPlain = isPlainPosition((list as unknown[])[i]);
    if (isPlain) return list as geojson.Position[];
    return each(list, "an array of positions", this.rules, this.path, (item) =>
      this.position(item),
    ) as geojson.Position[];
  }

  private line(list: unknown): geojson.Position[] {
    const line = this.positions(list);
    if (line.length === 1 || (line.length === 0 && this.rules.mode === "strict"))
      throw invalid(reasonOfFault("short line", line.length), this.path);
    return line;
  }

  private polygon(rings: unknown): unknown[] {
    return each(rings, "an array of rings", this.rules, this.path, (ring, i) => this.ring(ring, i === 0));
  }

  private ring(list: unknown, exterior: boolean): geojson.Position[] {
    const { rules, path } = this;
    const ring = this.positions(list);
    const [first = [], last = []] = [ring[0], ring.at(-1)];
    // Where problems are collected, an end may be faulty. The ring then counts as closed, to get no second problem.
    const isUnknown = rules.problems !== undefined && !(isPlainPosition(first) && isPlainPosition(last));
    const closed =
      isUnknown || (first.length === last.length && isClosed([...first, ...last], 0, 2 * first.length, first.length));
    const fault = ring.length === 0 && rules.mode === "strict" ? "short ring" : faultOfRing(ring.length, closed);
    if (fault) {
      const ends = [first, last].map((end) => `[${end.slice(0, 4).join(", ")}]`);
      const reason = reasonOfFault(fault, ring.length, ...ends);
      if (fault !== "open ring") throw invalid(reason, path);
      repair(rules, reason, "its first position is repeated", path);
      return [...ring, [...first]];
    }
    if (rules.mode === "strict" && rules.warn && windingOfPlain(ring) * (exterior ? 1 : -1) < 0) {
      const summary = exterior ? "an exterior ring should run counter-clockwise" : "a hole should run clockwise";
      const advice = fix`writing with ${writerOption("rewind", "rfc7946")} turns it`;
      rules.warn("winding", { summary, fix: advice }, [...path]);
    }
    return ring;
  }
}
