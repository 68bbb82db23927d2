// From one system to another, by way of WGS 84.

import { Problem } from "../errors/errors.js";
import { fix, option, type Term } from "../errors/reason.js";
import { canBeDegrees } from "../geometry/rules.js";
import type { NamedSystem } from "./resolve.js";
import type { Move, System } from "./system.js";

/** Gives the new x and y, in an array that is the caller's to keep. Throws a Problem where there are none. */
export type Projector = (x: number, y: number) => number[];

export const FROM: Term = option("from", undefined, "reproject({ from })");
export const TO: Term = option("to", undefined, "reproject({ to })");

/** As NAD83 and ETRS89 are, whose numbers would otherwise pick up noise on the way through radians. */
const isWgs84 = ({ definition }: System): boolean =>
  /^\+proj=longlat \+ellps=(WGS84|GRS80)\|[^|]*\|[^|]*\|0,0,0$/.test(definition);
const stay: Move = (x, y) => [x, y];

export function shareDatum(a: System, b: System): boolean {
  return a.definition === b.definition || (a.datum !== undefined && a.datum === b.datum);
}

export function projectorOf(from: NamedSystem, to: NamedSystem): Projector {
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

/** Degrees that are taken for metres all land on one spot, and no writer could tell afterwards. */
export function watchingForDegrees(project: Projector, warn: (found: string) => void): Projector {
  let isFirst = true;
  return (x, y) => {
    if (isFirst && (x !== 0 || y !== 0)) {
      isFirst = false;
      if (canBeDegrees(x, y)) warn(`[${x}, ${y}]`);
    }
    return project(x, y);
  };
}
