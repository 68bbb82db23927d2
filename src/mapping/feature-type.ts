// The type of the Feature that a struct is written as. It follows the rules of plan.ts, on the types of the schemas.
import type * as z from "zod";
import type * as geojson from "../../schemas/index.js";

/**
 * The plain Feature that a struct is written as, with each property under its name in the file. It fits `Feature` of
 * `@types/geojson`. A struct whose fields the compiler cannot see, such as a `z.ZodType<T>`, gives any Feature.
 *
 * @example
 * const Quake = z.object({ geometry: geometry(Point), magnitude: property("mag", z.number()) });
 * type QuakeFeature = FeatureOf<typeof Quake>; // Feature<Point, { mag: number }>
 */
export type FeatureOf<S extends z.core.$ZodType> =
  StructFeature<S> extends infer F extends geojson.Feature ? F : geojson.Feature;

type Def<S> = S extends { _zod: { def: infer D } } ? D : never;

/** The schemas that see the input first; `never` unless `S` is a wrapper, a pipe or a union. */
type Inner<S> =
  Def<S> extends { innerType: infer I } | { in: infer I } | { options: readonly (infer I)[] } | { getter(): infer I }
    ? I
    : never;

/** Whether `S` is a class of schemas, such as `z.ZodPipe`, whose parts could be anything. */
type IsOpen<S> = 0 extends 1 & S ? true : z.core.$ZodType extends S ? true : false;

type StructFeature<S> =
  IsOpen<S> extends true
    ? geojson.Feature
    : S extends { _zod: { def: { shape: infer Shape }; input: infer Input } }
      ? string extends keyof Shape
        ? geojson.Feature
        : Assembled<Fields<Shape>, string extends keyof Input ? true : false>
      : S extends unknown
        ? [Inner<S>] extends [never]
          ? geojson.Feature
          : StructFeature<Inner<S>>
        : never;

/** The literal of a marker's note, or `string` if there is not just one. */
type NameIn<Note, Names = Note extends string ? (string extends Note ? never : Note) : never> = [Names] extends [never]
  ? string
  : OnlyOne<Names>;
type OnlyOne<T, All = T> = T extends unknown ? ([All] extends [T] ? T : string) : never;

/** The outermost marker on a field, as `[place, key]`. A recursive schema has no end, so the steps are counted. */
type Marker<S, Steps extends 0[] = []> = S extends unknown
  ? "~property" extends keyof S
    ? ["property", NameIn<S["~property"]>]
    : "~member" extends keyof S
      ? ["member", NameIn<S["~member"]>]
      : "~others" extends keyof S
        ? [NameIn<S["~others"]>, string]
        : Steps["length"] extends 12
          ? never
          : Marker<Inner<S> | (Def<S> extends { element: infer I } | { out: infer I } ? I : never), [...Steps, 0]>
  : never;

type Adapter<S> = S extends unknown ? ("~geometry" extends keyof S ? S : Adapter<Inner<S>>) : never;

type IsPlainGeometry<S> = S extends z.core.$ZodType
  ? [NonNullable<z.input<S>>] extends [never]
    ? false
    : 0 extends 1 & z.input<S>
      ? false
      : NonNullable<z.input<S>> extends geojson.Geometry
        ? true
        : false
  : false;

/** `Taken` says what else is the geometry: a field of that name, an adapter, or nothing. */
type Home<Name, S, Taken> = [Marker<S>] extends [never]
  ? Name extends "id" | "geometry"
    ? ["member", Name]
    : Taken extends "named"
      ? ["property", Name]
      : [Adapter<S>] extends [never]
        ? [Taken, IsPlainGeometry<S>] extends ["nothing", true]
          ? ["member", "geometry"]
          : ["property", Name]
        : ["member", "geometry"]
  : Marker<S>;

type HasGeometry<Shape, Taken> = ["member", "geometry"] extends {
  [Name in keyof Shape]: Home<Name, Shape[Name], Taken> extends infer H extends [string, "geometry"] ? H : never;
}[keyof Shape]
  ? true
  : false;

type GeometryTakenBy<Shape> =
  HasGeometry<Shape, "named"> extends true
    ? "named"
    : HasGeometry<Shape, "adapter"> extends true
      ? "adapter"
      : "nothing";

type Field = { home: [unknown, unknown]; value: unknown };

type Fields<Shape> = {
  [Name in keyof Shape]-?: { home: Home<Name, Shape[Name], GeometryTakenBy<Shape>>; value: Written<Shape[Name]> };
}[keyof Shape];

/** What a field is encoded to. It includes `undefined` if the key may be left out. */
type Written<S> = S extends z.core.$ZodType
  ? "~geometry" extends keyof S
    ? Extract<geojson.Geometry, { type: z.output<S>["type" & keyof z.output<S>] }>
    : [Inner<S>] extends [never]
      ? Json<unknown extends z.input<S> ? z.output<S> : z.input<S>>
      : Wrapped<S["_zod"]["def"]["type"], Written<Inner<S>>>
  : unknown;

type Wrapped<Wrapper, T> = Wrapper extends "optional"
  ? T | undefined
  : Wrapper extends "nullable"
    ? T | null
    : Wrapper extends "default" | "prefault" | "nonoptional"
      ? Exclude<T, undefined>
      : T;

type Plain = string | number | boolean | null | undefined | readonly Plain[] | { readonly [key: string]: Plain };

/** As `toJson` of codecs.ts: dates as text, and bigints only where a number will not do. */
type Json<T> = T extends Plain
  ? T
  : T extends Date
    ? string
    : T extends bigint
      ? number | bigint
      : T extends readonly (infer Item)[]
        ? Item[] extends T
          ? Json<Item>[]
          : { [K in keyof T]: Json<T[K]> }
        : T extends Record<string, unknown>
          ? { [K in keyof T]: Json<T[K]> }
          : T;

type KeyOf<F, Place> = F extends { home: [Place, infer Key extends string | number] }
  ? string extends Key
    ? never
    : Key
  : never;

/** The fields that live in `Place`, under their keys. */
type Entries<F extends Field, Place> = {
  [Each in F as undefined extends Each["value"] ? never : KeyOf<Each, Place>]: Each["value"];
} & {
  [Each in F as undefined extends Each["value"] ? KeyOf<Each, Place> : never]?: Exclude<Each["value"], undefined>;
};

/** Whether some properties have names that the compiler does not know. */
type HasOthers<F> = F extends { home: ["property" | "otherProperties", infer Key] }
  ? string extends Key
    ? true
    : false
  : false;

type Merged<T> = { [K in keyof T]: T[K] } & {};

/** The member `Key` where a field always gives it, and otherwise as any Feature may have it. */
type Standard<Members, Key extends "id" | "bbox"> =
  Members extends Record<Key, infer T extends {}>
    ? Record<Key, [Exclude<T, bigint>] extends [geojson.Feature[Key]] ? Exclude<T, bigint> : geojson.Feature[Key] & {}>
    : { [K in Key]?: geojson.Feature[Key] & {} };

type GeometryIn<Members> = "geometry" extends keyof Members
  ? Members["geometry"] extends infer G
    ? G extends geojson.Geometry | null
      ? G
      : G extends undefined
        ? null
        : geojson.Geometry | (unknown extends G ? null : never)
    : never
  : null;

type Assembled<F extends Field, IsLoose, Members = Merged<Entries<F, "member">>> = Merged<
  { type: "Feature" } & Standard<Members, "id"> &
    Standard<Members, "bbox"> &
    Omit<Members, "id" | "bbox" | "geometry"> & {
      geometry: GeometryIn<Members>;
      properties: Merged<
        Entries<F, "property"> & (true extends IsLoose | HasOthers<F> ? Record<string, unknown> : unknown)
      >;
    }
>;
