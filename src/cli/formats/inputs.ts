// The inputs of a command as one reader: merged in their order, and cut short by `--limit`.

import { GeoJsonError, type GeoJsonWarning, reasonOf, warningOf } from "../../errors/errors.js";
import type { JsonObject } from "../../json/values.js";
import type { FeatureRange } from "../../read/options.js";
import { concatFeatures } from "../../stream/concat.js";
import { type FeatureReader, Reader } from "../../stream/reader.js";
import { DONE, isValue } from "../../stream/step.js";
import type { Flags } from "../flags.js";
import { messageFor } from "../report/messages.js";
import { hideProgress } from "../report/terminal.js";
import type { FileFormat, Opened } from "./format.js";
import { refuseIdleFlags } from "./formats.js";
import { inspect, nameOf, type OpenedInput, openInput } from "./input.js";

const FILTERS = ["where", "filterBbox", "limit"];
/** The members that sum up a collection's features, and so are false of what a filter leaves. */
const TOTALS = ["bbox", "numberMatched", "numberReturned", "totalFeatures"];

export interface Part {
  readonly file: string;
  readonly input: OpenedInput;
  /** How many features it has given. With one input, they are not counted. */
  count: number;
  /** The numbers of the features that its reader has skipped. */
  readonly skipped: number[];
}

type Open = (file: string, flags: Flags) => Promise<OpenedInput>;

export class Inputs {
  /** Those that have been opened. */
  readonly parts: Part[] = [];
  readonly formats: FileFormat[];
  /** Errors of the readers, whose places are right already. */
  private readonly fromReaders = new WeakSet<object>();

  /** Throws for what cannot be an input, before any work is done. */
  constructor(
    readonly files: readonly string[],
    private readonly flags: Flags,
  ) {
    checkStandardInput(files);
    if (flags.range && this.isMerge) throw new Error("--range is a part of one file, and there are several inputs");
    this.formats = files.map((file) => inspect(file, flags).format);
    refuseIdleFlags(this.formats, "reading", flags);
  }

  get isMerge(): boolean {
    return this.files.length > 1;
  }

  /** The names of the members of all inputs so far, but for totals that a filter or a merge has made false. */
  get memberNames(): string[] {
    const isWhole = !this.isMerge && FILTERS.every((name) => this.flags[name] === undefined);
    const names = new Set(this.parts.flatMap(({ input }) => Object.keys(input.reader.members)));
    return [...names].filter((name) => isWhole || !TOTALS.includes(name));
  }

  /** `atEnd` is called when all has been read, and what it throws keeps an output file from being put in place. */
  async open(open: Open, atEnd?: (members: JsonObject) => void): Promise<Opened> {
    const { files, flags } = this;
    const only = this.isMerge ? undefined : this.add(files[0], await open(files[0], flags)).input;
    const all: FeatureReader<unknown> = only?.reader ?? concatFeatures(this.readers(open));
    const reader = flags.limit === undefined ? all : all.take(flags.limit);
    return { ...only, reader: atEnd ? this.watched(reader, (step) => step === DONE && atEnd(reader.members)) : reader };
  }

  /** The flags for one input of a merge. It gets one thread, since others would not know its place in the output. */
  async flagsFor(index: number): Promise<Flags> {
    const flags = { ...this.flags, jobs: 1 };
    const needsNoKey = this.flags.geometry !== undefined && (await this.holdsFeatures(index));
    return needsNoKey ? { ...flags, geometry: undefined } : flags;
  }

  /** For a reader's `onError`. */
  noteSkipped({ index }: GeoJsonError): void {
    if (index !== undefined) this.parts.at(-1)?.skipped.push(index);
  }

  /** A writer numbers only the features that it is given. This gives its report the input's name and number instead. */
  located<R extends GeoJsonError | GeoJsonWarning>(report: R): R {
    const { where, filterBbox, range } = this.flags as Flags & { range?: FeatureRange };
    let { index } = report;
    // Only a reader knows a line or an offset.
    if (index === undefined || (report.line ?? report.offset) !== undefined || this.fromReaders.has(report))
      return report;
    for (const { file, count, skipped } of this.parts) {
      if (this.isMerge && index >= count) {
        index -= count;
        continue;
      }
      const isUnknown = where !== undefined || filterBbox !== undefined || Boolean(range?.guess && range.start);
      const number: number = isUnknown ? index : numberInInput(index + (range?.index ?? 0), skipped);
      if (!this.isMerge && !isUnknown && number === index) return report;
      const given = reasonOf(report) ?? { summary: report.reason };
      const reason = isUnknown
        ? { ...given, note: `${given.note ?? ""}; in feature ${number} of those selected` }
        : given;
      const source = this.isMerge ? nameOf(file) : report.source;
      const place = { source, index: isUnknown ? undefined : number, path: report.path };
      const isError = report instanceof GeoJsonError;
      return (isError ? new GeoJsonError(report.code, reason, place) : warningOf(report.code, reason, place)) as R;
    }
    return report;
  }

  private add(file: string, input: OpenedInput): Part {
    const part = { file, input, count: 0, skipped: [] };
    this.parts.push(part);
    return part;
  }

  private async *readers(open: Open): AsyncIterable<FeatureReader<unknown>> {
    for (const [index, file] of this.files.entries()) {
      hideProgress();
      const input = await this.flagsFor(index)
        .then((flags) => open(file, flags))
        .catch((error) => Promise.reject(named(error, file)));
      const part = this.add(file, input);
      yield this.watched(input.reader, (step) => isValue(step) && part.count++, file);
      await input.database?.close();
    }
  }

  /** The same reader, which shows each step to `onStep`. Its errors are noted, and are made to name `file`. */
  private watched(given: FeatureReader<unknown>, onStep: (step: unknown) => void, file?: string): Reader<unknown> {
    const reader = given as Reader<unknown>;
    const feed = reader.asFeed();
    const next = (): unknown => {
      try {
        const step = feed.next();
        onStep(step);
        return step;
      } catch (error) {
        if (error instanceof GeoJsonError) this.fromReaders.add(error);
        throw file === undefined ? error : named(error, file);
      }
    };
    return new Reader({ ...feed, next }, {}, reader.isInStep);
  }

  /** Whether a JSON input is GeoJSON as it stands, so that `--geometry` is for the rows and tables beside it. */
  private async holdsFeatures(index: number): Promise<boolean> {
    const file = this.files[index];
    // A pipe cannot be read twice.
    if (this.formats[index].content !== "json" || file === "-" || inspect(file, this.flags).size === undefined)
      return false;
    const plain = { ...this.flags, geometry: undefined, filterBbox: undefined, progress: false };
    const { reader } = await openInput(file, plain, { hooks: { onWarning() {} } });
    const failure = await reader
      .take(1)
      .toArray()
      .catch((error) => error);
    return !(failure instanceof GeoJsonError && !failure.index);
  }
}

/** Errors in the data have their source already, and most errors of I/O have a path. */
function named(error: unknown, file: string): unknown {
  if (error instanceof GeoJsonError || !(error instanceof Error)) return error;
  const [name, message] = [nameOf(file), messageFor(error)];
  return message.startsWith(`${name}:`) ? error : new Error(`${name}: ${message}`);
}

/** Adds to a writer's number the features that were skipped before it. `skipped` is in order. */
function numberInInput(index: number, skipped: readonly number[]): number {
  let [low, high] = [0, skipped.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (skipped[middle] - middle <= index) low = middle + 1;
    else high = middle;
  }
  return index + low;
}

export function checkStandardInput(files: readonly string[]): void {
  if (files.indexOf("-") !== files.lastIndexOf("-")) throw new Error("standard input can be read only once");
}
