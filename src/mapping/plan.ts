// A struct's schema is examined once, and every reader and writer works from the result.

import { describe, type Path, pathText, quote } from "../errors/errors.js";
import { isObject, remembered } from "../json/values.js";
import { adaptersOf, isWrappedIn, shortCircuit, takesPlainGeometry, type Wanted } from "./adapters.js";
import { type Home, homeOf, markedInside } from "./markers.js";
import { type ValueType, valueTypeOf } from "./value-type.js";
import { changed, definitionOf, isSchema, isZod3, mapChildren, rewrap, type Schema, unwrap, valuesOf } from "./zod.js";

export interface Field {
  readonly name: string;
  readonly home: Home;
  /** The name of its property or member; empty for `otherProperties()` and `otherMembers()`. */
  readonly key: string;
  readonly type: ValueType;
}

/** Where the fields of one `z.object` live. */
export interface Layout {
  readonly fields: readonly Field[];
  readonly byName: ReadonlyMap<string, Field>;
  /** By key, in the struct's order. */
  readonly properties: ReadonlyMap<string, Field>;
  /** By key, in the struct's order. The geometry is among them. */
  readonly members: ReadonlyMap<string, Field>;
  readonly geometry: Field | undefined;
  /** Set when the geometry field takes the model, not plain GeoJSON. */
  readonly adapters: readonly Wanted[] | undefined;
  /** Whether a value may hold a `bbox`, of the Feature or of a plain geometry. */
  readonly hasBoxes: boolean;
  /** Whether the geometry field has a `.catch()`, which gets the geometry as the file has it, valid or not. */
  readonly catchesGeometry: boolean;
  readonly otherProperties: Field | undefined;
  readonly otherMembers: Field | undefined;
  /** The type of undeclared properties, unless they are dropped. For a strict object it is `z.never()`. */
  readonly undeclared: ValueType | undefined;
  /** The fields that pick this layout out of a union, each with its matching values. */
  readonly discriminators: readonly (readonly [Field, ReadonlySet<unknown>])[];
}

export interface Plan {
  /** A single layout, or one for each struct of a union. */
  readonly layouts: readonly Layout[];
  /** The name of the field that holds the geometry, in the first layout that has one. */
  readonly geometryField: string | undefined;
  /** The struct, with its geometry field short-circuited: see `shortCircuit`. */
  readonly schema: Schema;
}

const plans = new WeakMap<Schema, Plan>();

/** Throws a TypeError for a schema that cannot be a struct. */
export function planOf(struct: Schema): Plan {
  if (!isSchema(struct)) throw new TypeError(`expected a struct such as z.object({…}), found ${notASchema(struct)}`);
  return remembered(plans, struct, () => {
    const layouts: Layout[] = [];
    const schema = examine(struct, [], layouts);
    checkDiscriminators(layouts);
    return { schema, layouts, geometryField: layouts.find(({ geometry }) => geometry)?.geometry?.name };
  });
}

function isRawShape(value: unknown): boolean {
  return isObject(value) && Object.values(value).some(isSchema);
}

function notASchema(value: unknown): string {
  if (isZod3(value)) return "a schema of Zod 3 (use Zod 4)";
  if (isRawShape(value)) return "an object of schemas (wrap it in z.object())";
  if (typeof value === "function") return "a function (call it; a class of the model goes in geometry(…))";
  return describe(value);
}

/** The layout whose discriminators match. Where none does, any will serve, since Zod then refuses the value. */
export function layoutFor({ layouts }: Plan, valueFor: (field: Field) => unknown): Layout {
  if (layouts.length === 1) return layouts[0];
  const matches = ({ discriminators }: Layout): boolean =>
    discriminators.every(([f, values]) => values.has(valueFor(f)));
  return layouts.find(matches) ?? layouts[0];
}

/** The layout for a struct's value, encoded or not. */
export function layoutOfStruct(plan: Plan, struct: unknown): Layout {
  return layoutFor(plan, ({ name }) => (struct as Record<string, unknown> | undefined)?.[name]);
}

/** The path of a field within a Feature. */
export function pathOf({ home, key }: Field): Path {
  if (home.in === "property") return ["properties", key];
  if (home.in === "member") return [key];
  return home.in === "otherProperties" ? ["properties"] : [];
}

const NOT_STRUCTS: Record<string, string> = {
  intersection: "join objects with .extend()",
  array: "pass the z.object() of one feature",
  record: "use z.looseObject({}), or a field of otherProperties()",
  transform: "use z.preprocess() on a field, not on the struct",
  custom: "pass the z.object() itself, without featureOf()",
};

/** Adds the layout of each object in `schema` to `layouts`, and returns the short-circuited schema. */
function examine(schema: Schema, discriminators: string[], layouts: Layout[]): Schema {
  const def = definitionOf(schema);
  if (def.shape) {
    const layout = layoutOf(def.shape, def.catchall, discriminators);
    layouts.push(layout);
    if (!layout.geometry) return schema;
    const { name, type } = layout.geometry;
    return changed(schema, { shape: { ...def.shape, [name]: shortCircuit(type.schema, Boolean(layout.adapters)) } });
  }
  const { discriminator } = def;
  if (discriminator)
    return mapChildren(schema, (option) => examine(option, [...discriminators, discriminator], layouts));
  const inner = unwrap(schema);
  if (inner) return rewrap(schema, examine(inner, discriminators, layouts));
  const fix = NOT_STRUCTS[def.type] ?? "use z.object() or z.discriminatedUnion()";
  throw new TypeError(`a schema of type "${def.type}" cannot be a struct (${fix})`);
}

function layoutOf(shape: Record<string, Schema>, catchall: Schema | undefined, discriminators: string[]): Layout {
  if (Object.hasOwn(shape, "__proto__"))
    throw new TypeError('Zod cannot hold a field named __proto__ (name it otherwise, with property("__proto__", …))');
  for (const [name, schema] of Object.entries(shape)) {
    if (!isSchema(schema))
      throw new TypeError(`the field ${quote(name)}: expected a Zod schema, found ${notASchema(schema)}`);
    refuseMarker(markedInside(schema), quote(name));
  }
  if (catchall) refuseMarker(homeOf(catchall) ? "the schema" : markedInside(catchall), ".catchall()");
  const entries = Object.entries(shape).map(([name, schema]) => ({ name, schema, marked: homeOf(schema) }));
  const geometryIsNamed = entries.some(({ name, marked }) =>
    marked ? marked.in === "member" && marked.key === "geometry" : name === "geometry",
  );

  const hasAdapter = entries.some(({ schema, marked }) => !marked && adaptersOf(schema));
  const isGeometry = hasAdapter ? adaptersOf : takesPlainGeometry;

  const fields = entries.map(({ name, schema, marked }): Field => {
    let home: Home = marked ?? { in: name === "id" || name === "geometry" ? "member" : "property", key: name };
    if (!marked && !geometryIsNamed && isGeometry(schema)) home = { in: "member", key: "geometry" };
    return { name, home, key: home.key ?? "", type: valueTypeOf(schema) };
  });
  const living = (place: Home["in"]): Map<string, Field> => byKey(fields.filter(({ home }) => home.in === place));
  const members = living("member");
  const geometry = members.get("geometry");
  const byName = new Map(fields.map((field) => [field.name, field]));
  const adapters = geometry && adaptersOf(geometry.type.schema);
  const otherMembers = living("otherMembers").get("");
  return {
    fields,
    byName,
    properties: living("property"),
    members,
    geometry,
    adapters,
    hasBoxes: Boolean(otherMembers || members.has("bbox") || (geometry && !adapters)),
    catchesGeometry: geometry !== undefined && isWrappedIn(geometry.type.schema, "catch"),
    otherProperties: living("otherProperties").get(""),
    otherMembers,
    undeclared: catchall && valueTypeOf(catchall),
    discriminators: discriminators.map((name) => {
      const field = byName.get(name) as Field;
      const values = new Set(valuesOf(field.type.schema));
      return [field, field.type.optional ? values.add(undefined) : values];
    }),
  };
}

function refuseMarker(marked: string | undefined, owner: string): void {
  if (marked === undefined) return;
  throw new TypeError(
    `${marked} inside ${owner} has a marker, which works only on a field of the struct itself (move it up)`,
  );
}

function byKey(fields: Field[]): Map<string, Field> {
  const map = new Map<string, Field>();
  for (const field of fields) {
    const rival = map.get(field.key);
    if (rival) {
      const place = field.home.key === undefined ? `${field.home.in}()` : pathText(pathOf(field));
      const fix = "drop one, or move it with property(name, …)";
      throw new TypeError(`the fields "${rival.name}" and "${field.name}" both live in ${place} (${fix})`);
    }
    map.set(field.key, field);
  }
  return map;
}

function checkDiscriminators(layouts: Layout[]): void {
  const places = new Map<string, string>();
  for (const [field] of layouts.flatMap((layout) => layout.discriminators)) {
    const place = pathText(pathOf(field));
    if ((places.get(field.name) ?? place) !== place)
      throw new TypeError(`the discriminator "${field.name}" must live in one place in every struct of the union`);
    places.set(field.name, place);
  }
}

/** Sorts out `(Struct?, options?)`, where the options may come first. */
export function planAndOptions<O extends object>(first?: Schema | O, second?: O): [Plan | undefined, O] {
  const options = second ?? ({} as O);
  if (first === undefined) return [undefined, options];
  const meantAsStruct = isSchema(first) || second !== undefined || isZod3(first) || isRawShape(first);
  return meantAsStruct ? [planOf(first as Schema), options] : [undefined, first as O];
}
