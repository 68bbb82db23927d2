// RFC 7946 §5: a bbox has two numbers for each dimension of the positions inside it.
import type * as geojson from "../../schemas/index.js";
import { type Path, Problem } from "../errors/errors.js";

/** The shortest and the longest of the positions seen. */
export class Dimensions {
  private least = Infinity;
  private most = 0;

  /** Takes a valid geometry. */
  add(geometry: geojson.Geometry | null): this {
    if (geometry?.type === "GeometryCollection") for (const member of geometry.geometries) this.add(member);
    else if (geometry) this.addPositions(geometry.coordinates);
    return this;
  }

  /** Takes the length of a position. */
  addLength(length: number): void {
    this.least = Math.min(this.least, length);
    this.most = Math.max(this.most, length);
  }

  merge(other: Dimensions): void {
    this.least = Math.min(this.least, other.least);
    this.most = Math.max(this.most, other.most);
  }

  /** Where positions differ, a box may follow either. It may leave out what comes after the altitude. */
  check(bbox: unknown, path: Path): void {
    const { most } = this;
    const least = Math.min(this.least, 3);
    if (!Array.isArray(bbox) || most === 0 || (bbox.length >= 2 * least && bbox.length <= 2 * most)) return;
    const axes = bbox.length < 2 * least ? least : most;
    const expected = `${2 * axes} numbers for positions of ${axes} dimensions`;
    throw new Problem("invalid", { expected, found: `${bbox.length} (RFC 7946 §5)` }, [...path, "bbox"]);
  }

  private addPositions(list: unknown[]): void {
    if (typeof list[0] !== "number") for (const item of list) this.addPositions(item as unknown[]);
    else this.addLength(list.length);
  }
}
