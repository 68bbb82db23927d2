// PROJJSON, in which GeoParquet and GeoArrow describe a system.
import { isObject, type JsonObject } from "../json/values.js";
import { type Crs, crsOfStored } from "./crs.js";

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
    axis: [
      { name: "Geodetic longitude", abbreviation: "Lon", direction: "east", unit: "degree" },
      { name: "Geodetic latitude", abbreviation: "Lat", direction: "north", unit: "degree" },
    ],
  },
  id: { authority: "OGC", code: "CRS84" },
};

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** From PROJJSON, its text, WKT or a code. Nothing is WGS 84, and null is a system that is not known. */
export function crsOfProjjson(stored: unknown, epoch?: unknown): Crs {
  const value = typeof stored === "string" && /^\s*[{"]/.test(stored) ? parsed(stored) : stored;
  const text =
    value === undefined || value === "" ? "4326" : isObject(value) ? JSON.stringify(value) : String(value ?? "");
  return crsOfStored(text, undefined, epoch);
}

/** The system's own PROJJSON if it was read with one, and otherwise that of its EPSG codes. */
export async function projjsonOf({ definition = "", authority, code, vertical }: Crs): Promise<JsonObject | undefined> {
  const given = parsed(definition);
  if (isObject(given)) return given;
  if (authority !== "EPSG") return undefined;
  const { projjsonOfCode } = await import("./epsg-projjson.js");
  if (!vertical) return projjsonOfCode(code as number);
  const components = [code as number, vertical].map(projjsonOfCode);
  if (components.includes(undefined)) return undefined;
  return { type: "CompoundCRS", name: components.map((part) => part?.name).join(" + "), components };
}
