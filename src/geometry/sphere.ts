// Which side of a ring is inside, on a globe. Edges are great circles, and go the short way round.
import type { Flat } from "./flat.js";

interface Ring {
  readonly flat: Flat;
  readonly stride: number;
}

const HALF_DEGREE = Math.PI / 360;

/**
 * The area inside each ring of a polygon, on the unit sphere: positive when it runs counter-clockwise. Inside is the
 * side that holds no pole, as on a map, however large. A ring that circles the axis has a pole on either side, and
 * takes the smaller, unless it and a hole bound a belt.
 */
export function sphericalAreas(rings: readonly Ring[]): number[] {
  const sweeps = rings.map(sweepOf);
  const [exterior] = sweeps;
  const hole = exterior?.turns ? sweeps.find(({ turns }, i) => i > 0 && turns !== 0) : undefined;
  return sweeps.map(({ under, turns }) => {
    const north = hole ? hole.under / hole.turns - exterior.under / exterior.turns : under * turns;
    return 2 * Math.PI * (north < 0 ? -turns : turns) - under;
  });
}

/**
 * Whether a ring is a box as wide as the map, with no positions between its sides. The short way round it would have
 * no width, so its edges are taken for whole parallels.
 */
export function isZone({ flat, stride }: Ring): boolean {
  let isWide = false;
  for (let at = stride; at < flat.length; at += stride) {
    const width = Math.abs(flat[at] - flat[at - stride]);
    if (width === 0) continue;
    if (width !== 360 || flat[at + 1] !== flat[at + 1 - stride]) return false;
    isWide = true;
  }
  return isWide;
}

/** The area between a ring and the equator, and how often the ring goes east round the axis. */
function sweepOf(ring: Ring): { under: number; turns: number } {
  const { flat, stride } = ring;
  const zone = isZone(ring);
  let [under, turns, before] = [0, 0, 0];
  for (let at = 0; at < flat.length; at += stride) {
    const y = flat[at + 1];
    const height = Math.tan(Math.max(-90, Math.min(90, y)) * HALF_DEGREE);
    const east = at === 0 ? 0 : flat[at] - flat[at - stride];
    // An edge along a pole has no length, but says how much of the map's border the ring takes in.
    if (zone || (Math.abs(y) >= 90 && y === flat[at + 1 - stride]))
      under += 2 * east * HALF_DEGREE * Math.sin(2 * y * HALF_DEGREE);
    else {
      const jumps = Math.abs(east) > 180 ? Math.round(east / 360) : 0;
      turns -= jumps;
      under += 2 * Math.atan2(Math.tan((east - 360 * jumps) * HALF_DEGREE) * (before + height), 1 + before * height);
    }
    before = height;
  }
  return { under, turns };
}
