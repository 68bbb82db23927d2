import { GeoJsonError } from "../../errors/errors.js";
import type { Coord, Geometry, MultiLineString, MultiPoint, MultiPolygon } from "../../geometry/index.js";
import { GeometryCollection, LineString, Point, Polygon } from "../../geometry/index.js";
import { boxOf } from "../../geometry/runs.js";
import { finiteModelOf, type GeometryList, mapModels } from "../input.js";
import { byXY, spanOf } from "../shape/plane.js";
import { cornerLeftOut } from "./coverage.js";
import { checkValid, fromJsts, isComplaint, type JstsGeometry, jsts, toJsts } from "./jsts.js";
import { combine, type Single, singlesOf } from "./parts.js";

/** The parts as jsts can take them: one that has collapsed is the line or the point that is left of it. */
export function soundParts(geometry: Geometry): Single[] {
  return singlesOf(finiteModelOf(geometry)).map((part) => {
    if (part.kind === "Point") return part;
    const run = part.kind === "Polygon" ? part.exterior : part;
    const span = spanOf(run);
    if (span === 0) return new Point(run.coords()[0]);
    if (part.kind === "LineString") return part;
    const holes = part.interiors.filter((hole) => spanOf(hole) === 2);
    if (span === 2) return new Polygon(run, holes);
    const sorted = run.coords().sort(byXY);
    return new LineString([sorted[0], sorted[sorted.length - 1]]);
  });
}

/** jsts can drop part of an invalid polygon from a union without a word, so each is checked first. */
export function validParts(geometry: Geometry): Single[] {
  const parts = soundParts(geometry);
  for (const part of parts) if (part.kind === "Polygon") checkValid(toJsts(part));
  return parts;
}

/** jsts can fail on valid shapes whose edges all but coincide. It is then tried on ever coarser grids, of so many digits. */
const GRIDS = [undefined, 14, 13, 12, 11, 10, 9];

export function dissolve(parts: Single[]): Single[] {
  const { UnaryUnionOp } = jsts();
  if (parts.length === 0) return [];
  const all = new GeometryCollection(parts);
  const wholeDigits = Math.ceil(Math.log10(Math.max(...(boxOf(all) ?? []).map(Math.abs))));
  let near: Coord | undefined;
  for (const digits of GRIDS) {
    try {
      const joined = fromJsts(UnaryUnionOp.union(digits ? onGrid(all, 10 ** (digits - wholeDigits)) : toJsts(all)));
      const lost = cornerLeftOut(parts, joined, 10 ** (wholeDigits - 8));
      if (!lost) return joined;
      near ??= lost;
    } catch (thrown) {
      // Rounding may itself have spoilt a polygon.
      if (digits && thrown instanceof GeoJsonError) continue;
      if (!isComplaint(thrown)) throw thrown;
      near ??= thrown.pt;
    }
  }
  const where = near ? ` near [${near.x}, ${near.y}]` : "";
  throw new GeoJsonError("invalid", `edges lie too close to be joined${where} (round the coordinates first)`);
}

function onGrid(all: GeometryCollection, scale: number): JstsGeometry {
  const round = (value: number): number => Math.round(value * scale) / scale;
  const rounded = all.mapCoords(({ x, y, z }) => ({ x: round(x), y: round(y), z }));
  return toJsts(new GeometryCollection(validParts(rounded)), scale);
}

/**
 * All that the geometries cover, once: shared borders dissolve, repeated points go, and lines are split where they
 * meet. The kind of the answer is as for {@link combine}, so nothing gives an empty GeometryCollection. A collapsed
 * polygon or line counts as the line or point that is left, and any other invalid polygon is a GeoJsonError. Planar.
 * The given positions keep their Z, a new one where two edges cross has none, and M is dropped. Where edges all
 * but coincide, coordinates may be rounded, to no fewer than nine digits. Needs jsts.
 */
export function union(geometries: GeometryList): MultiPoint | MultiLineString | MultiPolygon | GeometryCollection {
  return combine(dissolve(mapModels(geometries, "geometries", validParts).flat()));
}
