// `info`: what is in a file.

import type { Feature } from "../../../schemas/index.js";
import { crsOfMember } from "../../crs/crs.js";
import { OutputSystem } from "../../crs/output.js";
import { printable } from "../../errors/errors.js";
import { Extent } from "../../geometry/extent.js";
import type { FeatureReader } from "../../index.js";
import { openSink } from "../../io/sink.js";
import type { Flags } from "../flags.js";
import { type InputOptions, nameOf, openInput } from "../formats/input.js";
import { Inputs, type Part } from "../formats/inputs.js";
import { withOutput } from "../formats/output.js";
import { Survey } from "../infer/survey.js";
import type { Kind, ValueStats } from "../infer/value-stats.js";
import { MapDrawing } from "../map/drawing.js";
import { extentText } from "../report/extent.js";
import { type Coordinates, Notices, warnOfCoordinates } from "../report/notices.js";
import { counted, print, sizeText, widthOf } from "../report/terminal.js";
import { Selector } from "../select/selector.js";

type Info = Awaited<ReturnType<typeof gather>>;

export async function info(files: string[], flags: Flags & { map?: string }): Promise<void> {
  const result = await (flags.map === undefined ? gather(files, flags) : gatherAndDraw(files, flags, flags.map));
  if (flags.json) print(JSON.stringify(result));
  else describe(result);
}

function gatherAndDraw(files: string[], flags: Flags, map: string): Promise<Info> {
  if (!/\.svg$/i.test(map)) throw new Error(`--map: expected a name that ends in .svg, found ${map}`);
  return withOutput(map, flags.force ?? false, async ({ sink, signal }) => {
    const [drawing, output] = [new MapDrawing(), openSink(sink)];
    try {
      const result = await gather(files, flags, drawing, signal);
      drawing.isProjected = crsOfMember(result.crs)?.isProjected === true;
      await output.write(Buffer.from(`${drawing.svg()}\n`));
      await output.close();
      return result;
    } catch (error) {
      await output.abort(error);
      throw error;
    }
  });
}

interface Facts extends Coordinates {
  readonly survey: Survey;
  readonly extent: Extent;
  /** The first `crs` that a feature or a geometry has. */
  readonly ownCrs: unknown;
}

/** Reads the features, on the main thread and in a worker. */
export async function factsOf(inputs: Inputs, options: InputOptions, drawing?: MapDrawing): Promise<Facts> {
  const [survey, extent, system] = [new Survey(), new Extent(), new OutputSystem({})];
  let ownCrs: unknown;
  const merge = (part: Facts): void => {
    survey.mergeCounts(part.survey);
    extent.merge(part.extent);
    system.merge(part.seen);
    ownCrs ??= part.ownCrs;
  };
  const own: InputOptions = { ...options, onText: (piece) => survey.addText(piece), job: { task: "info", merge } };
  const { reader } = await inputs.open((file, flags) => openInput(file, flags, own));
  for await (const batch of (reader as FeatureReader<Feature>).batches()) {
    if (drawing) drawing.isProjected ||= crsOfMember(reader.members.crs)?.isProjected === true;
    for (const feature of batch) {
      survey.add(feature);
      ownCrs ??= (feature as { crs?: unknown }).crs ?? (feature.geometry as { crs?: unknown } | null)?.crs;
      if (!feature.geometry) continue;
      extent.add(feature.geometry);
      system.add(feature.geometry);
      drawing?.add(feature.geometry);
    }
  }
  return { survey, extent, ownCrs, seen: system.seen, members: reader.members };
}

/** The name in the input's own spelling, even for WGS 84. */
function nameOfCrs(member: unknown): string | null {
  const crs = crsOfMember(member);
  return crs ? String(Object(Object(member).properties).name ?? crs.name) : null;
}

/** What `--json` prints. */
async function gather(files: string[], flags: Flags, drawing?: MapDrawing, signal?: AbortSignal) {
  const [inputs, notices, selector] = [new Inputs(files, flags), new Notices(flags.skipInvalid), Selector.of(flags)];
  const facts = await factsOf(inputs, { hooks: { ...notices.hooks, signal }, selector }, drawing);
  const { survey, extent, members, ownCrs } = facts;
  warnOfCoordinates(facts, flags, notices.hooks, inputs.isMerge ? undefined : nameOf(files[0]));
  selector?.checkNames();
  notices.sumUp();
  survey.settle(inputs.parts.map(({ input }) => input));

  const each = inputs.parts.map((part) => ({ ...packingOf(part, flags), features: part.count }));
  const all = (key: "file" | "format" | "encoding"): string => [...new Set(each.map((one) => one[key]))].join(", ");
  return {
    file: all("file"),
    format: all("format"),
    bytes: each.reduce((sum, { bytes }) => sum + bytes, 0),
    gzip: each.some(({ gzip }) => gzip),
    encoding: all("encoding"),
    inputs: inputs.isMerge ? each : undefined,
    features: survey.count,
    geometries: Object.fromEntries([...survey.geometries].sort((a, b) => b[1] - a[1])),
    extent: extent.bbox ?? null,
    crs: nameOfCrs(members.crs ?? ownCrs),
    members: Object.keys(members),
    id: summaryOf(survey, "id", survey.ids),
    properties: [...survey.properties.byKey].map(([name, stats]) => ({ name, ...summaryOf(survey, name, stats) })),
    moreProperties: survey.properties.overflowed,
  };
}

function packingOf({ file, input: { reader, format, bytes } }: Part, flags: Flags) {
  const framing = (reader as { origin?: { framing?(): string } }).origin?.framing?.() ?? format.name;
  const isInside = format.content === "json" && ((flags.pick ?? flags.at) as unknown[] | undefined)?.length;
  return {
    file: nameOf(file),
    format: isInside ? "envelope" : framing,
    bytes: bytes.source.size ?? bytes.bytesRead,
    gzip: bytes.isGzip,
    encoding: bytes.transcoder.encoding ?? "utf-8",
  };
}

/** `filled` counts the features that have a value other than null. */
function summaryOf({ count, realKeys }: Survey, key: string, { kinds, count: present }: ValueStats) {
  const wider: Partial<Record<Kind, Kind>> = { infinite: "float", nan: "float" };
  if (kinds.string > 0) wider.date = "string";
  if (kinds.float > 0 || realKeys.has(key)) wider.integer = "float";
  else if (kinds.bigint > 0) wider.integer = "bigint";
  const seen = (Object.keys(kinds) as Kind[]).filter((kind) => kinds[kind] > 0);
  const filled = present - kinds.null;
  return { types: [...new Set(seen.map((kind) => wider[kind] ?? kind))], filled, fillRate: count && filled / count };
}

/** It never rounds to 0% or to 100%. */
function percent(rate: number): string {
  return `${rate > 0 && rate < 1 ? Math.min(99.9, Math.max(0.1, rate * 100)).toFixed(1) : rate * 100}%`;
}

const cut = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

function describe(result: Info): void {
  const { format, gzip, encoding, features, id, properties, members } = result;
  const kinds = Object.entries(result.geometries).map(([kind, count]) => `${kind} ${count.toLocaleString("en-US")}`);
  for (const input of result.inputs ?? [])
    print(
      ["dim", "file".padEnd(10)],
      `${input.file} (${sizeText(input.bytes)}, ${counted(input.features, "feature")})`,
    );
  const facts = {
    ...(result.inputs ? {} : { file: `${result.file} (${sizeText(result.bytes)})` }),
    format: [format, gzip && "gzip", encoding !== "utf-8" && encoding].filter(Boolean).join(", "),
    features: features.toLocaleString("en-US"),
    geometry: kinds.join(", "),
    extent: result.extent && extentText(result.extent, crsOfMember(result.crs)?.isProjected === true),
    crs: cut(result.crs ?? "none declared, which means WGS 84", 200),
    members: cut(members.join(", "), 200),
    id: id.filled > 0 ? `${id.types.join(" | ")}, ${percent(id.fillRate)}` : "",
  };
  for (const [label, text] of Object.entries(facts)) print(["dim", label.padEnd(10)], text || "none");
  if (properties.length === 0) return;

  const rows = properties.map(({ name, types, fillRate }) => [
    cut(printable(/^\S(.*\S)?$/s.test(name) ? name : JSON.stringify(name)), 48),
    types.join(" | "),
    percent(fillRate),
  ]);
  const heading = ["property", "type", "filled"];
  const [first, second] = [0, 1].map((i) => Math.max(...[heading, ...rows].map((row) => widthOf(row[i]))));
  const line = ([name, type, filled]: string[]): string =>
    `${name}${" ".repeat(first - widthOf(name))}  ${type.padEnd(second)}  ${filled.padStart(6)}`;
  print();
  print(["bold", line(heading)]);
  for (const row of rows) print(line(row));
  if (result.moreProperties) print("and more properties than can be listed");
}
