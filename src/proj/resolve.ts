// From a system's name or definition to a System, or to the reason that there is none.

import { DEFINITIONS } from "../../data/proj-definitions.js";
import { crsOfText, isDefinition } from "../crs/crs.js";
import { lookUp } from "../crs/packed.js";
import { Problem, quote } from "../errors/errors.js";
import { fix, inCode, type Term } from "../errors/reason.js";
import { type Parsed, parse, type System, systemOf, systemOfEntry } from "./system.js";

export interface NamedSystem extends System {
  /** As a message shows it. */
  readonly name: string;
}

const STATES_SHIFT = /TOWGS84|BOUNDCRS|nadgrids/i;
const NUMERIC = /^(l(at|on)_\w+|lonc|[xyk]_0|[abhkR]|rf|alpha|gamma|zone|to_meter|towgs84)$/;

/** What proj4 takes from WKT or PROJJSON and then puts kilometres from GDAL. An interop test looks for more. */
const MISREAD = [
  /"(Equidistant.Cylindrical|Equirectangular|Plate.Carree|Stereographic_North_Pole)[^"]*"/,
  /"(Popular Visualisation Pseudo Mercator|Hotine Oblique Mercator \(variant .\))"/,
  /PROJECTION\[\s*"Mercator"|^COMPD_CS.*Pseudo-Mercator|"X_Scale",\s*-1|PRIMEM\["Ferro".*"Cassini"/s,
];

/** `fallback` is the definition that an input has beside the code. `term` is the option for the fix. Throws a Problem. */
export function resolve(text: string, term: Term, fallback?: string): NamedSystem {
  const crs = crsOfText(text);
  const code = crs?.authority === "EPSG" && !STATES_SHIFT.test(text) ? crs.code : undefined;
  const entry = code === undefined ? undefined : lookUp(DEFINITIONS, code);
  const title = /^\w+\s*\[\s*"([^"]+)"/.exec(text)?.[1];
  const name = code === undefined ? quote(title ?? text, 80) : `EPSG:${code}`;
  if (entry) return { ...systemOfEntry(entry), name };
  const definition = isDefinition(text) ? text : fallback;
  if (definition === undefined) {
    const advice = fix`give its PROJ string, WKT or PROJJSON with ${term}`;
    throw new Problem("invalid", { summary: `there is no built-in definition of ${name}`, fix: advice });
  }
  return { ...defined(definition, name, term), name };
}

function defined(given: string, name: string, term: Term): System {
  // PROJ takes its parameters without the plus as well.
  const definition = /^\w+=/.test(given) ? given.replace(/(^|\s)(?=[a-z])/gi, "$1+") : given;
  const refusal = (why: string, advice = fix`give a PROJ string with ${term}`): Problem =>
    new Problem("invalid", { summary: `the definition of ${name} ${why}`, fix: advice });
  let parsed: Parsed;
  try {
    parsed = parse(definition);
  } catch {
    throw refusal("is malformed, or has a projection that proj4 lacks");
  }
  if (parsed.projName === "geocent") throw refusal("is geocentric, and only x and y are reprojected");
  const isText = !definition.startsWith("+");
  const stray = isText ? undefined : strayIn(definition, parsed);
  if (stray)
    throw refusal(`has ${quote(stray)}, which proj4 would pass over`, fix`correct it, or give WKT with ${term}`);
  if (isText && MISREAD.some((pattern) => pattern.test(definition))) throw refusal("has a method that proj4 misreads");
  // proj4 would take these for degrees.
  if (isText && /UNIT\s*\[\s*"(grad|gon)|"name":\s*"grad"/i.test(definition)) throw refusal("has angles in grads");
  const { grids = [] } = parsed.datum;
  const absent = grids.filter(({ grid, isNull }) => !grid && !isNull);
  const lacking = absent.find(({ mandatory }) => mandatory) ?? (absent.length === grids.length ? absent[0] : undefined);
  if (lacking) {
    const advice = fix`${inCode("load it with proj4.nadgrid(), or ")}give a shift with +towgs84`;
    throw refusal(`needs the grid ${quote(lacking.name)}`, advice);
  }
  return { ...systemOf(definition, parsed), doubt: doubtOf(definition, parsed) };
}

/** A parameter of a PROJ string that proj4 does not understand, and for which it would take a default. */
function strayIn(definition: string, { a, rf, to_meter, from_greenwich, projName }: Parsed): string | undefined {
  const isStray = (key: string, value = ""): boolean => {
    if (key === "ellps") return a === 6378137 && rf === 298.257223563 && !/^wgs84$/i.test(value);
    if (key === "units") return projName !== "longlat" && value !== "m" && !to_meter;
    if (key === "pm") return !from_greenwich && value !== "greenwich" && Number(value) !== 0;
    if (key === "proj") return value === "pipeline" || (value === "utm" && !/\+(zone|lon_0)=/.test(definition));
    return NUMERIC.test(key) && value.split(",").some((number) => !number || Number.isNaN(Number(number)));
  };
  return definition.match(/\+\S+/g)?.find((word) => isStray(...(word.slice(1).split("=") as [string, string?])));
}

function doubtOf(definition: string, { a, es, datum, datumCode }: Parsed): string | undefined {
  if (STATES_SHIFT.test(definition) || /^wgs_?(19)?84$|^EPSG_4326$/i.test(datumCode ?? "")) return undefined;
  const isText = !definition.startsWith("+");
  if (datum.datum_params)
    return isText ? "names a datum and no shift to WGS 84, so proj4's own shift for that datum is used" : undefined;
  // A PROJ string that names only a sphere, or the ellipsoid of WGS 84, means no other datum.
  const isPlain = es === 0 || (a === 6378137 && Math.abs(es - 0.00669438) < 1e-9);
  if (!isText && !datumCode && isPlain) return undefined;
  return "names a datum and no shift to WGS 84, so positions may be hundreds of metres off";
}
