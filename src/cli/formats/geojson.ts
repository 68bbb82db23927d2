// GeoJSON in and out, with what the command needs beyond the library's own options.

import type { FeatureReader, ReadOptions, Source, WriteOptions, WriteResult } from "../../index.js";
import type { JsonObject } from "../../json/values.js";
import { GUARD_ALWAYS, IN_GEOMETRY } from "../../kernel/layout.js";
import { planAndOptions } from "../../mapping/plan.js";
import type { Schema } from "../../mapping/zod.js";
import { builderOf, type StructBuilder } from "../../read/builder.js";
import { GeoJsonFeed } from "../../read/feed.js";
import { settingsOf } from "../../read/options.js";
import type { Builder, ParserSettings } from "../../read/parser.js";
import { eachProperty } from "../../read/reals.js";
import { Reader } from "../../stream/reader.js";
import { SpellingNotes, spellingOf } from "../../stream/spelling.js";
import { writerOf } from "../../write/write.js";
import { Copier, jsonAt } from "../copy/copier.js";
import { conversionWriter } from "../copy/writer.js";
import type { Opened, Reading } from "./format.js";
import type { Output } from "./output.js";

export function readGeoJson(source: Source, Struct: Schema, options: ReadOptions, reading: Reading): Opened {
  const { checkpoint, copies, forTable, selector, isLarge } = reading;
  const spelling = forTable ? new SpellingNotes() : undefined;
  const given = settingsOf(options, planAndOptions(Struct, options)[0]);
  const settings = { ...given, checkpoint, spelling, stage: selector, onValue: spelling && notingIn(spelling) };
  const own = forTable ? keepingMembers(builderOf(settings)) : builderOf(settings);
  const builder: Builder = copies ? new Copier(settings, selector, copies !== "features") : own;
  // A large file is read in step with the writer, so that its warnings have one order however it is cut for the jobs.
  return { reader: new Reader(new GeoJsonFeed(source, builder, settings), settings, isLarge) };
}

const IN_MODEL = ["type", "coordinates", "geometries", "crs"];

/** Leaves a geometry that has members of its own plain, so that a table can warn that it drops them. */
function keepingMembers(builder: StructBuilder): Builder {
  const fromFeature = (feature: object): unknown => feature;
  if (builder.kind === "values") return { ...builder, fromFeature };
  const { projection } = builder;
  const roleOf = (scope: number, name: string): number =>
    scope === IN_GEOMETRY && !IN_MODEL.includes(name) ? GUARD_ALWAYS : projection.roleOf(scope, name);
  return { ...builder, fromFeature, projection: { slots: projection.slots, roleOf } };
}

/** Notes the order of each feature's properties, and which of its whole numbers are spelt as real ones. */
function notingIn(spelling: SpellingNotes): ParserSettings["onValue"] {
  return (parser, feature) =>
    eachProperty(jsonAt(parser).bytes, parser.propertiesAt, (key, isWholeReal) => {
      spelling.noteKey(key);
      if (isWholeReal) spelling.noteReal((feature as { properties: JsonObject }).properties, key);
    });
}

export function writeGeoJson(
  { sink, onWriter }: Output,
  reader: FeatureReader<unknown>,
  Struct: Schema,
  options: WriteOptions,
): Promise<WriteResult> {
  const writer = writerOf(sink, reader, Struct, options, conversionWriter(spellingOf(reader)));
  onWriter?.(writer);
  return writer.drain(reader);
}
