// Reads plain Features that are bound for a table, with what its writer needs to know and a struct would not tell it.

import type { JsonObject } from "../../json/values.js";
import * as L from "../../kernel/layout.js";
import type { Builder, ParserSettings } from "../../read/parser.js";
import { eachProperty } from "../../read/reals.js";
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
  return (parser, feature) =>
    eachProperty(jsonAt(parser).bytes, parser.propertiesAt, (key, isWholeReal) => {
      spelling.noteKey(key);
      if (isWholeReal) spelling.noteReal((feature as { properties: JsonObject }).properties, key);
    });
}
