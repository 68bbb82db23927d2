// `geojson-serde/proj`: coordinates from one reference system to another, on proj4.

import type * as geojson from "../../schemas/index.js";
import { misuse, type Place, Problem, placed } from "../errors/errors.js";
import { A_FUNCTION, checkOptions, type Expectation } from "../errors/options.js";
import { fix, option, type Term } from "../errors/reason.js";
import { checkGeometry } from "../geometry/check.js";
import { crsName, definitionOf } from "../geometry/crs.js";
import { type Geometry, isGeometry, type Polygon, Rect } from "../geometry/index.js";
import { mapGeometry, withoutStale } from "../geometry/map.js";
import type { MapCoord } from "../geometry/primitives.js";
import { isObject } from "../json/values.js";
import type { Transform } from "../stream/options.js";
import type { Handlers } from "../stream/reporter.js";
import { Reporter } from "../stream/reporter.js";
import { crsOf, overruleBy, type ReferenceSystem, textOf, WGS_84 } from "./names.js";
import { FROM, type Projector, projectorOf, shareDatum, TO, watchingForDegrees } from "./projector.js";
import { type NamedSystem, resolve } from "./resolve.js";

export type { ReferenceSystem } from "./names.js";

/** The options of {@link reproject}. */
export interface ReprojectOptions {
  /** What the coordinates are in, whatever the input says. The default is the input's own system. */
  readonly from?: ReferenceSystem | undefined;
  /** The default is WGS 84. */
  readonly to?: ReferenceSystem | undefined;
}

/** The options of {@link reprojectGeometry}. */
export interface ReprojectGeometryOptions extends ReprojectOptions, Pick<Handlers, "onWarning"> {
  /** What the coordinates are in. */
  readonly from: ReferenceSystem;
}

const A_SYSTEM: Expectation = [
  "an EPSG code, a PROJ string, WKT or PROJJSON",
  (value) => Number.isInteger(value) || (typeof value === "string" && value.trim() !== "") || isObject(value),
];
const SYSTEMS = { from: A_SYSTEM, to: A_SYSTEM };

/**
 * The value of a reader's `transform` option. Z and M pass through, and every `bbox` is dropped. The reader's
 * `members.crs` names the result, unless that is WGS 84. A `from` or a `to` that cannot be used is a TypeError.
 */
export function reproject(options: ReprojectOptions = {}): Transform {
  checkOptions(options, SYSTEMS);
  const from = options.from === undefined ? undefined : textOf(options.from);
  const to = textOf(options.to ?? WGS_84);
  const given = from === undefined ? undefined : optionAsSystem(from, FROM, definitionOf(options.from));
  const target = optionAsSystem(to, TO, definitionOf(options.to));
  return {
    crs: /^\+proj=longlat \+(datum|ellps)=WGS84( \+(no_defs|type=crs|datum=WGS84))*$/.test(to) ? undefined : crsOf(to),
    overrule: from === undefined ? undefined : overruleBy(from),
    open(crs, reporter, place) {
      let source: NamedSystem;
      try {
        source = given ?? resolve(crsName(crs)?.trim() ?? String(WGS_84), FROM, definitionOf(crs));
      } catch (thrown) {
        // Not a Problem, which `onError` would skip for one feature after another.
        throw placed(thrown, place);
      }
      warnOfDoubts(source, target, reporter, place);
      const project = projectorOf(source, target);
      // A projection of the user's own may well be centred on the data.
      if (source.isGeographic || source.datum === undefined) return keepingZAndM(project);
      return keepingZAndM(
        watchingForDegrees(project, (found) => {
          const summary = `${source.name} is in metres or feet, but the first position looks like degrees`;
          reporter.warn("range", { summary, found, fix: fix`if it is, name WGS 84 (EPSG:4326) with ${FROM}` }, place);
        }),
      );
    },
  };
}

function keepingZAndM(project: Projector): MapCoord {
  return ({ x, y, z, m }) => {
    const moved = project(x, y);
    return z === undefined && m === undefined ? moved : { x: moved[0], y: moved[1], z, m };
  };
}

function optionAsSystem(text: string, term: Term, fallback: string | undefined): NamedSystem {
  try {
    return resolve(text, term, fallback);
  } catch (thrown) {
    throw thrown instanceof Problem ? misuse(thrown.reason, option(term.option as string)) : thrown;
  }
}

function warnOfDoubts(source: NamedSystem, target: NamedSystem, reporter: Reporter, place: Place): void {
  if (shareDatum(source, target)) return;
  const advice = "for better, give a definition with +towgs84 or +nadgrids";
  for (const { name, doubt } of [source, target])
    if (doubt) reporter.warn("crs", { summary: `${name} ${doubt}`, fix: advice }, place);
}

/** A loop calls `reprojectGeometry` with the same systems again and again. */
let last: { key: string; project: MapCoord } | undefined;
let toConsole: Reporter | undefined;

/**
 * A copy of a value of the model, or of a plain GeoJSON geometry, in another system. Z and M pass through. A position
 * that cannot be projected is a GeoJsonError. A Rect gives a Polygon, since its sides need not stay upright.
 */
export function reprojectGeometry<G extends Geometry | geojson.Geometry>(
  geometry: G,
  options: ReprojectGeometryOptions,
): G extends Rect ? Polygon : G {
  // Null is checked where undefined would be let through.
  checkOptions({ ...options, from: options?.from ?? null }, { ...SYSTEMS, onWarning: A_FUNCTION });
  const { from, to = WGS_84, onWarning } = options;
  const key = [from, to].flatMap((system) => [textOf(system), definitionOf(system)]).join("\0");
  if (last?.key !== key || onWarning) {
    toConsole ??= new Reporter({});
    last = { key, project: reproject({ from, to }).open(undefined, onWarning ? new Reporter(options) : toConsole, {}) };
  }
  try {
    const whole = geometry instanceof Rect ? geometry.toPolygon() : geometry;
    const valid = isGeometry(whole) ? whole : checkGeometry(whole, { mode: "write" }, []);
    return mapGeometry(valid, last.project, withoutStale) as never;
  } catch (thrown) {
    throw placed(thrown);
  }
}
