// The geometries that go into a layer: their cells, and what the catalog has to say of them all.
import { Problem, within } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { fix } from "../../errors/reason.js";
import { type Box, emptyBox, extend } from "../../geometry/box.js";
import { type Geometry, MultiLineString, MultiPoint, MultiPolygon } from "../../geometry/index.js";
import { boxOf } from "../../geometry/runs.js";
import { axesOf, M, simpleOf, Z } from "../../geometry/well-known.js";
import { headerOf, toBlob } from "./blob.js";
import type { GeometryColumn, Table } from "./catalog.js";
import { type Database, named } from "./database.js";
import { canRetype } from "./definition.js";
import { isAssignable } from "./functions.js";
import { WRITE_ANEW } from "./options.js";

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

/** Gathers the extent, the kind and the axes of the geometries that are written. */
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

  /** The `z` or `m` of gpkg_geometry_columns. `before` is the layer's flag before this write. */
  flag(axis: number, before?: number): number {
    if (this.type === undefined) return before ?? 0;
    const flag = this.all & axis ? 1 : this.some & axis ? 2 : 0;
    return before === undefined || before === flag ? flag : 2;
  }
}

/** Decides which geometries an existing layer accepts, and in what form. */
export class LayerKind {
  /** True once the layer's kind has been changed to GEOMETRY. */
  isWidened = false;
  /** For each kind that was looked for: whether the layer holds one despite its declared kind. */
  private readonly strays = new Map<string, boolean>();

  constructor(
    private readonly db: Database,
    private readonly table: Table,
    readonly column: GeometryColumn,
  ) {}

  /** Throws a Problem. Nothing changes until `accept`. */
  geometryCellOf(geometry: Geometry): GeometryCell {
    const { kind } = this.column;
    const own = geometry.type.toUpperCase();
    const srsId = this.table.srsId as number;
    if (isAssignable(kind, own)) return geometryCellOf(geometry, srsId);
    if (isAssignable(kind, `MULTI${own}`)) return geometryCellOf(geometry, srsId, true);
    // A COMPOUNDCURVE is read as a LineString, so a LineString may be written back, by widening the layer.
    const isKin = own === `MULTI${kind}` || (own === "LINESTRING" && kind === "COMPOUNDCURVE");
    if (this.holds(own) || (isKin && (this.isWidened || canRetype(this.db, this.table.name))))
      return geometryCellOf(geometry, srsId);
    const reason = {
      expected: `this layer's ${kind}`,
      found: `a ${geometry.type}`,
      fix: fix`convert it, or ${WRITE_ANEW}`,
    };
    throw new Problem("schema", reason, ["geometry"]);
  }

  /** The catalog changes before the row goes in, since the triggers of older files consult it. */
  accept({ type }: GeometryCell): void {
    if (this.isWidened || this.strays.get(type.toUpperCase()) !== false) return;
    const update = "UPDATE gpkg_geometry_columns SET geometry_type_name = 'GEOMETRY'";
    this.db.run(`${update} WHERE table_name = ? COLLATE NOCASE`, this.table.name);
    this.isWidened = true;
  }

  /** A shapefile has one type for Polygons and MultiPolygons, so GDAL puts both in a POLYGON layer. */
  private holds(kind: string): boolean {
    if (!this.strays.has(kind)) this.strays.set(kind, this.search(kind));
    return this.strays.get(kind) as boolean;
  }

  private search(kind: string): boolean {
    const { db, table, column } = this;
    // A geometry that cannot be read is for `read` to explain.
    for (const [, cell] of db.scan(table.name, named(table.key as string), [named(column.name)]))
      if (cell !== null && attempt(() => headerOf(cell).kind) === kind) return true;
    return false;
  }
}
