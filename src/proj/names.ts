// What a user calls a system. Nothing here needs proj4, so the command labels without it.
import { type Crs, type CrsMember, crsOfMember, crsOfStored, crsOfText, memberOf, UNKNOWN } from "../crs/crs.js";
import { isObject } from "../json/values.js";

/** An EPSG code, as `25832` or `"EPSG:25832"`; a PROJ string; WKT; PROJJSON, as an object or as text; or a `crs` member. */
export type ReferenceSystem = number | string | Readonly<Record<string, unknown>> | CrsMember;

/** @internal */
export function crsOfOption(system: ReferenceSystem): Crs {
  if (isObject(system) && isObject(system.properties)) return crsOfMember(system) ?? UNKNOWN;
  return crsOfText(typeof system === "object" ? JSON.stringify(system) : String(system)) ?? UNKNOWN;
}

/** @internal As an output names it: by its code where it has one. */
export function outputMemberOf(crs: Crs): Readonly<Record<string, unknown>> | undefined {
  const member = memberOf(crs.code ? crsOfStored(crs.name, crs.definition, crs.epoch) : crs);
  return member as Readonly<Record<string, unknown>> | undefined;
}
