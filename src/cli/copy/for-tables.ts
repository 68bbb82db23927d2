// Reads plain Features that are bound for a table, with what its writer needs to know and a struct would not tell it.

import { OPEN_BRACE } from "../../json/tokens.js";
import type { JsonObject } from "../../json/values.js";
import { Entries } from "../../json/walk.js";
import * as L from "../../kernel/layout.js";
import type { Builder, ParserSettings } from "../../read/parser.js";
import type { SpellingNotes } from "../../stream/spelling.js";
import { jsonAt } from "./copier.js";

const IN_MODEL = ["type", "coordinates", "geometries", "crs"];

/**
 * `builder` makes plain Features whose geometry is the model's. A geometry with members of its own is left plain, so
 * that the table can say that it drops them.
 */
export function keepingMembers(builder: Builder): Builder {
  if (builder.kind === "parser") return builder;
  const fromFeature = (feature: object): unknown => feature;
  if (builder.kind === "values") return { ...builder, fromFeature };
  const { projection } = builder;
  const roleOf = (scope: number, name: string): number =>
    scope === L.IN_GEOMETRY && !IN_MODEL.includes(name) ? L.GUARD_ALWAYS : projection.roleOf(scope, name);
  return { ...builder, fromFeature, projection: { slots: projection.slots, roleOf } };
}

/** Gives the function that notes the properties of a feature's JSON. */
export function notingIn(spelling: SpellingNotes): ParserSettings["onValue"] {
  const [members, properties] = [new Entries(), new Entries()];
  return (parser, feature) => {
    const json = jsonAt(parser).bytes;
    const at = members.find(json, 0).indexOf("properties");
    if (at < 0 || json[members.starts[at]] !== OPEN_BRACE) return;
    const { count, keys, starts, ends } = properties.find(json, members.starts[at]);
    const values = (feature as { properties: JsonObject }).properties;
    for (let i = 0; i < count; i++) {
      spelling.noteKey(keys[i]);
      if (isReal(json, starts[i], ends[i]) && Number.isInteger(values[keys[i]])) spelling.noteReal(values, keys[i]);
    }
  };
}

function isReal(json: Uint8Array, start: number, end: number): boolean {
  const first = json[start];
  if (first !== 0x2d && (first < 0x30 || first > 0x39)) return false;
  for (let i = start; i < end; i++) if (json[i] === 0x2e || (json[i] | 0x20) === 0x65) return true;
  return false;
}
