// GeoArrow's layouts, which GeoParquet has too, and from a cell in any of them to the model.

import { type ErrorCode, Problem, quote } from "../../errors/errors.js";
import { mismatch, notFinite } from "../../errors/problems.js";
import type { Reason } from "../../errors/reason.js";
import { allocate, type Flat } from "../../geometry/flat.js";
import { type Geometry, LineString, MultiPoint, Point, Polygon, Rect } from "../../geometry/index.js";
import { declareAxes, EMPTY_MEMBER, M, STRIDES, Z } from "../../geometry/well-known.js";
import { WellKnownReader } from "../../geometry/well-known-reader.js";
import { type ColumnType, fieldsOf } from "../table/types.js";

export type NativeKind = "Point" | "LineString" | "Polygon" | "MultiPoint" | "MultiLineString" | "MultiPolygon";

/** The names of each kind's lists, from the outside in. The kinds are in the order of their numbers in WKB. */
export const LAYOUTS: Record<NativeKind, readonly string[]> = {
  Point: [],
  LineString: ["vertices"],
  Polygon: ["rings", "vertices"],
  MultiPoint: ["points"],
  MultiLineString: ["linestrings", "vertices"],
  MultiPolygon: ["polygons", "rings", "vertices"],
};

/** The encodings at their numbers in WKB, which are also the last digit of a union's ids. */
const ENCODINGS = ["geometry", ...Object.keys(LAYOUTS).map((kind) => kind.toLowerCase()), "geometrycollection"];

type Read = (cell: unknown) => Geometry;
type Position = readonly (number | null)[];

/** For a column in a native encoding. Throws a Problem for a wrong type, and the reader throws one for a wrong cell. */
export function nativeReader(name: string, type: ColumnType): Read {
  // GDAL wrote its layouts under the names of Arrow's extensions.
  const encoding = name.replace(/^geoarrow\./, "");
  if (encoding === "box") return boxReader(type);
  const kind = ENCODINGS.indexOf(encoding);
  if (kind < 0)
    throw new Problem("not_geojson", mismatch("geometry as WKB, WKT or one of GeoArrow's layouts", quote(encoding)));
  const native = new Native();
  const read = native.readerOf(kind, type);
  return (cell) => {
    const geometry = read(cell);
    // No position shows the axes of an empty geometry, but its column does.
    if (kind > 0 && kind < 7 && geometry.isEmpty()) declareAxes(geometry, native.columnAxes);
    return geometry;
  };
}

/** The single geometry that a column of Multis holds as a Multi of one part, or of none. */
export function singleOf(multi: Geometry): Geometry {
  if (multi.kind === "MultiPoint" && multi.length < 2) return multi.at(0) ?? new Point();
  if (multi.kind === "MultiLineString" && multi.length < 2) return multi.at(0) ?? new LineString();
  return multi.kind === "MultiPolygon" && multi.length < 2 ? (multi.at(0) ?? new Polygon()) : multi;
}

function misshapen(encoding: string, type: ColumnType): Problem {
  return new Problem("invalid", mismatch(`GeoArrow's layout of a ${encoding}`, `a column of ${type.kind}`));
}

function present<T>(cell: unknown): T {
  if (cell === null) throw new Problem("invalid", "a geometry has a null inside");
  return cell as T;
}

function boxReader(type: ColumnType): Read {
  const names = fieldsOf(type).map(({ name }) => name);
  if (names.join() !== "xmin,ymin,xmax,ymax") throw misshapen("box in two dimensions", type);
  return (cell) => {
    const [west, south, east, north] = cell as number[];
    if (!(south <= north)) return new Polygon();
    const odd = (cell as number[]).find((side) => !Number.isFinite(side));
    if (odd !== undefined) throw notFinite(odd);
    if (west > east) throw new Problem("invalid", "a box that crosses the antimeridian is not one Polygon");
    return new Rect([west, south], [east, north]).toPolygon();
  };
}

class Native extends WellKnownReader {
  columnAxes = 0;

  readerOf(kind: number, type: ColumnType, isRing = false): Read {
    const fields = fieldsOf(type);
    if (kind === 0) {
      if (type.kind !== "union") throw misshapen(ENCODINGS[kind], type);
      const readers = fields.map((field, i) => this.readerOf(type.ids[i] % 10, field.type));
      return (cell) => {
        const [option, inner] = present<[number, unknown]>(cell);
        return readers[option](inner);
      };
    }
    if (kind === 1) {
      const run = this.runReader(type);
      return (cell) => {
        const [x, y] = present<Position>(cell);
        if (Number.isNaN(x) && Number.isNaN(y)) return new Point();
        const flat = run([cell as Position]);
        return this.pointOf(flat[0], flat[1], flat[2] ?? Number.NaN, flat[3] ?? Number.NaN);
      };
    }
    if (type.kind !== "list" || kind > 7) throw misshapen(ENCODINGS[kind] ?? "geometry", type);
    if (kind === 2 || kind === 4) {
      const run = this.runReader(fields[0].type);
      return (cell) => {
        const positions = present<Position[]>(cell);
        if (kind === 2) return this.lineOf(run(positions), isRing, 0);
        if (positions.some((position) => Number.isNaN(position?.[0]))) throw this.problem("invalid", EMPTY_MEMBER);
        return new MultiPoint(run(positions), STRIDES[this.axes]);
      };
    }
    const part = this.readerOf(kind === 3 ? 2 : kind === 7 ? 0 : kind - 3, fields[0].type, kind === 3);
    return (cell) => this.ofParts(kind, present<unknown[]>(cell).map(part));
  }

  protected problem(code: ErrorCode, reason: Reason): Problem {
    return new Problem(code, reason);
  }

  /** For positions that are structs or lists of numbers. It sets `axes` to those that the run has a number for. */
  private runReader(type: ColumnType): (positions: readonly Position[]) => Flat {
    const fields = fieldsOf(type);
    // Parquet's lists have no fixed size, so there an axis may be past a position's end.
    const size = type.kind === "list" ? (type.size ?? 4) : 0;
    const names = fields.map(({ name }) => name).join("");
    // An interleaved position of three is told by its child's name.
    const order = size === 0 || (size === 3 && names === "xym") ? names : "xyzm".slice(0, size > 4 ? 0 : size);
    const isNumbers = fields.every(({ type }) => type.kind === "double" || type.kind === "float");
    if (!isNumbers || !/^xyz?m?$/.test(order) || (size === 0 && type.kind !== "struct"))
      throw misshapen("position", type);
    const [z, m] = [order.indexOf("z"), order.indexOf("m")];
    if (type.kind !== "list" || type.size) this.columnAxes = (z > 0 ? Z : 0) | (m > 0 ? M : 0);
    return (positions) => {
      const has = (axis: number): boolean =>
        axis > 0 && positions.some((at) => !Number.isNaN(at?.[axis] ?? Number.NaN));
      this.axes = (has(z) ? Z : 0) | (has(m) ? M : 0);
      const stride = STRIDES[this.axes];
      const flat = allocate(positions.length * stride);
      for (let i = 0; i < positions.length; i++) {
        const position = present<Position>(positions[i]);
        for (let axis = 0; axis < stride; axis++) {
          const value = position[axis < 2 ? axis : axis === 2 ? z : m] ?? Number.NaN;
          if (!Number.isFinite(value) && (axis < 2 || !Number.isNaN(value))) throw notFinite(value);
          flat[i * stride + axis] = value;
        }
      }
      return flat;
    };
  }
}
