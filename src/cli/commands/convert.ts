// `convert`: from one format to another.
import { GeoJsonError } from "../../errors.js";
import { SAMPLES } from "../../formats/table/discovery.js";
import { otherSystem } from "../../geometry/crs.js";
import type { JsonObject } from "../../json.js";
import { planOf } from "../../mapping/plan.js";
import type { Schema } from "../../mapping/zod.js";
import { listKeys } from "../../read/document/diagnose.js";
import type { WriterOptions } from "../../stream/options.js";
import type { Writer } from "../../stream/writer.js";
import { Serialized, type SerializedParts } from "../../write/serialized.js";
import type { Flags } from "../flags.js";
import type { FileFormat, Opened, Opener } from "../formats/format.js";
import { extensionOf, extensionsText, FORMATS, findFormat, optionsOf } from "../formats/formats.js";
import { isSameFile } from "../formats/gpkg.js";
import { type InputOptions, type OpenedInput, openInput } from "../formats/input.js";
import { Inputs, QUIET } from "../formats/inputs.js";
import { modelFeatures } from "../formats/model-features.js";
import { type Output, outputKind, withOutput } from "../formats/output.js";
import type { Job } from "../jobs/job.js";
import { Notices } from "../report/groups.js";
import { counted, sizeText, tell } from "../report/terminal.js";
import { loadStruct } from "../schema.js";
import { Selector } from "../select/selector.js";

/** With one of these flags, the writer needs each geometry as a value. */
const RESHAPING = ["precision", "rewind", "bbox", "cutAntimeridian"];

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
  const selection = Selector.of(flags);
  const isTable = format.content !== "json";
  const notices = new Notices(flags.skipInvalid);
  // A bar would be drawn among the features.
  const progress = flags.progress && !(path === "-" && process.stdout.isTTY);
  let input: Opened | undefined;
  let writer: Writer;
  const job: Job = {
    task: "convert",
    hooks: notices.hooks,
    selector: selection,
    given: () => writer.given,
    flushed: () => writer.flushed(),
    merge: (parts: SerializedParts) => writer.writeMany(new Serialized(parts), parts.given, parts.count),
  };

  const write = async (output: Output) => {
    const hooks = { ...notices.hooks, signal: output.signal };
    const openEach = (options: InputOptions) => (file: string, own: Flags) =>
      openFeatures(file, { ...own, progress: progress && own.progress, format: format.name }, format, options);
    const open: Opener = async (held) => {
      const options = { ...hooks, Struct, held, selection, job: isTable ? undefined : job };
      input = await inputs.open(openEach(options));
      return input;
    };
    const { onError, onWarning } = notices.hooks;
    const options: WriterOptions = {
      ...own,
      signal: output.signal,
      onError: onError && ((error) => onError(inputs.located(error))),
      onWarning: (warning) => onWarning?.(inputs.located(warning)),
    };
    // A struct may remember what it has seen, so it is not run twice.
    if (format.hasHeader && inputs.isMerge && !Struct) {
      const { samplesOf } = await import("../formats/merged-columns.js");
      const quiet = { ...QUIET, signal: output.signal, selection: Selector.of(flags) };
      Object.assign(options, { [SAMPLES]: await samplesOf(inputs, flags, openEach(quiet)) });
    }
    return format
      .write({ ...output, onWriter: (made) => (writer = made) }, open, Struct as Schema, options, flags)
      .catch((error) => Promise.reject(error instanceof GeoJsonError ? inputs.located(error) : error));
  };
  const { count, bytes } = await withOutput(path, Boolean(flags.force || flags.append), write, format.ifTaken);

  if (flags.members) warnOfMembers(inputs, input?.reader.members ?? {}, format);
  selection?.warnOfNames();
  notices.sumUp();
  if (process.stderr.isTTY && path !== "-")
    tell(`${path}: ${counted(count, "feature")}${bytes === undefined ? "" : `, ${sizeText(bytes)}`}`);
  return 0;
}

function warnIfNoGeometry(Struct: Schema, module: string): void {
  if (planOf(Struct).layouts.every((layout) => layout.geometry)) return;
  const advice = "to keep it, add one, as in the struct that infer prints";
  tell(["yellow", "warning"], `: ${module}: the struct has no geometry field, so the geometry is dropped (${advice})`);
}

function warnOfMembers(inputs: Inputs, members: JsonObject, format: FileFormat): void {
  const isCollection = format.name === "collection";
  // The writer speaks for a crs that matters, and a bbox can be computed again.
  const dropped = inputs.memberNames.filter(
    (name) => name !== "crs" && name !== "bbox" && !(isCollection && Object.hasOwn(members, name)),
  );
  if (dropped.length === 0) return;
  const what = `the collection's ${listKeys(dropped)}`;
  const where = format.content === "json" ? "a sequence" : "a table";
  // Whoever follows the advice to silence this must not lose the label unawares.
  const silence = otherSystem(members.crs) ? "; --no-members would drop the crs too" : ", or say --no-members";
  const text = isCollection
    ? `a merge keeps only the members on which all inputs agree, and drops ${what} (--no-members drops all, the crs too)`
    : `${where} has no place for ${what} (write a collection${silence})`;
  tell(["yellow", "warning"], `: ${text}`);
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
