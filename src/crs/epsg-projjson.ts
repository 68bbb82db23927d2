// PROJJSON for EPSG's codes. A code alone will not do: PROJ, and so geopandas, refuses a system that is not spelt out.

import { PARTS, SYSTEMS } from "../../data/projjson.js";
import type { JsonObject } from "../json/values.js";

/** See scripts/systems/projjson.py for the form of a row. */
export function projjsonOfCode(code: number): JsonObject | undefined {
  const row = new RegExp(`^${code},.*`, "m").exec(SYSTEMS)?.[0];
  if (!row) return undefined;
  const [, name, kind, ...rest] = JSON.parse(`[${row}]`);
  const parts = PARTS.split("\n");
  const part = (index: number) => JSON.parse(parts[index]);
  const system = { ...part(kind), name, id: { authority: "EPSG", code } };
  if (system.type === "CompoundCRS") return { ...system, components: rest.map(projjsonOfCode) };
  if (system.type !== "ProjectedCRS") return { ...system, ...part(rest[0]) };
  const [base, method, ...values] = rest;
  const conversion = { name, ...part(method) };
  for (const [i, value] of values.entries()) conversion.parameters[i].value = value;
  return { ...system, base_crs: projjsonOfCode(base), conversion };
}
