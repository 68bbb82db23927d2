// From one system to another, by way of WGS 84.

import { FROM } from "../crs/input.js";
import { Problem } from "../errors/errors.js";
import { fix } from "../errors/reason.js";
import { canBeDegrees } from "../geometry/rules.js";
import type { NamedSystem } from "./resolve.js";
import type { Move, System } from "./system.js";

/** True for degrees with no shift, such as NAD83 and ETRS89. They skip proj4, whose radians would add noise. */
const isWgs84 = ({ definition }: System): boolean =>
  /^\+proj=longlat \+ellps=(WGS84|GRS80)\|[^|]*\|[^|]*\|0,0,0$/.test(definition);
const stay: Move = (x, y) => [x, y];

export function shareDatum(a: System, b: System): boolean {
  return a.definition === b.definition || (a.datum !== undefined && a.datum === b.datum);
}

/** The result gives the new x and y in a new array, and throws a Problem where there are none. */
export function projectorOf(from: NamedSystem, to: NamedSystem): Move {
  // A shift there and back would only add its error.
  const [source, target] = [from, to].map((system) => (shareDatum(from, to) && system.unshifted?.()) || system);
  const isSame = from.definition === to.definition;
  if (isSame && !from.isGeographic) return stay;
  const toDegrees = isSame || isWgs84(from) ? stay : source.toDegrees;
  const fromDegrees = isSame || isWgs84(to) ? stay : target.fromDegrees;
  const { isGeographic } = from;
  const notInSource = (x: number, y: number): Problem =>
    new Problem("invalid", {
      expected: isGeographic ? `a longitude and a latitude in ${from.name}` : `a position that exists in ${from.name}`,
      found: `[${x}, ${y}]`,
      fix: fix`if the input is in another system, say which with ${FROM}`,
    });

  return (x, y) => {
    if (isGeographic && !canBeDegrees(x, y)) throw notInSource(x, y);
    const degrees = toDegrees(x, y);
    if (!canBeDegrees(degrees[0], degrees[1])) throw notInSource(x, y);
    if (fromDegrees === stay) return degrees;
    const moved = fromDegrees(degrees[0], Math.max(-90, Math.min(90, degrees[1])));
    // Where a projection runs to infinity, rounding may leave a huge number in its place.
    if (Math.abs(moved[0]) < 1e12 && Math.abs(moved[1]) < 1e12) return moved;
    throw new Problem("invalid", { expected: `a position that ${to.name} can show`, found: `[${x}, ${y}]` });
  };
}
