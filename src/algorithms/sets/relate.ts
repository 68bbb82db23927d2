import { describe } from "../../errors/errors.js";
import { atItem, type GeometryLike, type GeometryList, mapModels, modelOf } from "../input.js";
import { indexOf } from "../shape/plane.js";
import { matrixOf, type Operand, operandOf } from "./matrix.js";

/**
 * How two geometries meet (DE-9IM). The rows are the first one's interior, boundary and exterior, and the columns the
 * second one's. Each cell is the dimension of what the two share, or `F` for nothing.
 */
export interface IntersectionMatrix {
  /** Whether it fits nine characters, each `0`, `1`, `2`, `F`, `T` (anything but F) or `*` (anything). */
  matches(pattern: string): boolean;
  /** The nine cells, row by row. */
  toString(): string;
  /** The nine cells, row by row. */
  toJSON(): string;
}

function fits(cells: string, pattern: string): boolean {
  return [...pattern].every((want, i) => want === "*" || want === cells[i] || (want === "T" && cells[i] !== "F"));
}

class Matrix implements IntersectionMatrix {
  constructor(readonly cells: string) {}

  matches(pattern: string): boolean {
    if (typeof pattern !== "string" || !/^[012TF*]{9}$/i.test(pattern))
      throw new TypeError(`pattern: expected nine of 0, 1, 2, T, F and *, found ${describe(pattern)}`);
    return fits(this.cells, pattern.toUpperCase());
  }
  toString(): string {
    return this.cells;
  }
  toJSON(): string {
    return this.cells;
  }
}

function cellsOf(a: GeometryLike, b: GeometryLike): string {
  return matrixOf(operandOf(modelOf(a)), operandOf(modelOf(b)));
}

/**
 * How `a` and `b` meet, on the plane and without Z. An empty geometry has only an exterior, a collapsed polygon or line
 * counts as the line or point that is left, and a collection as all that its members cover. An invalid polygon is
 * a GeoJsonError if it has to be compared with lines or polygons. Needs jsts.
 */
export function relate(a: GeometryLike, b: GeometryLike): IntersectionMatrix {
  const cells = cellsOf(a, b);
  return Object.defineProperty(new Matrix(cells), Symbol.for("nodejs.util.inspect.custom"), { value: () => cells });
}

const isMeeting = (cells: string): boolean => !fits(cells, "FF*FF****");
const isContaining = (cells: string): boolean => fits(cells, "T*****FF*");
const isWithin = (cells: string): boolean => fits(cells, "T*F**F***");

/** Whether the two share any point: false when one is empty. Planar, by {@link relate}. Needs jsts. */
export function intersects(a: GeometryLike, b: GeometryLike): boolean {
  return isMeeting(cellsOf(a, b));
}

/**
 * Whether none of `b` is outside `a` and their interiors meet, so a polygon does not contain its own border. False when
 * one is empty. Planar, by {@link relate}. Needs jsts.
 */
export function contains(a: GeometryLike, b: GeometryLike): boolean {
  return isContaining(cellsOf(a, b));
}

/** Whether `b` {@link contains} `a`: false when one is empty. Planar. Needs jsts. */
export function within(a: GeometryLike, b: GeometryLike): boolean {
  return isWithin(cellsOf(a, b));
}

function sparse(xs: GeometryList, ys: GeometryList, holds: (cells: string) => boolean): number[][] {
  const [rows, columns] = [mapModels(xs, "xs", operandOf), mapModels(ys, "ys", operandOf)];
  const boxed = columns.flatMap(({ box }, j) => (box ? [{ box, j }] : []));
  if (boxed.length === 0) return rows.map(() => []);
  const index = indexOf(boxed, ({ box }) => box);
  const near = ({ box }: Operand): number[] => (box ? index.search(...box).map((found) => boxed[found].j) : []);
  return rows.map((row, i) =>
    near(row)
      .sort((p, q) => p - q)
      .filter((j) => atItem(["pairs", i, j], () => holds(matrixOf(row, columns[j])))),
  );
}

/**
 * For each of `xs`, the rising indexes of the `ys` that it {@link intersects}. Only pairs whose boxes meet are
 * compared. An empty geometry matches nothing. Planar. Needs jsts.
 */
export function intersectsSparse(xs: GeometryList, ys: GeometryList): number[][] {
  return sparse(xs, ys, isMeeting);
}

/** For each of `xs`, the indexes of the `ys` that it {@link contains}, found as by {@link intersectsSparse}. */
export function containsSparse(xs: GeometryList, ys: GeometryList): number[][] {
  return sparse(xs, ys, isContaining);
}

/** For each of `xs`, the indexes of the `ys` that it is {@link within}, found as by {@link intersectsSparse}. */
export function withinSparse(xs: GeometryList, ys: GeometryList): number[][] {
  return sparse(xs, ys, isWithin);
}
