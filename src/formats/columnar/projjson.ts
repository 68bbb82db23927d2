// Between GeoJSON's `crs` member and PROJJSON, in which GeoParquet and GeoArrow describe a system.
import { codeOfName, crsName, crsOfCode, DEFINITION, definitionOf, otherSystem } from "../../geometry/crs.js";
import { isObject, type JsonObject } from "../../json/values.js";
import { fromJsonText } from "../table/json-text.js";
import type { WrittenCrs } from "./metadata.js";

const UNKNOWN = "unknown";
const named = (name: string): JsonObject => ({ type: "name", properties: { name } });
const withDefinition = (crs: JsonObject, value: string): JsonObject =>
  Object.defineProperty(crs, DEFINITION, { value, configurable: true });

const axis = (name: string, abbreviation: string, direction: string) => ({
  name,
  abbreviation,
  direction,
  unit: "degree",
});

/** WGS 84, with longitude first. */
export const CRS84: JsonObject = {
  type: "GeographicCRS",
  name: "WGS 84 (CRS84)",
  datum: {
    type: "GeodeticReferenceFrame",
    name: "World Geodetic System 1984",
    ellipsoid: { name: "WGS 84", semi_major_axis: 6378137, inverse_flattening: 298.257223563 },
  },
  coordinate_system: {
    subtype: "ellipsoidal",
    axis: [axis("Geodetic longitude", "Lon", "east"), axis("Geodetic latitude", "Lat", "north")],
  },
  id: { authority: "OGC", code: "CRS84" },
};

/** From PROJJSON, its text, WKT or a code. `undefined` for WGS 84. Null is a system that is not known. */
export function crsOfStored(stored: unknown): JsonObject | undefined {
  if (stored === undefined || stored === "") return undefined;
  const definition = typeof stored === "string" && /^\s*[{"]/.test(stored) ? (fromJsonText(stored) ?? stored) : stored;
  const crs = isObject(definition) ? crsOfProjjson(definition) : crsOfText(String(definition ?? UNKNOWN));
  return otherSystem(crs) ? crs : undefined;
}

function crsOfProjjson(projjson: JsonObject): JsonObject {
  const { authority, code } = Object(projjson.id ?? Object(projjson.ids)[0]);
  const hasId = typeof authority === "string" && ["string", "number"].includes(typeof code);
  const text = JSON.stringify(projjson);
  return withDefinition(hasId ? crsOfText(`${authority}:${code}`) : named(text), text);
}

function crsOfText(text: string): JsonObject {
  // The last element of WKT is the code of the whole.
  const [, authority, number] = /(?:ID|AUTHORITY)\["(\w+)",\s*"?(\w+)"?\]\]\s*$/.exec(text) ?? [];
  if (authority) return withDefinition(crsOfText(`${authority}:${number}`), text);
  const code = codeOfName(text.replace(/^srid:/i, ""));
  if (code?.code === 0) return named(UNKNOWN);
  return code ? crsOfCode(code.code, code.authority?.toUpperCase()) : named(text);
}

/** The system's own PROJJSON if it was read with one, and otherwise that of its EPSG code. */
export async function writtenCrs(crs: unknown): Promise<WrittenCrs> {
  if (!otherSystem(crs)) return { projjson: undefined };
  const name = crsName(crs) as string;
  if (name === UNKNOWN) return { projjson: null };
  const given = [definitionOf(crs) ?? name, name].map((text) => fromJsonText(text)).find(isObject);
  if (given) return { projjson: given };
  const { authority = "EPSG", code } = codeOfName(crsName(crsOfText(name)) as string) ?? {};
  const isEpsg = code !== undefined && authority.toUpperCase() === "EPSG";
  const projjson = isEpsg ? (await import("./epsg.js")).projjsonOf(code) : undefined;
  return projjson ? { projjson } : { projjson: null, name: code === undefined ? name : `${authority}:${code}` };
}
