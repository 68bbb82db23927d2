// The projections and parameters in which proj4 agrees with PROJ. test/interop/proj.test.ts tries all that is listed.
import { quote } from "../errors/errors.js";

/** As a PROJ string has them. A flag is `true`. */
export type Parameters = Record<string, string | number | boolean | undefined>;

/** Its message follows the words "the definition of" and a name. */
export class Unusable extends Error {}

/** PROJ's name of a method, its parameters beside the common ones, and its names in WKT. */
export const METHODS: Readonly<Record<string, readonly [parameters: string, names?: RegExp]>> = {
  longlat: [""],
  utm: ["zone south"],
  tmerc: ["lat_0 k", /^(transversemercator(southorientated)?|gausskruger)$/],
  merc: ["lat_ts k over", /^mercator([12]sp|variant[ab])?$/],
  webmerc: ["", /^(popularvisualisationpseudomercator|mercatorauxiliarysphere)$/],
  omerc: ["lat_0 lonc alpha gamma k no_uoff", /^(hotineobliquemercator(variant.|azimuth.*)?|rectifiedskewortho.*)$/],
  somerc: ["lat_0 k"],
  lcc: ["lat_0 lat_1 lat_2 k", /^lambert(conformalconic|conicconformal)([12]sp)?$/],
  aea: ["lat_0 lat_1 lat_2", /^albers((conic)?equalarea)?$/],
  eqdc: ["lat_0 lat_1 lat_2", /^equidistantconic$/],
  laea: ["lat_0", /^lambertazimuthalequalarea$/],
  aeqd: ["lat_0", /^(modified)?azimuthalequidistant$/],
  stere: ["lat_0 lat_ts k", /^(polarstereographic(variant[ab])?|stereographic((north|south)pole)?)$/],
  sterea: ["lat_0 k", /^(oblique|double)stereographic$/],
  cass: ["lat_0", /^cassini(soldner)?$/],
  poly: ["lat_0", /^(american)?polyconic$/],
  cea: ["lat_ts", /^((lambert)?cylindricalequalarea|behrmann)$/],
  krovak: ["lat_0 k", /^krovak(northorientated)?$/],
  nzmg: ["lat_0", /^newzealandmapgrid$/],
  sinu: ["", /^sinusoidal$/],
  moll: ["", /^mollweide$/],
  robin: ["", /^robinson$/],
  eqearth: ["", /^equalearth$/],
  eqc: ["lat_0 lat_ts", /^(equidistantcylindrical(spherical)?|equirectangular|platecarree)$/],
  ortho: ["lat_0", /^orthographic$/],
  gnom: ["lat_0", /^gnomonic$/],
  mill: [""],
  vandg: [""],
  eck6: ["", /^eckertvi$/],
  bonne: ["lat_1", /^bonne$/],
  col_urban: ["lat_0 h_0", /^colombiaurban$/],
  geos: ["h sweep"],
};
const COMMON = "proj lon_0 x_0 y_0 units to_meter axis datum ellps a b rf R pm towgs84 nadgrids";
const WORDS = /^(proj|units|axis|datum|ellps|pm|nadgrids|south|no_uoff|sweep|over)$/;
/** Parameters that change nothing with these values. proj4 has Krovak's two angles built in. */
const IDLE =
  /^(no_defs|wktext|type|title|geoidgrids|geoid_crs)=|^(k|[XY]_Scale)=1$|^(l(at|on)_\w+|Auxiliary_Sphere_Type)=0$/;

const isSphere = ({ R, a, b, rf, ellps }: Parameters): boolean =>
  Boolean(R || ellps === "sphere" || (a && !rf && a === (b ?? a)));
const isPolar = ({ lat_0 }: Parameters): boolean => Math.abs(Number(lat_0)) === 90;
/** Where proj4 departs from PROJ in a listed method, or the versions of PROJ from each other. */
const EXCEPTIONS: [methods: RegExp, when: string, (p: Parameters) => unknown][] = [
  [/^(utm|tmerc|somerc|omerc)$/, "on a sphere", isSphere],
  [/^(eqc|gnom|mill|vandg)$/, "on an ellipsoid", (p) => !isSphere(p)],
  [/^(somerc|omerc|sterea|col_urban)$/, "at a pole", isPolar],
  [/^(longlat|krovak|sinu|eck6|geos)$/, "with a false origin", (p) => p.x_0 || p.y_0],
  [/^(?!tmerc|krovak)/, "with axes to the west or south", (p) => /[ws]/.test(String(p.axis ?? ""))],
  [/^longlat$/, "with lon_0", (p) => p.lon_0],
  [/^utm$/, "with no zone", (p) => !(Number(p.zone) >= 1 && Number(p.zone) <= 60)],
  [/^(merc|stere)$/, "with both lat_ts and k", (p) => p.lat_ts !== undefined && (p.k ?? 1) !== 1],
  [/^stere$/, "with lat_ts far from its pole", (p) => isPolar(p) && Number(p.lat_ts) * Number(p.lat_0) <= 0],
  [/^lcc$/, "with one parallel that is not lat_0", (p) => p.lat_2 === undefined && !(p.lat_1 && p.lat_0 === p.lat_1)],
  [/^omerc$/, "with no oblique alpha at lat_0", (p) => !p.lat_0 || !(Number(p.alpha) % 90)],
  [/^geos$/, "with a shift", (p) => p.towgs84],
  [/^bonne$/, "with no northern lat_1", (p) => !(Number(p.lat_1) > 0)],
  [
    /^webmerc$/,
    "off WGS 84",
    (p) => p.pm || p.towgs84 || !/^(6378137|WGS84|GRS80)$/.test(`${p.R ?? p.a ?? p.ellps ?? p.datum}`),
  ],
  [/^krovak$/, "off Bessel's ellipsoid", (p) => p.ellps !== "bessel" && !isNear(p.a, 6377397.155)],
  [/^krovak$/, "away from Czechia", (p) => !p.lon_0 || !isNear(p.lat_0, 49.5)],
  [/^nzmg$/, "off the International ellipsoid", (p) => p.ellps !== "intl" && p.a !== 6378388 && p.datum !== "nzgd49"],
  [/./, "with half an ellipsoid", (p) => (p.a ? !p.b && !p.rf && p.ellps : p.b || p.rf)],
  // ESRI turns South Africa's grids with a scale of -1.
  [/./, "with a scale that is not positive", (p) => Number(p.k) <= 0 && !(p.proj === "tmerc" && p.k === -1)],
  [/./, "with two shifts", (p) => p.nadgrids === "@null" && p.towgs84],
  [/^nzmg$/, "away from New Zealand", (p) => `${[p.lon_0, p.lat_0, p.x_0, p.y_0]}` !== "173,-41,2510000,6023150"],
];

const PARAMETERS = Object.entries({
  x_0: /^(falseeasting|eastingat(falseorigin|projectioncentre))$/,
  y_0: /^(falsenorthing|northingat(falseorigin|projectioncentre))$/,
  lon_0: /^(centralmeridian|longitudeof((natural|false)?origin|center|projectioncentre))$/,
  lat_0: /^(centralparallel|latitudeof((natural|false)?origin|center|projectioncentre))$/,
  lat_1: /^((pseudo)?standardparallel1|latitudeof(1st|pseudo)?standardparallel)$/,
  lat_2: /^(standardparallel2|latitudeof2ndstandardparallel)$/,
  h_0: /^projectionplaneoriginheight$/,
  k: /^scalefactor/,
  alpha: /^(azimuth|colatitudeofconeaxis)/,
  gamma: /^(rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation)$/,
});

/** What the spellings of a name have in common. ESRI puts `D_` before that of a datum. */
export const keyOf = (name: string): string => name.replace(/^D_|[^a-z\d]/gi, "").toLowerCase();
export const parameterOf = (name: string): string => PARAMETERS.find(([, is]) => is.test(keyOf(name)))?.[0] ?? name;
const isNear = (value: unknown, to: number): boolean => Math.abs(Number(value) - to) < 1e-6;

/** From a method of WKT, whose parameters have PROJ's names but may have another meaning there. */
export function projectionOf(method: string, given: Parameters): Parameters {
  const name = keyOf(method);
  const proj = Object.keys(METHODS).find((key) => METHODS[key][1]?.test(name));
  if (!proj) throw new Unusable(`has the method ${quote(method)}, which is not supported`);
  const p: Parameters = { proj, ...given };
  if (name.endsWith("southorientated")) p.axis = "wsu";
  if (proj === "lcc") p.lat_1 ??= p.lat_0;
  if (/^(merc|cea|eqc|stere)$/.test(proj)) [p.lat_ts, p.lat_1] = [p.lat_1, undefined];
  if (/^polar|pole$/.test(name)) {
    p.lat_ts ??= p.lat_0;
    p.lat_0 = Number(p.lat_ts) < 0 ? -90 : 90;
  }
  if (proj === "krovak" && isNear(p.lat_1, 78.5)) {
    // ESRI turns the grid with parameters, and has no axes.
    if (p.X_Scale === 1 && p.gamma === 0) p.axis = "swu";
    if (p.X_Scale === -1 && isNear(p.gamma, 90)) p.gamma = p.X_Scale = undefined;
    return { ...p, lat_1: undefined, gamma: p.gamma || undefined };
  }
  if (proj !== "omerc") return p;
  const isCentred = /(center|variantb)$/.test(name);
  p.gamma ??= p.alpha;
  if (isCentred && isNear(p.alpha, 90) && isNear(p.gamma, 90))
    return { ...p, proj: "somerc", alpha: undefined, gamma: undefined };
  return { ...p, lonc: p.lon_0, lon_0: undefined, no_uoff: !isCentred || undefined };
}

/** The parameters with which proj4 does what PROJ does with `given`. Throws if there are none. */
export function verified({ k_0, ...given }: Parameters): Parameters {
  const proj = String(given.proj)
    .replace(/^(lonlat|latlong?)$/, "longlat")
    .replace("etmerc", "tmerc");
  if (!Object.hasOwn(METHODS, proj)) throw new Unusable(`has the method ${quote(proj)}, which is not supported`);
  const known = `${COMMON} ${METHODS[proj][0]}`.split(" ");
  const p: Parameters = {};
  for (const [key, value] of Object.entries({ ...given, proj, k: k_0 ?? given.k })) {
    const word = `${key}=${value}`;
    const isIdle = IDLE.test(word) || (proj === "krovak" && key === "alpha" && isNear(value, 30.2881397));
    if (value === undefined || (isIdle && !known.includes(key))) continue;
    const numbers = String(value)
      .split(",")
      .map((part) => Number(part || "none"));
    const isNumeric = numbers.every(Number.isFinite) && (key === "towgs84" ? [3, 7] : [1]).includes(numbers.length);
    const isValid = key === "axis" ? /^axis=(en|ne|ws|sw|wn|es)u$/.test(word) : isNumeric || WORDS.test(key);
    if (!known.includes(key) || !isValid) throw new Unusable(`has ${quote(word)}, which is not supported in ${proj}`);
    p[key] = isNumeric ? (numbers.length > 1 ? numbers.join() : Number(numbers[0].toPrecision(14))) : value;
  }
  if (proj === "stere" && isPolar(p) && p.lat_ts === p.lat_0) p.lat_ts = undefined;
  if (p.nadgrids && /^[0,]+$/.test(String(p.towgs84))) p.towgs84 = undefined;
  const [, when] = EXCEPTIONS.find(([methods, , holds]) => methods.test(proj) && holds(p)) ?? [];
  if (when) throw new Unusable(`has the method ${quote(proj)} ${when}, which is not supported`);
  if (p.a && !p.b && !p.rf) p.b = p.a;
  if (proj === "webmerc") return { ...p, proj: "merc", a: 6378137, b: 6378137, rf: undefined, nadgrids: "@null" };
  if (proj === "cea") p.lat_ts ??= 0;
  if (proj === "omerc") p.lonc ??= 0;
  if (proj === "lcc") p.lat_2 ??= p.lat_1;
  // proj4 takes a parallel of 0 for an absent one, and loses the false northing of an equatorial stere.
  if (known.includes("lat_2")) for (const key of ["lat_1", "lat_2"]) p[key] ||= 1e-9;
  if (proj === "stere") p.lat_0 ||= 1e-8;
  return p;
}

export function stringOf(parameters: Parameters): string {
  const entries = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return entries.map(([key, value]) => (value === true ? `+${key}` : `+${key}=${value}`)).join(" ");
}
