// Reads a PROJ string, WKT or PROJJSON into PROJ's parameters. proj4's own reader drops what it does not know.
import { quote } from "../errors/errors.js";
import { isObject } from "../json/values.js";
import { keyOf, type Parameters, parameterOf, projectionOf, Unusable } from "./methods.js";

/** An element of WKT, or a member of PROJJSON. */
interface Element {
  readonly key: string;
  /** A name, and then numbers or a direction. */
  readonly values: unknown[];
  readonly children: Element[];
}

const DEGREE = Math.PI / 180;
const UNITS: Record<string, number> = { degree: DEGREE, metre: 1, unity: 1 };
const HORIZONTAL = /^(PROJ(ECTED)?|GEOG(RAPHIC)?|GEOD(ETIC)?)CR?S$/;

function elementOfJson(member: string, json: unknown): Element {
  const key = (/^\w+CRS$/.exec(Object(json).type)?.[0] ?? member).toUpperCase();
  if (!isObject(json)) return { key, values: [json, key === "UNIT" ? UNITS[String(json)] : json], children: [] };
  // A BoundCRS's source comes before its target, as in WKT.
  const members = Object.entries({ source_crs: [], ...json });
  const children = members.flatMap(([name, value]) => [value].flat().map((item) => elementOfJson(name, item)));
  return { key, values: [json.name, json.value ?? json.conversion_factor ?? json.direction], children };
}

function treeOf(text: string): Element {
  const open: Element[] = [{ key: "", values: [], children: [] }];
  if (text.startsWith("{")) return { ...open[0], children: [elementOfJson("", JSON.parse(text))] };
  for (const [token, word, bracket] of text.matchAll(/"[^"]*"|([^\s,"[\]()]+)\s*([[(])?|[\])]/g)) {
    if (bracket) open.push({ key: word.toUpperCase(), values: [], children: [] });
    else if (word || token[0] === '"') open[open.length - 1].values.push(word ?? token.slice(1, -1));
    else open[open.length - 2].children.push(open.pop() as Element);
  }
  if (open.length > 1) throw new Unusable("is malformed");
  return open[0];
}

const children = (parent: Element | undefined, key: RegExp): Element[] =>
  parent?.children.filter((child) => key.test(child.key)) ?? [];
const all = (parent: Element | undefined, key: RegExp): Element[] =>
  parent?.children.flatMap((child) => (key.test(child.key) ? child : all(child, key))) ?? [];
const nameOf = (element: Element | undefined): string => String(element?.values[0] ?? "");
const unitOf = (element: Element | undefined, otherwise = 1): number =>
  Number(children(element, /UNIT$/)[0]?.values[1] ?? otherwise);
const amountOf = (element: Element, unit = 1): number => Number(element.values[1]) * unitOf(element, unit);
const axesOf = (crs: Element | undefined): Element[] => children(children(crs, /^COORDINATE_S/)[0] ?? crs, /^AXIS$/);
const directionOf = (axis: Element | undefined): string => keyOf(String(axis?.values[1]))[0];

/** `height` is the metres in one unit of z, and is negative for a depth. `parameters` reads the rest. */
export function readDefinition(text: string): { height: number; parameters(): Parameters } {
  if (/^(\+|\w+=)/.test(text)) {
    const pairs = [...text.matchAll(/([^\s+=]+)(?:\s*=\s*(\S*))?/g)].map(([, key, value]) => [key, value ?? true]);
    // Of two values for a parameter, PROJ takes the first.
    const { vunits = "m", vto_meter, ...parameters } = Object.fromEntries(pairs.reverse());
    const height = Number(vto_meter ?? { m: 1, ft: 0.3048, "us-ft": 1200 / 3937 }[vunits as string]);
    return { height, parameters: () => parameters };
  }
  const tree = treeOf(text);
  const [crs] = all(tree, HORIZONTAL);
  const [vertical] = all(tree, /^VERT(_?CS|(ICAL)?CRS)$/);
  const axis = vertical ? axesOf(vertical)[0] : axesOf(crs)[2];
  const isDown = children(vertical, /^PARAMETER$/).some((p) => nameOf(p) === "Direction" && amountOf(p) < 0);
  const height = unitOf(axis, unitOf(vertical)) * (isDown || directionOf(axis) === "d" ? -1 : 1);
  return { height, parameters: () => parametersOf(tree, crs) };
}

function parametersOf(tree: Element, crs: Element | undefined): Parameters {
  if (!crs || all(tree, /^DERIV/).length > 0) throw new Unusable("is not of a geographic or a projected system");
  const [base = crs] = children(crs, /^(GEOG|BASE)/);
  const [datum] = children(base, /DATUM|ENSEMBLE$|^TRF$/);
  const shift = { datum: nameOf(datum), ...shiftOf(tree, crs) };
  // GDAL keeps a PROJ string beside a definition that cannot say it all.
  const notes = children(crs, /^(EXTENSION|REMARKS?)$/).map(({ values }) => values.join("\n"));
  const [, string] = /^(?:PROJ4\n|PROJ CRS string:) *(\+.*)/m.exec(notes.join("\n")) ?? [];
  if (string) return { ...shift, ...readDefinition(string).parameters() };

  const [meridian] = all(base, /^(PRIMEM(ERIDIAN)?|LONGITUDE)$/);
  // WKT 1 has the meridian of Paris in degrees or in grads, and does not say which.
  const pm = nameOf(meridian) === "Paris" ? "paris" : meridian && amountOf(meridian, DEGREE) / DEGREE;
  const geodetic = { ...shift, ...ellipsoidOf(all(datum, /^(ELLIPSOID|SPHEROID)$/)[0]), pm: pm || undefined };
  const axes = axesOf(crs).slice(0, 2);
  const unit = unitOf(axes[0], unitOf(crs, base === crs ? DEGREE : 1));
  // The axes of a polar grid both point north, or both south.
  const axis = `${axes.map(directionOf).join("")}u`.replace(/^(en|ne|nn|ss)?u$/, "") || undefined;
  if (base === crs) {
    if (Math.abs(unit / DEGREE - 1) > 1e-6) throw new Unusable("has coordinates that are not degrees");
    return { proj: "longlat", axis, ...geodetic };
  }
  const given = all(crs, /^PARAMETERS?$/).map((element) => {
    const key = parameterOf(nameOf(element));
    if (/^(l[ao]|alpha|gamma)/.test(key)) return [key, amountOf(element, unitOf(base, DEGREE)) / DEGREE];
    return [key, amountOf(element, /^[xyh]_0/.test(key) ? unit : 1)];
  });
  const method = nameOf(all(crs, /^(PROJECTION|METHOD)$/)[0]);
  return {
    ...projectionOf(method, { axis, ...Object.fromEntries(given) }),
    to_meter: unit === 1 ? undefined : unit,
    ...geodetic,
  };
}

function ellipsoidOf(ellipsoid: Element): Parameters {
  const [a, b, rf] = [/MAJOR|RADIUS/, /MINOR/, /^INVERSE/].map((key) => children(ellipsoid, key)[0]);
  const flattening = Number(rf?.values[1] ?? ellipsoid.values[2]);
  return { a: amountOf(a ?? ellipsoid), b: b && amountOf(b), rf: flattening || undefined };
}

function shiftOf(tree: Element, crs: Element): Parameters {
  const bound = all(tree, /^BOUNDCRS$/).find((element) => all(element, HORIZONTAL).includes(crs));
  if (!bound) return { towgs84: all(crs, /^TOWGS84$/)[0]?.values.join() };
  const [shift] = children(bound, /TRANSFORMATION$/);
  const [method, given] = [nameOf(children(shift, /^METHOD$/)[0]), children(shift, /^PARAMETER/)];
  const isToWgs84 = all(bound, HORIZONTAL).some((other) => other !== crs && /^WGS.?(19)?84/.test(nameOf(other)));
  if (isToWgs84 && method === "NTv2") return { nadgrids: String(given[0].values[1]) };
  if (!isToWgs84 || !/^(Geocentric tr|Position Vector|Coordinate Frame)/i.test(method))
    throw new Unusable(`has the shift ${quote(method)}, which is not supported or is not to WGS 84`);
  // A coordinate frame turns the other way than a position vector.
  const second = (/^C/i.test(method) ? -DEGREE : DEGREE) / 3600;
  const values = given.map((element, i) => {
    if (i < 6) return i < 3 ? amountOf(element) : amountOf(element, DEGREE / 3600) / second;
    // With no unit, WKT has the scale itself, and not its difference from 1.
    return (amountOf(element) - (children(element, /UNIT$/).length > 0 ? 0 : 1)) * 1e6;
  });
  return { towgs84: values.join() };
}
