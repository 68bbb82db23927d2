// From a system's name or definition to a System, or to the reason that there is none.

import { DATUMS, HEIGHTS } from "../../data/proj-datums.js";
import { DEFINITIONS } from "../../data/proj-definitions.js";
import { crsOfText, isDefinition } from "../crs/crs.js";
import { lookUp } from "../crs/packed.js";
import { Problem, quote } from "../errors/errors.js";
import { fix, inCode, type Term } from "../errors/reason.js";
import { readDefinition } from "./definition.js";
import { keyOf, type Parameters, stringOf, Unusable, verified } from "./methods.js";
import { isSameGrid, parse, type System, systemOf, systemOfEntry } from "./system.js";

export interface NamedSystem extends System {
  /** As a message shows it. */
  readonly name: string;
  /** The metres in one unit of z. Negative for a depth. */
  readonly height: number;
}

const STATES_SHIFT = /TOWGS84|BOUNDCRS|nadgrids/i;
const entryOf = (code: number): string => lookUp(DEFINITIONS, Math.abs(code)) ?? "";
const heightOf = (code: unknown): number | undefined => HEIGHTS.find(([, codes]) => codes.includes(Number(code)))?.[0];

/** `fallback` is the definition that an input has beside the code. `term` is the option for the fix. Throws a Problem. */
export function resolve(text: string, term: Term, fallback?: string): NamedSystem {
  const { authority, code: own, vertical } = crsOfText(text) ?? {};
  const code = authority === "EPSG" && !STATES_SHIFT.test(text) ? own : undefined;
  const entry = code === undefined ? undefined : lookUp(DEFINITIONS, code);
  const title = /^\w+\s*\[\s*"([^"]+)"/.exec(text)?.[1];
  const name = code === undefined ? quote(title ?? text, 80) : `EPSG:${code}${vertical ? `+${vertical}` : ""}`;
  const height = vertical ? heightOf(vertical) : (heightOf(code) ?? 1);
  if (entry && height && !isDefinition(text)) return { ...systemOfEntry(entry), name, height };
  const definition = isDefinition(text) ? text : fallback?.trim();
  if (definition === undefined) {
    const advice = fix`give its PROJ string, WKT or PROJJSON with ${term}`;
    throw new Problem("invalid", { summary: `there is no built-in definition of ${name}`, fix: advice });
  }
  try {
    const read = readDefinition(definition);
    if (!read.height) throw new Unusable("has heights in a unit that is not supported");
    const system = entry ? systemOfEntry(entry) : defined(verified(read.parameters()), term);
    return { ...system, name, height: (vertical && height) || read.height };
  } catch (thrown) {
    const { message, cause } = thrown instanceof Unusable ? thrown : new Unusable("is malformed");
    const advice = (cause as ReturnType<typeof fix>) ?? fix`give an EPSG code or another definition with ${term}`;
    throw new Problem("invalid", { summary: `the definition of ${name} ${message}`, fix: advice });
  }
}

/** Gives verified parameters the shift of their datum, unless they have their own. */
function defined({ datum = "", ...given }: Parameters, term: Term): System {
  const key = keyOf(String(datum));
  const [usual = 0, ...others] = Object.hasOwn(DATUMS, key) ? DATUMS[key] : [];
  const { ellps, a, b, rf, R, ...grid } = given;
  const ofDatum =
    entryOf(usual || others[0])
      .match(/\+(ellps|a|b|rf|R)=[^ |]+/g)
      ?.join(" ") ?? "";
  const definition = `${stringOf(grid)} ${stringOf({ ellps, a, b, rf, R }) || ofDatum}`;
  const parsed = parse(definition);
  if (key && !ofDatum && !(ellps || a || R)) throw new Unusable(`has the unknown datum ${quote(String(datum))}`);
  // proj4 takes a default for a name that it does not know.
  const lacks = {
    ellps: parsed.a === 6378137 && parsed.rf === 298.257223563 && !/^wgs84$/i.test(String(ellps)),
    units: given.proj !== "longlat" && given.units !== "m" && !parsed.to_meter,
    pm: Number.isNaN(parsed.from_greenwich) && given.pm !== "greenwich",
  };
  for (const [name, isLacking] of Object.entries(lacks))
    if (isLacking && given[name]) throw new Unusable(`has ${quote(`${name}=${given[name]}`)}, which is not supported`);

  const { grids = [] } = parsed.datum;
  const absent = grids.filter(({ grid, isNull }) => !grid && !isNull);
  const lacking = absent.find(({ mandatory }) => mandatory) ?? (absent.length === grids.length ? absent[0] : undefined);
  if (lacking) {
    const cause = fix`${inCode("load it with proj4.nadgrid(), or ")}give a shift with +towgs84`;
    throw new Unusable(`needs the grid ${quote(lacking.name)}`, { cause });
  }
  if (given.towgs84 || given.nadgrids) return systemOf(definition, parsed);

  const model = parse(`+proj=longlat ${ofDatum}`);
  if (ofDatum && Math.abs(model.a - parsed.a) + Math.abs(model.b - parsed.b) < 1) {
    const same = others.find((code) => isSameGrid(definition, entryOf(code).split("|")[0]));
    if (same && same < 0) throw new Unusable(`fits several codes whose shifts differ, such as EPSG:${-same}`);
    if (same) return systemOfEntry(entryOf(same));
    if (usual) return systemOfEntry(entryOf(usual), `${stringOf(grid)} ${ofDatum}`);
  }
  // With no datum named, a sphere or the ellipsoid of WGS 84 stands for WGS 84.
  const isPlain = parsed.a === parsed.b || Math.abs(parsed.a - 6378137) + Math.abs(parsed.b - 6356752.3) < 1;
  if (isPlain && /^(unknown|notspecified|sphere|wgs(19)?84$|$)/.test(key)) return systemOf(definition, parsed);
  const what = key ? `the datum ${quote(String(datum))}` : "its ellipsoid";
  const cause = fix`give an EPSG code with ${term}, or add the shift: ${definition} +towgs84=X,Y,Z`;
  throw new Unusable(`has no shift to WGS 84, and none is built in for ${what}`, { cause });
}
