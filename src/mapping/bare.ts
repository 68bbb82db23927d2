// A bare field checks only its type. Zod would return its value unchanged, so a caller sure of the type skips Zod.
import { type Wanted, wantedAsIs } from "./adapters.js";
import { inheritsAName } from "./flatten.js";
import type { Field, Layout, Plan } from "./plan.js";
import { definitionOf, hasOnlyFormat, type Schema, valuesOf } from "./zod.js";

/** What a bare field takes, beside the null and the absence that its type allows. */
export type Bare =
  | { readonly kind: "string" | "number" | "integer" | "boolean" }
  | { readonly kind: "choice"; readonly values: ReadonlySet<unknown> }
  | { readonly kind: "geometry"; readonly wanted: Wanted };

export function bareOf(field: Field, layout: Layout): Bare | undefined {
  const bare = typeOf(field.type.schema);
  if (field === layout.geometry ? bare?.kind !== "geometry" : bare?.kind === "geometry") return undefined;
  // RFC 7946 asks more of a `bbox` and an `id` than their field's type does.
  const isRuled =
    field.home.in === "member" && (field.key === "bbox" || (field.key === "id" && bare?.kind === "boolean"));
  return isRuled || field.home.key === undefined ? undefined : bare;
}

/** Whether the struct checks only its fields' types. `withOthers` allows `otherProperties()` and `otherMembers()`. */
export function isBare({ schema, layouts }: Plan, withOthers = false): boolean {
  const isBareField = (field: Field, layout: Layout): unknown => {
    const { type, checks } = definitionOf(field.type.schema);
    return field.home.key === undefined ? withOthers && type === "custom" && !checks?.length : bareOf(field, layout);
  };
  const hasBareFields = (layout: Layout): boolean =>
    !layout.undeclared && !inheritsAName(layout) && layout.fields.every((field) => isBareField(field, layout));
  return addsNothing(schema) && layouts.every(hasBareFields);
}

function addsNothing(schema: Schema): boolean {
  const { shape, discriminator, options = [] } = definitionOf(schema);
  return hasOnlyFormat(schema) && (discriminator ? options.every(addsNothing) : shape !== undefined);
}

function typeOf(schema: Schema): Bare | undefined {
  const { type, innerType } = definitionOf(schema);
  if (!hasOnlyFormat(schema))
    return type === "number" && hasOnlyFormat(schema, "safeint") ? { kind: "integer" } : undefined;
  if (type === "optional" || type === "nullable") return typeOf(innerType as Schema);
  if (type === "string" || type === "number" || type === "boolean") return { kind: type };
  if (type === "enum" || type === "literal") {
    const values = new Set(valuesOf(schema));
    return [...values].every((value) => typeof value === "string") ? { kind: "choice", values } : undefined;
  }
  const wanted = wantedAsIs(schema);
  return wanted && { kind: "geometry", wanted };
}
