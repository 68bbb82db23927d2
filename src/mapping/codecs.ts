// Codecs between structs and Features that are already in memory.

import * as z from "zod";
import type * as geojson from "../../schemas/index.js";
import { type Crs, crsOfMember } from "../crs/crs.js";
import { addCrs, takeCrs } from "../crs/label.js";
import { GeoJsonError, Problem } from "../errors/errors.js";
import { orThrow } from "../errors/problems.js";
import { checkGeometry } from "../geometry/check.js";
import { toPlain } from "../geometry/convert.js";
import { isGeometry } from "../geometry/index.js";
import { notingBoxes, withCurrentBoxes } from "../geometry/own-box.js";
import { axesOf, M } from "../geometry/well-known.js";
import { isObject, isPlainJson, type JsonObject, own } from "../json/values.js";
import { reported } from "./adapters.js";
import { isBare } from "./bare.js";
import { forEncoding } from "./encodable.js";
import { featureEncoder } from "./encode-feature.js";
import { askedBy, checkFeature, EVERYTHING, WRITING } from "./feature.js";
import { featureSchema } from "./feature-schema.js";
import type { FeatureOf } from "./feature-type.js";
import { flatten, layoutOfFeature, unflatten } from "./flatten.js";
import { layoutFor, type Plan, planOf } from "./plan.js";
import { decoderOf, type Encode } from "./validate.js";
import { describedAs, type Schema } from "./zod.js";

/** Zod has one type for both ways. These come before its methods, so that `decode` still takes any Feature. */
type Encoding<From, To> = {
  encode(data: From, params?: z.core.ParseContext<z.core.$ZodIssue>): To;
  encodeAsync(data: From, params?: z.core.ParseContext<z.core.$ZodIssue>): Promise<To>;
  safeEncode(data: From, params?: z.core.ParseContext<z.core.$ZodIssue>): z.ZodSafeParseResult<To>;
  safeEncodeAsync(data: From, params?: z.core.ParseContext<z.core.$ZodIssue>): Promise<z.ZodSafeParseResult<To>>;
};

/** The codec of {@link featureOf}, between any Feature and a struct. */
export type FeatureCodec<S extends z.core.$ZodType> = z.ZodCodec<z.ZodType<geojson.Feature, geojson.Feature>, S>;

/**
 * A codec between a plain Feature and a struct: `.decode(feature)` and `.encode(struct)`. It nests in other schemas,
 * fails with Zod's errors, and `z.toJSONSchema(…, { io: "input" })` describes the Feature. `.encode` gives a
 * {@link FeatureOf} the struct, with a `crs` if its geometry was read in another system than WGS 84.
 */
export function featureOf<S extends z.core.$ZodType>(Struct: S): Encoding<z.output<S>, FeatureOf<S>> & FeatureCodec<S>;
export function featureOf<S extends z.core.$ZodType>(Struct: S): FeatureCodec<S> {
  const plan = planOf(Struct);
  const asked = askedBy(plan);
  const feature = describedAs(z.custom<geojson.Feature>(), () => featureSchema(Struct));
  const codec = z.codec(feature, forEncoding(Struct), {
    decode: (value, context) =>
      reported(context, () => {
        const checked = notingBoxes(checkFeature(value, WRITING, asked));
        return flatten(checked, layoutOfFeature(plan, checked), false) as z.input<S>;
      }),
    encode: (value, context) =>
      reported(context, () => {
        const encoded = value as JsonObject;
        const layout = layoutFor(plan, ({ name }) => own(encoded, name));
        const plain = toJson(withCurrentBoxes(unflatten(encoded, layout)));
        return checkFeature(plain, WRITING, { ...EVERYTHING, names: asked.names }) as geojson.Feature;
      }),
  });
  return withFastPath(codec, plan, compiledOf(plan));
}

type Compiled = { decode(value: unknown, outer?: Crs): unknown; encode(struct: unknown): unknown };

/** Decodes and encodes by the compiled code of readers and writers. Both throw unless the value is plainly valid. */
function compiledOf(plan: Plan): Compiled {
  const [asked, isJson] = [askedBy(plan), isBare(plan)];
  let [decoder, encoder]: [ReturnType<typeof decoderOf>?, Encode?] = [];
  return {
    decode(value, outer) {
      decoder ??= decoderOf(plan, true);
      return takeCrs(value, orThrow(decoder(checkFeature(value, WRITING, asked))), plan.geometryField, outer);
    },
    encode(struct) {
      encoder ??= featureEncoder(plan);
      const feature = withCurrentBoxes(encoder(struct));
      const geometry = feature.geometry && plainOf(feature.geometry);
      feature.geometry = null;
      const plain = isJson || isPlainJson(feature) ? feature : (toJson(feature) as JsonObject);
      plain.geometry = geometry;
      return plain;
    },
  };
}

function plainOf(geometry: unknown): geojson.Geometry {
  if (!isGeometry(geometry)) return checkGeometry(geometry, WRITING, []);
  // `toJSON` would drop an M that has no Z, which `toPlain` refuses.
  return axesOf(geometry) & M ? toPlain(geometry) : geometry.toJSON();
}

/** Tries the compiled code first, which is many times faster. Zod's codec runs only to explain a failure. */
function withFastPath<S extends Schema>(codec: S, { geometryField }: Plan, { decode, encode }: Compiled): S {
  const { run } = codec._zod;
  codec._zod.run = (payload, context) => {
    const [given, isEncoding] = [payload.value, context.direction === "backward"];
    const finish = (result: typeof payload): typeof payload => {
      if (result.issues.length > 0) return result;
      if (isEncoding) addCrs(result.value, given, geometryField);
      else takeCrs(given, result.value, geometryField);
      return result;
    };
    try {
      payload.value = isEncoding ? addCrs(encode(given), given, geometryField) : decode(given);
      return payload;
    } catch (thrown) {
      // An async struct throws a TypeError, and one with a one-way transform a GeoJsonError.
      if (!(thrown instanceof Problem || thrown instanceof TypeError || thrown instanceof GeoJsonError)) throw thrown;
      const result = run.call(codec._zod, payload, context);
      return result instanceof Promise ? result.then(finish) : finish(result);
    }
  };
  return codec;
}

/** A codec between a plain FeatureCollection and an array of structs; see {@link featureOf}. */
export function featureCollectionOf<S extends z.core.$ZodType>(
  Struct: S,
): Encoding<readonly z.output<S>[], { type: "FeatureCollection"; bbox?: geojson.BBox; features: FeatureOf<S>[] }> &
  z.ZodCodec<z.ZodType<geojson.FeatureCollection, geojson.FeatureCollection>, z.ZodArray<FeatureCodec<S>>>;
export function featureCollectionOf(Struct: Schema): Schema {
  const feature: FeatureCodec<Schema> = featureOf(Struct);
  const around = (features: Schema) => z.looseObject({ type: z.literal("FeatureCollection"), features });
  const collection = describedAs(around(z.array(z.unknown())) as z.ZodType, () => around(z.array(feature)));
  const codec = z.codec(collection, z.array(feature), {
    decode: (value) => (value as geojson.FeatureCollection).features,
    encode: (features) => ({ type: "FeatureCollection", features }),
  });
  const plan = planOf(Struct);
  const { decode, encode } = compiledOf(plan);
  return withFastPath(codec, plan, {
    decode(value) {
      const { type, features, crs } = Object(value);
      const outer = crsOfMember(crs);
      return each(type === "FeatureCollection" && features, (one) => decode(one, outer));
    },
    encode: (structs) => ({ type: "FeatureCollection", features: each(structs, encode) }),
  });
}

function each(list: unknown, change: (item: unknown) => unknown): unknown[] {
  if (!Array.isArray(list)) throw new Problem("invalid", "expected an array");
  // The copy has `undefined` for each hole, which `map` would skip.
  return [...list].map(change);
}

/** The value as a reader would give it back: dates as text, and bigints only where a number will not do. */
function toJson(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (value instanceof Date) return value.toJSON();
  if (isGeometry(value)) return toPlain(value);
  if (Array.isArray(value)) return value.map(toJson);
  if (!isObject(value) || !z.core.util.isPlainObject(value)) return value;
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(present.map(([key, item]) => [key, toJson(item)]));
}
