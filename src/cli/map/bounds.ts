// How far the data reaches, and which way round the globe it is best seen.
import { type Box, emptyBox, extend, extendBox } from "../../geometry/box.js";
import { canBeDegrees } from "../../geometry/rules.js";

/** A map of most of the world keeps Greenwich in its middle, unless another middle makes it this much narrower. */
const LEAST_GAIN = 45;

const modulo = (value: number, period: number): number => ((value % period) + period) % period;

export class Bounds {
  /** The box of the coordinates, with no wrapping at the antimeridian. */
  readonly plain: Box = emptyBox();
  /** For each degree east of -180, the first and the last fraction of it that is covered. */
  private readonly firsts = new Float64Array(360).fill(Infinity);
  private readonly lasts = new Float64Array(360).fill(-Infinity);

  get isEmpty(): boolean {
    return this.plain[0] > this.plain[2];
  }

  get canBeDegrees(): boolean {
    const [west, south, east, north] = this.plain;
    return this.isEmpty || (canBeDegrees(west, south) && canBeDegrees(east, north));
  }

  /** Takes a connected part, as x and y in turn. */
  add(run: number[]): void {
    const { firsts, lasts } = this;
    const box = emptyBox();
    extendBox(box, run, 0, run.length, 2);
    extend(this.plain, box);
    const [west, , east] = box;
    if (!this.canBeDegrees) return;
    for (let degree = Math.floor(west); degree <= east; degree++) {
      const i = modulo(degree + 180, 360);
      firsts[i] = Math.min(firsts[i], Math.max(0, west - degree));
      lasts[i] = Math.max(lasts[i], Math.min(1, east - degree));
    }
  }

  /** The box to show if the coordinates are degrees. Where it crosses the antimeridian, its east is beyond 180. */
  onGlobe(): Box {
    const { plain, firsts, lasts } = this;
    if (!this.canBeDegrees || plain[2] - plain[0] <= 180) return plain;
    const covered = [...firsts.keys()].filter((i) => firsts[i] <= lasts[i]);
    let [west, east] = [-180, 180];
    // Whatever follows the widest gap is the west of the map.
    for (const [n, i] of covered.entries()) {
      const before = covered.at(n - 1) as number;
      const [from, to] = [i - 180 + firsts[i], before + (n === 0 ? -180 : 180) + lasts[before]];
      if (to - from < east - west) [west, east] = [from, to];
    }
    const isBetter = east - west < Math.max(180, Math.min(360, plain[2] - plain[0]) - LEAST_GAIN);
    return isBetter ? [west, plain[1], east, plain[3]] : plain;
  }
}
