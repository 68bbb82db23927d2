// All that the algorithms know of jsts: how it is found, and how values and errors cross over.

import { loadClass } from "#jsts";
import { describe } from "../../errors/errors.js";
import { pack, positionOf } from "../../geometry/flat.js";
import { type Coord, type Geometry, LineString, Point, Polygon } from "../../geometry/index.js";
import { windingOf } from "../../geometry/rules.js";
import { invalid } from "../input.js";

/** The default exports of four modules under `jsts/org/locationtech/jts/`. */
export interface JstsClasses {
  /** From `io/GeoJSONReader.js`. */
  readonly GeoJSONReader: unknown;
  /** From `operation/valid/IsValidOp.js`. */
  readonly IsValidOp: unknown;
  /** From `operation/relate/RelateOp.js`. */
  readonly RelateOp: unknown;
  /** From `operation/union/UnaryUnionOp.js`. */
  readonly UnaryUnionOp: unknown;
}

export interface JstsGeometry {
  getFactory(): object;
  getPrecisionModel(): object;
  getGeometryType(): string;
  isEmpty(): boolean;
  getCoordinates(): { x: number; y: number; z: number }[];
  getNumGeometries(): number;
  getGeometryN(n: number): JstsGeometry;
  getExteriorRing(): JstsGeometry;
  getNumInteriorRing(): number;
  getInteriorRingN(n: number): JstsGeometry;
}

interface Jsts {
  GeoJSONReader: new (factory?: object) => { read(json: object): JstsGeometry };
  IsValidOp: new (
    geometry: JstsGeometry,
  ) => { getValidationError(): { getMessage(): string; getCoordinate(): Coord } | null };
  RelateOp: { relate(a: JstsGeometry, b: JstsGeometry): object };
  UnaryUnionOp: { union(geometry: JstsGeometry): JstsGeometry };
}

const FOLDERS = {
  GeoJSONReader: "io",
  IsValidOp: "operation/valid",
  RelateOp: "operation/relate",
  UnaryUnionOp: "operation/union",
};

let classes: Jsts | undefined;

/**
 * Hands jsts to `relate`, the predicates and `union`. Call it once in a browser or a bundle. Node, Bun and Deno find
 * an installed jsts by themselves.
 */
export function useJsts(given: JstsClasses): void {
  for (const [name, folder] of Object.entries(FOLDERS)) {
    const found = given?.[name as keyof JstsClasses];
    if (typeof found === "function") continue;
    const expected = `the default export of "jsts/org/locationtech/jts/${folder}/${name}.js"`;
    throw new TypeError(`${name}: expected ${expected}, found ${describe(found)}`);
  }
  classes = { ...given } as Jsts;
}

export function jsts(): Jsts {
  classes ??= Object.fromEntries(
    Object.entries(FOLDERS).map(([name, folder]) => [name, loadClass(`${folder}/${name}`)]),
  ) as unknown as Jsts;
  return classes;
}

/** With `scale`, the crossings that jsts finds in it are rounded to multiples of 1 / `scale`. */
export function toJsts(geometry: Geometry, scale?: number): JstsGeometry {
  let hasM = false;
  geometry.eachRun((_flat, stride) => {
    hasM ||= stride > 3;
  });
  // jsts misreads a position of four numbers.
  const plain = hasM ? geometry.mapCoords((coord) => positionOf(coord).slice(0, 3)) : geometry;
  return new (jsts().GeoJSONReader)(scale === undefined ? undefined : factoryFor(scale)).read(plain.toJSON());
}

/** GeometryFactory and PrecisionModel are taken from a geometry, so that `useJsts` need not be given them. */
function factoryFor(scale: number): object {
  const sample = toJsts(new Point(0, 0));
  const like = (model: object, argument: unknown): object => Reflect.construct(model.constructor, [argument]);
  return like(sample.getFactory(), like(sample.getPrecisionModel(), scale));
}

/** The points, lines and polygons of a result. Rings follow the right-hand rule, which jsts's do not. */
export function fromJsts(geometry: JstsGeometry): (Point | LineString | Polygon)[] {
  if (geometry.isEmpty()) return [];
  switch (geometry.getGeometryType()) {
    case "Point":
      return [new Point(coordsOf(geometry)[0])];
    case "LineString":
      return [new LineString(coordsOf(geometry))];
    case "Polygon": {
      const length = geometry.getNumInteriorRing();
      const holes = Array.from({ length }, (_, n) => wound(geometry.getInteriorRingN(n), -1));
      return [new Polygon(wound(geometry.getExteriorRing(), 1), holes)];
    }
    default:
      return Array.from({ length: geometry.getNumGeometries() }, (_, n) => fromJsts(geometry.getGeometryN(n))).flat();
  }
}

function coordsOf(geometry: JstsGeometry): Coord[] {
  return geometry.getCoordinates().map(({ x, y, z }) => (Number.isFinite(z) ? { x, y, z } : { x, y }));
}

/** The ring, turned counter-clockwise for a `sign` of 1 and clockwise for -1. */
function wound(ring: JstsGeometry, sign: 1 | -1): Coord[] {
  const coords = coordsOf(ring);
  // The two ends may come from different inputs, and differ in Z.
  coords[coords.length - 1] = coords[0];
  const [flat, stride] = pack(coords);
  return windingOf(flat, 0, flat.length, stride) * sign < 0 ? coords.reverse() : coords;
}

function faultOfTopology(problem: string, at?: Coord): Error {
  const found = `a fault of topology: ${problem.toLowerCase()}${at ? ` near [${at.x}, ${at.y}]` : ""}`;
  return invalid("valid geometry", found, "repair it first, as PostGIS's ST_MakeValid or ogr2ogr -makevalid does");
}

export function checkValid(shape: JstsGeometry): void {
  const problem = guarded(() => new (jsts().IsValidOp)(shape).getValidationError());
  if (problem) throw faultOfTopology(problem.getMessage(), problem.getCoordinate());
}

/** What jsts throws for faulty data. IndexOutOfBoundsException comes from edges that collapse as they are cut. */
const COMPLAINTS = ["TopologyException", "AssertionFailedException", "IndexOutOfBoundsException"];

export function isComplaint(thrown: unknown): thrown is Error & { pt?: Coord } {
  // In jsts 2.12, making an AssertionFailedException fails on a `.call` of its own.
  return thrown instanceof TypeError ? /\bcall\b/.test(thrown.message) : COMPLAINTS.includes((thrown as Error).name);
}

/** Runs an operation of jsts, whose complaints about the data become GeoJsonErrors. */
export function guarded<T>(operation: () => T): T {
  try {
    return operation();
  } catch (thrown) {
    if (!isComplaint(thrown)) throw thrown;
    const problem = thrown.name === "TopologyException" ? thrown.message.replace(/ \[ .*/, "") : "";
    throw faultOfTopology(problem || "rings that cross", thrown.pt);
  }
}
