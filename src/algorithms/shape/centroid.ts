import { GeoJsonError } from "../../errors/errors.js";
import { Point } from "../../geometry/index.js";
import { finiteModelOf, type GeometryLike, modelOf } from "../input.js";
import { type Pieces, piecesOf } from "./plane.js";

/**
 * The centre of mass, in x and y only. Planar. Only the parts of the highest dimension count: polygons by area
 * (whatever their winding), or else lines by length, or else points. A polygon with no area counts as its rings, and
 * a line with no length as a point. `undefined` when empty.
 */
export function centroid(geometry: GeometryLike): Point | undefined {
  const model = modelOf(geometry);
  const pieces = piecesOf(model);
  const centre = ofAreas(pieces) ?? ofLines(pieces) ?? ofPoints(pieces);
  if (!centre || Number.isFinite(centre.x + centre.y)) return centre;
  // The search for a position that is not finite comes last, so that valid geometry is read only once.
  finiteModelOf(model);
  throw new GeoJsonError("invalid", "the coordinates are too large for a centroid (scale them down)");
}

function ofAreas({ areas }: Pieces): Point | undefined {
  if (areas.length === 0) return undefined;
  let weight = 0;
  let sumX = 0;
  let sumY = 0;
  for (const rings of areas) {
    for (let i = 0; i < rings.length; i++) {
      const { flat, stride } = rings[i];
      // Measured from the ring's first position, so that a small ring far from the origin keeps its digits.
      const x0 = flat[0];
      const y0 = flat[1];
      let ax = 0;
      let ay = 0;
      let area = 0;
      let size = 0;
      let x = 0;
      let y = 0;
      for (let at = stride; at < flat.length; at += stride) {
        const bx = flat[at] - x0;
        const by = flat[at + 1] - y0;
        const cross = ax * by - bx * ay;
        size += Math.abs(ax * by);
        area += cross;
        x += (ax + bx) * cross;
        y += (ay + by) * cross;
        ax = bx;
        ay = by;
      }
      // An area within the rounding of its terms is none: dividing by it could put the centre anywhere.
      if (Math.abs(area) <= size * 4 * Number.EPSILON && size < Infinity) continue;
      const sign = i === 0 ? Math.sign(area) : -Math.sign(area);
      weight += sign * area;
      sumX += sign * (x / 3 + x0 * area);
      sumY += sign * (y / 3 + y0 * area);
    }
  }
  return mean(sumX, sumY, weight);
}

function ofLines({ lines, areas }: Pieces): Point | undefined {
  let weight = 0;
  let sumX = 0;
  let sumY = 0;
  for (const { flat, stride } of lines.concat(areas.flat())) {
    for (let a = 0, b = stride; b < flat.length; a = b, b += stride) {
      const length = Math.sqrt((flat[b] - flat[a]) ** 2 + (flat[b + 1] - flat[a + 1]) ** 2);
      weight += length;
      sumX += length * (flat[a] + flat[b]);
      sumY += length * (flat[a + 1] + flat[b + 1]);
    }
  }
  return mean(sumX, sumY, 2 * weight);
}

function ofPoints({ points, lines, areas }: Pieces): Point | undefined {
  let count = 0;
  let sumX = 0;
  let sumY = 0;
  for (const { flat, stride, kind } of [...points, ...lines, ...areas.map((rings) => rings[0])]) {
    for (let at = 0; at < (kind === "MultiPoint" ? flat.length : 1); at += stride) {
      count++;
      sumX += flat[at];
      sumY += flat[at + 1];
    }
  }
  return mean(sumX, sumY, count);
}

function mean(sumX: number, sumY: number, weight: number): Point | undefined {
  return weight === 0 ? undefined : new Point(sumX / weight, sumY / weight);
}
