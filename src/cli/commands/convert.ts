// `convert`: from one format to another.

import { GeoJsonError, type GeoJsonWarning } from "../../errors/errors.js";
import type { Handlers } from "../../errors/reporter.js";
import { modelFeatures } from "../../formats/table/model-features.js";
import type { JsonObject } from "../../json/values.js";
import { planOf } from "../../mapping/plan.js";
import type { Schema } from "../../mapping/zod.js";
import { listKeys } from "../../read/document/diagnose.js";
import type { WriterOptions } from "../../stream/options.js";
import { refuseLoss } from "../../stream/rewrite.js";
import { Serialized, type SerializedParts } from "../../write/serializer.js";
import type { Flags } from "../flags.js";
import type { FileFormat } from "../formats/format.js";
import { EXTENSIONS_TEXT, extensionOf, FORMATS, findFormat, optionsOf, refuseIdleFlags } from "../formats/formats.js";
import { type InputOptions, inspect, type OpenedInput, openInput } from "../formats/input.js";
import { Inputs } from "../formats/inputs.js";
import { isSameFile, type Output, outputKind, withOutput } from "../formats/output.js";
import type { Job } from "../jobs/dispatcher.js";
import { reasonFor } from "../report/messages.js";
import { Notices } from "../report/notices.js";
import { counted, sizeText, tell, warn } from "../report/terminal.js";
import { loadStruct } from "../schema.js";
import { nullingNonFinite } from "../select/non-finite.js";
import { Selector } from "../select/selector.js";

/** With one of these flags, the writer needs each geometry as a value. */
const RESHAPING = ["precision", "rewind", "bbox", "cutAntimeridian"];

/** The flags with which a part of an input is not read. */
const PARTIAL = { at: "--at", pick: "--pick", range: "--range", limit: "--limit", skipLines: "--skip-lines" };
/** The warnings that tell of something which the output lacks. */
const LOSSES = ["dropped", "row"];

export async function convert(first: string, others: string[], given: Flags & { format?: string }): Promise<void> {
  const [files, path] = [[first, ...others.slice(0, -1)], others[others.length - 1]];
  const format = outputFormat(path, given.format);
  // A progress bar would be drawn among the features.
  const progress = given.progress && !(path === "-" && process.stdout.isTTY);
  const flags: Flags = { ...given, format: format.name, progress };
  refuseIdleFlags([format], "writing", flags);
  const Struct = await loadStruct(flags.schema);
  const inputs = new Inputs(files, flags);
  const isInput = files.some((file) => isSameFile(file, path));
  const isOutput = isInput && Boolean(flags.append);
  const replacesInput = isInput && Boolean(flags.force);
  if (isOutput && inputs.isMerge)
    throw new Error(`${path} would be read while it is appended to (leave it out of the inputs)`);
  const keepsGeometry = !Struct || planOf(Struct).layouts.every((layout) => layout.geometry);
  if (!keepsGeometry && flags.geometry !== false && flags.outputGeometry !== false) {
    const advice = "to keep it, add one, as in the struct that infer prints";
    warn(`${flags.schema}: the struct has no geometry field, so the geometry is dropped (${advice})`);
  }
  if (replacesInput) await checkReplacement(path, inputs, Struct);
  const selector = Selector.of(flags);
  if (Struct && inputs.formats.some(({ content }) => content !== "json")) selector?.seesOnly(planOf(Struct));

  const notices = new Notices(flags.skipInvalid);
  const { onError } = notices.hooks;
  const onWarning = (warning: GeoJsonWarning): void => {
    // JSON-FG's `place` is copied like any other member.
    if (replacesInput && LOSSES.includes(warning.code) && warning.path[0] !== "place")
      throw lossError(path, reasonFor(warning));
    notices.hooks.onWarning?.(warning);
  };
  const onSkipped = (error: GeoJsonError): void => {
    inputs.noteSkipped(error);
    onError?.(error);
  };
  const writerHooks: Handlers = {
    onError: onError && ((error) => onError(inputs.located(error))),
    onWarning: (warning) => onWarning(inputs.located(warning)),
  };
  const atEnd = (members: JsonObject): void => {
    selector?.checkNames(replacesInput);
    const dropped = replacesInput && flags.members ? droppedMembers(inputs, members, format) : undefined;
    if (dropped) throw lossError(path, dropped);
  };
  // Watching the reader costs a call for each feature.
  const isWatched = replacesInput || selector || flags.skipInvalid || flags.filterBbox;
  const job: Job = {
    task: "convert",
    writerHooks,
    merge: (parts: SerializedParts) => job.writer?.writeMany(new Serialized(parts), parts.given, parts.count),
  };

  async function write(output: Output) {
    const { signal } = output;
    const hooks = { onError: onError && onSkipped, onWarning, signal };
    const options = { hooks, Struct, isOutput, selector, job: format.content === "json" ? job : undefined };
    const input = await inputs.open(
      (file, own) => openFeatures(file, own, format, options),
      isWatched ? atEnd : undefined,
    );
    const makesNull = !Struct && !hasNaN(format) && (flags.infinity || inputs.formats.some(hasNaN));
    const reader = makesNull ? input.reader.map(nullingNonFinite(Boolean(flags.infinity))) : input.reader;
    const own: Output = { ...output, isInput, onWriter: (writer) => (job.writer = writer) };
    const settings = { ...writeOptionsOf(format, flags), ...writerHooks, signal };
    const written = await format
      .write(own, { ...input, reader }, Struct as Schema, settings, flags)
      .catch((error) => Promise.reject(error instanceof GeoJsonError ? inputs.located(error) : error));
    return { ...written, members: reader.members };
  }
  const placing = { ifTaken: format.ifTaken, spools: Boolean(format.hasHeader) && inputs.isMerge };
  const { count, bytes, members } = await withOutput(path, Boolean(flags.force || flags.append), write, placing);

  const dropped = flags.members ? droppedMembers(inputs, members, format) : undefined;
  if (dropped) warn(dropped);
  notices.sumUp();
  if (process.stderr.isTTY && path !== "-")
    tell(`${path}: ${counted(count, "feature")}${bytes === undefined ? "" : `, ${sizeText(bytes)}`}`);
}

const hasNaN = ({ name }: FileFormat): boolean => name === "parquet" || name === "arrow";

function lossError(path: string, loss: string): Error {
  return new Error(`${path} is an input, and replacing it would lose data: ${loss}; write to another file`);
}

/** `--force` allows an input to be replaced. It does not ask to lose what was never read of it. */
async function checkReplacement(path: string, inputs: Inputs, Struct: Schema | undefined): Promise<void> {
  const own = await inputs.flagsFor(inputs.files.findIndex((file) => isSameFile(file, path)));
  const { format } = inspect(path, own);
  const options: Flags = { ...optionsOf(format, "reading", own), limit: own.limit as number };
  const [, part] = Object.entries(PARTIAL).find(([name]) => options[name] !== undefined) ?? [];
  if (part) throw lossError(path, `${part} reads only a part of it`);
  if (format.name === "gpkg")
    throw lossError(path, "only one layer is copied, without the other tables (--append adds a layer)");
  if (!Struct) return;
  await refuseLoss(path, [planOf(Struct)], async function* () {
    yield* (await openInput(path, { ...own, progress: false }, { hooks: { onError() {}, onWarning() {} } })).reader;
  });
}

/** Says which of the collection's members the output lacks, if any. */
function droppedMembers(inputs: Inputs, members: JsonObject, format: FileFormat): string | undefined {
  const isCollection = format.name === "collection";
  // The writer warns of a crs that matters, and a bbox can be computed again.
  const dropped = inputs.memberNames.filter(
    (name) => name !== "crs" && name !== "bbox" && !(isCollection && Object.hasOwn(members, name)),
  );
  if (dropped.length === 0) return undefined;
  const what = `the collection's ${listKeys(dropped)}`;
  const where = format.content === "json" ? "a sequence" : "a table";
  return isCollection
    ? `a merge keeps only the members on which all inputs agree, and drops ${what} (--no-members drops all)`
    : `${where} has no place for ${what} (write a collection, or say --no-members)`;
}

/** The writer's options, on the main thread and in a worker. */
export function writeOptionsOf(format: FileFormat, flags: Flags): WriterOptions {
  const antimeridian = flags.cutAntimeridian ? "cut" : undefined;
  return { ...optionsOf(format, "writing", flags), antimeridian, members: flags.members ? undefined : {} };
}

/** Opens the input for an output of this format, on the main thread and in a worker. */
export function openFeatures(
  file: string,
  flags: Flags,
  format: FileFormat,
  options: InputOptions,
): Promise<OpenedInput> {
  if (options.Struct) return openInput(file, flags, options);
  if (format.content !== "json") return openInput(file, flags, { ...options, Struct: modelFeatures(), forTable: true });
  const reshapes = RESHAPING.some((name) => flags[name] !== undefined);
  return openInput(file, flags, { ...options, copies: reshapes ? "all but geometry" : "features" });
}

function outputFormat(path: string, name: string | undefined): FileFormat {
  const format = findFormat(path, name);
  if (format || outputKind(path) !== "file") return format ?? FORMATS[0];
  const packed = findFormat(path.replace(/\.gz$/i, ""), undefined);
  if (packed) throw new Error(`${path}: only text is gzipped, not ${packed.label} (leave out .gz)`);
  const found = extensionOf(path) ? `.${extensionOf(path)}` : "no extension";
  throw new Error(`${path}: expected ${EXTENSIONS_TEXT}, found ${found} (or use --format)`);
}
