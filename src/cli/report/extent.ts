// An extent for people: each axis by its name, with the digits that its size calls for.
import { canBeDegrees } from "../../geometry/rules.js";

/** Four or five digits of `size`, and at most `most` decimals. */
function rounded(value: number, size: number, most: number): number {
  const decimals = Math.max(0, Math.min(most, 4 - Math.floor(Math.log10(size))));
  return +value.toFixed(decimals) || 0;
}

export function extentText(bbox: readonly number[], isProjected: boolean): string {
  const [from, to] = [bbox.slice(0, bbox.length / 2), bbox.slice(bbox.length / 2)];
  const inDegrees = !isProjected && canBeDegrees(from[0], from[1]) && canBeDegrees(to[0], to[1]);
  const crosses = from[0] > to[0];
  const size = Math.max(to[0] - from[0] + (crosses ? 360 : 0), to[1] - from[1]);
  const axes = inDegrees ? ["longitude", "latitude", "z"] : ["x", "y", "z"];
  const ranges = from.map((least, axis) => {
    const [a, b] = [least, to[axis]].map((value) =>
      axis < 2 ? rounded(value, size, inDegrees ? 6 : 3) : rounded(value, to[2] - least, 3),
    );
    return `${axes[axis]} ${a === b ? a : `${a} to ${b}`}${axis === 0 && crosses ? " across the antimeridian" : ""}`;
  });
  return ranges.join(", ");
}
