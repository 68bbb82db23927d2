// Keeps the `bbox` and the counts of each collection true while its features move or go.
import { GeoJsonError } from "../errors/errors.js";
import { Extent } from "../geometry/extent.js";
import { isObject, type JsonObject, own } from "../json/values.js";
import { INNER_COUNTS, INNER_MATCHED, MATCHED, RETURNED } from "../write/totals.js";
import { boxLike } from "./feature.js";
import { isSame } from "./values.js";

/** What an edit has done to one collection. */
export class Tally {
  private removed = 0;
  /** The extent of the new geometries. */
  private moved: Extent | undefined = undefined;
  /** The extent of the whole edited collection, once a pass has measured it. */
  extent: Extent | undefined = undefined;
  /** The members that have been copied as they were. */
  readonly copied: JsonObject = {};

  /** Notes a feature that has moved to `extent` or, with none, was removed. */
  add(extent: Extent | undefined): void {
    if (!extent) return void this.removed++;
    this.moved ??= new Extent();
    this.moved.merge(extent);
  }

  /** The value that a member should have. Until the extent is known, a box is only made large enough. */
  trueValue(name: string, value: unknown): unknown {
    if (name === "bbox") return Array.isArray(value) && value.every(Number.isFinite) ? this.trueBox(value) : value;
    const less = (count: unknown): unknown => (typeof count === "number" ? count - this.removed : count);
    if (name === RETURNED || MATCHED.includes(name)) return less(value);
    const inner = own(INNER_COUNTS, name) as string | undefined;
    if (!inner || !isObject(value)) return value;
    return { ...value, [inner]: less(value[inner]), [INNER_MATCHED]: less(value[INNER_MATCHED]) };
  }

  get needsExtent(): boolean {
    return Array.isArray(this.copied.bbox) && (this.removed > 0 || this.moved !== undefined);
  }

  /** The name of a member that was copied, and is false by now. */
  get falseMember(): string | undefined {
    return Object.keys(this.copied).find((name) => !isSame(this.copied[name], this.trueValue(name, this.copied[name])));
  }

  /** For a stream. Throws if it has sent a member that is false by now. */
  checkSent(source: string | undefined, index: number): void {
    const name = this.falseMember;
    if (name === undefined) return;
    const reason = {
      summary: "this edit makes a member false that the stream has sent already",
      fix: "write to a path",
    };
    throw new GeoJsonError("invalid", reason, { source, index, path: [name] });
  }

  private trueBox(box: number[]): unknown {
    const { moved, extent } = this;
    if (extent) return boxLike(box.length, extent) ?? box;
    if (!moved?.bbox || moved.isWithin(box)) return box;
    const [wide, axes] = [new Extent(), box.length / 2];
    wide.merge(moved);
    // A box that crosses the antimeridian has a part on either side.
    const parts = box[0] > box[axes] ? [box.with(axes, 180), box.with(0, -180)] : [box];
    for (const part of parts) wide.addRun(part, 0, part.length, axes);
    return boxLike(box.length, wide);
  }
}
