import type * as z from "zod";
import { HAS_FILES } from "#platform";
import type { Feature } from "../../schemas/index.js";
import { crsOfMember, isWgs84 } from "../crs/crs.js";
import { labelAll } from "../crs/label.js";
import { describe } from "../errors/errors.js";
import { bytesOf } from "../io/bytes.js";
import { Transcoder } from "../io/text.js";
import type { Source } from "../io/types.js";
import { utf8Pieces } from "../io/utf8-input.js";
import type { JsonObject } from "../json/values.js";
import { Scanner } from "../kernel/scanner.js";
import type { MaybeStruct, StructOr, ValueOf } from "../mapping/overloads.js";
import { planAndOptions } from "../mapping/plan.js";
import { Reader } from "../stream/reader.js";
import { noteReading } from "../stream/rewrite.js";
import type { Read, Rest } from "../stream/signatures.js";
import { DONE, type Feed, NEED_INPUT } from "../stream/step.js";
import { builderOf, type StructBuilder } from "./builder.js";
import { GeoJsonFeed } from "./feed.js";
import { type ParseOptions, type ReadOptions, type Settings, settingsOf } from "./options.js";
import { Parser } from "./parser.js";
import { parseSmall } from "./small.js";

/**
 * Streams GeoJSON of any size as structs, one feature at a time; with no struct, as plain Features. Every feature before
 * a problem is delivered, and then a GeoJsonError is thrown.
 *
 * @example
 * const Quake = z.object({ geometry: geometry(Point), mag: z.number() });
 * for await (const quake of readFeatures("quakes.geojson", Quake)) console.log(quake.mag);
 */
export const readFeatures: Read<Source, ReadOptions> = (source: Source, ...rest: Rest<ReadOptions>) => {
  const [plan, options] = planAndOptions(...rest);
  const settings = settingsOf(options, plan);
  const reader = new Reader(new GeoJsonFeed(source, builderOf(settings), settings) as Feed<never>, settings);
  return HAS_FILES ? noteReading(reader, source, plan, options, (path, silent) => readFeatures(path, silent)) : reader;
};

type Whole = string | ArrayBuffer | ArrayBufferView;

/**
 * Reads GeoJSON text or bytes that are already in memory, synchronously.
 *
 * @example
 * const quakes = parseFeatures(text, Quake);
 */
export function parseFeatures<S extends z.core.$ZodType>(
  input: Whole,
  Struct: S,
  options?: ParseOptions,
): z.output<S>[];
/** Reads GeoJSON text or bytes that are already in memory as plain Features, synchronously. */
export function parseFeatures(input: Whole, options?: ParseOptions): Feature[];
/** The same, for a struct that may be `undefined`. */
export function parseFeatures<S extends MaybeStruct>(
  input: Whole,
  Struct: StructOr<S, ParseOptions>,
  options?: ParseOptions,
): ValueOf<S>[];
export function parseFeatures(input: Whole, first?: z.core.$ZodType | ParseOptions, second?: ParseOptions): unknown[] {
  const [plan, options] = planAndOptions(first, second);
  const settings = settingsOf(options, plan);
  if (settings.range) throw new TypeError("range: only readFeatures() reads a range");
  settings.signal?.throwIfAborted();
  const whole = typeof input === "string" ? input : bytesOf(input);
  if (whole === undefined)
    throw new TypeError(
      `expected text or bytes, found ${describe(input)} (for objects in memory, use featureCollectionOf())`,
    );

  const builder = builderOf(settings);
  const isUsual = Object.keys(options).every((name) => name === "onWarning");
  return (isUsual && parseSmall(whole, builder, settings.depth)) || parseWhole(whole, builder, settings);
}

function parseWhole(whole: string | Uint8Array, builder: StructBuilder, settings: Settings): unknown[] {
  const transcoder = new Transcoder(settings.encoding);
  const pieces = utf8Pieces(whole, transcoder);
  const members: JsonObject = {};
  const parser = new Parser(builder, settings, members, Scanner.take(builder.projection, settings.depth));
  // Only a transform needs a trailing crs beforehand. Otherwise the values are labelled at the end.
  if (settings.transform) parser.cursor.tail = whole;
  const values: unknown[] = [];
  try {
    for (let value = parser.next(); value !== DONE; value = parser.next()) {
      if (value !== NEED_INPUT) values.push(value);
      else parser.push(pieces.next().value ?? undefined, transcoder.encoding);
    }
    const crs = crsOfMember(members.crs);
    return crs && !isWgs84(crs) ? labelAll(values, crs, settings.plan?.geometryField) : values;
  } catch (thrown) {
    throw parser.atEnd(thrown);
  } finally {
    parser.release();
  }
}
