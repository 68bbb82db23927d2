// Between a row of gpkg_spatial_ref_sys and a `Crs`.

import { type Crs, crsOfStored, isWgs84, UNKNOWN } from "../../crs/crs.js";
import { cannotLabel } from "../../crs/output.js";
import { lookUp } from "../../crs/packed.js";
import { projjsonOf } from "../../crs/projjson.js";
import { wkt2Of } from "../../crs/wkt2.js";
import { quote } from "../../errors/errors.js";
import { fix, type Term, writerOption } from "../../errors/reason.js";
import { hiddenSlot } from "../../json/hidden.js";
import { checkTexts, type Database } from "./database.js";
import type { Cell } from "./engine.js";
import { declareExtension } from "./standard.js";

/** A spatial reference system. Coordinates are labelled with it, never transformed. */
export interface Srs {
  /** Who numbered it: `"EPSG"` unless it is given, or `"NONE"`. */
  readonly organization?: string | undefined;
  /** Its number there. With `"NONE"`, -1 is an undefined Cartesian system and 0 an undefined geographic one. */
  readonly code: number;
  readonly name?: string | undefined;
  /** Its well-known text. */
  readonly definition?: string | undefined;
  /** The year to which the coordinates refer, on a datum that moves. */
  readonly epoch?: number | undefined;
}

export const SRS_OPTION: Term = writerOption("srs", undefined, "the srs option");
const UNDEFINED = "undefined";
/** The column for WKT2. */
const SECOND = "definition_12_063";
const CARTESIAN: Srs = { organization: "NONE", code: -1, name: "Undefined Cartesian SRS" };
const GEOGRAPHIC: Srs = { organization: "NONE", code: 0, name: "Undefined geographic SRS" };
const WGS_84: Srs = { code: 4326 };
/** Those that every GeoPackage has. */
export const REQUIRED: readonly Srs[] = [CARTESIAN, GEOGRAPHIC, WGS_84];
/** Systems that have no number of their own are numbered from here, as GDAL does. */
const FIRST_CUSTOM = 100_000;

const organizationOf = (srs: Srs): string => (srs.organization ?? "EPSG").toUpperCase();
const isUndefined = (srs: Srs): boolean => organizationOf(srs) === "NONE" && (srs.code === 0 || srs.code === -1);
const isCustom = (srs: Srs): boolean => organizationOf(srs) === "NONE" && !isUndefined(srs);

function isSameRow(a: Srs, b: Srs): boolean {
  if (a.epoch !== b.epoch) return false;
  if (isCustom(a) && isCustom(b) && COMPOUND.test(a.name ?? "")) return a.name === b.name;
  if (isCustom(a) && isCustom(b) && a.definition) return a.definition === b.definition;
  return organizationOf(a) === organizationOf(b) && a.code === b.code;
}

export function labelOf(srs: Srs): string {
  return organizationOf(srs) === "NONE" ? quote(srs.name ?? "a custom system") : `${organizationOf(srs)}:${srs.code}`;
}

/** A compound system with no code of its own is stored by its definition, under the codes of its parts. */
const COMPOUND = /^EPSG:\d+\+\d+$/;
/** The row that a system was read from, which has its name. */
const ROW = hiddenSlot<Srs>();

export function crsOf(srs: Srs): Crs {
  const { definition, name = "", epoch } = srs;
  if (isUndefined(srs)) return UNKNOWN;
  // GDAL's row for CRS84 has a number that means nothing.
  const hasCode = !isCustom(srs) && organizationOf(srs) !== "OGC";
  const text = hasCode || !definition ? `${organizationOf(srs)}:${srs.code}` : COMPOUND.test(name) ? name : definition;
  const crs = crsOfStored(text, definition, epoch);
  if (!isWgs84(crs)) ROW.set(crs, srs);
  return crs;
}

/** Throws for a system that has neither a code nor a definition that a GeoPackage can hold. */
export function srsOf(crs: Crs): Srs {
  const { authority: organization, code, vertical, definition = "", epoch } = crs;
  const row = ROW.get(crs);
  if (row || crs.key === UNKNOWN.key) return row ?? CARTESIAN;
  const wkt = definition.startsWith("{")
    ? wkt2Of(JSON.parse(definition))
    : /^[A-Z_]+\s*\[/.test(definition)
      ? definition
      : undefined;
  if (code && !vertical) return { organization, code, definition: wkt, epoch };
  const name = vertical ? `EPSG:${code}+${vertical}` : undefined;
  if (wkt || name) return { organization: "NONE", code: FIRST_CUSTOM, name, definition: wkt, epoch };
  throw cannotLabel("a GeoPackage", crs, fix`give its code or its WKT with ${SRS_OPTION}; `);
}

/** One that the file lacks is undefined, not WGS 84. */
export function readSrs(db: Database, id: number): Srs {
  const [second, epochs] = [SECOND, "epoch"].map((column) => (hasColumn(db, column) ? column : "NULL"));
  const columns = `${epochs}, organization, organization_coordsys_id, srs_name, definition, ${second}`;
  const [row] = db.all(`SELECT ${columns} FROM gpkg_spatial_ref_sys WHERE srs_id = ?`, id);
  if (!row) return CARTESIAN;
  const [epoch, organization, code, name, ...definitions] = row as [unknown, string, number, string, ...string[]];
  checkTexts(db, "gpkg_spatial_ref_sys", organization, ...[name, ...definitions].map((text) => text ?? ""));
  return {
    organization,
    code,
    name,
    definition: definitions.find((text) => text && text !== UNDEFINED),
    ...(typeof epoch === "number" && { epoch }),
  };
}

function hasColumn(db: Database, name: string): boolean {
  return !!db.value("SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = ?", name);
}

/** The extension for WKT2, whose version 1.1 has a place for an epoch too. */
function ensureWktExtension(db: Database): void {
  for (const [column, type] of [
    [SECOND, `TEXT NOT NULL DEFAULT '${UNDEFINED}'`],
    ["epoch", "DOUBLE"],
  ]) {
    if (!hasColumn(db, column)) db.run(`ALTER TABLE gpkg_spatial_ref_sys ADD COLUMN ${column} ${type}`);
    declareExtension(db, "gpkg_crs_wkt_1_1", "gpkg_spatial_ref_sys", column);
  }
  db.run("DELETE FROM gpkg_extensions WHERE extension_name = 'gpkg_crs_wkt'");
}

/** The system's srs_id in this file, to which it is added if need be. */
export function ensureSrs(db: Database, srs: Srs): number {
  const organization = organizationOf(srs);
  const ids = db.all("SELECT srs_id FROM gpkg_spatial_ref_sys WHERE upper(organization) = ?", organization).flat();
  const found = (ids as number[]).find((id) => isSameRow(srs, readSrs(db, id)));
  const known = organization === "EPSG" ? builtIn(srs.code) : undefined;
  const definition = srs.definition ?? known ?? UNDEFINED;
  const name = srs.name ?? /"([^"]+)"/.exec(definition)?.[1] ?? labelOf(srs);
  if (found !== undefined && (definition === UNDEFINED || readSrs(db, found).definition)) return found;
  const isWkt2 = /^\w+CRS\s*\[/.test(definition);
  if (isWkt2 || srs.epoch !== undefined) ensureWktExtension(db);
  const isTaken = db.value("SELECT 1 FROM gpkg_spatial_ref_sys WHERE srs_id = ?", srs.code);
  const next = `SELECT max(max(srs_id) + 1, ${FIRST_CUSTOM}) FROM gpkg_spatial_ref_sys`;
  const id = found ?? (isTaken ? (db.value(next) as number) : srs.code);
  const oldName = found === undefined ? undefined : readSrs(db, found).name;
  const row: Record<string, Cell> = {
    srs_name: oldName && oldName !== labelOf(srs) ? oldName : name,
    organization,
    organization_coordsys_id: isCustom(srs) ? id : srs.code,
    definition: isWkt2 ? UNDEFINED : definition,
    ...(hasColumn(db, SECOND) && { [SECOND]: isWkt2 ? definition : UNDEFINED }),
    ...(srs.epoch !== undefined && { epoch: srs.epoch }),
  };
  const [columns, marks] = [Object.keys(row), Object.keys(row).map(() => "?")];
  const insert = `INSERT INTO gpkg_spatial_ref_sys (${columns}, srs_id) VALUES (${marks}, ?)`;
  const update = `UPDATE gpkg_spatial_ref_sys SET (${columns}) = (${marks}) WHERE srs_id = ?`;
  db.run(found === undefined ? insert : update, ...Object.values(row), id);
  return id;
}

/** With the well-known text of its code, whose table is large, and so is loaded only here. */
export async function withDefinition(srs: Srs): Promise<Srs> {
  if (!srs.definition && COMPOUND.test(srs.name ?? "")) {
    const crs = crsOfStored(srs.name as string);
    const definition = wkt2Of((await projjsonOf(crs)) ?? {});
    if (!definition) throw cannotLabel("a GeoPackage", crs, fix`give its WKT with ${SRS_OPTION}; `);
    return { ...srs, definition };
  }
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
