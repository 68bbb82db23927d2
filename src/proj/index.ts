// `geojson-serde/proj`: coordinates from one reference system to another, on proj4.

import type * as geojson from "../../schemas/index.js";
import { type Crs, UNKNOWN } from "../crs/crs.js";
import { FROM, type Transform } from "../crs/input.js";
import { labelled } from "../crs/label.js";
import { GeoJsonError, misuse, Problem, placed, placing } from "../errors/errors.js";
import { A_FUNCTION, checkOptions, type Expectation } from "../errors/options.js";
import { attempt } from "../errors/problems.js";
import { fix, option, type Term } from "../errors/reason.js";
import { type Handlers, Reporter } from "../errors/reporter.js";
import { checkGeometry } from "../geometry/check.js";
import { type Geometry, isGeometry, type Polygon, type Rect } from "../geometry/index.js";
import { mapGeometry, withoutRects, withoutStale } from "../geometry/map.js";
import type { MapCoord } from "../geometry/primitives.js";
import { canBeDegrees } from "../geometry/rules.js";
import { isObject } from "../json/values.js";
import { crsOfOption, outputMemberOf, type ReferenceSystem } from "./names.js";
import { projectorOf, shareDatum } from "./projector.js";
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
const TO = option("to", undefined, "reproject({ to })");
const SYSTEMS = { from: A_SYSTEM, to: A_SYSTEM };

/**
 * The value of a reader's `transform` option. Z changes only its unit, and every `bbox` is dropped. The reader's
 * `members.crs` names the result, unless that is WGS 84. A `from` or a `to` that cannot be used is a TypeError.
 */
export function reproject(options: ReprojectOptions = {}): Transform {
  checkOptions(options, SYSTEMS);
  const from = options.from === undefined ? undefined : crsOfOption(options.from);
  const to = crsOfOption(options.to ?? 4326);
  const given = from && optionAsSystem(from, FROM);
  const target = optionAsSystem(to, TO);
  return {
    crs: outputMemberOf(to),
    from,
    open(crs, reporter, place) {
      // Not a Problem, which `onError` would skip for one feature after another.
      const source = given ?? placing(() => systemOf(crs, FROM), place);
      const advice = "for better, give a definition with +towgs84 or +nadgrids";
      for (const { name, doubt } of shareDatum(source, target) ? [] : [source, target])
        if (doubt) reporter.warn("crs", { summary: `${name} ${doubt}`, fix: advice }, place);

      // Degrees that are taken for metres all land on one spot, and no writer could tell afterwards. A projection of
      // the user's own is not checked, since it may well be centred on the data.
      let isUnchecked = !source.isGeographic && source.isBuiltIn;
      const checkFirst = (x: number, y: number): void => {
        isUnchecked = false;
        if (!canBeDegrees(x, y)) return;
        const summary = `${source.name} is in metres or feet, but the first position looks like degrees`;
        const reason = { summary, found: `[${x}, ${y}]` };
        if (from) reporter.warn("range", reason, place);
        else throw new GeoJsonError("invalid", { ...reason, fix: fix`name its true system with ${FROM}` }, place);
      };
      const project = projectorOf(source, target);
      const zFactor = source.height / target.height;
      return ({ x, y, z, m }) => {
        if (isUnchecked && (x !== 0 || y !== 0)) checkFirst(x, y);
        const moved = project(x, y);
        return z === undefined && m === undefined ? moved : { x: moved[0], y: moved[1], z: z && z * zFactor, m };
      };
    },
  };
}

function systemOf({ name, code, vertical, definition }: Crs, term: Term): NamedSystem {
  if (name === UNKNOWN.name)
    throw new Problem("invalid", { summary: "the system is unknown", fix: fix`say which it is, with ${term}` });
  return resolve(vertical && name !== definition ? `EPSG:${code}+${vertical}` : name, term, definition);
}

function optionAsSystem(crs: Crs, term: Term): NamedSystem {
  const system = attempt(() => systemOf(crs, term));
  if (system instanceof Problem) throw misuse(system.reason, option(term.option as string));
  return system;
}

/** A loop calls `reprojectGeometry` with the same systems again and again. */
let last: { key: string; project: MapCoord } | undefined;
let toConsole: Reporter | undefined;

/**
 * A copy of a value of the model, or of a plain GeoJSON geometry, in another system. Z changes only its unit. A position
 * that cannot be projected is a GeoJsonError. A Rect gives a Polygon, since its sides need not stay upright.
 */
export function reprojectGeometry<G extends Geometry | geojson.Geometry>(
  geometry: G,
  options: ReprojectGeometryOptions,
): G extends Rect ? Polygon : G {
  // A missing `from` becomes null, since checkOptions lets undefined through.
  checkOptions({ ...options, from: options?.from ?? null }, { ...SYSTEMS, onWarning: A_FUNCTION });
  const { from, to = 4326, onWarning } = options;
  const [source, target] = [from, to].map(crsOfOption);
  const key = [source.name, source.definition, target.name, target.definition].join("\0");
  if (last?.key !== key || onWarning) {
    toConsole ??= new Reporter({});
    const reporter = onWarning ? new Reporter(options) : toConsole;
    last = { key, project: reproject({ from, to }).open(source, reporter, {}) as MapCoord };
  }
  try {
    const valid = isGeometry(geometry) ? withoutRects(geometry) : checkGeometry(geometry, { mode: "write" }, []);
    return labelled(mapGeometry(valid, last.project, withoutStale), target) as never;
  } catch (thrown) {
    throw placed(thrown);
  }
}
