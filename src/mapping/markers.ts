// Markers say where in a Feature a field lives.

import * as z from "zod";
import { describe, quote } from "../errors/errors.js";
import { isObject } from "../json/values.js";
import { changed, childrenOf, definitionOf, describedAs, isSchema, reachable, type Schema, unwrap } from "./zod.js";

export type Home =
  | { readonly in: "property" | "member"; readonly key: string }
  | { readonly in: "otherProperties" | "otherMembers"; readonly key?: undefined };

type Others = z.ZodType<Record<string, unknown>, Record<string, unknown>>;

// The "~" keys exist only in the types, for FeatureOf. Being optional and open to any string, they never stop one
// schema from being assigned to another.
const HOME = Symbol.for("geojson-serde.home");

/**
 * Puts a field in the property of another name. `property("id", …)` and `property("geometry", …)` reach properties
 * of those names.
 *
 * @example
 * z.object({ name: property("NAME_EN", z.string()) })
 */
export function property<S extends z.core.$ZodType, Name extends string = string>(
  name: Name,
  schema: S,
): S & { readonly "~property"?: Name | (string & {}) } {
  return mark(schema, { in: "property", key: name });
}

/**
 * Puts a field in a member of the Feature itself: `id`, `geometry`, `bbox` or a foreign member.
 *
 * @example
 * z.object({ links: member("links", z.array(z.url())) })
 */
export function member<S extends z.core.$ZodType, Name extends string = string>(
  name: Name,
  schema: S,
): S & { readonly "~member"?: Name | (string & {}) } {
  if (name === "type" || name === "properties")
    throw new TypeError(`member("${name}") cannot be a field (see property() and otherProperties())`);
  return mark(schema, { in: "member", key: name });
}

/** A field that holds every property which no other field names. */
export function otherProperties(): Others & { readonly "~others"?: "otherProperties" | (string & {}) } {
  return others("otherProperties");
}

/** A field that holds every member of the Feature which no other field names: `id`, `bbox` and foreign members. */
export function otherMembers(): Others & { readonly "~others"?: "otherMembers" | (string & {}) } {
  return others("otherMembers");
}

function isPlain(value: unknown): boolean {
  return isObject(value) && (Object.getPrototypeOf(value) === Object.prototype || z.core.util.isPlainObject(value));
}

function others(home: "otherProperties" | "otherMembers"): Others {
  // Not z.record(), which would copy the object and drop a key named __proto__.
  const record = z.custom<Record<string, unknown>>(isPlain, {
    error: ({ input }) => `expected a plain object, found ${describe(input)}`,
  });
  return describedAs(changed(record, { [HOME]: { in: home } }), () => z.looseObject({}));
}

function mark<S extends Schema>(schema: S, home: Home): S {
  if (typeof home.key !== "string" || !isSchema(schema))
    throw new TypeError(`${home.in}() takes a name and a Zod schema`);
  return changed(schema, { [HOME]: home }, true);
}

function markerOf(schema: Schema): Home | undefined {
  return definitionOf(schema)[HOME] as Home | undefined;
}

/** What `.optional()`, `.array()`, `.or()` and their like were called on, or with. */
function wrapped(schema: Schema): unknown[] {
  const { options = [], out, element, left, right } = definitionOf(schema);
  return [...options, unwrap(schema), out, element, left, right];
}

/** The outermost marker on a field. */
export function homeOf(schema: Schema): Home | undefined {
  return reachable([schema], wrapped).map(markerOf).find(Boolean);
}

/** A schema's children, without the output side of a codec, which may be a struct of its own, as in `featureOf()`. */
function inputsOf(schema: Schema): Schema[] {
  const { in: input } = definitionOf(schema);
  return input ? [input] : childrenOf(schema);
}

/** Names a marked part of an object, tuple or record in `schema`, where the marker would be silently ignored. */
export function markedInside(schema: Schema): string | undefined {
  const containers = reachable([schema], inputsOf).filter((inner) => !wrapped(inner).some(Boolean));
  const [marked] = reachable(containers.flatMap(childrenOf), wrapped).filter(markerOf);
  if (!marked) return undefined;
  const fields = containers.flatMap((container) => Object.entries(definitionOf(container).shape ?? {}));
  const name = fields.find(([, field]) => isSchema(field) && homeOf(field))?.[0];
  return name === undefined ? "an element" : `the field ${quote(name)}`;
}
