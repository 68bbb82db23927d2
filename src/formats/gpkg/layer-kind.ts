// Which geometries a layer that is there takes, and in what form.

import { Problem } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { fix } from "../../errors/reason.js";
import type { Geometry } from "../../geometry/index.js";
import { headerOf } from "./blob.js";
import type { GeometryColumn, Table } from "./catalog.js";
import { type Database, named } from "./database.js";
import { canRetype } from "./definition.js";
import { isAssignable } from "./functions.js";
import { WRITE_ANEW } from "./options.js";
import { type GeometryCell, geometryCellOf } from "./write-geometry.js";

export class LayerKind {
  /** Whether the layer has been opened to every kind. */
  isWidened = false;
  /** By kind: whether the layer had one, against its own declaration. */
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
    // A line is no COMPOUNDCURVE, though that is what one reads as, so the layer is opened to every kind.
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
