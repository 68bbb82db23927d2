// The geometries that go into a layer: their cells, and what the catalog has to say of them all.
import { within } from "../../errors/errors.js";
import { type Box, emptyBox, extend } from "../../geometry/box.js";
import { type Geometry, MultiLineString, MultiPoint, MultiPolygon } from "../../geometry/index.js";
import { boxOf } from "../../geometry/runs.js";
import { axesOf, M, simpleOf, Z } from "../../geometry/well-known.js";
import { toBlob } from "./blob.js";

export interface GeometryCell {
  readonly blob: Uint8Array;
  readonly box: Box | undefined;
  readonly axes: number;
  /** As GeoJSON names it. */
  readonly type: string;
}

/** With `asMulti`, a single geometry becomes the one part of a multiple one. Throws a Problem. */
export function geometryCellOf(given: Geometry, srsId: number, asMulti = false): GeometryCell {
  try {
    const axes = axesOf(given);
    const geometry = asMulti ? multiOf(given) : given;
    const box = boxOf(geometry);
    return { blob: toBlob(geometry, axes, box, srsId), box, axes, type: geometry.type };
  } catch (thrown) {
    throw within(thrown, "geometry");
  }
}

function multiOf(geometry: Geometry): Geometry {
  const part = simpleOf(geometry);
  const isEmpty = part.isEmpty();
  if (part.kind === "Point") return new MultiPoint(isEmpty ? [] : [part]);
  if (part.kind === "LineString") return new MultiLineString(isEmpty ? [] : [part]);
  return part.kind === "Polygon" ? new MultiPolygon(isEmpty ? [] : [part]) : part;
}

export class Survey {
  private readonly box = emptyBox();
  /** `null` when there are several. */
  private type: string | null | undefined;
  private some = 0;
  private all = Z | M;

  add({ box, axes, type }: GeometryCell): void {
    if (box) extend(this.box, box);
    if (type !== this.type) this.type = this.type === undefined ? type : null;
    this.some |= axes;
    this.all &= axes;
  }

  /** The one kind that all are of, or GEOMETRY. */
  get kind(): string {
    return this.type?.toUpperCase() ?? "GEOMETRY";
  }

  get extent(): Box | undefined {
    return this.box[0] <= this.box[2] ? [...this.box] : undefined;
  }

  /** The `z` or `m` of gpkg_geometry_columns. `before` is the one for rows that were there already. */
  flag(axis: number, before?: number): number {
    if (this.type === undefined) return before ?? 0;
    const flag = this.all & axis ? 1 : this.some & axis ? 2 : 0;
    return before === undefined || before === flag ? flag : 2;
  }
}
