// One reference system, as its way to longitude and latitude on WGS 84 and back. Only this file calls proj4.
import proj4, { type ProjectionDefinition } from "proj4";

/** Gives NaN where there is no answer. */
export type Move = (x: number, y: number) => number[];

export interface System {
  /** Two systems with one definition need no conversion. */
  readonly definition: string;
  readonly isGeographic: boolean;
  readonly toDegrees: Move;
  readonly fromDegrees: Move;
  /** Equal for systems that share a datum. */
  readonly datum?: string;
  /** The system without its shift to WGS 84, for use with another on the same datum. */
  unshifted?(): System;
  /** False for a projection that no built-in code is known to have. */
  readonly isBuiltIn?: boolean;
  /** Why positions may be further off than is usual. In a warning, it follows the system's name. */
  readonly doubt?: string | undefined;
}

/** A definition that proj4 has parsed. */
interface Parsed extends Required<Omit<ProjectionDefinition, "datum">> {
  readonly datum: { readonly grids?: { name: string; mandatory: boolean; grid: unknown; isNull: boolean }[] };
}

/** Throws what proj4 throws, which may be a string. */
export function parse(definition: string): Parsed {
  return new proj4.Proj(definition) as unknown as Parsed;
}

export function systemOf(definition: string, parsed: Parsed = parse(definition)): System {
  const { forward, inverse } = proj4(parsed as never, "WGS84");
  // The order of axes is always x, then y. But a grid that counts west and south does so in GeoJSON too.
  const isTurned = /[ws]/.test(parsed.axis);
  const moveBy =
    (convert: (position: number[], enforceAxis: boolean) => number[]): Move =>
    (x, y) => {
      try {
        return convert([x, y], isTurned);
      } catch {
        return [Number.NaN, Number.NaN];
      }
    };
  const isGeographic = parsed.projName === "longlat";
  return { definition, isGeographic, toDegrees: moveBy(forward), fromDegrees: moveBy(inverse) };
}

/**
 * An entry of the table is `projection|datum|accuracy|shift`, and then `|box:shift` for each region that has a shift of
 * its own, the best first. The accuracy is in metres, `?` if there is no known shift, or else empty. A box is in the
 * system's own coordinates, as PROJ has it, and crosses the antimeridian if it begins beyond its end.
 * With `own`, that projection gets the entry's shifts, whose boxes must then be in degrees.
 */
export function systemOfEntry(entry: string, own?: string): System {
  const definition = own ? own + entry.slice(entry.indexOf("|")) : entry;
  const [projection, datum, accuracy, shift, ...rest] = definition.split("|");
  const shifted = (by: string): System => systemOf(`${projection} +towgs84=${by}`);
  // With no shift, proj4 leaves the datum out of the way.
  const main =
    /^[0,]+$/.test(shift) && /\+ellps=(GRS80|WGS84)|@null/.test(projection) ? systemOf(projection) : shifted(shift);
  const regions = rest.map((region) => {
    const [box, by] = region.split(":");
    return { box: box.split(",").map(Number), system: shifted(by) };
  });
  const locate = own ? systemOf(own).toDegrees : undefined;
  const systemAt = (x: number, y: number): System => {
    if (locate) [x, y] = locate(x, y);
    return regions.find(({ box }) => holds(box, x, y))?.system ?? main;
  };
  const toDegrees: Move = (x, y) => systemAt(x, y).toDegrees(x, y);
  const fromDegrees: Move = (lon, lat) => {
    const rough = main.fromDegrees(lon, lat);
    const system = systemAt(rough[0], rough[1]);
    return system === main ? rough : system.fromDegrees(lon, lat);
  };
  const inexact = `has a shift to WGS 84 that is good only to about ${accuracy} m${rest.length > 0 ? " in places" : ""}`;
  const doubt = accuracy === "?" ? "has no known shift to WGS 84, so its datum is taken for that" : accuracy && inexact;
  const moves = regions.length > 0 ? { ...main, toDegrees, fromDegrees } : main;
  return { ...moves, definition, isBuiltIn: !own, datum, unshifted: () => systemOf(projection), doubt };
}

/** Whether two PROJ strings with no shift put positions near the origin in the same places. */
export function isSameGrid(a: string, b: string): boolean {
  const { x0, y0, to_meter = 1, projName } = parse(a);
  if (a.includes("+pm=") !== b.includes("+pm=")) return false;
  const [first, second] = [a, b].map((definition) => systemOf(definition).toDegrees);
  return (projName === "longlat" ? [10] : [-1e5, 3e5]).every((step) => {
    const [x, y] = [(x0 + step) / to_meter, (y0 + step) / to_meter];
    const [here, there] = [first(x, y), second(x, y)];
    return Math.hypot(here[0] - there[0], here[1] - there[1]) < 1e-7;
  });
}

/** Whether a box holds a position. `scripts/systems/generate.mjs` uses it too. */
export function holds(box: readonly number[], x: number, y: number): boolean {
  return y >= box[1] && y <= box[3] && (box[0] <= box[2] ? x >= box[0] && x <= box[2] : x >= box[0] || x <= box[2]);
}
