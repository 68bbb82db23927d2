// Between a plain Feature and the flat object that a struct's schema takes.

import type * as geojson from "../../schemas/index.js";
import { inside, Problem, quote } from "../errors/errors.js";
import { toModel } from "../geometry/convert.js";
import { generate, objectSource } from "../json/generate.js";
import { hiddenSlot } from "../json/hidden.js";
import { isRounded, keepingRounded } from "../json/rounded.js";
import { isObject, type JsonObject, own, put, remembered } from "../json/values.js";
import { conform, conformMember } from "./conform.js";
import { type Field, type Layout, layoutFor, type Plan } from "./plan.js";
import type { ValueType } from "./value-type.js";
import { isInherited } from "./zod.js";

/** The members that every Feature has. `otherMembers()` never holds them. */
export const STRUCTURE: readonly string[] = ["type", "geometry", "properties"];

export function layoutOfFeature(plan: Plan, feature: JsonObject): Layout {
  if (plan.layouts.length === 1) return plan.layouts[0];
  return layoutFor(plan, (field) => conform(valueIn(feature, field), field.type));
}

function valueIn(feature: JsonObject, { home, key }: Field): unknown {
  if (home.in === "member") return own(feature, key);
  return isObject(feature.properties) ? own(feature.properties, key) : undefined;
}

/** The struct's input from a checked Feature. With `model`, a geometry for an adapter becomes a model value. */
export function flatten(feature: JsonObject, layout: Layout, model: boolean): JsonObject {
  const properties = isObject(feature.properties) ? feature.properties : {};
  const gather = GATHERER.get(layout) ?? remembered(GATHERER, layout, () => gathererOf(layout));
  const input = gather(feature, properties, model);
  if (layout.undeclared && !layout.otherProperties) {
    const undeclared = pick(properties, (key) => !layout.properties.has(key));
    addUndeclared(input, keepingRounded(properties, undeclared), layout);
  }
  return input;
}

type Gather = (feature: JsonObject, properties: JsonObject, model: boolean) => JsonObject;

const GATHERER = hiddenSlot<Gather>();

/** For each kind, the test of a value `v` that needs no conversion. */
const AS_IT_IS: Partial<Record<ValueType["kind"], string>> = {
  string: 'typeof v === "string"',
  boolean: 'typeof v === "boolean"',
  number: 'typeof v === "number" && Math.abs(v) < 1e15',
  integer: 'typeof v === "number" && Math.abs(v) < 1e15',
};

/** Collects a struct's input. The code is generated where allowed, since look-ups by a variable key are slow. */
function gathererOf(layout: Layout): Gather {
  const { fields } = layout;
  function inputOf(field: Field, feature: JsonObject, properties: JsonObject, model: boolean): unknown {
    if (field === layout.otherProperties) return pick(properties, (key) => !layout.properties.has(key));
    if (field === layout.otherMembers)
      return pick(feature, (key) => !layout.members.has(key) && !STRUCTURE.includes(key));
    if (field === layout.geometry) return geometryInput(feature.geometry, field.type, model && takesModel(layout));
    if (field.home.in === "property") return conformMember(properties, field.key, field.type);
    const value = own(feature, field.key);
    return isRounded(feature, field.key, value) ? value : memberInput(value, field);
  }
  const steps = fields.map(({ key, home, type }, i) => {
    const test = home.key !== undefined && key !== "geometry" && AS_IT_IS[type.kind];
    const [owner, none] = home.in === "member" ? ["feature", ""] : ["properties", " || v == null"];
    const look = test && !isInherited(key) ? `v = ${owner}[${JSON.stringify(key)}]; if (!(${test}${none}))` : "";
    return `${look} v = inputOf(fields[${i}], feature, properties, model); const v${i} = v;`;
  });
  const input = objectSource(
    "input",
    fields.map(({ name }, i) => [name, `v${i}`]),
  );
  const source = `(feature, properties, model) => { let v; ${steps.join("\n")} ${input} return input; }`;
  return (
    (inheritsAName(layout) ? undefined : generate<Gather>({ fields, inputOf }, source)) ??
    ((feature, properties, model) => {
      const input = inheritsAName(layout) ? Object.create(null) : {};
      for (const field of fields) {
        const value = inputOf(field, feature, properties, model);
        if (value !== undefined) input[field.name] = value;
      }
      return input;
    })
  );
}

/** Zod would take what objects inherit for the value of an absent field named `constructor`. */
export function inheritsAName(layout: Layout): boolean {
  return layout.fields.some(({ name }) => isInherited(name));
}

function pick(object: JsonObject, test: (key: string) => boolean): JsonObject {
  const picked: JsonObject = {};
  for (const key of Object.keys(object)) if (test(key)) put(picked, key, object[key]);
  return picked;
}

/** A null geometry fits `.nullable()` and `.optional()` alike. */
export function noGeometry({ nullable, optional }: ValueType): null | undefined {
  return optional && !nullable ? undefined : null;
}

/** Whether a GeoJSON reader hands the geometry field a value of the model. */
export function takesModel({ adapters, catchesGeometry }: Layout): boolean {
  return adapters !== undefined && !catchesGeometry;
}

function geometryInput(geometry: unknown, type: ValueType, model: boolean): unknown {
  if (geometry === null) return noGeometry(type);
  return model ? inside("geometry", () => toModel(geometry as geojson.Geometry)) : geometry;
}

/** GeoJSON has no null `id` or `bbox`, so a field that cannot be absent takes their absence as null. */
export function memberInput(value: unknown, { key, type }: Field): unknown {
  if (value == null && (key === "id" || key === "bbox")) return type.nullable && !type.optional ? null : undefined;
  return conform(value, type);
}

/** Puts undeclared properties beside the fields, for a loose object to keep or a strict one to refuse. */
export function addUndeclared(input: JsonObject, undeclared: JsonObject, layout: Layout): void {
  for (const key of Object.keys(undeclared)) {
    if (key === "__proto__" || layout.byName.has(key)) {
      const why = key === "__proto__" ? "cannot stand beside the fields" : "would overwrite the field of that name";
      const fix = `collect it with otherProperties(), or give it a field with property(${quote(key)}, …)`;
      throw new Problem("schema", { summary: `this undeclared property ${why}`, fix }, ["properties", key]);
    }
    input[key] = conformMember(undeclared, key, layout.undeclared as ValueType);
  }
}

/** The properties of an encoded struct that no field names. Throws a Problem where two claim one key. */
export function extraProperties(encoded: JsonObject, layout: Layout): JsonObject | undefined {
  let extra = layout.otherProperties && (encoded[layout.otherProperties.name] as JsonObject | undefined);
  if (layout.undeclared) {
    const flat = pick(encoded, (key) => !layout.byName.has(key));
    for (const key in extra) if (Object.hasOwn(flat, key)) throw givenTwice(["properties", key], "the struct");
    extra = { ...extra, ...flat };
  }
  // Looking up each field is faster than listing the keys of `extra`, which may be a dictionary.
  for (const { key, name, home } of extra ? layout.fields : [])
    if (home.in === "property" && Object.hasOwn(extra as JsonObject, key))
      throw givenTwice(["properties", key], `the field ${quote(name)}`);
  return extra ?? undefined;
}

/** The members of an encoded struct that no field names. Throws a Problem where two claim one key. */
export function extraMembers(encoded: JsonObject, layout: Layout): JsonObject | undefined {
  const extra = layout.otherMembers && (encoded[layout.otherMembers.name] as JsonObject | undefined);
  for (const key in extra) {
    const field = layout.members.get(key);
    if (field || STRUCTURE.includes(key))
      throw givenTwice([key], field ? `the field ${quote(field.name)}` : "the Feature");
  }
  return extra ?? undefined;
}

function givenTwice(path: string[], owner: string): Problem {
  const summary = `this key is given twice: among the others, and by ${owner}`;
  return new Problem("schema", { summary, fix: "remove one" }, path);
}

/** The Feature of an encoded struct, not yet checked. */
export function unflatten(encoded: JsonObject, layout: Layout): JsonObject {
  // No spreads: in Node 20 they give each result a hidden class of its own, which slows all that follows.
  const feature: JsonObject = { type: "Feature" };
  const properties: JsonObject = {};
  for (const { name, key, home } of layout.fields) {
    const value = home.key === undefined ? undefined : own(encoded, name);
    if (value !== undefined) put(home.in === "member" ? feature : properties, key, value);
  }
  putAll(properties, extraProperties(encoded, layout));
  putAll(feature, extraMembers(encoded, layout));
  feature.geometry ??= null;
  feature.properties = properties;
  return feature;
}

function putAll(target: JsonObject, source: JsonObject | undefined): void {
  if (source) for (const key of Object.keys(source)) put(target, key, source[key]);
}
