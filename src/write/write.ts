import type * as z from "zod";
import type { Feature } from "../../schemas/index.js";
import { Reporter } from "../errors/reporter.js";
import { formatOf } from "../io/format.js";
import { isPath } from "../io/source.js";
import type { Sink } from "../io/types.js";
import type { MaybeStruct, StructOr, SyncItems, ValueOf } from "../mapping/overloads.js";
import { planAndOptions } from "../mapping/plan.js";
import { Encoded, startWriting } from "../stream/encoded.js";
import { openOutput } from "../stream/output.js";
import type { Encode, Rest, Write } from "../stream/signatures.js";
import { closeUnread, type Structs } from "../stream/structs.js";
import { type FeatureWriter, Writer } from "../stream/writer.js";
import type { WriteFeature } from "./feature.js";
import { type StringifyOptions, settingsOf, type WriteOptions } from "./options.js";
import { Serializer, stringify } from "./serializer.js";

type Struct = z.core.$ZodType;

export function writerOf(
  sink: Sink,
  structs: unknown,
  first?: Struct | WriteOptions,
  second?: WriteOptions,
  writePlain?: WriteFeature,
): Writer {
  return startWriting(sink, structs, () => {
    const [plan, options] = planAndOptions(first, second);
    const format = isPath(sink) ? formatOf(String(sink)) : undefined;
    const settings = settingsOf(options, structs, format);
    const reporter = new Reporter(settings);
    const serializer = new Serializer(plan, { ...settings, writePlain }, reporter);
    const output = openOutput(sink, "GeoJSON", plan, settings.append);
    return new Writer(new Encoded(serializer, output), reporter, settings.signal);
  });
}

/**
 * Validates structs and writes them as GeoJSON, no faster than the sink takes them. After any failure a file is as it
 * was, and a stream is aborted. For a path, the extension picks the format, and `.gz` compresses.
 *
 * @example
 * await writeFeatures("strong.geojson", quakes, Quake, { precision: 6 });
 */
export const writeFeatures: Write<WriteOptions> = async (
  sink: Sink,
  structs: Structs<unknown>,
  ...rest: Rest<WriteOptions>
) => writerOf(sink, structs, ...rest).drain(structs);

/**
 * A writer to give structs to one by one.
 *
 * @example
 * const writer = createFeatureWriter("quakes.geojsonl", Quake);
 * await writer.write(quake);
 * await writer.close();
 */
export function createFeatureWriter<S extends Struct>(
  sink: Sink,
  Struct: S,
  options?: WriteOptions,
): FeatureWriter<z.output<S>>;
/** A writer to give plain Features to one by one. */
export function createFeatureWriter(sink: Sink, options?: WriteOptions): FeatureWriter<Feature>;
/** The same, for a struct that may be `undefined`. */
export function createFeatureWriter<S extends MaybeStruct>(
  sink: Sink,
  Struct: StructOr<S, WriteOptions>,
  options?: WriteOptions,
): FeatureWriter<ValueOf<S>>;
export function createFeatureWriter(sink: Sink, ...rest: Rest<WriteOptions>): FeatureWriter<unknown> {
  const writer = writerOf(sink, undefined, ...rest);
  return {
    write: (struct) => writer.write(struct),
    close: () => writer.close(),
    abort: (reason) => writer.abort(reason),
  };
}

type Body = ReadableStream<Uint8Array<ArrayBuffer>> & AsyncIterable<Uint8Array<ArrayBuffer>>;

/**
 * Validates structs and gives their GeoJSON as a stream of bytes, which is made as it is read: a response body, say.
 * After a failure the stream errors, and the document is left unfinished.
 *
 * @example
 * new Response(encodeFeatures(quakes, Quake));
 */
export const encodeFeatures: Encode<WriteOptions, Body> = (structs: Structs<unknown>, ...rest: Rest<WriteOptions>) => {
  let writer: Writer | undefined;
  let done: Promise<void> | undefined;
  let resume = (): void => {};
  function pull(controller: ReadableStreamDefaultController): void {
    if (writer) return resume();
    const write = (chunk: Uint8Array): Promise<void> =>
      new Promise((resolve) => {
        resume = resolve;
        controller.enqueue(chunk);
      });
    writer = writerOf(new WritableStream({ write }), structs, ...rest);
    done = writer
      .drain(structs)
      .then(() => controller.close())
      .catch((error) => controller.error(error));
  }
  async function cancel(reason: unknown): Promise<void> {
    await (writer?.abort(reason) ?? closeUnread(structs));
    await done;
  }
  const stream = new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
  return Object.assign(stream, { [Symbol.asyncIterator]: () => chunksOf(stream), toString: refuseText }) as Body;
};

/** A stream's own iterator cancels only after the next chunk, which an idle source may never give. */
function chunksOf(stream: ReadableStream): AsyncIterator<unknown> {
  const reader = stream.getReader();
  async function end(): Promise<IteratorResult<unknown>> {
    await reader.cancel().catch(() => {}); // a failure has been thrown by `next`
    return { done: true, value: undefined };
  }
  const chunks = { next: () => reader.read(), return: end, throw: end, [Symbol.asyncIterator]: () => chunks };
  return chunks;
}

/** A Blob or a template would hold "[object ReadableStream]" in place of the features. */
function refuseText(): never {
  throw new TypeError(
    "encodeFeatures() gives chunks, not text (use stringifyFeatures(), or new Response(chunks).blob())",
  );
}

/**
 * Validates structs and returns their GeoJSON as one string, synchronously.
 *
 * @example
 * const text = stringifyFeatures(quakes, Quake, { indent: 2 });
 */
export function stringifyFeatures<S extends Struct>(
  structs: Iterable<NoInfer<z.output<S>>>,
  Struct: S,
  options?: StringifyOptions,
): string;
/** Validates plain Features and returns their GeoJSON as one string, synchronously. */
export function stringifyFeatures<F extends Feature>(features: Iterable<F>, options?: StringifyOptions): string;
/** The same, for a struct that may be `undefined`. */
export function stringifyFeatures<F extends Feature, S extends MaybeStruct = undefined>(
  structs: SyncItems<ValueOf<S, F>>,
  Struct: StructOr<S, StringifyOptions>,
  options?: StringifyOptions,
): string;
export function stringifyFeatures(
  structs: Iterable<unknown>,
  first?: Struct | StringifyOptions,
  second?: StringifyOptions,
): string {
  const [plan, options] = planAndOptions(first, second);
  const settings = settingsOf(options, structs);
  settings.signal?.throwIfAborted();
  return stringify(structs, plan, settings);
}
