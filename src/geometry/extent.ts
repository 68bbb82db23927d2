// Bounding boxes (RFC 7946 §5), in constant memory.
import type * as geojson from "../../schemas/index.js";
import { extendAxis } from "./box.js";
import type { Flat } from "./flat.js";
import { isInRange } from "./rules.js";
import { eachRunOf } from "./runs.js";

// The places in `bounds`. The first five hold the least that has been seen, and the last five the greatest.
const [WEST, SOUTH, LOW, FROM_EAST, STRIDE, EAST, NORTH, HIGH, FROM_WEST] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const NOTHING = Array.from({ length: 10 }, (_, place) => (place < EAST ? Infinity : -Infinity));
const part = [Infinity, -Infinity];

/**
 * A box crosses the antimeridian when the data leaves a gap of more than 180° on the other side. A gap so wide always
 * holds the prime meridian, so it is enough to know how near to that the data comes from the west and from the east.
 */
export class Extent {
  /** The whole state. `merge` needs nothing else, so an Extent can come from another thread. */
  readonly bounds: number[] = NOTHING.slice();

  clear(): void {
    for (let i = 0; i < NOTHING.length; i++) this.bounds[i] = NOTHING[i];
  }

  /** Adds a geometry, of the model or plain. */
  add(geometry: unknown): this {
    eachRunOf(geometry, (flat, start, end, stride) => this.addRun(flat, start, end, stride));
    return this;
  }

  merge(other: Pick<Extent, "bounds">): void {
    const { bounds } = this;
    for (let i = 0; i < EAST; i++) bounds[i] = Math.min(bounds[i], other.bounds[i]);
    for (let i = EAST; i < bounds.length; i++) bounds[i] = Math.max(bounds[i], other.bounds[i]);
  }

  /** With altitudes if every position has one; `undefined` if there is no position. */
  get bbox(): geojson.BBox | undefined {
    const { bounds } = this;
    if (bounds[WEST] === Infinity) return undefined;
    const inDegrees = isInRange(bounds[WEST], bounds[SOUTH]) && isInRange(bounds[EAST], bounds[NORTH]);
    const gap = bounds[FROM_EAST] - bounds[FROM_WEST];
    const crosses = inDegrees && Number.isFinite(gap) && gap > 180;
    const west = bounds[crosses ? FROM_EAST : WEST];
    const east = bounds[crosses ? FROM_WEST : EAST];
    // A missing Z is NaN.
    return bounds[STRIDE] > 2 && !Number.isNaN(bounds[LOW])
      ? [west, bounds[SOUTH], bounds[LOW], east, bounds[NORTH], bounds[HIGH]]
      : [west, bounds[SOUTH], east, bounds[NORTH]];
  }

  /** Whether a valid box holds every position. */
  isWithin(box: readonly number[]): boolean {
    const { bounds } = this;
    const axes = box.length / 2;
    const [west, east] = [box[0], box[axes]];
    const holdsX =
      west <= east
        ? west <= bounds[WEST] && bounds[EAST] <= east
        : bounds[FROM_WEST] <= east && west <= bounds[FROM_EAST];
    const holdsZ = axes < 3 || (bounds[STRIDE] > 2 && box[2] <= bounds[LOW] && bounds[HIGH] <= box[axes + 2]);
    return holdsX && holdsZ && box[1] <= bounds[SOUTH] && bounds[NORTH] <= box[axes + 1];
  }

  /** Adds a connected part, whose positions are the doubles from `start` to `end`. */
  addRun(values: Flat, start: number, end: number, stride: number): void {
    const { bounds } = this;
    bounds[STRIDE] = Math.min(bounds[STRIDE], stride);
    extendAxis(bounds, SOUTH, values, start + 1, end, stride);
    if (stride > 2) extendAxis(bounds, LOW, values, start + 2, end, stride);
    // Lines are straight in longitude and latitude (§3.1.1), so a connected part covers all between its extremes.
    part[0] = Infinity;
    part[1] = -Infinity;
    extendAxis(part, 0, values, start, end, stride);
    const west = part[0];
    const east = part[1];
    bounds[WEST] = Math.min(bounds[WEST], west);
    bounds[EAST] = Math.max(bounds[EAST], east);
    if (west < 0) bounds[FROM_WEST] = Math.max(bounds[FROM_WEST], Math.min(east, 0));
    if (east >= 0) bounds[FROM_EAST] = Math.min(bounds[FROM_EAST], Math.max(west, 0));
  }
}
