import { checkOptions } from "../../errors/options.js";
import { toCoord } from "../../geometry/flat.js";
import type { CoordLike, Geometry, Polygon, Rect } from "../../geometry/index.js";
import { withoutRects } from "../../geometry/map.js";
import { checkArgument, FINITE, type GeometryLike, modelOf } from "../input.js";
import type { SameKind } from "../lines/runs.js";
import { centroid } from "../shape/centroid.js";

/** The options of {@link rotate}. */
export interface RotateOptions {
  /** What stays in place: the `"centroid"` (the default), the `"center"` of the bounding rectangle, or a position. */
  readonly around?: "centroid" | "center" | CoordLike | undefined;
}

type Turned<G> = G extends Rect ? Polygon : G;

function isPivot(value: unknown): boolean {
  if (typeof value === "string") return value === "centroid" || value === "center";
  const { x, y } = (value ?? {}) as { x?: unknown; y?: unknown };
  const axes = Array.isArray(value) ? value : [x, y];
  return axes.length >= 2 && axes.length <= 4 && axes.every(Number.isFinite);
}

/**
 * Turned counter-clockwise by `degrees`, on the plane. The kind stays, but a Rect becomes a Polygon. Z and M are kept,
 * and empty stays empty.
 */
export function rotate<G extends GeometryLike>(
  geometry: G,
  degrees: number,
  options?: RotateOptions,
): Turned<SameKind<G>>;
export function rotate(geometry: GeometryLike, degrees: number, options: RotateOptions = {}): Geometry {
  checkArgument("degrees", degrees, FINITE);
  checkOptions(options, { around: ['"centroid", "center" or a position', isPivot] });
  const { around = "centroid" } = options;
  const model = withoutRects(modelOf(geometry));
  const pivot =
    around === "centroid" ? centroid(model) : around === "center" ? model.boundingRect()?.center : toCoord(around);
  if (!pivot) return model;
  const radians = ((degrees % 360) * Math.PI) / 180;
  // Quarter turns are exact.
  const [sin, cos] = [Math.sin(radians), Math.cos(radians)].map((n) => (degrees % 90 === 0 ? Math.round(n) : n));
  return model.mapCoords(({ x, y, z, m }) => {
    const [dx, dy] = [x - pivot.x, y - pivot.y];
    return { x: pivot.x + dx * cos - dy * sin, y: pivot.y + dx * sin + dy * cos, z, m };
  });
}

/** Moved by `dx` and `dy`, on the plane. The kind, Z and M are kept, and empty stays empty. */
export function translate<G extends GeometryLike>(geometry: G, dx: number, dy: number): SameKind<G>;
export function translate(geometry: GeometryLike, dx: number, dy: number): Geometry {
  checkArgument("dx", dx, FINITE);
  checkArgument("dy", dy, FINITE);
  return modelOf(geometry).mapCoords(({ x, y, z, m }) => ({ x: x + dx, y: y + dy, z, m }));
}
