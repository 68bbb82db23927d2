// Adapters: Zod codecs between GeoJSON geometries and the model.

import * as z from "zod";
import type * as geojson from "../../schemas/index.js";
import { standard, standardName } from "../../schemas/standard.js";
import { describe, Problem } from "../errors/errors.js";
import { A_BOOLEAN, checkOptions } from "../errors/options.js";
import { type Reason, reasonText } from "../errors/reason.js";
import { A_CLONE, checkGeometry, isGeometryType, looksCloned } from "../geometry/check.js";
import { toModel, toPlain } from "../geometry/convert.js";
import {
  type Geometry,
  GeometryCollection,
  isGeometry,
  Line,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
  Rect,
  Triangle,
} from "../geometry/index.js";
import { isObject } from "../json/values.js";
import {
  changed,
  type Definition,
  definitionOf,
  mapChildren,
  reachable,
  rewrap,
  type Schema,
  unwrap,
  valuesOf,
  withChecksOf,
} from "./zod.js";

/** One of the model's ten classes, such as `Point`. */
export type GeometryClass = { readonly prototype: Geometry };

/** Options of {@link geometry} and `getGeometry`. */
export interface GeometryOptions {
  /** Also take a single geometry, and lift it into the Multi kind that was asked for. */
  readonly promote?: boolean | undefined;
}

/** What {@link geometry} returns: a codec from plain GeoJSON to the model. */
export type GeometryAdapter<G extends Geometry> = z.ZodCodec<
  z.ZodType<geojson.Geometry, geojson.Geometry>,
  z.ZodType<G, G>
> & { readonly "~geometry"?: true };

type Kind = Geometry["kind"];
type Type = Geometry["type"];

/** What an adapter takes. */
export interface Wanted {
  readonly kinds: readonly Kind[];
  readonly promote: boolean;
}

const WANTED = Symbol.for("geojson-serde.geometry");
const BASIC = [Point, LineString, Polygon, MultiPoint, MultiLineString, MultiPolygon, GeometryCollection];
const CLASSES: readonly GeometryClass[] = [...BASIC, Line, Rect, Triangle];

/**
 * A field that holds the Feature's geometry as a value of the model: any kind, one, or one of several. Line, Rect and
 * Triangle read what has their shape. A geometry's own `bbox` and foreign members are not kept.
 *
 * @example
 * geometry(Point)
 * geometry([Polygon, MultiPolygon]).nullable()
 * geometry(MultiPolygon, { promote: true })
 */
export function geometry(): GeometryAdapter<Geometry>;
export function geometry<C extends GeometryClass>(
  kinds: C | readonly C[],
  options?: GeometryOptions,
): GeometryAdapter<C["prototype"]>;
export function geometry(kinds?: GeometryClass | readonly GeometryClass[], options?: GeometryOptions): Schema {
  const wanted = wantedOf(kinds, options);
  const choices = typesOf(wanted).map((type) => standard(type)) as [typeof geojson.Point];
  const plain = z.discriminatedUnion("type", choices, errorOf(wanted));
  const codec = z.codec(plain as z.ZodType<geojson.Geometry, geojson.Geometry>, modelSchema(wanted), {
    decode: (value, context) => reported(context, () => fit(toModel(value), wanted)),
    encode: (value, context) => reported(context, () => toPlain(value)),
  });
  return changed(codec, { [WANTED]: wanted });
}

export function wantedOf(kinds: GeometryClass | readonly GeometryClass[] = CLASSES, options?: GeometryOptions): Wanted {
  const classes: readonly GeometryClass[] = Array.isArray(kinds) ? kinds : [kinds];
  if (classes.length === 0 || !classes.every((kind) => CLASSES.includes(kind)))
    throw new TypeError(
      'expected classes of the model, such as Point from "geojson-serde" (a schema needs no adapter)',
    );
  if (typeof options === "function")
    throw new TypeError("several kinds go in one array, as in [Polygon, MultiPolygon]");
  if (options !== undefined) checkOptions(options, { promote: A_BOOLEAN });
  return { kinds: classes.map((kind) => kind.prototype.kind), promote: options?.promote === true };
}

/** Runs a codec's step, and turns a Problem into an issue of Zod's. */
export function reported<T>(context: z.core.ParsePayload, step: () => T): T {
  try {
    return step();
  } catch (thrown) {
    if (!(thrown instanceof Problem)) throw thrown;
    const { reason, path } = thrown;
    context.issues.push({ code: "custom", message: reasonText(reason), path, input: context.value });
    return z.NEVER;
  }
}

/** The GeoJSON types that an adapter may take. */
export function typesOf({ kinds, promote }: Wanted): Type[] {
  const types = kinds.map((kind) => classOf(kind).prototype.type);
  return [...new Set(promote ? [...types, ...types.map((type) => type.replace("Multi", "") as Type)] : types)];
}

function classOf(kind: Kind): typeof Point {
  return CLASSES.find(({ prototype }) => prototype.kind === kind) as typeof Point;
}

function modelSchema(wanted: Wanted): z.ZodType<Geometry, Geometry> {
  const [first, second = first, third] = wanted.kinds.map(classOf);
  const isWanted = third
    ? (value: unknown) => isGeometry(value) && wanted.kinds.includes(value.kind)
    : (value: unknown) => value instanceof first || value instanceof second;
  return z.custom<Geometry>(isWanted, errorOf(wanted));
}

export function mismatch({ kinds }: Wanted, value: unknown): Reason {
  const expected = kinds.length === CLASSES.length ? "a geometry" : kinds.join(" or ");
  if (isObject(value) && looksCloned(value)) return { expected, ...A_CLONE };
  if (!isObject(value) || typeof value.type !== "string")
    return { expected, found: describe(value), fix: value === null ? "use .nullable()" : undefined };
  const kind = (isGeometry(value) ? value.kind : value.type.slice(0, 40)) as Kind;
  const fix = `use geometry([${[...kinds, kind].join(", ")}])`;
  if (kinds.includes(kind))
    return { expected: `${expected} of the model`, found: "plain GeoJSON", fix: "use toGeometry(…)" };
  if (!isGeometry(value) && !isGeometryType(kind)) return { expected, found: kind };
  if (kinds.includes(`Multi${kind}` as Kind))
    return { expected, found: kind, fix: `${fix}, or read with { promote: true }` };
  const hasType = typesOf({ kinds, promote: false }).includes(kind as Type);
  return { expected, found: hasType ? `a ${kind} of another shape` : kind, fix };
}

function errorOf(wanted: Wanted): { error(issue: { input?: unknown }): string } {
  return { error: ({ input }) => reasonText(mismatch(wanted, input)) };
}

/** As `fit`, for a model value or for plain GeoJSON that has not been checked. Throws a Problem. */
export function fitChecked(value: unknown, wanted: Wanted): Geometry {
  return fit(isGeometry(value) ? value : toModel(checkGeometry(value, { mode: "write" }, [])), wanted);
}

/** Converts the value to one of the wanted kinds, if it can be. Otherwise returns it unchanged. */
function fit(value: Geometry, { kinds, promote }: Wanted): Geometry {
  if (kinds.includes(value.kind)) return value;
  const lift = promote && kinds.includes(`Multi${value.kind}` as Kind);
  const parts = <T>(part: T): T[] => (value.isEmpty() ? [] : [part]);
  if (value.kind === "Point" && lift) return new MultiPoint(parts(value));
  if (value.kind === "LineString") {
    if (kinds.includes("Line") && value.length === 2) return value.lines()[0];
    if (lift) return new MultiLineString(parts(value));
  }
  if (value.kind === "Polygon") {
    const ring = value.length === 1 && value.exterior.length <= 5 ? value.exterior : undefined;
    if (kinds.includes("Triangle") && ring?.length === 4) return ring.triangles()[0];
    if (kinds.includes("Rect") && ring && isRectangle(ring)) return ring.boundingRect() as Rect;
    if (lift) return new MultiPolygon(parts(value));
  }
  return value;
}

/** Four sides that run along x and y in turn, from any corner and either way round. A Rect has no Z to keep. */
function isRectangle(ring: LineString): boolean {
  if (ring.length !== 5 || ring.stride !== 2) return false;
  const sides = ring.lines();
  return [0, 1].some((turn) => sides.every((side, i) => (i % 2 === turn ? side.dx : side.dy) === 0));
}

/** Whether a field takes plain GeoJSON geometries, by RFC 7946's schemas or by the user's own. */
export function takesPlainGeometry(schema: Schema): boolean {
  return layersOf(schema).some(isPlainGeometry);
}

/** The definitions that see a field's whole input: its own, and those inside its wrappers and unions. */
function layersOf(schema: Schema): Definition[] {
  return reachable([schema], (layer) => definitionOf(layer).options ?? [unwrap(layer)]).map(definitionOf);
}

export function isPlainGeometry({ shape }: Definition): boolean {
  const { type, coordinates, geometries } = shape ?? {};
  const names = type && (coordinates || geometries) ? [...(valuesOf(type) ?? [])] : [];
  return names.some(isGeometryType);
}

export function isAdapter(schema: Schema): boolean {
  return WANTED in definitionOf(schema);
}

/** What the adapters in a field take, if the field gets its input through adapters alone. */
export function adaptersOf(schema: Schema, depth = 0): Wanted[] | undefined {
  const def = definitionOf(schema);
  if (def[WANTED]) return [def[WANTED] as Wanted];
  if (depth > 32) return undefined;
  const inner = unwrap(schema);
  if (inner) return adaptersOf(inner, depth + 1);
  const options = def.options?.filter((option) => !["null", "undefined"].includes(definitionOf(option).type));
  const found = options?.map((option) => adaptersOf(option, depth + 1));
  return found?.length && !found.includes(undefined) ? (found as Wanted[][]).flat() : undefined;
}

/** Whether a field, or an option of it, has a wrapper of this type. */
export function isWrappedIn(schema: Schema, type: "catch" | "prefault"): boolean {
  return layersOf(schema).some((layer) => layer.type === type);
}

/**
 * A cheaper schema for the geometry field, whose input has already been checked. If `model` is set, adapters take and
 * give the model, so no plain GeoJSON is built for them. RFC 7946's own schemas check only the type.
 */
export function shortCircuit(schema: Schema, model: boolean): Schema {
  // `.catch()` and `.prefault()` pass on plain GeoJSON that nothing has checked.
  const unchecked = isWrappedIn(schema, "catch") || isWrappedIn(schema, "prefault");
  return unchecked && !model ? schema : shortened(schema, model, unchecked);
}

/** What an adapter takes, if it never converts one kind to another. */
export function wantedAsIs(schema: Schema): Wanted | undefined {
  const wanted = definitionOf(schema)[WANTED] as Wanted | undefined;
  if (!wanted || wanted.promote) return undefined;
  const { kinds } = wanted;
  return kinds.length === CLASSES.length || kinds.every(isGeometryType) ? wanted : undefined;
}

function modelAdapter(adapter: Schema, wanted: Wanted, unchecked: boolean): Schema {
  const exact = definitionOf(adapter).out as z.ZodType<Geometry, Geometry>;
  if (wantedAsIs(adapter) && !unchecked) return exact;
  const any = z.custom<Geometry>(unchecked ? isObject : isGeometry, errorOf(wanted));
  return z.codec(any, exact, {
    decode: (value, context) =>
      isGeometry(value) ? fit(value, wanted) : reported(context, () => fitChecked(value, wanted)),
    encode: (value) => value,
  });
}

function shortened(schema: Schema, model: boolean, unchecked: boolean): Schema {
  const def = definitionOf(schema);
  const wanted = def[WANTED] as Wanted | undefined;
  if (wanted) return model ? withChecksOf(schema, modelAdapter(schema, wanted, unchecked)) : schema;
  const name = standardName(def);
  if (name === "Geometry" || isGeometryType(name)) return plainSchema(name);
  if (def.options && !def.discriminator) return mapChildren(schema, (option) => shortened(option, model, unchecked));
  const inner = unwrap(schema);
  return inner ? rewrap(schema, shortened(inner, model, unchecked)) : schema;
}

function plainSchema(name: unknown): Schema {
  const expected = name === "Geometry" ? "a geometry" : name;
  const hasType = (type: unknown): boolean => (name === "Geometry" ? isGeometryType(type) : type === name);
  return z.custom((value) => isObject(value) && hasType(value.type), {
    error({ input }) {
      const found = isObject(input) && typeof input.type === "string" ? input.type.slice(0, 40) : describe(input);
      return `expected ${expected}, found ${found}${input === null ? " (use .nullable())" : ""}`;
    },
  });
}
