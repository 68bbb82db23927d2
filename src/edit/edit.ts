// Changes the values of a document of any size, and copies every other byte.

import * as z from "zod";
import * as platform from "#platform";
import { describe, GeoJsonError, misuse } from "../errors/errors.js";
import { anInteger, checkOptions, oneOf } from "../errors/options.js";
import { option } from "../errors/reason.js";
import { Extent } from "../geometry/extent.js";
import { formatOf } from "../io/format.js";
import { openSink } from "../io/sink.js";
import { isPath } from "../io/source.js";
import type { Output, Sink, Source } from "../io/types.js";
import type { JsonObject } from "../json/values.js";
import { geometry } from "../mapping/adapters.js";
import { type Plan, planOf } from "../mapping/plan.js";
import { type ReadOptions, settingsOf } from "../read/options.js";
import { startWriting } from "../stream/encoded.js";
import { checkExtension } from "../stream/output.js";
import { type Change, Pass } from "./pass.js";
import type { Tally } from "./totals.js";

/** Options of {@link editFeatures}. A feature that is outside `bbox`, or that `onError` skips, is copied as it is. */
export interface EditOptions
  extends Pick<
    ReadOptions,
    "at" | "pick" | "format" | "bbox" | "limits" | "signal" | "onError" | "onWarning" | "onProgress"
  > {
  /** How much is taken. The default is `"tolerant"`. */
  readonly mode?: "tolerant" | "strict" | undefined;
  /** Rounds the coordinates of each geometry that is changed to so many decimals. */
  readonly precision?: number | undefined;
  /** @internal Called when all has been read. If it throws, the output is not put in place. */
  readonly atEnd?: () => void;
}

/** What an edit has done. */
export interface EditResult {
  /** The features that were given to the function, without those that it removed. */
  readonly count: number;
  /** Those of them whose text differs. */
  readonly changed: number;
  readonly removed: number;
  /** The size of the output, before any compression. */
  readonly bytes: number;
}

/**
 * Streams GeoJSON from `source` to `sink`, which may be the same path, and replaces only the text of the values that
 * `change` changes. It may change its value in place, return another, or return `null` to remove the feature; to
 * change the value and also return `null` is a TypeError. The struct need name only the fields that it uses. After any
 * failure a file is as it was, and a stream is aborted.
 *
 * @example
 * await editFeatures("towns.geojson", "towns.geojson", z.object({ name: z.string() }), (town) => {
 *   if (town.name === "Gent") town.name = "Ghent";
 * });
 */
export async function editFeatures<S extends z.core.$ZodType>(
  source: Source,
  sink: Sink,
  Struct: S,
  change: Change<NoInfer<z.output<S>>>,
  options: EditOptions = {},
): Promise<EditResult> {
  const pass = startWriting(sink, source, () => {
    if (typeof change !== "function")
      throw new TypeError(`expected a function that changes a value, found ${describe(change)}`);
    if (isPath(sink)) checkExtension(sink, "GeoJSON");
    return new Pass(source, checked(options, planOf(Struct)));
  });
  const file = isPath(sink) && platform.realPath(sink);
  const isInPlace = file && isPath(source) && platform.realPath(source) === file;
  let output: Output | undefined;
  try {
    let bytes = await pass.run(
      () => {
        output = isInPlace ? platform.writeFile(file, false, true, pass.input.isGzip) : openSink(sink);
        return output;
      },
      change as unknown as Change<JsonObject>,
    );
    const { counts, tallies } = pass;
    const opened = output as Output;
    options.atEnd?.();
    const mayBeEmpty = !isPath(sink) || (options.format ?? formatOf(String(sink)) ?? "collection") !== "collection";
    if (counts.removed > 0 && pass.parser.walker.framing === "feature" && !mayBeEmpty)
      throw new GeoJsonError("invalid", "the file is one Feature, and would be no GeoJSON without it", {
        source: String(sink),
      });
    if (opened.setAside && tallies.some((tally) => tally.needsExtent || tally.falseMember))
      bytes = await makeTotalsTrue(await opened.setAside(), opened, tallies, options);
    // A file that is the same keeps its time of change.
    await (isInPlace && counts.changed + counts.removed === 0 ? opened.abort(undefined) : opened.close());
    return { ...counts, bytes };
  } catch (error) {
    await (output ?? openSink(sink)).abort(error);
    throw error;
  }
}

const ignore = (): void => {};

/** Copies a draft to the output, with the members that the tallies call for. */
async function makeTotalsTrue(draft: string, output: Output, tallies: Tally[], options: EditOptions): Promise<number> {
  const { at, pick, limits, signal } = options;
  const settingsFor = (shape: z.ZodRawShape) =>
    checked(
      { at, pick, limits, signal, format: "ndjson", onError: ignore, onWarning: ignore },
      planOf(z.object(shape)),
    );
  for (const tally of tallies) if (tally.needsExtent) tally.extent = new Extent();
  if (tallies.some(({ extent }) => extent)) {
    const pass = new Pass(draft, settingsFor({ geometry: geometry() }), tallies);
    const nowhere: Output = { ...output, async write() {} };
    const measure = ({ geometry }: JsonObject): void => void pass.tally?.extent?.add(geometry);
    await pass.run(() => nowhere, measure);
  }
  return new Pass(draft, settingsFor({}), tallies).run(() => output, ignore);
}

function checked({ precision, atEnd: _, ...options }: EditOptions, plan: Plan): ConstructorParameters<typeof Pass>[1] {
  const own = { precision: anInteger(0, 20), mode: oneOf(["tolerant", "strict"]) };
  checkOptions({ precision, mode: options.mode }, own);
  if ("transform" in options) throw misuse("an edit keeps the file's reference system", option("transform"));
  return { ...settingsOf(options, plan, ["mode", "at", "pick", "format"]), plan, precision };
}
