// PROJJSON as WKT2 (ISO 19162), which is what a GeoPackage can hold. The two have the same parts.
import type { JsonObject } from "../json/values.js";

type Part = JsonObject;

/** By the `type` of a system or a unit. */
const KEYWORDS: Record<string, string> = {
  GeographicCRS: "GEOGCRS",
  GeodeticCRS: "GEODCRS",
  ProjectedCRS: "PROJCRS",
  VerticalCRS: "VERTCRS",
  CompoundCRS: "COMPOUNDCRS",
  LinearUnit: "LENGTHUNIT",
  AngularUnit: "ANGLEUNIT",
  ScaleUnit: "SCALEUNIT",
};
const UNITS: Record<string, string> = {
  metre: 'LENGTHUNIT["metre",1]',
  degree: 'ANGLEUNIT["degree",0.0174532925199433]',
  unity: 'SCALEUNIT["unity",1]',
};
const node = (keyword: string, ...parts: unknown[]): string =>
  `${keyword}[${parts.flat().filter((part) => part !== undefined)}]`;
const text = (name: unknown = "unknown"): string => `"${String(name).replaceAll('"', '""')}"`;
const word = (name: unknown): string => String(name).replace(/\W/g, "");
const all = (list: unknown, each: (part: Part) => string): string[] => ((list ?? []) as Part[]).map(each);

function id({ id: given }: Part): string | undefined {
  const { authority, code } = Object(given);
  return given ? node("ID", text(authority), typeof code === "number" ? code : text(code)) : undefined;
}

function unit(given: unknown): string | undefined {
  if (typeof given !== "object") return UNITS[String(given)];
  const { type, name, conversion_factor: factor } = given as Part;
  return node(KEYWORDS[String(type)] ?? "UNIT", text(name), Number(factor));
}

/** A number in its usual unit, or a value with a unit. */
function measure(given: unknown, usual: string): [number, string | undefined] {
  const { value = given, unit: own = usual } = Object(given);
  return [Number(value), unit(own)];
}

function ellipsoid({ name, radius, semi_major_axis, semi_minor_axis, inverse_flattening }: Part): string {
  const [major, length] = measure(semi_major_axis ?? radius, "metre");
  const [minor] = measure(semi_minor_axis ?? major, "metre");
  const flattening = Number(inverse_flattening ?? (major === minor ? 0 : major / (major - minor)));
  return node("ELLIPSOID", text(name), major, flattening, length);
}

function datum({ datum: single, datum_ensemble: ensemble }: Part, keyword: string): (string | undefined)[] {
  const given = (single ?? ensemble) as Record<string, Part | undefined>;
  const { name, prime_meridian: meridian, frame_reference_epoch: epoch } = given;
  const shape = given.ellipsoid ? ellipsoid(given.ellipsoid) : undefined;
  const members = all(given.members, (one) => node("MEMBER", text(one.name)));
  const accuracy = node("ENSEMBLEACCURACY", Number(given.accuracy));
  return [
    epoch ? node("DYNAMIC", node("FRAMEEPOCH", Number(epoch))) : undefined,
    single ? node(keyword, text(name), shape) : node("ENSEMBLE", text(name), members, shape, accuracy),
    meridian && node("PRIMEM", text(meridian.name), measure(meridian.longitude ?? 0, "degree")),
  ];
}

function operation({ method, parameters }: Part): string[] {
  const parameter = (one: Part): string =>
    node("PARAMETER", text(one.name), Number(one.value), unit(one.unit), id(one));
  return [node("METHOD", text((method as Part).name), id(method as Part)), ...all(parameters, parameter)];
}

function axes({ subtype, axis: list }: Part): string[] {
  const axis = ({ name, abbreviation, direction, meridian, unit: own }: Part): string => {
    const from = meridian ? node("MERIDIAN", measure(Object(meridian).longitude, "degree")) : undefined;
    return node("AXIS", text(`${name} (${abbreviation})`), word(direction), from, unit(own));
  };
  return [node("CS", word(subtype), (list as Part[]).length), ...all(list, axis)];
}

function system(crs: Part): string {
  if (crs.type === "BoundCRS") {
    const shift = crs.transformation as Part;
    const [source, target] = [crs.source_crs, crs.target_crs].map((part) => system(part as Part));
    const transformation = node("ABRIDGEDTRANSFORMATION", text(shift.name), operation(shift));
    return node("BOUNDCRS", node("SOURCECRS", source), node("TARGETCRS", target), transformation);
  }
  const keyword = KEYWORDS[String(crs.type)];
  if (!keyword) throw new TypeError("no such kind");
  if (crs.components) return node(keyword, text(crs.name), all(crs.components, system), id(crs));
  const [base, conversion] = [crs.base_crs, crs.conversion] as Part[];
  const origin = base
    ? node("BASEGEOGCRS", text(base.name), datum(base, "DATUM"), id(base))
    : datum(crs, keyword === "VERTCRS" ? "VDATUM" : "DATUM");
  const projection = base ? node("CONVERSION", text(conversion.name), operation(conversion)) : undefined;
  return node(keyword, text(crs.name), origin, projection, axes(crs.coordinate_system as Part), id(crs));
}

/** `undefined` for a kind of system that is not known here, or for one that lacks a part. */
export function wkt2Of(projjson: JsonObject): string | undefined {
  try {
    const wkt = system(projjson);
    return /[[,]NaN[\],]/.test(wkt) ? undefined : wkt;
  } catch {
    return undefined;
  }
}
