// What makes a list of points a function. Each error has the point's number as its path.
import type * as geojson from "../../schemas/index.js";
import { GeoJsonError } from "../errors/errors.js";
import { type Coord, type CoordLike, checkList, toCoord } from "../geometry/flat.js";
import { Line } from "../geometry/index.js";

/** `[x, y]` pairs or `{ x, y }` objects, or a LineString of the model or of plain GeoJSON. */
export type PointsLike = Iterable<CoordLike> | Line | geojson.LineString;

export function errorAt(index: number, reason: string): GeoJsonError {
  return new GeoJsonError("invalid", reason, { path: [index] });
}

export function pointOf(like: CoordLike): Coord {
  const point = toCoord(like);
  const { x, y, z, m } = point;
  if (!Number.isFinite(x) || !Number.isFinite(y))
    throw new GeoJsonError("invalid", `expected a finite x and y, found [${x}, ${y}]`);
  if (z === undefined && m === undefined) return point;
  const [extra, fix] =
    z === undefined ? [`an M of ${m}`, ""] : [`a Z of ${z}`, "use elevationProfile for a track, or "];
  throw new GeoJsonError(
    "invalid",
    `expected x and y alone, found ${extra}, which a function cannot keep (${fix}drop it with mapCoords(({ x, y }) => [x, y]))`,
  );
}

export function pointsOf(points: PointsLike): Coord[] {
  const line = points as Partial<geojson.LineString> | undefined;
  let list = points as Iterable<CoordLike>;
  if (points instanceof Line) list = points.coords();
  else if (line?.type === "LineString" && !(Symbol.iterator in line)) list = line.coordinates as CoordLike[];
  return Array.from(checkList(list, "points"), (like, index) => {
    try {
      return pointOf(like);
    } catch (thrown) {
      throw thrown instanceof GeoJsonError ? errorAt(index, thrown.reason) : thrown;
    }
  });
}

export function checkRising(points: readonly Coord[]): void {
  if (points.length < 2)
    throw new GeoJsonError("invalid", `expected two points or more of different x, found ${points.length}`);
  for (let i = 1; i < points.length; i++) {
    const [before, x] = [points[i - 1].x, points[i].x];
    if (x > before) continue;
    const fix = "PiecewiseLinear.fromUnsorted sorts points and drops repeated ones";
    throw errorAt(i, `expected x to rise strictly, as in a function, found ${x} after ${before} (${fix})`);
  }
}
