// Markers say where in a Feature a field lives.
import * as z from "zod";
import { describe } from "../errors.js";
import { isObject } from "../json.js";
import { changed, definitionOf, describedAs, isSchema, type Schema, unwrap } from "./zod.js";

export type Home =
  | { readonly in: "property" | "member"; readonly key: string }
  | { readonly in: "otherProperties" | "otherMembers"; readonly key?: undefined };

type Others = z.ZodType<Record<string, unknown>, Record<string, unknown>>;

const HOME = Symbol.for("geojson-serde.home");

/**
 * Puts a field in the property of another name. `property("id", …)` and `property("geometry", …)` reach properties
 * of those names.
 *
 * @example
 * z.object({ name: property("NAME_EN", z.string()) })
 */
export function property<S extends z.core.$ZodType>(name: string, schema: S): S {
  return mark(schema, { in: "property", key: name });
}

/**
 * Puts a field in a member of the Feature itself: `id`, `geometry`, `bbox` or a foreign member.
 *
 * @example
 * z.object({ links: member("links", z.array(z.url())) })
 */
export function member<S extends z.core.$ZodType>(name: string, schema: S): S {
  if (name === "type" || name === "properties")
    throw new TypeError(`member("${name}") cannot be a field (see property() and otherProperties())`);
  return mark(schema, { in: "member", key: name });
}

/** A field that holds every property which no other field names. */
export function otherProperties(): Others {
  return others("otherProperties");
}

/** A field that holds every member of the Feature which no other field names: `id`, `bbox` and foreign members. */
export function otherMembers(): Others {
  return others("otherMembers");
}

function others(home: "otherProperties" | "otherMembers"): Others {
  // Not z.record(), which would copy the object and drop a key named __proto__.
  const record = z.custom<Record<string, unknown>>(z.core.util.isPlainObject, {
    error: ({ input }) => `expected a plain object, found ${describe(input)}`,
  });
  return describedAs(changed(record, { [HOME]: { in: home } }), () => z.looseObject({}));
}

function mark<S extends Schema>(schema: S, home: Home): S {
  if (typeof home.key !== "string" || !isSchema(schema))
    throw new TypeError(`${home.in}() takes a name and a Zod schema`);
  return changed(schema, { [HOME]: home }, true);
}

/** The outermost marker on a field, through `.optional()`, `.array()`, `.or()` and their like. */
export function homeOf(schema: Schema, seen: Set<Schema> = new Set()): Home | undefined {
  if (seen.has(schema)) return undefined;
  seen.add(schema);
  const def = definitionOf(schema);
  if (isObject(def[HOME])) return def[HOME] as Home;
  for (const inner of def.options ?? [unwrap(schema), def.out, def.element, def.left, def.right]) {
    const home = inner && homeOf(inner, seen);
    if (home) return home;
  }
  return undefined;
}

/** The name of a marked field in an object nested in `schema`, where the marker would be ignored in silence. */
export function markedInside(schema: Schema, seen: Set<Schema> = new Set()): string | undefined {
  // A z.lazy() may make a new schema at each level, without end.
  if (seen.has(schema) || definitionOf(schema).type === "lazy") return undefined;
  seen.add(schema);
  const { shape = {}, options = [], element, valueType } = definitionOf(schema);
  const marked = Object.keys(shape).find((name) => isSchema(shape[name]) && homeOf(shape[name]));
  if (marked !== undefined) return marked;
  for (const inner of [...Object.values(shape), ...options, unwrap(schema), element, valueType]) {
    const found = isSchema(inner) ? markedInside(inner, seen) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}
