// A reference system, parsed once from any spelling. Every container reads into it and writes from it.
import { quote } from "../errors/errors.js";
import { hiddenSlot } from "../json/hidden.js";
import { isObject, type JsonObject } from "../json/values.js";
import { isProjectedCode } from "./projected.js";

/** A reference system. It is plain data, so it can go to another thread. */
export interface Crs {
  /** Equal for two spellings of one system. */
  readonly key: string;
  /** As a `crs` member names it: a code in the source's spelling, a definition, or a link. */
  readonly name: string;
  /** In capitals. */
  readonly authority?: string | undefined;
  readonly code?: number | undefined;
  /** The EPSG code of the heights, where the whole has no code of its own. */
  readonly vertical?: number | undefined;
  /** WKT, PROJJSON or a PROJ string. */
  readonly definition?: string | undefined;
  /** The year to which the coordinates refer, on a datum that moves. */
  readonly epoch?: number | undefined;
  /** Whether it is known to be in metres or feet. */
  readonly isProjected: boolean;
}

/** The `crs` member of GeoJSON's 2008 specification, as it nearly always is. Its parts are not checked. */
export interface CrsMember {
  readonly type?: string;
  readonly properties?: { readonly name?: string; readonly epoch?: number; readonly [key: string]: unknown };
}

const WGS_84_URN = "urn:ogc:def:crs:EPSG::4326";
export const WGS_84: Crs = { key: "EPSG:4326", name: WGS_84_URN, authority: "EPSG", code: 4326, isProjected: false };
export const UNKNOWN: Crs = { key: "unknown", name: "unknown", isProjected: false };

/** What Web Mercator was called before it had its code. */
const OLD_MERCATOR = /^(EPSG:900913|OSGEO:41001|(ESRI|EPSG):102(100|113))$/;
const CODE =
  /^(?:\+init=)?(?:(?:urn:.*:crs:|https?:.*\/(?:crs|ref|srs)\/)?([a-z]\w*)(?:[:/ ]|\.xml#)(?:[\d.]*[:/])?)?(\d{1,9})(?:\/\w*\/?)?$/i;
const COMPOUND = /^(?:(?:EPSG:)?(\d+)\+(?:EPSG:)?(\d+)|urn:ogc:def:crs,crs:EPSG:[\d.]*:(\d+),crs:EPSG:[\d.]*:(\d+))$/i;
/** The last element of WKT is the code of the whole. */
const OWN_CODE = /(?:AUTHORITY|ID)\[\s*"(\w+)"\s*,\s*"?(\d+)"?\s*\]\s*(?:,\s*REMARK\["[^"]*"\]\s*)?\]$/;
/** No code is spelt longer, and the patterns above would be slow on a long text. */
const LONGEST_CODE = 300;

function urnOf(authority: string, code: number, vertical?: number): string {
  if (vertical === undefined) return `urn:ogc:def:crs:${authority}::${code}`;
  return `urn:ogc:def:crs,crs:EPSG::${code},crs:EPSG::${vertical}`;
}

export const isDefinition = (text: string): boolean => /^(\{|[A-Z_]+\s*[[(])|(^|[\s+])proj=/i.test(text);

function isWgs84Name(name: string): boolean {
  // A GeoPackage has only WKT for GDAL's CRS84.
  if (/^GEO(GCS|[GD]CRS)\["(GCS_)?WGS[ _](19)?84( \(CRS84h?\))?"/.test(name))
    return !/Cartesian|"grad|"radian|foot|"Direction",\s*-/i.test(name);
  return /(CRS:?84h?|^WGS ?84|^\+proj=longlat \+(datum|ellps)=WGS84( \+(no_defs|type=crs|datum=WGS84))*)$/i.test(name);
}

type Codes = Pick<Crs, "authority" | "code" | "vertical">;

function codesOfName(name: string): Codes {
  if (name.length > LONGEST_CODE) return {};
  const [code, vertical] = COMPOUND.exec(name)?.slice(1).filter(Boolean).map(Number) ?? [];
  if (code) return { authority: "EPSG", code, vertical };
  const [, authority = "EPSG", digits] = CODE.exec(name) ?? [];
  return digits ? { authority: authority.replace(/^srid$/i, "EPSG").toUpperCase(), code: Number(digits) } : {};
}

function codesOfDefinition(text: string): Codes {
  if (!text.startsWith("{")) return codesOfName(OWN_CODE.exec(text.slice(-LONGEST_CODE))?.slice(1).join(":") ?? "");
  const nameOf = (part: JsonObject): string => {
    const { authority, code } = Object(part.id ?? Object(part.ids)[0]);
    return `${authority}:${code === "CRS84" || code === "CRS84h" ? "4326" : code}`.replace("OGC:4326", "4326");
  };
  try {
    const whole = JSON.parse(text);
    const codes = codesOfName(nameOf(whole));
    return codes.code || !whole.components ? codes : codesOfName(whole.components.map(nameOf).join("+"));
  } catch {
    return {};
  }
}

/** From a code in any spelling, a definition or another name. `undefined` for a code of 0, which names no system. */
export function crsOfText(text: string): Crs | undefined {
  const name = text.trim();
  if (name === "" || name === UNKNOWN.name) return name ? UNKNOWN : undefined;
  if (isWgs84Name(name)) return WGS_84;
  const definition = isDefinition(name) ? name : undefined;
  let { authority, code, vertical } = definition ? codesOfDefinition(name) : codesOfName(name);
  if (code === 0 && !definition) return undefined;
  if (OLD_MERCATOR.test(`${authority}:${code}`)) [authority, code] = ["EPSG", 3857];
  if (authority === "EPSG" && (code === 4326 || code === 4979) && !vertical) return WGS_84;
  const key = code ? `${authority}:${code}${vertical ? `+${vertical}` : ""}` : name;
  const isProjected = definition
    ? /\bPROJC(S|RS)\s*\[|"ProjectedCRS"|\+proj=(?!longlat|latlong|lonlat|latlon|ob_tran)/.test(name)
    : /^(EPSG|ESRI)$/.test(authority ?? "") && isProjectedCode(code as number);
  return { key, name, authority, code, vertical, definition, isProjected };
}

/** A system as a table stores it. Where it has a code, that is its name, and the definition is kept beside it. */
export function crsOfStored(text: string, definition?: string, epoch?: unknown): Crs {
  const crs = crsOfText(text) ?? UNKNOWN;
  const whole = definition === undefined || crs === WGS_84 ? crs : { ...crs, definition };
  const named =
    crs.code && crs !== WGS_84 ? { ...whole, name: urnOf(crs.authority as string, crs.code, crs.vertical) } : whole;
  return withEpoch(named, epoch);
}

function withEpoch(crs: Crs, epoch: unknown): Crs {
  return typeof epoch === "number" ? { ...crs, key: `${crs.key}@${epoch}`, epoch } : crs;
}

/** The system that a `crs` member was made from, which keeps a definition that the member has no place for. */
const SYSTEM = hiddenSlot<Crs>();
/** The last name that was parsed: where each feature has a `crs`, it is mostly the same. */
let last: { readonly name: string; readonly crs: Crs | undefined } | undefined;

/** From the value of a `crs` member. `undefined` if it is absent, or names no system. */
export function crsOfMember(member: unknown): Crs | undefined {
  const parts = isObject(member) && isObject(member.properties) ? member.properties : { name: member };
  const given = [parts.name, parts.code, parts.href].find((part) => ["string", "number"].includes(typeof part));
  if (given === undefined) return undefined;
  const name = String(given);
  const known = isObject(member) && SYSTEM.get(member);
  if (known && known.name === name && known.epoch === parts.epoch) return known;
  if (last?.name !== name) last = { name, crs: crsOfText(name) };
  return last.crs && withEpoch(last.crs, parts.epoch);
}

/** The value of a `crs` member; none for WGS 84. */
export function memberOf(crs: Crs): CrsMember | undefined {
  if (isWgs84(crs)) return undefined;
  const { epoch } = crs;
  // Other programs take a bare number for no system.
  const name = /^[\d+]+$/.test(crs.name) ? `EPSG:${crs.name}` : crs.name;
  const member = { type: "name", properties: epoch === undefined ? { name } : { name, epoch } };
  SYSTEM.set(member, crs);
  return member;
}

/** True also for `undefined`, since GeoJSON with no `crs` is in WGS 84. */
export function isWgs84(crs: Crs | undefined): boolean {
  return crs === undefined || crs.key === WGS_84.key;
}

/** The EPSG code, unless the system has more to it, such as an epoch or a vertical code. */
export function sridOf(crs: Crs): number | undefined {
  return crs.key === `EPSG:${crs.code}` ? crs.code : undefined;
}

/** As a message shows it. */
export function crsText(crs: Crs = WGS_84): string {
  if (isWgs84(crs)) return "WGS 84";
  if (crs.key === UNKNOWN.key) return "an unknown system";
  return quote(crs.definition && crs.code ? crs.key : crs.name, 80) + (crs.epoch ? ` at epoch ${crs.epoch}` : "");
}
