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
import type { Writer } from "../../stream/writer.js";
import { Serialized, type SerializedParts } from "../../write/serialized.js";
import type { Flags } from "../flags.js";
import type { FileFormat, Opened, Opener } from "../formats/format.js";
import { extensionOf, extensionsText, FORMATS, findFormat, optionsOf } from "../formats/formats.js";
import { isSameFile } from "../formats/gpkg.js";
import { type InputOptions, inspect, type OpenedInput, openInput } from "../formats/input.js";
import { Inputs, QUIET } from "../formats/inputs.js";
import { type Output, outputKind, withOutput } from "../formats/output.js";
import type { Job } from "../jobs/job.js";
import { Notices } from "../report/groups.js";
import { reasonFor } from "../report/messages.js";
import { counted, sizeText, tell } from "../report/terminal.js";
import { loadStruct } from "../schema.js";
import { nullingNonFinite } from "../select/non-finite.js";
import { Selector } from "../select/selector.js";

/** With one of these flags, the writer needs each geometry as a value. */
const RESHAPING = ["precision", "rewind", "bbox", "cutAntimeridian"];

/** The flags with which a part of an input is not read. */
const PARTIAL = { at: "--at", pick: "--pick", range: "--range", limit: "--limit", skipLines: "--skip-lines" };
/** The warnings that tell of something which the output lacks. */
const LOSSES = ["dropped", "row"];

export async function convert(first: string, others: string[], flags: Flags & { format?: string }): Promise<number> {
  const [files, path] = [[first, ...others.slice(0, -1)], others[others.length - 1]];
  const format = outputFormat(path, flags.format);
  const own = writeOptionsOf(format, flags);
  const Struct = await loadStruct(flags.schema);
  const inputs = new Inputs(files, flags);
  if (flags.append && inputs.isMerge && files.some((file) => isSameFile(file, path)))
    throw new Error(`${path} would be read while it is appended to (leave it out of the inputs)`);
  if (Struct && flags.geometry !== false && flags.outputGeometry !== false)
    warnIfNoGeometry(Struct, flags.schema as string);
  const replacesInput =
    Boolean(flags.force) && !flags.append && path !== "-" && files.some((file) => isSameFile(file, path));
  if (replacesInput) await checkReplacement(path, inputs, Struct);
  const selection = Selector.of(flags);
  if (Struct && inputs.hasTable) selection?.seesOnly(planOf(Struct));
  const isTable = format.content !== "json";
  const notices = new Notices(flags.skipInvalid);
  const { onError } = notices.hooks;
  const onWarning = (warning: GeoJsonWarning): void => {
    // JSON-FG's `place` is copied like any other member.
    if (replacesInput && LOSSES.includes(warning.code) && warning.path[0] !== "place")
      throw lossError(path, reasonFor(warning));
    notices.hooks.onWarning?.(warning);
  };
  const readerHooks: Handlers = {
    onWarning,
    onError:
      onError &&
      ((error) => {
        inputs.noteSkipped(error);
        onError(error);
      }),
  };
  const writerHooks: Handlers = {
    onError: onError && ((error) => onError(inputs.located(error))),
    onWarning: (warning) => onWarning(inputs.located(warning)),
  };
  const atEnd = (members: JsonObject): void => {
    selection?.checkNames(replacesInput);
    const dropped = replacesInput && flags.members ? droppedMembers(inputs, members, format) : undefined;
    if (dropped) throw lossError(path, dropped);
  };
  // Watching the reader costs a call for each feature.
  const isWatched = replacesInput || selection || flags.skipInvalid || flags.filterBbox;
  // A bar would be drawn among the features.
  const progress = flags.progress && !(path === "-" && process.stdout.isTTY);
  let input: Opened | undefined;
  let writer: Writer;
  const job: Job = {
    task: "convert",
    hooks: readerHooks,
    writerHooks,
    selector: selection,
    given: () => writer.given,
    flushed: () => writer.flushed(),
    merge: (parts: SerializedParts) => writer.writeMany(new Serialized(parts), parts.given, parts.count),
  };

  const write = async (output: Output) => {
    const hooks = { ...readerHooks, signal: output.signal };
    const openEach = (options: InputOptions) => (file: string, own: Flags) =>
      openFeatures(file, { ...own, progress: progress && own.progress, format: format.name }, format, options);
    const open: Opener = async (held) => {
      const options = { ...hooks, Struct, held, selection, job: isTable ? undefined : job };
      input = await inputs.open(openEach(options), isWatched ? atEnd : undefined);
      const hasNaN = (each: FileFormat): boolean => each.name === "parquet" || each.name === "arrow";
      if (Struct || hasNaN(format) || !(flags.infinity || inputs.formats.some(hasNaN))) return input;
      return { ...input, reader: input.reader.map(nullingNonFinite(Boolean(flags.infinity))) };
    };
    const options: WriterOptions = { ...own, ...writerHooks, signal: output.signal };
    return format
      .write({ ...output, onWriter: (made) => (writer = made) }, open, Struct as Schema, options, flags)
      .catch((error) => Promise.reject(error instanceof GeoJsonError ? inputs.located(error) : error));
  };
  const { count, bytes } = await withOutput(
    path,
    Boolean(flags.force || flags.append),
    write,
    format.ifTaken,
    format.hasHeader && inputs.isMerge,
  );

  const dropped = flags.members && droppedMembers(inputs, input?.reader.members ?? {}, format);
  if (dropped) tell(["yellow", "warning"], `: ${dropped}`);
  notices.sumUp();
  if (process.stderr.isTTY && path !== "-")
    tell(`${path}: ${counted(count, "feature")}${bytes === undefined ? "" : `, ${sizeText(bytes)}`}`);
  return 0;
}

function lossError(path: string, loss: string): Error {
  return new Error(`${path} is an input, and replacing it would lose data: ${loss}; write to another file`);
}

/** `--force` allows an input to be replaced. It does not ask to lose what was never read of it. */
async function checkReplacement(path: string, inputs: Inputs, Struct: Schema | undefined): Promise<void> {
  const own = await inputs.flagsFor(inputs.files.findIndex((file) => isSameFile(file, path)));
  const [, part] = Object.entries(PARTIAL).find(([name]) => own[name] !== undefined) ?? [];
  if (part) throw lossError(path, `${part} reads only a part of it`);
  if (inspect(path, own).format.name === "gpkg")
    throw lossError(path, "only one layer is copied, without the other tables (--append adds a layer)");
  if (!Struct) return;
  await refuseLoss(path, [planOf(Struct)], async function* () {
    yield* (await openInput(path, { ...own, progress: false }, QUIET)).reader;
  });
}

function warnIfNoGeometry(Struct: Schema, module: string): void {
  if (planOf(Struct).layouts.every((layout) => layout.geometry)) return;
  const advice = "to keep it, add one, as in the struct that infer prints";
  tell(["yellow", "warning"], `: ${module}: the struct has no geometry field, so the geometry is dropped (${advice})`);
}

/** Says which of the collection's members the output lacks, if any. */
function droppedMembers(inputs: Inputs, members: JsonObject, format: FileFormat): string | undefined {
  const isCollection = format.name === "collection";
  // The writer speaks for a crs that matters, and a bbox can be computed again.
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

/** On the main thread and in a worker. */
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
  throw new Error(`${path}: expected ${extensionsText()}, found ${found} (or use --format)`);
}
