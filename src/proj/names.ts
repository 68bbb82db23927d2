// What a user, or an input, calls a system. Nothing here needs proj4, so the command labels without it.
import { codeOfName, crsName, crsOfCode, otherSystem } from "../geometry/crs.js";
import { isObject, type JsonObject } from "../json/values.js";
import type { Transform } from "../stream/options.js";

/** An EPSG code, as `25832` or `"EPSG:25832"`; a PROJ string; WKT; or PROJJSON, as an object or as text. */
export type ReferenceSystem = number | string | Readonly<Record<string, unknown>>;

export const WGS_84 = 4326;
/** What Web Mercator was called before it had its code. */
const MERCATOR = /^(EPSG:900913|OSGEO:41001|(ESRI|EPSG):102(100|113))$/i;

export function textOf(system: ReferenceSystem): string {
  if (typeof system !== "object") return String(system).trim();
  // A reader's `members.crs` will do as well.
  return isObject(system.properties) ? (crsName(system) as string) : JSON.stringify(system);
}

export const isDefinition = (text: string): boolean => /^(\{|[A-Z_]+\s*[[(])|(^|[\s+])proj=/i.test(text);

/** The EPSG code that a name gives. Every spelling of WGS 84 gives 4326. */
export function epsgOf(text: string): number | undefined {
  if (!otherSystem(text)) return WGS_84;
  const { authority = "EPSG", code } = codeOfName(text.replace(/^\+init=/, "")) ?? {};
  if (MERCATOR.test(`${authority}:${code}`)) return 3857;
  return authority.toUpperCase() === "EPSG" ? code : undefined;
}

/** The code that WKT or PROJJSON gives for the whole of itself. */
export function ownCodeOf(text: string): number | undefined {
  const last = /(?:AUTHORITY|ID)\[\s*"EPSG"\s*,\s*"?(\d+)"?\s*\]\s*(?:,\s*REMARK\["[^"]*"\]\s*)?\]$/.exec(text);
  if (!text.startsWith("{")) return last ? Number(last[1]) : undefined;
  try {
    const { id } = JSON.parse(text);
    return id?.authority === "EPSG" ? Number(id.code) : undefined;
  } catch {
    return undefined;
  }
}

/** The `crs` member for a system; none for WGS 84. */
export function crsOf(text: string): JsonObject | undefined {
  const code = epsgOf(text) ?? ownCodeOf(text);
  if (code === WGS_84) return undefined;
  return code === undefined ? { type: "name", properties: { name: text } } : crsOfCode(code);
}

/** @internal A warning, where an input names one code and the user another. */
export function overruleBy(from: string): Transform["overrule"] {
  return (crs, reporter, place) => {
    const name = crsName(crs);
    const [said, given] = [name === undefined ? undefined : epsgOf(name), epsgOf(from)];
    if (said !== undefined && given !== undefined && said !== given)
      reporter.warn("crs", `the input says that it is in EPSG:${said}, and is taken to be in EPSG:${given}`, place);
  };
}

/** Says what an input is in, and moves nothing. */
export function label(from: string): Transform {
  return {
    crs: crsOf(from),
    overrule: overruleBy(from),
    keepsBoxes: true,
    open: () => (coord) => coord,
  };
}
