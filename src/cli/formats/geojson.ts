// GeoJSON in and out, with what the command needs beyond the library's own options.

import type { FeatureReader, ReadOptions, Source, WriteOptions, WriteResult } from "../../index.js";
import { planAndOptions } from "../../mapping/plan.js";
import type { Schema } from "../../mapping/zod.js";
import { builderOf } from "../../read/builder.js";
import type { Checkpoint } from "../../read/checkpoint.js";
import { GeoJsonFeed } from "../../read/feed.js";
import { settingsOf } from "../../read/options.js";
import { Reader } from "../../stream/reader.js";
import { SpellingNotes, spellingOf } from "../../stream/spelling.js";
import { writerOf } from "../../write/write.js";
import { copierOf } from "../copy/copier.js";
import { keepingMembers, notingIn } from "../copy/for-tables.js";
import { conversionWriter } from "../copy/writer.js";
import type { Selector } from "../select/selector.js";
import type { Output } from "./output.js";

export interface GeoJsonReading {
  /** For a writer of GeoJSON, the only one that takes them: what is yielded as the input's own bytes. */
  readonly copies?: "features" | "all but geometry" | undefined;
  /** Whether the struct is `modelFeatures()`, for the writer of a table. */
  readonly forTable?: boolean | undefined;
  readonly selection?: Selector | undefined;
  readonly checkpoint?: Checkpoint | undefined;
  readonly isLarge?: boolean;
}

export function readGeoJson(
  source: Source,
  Struct: Schema,
  { geoJson = {}, ...options }: ReadOptions & { readonly geoJson?: GeoJsonReading },
): FeatureReader<unknown> {
  const { checkpoint, copies, forTable, selection } = geoJson;
  const spelling = forTable ? new SpellingNotes() : undefined;
  const given = settingsOf(options, planAndOptions(Struct, options)[0]);
  const settings = { ...given, checkpoint, spelling, stage: selection, onValue: spelling && notingIn(spelling) };
  let builder = copies ? copierOf(settings, selection, copies !== "features") : builderOf(settings);
  if (forTable) builder = keepingMembers(builder);
  // So a large file's warnings come in the same order, however it is cut for the jobs.
  return new Reader(new GeoJsonFeed(source, builder, settings), settings, geoJson.isLarge);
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
