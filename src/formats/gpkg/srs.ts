// Between a row of gpkg_spatial_ref_sys and a `Crs`.

import { type Crs, crsOfStored, isWgs84, UNKNOWN } from "../../crs/crs.js";
import { cannotLabel } from "../../crs/output.js";
import { lookUp } from "../../crs/packed.js";
import { projjsonOf } from "../../crs/projjson.js";
import { wkt2Of } from "../../crs/wkt2.js";
import { quote } from "../../errors/errors.js";
import { fix, inCode, type Term, writerOption } from "../../errors/reason.js";
import type { Reporter } from "../../errors/reporter.js";
import { hiddenSlot } from "../../json/hidden.js";
import { type Database, marks } from "./database.js";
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
/** The rows that every GeoPackage has. */
export const REQUIRED: Srs[] = [CARTESIAN, { ...CARTESIAN, code: 0, name: "Undefined geographic SRS" }, { code: 4326 }];
/** Systems that have no number of their own are numbered from here, as GDAL does. */
const FIRST_CUSTOM = 100_000;

const organizationOf = (srs: Srs): string => (srs.organization ?? "EPSG").toUpperCase();
const isUndefined = (srs: Srs): boolean => organizationOf(srs) === "NONE" && (srs.code === 0 || srs.code === -1);
const isCustom = (srs: Srs): boolean => organizationOf(srs) === "NONE" && !isUndefined(srs);

/** 0 and -1 are the standard's undefined systems. */
export function srsOfOption(srs: number | Srs): Srs {
  return typeof srs === "number" ? { organization: srs > 0 ? "EPSG" : "NONE", code: srs } : srs;
}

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
  const wkt = definition.startsWith("{") ? wkt2Of(JSON.parse(definition)) : /^[A-Z_]+\s*\[.*/s.exec(definition)?.[0];
  if (code && !vertical) return { organization, code, definition: wkt, epoch };
  const name = vertical ? `EPSG:${code}+${vertical}` : undefined;
  if (wkt || name) return { organization: "NONE", code: FIRST_CUSTOM, name, definition: wkt, epoch };
  throw cannotLabel("a GeoPackage", crs, fix`give its code or its WKT with ${SRS_OPTION}; `);
}

/** A system that the file lacks is undefined, not WGS 84. */
export function readSrs(db: Database, id: number): Srs {
  const [second, epochs] = [SECOND, "epoch"].map((column) => (hasColumn(db, column) ? column : "NULL"));
  const columns = `${epochs}, organization, organization_coordsys_id, srs_name, definition, ${second}`;
  const [row] = db.all(`SELECT ${columns} FROM gpkg_spatial_ref_sys WHERE srs_id = ?`, id);
  if (!row) return CARTESIAN;
  const [epoch, organization, code, name, ...definitions] = row as [unknown, string, number, string, ...string[]];
  db.checkTexts("gpkg_spatial_ref_sys", organization, ...[name, ...definitions].map((text) => text ?? ""));
  const definition = definitions.find((text) => text && text !== UNDEFINED);
  return { organization, code, name, definition, ...(typeof epoch === "number" && { epoch }) };
}

function hasColumn(db: Database, name: string): boolean {
  return !!db.value("SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = ?", name);
}

/** The extension for WKT2, whose version 1.1 has a place for an epoch too. */
function ensureWktExtension(db: Database): void {
  for (const [column, type] of Object.entries({ [SECOND]: `TEXT NOT NULL DEFAULT '${UNDEFINED}'`, epoch: "DOUBLE" })) {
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
  const old = found === undefined ? undefined : readSrs(db, found);
  const definition = srs.definition ?? builtIn(srs) ?? UNDEFINED;
  const name = srs.name ?? /"([^"]+)"/.exec(definition)?.[1] ?? labelOf(srs);
  if (found !== undefined && (definition === UNDEFINED || old?.definition)) return found;
  const isWkt2 = /^\w+CRS\s*\[/.test(definition);
  if (isWkt2 || srs.epoch !== undefined) ensureWktExtension(db);
  const isTaken = db.value("SELECT 1 FROM gpkg_spatial_ref_sys WHERE srs_id = ?", srs.code);
  const next = `SELECT max(max(srs_id) + 1, ${FIRST_CUSTOM}) FROM gpkg_spatial_ref_sys`;
  const id = found ?? (isTaken ? (db.value(next) as number) : srs.code);
  const row = {
    srs_id: id,
    srs_name: old?.name && old.name !== labelOf(srs) ? old.name : name,
    organization,
    organization_coordsys_id: isCustom(srs) ? id : srs.code,
    definition: isWkt2 ? UNDEFINED : definition,
    ...(hasColumn(db, SECOND) && { [SECOND]: isWkt2 ? definition : UNDEFINED }),
    ...(srs.epoch !== undefined && { epoch: srs.epoch }),
  };
  const cells = Object.values(row);
  const update = `UPDATE gpkg_spatial_ref_sys SET (${Object.keys(row)}) = ${marks(cells.length)} WHERE srs_id = ?`;
  if (old) db.run(update, ...cells, id);
  else db.insert("gpkg_spatial_ref_sys", row);
  return id;
}

/** `ensureSrs`, with a warning if other programs will have only a number to go by. */
export function storeSrs(db: Database, given: Srs, reporter: Reporter, source: string): number {
  const id = ensureSrs(db, given);
  const srs = readSrs(db, id);
  const summary = `${labelOf(srs)} is stored without a definition, which some programs need`;
  const advice = fix`${inCode("pass srs: { code, definition } with its well-known text")}`;
  if (!srs.definition && !isUndefined(srs)) reporter.warn("crs", { summary, fix: advice }, { source });
  return id;
}

/** Adds the well-known text of the system's code. The table of those texts is large, and so is loaded only here. */
export async function withDefinition(srs: Srs): Promise<Srs> {
  if (!srs.definition && COMPOUND.test(srs.name ?? "")) {
    const crs = crsOfStored(srs.name as string);
    const definition = wkt2Of((await projjsonOf(crs)) ?? {});
    if (!definition) throw cannotLabel("a GeoPackage", crs, fix`give its WKT with ${SRS_OPTION}; `);
    return { ...srs, definition };
  }
  if (srs.definition || organizationOf(srs) !== "EPSG" || builtIn(srs)) return srs;
  return { ...srs, definition: lookUp((await import("../../../data/wkt.js")).WKT, srs.code) };
}

/** The well-known text of WGS 84, without and with heights, which the standard requires of many files. */
function builtIn(srs: Srs): string | undefined {
  if (organizationOf(srs) !== "EPSG" || (srs.code !== 4326 && srs.code !== 4979)) return undefined;
  const epsg = (code: number): string => `AUTHORITY["EPSG","${code}"]`;
  const datum = `DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563,${epsg(7030)}],${epsg(6326)}]`;
  const degrees = `PRIMEM["Greenwich",0,${epsg(8901)}],UNIT["degree",0.0174532925199433,${epsg(9122)}]`;
  const axes = `AXIS["Latitude",NORTH],AXIS["Longitude",EAST]${srs.code === 4979 ? ',AXIS["Height",UP]' : ""}`;
  return `GEOGCS["WGS 84",${datum},${degrees},${axes},${epsg(srs.code)}]`;
}
