// Between a row of gpkg_spatial_ref_sys and GeoJSON's `crs` member.

import { GeoJsonError, quote } from "../../errors/errors.js";
import { mismatch } from "../../errors/problems.js";
import { fix, type Term, writerOption } from "../../errors/reason.js";
import { codeOfName, crsName, crsOfCode, DEFINITION, otherSystem } from "../../geometry/crs.js";
import { lookUp } from "../../geometry/packed.js";
import type { JsonObject } from "../../json/values.js";
import { checkTexts, type Database } from "./database.js";

/** A spatial reference system. Coordinates are labelled with it, never transformed. */
export interface Srs {
  /** Who numbered it: `"EPSG"` unless it is given, or `"NONE"`. */
  readonly organization?: string | undefined;
  /** Its number there. With `"NONE"`, -1 is an undefined Cartesian system and 0 an undefined geographic one. */
  readonly code: number;
  readonly name?: string | undefined;
  /** Its well-known text. */
  readonly definition?: string | undefined;
}

export const SRS_OPTION: Term = writerOption("srs", undefined, "the srs option");
const UNDEFINED = "undefined";
const CARTESIAN: Srs = { organization: "NONE", code: -1, name: "Undefined Cartesian SRS" };
const GEOGRAPHIC: Srs = { organization: "NONE", code: 0, name: "Undefined geographic SRS" };
export const WGS_84: Srs = { code: 4326 };
/** Those that every GeoPackage has. */
export const REQUIRED: readonly Srs[] = [CARTESIAN, GEOGRAPHIC, WGS_84];
/** Systems that have no number of their own are numbered from here, as GDAL does. */
const FIRST_CUSTOM = 100_000;

/** A `crs` has room for a name only, so the whole system goes under this key, which JSON and copies leave out. */
const SYSTEM = Symbol("system");

const organizationOf = (srs: Srs): string => (srs.organization ?? "EPSG").toUpperCase();
const isUndefined = (srs: Srs): boolean => organizationOf(srs) === "NONE" && (srs.code === 0 || srs.code === -1);
const isCustom = (srs: Srs): boolean => organizationOf(srs) === "NONE" && !isUndefined(srs);

/** WGS 84 has several rows: with a height, and with longitude first. */
const isWgs84 = (srs: Srs): boolean =>
  !otherSystem(isCustom(srs) ? (srs.definition ?? "") : `${organizationOf(srs)}:${srs.code}`) ||
  (organizationOf(srs) === "OGC" && !otherSystem(srs.definition ?? ""));

/** Whether coordinates in one are coordinates in the other. */
export function isSame(a: Srs, b: Srs): boolean {
  return isSameRow(a, b) || (isWgs84(a) && isWgs84(b));
}

function isSameRow(a: Srs, b: Srs): boolean {
  if (isCustom(a) && isCustom(b) && a.definition) return a.definition === b.definition;
  return organizationOf(a) === organizationOf(b) && a.code === b.code;
}

export function labelOf(srs: Srs): string {
  return organizationOf(srs) === "NONE" ? quote(srs.name ?? "a custom system") : `${organizationOf(srs)}:${srs.code}`;
}

/** `undefined` for WGS 84, which GeoJSON takes for granted. */
export function crsOf(srs: Srs): JsonObject | undefined {
  if (isSame(srs, WGS_84)) return undefined;
  let name = isCustom(srs) ? srs.definition : undefined;
  if (isUndefined(srs)) name = (srs.code === 0 ? GEOGRAPHIC : CARTESIAN).name;
  const crs = name === undefined ? crsOfCode(srs.code, organizationOf(srs)) : { type: "name", properties: { name } };
  return Object.defineProperties(crs, { [SYSTEM]: { value: srs }, [DEFINITION]: { value: srs.definition } });
}

export function srsOfCrs(crs: unknown): Srs {
  const name = crsName(crs);
  if (name === undefined) return WGS_84;
  const srs = srsOfName(name.trim());
  const origin = (crs as { [SYSTEM]?: Srs })[SYSTEM];
  return origin && isSame(origin, srs) ? origin : srs;
}

function srsOfName(name: string): Srs {
  if (!otherSystem(name)) return WGS_84;
  const [, title] = /^[A-Z_]+\s*\[\s*"([^"]*)".*\]$/s.exec(name) ?? [];
  if (title !== undefined) return { organization: "NONE", code: FIRST_CUSTOM, name: title, definition: name };
  const named = codeOfName(name);
  const srs = named
    ? { organization: named.authority, code: named.code }
    : REQUIRED.find((known) => known.name === name);
  if (srs) return srs;
  const advice = fix`say which it is with ${SRS_OPTION}`;
  throw new GeoJsonError("invalid", mismatch('a system such as "EPSG:3857"', quote(name, 80), advice), {
    path: ["crs"],
  });
}

/** One that the file lacks is undefined, not WGS 84. */
export function readSrs(db: Database, id: number): Srs {
  const columns = "organization, organization_coordsys_id, srs_name, definition";
  const texts = hasSecondDefinition(db) ? `${columns}, definition_12_063` : columns;
  const [row] = db.all(`SELECT ${texts} FROM gpkg_spatial_ref_sys WHERE srs_id = ?`, id);
  if (!row) return CARTESIAN;
  const [organization, code, name, ...definitions] = row as [string, number, string, ...string[]];
  checkTexts(db, "gpkg_spatial_ref_sys", organization, ...[name, ...definitions].map((text) => text ?? ""));
  return { organization, code, name, definition: definitions.find((text) => text && text !== UNDEFINED) };
}

function hasSecondDefinition(db: Database): boolean {
  return !!db.value("SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'");
}

/** The system's srs_id in this file, to which it is added if need be. */
export function ensureSrs(db: Database, srs: Srs): number {
  const organization = organizationOf(srs);
  const ids = db.all("SELECT srs_id FROM gpkg_spatial_ref_sys WHERE upper(organization) = ?", organization).flat();
  const found = (ids as number[]).find((id) => isSameRow(srs, readSrs(db, id)));
  const known = organization === "EPSG" ? builtIn(srs.code) : undefined;
  const definition = srs.definition ?? known ?? UNDEFINED;
  const name = srs.name ?? /"([^"]+)"/.exec(definition)?.[1] ?? labelOf(srs);
  if (found !== undefined) {
    const old = readSrs(db, found);
    const update = "UPDATE gpkg_spatial_ref_sys SET definition = ?, srs_name = ? WHERE srs_id = ?";
    if (definition !== UNDEFINED && !old.definition)
      db.run(update, definition, old.name === labelOf(srs) ? name : (old.name as string), found);
    return found;
  }
  const isTaken = db.value("SELECT 1 FROM gpkg_spatial_ref_sys WHERE srs_id = ?", srs.code);
  const next = `SELECT max(max(srs_id) + 1, ${FIRST_CUSTOM}) FROM gpkg_spatial_ref_sys`;
  const id = isTaken ? (db.value(next) as number) : srs.code;
  const [column, value] = hasSecondDefinition(db) ? [", definition_12_063", `, '${UNDEFINED}'`] : ["", ""];
  const columns = `srs_name, srs_id, organization, organization_coordsys_id, definition${column}`;
  const cells = [name, id, organization, isCustom(srs) ? id : srs.code, definition];
  db.run(`INSERT INTO gpkg_spatial_ref_sys (${columns}) VALUES (?, ?, ?, ?, ?${value})`, ...cells);
  return id;
}

/** With the well-known text of its code, whose table is large, and so is loaded only here. */
export async function withDefinition(srs: Srs): Promise<Srs> {
  if (srs.definition || organizationOf(srs) !== "EPSG" || builtIn(srs.code)) return srs;
  return { ...srs, definition: lookUp((await import("../../../data/wkt.js")).WKT, srs.code) };
}

/** Whether other programs have only a number to go by. */
export function lacksDefinition(srs: Srs): boolean {
  return !srs.definition && !isUndefined(srs);
}

/** The well-known text of WGS 84, Web Mercator and the UTM zones on WGS 84, which need no table. */
function builtIn(code: number): string | undefined {
  const epsg = (number: number): string => `AUTHORITY["EPSG","${number}"]`;
  const datum = `DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563,${epsg(7030)}],${epsg(6326)}]`;
  const degrees = `GEOGCS["WGS 84",${datum},PRIMEM["Greenwich",0,${epsg(8901)}],UNIT["degree",0.0174532925199433,${epsg(9122)}]`;
  const projected = (name: string, method: string, parameters: Record<string, number>, more = ""): string => {
    const list = Object.entries(parameters).map(([key, value]) => `PARAMETER["${key}",${value}]`);
    const axes = `UNIT["metre",1,${epsg(9001)}],AXIS["Easting",EAST],AXIS["Northing",NORTH]`;
    return `PROJCS["WGS 84 / ${name}",${degrees},${epsg(4326)}],PROJECTION["${method}"],${list},${axes},${more}${epsg(code)}]`;
  };
  if (code === 4326) return `${degrees},AXIS["Latitude",NORTH],AXIS["Longitude",EAST],${epsg(code)}]`;
  if (code === 4979) return `${degrees},AXIS["Latitude",NORTH],AXIS["Longitude",EAST],AXIS["Height",UP],${epsg(code)}]`;
  if (code === 3857) {
    const parameters = { central_meridian: 0, scale_factor: 1, false_easting: 0, false_northing: 0 };
    // This form of well-known text has no other way to say that the ellipsoid is taken for a sphere.
    const sphere = "+a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null";
    const extension = `EXTENSION["PROJ4","+proj=merc ${sphere} +wktext +no_defs"],`;
    return projected("Pseudo-Mercator", "Mercator_1SP", parameters, extension);
  }
  const zone = code % 100;
  const isSouth = code - zone === 32700;
  if ((!isSouth && code - zone !== 32600) || zone < 1 || zone > 60) return undefined;
  return projected(`UTM zone ${zone}${isSouth ? "S" : "N"}`, "Transverse_Mercator", {
    latitude_of_origin: 0,
    central_meridian: zone * 6 - 183,
    scale_factor: 0.9996,
    false_easting: 500_000,
    false_northing: isSouth ? 10_000_000 : 0,
  });
}
