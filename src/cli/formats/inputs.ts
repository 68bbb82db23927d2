// The inputs of a command as one reader: merged in their order, and cut short by `--limit`.

import { GeoJsonError, type GeoJsonWarning, reasonOf, warningOf } from "../../errors/errors.js";
import type { Handlers } from "../../errors/reporter.js";
import { concatFeatures, type FeatureRange, type FeatureReader } from "../../index.js";
import type { JsonObject } from "../../json/values.js";
import { Reader } from "../../stream/reader.js";
import { spellingOf } from "../../stream/spelling.js";
import { DONE, isValue } from "../../stream/step.js";
import type { Flags } from "../flags.js";
import { messageFor } from "../report/messages.js";
import { hideProgress } from "../report/terminal.js";
import type { FileFormat, Opened } from "./format.js";
import { flagsOf, optionsOf } from "./formats.js";
import { inspect, nameOf, type OpenedInput, openInput } from "./input.js";

const FILTERS = ["where", "filterBbox", "limit"];
/** The members that sum up a collection's features, and so are false of what a filter leaves. */
const TOTALS = ["bbox", "numberMatched", "numberReturned", "totalFeatures"];

export const QUIET: Handlers = { onError() {}, onWarning() {} };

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
  /** Errors that have their place already. */
  private readonly fromReaders = new WeakSet<object>();

  /** Throws for what cannot be an input, before any work is done. */
  constructor(
    readonly files: readonly string[],
    private readonly flags: Flags,
  ) {
    checkStandardInput(files);
    if (flags.range && this.isMerge) throw new Error("--range is a part of one file, and there are several inputs");
    this.formats = files.map((file) => inspect(file, flags).format);
    const applies = (option: unknown): boolean =>
      this.formats.some((f) => Object.values<unknown>(f.reading).includes(option));
    // A flag is refused only if it would do nothing for any of them.
    const idle = flagsOf("reading").filter((option) => !applies(option));
    const given = idle.map((option) => [option.attributeName(), flags[option.attributeName()]]);
    optionsOf(this.formats[0], "reading", Object.fromEntries(given));
  }

  get isMerge(): boolean {
    return this.files.length > 1;
  }

  get hasTable(): boolean {
    return this.formats.some(({ content }) => content !== "json");
  }

  private get isFiltered(): boolean {
    return FILTERS.some((name) => this.flags[name] !== undefined);
  }

  /** Of all that have been read, and that could still be true of the output. */
  get memberNames(): string[] {
    const names = new Set(this.parts.flatMap(({ input }) => Object.keys(input.reader.members)));
    return [...names].filter((name) => !(TOTALS.includes(name) && (this.isFiltered || this.isMerge)));
  }

  /** `atEnd` is called when all has been read, and what it throws keeps an output file from being put in place. */
  async open(open: Open, atEnd?: (members: JsonObject) => void): Promise<Opened> {
    const { flags, parts } = this;
    if (!this.isMerge)
      parts.push({ file: this.files[0], input: await open(this.files[0], flags), count: 0, skipped: [] });
    let reader: FeatureReader<unknown> = this.isMerge ? concatFeatures(this.readers(open)) : parts[0].input.reader;
    if (flags.limit !== undefined) reader = reader.take(flags.limit);
    if (atEnd) reader = this.watched(reader as Reader<unknown>, atEnd);
    return { reader, close: async () => parts.at(-1)?.input.close?.() };
  }

  /** Those flags that apply to one input of a merge. Other threads would not know where it stands in the output. */
  async flagsFor(index: number): Promise<Flags> {
    const own = Object.values(this.formats[index].reading);
    const flags: Record<string, unknown> = { ...this.flags, jobs: 1 };
    for (const option of flagsOf("reading")) if (!own.includes(option)) delete flags[option.attributeName()];
    if (flags.geometry !== undefined && (await this.holdsFeatures(index, flags))) delete flags.geometry;
    return flags;
  }

  /** Whether it can be read more than once, as a pipe cannot. */
  isOnDisk(index: number): boolean {
    return this.files[index] !== "-" && inspect(this.files[index], this.flags).size !== undefined;
  }

  /** For a reader's `onError`. */
  noteSkipped({ index }: GeoJsonError): void {
    if (index !== undefined) this.parts.at(-1)?.skipped.push(index);
  }

  /** A writer numbers only the features that it is given. This gives its report the input, and the number there. */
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

  private watched(reader: Reader<unknown>, atEnd: (members: JsonObject) => void): Reader<unknown> {
    const feed = reader.asFeed();
    const next = (): unknown => {
      try {
        const value = feed.next();
        if (value === DONE) atEnd(reader.members);
        return value;
      } catch (error) {
        if (error instanceof GeoJsonError) this.fromReaders.add(error);
        throw error;
      }
    };
    const watched = { ...feed, next, gives: reader.gives };
    return new Reader(Object.defineProperty(watched, "origin", { get: () => reader.origin }), {}, reader.isInStep);
  }

  private async *readers(open: Open): AsyncIterable<FeatureReader<unknown>> {
    for (const [index, file] of this.files.entries()) {
      hideProgress();
      const input = await this.flagsFor(index)
        .then((flags) => open(file, flags))
        .catch((error) => Promise.reject(this.named(error, file)));
      const part = { file, input, count: 0, skipped: [] };
      this.parts.push(part);
      yield this.counting(part);
      await input.close?.();
    }
  }

  private counting(part: Part): FeatureReader<unknown> {
    const feed = (part.input.reader as Reader<unknown>).asFeed();
    const next = (): unknown => {
      try {
        const value = feed.next();
        if (isValue(value)) part.count++;
        return value;
      } catch (error) {
        throw this.named(error, part.file);
      }
    };
    return new Reader({ ...feed, next, origin: { spelling: spellingOf(part.input.reader) } });
  }

  /** Errors in the data have their source, and most of those of I/O have a path. */
  private named(error: unknown, file: string): unknown {
    if (error instanceof GeoJsonError) this.fromReaders.add(error);
    if (error instanceof GeoJsonError || !(error instanceof Error)) return error;
    const [name, message] = [nameOf(file), messageFor(error)];
    return message.startsWith(`${name}:`) ? error : new Error(`${name}: ${message}`);
  }

  /** Whether a JSON input is GeoJSON as it stands, so that `--geometry` is for the rows and tables beside it. */
  private async holdsFeatures(index: number, flags: Flags): Promise<boolean> {
    if (this.formats[index].content !== "json" || !this.isOnDisk(index)) return false;
    const plain = { ...flags, geometry: undefined, filterBbox: undefined, progress: false };
    const { reader } = await openInput(this.files[index], plain, { onWarning() {} });
    const isRows = (error: unknown): boolean => error instanceof GeoJsonError && !error.index;
    return reader
      .take(1)
      .toArray()
      .then(
        () => true,
        (error) => !isRows(error),
      );
  }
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
