// The `crs` member, from GeoJSON's 2008 specification.
import { quote } from "../errors/errors.js";
import { isObject, type JsonObject } from "../json/values.js";

const UNKNOWN = "unknown";

/** In several patterns, since one with `.*` after "EPSG" would take quadratic time. */
function isWgs84(name: string): boolean {
  // A GeoPackage has only WKT for GDAL's CRS84.
  if (/^GEO(GCS|[GD]CRS)\["(GCS_)?WGS[ _](19)?84( \(CRS84h?\))?"/.test(name))
    return !/Cartesian|"grad|"radian/i.test(name);
  return /(CRS:?84h?|^(4326|WGS ?84))$/i.test(name) || (/\b(4326|4979)$/.test(name) && /EPSG\b/i.test(name));
}

/** The name, code or link that a `crs` gives; `undefined` if there is no `crs`. */
export function crsName(crs: unknown): string | undefined {
  if (crs === undefined || crs === null) return undefined;
  const parts = isObject(crs) && isObject(crs.properties) ? crs.properties : { name: crs };
  const label = [parts.name, parts.code, parts.href].find((part) => ["string", "number"].includes(typeof part));
  return String(label ?? UNKNOWN);
}

/** The system's name as a message shows it; `undefined` if `crs` is absent or names WGS 84. */
export function otherSystem(crs: unknown): string | undefined {
  const name = crsName(crs);
  if (name === undefined || isWgs84(name)) return undefined;
  return name === UNKNOWN ? "an unknown system" : quote(name, 80);
}

/** A `crs` has room for a name only, so a definition goes under this key, which JSON and copies leave out. */
export const DEFINITION: unique symbol = Symbol.for("geojson-serde.definition");

export function definitionOf(crs: unknown): string | undefined {
  return (crs as { [DEFINITION]?: string } | undefined)?.[DEFINITION];
}

/** The `crs` member for a code. */
export function crsOfCode(code: number, authority = "EPSG"): JsonObject {
  return { type: "name", properties: { name: `urn:ogc:def:crs:${authority}::${code}` } };
}

/** The code in a name such as `EPSG:3857`, a URN or a URL. A bare number has no authority. */
export function codeOfName(name: string): { authority?: string | undefined; code: number } | undefined {
  const pattern =
    /^(?:(?:urn:.*:crs:|https?:.*\/(?:crs|ref|srs)\/)?([a-z]\w*)(?:[:/ ]|\.xml#)(?:[\d.]*[:/])?)?(\d{1,9})(?:\/\w*\/?)?$/i;
  const [, authority, code] = pattern.exec(name) ?? [];
  return code ? { authority, code: Number(code) } : undefined;
}

/** Whether two `crs` members name one system, in whatever spelling. No `crs` is WGS 84. */
export function isSameSystem(a: unknown, b: unknown): boolean {
  const keyOf = (crs: unknown): string | undefined => {
    const name = otherSystem(crs) && (crsName(crs) as string);
    const { authority = "EPSG", code } = (name && codeOfName(name)) || {};
    return code === undefined ? name : `${authority.toUpperCase()}:${code}`;
  };
  return keyOf(a) === keyOf(b);
}
